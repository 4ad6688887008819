"""What `seamorph train --from th` learns from a few sentences of another standard."""

import random
import time
from pathlib import Path

from experiments.tables import print_table
from recipes.corpora import sentences
from recipes.thai.segmenter import standard_test
from seamorph import Analyzer
from seamorph._internals import Corpus, analyzer_of, evaluate, model_of, teach

_SIZES, _HELD_OUT = (50, 200, 1000), 2000


def run(corpora: Path) -> None:
    """Prints the learning curve. The fixes and the in-domain test sentences are disjoint samples of
    BEST's dev split."""
    th, best = Analyzer("th"), sentences(corpora, "th/best", "dev")
    best = random.Random(0).sample(best, len(best))
    like, fixes = best[:_HELD_OUT], best[_HELD_OUT:]
    others = [standard_test(corpora), sentences(corpora, "th/wisesight", "test")]

    def scores(analyzer: Analyzer) -> list[float]:
        return [evaluate(analyzer, text).words.f1 for text in (like, *others)]

    rows: list[list[object]] = [[0, "", *scores(th), ""]]
    for size in _SIZES:
        started = time.perf_counter()
        data, missed = teach(model_of(th), [Corpus("BEST", fixes[:size])], 0)
        seconds = time.perf_counter() - started
        rows.append([size, 100 - 100 * len(missed) / size, *scores(analyzer_of(data)), seconds])
    print_table(["Fixes", "As taught, %", "BEST", "TUD", "Wisesight", "Seconds"], rows)
