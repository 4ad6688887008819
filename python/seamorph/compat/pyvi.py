"""Stands in for pyvi's `ViTokenizer`, `ViPosTagger` and `ViUtils`."""

import builtins
import sys
import unicodedata

from seamorph._files.text.normal_forms import composed, in_order
from seamorph.compat._shared import analyzer, vietnamese_tags, vietnamese_words

__all__ = ["ViPosTagger", "ViTokenizer", "ViUtils"]


class ViTokenizer:
    """The original is a module, which is used in the same way.

    >>> ViTokenizer.tokenize("Tôi là sinh viên.")
    'Tôi là sinh_viên .'
    """

    @staticmethod
    def tokenize(str: builtins.str) -> builtins.str:
        """The composed words between spaces, with `_` between their syllables.

        Args:
            str: The text.

        >>> ViTokenizer.tokenize("Tôi là sinh viên.")
        'Tôi là sinh_viên .'
        """
        return " ".join(ViTokenizer.spacy_tokenize(str)[0]) or str

    @staticmethod
    def spacy_tokenize(str: builtins.str) -> tuple[list[builtins.str], list[bool]]:
        """Those words, and whether a space follows each. A line break is a word too.

        Args:
            str: The text.

        >>> ViTokenizer.spacy_tokenize("Tôi là sinh viên.")
        (['Tôi', 'là', 'sinh_viên', '.'], [True, True, False, False])
        """
        text, words, spaces, end = composed(str), [], [], 0
        lines = (["\n", *vietnamese_words(line)] for line in text.split("\n"))
        for word in [word for line in lines for word in line][1:]:
            end = text.index(word, end) + len(word)
            words.append("_".join(word.split()) or word)
            spaces.append(text[end : end + 1] == " ")
        return words, spaces


class ViPosTagger:
    """The original is a module, which is used in the same way. The tags are UPOS.

    >>> ViPosTagger.postagging(ViTokenizer.tokenize("Tôi là sinh viên"))
    (['Tôi', 'là', 'sinh_viên'], ['PRON', 'AUX', 'NOUN'])
    """

    @staticmethod
    def postagging(str: builtins.str) -> tuple[list[builtins.str], list[builtins.str]]:
        """The words of a text that is cut already, and their tags.

        Args:
            str: Words between spaces, with `_` between their syllables.

        >>> ViPosTagger.postagging("sinh_viên")
        (['sinh_viên'], ['NOUN'])
        """
        return ViPosTagger.postagging_tokens(str.split(" "))

    @staticmethod
    def postagging_tokens(tokens: list[str]) -> tuple[list[str], list[str]]:
        """Some words, and their tags.

        Args:
            tokens: Words, with `_` between their syllables.

        >>> ViPosTagger.postagging_tokens(["sinh_viên"])
        (['sinh_viên'], ['NOUN'])
        """
        return tokens, vietnamese_tags(tokens)


class ViUtils:
    """The original is a module, which is used in the same way.

    >>> ViUtils.add_accents(ViUtils.remove_accents("sinh viên").decode())
    'sinh viên'
    """

    @staticmethod
    def remove_accents(s: str) -> bytes:
        """The text in ASCII. It is bytes, as in the original.

        Args:
            s: The text.

        >>> ViUtils.remove_accents("Đà Nẵng")
        b'Da Nang'
        """
        plain = s.replace("đ", "d").replace("Đ", "D")
        return unicodedata.normalize("NFKD", in_order(plain)).encode("ascii", "ignore")

    @staticmethod
    def add_accents(s: str) -> str:
        """The text with the accents that it lacks.

        Args:
            s: The text.

        >>> ViUtils.add_accents("toi la sinh vien")
        'tôi là sinh viên'
        """
        return analyzer("vi").restore_accents(s)


# So that `from seamorph.compat.pyvi.ViTokenizer import tokenize` works, as with the original.
sys.modules.update({f"{__name__}.{name}": globals()[name] for name in __all__})
