"""The analyser's calls that break text into lines."""

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base


class Layout(Base):
    """Line breaks."""

    __slots__ = ()

    def line_breaks(self, text: str) -> list[int]:
        """Returns the offsets where a line may break, excluding the start and end of the text.

        The breaks follow Unicode's line-breaking rules, and the boundaries of `segment` inside Thai
        text.

        Args:
            text: Any string.

        >>> th = seamorph.Analyzer("th")
        >>> th.line_breaks("เด็ก ๆ ชอบแมว")
        [7, 10]
        """
        return self._engine.line_breaks(text)

    def wrap(self, text: str, width: int) -> list[str]:
        """Wraps a text into lines of at most `width` characters, with no white space at the ends.

        Combining marks have no width. Lines break between `size="long"` words where possible, and
        otherwise between smaller pieces. A character cluster is never split, so only a line of one
        cluster can be too wide.

        Args:
            text: Any string. Each line is wrapped separately, and blank lines are kept.
            width: The maximum line width, at least 1.

        >>> th = seamorph.Analyzer("th")
        >>> th.wrap("ผู้ป่วยปวดกล้ามเนื้อ", 12)
        ['ผู้ป่วยปวด', 'กล้ามเนื้อ']
        """
        width = min(arguments.count("width", width), 1 << 31)
        return self._engine.wrap(text, width)
