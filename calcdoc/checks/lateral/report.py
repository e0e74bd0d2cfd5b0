"""Prints the solved beam: diagrams, the table over depth, equilibrium and the stiffness of the head."""

import math

import numpy as np

from calcdoc.checks.lateral import closed_form
from calcdoc.checks.lateral.bending import WITHOUT_VARIABLE, Bending, State
from calcdoc.checks.lateral.diagrams import depth_diagram
from calcdoc.checks.lateral.equilibrium import work_equilibrium
from calcdoc.checks.lateral.system import System
from calcdoc.formula import Cell, Figure, Quantity, Sheet, Source, Text, columns, listed
from calcdoc.formula.quantity import SOLVED, Solved
from calcdoc.formula.units import unit as unit_of
from calcdoc.foundation.safety.staged import PLANES
from calcdoc.solvers.solution import Field
from calcdoc.solvers.stability import head_stiffness

_TABULATED = (
    *("w_head", "rotation_head", "w_toe", "M_max", "z_M_max", "V_max", "sigma_h_max"),
    *("H_residual", "M_residual"),
)
_COLUMNS: tuple[tuple[Field, str, str], ...] = (
    ("w", "w", "cm"),
    ("M", "M", "kNm"),
    ("V", "V", "kN"),
    ("p", "sigma_h", "kN/m2"),
)
_STEPS, _MOST_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200), 10
# The share of the largest value below which a turn is no peak.
_LEAST_PEAK = 0.02
_STIFFNESSES = (("K_HH", 0, 0, "MN/m"), ("K_HM", 0, 1, "MN/rad"), ("K_MM", 1, 1, "MNm/rad"))


def shown_in_full(system: System, bendings: list[Bending]) -> list[Bending]:
    """The cases with the largest displacement in service and with the largest moment."""
    solved = [one for one in bendings if one.states]
    in_service = [one for one in solved if one.case.serves(system.options.service_use)]
    # A combination for the ultimate state has no larger moment than a characteristic one.
    others = [one for one in solved if not one.case.is_combination or one.case.serves("overall")]
    chosen = {
        id(
            max(among, key=lambda one: (abs(one.values[name].value), one.values["M_max"].value))
        ): name
        for name, among in (("M_max", others), ("w_head", in_service))
        if among
    }
    for one in solved:
        if id(one) in chosen:
            system.foundation.keep(one.case, f"lateral.{chosen[id(one)]}")
    return [one for one in solved if id(one) in chosen]


def report(sheet: Sheet, system: System, bendings: list[Bending]) -> None:
    in_full = [one.case for one in shown_in_full(system, bendings)]
    if sheet.ledger.is_trial and not system.foundation.project.calculations:
        return
    # A group has a table of its piles.
    solved = [
        one for one in bendings if one.states and (one.case in in_full or not one.case.at_pile)
    ]
    for bending in solved:
        own, case = bending.sheet, bending.case
        state = bending.worst_at("w", system.foundation.pile.head.value)
        if zones := state.solution.yielded:
            own.state("z_yield", zones[0][1], "m", SOLVED)
        if case in in_full and case.bends:
            caption = "lateral.figure_design" if case.has_role("d") else "lateral.figure"
            own.place(Figure(Text(caption, case=case.name), depth_diagram(system, bending)))
            _tabulate_depths(own, system, bending.worst_at("M", bending.values["z_M_max"].value))
        work_equilibrium(own, system, bending, state)
        if case in in_full:
            if not (system.suffix or case.at_pile):
                _work_head_stiffness(own, system, state)
            sheet.heading("lateral.results" + system.suffix, case=case.name)
            sheet.place(*own.blocks)
            if case.bends and not system.suffix and closed_form.applies(system, state):
                sheet.heading("closed_form.heading", case=case.name)
                closed_form.work_closed_form(sheet.for_case(case.name), system, state)
    if len(solved) > 1 and not system.foundation.member:
        sheet.heading("lateral.all_cases")
        rows = ([one.case.name, *map(one.values.get, _TABULATED)] for one in solved)
        sheet.tabulate("lateral.results_table", columns("case"), rows)
    for name in ("w_head", "M_max") if any(one.is_combination for one in in_full) else ():
        sheet.publish(
            name,
            max(
                (one.values[name] for one in solved if one.case in in_full),
                key=lambda one: abs(one.value),
            ),
        )


def _tabulate_depths(sheet: Sheet, system: System, state: State) -> None:
    response, pile = state.solution, system.foundation.pile
    head, toe = pile.head.value, pile.toe.value
    step = next(one for one in _STEPS if (toe - head) / one <= _MOST_STEPS)
    peaks: dict[float, dict[str, None]] = {}
    for field, symbol, _ in _COLUMNS:
        whole = response.shown(field)
        largest = whole.extreme(field)[0]
        for depth in (
            largest,
            *(z for z in whole.peaks(field, _LEAST_PEAK) if abs(z - largest) > step / 20),
        ):
            near = next((z for z in peaks if abs(z - depth) < 1e-3), depth)
            peaks.setdefault(near, {})[symbol] = None
    regular = [
        head,
        pile.top.value,
        toe,
        *(step * np.arange(math.ceil(head / step), toe / step)).round(6).tolist(),
    ]
    depths = sorted({*peaks, *(z for z in regular if all(abs(z - peak) > 1e-3 for peak in peaks))})
    z = np.array(depths)
    values, shown = [], {}
    for field, symbol, unit in _COLUMNS:
        whole = response.shown(field)
        # At a jump, the larger side counts.
        sides = np.array(
            [whole.along(field, np.clip(z + shift, head, toe)) for shift in (0, -1e-7)]
        )
        found = np.where(np.abs(sides[1]) > np.abs(sides[0]) * 1.001, sides[1], sides[0])
        decimals = 3 - math.floor(math.log10(whole.largest_sample(field) or 1))
        shown[field] = min(max(decimals + round(math.log10(unit_of(unit).factor)), 0), 6)
        planes = (
            list(whole.vectors(field, z)) if response.is_spatial and field in ("w", "M") else []
        )
        values += [
            (field, f"{symbol}_{name}", unit, one.round(decimals))
            for name, one in zip(PLANES, planes, strict=False)
        ]
        values.append((field, symbol, unit, found.round(decimals)))
    rows: list[list[Cell]] = []
    for n, depth in enumerate(depths):
        own = sheet.aside().for_member(f"z{n + 1}", marks=False)
        cells = [
            own.state(
                symbol,
                found[n],
                unit,
                SOLVED,
                label=f"lateral.field_{field}",
                decimals=shown[field],
            )
            for field, symbol, unit, found in values
        ]
        marks = tuple(Text(f"lateral.peak_{symbol}") for symbol in peaks.get(depth, ()))
        rows.append(
            [
                own.state("z", round(depth, 2), "m", SOLVED, decimals=2),
                *cells,
                listed(*marks) if marks else None,
            ]
        )
    caption = Text("lateral.depth_table", case=sheet.case)
    titles = [*[None] * (len(values) + 1), Text("lateral.column_peak")]
    sheet.tabulate(
        caption if state.with_variable else listed(caption, WITHOUT_VARIABLE), titles, rows
    )


def _work_head_stiffness(sheet: Sheet, system: System, state: State) -> None:
    """The springs that give this state's head forces, without the supports of the head."""
    response = state.solution
    discrete = (
        response.solver.fine if response.yielded or not response.exact else response.solver.coarse
    )
    secants = discrete.secants(response.loading, response if response.largest_sample("w") else None)
    rows: list[list[Cell]] = []
    for plane, springs, EI in zip(system.planes, *secants, strict=True):
        matrix, own = (
            head_stiffness(discrete.mesh, EI, springs, system.toe),
            system.on(sheet.aside(), plane),
        )
        cells = [
            own.unmarked().state(
                name, float(f"{matrix[a, b]:.3g}"), unit, Solved(Source("elements"))
            )
            for name, a, b, unit in _STIFFNESSES
        ]
        rows.append([own.context, *cells])
    if rows[1:] and all(
        a.value == b.value
        for a, b in zip(*rows, strict=True)
        if isinstance(a, Quantity) and isinstance(b, Quantity)
    ):
        rows = [[None, *rows[0][1:]]]
    sheet.say("lateral.head_stiffness_text")
    sheet.tabulate(Text("lateral.head_stiffness", case=sheet.case), columns("direction"), rows)
