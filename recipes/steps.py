"""A step reads the corpora and the files that it declares, and writes files of its own.

A file is named by its path from the repository's root. Files in `build/` are not committed.
"""

import gzip
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from seamorph._internals import Row, read_table, whole_file

ROOT = Path(__file__).resolve().parents[1]
DATA = "python/seamorph/data"
_CREDIT = "# Computed by `python -m recipes`. NOTICE names the sources and their licences."


class Step(NamedTuple):
    """A named task with its input and output files. An `optional` step runs only if named."""

    name: str
    run: Callable[["Job"], None]
    reads: Sequence[str]
    writes: Sequence[str]
    optional: bool = False


class Steps(list[Step]):
    """Steps in the order in which they run."""

    def add(
        self, name: str, *, reads: Sequence[str] = (), writes: Sequence[str], optional: bool = False
    ) -> Callable[[Callable[["Job"], None]], None]:
        """Returns a decorator that appends its function as the next step."""
        return lambda run: self.append(Step(name, run, reads, writes, optional))


def find(name: str, output: Path) -> Path:
    """The path to read a file from. A committed file that `output` lacks comes from the clone."""
    is_committed = not name.startswith("build/")
    return ROOT / name if is_committed and not (output / name).exists() else output / name


def shipped(table: str) -> str:
    """The package's gzipped copy of a table such as `lexicons/th/matrix.tsv`."""
    return f"{DATA}/{table.removeprefix('lexicons/').replace('/', '.')}.gz"


class Job(NamedTuple):
    """One run of a step, through which it reaches the files that it has declared."""

    step: Step
    corpora: Path
    output: Path = ROOT
    seed: int = 0

    def path(self, name: str) -> Path:
        """The path of a declared input."""
        assert name in self.step.reads, f"{self.step.name} must declare that it reads {name}"
        return find(name, self.output)

    def read(self, name: str) -> bytes:
        return self.path(name).read_bytes()

    def rows(self, name: str) -> list[Row]:
        return [row for _, row in read_table(self.path(name))]

    def write(self, name: str, data: bytes) -> None:
        assert name in self.step.writes, f"{self.step.name} must declare that it writes {name}"
        (self.output / name).parent.mkdir(parents=True, exist_ok=True)
        with whole_file(self.output / name) as file:
            file.write(data)
        print(f"{name}: {len(data) / 1e6:.1f} MB", flush=True)

    def write_gzipped(self, name: str, data: bytes) -> None:
        """Writes a gzipped file. This suits files that the package loads whole, on first use."""
        self.write(name, gzip.compress(data, mtime=0))

    def write_table(self, name: str, columns: str | None, lines: Iterable[str]) -> None:
        """Writes a table, and its `shipped` copy if the step declares one."""
        head = [_CREDIT, f"# Columns: {columns}."] if columns else [_CREDIT]
        text = "\n".join([*head, *lines, ""]).encode()
        self.write(name, text)
        if shipped(name) in self.step.writes:
            self.write_gzipped(shipped(name), text)
