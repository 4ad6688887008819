"""Samples raw text for the teacher. Labelling is slow, so text with new names is preferred."""

import json
import math
import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from recipes.corpora import files, raw_lines
from recipes.entities.taught import Origin
from recipes.entities.words import Cut, chunks
from seamorph import Analyzer
from seamorph._internals import read_lines

# The most words from each raw text. Everyday text has a large share, since it shows which rare
# words are not names.
_WORDS = {
    "th": {
        "news": 300_000,
        "social": 330_000,
        "wikipedia": 140_000,
        "everyday": 60_000,
        "sentences": 30_000,
        "law": 25_000,
        "technical": 15_000,
    },
    "vi": {
        "wikipedia": 330_000,
        "literature": 90_000,
        "tatoeba": 70_000,
        "law": 60_000,
        "sentences": 40_000,
        "technical": 30_000,
        "everyday": 20_000,
    },
}
# A span is taken if this share of its words may be new names, and otherwise with this probability.
_NEW_SHARE, _ANYWAY = 0.04, 0.15
# A possible name is new until the sample has it this often.
_ENOUGH = 2
# A line is left out if it shares this many consecutive characters with a labelled one.
_SHARED = 40
# Only this share of the Vietnamese Wikipedia is sampled: the sentences that are most like news.
_NEWS_LIKE = 0.3

# A line or a sentence of raw text.
_Line = tuple[Origin, str]


def sample(
    corpora: Path, analyzer: Analyzer, news: Sequence[str], rng: random.Random
) -> list[tuple[Origin, Cut]]:
    """Returns spans of raw text in random order. `news` is a sample of Vietnamese news."""
    labelled = _shingles(corpora / analyzer.lang / "entities")
    chosen: list[tuple[Origin, Cut]] = []
    for source, most in _WORDS[analyzer.lang].items():
        numbered = enumerate(raw_lines(corpora, analyzer.lang, source))
        lines = [(Origin(source, number, 0), line) for number, line in numbered]
        if (analyzer.lang, source) == ("vi", "wikipedia"):
            lines = _most_like(news, lines)
        unseen = (one for one in rng.sample(lines, len(lines)) if not _shares(one[1], labelled))
        chosen += _with_new_names(analyzer, unseen, most, rng)
    return rng.sample(chosen, len(chosen))


def _shingles(folder: Path) -> set[str]:
    """Substrings of every labelled line. The test lines are read only to keep them out."""
    texts = (json.loads(row)["text"] for f in files(folder, "*.jsonl.gz") for row in read_lines(f))
    return {text[at : at + _SHARED] for text in texts for at in range(0, len(text), 10)}


def _shares(line: str, shingles: set[str]) -> bool:
    starts = range(max(len(line) - _SHARED, 0) + 1)
    return any(line[at : at + _SHARED] in shingles for at in starts)


def _most_like(model: Sequence[str], paragraphs: Sequence[_Line]) -> list[_Line]:
    """The sentences most like the text `model`, by the mean log-odds of their lower-case words."""
    origins: dict[str, Origin] = {}
    for origin, paragraph in paragraphs:
        start = 0
        for sentence in re.split(r"(?<=\w\w[.!?]) ", paragraph):
            origins.setdefault(sentence, origin._replace(start=start))
            start += len(sentence) + 1
    lines = list(origins)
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
    return [(origins[line], line) for line in ranked[: int(_NEWS_LIKE * len(ranked))]]


def _with_new_names(
    analyzer: Analyzer, lines: Iterable[_Line], most: int, rng: random.Random
) -> Iterator[tuple[Origin, Cut]]:
    seen = Counter[tuple[str, str]]()
    for origin, line in lines:
        tokens = analyzer.analyze(line)
        whole = Cut(line, [(token.start, token.end) for token in tokens])
        for chunk in chunks(whole.spelled()):
            own = tokens[chunk]
            # A name is often split into several tokens, so each is counted with the next token.
            pieces = [
                (token.text, after.text)
                for token, after in zip(own, [*own[1:], own[-1]], strict=True)
                if token.kind == "word" and (token.tag == "PROPN" or not token.known)
            ]
            new = sum(seen[piece] < _ENOUGH for piece in pieces)
            if new >= _NEW_SHARE * len(own) or rng.random() < _ANYWAY:
                seen.update(pieces)
                most -= len(own)
                yield origin._replace(start=origin.start + own[0].start), whole.part(chunk)
        if most <= 0:
            return
