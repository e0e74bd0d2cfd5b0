"""Design forces along the pile, from the results of the other checks."""

from dataclasses import field

import numpy as np

from calcdoc.checks.lateral.bending import Bending
from calcdoc.checks.lateral.design import DesignForces, Ultimate, with_weakened
from calcdoc.checks.lateral.response import Stages
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.members.biaxial import Joining, is_taken_apart
from calcdoc.checks.members.forces import UNITS, Forces, ForceSet
from calcdoc.checks.members.sources import ForceSources
from calcdoc.checks.slope.check import SlopeForces, Wedges
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.formula import Formula, Sheet, Term, add_up, term
from calcdoc.formula.quantity import AT_WORST_PLACE, INTEGRATED, Assumed, Quantity
from calcdoc.formula.text import STATICS, Text, listed
from calcdoc.foundation import Factors, Foundation, LoadCase, largest, size
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_force
from calcdoc.foundation.loads.case import FACTOR_NAMES
from calcdoc.foundation.safety.concepts import in_service
from calcdoc.foundation.safety.staged import Staged, in_plane, work_effect
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array, Field

with_minimum = Formula("M_Ed = max(M, gamma*M_min)", "kNm", GRUNDBAU.at("figure 106"))
in_service_minimum = Formula("M_ser = max(M, M_min)", "kNm", GRUNDBAU.at("figure 106"))
remaining = Formula("N_Ed = max(N - R_s, 0)", "kN", STATICS)
_FIELDS: tuple[Field, ...] = ("M", "V")


@frozen
class _State:
    """A state of the ground and of the pile that gives section forces."""

    letter: str
    lateral: LateralResults | None = None
    design: DesignForces | None = None
    wedges: Wedges = field(default_factory=dict)


def _states(sources: ForceSources, is_plain: bool) -> list[_State]:
    states = []
    for n, one in enumerate(sources.lateral.states if sources.lateral else []):
        states.append(_State("u" * n, one, one.plain if is_plain else one.design))
        if one.system.cracked and not is_plain:
            states.append(_State("u" * n + "I", one, one.uncracked))
    letter = "w" * bool(states)
    states += [_State(letter + "u" * n, wedges=one) for n, one in enumerate(sources.slope)]
    return states or [_State("")]


class _OverDepth(ForceSet):
    """Skin friction is credited only where it is unfavourable: it never lessens the largest force."""

    def __init__(
        self,
        foundation: Foundation,
        sources: ForceSources,
        case: LoadCase,
        ground: Factors,
        state: _State,
    ) -> None:
        self._pile, self._sources, self.case, self.ground = foundation.pile, sources, case, ground
        self._factors = factors = ground.for_members()
        self._ending = "Ed" if factors.level == "d" else "ser"
        index, title = (factors.index, factors.title) if factors.level == "d" else ("", None)
        self.index = "_".join(filter(None, (index, state.letter)))
        self.title = listed(title, Text(f"forces.state_{state.letter}")) if state.letter else title
        self.T = size(largest(case.parts("T"), factors))
        self._stages: Stages | None = None
        self._minimum = sources.lateral.minimum_moment if sources.lateral else None
        self._wedge: SlopeForces | None = None
        self._joining: Joining | None = None
        self._ultimate: Ultimate | None = None
        self._z = np.linspace(self._pile.head.value, self._pile.toe.value, 121)
        self.M = self.V = np.zeros(len(self._z))
        if state.lateral and state.design:
            self._take_beam(state.lateral.by_case[case], state.design)
        elif (case, ground.index) in state.wedges:
            self._take_wedge(state.wedges[case, ground.index])
        self.depths = z = self._z
        self.N_high, head = size(self._high()), size(self._low())
        self._friction = sources.friction_above(z)
        if self._wedge and self._friction is not None:
            # Its largest forces are taken at every depth, so the least compression must be too.
            self._friction = np.full(len(z), self._friction.max())
        if head <= 0:
            self.N_low = np.full(len(z), head)
        elif self._friction is None:
            self.N_low = np.zeros(len(z))
        else:
            self.N_low = np.maximum(head - self._friction, 0)

    def _take_beam(self, bending: Bending, design: DesignForces) -> None:
        designed, system = design.of(self.case, self._factors), design.solver.system
        self.failure = bending.failure or designed.failure
        self._ultimate = ultimate = (
            None if self.failure else design.weakened(self.case, self._factors)
        )
        self.failure = self.failure or (ultimate.failure if ultimate else None)
        if self.failure or designed.stages is None:
            return
        self._stages, self.axis = designed.stages, system.axis
        for role in designed.stages.roles:
            self._factors.stated(FACTOR_NAMES[role][0])
        solutions = [*designed.stages.solutions, *(ultimate.solutions if ultimate else ())]
        peaks = [one.extreme(field)[0] for field in _FIELDS for one in solutions]
        self._z = np.unique(np.round(np.r_[self._z, peaks], 6))
        if is_taken_apart(system):
            self._joining = Joining(self._pile.section, system.axis)
            self.by_axis = {
                one.axis: (self._curve("M", n), self._curve("V", n))
                for n, one in enumerate(system.planes)
            }
            self.M, self.V = (
                self._joining.of(name, *pair)
                for name, pair in zip("MV", zip(*self.by_axis.values(), strict=True), strict=True)
            )
        else:
            self.M, self.V = self._curve("M", None), self._curve("V", None)
        self.yielded = tuple(zone for one in solutions for zone in one.yielded)

    def _staged(self, field: Field, plane: int | None, z: Array | float) -> Staged:
        assert self._stages is not None
        staged = self._stages.at(field, z) if isinstance(z, float) else self._stages.along(field, z)
        return staged if plane is None else staged.only(plane)

    def _curve(self, field: Field, plane: int | None) -> Array:
        staged = self._staged(field, plane, self._z)
        found = staged.design(self._factors)
        if self._ultimate:
            found = np.maximum(
                found,
                self._ultimate.largest(lambda one: one.vectors(field, self._z), staged, plane),
            )
        if self._minimum and field == "M" and not plane:
            found = np.maximum(found, term(self._on_minimum(), self._minimum).value)
        return found

    def _take_wedge(self, wedge: SlopeForces | None) -> None:
        if wedge and self._factors.level == "k":
            wedge = wedge.characteristic or wedge
        self._wedge = wedge
        if wedge is None:
            self.failure = Text("forces.no_wedge")
            return
        gamma = self._on_wedge()
        self.M = np.full(len(self._z), term(gamma, wedge.M_max).value)
        self.V = np.full(len(self._z), term(gamma, wedge.V_max).value)

    def _of_beam(self, sheet: Sheet, field: Field, plane: int | None, place: int) -> Quantity:
        z = self._z[place : place + 1]
        staged = self._staged(field, plane, float(z[0]))
        found = work_effect(sheet, field, staged, UNITS[field], self._factors)
        if self._ultimate:
            direct = self._ultimate.largest(lambda one: one.vectors(field, z)[:, 0], staged, plane)
            found = with_weakened(sheet, field, found, float(direct))
        if self._minimum and field == "M" and not plane:
            gamma, values = self._on_minimum(), {"M": found, "M_min": self._minimum}
            found = (
                sheet.work(with_minimum, values | {"gamma": gamma})
                if gamma
                else sheet.work(in_service_minimum, values)
            )
        return found

    def _on_minimum(self) -> Quantity | None:
        return self._factors.need("gamma_G") if self._factors.level == "d" else None

    def _on_wedge(self) -> Quantity | None:
        return None if self.case.has_role("d") else self._factors.on_ground_forces()

    def _high(self) -> list[Term]:
        drag = self._sources.drag[self.case].terms(self._factors) if self._sources.drag else []
        return axial_force(self._pile, self.case, COMPRESSION, self._factors) + drag

    def _low(self) -> list[Term]:
        pulling = axial_force(self._pile, self.case, TENSION, self._factors, with_pile_weight=False)
        return [Term(one.factors, -one.sign) for one in pulling]

    def axial(self, sheet: Sheet, low: bool, place: int = 0) -> Quantity:
        sheet = sheet.worded("forces")
        if not low or size(self._low()) <= 0:
            return add_up(sheet, f"N_{self._ending}", self._low() if low else self._high(), "kN")
        if self._friction is None:
            return sheet.state(f"N_{self._ending}", 0, "kN", Assumed(), label="forces.N_none")
        head = add_up(sheet, "N_head", self._low(), "kN")
        return sheet.compute(
            remaining,
            f"N_{self._ending}",
            N=head,
            R_s=sheet.state("R_s", self._friction[place], "kN", INTEGRATED),
        )

    def at(self, sheet: Sheet, place: int, low: bool) -> Forces:
        if self._stages:
            sheet.state("z", self._z[place], "m", AT_WORST_PLACE)
        elif low and self._friction is not None:
            if self._wedge:
                sheet.say("forces.with_wedge")
            z = self._z[-1 if self._wedge else place]
            sheet.further().state("z", z, "m", INTEGRATED, symbol="z_N", label="forces.z_N")
        sheet = sheet.further()
        N, by_axis = self.axial(sheet, low, place), {}
        if self._joining:
            for n, axis in enumerate(self.by_axis):
                own = in_plane(sheet, n)
                by_axis[axis] = self._of_beam(own, "M", n, place), self._of_beam(own, "V", n, place)
            pairs = zip("MV", zip(*by_axis.values(), strict=True), strict=True)
            M, V = (self._joining.work(sheet, name, *pair) for name, pair in pairs)
        elif self._stages:
            M, V = (self._of_beam(sheet, field, None, place) for field in _FIELDS)
        else:
            gamma, wedge = self._on_wedge(), self._wedge
            M = add_up(
                sheet, f"M_{self._ending}", [term(gamma, wedge.M_max)] if wedge else [], "kNm"
            )
            V = add_up(
                sheet, f"V_{self._ending}", [term(gamma, wedge.V_max)] if wedge else [], "kN"
            )
        terms = largest(self.case.parts("T"), self._factors)
        return Forces(
            N,
            M,
            V,
            add_up(sheet if terms else sheet.aside(), f"T_{self._ending}", terms, "kNm"),
            by_axis,
        )


def sets_of(
    foundation: Foundation, sources: ForceSources, case: LoadCase, is_plain: bool
) -> list[_OverDepth]:
    """Plain forces are those of the uncracked pile, to first order."""
    # Combinations that differ only in the ground's factors give the same forces.
    grounds = {one.for_members().index: one for one in reversed(foundation.safety.factors(case))}
    return [
        _OverDepth(foundation, sources, case, ground, state)
        for ground in reversed(grounds.values())
        for state in _states(sources, is_plain)
    ]


def service_sets(
    foundation: Foundation, sources: ForceSources, case: LoadCase, share: Quantity | None
) -> list[_OverDepth]:
    """A combination has its ψ already."""
    factors = in_service(
        foundation.safety.factors(case)[0], None if case.has_role("Q_rep") else share
    )
    return [
        _OverDepth(foundation, sources, case, factors, state) for state in _states(sources, False)
    ]
