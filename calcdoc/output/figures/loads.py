"""The loads on a pile, as arrows."""

import math
from collections.abc import Sequence

from matplotlib.patches import Circle, Polygon

from calcdoc.document.wording import Wording
from calcdoc.drawings import Elevation
from calcdoc.output.figures.canvas import RED, Canvas, measure
from calcdoc.output.figures.canvas import math as symbol
from calcdoc.output.figures.ground import AXIS, BOX, LEFT, LINE_HEIGHT, Height

_UNITS = {"V": "kN", "H": "kN", "M": "kNm", "T": "kNm", "q": "kN/m"}
_NEAR_SURFACE = 12.0


def draw_head_loads(
    canvas: Canvas, drawing: Elevation, above: float, level: float, wording: Wording
) -> None:
    """Arrows point the way that the load acts. x runs to the right.

    H and M stand at the `level` where they act; V and T, which may slide along the axis, stand `above` all.
    """
    # Just below the surface, a label would lie across the ground's line or the cap.
    written = (above if above - level < _NEAR_SURFACE else level) + 2.6
    sideways = ((AXIS - 21, level), (AXIS - 1, level), 0.0, (AXIS - 6, written), "right")
    turning = (
        (AXIS - 4.5, level + 1.5),
        (AXIS + 4.5, level + 1.5),
        -0.8,
        (AXIS + 7, written),
        "left",
    )
    places = {
        "V": ((AXIS, above + 17), (AXIS, above + 7), 0.0, (AXIS, above + 18.7), "center"),
        "H": sideways,
        "Hx": sideways,
        "M": turning,
        "My": (turning[1], turning[0], 0.8, *turning[3:]),
        "T": (
            (AXIS - 4.5, above + 14),
            (AXIS + 4.5, above + 14),
            0.45,
            (AXIS + 7, above + 14),
            "left",
        ),
    }
    across = []
    for key, value in drawing.loads:
        name = symbol(wording, "_".join(key))
        if key not in places:
            across.append(f"{name} = {measure(wording, value, _UNITS[key[0]], 6)}")
            continue
        start, end, bend, place, align = places[key]
        if value < 0:
            start, end, bend = end, start, -bend
        canvas.arrow(start, end, bend)
        size = measure(wording, value, _UNITS[key[0]], 6)
        canvas.text(
            *place, f"{name} = {size}", ha=align, color=RED, bbox=BOX, zorder=5, parse_math=True
        )
    for n, words in enumerate([wording.template("figure.across"), *across] if across else ()):
        canvas.text(LEFT - 19, above + 18 - n * LINE_HEIGHT, words, color=RED, parse_math=True)
    if drawing.loads:
        canvas.axes.add_artist(Circle((AXIS, level), 0.7, fc=RED, ec="white", lw=0.4, zorder=6))


def draw_line_loads(
    canvas: Canvas,
    loads: Sequence[tuple[float, float, float, float]],
    y: Height,
    edge: float,
    wording: Wording,
    side: int = 1,
) -> None:
    """To the right of the pile's `edge`, or to its left."""
    peak = max((abs(q) for load in loads for q in load[2:]), default=0)
    for top, bottom, q_top, q_bottom in _joined(loads) if peak else ():
        upper, lower = (edge + side * 12 * abs(q) / peak for q in (q_top, q_bottom))
        corners = [(edge, y(top)), (upper, y(top)), (lower, y(bottom)), (edge, y(bottom))]
        canvas.axes.add_artist(Polygon(corners, fc="white", ec=RED, lw=0.5, zorder=3))
        middle, reach = (y(top) + y(bottom)) / 2, (upper + lower) / 2
        ends = [(edge, middle), (reach, middle)]
        start, end = ends if side * (q_top + q_bottom) > 0 else ends[::-1]
        canvas.arrow(start, end, size=5)
        sizes = dict.fromkeys(measure(wording, abs(q), "kN/m") for q in (q_top, q_bottom))
        canvas.text(
            max(upper, lower, key=lambda x: side * x) + side,
            middle,
            (" … " if side > 0 else " …\n").join(sizes),
            ha="left" if side > 0 else "right",
            color=RED,
            size=6.5,
            bbox=BOX,
            zorder=5,
        )


def _joined(
    loads: Sequence[tuple[float, float, float, float]],
) -> list[tuple[float, float, float, float]]:
    """Pieces of one constant load become one."""
    joined = list(loads[:1])
    for top, bottom, q_top, q_bottom in loads[1:]:
        last = joined[-1]
        if last[1] == top and all(math.isclose(q_top, one) for one in (q_bottom, *last[2:])):
            top = joined.pop()[0]
        joined.append((top, bottom, q_top, q_bottom))
    return joined
