"""Punching and bearing around the column and the piles, in a cap without links."""

import numpy as np

from calcdoc.checks.group.cap.member import CapMember, Worst
from calcdoc.checks.group.cap.sections import summed
from calcdoc.checks.group.cap.shear import work_stress
from calcdoc.checks.group.reactions import SHARED, VERTICAL
from calcdoc.codes.sources import EN_1992
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Solved, Tabulated, add_up, term
from calcdoc.formula.arrays import over_arrays
from calcdoc.solvers.plan import distances
from calcdoc.solvers.solution import Array

_PUNCHING, _AT_FACE = EN_1992.at("section 6.4.4"), EN_1992.at("section 6.4.5")
mean_ratio = Formula("rho_l = sqrt(rho_x*rho_y)", "", _PUNCHING)
bearing = Formula(
    "F_Rdu = A_P*f_cd*min(sqrt(A_c/A_P), 3)",
    {"F_Rdu": "kN", "f_cd": "kN/m2"},
    EN_1992.at("section 6.7"),
)
unequal_piles = Formula("V_Ed = max(beta*abs(V), n*abs(F))", "kN", EN_1992.at("section 6.4.3"))
punching_stress = Formula("v_Ed = abs(V_Ed)/(u*d)", {"v_Ed": "MN/m2", "V_Ed": "MN"}, _PUNCHING)
punching_limit = Formula("v_Rd = v_Rdc*2*d/a", "MN/m2", _PUNCHING)
crushing_limit = Formula(
    "v_Rd = 0.4*0.6*(1 - f_ck/250)*f_cd",
    dict.fromkeys(("v_Rd", "f_ck", "f_cd"), "MN/m2"),
    _AT_FACE,
    empirical=True,
)
# A perimeter lies from this many effective depths out, up to 2.
_NEAREST, _ECCENTRIC, _SAMPLES = 0.5, 1.15, 720
# By the share of its perimeter that lies in the cap: β of a load at a corner, at an edge, and inside.
_BY_PLACE = ((0.55, 1.5), (0.95, 1.4), (1.0, _ECCENTRIC))


def _inside(member: CapMember, centre: Array, halves: Array, radius: float) -> tuple[float, float]:
    """Of a rectangle with rounded corners: the length of its outline within the cap, and its share."""
    angles = (np.arange(_SAMPLES) + 0.5) * 2 * np.pi / _SAMPLES
    ways, (low, high) = np.c_[np.cos(angles), np.sin(angles)], member.cap.edges
    arcs = centre + np.sign(ways) * halves + radius * ways
    length = 2 * np.pi * radius * ((low <= arcs) & (arcs <= high)).all(axis=1).mean()
    for axis in (0, 1):
        sides = centre[axis] + (halves[axis] + radius) * np.array([-1, 1])
        length += 2 * halves[1 - axis] * ((low[axis] <= sides) & (sides <= high[axis])).sum()
    return float(length), float(length / (2 * np.pi * radius + 4 * halves.sum()))


def _around_pile(member: CapMember, centre: Array, radius: float) -> tuple[float, float]:
    """As `_inside`. Near an edge or a corner, a perimeter that runs square to it can be shorter (figure 6.15)."""
    length = _inside(member, centre, np.zeros(2), radius)[0]
    low, high = member.cap.edges
    to_edges = np.minimum(centre - low, high - centre)
    at_edge, at_corner = np.pi * radius + 2 * to_edges.min(), np.pi * radius / 2 + to_edges.sum()
    length = float(min(length, at_edge, at_corner))
    return length, length / (2 * np.pi * radius)


def _beta(share: float) -> float:
    return next(beta for most, beta in _BY_PLACE if share <= most + 1e-9)


def _state_beta(sheet: Sheet, beta: float) -> Quantity:
    return sheet.state(
        "beta",
        beta,
        "",
        Tabulated(unequal_piles.source),
        symbol="beta_p",
        label="cap.beta_punching",
    )


def verify_punching(member: CapMember, rho_x: Quantity, rho_y: Quantity) -> None:
    sheet, layout = member.sheet.aside().about("cap_punching").worded("cap"), member.layout
    rho_l = sheet.compute(mean_ratio, label="shear.rho_l", rho_x=rho_x, rho_y=rho_y)
    values = member.values | {"v_Rdc": work_stress(sheet, member, rho_l)}
    from_column = np.linalg.norm(np.maximum(np.abs(layout.plan) - member.halves, 0), axis=1)
    _around_column(member, values, from_column)
    _at_face(member, values)
    _around_piles(member, values, from_column)
    _over_piles(member, values)


def _around_column(member: CapMember, values: dict[str, Quantity], from_column: Array) -> None:
    """Each perimeter touches a pile, and takes all piles from that one outwards."""
    d, gaps = member.d.value, (from_column + member.e - np.sqrt(member.areas) / 2).round(3)
    reaches = np.unique(np.minimum(gaps[from_column > 0], 2 * d))
    outside = (gaps >= reaches[:, None]) & (from_column > 0)
    reaches = np.maximum(reaches, _NEAREST * d)
    lengths = np.array(
        [_inside(member, np.zeros(2), member.halves, one)[0] for one in reaches.tolist()]
    )
    beta = _beta(_inside(member, np.zeros(2), member.halves, _NEAREST * d)[1])
    reaches, outside, lengths = (one[lengths > 0] for one in (reaches, outside, lengths))

    def use(forces: Array, _: Array) -> Array:
        F = forces[..., VERTICAL]
        most = np.where(outside, np.abs(F)[..., None, :], 0).max(axis=-1) * outside.sum(axis=1)
        return np.asarray(np.maximum(beta * np.abs(F @ outside.T), most) * reaches / lengths)

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, place = worst.sheet, worst.place
        own.say("cap.punching_text")
        forces = [F for (F,) in worst.tabulate(np.flatnonzero(outside[place]).tolist()) if F]
        operands = values | {
            "V": summed(own, "V_F", list(map(term, forces)), "kN"),
            "n": own.state("n", len(forces), "", Solved(GEOMETRY), label="by_hand.n"),
            "beta": _state_beta(own, beta),
            "F": max(forces, key=lambda one: abs(one.value)),
        }
        own.chain(operands, unequal_piles)
        return _work_perimeter(own, operands, reaches[place], lengths[place])

    if len(reaches):
        member.verify("cap_punching", use, work)


def _at_face(member: CapMember, values: dict[str, Quantity]) -> None:
    """A face that is nearer to the cap's edge than the nearest perimeter does not count."""
    is_clear = np.abs(member.cap.edges) - member.halves > _NEAREST * member.d.value
    length = float((is_clear * 2 * member.halves[::-1]).sum())

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own = worst.sheet
        V = own.state("V_F", abs(worst.forces[:, VERTICAL].sum()), "kN", SHARED, label="cap.V_all")
        V_Ed = add_up(own, "V_Ed", [term(_state_beta(own, _beta(float(is_clear.mean()))), V)], "kN")
        operands = values | {"V_Ed": V_Ed, "u": own.state("u", length, "m", Solved(GEOMETRY))}
        return own.work(punching_stress, operands), own.work(crushing_limit, values)

    if length:
        member.verify(
            "cap_crushing",
            lambda forces, _: np.abs(forces[..., VERTICAL].sum(axis=-1, keepdims=True)),
            work,
        )


def _over_piles(member: CapMember, values: dict[str, Quantity]) -> None:
    """The pressure spreads as far as the edges, the neighbours and the cap's height allow."""
    plan, (low, high), sides = member.layout.plan, member.cap.edges, np.sqrt(member.areas)
    room = np.min(
        [
            2 * np.minimum(plan - low, high - plan).min(axis=1) - 2 * member.e,
            distances(plan).min(axis=1),
        ],
        axis=0,
    )
    # A round head spreads within a circle.
    room = np.minimum(
        room * np.where(member.layout.is_round & (not member.options.plate), np.sqrt(np.pi) / 2, 1),
        sides + member.cap.h.value,
    )
    spread = np.maximum(room, sides) ** 2
    limits = over_arrays(bearing, {"A_P": member.areas, "A_c": spread, "f_cd": 1.0})

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, n = worst.sheet, worst.place
        own.say("cap.at_pile", pile=member.layout.places[n].name)
        areas = {
            name: own.state(name, one[n], "m2", Solved(GEOMETRY))
            for name, one in (("A_P", member.areas), ("A_c", spread))
        }
        return worst.force(n), own.work(bearing, values | areas)

    member.verify(
        "cap_bearing",
        lambda forces, _: np.abs(forces[..., VERTICAL]) / limits,
        work,
        counts_pull=True,
    )


def _around_piles(member: CapMember, values: dict[str, Quantity], from_column: Array) -> None:
    """Each perimeter ends half way to the next pile, or at the column."""
    layout, d, radii = member.layout, member.d.value, np.sqrt(member.areas / np.pi)
    reaches = np.clip(
        np.minimum(distances(layout.plan).min(axis=1) / 2, from_column + member.e) - radii,
        _NEAREST * d,
        2 * d,
    )
    lengths, shares = np.array(
        [
            _around_pile(member, *one)
            for one in zip(layout.plan, (radii + reaches).tolist(), strict=True)
        ]
    ).T
    betas = np.array([_beta(one) for one in shares])
    per_force = np.where(
        (from_column > 0) & (lengths > 0), betas * reaches / np.maximum(lengths, 1e-9), 0
    )

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, n = worst.sheet, worst.place
        own.say("cap.at_pile", pile=layout.places[n].name)
        V_Ed = add_up(own, "V_Ed", [term(_state_beta(own, betas[n]), worst.force(n))], "kN")
        return _work_perimeter(own, values | {"V_Ed": V_Ed}, reaches[n], lengths[n])

    if per_force.any():
        member.verify(
            "cap_pile_punching", lambda forces, _: np.abs(forces[..., VERTICAL]) * per_force, work
        )


def _work_perimeter(
    sheet: Sheet, values: dict[str, Quantity], reach: float, length: float
) -> tuple[Quantity, Quantity]:
    values["a"] = sheet.state(
        "a", reach, "m", Solved(GEOMETRY), symbol="a_u", label="cap.a_perimeter"
    )
    values["u"] = sheet.state("u", length, "m", Solved(GEOMETRY))
    return sheet.work(punching_stress, values), sheet.work(punching_limit, values)
