"""How well the FTS5 tokenizer finds quotations, with helpers for `benches/fts5.py`."""

import json
import random
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import apsw

from experiments.tables import percent
from recipes.corpora import sentences
from seamorph._internals import read_lines
from seamorph.integrations.sqlite import register

_QUOTED_WORDS = 3


def indexed(texts: Sequence[str], tokenizer: str) -> tuple[apsw.Connection, float]:
    """Indexes the texts in a table `t`, and returns the database and the seconds taken."""
    register(db := apsw.Connection(":memory:"))
    db.execute(f"CREATE VIRTUAL TABLE t USING fts5(text, tokenize='{tokenizer}')")
    started = time.perf_counter()
    with db:
        db.executemany("INSERT INTO t(rowid, text) VALUES (?, ?)", enumerate(texts))
    return db, time.perf_counter() - started


def _phrase(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def passages(corpora: Path, lang: str) -> list[tuple[str, list[str]]]:
    rows = map(json.loads, read_lines(corpora / f"{lang}/search/test.jsonl.gz"))
    return [(row["text"], row["questions"]) for row in rows]


def found_first(
    db: apsw.Connection, asked: Sequence[tuple[int, str]], parts: Callable[[str], list[str]]
) -> float:
    """The percentage of questions whose passage ranks first in an OR query of their terms."""
    sql = "SELECT rowid FROM t(?) ORDER BY rank LIMIT 1"
    queries = (
        (n, " OR ".join(map(_phrase, dict.fromkeys(parts(text)))) or '""') for n, text in asked
    )
    return percent(db.execute(sql, [query]).get == number for number, query in queries)


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    for name, folder in ("TUD", "th/tud"), ("VTB", "vi/vtb"):
        test, rng = sentences(corpora, folder, "test"), random.Random(0)
        db, _ = indexed([text for text, _ in test], "seamorph")
        found = []
        for number, (text, words) in enumerate(test):
            if len(words) > _QUOTED_WORDS:
                first = rng.randrange(len(words) - _QUOTED_WORDS)
                quotation = _phrase(text[words[first].start : words[first + _QUOTED_WORDS - 1].end])
                found.append((number,) in db.execute("SELECT rowid FROM t(?)", [quotation]))
        yield f"FTS5, {name} test: quotations of three words found, %", percent(found), "≥ 97.5"
