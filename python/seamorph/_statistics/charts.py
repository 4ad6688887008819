"""The two charts of the elongation statistics."""

import io
from typing import Any

from seamorph._errors import SeamorphError
from seamorph._extras import require
from seamorph._statistics.stats import Stats

_COLOUR = "#2b6cb0"
_DEFAULT_FONT = "DejaVu Sans"
_PREFERRED = ("Noto Sans Thai", "Sarabun", "Leelawadee UI", "Thonburi", "Tahoma", "Loma")


def thai_font() -> str | None:
    """The name of an installed font that has Thai letters."""
    manager = require("matplotlib.font_manager", "plot")
    names = {font.name for font in manager.fontManager.ttflist}
    if preferred := [name for name in _PREFERRED if name in names]:
        return preferred[0]
    # Matplotlib's font list is cached, so it misses fonts that were installed later.
    for path in sorted(manager.findSystemFonts()):
        try:
            font = manager.get_font(path)
            if all(map(font.get_char_index, map(ord, "กิ่เ"))) and "Last" not in font.family_name:
                manager.fontManager.addfont(path)
                return str(font.family_name)
        except (OSError, RuntimeError):
            continue
    return None


def draw(stats: Stats, top: int, image_format: str) -> bytes:
    """Draws two bar charts in one image: posts by elongation length, and most elongated words."""
    data, fonts = stats.to_dict(top), [_DEFAULT_FONT]
    if any("ก" <= letter <= "๛" for word in data["most_elongated"] for letter in word):
        if (font := thai_font()) is None:
            raise SeamorphError(
                "no installed font has Thai letters: install Noto Sans Thai "
                "(on Debian and Ubuntu, fonts-noto-core or fonts-thai-tlwg)"
            )
        fonts.append(font)
    with require("matplotlib", "plot").rc_context({"font.family": fonts}):
        height = max(4, 0.26 * len(data["most_elongated"]) + 1)
        figure = require("matplotlib.figure", "plot").Figure((11, height), layout="constrained")
        lengths, words = figure.subplots(1, 2)
        _bars(lengths, "bar", data["repeat_lengths"])
        lengths.set(title="Length of elongations", xlabel="extra letters", ylabel="posts")
        _bars(words, "barh", dict(reversed(data["most_elongated"].items())))
        words.set(title="Most elongated words", xlabel="times elongated", ymargin=0.01)
        image = io.BytesIO()
        figure.savefig(image, format=image_format, dpi=110)
    return image.getvalue()


def _bars(axes: Any, direction: str, counts: dict[str, int]) -> None:
    bars = getattr(axes, direction)(list(counts), list(counts.values()), color=_COLOUR)
    axes.bar_label(bars, padding=2, fontsize=9)
    axes.spines[["top", "right"]].set_visible(False)
