"""What figures show, as plain data in kN, m and rad. The report decides how it looks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.formula import Text
from calcdoc.formula.text import Words
from calcdoc.frozen import frozen

Point: TypeAlias = tuple[float, float]
Outline: TypeAlias = tuple[Point, ...]
Numbers: TypeAlias = Sequence[float] | NDArray[np.float64]
# Each curve of a `series` gets a look of its own, by its label.
Stroke: TypeAlias = Literal["area", "solid", "dashed", "dotted", "dashdot", "thin", "series"]
# Each drawing's `size` is in mm.
PAGE_WIDTH = 169.0
POINTS_PER_MM = 72 / 25.4
# A peak below this share of the largest gets no label.
LEAST_PEAK = 0.15


@frozen
class Soil:
    """As DIN 4023 shows it."""

    letters: str
    colour: str
    pattern: str


@frozen
class Stratum:
    number: int
    name: str
    kind: str | None
    top: float
    bottom: float
    soil: Soil | None = None


@frozen
class Springs:
    top: float
    bottom: float


@frozen
class Restraint:
    """Stiffnesses: 0 is free, and infinity is held."""

    is_at_head: bool
    translation: float
    rotation: float


@frozen
class Joints:
    """How the piles of a group hold its cap. Each is a spring along its axis."""

    are_hinged: bool


@frozen
class Hillside:
    """Ground that falls away in front of the pile."""

    angle: float


@frozen
class Surcharge:
    symbol: str
    pressure: float
    # An embankment behind the pile.
    is_one_sided: bool = False


@frozen
class GroundLoad:
    """Lateral pressure: top, bottom, and the values there."""

    loads: tuple[tuple[float, float, float, float], ...]


@frozen
class Drag:
    """Negative skin friction down to this depth."""

    bottom: float


@frozen
class SoilBody:
    """What hangs on a pulled pile, or on each of a group: its width at each depth, from the toe up."""

    widths: tuple[Point, ...]


@frozen
class CapBars:
    """A layer of a cap's bars, spread evenly over a width along each of its lines in plan."""

    lines: tuple[tuple[Point, Point], ...]
    width: float
    count: int
    diameter: float
    # From the cap's top or underside.
    axis_cover: float
    is_top: bool
    is_bent: bool
    is_tie: bool


@frozen
class Elevation:
    """The pile in its soil profile, with the loads of one case."""

    size: ClassVar[Point] = (PAGE_WIDTH, 90.0)
    strata: tuple[Stratum, ...]
    water_table: float | None
    head: float
    toe: float
    width: float
    # Length and height.
    cap: tuple[float, float] | None
    # By their keys.
    loads: tuple[tuple[str, float], ...]
    # Top, bottom, and the values there.
    line_loads: tuple[tuple[float, float, float, float], ...]
    rake: float = 0.0
    # Diameter and height.
    enlarged_base: tuple[float, float] | None = None
    # q_c over depth.
    sounding: "Curve | None" = None
    is_loaded_on_cap: bool = False
    # What the checks have assumed, such as springs.
    features: tuple[object, ...] = ()
    # Its diameter, and whether the shaft is grouted out to that.
    shoe: tuple[float, bool] | None = None
    # The length of the pile's wall, and the number of its piles.
    wall: tuple[float, int] | None = None

    @property
    def cap_top(self) -> float:
        return self.head - (self.cap[1] if self.cap else 0)


@frozen
class GroupSection:
    """A group as seen across one axis, with the ground and the loads of its elevation."""

    size: ClassVar[Point] = Elevation.size
    elevation: Elevation
    axis: str
    # Along that axis, the head and the toe; the depth of the toe; the width.
    shafts: tuple[tuple[float, ...], ...]
    cap: Point | None
    column: float | None


@frozen
class Head:
    name: str
    place: Point
    size: Point
    is_round: bool
    # Towards the toe, for each metre of depth.
    slant: Point
    # The highest, which is infinite for an outright failure.
    utilisation: float | None = None


@frozen
class Plan:
    """Seen from above, so y points down the page."""

    size: ClassVar[Point] = (PAGE_WIDTH, 118.0)
    heads: tuple[Head, ...]
    # Its lower and its upper corner.
    cap: tuple[Point, Point] | None
    column: Point | None


@frozen
class Truss:
    """A cap's struts and ties, in plan and in a section along its most loaded strut."""

    size: ClassVar[Point] = (PAGE_WIDTH, 80.0)
    plan: Plan
    # For each pile, where its strut starts under the column.
    tops: tuple[Point, ...]
    # By the numbers of their piles.
    ties: tuple[tuple[int, int], ...]
    drawn: int
    height: float
    # Above the cap's underside.
    tie_level: float
    lever: float


@frozen
class CapSections:
    """Where a cap is verified as a slab."""

    size: ClassVar[Point] = Plan.size
    plan: Plan
    # Across x and across y.
    cuts: tuple[tuple[float, ...], tuple[float, ...]]
    # Of the perimeters, from the column's faces.
    reaches: tuple[float, ...]


@frozen
class SectionDrawing:
    """Outlines in y (to the right) and z (up), around the centroid."""

    size: ClassVar[Point] = (130.0, 64.0)
    solids: tuple[Outline, ...]
    holes: tuple[Outline, ...] = ()
    welds: tuple[Point, ...] = ()
    # Position and diameter.
    bars: tuple[tuple[float, float, float], ...] = ()
    # Above it, the section is compressed.
    neutral_axis: float | None = None


@frozen
class Bars:
    """Places along a pile count from its head."""

    mark: int
    count: int
    diameter: float
    start: float
    length: float


@frozen
class Hoops:
    mark: int
    diameter: float
    pitch: float
    start: float
    length: float


@frozen
class CageDrawing:
    length: float
    is_round: bool
    axis_cover: float
    bars: tuple[Bars, ...]
    # These two have one for each stage.
    hoops: tuple[Hoops, ...]
    sections: tuple[SectionDrawing, ...]
    # Between the long sides, and between the short ones.
    ties: tuple[int, int]

    @property
    def size(self) -> Point:
        return PAGE_WIDTH, 125.0 if self.bars[1:] else 80.0


@frozen
class WedgeDrawing:
    """Depths count from the top of the embedment."""

    size: ClassVar[Point] = (PAGE_WIDTH, 82.0)
    t: float
    dt: float
    embedded: float
    theta: float
    beta: float
    a: float
    boundaries: tuple[float, ...]


@frozen
class Stamp:
    """What a signature shows in its field."""

    lines: tuple[str, ...]
    size: Point


@frozen
class Axis:
    title: Words
    symbol: str
    unit: str
    # For the ticks at 0, 1, 2 and so on, in place of numbers.
    names: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Curve:
    x: Numbers
    y: Numbers
    stroke: Stroke = "solid"
    label: Text | None = None


@frozen
class Mark:
    """A point, labelled with its text or else with its x value."""

    x: float
    y: float
    label: Text | None = None


@frozen
class Panel:
    axis: Axis
    curves: tuple[Curve, ...]
    marks: tuple[Mark, ...] = ()
    # Only this many of the curves set the range; the others may leave the panel.
    scaled_to: int | None = None
    from_zero: bool = True


@frozen
class Level:
    y: float
    label: Text | None = None


@frozen
class Diagram:
    """Panels side by side on one vertical axis."""

    vertical: Axis
    panels: tuple[Panel, ...]
    levels: tuple[Level, ...] = ()
    downwards: bool = True
    height: float = 95

    @property
    def size(self) -> Point:
        return PAGE_WIDTH if len(self.panels) > 1 else 140.0, self.height


DEPTH_AXIS = Axis("figure.depth", "z", "m")


def filled(title: str, symbol: str, unit: str, x: Numbers, y: Numbers, *marks: Mark) -> Panel:
    """A panel with one filled curve."""
    return Panel(Axis(title, symbol, unit), (Curve(x, y, "area"),), marks)
