"""The perimeters for punching, around the column and around the piles, as far as they lie in the cap."""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from calcdoc.checks.group.cap.member import CapMember
from calcdoc.codes.sources import EN_1992
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Solved, Text, add_up, term
from calcdoc.formula.arrays import over_arrays
from calcdoc.frozen import frozen
from calcdoc.solvers.plan import distances
from calcdoc.solvers.solution import Array

from_column = Formula(
    "s_C = sqrt(max(abs(x) - c_x/2, 0)**2 + max(abs(y) - c_y/2, 0)**2)", "m", GEOMETRY
)
to_pile = Formula("a = min(max(s_C - sqrt(A_P)/2 + e, d/2), 2*d)", "m", GEOMETRY)
head_radius = Formula("r_P = sqrt(A_P/pi)", "m", GEOMETRY)
from_pile = Formula("a = min(max(min(s/2, s_C + e) - r_P, d/2), 2*d)", "m", GEOMETRY)
_FACE_TO_EDGE = {
    1: Formula("d_R = l/2 - c_1/2 + x_cap", "m", GEOMETRY),
    -1: Formula("d_R = l/2 - c_1/2 - x_cap", "m", GEOMETRY),
}
# Of a quarter circle, the angle that two edges leave.
corner_angle = Formula("phi = max(asin(min(d_y/r, 1)) - acos(min(d_x/r, 1)), 0)", "rad", GEOMETRY)
whole_perimeter = Formula("u = 2*(c_x + c_y) + 2*pi*r", "m", GEOMETRY)
cut_perimeter = Formula("u = phi*r + n_x*c_x + n_y*c_y", "m", GEOMETRY)
# Near an edge or a corner, a perimeter that runs square to it can be shorter than the circle.
_NEAR_EDGES = "pi*r + 2*min(d_x, d_y), pi*r/2 + d_x + d_y"
_SQUARE_TO_EDGES = EN_1992.at("figure 6.15")
round_pile = Formula(f"u = min(2*pi*r, {_NEAR_EDGES})", "m", _SQUARE_TO_EDGES)
cut_round_pile = Formula(f"u = min(phi*r, {_NEAR_EDGES})", "m", _SQUARE_TO_EDGES)
_SIDES = (-1, 1)


def _angles(rooms: Array, radius: Array) -> Array:
    """The sum for all four corners. The last axes of `rooms` are the side, and x or y."""
    return np.asarray(
        sum(
            over_arrays(
                corner_angle,
                {"d_x": rooms[..., a, 0].clip(0), "d_y": rooms[..., b, 1].clip(0), "r": radius},
            )
            for a, b in product((0, 1), repeat=2)
        )
    )


def _work_angles(sheet: Sheet, rooms: list[list[Quantity]], radius: Quantity) -> Quantity:
    rows = []
    for n, (a, b) in enumerate(product((0, 1), repeat=2), 1):
        d_x, d_y = rooms[a][0], rooms[b][1]
        phi = sheet.aside().for_member(str(n)).compute(corner_angle, d_x=d_x, d_y=d_y, r=radius)
        rows.append((f"{'−+'[a]}x, {'−+'[b]}y", d_x, d_y, phi))
    sheet.tabulate("cap.corners_table", [Text("cap.corner")], rows)
    return add_up(sheet, "phi_sum", [term(row[3]) for row in rows], "rad", source=GEOMETRY)


def _from_column(member: CapMember) -> Array:
    (x, y), (c_x, c_y) = member.layout.plan.T, 2 * member.halves
    return np.asarray(over_arrays(from_column, {"x": x, "y": y, "c_x": c_x, "c_y": c_y}))


def _work_from_column(member: CapMember, pile: int) -> Quantity:
    return member.measure(
        member.measures.of_pile(pile), from_column, x=member.layout.x[pile], y=member.layout.y[pile]
    )


def work_faces(sheet: Sheet, counts: Array) -> dict[str, Quantity]:
    """`counts` are those of the column's faces across x and across y."""
    return {
        name: sheet.state(name, count, "", Solved(GEOMETRY))
        for name, count in zip(("n_y", "n_x"), counts.tolist(), strict=True)
    }


class AroundColumn:
    """Each perimeter touches a pile, and takes all piles from that one outwards."""

    def __init__(self, member: CapMember) -> None:
        self._member, d, apart = member, member.d.value, _from_column(member)
        self.rooms: Array = np.abs(member.cap.edges) - member.halves
        gaps = apart + member.e - np.sqrt(member.areas) / 2
        steps = np.minimum(gaps, 2 * d).round(3)
        nearest = [n for n in np.argsort(gaps.round(9), kind="stable").tolist() if apart[n] > 0]
        touched = np.array(
            list({steps[n]: n for n in reversed(nearest)}.values())[::-1], dtype=np.intp
        )
        reaches = over_arrays(to_pile, {"s_C": apart, "A_P": member.areas, "e": member.e, "d": d})[
            touched
        ]
        lengths = np.array([self.length(one) for one in reaches.tolist()])
        self._touched, self.reaches, self.lengths = (
            one[lengths > 0] for one in (touched, reaches, lengths)
        )
        self.outside: NDArray[np.bool_] = (steps >= steps[self._touched, None]) & (apart > 0)

    def _faces(self, reach: float) -> Array:
        return np.asarray((self.rooms >= reach).sum(axis=0))

    def length(self, reach: float) -> float:
        return float(
            _angles(self.rooms, np.array(reach)) * reach
            + self._faces(reach) @ (2 * self._member.halves[::-1])
        )

    def share(self, reach: float) -> float:
        return self.length(reach) / (2 * np.pi * reach + 4 * float(self._member.halves.sum()))

    def work(self, sheet: Sheet, place: int) -> tuple[Quantity, Quantity]:
        """Its distance and its length."""
        member, pile = self._member, int(self._touched[place])
        a = member.measure(
            sheet,
            to_pile,
            symbol="a_u",
            label="cap.a_perimeter",
            s_C=_work_from_column(member, pile),
            A_P=member.measures.heads[pile],
        )
        if (self.rooms >= self.reaches[place]).all():
            return a, member.measure(sheet, whole_perimeter, r=a)
        rooms = [[self._work_room(sheet, axis, side) for axis in (0, 1)] for side in _SIDES]
        operands = {
            "phi": _work_angles(sheet, rooms, a),
            "r": a,
            **work_faces(sheet, self._faces(self.reaches[place])),
        }
        return a, sheet.work(
            cut_perimeter, {"c_x": member.column[0], "c_y": member.column[1], **operands}
        )

    def _work_room(self, sheet: Sheet, axis: int, side: int) -> Quantity:
        member, letter = self._member, "xy"[axis]
        return member.measure(
            sheet.aside(),
            _FACE_TO_EDGE[side],
            name=f"d_R_{letter}_{side + 1}",
            symbol=f"d_R_{letter}",
            label=Text("cap.d_R_column", axis=letter),
            l=member.cap.sides[axis],
            c_1=member.column[axis],
            x_cap=member.measures.off_centre(axis),
        )


@frozen
class AroundPiles:
    """Each perimeter ends half way to the next pile, or at the column. Arrays are by pile."""

    member: CapMember
    reaches: Array
    lengths: Array
    # Of the whole circle.
    shares: Array
    is_beside_column: NDArray[np.bool_]
    # Opposite edges cut the circle.
    is_cut: NDArray[np.bool_]

    @staticmethod
    def of(member: CapMember) -> "AroundPiles":
        plan, apart = member.layout.plan, _from_column(member)
        numbers = {
            "s": distances(plan).min(axis=1),
            "s_C": apart,
            "e": member.e,
            "d": member.d.value,
        }
        numbers["r_P"] = over_arrays(head_radius, {"A_P": member.areas})
        reaches = over_arrays(from_pile, numbers)
        rooms, r = np.abs(member.cap.edges - plan[:, None]), numbers["r_P"] + reaches
        d_x, d_y = member.measures.margins.T
        lengths = over_arrays(
            cut_round_pile, {"phi": _angles(rooms, r), "r": r, "d_x": d_x, "d_y": d_y}
        )
        return AroundPiles(
            member,
            reaches,
            lengths,
            lengths / (2 * np.pi * r),
            apart > 0,
            rooms.max(axis=1).min(axis=1) < r,
        )

    def work(self, sheet: Sheet, pile: int) -> tuple[Quantity, Quantity]:
        """Its distance and its length."""
        member, measures = self.member, self.member.measures
        r_P = sheet.compute(head_radius, A_P=measures.heads[pile])
        a = member.measure(
            sheet,
            from_pile,
            symbol="a_u",
            label="cap.a_perimeter",
            s=measures.to_nearest(pile),
            s_C=_work_from_column(member, pile),
            r_P=r_P,
        )
        r = add_up(sheet, "r_u", [term(r_P), term(a)], "m", source=GEOMETRY)
        operands = {"r": r, "d_x": measures.margin(pile, 0), "d_y": measures.margin(pile, 1)}
        if not self.is_cut[pile]:
            return a, sheet.work(round_pile, operands)
        rooms = [[measures.margin(pile, axis, side) for axis in (0, 1)] for side in _SIDES]
        return a, sheet.work(cut_round_pile, operands | {"phi": _work_angles(sheet, rooms, r)})
