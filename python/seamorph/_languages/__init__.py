"""What Python knows of each language. The writing rules are the core's, in `src/languages`.

The core lists the languages. Each has a package here, named after it, that defines `LANGUAGE`.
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
    """The methods that are not abstract are rules that a language may lack.

    Attributes:
        code: Its two letters.
        name: Its name in English.
        gap: What stands between the syllables of a word: a space, or nothing.
    """

    def __init__(self, code: str) -> None:
        name, spaces_syllables = _FROM_CORE[code]
        self.code, self.name, self.gap = code, name, " " if spaces_syllables else ""

    @abstractmethod
    def is_native(self, word: str) -> bool:
        """Whether a word is written in the language's own script."""

    def with_noise(self, sentence: Sentence, share: float, rng: Random) -> Sentence | None:
        """For this share of calls, a copy of a training sentence as careless writers have it."""
        return None

    def needs_open_rules(self, sentences: Sequence[Sentence]) -> bool:
        """Whether a corpus cuts what the scanner keeps whole, or joins what it keeps apart."""
        return False


def language(code: object) -> Language:
    """The language with a code."""
    name, _ = _FROM_CORE[models.check_language(code)]
    found: Language = import_module(f"{__name__}.{name.lower()}").LANGUAGE
    return found
