"""Fine-tunes a model on corrected sentences. `src/train/teaching.rs` describes the algorithm."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from seamorph import _core
from seamorph._errors import InputError
from seamorph._files.corpora.sentence import Sentence
from seamorph._training.sections import with_section, with_sections
from seamorph._training.trainer import NO_TAG, Corpus, progress_bars

# Teaching is repeated, since a round changes which words are known and may reveal new mistakes.
_MOST_ROUNDS = 3
# The model section for words that are kept whole like user words, and their maximum length.
_WHOLE, _LONGEST = "lexicon.whole", 100


class Taught(NamedTuple):
    """The bytes of the new model, and the sentences that it still segments or tags wrongly."""

    data: bytes
    missed: list[Sentence]


def teach(model: _core.Model, corpora: Sequence[Corpus], seed: int) -> Taught:
    """Teaches a model the corpora's segmentation and tags, and keeps its other abilities."""
    sentences = [sentence for corpus in corpora for sentence in corpus.sentences]
    numbers = {tag: number for number, tag in enumerate(model.tags)}
    if others := sorted({w.tag for s in sentences for w in s.words if w.tag} - numbers.keys()):
        own = f"has only the tags {' '.join(numbers)}" if numbers else "has no tags"
        raise InputError(f"the model {own}, so it cannot learn {', '.join(others[:5])}")
    rows = [
        (text, [(a, b, numbers[tag] if tag else NO_TAG) for a, b, tag in words], 0, 0, False, True)
        for text, words in sentences
    ]
    tagged = [row for row, s in zip(rows, sentences, strict=True) if any(w.tag for w in s.words)]
    data, engine = model.data, _engine(model.data)
    with progress_bars() as report:
        for turn in range(_MOST_ROUNDS):
            for is_tags, lessons in (False, rows), (True, tagged):
                if lessons:
                    changed = _core.teach(engine, lessons, is_tags, (seed + turn) % 2**64, report)
                    engine = _engine(data := with_sections(data, changed, ""))
            if not turn and (whole := _unjoined(engine, sentences)):
                listed = sorted({*whole, *model.section(_WHOLE).decode().splitlines()})
                engine = _engine(data := with_section(data, _WHOLE, "\n".join(listed).encode()))
            missed = [sentence for sentence in sentences if not _is_as_taught(engine, sentence)]
            if not missed:
                break
    about = json.loads(model.section("about") or "{}")
    about["corpora"] = [*about.get("corpora", []), *(corpus.record() for corpus in corpora)]
    return Taught(with_section(data, "about", json.dumps(about).encode()), missed)


def _engine(data: bytes) -> _core.Analyzer:
    return _core.Analyzer(_core.Model(data), "crf", [])


def _unjoined(engine: _core.Analyzer, sentences: Sequence[Sentence]) -> set[str]:
    """Returns the labelled words that the writing rules split, such as ต่างๆ and iPhone 15.

    A string that the sentences themselves split elsewhere is left out.
    """
    cut = {
        text[start:end]
        for text, words in sentences
        for starts in [{token.start for token in engine.analyze(text, False, False)}]
        for start, end, _ in words
        if end - start <= _LONGEST and not starts.isdisjoint(range(start + 1, end))
    }
    parted = {
        text[first.start : last.end]
        for text, words in sentences
        for n, first in enumerate(words)
        for last in words[n + 1 : n + 5]
    }
    return cut - parted


def _is_as_taught(engine: _core.Analyzer, sentence: Sentence) -> bool:
    tokens = engine.analyze(sentence.text, False, False)
    return len(tokens) == len(sentence.words) and all(
        (token.start, token.end) == (start, end) and tag in (None, token.tag)
        for token, (start, end, tag) in zip(tokens, sentence.words, strict=True)
    )
