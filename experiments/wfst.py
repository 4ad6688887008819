"""Dinh Dien and others: the WFST alone and with its network, by threshold and by hidden nodes."""

from pathlib import Path

from experiments.tables import print_table
from models import recipes
from seamorph import Analyzer
from seamorph._evaluation import evaluate
from seamorph._modelfile import with_section
from seamorph._training import wfst
from seamorph._training.trainer import Corpus


def run(corpora: Path) -> None:
    model, test = Analyzer("vi")._model, recipes.sentences(corpora, "vi/vtb", "test")

    def scores(data: bytes, threshold: float) -> list[float]:
        result = evaluate(recipes.analyzer(data, "wfst", threshold=threshold), test)
        return [result.words.f1, result.sentence_accuracy]

    head = ["Word F1", "Sentences right, %"]
    rows = ([t0 or "0: no network", *scores(model.data, t0)] for t0 in (0, 0.5, 1, 2, 4, 8))
    print_table(["t0", *head], rows)

    labelled = recipes.sentences(corpora, "vi/vtb", "train", "dev")
    vtb, listed = [Corpus("VTB", labelled)], recipes.lexicon("vi")
    cutter = recipes.first_cutter(recipes.VIETNAMESE, vtb, listed)
    entries = recipes.with_uses(corpora, cutter, vtb, listed)
    calls = wfst.close_calls(model.tags, recipes.VIETNAMESE, labelled, entries)
    print(f"\nThe network learns from {len(calls):,} ambiguous clauses.")
    plain = wfst.plain_rows(model.data, recipes.raw_sample(corpora))
    networks = (
        (n, with_section(model.data, "wfst.network", wfst.fit(calls, plain, n)))
        for n in range(1, 16)
    )
    print_table(
        ["Hidden nodes", *head], ([n, *scores(data, wfst.THRESHOLD)] for n, data in networks)
    )
