"""How time and memory grow with the length of one line: `python -m benches.growth`, on Linux."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benches.measure import process, seconds
from experiments.tables import print_table
from seamorph import Analyzer
from seamorph._internals import LANGUAGES, METHODS

_PIECES = ("ด้านหน้า", "ชิ", "ส", "่", "a.", "http://", "học sinh ")
_USUAL_PIECES = {"th": _PIECES[0], "vi": _PIECES[-1]}
# Both sizes span several windows, except for `refine`, which would then take many minutes.
_SIZES = {"refine": 4_000, "two-pass": 70_000}
_SIZE = 200_000
_PROGRAM = "import seamorph; words = seamorph.Analyzer({!r}, {!r}).segment({!r} * {})"


def _growth(lang: str, method: str) -> list[object]:
    analyzer, size = Analyzer(lang, method), _SIZES.get(method, _SIZE)
    ratios = {}
    for piece in _PIECES:
        jobs = [partial(analyzer.segment, piece * (n // len(piece))) for n in (size, 10 * size)]
        short, long = seconds(jobs, rounds=3)
        ratios[piece] = long / short
    worst = max(ratios, key=ratios.__getitem__)
    piece = _USUAL_PIECES[lang]
    programs = (_PROGRAM.format(lang, method, piece, n // len(piece)) for n in (1, size, 10 * size))
    idle, short, long = (process("-c", program)[1] for program in programs)
    return [f"{lang} `{method}`", ratios[worst], f"`{worst}`", (long - idle) / (short - idle)]


def _megabytes() -> float:
    return int(re.findall(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def _after_a_huge_line() -> list[list[object]]:
    th = Analyzer("th")
    small: Callable[[], object] = lambda: [th.segment("ฉันชอบแมว") for _ in range(10_000)]  # noqa: E731
    (before,), held = seconds([small], rounds=9), _megabytes()
    (huge,) = seconds([lambda: th.segment("ด้านหน้า" * (100_000_000 // 24))], rounds=1)
    (after,) = seconds([small], rounds=9)
    return [
        ["Its seconds", huge],
        ["A later call's time against an earlier one's", after / before],
        ["MB that stay in use", _megabytes() - held],
    ]


if __name__ == "__main__":
    print_table(["One line of 100 MB", "Measured"], _after_a_huge_line())
    rows = (
        _growth(lang, method)
        for method, (own, _) in METHODS.items()
        for lang in ([own] if own else LANGUAGES)
    )
    print_table(["Ten times the text", "Time, at worst", "With this repeated", "Memory"], rows)
