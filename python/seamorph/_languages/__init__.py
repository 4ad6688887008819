"""The language-specific rules on the Python side. The writing rules are in `src/languages`.

The core lists the languages. Each has a module here, named after it, that defines `LANGUAGE`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING

from seamorph import _core
from seamorph._analyzer import models

if TYPE_CHECKING:
    from random import Random

    from seamorph._files.corpora.sentence import Sentence

_FROM_CORE = {code: (name, is_spaced) for code, name, is_spaced in _core.languages()}


class Language(ABC):
    """A language's rules. The methods that are not abstract are optional.

    Attributes:
        code: The two-letter language code.
        name: The language's name in English.
        gap: The separator between the syllables of a word: a space, or the empty string.
    """

    def __init__(self, code: str) -> None:
        name, spaces_syllables = _FROM_CORE[code]
        self.code, self.name, self.gap = code, name, " " if spaces_syllables else ""

    @abstractmethod
    def is_native(self, word: str) -> bool:
        """Whether a word is written in the language's own script."""

    def with_noise(self, sentence: Sentence, share: float, rng: Random) -> Sentence | None:
        """Returns a noisy copy of a training sentence with probability `share`, or else None."""
        return None

    def needs_open_rules(self, sentences: Sequence[Sentence]) -> bool:
        """Whether a corpus splits what the scanner keeps whole, or joins what it separates."""
        return False


def language(code: object) -> Language:
    """Returns the `Language` for a language code."""
    name, _ = _FROM_CORE[models.check_language(code)]
    found: Language = import_module(f"{__name__}.{name.lower()}").LANGUAGE
    return found
