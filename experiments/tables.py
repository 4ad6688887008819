"""Prints results as Markdown."""

from collections.abc import Iterable, Sequence


def print_table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints a table, flushing each row as soon as it is measured."""
    print(f"\n| {' | '.join(head)} |\n|{'---|' * len(head)}")
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)


def _cell(value: object) -> str:
    return f"{value:.2f}" if isinstance(value, float) else "" if value is None else str(value)


def percent(outcomes: Iterable[bool]) -> float:
    """The percentage of the outcomes that are true."""
    counted = list(outcomes)
    return 100 * sum(counted) / len(counted)


def print_figures(figures: Iterable[tuple[str, float, str]]) -> None:
    """Prints figures without their limits, which only the `floors` experiment shows."""
    print_table(["Figure", "Measured"], (figure[:2] for figure in figures))
