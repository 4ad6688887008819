"""Computes the preferences and the tag matrix of `refine`. `docs/methods.md` describes them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from recipes.usage import Chain
from seamorph._internals import ANY, START, STOP

PREFERENCES = "ambiguous string; preferred cut; words on its left; words on its right"
MATRIX = "tag; next tag; count; for a flag, the tags one of which must stand before the pair"

_FEWEST, _FEWEST_IN_CONTEXT = 20, 15
_SURE = 0.97
# A tag bigram below `_FORBIDDEN` times its chance frequency is forbidden, except after a tag that
# raises it to `_LIFTED` times. Such tags make up its flag.
_FORBIDDEN, _LIFTED = 0.2, 0.6

Source = tuple[Sequence[Chain], int]
Cut = tuple[str, ...]


def preferences(sources: Iterable[Source], knows: Callable[[str], bool]) -> list[str]:
    """The rows of the table of preferred segmentations for ambiguous strings.

    A string is ambiguous if it can be both one word and two, or two words in two ways.
    """
    sources = list(sources)
    splits: dict[str, Counter[Cut]] = defaultdict(Counter)
    for chains, weight in sources:
        words = [word for chain in chains for word, _ in [*chain, ("<", "")]]
        for cut, count in (Counter[Cut](zip(words)) + Counter[Cut](pairwise(words))).items():
            if "<" not in (string := "".join(cut)):
                splits[string][cut] += weight * count

    def is_ambiguous(string: str) -> bool:
        halves = [(string[:at], string[at:]) for at in range(2, len(string) - 1)]
        return knows(string) + sum(knows(a) and knows(b) for a, b in halves) > 1

    rows, open_strings = [], set()
    for string, cuts in splits.items():
        if cuts.total() >= _FEWEST and is_ambiguous(string):
            if sure := _sure(cuts, _FEWEST):
                rows.append((string, sure, ANY, ANY))
            else:
                open_strings.add(string)

    # Where no segmentation of a string dominates, a neighbouring word may still decide.
    beside: dict[tuple[str, int, str], Counter[Cut]] = defaultdict(Counter)
    for chains, weight in sources:
        words = [word for chain in chains for word, _ in [("<", ""), *chain, ("<", ""), ("<", "")]]
        for at in range(1, len(words) - 2):
            for end in at + 1, at + 2:
                if (string := "".join(words[at:end])) in open_strings:
                    for side, word in enumerate([words[at - 1], words[end]]):
                        beside[string, side, word][tuple(words[at:end])] += weight
    contexts = defaultdict(list)
    for (string, side, word), cuts in sorted(beside.items()):
        if "<" not in word and (sure := _sure(cuts, _FEWEST_IN_CONTEXT)):
            contexts[string, sure, side].append(word)
    for (string, sure, side), neighbours in contexts.items():
        listed = ",".join(neighbours)
        rows.append((string, sure, ANY, listed) if side else (string, sure, listed, ANY))
    return ["\t".join(row) for row in sorted(rows)]


def _sure(cuts: Counter[Cut], fewest: int) -> str | None:
    ((cut, count),) = cuts.most_common(1)
    return "|".join(cut) if count >= max(fewest, _SURE * cuts.total()) else None


def matrix(sources: Iterable[Source]) -> list[str]:
    triples: Counter[tuple[str, str, str]] = Counter()
    for chains, weight in sources:
        for chain in chains:
            tags = ["", START, *(tag for _, tag in chain if tag), STOP]
            for triple in zip(tags, tags[1:], tags[2:], strict=False):
                triples[triple] += weight
    pairs: Counter[tuple[str, str]] = Counter()
    openings: Counter[tuple[str, str]] = Counter()
    firsts: Counter[str] = Counter()
    seconds: Counter[str] = Counter()
    for (before, tag, following), count in triples.items():
        pairs[tag, following] += count
        openings[before, tag] += count
        firsts[tag] += count
        seconds[following] += count

    rows = []
    for (tag, following), count in sorted(pairs.items()):
        chance = seconds[following] / seconds.total()
        flags = [
            before
            for before in sorted(firsts)
            if triples[before, tag, following] >= max(_LIFTED * chance * openings[before, tag], 20)
        ]
        if count >= _FORBIDDEN * chance * firsts[tag]:
            rows.append(f"{tag}\t{following}\t{count}")
        elif flags:
            rows.append(f"{tag}\t{following}\t{count}\t{','.join(flags)}")
    return rows
