"""What buckles: its stiffness, and its verification for a critical load."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from calcdoc.checks.members.buckling.options import Buckling
from calcdoc.checks.members.concrete.designed import Reinforced
from calcdoc.checks.members.steel.classes import classify, effective
from calcdoc.checks.members.steel.shape import work_shape
from calcdoc.codes.sources import EN_1992, EN_1993, MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula.arrays import over_arrays
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import ITERATED, Quantity, Tabulated
from calcdoc.formula.record import Check
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.sums import add_up, term
from calcdoc.formula.text import GEOMETRY
from calcdoc.formula.units import unit
from calcdoc.foundation.annex import Annex
from calcdoc.foundation.concrete import CREEP
from calcdoc.foundation.governing import full_use
from calcdoc.foundation.member import member_of
from calcdoc.foundation.tendon import tendon_of
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

_MEMBERS, _NOMINAL = EN_1993.at("section 6.3.1"), EN_1992.at("section 5.8.7")
_IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
# Up to this share of the critical load, first order will do for bending.
_FIRST_ORDER = 0.1

stiffness = Formula("EI = E*I", {"EI": "kNm2", "E": "kN/m2", "I": "m4"}, GEOMETRY)
_REDUCTION = [
    Formula("lambda_bar = sqrt(N_pl/N_cr)", "", _MEMBERS),
    Formula("Phi = 0.5*(1 + alpha*(lambda_bar - 0.2) + lambda_bar**2)", "", _MEMBERS),
    Formula("chi = min(1/(Phi + sqrt(Phi**2 - lambda_bar**2)), 1)", "", _MEMBERS),
    Formula("N_bRd = chi*N_pl/gamma_M1", "kN", _MEMBERS),
]
elastic_moment = Formula(
    "M_Rd = W*f_y/gamma_M1*A_eff/A", {"M_Rd": "kNm", "W": "m3", "f_y": "kN/m2"}, MECHANICS
)
# The factor is that for a constant moment, which grows most.
amplified = Formula("M_II = M*(1 + 0.273*N/N_cr)/(1 - N/N_cr)", "kNm", MECHANICS)
interaction = Formula("mu_NM = N/N_bRd + M_II/M_Rd", "", MECHANICS)
concrete_factor = Formula(
    "K_c = sqrt(f_ck/20[N/mm2])*min(0.30*N/(A_c*f_cd), 0.20)/(1 + phi_ef)",
    {"K_c": "", "f_cd": "kN/m2"},
    _NOMINAL,
)
# For a square or a rectangle, these are the inscribed circle's, and so on the safe side.
nominal_stiffness = Formula(
    "EI = K_c*E_cm*pi*D**4/(1.2*64) + E*A_s*r_s**2/2",
    {"EI": "kNm2", "E_cm": "kN/m2", "E": "kN/m2", "A_s": "m2", "D": "m"},
    _NOMINAL,
)
effective_length = Formula("l_0 = pi*sqrt(EI/N_cr)", "m", MECHANICS)
with_imperfection = Formula("M_0 = M + N*l_0/400", "kNm", EN_1992.at("section 5.2"))


@frozen
class Member:
    # D and EI. Steel and iron also have N_pl, alpha and gamma_M1.
    values: dict[str, Quantity]
    concrete: Reinforced | None = None
    # W, f_y, A and A_eff of a section that can be bent.
    bending: dict[str, Quantity] | None = None

    @property
    def can_be_bent(self) -> bool:
        return bool(self.concrete or self.bending)

    def reduce(self, sheet: Sheet, values: dict[str, Quantity]) -> None:
        """Adds what follows from `N_cr` for all load cases."""
        if self.concrete:
            sheet.further().chain(values, effective_length)
        else:
            sheet.chain(values, *_REDUCTION)

    def estimate(self, values: Mapping[str, Quantity], N: Array, M: Array) -> Array:
        """What `compare` would give, for many combinations."""
        numbers: dict[str, Any] = {
            key: one.value for key, one in {**values, **(self.bending or {})}.items()
        }
        limit = numbers["N_cr" if self.concrete else "N_bRd"]
        numbers |= {"N": np.minimum(N, 0.999 * numbers["N_cr"]), "M": M}
        if self.concrete:
            numbers["M"] = over_arrays(with_imperfection, numbers)
            used = over_arrays(amplified, numbers) / np.maximum(
                np.interp(N, *self.concrete.stages[0].cage.diagram), 1e-9
            )
        elif self.bending:
            used = N / limit + over_arrays(amplified, numbers) / over_arrays(
                elastic_moment, numbers
            )
        else:
            used = N / limit
        is_amplified = (_FIRST_ORDER * numbers["N_cr"] < N) & (limit > N)
        return np.asarray(np.where(is_amplified, used, N / limit + 0 * M))

    def compare(
        self,
        sheet: Sheet,
        name: str,
        values: dict[str, Quantity],
        N: Quantity,
        M: Quantity | None,
        depth: float | None,
    ) -> Check:
        """`depth` is that of the moment."""
        limit = values["N_cr" if self.concrete else "N_bRd"]
        if not (
            _FIRST_ORDER * values["N_cr"].value < N.value < limit.value
            and (self.concrete or (M and self.bending))
        ):
            if self.concrete and limit > N:
                sheet.say("buckling.first_order")
            return sheet.compare(name, N, at_most=limit)
        values = {**values, "N": N, "M": M or add_up(sheet, "M_I", [], "kNm")}
        if self.concrete:
            values["M"] = sheet.work(with_imperfection, values)
            cage, M_II = self.concrete.at(depth).cage, sheet.chain(values, amplified)
            cage = min(cage, cage.turned, key=lambda one: one.plain.size)
            M_Rd = max(cage.section(cage.worst_angle(N.value)).bending_resistance(N.value), 0)
            return sheet.compare(name, M_II, at_most=sheet.state("M_Rd", M_Rd, "kNm", ITERATED))
        values |= self.bending or {}
        used = sheet.chain(values, amplified, elastic_moment, interaction)
        return sheet.compare(name, used, at_most=full_use(sheet))


def work_member(
    sheet: Sheet,
    foundation: Foundation,
    options: Buckling,
    concrete: Reinforced | None,
    axis: str,
    N: Callable[[], Quantity],
) -> Member:
    """`axis` is that of bending, and `N` gives the least of the load cases' largest compressions."""
    pile, kind = foundation.pile, member_of(foundation)
    D = min(pile.section.width, pile.section.height)
    if kind == "concrete":
        if concrete is None:
            raise InputError.at(
                foundation.project.checks.at("concrete"), "is needed for the stiffness in buckling"
            )
        if not concrete.stages:
            raise InputError.at(
                options.where, "the buckling of an unreinforced pile is not covered"
            )
        thinnest = min(map(concrete.section.about, "yz"), key=lambda one: one.values["D"])
        values = {**thinnest.values, **concrete.at(None).bars, "E_cm": pile.E, "N": N()}
        values["phi_ef"] = sheet.given("phi_ef", options.creep, "", default=CREEP)
        EI = sheet.chain(values, concrete_factor, nominal_stiffness)
        return Member({"D": sheet.adopt("D", D, "m"), "EI": EI}, concrete)
    annex, bending, curve = Annex(sheet, foundation), None, options.curve or "c"
    if kind == "tendon":
        sheet.say("buckling.tendon_text")
        bar = tendon_of(sheet, foundation, "buckling")
        E, I, N_pl = bar.E, bar.I, bar.N_pl
    else:
        net, section = pile.net_section, _metal_section(sheet, foundation, options, annex)
        (I, weak), (I_strong, strong) = sorted(
            (net.need(f"I_{one}", "buckling"), one) for one in "yz"
        )
        E, faces = pile.E, [pile.section.facing_width(one) for one in (weak, strong)]
        # A flat bar buckles broadside, as long as that is clearly its weaker way.
        is_flat = pile.section.entry.shape in ("rectangle", "properties")
        if is_flat and I.value * faces[0].value < I_strong.value * faces[1].value:
            D = faces[0]
        N_pl = add_up(sheet, "N_pl", [term(section["A_eff"], section["f_y"])], "kN", source=EN_1993)
        bending = section | {"W": net.values[f"W_{axis}"]} if f"W_{axis}" in net.values else None
    sheet.fact("buckling.curve", curve, options.given_at("curve"))
    values = {"D": sheet.adopt("D", D, "m"), "EI": sheet.compute(stiffness, E=E, I=I), "N_pl": N_pl}
    values["alpha"] = sheet.state(
        "alpha", _IMPERFECTIONS[curve], "", Tabulated(EN_1993.at("table 6.1"))
    )
    return Member(values | {"gamma_M1": annex["gamma_M1"]}, bending=bending)


def _metal_section(
    sheet: Sheet, foundation: Foundation, options: Buckling, annex: Annex
) -> dict[str, Quantity]:
    pile, own = foundation.pile, sheet.worded("steel")
    grade, A = pile.material("buckling"), pile.net_section.need("A", "buckling")
    if grade.kind == "timber":
        raise InputError.at(options.where, "the buckling of timber is not covered")
    if grade.kind == "iron" or pile.section.entry.shape not in ("profile", "tube", "box"):
        # Of a steel grade, that for the thickest plates.
        strength = np.min(grade.properties["f_y"]) * unit("N/mm2").factor
        return {
            "A": A,
            "A_eff": A,
            "f_y": sheet.state("f_y", strength, "N/mm2", Tabulated(grade.source)),
        }
    shape = work_shape(sheet, foundation, annex, "y", options.where)
    values = {"A": A, "A_eff": A, "f_y": shape.values["f_y"]}
    N_gross = add_up(own.aside(), "N_gross", [term(A, values["f_y"])], "kN")
    if classify(own, shape, N_gross, is_bent=False) == 4:
        if shape.kind == "U":
            raise InputError.at(
                options.where, "the buckling of a channel of class 4 is not covered"
            )
        values["A_eff"] = effective(own, shape, is_bent=False)["A_eff"]
    return values
