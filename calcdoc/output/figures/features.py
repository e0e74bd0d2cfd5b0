"""What the checks have assumed of the system: springs, supports, slope, surcharge, pressure and drag."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.patches import Circle, Polygon, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import (
    Drag,
    Elevation,
    GroundLoad,
    Hillside,
    Joints,
    Point,
    Restraint,
    SoilBody,
    Springs,
    Surcharge,
)
from calcdoc.output.figures.canvas import BLUE, INK, RED, Canvas, measure
from calcdoc.output.figures.canvas import math as symbol
from calcdoc.output.figures.ground import BOTTOM, BOX, LEFT, Height, soil_edge
from calcdoc.output.figures.loads import draw_line_loads

# The left and the right edge of the pile, or of all piles, at a height on the sheet.
Edges = Callable[[float], Point]
_SPRING, _PITCH = 7.0, 5.0


class Features:
    def __init__(
        self, canvas: Canvas, drawing: Elevation, y: Height, edges: Edges, wording: Wording
    ) -> None:
        self._canvas, self._drawing, self._y, self._edges, self._wording = (
            canvas,
            drawing,
            y,
            edges,
            wording,
        )
        self._right = soil_edge(drawing)

    def draw(self) -> None:
        features = self._drawing.features
        surcharges = list(dict.fromkeys(one for one in features if isinstance(one, Surcharge)))
        banks = [one.pressure for one in surcharges if one.is_one_sided]
        for one in features:
            match one:
                case Hillside(angle) if angle:
                    self._hillside(angle)
                case Restraint():
                    self._restraint(one)
                case GroundLoad(loads):
                    edge = self._edges(self._y(loads[0][0]))[0] if loads else 0
                    draw_line_loads(self._canvas, loads, self._y, edge, self._wording, side=-1)
        # The embankment that pushes also makes the ground settle.
        self._surcharges(
            [
                one
                for one in surcharges
                if one.is_one_sided or one.symbol == "p" or one.pressure not in banks
            ]
        )
        self._springs([one for one in features if isinstance(one, Springs)])
        if drags := [one.bottom for one in features if isinstance(one, Drag)]:
            self._drag(max(drags))

    def join(self, shafts: list[tuple[Point, Point]]) -> None:
        """The heads and the toes of a group's piles."""
        add = self._canvas.axes.add_artist
        for joints in (one for one in self._drawing.features if isinstance(one, Joints)):
            for (x, level), toe in shafts:
                if joints.are_hinged:
                    add(Circle((x, level), 0.9, fc="white", ec=INK, lw=0.6, zorder=4))
                else:
                    add(Rectangle((x - 0.8, level - 0.8), 1.6, 1.6, fc=INK, lw=0, zorder=4))
                self._zigzag(toe, (0, -0.7))

    def hang_soil(self, axes: list[float], scale: float, least: float = 0.0) -> None:
        """Around each of these axes. The body is at least as wide as the pile is drawn."""
        for body in (one for one in self._drawing.features if isinstance(one, SoilBody)):
            room = min(self._right - max(axes), min(axes) - LEFT) - 1
            shown = min(scale, 2 * room / max(width for width, _ in body.widths))
            side = [(max(width * shown / 2, least), self._y(depth)) for width, depth in body.widths]
            for x in axes:
                corners = [
                    (x + way * half, level) for way in (1, -1) for half, level in side[::way]
                ]
                self._canvas.axes.add_artist(
                    Polygon(corners, fc="#5d474022", ec=INK, lw=0.6, ls="-.", zorder=2.35)
                )

    def _label(self, place: Point, words: str, **style: Any) -> None:
        self._canvas.text(*place, words, size=6.5, bbox=BOX, zorder=5, parse_math=True, **style)

    def _hillside(self, angle: float) -> None:
        """It lies where the horizontal load points."""
        level, side = self._y(0), -1 if dict(self._drawing.loads).get("H", 0) < 0 else 1
        start, end = self._edges(level)[side > 0], self._right if side > 0 else LEFT - 2.5
        foot = max(level - abs(end - start) * math.tan(angle), BOTTOM)
        corners = [(start, level + 0.4), (start, level), (end, foot), (end, level + 0.4)]
        self._canvas.axes.add_artist(Polygon(corners, fc="white", lw=0, zorder=2.2))
        self._canvas.line((start, level), (end, foot), width=1.2, zorder=2.25)
        place = (start + side * 17, level - 1.5 if foot < level - 8 else level + 2)
        self._label(place, f"β = {measure(self._wording, angle, 'deg')}", ha="center")

    def _surcharges(self, loads: list[Surcharge]) -> None:
        level = self._y(0)
        for one in loads:
            if one.is_one_sided:
                # It ends before the arrow of H.
                corners = [
                    (LEFT - 12, level),
                    (LEFT - 12, level + 8),
                    (LEFT - 1, level + 8),
                    (LEFT + 10, level),
                ]
                self._canvas.axes.add_artist(
                    Polygon(corners, fc="#e9e2d2", ec=INK, lw=0.5, zorder=2.4)
                )
            else:
                for x in np.arange(LEFT, self._right, 4.0).tolist():
                    self._canvas.arrow((x, level + 2.4), (x, level), size=3.5)
                self._canvas.line((LEFT, level + 2.4), (self._right, level + 2.4), color=RED)
        for n, one in enumerate(loads):
            words = f"{symbol(self._wording, one.symbol)} = {measure(self._wording, one.pressure, 'kN/m2')}"
            self._label(
                (LEFT - 12, level + 10.2) if one.is_one_sided else (LEFT + 1, level + 6.5 + 3 * n),
                words,
                color=RED,
            )

    def _zigzag(self, start: Point, way: Point = (1, 0)) -> None:
        axes = np.array([way, np.sign(way[::-1])])
        coil = np.c_[[0, 1.4, 1.9, 2.9, 3.9, 4.9, 5.4, _SPRING], [0, 0, 0.8, -0.8, 0.8, -0.8, 0, 0]]
        for points, width in ((coil, 0.6), (np.array([(_SPRING, -1), (_SPRING, 1)]), 1)):
            self._canvas.line(*(start + points @ axes), color=BLUE, width=width, zorder=2.8)

    def _springs(self, stretches: list[Springs]) -> None:
        spans = [(self._y(one.bottom), self._y(one.top)) for one in stretches]
        if spans:
            low, high = min(one[0] for one in spans), max(one[1] for one in spans)
            for level in np.linspace(
                high - 1.5, low + 1.5, max(round((high - low) / _PITCH), 2)
            ).tolist():
                if any(bottom <= level <= top for bottom, top in spans):
                    self._zigzag((self._edges(level)[1], level))

    def _drag(self, depth: float) -> None:
        top, bottom = self._y(max(self._drawing.head, 0)), self._y(depth)
        for level in np.arange(top - 0.8, bottom + 2.5, -4.5).tolist():
            x = self._edges(level)[1] + 1.3
            self._canvas.arrow((x, level), (x, level - 3.2), size=5)
        if top - bottom > 1:
            level = (top + 2 * bottom) / 3
            self._label(
                (self._edges(level)[1] + 3, level), symbol(self._wording, "tau_n"), color=RED
            )

    def _restraint(self, held: Restraint) -> None:
        """A triangle holds the place, and a square the direction. Springs are drawn as springs."""
        level = self._y(self._drawing.head if held.is_at_head else self._drawing.toe)
        left, right = self._edges(level)
        add, middle = self._canvas.axes.add_artist, (left + right) / 2
        if math.isinf(held.translation):
            add(
                Polygon(
                    [(right, level), (right + 3, level + 1.8), (right + 3, level - 1.8)],
                    fc="white",
                    ec=INK,
                    zorder=4,
                )
            )
            self._canvas.line(
                (right + 3.7, level - 2.2), (right + 3.7, level + 2.2), width=1, zorder=4
            )
        elif held.translation:
            self._zigzag((right, level))
        if math.isinf(held.rotation):
            add(Rectangle((middle - 1.5, level - 1.5), 3, 3, fc=INK, lw=0, zorder=4))
        elif held.rotation:
            for radius in (1.4, 2.2):
                add(Circle((middle, level), radius, fill=False, ec=BLUE, lw=0.6, zorder=4))
