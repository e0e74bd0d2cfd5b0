"""A steel pile's section: to EN 1993-1-1, or against an allowable stress."""

import numpy as np

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.members.design_cases import design_cases
from calcdoc.checks.members.forces import DesignCase, Spot, worst_pair
from calcdoc.checks.members.kind import required_as
from calcdoc.checks.members.sources import ForceSources
from calcdoc.checks.members.steel.options import Steel
from calcdoc.checks.members.steel.resistance import resistances, shear_strength
from calcdoc.checks.members.steel.shape import SteelShape, work_shape
from calcdoc.checks.members.steel.stress import check_stress
from calcdoc.codes.materials import materials
from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import Check, Formula, Sheet, Text
from calcdoc.foundation import Annex, Foundation, verify_cases

# About y, symmetry leaves the seams without shear from bending.
_FLOW = {"v": "kN/cm", "T": "kNcm"}
shear_flow = {
    "y": Formula("v = abs(T)/(2*A_m)", _FLOW, MECHANICS),
    "z": Formula("v = abs(V)*A_1*e/(2*I) + abs(T)/(2*A_m)", _FLOW, MECHANICS),
}
weld_stress = Formula("tau_w = v/a_w", {"tau_w": "kN/cm2", "a_w": "cm"}, MECHANICS)


def check(sheet: Sheet, foundation: Foundation, options: Steel, earlier: Results) -> None:
    """The section under N, V, M and T by EN 1993-1-1, 6.2, or its stress against an allowable one.

    For profiles, tubes and boxes after corrosion, to first order and without warping.
    """
    grade, sources = foundation.pile.entry.material, ForceSources.of(earlier)
    if grade and materials()[grade].kind != "steel":
        raise InputError.at(options.where, f"the pile is of {grade}, not of steel")
    section = foundation.pile.section.entry
    is_open = section.shape == "profile" and not section.is_twin
    if (
        is_open
        and foundation.pile.head.value < 0
        and (foundation.is_bent or foundation.carries("HM"))
    ):
        sheet.leave_open("steel", "steel.twisting")
    usual = "en1993" if options.forces else foundation.safety.usual.steel_method
    if options.allowable_stress or (options.method or usual) == "allowable_stress":
        check_stress(sheet, foundation, options, sources)
        return
    sheet.heading("steel.section")
    axis = options.axis or (
        sources.lateral.system.axis if sources.lateral and not options.forces else "y"
    )
    shape = work_shape(sheet, foundation, Annex(sheet, foundation), axis, options.where)
    if options.forces and not shape.is_hollow:
        sheet.fact("lateral.axis", Text(f"lateral.axis_{axis}"), options.given_at("axis"))
    sheet.heading("steel.verification")
    cases = design_cases(sheet, foundation, options, sources)

    def work(own: Sheet, case: DesignCase, spot: Spot) -> Check:
        if spot.forces.failure:
            return own.failure("steel", spot.forces.failure)
        forces = spot.state(own)
        if forces.T.value and shape.kind in ("I", "U"):
            sheet.warn("steel.warping")
        effect, limit = worst_pair(resistances(own, shape, forces))
        return own.compare("steel", effect, at_most=limit)

    verify_cases(sheet, cases, lambda case: _spots(shape, case), work, marks=False)
    if shape.kind == "twin":
        _verify_weld(sheet.about("steel_weld"), shape, cases)


def _spots(shape: SteelShape, case: DesignCase) -> list[Spot]:
    """The largest moment, the largest shear, and the largest moment where shear lessens it."""
    V_pl = shape.values["A_v"].value * shape.values["f_yd"].value / 3**0.5
    spots = []
    for one in case.sets:
        lessened = one.M / np.maximum(1 - np.clip(2 * one.V / V_pl - 1, 0, 1) ** 2, 1e-9)
        places: dict[int, str] = {}
        for letter, values in (("M", one.M), ("V", one.V), ("MV", lessened)):
            places.setdefault(int(values.argmax()), letter)
        lows = [low for low in one.extremes() if not low or one.N_low[0] < 0]
        spots += [Spot(one, place, low, letter) for place, letter in places.items() for low in lows]
    return spots


def _verify_weld(sheet: Sheet, shape: SteelShape, cases: list[DesignCase]) -> None:
    sheet.heading("check.steel_weld")
    sheet.say("steel_weld.text")
    limit = sheet.worded("steel").work(shear_strength, shape.values)

    def work(own: Sheet, case: DesignCase, spot: Spot) -> Check:
        if spot.forces.failure:
            return own.failure("steel_weld", spot.forces.failure)
        forces = spot.state(own.aside())
        v = own.work(shear_flow[shape.axis], {**shape.values, "V": forces.V, "T": forces.T})
        return own.compare(
            "steel_weld", own.compute(weld_stress, v=v, a_w=shape.values["a_w"]), at_most=limit
        )

    def spots(case: DesignCase) -> list[Spot]:
        return [Spot(one, int(one.V.argmax()), False) for one in case.sets]

    verify_cases(sheet, cases, spots, work, marks=False)


STEEL = Verification("steel", Steel, check, uses=ForceSources.checks, required=required_as("steel"))
