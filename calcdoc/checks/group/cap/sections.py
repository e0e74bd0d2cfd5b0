"""The sections through a cap, at the column's faces and at the rows of piles, and their forces."""

import numpy as np

from calcdoc.checks.group.cap.measures import anchored_length
from calcdoc.checks.group.cap.member import NOTHING, CapMember, Row, Worst
from calcdoc.checks.group.reactions import SIDEWAYS, TIPPING, VERTICAL
from calcdoc.formula import (
    GEOMETRY,
    STATICS,
    Formula,
    Quantity,
    Sheet,
    Text,
    add_up,
    term,
)
from calcdoc.formula.sums import summed, work_present
from calcdoc.solvers.solution import Array

overhang_weight = Formula("G = G_cap*l/l_cap", "kN", STATICS)
overhang_moment = Formula("M_G = G*l/2", "kNm", STATICS)
# By the side of the column on which a section lies.
_FACES = {1: Formula("x_S = c/2", "m", GEOMETRY), -1: Formula("x_S = -c/2", "m", GEOMETRY)}
_LEVERS = {
    1: Formula("a = x - x_S + e", "m", GEOMETRY),
    -1: Formula("a = x_S - x + e", "m", GEOMETRY),
}
from_middle = Formula("y_prime = y - y_cap", "m", GEOMETRY)
pile_torque = Formula("T_P = F*y + M - H*h/2", "kNm", STATICS)


def column_sum(
    sheet: Sheet, name: str, rows: list[Row], key: str, unit: str, sign: int = 1
) -> Quantity:
    cells = (row[key] for row in rows)
    return summed(sheet, name, [term(one, sign=sign) for one in cells if one and one.value], unit)


class Sections:
    """Across one axis. Each has the part of the cap that lies beyond it, as seen from the column."""

    def __init__(self, member: CapMember, axis: int) -> None:
        self.member, self.axis, self.letter = member, axis, "xy"[axis]
        self.width, self._side = member.cap.sides[1 - axis], member.cap.sides[axis]
        along, face = member.layout.plan[:, axis], member.halves[axis]
        rows = np.unique(along.round(3), return_index=True)[1]
        rows = rows[np.abs(along[rows].round(3)) > face]
        # Each row of piles has a section just before it, and unless it is the last, one just behind it.
        inner = rows[
            (along[rows] != along[rows].max(initial=0))
            & (along[rows] != along[rows].min(initial=0))
        ]
        # What each section is, and a pile of its row.
        self._kinds = [("face", 0)] * 2 + [
            (kind, n) for kind, own in (("before", rows), ("behind", inner)) for n in own.tolist()
        ]
        self.places: Array = np.r_[-face, face, along[rows], along[inner]]
        self.signs, edges = np.sign(self.places), member.cap.edges[:, axis]
        arms = self.signs[:, None] * (along - self.places[:, None])
        reach = np.r_[[1e-3 - member.e] * 2, np.full(len(rows), -1e-3), np.full(len(inner), 1e-3)]
        self.arms: Array = arms.round(9) + member.e
        self.beyond = arms > reach[:, None]
        self.overhangs: Array = np.where(
            self.signs > 0, edges[1] - self.places, self.places - edges[0]
        )
        # Of the cap's weight.
        self.shares: Array = self.overhangs / self._side.value

    def work_anchored(self) -> Quantity:
        """Over the outer piles, from their inner faces."""
        member, measures = self.member, self.member.measures
        n = int((measures.margins[:, self.axis] + np.sqrt(member.areas) / 2).round(9).argmin())
        return member.measure(
            measures.of_pile(n).unmarked(),
            anchored_length,
            name=f"l_b_{self.letter}",
            symbol=f"l_b_prov_{self.letter}",
            label="cap.l_b",
            A_P=measures.heads[n],
            l_R=measures.margin(n, self.axis),
        )

    def piles(self, place: int) -> list[int]:
        return [int(n) for n in np.flatnonzero(self.beyond[place])]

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

    def work_place(self, sheet: Sheet, place: int) -> Quantity:
        (kind, n), name = self._kinds[place], f"{self.letter}_S"
        if known := sheet.known(name):
            return known
        label = Text(f"cap.section_{kind}")
        if kind == "face":
            return sheet.compute(
                _FACES[int(self.signs[place])], name, label=label, c=self.member.column[self.axis]
            )
        return sheet.adopt(name, self.member.layout.coordinate(n, self.axis), label=label)

    def _work_lever(self, sheet: Sheet, x_S: Quantity, place: int, pile: int) -> Quantity:
        x = self.member.layout.coordinate(pile, self.axis)
        return self.member.measure(sheet, _LEVERS[int(self.signs[place])], x=x, x_S=x_S)

    def work_weight(self, worst: Worst, place: int) -> dict[str, Quantity]:
        sheet = worst.sheet
        values = {
            "l": self.member.measures.to_edge(
                sheet, "l", self.work_place(sheet, place), self.axis, int(self.signs[place]), "l_S"
            ),
            "G_cap": add_up(sheet, "G_d", worst.reactions.weight_terms(worst.weighing), "kN"),
            "l_cap": self._side,
        }
        values["G"] = sheet.work(overhang_weight, values, symbol="G_S_d")
        return values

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

    def work_twisting(self, worst: Worst, place: int, in_plan: bool = True) -> list[Quantity]:
        """As `twisting`, at one section."""
        member, other, side = self.member, 1 - self.axis, int(self.signs[place])
        x_S = self.work_place(worst.sheet, place)

        def parts(own: Sheet, n: int, row: Row) -> Row:
            y = member.layout.coordinate(n, other)
            if centre := member.measures.off_centre(other):
                y = own.compute(from_middle, symbol=f"{y.symbol}_prime", y=y, y_cap=centre)
            T = work_present(own, pile_torque, row | {"y": y, "h": member.cap.h})
            if not in_plan:
                return {"y": y, "T": T}
            a = self._work_lever(own, x_S, place, n) if row["H"] else None
            terms = [
                term(row["H"], a),
                *[term(row["H_along"], y, sign=-side)] * bool(row["H_along"]),
            ]
            return {
                "y": y,
                "a": a,
                "T": T,
                "M_z": add_up(own, "M_z_P", terms, "kNm") if a or row["H_along"] else None,
            }

        components = {"M": TIPPING[other], "H": SIDEWAYS[other]}
        rows = worst.tabulate(
            self.piles(place),
            Text("cap.torques_table", place=x_S),
            components | ({"H_along": SIDEWAYS[self.axis]} if in_plan else {}),
            parts,
        )
        sums = {"T_Ed": "T"} | ({"M_z_Ed": "M_z"} if in_plan else {})
        return [column_sum(worst.sheet, name, rows, key, "kNm") for name, key in sums.items()]

    def work_moment(self, worst: Worst, sign: int) -> Quantity:
        own, place, side = worst.sheet, worst.place, int(self.signs[worst.place])
        x_S, components = self.work_place(own, place), {"M": TIPPING[self.axis]}
        if sign > 0 and self._spreading(worst.forces)[place] > NOTHING:
            components["H"] = SIDEWAYS[self.axis]
        rows = worst.tabulate(
            self.piles(place),
            Text("cap.piles_table", place=x_S),
            components,
            lambda on, n, _: {"a": self._work_lever(on, x_S, place, n)},
        )
        levered = [term(row["F"], row["a"]) for row in rows if row["a"] and row["a"].value]
        M_F = summed(own.further(), "M_F", levered, "kNm")
        terms = [term(M_F, sign=sign)] if M_F.value else []
        if any(row["M"] for row in rows):
            terms.append(term(column_sum(own, "M_P", rows, "M", "kNm", side), sign=sign))
        if "H" in components:
            terms.append(term(column_sum(own, "H_P", rows, "H", "kN", -side), self.member.cap.h))
        if worst.reactions.weight[worst.weighing]:
            terms.append(
                term(own.work(overhang_moment, self.work_weight(worst, place)), sign=-sign)
            )
        return add_up(own, "M_Ed", terms, "kNm")
