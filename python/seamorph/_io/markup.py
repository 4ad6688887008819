"""Word lists as people type them into notes: with bullets, labels or the bars of Markdown."""

import re

from seamorph._io.columns import UPOS, Row, content_lines

# What stands before an item of a list, as in `- word`, `1. word` and `12 word`.
_BULLET = re.compile(
    r"\s*(?:[-*+–] +|[a-zก-ฮ]\) +|[•·▪●] *|\(?\d+[.)](?: +|(?=[^\x00-\x7f])))\t*(?=\S)"
)
_BARE_NUMBER = re.compile(r" *\d+ +(?=[^\d\s,;])")
# `word: NOUN`, `word - noun` and `word (NOUN)`.
_LABELLED = re.compile(rf"([^\t,;]*[^\s,;]) *(?:[:=→(\[]|->| [-–]) *((?i:{UPOS}))[)\]]?,?\s*")
# A title may hold a colon too, so this counts as a label only if every line has one.
_AFTER_COLON = re.compile(r"([^\t,;]*[^\s,;]) *: +([A-Z]+|[A-Z][a-z]|\d+),?\s*")
_SENTENCE = re.compile(r".* [^\W\d\u0e00-\u0e7f]+[.;,] *")
_RULE = re.compile(r"(?=.*\|)(?=.*--)[-|: ]+")
_EMPHASIS = re.compile(r"(\*\*|`)(.+)\1")


def without_markup(lines: list[str]) -> list[str]:
    """The lines without bullets, and with a tab before each label."""
    lines = _without_bullets(lines)
    is_all_labelled = all(_AFTER_COLON.fullmatch(line) for _, line in content_lines(lines))
    label = _AFTER_COLON if is_all_labelled else _LABELLED
    return [
        "\t".join(found.groups()) if (found := label.fullmatch(line)) else line for line in lines
    ]


def markdown_rows(lines: list[str]) -> list[Row] | None:
    """The header and the rows of a table in Markdown, or None if there is none."""
    rules = [index for index, line in enumerate(lines) if index and _RULE.fullmatch(line)]
    if not (rules and any(_cells(lines[rules[0] - 1]))):
        return None
    # Added row numbers make sure that the header is taken for one. Later tables repeat it.
    skipped = {index for rule in rules for index in (rule - 1, rule)}
    body = (
        (index + 1, [str(index), *_cells(line)])
        for index, line in enumerate(lines)
        if index > rules[0] and "|" in line and index not in skipped
    )
    return [
        (rules[0], ["", *_cells(lines[rules[0] - 1])]),
        *(row for row in body if any(row[1][1:])),
    ]


def _cells(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
    return [_EMPHASIS.sub(r"\2", cell).replace("\\|", "|").strip() for cell in cells]


def _without_bullets(lines: list[str]) -> list[str]:
    """The lines without their bullets or numbers, if most have one. A title above them goes too."""
    content = list(content_lines(lines))
    bullet = _BULLET
    # Leading numbers are bullets only if they count up or are aligned; else they are in the word.
    if len(content) > 1 and all(
        _BARE_NUMBER.match(line) and (line[0] == " " or line.startswith(f"{place} "))
        for place, (_, line) in enumerate(content, 1)
    ):
        bullet = _BARE_NUMBER
    marked = [number for number, line in content if bullet.match(line)]
    if 2 * len(marked) <= len(content):
        return lines
    items = lines[marked[0] - 1 :]
    bare = (line[found.end() :] if (found := bullet.match(line)) else line for line in items)
    # Final punctuation goes only if every item has it, since Thai abbreviations end in a dot.
    if all(_SENTENCE.fullmatch(lines[number - 1]) for number in marked):
        bare = (line.rstrip(" .;,") for line in bare)
    return [""] * (marked[0] - 1) + list(bare)
