"""Sums the forces and moments on the solved beam, as a check on the solution."""

import math

from calcdoc.checks.lateral.bending import Bending, State
from calcdoc.checks.lateral.system import System
from calcdoc.errors import CalculationError
from calcdoc.formula import SOLVED, Cell, Quantity, Sheet, Text

# Residuals are stated to this many decimals; beyond them, they differ between computers.
_DECIMALS = 6
_LARGEST_RESIDUAL = 1e-5


def _contributions(system: System, state: State) -> dict[str, tuple[float, float]]:
    """Forces in the direction of H, and moments about the head in the direction of M."""
    solution, pile = state.solution, system.foundation.pile
    beam, head, toe = solution.beam, pile.head.value, pile.toe.value
    found = {"load": (beam.H, beam.M)}
    if any(any(span.load) for span in beam.spans):
        force, moment = solution.resultant("q")
        found["line"] = force, -moment
    pivot = solution.pivot(pile.top.value)
    ranges = (
        {"soil": (head, toe)} if pivot is None else {"upper": (head, pivot), "lower": (pivot, toe)}
    )
    for name, (top, bottom) in ranges.items():
        force, moment = solution.resultant("p", top, bottom)
        found[name] = -force, moment

    def reaction(spring: float, movement: float, when_held: float) -> float:
        return when_held if math.isinf(spring) else -spring * movement

    if beam.head.translation or beam.head.rotation:
        found["head"] = (
            reaction(beam.head.translation, state.at("w", head), state.at("V", head) - beam.H),
            reaction(beam.head.rotation, state.at("rotation", head), state.at("M", head) - beam.M),
        )
    if beam.toe.translation or beam.toe.rotation:
        force = reaction(beam.toe.translation, state.at("w", toe), -state.at("V", toe))
        moment = reaction(beam.toe.rotation, state.at("rotation", toe), -state.at("M", toe))
        found["toe"] = force, moment - force * pile.length.value
    return found


def work_equilibrium(sheet: Sheet, system: System, bending: Bending, state: State) -> None:
    found = _contributions(system, state)
    forces, moments = zip(*found.values(), strict=True)
    length = system.foundation.pile.length.value
    scale = max(*map(abs, forces), max(map(abs, moments)) / length)
    found["residual"] = sum(forces), sum(moments)
    if max(abs(sum(forces)), abs(sum(moments)) / length) > _LARGEST_RESIDUAL * scale:
        message = f"the beam under {bending.case.name} does not come into equilibrium"
        raise CalculationError(message, [system.options.where])

    def stated(letter: str, name: str, value: float, unit: str) -> Quantity:
        label = Text(f"lateral.balance_{letter}" + ("_residual" if name == "residual" else ""))
        symbol = f"Delta{letter}" if name == "residual" else letter
        key = f"{letter}_{name}" if name == "residual" else f"balance_{letter}_{name}"
        bending.values[key] = sheet.aside().state(
            key, round(value, _DECIMALS), unit, SOLVED, symbol=symbol, label=label
        )
        return bending.values[key]

    rows: list[list[Cell]] = []
    for name, (force, moment) in found.items():
        H, M = stated("H", name, force, "kN"), stated("M", name, moment, "kNm")
        rows.append([Text(f"lateral.balance_{name}"), H, M])
    sheet.tabulate(
        Text("lateral.balance_table", case=bending.case.name), [Text("lateral.balance_part")], rows
    )
