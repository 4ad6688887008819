"""The default method in pure Python, as a readable reference and a check on the Rust core.

It gives the same words from the same model files. The core only validates and unpacks the file.
"""

import os
import re
from collections.abc import Iterator

from seamorph import _core
from seamorph._analyzer import arguments, models
from seamorph.reference import _search, _thai, _vietnamese
from seamorph.reference._model import Model
from seamorph.reference._text import LINE_BREAKS, Unit, space

__all__ = ["Analyzer"]

_LANGUAGES = {"th": _thai.LANGUAGE, "vi": _vietnamese.LANGUAGE}
_WINDOW = 1 << 16
_MARGIN = 512
_LINE = re.compile(f"[^{LINE_BREAKS}]*")
_GAP = re.compile(f"\r\n|[{LINE_BREAKS}]|[^{LINE_BREAKS}]+")


class Analyzer:
    """Segments text as `seamorph.Analyzer(model)` does.

    Args:
        model: `"th"`, `"vi"`, or the path of a model file.

    >>> seamorph.reference.Analyzer("th").segment("ฉันชอบแมว")
    ['ฉัน', 'ชอบ', 'แมว']
    """

    def __init__(self, model: str | os.PathLike[str] = "th") -> None:
        if not isinstance(model, str | os.PathLike):
            raise arguments.wrong_type("model", f"{models.CODES}, or a path", model)
        load = models.shipped if model in models.LANGUAGES else models.load
        sections = _core.read_sections(load(os.fsdecode(model)).data)
        self._model = Model(sections)
        self._language = language = _LANGUAGES[self._model.lang]
        self._restore = language.restorer(sections) if language.restorer else None

    def segment(self, text: str, spaces: bool = False) -> list[str]:
        """Splits a text into words.

        Args:
            text: Any string. Each line is analysed separately.
            spaces: Also return white space, so that the tokens concatenate to the input.

        >>> seamorph.reference.Analyzer("vi").segment("Tôi là sinh viên")
        ['Tôi', 'là', 'sinh viên']
        """
        if not isinstance(text, str):
            raise arguments.wrong_type("text", "str", text)
        tokens, done = [], 0
        for start, end in self._spans(text):
            tokens += [*(_GAP.findall(text, done, start) if spaces else ()), text[start:end]]
            done = end
        return tokens + (_GAP.findall(text, done) if spaces else [])

    def _spans(self, text: str) -> Iterator[tuple[int, int]]:
        """Yields the words' offsets, one line at a time, or one window of a very long line."""
        offset = 0
        while offset < len(text):
            line = next(_LINE.finditer(text, offset, offset + _WINDOW))[0]
            words, advance = self._cut(line), min(len(line) + 1, _WINDOW)
            if len(line) == _WINDOW < len(text) - offset and words:
                # Words near the edge are left for the next window, but at least half is kept.
                settled = sum(end < _WINDOW - _MARGIN for _, end in words)
                words = words[: max(settled, sum(end < _WINDOW // 2 for _, end in words) + 1)]
                advance = words[-1][1]
            yield from ((offset + start, offset + end) for start, end in words)
            offset += advance

    def _cut(self, line: str) -> list[tuple[int, int]]:
        units: list[Unit] = [space(0, 0)]
        self._language.scan(line, self._model.open_rules, units)
        units.append(space(len(line), len(line)))
        if self._restore:
            self._restore(units)
        path = _search.best_path(self._model, self._language, units)
        words = (units[start:end] for start, end in path)
        return [(word[0].start, word[-1].end) for word in words if word[0].kind != "space"]
