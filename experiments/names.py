"""How well `entities` finds people, places and organisations."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from experiments.tables import percent, print_table
from recipes.entities import labelled
from recipes.entities.labelled import KINDS, Name, Named
from seamorph import Analyzer
from seamorph._internals import read_lines

VLSP_KINDS = dict(zip(("PER", "LOC", "ORG"), KINDS, strict=True))
# Labellers disagree on whether a word such as "province" belongs to a place name, so it is ignored.
_KIND_OF_PLACE = re.compile(
    r"(?:(?:ประเทศ|จังหวัด|อำเภอ|ตำบล|เมือง|เขต|แขวง|[ก-ฮ]{1,3}\.|TP[. ]"
    r"|(?i:tỉnh|thành phố|thị xã|thị trấn|huyện|quận|xã|phường|làng|thôn|ấp|đường|sông|cầu|đảo|nước"
    r"|bang) )\s*)*"
)


def test_lines(corpora: Path, lang: str) -> list[Named]:
    if lang == "th":
        return labelled.thai(corpora, "test")
    rows = map(json.loads, read_lines(corpora / "vi/entities/test.jsonl.gz"))
    return [
        Named(
            row["text"],
            [Name(a, b, VLSP_KINDS[k]) for a, b, k in row["entities"] if k in VLSP_KINDS],
        )
        for row in rows
    ]


def _bare(text: str, names: Iterable[Name]) -> set[Name]:
    def start(name: Name) -> int:
        head = _KIND_OF_PLACE.match(text, name.start, name.end - 1)
        return head.end() if head and name.kind == "place" else name.start

    return {Name(start(n), len(text[: n.end].rstrip(". ")), n.kind) for n in names}


def scores(lines: Sequence[Named], found: Sequence[Sequence[Name]]) -> dict[str, float]:
    """F1 by exact span and kind, and the percentage of people that found names cover fully."""
    pairs = [
        (_bare(text, gold), _bare(text, got))
        for (text, gold), got in zip(lines, found, strict=True)
    ]

    def f1(*kinds: str) -> float:
        right = sum(name.kind in kinds for gold, got in pairs for name in gold & got)
        return (
            200 * right / sum(name.kind in kinds for both in pairs for one in both for name in one)
        )

    covered = (
        all(any(a <= at < b for a, b, _ in got) for at in range(start, end) if text[at].isalpha())
        for (text, gold), got in zip(lines, found, strict=True)
        for start, end, kind in gold
        if kind == "person"
    )
    by_kind = {f"{kind} F1": f1(kind) for kind in KINDS}
    return {"F1": f1(*KINDS), **by_kind, "people covered, %": percent(covered)}


def measure(corpora: Path, lang: str) -> dict[str, float]:
    lines = test_lines(corpora, lang)
    found = Analyzer(lang).entities_batch(line.text for line in lines)
    return scores(
        lines, [[Name(e.start, e.end, e.kind) for e in own if e.kind in KINDS] for own in found]
    )


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    for lang, name, limits in (
        ("th", "Thai NER", ("≥ 83", "≥ 89")),
        ("vi", "VLSP 2016", ("≥ 75", "≥ 77")),
    ):
        measured = measure(corpora, lang)
        for what, limit in zip(("F1", "people covered, %"), limits, strict=True):
            yield f"`entities`, {name} test: {what}", measured[what], limit


def run(corpora: Path) -> None:
    th, vi = measure(corpora, "th"), measure(corpora, "vi")
    print_table(["", "Thai NER", "VLSP 2016"], [(name, th[name], vi[name]) for name in th])
