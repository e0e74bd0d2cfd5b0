"""The signs of soils, as a loose pattern."""

from typing import Any

import numpy as np
from matplotlib.path import Path

from calcdoc.drawings import Point
from calcdoc.output.figures.canvas import Canvas

_SHADE = "#808080"
_STACK = Path([(-1, 0.5), (1, 0.5), (-1, -0.5), (1, -0.5)], [Path.MOVETO, Path.LINETO] * 2)
_MARK = Path([(-0.5, 1), (-0.5, -0.6), (0.8, -0.6)])
# The marker, its size in points, and the spacing across and down in mm.
_SIGNS: dict[str, tuple[object, float, float, float]] = {
    "dots": (".", 0.8, 3.0, 2.0),
    "circles": ("o", 2.0, 4.5, 3.0),
    "stones": ("h", 4.5, 6.0, 4.0),
    "marks": (_MARK, 2.6, 4.5, 3.0),
    "dashes": ("_", 6.0, 5.0, 2.0),
    "stacks": (_STACK, 4.0, 5.0, 3.0),
}


def draw_pattern(canvas: Canvas, pattern: str, low: Point, high: Point) -> None:
    """A plus joins two patterns. Any other pattern is its letters."""
    for one in filter(None, pattern.split("+")):
        _draw_signs(canvas, one, low, high)


def _draw_signs(canvas: Canvas, pattern: str, low: Point, high: Point) -> None:
    marker, size, across, down = _SIGNS.get(
        pattern, (rf"$\mathrm{{{pattern}}}$", 2 + 2 * len(pattern), 8, 4.5)
    )
    levels = np.arange(high[1] - down / 2, low[1] + down / 3, -down)
    places = [
        (x, level)
        for n, level in enumerate(levels)
        for x in np.arange(low[0] + across * (0.3 + n % 2 / 2), high[0] - 1, across)
    ]
    if places:
        is_outline = pattern in _SIGNS and pattern != "dots"
        style: dict[str, Any] = {
            "marker": marker,
            "markersize": size,
            "markeredgewidth": 0.35 * (pattern in _SIGNS),
        }
        canvas.line(
            *places,
            color=_SHADE,
            linestyle="",
            zorder=1.5,
            markerfacecolor="none" if is_outline else _SHADE,
            **style,
        )
