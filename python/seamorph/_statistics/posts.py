"""Streams posts in batches that are large enough for many threads."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from seamorph._analyzer import Analyzer, arguments, functions
from seamorph._files.text.progress import Progress

# How many posts are read at once, and how many characters make a batch.
_BLOCK, _BATCH = 256, 1 << 20

# A list of posts, with the analyser that segments them.
Batch = tuple[Analyzer, list[str]]


def batches(blocks: Iterable[list[str]], analyzer_of: Callable[[str], Analyzer]) -> Iterator[Batch]:
    """Regroups blocks of posts into batches, each for one analyser."""
    waiting: dict[Analyzer, list[str]] = defaultdict(list)
    size = 0
    for block in blocks:
        for post in block:
            waiting[analyzer_of(post)].append(post)
        if (size := size + len(block) + sum(map(len, block))) >= _BATCH:
            yield from waiting.items()
            waiting, size = defaultdict(list), 0
    yield from waiting.items()


def checked(posts: Iterable[str], analyzer: Analyzer | None, progress: bool) -> Iterator[Batch]:
    """Checks a user's arguments and yields batches. With no analyser, a post's script picks one."""
    if not (analyzer is None or isinstance(analyzer, Analyzer)):
        raise arguments.wrong_type("analyzer", "an Analyzer", analyzer)
    arguments.check_iterable("posts", posts)
    remaining = iter(posts)
    blocks = iter(lambda: arguments.strings("posts", islice(remaining, _BLOCK)), [])
    with Progress("reading", unit="posts", visible=progress) as bar:
        for batch in batches(blocks, lambda post: analyzer or functions.default(post, None)):
            yield batch
            bar.advance(len(batch[1]))
