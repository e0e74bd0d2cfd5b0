"""Struts and ties between a column and two to four piles around it."""

import math
from functools import partial

import numpy as np

from calcdoc.checks.group.cap.bars import Demand, Layer
from calcdoc.checks.group.cap.frame import End, Frame
from calcdoc.checks.group.cap.member import NOTHING, CapMember, Worst
from calcdoc.checks.group.outline import work_count
from calcdoc.checks.group.reactions import SIDEWAYS, TIPPING, VERTICAL
from calcdoc.codes.sources import EN_1992
from calcdoc.drawings import Truss
from calcdoc.errors import InputError
from calcdoc.formula import (
    GEOMETRY,
    STATICS,
    Figure,
    Formula,
    Quantity,
    Source,
    Tabulated,
    Text,
    add_up,
    listed,
    term,
)
from calcdoc.formula.arrays import over_arrays
from calcdoc.formula.sums import work_present
from calcdoc.foundation.group.plan import plan_of
from calcdoc.solvers.solution import Array

_STRUTS, _NODES = EN_1992.at("section 6.5.2"), EN_1992.at("section 6.5.4")
usual_lever = Formula("z = 0.85*d", "m", Source("ehe"))
tie_force = Formula("T = F*a/z + H + M/z", "kN", STATICS)
skew_tie_force = Formula("T = F*a/z + rho*H + rho*M/z", "kN", STATICS)
# By the number of components.
_SIZES = {
    1: Formula("H = abs(H_1)", None, STATICS),
    2: Formula("H = sqrt(H_1**2 + H_2**2)", None, STATICS),
}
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
# Of the stresses and their limits.
_MARKS = {"cap_strut": "D", "cap_pile_node": "P", "cap_column_node": "C"}
_FLATTEST = 2.5


def suits_truss(member: CapMember) -> bool:
    lever = member.options.lever
    z = lever.value if lever else usual_lever.value({"d": member.d.value})
    frame = Frame(member) if len(member.layout) <= 4 else None
    if not frame or not (shares := frame.shares()) or frame.runs.max() > _FLATTEST * z:
        return False
    piles, a, rho = map(np.array, zip(*shares, strict=True))

    def lifting(forces: Array, weight: Array) -> Array:
        """The truss has no ties on top, so what the column brings must outweigh each head's moment."""
        M = np.linalg.norm(forces[..., piles, :][..., TIPPING], axis=-1)
        return np.asarray(
            rho * M
            - (forces[..., piles, VERTICAL] - weight / len(member.layout)) * np.maximum(a, 0.01)
        )

    return member.largest("cap_method", lifting, -1, "cap.method") <= NOTHING


def verify_truss(member: CapMember) -> None:
    sheet, options, values, frame = member.sheet, member.options, member.values, Frame(member)
    sheet.heading("cap.truss")
    sheet.say("cap.truss_text")
    z = values["z"] = (
        sheet.given("z", options.lever, "m") if options.lever else sheet.work(usual_lever, values)
    )
    if options.lever and z.value >= member.d.value:
        raise InputError.at(
            options.lever.where, f"must be less than the effective depth of {member.d.value:.3g} m"
        )
    ends = frame.work_ends(sheet)
    drawing = Truss(
        plan_of(member.layout, member.cap),
        tuple((x, y) for x, y in frame.tops.tolist()),
        tuple((one.pile, one.other) for one in ends if one.pile < one.other),
        int(frame.runs.argmax()),
        member.cap.h.value,
        values["d_1"].value,
        z.value,
    )
    sheet.place(
        Figure(
            listed(Text("cap.truss_figure"), Text("cap.as_planned") if member.e else None), drawing
        )
    )
    _verify_ties(member, frame, ends)
    _verify_concrete(member, frame)


def _work_size(worst: Worst, pile: int, components: tuple[int, int], name: str) -> Quantity | None:
    parts = [worst.force(pile, component=one) for one in components if worst.acts(one, [pile])]
    operands = {f"H_{n}": one for n, one in enumerate(parts, 1)}
    return worst.sheet.work(_SIZES[len(parts)], operands, name) if parts else None


def _verify_ties(member: CapMember, frame: Frame, ends: list[End]) -> None:
    piles = np.array([one.pile for one in ends])
    a, rho, lengths = np.array(
        [(one.a.value, one.rho.value if one.rho else 1, one.length.value) for one in ends]
    ).T
    z, places = member.values["z"], member.layout.places

    def pull(forces: Array, _: Array) -> Array:
        H, M = (
            np.linalg.norm(forces[..., piles, :][..., one], axis=-1) for one in (SIDEWAYS, TIPPING)
        )
        numbers = {
            "F": forces[..., piles, VERTICAL],
            "H": H,
            "M": M,
            "a": a,
            "rho": rho,
            "z": z.value,
        }
        return np.asarray(over_arrays(skew_tie_force, numbers))

    def work_pull(worst: Worst) -> Quantity:
        own, end = worst.sheet, ends[worst.place]
        own.say("cap.at_tie", pile=places[end.pile].name, other=places[end.other].name)
        operands = {
            "z": z,
            "a": end.a,
            "rho": end.rho,
            "F": worst.force(end.pile),
            "H": _work_size(worst, end.pile, SIDEWAYS, "H_d"),
            "M": _work_size(worst, end.pile, TIPPING, "M_d"),
        }
        return work_present(own, skew_tie_force if end.rho else tie_force, operands, symbol="T_d")

    sheet = member.sheet.about("cap_tie").worded("cap")
    sheet.heading("cap.bars_cap_tie")
    width = frame.work_width(member.sheet)
    layer = Layer(
        sheet,
        member,
        member.options.ties,
        Demand(member.largest("cap_tie", pull), width, float(lengths.min())),
    )
    tips = {
        (one.pile, one.other): member.layout.plan[one.pile]
        + (one.reach.value - member.values["c"].value) * frame.outwards(one.pile, one.other)
        for one in ends
    }
    layer.depict(
        [(tip, tips[other, n]) for (n, other), tip in tips.items() if n < other],
        width.value,
        is_tie=True,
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
        return layer.work_anchorage(worst.sheet, worst.once(work_pull)), ends[worst.place].length

    member.verify("cap_tie", pull, lambda worst: (worst.once(work_pull), T_Rd))
    member.verify("cap_anchorage", anchoring, anchored, is_minimum=True)


def _verify_concrete(member: CapMember, frame: Frame) -> None:
    sheet, layout, count = member.sheet.aside(), member.layout, len(member.layout)
    values = member.values | frame.work_under_column(sheet, work_count(sheet, layout))
    sheet.chain(values, softening)
    shapes = []
    for n, place in enumerate(layout.places):
        shapes.append(values | {"r": frame.work_run(n), "A_P": member.measures.heads[n]})
        place.on(sheet).chain(shapes[-1], strut_angle, over_pile, under_column)
    # With ties in one direction or in several; and without any, pressed from two sides or from all.
    factors = {
        "cap_pile_node": 0.85 if count == 2 else 0.75,
        "cap_column_node": 1.0 if count == 2 else 1.1,
    }
    for name, stress in _STRESSES.items():
        own = sheet.about(name).worded("cap").marked(_MARKS[name])
        k = (
            {"k": own.state("k", factors[name], "", Tabulated(_NODES), decimals=2)}
            if name in factors
            else {}
        )
        limit = own.work(
            node_limit if k else strut_limit, values | k, label=f"cap.sigma_Rd_{_MARKS[name]}"
        )
        numbers = ({key: one.value for key, one in shape.items()} for shape in shapes)
        per_force = np.array(
            [stress.value(one | {"F": 1.0, "C": 1 / math.sin(one["theta"])}) for one in numbers]
        )

        def work(
            worst: Worst, name: str = name, limit: Quantity = limit
        ) -> tuple[Quantity, Quantity]:
            worst.sheet.say("cap.at_pile", pile=layout.places[worst.place].name)
            if name == "cap_strut":
                worst.sheet.say("cap.strut_text")
            operands = shapes[worst.place] | {"F": worst.force(worst.place)}
            worst.sheet.chain(operands, strut_force)
            own = worst.sheet.marked(_MARKS[name])
            return own.work(_STRESSES[name], operands, label=f"cap.sigma_{_MARKS[name]}"), limit

        member.verify(name, partial(_pressing, per_force), work)


def _pressing(per_force: Array, forces: Array, _: Array) -> Array:
    return np.asarray(forces[..., VERTICAL] * per_force)
