"""Stands in for `pyvi.ViTokenizer.tokenize`."""

import builtins
import unicodedata

from seamorph.compat._shared import analyzer, joined

__all__ = ["ViTokenizer"]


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
        return unicodedata.normalize("NFC", joined(analyzer("vi").segment(str))) or str
