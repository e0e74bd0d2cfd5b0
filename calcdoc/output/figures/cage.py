"""The cage: its elevation, its bars drawn out beside it, and a section of each stage."""

import math
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import CageDrawing, SectionDrawing
from calcdoc.formula import Text
from calcdoc.output.figures.canvas import BLUE, GREY, INK, RED, Canvas, measure

_BOTTOM, _AXIS, _HALF = 4.0, 34.0, 8.0
_CONCRETE = "#e4e7ea"


def draw_cage(drawing: CageDrawing, wording: Wording) -> Figure:
    canvas, highest = Canvas(*drawing.size), min(one.start for one in drawing.bars)
    summit = drawing.size[1] - 4
    scale = (summit - _BOTTOM) / (drawing.length - highest)

    def level(along: float) -> float:
        return summit - (along - highest) * scale

    def metres(length: float) -> str:
        return measure(wording, round(length, 2), "m")

    corner, inner = (_AXIS - _HALF, _BOTTOM), _HALF - 1.6
    canvas.axes.add_artist(
        Rectangle(corner, 2 * _HALF, drawing.length * scale, fc=_CONCRETE, ec=INK)
    )
    canvas.line((_AXIS - _HALF - 4, level(0)), (_AXIS + _HALF + 4, level(0)), width=0.9)
    edges = [0.0, *(one.start + one.length for one in drawing.hoops)]
    edges += [drawing.length] * ((drawing.length - edges[-1]) * scale > 4)
    for top, bottom in pairwise(edges):
        canvas.dimension((16, level(bottom)), (16, level(top)), metres(bottom - top))
    canvas.dimension((7, _BOTTOM), (7, level(0)), metres(drawing.length))
    if -highest * scale > 1:
        canvas.text(_AXIS - _HALF + 1, level(0) + 0.5, metres(-highest), ha="right", va="bottom")
    for hoops in drawing.hoops:
        steps = np.arange(
            hoops.start, hoops.start + hoops.length, max(hoops.pitch, 0.7 / scale) / 2
        ).tolist()
        if drawing.is_round:
            canvas.line(
                *((_AXIS + inner * (-1) ** n, level(one)) for n, one in enumerate(steps)),
                color=BLUE,
                width=0.25,
            )
        for one in () if drawing.is_round else steps[::2]:
            canvas.line(
                (_AXIS - inner, level(one)), (_AXIS + inner, level(one)), color=BLUE, width=0.25
            )
        sizes = {"d": round(hoops.diameter * 1000), "s": measure(wording, hoops.pitch, "cm")}
        words = wording.plain(Text("detailing.drawn_hoops", n=hoops.mark, **sizes))
        canvas.text(
            _AXIS + _HALF + 3,
            level(hoops.start + hoops.length / 2),
            words,
            ha="center",
            rotation=90,
            color=BLUE,
        )
    for n, bars in enumerate(drawing.bars):
        ends, x = (level(bars.start), level(bars.start + bars.length)), 60 + 22 * (n % 2)
        for place in (_AXIS - inner + 0.6 + 0.7 * (n % 2), _AXIS + inner - 0.6 - 0.7 * (n % 2), x):
            canvas.line((place, ends[0]), (place, ends[1]), color=RED, width=0.9)
        words = wording.plain(
            Text(
                "detailing.drawn_bars", n=bars.mark, count=bars.count, d=round(bars.diameter * 1000)
            )
        )
        canvas.text(
            x - 1, sum(ends) / 2, f"{words}, {metres(bars.length)}", ha="right", rotation=90
        )
        if n:
            upper = drawing.bars[n - 1]
            lap_end = upper.start + upper.length
            for along in (bars.start, lap_end):
                canvas.line((60, level(along)), (82, level(along)), color=GREY, linestyle=":")
            canvas.dimension((73, level(lap_end)), (73, ends[0]), metres(lap_end - bars.start))
    room = (summit - _BOTTOM) / len(drawing.sections)
    for n, section in enumerate(drawing.sections):
        _draw_section(
            canvas, wording, drawing, section, summit - (n + 0.5) * room, min(room - 14, 42), n
        )
    return canvas.figure


def _draw_section(
    canvas: Canvas,
    wording: Wording,
    drawing: CageDrawing,
    section: SectionDrawing,
    middle: float,
    room: float,
    n: int,
) -> None:
    width, height = np.ptp(section.solids[0], axis=0).tolist()
    scale, centre = min(max(room, 4) / height, 58 / width), np.array([133.0, middle])
    outline, bars = np.array(section.solids[0]) * scale + centre, np.array(section.bars)
    canvas.axes.add_artist(Polygon(outline, fc=_CONCRETE, ec=INK))
    reach = (np.array([width, height]) / 2 - drawing.axis_cover + bars[0, 2]) * scale
    if drawing.is_round:
        canvas.axes.add_artist(Circle(tuple(centre), reach[0], fill=False, ec=BLUE, lw=0.5))
    else:
        canvas.axes.add_artist(
            Rectangle(tuple(centre - reach), *(2 * reach), fill=False, ec=BLUE, lw=0.5)
        )
    for axis, count in enumerate(drawing.ties):
        for share in np.linspace(-1, 1, count + 2)[1:-1].tolist():
            ends = (centre + reach * np.roll([share, side], axis) for side in (-1, 1))
            canvas.line(*(tuple(one) for one in ends), color=BLUE)
    for y, z, diameter in section.bars:
        canvas.axes.add_artist(
            Circle(
                (centre[0] + y * scale, middle + z * scale),
                max(diameter * scale / 2, 0.4),
                fc=RED,
                lw=0,
            )
        )
    (left, bottom), (right, top) = outline.min(axis=0), outline.max(axis=0)
    if not n:
        canvas.dimension((left, top + 2.5), (right, top + 2.5), measure(wording, width, "mm", 5))
        if not math.isclose(width, height, rel_tol=1e-3):
            canvas.dimension(
                (left - 2.5, bottom), (left - 2.5, top), measure(wording, height, "mm", 5)
            )
    cover = measure(wording, drawing.axis_cover, "mm")
    words = Text(
        "detailing.drawn_section", count=len(bars), d=round(bars[0, 2] * 1000), cover=cover
    )
    canvas.text(centre[0], bottom - 1.5, wording.plain(words), ha="center", va="top")
