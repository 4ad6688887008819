"""The analyser's calls that find entities."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from seamorph._results.entity import Entity


class Names(Base):
    """Entities."""

    __slots__ = ()

    def entities(self, text: str) -> list[Entity]:
        """The people, places, organisations, dates, telephone numbers and the like of a text.

        They are in order, each is an exact slice of the text, and no two overlap.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> th = seamorph.Analyzer("th")
        >>> [(found.text, found.kind) for found in th.entities("นายสมชาย ใจดี ไปเชียงใหม่")]
        [('สมชาย ใจดี', 'person'), ('เชียงใหม่', 'place')]
        """
        from seamorph._results.entity import Entity

        return [Entity(*row) for row in self._engine.entities(text)]

    def entities_batch(
        self, texts: Iterable[str], threads: int | None = None
    ) -> list[list[Entity]]:
        """`entities` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> vi = seamorph.Analyzer("vi")
        >>> [found[0].kind for found in vi.entities_batch(["Giá 150.000đ", "Tôi ở Đà Nẵng"])]
        ['money', 'place']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        from seamorph._results.entity import Entity

        rows = self._engine.entities_batch(texts, threads)
        return [[Entity(*row) for row in own] for own in rows]
