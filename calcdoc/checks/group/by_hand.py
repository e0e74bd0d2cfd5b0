"""The axial forces of vertical piles by the lever rule, as a check on the solution."""

import numpy as np

from calcdoc.formula import GEOMETRY, STATICS, Formula, Quantity, Sheet, Solved, Source
from calcdoc.foundation.group.forces import Shared
from calcdoc.foundation.group.layout import Layout
from calcdoc.solvers.rigid_cap import AXIAL_SPRING, TURNING
from calcdoc.solvers.solution import Array

about_centre = (
    Formula("M_1 = -M_y - V*x_S - M_P", "kNm", STATICS),
    Formula("M_2 = M_x - V*y_S - M_P", "kNm", STATICS),
)
_LEVER_RULE = Solved(Source("lever_rule"))
from_centre = Formula("y = x - x_S", "m", GEOMETRY)
_ON_AXES = Formula("N = V/n + M_1*x/I_1 + M_2*y/I_2", "kN", STATICS)
_IN_ONE_ROW = Formula("N = V/n + (M_1*x + M_2*y)/(I_1 + I_2)", "kN", STATICS)
_SKEW = Formula(
    "N = V/n + ((M_1*I_2 - M_2*I_3)*x + (M_2*I_1 - M_1*I_3)*y)/(I_1*I_2 - I_3**2)", "kN", STATICS
)


def by_hand(sheet: Sheet, layout: Layout, shared: Shared, loads: Array) -> list[Quantity]:
    """Empty if a pile is raked. Only the full report works them."""
    if layout.rakes.any():
        return []
    springs = shared.springs[:, AXIAL_SPRING]
    sheet.say("by_hand.text" if np.allclose(springs, springs[0]) else "by_hand.unequal_text")
    sheet = sheet.further()
    aside, measured, solved = sheet.aside(), Solved(GEOMETRY), Solved(STATICS)
    common, centre = aside.plain(), layout.plan.mean(axis=0).round(9)
    sums = ((layout.plan - centre).T @ (layout.plan - centre)).round(9)

    def once(name: str, value: float, unit: str, symbol: str | None = None) -> Quantity:
        return common.known(name) or common.state(name, value, unit, measured, symbol=symbol)

    values = {
        "n": once("n", len(layout), ""),
        "x_S": once("x_S", centre[0], "m"),
        "y_S": once("y_S", centre[1], "m"),
    }
    for name, cell, symbol in (
        ("I_1", (0, 0), "S_xx"),
        ("I_2", (1, 1), "S_yy"),
        ("I_3", (0, 1), "S_xy"),
    ):
        values[name] = once(name, sums[cell], "m2", symbol)
    for name, n, unit in (("V", 2, "kN"), ("M_x", 3, "kNm"), ("M_y", 4, "kNm")):
        values[name] = aside.state(
            name, loads[n], unit, solved, label=f"loads.{name.replace('_', '')}"
        )
    for formula, turning, letters in zip(about_centre, TURNING, ("xz", "yz"), strict=True):
        values["M_P"] = aside.state(
            f"M_P_{letters}", shared.total[:, turning].sum(), "kNm", solved, label="by_hand.M_P"
        )
        values[formula.symbol] = sheet.work(formula, values, symbol=f"M_S_{letters}")
    is_row = np.linalg.det(sums) < 1e-9 * np.trace(sums) ** 2
    formula, found = _IN_ONE_ROW if is_row else _SKEW if sums[0, 1] else _ON_AXES, []
    for place, *coordinates in zip(layout.places, layout.x, layout.y, strict=True):
        own = place.on(aside)
        for axis, given in zip("xy", coordinates, strict=True):
            middle, name = values[f"{axis}_S"], f"{axis}_prime"
            values[axis] = (
                own.compute(from_centre, name, x=given, x_S=middle) if middle.value else given
            )
        found.append((own, own.work(formula, values, symbol="N_star")))
    sheet.place(found[0][1])
    return [own.restate("N_shown", N, _LEVER_RULE) for own, N in found]
