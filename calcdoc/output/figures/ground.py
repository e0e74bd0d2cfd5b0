"""The soil profile behind a pile or a group, in the colours and signs of DIN 4023."""

import math
import textwrap
from collections.abc import Callable

import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.patches import Polygon, Rectangle
from matplotlib.ticker import MaxNLocator

from calcdoc.document.wording import Wording
from calcdoc.drawings import Curve, Elevation, Soil, Stratum
from calcdoc.output.figures.canvas import BLUE, GREY, INK, Canvas, measure
from calcdoc.output.figures.canvas import math as symbol
from calcdoc.output.figures.patterns import draw_pattern

TOP, BOTTOM = 69.0, 2.0
LEFT, RIGHT, AXIS = 32.0, 110.0, 68.0
# A sounding takes the room between these, from the soil and from its labels.
_SOUNDING_LEFT, _SOUNDING_RIGHT = 95.0, 119.0
LINE_HEIGHT = 3.3
# Of the borehole's column, which has the full colours.
_COLUMN = 6.0
_UNNAMED = {"granular": "dots", "cohesive": "dashes", "rock": "Z", None: ""}
BOX = {"facecolor": "white", "edgecolor": "none", "pad": 0.8}

Height = Callable[[float], float]


def draw_ground(
    canvas: Canvas, drawing: Elevation, deepest: float, wording: Wording
) -> tuple[Height, float]:
    """Returns the height of each depth, and the scale."""
    highest = min(drawing.cap_top, 0, drawing.water_table or 0)
    lowest = min(drawing.strata[-1].bottom, deepest + 0.15 * (deepest - highest))
    scale = (TOP - BOTTOM) / (lowest - highest)

    def y(depth: float) -> float:
        return TOP - (min(depth, lowest) - highest) * scale

    strata = [stratum for stratum in drawing.strata if stratum.top < lowest]
    right = _SOUNDING_LEFT if drawing.sounding else RIGHT
    _soil(canvas, strata, y, lowest, right, wording)
    if drawing.sounding:
        _sounding(canvas, drawing.sounding, y, lowest, wording)
    if drawing.water_table is not None and drawing.water_table <= lowest:
        _water(canvas, y(drawing.water_table), drawing.water_table, right, wording)
    return y, scale


def _soil(
    canvas: Canvas, strata: list[Stratum], y: Height, lowest: float, right: float, wording: Wording
) -> None:
    edge = RIGHT if right == RIGHT else _SOUNDING_RIGHT
    for stratum in strata:
        top, bottom = y(stratum.top), y(stratum.bottom)
        soil = stratum.soil or Soil("", "#999999", _UNNAMED[stratum.kind])
        pale = [0.8 + 0.2 * one for one in to_rgb(soil.colour)]
        canvas.axes.add_artist(Rectangle((LEFT, bottom), right - LEFT, top - bottom, fc=pale, lw=0))
        draw_pattern(canvas, soil.pattern, (LEFT, bottom), (right - _COLUMN, top))
        corner = (right - _COLUMN, bottom)
        fill = soil.colour if soil.letters else pale
        canvas.axes.add_artist(
            Rectangle(corner, _COLUMN, top - bottom, fc=fill, ec=INK, lw=0.3, zorder=2.3)
        )
        if top - bottom > 2.6:
            is_light = sum(to_rgb(soil.colour)) > 1.5
            canvas.text(
                right - _COLUMN / 2,
                (top + bottom) / 2,
                soil.letters,
                ha="center",
                size=6 if len(soil.letters) < 3 else 5,
                color=INK if is_light else "white",
            )
        if stratum.bottom <= lowest:
            canvas.line((LEFT, bottom), (edge, bottom))
    canvas.line((LEFT - 2, y(0)), (edge + 2, y(0)), width=1.2, zorder=2.1)
    longest = 22 if right == RIGHT else 16
    room = int((TOP - BOTTOM) / LINE_HEIGHT)
    named = strata[:: -(-len(strata) // room)]
    wished = [(y(one.top) + y(one.bottom)) / 2 for one in named]
    for stratum, middle, place in zip(named, wished, _spread(wished), strict=True):
        canvas.line((edge, middle), (edge + 4, place), (edge + 5.5, place), color=GREY)
        name = textwrap.shorten(stratum.name, 200)
        name = name if len(name) <= longest else name[: longest - 1] + "…"
        down_to = wording.template("figure.down_to")
        words = f"{stratum.number}  {name}, {down_to} {measure(wording, stratum.bottom, 'm', 6)}"
        canvas.text(edge + 6.5, place, words)


def _sounding(canvas: Canvas, trace: Curve, y: Height, lowest: float, wording: Wording) -> None:
    depths = np.asarray(trace.y)
    shown = (depths >= 0) & (depths <= lowest)
    qc = np.interp([0, lowest], depths, trace.x, right=math.nan)
    qc = np.r_[qc[0], np.asarray(trace.x)[shown], qc[1]] / 1000
    depths = np.r_[0, depths[shown], lowest]
    ticks = MaxNLocator(3, steps=[1, 2, 5, 10]).tick_values(0, max(np.nanmax(qc), 0.1))
    scale = (_SOUNDING_RIGHT - _SOUNDING_LEFT) / ticks[-1]
    for tick in ticks:
        x = _SOUNDING_LEFT + scale * tick
        canvas.line((x, y(0)), (x, y(lowest)), color=GREY, width=0.25)
        canvas.text(x, y(0) + 0.8, wording.plain(float(tick)), ha="center", va="bottom", size=6)
    title = f"{symbol(wording, 'q_c')} [MN/m²]"
    middle = (_SOUNDING_LEFT + _SOUNDING_RIGHT) / 2
    canvas.text(middle, y(0) + 3.8, title, ha="center", va="bottom", parse_math=True)
    canvas.line(
        *zip(_SOUNDING_LEFT + scale * qc, map(y, depths), strict=True), color=BLUE, width=0.5
    )


def _spread(heights: list[float]) -> list[float]:
    """Moves labels apart, from the top down and then back up from the lower edge."""
    placed: list[float] = []
    for height in heights:
        placed.append(min(height, placed[-1] - LINE_HEIGHT) if placed else height)
    floor = BOTTOM - 1
    for n in reversed(range(len(placed))):
        placed[n] = max(placed[n], floor)
        floor = placed[n] + LINE_HEIGHT
    return placed


def _water(canvas: Canvas, level: float, depth: float, right: float, wording: Wording) -> None:
    x = right - _COLUMN - 2.5
    canvas.line((LEFT, level), (right, level), color=BLUE, width=0.9, linestyle="--", zorder=2.5)
    canvas.axes.add_artist(
        Polygon([(x, level), (x - 1.4, level + 2.4), (x + 1.4, level + 2.4)], fc=BLUE, zorder=4)
    )
    words = f"{wording.template('figure.water')} {measure(wording, depth, 'm', 6)}"
    canvas.text(
        x - 2.4,
        level + 0.9,
        words,
        ha="right",
        va="bottom",
        color=BLUE,
        bbox=BOX,
        size=6.5,
        zorder=4,
    )


def soil_edge(drawing: Elevation) -> float:
    """Where the borehole's column begins."""
    return (_SOUNDING_LEFT if drawing.sounding else RIGHT) - _COLUMN
