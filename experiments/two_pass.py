"""Kruengkrai and Isahara: one pass against two, on their split of ORCHID."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from experiments.tables import print_table
from recipes.corpora import sentences
from recipes.steps import ROOT
from recipes.thai.lexicon import read_with_social
from recipes.thai.non_commercial import ORCHID, orchid
from recipes.thai.steps import LEXICON, SOCIAL
from seamorph import Analyzer
from seamorph._internals import AdaGrad, analyzer_of, evaluate, knows, read_orchid_tokens

# A start, an end and a tag.
_Token = tuple[int, int, str | None]

# The paper's word F1, word+tag F1, and recall of known and of unknown words.
_PAPER = {
    "Baseline": "66.18 / 57.91 / 68.19 / 50.32",
    "One pass": "80.77 / 75.06 / 88.29 / 58.76",
    "ε = 0.5": "84.00 / 77.98 / 89.35 / 58.78",
    "ε = 0.6": "83.69 / 77.70 / 88.79 / 58.83",
    "ε = 0.7": "83.30 / 77.36 / 88.00 / 59.13",
    "ε = 0.8": "82.43 / 76.60 / 86.47 / 59.16",
    "ε = 0.5, no affixes": "82.62 / 76.74 / 88.44 / 58.32",
    "ε = 0.5, no character types": "84.10 / 78.18 / 89.73 / 58.69",
}


@cache
def _test(corpora: Path) -> list[tuple[str, set[_Token]]]:
    """The test sentences with their gold tokens. A space belongs to the next token, and a token may
    also have spaces inside."""
    found = []
    for tokens in read_orchid_tokens(corpora / "th/orchid/test.txt.gz"):
        text, start, gold = "", 0, set[_Token]()
        for form, tag in tokens:
            text += form
            if form.strip():
                gold.add((start, len(text), tag))
                start = len(text)
        found.append((text, gold))
    return found


def as_in_the_paper(analyzer: Analyzer, corpora: Path) -> list[float]:
    """Word F1, word+tag F1, and the recall of known and of unknown words."""
    total = tagged = 0
    right, counts = {True: 0, False: 0}, {True: 0, False: 0}
    for text, gold in _test(corpora):
        tokens = analyzer.analyze(text)
        starts = [0, *(token.end for token in tokens)]
        found = {
            (start, token.end): token.tag for start, token in zip(starts, tokens, strict=False)
        }
        total += len(gold) + len(found)
        for start, end, tag in gold:
            is_known = knows(analyzer, text[start:end].strip())
            counts[is_known] += 1
            right[is_known] += (start, end) in found
            tagged += found.get((start, end)) == tag
    recalls = [100 * right[is_known] / counts[is_known] for is_known in (True, False)]
    return [200 * sum(right.values()) / total, 200 * tagged / total, *recalls]


def _analyzers(corpora: Path) -> Iterator[tuple[str, Analyzer]]:
    path = ROOT / "models/th-orchid.model"
    yield "Baseline", Analyzer(path, "maximal")
    yield "One pass", Analyzer(path, "two-pass", passes=1)
    for epsilon in 0.5, 0.6, 0.7, 0.8:
        yield f"ε = {epsilon}", Analyzer(path, "two-pass", epsilon=epsilon)
    entries = read_with_social(ROOT / LEXICON, ROOT / SOCIAL)
    alone = replace(ORCHID, segmenter=AdaGrad(epochs=0), tagger=AdaGrad(epochs=0))
    for name, recipe in (
        ("no affixes", replace(alone, affix_features=False)),
        ("no character types", replace(alone, type_features=False)),
    ):
        yield f"ε = 0.5, {name}", analyzer_of(orchid(corpora, entries, recipe), "two-pass")
    yield "`crf`", Analyzer(path)


def run(corpora: Path) -> None:
    analyzers, test = dict(_analyzers(corpora)), sentences(corpora, "th/orchid", "test")
    head = ["Word F1", "Word+tag F1", "Known recall", "Unknown recall"]
    print_table(
        ["The paper's counting", *head, "The paper"],
        ([name, *as_in_the_paper(a, corpora), _PAPER.get(name)] for name, a in analyzers.items()),
    )
    results = ((name, evaluate(analyzer, test)) for name, analyzer in analyzers.items())
    print_table(
        ["The project's counting", *head],
        (
            [name, r.words.f1, r.tagged and r.tagged.f1, r.known_recall, r.unknown_recall]
            for name, r in results
        ),
    )
