"""The sections through a cap, at the column's faces and at the rows of piles, and their forces."""

import numpy as np

from calcdoc.checks.group.cap.member import CapMember, Worst
from calcdoc.checks.group.reactions import SHARED, SIDEWAYS, TIPPING, VERTICAL
from calcdoc.formula import (
    GEOMETRY,
    STATICS,
    Formula,
    Quantity,
    Sheet,
    Solved,
    Source,
    Term,
    add_up,
    term,
)
from calcdoc.solvers.solution import Array

overhang_weight = Formula("G = G_cap*l/l_cap", "kN", STATICS)
overhang_moment = Formula("M_G = G*l/2", "kNm", STATICS)
# A longer sum is not written out.
_MOST_TERMS = 8


def summed(sheet: Sheet, name: str, terms: list[Term], unit: str) -> Quantity:
    if len(terms) <= _MOST_TERMS:
        return add_up(sheet, name, terms, unit)
    return sheet.state(name, sum(one.value for one in terms), unit, Solved(Source("table_sum")))


class Sections:
    """Across one axis. Each has the part of the cap that lies beyond it, as seen from the column."""

    def __init__(self, member: CapMember, axis: int) -> None:
        self.member, self.axis, self.letter = member, axis, "xy"[axis]
        self.width, self._side = member.cap.sides[1 - axis], member.cap.sides[axis]
        along, face = member.layout.plan[:, axis], member.halves[axis]
        rows = np.unique(along.round(3))
        rows = rows[np.abs(rows) > face]
        # Each row of piles has a section just before it, and unless it is the last, one just behind it.
        inner = rows[(rows != rows.max(initial=0)) & (rows != rows.min(initial=0))]
        self.places: Array = np.r_[-face, face, rows, inner]
        self.signs, edges = np.sign(self.places), member.cap.edges[:, axis]
        arms = self.signs[:, None] * (along - self.places[:, None])
        reach = np.r_[[1e-3 - member.e] * 2, np.full(len(rows), -1e-3), np.full(len(inner), 1e-3)]
        self.arms: Array = arms.round(6) + member.e
        self.beyond = arms > reach[:, None]
        self.overhangs: Array = np.where(
            self.signs > 0, edges[1] - self.places, self.places - edges[0]
        )
        # Of the cap's weight.
        self.shares: Array = self.overhangs / self._side.value
        ends = np.minimum(along - edges[0], edges[1] - along) + np.sqrt(member.areas) / 2
        # Over the outer piles, from their inner faces.
        self.anchored = float(ends.min()) - member.values["c"].value - member.e

    def sum_of(self, values: Array) -> Array:
        return np.asarray(values @ self.beyond.T)

    def hogging(self, forces: Array, weight: Array) -> Array:
        moments = forces[..., VERTICAL] @ (self.arms * self.beyond).T + self.signs * self.sum_of(
            forces[..., TIPPING[self.axis]]
        )
        return np.asarray(weight * self.shares * self.overhangs / 2 - moments)

    def _spreading(self, forces: Array) -> Array:
        """Piles that pull the underside apart; where they press it together, that is not counted."""
        return np.asarray(-self.signs * self.sum_of(forces[..., SIDEWAYS[self.axis]])).clip(0)

    def sagging(self, forces: Array, weight: Array) -> Array:
        return np.asarray(
            self._spreading(forces) * self.member.cap.h.value - self.hogging(forces, weight)
        )

    def work_weight(self, worst: Worst, place: int) -> dict[str, Quantity]:
        sheet = worst.sheet
        values = {
            "l": sheet.state("l", self.overhangs[place], "m", Solved(GEOMETRY)),
            "G_cap": add_up(sheet, "G_d", worst.reactions.weight_terms(worst.weighing), "kN"),
            "l_cap": self._side,
        }
        sheet.chain(values, overhang_weight)
        return values

    def name(self, sheet: Sheet, place: int) -> None:
        sheet.say("cap.at_section", axis=self.letter, place=round(float(self.places[place]), 3))

    def twisting(self, forces: Array) -> tuple[Array, Array]:
        """The torque about the cap's middle line, and the moment in plan."""
        other, member = 1 - self.axis, self.member
        off_centre, H = (
            member.layout.plan[:, other] - member.cap.centre[other].value,
            forces[..., SIDEWAYS[other]],
        )
        torque = (
            forces[..., VERTICAL] * off_centre
            + forces[..., TIPPING[other]]
            - H * member.cap.h.value / 2
        )
        in_plan = H @ (self.arms * self.beyond).T - self.signs * self.sum_of(
            forces[..., SIDEWAYS[self.axis]] * off_centre
        )
        return self.sum_of(torque), in_plan

    def work_moment(self, worst: Worst, sign: int) -> Quantity:
        own, place, member = worst.sheet, worst.place, self.member
        self.name(own, place)
        piles = np.flatnonzero(self.beyond[place]).tolist()
        rows = worst.tabulate(
            piles, lambda on, n: [on.state("a", self.arms[place, n], "m", Solved(GEOMETRY))]
        )
        M_F = summed(own.further(), "M_F", [term(F, a) for F, a in rows if a and a.value], "kNm")
        terms = [term(M_F, sign=sign)] if M_F.value else []
        if tipping := float(
            self.signs[place] * self.sum_of(worst.forces[:, TIPPING[self.axis]])[place]
        ):
            terms.append(term(own.state("M_P", tipping, "kNm", SHARED), sign=sign))
        if sign > 0 and (spreading := float(self._spreading(worst.forces)[place])):
            terms.append(term(own.state("H_P", spreading, "kN", SHARED), member.cap.h))
        if worst.reactions.weight[worst.weighing]:
            terms.append(
                term(own.work(overhang_moment, self.work_weight(worst, place)), sign=-sign)
            )
        return add_up(own, "M_Ed", terms, "kNm")
