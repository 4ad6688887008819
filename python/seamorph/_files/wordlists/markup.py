"""Reads word lists written as notes: with bullets, inline labels or a Markdown table."""

import re

from seamorph._files.tables.grid import Grid
from seamorph._files.tables.header import UPOS
from seamorph._files.text.source import notify
from seamorph._files.wordlists.columns import content_lines

# A bullet or an item number, as in `- word`, `1. word` and `12 word`.
_BULLET = re.compile(
    r"\s*(?:[-*+–] +|[a-zก-ฮ]\) +|[•·▪●] *|\(?\d+[.)](?: +|(?=[^\x00-\x7f])))\t*(?=\S)"
)
_BARE_NUMBER = re.compile(r" *\d+ +(?=[^\d\s,;])")
# `word: NOUN`, `word - noun` and `word (NOUN)`.
_LABELLED = re.compile(rf"([^\t,;]*[^\s,;]) *(?:[:=→(\[]|->| [-–]) *((?i:{UPOS}))[)\]]?,?\s*")
# A title may hold a colon too, so this counts as a label only if every line has one.
_AFTER_COLON = re.compile(r"([^\t,;]*[^\s,;]) *: +([A-Z]+|[A-Z][a-z]|\d+),?\s*")
_AFTER_SPACE = re.compile(rf"([^\t,;|]*[^\s,;|]) +({UPOS}|\d+) *")
# Thai separates list items with spaces. Three are needed, since two may be a person's name.
_THAI_ROW = re.compile(r" *[ก-๎.]{2,}(?: +[ก-๎.]{2,}){2,} *")
# The shortest list in which unsorted trailing numbers are read as counts.
_LONG_LIST = 10
_SENTENCE = re.compile(r".* [^\W\d\u0e00-\u0e7f]+[.;,] *")
_RULE = re.compile(r"(?=.*\|)(?=.*--)[-|: ]+")
_EMPHASIS = re.compile(r"(\*\*|`)(.+)\1")


def without_markup(lines: list[str], name: str) -> list[str]:
    """Removes bullets, and puts a tab before each tag or count."""
    lines = _without_bullets(lines, name)
    content = [line for _, line in content_lines(lines)]
    label = _LABELLED
    if len(content) == 1 and _THAI_ROW.fullmatch(content[0]):
        return ["\t".join(content[0].split())]
    if content and all(map(_AFTER_COLON.fullmatch, content)):
        notify(f"{name}: reading what follows the colon of each line as a tag or a count")
        label = _AFTER_COLON
    elif _end_in_labels(content):
        notify(f"{name}: reading what follows the last space of each line as a tag or a count")
        label = _AFTER_SPACE
    return [
        "\t".join(found.groups()) if (found := label.fullmatch(line)) else line for line in lines
    ]


def markdown_table(lines: list[str], name: str) -> Grid | None:
    """Reads a Markdown table, or returns None. The header rows of later tables are skipped."""
    rules = [number for number, line in enumerate(lines, 1) if number > 1 and _RULE.fullmatch(line)]
    if not (rules and any(_cells(lines[rules[0] - 2]))):
        return None
    top = rules[0] - 1
    skipped = {number for rule in rules for number in (rule - 1, rule)} - {top}
    kept = [(n, line) for n, line in enumerate(lines, 1) if line.strip() and n not in skipped]
    rows = [(n, _cells(line)) for n, line in kept if n == top or (n > top and "|" in line)]
    if len(rows) < len(kept):
        notify(f"{name}: reading its table, and not the text around it")
    return Grid.of(rows, has_header=True)


def _cells(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
    return [_EMPHASIS.sub(r"\2", cell).replace("\\|", "|").strip() for cell in cells]


def _end_in_labels(lines: list[str]) -> bool:
    """Whether every line ends in a tag or a count.

    A number is often part of a name, as in `Quận 1` and `iPhone 15`, so numbers are counts only if
    the whole list looks like a frequency list.
    """
    if not lines or not all(map(_AFTER_SPACE.fullmatch, lines)):
        return False
    words, labels = zip(*(line.rsplit(None, 1) for line in lines), strict=True)
    if not all(map(str.isdecimal, labels)):
        return True
    counts = list(map(float, labels))
    is_sorted = counts == sorted(counts, reverse=True)
    are_names = 2 * sum(word != word.lower() for word in words) > len(words)
    is_long = len(words) >= (3 if is_sorted else _LONG_LIST)
    return is_long and len(set(words)) > 0.9 * len(words) and not are_names


def _without_bullets(lines: list[str], name: str) -> list[str]:
    """Removes bullets or item numbers if most lines have one, and any title above the items."""
    content = list(content_lines(lines))
    bullet = _BULLET
    # A leading number is a bullet only if all are consecutive or indented. Otherwise it is part of
    # the word.
    if len(content) > 1 and all(
        _BARE_NUMBER.match(line) and (line[0] == " " or line.startswith(f"{place} "))
        for place, (_, line) in enumerate(content, 1)
    ):
        bullet = _BARE_NUMBER
    marked = [number for number, line in content if bullet.match(line)]
    if 2 * len(marked) <= len(content):
        return lines
    title = ", and the title above them" * (marked[0] > content[0][0])
    notify(f"{name}: dropping the bullets or numbers before its words{title}")
    items = lines[marked[0] - 1 :]
    bare = (line[found.end() :] if (found := bullet.match(line)) else line for line in items)
    # Strip final punctuation only if every item has it, since Thai abbreviations end in a dot.
    if all(_SENTENCE.fullmatch(lines[number - 1]) for number in marked):
        bare = (line.rstrip(" .;,") for line in bare)
    return [""] * (marked[0] - 1) + list(bare)
