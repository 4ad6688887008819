"""A progress bar on standard error, drawn only if that is a terminal."""

import os
import sys
import time

_BAR_CELLS = 24
_REDRAW_SECONDS = 0.1


class Progress:
    """Shows the progress of a job. With the unit "bytes", amounts are shown in megabytes."""

    def __init__(
        self, label: str, total: int | None = None, unit: str = "", *, visible: bool = True
    ) -> None:
        self._label = label
        self._total = total
        self._unit = unit
        self._done = 0
        self._note = ""
        self._visible = visible and sys.stderr is not None and sys.stderr.isatty()
        self._started = self._drawn = time.monotonic()
        self._width = 0

    def __enter__(self) -> "Progress":
        self._draw()
        return self

    def __exit__(self, *exception: object) -> None:
        self._draw(end="\n")

    def advance(self, n: int = 1) -> None:
        self.set(self._done + n, note=self._note)

    def set(self, done: int, total: int | None = None, note: str = "") -> None:
        self._done, self._note = done, note
        if total is not None:
            self._total = total
        if self._visible and time.monotonic() - self._drawn >= _REDRAW_SECONDS:
            self._draw()

    def _draw(self, end: str = "") -> None:
        if not self._visible:
            return
        self._drawn = time.monotonic()
        # A line that wraps could not be overwritten.
        line = self._describe().ljust(self._width)[: _columns() - 1]
        self._width = len(line.rstrip())
        print(f"\r{line}", end=end, file=sys.stderr, flush=True)

    def _describe(self) -> str:
        bar, amount = "", self._amount(self._done)
        if self._total:
            share = min(self._done / self._total, 1.0)
            bar = f"[{'#' * int(share * _BAR_CELLS):-<{_BAR_CELLS}}] {share:4.0%}"
            amount += f"/{self._amount(self._total)}"
        unit = "MB" if self._unit == "bytes" else self._unit
        minutes, seconds = divmod(int(self._drawn - self._started), 60)
        parts = [self._label, bar, amount, unit, f"{minutes}:{seconds:02}", self._note]
        return " ".join(filter(None, parts))

    def _amount(self, n: int) -> str:
        return f"{n / 1e6:,.1f}" if self._unit == "bytes" else f"{n:,}"


def _columns() -> int:
    try:
        return os.get_terminal_size(sys.stderr.fileno()).columns or 80
    except OSError:
        return 80
