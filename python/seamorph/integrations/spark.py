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
    """Unpickles an analyser once per worker, although Spark sends it again with each task."""
    analyzer: Analyzer = pickle.loads(packed)
    return analyzer


def _valid(texts: Any) -> Any:
    """Replaces invalid UTF-8, which Spark's strings may hold, with U+FFFD as Spark does."""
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
    """Returns a UDF that segments a column of texts into `array<string>`. Nulls stay null.

    Args:
        analyzer: The analyser, which is sent to the executors with its user words and its model.
        spaces: Also return white space, so that the tokens concatenate to the input.
        fine: The same as `size="fine"`.
        size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords and
            names. A smaller size keeps every boundary of a larger one.

    >>> posts = spark.createDataFrame([("ชอบแมว",)], "text string")
    >>> posts.select(segment_udf(Analyzer("th"))("text")).first()[0]
    ['ชอบ', 'แมว']
    """
    packed = _packed(analyzer)
    analyzer._size(size, fine)

    def segment(texts: Any) -> Any:
        # One thread, since Spark already runs a task on each core.
        words = _unpacked(packed).segment_arrow(_valid(texts), 1, spaces, fine, size=size)
        return words.cast(_arrow.list_(_arrow.string()))

    return _udf(segment, "array<string>")


def terms_udf(analyzer: Analyzer) -> Any:
    """Returns a UDF that gives each text's `terms` as `array<string>`. Nulls stay null.

    Args:
        analyzer: The analyser, which is sent to the executors with its user words and its model.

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
    """Returns a UDF that tags a column of texts as `array<struct<word, tag>>`. Nulls stay null.

    Args:
        analyzer: The analyser, which is sent to the executors with its user words and its model.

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
    # Spark infers the kind of UDF from the type hints.
    function.__annotations__ = {"texts": _arrow.Array, "return": _arrow.Array}
    return _functions.arrow_udf(function, result)


def stats(frame: Any, column: str, analyzer: Analyzer) -> Stats:
    """Computes `seamorph.stats` for a column of posts, by summing the counts of each partition.

    Args:
        frame: A Spark data frame.
        column: The name of the column that holds the posts.
        analyzer: The analyser, which is sent to the executors with its user words and its model.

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
