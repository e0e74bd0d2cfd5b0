"""A cage of bars in a round or rectangular section: geometry, strength, and the cage that is needed."""

import math
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from calcdoc.frozen import frozen
from calcdoc.solvers.concrete import ReinforcedSection
from calcdoc.solvers.search import root
from calcdoc.solvers.solution import Array

DIAMETERS = (0.016, 0.020, 0.025, 0.028, 0.032)
# Between bars: the least that lets them fit. In a cast pile: for fine aggregate, for any, and the widest.
_LEAST_GAP, FINE_GAP, USUAL_GAP, WIDEST_GAP = 0.02, 0.08, 0.10, 0.20
_ORIENTATIONS = 7

# Axial force and bending moment.
Demand = tuple[float, float]
Numbers = Array | float


@frozen
class Cage:
    plain: ReinforcedSection
    # From the centre to the bars' axes: a radius, or half a side.
    reach: float
    count: int
    diameter: float
    # None stands for the worst one.
    angle: float | None = None
    # Across the plane of bending, in a rectangle that is not a square.
    side_reach: float | None = None
    # Whether the rules for bored piles hold.
    is_cast: bool = False

    @property
    def area(self) -> float:
        return self.count * math.pi * self.diameter**2 / 4

    @property
    def spaces(self) -> tuple[tuple[int, float], tuple[int, float]]:
        """Along the top and along a side: the number of spaces between bars, and half the length."""
        half, across = self.count // 2, self.side_reach or self.reach
        longer = min(
            max(round(half * max(across, self.reach) / (across + self.reach)), 1), half - 1
        )
        on_top = longer if across >= self.reach else half - longer
        return (on_top, across), (half - on_top, self.reach)

    @property
    def pitches(self) -> list[float]:
        if self.plain.is_round:
            return [2 * self.reach * math.sin(math.pi / self.count)]
        return [2 * reach / count for count, reach in self.spaces]

    @property
    def gap(self) -> float:
        return min(self.pitches) - self.diameter

    @property
    def widest_gap(self) -> float:
        """Along the periphery."""
        arc = 2 * math.pi * self.reach / self.count
        return (arc if self.plain.is_round else max(self.pitches)) - self.diameter

    @cached_property
    def turned(self) -> "Cage":
        """For bending about the other axis."""
        if not (self.side_reach and self.plain.breadth):
            return self
        plain = replace(self.plain, size=self.plain.breadth, breadth=self.plain.size)
        return replace(self, plain=plain, reach=self.side_reach, side_reach=self.reach)

    def about(self, axis: str) -> "Cage":
        return self if axis == "y" else self.turned

    def with_eccentricity(self, N: Numbers, M: Numbers) -> Array:
        """The moment, but no less than that of the least eccentricity."""
        return np.asarray(np.maximum(M, N * max(self.plain.size / 30, 0.02)))

    @property
    def fits(self) -> bool:
        return self.gap >= max(self.diameter, _LEAST_GAP) - 1e-9

    def positions(self, angle: float) -> list[tuple[float, float]]:
        if self.plain.is_round:
            angles = (angle + 2 * math.pi * n / self.count for n in range(self.count))
            return [(self.reach * math.cos(a), self.reach * math.sin(a)) for a in angles]
        (on_top, across), (on_side, reach) = self.spaces
        half = [(across, reach * (2 * n / on_side - 1)) for n in range(on_side)]
        half += [(across * (1 - 2 * n / on_top), reach) for n in range(on_top)]
        return [*half, *((-x, -y) for x, y in half)]

    def rows(self, angle: float) -> list[tuple[float, int]]:
        """The level and the number of bars, from the compressed edge down."""
        return sorted(
            Counter(round(y, 12) + 0.0 for _, y in self.positions(angle)).items(), reverse=True
        )

    def section(self, angle: float) -> ReinforcedSection:
        bar = self.area / self.count
        return replace(self.plain, bars=tuple((y, count * bar) for y, count in self.rows(angle)))

    @cached_property
    def _sections(self) -> dict[float, ReinforcedSection]:
        if self.angle is not None or not self.plain.is_round:
            angles = [self.angle or 0.0]
        else:
            # From a bar at the compressed edge to a gap there; symmetry repeats the rest.
            angles = (math.pi / 2 + np.linspace(0, math.pi / self.count, _ORIENTATIONS)).tolist()
        return {angle: self.section(angle) for angle in angles}

    def worst_angle(self, N: float) -> float:
        return min(
            self._sections, key=lambda angle: round(self._sections[angle].bending_resistance(N), 6)
        )

    @cached_property
    def diagram(self) -> tuple[list[float], list[float]]:
        """N and the least M_Rd over the orientations."""
        curves = [section.interaction() for section in self._sections.values()]
        forces = [point.N for point in curves[0] if point.N <= curves[0][-1].N]
        moments = [
            np.interp(forces, np.maximum.accumulate([p.N for p in curve]), [p.M for p in curve])
            for curve in curves
        ]
        return forces, np.min(moments, axis=0).tolist()

    def carries(self, demand: Demand) -> bool:
        return all(_reserve(section, demand) >= 0 for section in self._sections.values())

    def needed_area(self, demand: Demand, at_least: float = 0.0) -> float:
        """With bars of any size in these positions; infinite if no amount of steel will do."""
        needed = max(at_least, 1e-9)
        sections = list(self._sections.values())
        for section in (sections[0], sections[-1]):

            def reserve(area: float, section: ReinforcedSection = section) -> float:
                bars = tuple((y, own * area / self.area) for y, own in section.bars)
                return _reserve(replace(section, bars=bars), demand)

            most = 0.5 * self.plain.size * (self.plain.breadth or self.plain.size)
            if reserve(needed) < 0:
                if reserve(most) < 0:
                    return math.inf
                needed = root(reserve, needed, most, 1e-7)
        return needed if needed > 1e-9 else 0.0


@lru_cache(maxsize=4096)
def _reserve(section: ReinforcedSection, demand: Demand) -> float:
    """M_Rd less M; outside the diagram, also less the excess of N, so that it keeps falling."""
    N, M = demand
    if plane := section.plane_at(N):
        return section.resultants(plane).M - M
    limit = section.resultants(section.ultimate_plane(3 if N > 0 else 0)).N
    return -M - abs(N - limit) * section.size


def decisive(demands: Iterable[Demand]) -> list[Demand]:
    """By falling moment. The diagram is convex, so one between the axial forces of larger moments cannot decide."""
    found, least, most = [], math.inf, -math.inf
    for N, M in sorted(set(demands), key=lambda demand: (-demand[1], demand[0])):
        if not least <= N <= most:
            found.append((N, M))
            least, most = min(least, N), max(most, N)
    return found


@lru_cache(maxsize=64)
def _candidates(like: Cage) -> list[Cage]:
    """From the lightest, and those that need fine aggregate last."""
    is_square = not (like.plain.is_round or like.side_reach)
    least = 6 if like.plain.is_round or like.is_cast else 4
    counts = [n for n in range(least, 201, 2) if not (is_square and n % 4)]
    cages = (replace(like, count=count, diameter=size) for size in DIAMETERS for count in counts)
    usual = [
        one
        for one in cages
        if one.gap >= FINE_GAP and not (one.is_cast and one.widest_gap > WIDEST_GAP)
    ]
    return sorted(
        usual, key=lambda one: (one.is_cast and one.gap < USUAL_GAP, round(one.area, 9), one.count)
    )


def proposed_cage(
    like: Cage,
    least_area: float,
    demands: list[Demand],
    suffices: Callable[[Cage], bool] = lambda _: True,
) -> Cage | None:
    """The lightest usual cage that has the minimum area and carries all demands."""
    enough = (cage for cage in _candidates(like) if cage.area >= least_area)
    return next(
        (cage for cage in enough if all(map(cage.carries, demands)) and suffices(cage)), None
    )


def heaviest_cage(like: Cage) -> Cage | None:
    return max(_candidates(like), key=lambda cage: cage.area, default=None)
