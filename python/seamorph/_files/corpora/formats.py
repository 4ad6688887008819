"""Detects a corpus's format and language from its first lines, and reads it."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from seamorph import _core
from seamorph._analyzer import models
from seamorph._errors import InputError
from seamorph._files.corpora.conllu import looks_like_conllu, parse_conllu
from seamorph._files.corpora.orchid import looks_like_orchid, parse_orchid
from seamorph._files.corpora.sentence import Piece, Sentence, build_sentence
from seamorph._files.corpora.separated import (
    looks_like_pipes,
    looks_like_spaces,
    looks_like_underscores,
    parse_pipes,
    parse_spaces,
    parse_underscores,
)
from seamorph._files.corpora.vertical import looks_like_vertical, parse_vertical
from seamorph._files.tables import layout
from seamorph._files.tables.formats import format_by_name
from seamorph._files.text.reader import read_lines
from seamorph._files.text.source import Source, source_name
from seamorph._languages import language

FORMATS = ("conllu", "orchid", "pipes", "spaces", "underscores", "vertical")

_HEAD_CHARACTERS = 64 * 1024
# A corpus is refused if it has no letters of the requested language and this many of another.
_TELLING_LETTERS = 3
# The start of JSON, or of a printed Python list, which looks almost the same.
_JSON = re.compile(r"""\s*(?:[\[{(]\s*)+(?:(["'])[^"'|]*\1\s*[,:\]]|$)""")


def read_corpus(
    path: Source,
    lang: str | None = None,
    *,
    format: str | None = None,
    encoding: str | None = None,
    errors: str = "strict",
) -> Iterator[Sentence]:
    """Stream a corpus's sentences. Its content decides `lang` and `format` unless given."""
    if lang is not None:
        models.check_language(lang)
    if format is not None and format not in FORMATS:
        raise ValueError(f"format must be one of {', '.join(FORMATS)}, not {format!r}")
    name = source_name(path)
    head, lines = _peek(read_lines(path, encoding=encoding, errors=errors), name)
    is_spaced = bool(language(_language(head, name, lang)).gap)
    empty = True
    format = format or _format(head, name, is_spaced)
    for pieces in _parse(format, lines, name, head, is_spaced):
        sentence = build_sentence(pieces, is_spaced, has_spaces=format == "conllu")
        if sentence.words:
            empty = False
            yield sentence
    if empty:
        raise InputError(f"{name} holds no sentences")


def detect_language(path: Source, *, encoding: str | None = None, errors: str = "strict") -> str:
    """The language of a corpus, by the script of its first lines."""
    name = source_name(path)
    head, _ = _peek(read_lines(path, encoding=encoding, errors=errors), name)
    return _language(head, name, None)


def _peek(lines: Iterator[str], name: str) -> tuple[list[str], Iterator[str]]:
    """The first non-blank lines, and an iterator over all lines from the start."""
    seen: list[str] = []
    size = 0
    for line in lines:
        seen.append(line)
        size += len(line)
        if size >= _HEAD_CHARACTERS:
            break
    if not (head := [line[:_HEAD_CHARACTERS] for line in seen if line.strip()]):
        raise InputError(f"{name} holds no sentences")
    return head, chain(seen, lines)


def _language(head: list[str], name: str, given: str | None) -> str:
    """Detects or checks the language from the words alone, since comments and other columns may
    hold transliterations or glosses."""
    if looks_like_conllu(head):
        head = [line.split("\t")[1] for line in head if re.match(r"\s*\d[^\t]*\t", line)]
    elif looks_like_vertical(head):
        head = [line.partition("\t")[0] for line in head if not line.startswith("# ")]
    text = "".join(head)
    found = _core.detect(text)
    if (
        given
        and not _core.evidence(text, given)
        and _core.evidence(text, found) >= _TELLING_LETTERS
    ):
        raise InputError(f"{name} looks {language(found).name}, not {language(given).name}")
    return given or found


def _format(head: list[str], name: str, is_spaced: bool) -> str:
    if looks_like_conllu(head):
        return "conllu"
    if looks_like_orchid(head):
        return "orchid"
    if looks_like_vertical(head):
        return "vertical"
    if _is_table(head, name):
        raise InputError(
            f"{name} is a table or JSON, and no corpus; `seamorph tag --format conllu` makes one "
            "of a column, and --corpus-format overrules this guess"
        )
    if len(head) > 2 and not any(re.search(r"\S[\s|]+\S", line) for line in head):
        raise InputError(f"{name} has no words marked in its lines; give a word list as --words")
    # In a language written with spaces, a bar is not a delimiter if it has spaces around it or if
    # the line joins syllables with `_`.
    barred = not is_spaced or all(re.search(r"\S\|\S", s) and "_" not in s for s in head[:3])
    if barred and looks_like_pipes(head):
        return "pipes"
    if is_spaced and looks_like_underscores(head):
        return "underscores"
    if not is_spaced and looks_like_spaces(head):
        return "spaces"
    raise InputError(
        f"{name} does not look like a corpus with its words marked: expected CoNLL-U, ORCHID, "
        "Thai words separated by | or by spaces, Vietnamese syllables joined by _, "
        "or a word and its tag on each line"
    )


def _is_table(head: list[str], name: str) -> bool:
    tabs = [line.strip(" ").count("\t") for line in head]
    if _JSON.match(head[0]) or (len(head) > 2 and min(tabs) == max(tabs) > 0):
        return True
    found = layout.guess("\n".join(head), None, format_by_name(name) == "csv")
    return found is not None and found.separator != "|" and found.separator in "".join(head)


def _parse(
    format: str, lines: Iterator[str], name: str, head: list[str], is_spaced: bool
) -> Iterator[Sequence[Piece]]:
    if format == "conllu":
        return parse_conllu(lines, name, head)
    if format == "orchid":
        return parse_orchid(lines, name)
    if format == "vertical":
        return parse_vertical(lines, name, is_spaced)
    if format == "pipes":
        return parse_pipes(lines, name, head)
    if format == "spaces":
        return parse_spaces(lines, name, head)
    return parse_underscores(lines, name, head)
