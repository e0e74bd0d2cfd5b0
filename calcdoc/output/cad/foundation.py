"""The plan of a group, and the section through the ground."""

import math
from itertools import pairwise

import numpy as np

from calcdoc.drawings import Elevation, GroupSection, Hillside, Plan, Point
from calcdoc.output.cad.view import View


def draw_plan(view: View, plan: Plan) -> None:
    """Seen from above with z pointing away, so the project's y runs down the sheet."""
    if plan.cap:
        view.box("cap", *((x, -y) for x, y in plan.cap))
    if column := plan.column:
        view.box("cap", (-column[0] / 2, -column[1] / 2), (column[0] / 2, column[1] / 2))
    for head in plan.heads:
        (x, y), (a, b) = (head.place[0], -head.place[1]), head.size
        if head.is_round:
            view.circle("pile", (x, y), a)
        else:
            view.box("pile", (x - a / 2, y - b / 2), (x + a / 2, y + b / 2))
        view.text((x + 0.4 * a + view.size / 2, y + 0.4 * b), head.name)
        if slant := math.hypot(*head.slant):
            reach = 1.1 * max(a, b) / slant
            end = x + reach * head.slant[0], y - reach * head.slant[1]
            view.line("axes", [(x, y), end])
            view.text(
                (end[0] + view.size / 2, end[1]),
                f"{view.wording.plain(round(1 / slant, 1))} : 1",
                0.8,
            )
    low, high, size = view.extent.extmin, view.extent.extmax, view.size
    for axis, edge in enumerate((low.y, low.x)):
        points = [*(one.place for one in plan.heads), *(plan.cap or ())]
        view.chain([one[axis] * (1 - 2 * axis) for one in points], edge - 2 * size, bool(axis))
    for name, start, end in (
        ("x", (low.x - size, 0), (high.x + size, 0)),
        ("y", (0, high.y + size), (0, low.y - size)),
    ):
        view.line("axes", [start, end])
        view.text((end[0] + size / 2, end[1]), name)


def _shaft(view: View, head: Point, toe: Point, width: float, base: Point | None = None) -> None:
    """Its width is square to its axis. `base` is the diameter and height of an enlarged one."""
    length = math.dist(head, toe)
    along_x, along_y = ((b - a) / length for a, b in zip(head, toe, strict=True))
    side = [(width / 2, 0.0), (width / 2, length)]
    if base:
        side[1:] = [(width / 2, length - base[1]), (base[0] / 2, length)]
    outline = [*side, *((-across, along) for across, along in reversed(side))]
    corners = (
        (head[0] + s * along_x - n * along_y, head[1] + s * along_y + n * along_x)
        for n, s in outline
    )
    view.line("pile", corners, True)
    view.line("axes", [head, toe])


def _ground(view: View, drawing: Elevation, toes: list[float]) -> None:
    size, words = view.size, view.wording
    left, right, deepest = (
        view.extent.extmin.x - 6 * size,
        view.extent.extmax.x + 6 * size,
        max(toes) + 8 * size,
    )
    strata = [one for one in drawing.strata if one.top < deepest]
    for one in strata:
        bottom = min(one.bottom, deepest)
        for depth in (one.top, one.bottom)[: 1 + (one is strata[-1] and one.bottom <= deepest)]:
            view.line("ground", [(left, -depth), (right, -depth)])
        name = f"{one.number} {one.name}, {words.plain(round(one.top, 3))} … {words.plain(round(one.bottom, 3))} m"
        view.text(
            (right + size, -(one.top + bottom + size) / 2),
            name,
            min(max((bottom - one.top) / size / 1.3, 0.4), 1),
        )
    for slope in (one.angle for one in drawing.features if isinstance(one, Hillside) and one.angle):
        start = right - 6 * size
        view.line("ground", [(start, 0), (right, -(right - start) * math.tan(slope))])
    if (water := drawing.water_table) is not None and water < deepest:
        view.line("water", [(left, -water), (right, -water)])
        view.text((left, -water + size / 3), f"GW {words.plain(round(water, 3))}", 0.7)
    view.chain([-one for one in (drawing.head, *toes)], left - size, True)
    levels = sorted({0.0, drawing.cap_top, drawing.head})
    for upper, lower in pairwise(levels):
        view.dimension((left, -upper), (left, -lower), left - 12 * size, True)


def draw_elevation(view: View, drawing: Elevation) -> None:
    head, half = (0.0, -drawing.head), drawing.width / 2
    toe = ((drawing.toe - drawing.head) * math.tan(drawing.rake), -drawing.toe)
    _shaft(view, head, toe, drawing.width, drawing.enlarged_base)
    if drawing.shoe:
        diameter, is_grouted = drawing.shoe
        view.line("pile", [(toe[0] - diameter / 2, toe[1]), (toe[0] + diameter / 2, toe[1])])
        view.dimension(
            (toe[0] - diameter / 2, toe[1]),
            (toe[0] + diameter / 2, toe[1]),
            toe[1] - 6 * view.size,
            False,
        )
        if is_grouted:
            top = max(drawing.head, 0)
            _shaft(view, ((top - drawing.head) * math.tan(drawing.rake), -top), toe, diameter)
    if drawing.cap:
        view.box("cap", (-drawing.cap[0] / 2, head[1]), (drawing.cap[0] / 2, -drawing.cap_top))
    top = max(-drawing.cap_top, 0) + 2 * view.size
    view.dimension((-half, head[1]), (half, head[1]), top, False)
    if drawing.rake:
        view.dimension(head, toe, toe[1] - 3 * view.size, False)
    _ground(view, drawing, [drawing.toe])


def draw_group_section(view: View, drawing: GroupSection) -> None:
    whole = drawing.elevation
    for top, bottom, toe, width in drawing.shafts:
        _shaft(view, (top, -whole.head), (bottom, -toe), width)
    toes = [one[2] for one in drawing.shafts]
    if drawing.cap:
        view.box("cap", (drawing.cap[0], -whole.head), (drawing.cap[1], -whole.cap_top))
    marks = sorted(
        {round(one, 4) for one in (*(shaft[0] for shaft in drawing.shafts), *(drawing.cap or ()))}
    )
    for a, b in pairwise(marks):
        view.dimension(
            (a, -whole.cap_top), (b, -whole.cap_top), max(-whole.cap_top, 0) + 2 * view.size, False
        )
    view.text((view.extent.extmax.x + view.size, view.extent.extmax.y), f"→ {drawing.axis}")
    _ground(view, whole, toes)


def draw_wall(view: View, width: float, length: float, count: int) -> None:
    axes = np.linspace(width / 2, length - width / 2, count).tolist()
    for x in axes:
        view.circle("pile", (x, 0), width)
    view.line("axes", [(-view.size, 0), (length + view.size, 0)])
    view.chain([0, *axes, length], -width / 2 - view.size, False)
