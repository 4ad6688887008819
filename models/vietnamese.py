"""How the default Vietnamese model is trained."""

import re
from pathlib import Path

from lexicons.common import rows
from lexicons.vietnamese import fold, written_clauses
from models import recipes
from models.typed import ENGLISH, Typist
from seamorph import _core
from seamorph._corpus import Sentence, Word
from seamorph._io.reader import read_lines
from seamorph._training import sections, wfst
from seamorph._training.lexicon import Entry
from seamorph._training.recipe import AdaGrad, Recipe
from seamorph._training.trainer import Corpus, train

# Chosen by cross-validation, in which the words around a word (`context`) gained nothing. An epoch
# has each sentence 15 times, with its copies.
RECIPE = Recipe(
    "vi",
    max_grams=10_000,
    segmenter=AdaGrad(rate=0.1, epochs=1, dropout=0.0),
    unknown_cost=0.7,
    tagger=AdaGrad(rate=0.08, epochs=1, dropout=0.3),
    negligible_tag_weight=4,
)


def _with_proper_nouns(labelled: list[Sentence], entries: list[Entry]) -> list[Sentence]:
    """The treebank calls Việt Nam and other well-known places now NOUN and now PROPN."""
    names = {
        e.word for e in entries if {"standalone", "name"} <= set(e.traits) and "PROPN" in e.tags
    }

    def mended(form: str, word: Word) -> Word:
        is_name = word.tag == "NOUN" and form.istitle() and fold(form) in names
        return word._replace(tag="PROPN") if is_name else word

    return [
        Sentence(text, [mended(text[word.start : word.end], word) for word in words])
        for text, words in labelled
    ]


def material(corpora: Path) -> tuple[Corpus, list[Entry]]:
    """The treebank with its typed copies, and the lexicon with the uses of its words."""
    labelled, listed = recipes.sentences(corpora, "vi/vtb", "train", "dev"), recipes.lexicon("vi")
    labelled = _with_proper_nouns(labelled, listed)
    typist = Typist(listed, written_clauses(corpora), labelled)
    vtb = Corpus("UD Vietnamese-VTB", labelled, "CC BY-SA 4.0", copies=typist)
    cutter = recipes.first_cutter(RECIPE, [vtb], listed)
    return vtb, recipes.with_uses(corpora, cutter, [vtb], listed, fold=fold)


def syllable_model(corpora: Path) -> bytes:
    """The language model of syllables, as a file of its own."""

    def texts(folder: str, *parts: str) -> list[str]:
        return [sentence.text for sentence in recipes.sentences(corpora, folder, *parts)]

    # Much of Wikipedia is made from templates, whose sentences must count only once.
    paragraphs = read_lines(corpora / "vi/raw/wikipedia.txt.gz")
    wikipedia = dict.fromkeys(s for line in paragraphs for s in re.split(r"(?<=[.!?]) ", line))
    news = [*read_lines(corpora / "vi/ntrex/train.txt.gz"), *texts("vi/vtb", "train", "dev")]
    tables = sorted((recipes.ROOT / "lexicons/vi").glob("chat-*.txt"))
    chat = [line for path in tables for line, *_ in rows(path)]
    raw = (read_lines(corpora / f"vi/raw/{name}.txt.gz") for name in ("tatoeba", "everyday"))
    everyday = [*(line for lines in raw for line in lines), *texts("vi/talpco", "train"), *chat]
    words = [word for word, *_ in rows(corpora / "vi/wordlists/wiktionary.tsv.gz")]
    # Each text with its share of the mixture, chosen on held-out parts of them all, and the uses
    # from which its n-grams are kept. Two uses in Wikipedia would cost 3.5 MB and gain 0.2 points.
    return _core.estimate_ngrams(
        [
            (list(wikipedia), 0.45, 3),
            (news, 0.1, 1),
            (everyday, 0.27, 1),
            (chat, 0.13, 1),
            (words, 0.05, 1),
        ],
        ENGLISH,
    )


def build(corpora: Path) -> bytes:
    vtb, entries = material(corpora)
    model = train(RECIPE, [vtb], entries, {"lexicon": recipes.LEXICON.format("vi")})
    model = wfst.with_network(model, RECIPE, vtb.sentences, entries)
    return sections.with_sections(model, syllable_model(corpora), "ngrams.")
