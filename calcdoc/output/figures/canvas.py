"""A drawing sheet measured in millimetres, with labels and dimension lines."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch

from calcdoc.document.wording import Wording
from calcdoc.drawings import Point
from calcdoc.formula import Quantity, Text, unit
from calcdoc.formula.numbers import in_unit
from calcdoc.formula.symbols import symbol_latex

INK, GREY, BLUE, RED = "#1a1a1a", "#8c8c8c", "#2f5d7c", "#9e0d0d"
_PER_INCH = 25.4


def new_figure(width: float, height: float) -> Figure:
    return Figure(figsize=(width / _PER_INCH, height / _PER_INCH))


def measure(wording: Wording, value: float, name: str, digits: int = 4) -> str:
    shown = unit(name)
    gap = "" if name in ("", "deg") else " "
    return wording.style.text(in_unit(value, shown, digits)) + gap + shown.text


def math(wording: Wording, symbol: str) -> str:
    return "$" + symbol_latex(symbol, wording.style).replace(r"\text{", r"\mathrm{") + "$"


def label(wording: Wording, text: Text) -> str:
    """A text with its symbols as mathtext. A user's dollar sign stays a dollar sign."""

    def value(inner: object) -> str:
        match inner:
            case Quantity():
                return f"{math(wording, inner.indexed_symbol)} = {wording.measure(inner)}"
            case tuple():
                return ", ".join(map(value, inner))
        return wording.plain(inner).replace("$", r"\$")

    return wording.fill(text, str, lambda name: math(wording, name), value)


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.figure = new_figure(width, height)
        self.axes = Axes(self.figure, (0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
        self.axes.set_axis_off()
        self.figure.add_axes(self.axes)

    def line(self, *points: Point, color: str = INK, width: float = 0.4, **style: Any) -> None:
        x, y = zip(*points, strict=True)
        self.axes.add_line(Line2D(x, y, color=color, linewidth=width, **style))

    def text(
        self, x: float, y: float, text: str, ha: str = "left", va: str = "center", **style: Any
    ) -> None:
        style.setdefault("parse_math", False)
        self.axes.text(x, y, text, ha=ha, va=va, **style)

    def arrow(
        self,
        start: Point,
        end: Point,
        bend: float = 0,
        head: str = "-|>",
        size: float = 8,
        color: str = RED,
    ) -> None:
        self.axes.add_artist(
            FancyArrowPatch(
                start,
                end,
                arrowstyle=head,
                mutation_scale=size,
                connectionstyle=f"arc3,rad={bend}",
                color=color,
                linewidth=size / 9,
                shrinkA=0,
                shrinkB=0,
                zorder=6,
            )
        )

    def dimension(self, start: Point, end: Point, text: str) -> None:
        """A horizontal or vertical dimension line with slanted ticks."""
        self.line(start, end)
        for x, y in (start, end):
            self.line((x - 0.8, y - 0.8), (x + 0.8, y + 0.8), width=0.8)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[0] == end[0]:
            self.text(x - 0.6, y, text, ha="right", rotation=90)
        else:
            self.text(x, y + 0.6, text, ha="center", va="bottom")
