"""How many errors `correct` mends, and how much good text it changes."""

import json
import random
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

from experiments.tables import percent, print_table
from models.recipes import sentences
from seamorph import Analyzer
from seamorph._corpus import Sentence
from seamorph._io.reader import read_lines
from seamorph._languages.vietnamese.speller import can_exist

# A start, an end, and what should stand there.
Edit = tuple[int, int, str]


def labels(path: Path) -> Iterator[tuple[str, list[Edit]]]:
    """Each post, with those of its errors that have a standard word, less the space around them."""
    for post in map(json.loads, read_lines(path)):
        errors = []
        for label in post["misspellings"]:
            written, standard = label["written"], (label["standard"] or "").strip()
            start = label["start"] + len(written) - len(written.lstrip())
            errors += [(start, start + len(written.strip()), standard)] * bool(standard)
        yield post["text"], errors


def edits(analyzer: Analyzer, text: str) -> list[Edit]:
    return [(found.start, found.end, found.candidates[0]) for found in analyzer.suggest(text)]


def mends(text: str, made: Sequence[Edit], start: int, end: int, standard: str) -> bool:
    """Whether the edits that touch a range write just the standard word there."""
    touching = [edit for edit in made if edit[0] < end and start < edit[1]]
    first = done = min([start, *(edit[0] for edit in touching)])
    last, written = max([end, *(edit[1] for edit in touching)]), ""
    for left, right, replacement in touching:
        written, done = written + text[done:left] + replacement, right
    return written + text[done:last] == text[first:start] + standard + text[end:last]


def mended_labels(analyzer: Analyzer, path: Path) -> Iterator[bool]:
    for text, errors in labels(path):
        made = edits(analyzer, text)
        yield from (mends(text, made, *error) for error in errors)


def edit_rate(analyzer: Analyzer, prose: Sequence[Sentence]) -> float:
    """The edits in 100 words, beyond those of `normalize`."""
    made = sum(len(analyzer.suggest(analyzer.normalize(text))) for text, _ in prose)
    return 100 * made / sum(len(words) for _, words in prose)


def mended_syllables(analyzer: Analyzer, clean: Sequence[Sentence]) -> Iterator[bool]:
    """Drops, doubles or swaps a letter in each sentence, so that a syllable cannot exist."""
    rng = random.Random(0)
    for sentence in clean:
        syllables = analyzer.normalize(sentence.text).split()
        right = syllables[place := rng.randrange(len(syllables))]
        at = rng.randrange(len(right))
        head, letter, tail = right[:at], right[at], right[at + 1 :]
        wrong = head + rng.choice([tail, letter * 2 + tail, tail[:1] + letter + tail[1:]])
        if right.islower() and can_exist(right) and wrong and not can_exist(wrong):
            text = " ".join([*syllables[:place], wrong, *syllables[place + 1 :]])
            yield analyzer.correct(unicodedata.normalize("NFC", text)).split() == syllables


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    th = Analyzer("th")
    mended = percent(mended_labels(th, corpora / "th/misspellings/test.jsonl.gz"))
    yield "`correct`, misspellings test: labelled errors mended, %", mended, "≥ 45"
    rate = edit_rate(th, sentences(corpora, "th/tud", "test"))
    yield "`correct`, TUD test: edits in 100 words", rate, "≤ 0.5"


def run(corpora: Path) -> None:
    vi, vtb = Analyzer("vi"), sentences(corpora, "vi/vtb", "test")
    rows = [
        *(figure[:2] for figure in figures(corpora)),
        ("`correct`, VTB test: broken syllables mended, %", percent(mended_syllables(vi, vtb))),
        ("`correct`, VTB test: edits in 100 words", edit_rate(vi, vtb)),
    ]
    print_table(["Figure", "Measured"], rows)
