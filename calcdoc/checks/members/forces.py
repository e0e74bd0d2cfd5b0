"""Design forces for the member checks: given, or over depth from the other checks."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np
from pydantic import Field

from calcdoc.checks.axial.check import AXIAL, AxialResults
from calcdoc.checks.declaration import AnyCheck, Results
from calcdoc.checks.downdrag.check import DOWNDRAG
from calcdoc.checks.lateral.check import LATERAL, LateralResults
from calcdoc.checks.lateral.design import design_curve
from calcdoc.checks.slope.check import SLOPE, SlopeResults
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.errors import InputError
from calcdoc.formula import Cell, Formula, Sheet, Term, add_up, term
from calcdoc.formula.quantity import INTEGRATED, Assumed, Quantity, Solved
from calcdoc.formula.text import STATICS, Source, Text, columns, listed
from calcdoc.foundation import Factors, Foundation, LoadCase, combined, largest, size
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_force
from calcdoc.project.checks import Options
from calcdoc.project.fields import Force, Mapped, Moment, Name
from calcdoc.solvers.beam import Array

with_minimum = Formula("M_Ed = max(M, gamma*M_min)", "kNm", GRUNDBAU)
remaining = Formula("N_Ed = max(N - R_s, 0)", "kN", STATICS)
_UNITS = {"N": "kN", "M": "kNm", "V": "kN", "T": "kNm"}


class GivenForces(Mapped):
    name: Name
    """Ends the ids of the results: `concrete.M_Rd@S1`."""
    N: Force | None = None
    """Design axial force, positive in compression."""
    M: Moment | None = None
    """Design bending moment."""
    V: Force | None = None
    """Design shear force."""
    T: Moment | None = None
    """Design torsional moment, for steel."""


class MemberCheck(Options):
    forces: tuple[GivenForces, ...] = Field(default=(), max_length=500)
    """Design forces, in place of those from the load cases."""

    @property
    def needs_loads(self) -> bool:
        return not self.forces


@dataclass(frozen=True)
class ForceSources:
    axial: AxialResults | None
    drag: Mapping[LoadCase, Quantity]
    lateral: LateralResults | None
    slope: SlopeResults | None
    checks: ClassVar[tuple[AnyCheck, ...]] = (AXIAL, DOWNDRAG, LATERAL, SLOPE)

    @classmethod
    def of(cls, earlier: Results) -> Self:
        drag = earlier.of(DOWNDRAG) or {}
        return cls(earlier.of(AXIAL), drag, earlier.of(LATERAL), earlier.of(SLOPE))

    def friction_above(self, depths: Array) -> Array | None:
        """The characteristic shaft resistance from the top down to each depth."""
        if self.axial is None or self.axial.shaft is None:
            return None
        parts = self.axial.shaft.parts
        edges = [parts[0].stretch.top.value, *(part.stretch.bottom.value for part in parts)]
        sums = np.cumsum([0, *(part.resistance[-1].value for part in parts)])
        return np.asarray(np.interp(depths, edges, sums))


@dataclass(frozen=True)
class Forces:
    """N is positive in compression; the others count by their magnitude."""

    N: Quantity
    M: Quantity
    V: Quantity
    T: Quantity


class ForceSet(ABC):
    """The forces of one case under one combination. The arrays are for finding the worst place."""

    index = ""
    title: Text | None = None
    failure: Text | None = None
    factors: Factors | None = None
    depths: Array | None = None
    M: Array
    V: Array
    # The largest compression, and at each depth the least compression or the largest tension.
    N_high: float
    N_low: Array

    @abstractmethod
    def axial(self, sheet: Sheet, low: bool, place: int = 0) -> Quantity: ...

    @abstractmethod
    def at(self, sheet: Sheet, place: int, low: bool) -> Forces: ...

    def N(self, low: bool) -> Array:
        return self.N_low if low else np.full(len(self.N_low), self.N_high)

    def extremes(self) -> list[bool]:
        """Whether the least axial force needs a look besides the largest."""
        return [False] if np.allclose(self.N_low, self.N_high) else [False, True]


@dataclass(frozen=True)
class DesignCase:
    name: str
    sets: list[ForceSet]


@dataclass(frozen=True)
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
        return self.forces.at(sheet.worded("forces"), self.place, self.low)


class _Given(ForceSet):
    def __init__(self, sheet: Sheet, entry: GivenForces) -> None:
        own = sheet.for_case(entry.name).worded("forces").aside()
        given = {
            key: own.given(f"{key}_Ed", getattr(entry, key), unit, default=0)
            for key, unit in _UNITS.items()
        }
        self.forces = Forces(**given)
        self.row: list[Cell] = [
            entry.name,
            *(given[key] if entry.gives(key) else None for key in given),
        ]
        self.M, self.V = np.abs([self.forces.M.value]), np.abs([self.forces.V.value])
        self.N_high, self.N_low = self.forces.N.value, np.array([self.forces.N.value])

    def axial(self, sheet: Sheet, low: bool, place: int = 0) -> Quantity:
        return self.forces.N

    def at(self, sheet: Sheet, place: int, low: bool) -> Forces:
        return self.forces


class _OverDepth(ForceSet):
    """Skin friction is credited only where it is unfavourable: it never lessens the largest force."""

    def __init__(
        self, foundation: Foundation, sources: ForceSources, case: LoadCase, factors: Factors
    ) -> None:
        self._pile, self._sources, self.case, self.factors = foundation.pile, sources, case, factors
        self._factors, self.index, self.title = factors, factors.index, factors.title
        self._bending = sources.lateral.by_case[case] if sources.lateral else None
        self._minimum = sources.lateral.minimum_moment if sources.lateral else None
        self._wedge = None
        z = np.linspace(self._pile.head.value, self._pile.toe.value, 121)
        self.M = self.V = np.zeros(len(z))
        if self._bending and self._bending.failure:
            self.failure = self._bending.failure
        elif self._bending:
            solutions = [state.solution for state in self._bending.states]
            peaks = [one.extreme("M")[0] for one in solutions] + [
                one.extreme("V")[0] for one in solutions
            ]
            z = np.unique(np.round(np.r_[z, peaks], 6))
            self.M = design_curve(self._bending, "M", z, factors)
            self.V = design_curve(self._bending, "V", z, factors)
            if self._minimum:
                self.M = np.maximum(self.M, factors.need("gamma_G").value * self._minimum.value)
        elif sources.slope and (case, factors.index) in sources.slope:
            self._wedge = sources.slope[case, factors.index]
            if self._wedge is None:
                self.failure = Text("forces.no_wedge")
            else:
                gamma = factors.on_ground_forces()
                self.M = np.full(len(z), term(gamma, self._wedge.M_max).value)
                self.V = np.full(len(z), term(gamma, self._wedge.V_max).value)
        self.depths = self._z = z
        self.N_high, head = size(self._high()), size(self._low())
        self._friction = sources.friction_above(z)
        if head <= 0:
            self.N_low = np.full(len(z), head)
        elif self._friction is None:
            self.N_low = np.zeros(len(z))
        else:
            self.N_low = np.maximum(head - self._friction, 0)

    def _high(self) -> list[Term]:
        drag = combined([self._sources.drag.get(self.case)], None, COMPRESSION, self._factors)
        return axial_force(self._pile, self.case, COMPRESSION, self._factors) + drag

    def _low(self) -> list[Term]:
        pulling = axial_force(self._pile, self.case, TENSION, self._factors, with_pile_weight=False)
        return [Term(one.factors, -one.sign) for one in pulling]

    def axial(self, sheet: Sheet, low: bool, place: int = 0) -> Quantity:
        sheet = sheet.worded("forces")
        if not low or size(self._low()) <= 0:
            return add_up(sheet, "N_Ed", self._low() if low else self._high(), "kN")
        if self._friction is None:
            return sheet.state("N_Ed", 0, "kN", Assumed(), label="forces.N_none")
        head = add_up(sheet, "N_head", self._low(), "kN")
        return sheet.compute(
            remaining, N=head, R_s=sheet.state("R_s", self._friction[place], "kN", INTEGRATED)
        )

    def at(self, sheet: Sheet, place: int, low: bool) -> Forces:
        factors = self._factors
        if self._bending or (low and self._friction is not None):
            sheet.state("z", self._z[place], "m", Solved(Source("worst_place")))
        N = self.axial(sheet, low, place)
        if self._bending:
            M = factors.solved_effect(sheet, "M", self._bending.at("M", self._z[place]), "kNm")
            V = factors.solved_effect(sheet, "V", self._bending.at("V", self._z[place]), "kN")
            if self._minimum:
                M = sheet.compute(
                    with_minimum, M=M, gamma=factors.need("gamma_G"), M_min=self._minimum
                )
        else:
            gamma, wedge = factors.on_ground_forces(), self._wedge
            M = add_up(sheet, "M_Ed", [term(gamma, wedge.M_max)] if wedge else [], "kNm")
            V = add_up(sheet, "V_Ed", [term(gamma, wedge.V_max)] if wedge else [], "kN")
        terms = largest(self.case.permanent.get("T"), self.case.variable.get("T"), factors)
        return Forces(N, M, V, add_up(sheet if terms else sheet.aside(), "T_Ed", terms, "kNm"))


def design_cases(
    sheet: Sheet,
    foundation: Foundation,
    options: MemberCheck,
    sources: ForceSources,
    bends: bool = True,
) -> list[DesignCase]:
    """With `bends` false, the check takes only the axial force."""
    if options.forces:
        sets = [_Given(sheet, entry) for entry in options.forces]
        sheet.tabulate("forces.given", columns("case"), (one.row for one in sets))
        return [
            DesignCase(entry.name, [one]) for entry, one in zip(options.forces, sets, strict=True)
        ]
    if bends and not (sources.lateral or sources.slope) and foundation.is_bent:
        message = (
            "the loads bend the pile; add checks.lateral, which gives the moment, or give 'forces'"
        )
        raise InputError.at(options.where, message)
    sheet.say("forces.text")
    if note := foundation.safety.usual.member_note:
        sheet.say(note)
    cases = []
    for case in foundation.cases:
        factored = foundation.safety.member_factors(case)
        cases.append(
            DesignCase(case.name, [_OverDepth(foundation, sources, case, one) for one in factored])
        )
    return cases


def axial_spots(case: DesignCase) -> list[Spot]:
    """The largest compression, and the largest tension if there is one."""
    spots = []
    for one in case.sets:
        is_pulled = len(one.extremes()) > 1 and one.N_low[0] < 0
        spots += [Spot(one, 0, False)] if one.N_high > 0 or not is_pulled else []
        spots += [Spot(one, 0, True)] if is_pulled else []
    return spots


def worst_pair(pairs: list[tuple[Quantity, Quantity]]) -> tuple[Quantity, Quantity]:
    """The effect and limit that are used most; one with no limit left only if no other fails."""
    usable = [
        (abs(effect.value) / limit.value, n)
        for n, (effect, limit) in enumerate(pairs)
        if limit.value > 0
    ]
    exhausted = [pair for pair in pairs if pair[1].value <= 0 and pair[0].value]
    most, n = max(usable, default=(0.0, 0))
    return exhausted[0] if exhausted and most <= 1 else pairs[n]
