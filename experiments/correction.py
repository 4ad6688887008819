"""How many errors `correct` repairs, and how much correct text it changes."""

import json
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from experiments.tables import print_table
from recipes import errors
from recipes.corpora import rows, sentences
from seamorph import Analyzer, Suggestion
from seamorph._internals import Sentence, read_lines

_SAFE = ("typing", "elongation")
_TONES = "\u0300\u0301\u0303\u0309\u0323"
_LIMITS = {
    "Good Thai words changed in a million letters": "≤ 175",
    "VISTEC: errors mended, %": "≥ 44",
    "VISTEC: edits that are right, %": "≥ 72",
    "Thai misspellings: errors mended, %": "≥ 53",
    "Viwiki: errors mended, %": "≥ 30",
    "Viwiki: edits that are right, %": "≥ 84",
    "ViLexNorm: errors removed, %": "≥ 50",
}


def _touching(made: Iterable[Suggestion], error: errors.Error) -> list[Suggestion]:
    return [edit for edit in made if edit.start < error.end and error.start < edit.end]


def mends(text: str, made: Sequence[Suggestion], error: errors.Error) -> bool:
    """Whether the edits that overlap an error produce exactly the intended text."""
    touching = _touching(made, error)
    first = done = min([error.start, *(edit.start for edit in touching)])
    last, written = max([error.end, *(edit.end for edit in touching)]), ""
    for edit in touching:
        written, done = written + text[done : edit.start] + edit.candidates[0], edit.end
    right = (text[first : error.start] + meant + text[error.end : last] for meant in error.meant)
    return bool(touching) and (written + text[done:last]).lower() in map(str.lower, right)


def score(
    analyzer: Analyzer, texts: Iterable[errors.Labelled], least: float
) -> tuple[float, float]:
    """The percentage of errors that are corrected, and of edits to words that correct one."""
    mended = labelled = right = edits = 0
    for text, found in texts:
        made = analyzer.suggest(text, min_confidence=least)
        bold = [edit for edit in made if edit.kind not in _SAFE]
        done = [error for error in found if mends(text, made, error)]
        mended, labelled, edits = mended + len(done), labelled + len(found), edits + len(bold)
        right += len({edit.start for error in done for edit in _touching(bold, error)})
    return 100 * mended / labelled, 100 * right / max(edits, 1)


def edit_rate(analyzer: Analyzer, prose: Sequence[Sentence]) -> float:
    """The edits in 100 words, beyond those of `normalize`."""
    made = sum(len(analyzer.suggest(analyzer.normalize(text))) for text, _ in prose)
    return 100 * made / sum(len(words) for _, words in prose)


def dictionary_words(corpora: Path) -> set[str]:
    """The Thai words that two dictionaries agree on."""
    icu, lexitron = (rows(corpora / f"th/wordlists/{name}.txt.gz") for name in ("icu", "lexitron"))
    return {word for word, *_ in icu} & {word for word, *_ in lexitron}


def _harm(th: Analyzer, corpora: Path, least: float) -> float:
    good = dictionary_words(corpora)
    prose = [
        text for name in ("best", "tud") for text, _ in sentences(corpora, f"th/{name}", "test")
    ]
    made = (edit for text in prose for edit in th.suggest(text, min_confidence=least))
    return 1e6 * sum(e.text in good and e.kind not in _SAFE for e in made) / sum(map(len, prose))


def _errors_removed(vi: Analyzer, corpora: Path, least: float) -> float:
    def syllables(text: str) -> list[str]:
        # The tone mark moves to the end of the syllable, so it does not matter which vowel had it.
        found = re.findall(r"[\w\u0300-\u036f]+", unicodedata.normalize("NFD", text.lower()))
        return ["".join(sorted(syllable, key=_TONES.__contains__)) for syllable in found]

    def distance(text: str, standard: str) -> int:
        steps = SequenceMatcher(None, syllables(text), syllables(standard), False)
        return sum(max(b - a, d - c) for op, a, b, c, d in steps.get_opcodes() if op != "equal")

    posts = list(map(json.loads, read_lines(corpora / "vi/chat/test.jsonl.gz")))
    before = sum(distance(post["text"], post["standard"]) for post in posts)
    after = sum(distance(vi.correct(p["text"], min_confidence=least), p["standard"]) for p in posts)
    return 100 - 100 * after / before


def _measured(corpora: Path, least: float) -> list[float]:
    th, vi = Analyzer("th"), Analyzer("vi")
    return [
        _harm(th, corpora, least),
        *score(th, errors.vistec(corpora, "test"), least),
        score(th, errors.wisesight(corpora, "test"), least)[0],
        *score(vi, errors.viwiki(corpora, "test"), least),
        _errors_removed(vi, corpora, least),
    ]


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    for (name, limit), value in zip(_LIMITS.items(), _measured(corpora, 0.5), strict=True):
        yield f"`correct`, {name}", value, limit
    rate = edit_rate(Analyzer("th"), sentences(corpora, "th/tud", "test"))
    yield "`correct`, TUD test: edits in 100 words", rate, "≤ 0.5"


def run(corpora: Path) -> None:
    levels = 0.1, 0.3, 0.5, 0.7, 0.9
    columns = [_measured(corpora, least) for least in levels]
    print_table(["`min_confidence`", *map(str, levels)], zip(_LIMITS, *columns, strict=True))
