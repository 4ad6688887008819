"""Pads a tiny corpus with model-labelled sequences of words from the shipped lexicon.

A few sentences cannot show which listed strings are words, so a model trained on them alone leaves
most text unsegmented.
"""

import random
from collections.abc import Sequence

from seamorph._analyzer import Analyzer
from seamorph._files.corpora.sentence import Sentence, build_sentence
from seamorph._languages import language
from seamorph._training.lexicon import Entry

# A corpus with at least this many words needs no padding.
_ENOUGH = 1000
_WORDS_IN_A_ROW = 10
# The share of entries that are drawn uniformly, so that rare listed phrases occur too.
_EVEN = 0.25


def padding(
    lang: str, sentences: Sequence[Sentence], entries: Sequence[Entry], seed: int
) -> list[Sentence]:
    """Returns artificial sentences of random entries, one entry for each word the corpus lacks.

    The default model segments each entry.
    """
    lacking = _ENOUGH - sum(len(sentence.words) for sentence in sentences)
    if lacking <= 0:
        return []
    even = _EVEN / (1 - _EVEN) * sum(entry.frequency for entry in entries) / len(entries)
    drawn = random.Random(seed).choices(entries, [e.frequency + even for e in entries], k=lacking)
    cut = Analyzer(lang).segment_batch(entry.word for entry in drawn)
    rows = (cut[at : at + _WORDS_IN_A_ROW] for at in range(0, lacking, _WORDS_IN_A_ROW))
    is_spaced = bool(language(lang).gap)
    return [build_sentence([(w, None) for words in row for w in words], is_spaced) for row in rows]
