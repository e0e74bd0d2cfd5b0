"""The dimensioned plan of a group, and the sections or the struts and ties of its cap."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Ellipse, FancyBboxPatch, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import CapSections, Head, Plan, Point, Truss
from calcdoc.formula.numbers import utilisation_number
from calcdoc.output.figures.canvas import BLUE, GREY, INK, RED, Canvas, measure

_CAP, _PILE, _COLUMN = "#ececec", "#c3ccd4", "#8f9aa5"
# In mm: the least gap of a dimension, and the least distance of piles that still get their labels.
_LEAST_GAP, _LABELLED = 5.5, 7.0
_BOX = {"facecolor": "white", "edgecolor": "none", "pad": 0.4, "alpha": 0.85}


class _View:
    """Seen from above with z pointing away, so y runs down the page."""

    def __init__(
        self, canvas: Canvas, plan: Plan, wording: Wording, low: Point, high: Point
    ) -> None:
        self.canvas, self.plan, self.wording = canvas, plan, wording
        places, halves = (
            np.array([getattr(one, key) for one in plan.heads]) for key in ("place", "size")
        )
        extent = np.r_[places - halves / 2, places + halves / 2, np.array(plan.cap or ((0, 0),))]
        self.low, self.high = extent.min(axis=0), extent.max(axis=0)
        self.scale = float(min(np.subtract(high, low) / (self.high - self.low)))
        self._centre = np.add(low, high) / 2
        gaps = np.linalg.norm(places[:, None] - places, axis=-1)
        self.pitch = float(gaps[gaps > 0].min() * self.scale)

    def at(self, point: Point) -> Point:
        x, y = self._centre + (point - (self.low + self.high) / 2) * (self.scale, -self.scale)
        return float(x), float(y)

    def box(self, low: Point, high: Point, colour: str, zorder: float) -> None:
        (x_1, y_1), (x_2, y_2) = self.at(low), self.at(high)
        self.canvas.axes.add_artist(
            Rectangle((x_1, y_2), x_2 - x_1, y_1 - y_2, fc=colour, ec=INK, zorder=zorder)
        )

    def outlines(self) -> None:
        if self.plan.cap:
            self.box(*self.plan.cap, _CAP, 0.5)
        if column := self.plan.column:
            self.box((-column[0] / 2, -column[1] / 2), (column[0] / 2, column[1] / 2), _COLUMN, 0.7)
        for head in self.plan.heads:
            (x, y), (a, b) = self.at(head.place), np.multiply(head.size, self.scale)
            fails = (head.utilisation or 0) > 1
            look: dict[str, Any] = {
                "fc": "#f0b9b4" if fails else _PILE,
                "ec": RED if fails else INK,
                "lw": 0.7 if self.pitch > 3 else 0.2,
                "zorder": 1.5,
            }
            self.canvas.axes.add_artist(
                Ellipse((x, y), a, b, **look)
                if head.is_round
                else Rectangle((x - a / 2, y - b / 2), a, b, **look)
            )

    def dimensions(self) -> None:
        (left, top), (right, bottom) = self.at(tuple(self.low)), self.at(tuple(self.high))
        for axis in (0, 1):
            ends = [corner[axis] for corner in self.plan.cap or ()]
            marks = sorted(
                {round(one, 3) for one in (*ends, *(head.place[axis] for head in self.plan.heads))}
            )

            def on_line(value: float, offset: float, axis: int = axis) -> Point:
                x, y = self.at((value, value))
                return (left - offset, y) if axis else (x, bottom - offset)

            # Of the arrows of raked piles.
            clear = 4 * any(abs(head.slant[1 - axis]) > 1e-9 for head in self.plan.heads)
            is_legible = len(marks) > 2 and np.diff(marks).min() * self.scale >= _LEAST_GAP
            for offset, chain in zip(
                (9 + clear, 16 + clear),
                (
                    [marks, marks[:: len(marks) - 1]]
                    if is_legible
                    else [marks[:: max(len(marks) - 1, 1)]]
                ),
                strict=False,
            ):
                for a, b in pairwise(chain):
                    self.canvas.dimension(
                        on_line(a, offset), on_line(b, offset), self.wording.plain(round(b - a, 3))
                    )
                for value in chain:
                    self.canvas.line(
                        on_line(value, 2), on_line(value, offset + 1.5), color=GREY, width=0.3
                    )
        x, y = self.at((0, 0))
        for start, end, name in (
            ((left - 3, y), (right + 9, y), "x"),
            ((x, top + 3), (x, bottom - 4), "y"),
        ):
            self.canvas.line(start, end, color=GREY, linestyle="-.", zorder=1)
            tail = (end[0] - 3 * (name == "x"), end[1] + 3 * (name == "y"))
            self.canvas.arrow(tail, end, size=6, color=INK)
            self.canvas.text(end[0] + 1.5, end[1] + 1, name, style="italic")

    def label(self, head: Head) -> None:
        (x, y), radius = self.at(head.place), max(head.size) * self.scale / 2
        size = min(8.0, max(self.pitch * 0.55, 4.5))
        if slant := math.hypot(*head.slant):
            way = np.array(head.slant) * (1, -1) / slant
            start, end = (
                (x, y) + way * reach for reach in (radius, radius + min(self.pitch / 4, 8))
            )
            self.canvas.arrow(tuple(start), tuple(end), size=min(7, size), color=BLUE)
            if self.pitch > 2.5 * _LABELLED:
                words = f"{self.wording.plain(round(1 / slant, 1))} : 1"
                self.canvas.text(
                    end[0] + 5 * abs(way[1]) + way[0],
                    end[1] + 2.8 * abs(way[0]),
                    words,
                    ha="center",
                    color=BLUE,
                    size=6.5,
                    bbox=_BOX,
                    zorder=7,
                )
        if self.pitch < _LABELLED and len(self.plan.heads) > 60:
            return
        name = head.name if len(head.name) < 9 else head.name[:7] + "…"
        self.canvas.text(x, y, name, ha="center", size=size, weight="bold", zorder=7)
        if head.utilisation is not None:
            passed = head.utilisation <= 1
            words = (
                self.wording.plain(utilisation_number(head.utilisation, passed))
                if math.isfinite(head.utilisation)
                else "∞"
            )
            self.canvas.text(
                x,
                y - max(radius, size / 5) - 0.6,
                words,
                ha="center",
                va="top",
                size=size * 0.9,
                color=INK if passed else RED,
                bbox=_BOX,
                zorder=7,
            )


def draw_plan(drawing: Plan, wording: Wording) -> Figure:
    canvas = Canvas(*drawing.size)
    view = _View(canvas, drawing, wording, (24, 23), (drawing.size[0] - 16, drawing.size[1] - 9))
    view.outlines()
    view.dimensions()
    for head in drawing.heads:
        view.label(head)
    return canvas.figure


def draw_cap_sections(drawing: CapSections, wording: Wording) -> Figure:
    # Arrows of rakes would cover the labels of the sections.
    plan = replace(
        drawing.plan, heads=tuple(replace(one, slant=(0, 0)) for one in drawing.plan.heads)
    )
    canvas = Canvas(*drawing.size)
    view = _View(canvas, plan, wording, (24, 23), (drawing.size[0] - 20, drawing.size[1] - 13))
    view.outlines()
    view.dimensions()
    for head in plan.heads:
        view.label(head)
    (left, top), (right, bottom) = view.at(tuple(view.low)), view.at(tuple(view.high))
    for axis, cuts in enumerate(drawing.cuts):
        labelled = -math.inf
        for cut in cuts:
            x, y = view.at((cut, cut))
            ends = ((left, y), (right + 2, y)) if axis else ((x, bottom), (x, top + 2))
            canvas.line(*ends, color=RED, width=0.6, linestyle=(0, (5, 2)), zorder=3)
            if cut * view.scale - labelled > 2.6:
                labelled = cut * view.scale
                words = wording.plain(round(cut, 3))
                if axis:
                    canvas.text(right + 2.6, y, words, color=RED, size=6.5, bbox=_BOX)
                else:
                    canvas.text(
                        x,
                        top + 2.6,
                        words,
                        ha="center",
                        va="bottom",
                        color=RED,
                        size=6.5,
                        rotation=90,
                    )
    inside = Rectangle((left, bottom), right - left, top - bottom, transform=canvas.axes.transData)
    a, b = plan.column or (0, 0)
    for reach in drawing.reaches:
        ring = FancyBboxPatch(
            view.at((-a / 2, b / 2)),
            a * view.scale,
            b * view.scale,
            f"round,pad={reach * view.scale}",
            fill=False,
            ec=BLUE,
            lw=1,
            zorder=3.5,
        )
        canvas.axes.add_artist(ring)
        ring.set_clip_path(inside)
    return canvas.figure


def _members(
    canvas: Canvas, struts: list[tuple[Point, Point]], ties: list[tuple[Point, Point]]
) -> None:
    for ends in ties:
        canvas.line(*ends, color=RED, width=1.8, zorder=4)
    for ends in struts:
        canvas.line(*ends, color=BLUE, width=1.8, linestyle=(0, (3, 1.2)), zorder=5)
        for node in ends:
            canvas.axes.add_artist(Circle(node, 0.9, fc="white", ec=INK, zorder=6))


def draw_truss(drawing: Truss, wording: Wording) -> Figure:
    canvas, heads = Canvas(*drawing.size), drawing.plan.heads
    view = _View(canvas, drawing.plan, wording, (20, 20), (76, 76))
    view.outlines()
    view.dimensions()
    feet = [view.at(one.place) for one in heads]
    _members(
        canvas,
        [(view.at(top), foot) for top, foot in zip(drawing.tops, feet, strict=True)],
        [(feet[a], feet[b]) for a, b in drawing.ties],
    )
    for head, (x, y) in zip(heads, feet, strict=True):
        canvas.text(
            x,
            y + math.copysign(3, -head.place[1] or 1),
            head.name[:8],
            ha="center",
            weight="bold",
            zorder=7,
        )
    _along_strut(canvas, drawing, wording)
    return canvas.figure


def _along_strut(canvas: Canvas, drawing: Truss, wording: Wording) -> None:
    """From the column's axis out to one pile."""
    head, top, column = (
        drawing.plan.heads[drawing.drawn],
        drawing.tops[drawing.drawn],
        drawing.plan.column or (0, 0),
    )
    far, width, h = math.hypot(*head.place), max(head.size), drawing.height
    near, end = far - math.dist(head.place, top), far + width / 2 + 0.15
    scale = min(50 / end, 36 / h)

    def at(r: float, level: float) -> Point:
        return 98 + r * scale, 25 + level * scale

    face = max(2 * near, min(column) / 2)
    for corner, size, colour in (
        (at(0, 0), (end * scale, h * scale), _CAP),
        (at(0, h), (face * scale, 8), _COLUMN),
        (at(far - width / 2, -8 / scale), (width * scale, 8), _PILE),
    ):
        canvas.axes.add_artist(Rectangle(corner, *size, fc=colour, ec=INK))
    canvas.line((98, 14), (98, 36 + h * scale), color=GREY, linestyle="-.")
    foot, node = at(far, drawing.tie_level), at(near, drawing.tie_level + drawing.lever)
    _members(
        canvas,
        [(node, foot), (at(0, drawing.tie_level + drawing.lever), node)][: 1 + (near > 0)],
        [(at(0, drawing.tie_level), foot)],
    )
    canvas.arrow((foot[0], 9), (foot[0], 16.5))
    canvas.text(foot[0] + 2, 11, f"{wording.template('column.pile')} {head.name[:8]}")
    right = at(end, 0)[0]
    canvas.dimension(
        (right + 7, foot[1]), (right + 7, node[1]), f"z = {measure(wording, drawing.lever, 'm', 3)}"
    )
    canvas.dimension(
        (right + 14, 25), (right + 14, at(0, h)[1]), f"h = {measure(wording, h, 'm', 3)}"
    )
    canvas.dimension(
        (node[0], at(0, h)[1] + 11),
        (foot[0], at(0, h)[1] + 11),
        f"r = {measure(wording, far - near, 'm', 3)}",
    )
    for n, (key, colour, line) in enumerate((("strut", BLUE, (0, (3, 1.2))), ("tie", RED, "-"))):
        canvas.line((98 + 34 * n, 3), (105 + 34 * n, 3), color=colour, width=1.8, linestyle=line)
        canvas.text(107 + 34 * n, 3, wording.template(f"figure.{key}"))
