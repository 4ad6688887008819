"""The analyser's calls that find entities."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from seamorph._results.entity import Entity


class Names(Base):
    """Named-entity recognition."""

    __slots__ = ()

    def entities(self, text: str) -> list[Entity]:
        """Finds named entities: people, places, organisations, dates, phone numbers and so on.

        The entities are in text order, each is an exact slice of the text, and no two overlap.

        Args:
            text: Any string. Each line is analysed separately.

        >>> th = seamorph.Analyzer("th")
        >>> [(found.text, found.kind) for found in th.entities("นายสมชาย ใจดี ไปเชียงใหม่")]
        [('สมชาย ใจดี', 'person'), ('เชียงใหม่', 'place')]
        """
        from seamorph._results.entity import Entity

        return [Entity(*row) for row in self._engine.entities(text)]

    def entities_batch(
        self, texts: Iterable[str], threads: int | None = None
    ) -> list[list[Entity]]:
        """Runs `entities` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.

        >>> vi = seamorph.Analyzer("vi")
        >>> [found[0].kind for found in vi.entities_batch(["Giá 150.000đ", "Tôi ở Đà Nẵng"])]
        ['money', 'place']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        from seamorph._results.entity import Entity

        rows = self._engine.entities_batch(texts, threads)
        return [[Entity(*row) for row in own] for own in rows]
