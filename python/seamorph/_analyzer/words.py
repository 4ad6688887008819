"""The analyser's calls that segment and tag."""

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
    """Word segmentation, part-of-speech tagging and alternative segmentations."""

    __slots__ = ()

    def segment(
        self, text: str, spaces: bool = False, fine: bool = False, *, size: str = "word"
    ) -> list[str]:
        """Splits a text into words, each an exact slice of it.

        Args:
            text: Any string. Each line is analysed separately.
            spaces: Also return white space, so that the tokens concatenate to the input.
            fine: The same as `size="fine"`.
            size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords
                and names. A smaller size keeps every boundary of a larger one.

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
        """Returns the words of a text with their part-of-speech tags.

        Args:
            text: A string, or a list of words that are already segmented.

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
        """Returns the tokens of a text, with offsets, tags, normalised forms and confidence.

        Args:
            text: Any string. Each line is analysed separately.
            spaces: Also return white space, so that the tokens concatenate to the input.
            fine: The same as `size="fine"`.
            size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords
                and names. A smaller size keeps every boundary of a larger one.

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
        """Runs `segment` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.
            spaces: Also return white space, so that the tokens concatenate to the input.
            fine: The same as `size="fine"`.
            size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords
                and names. A smaller size keeps every boundary of a larger one.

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
        """Runs `tag` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.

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
        """Runs `analyze` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.
            spaces: Also return white space, so that the tokens concatenate to the input.
            fine: The same as `size="fine"`.
            size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords
                and names. A smaller size keeps every boundary of a larger one.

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
        """Runs `segment` on an Arrow column of strings, without a Python string for each word.

        A pyarrow, pandas or Polars column gives a column of the same library, with a list of
        strings in each row. Any other column gives an object that implements the Arrow C interface.
        Nulls stay null.

        Args:
            column: A column of strings from any library that implements the Arrow C interface.
            threads: The maximum number of threads. The default is one for each core.
            spaces: Also return white space, so that the tokens concatenate to the input.
            fine: The same as `size="fine"`.
            size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords
                and names. A smaller size keeps every boundary of a larger one.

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
        """Returns the `n` best distinct segmentations of a text, best first, with their scores.

        A score is a log-probability. For `wfst` and `maximal` it is the negated cost.

        Args:
            text: A string of at most 65,535 characters.
            n: The maximum number of segmentations, up to 1,000.

        >>> th = seamorph.Analyzer("th")
        >>> [words for words, _ in th.nbest("ตากลม", 2)]
        [['ตา', 'กลม'], ['ตาก', 'ลม']]
        """
        return self._engine.nbest(text, min(arguments.count("n", n), 1 << 31))

    def lattice(self, text: str) -> Lattice:
        """Returns the candidate words of a text, with their scores and probabilities.

        Args:
            text: A string of at most 65,535 characters.

        >>> th = seamorph.Analyzer("th")
        >>> [node.text for node in th.lattice("ตากลม").nodes if node.best]
        ['ตา', 'กลม']
        """
        from seamorph._results.lattice import Lattice

        return Lattice._of(text, self._engine)
