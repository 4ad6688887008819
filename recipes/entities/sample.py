"""Chooses the raw text that the teacher labels. It is slow, so it gets what brings new names."""

import json
import math
import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from recipes.corpora import files, raw_lines
from recipes.entities.words import Cut, chunks
from seamorph import Analyzer
from seamorph._internals import read_lines

# The most words from each raw text.
_WORDS = {
    "th": {"news": 480_000, "social": 230_000, "wikipedia": 230_000, "everyday": 60_000},
    "vi": {"wikipedia": 460_000, "tatoeba": 70_000, "everyday": 20_000},
}
# A stretch is taken if this share of its words may be names that are new, and now and then anyway.
_NEW_SHARE, _ANYWAY = 0.04, 0.15
# A possible name is new until the sample has it this often.
_ENOUGH = 2
# A line is left out if it shares this many characters in a row with a labelled one.
_SHARED = 40
# This share of the Vietnamese Wikipedia, the most like news, is sampled from.
_NEWS_LIKE = 0.3


def sample(
    corpora: Path, analyzer: Analyzer, news: Sequence[str], rng: random.Random
) -> list[tuple[str, Cut]]:
    """Stretches of raw text in random order, each with its source. `news` is a model of style."""
    labelled = _shingles(corpora / analyzer.lang / "entities")
    chosen = []
    for source, most in _WORDS[analyzer.lang].items():
        lines = raw_lines(corpora, analyzer.lang, source)
        if (analyzer.lang, source) == ("vi", "wikipedia"):
            lines = _most_like(news, lines)
        unseen = (line for line in rng.sample(lines, len(lines)) if not _shares(line, labelled))
        chosen += [(source, cut) for cut in _with_new_names(analyzer, unseen, most, rng)]
    return rng.sample(chosen, len(chosen))


def _shingles(folder: Path) -> set[str]:
    """Those of every labelled line. The test lines are read only to keep them out."""
    texts = (json.loads(row)["text"] for f in files(folder, "*.jsonl.gz") for row in read_lines(f))
    return {text[at : at + _SHARED] for text in texts for at in range(0, len(text), 10)}


def _shares(line: str, shingles: set[str]) -> bool:
    starts = range(max(len(line) - _SHARED, 0) + 1)
    return any(line[at : at + _SHARED] in shingles for at in starts)


def _most_like(model: Sequence[str], paragraphs: Sequence[str]) -> list[str]:
    """The sentences whose words in lower case are likeliest in the model, against chance."""
    lines = list(dict.fromkeys(s for p in paragraphs for s in re.split(r"(?<=\w\w[.!?]) ", p)))
    wanted, usual = (
        Counter(word for line in text for word in line.split() if word.islower())
        for text in (model, lines)
    )
    scale = wanted.total() / usual.total()
    odds = {word: math.log((wanted[word] + 1) / (n * scale + 1)) for word, n in usual.items()}

    def likeness(line: str) -> float:
        words = line.split()
        return sum(odds.get(word, -0.3) for word in words) / len(words)

    ranked = sorted((line for line in lines if line.count(" ") >= 7), key=likeness, reverse=True)
    return ranked[: int(_NEWS_LIKE * len(ranked))]


def _with_new_names(
    analyzer: Analyzer, lines: Iterable[str], most: int, rng: random.Random
) -> Iterator[Cut]:
    seen = Counter[tuple[str, str]]()
    for line in lines:
        tokens = analyzer.analyze(line)
        whole = Cut(line, [(token.start, token.end) for token in tokens])
        for chunk in chunks(whole.spelled()):
            own = tokens[chunk]
            # A name is often cut in pieces, so each piece counts with the word after it.
            pieces = [
                (token.text, after.text)
                for token, after in zip(own, [*own[1:], own[-1]], strict=True)
                if token.kind == "word" and (token.tag == "PROPN" or not token.known)
            ]
            new = sum(seen[piece] < _ENOUGH for piece in pieces)
            if new >= _NEW_SHARE * len(own) or rng.random() < _ANYWAY:
                seen.update(pieces)
                most -= len(own)
                yield whole.part(chunk)
        if most <= 0:
            return
