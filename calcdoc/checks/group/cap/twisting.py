"""Torsion and bending in plan. The cap has no links or side bars, so its concrete must not crack under them."""

import numpy as np

from calcdoc.checks.group.cap.member import NOTHING, Worst
from calcdoc.checks.group.cap.sections import Sections
from calcdoc.codes.sources import EN_1992, MECHANICS
from calcdoc.formula import Formula, Quantity
from calcdoc.solvers.solution import Array

_TORSION = EN_1992.at("section 6.3.2")
wall = Formula("t_ef = b*h/(2*(b + h))", "m", _TORSION)
torsion_modulus = Formula("W_T = 2*(b - t_ef)*(h - t_ef)*t_ef", "m3", _TORSION)
tensile_limit = Formula("f_ctd = alpha_cc*0.7*f_ctm/gamma_c", "MN/m2", EN_1992.at("section 3.1.6"))
stress = Formula(
    "sigma = abs(T)/W_T + 6*abs(M)/(h*b**2)", {"sigma": "MN/m2", "T": "MNm", "M": "MNm"}, MECHANICS
)
# Above this use, a beam on one row of piles needs a design for torsion together with its shear.
_NEGLIGIBLE = 0.1


def uncracked(sections: Sections) -> dict[str, Quantity]:
    """The cap's values, with W_T and f_ctd."""
    member = sections.member
    sheet = member.sheet.aside().about(f"cap_twisting_{sections.letter}").worded("cap")
    values = member.values | {"b": sections.width}
    for formula in (wall, torsion_modulus, tensile_limit):
        own = sheet if formula is tensile_limit else sheet.marked(sections.letter)
        values[formula.symbol] = own.known(formula.symbol) or own.work(formula, values)
    return values


def verify_twisting(sections: Sections) -> None:
    member, name, values = sections.member, f"cap_twisting_{sections.letter}", uncracked(sections)
    b, h, W_T = (values[key].value for key in ("b", "h", "W_T"))

    def use(forces: Array, _: Array) -> Array:
        T, M = sections.twisting(forces)
        return np.asarray(np.abs(T) / W_T + 6 * np.abs(M) / (h * b**2))

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own = worst.sheet
        own.say("cap.twisting_text")
        T, M = sections.work_twisting(worst, worst.place)
        return own.work(
            stress, values | {"T": T, "M": M}, symbol="sigma_t", label="cap.sigma_t"
        ), values["f_ctd"]

    if (most := member.largest(name, use)) > NOTHING:
        member.verify(name, use, work)
    if member.layout.is_one_row and most > _NEGLIGIBLE * values["f_ctd"].value:
        member.sheet.leave_open("cap", "cap.beam_in_torsion")
