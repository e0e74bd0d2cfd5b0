"""Axial resistance and settlement of a single pile."""

from dataclasses import dataclass

from calcdoc.checks.axial import curve as curves
from calcdoc.checks.axial.base import Base, work_base
from calcdoc.checks.axial.conditions import table_conditions
from calcdoc.checks.axial.cpt.resistance import cpt_resistance
from calcdoc.checks.axial.cpt.rules import CPT_METHODS
from calcdoc.checks.axial.cpt.suitability import own_statistics
from calcdoc.checks.axial.din4026 import allowable_loads
from calcdoc.checks.axial.eta import Adaptation, driven_factors, given_base_factors
from calcdoc.checks.axial.load_tests import tested_resistance
from calcdoc.checks.axial.methods import Method
from calcdoc.checks.axial.micropile import head_displacements
from calcdoc.checks.axial.open_tube import tube_resistance
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.settlement import (
    Movement,
    settlement_at,
    verify_settlement,
    work_movements,
)
from calcdoc.checks.axial.shaft import Shaft, work_shaft
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.axial.verification import Capacity, verify_resistance, with_factors_of
from calcdoc.checks.declaration import Results, Verification
from calcdoc.errors import InputError, Problem, for_each, refuse
from calcdoc.formula import Sheet, Text, add_up, term
from calcdoc.foundation import COMPRESSION, TENSION, Foundation, axial_force, size
from calcdoc.foundation.conditions import state_conditions

# The options that mean something to each method, besides `method`, `factor` and `suitability`.
_LAYERED = (
    *("extrapolate", "tables", "base", "base_area", "eta_b", "eta_s", "profiles"),
    *("shaft_settlement", "allowed_settlement", "kappa", "ischebeck"),
)
_OPTIONS = {
    "din4014": _LAYERED,
    "ea-piles": (*_LAYERED, "range"),
    "given": (*_LAYERED, "settlements"),
    "din4026": ("extrapolate",),
    "load-tests": ("tests",),
    "ea-piles-tube": ("eta_b", "eta_s", "profiles"),
    **dict.fromkeys(CPT_METHODS, ("base", "base_area", "profiles", "calibration", "drained")),
}


@dataclass(frozen=True)
class AxialResults:
    options: Axial
    method: Method
    capacity: Capacity
    shaft: Shaft | None = None
    base: Base | None = None


def check(sheet: Sheet, foundation: Foundation, options: Axial, _: Results) -> AxialResults:
    """Shaft and base resistance against each load case, and the settlement from their curve.

    The resistance comes from the tables of EA-Pfähle, DIN 4014 or DIN 4026, from the layers' own
    values, from a sounding or from load tests. It is that of a single pile under static load.
    """
    unit = foundation.shared(UnitResistances.of)
    method = unit.method
    refuse(
        Problem(options.at(key), f"has no meaning for the method '{method.name}'")
        for key in options.written
        if key not in ("method", "factor", "suitability", *_OPTIONS[method.name])
    )
    title = Text(f"{'cpt.name' if method.name in CPT_METHODS else 'axial.method'}_{method.name}")
    sheet.fact("axial.method", title, options.given_at("method"))
    shaft = base = None
    if options.tests:
        capacity = tested_resistance(sheet, foundation, options.tests)
    elif method.name == "din4026":
        capacity = allowable_loads(sheet, foundation, options)
    elif method.name in CPT_METHODS:
        capacity = cpt_resistance(sheet, foundation, options, CPT_METHODS[method.name])
    elif method.name == "ea-piles-tube":
        capacity = tube_resistance(sheet, foundation, options)
    else:
        shaft, base = by_layers(sheet, foundation, options, unit)
        R_sk, R_bk = shaft.resistance[-1], base.resistance[-1] if base else None
        R_ck = add_up(sheet, "R_ck", [term(R_sk), term(R_bk)], "kN", source=method.source)
        capacity = Capacity("calculated", R_ck, R_sk, R_sk, R_bk)
        if unit.used_tables:
            sheet.heading("conditions.heading")
            state_conditions(sheet, table_conditions(sheet, foundation, method, base))
    if options.suitability:
        own_statistics(sheet, options.suitability)
    sheet.heading("axial.verification")
    capacity = with_factors_of(sheet, foundation, options, capacity)
    verify_resistance(sheet, foundation, options, capacity)
    if shaft:
        _settlements(sheet, foundation, options, unit, shaft, base)
    return AxialResults(options, method, capacity, shaft, base)


def by_layers(
    sheet: Sheet, foundation: Foundation, options: Axial, unit: UnitResistances, headed: bool = True
) -> tuple[Shaft, Base | None]:
    if unit.method.is_driven:
        eta = driven_factors(sheet, foundation, options)
    else:
        eta = Adaptation(
            options.eta_s and sheet.given("eta_s", options.eta_s, ""),
            given_base_factors(sheet, options),
        )

    def work(part: str) -> Shaft | Base | None:
        if headed:
            sheet.heading(f"axial.{part}")
        if part == "shaft":
            return work_shaft(sheet, foundation, unit, eta.shaft)
        if options.base and foundation.pile.entry.type != "micro":
            return work_base(sheet, foundation, options, unit, eta.base)
        where = foundation.pile.entry.at("type") if options.base else options.at("base")
        sheet.fact("axial.R_bk", Text("axial.base_neglected"), where)
        return None

    shaft, base = for_each(("shaft", "base"), work)
    assert isinstance(shaft, Shaft) and not isinstance(base, Shaft)
    return shaft, base


def _settlements(
    sheet: Sheet,
    foundation: Foundation,
    options: Axial,
    unit: UnitResistances,
    shaft: Shaft,
    base: Base | None,
) -> None:
    kind, method = foundation.pile.entry.type, unit.method
    has_curve = kind != "micro" and not (kind == "driven" and method.name == "din4014")
    limit = options.allowed_settlement and sheet.aside().given(
        "s_limit", options.allowed_settlement, "cm"
    )
    acting = [
        direction
        for direction in (COMPRESSION, TENSION)
        if any(size(axial_force(foundation.pile, case, direction)) > 0 for case in foundation.cases)
    ]
    lacks_pressures = base is not None and len(base.resistance) < len(method.base_points)
    movements: list[Movement] = []
    if options.ischebeck:
        if kind != "micro":
            raise InputError.at(options.at("ischebeck"), "applies to micropiles only")
        sheet.heading("ischebeck.heading")
        sheet.place(*filter(None, [limit]))
        movements = head_displacements(sheet, foundation, options.ischebeck, shaft)
    elif limit and not has_curve:
        remedy = "'ischebeck'" if kind == "micro" else "'method: ea-piles'"
        raise InputError.at(
            options.at("allowed_settlement"), f"this pile has a settlement only with {remedy}"
        )
    elif limit and base and lacks_pressures and acting != [TENSION]:
        shares = ", ".join(map(str, method.base_points))
        raise InputError(
            [base.layer.lacks("qb", "the settlement", f"rather one value for each s/D of {shares}")]
        )
    elif has_curve and (TENSION in acting or not lacks_pressures):
        sheet.heading("axial.curve_heading" if acting != [TENSION] else "axial.heave_heading")
        sheet.place(*filter(None, [limit]))
        branch = curves.shaft_branch(sheet, foundation, options, method, shaft)
        if acting != [TENSION] and not lacks_pressures:
            curve = curves.work_curve(sheet, foundation, method, branch, base)
            if allowable := sheet.known("R_allow"):
                settlement_at(sheet, "s_allow", curve.total, allowable)
            if limit:
                curve.total.at(sheet, "R_limit", limit)
            movements += work_movements(sheet, foundation, options, curve, COMPRESSION)
        if TENSION in acting:
            if COMPRESSION in acting:
                sheet.heading("axial.heave_heading")
            heave = curves.heave_curve(sheet, branch)
            if limit:
                heave.total.at(sheet, "R_t_limit", limit)
            movements += work_movements(sheet, foundation, options, heave, TENSION)
    for one in movements:
        if one.s and not one.sheet.known("F" if one.sheet.known("s_t") is one.s else "s"):
            one.sheet.publish("s", one.s)
    if limit:
        sheet.heading("check.settlement")
        verify_settlement(sheet, movements, limit)


def _required(foundation: Foundation) -> Text | None:
    return Text("warning.unchecked_V") if foundation.carries("V") else None


AXIAL = Verification("axial", Axial, check, required=_required)
