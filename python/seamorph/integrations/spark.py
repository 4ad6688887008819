"""Spark functions that work on Arrow batches. Each executor needs seamorph installed."""

import pickle
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from seamorph._analyzer import Analyzer, arguments
from seamorph._extras import require
from seamorph._statistics.stats import Stats
from seamorph._statistics.stats import stats as _count

__all__ = ["segment_udf", "stats", "tag_udf", "terms_udf"]

_functions = require("pyspark.sql.functions", "spark")
_arrow = require("pyarrow", "spark")


def _packed(analyzer: Analyzer) -> bytes:
    if not isinstance(analyzer, Analyzer):
        raise arguments.wrong_type("analyzer", "an Analyzer", analyzer)
    return pickle.dumps(analyzer)


@lru_cache(maxsize=8)
def _unpacked(packed: bytes) -> Analyzer:
    """Spark sends a function anew with each task, but a worker loads its analyser only once."""
    analyzer: Analyzer = pickle.loads(packed)
    return analyzer


def _valid(texts: Any) -> Any:
    """Spark's strings may hold any bytes. Those that are not UTF-8 become U+FFFD, as in Spark."""
    try:
        texts.validate(full=True)
    except _arrow.ArrowInvalid:
        rows = texts.cast(_arrow.large_binary()).to_pylist()
        rows = [None if row is None else row.decode(errors="replace") for row in rows]
        return _arrow.array(rows, texts.type)
    return texts


def segment_udf(
    analyzer: Analyzer, *, spaces: bool = False, fine: bool = False, size: str = "word"
) -> Any:
    """A function from a column of texts to one of `array<string>`. Nulls stay null.

    Args:
        analyzer: It travels to the executors, with its words and its model.
        spaces: Return the white space too, so that the tokens join to the text.
        fine: The same as `size="fine"`.
        size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

    >>> posts = spark.createDataFrame([("ชอบแมว",)], "text string")
    >>> posts.select(segment_udf(Analyzer("th"))("text")).first()[0]
    ['ชอบ', 'แมว']
    """
    packed = _packed(analyzer)
    analyzer._size(size, fine)

    def segment(texts: Any) -> Any:
        # Spark has a task on each core already.
        words = _unpacked(packed).segment_arrow(_valid(texts), 1, spaces, fine, size=size)
        return words.cast(_arrow.list_(_arrow.string()))

    return _udf(segment, "array<string>")


def terms_udf(analyzer: Analyzer) -> Any:
    """A function from a column of texts to their `terms`, as `array<string>`. Nulls stay null.

    Args:
        analyzer: It travels to the executors, with its words and its model.

    >>> posts = spark.createDataFrame([("Huế",)], "text string")
    >>> posts.select(terms_udf(Analyzer("vi"))("text")).first()[0]
    ['hue', 'huế']
    """
    packed = _packed(analyzer)

    def terms(texts: Any) -> Any:
        return (
            _unpacked(packed)
            .terms_arrow(_valid(texts), threads=1)
            .cast(_arrow.list_(_arrow.string()))
        )

    return _udf(terms, "array<string>")


def tag_udf(analyzer: Analyzer) -> Any:
    """A function from a column of texts to one of `array<struct<word, tag>>`. Nulls stay null.

    Args:
        analyzer: It travels to the executors, with its words and its model.

    >>> posts = spark.createDataFrame([("ชอบแมว",)], "text string")
    >>> posts.select(tag_udf(Analyzer("th"))("text")).first()[0][1]
    Row(word='แมว', tag='NOUN')
    """
    packed = _packed(analyzer)
    analyzer._need_tags()

    def tag(texts: Any) -> Any:
        worker = _unpacked(packed)
        tagged = [None if text is None else worker.tag(text) for text in _valid(texts).to_pylist()]
        pair = _arrow.struct([("word", _arrow.string()), ("tag", _arrow.string())])
        return _arrow.array(tagged, _arrow.list_(pair))

    return _udf(tag, "array<struct<word: string, tag: string>>")


def _udf(function: Any, result: str) -> Any:
    # Spark reads the kind of function from its hints.
    function.__annotations__ = {"texts": _arrow.Array, "return": _arrow.Array}
    return _functions.arrow_udf(function, result)


def stats(frame: Any, column: str, analyzer: Analyzer) -> Stats:
    """`seamorph.stats` of a column of posts: each partition is counted, and the counts added.

    Args:
        frame: A Spark data frame.
        column: The name of its column of posts.
        analyzer: It travels to the executors, with its words and its model.

    >>> posts = spark.createDataFrame([("ชอบแมว",)], "text string")
    >>> stats(posts, "text", Analyzer("th")).posts
    1
    """
    packed = _packed(analyzer)

    def count(batches: Iterator[Any]) -> Iterator[Any]:
        posts = (post for batch in batches for post in _valid(batch[0]).drop_null().to_pylist())
        found = _count(posts, _unpacked(packed), threads=1)
        yield _arrow.record_batch({"stats": [pickle.dumps(found)]})

    parts = frame.select(column).mapInArrow(count, "stats binary").collect()
    return sum((pickle.loads(part.stats) for part in parts), Stats())
