"""The neutral point, where pile and ground settle alike, and the forces that follow from it."""

from itertools import pairwise

import numpy as np

from calcdoc.checks.axial.check import AxialResults
from calcdoc.checks.axial.curve import Branch, settlement_points, shaft_branch
from calcdoc.checks.axial.shaft import Shaft, sum_shaft
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.downdrag.friction import Drag, NegativeFriction
from calcdoc.checks.downdrag.ground_settlement import Settlements
from calcdoc.codes.sources import MECHANICS
from calcdoc.formula import ITERATED, Formula, Ledger, Quantity, Sheet, Text, add_up, term
from calcdoc.formula.interpolation import interpolation
from calcdoc.foundation import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.search import root

_BEYOND_FAILURE = 10.0  # m of settlement
shortening = Formula(
    "Deltal = (N_top + N_bottom)/2*(z_bottom - z_top)/(E*A)",
    {"Deltal": "cm", "E": "kN/m2", "A": "m2"},
    MECHANICS,
)


@frozen
class State:
    z_n: Quantity
    drag: Drag
    # The part of the shaft below the neutral point.
    shaft: Shaft

    @property
    def F_n(self) -> Quantity:
        return self.drag.total


@frozen
class Equilibrium:
    state: State
    # Of the head; then at the neutral point and of the toe, against the ground at the toe.
    s: Quantity
    s_n: float
    s_toe: Quantity
    F: Quantity
    N_max: Quantity
    R_s: Quantity
    R_b: Quantity | None


@frozen
class DraggedPile:
    foundation: Foundation
    axial: AxialResults
    # None where nothing tells them.
    settlements: Settlements | None
    friction: NegativeFriction

    @property
    def s_ground(self) -> float:
        return (
            self.settlements.at_toe.value if self.settlements and self.settlements.at_toe else 0.0
        )

    def path(self) -> list[tuple[float, float]]:
        """Depth and settlement of the ground along the pile."""
        assert self.settlements is not None
        top, toe = self.foundation.pile.top.value, self.foundation.pile.toe.value
        z, s = (
            [one.value for one in values]
            for values in (self.settlements.depths, self.settlements.values)
        )
        return [
            (depth, float(np.interp(depth, z, s)))
            for depth in (top, *(d for d in z if top < d < toe), toe)
        ]

    def depth_of(self, sheet: Sheet, s: Quantity) -> Quantity:
        """Where the ground settles by s."""
        assert self.settlements is not None
        if self.settlements.datum:
            s = add_up(sheet, "s_g_total", [term(s), term(self.settlements.datum)], "cm")
        pile, path = self.foundation.pile, self.path()
        if path[0][1] <= s.value or path[-1][1] > s.value:
            is_less = path[0][1] <= s.value
            sheet.say(f"negative_skin_friction.settles_{'less' if is_less else 'more'}")
            return sheet.adopt("z_n", pile.top if is_less else pile.toe)
        points = zip(self.settlements.depths, self.settlements.values, strict=True)
        (z_1, s_1), (z_2, s_2) = next(
            (a, b) for a, b in pairwise(points) if a[1].value > s.value >= b[1].value
        )
        return sheet.compute(interpolation, "z_n", x=s, x_1=s_1, x_2=s_2, y_1=z_1, y_2=z_2)

    def state_at(self, sheet: Sheet, z_n: Quantity) -> State:
        whole, coated_to = self.axial.friction, self.friction.coated_to
        assert whole is not None
        drag = self.friction.drag(sheet, z_n)
        start = coated_to if coated_to and coated_to.value > z_n.value else z_n
        below = whole.within(sheet, start, self.foundation.pile.toe)
        caption = Text("negative_skin_friction.shaft_table")
        axial, unit = sheet.worded("axial"), self.foundation.shared(UnitResistances.of)
        shaft = sum_shaft(axial, self.foundation, unit, whole.U, whole.eta, below, caption)
        return State(z_n, drag, shaft)

    def _base(self, sheet: Sheet) -> Branch | None:
        base = self.axial.base
        if base is None:
            return None
        return Branch(settlement_points(sheet, self.foundation, self.axial.method), base.resistance)

    def _balance(
        self, sheet: Sheet, F: Quantity, depth: float, s_n: float, elastic: bool
    ) -> Equilibrium:
        pile, axial = self.foundation.pile, sheet.worded("axial")
        state = self.state_at(sheet, sheet.state("z_n", depth, "m", ITERATED))
        N_max = add_up(sheet, "N_max", [term(F), term(state.F_n)], "kN")
        base, s_toe = self._base(sheet), s_n
        stiffness = {"E": pile.E, "A": pile.section.need("A", "the shortening")} if elastic else {}
        if elastic:
            per_force = (pile.toe.value - depth) / (2 * pile.E.value * stiffness["A"].value)
            pairs = zip(base.settlements, base.resistances, strict=True) if base else ()
            points = [(0.0, 0.0), *((s.value, R.value) for s, R in pairs)]
            points.append((max(points[-1][0], s_n) + 1, points[-1][1]))
            at_neutral = [s + per_force * (N_max.value + R_b) for s, R_b in points]
            s_toe = float(np.interp(s_n, at_neutral, [s for s, _ in points]))
        at_toe = self.settlements.at_toe if self.settlements else None
        symbol = "s_toe" if elastic else "s"
        symbol = "s_rel" if at_toe else symbol
        label = Text(f"negative_skin_friction.{symbol}")
        s = sheet.state("s_toe", s_toe, "cm", ITERATED, symbol=symbol, label=label)
        shaft = shaft_branch(
            axial, self.foundation, self.axial.options, self.axial.method, state.shaft
        )
        R_s, R_b = shaft.at(axial, "R_s", s), base.at(axial, "R_b", s) if base else None
        add_up(sheet, "R_c", [term(R_s), term(R_b)], "kN")
        parts = [s, at_toe]
        if elastic:
            toe_force = R_b or add_up(axial, "R_b", [], "kN")
            below = {
                "N_top": N_max,
                "N_bottom": toe_force,
                "z_top": state.z_n,
                "z_bottom": pile.toe,
            }
            above = {"N_top": F, "N_bottom": N_max, "z_top": pile.head, "z_bottom": state.z_n}
            lower = sheet.work(shortening, stiffness | below, "Deltal_bottom")
            upper = sheet.work(shortening, stiffness | above, "Deltal_top")
            parts += [lower, upper]
        head = add_up(sheet, "s", list(map(term, parts)), "cm") if elastic or at_toe else s
        return Equilibrium(state, head, s_n, s, F, N_max, R_s, R_b)

    def equilibrium(self, sheet: Sheet, F: Quantity, elastic: bool) -> Equilibrium | None:
        """Where load and drag equal the resistance; None if the load alone is too much.

        Along the ground's settlement line, extended upright at both ends, the drag grows and the
        resistance falls, so there is one such point.
        """
        path, end = [(z, s - self.s_ground) for z, s in self.path()], self.friction.known_to
        if end < path[-1][0]:
            s_end = float(np.interp(end, [z for z, _ in path], [s for _, s in path]))
            path = [*(point for point in path if point[0] < end), (end, s_end)]
        else:
            path.append((path[-1][0], 0.0))
        path.insert(0, (path[0][0], path[0][1] + _BEYOND_FAILURE))
        depths, settlements = zip(*path, strict=True)

        def place(along: float) -> tuple[float, float]:
            steps = range(len(path))
            return float(np.interp(along, steps, depths)), float(
                np.interp(along, steps, settlements)
            )

        def excess(along: float) -> float:
            found = self._balance(Ledger().chapter(sheet.topic), F, *place(along), elastic)
            return found.N_max.value - found.R_s.value - (found.R_b.value if found.R_b else 0.0)

        if excess(0) > 0:
            return None
        if excess(len(path) - 1) < 0:
            self.friction.refuse()
        return self._balance(sheet, F, *place(root(excess, 0, len(path) - 1)), elastic)
