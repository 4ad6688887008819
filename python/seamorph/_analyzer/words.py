"""The analyser's calls that cut and tag."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base
from seamorph._core import Token

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from seamorph._results.lattice import Lattice


class Words(Base):
    """Words, with their tags and their alternatives."""

    __slots__ = ()

    def segment(
        self, text: str, spaces: bool = False, fine: bool = False, *, size: str = "word"
    ) -> list[str]:
        """The words of a text, each an exact slice of it.

        Args:
            text: Any string. Each of its lines is read on its own.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: The same as `size="fine"`.
            size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

        >>> th = seamorph.Analyzer("th")
        >>> th.segment("ตู้เย็นสีแดง", size="fine")
        ['ตู้', 'เย็น', 'สี', 'แดง']
        >>> th.segment("ผู้ป่วยปวดกล้ามเนื้อ", size="long")
        ['ผู้ป่วย', 'ปวด', 'กล้ามเนื้อ']
        """
        return self._engine.segment(
            text, spaces, fine if size == "word" else self._size(size, fine)
        )

    def tag(self, text: str | Iterable[str]) -> list[tuple[str, str]]:
        """The words of a text with their tags.

        Args:
            text: A string, or a list of words whose cuts are to be kept.

        >>> th = seamorph.Analyzer("th")
        >>> th.tag(["แมว", "กิน", "ปลาทู"])
        [('แมว', 'NOUN'), ('กิน', 'VERB'), ('ปลาทู', 'NOUN')]
        """
        self._need_tags()
        if isinstance(text, str):
            return self._engine.tag(text)
        if not hasattr(text, "__iter__") or isinstance(text, bytes):
            raise arguments.wrong_type("text", "str or a list of words", text)
        words = arguments.strings("words", text)
        return list(zip(words, self._engine.tag_words(words), strict=True))

    def analyze(
        self, text: str, spaces: bool = False, fine: bool = False, *, size: str = "word"
    ) -> list[Token]:
        """The tokens of a text, with offsets, tags, norms and confidence.

        Args:
            text: Any string. Each of its lines is read on its own.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: The same as `size="fine"`.
            size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

        >>> th = seamorph.Analyzer("th")
        >>> [token.kind for token in th.analyze("ราคา 1,500 บาท")]
        ['word', 'number', 'word']
        """
        return self._engine.analyze(
            text, spaces, fine if size == "word" else self._size(size, fine)
        )

    def segment_batch(
        self,
        texts: Iterable[str],
        threads: int | None = None,
        spaces: bool = False,
        fine: bool = False,
        *,
        size: str = "word",
    ) -> list[list[str]]:
        """`segment` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: The same as `size="fine"`.
            size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

        >>> th = seamorph.Analyzer("th")
        >>> th.segment_batch(["แมวกินปลา", "ขอบคุณ"])
        [['แมว', 'กิน', 'ปลา'], ['ขอบคุณ']]
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.segment_batch(
            texts, threads, spaces, fine if size == "word" else self._size(size, fine)
        )

    def tag_batch(
        self, texts: Iterable[str], threads: int | None = None
    ) -> list[list[tuple[str, str]]]:
        """`tag` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> th = seamorph.Analyzer("th")
        >>> th.tag_batch(["แมว", "ปลา"], threads=1)
        [[('แมว', 'NOUN')], [('ปลา', 'NOUN')]]
        """
        self._need_tags()
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.tag_batch(texts, threads)

    def analyze_batch(
        self,
        texts: Iterable[str],
        threads: int | None = None,
        spaces: bool = False,
        fine: bool = False,
        *,
        size: str = "word",
    ) -> list[list[Token]]:
        """`analyze` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: The same as `size="fine"`.
            size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

        >>> th = seamorph.Analyzer("th")
        >>> [tokens[-1].norm for tokens in th.analyze_batch(["ดีมากกก", "เเมว"])]
        ['มาก', 'แมว']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.analyze_batch(
            texts, threads, spaces, fine if size == "word" else self._size(size, fine)
        )

    def segment_arrow(
        self,
        column: Any,
        threads: int | None = None,
        spaces: bool = False,
        fine: bool = False,
        *,
        size: str = "word",
    ) -> Any:
        """`segment` for an Arrow column of strings, with no Python string for each word.

        A pyarrow, pandas or Polars column comes back as one of the same kind that holds lists of
        strings. Any other gives an object that offers the Arrow C interface. Nulls stay null.

        Args:
            column: A column of strings from any library that offers the Arrow C interface.
            threads: How many threads may work. By default there is one for each core.
            spaces: Return the white space too, so that the tokens join to the text.
            fine: The same as `size="fine"`.
            size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

        >>> th = seamorph.Analyzer("th")
        >>> import pyarrow
        >>> th.segment_arrow(pyarrow.array(["ฉันชอบแมว", None])).to_pylist()
        [['ฉัน', 'ชอบ', 'แมว'], None]
        """
        from seamorph._analyzer import arrow_columns

        texts, threads = arrow_columns.strings(column), arguments.thread_count(threads)
        return arrow_columns.like(
            column,
            self._engine.segment_arrow(
                texts, threads, spaces, fine if size == "word" else self._size(size, fine)
            ),
        )

    def nbest(self, text: str, n: int) -> list[tuple[list[str], float]]:
        """Distinct ways to cut a text, best first, each with its score.

        A score is a log-probability. For `wfst` and `maximal` it is minus the cost.

        Args:
            text: A string of at most 65,535 characters.
            n: The most cuts to return, up to 1,000.

        >>> th = seamorph.Analyzer("th")
        >>> [words for words, _ in th.nbest("ตากลม", 2)]
        [['ตา', 'กลม'], ['ตาก', 'ลม']]
        """
        return self._engine.nbest(text, min(arguments.count("n", n), 1 << 31))

    def lattice(self, text: str) -> Lattice:
        """The candidate words of a text, with their scores and probabilities.

        Args:
            text: A string of at most 65,535 characters.

        >>> th = seamorph.Analyzer("th")
        >>> [node.text for node in th.lattice("ตากลม").nodes if node.best]
        ['ตา', 'กลม']
        """
        from seamorph._results.lattice import Lattice

        return Lattice._of(text, self._engine)
