"""How many words `discover` recovers after they are removed from the lexicon and the corpora."""

import random
from collections import Counter
from pathlib import Path

from experiments.tables import print_table
from recipes.steps import ROOT
from recipes.thai import segmenter
from recipes.thai.lexicon import read_with_social
from recipes.thai.steps import LEXICON, SOCIAL
from seamorph import Analyzer, discover
from seamorph._internals import analyzer_of, read_lines, train

_WORDS, _TOP = 100, 500
_MIDDLING = range(20, 201)
_SHORTEST = 4


def without_words(corpora: Path, posts: list[str], seed: int) -> tuple[list[str], Analyzer]:
    """Samples mid-frequency words, and trains a model without them and their sentences."""
    tokens = (token for tokens in Analyzer("th").analyze_batch(posts) for token in tokens)
    counts = Counter(t.norm for t in tokens if t.known and "ก" <= t.norm[0] <= "ไ")
    middling = sorted(w for w, n in counts.items() if n in _MIDDLING and len(w) >= _SHORTEST)
    words = random.Random(seed).sample(middling, _WORDS)
    removed = set(words)
    labelled = [
        corpus._replace(
            sentences=[
                s
                for s in corpus.sentences
                if removed.isdisjoint(s.text[a:b] for a, b, _ in s.words)
            ]
        )
        for corpus in segmenter.material(corpora).corpora
    ]
    listed = read_with_social(ROOT / LEXICON, ROOT / SOCIAL)
    entries = [entry for entry in listed if entry.word not in removed]
    return words, analyzer_of(train(segmenter.QUICK, labelled, entries))


def run(corpora: Path) -> None:
    posts = list(read_lines(corpora / "th/raw/social.txt.gz"))
    words, analyzer = without_words(corpora, posts, seed=0)
    found = {word.word for word in discover(posts, analyzer, top=_TOP)}
    print_table(
        ["Words removed", f"Back in the top {_TOP}"], [[len(words), len(found.intersection(words))]]
    )
