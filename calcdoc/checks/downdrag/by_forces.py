"""The neutral plane from the equilibrium of forces alone, at a stated share of the base resistance."""

import numpy as np

from calcdoc.checks.downdrag.neutral_point import DraggedPile, State
from calcdoc.checks.downdrag.options import TOPIC
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Level, Mark, Panel
from calcdoc.formula import ITERATED, Ledger, Quantity, Sheet, Source, Text, add_up, term
from calcdoc.frozen import frozen
from calcdoc.solvers.search import root

_UFC = Source("ufc")


@frozen
class Plane:
    state: State
    N_max: Quantity
    # What resists below the plane.
    R_c: Quantity


@frozen
class ForceBalance:
    pile: DraggedPile
    mobilised: Quantity
    # Below this depth, the ground does not settle.
    reach: float

    def _at(self, sheet: Sheet, F: Quantity, depth: float) -> Plane:
        state, R_b = (
            self.pile.state_at(sheet, sheet.state("z_n", depth, "m", ITERATED)),
            self.pile.axial.capacity.base,
        )
        N_max = add_up(sheet, "N_max", [term(F), term(state.F_n)], "kN", source=_UFC)
        terms = [term(state.shaft.resistance[-1]), *([term(self.mobilised, R_b)] if R_b else [])]
        return Plane(state, N_max, add_up(sheet, "R_c", terms, "kN", source=_UFC))

    def _trial(self, F: Quantity, depth: float) -> Plane:
        return self._at(Ledger().chapter(TOPIC), F, depth)

    def _range(self) -> tuple[float, float]:
        pile = self.pile.foundation.pile
        return pile.top.value, max(
            min(pile.toe.value, self.reach, self.pile.friction.known_to), pile.top.value
        )

    def plane(self, sheet: Sheet, F: Quantity) -> Plane:
        """The drag grows with depth and the resistance falls, so they meet once, or at an end."""

        def excess(depth: float) -> float:
            found = self._trial(F, depth)
            return found.N_max.value - found.R_c.value

        top, bottom = self._range()
        if excess(top) >= 0:
            sheet.say(f"{TOPIC}.plane_at_top")
            return self._at(sheet, F, top)
        if excess(bottom) < 0:
            if bottom < min(self.pile.foundation.pile.toe.value, self.reach):
                self.pile.friction.refuse()
            sheet.say(f"{TOPIC}.plane_at_bottom")
            return self._at(sheet, F, bottom)
        return self._at(sheet, F, root(excess, top, bottom))

    def diagram(self, F: Quantity, found: Plane) -> Diagram:
        z_n, (top, bottom) = found.state.z_n.value, self._range()
        edges = (one.stretch.bottom.value for one in self.pile.friction.segments)
        depths = np.unique(np.clip([*np.linspace(top, bottom, 25), *edges, z_n], top, bottom))
        planes = [self._trial(F, depth) for depth in depths.tolist()]
        curves = (
            Curve(
                [one.N_max.value for one in planes], depths, "solid", Text(f"{TOPIC}.curve_load")
            ),
            Curve(
                [one.R_c.value for one in planes],
                depths,
                "dashed",
                Text(f"{TOPIC}.curve_resistance"),
            ),
        )
        panel = Panel(
            Axis(f"{TOPIC}.axis_force", "N", "kN"), curves, (Mark(found.N_max.value, z_n),)
        )
        return Diagram(DEPTH_AXIS, (panel,), (Level(z_n, Text(f"{TOPIC}.level_sls")),), height=72)
