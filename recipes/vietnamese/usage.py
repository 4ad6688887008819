"""Computes the Vietnamese table of words."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from recipes.usage import CHAT, Chain, Counts, chattiness_of
from seamorph import Analyzer
from seamorph._internals import is_syllable, read_lines


def build(corpora: Path, analyzer: Analyzer, messages: Sequence[str]) -> list[str]:
    """The rows of the table of words, which are syllables here. The model holds their bigrams."""

    def syllables(lines: Iterable[str]) -> Iterator[Chain]:
        for tokens in analyzer.analyze_batch(dict.fromkeys(lines)):
            words = (token.norm.lower() for token in tokens if token.kind == "word")
            yield [(syllable, "") for word in words for syllable in word.split()]

    wikipedia, *everyday = (
        list(read_lines(corpora / f"vi/raw/{name}.txt.gz"))
        for name in ("wikipedia", "tatoeba", "everyday")
    )
    counts = Counts()
    prose = counts.add(syllables(wikipedia), 1)
    spoken = counts.add(syllables([*everyday[0], *everyday[1], *messages]), CHAT)
    counts.keep(word for word, count in counts.words.items() if count >= 10 and is_syllable(word))
    return counts.word_rows(chattiness_of(counts.words, spoken, prose))
