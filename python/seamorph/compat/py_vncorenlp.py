"""Stands in for the word segmenter of py_vncorenlp, which prepares text for PhoBERT."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NoReturn

from seamorph._analyzer import arguments
from seamorph._files.text.normal_forms import composed
from seamorph.compat._shared import analyzer, joined, require_one_of, vietnamese_words

__all__ = ["VnCoreNLP", "download_model"]

_ANNOTATORS = ("wseg", "pos", "ner", "parse")
# The vowel pairs oa, oe and uy, with the tone mark on the first vowel.
_EARLY_TONE = re.compile("[òóỏõọ][ae]|[ùúủũụ]y", re.IGNORECASE)


def download_model(save_dir: str = "./") -> None:
    """Does nothing, since seamorph's model is installed with the package.

    Args:
        save_dir: Ignored.

    >>> download_model(save_dir="vncorenlp")
    """


class VnCoreNLP:
    """Segments Vietnamese text. The methods that tag and parse raise `NotImplementedError`.

    Args:
        max_heap_size: Ignored, since no Java runs.
        annotators: Any of `wseg`, `pos`, `ner` and `parse`. They do not affect `word_segment`.
        save_dir: Ignored.

    >>> VnCoreNLP(annotators=["wseg"]).word_segment("Tôi là sinh viên.")
    ['Tôi là sinh_viên .']
    """

    def __init__(
        self,
        max_heap_size: str = "-Xmx2g",
        annotators: Iterable[str] = _ANNOTATORS,
        save_dir: str = "./",
    ) -> None:
        for annotator in arguments.strings("annotators", annotators):
            require_one_of("annotators", annotator, *_ANNOTATORS)

    def word_segment(self, text: str) -> list[str]:
        """Returns one string for each sentence, with spaces between words and `_` inside them.

        Accents are composed (NFC), and the tone mark of oa, oe and uy moves to the second vowel.
        Spelling, case and elongation are kept.

        Args:
            text: The text. A line break always ends a sentence.

        >>> VnCoreNLP().word_segment("Tôi yêu hòa bình. Còn bạn?")
        ['Tôi yêu hoà_bình .', 'Còn bạn ?']
        """
        if not isinstance(text, str):
            raise arguments.wrong_type("text", "str", text)
        # A zero-width space separates syllables, but `joined` would not see it as white space.
        sentences = analyzer("vi").sentences(composed(text).replace("\u200b", " "))
        segmented = (joined(vietnamese_words(sentence)) for sentence in sentences)
        return [_EARLY_TONE.sub(_move_tone, sentence) for sentence in segmented if sentence]

    def annotate_text(self, text: str) -> NoReturn:
        """Raises `NotImplementedError`.

        Args:
            text: Ignored.

        >>> VnCoreNLP().annotate_text("Tôi là sinh viên.")
        Traceback (most recent call last):
        NotImplementedError: seamorph cannot honour annotate_text: ...
        """
        raise _unsupported("annotate_text")

    def annotate_file(self, input_file: str, output_file: str) -> NoReturn:
        """Raises `NotImplementedError`.

        Args:
            input_file: Ignored.
            output_file: Ignored.

        >>> VnCoreNLP().annotate_file("input.txt", "output.txt")
        Traceback (most recent call last):
        NotImplementedError: seamorph cannot honour annotate_file: ...
        """
        raise _unsupported("annotate_file")

    def print_out(self, dict_sentences: object) -> NoReturn:
        """Raises `NotImplementedError`.

        Args:
            dict_sentences: Ignored.

        >>> VnCoreNLP().print_out({})
        Traceback (most recent call last):
        NotImplementedError: seamorph cannot honour print_out: ...
        """
        raise _unsupported("print_out")


def _move_tone(pair: re.Match[str]) -> str:
    first, tone, second = list(unicodedata.normalize("NFD", pair[0]))
    return first + unicodedata.normalize("NFC", second + tone)


def _unsupported(method: str) -> NotImplementedError:
    return NotImplementedError(
        f"seamorph cannot honour {method}: this stand-in only segments. Use word_segment, or "
        "seamorph.tag and seamorph.entities for tags and names. There is no dependency parser."
    )
