"""Solves the beam for one load case, and states what comes out."""

from dataclasses import field

from calcdoc.checks.lateral.response import NoSolutionError, Response, Solver, denoised
from calcdoc.checks.lateral.system import System
from calcdoc.formula import Quantity, Sheet, Text, term
from calcdoc.formula.quantity import SOLVED, Solved
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import STATICS
from calcdoc.foundation.loads.case import IN_ONE_PLANE, UNITS, LoadCase, symbol_of
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Field

WITHOUT_VARIABLE = Text("lateral.without_variable")


@frozen
class State:
    """The pile under all loads of a case, or under its permanent loads alone."""

    solution: Response
    with_variable: bool

    def at(self, field: Field, depth: float, plane: int | None = None) -> float:
        """In two planes, the resultant unless one of them is named. `p` is the soil pressure."""
        return denoised(self.solution.of(field), plane, field, depth)

    def on(self, sheet: Sheet) -> Sheet:
        return sheet if self.with_variable else sheet.for_member("", WITHOUT_VARIABLE)


@frozen
class Bending:
    case: LoadCase
    # Holds the lines of this case until it is known whether they are printed.
    sheet: Sheet
    # Under all loads, and under the permanent ones if the case has variable ones too.
    states: tuple[State, ...] = ()
    # Why there is no solution.
    failure: Text | None = None
    values: dict[str, Quantity] = field(default_factory=dict)

    def worst_at(self, field: Field, depth: float) -> State:
        return max(self.states, key=lambda state: abs(state.at(field, depth)))


def solve_case(sheet: Sheet, solver: Solver, case: LoadCase) -> Bending:
    sheet, system = sheet.for_case(case.name).aside(), solver.system
    for sway in filter(None, map(system.sway, system.planes)):
        for key in (sway.force, sway.moment):
            terms = [term(part) for _, part in case.parts(key)]
            add_up(
                sheet if terms[1:] else sheet.further(),
                symbol_of(key),
                terms,
                UNITS[key],
                symbol=f"{symbol_of(key)}_head",
                label=Text("lateral.at_head", what=Text(f"loads.{key}")),
            )
    try:
        states = tuple(State(one, not n) for n, one in enumerate(solver.states(case)))
    except NoSolutionError as error:
        return Bending(case, sheet, failure=error.reason(sheet))
    bending = Bending(case, sheet, states)
    if system.is_second_order:
        sheet.state("N", states[0].solution.loading.N, "kN", Solved(STATICS))
    _state_results(bending, system)
    return bending


def _state_results(bending: Bending, system: System) -> None:
    """Each result comes from the worse of the states."""
    pile, values = system.foundation.pile, bending.values
    is_signed = system.foundation.loads.sways is IN_ONE_PLANE and not bending.case.is_combination
    points: list[tuple[str, str, Field, float, str]] = [
        ("w_head", "w_head", "w", pile.head.value, "cm"),
        ("rotation_head", "theta_head", "rotation", pile.head.value, "deg"),
        ("w_toe", "w_toe", "w", pile.toe.value, "cm"),
    ]
    if pile.head.value < 0:
        points.insert(1, ("w_ground", "w_0", "w", 0.0, "cm"))
    for name, symbol, kind, depth, unit in points:
        state = bending.worst_at(kind, depth)
        value, own = state.at(kind, depth), state.on(bending.sheet)
        # The table over depth has the toe, and the depths of the lesser peaks.
        values[name] = (own.further() if name == "w_toe" else own).state(
            name, value if is_signed and kind == "w" else abs(value), unit, SOLVED, symbol=symbol
        )
        for n, plane in enumerate(
            system.planes if name == "w_head" and state.solution.is_spatial else ()
        ):
            system.on(own, plane).state(name, state.at(kind, depth, n), unit, SOLVED)
    peaks: list[tuple[str, str, Field, str]] = [
        ("M_max", "z_M", "M", "kNm"),
        ("V_max", "z_V", "V", "kN"),
        ("sigma_h_max", "z_sigma", "p", "kN/m2"),
    ]
    for name, depth_symbol, kind, unit in peaks:
        extremes = [(state, *state.solution.of(kind).extreme(kind)) for state in bending.states]
        state, depth, value = max(extremes, key=lambda extreme: abs(extreme[2]))
        own = state.on(bending.sheet)
        values[name] = own.state(name, abs(value), unit, SOLVED)
        values[f"z_{name}"] = (own if kind == "M" else own.further()).state(
            f"z_{name}", round(depth, 6), "m", SOLVED, symbol=depth_symbol
        )
    state = bending.worst_at("w", pile.head.value)
    if (pivot := state.solution.pivot(pile.top.value)) is not None:
        values["z_pivot"] = state.on(bending.sheet).state("z_pivot", pivot, "m", SOLVED)
