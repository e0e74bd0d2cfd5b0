"""Shear in the sections of a cap without links."""

from collections.abc import Callable

import numpy as np

from calcdoc.checks.group.cap.member import NOTHING, CapMember, Row, Use, Worst
from calcdoc.checks.group.cap.sections import Sections
from calcdoc.checks.group.cap.twisting import uncracked
from calcdoc.checks.group.reactions import VERTICAL
from calcdoc.checks.members.concrete.shear import (
    depth_factor,
    dowel_stress,
    least_stress,
    size_factor,
)
from calcdoc.codes.sources import EN_1992
from calcdoc.formula import (
    GEOMETRY,
    Formula,
    Quantity,
    Sheet,
    Text,
    add_up,
    term,
)
from calcdoc.formula.arrays import over_arrays
from calcdoc.formula.sums import summed
from calcdoc.foundation.governing import full_use
from calcdoc.solvers.solution import Array

_SHEAR = EN_1992.at("section 6.2.2")
steel_ratio = Formula("rho_l = min(A_s/(b*d), 0.02)", {"A_s": "m2"}, _SHEAR)
concrete_stress = Formula("v_Rdc = max(v_c, v_min)", "MN/m2", _SHEAR)
cracking_torque = Formula(
    "T_Rd_c = f_ctd*W_T", {"T_Rd_c": "kNm", "f_ctd": "kN/m2"}, EN_1992.at("section 6.3.2")
)
shear_with_torsion = Formula("mu_VT = max(V, 0)/V_Rd + abs(T)/T_Rd", "", cracking_torque.source)
clear_span = Formula("a_v = max(abs(x) - c_1/2 - sqrt(A_P)/2 + e, 0)", "m", GEOMETRY)
near_support = Formula("beta = min(max(a_v/(2*d), 0.25), 1)", "", _SHEAR)


def work_stress(sheet: Sheet, member: CapMember, rho_l: Quantity) -> Quantity:
    annex, sheet = member.annex, sheet.worded("shear")
    values = member.values | {
        "rho_l": rho_l,
        "C": annex["C_Rdc"],
        "v_a": annex["v_min"],
        "v_b": annex["v_min_deep"],
    }
    common = member.sheet.aside().about("cap_shear").worded("shear")
    for formula in (size_factor, depth_factor, least_stress):
        values[formula.symbol] = common.known(formula.symbol) or common.work(formula, values)
    return sheet.chain(values, dowel_stress, concrete_stress)


def verify_shear(sections: Sections, A_s: Quantity) -> Quantity:
    """Returns the ratio of steel. With β of at least 0.25, the struts cannot govern."""
    member, name = sections.member, f"cap_shear_{sections.letter}"
    sheet, d = member.sheet.aside().about(name).worded("cap"), member.d
    rho_l = sheet.compute(
        steel_ratio,
        symbol=f"rho_l_{sections.letter}",
        label="shear.rho_l",
        A_s=A_s,
        b=sections.width,
        d=d,
    )
    if not sections.beyond.any():
        return rho_l
    V_Rd = add_up(
        sheet,
        "V_Rd_c",
        [term(work_stress(sheet, member, rho_l), sections.width, d)],
        "kN",
        source=_SHEAR,
        symbol=f"V_Rd_c_{sections.letter}",
        label="shear.V_Rd_c",
    )
    # The column is the support, so the spans count from its face for every section.
    column = member.column[sections.axis]
    numbers = {
        "x": member.layout.plan[:, sections.axis],
        "c_1": column.value,
        "e": member.e,
        "A_P": member.areas,
    }
    shares = over_arrays(near_support, {"a_v": over_arrays(clear_span, numbers), "d": d.value})
    count = len(sections.places)

    def is_direct(F: Array) -> Array:
        """Only if all piles beyond a section push do their struts run straight to the column."""
        return np.asarray(sections.sum_of(np.minimum(F, 0)) > -NOTHING, dtype=float)

    def use(forces: Array, weight: Array) -> Array:
        F = forces[..., VERTICAL]
        whole = sections.sum_of(F)
        return np.concatenate(
            [
                np.where(is_direct(F), sections.sum_of(F * shares), whole),
                weight * sections.shares - whole,
            ],
            axis=-1,
        )

    def work_shear(worst: Worst) -> Quantity:
        own, (is_pulled, place) = worst.sheet, divmod(worst.place, count)
        caption = Text("cap.piles_table", place=sections.work_place(own, place))

        def reduction(on: Sheet, n: int, _: Row) -> Row:
            if is_pulled or not is_direct(worst.forces[:, VERTICAL])[place]:
                return {"beta": None}
            x = member.layout.coordinate(n, sections.axis)
            a_v = member.measure(on, clear_span, x=x, c_1=column, A_P=member.measures.heads[n])
            return {"a_v": a_v, "beta": on.compute(near_support, a_v=a_v, d=d)}

        rows = worst.tabulate(sections.piles(place), caption, {}, reduction)
        V = summed(
            own, "V_F" if is_pulled else "V_Ed", [term(row["beta"], row["F"]) for row in rows], "kN"
        )
        if is_pulled:
            V = add_up(
                own, "V_Ed", [term(sections.work_weight(worst, place)["G"]), term(V, sign=-1)], "kN"
            )
        return V

    member.verify(name, use, lambda worst: (worst.once(work_shear), V_Rd))
    _verify_with_torsion(sections, use, work_shear, V_Rd)
    return rho_l


def _verify_with_torsion(
    sections: Sections, shear: Use, work_shear: Callable[[Worst], Quantity], V_Rd: Quantity
) -> None:
    """Both are carried by the concrete alone. `shear` has each section twice: pushed up, and pulled down."""
    member, name = sections.member, f"cap_shear_torsion_{sections.letter}"
    if member.largest(name, lambda forces, _: np.abs(sections.twisting(forces)[0])) <= NOTHING:
        return
    T_Rd = (
        member.sheet.aside()
        .about(name)
        .worded("cap")
        .marked(sections.letter)
        .work(cracking_torque, uncracked(sections))
    )

    def use(forces: Array, weight: Array) -> Array:
        T = np.abs(sections.twisting(forces)[0])
        return np.asarray(
            shear(forces, weight).clip(0) / V_Rd.value
            + np.concatenate([T, T], axis=-1) / T_Rd.value
        )

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, place = worst.sheet, worst.place % len(sections.places)
        V = worst.once(work_shear)
        (T,) = sections.work_twisting(worst, place, in_plan=False)
        return own.compute(shear_with_torsion, V=V, V_Rd=V_Rd, T=T, T_Rd=T_Rd), full_use(own)

    member.verify(name, use, work)
