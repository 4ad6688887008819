"""Vietnamese. Each part is imported when it is first needed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from seamorph._languages import Language

if TYPE_CHECKING:
    from seamorph._speller import Judge, Speller
    from seamorph._usage import Usage


class Vietnamese(Language):
    def is_native(self, word: str) -> bool:
        # Loans keep their Latin spelling, so no word can be ruled out by its letters.
        return True

    def speller(self, usage: Usage, users_words: Iterable[str], judge: Judge | None) -> Speller:
        from seamorph._languages.vietnamese.speller import VietnameseSpeller

        return VietnameseSpeller(usage, users_words, judge)


LANGUAGE = Vietnamese("vi")
