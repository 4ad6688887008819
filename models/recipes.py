"""What the training of all models shares, and how the two non-commercial ones are trained."""

import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

from seamorph import Analyzer
from seamorph._corpus import Sentence, read_corpus
from seamorph._io.reader import read_lines
from seamorph._io.wordlist import read_table
from seamorph._training.lexicon import Entry, read_lexicon, with_words
from seamorph._training.recipe import AdaGrad, Recipe
from seamorph._training.trainer import Corpus, train

ROOT = Path(__file__).resolve().parents[1]
CORPORA = ROOT.parent / "shared" / "corpora"
LEXICON = "lexicons/{}/lexicon.tsv; NOTICE names its sources, which all allow commercial use"
# Search is tested on the passages of `th/raw/wikipedia`, so no model reads them.
RAW = {"th": ("everyday", "news", "social"), "vi": ("everyday", "tatoeba", "wikipedia")}
NON_COMMERCIAL = "CC BY-NC-SA 3.0: no commercial use"

BEST = Recipe(
    "th",
    open_rules=True,
    context=True,
    max_grams=1_200_000,
    segmenter=AdaGrad(rate=0.2, epochs=6, dropout=0.05),
    elongated=0.02,
)
ORCHID = Recipe(
    "th",
    open_rules=True,
    context=True,
    elongated=0.1,
    segmenter=AdaGrad(epochs=10),
    tagger=AdaGrad(epochs=10),
    two_pass=AdaGrad(epochs=5),
)


def sentences(corpora: Path, folder: str, *parts: str) -> list[Sentence]:
    """The sentences of some parts of a corpus, such as "th/tud", "train", "dev"."""
    paths = [next((corpora / folder).glob(f"{part}.*")) for part in parts]
    return [sentence for path in paths for sentence in read_corpus(path, folder[:2])]


@cache
def lexicon(lang: str) -> list[Entry]:
    """A language's lexicon; for Thai, with the forms of the social lexicon."""
    entries = read_lexicon(ROOT / "lexicons" / lang / "lexicon.tsv")
    social = ROOT / "lexicons" / lang / "social.tsv"
    forms = [fields[0] for _, fields in read_table(social)] if social.exists() else []
    return with_words(entries, dict.fromkeys(forms), trait="social")


def analyzer(model: bytes, method: str = "crf", **options: float) -> Analyzer:
    """An analyser for a model that is in no file yet."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model").write_bytes(model)
        return Analyzer(Path(folder, "model"), method, **options)  # type: ignore[arg-type]


def raw_lines(corpora: Path, lang: str, name: str) -> list[str]:
    """The distinct lines of a file of raw text."""
    return list(dict.fromkeys(read_lines(corpora / f"{lang}/raw/{name}.txt.gz")))


def first_cutter(recipe: Recipe, labelled: list[Corpus], entries: list[Entry]) -> Analyzer:
    """A model that only cuts, to read the raw text with before the final one is trained."""
    return analyzer(
        train(replace(recipe, tagger=AdaGrad(epochs=0), two_pass=None), labelled, entries)
    )


def with_uses(
    corpora: Path,
    cutter: Analyzer,
    labelled: list[Corpus],
    entries: list[Entry],
    share: float = 0,
    fold: Callable[[str], str] = str,
) -> list[Entry]:
    """The lexicon, with counts of the raw text as a trained model cuts it. Dictionaries list many
    phrases and fragments that are no words, and `wfst` and the fine cut go by these counts.

    Args:
        share: How much of its listed frequency a word keeps.
        fold: Gives a word the spelling that the lexicon has.
    """
    counts = Counter(
        text[a:b] for c in labelled for text, words in c.sentences for a, b, _ in words
    )
    for name in RAW[cutter.lang]:
        for line in raw_lines(corpora, cutter.lang, name):
            counts.update(cutter.segment(line))
    uses: Counter[str] = Counter()
    for word, count in counts.items():
        uses[fold(word)] += count
    # A word that was never found is unlikelier than any pair of words, yet likelier than none.
    return [e._replace(uses=uses[e.word] + share * e.frequency or 0.01) for e in entries]


def best(corpora: Path) -> bytes:
    corpus = Corpus("BEST (NECTEC)", sentences(corpora, "th/best", "train", "dev"), NON_COMMERCIAL)
    return train(BEST, [corpus], lexicon("th"), {"lexicon": LEXICON.format("th")})


def orchid(corpora: Path, recipe: Recipe = ORCHID) -> bytes:
    corpus = Corpus("ORCHID (NECTEC)", sentences(corpora, "th/orchid", "train"), NON_COMMERCIAL)
    return train(recipe, [corpus], lexicon("th"), {"lexicon": LEXICON.format("th")})
