"""Finds places for the labels in a panel, clear of each other and as far as possible of the curves."""

import re
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

from calcdoc.drawings import POINTS_PER_MM, Point

_BOX = {"facecolor": "white", "edgecolor": "none", "pad": 0.8, "alpha": 0.85}
_SIZE = 6.5
# In mm: a sign's width, a line's height, and the gap to the point.
_SIGN, _LINE, _GAP = 1.45, 2.9, 1.1
_SAMPLES = 240


class Labels:
    """All places are in mm from the panel's lower left corner."""

    def __init__(self, axes: Axes, size: Point) -> None:
        self._axes, self._size = axes, np.array(size)
        self._taken: list[Bbox] = []
        self._levels: list[float] = []
        self._strokes: list[Any] = []

    def _place(self, points: Any) -> Any:
        return self._axes.transLimits.transform(points) * self._size

    def avoid(self, x: Any, y: Any) -> None:
        steps = np.linspace(0, len(x) - 1, max(_SAMPLES, len(x)))
        self._strokes.append(
            self._place(np.c_[tuple(np.interp(steps, range(len(x)), one) for one in (x, y))])
        )

    def keep_off(self, point: Point) -> None:
        x, y = self._place(point) - _GAP / 2
        self._taken.append(Bbox.from_bounds(x, y, _GAP, _GAP))

    def keep_clear(self, y: float) -> None:
        """Of a named level, to which a label across it would seem to belong."""
        self._levels.append(self._place((0, y))[1])

    def _cost(self, box: Bbox) -> float:
        is_outside = min(box.x0, box.y0) < 0 or box.x1 > self._size[0] or box.y1 > self._size[1]
        crossed = sum(min(box.count_contains(one) / 12, 2) for one in self._strokes)
        levels = sum(box.y0 < one < box.y1 for one in self._levels)
        return float(
            100 * is_outside + 30 * box.count_overlaps(self._taken) + 10 * levels + crossed
        )

    def add(self, words: str, point: Point) -> None:
        """To the left of the point or to its right; of equal places, towards the middle and below."""
        x, y = self._place(point)
        width = _SIGN * len(re.sub(r"\\[a-z]+|[${}_^]", "", words))
        inwards = -1 if x > self._size[0] / 2 else 1
        boxes = {
            (side, rise): Bbox.from_bounds(
                x + side * _GAP - width * (side < 0),
                y + np.sign(rise) * _GAP + _LINE * (rise - (rise > 0)),
                width,
                _LINE,
            )
            for rise in (-1, 1, -2, 2)
            for side in (inwards, -inwards)
        }
        (side, _), box = min(
            boxes.items(), key=lambda one: self._cost(one[1]) + 1.5 * (abs(one[0][1]) > 1)
        )
        self._taken.append(box.padded(-0.05))
        offset = np.round([side * _GAP, (box.y0 + box.y1) / 2 - y], 3) * POINTS_PER_MM
        self._axes.annotate(
            words, point, tuple(offset), textcoords="offset points", ha="right" if side < 0 else "left",
            va="center", size=_SIZE, bbox=_BOX, zorder=4, annotation_clip=False,
        )  # fmt: skip
