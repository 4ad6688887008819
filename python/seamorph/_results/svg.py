"""Draws a lattice as SVG."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from html import escape

from seamorph._results.node import Node

_PAGE_WIDTH = 1000
_MARGIN = 12
_BOX_HEIGHT = 46
_ROW_HEIGHT = 54
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_FONTS = "'Noto Sans', 'Noto Sans Thai', 'Leelawadee UI', Thonburi, Loma, sans-serif"

# Styles are attributes, since a style sheet would leak into the notebook around the picture.
_BEST = 'fill="#d7ebff" stroke="#0b5cad" stroke-width="2"'
_KNOWN = 'fill="#ffffff" stroke="#6b7280"'
_UNKNOWN = 'fill="#f1f2f4" stroke="#c3c7ce"'
_SECOND_PASS = 'fill="#fff3df" stroke="#c2610c" stroke-dasharray="5 3"'
_BEST_OF_SECOND_PASS = 'fill="#d7ebff" stroke="#c2610c" stroke-width="2" stroke-dasharray="5 3"'


def draw(nodes: Sequence[Node]) -> str:
    """Draws the nodes as boxes aligned by their offsets, with the best path in the top row."""
    legend = [("best path", _BEST), ("in the lexicon", _KNOWN), ("unknown", _UNKNOWN)]
    if any(node.second_pass for node in nodes):
        legend.append(("second pass", _SECOND_PASS))
    parts = []
    for index, (name, style) in enumerate(legend):
        left = _MARGIN + 3 + 120 * index
        parts.append(f'<rect x="{left}" y="{_MARGIN}" width="14" height="14" rx="3" {style}/>')
        parts.append(f'<text x="{left + 20}" y="{_MARGIN + 11}" font-size="12">{name}</text>')
    right = _MARGIN + 120 * len(legend)
    parts.append(f'<text x="{right}" y="{_MARGIN + 11}" font-size="12">probability · score</text>')

    width, top = right + 130, _MARGIN + 30
    for strip in _strips(nodes):
        places, rows = _places(strip), _rows(strip)
        for node, row in zip(strip, rows, strict=True):
            parts.append(_box(node, places[node.start], places[node.end], top + row * _ROW_HEIGHT))
        width = max(width, max(places.values()) + _MARGIN)
        top += (max(rows) + 1) * _ROW_HEIGHT + 2 * _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{top}" '
        f'viewBox="0 0 {width} {top}" font-family="{_FONTS}" fill="#111827">\n'
        '<rect width="100%" height="100%" fill="#ffffff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _caption(node: Node) -> str:
    return f"{node.tag + ' ' if node.tag else ''}{node.probability:.2f} · {node.score:.1f}"


def _width(node: Node) -> int:
    """Estimates a box's width in pixels. The real width depends on the viewer's font."""
    spacing = [c for c in node.text if unicodedata.category(c) not in ("Mn", "Cf")]
    letters = sum(2 if unicodedata.east_asian_width(c) == "W" else 1 for c in spacing)
    return max(12 * letters, 7 * len(_caption(node))) + 16


def _strips(nodes: Sequence[Node]) -> Iterator[list[Node]]:
    """Splits the nodes into strips that wrap like lines of text, at offsets that no node spans."""
    strip: list[Node] = []
    reach = used = 0
    for node in nodes:
        if node.start >= reach and used > _PAGE_WIDTH * 0.7:
            yield strip
            strip, used = [], 0
        strip.append(node)
        reach = max(reach, node.end)
        used += _width(node) if node.best else _width(node) // 3
    if strip:
        yield strip


def _places(nodes: Sequence[Node]) -> dict[int, int]:
    """Maps each offset to the leftmost x coordinate that leaves every box room for its text."""
    ending: dict[int, list[Node]] = {node.start: [] for node in nodes}
    for node in nodes:
        ending.setdefault(node.end, []).append(node)
    places: dict[int, int] = {}
    x = _MARGIN
    for offset in sorted(ending):
        x = max([x, *(places[node.start] + _width(node) for node in ending[offset])])
        places[offset] = x
    return places


def _rows(nodes: Sequence[Node]) -> list[int]:
    """Returns each node's row: 0 for the best path, and otherwise the first row with room."""
    ends: list[int] = []
    rows = []
    for node in nodes:
        row = next((row for row, end in enumerate(ends) if end <= node.start), len(ends))
        if not node.best:
            ends[row : row + 1] = [node.end]
        rows.append(0 if node.best else row + 1)
    return rows


def _box(node: Node, left: int, right: int, top: int) -> str:
    if node.second_pass:
        style = _BEST_OF_SECOND_PASS if node.best else _SECOND_PASS
    else:
        style = _BEST if node.best else _KNOWN if node.known else _UNKNOWN
    middle = f'x="{(left + right) // 2}" text-anchor="middle"'
    word, caption = (escape(_NOT_XML.sub("\ufffd", text)) for text in (node.text, _caption(node)))
    return (
        f'<g><rect x="{left + 3}" y="{top}" width="{right - left - 6}" height="{_BOX_HEIGHT}" '
        f'rx="6" {style}/><text {middle} y="{top + 22}" font-size="17">{word}</text>'
        f'<text {middle} y="{top + 39}" font-size="11" fill="#4b5563">{caption}</text></g>'
    )
