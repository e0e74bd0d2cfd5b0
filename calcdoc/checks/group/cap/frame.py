"""Where the struts and ties of a cap run, between a column and two to four piles around it."""

import numpy as np

from calcdoc.checks.group.cap.measures import anchored_length
from calcdoc.checks.group.cap.member import CapMember
from calcdoc.formula import DEFINITION, GEOMETRY, Formula, Quantity, Sheet, Tabulated, Text
from calcdoc.formula.arrays import over_arrays
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

# Each strut starts at the centre of its part of the column; three of them, safely, at its axis.
strut_top = Formula("x_C = min(max(x, -c_1/4), c_1/4)", "m", GEOMETRY)
strut_run = Formula("r = sqrt((x - x_C)**2 + (y - y_C)**2) + e", "m", GEOMETRY)
# Pile 1 is the far end of this tie, and pile 2 that of the other tie at the same pile.
_SKEW_SHARE = Formula("rho = s_1*s_2/abs((x - x_1)*(y - y_2) - (y - y_1)*(x - x_2))", "", GEOMETRY)
_RUN_ON_AXIS = Formula("a = abs(x - x_C) + e", "m", GEOMETRY)
_RUN_ALONG = Formula("a = ((x - x_C)*(x - x_1) + (y - y_C)*(y - y_1))/s_1 + e", "m", GEOMETRY)
_RUN_BETWEEN = Formula(
    "a = rho*(abs((x - x_C)*(y - y_2) - (y - y_C)*(x - x_2))/s_2 + e)", "m", GEOMETRY
)
_SKEW_TO_EDGE = Formula("l_R = d_R*s_1/abs(x - x_1)", "m", GEOMETRY)
tie_width = Formula(
    "b_T = max(min(D + 2*d_1, 2*(d_R - c)), 0)", {"b_T": "m", "d_1": "m", "c": "m"}, GEOMETRY
)
column_share = Formula("A_C = c_x*c_y/n", "m2", GEOMETRY)
_AROUND = Formula("b_C = sqrt(A_C)", "m", GEOMETRY)
_ACROSS = Formula("b_C = (c_y*abs(x) + c_x*abs(y))/(abs(x) + abs(y))", "m", GEOMETRY)
_LEAST_SINE, _MOST_OFF_LINE = 0.3, 0.01


@frozen
class End:
    """Of a tie, at one pile."""

    pile: int
    other: int
    # The part of the strut's run that this tie takes.
    a: Quantity
    # The most that it takes of any horizontal force; None for all of it.
    rho: Quantity | None
    # From the pile's axis to the cap's edge, and from its inner face to the end of the bars.
    reach: Quantity
    length: Quantity


class Frame:
    def __init__(self, member: CapMember) -> None:
        self._member, plan = member, member.layout.plan
        self.tops: Array = (
            np.zeros(plan.shape)
            if len(plan) == 3
            else over_arrays(strut_top, {"x": plan, "c_1": 2 * member.halves})
        )
        self.runs: Array = np.linalg.norm(plan - self.tops, axis=1) + member.e
        order = np.argsort(np.arctan2(plan[:, 1], plan[:, 0])).tolist()
        self._neighbours: dict[int, list[int]] = {
            n: list(dict.fromkeys((order[place - 1], order[(place + 1) % len(order)])))
            for place, n in enumerate(order)
        }

    def outwards(self, pile: int, other: int) -> Array:
        way = self._member.layout.plan[pile] - self._member.layout.plan[other]
        return np.asarray(way / np.linalg.norm(way))

    def shares(self) -> list[tuple[int, float, float]] | None:
        """For each end: its pile, a and ρ. None unless the piles stand around the column."""
        plan, found = self._member.layout.plan, []
        for n, others in self._neighbours.items():
            ways = np.array([self.outwards(n, one) for one in others])
            arms = np.linalg.lstsq(ways.T, plan[n] - self.tops[n], rcond=None)[0]
            sine = abs(np.linalg.det(ways)) if others[1:] else 1.0
            off_line = 0.0 if others[1:] else abs(np.linalg.det(np.array([ways[0], plan[n]])))
            if (
                arms.min() < -1e-6
                or arms.max() < 1e-6
                or sine < _LEAST_SINE
                or off_line > _MOST_OFF_LINE
            ):
                return None
            found += [(n, arm + self._member.e / sine, 1 / sine) for arm in arms.tolist()]
        return found

    def _work_top(self, pile: int, axis: int) -> Quantity:
        member, letter = self._member, "xy"[axis]
        own, name, label = (
            member.measures.of_pile(pile),
            f"{letter}_C",
            Text("cap.top", axis=letter),
        )
        if len(member.layout) == 3:
            return own.known(name) or own.state(name, 0, "m", Tabulated(DEFINITION), label=label)
        return member.measure(
            own,
            strut_top,
            name=name,
            label=label,
            x=member.layout.coordinate(pile, axis),
            c_1=member.column[axis],
        )

    def _at(self, pile: int, *others: int) -> dict[str, Quantity]:
        layout = self._member.layout
        values = {
            "x": layout.x[pile],
            "y": layout.y[pile],
            "x_C": self._work_top(pile, 0),
            "y_C": self._work_top(pile, 1),
        }
        for n, other in enumerate(others, 1):
            values |= {
                f"x_{n}": layout.x[other],
                f"y_{n}": layout.y[other],
                f"s_{n}": self._member.measures.between(pile, other),
            }
        return values

    def work_run(self, pile: int) -> Quantity:
        return self._member.measure(self._member.measures.of_pile(pile), strut_run, self._at(pile))

    def work_ends(self, sheet: Sheet) -> list[End]:
        return [
            self._work_end(sheet.aside(), n, one)
            for n, others in self._neighbours.items()
            for one in others
        ]

    def _work_end(self, sheet: Sheet, pile: int, other: int) -> End:
        member, places = self._member, self._member.layout.places
        own = places[pile].on(places[other].on(sheet))
        others = [other, *(one for one in self._neighbours[pile] if one != other)]
        values, ways = self._at(pile, *others), [self.outwards(pile, one) for one in others]
        axes = np.flatnonzero(ways[0]).tolist()
        is_skew = bool(others[1:]) and abs(ways[0] @ ways[1]) > 1e-9
        rho = member.measure(own, _SKEW_SHARE, values) if is_skew else None
        if rho:
            formula, values = _RUN_BETWEEN, values | {"rho": rho}
        elif axes[1:]:
            formula = _RUN_ALONG
        else:
            letter = "xy"[axes[0]]
            formula, values = _RUN_ON_AXIS, {"x": values[letter], "x_C": values[f"{letter}_C"]}
        a = member.measure(own, formula, values, label="cap.a_tie")
        margins = {
            axis: member.measures.margin(pile, axis, int(np.sign(ways[0][axis]))) for axis in axes
        }
        axis = min(axes, key=lambda one: margins[one].value / abs(ways[0][one]))
        reach = margins[axis]
        if axes[1:]:
            x, x_1 = (member.layout.coordinate(one, axis) for one in (pile, other))
            reach = own.compute(
                _SKEW_TO_EDGE, d_R=reach, s_1=member.measures.between(pile, other), x=x, x_1=x_1
            )
        length = member.measure(
            own, anchored_length, symbol="l_b_prov", A_P=member.measures.heads[pile], l_R=reach
        )
        return End(pile, other, a, rho, reach, length)

    def work_width(self, sheet: Sheet) -> Quantity:
        """The bars spread from the pile at 45°, as far as the cover at the cap's sides allows."""
        member, layout = self._member, self._member.layout
        across = [axis for axis in (0, 1) if np.ptp(layout.plan[:, 1 - axis])]
        places = [(n, axis) for n in range(len(layout)) for axis in across]
        nearest = min(places, key=lambda one: round(float(member.measures.margins[one]), 9))
        D = min(layout.size(n, axis) for n in range(len(layout)) for axis in (0, 1))
        return member.measure(sheet, tie_width, D=D, d_R=member.measures.margin(*nearest))

    def work_under_column(self, sheet: Sheet, count: Quantity) -> dict[str, Quantity]:
        member, layout = self._member, self._member.layout
        A_C = member.measure(sheet, column_share, n=count)
        return {
            "A_C": A_C,
            "b_C": member.measure(
                sheet,
                _AROUND if len(layout) > 2 else _ACROSS,
                A_C=A_C,
                x=layout.x[0],
                y=layout.y[0],
            ),
        }
