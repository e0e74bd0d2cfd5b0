"""The resistance of a steel section to N, V, M and T, with their interaction."""

from collections.abc import Mapping
from functools import partial

from calcdoc.checks.members.forces import Forces
from calcdoc.checks.members.steel.classes import classify, effective
from calcdoc.checks.members.steel.shape import SteelShape
from calcdoc.checks.members.steel.shell import shear_buckling
from calcdoc.codes.sources import EN_1993, MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Quantity, Sheet, Text
from calcdoc.foundation.governing import full_use


def _rule(section: str, text: str, unit: str = "") -> Formula:
    return Formula(text, unit, EN_1993.at(f"section {section}"))


shear_strength = _rule("6.2.6", "tau_Rd = f_yd/sqrt(3)", "kN/cm2")
torsion_stress = Formula("tau_T = abs(T)/W_T", {"tau_T": "kN/cm2", "T": "kNcm"}, MECHANICS)
# EN 1993-1-1 lets torsion lower only the shear resistance; the yield criterion lowers the rest.
torsion_strength = Formula("f_T = f_yd*sqrt(max(1 - (tau_T/tau_Rd)**2, 0))", "kN/cm2", MECHANICS)
axial = _rule("6.2.4", "N_Rd = A*f", "kN")
shear = _rule("6.2.6", "V_Rd = A_v*tau_Rd", "kN")
shear_with_torsion = {
    False: _rule("6.2.7", "V_Rd = A_v*tau_Rd*sqrt(max(1 - tau_T/(1.25*tau_Rd), 0))", "kN"),
    True: _rule("6.2.7", "V_Rd = A_v*max(tau_Rd - tau_T, 0)", "kN"),
}
plastic_moment = _rule("6.2.5", "M_pl_Rd = W_pl*f", "kNm")
shear_share = _rule("6.2.8", "rho = min((2*abs(V)/V_Rd - 1)**2, 1)")
web_moment = _rule("6.2.8", "M_V_Rd = (W_pl - rho*n_w*h_w**2*t_w/4)*f", "kNm")
web_area = _rule("6.2.10", "A_V = A - rho*n_w*h_w*t_w", "cm2")
whole_moment = _rule("6.2.8", "M_V_Rd = (1 - rho)*M_pl_Rd", "kNm")
whole_area = _rule("6.2.10", "A_V = (1 - rho)*A", "cm2")
sheared_axial = _rule("6.2.10", "N_V_Rd = A_N*f", "kN")
sheared_elastic = _rule("6.2.10", "N_V_Rd = (1 - rho)*N_Rd", "kN")
axial_ratio = _rule("6.2.9", "n = abs(N)/(A_N*f)")
web_share = _rule("6.2.9", "a = min((A_N - 2*n_w*b*t_f)/A_N, 0.5)")
full_web_share = _rule("6.2.9", "a = min((A - 2*b*t_f)/A, 0.5)")
box_share = _rule("6.2.9", "a = min((A - 2*D*t)/A, 0.5)")
strong_axis = _rule("6.2.9", "M_Rd = M_0*max(min((1 - n)/(1 - 0.5*a), 1), 0)", "kNm")
weak_axis = _rule("6.2.9", "M_Rd = M_0 if n <= a else M_0*max(1 - ((n - a)/(1 - a))**2, 0)", "kNm")
# The lesser of the rule for round tubes and that for the equivalent square one.
round_tube = _rule("6.2.9", "M_Rd = M_0*max(min(1 - n**1.7, (1 - n)/0.75), 0)", "kNm")
linear = _rule("6.2.1", "M_Rd = M_0*max(1 - n, 0)", "kNm")
both_axes = _rule("6.2.9", "mu_M = abs(M_y)/M_y_Rd + abs(M_z)/M_z_Rd")
# Shear along the flanges also weakens them for the strong axis.
sheared_flanges = _rule("6.2.10", "mu_M = abs(M_y)/((1 - rho)*M_y_Rd) + abs(M_z)/M_z_Rd")
axial_stress = _rule("6.2.9", "sigma_N = abs(N)/A", "kN/cm2")
shifted_stress = _rule("6.2.9", "sigma_N = abs(N)/A + abs(N)*e_N/W_z", "kN/cm2")
shifted_axial = _rule("6.2.9", "N_Rd = f/(1/A + e_N/W_z)", "kN")
elastic = _rule("6.2.9", "M_Rd = W*max(f - sigma_N, 0)", "kNm")
elastic_web = _rule(
    "6.2.9", "M_Rd = W*max(min(f - sigma_N, h/(h - t_f)*((1 - rho)*f - sigma_N)), 0)", "kNm"
)
elastic_whole = _rule("6.2.9", "M_Rd = W*max((1 - rho)*f - sigma_N, 0)", "kNm")


def biaxial_resistances(
    sheet: Sheet, shapes: Mapping[str, SteelShape], forces: Forces
) -> list[tuple[Quantity, Quantity]]:
    """Each axis by itself in the worse of the two classes, and then their linear interaction."""
    sheets = {axis: sheet.for_member(axis, Text(f"lateral.axis_{axis}")) for axis in "yz"}
    about = {axis: Forces(forces.N, *forces.by_axis[axis], forces.T) for axis in sheets}
    rank = max(
        classify(sheets[axis], shapes[axis], forces.N, bool(about[axis].M.value)) for axis in sheets
    )
    strong, weak = (resistances(sheets[axis], shapes[axis], about[axis], rank) for axis in sheets)
    (M_y, M_y_Rd), (M_z, M_z_Rd), rho = strong[-1], weak[-1], sheets["z"].known("rho")
    is_left = (
        M_y is about["y"].M
        and M_z is about["z"].M
        and M_y_Rd.value
        and M_z_Rd.value
        and not (rho and rho.value >= 1)
    )
    if not is_left:
        return strong + weak
    values = {"M_y": M_y, "M_y_Rd": M_y_Rd, "M_z": M_z, "M_z_Rd": M_z_Rd}
    used = (
        sheet.work(sheared_flanges, values | {"rho": rho}) if rho else sheet.work(both_axes, values)
    )
    return [*strong, *weak, (used, full_use(sheet))]


def resistances(
    sheet: Sheet, shape: SteelShape, forces: Forces, rank: int | None = None
) -> list[tuple[Quantity, Quantity]]:
    """Each effect with its resistance. `rank` is the class, if that is known."""
    values = {**shape.values, "N": forces.N, "M": forces.M, "V": forces.V, "T": forces.T}
    values["f"] = values["f_yd"]
    has_web = shape.axis == "y" and not shape.is_hollow
    if (
        has_web
        and forces.V.value
        and values["h_w"].value > 72 * values["epsilon"].value * values["t_w"].value
    ):
        raise InputError.at(
            shape.where,
            "this web is slender enough to buckle in shear (h_w/t_w > 72 ε), which is not covered",
        )

    work = partial(sheet.further().chain, values)
    rank = rank or classify(sheet, shape, forces.N, bool(forces.M.value))
    pairs = []
    work(shear_strength)
    if forces.T.value:
        pairs.append((work(torsion_stress), values["tau_Rd"]))
        values["f"] = work(torsion_strength)
    V_Rd = work(
        shear_with_torsion[shape.is_hollow or shape.kind == "twin"] if forces.T.value else shear
    )
    values["W"] = values["W_el"]
    is_shell = shape.kind == "tube" and "sigma_x_Rd" in values
    if is_shell and (forces.V.value or forces.T.value):
        pairs += shear_buckling(sheet, values)
    if is_shell and rank == 4:
        values["f"] = min(values["f"], values["sigma_x_Rd"])
    elif rank == 4:
        found = effective(sheet, shape, bool(forces.M.value))
        values["W"] = found["W_eff"]
        values |= {**found, "A": found["A_eff"]} if forces.N.value > 0 else {}
    pairs += [(forces.N, work(shifted_axial if "e_N" in values else axial)), (forces.V, V_Rd)]
    if not (values["f"].value and V_Rd.value):
        return pairs
    is_sheared = abs(forces.V.value) > 0.5 * V_Rd.value
    if is_sheared:
        work(shear_share)
    if rank >= 3:
        if is_sheared and forces.N.value:
            pairs.append((forces.N, work(sheared_elastic)))
        work(shifted_stress if "e_N" in values else axial_stress)
        sheared = elastic_web if has_web else elastic_whole
        return [*pairs, (forces.M, work(sheared if is_sheared else elastic))]
    values["M_0"], values["A_N"] = work(plastic_moment), values["A"]
    if is_sheared:
        values["M_0"], values["A_N"] = map(
            work, (web_moment, web_area) if has_web else (whole_moment, whole_area)
        )
    if not forces.N.value or not values["A_N"].value:
        return [*pairs, (forces.M, sheet.adopt("M_Rd", values["M_0"]))]
    work(axial_ratio)
    if is_sheared:
        pairs.append((forces.N, work(sheared_axial)))
    if has_web:
        steps = [web_share, strong_axis]
    else:
        steps = {
            "I": [full_web_share, weak_axis],
            "box": [box_share, strong_axis],
            "tube": [round_tube],
        }.get(shape.kind, [linear])
    return [*pairs, (forces.M, work(*steps))]
