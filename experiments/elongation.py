"""How well elongation is undone, as Haruechaiyasak and Kongthon measure it and on real posts."""

import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from experiments.correction import mends
from experiments.tables import percent, print_figures
from recipes import errors
from recipes.corpora import sentences
from seamorph import Analyzer, Suggestion, stats
from seamorph._internals import Sentence, extra_letters, read_lines, repeat_length

_ROUNDS = 10


def restorations(analyzer: Analyzer, clean: Sequence[Sentence]) -> Iterator[bool]:
    """Elongates one Thai word per sentence, and yields whether both versions normalise alike."""
    rng = random.Random(0)
    for text, words in [*clean] * _ROUNDS:
        if ends := [word.end for word in words if "ก" <= text[word.end - 1] <= "์"]:
            end = rng.choice(ends)
            noisy = text[:end] + text[end - 1] * repeat_length(rng) + text[end:]
            yield analyzer.normalize(noisy) == analyzer.normalize(text)


def real_elongations(analyzer: Analyzer, corpora: Path) -> Iterator[bool]:
    """For each labelled error that only repeats the last letter, whether `normalize` fixes it."""
    for text, labelled in errors.wisesight(corpora, "test"):
        norms = [Suggestion(t.start, t.end, t.text, "", [t.norm]) for t in analyzer.analyze(text)]
        for error in labelled:
            start, end, (standard,) = error
            if re.fullmatch(f"{re.escape(standard)}{re.escape(standard[-1])}+", text[start:end]):
                yield mends(text, norms, error)


def dropped_letters(analyzer: Analyzer, prose: Sequence[Sentence]) -> float:
    """How many letters are mistaken for elongation, per 1,000 tokens."""
    tokens = [token for text, _ in prose for token in analyzer.analyze(text)]
    dropped = sum(extra_letters(t.text, t.norm) for t in tokens if t.kind == "word")
    return 1000 * dropped / len(tokens)


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    default, tud = Analyzer("th"), sentences(corpora, "th/tud", "test")
    for analyzer, floor in (default, "≥ 97.5"), (Analyzer("th", "longest"), "≥ 90"):
        restored = percent(restorations(analyzer, tud))
        yield f"`{analyzer.method}`, elongated TUD test: sentences restored, %", restored, floor
    mended = percent(real_elongations(default, corpora))
    yield "`normalize`, misspellings test: real elongations mended, %", mended, "≥ 90"
    dropped = dropped_letters(default, tud + sentences(corpora, "th/best", "test"))
    yield "`normalize`, TUD and BEST test: letters dropped in 1,000 words", dropped, "≤ 0.2"


def run(corpora: Path) -> None:
    print_figures(figures(corpora))
    print(f"\n{stats(read_lines(corpora / 'th/raw/social.txt.gz')).table(10)}")
