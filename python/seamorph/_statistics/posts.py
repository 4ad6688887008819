"""Streams the tokens of posts."""

from collections.abc import Iterable, Iterator
from itertools import islice

from seamorph import _arguments, _functions
from seamorph._analyzer import Analyzer
from seamorph._core import Token
from seamorph._io.progress import Progress

_BATCH = 256


def analysed(
    posts: Iterable[str], analyzer: Analyzer | None, progress: bool
) -> Iterator[tuple[str, list[Token]]]:
    """The language and the tokens of each post that has any. Without `analyzer`, script decides."""
    if isinstance(posts, str | bytes) or not hasattr(posts, "__iter__"):
        raise _arguments.wrong_type("posts", "an iterable of str", posts)
    if not (analyzer is None or isinstance(analyzer, Analyzer)):
        raise _arguments.wrong_type("analyzer", "an Analyzer", analyzer)
    remaining = iter(posts)
    with Progress("reading", unit="posts", visible=progress) as bar:
        while batch := _arguments.strings("posts", islice(remaining, _BATCH)):
            for post in batch:
                chosen = analyzer or _functions.default(post, None)
                if tokens := chosen.analyze(post):
                    yield chosen.lang, tokens
            bar.advance(len(batch))
