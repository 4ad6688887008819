"""The analyser's calls that break text into lines."""

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base


class Layout(Base):
    """Line breaks."""

    __slots__ = ()

    def line_breaks(self, text: str) -> list[int]:
        """The offsets at which a new line may start, but for the two ends of the text.

        They follow Unicode's line-breaking rules, with the words of `segment` inside Thai.

        Args:
            text: Any string.

        >>> th = seamorph.Analyzer("th")
        >>> th.line_breaks("เด็ก ๆ ชอบแมว")
        [7, 10]
        """
        return self._engine.line_breaks(text)

    def wrap(self, text: str, width: int) -> list[str]:
        """The text in lines of at most `width` characters, with no white space at their ends.

        A mark has no width. It breaks between long words where it can, and else between smaller
        pieces. It never cuts a cluster, so only a line of one cluster can be too wide.

        Args:
            text: Any string. Each of its lines is wrapped on its own, and a blank one is kept.
            width: At least 1.

        >>> th = seamorph.Analyzer("th")
        >>> th.wrap("ผู้ป่วยปวดกล้ามเนื้อ", 12)
        ['ผู้ป่วยปวด', 'กล้ามเนื้อ']
        """
        width = min(arguments.count("width", width), 1 << 31)
        return self._engine.wrap(text, width)
