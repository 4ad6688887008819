"""Streams the tokens of posts."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from seamorph import _arguments, _functions
from seamorph._analyzer import Analyzer
from seamorph._core import Token
from seamorph._io.progress import Progress

_BATCH = 256

# Gives the analyser for a post.
Chooser = Callable[[str], Analyzer]


def chooser(analyzer: Analyzer | None) -> Chooser:
    """Always that analyser, or without one the default of each post's script."""
    if not (analyzer is None or isinstance(analyzer, Analyzer)):
        raise _arguments.wrong_type("analyzer", "an Analyzer", analyzer)
    return lambda post: analyzer or _functions.default(post, None)


def analysed(
    posts: Iterable[str], choose: Chooser, progress: bool
) -> Iterator[tuple[Analyzer, list[Token]]]:
    """The analyser and the tokens of each post that has any."""
    _arguments.check_iterable("posts", posts)
    remaining = iter(posts)
    with Progress("reading", unit="posts", visible=progress) as bar:
        while batch := _arguments.strings("posts", islice(remaining, _BATCH)):
            for post in batch:
                analyzer = choose(post)
                if tokens := analyzer.analyze(post):
                    yield analyzer, tokens
            bar.advance(len(batch))
