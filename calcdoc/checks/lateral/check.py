"""The laterally loaded pile: section forces, soil pressure and displacements."""

import math
from dataclasses import replace

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.downdrag.check import DOWNDRAG
from calcdoc.checks.downdrag.options import NegativeSkinFriction
from calcdoc.checks.lateral.bending import Bending, solve_case
from calcdoc.checks.lateral.design import DesignForces
from calcdoc.checks.lateral.earth_resistance import verify_earth_resistance
from calcdoc.checks.lateral.influence import Influence, collapse_score
from calcdoc.checks.lateral.options import EarthSupport, Lateral
from calcdoc.checks.lateral.order import Stability
from calcdoc.checks.lateral.passive_limit import PassiveGround
from calcdoc.checks.lateral.report import report
from calcdoc.checks.lateral.response import Solver
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.lateral.stiffness import choose_stiffness
from calcdoc.checks.lateral.system import System, work_system
from calcdoc.checks.lateral.tolerances import with_tolerances
from calcdoc.checks.lateral_pressure.check import LATERAL_PRESSURE, GroundPressure
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.checks.slope.options import SlopeEmbedment
from calcdoc.codes.sources import DIN_4014
from calcdoc.errors import InputError
from calcdoc.formula import Check, Formula, Quantity, Sheet, Text
from calcdoc.formula.record import Heading, check_label
from calcdoc.foundation import Foundation, LoadCase, Only, only, verify_cases
from calcdoc.foundation.loads.case import SERVICE
from calcdoc.foundation.loads.ranking import Batch, Ranking, Score, state_combination
from calcdoc.solvers.solution import Array, Field

allowed_displacement = Formula(
    "w_allow = min(0.03*d, 2[cm])", {"w_allow": "cm", "d": "cm"}, DIN_4014.at("section 7.4.2")
)
# The share of a load beyond which a spring counts as taking it.
_TAKEN = 0.9
# The share of the largest section force that a toe may take unnoticed; a depth in m.
_AT_TOE, _DEEP_HEAD = 0.05, 2.0

# In widths: from this spacing on, piles side by side have their whole bedding.
_ALONE = 3


def check(
    sheet: Sheet, foundation: Foundation, options: Lateral, earlier: Results
) -> LateralResults:
    """A beam on linear springs (DIN 4014, 7.4.2) or p-y curves, whose pressure stops at the passive pressure.

    It verifies the displacements, the earth resistance and the critical load of a single pile, in one
    plane or two, and to second order where that matters. Clay with φ and c_u is checked drained and undrained.
    """
    if foundation.member and not foundation.member.is_bedded:
        raise InputError.at(
            options.where, "the piles of this group carry axial force only; set group.bedded: true"
        )
    pressure = earlier.of(LATERAL_PRESSURE) or GroundPressure()
    system = work_system(
        foundation.before_sharing(sheet, "bedding"),
        foundation,
        options,
        pressure,
        earlier.of(DOWNDRAG),
    )
    if foundation.member:
        sheet.say("lateral.under_cap" if foundation.member.restraint else "lateral.under_hinge")
    _name_close_neighbours(sheet, foundation, options)
    solver, given = Solver(system), foundation.cases_for("ultimate", *SERVICE)
    loaded = [_with_ground(case, pressure, bool(system.movement)) for case in given]
    if options.tolerances:
        loaded = with_tolerances(sheet, solver, options.tolerances, loaded)
    results = _analyse(
        sheet, sheet, DesignForces(sheet, solver, dict(zip(given, loaded, strict=True)), pressure)
    )
    if options.checks_resistance:
        verify_earth_resistance(sheet, results)
    elif not foundation.project.checks.of(EarthSupport) and any(case.bends for case in loaded):
        sheet.leave_open("lateral", "lateral.no_resistance")
    return replace(results, undrained=_undrained(sheet, results))


def _name_close_neighbours(sheet: Sheet, foundation: Foundation, options: Lateral) -> None:
    """Only `group` reduces the bedding for them."""
    pressure, width = (
        foundation.project.checks.of(LateralPressure),
        foundation.pile.section.width.value,
    )
    spacings = [one.value for one in (options.spacing, pressure and pressure.spacing) if one]
    if not foundation.member and spacings and min(spacings) < _ALONE * width - 1e-9:
        sheet.warn("lateral.close_neighbours", ratio=round(min(spacings) / width, 2))


def _with_ground(case: LoadCase, pressure: GroundPressure, moves: bool) -> LoadCase:
    if not (pressure.loads or moves):
        return case
    share = case.permanent
    return case.with_permanent(
        replace(share, line_loads=share.line_loads + pressure.loads, moves_ground=moves)
    )


def _analyse(sheet: Sheet, chapter: Sheet, plain: DesignForces) -> LateralResults:
    """Chooses the stiffness and the order from the plain beam, and then solves each case."""
    solver, cases = plain.solver, plain.cases
    # The second state of the ground repeats these choices only where they differ from the plain ones.
    choices = sheet.aside()
    choices.heading("lateral.method" + solver.system.suffix)
    if cracked := choose_stiffness(choices, solver, cases):
        solver = Solver(replace(solver.system, cracked=cracked))
    stability = Stability(solver, cases)
    if stability.choose_order(choices):
        solver = Solver(replace(solver.system, is_second_order=True))
    system = solver.system
    choices.say("lateral.by_elements" if system.needs_elements else "lateral.by_series")
    if not system.suffix or solver is not plain.solver:
        sheet.place(*choices.blocks)
    by_case = {case: solve_case(sheet, solver, loaded) for case, loaded in cases.items()}
    results, bendings = LateralResults(by_case, plain.on(solver), plain), list(by_case.values())
    if not system.suffix:
        _warn_of_supports(sheet, system, bendings)
        _name_assumptions(sheet, system, bendings)
    report(sheet, system, bendings)
    _rank(results)
    _verify_movements(sheet, chapter, results)
    stability.verify(sheet, results.design)
    return results


def _undrained(chapter: Sheet, drained: LateralResults) -> LateralResults | None:
    system, sheet = drained.plain.solver.system, chapter.in_state("undrained")
    foundation, options = system.foundation, system.options
    layers = [part.layer for part in foundation.embedment() if part.layer not in system.unbedded]
    if not any(layer.has_two_states for layer in layers):
        return None
    if foundation.ground.slope:
        sheet.leave_open("lateral", "lateral.undrained_slope")
        return None
    if system.limits or options.checks_resistance:
        sheet.heading("lateral.undrained")
        sheet.say("lateral.undrained_text")
    system = system.with_strength(sheet, PassiveGround(sheet, foundation, options, "undrained"))
    plain = DesignForces(sheet, Solver(system), drained.plain.cases, drained.plain.pressure)
    if system.limits:
        results = _analyse(sheet, chapter, plain)
    else:
        same = Solver(replace(drained.system, passive=system.passive))
        results = LateralResults(drained.by_case, plain.on(same), plain)
    if options.checks_resistance:
        verify_earth_resistance(sheet, results)
    return results


def _warn_of_supports(sheet: Sheet, system: System, bendings: list[Bending]) -> None:
    """A load that goes straight into the head's support never reaches the pile."""
    head = system.foundation.pile.head.value
    ways: list[tuple[str, Field, float]] = [
        ("H", "w", system.head.translation),
        ("M", "rotation", system.head.rotation),
    ]
    for bending in (one for one in bendings if one.states):
        for n, (key, movement, spring) in enumerate(ways):
            loads = (
                math.hypot(*(ends[n] for ends in one.solution.loading.ends))
                for one in bending.states
            )
            load = next(filter(None, loads), 0.0) if spring else 0.0
            if load and (
                math.isinf(spring)
                or spring * abs(bending.worst_at(movement, head).at(movement, head)) > _TAKEN * load
            ):
                sheet.warn(f"lateral.{key}_into_support")


def _name_assumptions(sheet: Sheet, system: System, bendings: list[Bending]) -> None:
    """What the beam relies on, and nothing here verifies."""
    ground, pile = system.foundation.ground, system.foundation.pile
    forces: tuple[tuple[Field, str], ...] = (("V", "V_max"), ("M", "M_max"))
    if any(
        max(abs(state.at(field, pile.toe.value)) for state in one.states)
        > _AT_TOE * abs(one.values[peak].value)
        for one in bendings
        if one.states
        for field, peak in forces
    ):
        sheet.leave_open("lateral", "lateral.held_toe")
    wedge = system.foundation.project.checks.of(SlopeEmbedment)
    if wedge and wedge.slope and wedge.slope.value and not ground.slope:
        sheet.leave_open("lateral", "lateral.level_ground")
    if ground.surcharge:
        sheet.warn("lateral.surcharge_holds")
    if pile.head.value > _DEEP_HEAD:
        sheet.warn("lateral.deep_head")


def _rank(results: LateralResults) -> None:
    system = results.system
    foundation, use = system.foundation, system.options.service_use
    places: list[tuple[str, Field, int]] = [
        ("head_displacement", "w", 0),
        ("toe_displacement", "w", -1),
        ("head_rotation", "rotation", 0),
    ]

    def at(influence: Influence, field: Field, place: int | None) -> Score:
        def score(batch: Batch) -> Array:
            sizes = influence.sizes(batch, field, is_bowed=False)
            return sizes.max(axis=1) if place is None else sizes[:, place]

        return score

    def pushing(influence: Influence) -> Score:
        return lambda batch: influence.compression(batch) / influence.critical(batch)

    for influence in results.influences:
        foundation.rank(
            *(
                Ranking(use, at(influence, field, place), name + system.suffix)
                for name, field, place in places
            ),
            Ranking("characteristic", at(influence, "M", None)),
            Ranking("ultimate", influence.compression, is_for_members=True),
            Ranking(
                "ultimate", pushing(influence), "critical_load" + system.suffix, is_for_members=True
            ),
        )
    if results.influences and (score := collapse_score(results.design)):
        foundation.rank(*(Ranking(one, score, is_unfactored=True) for one in (use, "ultimate")))


def _verify_movements(sheet: Sheet, chapter: Sheet, results: LateralResults) -> None:
    """The limits are stated once, on `chapter`."""
    system, options = results.system, results.system.options
    cases = system.foundation.cases_for(options.service_use)
    if system.foundation.lacks_service():
        sheet.leave_open("lateral", "loads.no_service")
        return
    for name, result, given, symbol, unit in (
        ("head_displacement", "w_head", options.head_limit, "w_allow", "cm"),
        ("toe_displacement", "w_toe", options.toe_limit, "w_toe_allow", "cm"),
        ("head_rotation", "rotation_head", options.rotation_limit, "theta_allow", "deg"),
    ):
        if given or result == "w_head":
            sheet.place(Heading(check_label(name + system.suffix)))
            if result == "w_head" and system.foundation.loads.basis:
                state_combination(sheet, options.combination)
            limit = chapter.known(symbol) or (given and chapter.given(symbol, given, unit))
            limit = limit or chapter.compute(allowed_displacement, d=system.d)
            _verify(
                sheet,
                {case: results.by_case[case] for case in cases},
                name + system.suffix,
                result,
                limit,
            )


def _verify(
    sheet: Sheet, by_case: dict[LoadCase, Bending], name: str, result: str, limit: Quantity
) -> None:
    def work(own: Sheet, case: LoadCase, _: Only) -> Check:
        bending = by_case[case]
        if bending.failure:
            return own.failure(name, bending.failure)
        return own.compare(name, bending.values[result], at_most=limit)

    verify_cases(sheet, list(by_case), only, work)


def _required(foundation: Foundation) -> Text | None:
    checks = foundation.project.checks
    if (pressure := checks.of(LateralPressure)) and pressure.acts:
        return Text("required.lateral_pressed")
    if foundation.pile.rake and checks.of(NegativeSkinFriction):
        return Text("required.lateral_raked")
    is_bent = foundation.is_bent or foundation.carries("HM")
    return Text("required.lateral") if is_bent and not checks.of(SlopeEmbedment) else None


LATERAL = Verification(
    "lateral", Lateral, check, uses=[DOWNDRAG, LATERAL_PRESSURE], required=_required
)
