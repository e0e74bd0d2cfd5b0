"""Panels of curves on one vertical axis."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from calcdoc.document.wording import Wording
from calcdoc.drawings import DEPTH_AXIS, LEAST_PEAK, Axis, Diagram, Mark, Numbers, Panel, Point
from calcdoc.formula import unit
from calcdoc.formula.numbers import rounded
from calcdoc.formula.text import text_of
from calcdoc.output.figures.canvas import BLUE, GREY, INK, RED, label, math, new_figure
from calcdoc.output.figures.labels import Labels

_LEFT, _RIGHT, _GAP, _HEAD, _TICKS, _LEGEND_ROW = 14.0, 2.0, 3.5, 10.0, 6.0, 4.5
# The further room for five digits and more.
_LONG_TICKS = 4.0
_SIGNS_PER_TICK = 4.4
# The width of a digit on an axis, in mm.
_DIGIT = 1.4
_STROKES: dict[str, dict[str, Any]] = {
    "area": {"color": BLUE},
    "solid": {"color": INK, "linewidth": 1.2},
    "dashed": {"color": BLUE, "linestyle": "--"},
    "dotted": {"color": INK, "linestyle": ":"},
    "dashdot": {"color": RED, "linestyle": "-.", "linewidth": 0.7},
    "thin": {"color": INK, "linewidth": 0.5},
}
# Told apart in greyscale too.
_SERIES = [
    {"color": colour, "linestyle": line}
    for colour in (INK, "#2b7bba", "#e08214")
    for line in ("-", "--", ":", "-.")
]


def draw_diagram(diagram: Diagram, wording: Wording) -> Figure:
    count = len(diagram.panels)
    page = diagram.size[0]
    figure = new_figure(page, diagram.height)
    named = dict.fromkeys(
        one.label for panel in diagram.panels for one in panel.curves if one.label
    )
    looks: dict[object, Any] = dict(zip(named, cycle(_SERIES)))
    longest = max((len(wording.plain(one)) for one in named), default=0)
    per_row = 4 if len(named) == 4 and longest < 26 and count > 1 else 3
    foot = _TICKS + _LEGEND_ROW * -(-len(named) // per_row)
    factor = unit(diagram.vertical.unit).factor
    marked = [mark.y / factor for panel in diagram.panels for mark in panel.marks]
    ys = (
        np.concatenate([np.asarray(c.y) for panel in diagram.panels for c in panel.curves]) / factor
    )
    low, high = _padded(
        min([np.nanmin(ys), *marked]),
        max([np.nanmax(ys), *marked]),
        0.0 if diagram.downwards else 0.04,
    )
    start = _LEFT + _LONG_TICKS * (max(-low, high) >= 1e4)
    width = (page - start - _RIGHT - _GAP * (count - 1)) / count
    legend: dict[str, Any] = {}
    for n, panel in enumerate(diagram.panels):
        left, height = start + n * (width + _GAP), diagram.height - _HEAD - foot
        axes = figure.add_axes(
            (left / page, foot / diagram.height, width / page, height / diagram.height)
        )
        axes.set_ylim((high, low) if diagram.downwards else (low, high))
        for level in diagram.levels:
            axes.axhline(
                level.y / factor,
                color=GREY if level.label is None else INK,
                linewidth=0.35,
                zorder=1,
            )
        panel = _with_peaks(panel) if diagram.vertical == DEPTH_AXIS else panel
        labels = Labels(axes, (width, height))
        for level in diagram.levels:
            if level.label:
                labels.keep_clear(level.y / factor)
        legend |= _panel(axes, panel, factor, width, wording, looks, labels)
        for level in diagram.levels if n == 0 else ():
            if level.label:
                labels.add(label(wording, level.label), (axes.get_xlim()[1], level.y / factor))
        if n == 0:
            _ticks(axes.yaxis, low, high, 8, wording)
            axes.set_ylabel(
                f"{label(wording, text_of(diagram.vertical.title))} {_quantity(diagram.vertical, wording)}"
            )
        else:
            axes.set_yticks([])
    if legend:
        figure.legend(
            legend.values(),
            legend,
            loc="lower center",
            ncols=per_row,
            frameon=False,
            borderaxespad=0,
        )
    return figure


def _with_peaks(panel: Panel) -> Panel:
    """The first curve, or the largest of a series, gets a label at its extreme on each side, unless one stands near."""
    series = [one for one in panel.curves if one.stroke == "series"]
    curve = max(series, key=lambda one: np.nanmax(one.x, initial=0), default=panel.curves[0])
    x, y = _steady(curve.x), np.asarray(curve.y)
    marks, largest = list(panel.marks), np.nanmax(np.abs(x), initial=0)
    for side in (1, -1) if largest > 1e-9 else ():
        n = int(np.nanargmax(side * x))
        # In the middle of a constant stretch, the label meets no other.
        level = np.flatnonzero(np.cumprod(x[n:] == x[n]))[-1] + n
        is_marked = any(side * one.x >= 0.9 * side * x[n] for one in marks if not one.label)
        if side * x[n] > LEAST_PEAK * largest and not is_marked:
            marks.append(Mark(float(curve.x[n]), float(y[n] + y[level]) / 2))
    return replace(panel, marks=tuple(marks))


def _steady(values: Numbers) -> Any:
    """Without rounding noise, which differs between processors and would make `verify` see another figure."""
    scale = 2.0 ** np.ceil(np.log2(max(np.nanmax(np.abs(values), initial=0), 1e-9)))
    return np.round(np.asarray(values) / scale, 7) * scale + 0.0


def _quantity(axis: Axis, wording: Wording) -> str:
    return (axis.symbol and math(wording, axis.symbol)) + (
        f" [{unit(axis.unit).text}]" if axis.unit else ""
    )


def _padded(low: float, high: float, share: float) -> tuple[float, float]:
    if high - low <= 1e-12 * max(abs(low), 1):
        return low - 1, high + 1
    return low - share * (high - low) * (low != 0), high + share * (high - low)


def _ticks(
    axis: Any, low: float, high: float, count: int, wording: Wording, scale: float = 0.0
) -> None:
    """A horizontal axis has a `scale`, in mm for each unit."""
    for ticks in _ever_fewer(low, high, count):
        labels = [wording.style.text(rounded(tick, 6)) for tick in ticks]
        # Side by side, long labels would run into each other.
        are_apart = all(
            (right - left) * scale >= _DIGIT * (len(one + other) / 2 + 0.5)
            for (left, one), (right, other) in pairwise(zip(ticks, labels, strict=True))
        )
        if not scale or (are_apart and sum(map(len, labels)) <= _SIGNS_PER_TICK * count):
            break
    axis.set_ticks(ticks, labels)


def _ever_fewer(low: float, high: float, count: int) -> Iterator[list[float]]:
    for bins in range(count, 0, -1):
        found = MaxNLocator(bins, steps=[1, 2, 5, 10]).tick_values(low, high)
        ticks = [float(f"{tick:.10g}") for tick in found if low - 1e-9 <= tick <= high + 1e-9]
        yield ticks
    # The locator keeps two ticks at the least, which can leave it with five.
    yield ticks[ticks.index(0) % 2 if 0 in ticks else 0 :: 2]


def _panel(
    axes: Axes,
    panel: Panel,
    y_factor: float,
    width: float,
    wording: Wording,
    looks: dict[object, Any],
    labels: Labels,
) -> dict[str, Any]:
    factor, legend = unit(panel.axis.unit).factor, {}
    marked = [0] * panel.from_zero + [mark.x for mark in panel.marks]
    xs = (
        np.concatenate([marked, *(np.asarray(c.x) for c in panel.curves[: panel.scaled_to])])
        / factor
    )
    low, high = _padded(float(np.nanmin(_steady(xs))), float(np.nanmax(_steady(xs))), 0.08)
    axes.set_xlim(low, high)
    # A label at the very edge would run into the next panel's.
    _ticks(
        axes.xaxis,
        low,
        high - 2.5 / width * (high - low),
        max(int(width / 13), 2) + 1 if width > 30 else 3,
        wording,
        width / (high - low),
    )
    if names := panel.axis.names:
        axes.set_xticks(range(len(names)), names, parse_math=False)
    axes.axvline(0, color=INK, linewidth=0.5 * panel.from_zero)
    if width > 60:
        axes.grid(color="#e4e4e4", linewidth=0.3)
        axes.set_axisbelow(True)
    lines = textwrap.wrap(wording.plain(text_of(panel.axis.title)), int(width / 1.3))
    title = "\n".join(lines).replace("$", r"\$")
    words = f"{title}\n{_quantity(panel.axis, wording)}"
    axes.text(0.5, 1.015, words, transform=axes.transAxes, ha="center", va="bottom")
    for curve in panel.curves:
        x, y = _steady(curve.x) / factor, _steady(curve.y) / y_factor
        if curve.stroke == "area":
            axes.fill([0, *x, 0], [y[0], *y, y[-1]], color="#d7e3ec", linewidth=0, zorder=0.5)
        (line,) = axes.plot(x, y, **(_STROKES.get(curve.stroke) or looks[curve.label]))
        labels.avoid(x, y)
        # A limit far beyond the values is not to be seen.
        if curve.label and np.nanmin(x) <= high and np.nanmax(x) >= low:
            legend[label(wording, curve.label)] = line
    _mark(axes, labels, panel.marks, (factor, y_factor), wording)
    return legend


def _mark(
    axes: Axes, labels: Labels, marks: tuple[Mark, ...], factors: Point, wording: Wording
) -> None:
    points = [
        (float(f"{one.x / factors[0]:.7g}"), float(f"{one.y / factors[1]:.7g}")) for one in marks
    ]
    for point in points:
        axes.plot(*point, "o", color=INK, markersize=2.6, clip_on=False, zorder=5)
        labels.keep_off(point)
    for mark, point in zip(marks, points, strict=True):
        number = wording.style.text(rounded(mark.x / factors[0], 4))
        if words := label(wording, mark.label) if mark.label else number:
            labels.add(words, point)
