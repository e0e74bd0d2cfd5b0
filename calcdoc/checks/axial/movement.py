"""How the head moves under each load case: from the curves, or by Ischebeck's method."""

from calcdoc.checks.axial.curve import Curves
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
from calcdoc.checks.axial.shortening import name_shortening
from calcdoc.errors import InputError
from calcdoc.formula.quantity import Given, Quantity
from calcdoc.formula.sheet import Sheet
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_force
from calcdoc.foundation.loads.ranking import either_way
from calcdoc.foundation.safety.factors import size
from calcdoc.foundation.whole import Foundation


def work_settlement(sheet: Sheet, foundation: Foundation, curves: Curves) -> list[Movement] | None:
    kind, options = foundation.pile.entry.type, curves.options
    foundation.rank(*either_way("V", service_use(foundation)))
    limit = options.allowed_settlement and sheet.aside().given(
        "s_limit", options.allowed_settlement, "cm"
    )
    if options.ischebeck:
        if kind != "micro":
            raise InputError.at(options.at("ischebeck"), "applies to micropiles only")
        sheet.heading("ischebeck.heading")
        sheet.place(*filter(None, [limit]))
        movements = head_displacements(sheet, foundation, options.ischebeck, curves.shaft)
    elif has_curve(foundation, curves.method):
        movements = _from_curves(sheet, foundation, curves, limit)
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
    sheet: Sheet, foundation: Foundation, curves: Curves, limit: Quantity | None
) -> list[Movement]:
    cases = foundation.cases_for(service_use(foundation))
    pushes, pulls = (
        any(size(axial_force(foundation.pile, case, direction)) > 0 for case in cases)
        for direction in (COMPRESSION, TENSION)
    )
    # With the ultimate base pressure alone the curve is rough, and is worked only to be verified.
    settles = (pushes or not pulls) and (not curves.is_straight or allowed_settlement(foundation))
    movements = []
    for direction in [COMPRESSION] * bool(settles) + [TENSION] * pulls:
        curve, suffix = (curves.pushed, "") if direction == COMPRESSION else (curves.pulled, "_t")
        if foundation.member:
            sheet.heading(f"axial.under_load{suffix}")
        if direction == COMPRESSION and (allowable := sheet.known("R_allow")):
            settlement_at(sheet, "s_allow", curve.total, allowable)
        if limit:
            curve.total.at(sheet.further(), f"R{suffix}_limit", limit)
        movements += work_movements(sheet, foundation, curves.options, curve, direction)
    if movements and not curves.method.has_conditions:
        name_shortening(
            sheet, foundation.pile, curves.shaft, movements, allowed_settlement(foundation)
        )
    return movements


def allowed_settlement(foundation: Foundation) -> Given | None:
    axial, own = foundation.project.checks.of(Axial), foundation.project.checks.of(Settlement)
    if own:
        return own.limit
    return axial.allowed_settlement if axial else None
