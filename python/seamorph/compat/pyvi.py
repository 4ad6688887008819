"""Stands in for pyvi's `ViTokenizer`, `ViPosTagger` and `ViUtils`."""

import builtins
import sys
import unicodedata

from seamorph._files.text.normal_forms import composed, in_order
from seamorph.compat._shared import analyzer, vietnamese_tags, vietnamese_words
from seamorph.compat._tagsets import convert

__all__ = ["ViPosTagger", "ViTokenizer", "ViUtils"]


class ViTokenizer:
    """Word segmentation. Use this class like the original module.

    >>> ViTokenizer.tokenize("Tôi là sinh viên.")
    'Tôi là sinh_viên .'
    """

    @staticmethod
    def tokenize(str: builtins.str) -> builtins.str:
        """Returns the text in NFC, with spaces between words and `_` between their syllables.

        Args:
            str: The text.

        >>> ViTokenizer.tokenize("Tôi là sinh viên.")
        'Tôi là sinh_viên .'
        """
        return " ".join(ViTokenizer.spacy_tokenize(str)[0]) or str

    @staticmethod
    def spacy_tokenize(str: builtins.str) -> tuple[list[builtins.str], list[bool]]:
        """Returns the words of `tokenize`, line breaks included, and whether a space follows each.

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
    """Part-of-speech tagging. Use this class like the original module.

    >>> ViPosTagger.postagging(ViTokenizer.tokenize("Tôi là sinh viên"))
    (['Tôi', 'là', 'sinh_viên'], ['PRON', 'AUX', 'NOUN'])
    """

    @staticmethod
    def postagging(
        str: builtins.str, *, tagset: builtins.str = "upos"
    ) -> tuple[list[builtins.str], list[builtins.str]]:
        """Returns the words of an already segmented text, and their tags.

        Args:
            str: Words separated by spaces, with `_` between their syllables.
            tagset: `"upos"`, or `"vlsp"` for the original's tag set, such as N, Np, V and F.

        >>> ViPosTagger.postagging("sinh_viên")
        (['sinh_viên'], ['NOUN'])
        """
        return ViPosTagger.postagging_tokens(str.split(" "), tagset=tagset)

    @staticmethod
    def postagging_tokens(
        tokens: list[str], *, tagset: str = "upos"
    ) -> tuple[list[str], list[str]]:
        """Returns the given words and their tags.

        Args:
            tokens: Words, with `_` between their syllables.
            tagset: As for `postagging`.

        >>> ViPosTagger.postagging_tokens(["sinh_viên", "."], tagset="vlsp")
        (['sinh_viên', '.'], ['N', 'F'])
        """
        return tokens, convert(tokens, vietnamese_tags(tokens), tagset, "F")


class ViUtils:
    """Accent removal and restoration. Use this class like the original module.

    >>> ViUtils.add_accents(ViUtils.remove_accents("sinh viên").decode())
    'sinh viên'
    """

    @staticmethod
    def remove_accents(s: str) -> bytes:
        """Returns the text without accents, as ASCII bytes like the original.

        Args:
            s: The text.

        >>> ViUtils.remove_accents("Đà Nẵng")
        b'Da Nang'
        """
        plain = s.replace("đ", "d").replace("Đ", "D")
        return unicodedata.normalize("NFKD", in_order(plain)).encode("ascii", "ignore")

    @staticmethod
    def add_accents(s: str) -> str:
        """Restores the missing accents of a text.

        Args:
            s: The text.

        >>> ViUtils.add_accents("toi la sinh vien")
        'tôi là sinh viên'
        """
        return analyzer("vi").restore_accents(s)


# So that `from seamorph.compat.pyvi.ViTokenizer import tokenize` works, as with the original.
sys.modules.update({f"{__name__}.{name}": globals()[name] for name in __all__})
