"""A steel pile's section: to EN 1993-1-1, or against an allowable stress."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.lateral.system import OTHER_AXIS
from calcdoc.checks.members.design_cases import design_cases
from calcdoc.checks.members.estimate import Estimated, rank_member
from calcdoc.checks.members.forces import DesignCase, Spot, compare_worst
from calcdoc.checks.members.sources import ForceSources
from calcdoc.checks.members.steel.options import Steel
from calcdoc.checks.members.steel.resistance import biaxial_resistances, resistances, shear_strength
from calcdoc.checks.members.steel.shape import SteelShape, about_other_axis, work_shape
from calcdoc.checks.members.steel.stress import check_stress
from calcdoc.codes.materials import materials
from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import Check, Formula, Sheet, Text
from calcdoc.formula.arrays import over_arrays
from calcdoc.foundation import Annex, Foundation, verify_cases
from calcdoc.foundation.member import required_as
from calcdoc.solvers.solution import Array, Field

_FIELDS: tuple[Field, ...] = ("M", "V")
# About y, symmetry leaves the seams without shear from bending.
_FLOW = {"v": "kN/cm", "T": "kNcm"}
shear_flow = {
    "y": Formula("v = abs(T)/(2*A_m)", _FLOW, MECHANICS),
    "z": Formula("v = abs(V)*A_1*e/(2*I) + abs(T)/(2*A_m)", _FLOW, MECHANICS),
}
weld_stress = Formula("tau_w = v/a_w", {"tau_w": "kN/cm2", "a_w": "cm"}, MECHANICS)


def check(sheet: Sheet, foundation: Foundation, options: Steel, earlier: Results) -> None:
    """The section under N, V, M and T by EN 1993-1-1, 6.2, or its stress against an allowable one.

    For profiles, tubes and boxes after corrosion, to the order of the beam and without warping.
    Class 4 tubes follow EN 1993-1-6.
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
    is_stability = (
        sources.lateral
        and not options.forces
        and any(one.system.is_second_order for one in sources.lateral.states)
    )
    if is_stability:
        sheet.say("steel.second_order")
    factor = "gamma_M1" if is_stability else "gamma_M0"
    shape = work_shape(sheet, foundation, Annex(sheet, foundation), axis, options.where, factor)
    pile = foundation.pile.entry
    if "sigma_x_Rd" in shape.values and (section.closed or pile.shoe) and not pile.fill:
        sheet.leave_open("steel", "shell.closed")
    if options.forces and not shape.is_hollow:
        sheet.fact("lateral.axis", Text(f"lateral.axis_{axis}"), options.given_at("axis"))
    sheet.heading("steel.verification")
    cases, shapes = design_cases(sheet, foundation, options, sources), {shape.axis: shape}
    is_biaxial = any(one.Mz or one.Vy for one in options.forces) or any(
        one.by_axis for case in cases for one in case.sets
    )
    if is_biaxial and not shape.is_hollow:
        shapes[OTHER_AXIS[shape.axis]] = about_other_axis(sheet, shape)

    def work(own: Sheet, case: DesignCase, spot: Spot) -> Check:
        if spot.forces.failure:
            return own.failure("steel", spot.forces.failure)
        forces = spot.state(own)
        if forces.T.value and shape.kind in ("I", "U"):
            sheet.warn("steel.warping")
        is_apart = forces.by_axis and not shape.is_hollow
        pairs = (
            biaxial_resistances(own, shapes, forces)
            if is_apart
            else resistances(own, shape, forces)
        )
        return compare_worst(own, "steel", pairs)

    verify_cases(
        sheet,
        foundation.wanted("steel", cases),
        lambda case: _spots(shapes, case),
        work,
        marks=False,
    )
    rank_member(
        foundation, sources, "steel", *(partial(_estimate, shapes, key) for key in ("W_pl", "W_el"))
    )
    if shape.kind == "twin":
        _verify_weld(sheet.about("steel_weld"), shapes, foundation.wanted("steel_weld", cases))
        rank_member(foundation, sources, "steel_weld", partial(_weld_estimate, shapes))


def _spots(shapes: Mapping[str, SteelShape], case: DesignCase) -> list[Spot]:
    """The largest moment, the largest shear, and the largest moment where shear lessens it."""
    spots = []
    for one in case.sets:
        about = (
            one.by_axis if len(shapes) == len(one.by_axis) else {next(iter(shapes)): (one.M, one.V)}
        )
        plastic, lessened, places = np.zeros(1), np.zeros(1), {int(one.M.argmax()): "M"}
        for axis, (M, V) in about.items():
            values = shapes[axis].values
            V_pl, share = (
                values["A_v"].value * values["f_yd"].value / 3**0.5,
                M / values["W_pl"].value,
            )
            plastic, lessened = (
                plastic + share,
                lessened + share / np.maximum(1 - np.clip(2 * V / V_pl - 1, 0, 1) ** 2, 1e-9),
            )
            places.setdefault(int(V.argmax()), "V" + axis * (len(about) > 1))
        for letter, sums in (("Mpl", plastic), ("MV", lessened)):
            places.setdefault(int(np.argmax(sums)), letter)
        lows = [low for low in one.extremes() if not low or one.N_low[0] < 0]
        spots += [Spot(one, place, low, letter) for place, letter in places.items() for low in lows]
    return spots


def _estimate(shapes: Mapping[str, SteelShape], modulus: str, forces: Estimated) -> Array:
    first = next(iter(shapes.values()))
    A, f, W_T = (first.values[key].value for key in ("A", "f_yd", "W_T"))
    twisted = forces.T / W_T / (f / 3**0.5)
    strength = f * np.sqrt(np.maximum(1 - twisted**2, 1e-6))
    if shell := first.values.get("sigma_x_Rd"):
        strength = np.minimum(strength, shell.value)
    n = np.maximum(forces.N_high, -forces.N_low) / (A * strength)
    moments, shears = (
        forces.by_axis(field) if len(shapes) > 1 else {first.axis: getattr(forces, field)}
        for field in _FIELDS
    )
    bent = sum(M / shapes[axis].values[modulus].value for axis, M in moments.items()) / strength
    sheared = np.max(
        [V / shapes[axis].values["A_v"].value for axis, V in shears.items()], axis=0
    ) / (f / 3**0.5 * np.maximum(1 - twisted, 1e-3))
    left = np.minimum(1 - n**1.7, (1 - n) / 0.75) if modulus == "W_pl" else 1 - n
    return np.asarray(
        np.maximum(np.maximum(n, twisted), np.maximum(bent / np.maximum(left, 1e-3), sheared))
    )


def _weld_estimate(shapes: Mapping[str, SteelShape], forces: Estimated) -> Array:
    shape = shapes.get("z") or shapes["y"]
    values = {key: one.value for key, one in shape.values.items()}
    V = forces.by_axis("V").get(shape.axis, forces.V)
    return np.asarray(over_arrays(shear_flow[shape.axis], values | {"V": V, "T": forces.T}))


def _verify_weld(sheet: Sheet, shapes: Mapping[str, SteelShape], cases: list[DesignCase]) -> None:
    shape = shapes.get("z") or shapes["y"]
    sheet.heading("check.steel_weld")
    sheet.say("steel_weld.text")
    limit = sheet.worded("steel").work(shear_strength, shape.values)

    def work(own: Sheet, case: DesignCase, spot: Spot) -> Check:
        if spot.forces.failure:
            return own.failure("steel_weld", spot.forces.failure)
        forces = spot.state(own.aside())
        # Beside given forces about both axes, others may be about y alone.
        about = shape if forces.by_axis else next(iter(shapes.values()))
        V = forces.by_axis[about.axis][1] if forces.by_axis else forces.V
        v = own.work(shear_flow[about.axis], {**about.values, "V": V, "T": forces.T})
        return own.compare(
            "steel_weld", own.compute(weld_stress, v=v, a_w=shape.values["a_w"]), at_most=limit
        )

    def spots(case: DesignCase) -> list[Spot]:
        return [
            Spot(one, int(one.by_axis.get("z", (one.M, one.V))[1].argmax()), False)
            for one in case.sets
        ]

    verify_cases(sheet, cases, spots, work, marks=False)


STEEL = Verification("steel", Steel, check, uses=ForceSources.checks, required=required_as("steel"))
