"""Execution tolerances: the axial load acts off centre, and on a pile that is out of plumb."""

import math
from dataclasses import replace

from calcdoc.checks.lateral.options import Tolerances
from calcdoc.checks.lateral.system import System
from calcdoc.codes.sources import DC_PFAHL
from calcdoc.formula import Formula, Sheet, add_up, columns, term
from calcdoc.foundation import LoadCase
from calcdoc.solvers.beam import BeamSolution, TooFlexibleError, UnsupportedError

bored_eccentricity = Formula(
    "e = min(max(0.10*D, 0.10[m]), 0.15[m])", {"e": "m", "D": "m"}, DC_PFAHL
)


def with_tolerances(
    sheet: Sheet, system: System, options: Tolerances, cases: list[LoadCase]
) -> list[LoadCase]:
    sheet, pile = sheet.about("tolerances"), system.foundation.pile
    sheet.heading("tolerances.heading")
    sheet.say("tolerances.text")
    is_driven = pile.entry.type in ("driven", "ductile")
    if options.eccentricity or is_driven:
        e = sheet.given("e", options.eccentricity, "m", default=0.1, source=DC_PFAHL)
    else:
        e = sheet.compute(bored_eccentricity, D=pile.section.width)
    is_steep = not pile.rake or abs(math.tan(pile.rake.value)) < 1 / 15
    usual = 0.02 if is_steep and not is_driven else 0.04
    n = sheet.given("n", options.inclination, "", default=usual, source=DC_PFAHL)
    changed = []
    for case in cases:
        own, parts = sheet.for_case(case.name).aside(), {}
        weight = pile.axial(pile.cap_weight)
        sign = _direction(system, case) * (
            1 if case.total("V") + (weight.value if weight else 0) >= 0 else -1
        )
        for part, loads, extra in (("G", case.permanent, weight), ("Q", case.variable, None)):
            forces = list(filter(None, (loads.get("V"), extra)))
            parts[part] = dict(loads)
            for key, lever, unit in (("H", n, "kN"), ("M", e, "kNm")) if forces else ():
                terms = [term(loads.get(key)), *(term(V, lever, sign=sign) for V in forces)]
                parts[part][key] = add_up(
                    own, f"{key}_{part}", terms, unit, symbol=f"{key}_star_{part}"
                )
        changed.append(replace(case, permanent=parts["G"], variable=parts["Q"]))
    sheet.tabulate("tolerances.table", columns("case"), (one.row("HM") for one in changed))
    return changed


def _direction(system: System, case: LoadCase) -> int:
    """The way in which the pile already moves."""
    try:
        solution = BeamSolution(
            system.beam(case.total("H"), case.total("M"), [one.values for one in case.line_loads])
        )
    except (UnsupportedError, TooFlexibleError):
        return 1  # solving the case reports these
    return -1 if solution.extreme("w")[1] < 0 else 1
