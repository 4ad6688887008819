"""The harm that `correct` does to Vietnamese on a topic that its tables lack."""

from pathlib import Path

from experiments.tables import print_table
from recipes.steps import ROOT
from recipes.vietnamese import topics
from recipes.vietnamese.steps import SPELLER, TOPICS
from seamorph import Analyzer
from seamorph._internals import analyzer_of, corrector_of, model_of, with_sections


def run(corpora: Path) -> None:
    """Needs the output of `vi-topics`. The text has typos of its own, so not every edit is harm."""
    whole, text = Analyzer("vi"), topics.paragraphs(corpora, "measured")
    without = analyzer_of(
        with_sections(model_of(whole).data, (ROOT / TOPICS).read_bytes(), "ngrams.")
    )
    rows = []
    for name, analyzer in ("In the tables", whole), ("Held out", without):
        corrector = corrector_of(analyzer, (ROOT / SPELLER).read_bytes())
        found = (row for line in text for row in corrector.suggest(line, 0.5, True))
        rows.append((name, 1e6 * sum(row[2] == "real-word" for row in found) / sum(map(len, text))))
    print_table(["Food and clothes", "Real words changed in a million letters"], rows)
