"""The README's chart of accuracy against speed."""

from collections.abc import Mapping
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

_TITLES = {"th": "Thai (Wisesight test)", "vi": "Vietnamese (VTB test)"}
_OURS, _THEIRS = "#0b5cad", "#6b7280"


def draw(points: Mapping[str, Mapping[str, tuple[float, float]]], path: Path) -> None:
    """Draws the chart. `points` has each tool's speed and word F1, by language."""
    figure = Figure((10, 3.8), layout="constrained")
    for axes, (lang, tools) in zip(figure.subplots(1, 2), points.items(), strict=True):
        for name, (speed, f1) in tools.items():
            if name == "str.split":
                axes.axvline(speed, color=_THEIRS, linestyle=":")
                axes.annotate(
                    "str.split",
                    (speed, 0.03),
                    (-12, 0),
                    ("data", "axes fraction"),
                    "offset points",
                    rotation=90,
                    color=_THEIRS,
                )
            else:
                colour, weight = (_OURS, "bold") if name == "seamorph" else (_THEIRS, None)
                axes.plot(speed, f1, "o", color=colour)
                label = name.removeprefix("PyThaiNLP ")
                axes.annotate(
                    label,
                    (speed, f1),
                    (0, 7),
                    textcoords="offset points",
                    ha="center",
                    color=colour,
                    weight=weight,
                )
        axes.set(
            title=_TITLES[lang],
            xscale="log",
            xlabel="million characters a second",
            ylabel="word F1",
        )
        axes.xaxis.set_major_formatter("{x:g}")
        axes.margins(0.15)
        axes.spines[["top", "right"]].set_visible(False)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "seamorph"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
