"""Vietnamese as people type it: in any case, without a final stop, and without accents."""

import json
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from experiments.tables import percent
from recipes import shorthand
from recipes.corpora import rows, sentences
from recipes.steps import ROOT
from recipes.vietnamese.steps import FORMS
from recipes.vietnamese.typed import as_typed
from seamorph import Analyzer
from seamorph._internals import Sentence, evaluate, read_lines


def unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFD", text).translate(str.maketrans("đĐ", "dD"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def _retyped(sentence: Sentence, manner: Callable[[str], str]) -> Sentence:
    words = [(manner(sentence.text[start:end]), tag) for start, end, tag in sentence.words]
    return as_typed(words[:-1] if words[-1][0] == "." else words)


def accents_right(analyzer: Analyzer, lines: Sequence[str]) -> float:
    """The percentage of syllables whose accents are restored, whichever vowel has the tone mark."""

    def syllables(text: str) -> list[str]:
        return "".join(c if c.isalnum() else " " for c in analyzer.normalize(text).lower()).split()

    return percent(
        meant == restored
        for line in map(analyzer.normalize, lines)
        for meant, restored in zip(
            syllables(line), syllables(analyzer.restore_accents(unaccented(line))), strict=True
        )
        if meant[0].isalpha()
    )


def shorthand_tagged(analyzer: Analyzer, labelled: Sequence[Sentence]) -> float:
    """The percentage of words that are tagged correctly when each in turn is typed as shorthand."""
    forms = defaultdict(list)
    for form, word in shorthand.meanings(rows(ROOT / FORMS)):
        forms[word].append(form)
    outcomes = []
    for text, tagged in labelled:
        words = [text[start:end] for start, end, _ in tagged]
        for index, word in enumerate(words):
            for form in forms[word]:
                tags = analyzer.tag([*words[:index], form, *words[index + 1 :]])
                outcomes.append(tags[index][1] == tagged[index].tag)
    return percent(outcomes)


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    vi, vtb = Analyzer("vi"), sentences(corpora, "vi/vtb", "test")
    manners: list[tuple[str, Callable[[str], str], str]] = [
        ("as typed", str, "≥ 96.3"),
        ("in lower case", str.lower, "≥ 96.1"),
        ("in capitals", str.upper, "≥ 96.1"),
        ("in title case", str.title, "≥ 96.0"),
        ("without accents", unaccented, "≥ 94.0"),
    ]
    for name, manner, limit in manners:
        f1 = evaluate(vi, (_retyped(sentence, manner) for sentence in vtb)).words.f1
        yield f"Vietnamese, VTB test {name}: word F1", f1, limit
    yield "Vietnamese, VTB test in shorthand: tags right, %", shorthand_tagged(vi, vtb), "≥ 80"
    news = list(read_lines(corpora / "vi/ntrex/test.txt.gz"))
    chat = [json.loads(line)["standard"] for line in read_lines(corpora / "vi/chat/test.jsonl.gz")]
    for name, lines, limit in ("NTREX", news, "≥ 96.5"), ("ViLexNorm", chat, "≥ 83"):
        yield f"`restore_accents`, {name} test: syllables right, %", accents_right(vi, lines), limit
