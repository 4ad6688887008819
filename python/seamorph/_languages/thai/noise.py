"""Elongates words of clean Thai sentences, so that a model learns what elongation looks like."""

import random

from seamorph._files.corpora.sentence import Sentence, Word

# How many posts of Haruechaiyasak and Kongthon's corpus repeat a letter 1 to 5 times, and more.
REPEAT_COUNTS = {1: 39_986, 2: 27_315, 3: 18_069, 4: 9_820, 5: 5_270, 6: 14_560}
_STRETCHED_INSIDE = 0.3


def repeat_length(rng: random.Random) -> int:
    """Draws a number of extra letters from the distribution in `REPEAT_COUNTS`."""
    return rng.choices(list(REPEAT_COUNTS), list(REPEAT_COUNTS.values()))[0]


def elongate(sentence: Sentence, rng: random.Random) -> Sentence | None:
    """The sentence with one word elongated, or None if no word ends in a consonant."""
    text = sentence.text
    words = [w for w in sentence.words if w.end - w.start > 1 and "ก" <= text[w.end - 1] <= "ฮ"]
    if not words:
        return None
    word = rng.choice(words)
    place, extra = word.end, repeat_length(rng)
    vowels = [index + 1 for index in range(word.start + 1, word.end - 1) if text[index] in "อวย"]
    vowels = [index for index in vowels if "ก" <= text[index] <= "ฮ" or text[index] == "ะ"]
    if vowels and extra > 1 and rng.random() < _STRETCHED_INSIDE:
        place = vowels[-1]

    def moved(offset: int) -> int:
        return offset + extra if offset >= place else offset

    return Sentence(
        text[:place] + text[place - 1] * extra + text[place:],
        [Word(moved(start), moved(end), tag) for start, end, tag in sentence.words],
    )
