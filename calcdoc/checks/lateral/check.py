"""The laterally loaded pile: section forces, soil pressure and displacements."""

from dataclasses import dataclass, replace

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.lateral import closed_form
from calcdoc.checks.lateral.bending import Bending, solve_case
from calcdoc.checks.lateral.diagrams import depth_diagram
from calcdoc.checks.lateral.earth_resistance import verify_earth_resistance
from calcdoc.checks.lateral.equilibrium import work_equilibrium
from calcdoc.checks.lateral.options import Lateral
from calcdoc.checks.lateral.system import System, work_system
from calcdoc.checks.lateral.tolerances import with_tolerances
from calcdoc.checks.lateral_pressure.check import LATERAL_PRESSURE, GroundPressure
from calcdoc.checks.slope.check import SlopeEmbedment
from calcdoc.codes.sources import DIN_4014
from calcdoc.formula import SOLVED, Check, Figure, Formula, Quantity, Sheet, Text, columns
from calcdoc.foundation import Foundation, LoadCase, Only, only, verify_cases
from calcdoc.solvers.yielding import yielded_zones

allowed_displacement = Formula(
    "w_allow = min(0.03*d, 2[cm])", {"w_allow": "cm", "d": "cm"}, DIN_4014.at("section 7.4.2")
)
_TABULATED = (
    *("w_head", "rotation_head", "w_toe", "M_max", "z_M_max", "V_max", "sigma_h_max"),
    *("H_residual", "M_residual"),
)


@dataclass(frozen=True)
class LateralResults:
    system: System
    by_case: dict[LoadCase, Bending]
    minimum_moment: Quantity | None


def check(
    sheet: Sheet, foundation: Foundation, options: Lateral, earlier: Results
) -> LateralResults:
    """A beam on linear springs (DIN 4014, 7.4.2), whose pressure stops at the passive pressure.

    It verifies the displacements and the earth resistance, for a single pile under static load,
    in one plane and to first order.
    """
    pressure = earlier.of(LATERAL_PRESSURE) or GroundPressure()
    system = work_system(sheet, foundation, options, pressure.layers)
    loaded = [
        replace(case, line_loads=case.line_loads + pressure.loads) for case in foundation.cases
    ]
    if options.tolerances:
        loaded = with_tolerances(sheet, system, options.tolerances, loaded)
    by_case = {
        case: solve_case(sheet, system, as_loaded)
        for case, as_loaded in zip(foundation.cases, loaded, strict=True)
    }
    _report(sheet, system, list(by_case.values()))

    sheet.heading("check.head_displacement")
    if options.head_limit:
        limit = sheet.given("w_allow", options.head_limit, "cm")
    else:
        limit = sheet.compute(allowed_displacement, d=system.d)
    _verify(sheet, by_case, "head_displacement", "w_head", limit)
    for name, result, given, symbol, unit in (
        ("toe_displacement", "w_toe", options.toe_limit, "w_toe_allow", "cm"),
        ("head_rotation", "rotation_head", options.rotation_limit, "theta_allow", "deg"),
    ):
        if given:
            sheet.heading(f"check.{name}")
            _verify(sheet, by_case, name, result, sheet.given(symbol, given, unit))
    if options.limit_to_passive if options.earth_resistance is None else options.earth_resistance:
        verify_earth_resistance(sheet, system, by_case)
    return LateralResults(system, by_case, pressure.minimum_moment)


def _report(sheet: Sheet, system: System, bendings: list[Bending]) -> None:
    """Prints in full the cases with the largest displacement and the largest moment."""
    solved = [bending for bending in bendings if bending.states]
    in_full = {
        max(solved, key=lambda one: (abs(one.values[name].value), one.values["M_max"].value)).case
        for name in (("w_head", "M_max") if solved else ())
    }
    for bending in solved:
        own, case = bending.sheet, bending.case
        state = bending.worst_at("w", system.foundation.pile.head.value)
        if zones := yielded_zones(state.solution):
            own.state("z_yield", zones[0][1], "m", SOLVED)
        if case in in_full and case.bends:
            own.place(
                Figure(Text("lateral.figure", case=case.name), depth_diagram(system, bending))
            )
        own.say("lateral.balance_text" if state.with_variable else "lateral.balance_text_permanent")
        work_equilibrium(own, system, bending, state)
        if case in in_full:
            sheet.heading("lateral.results", case=case.name)
            sheet.place(*own.blocks)
            if case.bends and closed_form.applies(system, state):
                sheet.heading("closed_form.heading", case=case.name)
                closed_form.work_closed_form(sheet.for_case(case.name), system, state)
    if len(solved) > 1:
        sheet.heading("lateral.all_cases")
        rows = ([one.case.name, *map(one.values.get, _TABULATED)] for one in solved)
        sheet.tabulate("lateral.results_table", columns("case"), rows)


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
    is_open = foundation.is_bent and not foundation.project.checks.of(SlopeEmbedment)
    return Text("warning.unchecked_H") if is_open else None


LATERAL = Verification("lateral", Lateral, check, uses=[LATERAL_PRESSURE], required=_required)
