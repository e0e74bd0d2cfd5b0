"""How the head moves under each load case: from the curves, or by Ischebeck's method."""

from calcdoc.checks.axial.base import Base
from calcdoc.checks.axial.curve import heave_curve, shaft_branch, work_curve
from calcdoc.checks.axial.methods import Method
from calcdoc.checks.axial.micropile import head_displacements
from calcdoc.checks.axial.options import Axial, Settlement
from calcdoc.checks.axial.settlement import (
    Movement,
    service_use,
    settlement_at,
    verify_settlement,
    work_movements,
)
from calcdoc.checks.axial.shaft import Shaft
from calcdoc.errors import InputError
from calcdoc.formula.quantity import Given, Quantity
from calcdoc.formula.sheet import Sheet
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_force
from calcdoc.foundation.loads.ranking import either_way
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.safety.factors import size
from calcdoc.foundation.whole import Foundation

# The share of the settlement up to which the shortening is not named, unless it decides.
_SLIGHT_SHORTENING = 0.5


def work_settlement(
    sheet: Sheet,
    foundation: Foundation,
    options: Axial,
    method: Method,
    shaft: Shaft,
    base: Base | None,
) -> list[Movement] | None:
    kind = foundation.pile.entry.type
    foundation.rank(*either_way("V", service_use(foundation)))
    limit = options.allowed_settlement and sheet.aside().given(
        "s_limit", options.allowed_settlement, "cm"
    )
    if options.ischebeck:
        if kind != "micro":
            raise InputError.at(options.at("ischebeck"), "applies to micropiles only")
        sheet.heading("ischebeck.heading")
        sheet.place(*filter(None, [limit]))
        movements = head_displacements(sheet, foundation, options.ischebeck, shaft)
    elif has_curve(foundation, method):
        movements = _from_curves(sheet, foundation, options, method, shaft, base, limit)
    elif limit:
        raise InputError.at(options.at("allowed_settlement"), no_settlement(foundation))
    else:
        return None
    for one in movements:
        if one.s and not one.sheet.known("F" if one.sheet.known("s_t") is one.s else "s"):
            one.sheet.publish("s", one.s)
    if limit:
        sheet.heading("check.settlement")
        verify_settlement(sheet, foundation, movements, limit)
    return movements


def has_curve(foundation: Foundation, method: Method) -> bool:
    kind = foundation.pile.entry.type
    return kind != "micro" and method.name in (
        "ea-piles",
        "given",
        "alpha-beta",
        *["din4014"] * (kind != "driven"),
    )


def no_settlement(foundation: Foundation) -> str:
    remedy = (
        "'ischebeck'" if foundation.pile.entry.type == "micro" else "'method: ea-piles' or 'given'"
    )
    return f"this pile has a settlement only with {remedy} under checks.axial"


def _from_curves(
    sheet: Sheet,
    foundation: Foundation,
    options: Axial,
    method: Method,
    shaft: Shaft,
    base: Base | None,
    limit: Quantity | None,
) -> list[Movement]:
    cases = foundation.cases_for(service_use(foundation))
    pushes, pulls = (
        any(size(axial_force(foundation.pile, case, direction)) > 0 for case in cases)
        for direction in (COMPRESSION, TENSION)
    )
    is_straight = base is not None and len(base.resistance) < len(method.base_points)
    # With the ultimate base pressure alone the curve is rough, and is worked only to be verified.
    settles = (pushes or not pulls) and (not is_straight or allowed_settlement(foundation))
    if not (settles or pulls):
        return []
    sheet.heading("axial.curve_heading" if settles else "axial.heave_heading")
    sheet.place(*filter(None, [limit]))
    branch, movements = shaft_branch(sheet, foundation, options, method, shaft), []
    if settles:
        if is_straight:
            sheet.say("axial.straight_base")
        curve = work_curve(sheet, foundation, method, branch, base)
        if allowable := sheet.known("R_allow"):
            settlement_at(sheet, "s_allow", curve.total, allowable)
        if limit:
            curve.total.at(sheet.further(), "R_limit", limit)
        movements += work_movements(sheet, foundation, options, curve, COMPRESSION)
    if pulls:
        if settles:
            sheet.heading("axial.heave_heading")
        heave = heave_curve(sheet, branch)
        if limit:
            heave.total.at(sheet.further(), "R_t_limit", limit)
        movements += work_movements(sheet, foundation, options, heave, TENSION)
    if not method.has_conditions:
        _name_shortening(sheet, foundation, shaft, movements)
    return movements


def _change_of_length(pile: Pile, shaft: Shaft, movement: Movement) -> float:
    """Each layer takes its share of the skin friction off the length below its middle."""
    total = sum(part.resistance[-1].value for part in shaft.parts)
    rake = pile.length.value / (pile.toe.value - pile.head.value)
    relieved = sum(
        part.resistance[-1].value
        / total
        * (pile.toe.value - (part.stretch.top.value + part.stretch.bottom.value) / 2)
        for part in shaft.parts
        if total
    )
    F, stiffness = movement.F.value, pile.E.value * pile.section.need("A", "the shortening").value
    return (F * pile.length.value - (F - movement.on_base) * relieved * rake) / stiffness


def _name_shortening(
    sheet: Sheet, foundation: Foundation, shaft: Shaft, movements: list[Movement]
) -> None:
    """The tables rest on movements of the head. Values that are given need not hold the pile's own strain."""
    limit = allowed_settlement(foundation)
    try:
        pairs = [
            (one.s.value, _change_of_length(foundation.pile, shaft, one))
            for one in movements
            if one.s
        ]
    except InputError:
        if limit:
            sheet.warn("axial.shortening_unknown")
        return
    s, strain = max(pairs, key=sum, default=(0, 0))
    about = float(f"{strain * 100:.2g}")
    if limit and s <= limit.value < s + strain:
        sheet.leave_open("settlement", "axial.shortening_decides", about=about)
    elif strain > _SLIGHT_SHORTENING * s:
        sheet.warn("axial.shortening", about=about)


def allowed_settlement(foundation: Foundation) -> Given | None:
    axial, own = foundation.project.checks.of(Axial), foundation.project.checks.of(Settlement)
    if own:
        return own.limit
    return axial.allowed_settlement if axial else None
