"""Trains the default Thai segmenter and tagger, on corpora that follow one standard."""

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from recipes import compounds, shorthand, training
from recipes.corpora import raw_lines, sentences
from recipes.entities.labelled import Named
from recipes.entities.taught import Taught
from recipes.lexicon import magnitude
from recipes.sentences import segmented
from recipes.thai.chance import is_chance, overlaps
from recipes.thai.named import Names
from recipes.thai.nominals import Nominals
from recipes.thai.people import TITLED, Person, find_people
from recipes.thai.planting import Planter
from recipes.thai.relabel import relabel
from recipes.thai.sources import DICTIONARIES, LETTERS, read_sources
from recipes.thai.standard import Standard
from recipes.thai.treebank import Tree, read_trees
from seamorph import Analyzer
from seamorph._internals import (
    AdaGrad,
    Corpus,
    Entry,
    Recipe,
    Row,
    Sentence,
    train,
)

RECIPE = Recipe(
    "th",
    one_standard=True,
    elongated=0.15,
    # Keeping all 71,000 gains nothing on held-out text, and makes the model larger and slower.
    max_grams=30_000,
    segmenter=AdaGrad(rate=0.1, epochs=2),
    shrink=0.3,
    unknown_cost=2.0,
    tagger=AdaGrad(rate=0.1, epochs=4),
    negligible_tag_weight=4,
    two_pass=AdaGrad(epochs=5),
)
# For a model that only cuts. It sees no planted names, so unknown words get no extra cost.
QUICK = replace(
    RECIPE, segmenter=AdaGrad(epochs=4), unknown_cost=0, tagger=AdaGrad(epochs=0), two_pass=None
)
_FIRST = replace(RECIPE, segmenter=AdaGrad(rate=0.12, epochs=1))
_DERIVED = "with labels derived by rule"
_RAW_NAME = f"Raw text, model-labelled and {_DERIVED}"
# Longer strings are mostly several names, and would teach the model to join words.
_LONGEST_PLANTED = 12
_FEWEST_FOR_PLANTING = 5
# The model learns from every nth line of each raw text, which gives similar amounts of each.
_RAW_STEPS = {"everyday": 2, "social": 2, "news": 25}
# These raw texts give only examples of the judged words.
_SPECIAL = "law", "sentences", "technical"
# More of the teacher's stretches would make the tagger too large.
_MOST_TAUGHT = 10_000
# The raw text covers few domains, so the frequencies of the word lists keep this weight.
_SAY_OF_LISTS = 0.03


class Material(NamedTuple):
    """The standard, and the corpora as it cuts them."""

    standard: Standard
    corpora: list[Corpus]


def trees(corpora: Path, *parts: str) -> list[Tree]:
    """The sentences of some parts of TUD, with their arcs."""
    return [tree for part in parts for tree in read_trees(corpora / f"th/tud/{part}.conllu.gz")]


@cache
def material(corpora: Path, is_judged: bool = True) -> Material:
    """The material of the shipped model, or the same without the judged words."""
    wisesight, vistec = (sentences(corpora, f"th/{n}", "train") for n in ("wisesight", "vistec"))
    tud = trees(corpora, "train", "dev")
    judged_words = compounds.with_verdict(compounds.read("th") if is_judged else {}, compounds.WORD)
    standard = Standard(read_sources(corpora), judged_words, tud, [wisesight, vistec])
    # `tag` also takes words that are cut already, and those may follow TUD as it is published.
    published = [sentence for sentence, _ in tud]
    prose = [relabel(standard, *tree) for tree in tud]
    posts = [relabel(standard, post) for post in wisesight]
    tweets = [relabel(standard, _no_hashtags(post)) for post in vistec]
    relabelled = [
        Corpus(f"UD Thai-TUD, {_DERIVED}", prose, "CC BY-SA 4.0", for_tagger=published),
        Corpus(f"Wisesight-1000, {_DERIVED}", posts, "CC0"),
        Corpus(f"VISTEC-TP-TH-2021, {_DERIVED}", tweets, "CC BY-SA 3.0"),
    ]
    return Material(standard, relabelled)


def standard_test(corpora: Path) -> list[Sentence]:
    """TUD's test part, brought to the standard. The standard itself has not read it."""
    return [relabel(material(corpora).standard, *tree) for tree in trees(corpora, "test")]


def _no_hashtags(post: Sentence) -> Sentence:
    """VISTEC leaves a hashtag uncut, which would teach that any phrase may be a word."""
    text, words = post
    kept = [word for word in words if text[word.start] != "#" or word.end == word.start + 1]
    for start, end, _ in set(words) - set(kept):
        text = text[:start] + " " * (end - start) + text[end:]
    return Sentence(text, kept)


def lexicon(
    standard: Standard, entries: Iterable[Entry], rare: Sequence[str], seed: int
) -> list[Entry]:
    """The entries less their phrases, with rare names as candidates, and with what the standard
    says of each. Each name is hidden from most folds, so that it is mostly met as unknown."""
    sources, rng = standard.sources, random.Random(seed)
    by_word = {entry.word: entry for entry in entries}
    counted = {word for word, count in sources.blackboard.items() if count > 1}
    for word in sorted({*rare, *filter(LETTERS.fullmatch, counted)} - by_word.keys()):
        traits = "candidate", "only=" + ",".join(sorted(sources.lists(word)))
        by_word[word] = Entry(word, tags=tuple(sorted(sources.tags(word))), traits=traits)
    for word in rare:
        by_word[word] = by_word[word]._replace(hidden_from=rng.getrandbits(8) | rng.getrandbits(8))
    by_word = {e.word: e for e in compounds.with_judged(by_word.values(), standard.judged_words)}

    def with_standard(entry: Entry) -> Entry:
        word = entry.word
        is_compound = len(standard.parts(word)) > 1
        verdict = standard.is_word(word), is_compound, standard.is_ambiguous(word)
        traits = (
            f"blackboard={magnitude(sources.blackboard[word])}",
            f"votes={int(8 * standard.votes(word))}/{is_compound}",
            "standard={}/{}/{}".format(*verdict),
        )
        # A word that the corpora cut is not `simple`, so the fine cut may split it.
        own = (t for t in entry.traits if t != "simple" or not standard.is_ever_cut(word))
        return entry._replace(traits=(*own, *traits))

    kept = (w for w in by_word if not (standard.is_phrase(w) or is_chance(standard, w)))
    return [with_standard(by_word[word]) for word in kept]


def planter(standard: Standard, rare: Sequence[str]) -> Planter:
    sources = standard.sources
    words = [
        word
        for word, count in sorted(sources.national.items())
        if count >= _FEWEST_FOR_PLANTING and len(word) > 1 and LETTERS.fullmatch(word)
        if sources.lists(word) & DICTIONARIES and standard.is_word(word)
        if not is_chance(standard, word)
    ]
    words += sorted(standard.judged_words.keys() - words)
    return Planter(standard, [name for name in rare if len(name) <= _LONGEST_PLANTED], words)


def _model_labelled(
    corpora: Path, cutter: Analyzer, standard: Standard, plant: Planter, seed: int
) -> list[Sentence]:
    """Raw text as a first model cuts it, brought to the standard again where that model strayed."""
    raw = {name: segmented(cutter, raw_lines(corpora, "th", name)) for name in _RAW_STEPS}
    everything = [sentence for cut in raw.values() for sentence in cut]
    nominals, rng = Nominals(standard, everything), random.Random(seed)
    thinned = (sentence for name, step in _RAW_STEPS.items() for sentence in raw[name][::step])
    sample = (sentence for sentence in thinned if not TITLED.search(sentence.text))
    planted = [plant.copy(nominals.relabel(relabel(standard, s)), rng) for s in sample]
    special = (s for name in _SPECIAL for s in segmented(cutter, raw_lines(corpora, "th", name)))
    judged = compounds.Joiner(standard.judged_words).examples(chain(everything, special), rng)
    return [*planted, *nominals.examples(everything), *(relabel(standard, s) for s in judged)]


def _with_people(
    entries: Sequence[Entry], people: Sequence[Person], named: Counter[str], rng: random.Random
) -> list[Entry]:
    """The `named` ones are in the labelled sentences, and so are hidden from most folds."""
    by_word, uses = {entry.word: entry for entry in entries}, Counter[str]()
    for _, given, family, count in people:
        uses.update({given: count, family: count})
    for name in sorted(uses.keys() - by_word.keys()):
        by_word[name] = Entry(name, uses[name], ("PROPN",), traits=("person",))
    for name, count in sorted(named.items()):
        if name not in by_word or not by_word[name].known:
            hidden = rng.getrandbits(8) | rng.getrandbits(8)
            by_word[name] = Entry(name, count, ("PROPN",), traits=("person",), hidden_from=hidden)
    return list(by_word.values())


def _first_model(
    made: Material, listed: Iterable[Entry], rare: Sequence[str], seed: int
) -> tuple[Analyzer, list[Corpus], list[Entry]]:
    """A model of the labelled corpora alone, with those corpora and its lexicon."""
    plant = planter(made.standard, rare)
    labelled = [corpus._replace(copies=plant) for corpus in made.corpora]
    entries = lexicon(made.standard, listed, rare, seed)
    cutter = training.first_cutter(training.seeded(_FIRST, seed), labelled, entries)
    return cutter, labelled, entries


def build(
    corpora: Path,
    listed: Sequence[Entry],
    rare: Sequence[str],
    named: Sequence[Named],
    taught: Sequence[Taught],
    slang: Iterable[Row],
    seed: int,
) -> bytes:
    """A model that knows the lexicon `listed` and the names `rare`."""
    recipe, (standard, relabelled) = training.seeded(RECIPE, seed), material(corpora)
    plant, rng = planter(standard, rare), random.Random(seed)
    cutter, labelled, entries = _first_model(material(corpora), listed, rare, seed)
    # The labelled corpora have few judged words that are wrong in their context, so `cutter` trusts
    # them too much: สีน้ำ|เงิน. A model that does not know them segments the raw text instead.
    unbiased, *_ = _first_model(material(corpora, is_judged=False), listed, rare, seed)
    people = find_people(raw_lines(corpora, "th", "news"), standard.is_listed)
    raw = _model_labelled(corpora, unbiased, standard, plant, seed) + [p.sentence() for p in people]
    raw += overlaps(standard, {entry.word for entry in entries if entry.known}, rng)
    rng.shuffle(raw)
    names = Names(standard, cutter, named, taught[:_MOST_TAUGHT])
    entries = _with_people(entries, people, names.uses(), rng)
    # The tagger reads the treebank twice, so that the teacher's tags do not drown it.
    again = relabelled[0]._replace(name="The same again", is_counted=False, is_studied=False)
    named_corpora = names.corpora(corpora, rng)
    tagged = (sentence for corpus in (again, *named_corpora) for sentence in corpus.sentences)
    return train(
        recipe,
        [
            labelled[0],
            again,
            *labelled[1:],
            Corpus(_RAW_NAME, raw, "CC0, public domain and CC BY-SA", is_counted=False),
            *named_corpora,
            shorthand.corpus(slang, tagged, rng),
        ],
        training.with_uses(corpora, cutter, labelled, entries, _SAY_OF_LISTS),
        {"lexicon": training.LEXICON.format("th")},
    )
