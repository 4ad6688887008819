"""Computes the Thai tables of words and strengths."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path

from recipes.corpora import rows
from recipes.thai.treebank import Tree
from recipes.usage import CHAT, Chain, Counts, Pairs, chattiness_of
from seamorph import Analyzer
from seamorph._internals import EDGE, UNKNOWN, Sentence, knows, stand_in

# How many words of news one word of the treebank counts as.
TREEBANK = 12
_ARC, _SYNONYM = 4, 2
_NATIONAL_SHARE = 0.03
_FEWEST_WORDS, _FEWEST_PAIRS = 3, 2
_THAI = re.compile("[ก-๛][ก-๛.]*")


def thai_word(form: str, kind: str) -> str:
    return stand_in(form, kind) if kind != "word" or _THAI.fullmatch(form) else UNKNOWN


def tagged(analyzer: Analyzer, lines: Iterable[str]) -> Iterator[Chain]:
    """Yields each distinct line of raw text as the model segments and tags it."""
    for line in dict.fromkeys(lines):
        yield [
            (EDGE, "") if t.kind == "space" else (thai_word(t.norm, t.kind), t.tag or "")
            for t in analyzer.analyze(line, spaces=True)
        ]


def labelled(analyzer: Analyzer, sentences: Iterable[Sentence]) -> Iterator[Chain]:
    """Yields a treebank's sentences, with its own segmentation and tags."""
    for text, words in sentences:
        chain, done = [], 0
        for start, end, tag in words:
            kind = next((token.kind for token in analyzer.analyze(text[start:end])), "word")
            chain += [(EDGE, "")] * (start > done) + [(thai_word(text[start:end], kind), tag or "")]
            done = end
        yield chain


def build(
    corpora: Path,
    analyzer: Analyzer,
    sources: Sequence[Sequence[Chain]],
    trees: Iterable[tuple[Tree, Sentence]],
    slang: Mapping[str, tuple[str, str]],
) -> tuple[list[str], list[str]]:
    """The rows of both tables, from the chains of news, chat, everyday sentences and the treebank.
    `trees` has each sentence of the treebank as published, and as relabelled to the standard."""

    def standard(word: str) -> str:
        # A slang form that is also a real word is ambiguous, so it counts as neither word.
        meant, use = slang.get(word, (word, "always"))
        return meant if use == "always" else UNKNOWN

    news, chat, everyday, treebank = sources
    counts = Counts()
    prose = counts.add(news, 1) + counts.add(everyday, CHAT) + counts.add(treebank, TREEBANK)
    counts.add(([(standard(word), tag) for word, tag in chain] for chain in chat), CHAT)
    posts = Counter(word for chain in chat for word, _ in chain)
    for word, count, *_ in rows(corpora / "th/wordlists/freq-national-corpus.txt.gz"):
        if _THAI.fullmatch(word) and analyzer.segment(word) == [word] and knows(analyzer, word):
            counts.words[word] += round(int(count) * _NATIONAL_SHARE)
    # An unlisted string must be frequent to count, or misspellings would enter the table.
    counts.keep(
        word
        for word, count in counts.words.items()
        if (count >= _FEWEST_WORDS and knows(analyzer, word)) or prose[word] + posts[word] >= 5
        if count and slang.get(word, ("", ""))[1] != "always"
    )
    arcs = Counter(arc for both in trees for arc in _arcs(*both))
    counts.add_pairs(arcs, _ARC)
    counts.add_pairs(_by_synonyms(arcs, corpora / "th/wordlists/wordnet.tsv.gz"), _SYNONYM)
    chattiness = chattiness_of(counts.words, posts, prose)
    return counts.word_rows(chattiness), counts.strength_rows(_FEWEST_PAIRS)


def _arcs(tree: Tree, relabelled: Sentence) -> Iterator[tuple[str, str]]:
    """Yields each head and dependent that are two or three words apart, in text order. Adjacent
    words are already counted as bigrams."""
    (published, heads), (text, words) = tree, relabelled
    starts = [word.start for word in words]
    places = [bisect(starts, word.start) - 1 for word in published.words]
    for place, head in zip(places, heads, strict=True):
        if head >= 0 and 1 < abs(places[head] - place) <= 3:
            first, last = (words[at] for at in sorted([place, places[head]]))
            yield text[first.start : first.end], text[last.start : last.end]


def _by_synonyms(arcs: Pairs, wordnet: Path) -> Pairs:
    """The pairs made by replacing either word of an arc with a synonym. A word with more than two
    senses is skipped, since its synonyms are unreliable."""
    members, senses = defaultdict(list), defaultdict(list)
    for word, synset, *_ in rows(wordnet):
        members[synset].append(word)
        senses[word].append(synset)

    def synonyms(word: str) -> list[str]:
        is_plain = len(senses[word]) <= 2
        return [other for s in senses[word] for other in members[s] if is_plain and other != word]

    pairs = (
        pair
        for first, last in arcs
        for pair in (*product(synonyms(first), [last]), *product([first], synonyms(last)))
    )
    return Counter(dict.fromkeys(pairs, 1))
