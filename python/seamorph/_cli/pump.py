"""Processes the blocks of a stream in threads, and keeps their order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from seamorph import _core

Block = TypeVar("Block")
Result = TypeVar("Result")


def pump(
    blocks: Iterable[Block],
    render: Callable[[Block], Result],
    emit: Callable[[Result], None],
    threads: int,
) -> None:
    """Renders blocks in threads, and emits each in order as soon as it is ready."""
    # One extra thread is needed for writing.
    if (threads := _core.room_for_threads(threads + 1) - 1) < 1:
        for block in blocks:
            emit(render(block))
        return

    def write(rendered: Future[Result], previous: Future[None] | None) -> None:
        if previous:
            previous.result()  # Nothing is written after a block that failed.
        emit(rendered.result())

    workers, writer = ThreadPoolExecutor(threads), ThreadPoolExecutor(1)
    written: deque[Future[None]] = deque()
    try:
        for block in blocks:
            previous = written[-1] if written else None
            written.append(writer.submit(write, workers.submit(render, block), previous))
            while written and (len(written) > 2 * threads or written[0].done()):
                written.popleft().result()
    except KeyboardInterrupt:
        written.clear()
        raise
    finally:
        # The blocks that were read before a bad line are still written.
        try:
            for pending in written:
                pending.result()
        finally:
            for pool in workers, writer:
                pool.shutdown(wait=False, cancel_futures=True)


def in_order(
    blocks: Iterable[Block], work: Callable[[Block], Result], threads: int
) -> Iterator[tuple[Block, Result]]:
    """Yields each block with its result, in order. Threads work a few blocks ahead."""
    if not (threads := _core.room_for_threads(threads)):
        yield from ((block, work(block)) for block in blocks)
        return
    workers = ThreadPoolExecutor(threads)
    pending: deque[tuple[Block, Future[Result]]] = deque()
    try:
        for block in blocks:
            pending.append((block, workers.submit(work, block)))
            if len(pending) > 2 * threads:
                yield pending[0][0], pending.popleft()[1].result()
        yield from ((block, result.result()) for block, result in pending)
    finally:
        workers.shutdown(wait=False, cancel_futures=True)
