"""The dimensioned pile in its soil profile. Depths are to scale; widths are not."""

import math

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import Elevation, GroupSection, Point
from calcdoc.output.figures.canvas import GREY, INK, Canvas, measure
from calcdoc.output.figures.features import Edges, Features
from calcdoc.output.figures.ground import (
    AXIS,
    BOX,
    LEFT,
    RIGHT,
    TOP,
    Height,
    draw_ground,
)
from calcdoc.output.figures.loads import draw_head_loads, draw_line_loads


def draw_group_section(drawing: GroupSection, wording: Wording) -> Figure:
    """Widths are to the scale of the depths, unless the group is too wide for that."""
    canvas, whole = Canvas(*drawing.size), drawing.elevation
    toes = sorted({one[2] for one in drawing.shafts})
    y, scale = draw_ground(canvas, whole, toes[-1], wording)
    reach = max(
        [
            *(abs(x) + one[3] / 2 for one in drawing.shafts for x in one[:2]),
            *map(abs, drawing.cap or ()),
        ]
    )
    scale, head = min(scale, (19 if whole.sounding else 30) / reach), y(whole.head)
    for top, bottom, toe, width in drawing.shafts:
        corners = [
            (AXIS + (x + side * width / 2) * scale, level)
            for x, level, side in (
                (top, head, -1),
                (top, head, 1),
                (bottom, y(toe), 1),
                (bottom, y(toe), -1),
            )
        ]
        canvas.axes.add_artist(Polygon(corners, fc="#9aa3ab", ec=INK, lw=0.5, zorder=3))
    left, right = drawing.cap or (
        min(one[0] for one in drawing.shafts),
        max(one[0] for one in drawing.shafts),
    )
    height = max(y(whole.cap_top) - head, 0.6)
    canvas.axes.add_artist(
        Rectangle(
            (AXIS + left * scale, head),
            (right - left) * scale,
            height,
            fc="#d5d5d5",
            ec=INK,
            zorder=3,
        )
    )
    if drawing.column:
        width = drawing.column * scale
        canvas.axes.add_artist(
            Rectangle((AXIS - width / 2, head + height), width, 3, fc="#b5b5b5", ec=INK, zorder=3)
        )
    for n, toe in enumerate(dict.fromkeys((toes[-1], toes[0]))):
        for level in (head, y(toe)):
            canvas.line((LEFT - 19 + 7 * n, level), (LEFT + 6, level), color=GREY, width=0.3)
        canvas.dimension(
            (LEFT - 17 + 7 * n, y(toe)),
            (LEFT - 17 + 7 * n, head),
            measure(wording, toe - whole.head, "m", 6),
        )
    canvas.arrow((RIGHT - 8, TOP + 9), (RIGHT, TOP + 9), size=6, color=INK)
    canvas.text(RIGHT + 1, TOP + 9, drawing.axis, style="italic")
    if drawing.axis == "x":
        level = y(whole.cap_top) if whole.is_loaded_on_cap else head
        draw_head_loads(canvas, whole, y(min(whole.cap_top, 0)), level, wording)

    def edges(level: float) -> Point:
        sides = [
            top + (bottom - top) * min((head - level) / (head - y(toe)), 1) + side * width / 2
            for top, bottom, toe, width in drawing.shafts
            for side in (-1, 1)
        ]
        return AXIS + scale * min(sides), AXIS + scale * max(sides)

    features = Features(canvas, whole, y, edges, wording)
    features.draw()
    features.hang_soil([AXIS + one[1] * scale for one in drawing.shafts], scale)
    features.join(
        [
            ((AXIS + top * scale, head), (AXIS + bottom * scale, y(toe)))
            for top, bottom, toe, _ in drawing.shafts
        ]
    )
    return canvas.figure


def draw_elevation(drawing: Elevation, wording: Wording) -> Figure:
    canvas, cap_top = Canvas(*drawing.size), drawing.cap_top
    y, scale = draw_ground(canvas, drawing, drawing.toe, wording)
    half = min(max(drawing.width * scale, 2.5), 12) / 2
    head, toe = y(drawing.head), y(drawing.toe)
    shift = max(min((head - toe) * math.tan(drawing.rake), 24), -24)
    side = [(half, head), (half, toe)]
    if drawing.enlarged_base:
        diameter, height = drawing.enlarged_base
        side[1:] = [(half, y(drawing.toe - height)), (half * min(diameter / drawing.width, 3), toe)]
    outline = [*side, *((-x, z) for x, z in reversed(side))]
    corners = [(AXIS + x + shift * (head - z) / (head - toe), z) for x, z in outline]
    canvas.axes.add_artist(Polygon(corners, fc="#9aa3ab", ec=INK, zorder=3))
    if drawing.rake:
        words = f"α = {measure(wording, drawing.rake, 'deg')}"
        canvas.text(AXIS + shift / 2 + half + 3, (head + toe) / 2, words, bbox=BOX, zorder=4)
    if drawing.cap:
        reach = min(max(drawing.cap[0] * scale / 2, half + 1), 14)
        canvas.axes.add_artist(
            Rectangle(
                (AXIS - reach, head), 2 * reach, y(cap_top) - head, fc="#d5d5d5", ec=INK, zorder=3
            )
        )
    for level in (head, toe):
        canvas.line((LEFT - 19, level), (AXIS - half, level), color=GREY, width=0.3)
    length = measure(wording, drawing.toe - drawing.head, "m", 6)
    canvas.dimension(
        (LEFT - 17, toe), (LEFT - 17, head), length if drawing.rake else f"l = {length}"
    )
    if drawing.head < 0:
        embedded = measure(wording, drawing.toe, "m", 6)
        canvas.line((LEFT - 12, y(0)), (LEFT, y(0)), color=GREY, width=0.3)
        canvas.dimension((LEFT - 10, toe), (LEFT - 10, y(0)), f"t = {embedded}")
    for key, depth, level in (("head", drawing.head, head), ("toe", drawing.toe, toe)):
        words = f"{wording.template(f'figure.{key}')} {measure(wording, depth, 'm', 6)}"
        # Above the head stands the label of H.
        offset = -1 if key == "head" else 1
        align = "bottom" if offset > 0 else "top"
        canvas.text(LEFT + 1.5, level + offset, words, va=align, bbox=BOX, zorder=4, size=6.5)
    draw_head_loads(
        canvas,
        drawing,
        y(min(cap_top, 0)),
        y(cap_top) if drawing.is_loaded_on_cap else head,
        wording,
    )
    draw_line_loads(canvas, drawing.line_loads, y, AXIS + half, wording)

    def edges(level: float) -> Point:
        middle = AXIS + shift * (head - level) / (head - toe)
        return middle - half, middle + half

    features = Features(canvas, drawing, y, edges, wording)
    features.draw()
    features.hang_soil([AXIS], scale, half)
    if drawing.shoe:
        _shoe(canvas, drawing, edges, y, wording)
    if drawing.wall:
        _wall(canvas, drawing.width, *drawing.wall, wording)
    return canvas.figure


def _shoe(canvas: Canvas, drawing: Elevation, edges: Edges, y: Height, wording: Wording) -> None:
    assert drawing.shoe is not None
    (diameter, is_grouted), top, toe = drawing.shoe, y(max(drawing.head, 0)), y(drawing.toe)
    left, right = edges(toe)
    wider = (right - left) * (min(diameter / drawing.width, 3) - 1) / 2
    if is_grouted:
        corners = [
            (edges(level)[side] + wider * (2 * side - 1), level)
            for side, levels in enumerate(((top, toe), (toe, top)))
            for level in levels
        ]
        canvas.axes.add_artist(Polygon(corners, fc="#e3e3e3", ec=INK, lw=0.4, zorder=2.9))
        place = edges((top + 3 * toe) / 4)[0] - wider - 1.5, (top + 3 * toe) / 4
        canvas.text(
            *place, wording.template("figure.grout"), ha="right", size=6.5, bbox=BOX, zorder=4
        )
    canvas.axes.add_artist(
        Rectangle((left - wider, toe - 1), right - left + 2 * wider, 1.4, fc=INK, lw=0, zorder=3.2)
    )
    words = f"{wording.template('figure.shoe')} Ø {measure(wording, diameter, 'mm', 4)}"
    canvas.text((left + right) / 2, toe - 3.4, words, ha="center", size=6.5, bbox=BOX, zorder=4)


def _wall(canvas: Canvas, width: float, length: float, count: int, wording: Wording) -> None:
    """A small plan to its own scale, above the names of the layers."""
    scale = min(44 / length, 4 / width)
    left, level = RIGHT + 10, TOP + 12
    for x in np.linspace(width / 2, length - width / 2, count).tolist():
        canvas.axes.add_artist(
            Circle((left + x * scale, level), width * scale / 2, fc="#9aa3ab", ec=INK, lw=0.3)
        )
    canvas.text(left, level + 5, wording.template("figure.wall"), size=6.5)
    canvas.dimension(
        (left, level - 6.5), (left + length * scale, level - 6.5), measure(wording, length, "m", 6)
    )
