"""The plan of the group as one body."""

import math

import numpy as np

from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Solved
from calcdoc.foundation.ground.profile import Layer
from calcdoc.foundation.group.layout import Layout
from calcdoc.foundation.whole import Foundation
from calcdoc.solvers.plan import area_and_perimeter, hull

outer_side = Formula("B = x_1 - x_2 + D", "m", GEOMETRY)
# No rectangle has less perimeter than the square.
equal_width = Formula("B = U/4 - sqrt(U**2/16 - A) if U**2 > 16*A else sqrt(A)", "m", GEOMETRY)
equal_length = Formula("L = A/B", "m", GEOMETRY)


def layout_of(foundation: Foundation) -> Layout:
    assert foundation.group is not None
    return foundation.group.layout


def _hull(foundation: Foundation) -> tuple[float, float]:
    """The area and the perimeter of the outline, at the heads or at the toes."""
    layout = layout_of(foundation)
    corners = layout.corners()
    at_toes = corners + np.tile(layout.at_depth(foundation.pile.toe.value) - layout.plan, (4, 1))
    return min(area_and_perimeter(hull(one)) for one in (corners, at_toes))


def width_of(foundation: Foundation) -> float:
    return equal_width.value(dict(zip("AU", _hull(foundation), strict=True)))


def work_sides(sheet: Sheet, foundation: Foundation) -> dict[str, Quantity]:
    """Of the rectangle with the area and the perimeter of the outline."""
    own, layout = sheet.plain().about("outline"), layout_of(foundation)
    if (B := own.known("B")) and (L := own.known("L")):
        return {"B": B, "L": L}
    (A, U), extent = _hull(foundation), np.ptp(layout.corners(), axis=0)
    if layout.kinds[1:] or layout.rakes.any() or not math.isclose(A, extent.prod()):
        values = {
            "A": own.state("A", A, "m2", Solved(GEOMETRY), symbol="A_G"),
            "U": own.state("U", U, "m", Solved(GEOMETRY), symbol="U_G"),
        }
        B = own.work(equal_width, values, "B", symbol="B_G", label="outline.B_equal")
        return {"B": B, "L": own.compute(equal_length, "L", symbol="L_G", A=values["A"], B=B)}

    def side(name: str, axis: int) -> Quantity:
        along = (layout.x, layout.y)[axis]
        return own.compute(
            outer_side,
            name,
            symbol=f"{name}_G",
            x_1=max(along),
            x_2=min(along),
            D=layout.size(0, axis),
        )

    return dict(zip("BL", map(side, "BL", np.argsort(extent, kind="stable").tolist()), strict=True))


def work_count(sheet: Sheet, layout: Layout) -> Quantity:
    own = sheet.plain().about("outline")
    return own.known("n") or own.state("n", len(layout), "", Solved(GEOMETRY), label="by_hand.n")


def layers_below(foundation: Foundation, reach: float) -> list[Layer]:
    """From the toe down."""
    toe = foundation.pile.toe.value
    return [
        one
        for one in foundation.ground.layers
        if one.bottom.value > toe + 1e-9 and one.top.value < toe + reach
    ]
