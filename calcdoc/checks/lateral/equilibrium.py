"""Sums the forces and moments on the solved beam, as a check on the solution."""

import math

from calcdoc.checks.lateral.bending import Bending, State
from calcdoc.checks.lateral.system import System
from calcdoc.errors import CalculationError
from calcdoc.formula import SOLVED, Cell, Quantity, Sheet, Text
from calcdoc.foundation.loads.case import UNITS
from calcdoc.solvers.solution import Field

# The decimals of a residual, beyond which it differs between computers, and the most that it may be.
_EXACT, _BY_ELEMENTS = (6, 1e-5), (2, 2e-2)


def _contributions(system: System, state: State, plane: int) -> dict[str, tuple[float, float]]:
    """Forces in the direction of H, and moments about the head in the direction of M."""
    loading, pile = state.solution.loading, system.foundation.pile
    solution, (H, M), N = state.solution.planes[plane], loading.ends[plane], loading.N
    head, toe = pile.head.value, pile.toe.value

    def at(field: Field, depth: float) -> float:
        value = state.at(field, depth, plane)
        # The shear acts across the deflected axis.
        return value - N * state.at("rotation", depth, plane) if field == "V" else value

    found = {"load": (H, M)}
    if any(any(one[2:]) for one in loading.lines[plane]):
        force, moment = solution.resultant("q")
        found["line"] = force, -moment
    if N:
        found["axial"] = 0.0, N * (at("w", head) - at("w", toe))
    pivot = state.solution.pivot(pile.top.value)
    ranges = {"soil": (head, toe)}
    if pivot is not None and not system.movement:
        ranges = {"upper": (head, pivot), "lower": (pivot, toe)}
    for name, (top, bottom) in ranges.items():
        force, moment = solution.resultant("p", top, bottom)
        found[name] = -force, moment

    def reaction(spring: float, movement: float, when_held: float) -> float:
        return when_held if math.isinf(spring) else -spring * movement

    if system.head.translation or system.head.rotation:
        found["head"] = (
            reaction(system.head.translation, at("w", head), at("V", head) - H),
            reaction(system.head.rotation, at("rotation", head), at("M", head) - M),
        )
    if loading.turns:
        found["head"] = (
            0.0,
            system.held_head.rotation * (loading.turns[plane] - at("rotation", head)),
        )
    if system.toe.translation or system.toe.rotation:
        force = reaction(system.toe.translation, at("w", toe), -at("V", toe))
        moment = reaction(system.toe.rotation, at("rotation", toe), -at("M", toe))
        found["toe"] = force, moment - force * pile.length.value
    return found


def work_equilibrium(sheet: Sheet, system: System, bending: Bending, state: State) -> None:
    response, length = state.solution, system.foundation.pile.length.value
    decimals, most = _EXACT if response.exact else _BY_ELEMENTS
    key = "lateral.balance_text" if state.with_variable else "lateral.balance_text_permanent"
    sheet.say(key)
    planes = [_contributions(system, state, n) for n in range(len(system.planes))]
    sizes = [
        max(abs(force), abs(moment) / length) for one in planes for force, moment in one.values()
    ]
    scale = max(*sizes, response.largest_sample("V") if system.movement else 0.0)
    rows: dict[str, list[Cell]] = {}
    for n, (plane, found) in enumerate(zip(system.planes, planes, strict=True)):
        forces, moments = zip(*found.values(), strict=True)
        if max(abs(sum(forces)), abs(sum(moments)) / length) > most * scale + 1e-9:
            message = f"the beam under {bending.case.name} does not come into equilibrium"
            raise CalculationError(message, [system.options.where])
        if planes[1:] and not any(map(any, found.values())) and any(sizes):
            continue
        own = system.on(sheet.aside(), plane)
        for name, pair in (found | {"residual": (sum(forces), sum(moments))}).items():
            cells = rows.setdefault(name, [None for _ in range(2 * len(planes))])
            for place, (letter, value) in enumerate(zip("HM", pair, strict=True), 2 * n):
                cells[place] = _stated(own, bending, letter, name, round(value, decimals))
    rows["residual"] = rows.pop("residual")
    titled = ([Text(f"lateral.balance_{name}"), *cells] for name, cells in rows.items())
    sheet.tabulate(
        Text("lateral.balance_table", case=bending.case.name),
        [Text("lateral.balance_part")],
        titled,
    )


def _stated(sheet: Sheet, bending: Bending, letter: str, name: str, value: float) -> Quantity:
    label = Text(f"lateral.balance_{letter}" + ("_residual" if name == "residual" else ""))
    symbol = f"Delta{letter}" if name == "residual" else f"{letter}_sum"
    key = f"{letter}_{name}" if name == "residual" else f"balance_{letter}_{name}"
    found = sheet.unmarked().state(
        key,
        value,
        UNITS[letter],
        SOLVED,
        symbol="_".join(filter(None, (symbol, sheet.subscript))),
        label=label,
    )
    if key not in bending.values or abs(value) > abs(bending.values[key].value):
        bending.values[key] = found
    return found
