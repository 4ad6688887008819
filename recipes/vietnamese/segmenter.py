"""Trains the default Vietnamese segmenter and tagger, and the network of `wfst`."""

import random
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

from recipes import compounds, shorthand, training
from recipes.corpora import RAW, raw_lines, sentences
from recipes.entities.labelled import Name
from recipes.entities.taught import Taught
from recipes.vietnamese import negations
from recipes.vietnamese.lexicon import fold, written_clauses
from recipes.vietnamese.typed import Typist, as_typed
from seamorph._internals import (
    AdaGrad,
    Corpus,
    Entry,
    Recipe,
    Row,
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
    one_standard=True,
    max_grams=10_000,
    segmenter=AdaGrad(rate=0.1, epochs=1, dropout=0.0),
    unknown_cost=0.7,
    tagger=AdaGrad(rate=0.08, epochs=1, dropout=0.3),
    negligible_tag_weight=4,
)
# How often the copy of one of the teacher's sentences is in lower case.
_LOWER = 0.3
# Model-written: the words that open the name of a place, with a capital, and stay nouns.
_KINDS_OF_PLACE = "tp. tp tỉnh huyện xã quận phường cầu sông núi đảo hồ chợ chùa vịnh đường".split()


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
def _joiner() -> compounds.Joiner:
    """The judged words. Planting them is enough: excerpts of raw text gained nothing more."""
    words = compounds.with_verdict(compounds.read("vi"), compounds.WORD)
    return compounds.Joiner({fold(word): tag for word, tag in words.items()}, fold)


def _with_other_verdicts(entries: Iterable[Entry]) -> list[Entry]:
    """Marks the entries that were judged to be no words. Wiktionary lists many, and the planted
    words would otherwise teach the model to join those too."""
    judged = compounds.read("vi").items()
    traits = {
        fold(word): (f"judged={own.verdict}",)
        for word, own in judged
        if own.verdict != compounds.WORD
    }
    return [e._replace(traits=e.traits + traits.get(e.word, ())) for e in entries]


@cache
def material(corpora: Path, lexicon: Path, seed: int) -> tuple[Corpus, list[Entry]]:
    """The treebank with its typed copies, and the lexicon with the uses of its words."""
    listed = read_lexicon(lexicon)
    published = _with_proper_nouns(sentences(corpora, "vi/vtb", "train", "dev"), listed)
    labelled = list(map(_joiner().joined, published))
    listed = compounds.with_judged(_with_other_verdicts(listed), _joiner().words)
    typist = Typist(listed, written_clauses(corpora), labelled)
    vtb = Corpus(
        "UD Vietnamese-VTB, with model-labelled joins", labelled, "CC BY-SA 4.0", copies=typist
    )
    cutter = training.first_cutter(training.seeded(RECIPE, seed), [vtb], listed)
    return vtb, training.with_uses(corpora, cutter, [vtb], listed, fold=fold)


def _with_names(sentence: Sentence, names: Sequence[Name]) -> Sentence:
    """The sentence with the capitalised words of its people and places as proper nouns. The
    treebank calls many foreign names NOUN, and the teacher has learnt that."""
    text, named = sentence.text, [name for name in names if name.kind != "organization"]

    def mended(word: Word) -> Word:
        form = text[word.start : word.end]
        is_inside = any(name.start <= word.start < name.end for name in named)
        is_name = is_inside and form.istitle() and form.lower() not in _KINDS_OF_PLACE
        return word._replace(tag="PROPN") if is_name else word

    return Sentence(text, list(map(mended, sentence.words)))


def tagged(taught: Sequence[Taught]) -> Corpus:
    """The teacher tags better than this model but cuts worse, so only the tagger reads these."""

    def copies(sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
        words = [(sentence.text[start:end], tag) for start, end, tag in sentence.words]
        yield as_typed(
            [(word.lower(), tag) for word, tag in words] if rng.random() < _LOWER else words
        )

    lines = [_with_names(one.sentence(), one.likeliest_names()) for one in taught]
    lines = [_joiner().joined(line) for line in lines]
    name = "Raw text with model-labelled tags"
    return Corpus(
        name, lines, "CC BY-SA, CC BY and CC0", copies, is_counted=False, is_studied=False
    )


def build(
    corpora: Path, lexicon: Path, taught: Sequence[Taught], forms: Iterable[Row], seed: int
) -> bytes:
    (vtb, entries), recipe = material(corpora, lexicon, seed), training.seeded(RECIPE, seed)
    cutter, rng = training.first_cutter(recipe, [vtb], entries), random.Random(seed)
    lines = (line for name in RAW["vi"] for line in raw_lines(corpora, "vi", name))
    snippets = list(negations.snippets(cutter, entries, lines, rng))
    negated = Corpus("Raw text with labels derived by rule", snippets, "CC BY-SA", is_counted=False)
    of_teacher = tagged(taught)
    short = shorthand.corpus(forms, [*vtb.sentences, *of_teacher.sentences], rng)
    about = {"lexicon": training.LEXICON.format("vi")}
    return train(recipe, [vtb, negated, of_teacher, short], entries, about)


def with_network(model: bytes, corpora: Path, lexicon: Path, seed: int) -> bytes:
    vtb, entries = material(corpora, lexicon, seed)
    return wfst.with_network(model, training.seeded(RECIPE, seed), vtb.sentences, entries)
