"""Trains a model from corpora and a lexicon."""

import json
import random
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

from seamorph import _core
from seamorph._files.corpora.sentence import Sentence
from seamorph._files.text.progress import Progress
from seamorph._languages import language
from seamorph._training import lexicon
from seamorph._training.recipe import Recipe
from seamorph._training.sections import with_section

_FOLDS = 8
NO_TAG = 255
# The tags that Universal Dependencies prescribes for token kinds that are rare in treebanks.
_UPOS_BY_KIND = {
    "url": "SYM",
    "email": "SYM",
    "mention": "PROPN",
    "emoji": "SYM",
    "symbol": "SYM",
    "laughter": "INTJ",
}


class Corpus(NamedTuple):
    """Labelled sentences, with their metadata and their role in training.

    Attributes:
        copies: Makes altered copies of a sentence. The segmenter trains on them, and so does the
            tagger if they have tags, but their words do not enter the lexicon.
        is_counted: Whether the corpus's words enter the lexicon. Model-labelled words must not.
        is_studied: Whether the segmenter trains on the corpus. If false, only the tagger does.
        for_tagger: The same sentences in the same order, segmented differently, for the tagger.
    """

    name: str
    sentences: Sequence[Sentence]
    licence: str = "not stated"
    copies: Callable[[Sentence, random.Random], Iterable[Sentence]] | None = None
    is_counted: bool = True
    is_studied: bool = True
    for_tagger: Sequence[Sentence] = ()

    def record(self) -> dict[str, object]:
        """Returns the corpus's metadata for the model's `about` section."""
        return {"name": self.name, "licence": self.licence, "sentences": len(self.sentences)}


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    """Yields a progress callback for the core, which shows a bar for each stage."""
    with ExitStack() as stack:
        bars: dict[str, Progress] = {}

        def report(stage: str, done: int, total: int) -> None:
            if stage not in bars:
                stack.close()
                bars[stage] = stack.enter_context(Progress(stage, total))
            bars[stage].set(min(done, total), total)

        yield report


def train(
    recipe: Recipe,
    corpora: Sequence[Corpus],
    entries: Iterable[lexicon.Entry] = (),
    about: Mapping[str, str] | None = None,
    names: Sequence[str] = (),
) -> bytes:
    """Train a model, and return the bytes of its file.

    Args:
        about: Extra metadata for the model's `about` section.
        names: Tags that must come first and in this order; the others follow by frequency.
    """
    counts = Counter(w.tag for c in corpora for s in c.sentences for w in s.words if w.tag)
    by_kind = _UPOS_BY_KIND if {"NOUN", "VERB"} <= counts.keys() else {}
    ranked = [tag for tag, _ in counts.most_common()]
    names = list(dict.fromkeys([*names, *ranked, *by_kind.values()]))
    tags = {name: index for index, name in enumerate(names)}

    with progress_bars() as report:
        model = _core.train(
            recipe,
            names,
            {kind: tags[tag] for kind, tag in by_kind.items()},
            _rows(recipe, corpora, tags),
            lexicon.rows(entries, tags),
            report,
        )
    record = [corpus.record() for corpus in corpora]
    return with_section(model, "about", json.dumps({"corpora": record, **(about or {})}).encode())


def _rows(
    recipe: Recipe, corpora: Sequence[Corpus], tags: Mapping[str, int]
) -> Iterator[tuple[object, ...]]:
    """Yields the tuples for `_core.train`. Adjacent sentences share words, so they share a fold."""
    rng, with_noise = random.Random(recipe.seed), language(recipe.lang).with_noise

    def row(sentence: Sentence, *, tagged: bool = True) -> tuple[object, ...]:
        words = [(a, b, tags[tag] if tag and tagged else NO_TAG) for a, b, tag in sentence.words]
        return sentence.text, words

    for number, corpus in enumerate(corpora):
        for index, sentence in enumerate(corpus.sentences):
            place = 0 if recipe.one_standard else number, index * _FOLDS // len(corpus.sentences)
            for copy in sentence, *(corpus.copies(sentence, rng) if corpus.copies else ()):
                noisy = with_noise(copy, recipe.elongated * corpus.is_studied, rng)
                is_counted = corpus.is_counted and copy is sentence
                yield *row(copy), *place, is_counted, corpus.is_studied and noisy is None
                if noisy:
                    yield *row(noisy, tagged=False), *place, False, True
            if corpus.for_tagger:
                yield *row(corpus.for_tagger[index]), *place, False, False
