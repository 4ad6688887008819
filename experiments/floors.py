"""The accuracy of the committed models. It fails if any figure is past its limit.

A limit is a guard against a fault, and no target. Each lies further from its figure than that moves
between two seeds, so never retrain or change a seed to pass one.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from experiments import (
    compounds,
    correction,
    damage,
    elongation,
    names,
    phrases,
    readings,
    search,
    two_pass,
    typed,
)
from experiments.faults import Judge
from experiments.tables import percent, print_table
from recipes.corpora import sentences
from recipes.steps import ROOT
from recipes.thai.segmenter import standard_test
from seamorph import Analyzer
from seamorph._internals import Sentence, Word, core, evaluate, score

# What is measured, its value, and its limit.
Figure = tuple[str, float, str]
_BINS = 10
_CHAT = " งื้อออ ดีต่อใจมากเลยอะ 555"
_FOODS = "ชา นม ปลา ปู กุ้ง หมู ไก่ ไข่ ข้าว ผัก หอย เนย งา ถั่ว แกง"


def calibration_error(analyzer: Analyzer, labelled: Sequence[Sentence]) -> float:
    """How far confidence is from the share of right words, over ten bins, in percent."""
    gaps, count = [0.0] * _BINS, 0
    for text, words in labelled:
        gold = {(word.start, word.end) for word in words}
        for token in analyzer.analyze(text):
            is_right = (token.start, token.end) in gold
            gaps[min(int(token.confidence * _BINS), _BINS - 1)] += token.confidence - is_right
            count += 1
    return 100 * sum(map(abs, gaps)) / count


def tags_right(
    tag: Callable[[list[str]], Sequence[tuple[str, str]]], labelled: Sequence[Sentence]
) -> float:
    """The share of the gold words that get their tag."""
    return percent(
        word.tag == got
        for text, words in labelled
        for word, (_, got) in zip(words, tag([text[a:b] for a, b, _ in words]), strict=True)
    )


def cuts(analyzer: Analyzer, text: str, fine: bool = False) -> set[int]:
    """The offsets at which a token ends."""
    return set(accumulate(map(len, analyzer.segment(text, spaces=True, fine=fine))))


def soft_boundaries(analyzer: Analyzer, labelled: Sequence[Sentence]) -> Iterator[bool]:
    """For each soft boundary, whether it is decided right."""
    for text, words in labelled:
        gold, made = {word.start for word in words}, cuts(analyzer, text)
        yield from ((at in gold) == (at in made) for at, _ in core.soft_boundaries(text))


def fine_cuts(analyzer: Analyzer, labelled: Sequence[Sentence]) -> tuple[float, float]:
    """The share of the gold cuts between words that it makes, and its cuts for each of them."""
    found = made = gold = 0
    for text, words in labelled:
        theirs = {word.start for word in words[1:]}
        ours = {token.start for token in analyzer.analyze(text, fine=True)[1:]}
        found, made, gold = found + len(ours & theirs), made + len(ours), gold + len(theirs)
    return 100 * found / gold, made / gold


def _scores(name: str, analyzer: Analyzer, test: Sequence[Sentence], *floors: str) -> list[Figure]:
    result = evaluate(analyzer, test)
    values = [("word F1", result.words), ("word+tag F1", result.tagged)]
    return [
        (f"{name}: {what}", scores.f1 if scores else 0.0, floor)
        for (what, scores), floor in zip(values, floors, strict=False)
    ]


def _thai_words(th: Analyzer, corpora: Path) -> Iterator[Figure]:
    judge = Judge(corpora)
    for name, faults, f1 in (
        ("BEST", "≤ 7.0", "≥ 85.3"),
        ("VISTEC", "≤ 6.0", "≥ 84.4"),
        ("Wisesight", "≤ 8.5", "≥ 88.2"),
    ):
        test = sentences(corpora, f"th/{name.lower()}", "test")
        rate = judge.rate(lambda text: [Word(t.start, t.end) for t in th.analyze(text)], test)
        yield f"Thai, {name} test: plain faults in 1,000 words", rate, faults
        yield from _scores(f"Thai, {name} test", th, test, f1)
    tud = sentences(corpora, "th/tud", "test")
    yield from _scores("Thai, TUD test as published", th, tud, "≥ 86.4")
    yield "Thai, TUD test: tags right on the gold words, %", tags_right(th.tag, tud), "≥ 89.0"
    cut = ((th.segment(text)[:-1], th.segment(text + _CHAT)) for text, _ in tud)
    recut = percent(alone != followed[: len(alone)] for alone, followed in cut)
    yield "Thai, TUD test: sentences recut by a clause of chat, %", recut, "≤ 0.5"
    with_foods = Analyzer("th", words=_FOODS.split())
    lost = evaluate(th, tud).words.f1 - evaluate(with_foods, tud).words.f1
    yield "Thai, TUD test: F1 lost by adding 15 short food words", lost, "≤ 0.2"
    pinned = Analyzer(ROOT / "models/th-tud.model")
    yield from _scores("`th-tud`, TUD test as published", pinned, tud, "≥ 91.3", "≥ 81.5")


def figures(corpora: Path) -> Iterator[Figure]:
    th, vi, tud = Analyzer("th"), Analyzer("vi"), standard_test(corpora)
    best, orchid, vtb = (
        sentences(corpora, folder, "test") for folder in ("th/best", "th/orchid", "vi/vtb")
    )
    yield from _thai_words(th, corpora)
    yield from _scores("Thai, TUD test", th, tud, "≥ 97.7", "≥ 88.2")
    yield from _scores("Vietnamese, VTB test", vi, vtb, "≥ 96.5", "≥ 87.5")
    yield from typed.figures(corpora)
    yield from _scores("`wfst`, VTB test", Analyzer("vi", "wfst"), vtb, "≥ 95.0")
    yield from _scores("`refine`, TUD test", Analyzer("th", "refine"), tud, "≥ 88", "≥ 74")
    yield from _scores(
        "`th-best`, BEST test", Analyzer(ROOT / "models/th-best.model"), best, "≥ 97.1"
    )
    path = ROOT / "models/th-orchid.model"
    yield from _scores("`th-orchid`, ORCHID test", Analyzer(path), orchid, "≥ 91.5", "≥ 85.0")
    words, tagged, *_ = two_pass.as_in_the_paper(Analyzer(path, "two-pass"), corpora)
    yield "`two-pass`, ORCHID test in the paper's counting: word F1", words, "≥ 84.00"
    yield "`two-pass`, ORCHID test in the paper's counting: word+tag F1", tagged, "≥ 77.98"
    yield "`confidence`, TUD test: calibration error, %", calibration_error(th, tud), "≤ 3"
    yield "`confidence`, VTB test: calibration error, %", calibration_error(vi, vtb), "≤ 3"
    right = percent(soft_boundaries(Analyzer("th", "vowel"), tud))
    yield "`vowel`, TUD test: soft boundaries right, %", right, "≥ 88.2"
    found, ratio = fine_cuts(th, best)
    yield "`fine=True`, BEST test: gold cuts made, %", found, "≥ 98.7"
    yield "`fine=True`, BEST test: cuts per gold cut", ratio, "≤ 1.25"
    spans = ((s, [Word(t.start, t.end) for t in th.analyze(s.text, size="long")]) for s in orchid)
    yield '`size="long"`, ORCHID test: word F1', score(spans, "th").words.f1, "≥ 83"
    yield from compounds.figures(corpora)
    yield from elongation.figures(corpora)
    yield from correction.figures(corpora)
    yield from names.figures(corpora)
    yield from search.figures(corpora)
    yield from phrases.figures(corpora)
    yield from damage.figures(corpora)
    yield from readings.figures(corpora)


def _is_within(value: float, limit: str) -> bool:
    sign, bound = limit.split()
    return value >= float(bound) if sign == "≥" else value <= float(bound)


def run(corpora: Path) -> None:
    measured = list(figures(corpora))
    print_table(["Figure", "Measured", "Limit"], measured)
    if missed := [name for name, value, limit in measured if not _is_within(value, limit)]:
        sys.exit(f"past the limit: {'; '.join(missed)}")
