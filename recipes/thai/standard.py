"""The project's standard of what a Thai word is. `docs/guide.md` states it for users.

A string that spells several words is one word if it is judged so by its meaning, or if a
dictionary lists it and most sources keep it whole. The weights and limits below were tuned on the
dev splits of the corpora, by plain faults and word F1 together.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from recipes.thai.sources import DICTIONARIES, LETTERS, MOST_PARTS, Sources
from recipes.thai.treebank import Heads, Tree
from seamorph._internals import Sentence, core

NOMINALISERS = ("การ", "ความ")
FUNCTION_TAGS = frozenset({"ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"})
_PREDICATE_TAGS = frozenset({"VERB", "ADJ", "ADV", "AUX"})

# The weights of the votes: of ICU's list and the national corpus, which were made by machine, of
# the Blackboard Treebank, and of each labelled corpus.
_ICU, _NATIONAL, _BLACKBOARD, _LABELLED = 0.5, 1.0, 2.0, 2.0
# A labelled corpus votes fully for a string if it keeps this share of its uses whole.
_MOSTLY = 2 / 3
# The Blackboard Treebank votes fully for a string if it has this share of the count that other text
# predicts. Its vote has half its weight when the predicted count is `_BLACKBOARD_HALF_SAY`.
_BLACKBOARD_SHARE, _BLACKBOARD_HALF_SAY = 0.3, 4
_LABELLED_HALF_SAY = 0.7
# With this share of the votes, การ or ความ with its verb is lexicalised, as in ความรู้.
_GROWN_TOGETHER = 0.69
_FEWEST_IN_NATIONAL, _FEWEST_IN_BLACKBOARD = 5, 2
# A string is ambiguous if the treebank's arcs show separate words in this share of its uses.
_OFTEN_APART = 0.2
# A loanword may spell short words by chance, so a split into words of at most `_SHORT` letters is
# trusted only if they are this frequent in the national corpus, or a corpus has that split.
_SHORT, _VERY_COMMON = 2, 5000
# The cost of each word of a phrase, added to its negative log-probability.
_WORD_COST = 2.0


class Standard:
    """Decides which strings are words, from the verdicts on their meaning, the sources, a treebank,
    and corpora without dependency arcs."""

    def __init__(
        self,
        sources: Sources,
        judged_words: Mapping[str, str | None],
        trees: Sequence[Tree],
        others: Sequence[Sequence[Sentence]],
    ) -> None:
        self.sources, self.judged_words = sources, judged_words
        self._tags: dict[str, Counter[str]] = defaultdict(Counter)
        self._apart: Counter[str] = Counter()
        self._cuts: set[tuple[str, ...]] = set()
        # For each corpus, how often it has a string as one word and as several.
        self._uses = [
            self._count(trees),
            *(self._count([(sentence, []) for sentence in corpus]) for corpus in others),
        ]
        self.votes = cache(self._votes)
        self.parts = cache(self._parts)

    def _count(self, trees: Sequence[Tree]) -> tuple[Counter[str], Counter[str]]:
        whole, split = Counter[str](), Counter[str]()
        for sentence, heads in trees:
            forms = [sentence.text[start:end] for start, end, _ in sentence.words]
            whole.update(forms)
            for first, word in enumerate(sentence.words):
                self._tags[forms[first]].update(filter(None, [word.tag]))
                for last, string in runs(sentence, first):
                    self._cuts.add(tuple(forms[first : last + 1]))
                    is_apart = heads and stands_apart(sentence, heads, first, last)
                    (self._apart if is_apart else split)[string] += 1
        return whole, split

    def _votes(self, string: str) -> float:
        """The weighted share of the votes for keeping a string whole. A corpus in which the string
        is rare has little weight."""
        sources = self.sources
        votes: list[tuple[float, float]] = [
            (_ICU, "icu" in sources.lists(string)),
            (_NATIONAL, sources.national[string] >= _FEWEST_IN_NATIONAL),
        ]
        if expected := sources.expected_in_blackboard(string):
            found = sources.blackboard[string]
            share = min(found / expected / _BLACKBOARD_SHARE, 1)
            say = _say(expected, _BLACKBOARD_HALF_SAY) if share < 1 else _say(found, 1)
            votes.append((_BLACKBOARD * say, math.sqrt(share)))
        for whole, split in self._uses:
            if uses := whole[string] + split[string]:
                share = min(whole[string] / uses / _MOSTLY, 1)
                votes.append((_LABELLED * _say(uses, _LABELLED_HALF_SAY), share))
        return sum(weight * share for weight, share in votes) / sum(weight for weight, _ in votes)

    def is_listed(self, string: str) -> bool:
        """Whether a string is in a dictionary, or in a looser list and the Blackboard Treebank."""
        sources, lists = self.sources, self.sources.lists(string)
        is_loosely_listed = (
            bool(lists & {"volubilis", "wordnet"})
            or sources.national[string] >= _FEWEST_IN_NATIONAL
        )
        is_borne_out = sources.blackboard[string] >= _FEWEST_IN_BLACKBOARD
        return bool(lists & DICTIONARIES) or (is_loosely_listed and is_borne_out)

    def is_word(self, string: str) -> bool:
        """Whether a string is joined where a corpus has it as several words."""
        if string in self.judged_words:
            return True
        if not self.is_listed(string) or self._nominaliser(string):
            return False
        # ฯ marks a shortened word. Only the treebank splits it off.
        return self.votes(string) >= 1 / 2 or string.endswith("ฯ")

    def is_phrase(self, string: str) -> bool:
        """Whether a string is split into its `parts` where a corpus has it as one word."""
        may_be_word = self.is_ambiguous(string) and not self._nominaliser(string)
        return len(self.parts(string)) > 1 and not may_be_word

    def is_ambiguous(self, string: str) -> bool:
        """Whether context often makes a string two words, as ทาง|การ is before a verb."""
        whole, split = self._uses[0]
        apart = self._apart[string]
        is_often_apart = apart >= _OFTEN_APART * (apart + whole[string] + split[string]) > 0
        return is_often_apart and not self.is_function_word(string)

    def is_ever_cut(self, string: str) -> bool:
        """Whether the labelled corpora, as published, split a string more than once."""
        return self._apart[string] + sum(split[string] for _, split in self._uses) > 1

    def is_function_word(self, string: str) -> bool:
        """Whether the treebank usually tags a string as a function word or adverb, as เกี่ยวกับ.

        Arcs cannot show whether such a string is one word or two, since its last part depends on
        the next word either way.
        """
        return self.usual_tag(string) in {*FUNCTION_TAGS, "ADV"}

    def tags(self, word: str) -> Counter[str]:
        """How often the treebank gives a word each tag."""
        return self._tags.get(word, Counter())

    def usual_tag(self, word: str) -> str | None:
        return next((tag for tag, _ in self.tags(word).most_common(1)), None)

    def _nominaliser(self, string: str) -> str | None:
        """The การ or ความ that starts a string before a verb, unless the two are lexicalised."""
        if self.sources.blackboard[string] and self.votes(string) >= _GROWN_TOGETHER:
            return None
        for prefix in filter(string.startswith, NOMINALISERS):
            tags = self.tags(rest := string.removeprefix(prefix))
            is_often_verb = 4 * sum(tags[tag] for tag in _PREDICATE_TAGS) >= tags.total() > 0
            if is_often_verb or self.sources.tags(rest) & _PREDICATE_TAGS:
                return prefix
        return None

    def _parts(self, string: str) -> tuple[str, ...]:
        """The likeliest common words that a string is made of, unless it is a word itself."""
        if not LETTERS.fullmatch(string) or self.is_word(string):
            return (string,)
        if prefix := self._nominaliser(string):
            return prefix, *self.parts(string.removeprefix(prefix))
        national, total = self.sources.national, self.sources.national_size
        # Viterbi search. For each offset that common words reach: the least cost, and its words.
        best: dict[int, tuple[float, tuple[str, ...]]] = {0: (0.0, ())}
        for _, end in core.clusters(string):
            splits = [
                (cost + math.log(total / national[part]) + _WORD_COST, (*parts, part))
                for start, (cost, parts) in best.items()
                if (part := string[start:end]) != string and part in self.sources.common
                if len(self.parts(part)) == 1
            ]
            if splits:
                best[end] = min(splits)
        parts = best[len(string)][1] if len(string) in best else (string,)
        is_no_chance = parts in self._cuts or all(
            len(part) > _SHORT or national[part] >= _VERY_COMMON for part in parts
        )
        return parts if is_no_chance else (string,)


def _say(uses: float, half: float) -> float:
    return uses / (uses + half)


def runs(sentence: Sentence, first: int) -> Iterator[tuple[int, str]]:
    """Yields each run of two or more adjacent Thai words that starts at the index `first`, as the
    index of its last word and its text."""
    text, words = sentence
    for last in range(first + 1, min(first + MOST_PARTS, len(words))):
        string = text[words[first].start : words[last].end]
        if LETTERS.fullmatch(string.removesuffix("ฯ")):
            yield last, string


def stands_apart(sentence: Sentence, heads: Heads, first: int, last: int) -> bool:
    """Whether dependency arcs attach the first or last word of a run to the rest of the sentence,
    so that the run is not one word. Examples are ทาง|การ|แพทย์, คน|ใน|บ้าน and คน|ที่|มา."""
    text, words = sentence
    if text[words[last].start : words[last].end] in NOMINALISERS:
        return last in heads[last + 1 :]
    opens_clause = text[words[first].start : words[first].end] == "ที่" and words[first].tag != "NOUN"
    return opens_clause or (words[last].tag in FUNCTION_TAGS and heads[last] > last)
