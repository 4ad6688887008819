"""Kawtrakul and others: what each step leaves, and which real-word errors are mended."""

import math
import random
import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from experiments.correction import edit_rate, edits, mends
from experiments.tables import percent, print_table
from models.thai import standard_test
from seamorph import Analyzer, _core
from seamorph._corpus import Sentence
from seamorph._evaluation import evaluate
from seamorph._languages.thai.slips import MISTYPINGS
from seamorph._refine.report import STEPS, trace
from seamorph._usage import shipped_usage

KINDS = ("missing", "extra", "mistyped", "swapped")
_ROUNDS = 2
# The word that an error makes must be about as common as one in a million.
_COMMON_COST = 14


def steps(analyzer: Analyzer, test: Sequence[Sentence]) -> Iterator[list[object]]:
    """For each step: what is left for each gold word, and how much of the gold is among it."""
    traces = [trace(analyzer, text)[0] for text, _ in test]
    total = sum(len(words) for _, words in test)
    for number, name in enumerate(STEPS):
        words = tags = right_words = right_tags = 0
        for (text, gold), traced in zip(test, traces, strict=True):
            units = _core.clusters(text)
            left = {(units[w.start][0], units[w.end - 1][1], tag) for w, tag in traced[number].left}
            spans = {word[:2] for word in left}
            words, tags = words + len(spans), tags + len(left)
            right_words += sum(word[:2] in spans for word in gold)
            right_tags += sum(word in left for word in gold)
        chains = statistics.median(math.log10(traced[number].chains) for traced in traces)
        kept = [100 * right_words / total, 100 * right_tags / total]
        yield [f"{number}. {name}", words / total, tags / total, f"{round(10**chains):,}", *kept]


def _slips(word: str, kind: str) -> Iterator[str]:
    for at, letter in enumerate(word):
        head, near, tail = word[:at], MISTYPINGS.get(letter, {}), word[at + 1 :]
        yield from {
            "missing": [head + tail],
            "extra": [head + letter + other + tail for other in near],
            "mistyped": [head + other + tail for other in near],
            "swapped": [head + tail[:1] + letter + tail[1:]],
        }[kind]


def mended(analyzer: Analyzer, test: Sequence[Sentence], kind: str) -> list[bool]:
    """One slip in each sentence that allows it turns a word into another common word."""
    rng, costs, outcomes = random.Random(0), shipped_usage("th").costs, []
    for text, words in [*test] * _ROUNDS:
        errors = [
            (start, end, wrong)
            for start, end, tag in words
            for wrong in _slips(text[start:end], kind)
            if tag != "PROPN" and len(wrong) > 1 and wrong != text[start:end]
            if costs.get(wrong, math.inf) <= _COMMON_COST and analyzer._knows(wrong)
        ]
        if errors:
            start, end, wrong = rng.choice(errors)
            noisy = text[:start] + wrong + text[end:]
            made = edits(analyzer, noisy)
            outcomes.append(mends(noisy, made, start, start + len(wrong), text[start:end]))
    return outcomes


def run(corpora: Path) -> None:
    test, analyzers = (
        standard_test(corpora),
        [Analyzer("th", "refine"), Analyzer("th")],
    )
    head = [
        "After step",
        "Words",
        "Tags",
        "Chains, median",
        "Gold words kept, %",
        "With their tag, %",
    ]
    print_table(head, steps(analyzers[0], test))

    results = [evaluate(analyzer, test) for analyzer in analyzers]
    outcomes = {kind: [mended(analyzer, test, kind) for analyzer in analyzers] for kind in KINDS}
    every = [[o for kind in KINDS for o in outcomes[kind][n]] for n in range(len(analyzers))]
    rows: list[list[object]] = [
        ["Word F1", *(result.words.f1 for result in results), "92.5"],
        ["Word+tag F1", *(result.tagged and result.tagged.f1 for result in results), "88.7"],
        [f"Real-word errors mended, % of {len(every[0])}", *map(percent, every), "76.6"],
        *(
            [f"… a letter {kind}, % of {len(both[0])}", *map(percent, both), ""]
            for kind, both in outcomes.items()
        ),
        ["Edits to the clean text, in 100 words", *(edit_rate(a, test) for a in analyzers), ""],
    ]
    print_table(["TUD test", "`refine`", "`crf`", "The paper"], rows)
