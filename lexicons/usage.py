"""Computes the tables of words and strengths. `seamorph/_usage.py` describes them."""

import math
import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, product
from pathlib import Path

from lexicons.common import rows
from lexicons.treebank import Tree
from seamorph import Analyzer
from seamorph._core import is_syllable
from seamorph._corpus import Sentence
from seamorph._io.reader import read_lines
from seamorph._refine.refiner import UNKNOWN
from seamorph._usage import ANY, EDGE, stand_in

WORDS = "word; count; chattiness; TAG=count for each of its tags"
STRENGTHS = "word; NEXT=strength for each word that follows it, and * for all others"

# A word and its tag, as the tables call them. Thai white space is `EDGE` with no tag.
Chain = list[tuple[str, str]]
Pairs = Counter[tuple[str, str]]

# How many words of news one word of each other source counts as.
CHAT, TREEBANK = 4, 12
_ARC, _SYNONYM = 4, 2
_NATIONAL_SHARE = 0.03
_FEWEST_WORDS, _FEWEST_PAIRS = 3, 2
_LEAST_TAG_SHARE = 0.03
_DISCOUNT = 0.8
_THAI = re.compile("[ก-๛][ก-๛.]*")


def thai_word(form: str, kind: str) -> str:
    return stand_in(form, kind) if kind != "word" or _THAI.fullmatch(form) else UNKNOWN


def tagged(analyzer: Analyzer, lines: Iterable[str]) -> Iterator[Chain]:
    """Raw text, model-labelled. A line that is repeated counts once."""
    for line in dict.fromkeys(lines):
        yield [
            (EDGE, "") if t.kind == "space" else (thai_word(t.norm, t.kind), t.tag or "")
            for t in analyzer.analyze(line, spaces=True)
        ]


def labelled(analyzer: Analyzer, sentences: Iterable[Sentence]) -> Iterator[Chain]:
    """A treebank's sentences, with its own cuts and tags."""
    for text, words in sentences:
        chain, done = [], 0
        for start, end, tag in words:
            kind = next((token.kind for token in analyzer.analyze(text[start:end])), "word")
            chain += [(EDGE, "")] * (start > done) + [(thai_word(text[start:end], kind), tag or "")]
            done = end
        yield chain


class Counts:
    """The weighted counts of words, of their tags and of their pairs."""

    def __init__(self) -> None:
        self.words: Counter[str] = Counter()
        self.tags: Counter[tuple[str, str]] = Counter()
        self.pairs: Pairs = Counter()
        #: In how many places each pair was met, whatever their weight.
        self.places: Pairs = Counter()

    def add(self, chains: Iterable[Chain], weight: int) -> Counter[str]:
        """Counts a source, and returns its own counts of words."""
        tags: Counter[tuple[str, str]] = Counter()
        pairs: Pairs = Counter()
        for chain in chains:
            tags.update([*chain, (EDGE, "")])
            pairs.update(pairwise([EDGE, *(word for word, _ in chain), EDGE]))
        words: Counter[str] = Counter()
        for (word, tag), count in tags.items():
            words[word] += count
            self.words[word] += weight * count
            self.tags[word, tag] += weight * count
        self.add_pairs(pairs, weight)
        return words

    def add_pairs(self, pairs: Pairs, weight: int) -> None:
        self.places.update(pairs)
        self.pairs.update({pair: weight * count for pair, count in pairs.items()})

    def keep(self, words: Iterable[str]) -> None:
        """Forgets all other words, once their tags have gone to `UNKNOWN`."""
        kept = {UNKNOWN, *words}
        for (word, tag), count in list(self.tags.items()):
            if word not in kept:
                self.tags[UNKNOWN, tag] += count
        self.words = Counter({word: n for word, n in self.words.items() if word in kept})

    def word_rows(self, chattiness: Mapping[str, float]) -> list[str]:
        tags: dict[str, list[str]] = defaultdict(list)
        for (word, tag), count in self.tags.most_common():
            if tag and (count >= _LEAST_TAG_SHARE * self.words[word] or not tags[word]):
                tags[word].append(f"{tag}={count}")
        return [
            "\t".join([word, str(count), f"{chattiness.get(word, 0):.1f}", *tags[word]])
            for word, count in sorted(self.words.items())
        ]

    def strength_rows(self, fewest: int) -> list[str]:
        """Absolute discounting: what each pair gives up, the unlisted followers of a word share."""
        total, followers = self.words.total(), defaultdict(list)
        uses: Counter[str] = Counter()
        for (word, following), count in sorted(self.pairs.items()):
            uses[word] += count
            if count >= fewest and word in self.words and following in self.words:
                kept = count * (1 - _DISCOUNT / self.places[word, following])
                followers[word].append((following, kept))
        lines = []
        for word, pairs in followers.items():
            rest = 1 - sum(count for _, count in pairs) / uses[word]
            strengths = [
                (following, math.log(count * total / uses[word] / self.words[following] + rest))
                for following, count in pairs
            ]
            cells = [f"{w}={s:.1f}" for w, s in strengths if s > math.log(rest) + 0.3]
            lines += ["\t".join([word, f"{ANY}={math.log(rest):.1f}", *cells])] * bool(cells)
        return lines


def thai(
    corpora: Path,
    analyzer: Analyzer,
    sources: Sequence[Sequence[Chain]],
    trees: Iterable[tuple[Tree, Sentence]],
    slang: Mapping[str, tuple[str, str]],
) -> tuple[list[str], list[str]]:
    """The rows of both tables, from the chains of news, chat, everyday sentences and the treebank.
    `trees` has each sentence of the treebank as it is published, and as the standard cuts it."""

    def standard(word: str) -> str:
        # A form that is also a word is no evidence for either reading.
        meant, use = slang.get(word, (word, "always"))
        return meant if use == "always" else UNKNOWN

    news, chat, everyday, treebank = sources
    counts = Counts()
    prose = counts.add(news, 1) + counts.add(everyday, CHAT) + counts.add(treebank, TREEBANK)
    counts.add(([(standard(word), tag) for word, tag in chain] for chain in chat), CHAT)
    posts = Counter(word for chain in chat for word, _ in chain)
    for word, count, *_ in rows(corpora / "th/wordlists/freq-national-corpus.txt.gz"):
        if _THAI.fullmatch(word) and analyzer.segment(word) == [word] and analyzer._knows(word):
            counts.words[word] += round(int(count) * _NATIONAL_SHARE)
    # An unlisted string must be frequent to count, or every slip would vouch for itself.
    counts.keep(
        word
        for word, count in counts.words.items()
        if (count >= _FEWEST_WORDS and analyzer._knows(word)) or prose[word] + posts[word] >= 5
        if count and slang.get(word, ("", ""))[1] != "always"
    )
    arcs = Counter(arc for both in trees for arc in _arcs(*both))
    counts.add_pairs(arcs, _ARC)
    counts.add_pairs(_by_synonyms(arcs, corpora / "th/wordlists/wordnet.tsv.gz"), _SYNONYM)
    chattiness = _chattiness(counts.words, posts, prose)
    return counts.word_rows(chattiness), counts.strength_rows(_FEWEST_PAIRS)


def _arcs(tree: Tree, relabelled: Sentence) -> Iterator[tuple[str, str]]:
    """Each head with a dependent near it, in the order of the text. Neighbours count already."""
    (published, heads), (text, words) = tree, relabelled
    starts = [word.start for word in words]
    places = [bisect(starts, word.start) - 1 for word in published.words]
    for place, head in zip(places, heads, strict=True):
        if head >= 0 and 1 < abs(places[head] - place) <= 3:
            first, last = (words[at] for at in sorted([place, places[head]]))
            yield text[first.start : first.end], text[last.start : last.end]


def _by_synonyms(arcs: Pairs, wordnet: Path) -> Pairs:
    """A word depends on the synonyms of its heads too. A word of many senses has none for sure."""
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


def vietnamese(corpora: Path, analyzer: Analyzer) -> list[str]:
    """The rows of the table of words, which are syllables here. Their pairs are in the model."""

    def syllables(lines: Iterable[str]) -> Iterator[Chain]:
        for tokens in analyzer.analyze_batch(dict.fromkeys(lines)):
            words = (token.norm.lower() for token in tokens if token.kind == "word")
            yield [(syllable, "") for word in words for syllable in word.split()]

    wikipedia, *everyday = (
        list(read_lines(corpora / f"vi/raw/{name}.txt.gz"))
        for name in ("wikipedia", "tatoeba", "everyday")
    )
    written = sorted(Path(__file__).parent.glob("vi/chat-*.txt"))
    messages = [line for path in written for line, *_ in rows(path)]
    counts = Counts()
    prose = counts.add(syllables(wikipedia), 1)
    spoken = counts.add(syllables([*everyday[0], *everyday[1], *messages]), CHAT)
    counts.keep(word for word, count in counts.words.items() if count >= 10 and is_syllable(word))
    return counts.word_rows(_chattiness(counts.words, spoken, prose))


def _chattiness(words: Iterable[str], chat: Counter[str], prose: Counter[str]) -> dict[str, float]:
    scale = chat.total() / prose.total()
    return {
        word: math.log((chat[word] + 0.5) / (prose[word] * scale + 0.5))
        for word in words
        if not word.startswith("<")
    }
