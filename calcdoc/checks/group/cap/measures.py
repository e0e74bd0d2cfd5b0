"""The lengths of a cap, each worked from the plan's coordinates."""

from dataclasses import replace

import numpy as np

from calcdoc.checks.group.cap.options import CapDesign
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Text
from calcdoc.formula.sums import work_present
from calcdoc.foundation.group.cap import Cap
from calcdoc.foundation.group.layout import Layout
from calcdoc.solvers.solution import Array

_TO_EDGE = {
    1: Formula("d_R = l/2 - x + x_cap", "m", GEOMETRY),
    -1: Formula("d_R = l/2 + x - x_cap", "m", GEOMETRY),
}
_DISTANCE = Formula("s = sqrt((x_1 - x_2)**2 + (y_1 - y_2)**2)", "m", GEOMETRY)
_ALONG_AXIS = Formula("s = abs(x_1 - x_2)", "m", GEOMETRY)
_PLATE = Formula("A_P = b**2", "m2", GEOMETRY)
_AREAS = {
    "circle": Formula("A_P = pi*b**2/4", "m2", GEOMETRY),
    "square": _PLATE,
    "rectangle": Formula("A_P = b*h", "m2", GEOMETRY),
}
# From the pile's inner face to the end of the bars.
anchored_length = Formula(
    "l_b = sqrt(A_P)/2 + l_R - c - e",
    {"l_b": "cm", "c": "cm", "e": "cm", "l_R": "cm", "A_P": "cm2"},
    GEOMETRY,
)


class Measures:
    """Those that depend on no load case are worked once, where a line first needs them."""

    def __init__(self, sheet: Sheet, layout: Layout, cap: Cap, options: CapDesign) -> None:
        self._sheet, self._layout, self._cap = sheet.aside(), layout, cap
        plate = options.plate and sheet.given("b_P", options.plate, "m")
        areas = {}
        for kind in layout.kinds:
            section = kind.pile.section
            own = self._sheet.for_member(kind.letter) if layout.kinds[1:] else self._sheet
            if plate:
                areas[kind] = self._sheet.known("A_P") or self._sheet.compute(_PLATE, b=plate)
            elif formula := _AREAS.get(section.entry.shape):
                areas[kind] = own.work(formula, {"b": section.width, "h": section.height})
            else:
                raise InputError.at(
                    options.at("plate"), "is missing; these piles bear on the cap through a plate"
                )
        # By pile: the area on which the cap bears.
        self.heads = [areas[kind] for kind in layout.kind_of]
        self.areas: Array = np.array([one.value for one in self.heads])
        low, high = cap.edges
        # By pile and axis: to the nearer edge.
        self.margins: Array = np.minimum(layout.plan - low, high - layout.plan)

    def of_pile(self, pile: int) -> Sheet:
        return self._layout.places[pile].marking(self._sheet)

    def off_centre(self, axis: int) -> Quantity | None:
        centre = self._cap.centre[axis]
        return centre if centre.value else None

    def to_edge(
        self,
        sheet: Sheet,
        name: str,
        place: Quantity,
        axis: int,
        side: int,
        symbol: str | None = None,
        label: Text | None = None,
    ) -> Quantity:
        operands = {"l": self._cap.sides[axis], "x": place, "x_cap": self.off_centre(axis)}
        return sheet.known(name) or work_present(
            sheet, _TO_EDGE[side], operands, name, symbol=symbol, label=label
        )

    def margin(self, pile: int, axis: int, side: int = 0) -> Quantity:
        """From a pile's axis to the edge on this side, or else to the nearer one."""
        place, letter = self._layout.coordinate(pile, axis), "xy"[axis]
        nearer = 1 if place.value >= self._cap.centre[axis].value else -1
        name = f"d_R_{letter}" + "_prime" * (side == -nearer)
        return self.to_edge(
            self.of_pile(pile),
            name,
            place,
            axis,
            side or nearer,
            label=Text("cap.d_R", axis=letter),
        )

    def between(self, pile: int, other: int) -> Quantity:
        layout, (first, second) = self._layout, sorted((pile, other))
        own = layout.places[second].marking(self.of_pile(first))
        label = Text(
            "cap.between", pile=layout.places[first].name, other=layout.places[second].name
        )
        axes = [axis for axis in (0, 1) if layout.plan[first, axis] != layout.plan[second, axis]]
        operands = {
            f"{letter}_{n}": layout.coordinate(each, axis)
            for letter, axis in zip("xy", axes, strict=False)
            for n, each in ((1, first), (2, second))
        }
        return own.known("s") or replace(own, context=None).work(
            _DISTANCE if axes[1:] else _ALONG_AXIS, operands, label=label
        )

    def to_nearest(self, pile: int) -> Quantity:
        apart = np.linalg.norm(self._layout.plan - self._layout.plan[pile], axis=1).round(9)
        apart[pile] = np.inf
        return self.between(pile, int(apart.argmin()))
