"""The design forces of a member, and the sections at which it is verified."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import field
from types import MappingProxyType

import numpy as np

from calcdoc.formula import Check, Sheet
from calcdoc.formula.quantity import Derived, Quantity
from calcdoc.formula.text import Text, listed
from calcdoc.foundation import Factors
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

UNITS = {"N": "kN", "M": "kNm", "V": "kN", "T": "kNm"}


@frozen
class Forces:
    """N is positive in compression; the others count by their magnitude, and stand for both planes."""

    N: Quantity
    M: Quantity
    V: Quantity
    T: Quantity
    # M and V by the axis of bending, where a section that is not round is bent about both.
    by_axis: Mapping[str, tuple[Quantity, Quantity]] = field(default_factory=dict)


class ForceSet(ABC):
    """The forces of one case under one combination. The arrays are for finding the worst place."""

    index = ""
    title: Text | None = None
    failure: Text | None = None
    # Those of the ground's resistance; None for given forces.
    ground: Factors | None = None
    # The depth ranges in which the soil has yielded.
    yielded: tuple[tuple[float, float], ...] = ()
    depths: Array | None = None
    M: Array
    V: Array
    T = 0.0
    # That of bending, unless there is bending about both.
    axis = "y"
    by_axis: Mapping[str, tuple[Array, Array]] = MappingProxyType({})
    # The largest compression, and at each depth the least compression or the largest tension.
    N_high: float
    N_low: Array

    @abstractmethod
    def axial(self, sheet: Sheet, low: bool, place: int = 0) -> Quantity: ...

    @abstractmethod
    def at(self, sheet: Sheet, place: int, low: bool) -> Forces: ...

    def N(self, low: bool) -> Array:
        return self.N_low if low else np.full(len(self.N_low), self.N_high)

    def about_axes(self) -> Mapping[str, tuple[Array, Array]]:
        return self.by_axis or {self.axis: (self.M, self.V)}

    def extremes(self) -> list[bool]:
        """Whether the least axial force needs a look besides the largest."""
        return [False] if np.allclose(self.N_low, self.N_high) else [False, True]


@frozen
class DesignCase:
    name: str
    sets: list[ForceSet]
    is_combination: bool = False


@frozen
class Spot:
    """A section to verify."""

    forces: ForceSet
    place: int
    low: bool
    letter: str = ""

    @property
    def index(self) -> str:
        parts = (self.forces.index, self.letter, "low" if self.low else "high")
        return "_".join(filter(None, parts))

    @property
    def title(self) -> Text:
        where = Text(f"forces.at_{self.letter}") if self.letter else None
        return listed(self.forces.title, where, Text("forces.low" if self.low else "forces.high"))

    def state(self, sheet: Sheet) -> Forces:
        """Only the forces that the check then uses are printed."""
        return self.forces.at(sheet.worded("forces"), self.place, self.low)


def axial_spots(case: DesignCase) -> list[Spot]:
    """The largest compression, and the largest tension if there is one."""
    spots = []
    for one in case.sets:
        is_pulled = len(one.extremes()) > 1 and one.N_low[0] < 0
        spots += [Spot(one, 0, False)] if one.N_high > 0 or not is_pulled else []
        spots += [Spot(one, 0, True)] if is_pulled else []
    return spots


def _worst_pair(pairs: list[tuple[Quantity, Quantity]]) -> tuple[Quantity, Quantity]:
    """The effect and limit that are used most; one with no limit left only if no other fails."""
    usable = [
        (abs(effect.value) / limit.value, n)
        for n, (effect, limit) in enumerate(pairs)
        if limit.value > 0
    ]
    exhausted = [pair for pair in pairs if pair[1].value <= 0 and pair[0].value]
    most, n = max(usable, default=(0.0, 0))
    return exhausted[0] if exhausted and most <= 1 else pairs[n]


def compare_worst(sheet: Sheet, name: str, pairs: list[tuple[Quantity, Quantity]]) -> Check:
    """Each pair is an effect and its limit. Those that do not govern are named before the verdict."""
    effect, limit = worst = _worst_pair(pairs)
    if others := [pair for pair in pairs if pair != worst and pair[0].value]:
        sheet.place(*(one for pair in others for one in pair if isinstance(one.origin, Derived)))
        sheet.say(
            "check.also_holds",
            pairs=tuple(Text("check.pair", effect=E, limit=R) for E, R in others),
        )
    return sheet.compare(name, effect, at_most=limit)
