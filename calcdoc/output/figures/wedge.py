"""The sliding wedge in front of a pile in a slope, to scale."""

import math

from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import Point, WedgeDrawing
from calcdoc.output.figures.canvas import GREY, INK, RED, Canvas, measure
from calcdoc.output.figures.canvas import math as symbol

_HEIGHT, _AXIS, _SURFACE = WedgeDrawing.size[1], 52.0, 65.0


def draw_wedge(drawing: WedgeDrawing, wording: Wording) -> Figure:
    canvas, t, a = Canvas(*drawing.size), drawing.t, drawing.a
    fall = math.tan(drawing.beta)
    scale = min(62 / max(drawing.embedded, t + drawing.dt, 1.2 * a * fall), 90 / (1.2 * a))

    def at(x: float, z: float) -> Point:
        return _AXIS + x * scale, _SURFACE - z * scale

    canvas.axes.add_artist(Polygon([at(0, 0), at(a, a * fall), at(0, t)], fc="#f6ecd0", ec=INK))
    canvas.line((_AXIS - 16, _SURFACE), at(0, 0), at(1.2 * a, 1.2 * a * fall), width=1.2)
    for depth in drawing.boundaries:
        if depth < drawing.embedded:
            end = min(depth / fall, 1.2 * a) if fall else 1.2 * a
            canvas.line((_AXIS - 8, at(0, depth)[1]), at(end, depth), color=GREY, linestyle="--")
    toe = at(0, drawing.embedded)[1]
    canvas.axes.add_artist(
        Rectangle((_AXIS - 4, toe), 4, _SURFACE - toe, fc="#9aa3ab", ec=INK, zorder=3)
    )
    pivot, end = at(0, t)[1], at(0, t + drawing.dt)[1]
    for level in (_SURFACE, pivot, end):
        canvas.line((_AXIS - 21, level), (_AXIS - 5, level), color=GREY, width=0.3)
    canvas.dimension((_AXIS - 19, pivot), (_AXIS - 19, _SURFACE), "")
    canvas.dimension((_AXIS - 19, end), (_AXIS - 19, pivot), "")
    for name, value, level in (
        ("t₀", t, (pivot + _SURFACE) / 2),
        ("Δt", drawing.dt, (pivot + end) / 2),
    ):
        canvas.text(_AXIS - 22, level, f"{name} = {measure(wording, value, 'm', 3)}", ha="right")
    canvas.line(at(a, a * fall), (at(a, 0)[0], _SURFACE + 13), color=GREY, width=0.3)
    canvas.dimension(
        (_AXIS, _SURFACE + 12), (at(a, 0)[0], _SURFACE + 12), f"a = {measure(wording, a, 'm', 3)}"
    )
    canvas.arrow((_AXIS - 16, _SURFACE + 2), (_AXIS - 4, _SURFACE + 2))
    canvas.text(_AXIS - 12, _SURFACE + 3, "H", va="bottom", style="italic", color=RED)
    canvas.arrow((_AXIS - 6, _SURFACE + 4), (_AXIS + 2, _SURFACE + 4), bend=-0.8)
    canvas.text(_AXIS - 4, _SURFACE + 7, "M", ha="right", va="bottom", style="italic", color=RED)
    # The counter force, which holds the toe from behind.
    canvas.arrow((_AXIS - 14, pivot), (_AXIS - 4, pivot))
    words = f"{symbol(wording, 'E_ph')} − {symbol(wording, 'H')}"
    canvas.text(_AXIS - 5, pivot + 1.2, words, ha="right", va="bottom", color=RED, parse_math=True)
    level = at(0, 2 * t / 3)[1]
    canvas.arrow((_AXIS + 10, level), (_AXIS, level))
    canvas.text(
        _AXIS + 4, level + 1, symbol(wording, "E_ph"), va="bottom", color=RED, parse_math=True
    )
    x, y = at(a / 2, (t + a * fall) / 2)
    canvas.text(x + 2, y - 3, f"ϑ = {measure(wording, drawing.theta, 'deg')}", va="top")
    x, y = at(a / 2, a * fall / 2)
    canvas.text(x + 2, y + 1.5, f"β = {measure(wording, drawing.beta, 'deg')}", va="bottom")
    return canvas.figure
