"""A cap as a slab: its bars in bending, and their anchorage."""

import math
from functools import partial

import numpy as np

from calcdoc.checks.group.cap.bars import Demand, Layer
from calcdoc.checks.group.cap.member import NOTHING, Worst
from calcdoc.checks.group.cap.sections import Sections
from calcdoc.codes.sources import EN_1992
from calcdoc.formula import (
    Formula,
    Quantity,
    add_up,
    term,
)
from calcdoc.solvers.solution import Array

_BENDING = EN_1992.at("section 6.1")
# The compression zone stays within 0.45 d.
chord_force = Formula(
    "F_s = min(A_s*f_yd, 0.36*b*d*f_cd)", {"F_s": "kN", "f_yd": "kN/cm2", "f_cd": "kN/m2"}, _BENDING
)
lever_arm = Formula("z = d - F_s/(2*b*f_cd)", {"z": "m", "f_cd": "kN/m2"}, _BENDING)
least_area = Formula(
    "A_s_min = max(0.26*f_ctm/f_yk, 0.0013)*b*d", "cm2", EN_1992.at("section 9.2.1.1")
)


def verify_bending(sections: Sections, is_top: bool) -> Quantity | None:
    """Returns the area of the bars; None where the top needs none."""
    member, values = sections.member, sections.member.values | {"b": sections.width}
    face = f"{'top' if is_top else 'bottom'}_{sections.letter}"
    name, sign, use = (
        f"cap_{face}",
        -1 if is_top else 1,
        sections.hogging if is_top else sections.sagging,
    )
    given, moment = getattr(member.options, face), max(member.largest(name, use, sign), 0.0)
    if is_top and moment < NOTHING:
        return None
    sheet = member.sheet.about(name).worded("cap").marked(face)
    sheet.heading(f"cap.bars_{name}")
    least = None if is_top else sheet.work(least_area, values, label="concrete.A_s_min")
    b, d, f_cd = (values[key].value for key in ("b", "d", "f_cd"))
    force = b * d * f_cd * (1 - math.sqrt(max(1 - 2 * moment / (b * d**2 * f_cd), 0)))
    l_b = sections.work_anchored()
    layer = Layer(
        sheet,
        member,
        given,
        Demand(force, sections.width, l_b.value, least.value if least else 0.0),
        is_top,
    )
    layer.depict(_spread_over(sections), sections.width.value - 2 * values["c"].value)
    values["A_s"] = layer.A_s
    if least and given:
        sheet.require(f"cap_minimum_{sections.letter}", least, at_most=layer.A_s, is_minimum=True)
    z = sheet.chain(values, chord_force, lever_arm)
    M_Rd = add_up(sheet, "M_Rd", [term(values["F_s"], z)], "kNm", source=_BENDING)
    work_moment = partial(sections.work_moment, sign=sign)

    def anchored(worst: Worst) -> tuple[Quantity, Quantity]:
        own, M_Ed = worst.sheet, worst.once(work_moment)
        l_bd = layer.work_anchorage(
            own, add_up(own, "T", [term(M_Ed, over=[z])], "kN", symbol="T_d")
        )
        return l_bd, l_b

    member.verify(name, use, lambda worst: (worst.once(work_moment), M_Rd), sign)
    member.verify(f"cap_anchorage_{face}", use, anchored, sign, is_minimum=True)
    return layer.A_s


def _spread_over(sections: Sections) -> list[tuple[Array, Array]]:
    """The middle line of a layer, from cover to cover."""
    member, way = sections.member, np.eye(2)[sections.axis]
    middle, reach = (
        member.cap.edges.mean(axis=0),
        member.cap.sides[sections.axis].value / 2 - member.values["c"].value,
    )
    return [(middle - reach * way, middle + reach * way)]
