"""Reads corpora with one sentence per line: `ฉัน|ชอบ|แมว`, `ฉัน ชอบ แมว` and `học_sinh học`.

Each word may have a `/TAG`.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from seamorph._files.corpora.sentence import TAG, Piece, excerpt, malformed
from seamorph._files.tables.header import is_upos

# BEST's markup for names and abbreviations, and VISTEC's for names, compounds and misspellings.
_MARKUP = re.compile(r'</?(?:NE|AB|POEM|ne|compound|sp|msp(?: value="[^"]*")?)>')
_PIPE_TOKEN = re.compile(r"(?:\\[\\|]|[^|])+")
_PIPE_ESCAPE = re.compile(r"\\([\\|])")
_ESCAPE_OR_JOINER = re.compile(r"\\([\\_])|(?<=.)_(?=.)")
_TAGGED = re.compile(f".+/{TAG.pattern}")

_Tokenizer = Callable[[str], list[str]]


def looks_like_pipes(head: list[str]) -> bool:
    # Running text has an occasional bar; a segmented corpus has one every few words.
    return 50 * sum(line.count("|") for line in head) >= sum(map(len, head))


def looks_like_underscores(head: list[str]) -> bool:
    joined = 200 * sum(line.count("_") for line in head) >= sum(map(len, head))
    return joined or _is_tagged(head, str.split)


def looks_like_spaces(head: list[str]) -> bool:
    # Thai words average four or five letters; running text has a space about every twenty.
    tokens = [token for line in head for token in line.split()]
    is_cut = len(tokens) >= 1.5 * len(head) and sum(map(len, tokens)) <= 7 * len(tokens)
    return is_cut or _is_tagged(head, str.split)


def parse_spaces(lines: Iterable[str], name: str, head: list[str]) -> Iterator[list[Piece]]:
    """Parses words delimited by spaces."""
    return _parse(lines, name, str.split, _is_tagged(head, str.split))


def parse_pipes(lines: Iterable[str], name: str, head: list[str]) -> Iterator[list[Piece]]:
    """Parses words delimited by bars. The first lines (`head`) decide the dialect."""
    # BEST closes every word with a bar and escapes nothing: there `\|` is the word `\`.
    closed = sum(line.endswith("|") and not line.endswith("\\|") for line in map(str.strip, head))
    tokenize = _split_best if 2 * closed > len(head) else _split_escaped
    return _parse(lines, name, tokenize, _is_tagged(head, tokenize))


def parse_underscores(lines: Iterable[str], name: str, head: list[str]) -> Iterator[list[Piece]]:
    """Parses words delimited by spaces, with underscores between their syllables."""
    for pieces in parse_spaces(lines, name, head):
        yield [(unjoin(form), tag) for form, tag in pieces]


def _split_best(line: str) -> list[str]:
    return _without_markup(line).split("|")


def _split_escaped(line: str) -> list[str]:
    if "\\" not in line:
        return _split_best(line)
    return [_PIPE_ESCAPE.sub(r"\1", token) for token in _PIPE_TOKEN.findall(_without_markup(line))]


def _without_markup(line: str) -> str:
    # BEST does not segment poems, so they are skipped.
    return "" if "<POEM>" in line else _MARKUP.sub("", line)


def unjoin(form: str) -> str:
    """Replaces the `_` between a word's syllables with spaces."""
    if not form.strip("_"):
        return form
    return _ESCAPE_OR_JOINER.sub(lambda found: found[1] or " ", form)


def _is_tagged(head: list[str], tokenize: _Tokenizer) -> bool:
    """Whether the file is tagged.

    This is decided per file, so that `km/h` stays one word in an untagged one.
    """
    tokens = [token.strip() for line in head for token in tokenize(line) if token.strip()]
    return 2 * sum(1 for token in tokens if _TAGGED.fullmatch(token)) > len(tokens)


def _parse(
    lines: Iterable[str], name: str, tokenize: _Tokenizer, tagged: bool
) -> Iterator[list[Piece]]:
    for number, line in enumerate(map(str.strip, lines), 1):
        tokens = tokenize(line)
        if _has_tags([token for token in tokens if token.strip()], tagged):
            yield [_split_tag(token, name, number) for token in tokens]
        else:
            yield [(token, None) for token in tokens]


def _has_tags(tokens: list[str], in_file: bool) -> bool:
    """Whether a line is tagged. It may clearly differ from the rest of its file, since users mix
    corrected output of `segment` and of `tag`."""
    if in_file:
        return len(tokens) < 2 or any("/" in token for token in tokens)
    return len(tokens) > 1 and all(is_upos(token.strip().rpartition("/")[2]) for token in tokens)


def _split_tag(token: str, name: str, number: int) -> Piece:
    if not token.strip():
        return token, None
    if token.strip() == "///":  # Some tag sets give each punctuation mark itself as its tag.
        return "/", "/"
    form, _, tag = token.rpartition("/")
    if not form or len(tag.split()) != 1:
        raise malformed(name, number, f"expected word/TAG, found {excerpt(token)}")
    return form, tag.strip()
