"""All the steps in order, and a check that the chosen ones can run."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from recipes import latin
from recipes.entities import steps as entities
from recipes.steps import Step, find
from recipes.thai import steps as thai
from recipes.vietnamese import steps as vietnamese

STEPS = [*entities.TEACHERS, *latin.STEPS, *thai.STEPS, *vietnamese.STEPS, *entities.STEPS]


def problems(chosen: Sequence[Step], output: Path) -> Iterator[str]:
    """Yields a message for each input that will be missing or stale when its step starts."""
    written: dict[str, int] = {}

    def age(name: str) -> tuple[int, int] | None:
        """A key that sorts files from old to new, or None for a missing file. Files that this run
        will write come last."""
        if name in written:
            return 1, written[name]
        path = find(name, output)
        return (0, path.stat().st_mtime_ns) if path.exists() else None

    for turn, step in enumerate(chosen):
        for name in step.reads:
            makers = sorted((s for s in STEPS if name in s.writes), key=lambda s: s.optional)
            if (own := age(name)) is None:
                how = " or ".join(maker.name for maker in makers) or "no step"
                yield f"{step.name} needs {name}, which {how} makes"
            # The times of committed files say only when they were checked out.
            elif name.startswith("build/"):
                for source in makers[0].reads:
                    if source.startswith("build/") and (age(source) or own) > own:
                        yield f"{name} is older than {source}, so run {makers[0].name} again"
        written |= dict.fromkeys(step.writes, turn)
