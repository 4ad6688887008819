"""ORCHID: each sentence is a number, its text up to `//`, then `word/TAG` lines up to `//`."""

import re
from collections.abc import Iterable, Iterator

from seamorph._errors import InputError
from seamorph._files.corpora.sentence import excerpt, malformed
from seamorph._files.text.reader import read_lines
from seamorph._files.text.source import Source, source_name

_CHARACTERS = {
    "<ampersand>": "&",
    "<apostrophe>": "'",
    "<asterisk>": "*",
    "<at_mark>": "@",
    "<circumflex_accent>": "^",
    "<colon>": ":",
    "<comma>": ",",
    "<dollar>": "$",
    "<equal>": "=",
    "<exclamation>": "!",
    "<full_stop>": ".",
    "<greater_than>": ">",
    "<left_curly_bracket>": "{",
    "<left_parenthesis>": "(",
    "<less_than>": "<",
    "<minus>": "-",
    "<number>": "#",
    "<percent>": "%",
    "<plus>": "+",
    "<question_mark>": "?",
    "<quotation>": '"',
    "<right_curly_bracket>": "}",
    "<right_parenthesis>": ")",
    "<semi_colon>": ";",
    "<slash>": "/",
    "<space>": " ",
}
_NAME = re.compile("|".join(_CHARACTERS))
_HEADING = re.compile(r"#(P?)[0-9]+")
_TOKEN = re.compile(r"(.+)/([A-Za-z]\w*)")
# A few tokens have their tag twice, as in <at_mark>NCMN/NCMN.
_DOUBLED_TAG = re.compile(r"(?<=>)([A-Z]{4})(?=/\1$)")


def looks_like_orchid(head: list[str]) -> bool:
    lines = [line.strip() for line in head]
    return any(map(_HEADING.fullmatch, lines)) and any(line.endswith("//") for line in lines)


def read_orchid_tokens(
    path: Source, *, encoding: str | None = None
) -> Iterator[list[tuple[str, str]]]:
    """Yields each sentence's original tokens and tags. A space is a token or a part of one."""
    name = source_name(path)
    sentences = parse_orchid(read_lines(path, encoding=encoding), name)
    if (first := next(sentences, None)) is None:
        raise InputError(f"{name} holds no sentences")
    yield first
    yield from sentences


def parse_orchid(lines: Iterable[str], name: str) -> Iterator[list[tuple[str, str]]]:
    tokens: list[tuple[str, str]] = []
    in_text = False
    number = 0
    for number, line in enumerate(lines, 1):
        if not (line := line.strip()):
            continue
        if heading := _HEADING.fullmatch(line):
            if tokens:
                raise malformed(name, number, "the sentence before this line has no closing //")
            in_text = not heading[1]
        elif in_text:
            # Skip the raw text, which `\\` continues over lines: it only repeats the tokens.
            # English sentences have no tokens.
            in_text = not line.endswith("//")
        elif line == "//":
            if tokens:
                yield tokens
            tokens = []
        elif line.startswith("%") and not tokens and not line.startswith("%/"):
            continue
        elif token := _TOKEN.fullmatch(_DOUBLED_TAG.sub("", line)):
            tokens.append((_NAME.sub(lambda found: _CHARACTERS[found[0]], token[1]), token[2]))
        else:
            raise malformed(name, number, f"expected word/TAG or //, found {excerpt(line)}")
    if tokens:
        raise malformed(name, number, "the last sentence has no closing //")
