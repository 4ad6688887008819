"""The lattice of a text's candidate words, for inspection."""

from __future__ import annotations

from dataclasses import dataclass

from seamorph import _core
from seamorph._errors import LimitError
from seamorph._results.node import Node

MAX_DRAWN_NODES = 20_000
_WORTH_SHOWING = 0.01


@dataclass(frozen=True)
class Lattice:
    """Every candidate word of a text, sorted by start and end. A notebook shows it as a picture.

    Attributes:
        text: The input text.
        nodes: The candidate words. Each has `text`, `start`, `end`, `tag`, `score`, `probability`,
            `known`, `second_pass` and `best`.

    >>> lattice = seamorph.Analyzer("th").lattice("ตากลม")
    >>> [node.text for node in lattice.nodes if node.probability > 0.03]
    ['ตา', 'ตาก', 'กลม', 'ลม']
    """

    __module__ = "seamorph"

    text: str
    nodes: tuple[Node, ...]

    @classmethod
    def _of(cls, text: str, engine: _core.Analyzer) -> Lattice:
        rows = engine.candidates(text)
        return cls(text, tuple(Node(text[row[0] : row[1]], *row) for row in rows))

    def _shown(self) -> list[Node]:
        """Returns the nodes to display: the best path, likely nodes, and each known word once."""
        likeliest: dict[tuple[int, int], Node] = {}
        for node in sorted(self.nodes, key=lambda node: node.probability):
            likeliest[node.start, node.end] = node
        return [
            node
            for node in self.nodes
            if node.best
            or node.probability >= _WORTH_SHOWING
            or (node.known and len(node.text) > 1 and likeliest[node.start, node.end] is node)
        ]

    def to_svg(self) -> str:
        """Draws the best path, the known words and the likely unknown words as SVG.

        >>> seamorph.Analyzer("th").lattice("ตากลม").to_svg()[:4]
        '<svg'
        """
        from seamorph._results.svg import draw

        nodes = self._shown()
        if len(nodes) > MAX_DRAWN_NODES:
            raise LimitError(
                f"there are {len(nodes)} nodes to draw; the limit is {MAX_DRAWN_NODES}"
            )
        return draw(nodes)

    def _repr_svg_(self) -> str | None:
        return self.to_svg() if len(self._shown()) <= MAX_DRAWN_NODES else None

    def __repr__(self) -> str:
        return f"<seamorph.Lattice of {len(self.text)} characters, {len(self.nodes)} nodes>"

    def __str__(self) -> str:
        lines = [f"  {'span':>9} {'score':>7} {'prob.':>6}  {'source':<11} word"]
        for node in self._shown():
            source = "second pass" if node.second_pass else "lexicon" if node.known else "unknown"
            word = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in node.text)
            lines.append(
                f"{'*' if node.best else ' '} {f'{node.start}-{node.end}':>9} {node.score:7.2f} "
                f"{node.probability:6.3f}  {source:<11} {word}{f'/{node.tag}' if node.tag else ''}"
            )
        return "\n".join(lines)
