"""A tokenizer for SQLite's FTS5, through apsw. `docs/search.md` shows its use."""

from collections.abc import Callable
from typing import Any

from seamorph import Analyzer
from seamorph._analyzer import models
from seamorph._analyzer.arguments import wrong_type
from seamorph._analyzer.functions import for_mixed
from seamorph._extras import require

__all__ = ["register"]


def register(connection: Any, analyzer: Analyzer | None = None) -> None:
    """Registers the FTS5 tokenizer `tokenize=seamorph`, which indexes a text's `term_spans`.

    Call it on every connection that reads or writes a table with that tokenizer.

    Args:
        connection: An `apsw.Connection`.
        analyzer: The analyser for all texts and queries. By default each one's script selects the
            language, unless the table names one, as in `tokenize='seamorph vi'`.

    >>> import apsw
    >>> register(db := apsw.Connection(":memory:"))
    >>> _ = db.execute("CREATE VIRTUAL TABLE posts USING fts5(text, tokenize=seamorph)")
    >>> _ = db.execute("INSERT INTO posts VALUES ('เสื้อยืดสีแดง')")
    >>> db.execute("SELECT highlight(posts, 0, '[', ']') FROM posts('สีแดง')").get
    'เสื้อยืด[สีแดง]'
    """
    apsw, fts5 = require("apsw", "sqlite"), require("apsw.fts5", "sqlite")
    if not isinstance(connection, apsw.Connection):
        wanted = "an apsw.Connection, since the module sqlite3 cannot add a tokenizer"
        raise wrong_type("connection", wanted, connection)
    if not isinstance(analyzer, Analyzer | None):
        raise wrong_type("analyzer", "a seamorph.Analyzer", analyzer)

    def make(_: Any, arguments: list[str]) -> Callable[[str, int, str | None], Any]:
        allowed = [analyzer.lang] if analyzer else list(models.LANGUAGES)
        if arguments not in ([], *([code] for code in allowed)):
            given = " ".join(arguments)
            raise ValueError(f"the tokenizer takes only {' or '.join(allowed)}, not {given!r}")

        def tokenize(text: str, flags: int, _locale: str | None) -> list[tuple[int, int, str]]:
            own = analyzer or for_mixed(text, next(iter(arguments), None))
            is_unfinished = flags & apsw.FTS5_TOKENIZE_PREFIX
            terms = own._engine.prefix_term_spans(text) if is_unfinished else own.term_spans(text)
            return [(start, end, term) for term, start, end in terms]

        return tokenize

    connection.register_fts5_tokenizer("seamorph", fts5.StringTokenizer(make))
