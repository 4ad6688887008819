"""The analyser's calls that mend text."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from seamorph._results.suggestion import Suggestion


class Spelling(Base):
    """Normalisation and correction."""

    __slots__ = ()

    def normalize(self, text: str, *, tones: str = "old") -> str:
        """The text with its encoding and typing order mended and its elongations dropped.

        Args:
            text: Any string. Each of its lines is read on its own.
            tones: Where Vietnamese tones go: `"old"` writes hòa and `"new"` writes hoà.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.normalize("hòa bình", tones="new")
        'hoà bình'
        """
        arguments.choice("tones", tones, ("old", "new"))
        return self._engine.normalize(text, tones == "new")

    def restore_accents(self, text: str) -> str:
        """Vietnamese text with accents on the syllables that were typed without them.

        Every character keeps its place and its case. Syllables that have an accent already,
        addresses, codes and foreign words stay as they are.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.restore_accents("Toi o Ha Noi")
        'Tôi ở Hà Nội'
        """
        return self._engine.restore_accents(text)

    def correct(self, text: str, *, min_confidence: float = 0.5) -> str:
        """The normalised text, with slang and misspellings turned into standard words.

        Args:
            text: Any string. Each of its lines is read on its own.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct("อร่อยจิงๆ")
        'อร่อยจริงๆ'
        """
        return self._method.correct(text, arguments.number("min_confidence", min_confidence, 1))

    def correct_batch(
        self, texts: Iterable[str], threads: int | None = None, *, min_confidence: float = 0.5
    ) -> list[str]:
        """`correct` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct_batch(["อร่อยจิงๆ", "ขอบคุณคับ"])
        ['อร่อยจริงๆ', 'ขอบคุณครับ']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        least = arguments.number("min_confidence", min_confidence, 1)
        return self._method.correct_batch(texts, threads, least)

    def suggest(self, text: str, *, min_confidence: float = 0.5) -> list[Suggestion]:
        """What `correct` changes, in order, with offsets and ranked candidates.

        Args:
            text: Any string. Each of its lines is read on its own.
            min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
                less harm and mends less.

        >>> th = seamorph.Analyzer("th")
        >>> [(found.text, found.candidates[0]) for found in th.suggest("อร่อยจิงๆ")]
        [('จิง', 'จริง')]
        """
        from seamorph._results.suggestion import Suggestion

        rows = self._method.suggest(text, arguments.number("min_confidence", min_confidence, 1))
        return [Suggestion(row[0], row[1], text[row[0] : row[1]], *row[2:]) for row in rows]
