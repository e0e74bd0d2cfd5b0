"""Buckling of a pile in soft soil, and the stability of its free length."""

from functools import cache, partial

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.lateral_pressure.check import LATERAL_PRESSURE
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.checks.members.buckling.embedded import Embedded
from calcdoc.checks.members.buckling.forces import largest_forces, no_tension
from calcdoc.checks.members.buckling.member import Member, work_member
from calcdoc.checks.members.buckling.options import Buckling
from calcdoc.checks.members.buckling.whole_pile import WholePile
from calcdoc.checks.members.buckling.zones import spanned_layers
from calcdoc.checks.members.concrete.check import CONCRETE
from calcdoc.checks.members.design_cases import design_cases
from calcdoc.checks.members.estimate import rank_member
from calcdoc.checks.members.forces import DesignCase, ForceSet
from calcdoc.checks.members.options import MemberCheck
from calcdoc.checks.members.sources import ForceSources
from calcdoc.formula.quantity import AT_WORST_PLACE, Quantity, Solved
from calcdoc.formula.record import Check
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.text import Source, Text
from calcdoc.foundation import Layer
from calcdoc.foundation.governing import verify_cases
from calcdoc.foundation.ground.soft import SOFT, VERY_SOFT
from calcdoc.foundation.member import member_of
from calcdoc.foundation.whole import Foundation

# Up to this width in m, a pile can also buckle in clay that is not very soft.
_SLENDER = 0.3


def check(sheet: Sheet, foundation: Foundation, options: Buckling, earlier: Results) -> None:
    """In the ground, the load at which the soil beside a half wave yields (Vogt and Vogt, 2013).

    With a free or unsupported length, also the critical load of the whole pile on its bedding. Steel
    follows the buckling curves of EN 1993-1-1, 6.3.1, and concrete the nominal stiffness of
    EN 1992-1-1, 5.8.7. Moments are amplified. Lateral-torsional buckling is not covered.
    """
    sources, checks = ForceSources.of(earlier), foundation.project.checks
    pressure = earlier.of(LATERAL_PRESSURE)
    flowing = pressure.layers if pressure else frozenset()
    if options.support == "none":
        flowing |= spanned_layers(foundation, options)
    sheet.heading("buckling.member")
    options = _with_forces(foundation, options)
    cases = design_cases(sheet, foundation, options, sources, bends=False)
    axis = sources.lateral.system.axis if sources.lateral else "y"
    member = work_member(
        sheet,
        foundation,
        options,
        earlier.of(CONCRETE),
        axis,
        partial(_least_force, sheet, foundation, cases),
    )
    if any(one.M.any() for case in cases for one in case.sets) and not member.can_be_bent:
        sheet.leave_open("buckling", "buckling.bending")
    soft = _soft_reason(foundation)
    if checks.gives("buckling") or (checks.auto and soft):
        # Where the ground hangs on the pile, its friction adds to the force instead.
        is_relieved = options.skin_friction and not (sources.drag or options.forces)
        Embedded(foundation, options, member, cases, flowing, sources, is_relieved).verify(sheet)
    elif soft:
        sheet.leave_open("buckling", soft.key, **dict(soft.values))
    if foundation.pile.head.value < 0 or flowing:
        _verify_whole(
            sheet.about("pile_stability").worded("buckling"),
            foundation,
            member,
            cases,
            sources,
            flowing,
        )


def _with_forces(foundation: Foundation, options: Buckling) -> Buckling:
    """A check that was not asked for takes the design forces given for the member."""
    members = (
        one for one in foundation.project.checks.asked().values() if isinstance(one, MemberCheck)
    )
    given = next((one.forces for one in members if one.forces), ())
    return (
        options
        if foundation.project.checks.gives("buckling")
        else options.model_copy(update={"forces": given})
    )


def _least_force(sheet: Sheet, foundation: Foundation, cases: list[DesignCase]) -> Quantity:
    """Concrete is the stiffer the more it is compressed."""
    forces = [
        (one.N_high, case)
        for case in cases
        for one in case.sets
        if one.N_high > 0 or case.is_combination
    ]
    least, case = min(forces, key=lambda pair: pair[0], default=(0.0, None))
    if case:
        foundation.keep(case, "buckling.N_least")
    return sheet.state("N_least", max(least, 0), "kN", AT_WORST_PLACE)


def _verify_whole(
    sheet: Sheet,
    foundation: Foundation,
    member: Member,
    cases: list[DesignCase],
    sources: ForceSources,
    flowing: frozenset[Layer],
) -> None:
    pile = foundation.pile
    sheet.heading("check.pile_stability")
    sheet.say("buckling.whole_text")
    whole = WholePile(sheet, foundation, sources.lateral, flowing, member.values["D"])
    load, worked = (
        cache(partial(whole.load, member.values["EI"].value)),
        list[dict[str, Quantity]](),
    )

    def work(own: Sheet, case: DesignCase, forces: ForceSet) -> Check:
        if forces.failure or not load(forces.yielded):
            return own.failure("pile_stability", forces.failure or Text("buckling.not_held"))
        values = {
            **member.values,
            "N_cr": own.state("N_cr", load(forces.yielded), "kN", Solved(Source("eigenvalue"))),
        }
        member.reduce(own, values)
        worked.append(values)
        end = member.concrete.end if member.concrete else None
        if end and end.value < pile.top.value + values["l_0"].value:
            sheet.leave_open("buckling", "buckling.unreinforced")
        N, M, depth = largest_forces(own, forces, pile.head.value, pile.toe.value)
        return member.compare(
            own,
            "pile_stability",
            values,
            N if N.value >= 0 else own.compute(no_tension, N=N),
            M,
            depth,
        )

    verify_cases(
        sheet, foundation.wanted("pile_stability", cases), lambda case: case.sets, work, marks=False
    )
    if worked:
        weakest = min(worked, key=lambda values: values["N_cr"])
        rank_member(
            foundation,
            sources,
            "pile_stability",
            lambda one: member.estimate(weakest, one.N_high, one.M),
        )


def _soft_reason(foundation: Foundation) -> Text | None:
    section, pressure = foundation.pile.section, foundation.project.checks.of(LateralPressure)
    if not foundation.can_be_pushed:
        return None
    if pressure and pressure.acts:
        return Text("required.unsupported")
    is_slender = (
        member_of(foundation) in ("tendon", "ductile")
        or min(section.width, section.height).value <= _SLENDER
    )
    soft = foundation.soft_layer(SOFT if is_slender else VERY_SOFT)
    return Text("required.buckling", layer=soft.title) if soft else None


def _stands_free(foundation: Foundation) -> bool:
    return foundation.pile.head.value < 0 and foundation.can_be_pushed


def _required(foundation: Foundation) -> Text | None:
    return Text("required.free_length") if _stands_free(foundation) else _soft_reason(foundation)


def _implied(foundation: Foundation) -> bool:
    """A section check says nothing of a member that stands free."""
    asked = foundation.project.checks.asked().values()
    return _stands_free(foundation) and any(isinstance(one, MemberCheck) for one in asked)


BUCKLING = Verification(
    "buckling",
    Buckling,
    check,
    uses=[*ForceSources.checks, LATERAL_PRESSURE, CONCRETE],
    required=_required,
    implied=_implied,
)
