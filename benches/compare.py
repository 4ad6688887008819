"""Prints the whole comparison and draws the README's chart: `python -m benches.compare`."""

import compileall
import gzip
import shutil
import subprocess
import tempfile
import venv
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

import pyarrow

import seamorph
from benches import chart
from benches.measure import process, seconds
from benches.tools import PEERS, TOOLS, Cutter, labelled, lines
from experiments.faults import Judge
from experiments.tables import print_table
from recipes.corpora import CORPORA
from seamorph import Analyzer
from seamorph._internals import Word, language, locate, score

_TESTS = {"th": ("th/tud", "th/wisesight", "th/vistec"), "vi": ("vi/vtb",)}
# The languages whose clear errors can be counted, and the test set charted for each language.
_JUDGED, _CHARTED = ("th",), {"th": "th/wisesight", "vi": "vi/vtb"}
_HEAD = ["M characters/s", "Words/s", "Times ICU or pyvi", "TUD or VTB", "Wisesight", "VISTEC"]
_RUST = "`segment` from Rust"
_judge = cache(Judge)
_LOOP = """
import sys, seamorph
segment = seamorph.Analyzer("th").segment
for line in open(sys.argv[1], encoding="utf-8"):
    print("|".join(segment(line)))
"""


def _accuracy(cut: Cutter, folder: str) -> list[float]:
    """Returns word F1, and for Thai the number of clear segmentation errors per 1,000 words."""

    @cache
    def words(text: str) -> list[Word]:
        try:
            return locate(text, cut(text))
        except ValueError:  # The tool dropped a character, such as a zero-width space.
            return _found(text, cut(text))

    test = labelled(folder)
    f1 = score(((sentence, words(sentence.text)) for sentence in test), folder[:2]).words.f1
    return [f1, _judge(CORPORA).rate(words, test)] if folder[:2] in _JUDGED else [f1]


def _found(text: str, pieces: Sequence[str]) -> list[Word]:
    words, done = [], 0
    for piece in pieces:
        if (start := text.find(piece, done)) >= 0:
            words.append(Word(start, done := start + len(piece)))
    return words


def _each(cut: Cutter, texts: Sequence[str]) -> Callable[[], object]:
    return lambda: deque(map(cut, texts), maxlen=0)


def _in_rust(lang: str, texts: Sequence[str]) -> float:
    """Returns the seconds that the crate takes to segment the texts without Python."""
    model = Path(seamorph.__file__).parent / "data" / f"{lang}.model"
    command = ["cargo", "bench", "--quiet", "--bench", "library", "--", str(model)]
    return float(subprocess.check_output(command, input="\n".join(texts).encode()))


class Result(NamedTuple):
    """A tool's speed in million characters a second, its accuracy by test set, and its row."""

    speed: float
    accuracy: dict[str, list[float]]
    cells: list[str]


def measure(lang: str) -> dict[str, Result]:
    """Measures each tool of a language, and returns the results by name."""
    ours, texts = Analyzer(lang), lines(lang)
    cutters = {name: tool.make() for name, tool in TOOLS[lang].items()}
    samples = {
        name: list(map(tool.manner, texts[:: tool.step])) for name, tool in TOOLS[lang].items()
    }
    jobs = [_each(cutters[name], samples[name]) for name in cutters]
    # The upper bound for any tool that returns a list of strings: split pre-segmented text.
    cut_already = ["|".join(words) for words in ours.segment_batch(texts)]
    jobs.append(lambda: deque((line.split("|") for line in cut_already), maxlen=0))
    samples["str.split"] = texts
    times = dict(zip(samples, seconds(jobs, rounds=5), strict=True))
    samples[_RUST], times[_RUST] = texts, _in_rust(lang, texts)
    speeds = {name: sum(map(len, samples[name])) / times[name] / 1e6 for name in samples}
    word_length = sum(map(len, texts)) / sum(map(len, ours.segment_batch(texts)))
    results = {}
    for name, speed in speeds.items():
        tests = _TESTS[lang] if name in cutters and TOOLS[lang][name].cuts else ()
        accuracy = {folder: _accuracy(cutters[name], folder) for folder in tests}
        cells = [
            f"{speed:.3g}",
            f"{float(f'{1e6 * speed / word_length:.2g}'):,.0f}",
            f"{speed / speeds[PEERS[lang]]:.3g}",
            *(" / ".join(f"{figure:.2f}" for figure in test) for test in accuracy.values()),
        ]
        results[name] = Result(speed, accuracy, cells + [""] * (len(_HEAD) - len(cells)))
    return results


def report(results: dict[str, dict[str, Result]]) -> None:
    """Prints the tools that a user might choose between, and then all the other rows."""
    rows: dict[bool, list[list[str]]] = {True: [], False: []}
    points: dict[str, dict[str, tuple[float, float]]] = {lang: {} for lang in results}
    for lang, by_name in results.items():
        for name, (speed, accuracy, cells) in by_name.items():
            is_choice = name in TOOLS[lang] and TOOLS[lang][name].is_choice
            rows[is_choice].append([f"{language(lang).name}: {name}", *cells])
            if is_choice or name == "str.split":
                points[lang][name] = speed, accuracy.get(_CHARTED[lang], [0])[0]
    print_table(["Tool", *_HEAD], rows[True])
    print_table(["Other calls and methods", *_HEAD], rows[False])
    chart.draw(points, Path(__file__).parents[1] / "docs" / "comparison.svg")


def ratios() -> Iterator[list[object]]:
    th, texts = Analyzer("th"), lines("th")
    for count, rounds in (10, 999), (100, 299), (1_000, 99), (100_000, 5):
        batch = list(islice(cycle(texts), count))
        one, two = seconds([partial(th.segment_batch, batch, n) for n in (1, 2)], rounds)
        yield [f"`segment_batch` of {count:,} lines: two threads against one", one / two]
    jobs = [
        _each(TOOLS["th"]["ICU"].make(), texts),
        partial(th.segment_arrow, pyarrow.array(texts), 2),
    ]
    icu, arrow = seconds(jobs, rounds=9)
    yield ["`segment_arrow` on two threads, times ICU", icu / arrow]

    for count in seamorph.stats, seamorph.discover:
        one, two = seconds([partial(count, texts * 4, th, threads=n) for n in (1, 2)], rounds=5)
        yield [f"`{count.__name__}`: two threads against one", one / two]

    # The start-up hooks of other packages would flatter the ratio.
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, symlinks=True)
        (packages,) = Path(folder).glob("lib/*/site-packages")
        shutil.copytree(Path(seamorph.__file__).parent, packages / "seamorph")
        compileall.compile_dir(packages, quiet=1)  # As pip does.
        clean = partial(process, "-c", python=f"{folder}/bin/python")
        programs = "pass", "import seamorph; seamorph.segment('ฉันชอบแมว')"
        # The programs alternate, so that noise affects both alike.
        turns = [list(map(clean, programs)) for _ in range(40)]
        (idle, _), (start, peak) = map(min, zip(*turns, strict=True))
    yield ["A process that cuts one Thai sentence: its time against an idle one's", start / idle]
    yield ["Its peak memory, MB", peak]

    with tempfile.TemporaryDirectory() as folder:
        news = Path(folder, "news.txt")
        news.write_bytes(gzip.decompress((CORPORA / "th/raw/news.txt.gz").read_bytes()))
        loop, _ = process("-c", _LOOP, str(news), rounds=3)
        command, peak = process("-m", "seamorph", "segment", str(news), rounds=3)
    yield ["The command on the 76 MB of news against a Python loop over `segment`", loop / command]
    yield ["Its peak memory, MB", peak]


if __name__ == "__main__":
    report({lang: measure(lang) for lang in TOOLS})
    print_table(["Ratio", "Measured"], ratios())
