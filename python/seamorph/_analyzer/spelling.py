"""The analyser's calls that normalise and correct text."""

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
        """Repairs a text's encoding and character order, and removes elongation.

        Args:
            text: Any string. Each line is analysed separately.
            tones: Where Vietnamese tone marks go: `"old"` writes hòa and `"new"` writes hoà.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.normalize("hòa bình", tones="new")
        'hoà bình'
        """
        arguments.choice("tones", tones, ("old", "new"))
        return self._engine.normalize(text, tones == "new")

    def restore_accents(self, text: str) -> str:
        """Restores the accents of Vietnamese syllables that were typed without them.

        Every character keeps its offset and its case. Syllables that already have an accent,
        addresses, codes and foreign words are unchanged.

        Args:
            text: Any string. Each line is analysed separately.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.restore_accents("Toi o Ha Noi")
        'Tôi ở Hà Nội'
        """
        return self._engine.restore_accents(text)

    def correct(self, text: str, *, min_confidence: float = 0.5) -> str:
        """Normalises a text, and replaces slang and misspellings with standard words.

        Args:
            text: Any string. Each line is analysed separately.
            min_confidence: The minimum `confidence` of a correction, from 0 to 1. A higher value
                makes fewer wrong changes, but also corrects fewer errors.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct("อร่อยจิงๆ")
        'อร่อยจริงๆ'
        """
        return self._method.correct(text, arguments.number("min_confidence", min_confidence, 1))

    def correct_batch(
        self, texts: Iterable[str], threads: int | None = None, *, min_confidence: float = 0.5
    ) -> list[str]:
        """Runs `correct` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.
            min_confidence: The minimum `confidence` of a correction, from 0 to 1. A higher value
                makes fewer wrong changes, but also corrects fewer errors.

        >>> th = seamorph.Analyzer("th")
        >>> th.correct_batch(["อร่อยจิงๆ", "ขอบคุณคับ"])
        ['อร่อยจริงๆ', 'ขอบคุณครับ']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        least = arguments.number("min_confidence", min_confidence, 1)
        return self._method.correct_batch(texts, threads, least)

    def suggest(self, text: str, *, min_confidence: float = 0.5) -> list[Suggestion]:
        """Returns the changes that `correct` would make, in order, with offsets and candidates.

        Args:
            text: Any string. Each line is analysed separately.
            min_confidence: The minimum `confidence` of a correction, from 0 to 1. A higher value
                makes fewer wrong changes, but also corrects fewer errors.

        >>> th = seamorph.Analyzer("th")
        >>> [(found.text, found.candidates[0]) for found in th.suggest("อร่อยจิงๆ")]
        [('จิง', 'จริง')]
        """
        from seamorph._results.suggestion import Suggestion

        rows = self._method.suggest(text, arguments.number("min_confidence", min_confidence, 1))
        return [Suggestion(row[0], row[1], text[row[0] : row[1]], *row[2:]) for row in rows]
