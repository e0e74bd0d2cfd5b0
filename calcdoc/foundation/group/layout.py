"""Where the piles of a group stand, and which of them are alike."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
from numpy.typing import NDArray

from calcdoc.errors import Location, Problem, refuse
from calcdoc.formula import Cell, Given, Ledger, Quantity, Sheet, Text, columns
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import Profile
from calcdoc.foundation.pile import Pile
from calcdoc.project import group as model
from calcdoc.project import pile as pile_model
from calcdoc.project.model import PileProject
from calcdoc.solvers.plan import closest_approach, distances, grid_spacings
from calcdoc.solvers.rigid_cap import axes_of
from calcdoc.solvers.solution import Array

_MOST_PROBLEMS = 20


@dataclass(frozen=True, eq=False)
class Place:
    name: str
    where: Location
    x: Given
    y: Given
    # With its rake as a magnitude.
    pile: pile_model.Pile
    azimuth: Given | None
    entry: model.Placed | None
    # Its subscript, where a line has several piles.
    mark: str

    def on(self, sheet: Sheet) -> Sheet:
        return sheet.for_member(self.name, Text("group.pile", name=self.name), marks=False)

    def marking(self, sheet: Sheet) -> Sheet:
        return self.on(sheet).marked(self.mark)


@dataclass(frozen=True, eq=False)
class Kind:
    """Piles that differ only in where they stand."""

    letter: str
    numbers: NDArray[np.intp]
    # For its chapters.
    ledger: Ledger
    pile: Pile
    ground: Profile
    cone: ConeProfile
    # The depth of its toe that is being tried.
    toe: float | None
    azimuth: float


def places_of(project: PileProject) -> list[Place]:
    group = project.group
    assert group is not None
    on_grid = group.grid.places() if group.grid else {}
    listed = {str(one.name): one for one in group.piles}

    names = list(dict.fromkeys((*on_grid, *listed)))
    are_short = all(re.fullmatch(r"[A-Z]?[0-9]{1,4}", one) for one in names)

    def place(number: int, name: str) -> Place:
        entry = listed.get(name)
        x, y = on_grid.get(name, (None, None))
        x, y = (entry and entry.x) or x, (entry and entry.y) or y
        assert x and y
        pile, azimuth = (entry and entry.own) or project.pile, entry.azimuth if entry else None
        rake = (entry and entry.rake) or pile.rake
        if rake and rake.value < 0:
            azimuth = Given(
                ((azimuth.value if azimuth else 0) + math.pi) % math.tau, (azimuth or rake).where
            )
        rake = Given(abs(rake.value), rake.where) if rake and rake.value else None
        where = entry.where if entry else group.at("grid")
        return Place(
            name,
            where,
            x,
            y,
            pile.model_copy(update={"rake": rake}),
            azimuth if rake else None,
            entry,
            name if are_short else str(number),
        )

    return [place(*one) for one in enumerate(names, 1)]


def alike(places: list[Place], by_azimuth: bool) -> list[list[int]]:
    """Those whose length is sought come first, since the first kind has the plain ids."""
    found: dict[object, list[int]] = {}
    for n, one in enumerate(places):
        azimuth = round(one.azimuth.value % math.tau, 6) if one.azimuth and by_azimuth else 0.0
        rake = round(one.pile.rake.value, 6) if one.pile.rake else 0.0
        found.setdefault((id(one.pile.written), rake, azimuth), []).append(n)
    return sorted(
        found.values(), key=lambda numbers: isinstance(places[numbers[0]].pile.toe, Given)
    )


def _touching(radii: Array) -> Array:
    return np.asarray(radii[:, None] + radii - 1e-6)


class Layout:
    def __init__(
        self, sheet: Sheet, entry: model.Group, places: list[Place], kinds: list[Kind]
    ) -> None:
        self.entry, self.places, self.kinds = entry, places, kinds
        by_number = {int(n): kind for kind in kinds for n in kind.numbers}
        self.kind_of = [by_number[n] for n in range(len(places))]
        self.plan: Array = np.array([(one.x.value, one.y.value) for one in places])
        self.rakes: Array = np.array(
            [one.pile.rake.value if one.pile.rake else 0.0 for one in places]
        )
        self.axes = axes_of(
            self.rakes, np.array([one.azimuth.value if one.azimuth else 0.0 for one in places])
        )
        sections = [one.pile.section for one in self.kind_of]
        # Along x and y.
        self.sizes: Array = np.array([(one.height.value, one.width.value) for one in sections])
        self.is_round = np.array([one.is_round for one in sections])
        self.x: list[Quantity] = []
        self.y: list[Quantity] = []
        self._refuse_overlaps()
        self._tabulate(sheet)
        self._name_crossings(sheet)

    def __len__(self) -> int:
        return len(self.places)

    def coordinate(self, pile: int, axis: int) -> Quantity:
        return (self.x, self.y)[axis][pile]

    def size(self, pile: int, axis: int) -> Quantity:
        section = self.kind_of[pile].pile.section
        return (section.height, section.width)[axis]

    @property
    def D(self) -> float:
        return float(self.sizes.max())

    @property
    def shortest(self) -> Kind:
        return min(self.kinds, key=lambda one: one.pile.toe.value)

    def at_depth(self, depths: Array | float) -> Array:
        below = np.asarray(depths - np.full(len(self), self.kinds[0].pile.head.value))
        return np.asarray(self.plan + (below / self.axes[:, 2, 2])[:, None] * self.axes[:, 2, :2])

    @cached_property
    def toes(self) -> Array:
        depths = np.array([one.pile.toe.value for one in self.kind_of])
        return np.column_stack([self.at_depth(depths), depths])

    @cached_property
    def at_ground(self) -> Array:
        """Where the piles enter the ground."""
        return self.at_depth(self.kinds[0].pile.top.value)

    @cached_property
    def spacing(self) -> float:
        """The least between two piles, at the heads or in the ground's surface."""
        return float(min(distances(one).min() for one in (self.plan, self.at_ground)))

    @cached_property
    def cell(self) -> tuple[float, float]:
        """Along x and y, the sides of the ground that belongs to one pile; the least spacing without a grid."""
        x, y = grid_spacings(self.plan) or (None, None)
        return x or self.spacing, y or self.spacing

    @property
    def is_one_row(self) -> bool:
        """Within a pile's width."""
        centred = self.plan - self.plan.mean(axis=0)
        return bool(np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, 0]) < self.D)

    def corners(self) -> Array:
        """Of the squares around the heads."""
        signs = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])[:, None]
        return np.asarray((self.plan + signs * self.sizes / 2).reshape(-1, 2))

    def _pairs(self, among: NDArray[np.bool_]) -> list[list[int]]:
        """The later pile comes first."""
        return cast(list[list[int]], np.argwhere(np.tril(among, -1))[:_MOST_PROBLEMS].tolist())

    def _refuse_overlaps(self) -> None:
        halves, apart = self.sizes / 2, distances(self.plan)
        in_boxes = (np.abs(self.plan[:, None] - self.plan) < halves[:, None] + halves - 1e-6).all(
            axis=-1
        )
        overlap = (apart < _touching(halves.min(axis=1))) | (
            in_boxes & ~self.is_round & ~self.is_round[:, None]
        )
        refuse(
            Problem(
                self.places[a].where,
                f"piles '{self.places[b].name}' and '{self.places[a].name}' overlap; "
                f"their axes are {apart[a, b]:.3g} m apart",
            )
            for a, b in self._pairs(overlap)
        )

    def _name_crossings(self, sheet: Sheet) -> None:
        """A plane model may have them, where the real piles stand behind each other."""
        heads = np.c_[self.plan, np.full(len(self), self.kinds[0].pile.head.value)]
        radii, runs = self.sizes.min(axis=1) / 2, self.toes - heads
        gaps, shares = closest_approach(heads, runs)
        bases = [
            one.pile.base_diameter.value / 2 if one.pile.base_diameter else 0.0
            for one in self.kind_of
        ]
        at_toes = distances(self.toes) < _touching(np.maximum(bases, radii))
        for a, b in self._pairs((gaps < _touching(radii)) | at_toes):
            depth = heads[a, 2] + runs[a, 2] * (1 if at_toes[a, b] else shares[a, b])
            names = {"first": self.places[b].name, "second": self.places[a].name}
            sheet.leave_open(
                "axial",
                "layout.crossing",
                **names,
                depth=round(float(depth), 1),
                line=self.places[a].where.line,
            )

    def _tabulate(self, sheet: Sheet) -> None:
        rows: list[list[Cell]] = []
        for place, kind in zip(self.places, self.kind_of, strict=True):
            own, marked = place.on(sheet.aside()), place.marking(sheet.aside())
            self.x.append(marked.given("x", place.x, "m"))
            self.y.append(marked.given("y", place.y, "m"))
            rake = place.pile.rake and own.given(
                "alpha", place.pile.rake, "deg", label="pile.alpha"
            )
            azimuth = rake and own.given("omega", place.azimuth, "deg", default=0)
            rows.append(
                [
                    place.name,
                    kind.letter if self.kinds[1:] else None,
                    self.x[-1],
                    self.y[-1],
                    rake,
                    azimuth,
                ]
            )
        sheet.tabulate("layout.table", columns("pile", "pile_kind"), rows)
