"""Computes the social lexicon: intentional misspellings, in Haruechaiyasak and Kongthon's kinds.

Standard words come from Nakwijit and Purver's training labels, from the model-written seeds, and
from the raw posts, where a form occurs in the same contexts as a word that sounds the same.
Model-written rules give the kinds.
"""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from seamorph import Analyzer
from seamorph._internals import Entry, Row, read_lines
from seamorph._internals import thai_sound as sound

COLUMNS = 'form; kind; standard word; "always" or "in context"; count in the social text'

_THAI = re.compile("[ก-ฮเ-ไ][ก-ฮะ-ฺเ-ไ็-์]+")
_LOAN = re.compile("์|[ฟซสลช]$|็[อกปต]|๊[กปตคบด]|[บฟ][รล]|ชั่น|ตี้$|ปปี้|กิ้ง$")
_CRY = re.compile("(?:[เแโ]?[อฮหง][ะ-ู่-๋]*[อยวมะก]{0,2}|(.{2,4})\\1)")
_FEWEST = 3
# The labels miss many errors, so a real word is slang if even this share of its uses has a label.
_LABELLED_SHARE = 0.3

Standards = dict[str, tuple[str, str]]


def build(
    corpora: Path, analyzer: Analyzer, entries: Sequence[Entry], seeds: Iterable[Row]
) -> list[str]:
    """The lines of the social lexicon. `analyzer` must not have learnt from an earlier one."""
    frequency = {entry.word: entry.frequency for entry in entries}
    words = {e.word for e in entries if re.search(r"in=\S*lex|tnc=([5-9]|\d\d)", e.line())}
    posts = list(dict.fromkeys(read_lines(corpora / "th/raw/social.txt.gz")))
    cut = [[token.norm for token in tokens] for tokens in analyzer.analyze_batch(posts)]
    counts = Counter(word for post in cut for word in post if _THAI.fullmatch(word))
    common = {word for word in words if frequency[word] >= 200}

    standards = _sounding_alike(cut, counts, frequency.keys() - {""}, common)
    standards |= _labelled(corpora, analyzer, words, common, counts)
    for form, *rest in seeds:
        standards[form] = (rest[0], rest[1]) if rest else ("", "")
    rows = {
        form: ("clipped" if _is_clipped(form, standard) else "sound-alike", standard, use)
        for form, (standard, use) in standards.items()
        if standard
    }
    for form, count in counts.items():
        if count >= _FEWEST and form not in frequency and form not in standards:
            if _CRY.fullmatch(form):
                rows[form] = "onomatopoeia", "", ""
            elif _LOAN.search(form) and 3 < len(form) <= 12:
                rows[form] = "transliteration", "", ""
    return ["\t".join([form, *rows[form], str(counts[form])]) for form in sorted(rows)]


def _is_clipped(form: str, standard: str) -> bool:
    rest = iter(sound(standard))
    return len(sound(form)) < len(sound(standard)) and all(c in rest for c in sound(form))


def _labels(corpora: Path, analyzer: Analyzer) -> Iterator[tuple[list[str], list[tuple[str, str]]]]:
    """The words of each labelled post, and its errors with their standard words."""
    for line in read_lines(corpora / "th/misspellings/train.jsonl.gz"):
        post = json.loads(line)
        pairs = [(label["written"], label["standard"] or "") for label in post["misspellings"]]
        clean = [(analyzer.normalize(a).strip(" ๆ"), b.strip(" ๆ")) for a, b in pairs]
        yield [token.norm for token in analyzer.analyze(post["text"])], clean


def _labelled(
    corpora: Path, analyzer: Analyzer, words: set[str], common: set[str], counts: Counter[str]
) -> Standards:
    uses: Counter[str] = Counter()
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for post, errors in _labels(corpora, analyzer):
        uses.update(post)
        for form, standard in errors:
            if form != standard and _THAI.fullmatch(form) and standard in common:
                votes[form][standard] += 1
    standards = {}
    for form, ballot in votes.items():
        ((standard, times),) = ballot.most_common(1)
        if form in words:
            if times > 1 and times >= _LABELLED_SHARE * uses[form] and sound(form) != "ค":
                standards[form] = standard, "in context"
        # A single label may be one writer's typo, or the labeller's mistake.
        elif form[0] in standard + "เแ" and (
            times > 1 or (counts[form] > 1 and len(form) > 2 and 2 * times >= uses[form])
        ):
            standards[form] = standard, "always"
    return standards


def _sounding_alike(
    posts: Sequence[Sequence[str]], counts: Counter[str], listed: set[str], common: set[str]
) -> Standards:
    by_sound = {sound(word): word for word, _ in reversed(counts.most_common()) if word in common}
    pairs = Counter(pair for post in posts for pair in pairwise(post))
    guesses = {
        form: standard
        for form, count in counts.items()
        if count >= _FEWEST and form not in listed and len(form) > 3
        if counts[standard := by_sound.get(sound(form), "")] >= 3 * count
    }
    fitting: Counter[str] = Counter()
    for (left, right), count in pairs.items():
        fitting[left] += count * ((guesses.get(left), right) in pairs)
        fitting[right] += count * ((left, guesses.get(right)) in pairs)
    return {f: (standard, "always") for f, standard in guesses.items() if fitting[f] > counts[f]}
