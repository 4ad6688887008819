"""Kawtrakul and others: what each step keeps, and which real-word errors are corrected."""

import math
import random
import statistics
from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path

from experiments.correction import dictionary_words, edit_rate, score
from experiments.tables import print_table
from recipes import errors
from recipes.thai.segmenter import standard_test
from seamorph import Analyzer
from seamorph._internals import REFINE_STEPS, Sentence, core, evaluate, trace

KINDS = ("missing", "extra", "mistyped", "swapped")
_ROUNDS = 2
# A typo: its kind, the intended letters and the typed letters.
Slip = tuple[str, str, str]


def steps(analyzer: Analyzer, test: Sequence[Sentence]) -> Iterator[list[object]]:
    """For each step: the candidates left per gold word, and the share of gold words among them."""
    traces = [trace(analyzer, text)[0] for text, _ in test]
    total = sum(len(words) for _, words in test)
    for number, name in enumerate(REFINE_STEPS):
        words = tags = right_words = right_tags = 0
        for (text, gold), traced in zip(test, traces, strict=True):
            units = core.clusters(text)
            left = {(units[w.start][0], units[w.end - 1][1], tag) for w, tag in traced[number].left}
            spans = {word[:2] for word in left}
            words, tags = words + len(spans), tags + len(left)
            right_words += sum(word[:2] in spans for word in gold)
            right_tags += sum(word in left for word in gold)
        chains = statistics.median(math.log10(traced[number].chains) for traced in traces)
        kept = [100 * right_words / total, 100 * right_tags / total]
        yield [f"{number}. {name}", words / total, tags / total, f"{round(10**chains):,}", *kept]


def observed_slips(corpora: Path) -> list[Slip]:
    """The typos that people made in the test posts and that are one edit from the standard word.
    The speller has learnt nothing from them."""
    found = []
    for text, labelled in (*errors.vistec(corpora, "test"), *errors.wisesight(corpora, "test")):
        for start, end, (meant,) in labelled:
            written = text[start:end]
            same = sum(takewhile(bool, map(str.__eq__, written, meant)))
            for kind, right, wrong in (
                ("missing", 1, 0),
                ("extra", 0, 1),
                ("mistyped", 1, 1),
                ("swapped", 2, 2),
            ):
                before, after = meant[same : same + right], written[same : same + wrong]
                is_edit = meant[same + right :] == written[same + wrong :] and before != after
                # A repeated letter is an elongation.
                if (
                    is_edit
                    and (kind != "swapped" or before == after[::-1])
                    and (before or after != written[same - 1])
                ):
                    found.append((kind, before, after))
                    break
    return found


def planted(
    test: Sequence[Sentence], slips: Sequence[Slip], words: set[str]
) -> Iterator[errors.Labelled]:
    """Yields sentences with one typo each, which turns a dictionary word into another."""
    rng = random.Random(0)
    for text, gold in [*test] * _ROUNDS:
        options = [
            (start, end, wrong)
            for start, end, _ in gold
            if text[start:end] in words
            for _, right, typed in slips
            for at in range(start, end + 1 - len(right))
            if text.startswith(right, at)
            if len(wrong := text[start:at] + typed + text[at + len(right) : end]) > 1
            and wrong in words
        ]
        if options:
            start, end, wrong = rng.choice(options)
            error = errors.Error(start, start + len(wrong), (text[start:end],))
            yield text[:start] + wrong + text[end:], [error]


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
    slips, words = observed_slips(corpora), dictionary_words(corpora)
    groups = {"Real-word errors mended": slips}
    groups |= {f"… a letter {kind}": [slip for slip in slips if slip[0] == kind] for kind in KINDS}
    noisy = {name: list(planted(test, group, words)) for name, group in groups.items()}
    rows: list[list[object]] = [
        ["Word F1", *(result.words.f1 for result in results), "92.5"],
        ["Word+tag F1", *(result.tagged and result.tagged.f1 for result in results), "88.7"],
        *(
            [f"{name}, % of {len(texts)}", *(score(a, texts, 0.5)[0] for a in analyzers), paper]
            for (name, texts), paper in zip(
                noisy.items(), ["76.6", *[""] * len(KINDS)], strict=True
            )
            if texts
        ),
        ["Edits to the clean text, in 100 words", *(edit_rate(a, test) for a in analyzers), ""],
    ]
    print_table(["TUD test", "`refine`", "`crf`", "The paper"], rows)
