"""Dinh Dien and others: the WFST alone and with its network, by threshold and by hidden nodes."""

from pathlib import Path

from experiments.tables import print_table
from recipes.corpora import sentences
from recipes.steps import ROOT
from recipes.vietnamese import segmenter
from recipes.vietnamese.steps import LEXICON
from seamorph import Analyzer
from seamorph._internals import analyzer_of, evaluate, model_of, wfst, with_section

_EXAMPLES = ("Học sinh học sinh học.", "Tốc độ truyền thông tin sẽ tăng cao.")


def run(corpora: Path) -> None:
    model, test = model_of(Analyzer("vi")), sentences(corpora, "vi/vtb", "test")

    def scores(data: bytes, threshold: float) -> list[float]:
        result = evaluate(analyzer_of(data, "wfst", threshold=threshold), test)
        return [result.words.f1, result.sentence_accuracy]

    head = ["Word F1", "Sentences right, %"]
    rows = ([t0 or "0: no network", *scores(model.data, t0)] for t0 in (0, 0.5, 1, 2, 4, 8))
    print_table(["t0", *head], rows)

    for text in _EXAMPLES:
        cuts = (Analyzer("vi", "wfst", threshold=t0).segment(text) for t0 in (0, None))
        print("\nWithout the network and with it:", *map("|".join, cuts), sep="\n")

    vtb, entries = segmenter.material(corpora, ROOT / LEXICON, seed=0)
    calls = wfst.close_calls(model.tags, segmenter.RECIPE, vtb.sentences, entries)
    print(f"\nThe network learns from {len(calls):,} ambiguous clauses.")
    networks = ((n, with_section(model.data, *wfst.fit(calls, n))) for n in range(1, 16))
    print_table(
        ["Hidden nodes", *head], ([n, *scores(data, wfst.THRESHOLD)] for n, data in networks)
    )
