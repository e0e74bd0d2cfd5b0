"""Axial resistance and settlement of a single pile."""

from calcdoc.checks.axial.base import Base, work_base
from calcdoc.checks.axial.conditions import (
    profile_condition,
    table_conditions,
    warn_of_boundary,
    weak_below,
)
from calcdoc.checks.axial.cpt.resistance import cpt_resistance
from calcdoc.checks.axial.cpt.rules import CPT_METHODS
from calcdoc.checks.axial.cpt.suitability import own_statistics
from calcdoc.checks.axial.curve import Curves
from calcdoc.checks.axial.deep_layers import name_soft_layers
from calcdoc.checks.axial.din4026 import allowable_loads
from calcdoc.checks.axial.eta import Adaptation, driven_factors, given_base_factors
from calcdoc.checks.axial.load_tests import tested_resistance
from calcdoc.checks.axial.methods import Method
from calcdoc.checks.axial.movement import allowed_settlement, work_settlement
from calcdoc.checks.axial.open_tube import tube_resistance
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.settlement import Movement
from calcdoc.checks.axial.shaft import Shaft, work_shaft
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.axial.verification import Capacity, verify_resistance, with_factors_of
from calcdoc.checks.declaration import Results, Verification
from calcdoc.errors import Problem, for_each, refuse
from calcdoc.formula import Sheet, Text, add_up, term
from calcdoc.formula.text import STATICS
from calcdoc.foundation import Foundation
from calcdoc.foundation.conditions import state_conditions
from calcdoc.foundation.ground.profile import TOLERANCE
from calcdoc.frozen import frozen

_LEAST_IN_TENSION = 5.0

# The options that mean something to each method, besides those that all of them take.
_LAYERED = (
    *("extrapolate", "tables", "base", "base_area", "eta_b", "eta_s", "profiles"),
    *("shaft_settlement", "allowed_settlement", "kappa", "ischebeck"),
)
_OPTIONS = {
    "din4014": _LAYERED,
    "ea-piles": (*_LAYERED, "range"),
    "given": (*_LAYERED, "settlements"),
    "alpha-beta": (
        "base",
        "base_area",
        "eta_b",
        "eta_s",
        "profiles",
        "shaft_settlement",
        "allowed_settlement",
        "kappa",
        "ischebeck",
    ),
    "din4026": ("extrapolate",),
    "load-tests": ("tests",),
    "ea-piles-tube": ("eta_b", "eta_s", "profiles"),
    **dict.fromkeys(CPT_METHODS, ("base", "base_area", "profiles", "calibration", "drained")),
}


@frozen
class AxialResults:
    options: Axial
    method: Method
    capacity: Capacity
    shaft: Shaft | None = None
    base: Base | None = None
    # None where the method gives no settlement.
    movements: list[Movement] | None = None
    # As `shaft`, but also under the CPT methods, which give no curve.
    friction: Shaft | None = None
    curves: Curves | None = None


def check(sheet: Sheet, foundation: Foundation, options: Axial, _: Results) -> AxialResults:
    """Shaft and base resistance against each load case, and the settlement from their curve.

    The resistance comes from the tables of EA-Pfähle, DIN 4014 or DIN 4026, from the layers' own
    values, strength or stress, from a sounding or from load tests. It is that of a single pile under
    static load.
    """
    unit = foundation.shared(UnitResistances.of)
    method = unit.method
    refuse(
        Problem(options.at(key), f"has no meaning for the method '{method.name}'")
        for key in options.written
        if key not in ("method", "factor", "suitability", "stiff_structure", *_OPTIONS[method.name])
    )
    title = Text(f"{'cpt.name' if method.name in CPT_METHODS else 'axial.method'}_{method.name}")
    chapter, sheet = sheet, foundation.before_sharing(sheet, "resistance")
    sheet.fact("axial.method", title, options.given_at("method"))
    shaft = base = friction = curves = None
    if options.tests:
        capacity = tested_resistance(sheet, foundation, options.tests, options.stiff_structure)
    elif method.name == "din4026":
        capacity = allowable_loads(sheet, foundation, options)
    elif method.name in CPT_METHODS:
        capacity, friction = cpt_resistance(sheet, foundation, options, CPT_METHODS[method.name])
    elif method.name == "ea-piles-tube":
        capacity = tube_resistance(sheet, foundation, options)
    else:
        shaft, base = by_layers(sheet, foundation, options, unit)
        curves = Curves(sheet, foundation, options, method, shaft, base)
        R_sk, R_bk = shaft.resistance[-1], base.resistance[-1] if base else None
        source = method.source if unit.used_tables else STATICS
        R_ck = add_up(sheet.further(), "R_ck", [term(R_sk), term(R_bk)], "kN", source=source)
        capacity = Capacity("calculated", R_ck, R_sk, R_sk, R_bk)
        if method.has_conditions and not unit.used_tables:
            sheet.say("axial.own_values")
        if method.is_by_stress and foundation.safety.format.annex == "de":
            sheet.warn("alpha_beta.german")
    _hold_to_conditions(sheet, foundation, method, capacity, base)
    if options.suitability:
        own_statistics(sheet, options.suitability)
    chapter.heading("axial.verification")
    capacity = with_factors_of(chapter, foundation, options, capacity)
    verify_resistance(chapter, foundation, options, capacity)
    movements = work_settlement(chapter, foundation, curves) if curves else None
    if movements and (limit := allowed_settlement(foundation)):
        name_soft_layers(chapter, foundation, limit.value)
    return AxialResults(
        options, method, capacity, shaft, base, movements, shaft or friction, curves
    )


def _hold_to_conditions(
    sheet: Sheet, foundation: Foundation, method: Method, capacity: Capacity, base: Base | None
) -> None:
    """They hold for the user's own values too."""
    lines, is_pushed = sheet.aside(), foundation.can_be_pushed
    conditions = table_conditions(lines, foundation, method, base) if method.has_conditions else []
    if capacity.base and is_pushed:
        conditions.append(profile_condition(lines, foundation))
    if conditions:
        sheet.heading("conditions.heading")
        sheet.place(*lines.blocks)
        state_conditions(sheet, "axial", conditions)
    if is_pushed and (capacity.base or capacity.basis == "allowable"):
        warn_of_boundary(sheet, foundation)
    if is_pushed and capacity.basis == "tested":
        for layer in weak_below(sheet, foundation)[:1]:
            sheet.leave_open("axial", "load_tests.weak_below", layer=layer.title)
    if (cone := foundation.pile.entry.base) and (
        cone.diameter.value - foundation.pile.section.width.value > 2 * cone.height.value
    ):
        sheet.leave_open("axial", "axial.flat_base")
    if foundation.can_be_pulled and foundation.pile.embedded.value < _LEAST_IN_TENSION - TOLERANCE:
        sheet.warn("axial.short_in_tension")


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


def _required(foundation: Foundation) -> Text | None:
    return Text("required.axial") if foundation.carries("V") or foundation.pile.entry.cap else None


AXIAL = Verification("axial", Axial, check, required=_required)
