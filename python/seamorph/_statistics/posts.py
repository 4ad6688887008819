"""Streams the tokens of posts."""

from collections.abc import Iterable, Iterator
from itertools import islice

from seamorph import _arguments, _functions
from seamorph._analyzer import Analyzer
from seamorph._core import Token
from seamorph._io.progress import Progress

_BATCH = 256

# The tokens of a post, with the analyser that found them.
Analysed = tuple[Analyzer, list[Token]]


def analysed(posts: Iterable[str], analyzer: Analyzer | None, progress: bool) -> Iterator[Analysed]:
    """The posts that have tokens. Without an analyser, each post's script picks a default one."""
    if not (analyzer is None or isinstance(analyzer, Analyzer)):
        raise _arguments.wrong_type("analyzer", "an Analyzer", analyzer)
    _arguments.check_iterable("posts", posts)
    remaining = iter(posts)
    with Progress("reading", unit="posts", visible=progress) as bar:
        while batch := _arguments.strings("posts", islice(remaining, _BATCH)):
            for post in batch:
                own = analyzer or _functions.default(post, None)
                if tokens := own.analyze(post):
                    yield own, tokens
            bar.advance(len(batch))
