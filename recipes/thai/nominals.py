"""Decides where the การ of a string such as ทางการ belongs, in text that has no arcs.

การ ends the word in ทางการ|จีน, and goes with the next word in ทาง|การ|แพทย์. Raw text tells the
two apart: แพทย์ often follows a free-standing การ, and จีน never does. These labels are derived by
rule.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from recipes.sentences import excerpt
from recipes.thai.standard import NOMINALISERS, Standard
from seamorph._internals import Sentence, Word

# A word that follows a free การ in less than this share of its uses does so by chance.
_CHANCE = 0.02
# Added to the count of a word, so that one use after การ proves nothing.
_SMOOTHING = 5
# The most examples for each string and following word, and the words of context on either side.
_EXAMPLES, _CONTEXT = 5, 3


class Nominals:
    """Collects counts from model-segmented sentences, and relabels the nominalisers in them."""

    def __init__(self, standard: Standard, sentences: Sequence[Sentence]) -> None:
        self._standard, self._is_word = standard, cache(standard.is_word)
        self._uses, self._free = Counter[str](), Counter[tuple[str, str]]()
        followed = Counter[tuple[str, str]]()
        for text, words in sentences:
            forms = [text[start:end] for start, end, _ in words]
            self._uses.update(forms)
            for before, word, after in zip(["", *forms], forms, forms[1:], strict=False):
                if word in NOMINALISERS:
                    self._free[word, after] += not (before and self._is_word(before + word))
                elif word.endswith(NOMINALISERS):
                    followed[word, after] += 1
        # How often each string is surely one word.
        self._sure = Counter[str]()
        for (word, after), count in followed.items():
            self._sure[word] += count * (self._pull(word, after) < _CHANCE)

    def _pull(self, string: str, after: str) -> float:
        """The share of the uses of `after` that follow the string's nominaliser standing free."""
        ending = _halves(string)[1]
        joined = self._uses[ending + after]
        return (self._free[ending, after] + joined) / (self._uses[after] + joined + _SMOOTHING)

    def _hold(self, string: str) -> float:
        """The share of the uses of the string's first half in which the string is one word."""
        sure = self._sure[string]
        return max(sure / (sure + self._uses[_halves(string)[0]] + 1), _CHANCE)

    def _doubtful(self, sentence: Sentence) -> Iterator[tuple[int, int, str]]:
        """Yields the first and last word index and the text of each ambiguous string."""
        text, words = sentence
        for last, (start, end, _) in enumerate(words[:-1]):
            if (word := text[start:end]) in NOMINALISERS:
                if last and self._is_word(string := text[words[last - 1].start : end]):
                    yield last - 1, last, string
            elif word.endswith(NOMINALISERS) and self._standard.is_ambiguous(word):
                yield last, last, word

    def relabel(self, sentence: Sentence) -> Sentence:
        """The sentence with each ambiguous nominaliser attached to its likelier side."""
        text, words = sentence[0], list(sentence[1])
        for first, last, string in reversed(list(self._doubtful(sentence))):
            (start, *_), (_, end, _), following = words[first], words[last], words[last + 1]
            after = text[end : following.end]
            pull, (head, ending) = self._pull(string, after), _halves(string)
            if first < last and pull < _CHANCE:
                words[first : last + 1] = [Word(start, end)]
            elif first == last and pull > self._hold(string):
                joint = start + len(head)
                rest = [Word(joint, end), following]
                rest = [Word(joint, following.end)] if self._is_word(ending + after) else rest
                words[last : last + 2] = [Word(start, joint), *rest]
        return Sentence(text, words)

    def examples(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """Yields short relabelled excerpts around each ambiguous string, a few per next word."""
        taken = Counter[str]()
        for sentence in sentences:
            text, words = sentence
            for first, last, _ in self._doubtful(sentence):
                pair = text[words[first].start : words[last + 1].end]
                taken[pair] += 1
                if taken[pair] <= _EXAMPLES:
                    yield self.relabel(excerpt(sentence, first, last, _CONTEXT))


def _halves(string: str) -> tuple[str, str]:
    ending = next(filter(string.endswith, NOMINALISERS))
    return string.removesuffix(ending), ending
