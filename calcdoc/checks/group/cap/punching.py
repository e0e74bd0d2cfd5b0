"""Punching and bearing around the column and the piles, in a cap without links."""

import numpy as np

from calcdoc.checks.group.cap.member import CapMember, Worst
from calcdoc.checks.group.cap.perimeters import AroundColumn, AroundPiles, work_faces
from calcdoc.checks.group.cap.sections import column_sum
from calcdoc.checks.group.cap.shear import work_stress
from calcdoc.checks.group.reactions import VERTICAL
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
column_faces = Formula("u = n_x*c_x + n_y*c_y", "m", GEOMETRY)
free_width = Formula("b_c = min(2*min(d_x, d_y) - 2*e, s)", "m", GEOMETRY)
# By whether the head is round, and so spreads within a circle.
_SPREAD = {
    False: Formula("A_c = max(min(b_c, sqrt(A_P) + h), sqrt(A_P))**2", "m2", bearing.source),
    True: Formula(
        "A_c = max(min(sqrt(pi)/2*b_c, sqrt(A_P) + h), sqrt(A_P))**2", "m2", bearing.source
    ),
}
# A perimeter lies at least this many effective depths out.
_NEAREST, _ECCENTRIC = 0.5, 1.15
# By the share of its perimeter that lies in the cap: β of a load at a corner, at an edge, and inside.
_BY_PLACE = ((0.55, 1.5), (0.95, 1.4), (1.0, _ECCENTRIC))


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


def verify_punching(
    member: CapMember, around: AroundColumn, rho_x: Quantity, rho_y: Quantity
) -> None:
    sheet = member.sheet.aside().about("cap_punching").worded("cap")
    rho_l = sheet.compute(mean_ratio, label="shear.rho_l", rho_x=rho_x, rho_y=rho_y)
    values = member.values | {"v_Rdc": work_stress(sheet, member, rho_l)}
    _around_column(member, values, around)
    _at_face(member, values, around)
    _around_piles(member, values, AroundPiles.of(member))
    _over_piles(member, values)


def _around_column(member: CapMember, values: dict[str, Quantity], around: AroundColumn) -> None:
    beta, outside = _beta(around.share(_NEAREST * member.d.value)), around.outside

    def use(forces: Array, _: Array) -> Array:
        F = forces[..., VERTICAL]
        most = np.where(outside, np.abs(F)[..., None, :], 0).max(axis=-1) * outside.sum(axis=1)
        return np.asarray(
            np.maximum(beta * np.abs(F @ outside.T), most) * around.reaches / around.lengths
        )

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, place = worst.sheet, worst.place
        own.say("cap.punching_text")
        a, u = around.work(own, place)
        caption = "cap.all_piles_table" if outside[place].all() else "cap.outside_table"
        rows = worst.tabulate(np.flatnonzero(outside[place]).tolist(), caption, {})
        operands = values | {
            "a": a,
            "u": u,
            "V": column_sum(own, "V_F", rows, "F", "kN"),
            "n": own.state(
                "n", len(rows), "", Solved(GEOMETRY), symbol="n_u", label="cap.n_outside"
            ),
            "beta": _state_beta(own, beta),
            "F": max(filter(None, (row["F"] for row in rows)), key=lambda one: abs(one.value)),
        }
        own.chain(operands, unequal_piles)
        return own.work(punching_stress, operands), own.work(punching_limit, operands)

    if len(around.reaches):
        member.verify("cap_punching", use, work)


def _at_face(member: CapMember, values: dict[str, Quantity], around: AroundColumn) -> None:
    """A face that is nearer to the cap's edge than the nearest perimeter does not count."""
    is_clear = around.rooms > _NEAREST * member.d.value

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own = worst.sheet
        rows = worst.tabulate(range(len(member.layout)), "cap.all_piles_table", {})
        V = column_sum(own, "V_all", rows, "F", "kN")
        V_Ed = add_up(own, "V_Ed", [term(_state_beta(own, _beta(float(is_clear.mean()))), V)], "kN")
        faces = work_faces(own, is_clear.sum(axis=0))
        u = own.work(
            column_faces,
            faces | {"c_x": member.column[0], "c_y": member.column[1]},
            symbol="u_0",
            label="cap.u_0",
        )
        return own.work(punching_stress, values | {"V_Ed": V_Ed, "u": u}), own.work(
            crushing_limit, values, symbol="v_Rd_max", label="cap.v_Rd_max"
        )

    if is_clear.any():
        member.verify(
            "cap_crushing",
            lambda forces, _: np.abs(forces[..., VERTICAL].sum(axis=-1, keepdims=True)),
            work,
        )


def _over_piles(member: CapMember, values: dict[str, Quantity]) -> None:
    """The pressure spreads as far as the edges, the neighbours and the cap's height allow."""
    measures, is_round = member.measures, member.layout.is_round & (not member.options.plate)
    numbers = dict(zip(("d_x", "d_y"), measures.margins.T, strict=True))
    numbers |= {
        "s": distances(member.layout.plan).min(axis=1),
        "e": member.e,
        "A_P": member.areas,
        "h": member.cap.h.value,
    }
    numbers["b_c"] = over_arrays(free_width, numbers)
    spread = np.where(is_round, *(over_arrays(_SPREAD[one], numbers) for one in (True, False)))
    limits = over_arrays(bearing, {"A_P": member.areas, "A_c": spread, "f_cd": 1.0})

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, n = worst.sheet, worst.place
        own.say("cap.at_pile", pile=member.layout.places[n].name)
        b_c = member.measure(
            own,
            free_width,
            d_x=measures.margin(n, 0),
            d_y=measures.margin(n, 1),
            s=measures.to_nearest(n),
        )
        operands = values | {"A_P": measures.heads[n], "b_c": b_c}
        return worst.force(n), own.chain(operands, _SPREAD[bool(is_round[n])], bearing)

    member.verify(
        "cap_bearing",
        lambda forces, _: np.abs(forces[..., VERTICAL]) / limits,
        work,
        counts_pull=True,
    )


def _around_piles(member: CapMember, values: dict[str, Quantity], around: AroundPiles) -> None:
    betas = np.array([_beta(one) for one in around.shares])
    per_force = np.where(
        around.is_beside_column & (around.lengths > 0),
        betas * around.reaches / np.maximum(around.lengths, 1e-9),
        0,
    )

    def work(worst: Worst) -> tuple[Quantity, Quantity]:
        own, n = worst.sheet, worst.place
        own.say("cap.at_pile", pile=member.layout.places[n].name)
        a, u = around.work(own, n)
        V_Ed = add_up(own, "V_Ed", [term(_state_beta(own, betas[n]), worst.force(n))], "kN")
        operands = values | {"V_Ed": V_Ed, "a": a, "u": u}
        return own.work(punching_stress, operands), own.work(punching_limit, operands)

    if per_force.any():
        member.verify(
            "cap_pile_punching", lambda forces, _: np.abs(forces[..., VERTICAL]) * per_force, work
        )
