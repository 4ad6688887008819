"""Whether the words that a reader knows come out whole, and phrases do not."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from statistics import mean

from experiments.tables import print_figures
from recipes.corpora import raw_lines, rows
from seamorph import Analyzer

# The raw texts in which the strings are looked for, and the most lines that are tried for each.
_TEXTS = {"th": ("wikipedia", "social", "everyday"), "vi": ("tatoeba", "technical", "literature")}
_MOST_LINES = 8
# The letters on either side of a string that are segmented with it.
_CONTEXT = 200


def _uses(string: str, text: str) -> Iterator[tuple[str, int]]:
    """Each use of a string: its surroundings, and its offset in them."""
    at = -1
    while (at := text.find(string, at + 1)) >= 0:
        start = max(at - _CONTEXT, 0)
        yield text[start : at + _CONTEXT], at - start


def share_whole(analyzer: Analyzer, strings: Sequence[str], text: str, size: str = "word") -> float:
    """The percentage of the strings that are one token. A use counts only if both of its ends are
    boundaries, and a string without such a use is segmented alone."""
    shares = []
    for string in strings:
        outcomes = []
        for line, start in islice(_uses(string, text), _MOST_LINES):
            ends = {token.start: token.end for token in analyzer.analyze(line, size=size)}
            if start in ends and start + len(string) in ends.values():
                outcomes.append(ends[start] == start + len(string))
        shares.append(mean(outcomes or [len(analyzer.segment(string, size=size)) == 1]))
    return 100 * mean(shares)


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    for lang, name, limits in (
        ("th", "Thai", ("≥ 80", "≤ 5", "≤ 20")),
        ("vi", "Vietnamese", ("≥ 75", "≤ 5", "≤ 20")),
    ):
        analyzer, strings = Analyzer(lang), defaultdict(list)
        text = "\n".join(line for own in _TEXTS[lang] for line in raw_lines(corpora, lang, own))
        for string, verdict in rows(corpora / f"{lang}/compounds/test.tsv.gz"):
            strings[verdict].append(string)
        kinds = ("word", "word"), ("phrase", "word"), ("phrase", "long")
        for (verdict, size), limit in zip(kinds, limits, strict=True):
            share = share_whole(analyzer, strings[verdict], text, size)
            yield f'{name}, compounds test: {verdict}s whole at `size="{size}"`, %', share, limit


def run(corpora: Path) -> None:
    print_figures(figures(corpora))
