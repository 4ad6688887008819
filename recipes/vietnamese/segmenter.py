"""Trains the default Vietnamese segmenter and tagger, and the network of `wfst`."""

from functools import cache
from pathlib import Path

from recipes import training
from recipes.corpora import sentences
from recipes.vietnamese.lexicon import fold, written_clauses
from recipes.vietnamese.typed import Typist
from seamorph._internals import (
    AdaGrad,
    Corpus,
    Entry,
    Recipe,
    Sentence,
    Word,
    read_lexicon,
    train,
    wfst,
)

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


@cache
def material(corpora: Path, lexicon: Path, seed: int) -> tuple[Corpus, list[Entry]]:
    """The treebank with its typed copies, and the lexicon with the uses of its words."""
    labelled, listed = sentences(corpora, "vi/vtb", "train", "dev"), read_lexicon(lexicon)
    labelled = _with_proper_nouns(labelled, listed)
    typist = Typist(listed, written_clauses(corpora), labelled)
    vtb = Corpus("UD Vietnamese-VTB", labelled, "CC BY-SA 4.0", copies=typist)
    cutter = training.first_cutter(training.seeded(RECIPE, seed), [vtb], listed)
    return vtb, training.with_uses(corpora, cutter, [vtb], listed, fold=fold)


def build(corpora: Path, lexicon: Path, seed: int) -> bytes:
    vtb, entries = material(corpora, lexicon, seed)
    about = {"lexicon": training.LEXICON.format("vi")}
    return train(training.seeded(RECIPE, seed), [vtb], entries, about)


def with_network(model: bytes, corpora: Path, lexicon: Path, seed: int) -> bytes:
    vtb, entries = material(corpora, lexicon, seed)
    return wfst.with_network(model, training.seeded(RECIPE, seed), vtb.sentences, entries)
