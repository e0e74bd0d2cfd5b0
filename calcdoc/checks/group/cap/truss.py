"""Struts and ties between a column and two to four piles around it."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from calcdoc.checks.group.cap.bars import Demand, Layer
from calcdoc.checks.group.cap.member import NOTHING, CapMember, Worst
from calcdoc.checks.group.reactions import SHARED, SIDEWAYS, TIPPING, VERTICAL
from calcdoc.codes.sources import EN_1992
from calcdoc.drawings import Truss
from calcdoc.errors import InputError
from calcdoc.formula import (
    GEOMETRY,
    STATICS,
    Figure,
    Formula,
    Quantity,
    Solved,
    Source,
    Tabulated,
    Text,
    add_up,
    listed,
    term,
)
from calcdoc.foundation.group.plan import plan_of
from calcdoc.solvers.solution import Array

_STRUTS, _NODES = EN_1992.at("section 6.5.2"), EN_1992.at("section 6.5.4")
usual_lever = Formula("z = 0.85*d", "m", Source("ehe"))
tie_force = Formula("T = (F*a + rho*(H*z + M))/z", "kN", STATICS)
plain_tie_force = Formula("T = F*a/z", "kN", STATICS)
strut_angle = Formula("theta = atan(z/r)", "deg", GEOMETRY)
strut_force = Formula("C = F/sin(theta)", "kN", STATICS)
over_pile = Formula(
    "A_1 = A_P*sin(theta) + 2*d_1*sqrt(A_P)*cos(theta)", {"A_1": "m2", "d_1": "m"}, GEOMETRY
)
under_column = Formula("A_2 = A_C*sin(theta) + 2*(d - z)*b_C*cos(theta)", "m2", GEOMETRY)
_STRESS = {"sigma": "MN/m2", "F": "MN", "C": "MN"}
_STRESSES = {
    "cap_strut": Formula("sigma = C/max(A_1, A_2)", {"sigma": "MN/m2", "C": "MN"}, STATICS),
    "cap_pile_node": Formula("sigma = max(F/A_P, C/A_1)", _STRESS, STATICS),
    "cap_column_node": Formula("sigma = max(F/A_C, C/A_2)", _STRESS, STATICS),
}
softening = Formula(
    "nu_prime = 1 - f_ck/250", {"nu_prime": "", "f_ck": "N/mm2"}, _STRUTS, empirical=True
)
node_limit = Formula("sigma_Rd = k*nu_prime*f_cd", "MN/m2", _NODES)
strut_limit = Formula("sigma_Rd = 0.6*nu_prime*f_cd", "MN/m2", _STRUTS)
_FLATTEST = 2.5


@dataclass(frozen=True)
class _End:
    """Of a tie, at one pile."""

    pile: int
    other: int
    # The part of the strut's run that this tie takes, and the most that it takes of any horizontal force.
    a: float
    rho: float
    # From the pile's inner face to the end of the bars.
    length: float


def _tops(member: CapMember) -> Array:
    """Each strut starts at the centre of its part of the column; three of them, safely, at its axis."""
    plan = member.layout.plan.round(6)
    return (
        np.zeros(plan.shape)
        if len(plan) == 3
        else np.sign(plan) * np.minimum(member.halves / 2, np.abs(plan))
    )


def _ends(member: CapMember) -> list[_End] | None:
    """None unless the piles stand around the column."""
    plan, (low, high), found = member.layout.plan, member.cap.edges, []
    order = np.argsort(np.arctan2(plan[:, 1], plan[:, 0])).tolist()
    tops = _tops(member)
    for place, n in enumerate(order):
        others = list(dict.fromkeys((order[place - 1], order[(place + 1) % len(order)])))
        outwards = (plan[n] - plan[others]) / np.linalg.norm(plan[n] - plan[others], axis=1)[
            :, None
        ]
        arms = np.linalg.lstsq(outwards.T, plan[n] - tops[n], rcond=None)[0]
        sine = abs(np.linalg.det(outwards)) if others[1:] else 1.0
        off_line = 0.0 if others[1:] else abs(np.linalg.det(np.array([outwards[0], plan[n]])))
        if arms.min() < -1e-6 or arms.max() < 1e-6 or sine < 0.3 or off_line > 0.01:
            return None
        for other, way, arm in zip(others, outwards, arms.tolist(), strict=True):
            reach = min(
                (edge - x) / step
                for x, step, edge in zip(plan[n], way, np.where(way > 0, high, low), strict=True)
                if abs(step) > 1e-9
            )
            length = math.sqrt(member.areas[n]) / 2 + reach - member.values["c"].value - member.e
            found.append(_End(n, other, arm + member.e / sine, 1 / sine, length))
    return found


def _runs(member: CapMember) -> Array:
    return np.asarray(np.linalg.norm(member.layout.plan - _tops(member), axis=1) + member.e)


def suits_truss(member: CapMember) -> bool:
    lever = member.options.lever
    z = lever.value if lever else usual_lever.value({"d": member.d.value})
    ends = _ends(member) if len(member.layout) <= 4 else None
    if not ends or _runs(member).max() > _FLATTEST * z:
        return False
    piles, a, rho = (np.array([getattr(one, key) for one in ends]) for key in ("pile", "a", "rho"))

    def lifting(forces: Array, weight: Array) -> Array:
        """The truss has no ties on top, so what the column brings must outweigh each head's moment."""
        M = np.linalg.norm(forces[..., piles, :][..., TIPPING], axis=-1)
        return np.asarray(
            rho * M
            - (forces[..., piles, VERTICAL] - weight / len(member.layout)) * np.maximum(a, 0.01)
        )

    return member.largest("cap_method", lifting, -1, "cap.method") <= NOTHING


def verify_truss(member: CapMember) -> None:
    sheet, options, values, ends = member.sheet, member.options, member.values, _ends(member) or []
    sheet.heading("cap.truss")
    sheet.say("cap.truss_text")
    z = values["z"] = (
        sheet.given("z", options.lever, "m") if options.lever else sheet.work(usual_lever, values)
    )
    if options.lever and z.value >= member.d.value:
        raise InputError.at(
            options.lever.where, f"must be less than the effective depth of {member.d.value:.3g} m"
        )
    pairs = tuple(
        {tuple(sorted((one.pile, one.other))): (one.pile, one.other) for one in ends}.values()
    )
    tops = tuple((x, y) for x, y in _tops(member).tolist())
    drawing = Truss(
        plan_of(member.layout, member.cap),
        tops,
        pairs,
        int(_runs(member).argmax()),
        member.cap.h.value,
        values["d_1"].value,
        z.value,
    )
    sheet.place(
        Figure(
            listed(Text("cap.truss_figure"), Text("cap.as_planned") if member.e else None), drawing
        )
    )
    narrowest = min(side.value for side in member.cap.sides) - 2 * values["c"].value
    band = min(float(member.layout.sizes.min()) + 2 * values["d_1"].value, narrowest)
    width = sheet.state("b_T", band, "m", Solved(GEOMETRY))
    _verify_ties(member, ends, width)
    _verify_concrete(member)


def _verify_ties(member: CapMember, ends: list[_End], width: Quantity) -> None:
    piles, a, rho, lengths = (
        np.array([getattr(one, key) for one in ends]) for key in ("pile", "a", "rho", "length")
    )
    z, places = member.values["z"], member.layout.places

    def pull(forces: Array, _: Array) -> Array:
        H, M = (
            np.linalg.norm(forces[..., piles, :][..., one], axis=-1) for one in (SIDEWAYS, TIPPING)
        )
        return np.asarray((forces[..., piles, VERTICAL] * a + rho * (M + H * z.value)) / z.value)

    def work_pull(worst: Worst) -> Quantity:
        own, aside, end = worst.sheet, worst.sheet.aside(), ends[worst.place]
        own.say("cap.at_tie", pile=places[end.pile].name, other=places[end.other].name)
        operands = {
            "z": z,
            "F": worst.force(end.pile),
            "a": own.state("a", end.a, "m", Solved(GEOMETRY), label="cap.a_tie"),
        }
        H, M = (float(np.linalg.norm(worst.forces[end.pile, one])) for one in (SIDEWAYS, TIPPING))
        if max(H, M) < NOTHING:
            return own.work(plain_tie_force, operands, symbol="T_d")
        operands |= {
            "H": aside.state("H_d", H, "kN", SHARED),
            "M": aside.state("M_d", M, "kNm", SHARED),
            "rho": aside.state("rho", end.rho, "", Solved(GEOMETRY)),
        }
        return own.work(tie_force, operands, symbol="T_d")

    sheet = member.sheet.about("cap_tie").worded("cap")
    sheet.heading("cap.bars_cap_tie")
    layer = Layer(
        sheet,
        member,
        member.options.ties,
        Demand(member.largest("cap_tie", pull), width, float(lengths.min())),
    )
    T_Rd = add_up(
        sheet,
        "T_Rd",
        [term(layer.A_s, member.values["f_yd"])],
        "kN",
        source=EN_1992.at("section 6.5.3"),
    )

    def anchoring(forces: Array, weight: Array) -> Array:
        # Where the least length governs, the force still decides among the ties.
        T = pull(forces, weight)
        return np.asarray(layer.used_length(T) / np.maximum(lengths, 1e-3) + 1e-9 * T)

    def anchored(worst: Worst) -> tuple[Quantity, Quantity]:
        l_bd = layer.work_anchorage(worst.sheet, worst.once(work_pull))
        return l_bd, worst.sheet.state(
            "l_b", lengths[worst.place], "cm", Solved(GEOMETRY), symbol="l_b_prov"
        )

    member.verify("cap_tie", pull, lambda worst: (worst.once(work_pull), T_Rd))
    member.verify("cap_anchorage", anchoring, anchored, is_minimum=True)


def _verify_concrete(member: CapMember) -> None:
    sheet, layout, count = member.sheet.aside(), member.layout, len(member.layout)
    values, measured = dict(member.values), Solved(GEOMETRY)
    sheet.chain(values, softening)
    area = 4 * float(member.halves.prod()) / count
    way = np.abs(layout.plan[0]) / np.linalg.norm(layout.plan[0])
    across = math.sqrt(area) if count > 2 else 2 * float(member.halves[::-1] @ way / way.sum())
    values |= {
        "A_C": sheet.state("A_C", area, "m2", measured),
        "b_C": sheet.state("b_C", across, "m", measured),
    }
    shapes = []
    for place, run, head in zip(
        layout.places, _runs(member).tolist(), member.areas.tolist(), strict=True
    ):
        own = place.on(sheet)
        shapes.append(
            values
            | {
                "r": own.state("r", run, "m", measured),
                "A_P": own.state("A_P", head, "m2", measured),
            }
        )
        own.chain(shapes[-1], strut_angle, over_pile, under_column)
    # With ties in one direction or in several; and without any, pressed from two sides or from all.
    factors = {
        "cap_pile_node": 0.85 if count == 2 else 0.75,
        "cap_column_node": 1.0 if count == 2 else 1.1,
    }
    for name, stress in _STRESSES.items():
        own = sheet.about(name).worded("cap")
        k = (
            {"k": own.state("k", factors[name], "", Tabulated(_NODES), decimals=2)}
            if name in factors
            else {}
        )
        limit = own.work(node_limit if k else strut_limit, values | k)
        numbers = ({key: one.value for key, one in shape.items()} for shape in shapes)
        per_force = np.array(
            [stress.value(one | {"F": 1.0, "C": 1 / math.sin(one["theta"])}) for one in numbers]
        )

        def work(
            worst: Worst, stress: Formula = stress, limit: Quantity = limit
        ) -> tuple[Quantity, Quantity]:
            worst.sheet.say("cap.at_pile", pile=layout.places[worst.place].name)
            if stress is _STRESSES["cap_strut"]:
                worst.sheet.say("cap.strut_text")
            operands = shapes[worst.place] | {"F": worst.force(worst.place)}
            return worst.sheet.chain(operands, strut_force, stress), limit

        member.verify(name, partial(_pressing, per_force), work)


def _pressing(per_force: Array, forces: Array, _: Array) -> Array:
    return np.asarray(forces[..., VERTICAL] * per_force)
