"""A pile in a slope, such as that of a noise barrier, by Vogt's method."""

from dataclasses import astuple, replace
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.slope.loads import at_ground_level, loaded_sways, work_loads
from calcdoc.checks.slope.options import SlopeEmbedment
from calcdoc.checks.slope.vertical import Mobilised, verify_vertical
from calcdoc.checks.slope.wedge import Slope
from calcdoc.codes.sources import VOGT
from calcdoc.drawings import DEPTH_AXIS, Diagram, Hillside, Mark, WedgeDrawing, filled
from calcdoc.errors import InputError
from calcdoc.formula import ITERATED, STATICS, Check, Figure, Formula, Quantity, Sheet, Text
from calcdoc.formula.sums import add_up, term
from calcdoc.foundation import Factors, Foundation, LoadCase, verify_cases
from calcdoc.foundation.loads.case import IN_SPACE, SERVICE
from calcdoc.foundation.loads.ranking import Batch, Ranking
from calcdoc.foundation.safety.concepts import unfactored
from calcdoc.foundation.safety.modes import PASSIVE
from calcdoc.frozen import frozen
from calcdoc.solvers.search import root
from calcdoc.solvers.solution import Array
from calcdoc.solvers.wedge import Soil, critical_angle
from calcdoc.solvers.wedge import wedge as wedge_of

TOPIC = "slope_embedment"
_SHORTEST = 0.01

resisting_moment = Formula("M_R = E*t/3", "kNm", VOGT)
acting_moment = Formula("M_E = M + H*t", "kNm", VOGT)
added_length = Formula("dt = 0.5*max(E - H, 0)/(2*E/t)", "m", VOGT)
mobilised = Formula("E_ph = 3*(M + H*t)/t", "kN", VOGT)
zero_shear = Formula("z_M = t*sqrt(min(max(H/E, 0), 1))", "m", STATICS)
largest_moment = Formula("M_max = max(M + H*z - E*z**3/(3*t**2), abs(M))", "kNm", STATICS)
largest_shear = Formula("V_max = max(abs(H), E - H)", "kN", STATICS)


@frozen
class SlopeForces:
    """The largest section forces; design values under a format with partial factors."""

    M_max: Quantity
    V_max: Quantity
    # If those are design values.
    characteristic: "SlopeForces | None" = None


# By load case and combination; None where no length carries the load.
Wedges: TypeAlias = dict[tuple[LoadCase, str], SlopeForces | None]


def check(
    sheet: Sheet, foundation: Foundation, options: SlopeEmbedment, earlier: Results
) -> list[Wedges]:
    """The length at which a passive wedge in the slope balances H and M, by Vogt and M EBGs-Lsw.

    It holds for a short, rigid, upright pile loaded at its head. Clay with φ and c_u is checked drained
    and undrained.
    """
    pile = foundation.pile
    cases = [case for case in foundation.cases_to_verify() if case.has("HM")]
    if not cases or pile.rake or any(one.line_loads for one in foundation.loads.shares):
        raise InputError.at(
            options.where, "needs an upright pile with H or M at its head, and no line loads"
        )
    if not (options.slope or foundation.ground.entry.slope):
        raise InputError.at(options.at("slope"), "is missing; give it here or as ground.slope")
    sheet.heading(f"{TOPIC}.length")
    sheet.say(f"{TOPIC}.text")
    beta = sheet.given("beta", options.slope or foundation.ground.entry.slope, "deg")
    sheet.depict(Hillside(beta.value))
    sways, section = loaded_sways(foundation), pile.section
    if len(sways) > 1 and section.width.value != section.height.value:
        raise InputError.at(
            options.where, "covers loads in two planes only for a round or square pile"
        )
    b = sheet.adopt("b", section.height if sways[0] is IN_SPACE[1] else section.width, "m")
    if pile.entry.wall:
        sheet.leave_open(TOPIC, f"{TOPIC}.wall")
    free = pile.along(sheet, "h_free", pile.head, pile.top) if pile.head.value < 0 else None
    drained, by_case = _verify_length(sheet, foundation, cases, beta, b, free)
    verify_vertical(sheet, foundation, earlier.of(AXIAL), by_case)
    if not any(part.layer.has_two_states for part in foundation.embedment()):
        return [drained]
    sheet.heading("lateral.undrained")
    return [
        drained,
        _verify_length(sheet.in_state("undrained"), foundation, cases, beta, b, free)[0],
    ]


def _verify_length(
    sheet: Sheet,
    foundation: Foundation,
    cases: list[LoadCase],
    beta: Quantity,
    b: Quantity,
    free: Quantity | None,
) -> tuple[Wedges, dict[LoadCase, Mobilised]]:
    pile, name = foundation.pile, sheet.topic
    results: Wedges = {}
    by_case: dict[LoadCase, Mobilised] = {}

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        slope = Slope(own, foundation, beta, b, factors, undrained=name != TOPIC)
        H, M = work_loads(own, foundation, case, free, factors)
        gamma = 1 / factors.reduced(PASSIVE).value
        soil = tuple(tuple(one.tolist()) for one in astuple(slope.soil))
        depth = _pivot_depth(soil, beta.value, b.value, H.value, M.value, gamma)
        if depth is None:
            results[case, factors.index] = None
            return own.failure(name, Text(f"{TOPIC}.no_length", depth=slope.parts[-1].bottom))
        t = own.state("t", depth, "m", ITERATED, symbol="t_0")
        wedge = slope.work(own, t)
        E = add_up(own, "E_phd", [factors.reduced(PASSIVE, wedge.E_phk)], "kN", source=VOGT)
        own.compute(resisting_moment, E=E, t=t)
        own.compute(acting_moment, M=M, H=H, t=t)
        dt = own.compute(added_length, symbol="Deltat", E=E, H=H, t=t)
        needed = add_up(own, "t_req", [term(t), term(dt)], "m", source=VOGT)
        verdict = own.compare(
            name, needed, at_most=own.aside().adopt("t_actual", pile.embedded), is_minimum=True
        )
        boundaries = tuple(float(bottom) for bottom in slope.soil.bottoms[:-1])
        drawing = WedgeDrawing(
            t.value,
            dt.value,
            pile.embedded.value,
            wedge.theta.value,
            beta.value,
            wedge.a.value,
            boundaries,
        )
        own.place(Figure(Text(f"{TOPIC}.figure", case=case.name), drawing))
        own.say(f"{TOPIC}.forces_text")
        forces = _section_forces(own, foundation, t, E, H, M, factors.marked(""))
        # The vertical checks and the diagrams take characteristic forces.
        if not own.known("H_k"):
            H, M = work_loads(own, foundation, case, free, unfactored(factors))
            E = own.compute(mobilised, symbol="E_ph_mob", M=M, H=H, t=t)
            forces = replace(
                forces, characteristic=_section_forces(own, foundation, t, E, H, M, "")
            )
        results[case, factors.index] = forces
        if case not in by_case or E.value > by_case[case].E_ph.value:
            by_case[case] = Mobilised(H, E, wedge.delta, t)
        return verdict

    verify_cases(sheet, cases, foundation.safety.factors, work)
    # Members also need the wedges of the cases that are theirs alone.
    for case in foundation.cases_for("ultimate", *SERVICE):
        if case not in cases and case.has("HM"):
            work(sheet.for_case(case.name).aside(), case, foundation.safety.factors(case)[0])
    by_case = {case: one for case, one in by_case.items() if case in cases}
    deepest = max((one.t.value for one in by_case.values()), default=pile.embedded.value)

    def score(batch: Batch) -> Array:
        H, M = at_ground_level(foundation, batch)
        return np.cbrt(np.abs(M + H * deepest))

    foundation.rank(Ranking(foundation.ground_use(), score, name))
    return results, by_case


@lru_cache(maxsize=256)
def _pivot_depth(
    values: tuple[tuple[float, ...], ...], beta: float, b: float, H: float, M: float, gamma: float
) -> float | None:
    """The least depth below which the wedge's moment exceeds that of the loads."""

    soil = Soil(*map(np.array, values))

    def surplus(t: float) -> float:
        return wedge_of(
            soil, t, critical_angle(soil, t, beta, b), beta, b
        ).E_ph / gamma * t / 3 - abs(M + H * t)

    previous = _SHORTEST
    for t in np.geomspace(_SHORTEST, soil.bottoms[-1], 24).tolist():
        if surplus(t) >= 0:
            return t if t == previous else root(surplus, previous, t, 1e-8)
        previous = t
    return None


def _section_forces(
    sheet: Sheet,
    foundation: Foundation,
    t: Quantity,
    E: Quantity,
    H: Quantity,
    M: Quantity,
    suffix: str,
) -> SlopeForces:
    z = sheet.compute(zero_shear, f"z_M{suffix}", label=f"{TOPIC}.z_M", t=t, H=H, E=E)
    M_max = sheet.compute(largest_moment, f"M_max{suffix}", M=M, H=H, E=E, z=z, t=t)
    V_max = sheet.further().compute(largest_shear, f"V_max{suffix}", H=H, E=E)
    if not suffix:
        share, top = np.linspace(0, 1, 60), foundation.pile.top.value
        depths = top + share * t.value
        moments = M.value + t.value * (H.value * share - E.value * share**3 / 3)
        panels = (
            filled(f"{TOPIC}.axis_pressure", "p", "kN/m", 2 * E.value / t.value * share, depths),
            filled("lateral.field_V", "V", "kN", H.value - E.value * share**2, depths),
            filled(
                "lateral.field_M", "M", "kNm", moments, depths, Mark(M_max.value, top + z.value)
            ),
        )
        sheet.place(
            Figure(Text("lateral.figure", case=sheet.case), Diagram(DEPTH_AXIS, panels, height=65))
        )
    return SlopeForces(M_max, V_max)


SLOPE = Verification(TOPIC, SlopeEmbedment, check, uses=[AXIAL])
