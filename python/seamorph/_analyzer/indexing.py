"""The analyser's calls that prepare a text for a search index or a language model."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any


class Indexing(Base):
    """Sentence splitting and search terms."""

    __slots__ = ()

    def sentences(self, text: str) -> list[str]:
        """Splits a text into sentences, each an exact slice of it. Only white space is left out.

        Args:
            text: Any string. A line break always ends a sentence.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.sentences("Tôi ở TP. Huế. Còn bạn?")
        ['Tôi ở TP. Huế.', 'Còn bạn?']
        """
        return self._engine.sentences(text)

    def sentence_spans(self, text: str) -> list[tuple[int, int]]:
        """Returns the start and end offsets of each sentence that `sentences` finds.

        Args:
            text: Any string. A line break always ends a sentence.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.sentence_spans("Chào bạn. Khỏe không?")
        [(0, 9), (10, 21)]
        """
        return self._engine.sentence_spans(text)

    def terms(self, text: str) -> list[str]:
        """Returns the terms of a text for a search index. Use it for both documents and queries.

        Terms are normalised and case-folded, and contain only letters, marks and digits. Some
        overlap, so match any of a query's terms and rank the results.

        Args:
            text: Any string. Each line is analysed separately.

        >>> th = seamorph.Analyzer("th")
        >>> th.terms("ตู้เย็น (LG), ๒ ประตู")
        ['ตู้เย็น', 'ตู้', 'เย็น', 'lg', '2', 'ประตู', '2ประตู']
        """
        return self._engine.terms(text)

    def terms_batch(self, texts: Iterable[str], threads: int | None = None) -> list[list[str]]:
        """Runs `terms` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.terms_batch(["Huế", "hue"])
        [['hue', 'huế'], ['hue']]
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.terms_batch(texts, threads)

    def terms_arrow(self, column: Any, threads: int | None = None) -> Any:
        """Runs `terms` on an Arrow column of strings. The result is as for `segment_arrow`.

        Args:
            column: A column of strings from any library that implements the Arrow C interface.
            threads: The maximum number of threads. The default is one for each core.

        >>> import pyarrow
        >>> seamorph.Analyzer("vi").terms_arrow(pyarrow.array(["Huế", None])).to_pylist()
        [['hue', 'huế'], None]
        """
        from seamorph._analyzer import arrow_columns

        texts, threads = arrow_columns.strings(column), arguments.thread_count(threads)
        return arrow_columns.like(column, self._engine.terms_arrow(texts, threads))

    def term_spans(self, text: str) -> list[tuple[str, int, int]]:
        """Returns the search terms of a text in order, each with its start and end offsets.

        No two terms overlap, so their order gives the positions that a phrase query needs.

        Args:
            text: Any string. Each line is analysed separately.

        >>> th = seamorph.Analyzer("th")
        >>> th.term_spans("ตู้เย็นนนน LG")
        [('ตู้', 0, 3), ('เย็น', 3, 10), ('lg', 11, 13)]
        """
        return self._engine.term_spans(text)

    def highlight(self, text: str, query: str) -> list[tuple[int, int]]:
        """Returns the start and end offsets of each span of a text that matches a query's term.

        The spans are in text order. Spans separated only by spaces are merged.

        Args:
            text: Any string. Each line is analysed separately.
            query: The search query, as plain text with no operators.

        >>> vi = seamorph.Analyzer("vi")
        >>> vi.highlight("Máy bay hạ cánh ở Huế", "may bay hue")
        [(0, 7), (18, 21)]
        """
        if not isinstance(query, str):
            raise arguments.wrong_type("query", "str", query)
        return self._engine.highlight(text, query)
