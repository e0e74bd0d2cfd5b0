"""The load cases as quantities."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from calcdoc.formula import Derived, Formula, Given, Quantity, Sheet, Tabulated, add_up, term
from calcdoc.formula.record import Cell, OfCase
from calcdoc.formula.text import DEFINITION, STATICS, Text, columns, own_source
from calcdoc.foundation.pile import Pile
from calcdoc.project import loads as model
from calcdoc.project.calculations import Expression

# Works a load that is given as a formula: sheet, name, formula and unit.
LoadFormula: TypeAlias = Callable[[Sheet, str, Expression, str], Quantity]

_UNITS = {"V": "kN", "H": "kN", "M": "kNm", "T": "kNm"}

along_pile = Formula("N = V*cos(alpha) + H*sin(alpha)", "kN", STATICS)
across_pile = Formula("Q = H*cos(alpha) - V*sin(alpha)", "kN", STATICS)
cap_across = Formula("Q_cap = -G*sin(alpha)", "kN", STATICS)


@dataclass(frozen=True)
class LineLoad:
    is_variable: bool
    top: Quantity
    bottom: Quantity
    q_top: Quantity
    q_bottom: Quantity

    @property
    def values(self) -> tuple[float, float, float, float]:
        return self.top.value, self.bottom.value, self.q_top.value, self.q_bottom.value


@dataclass(frozen=True, eq=False)
class LoadCase:
    entry: model.LoadCase
    # By V, H, M and T, as far as they are given.
    permanent: Mapping[str, Quantity]
    variable: Mapping[str, Quantity]
    line_loads: tuple[LineLoad, ...]

    @property
    def name(self) -> str:
        return self.entry.name

    def parts(self, key: str) -> list[Quantity]:
        return [loads[key] for loads in (self.permanent, self.variable) if key in loads]

    def row(self, keys: str) -> list[Cell]:
        return [self.name, *(of.get(key) for of in (self.permanent, self.variable) for key in keys)]

    def total(self, key: str) -> float:
        return sum(part.value for part in self.parts(key))

    def has(self, keys: str) -> bool:
        return any(part.value for key in keys for part in self.parts(key))

    @property
    def bends(self) -> bool:
        return self.has("HM") or bool(self.line_loads)


def read_loads(
    sheet: Sheet, entries: Sequence[model.LoadCase], formula: LoadFormula | None
) -> list[LoadCase]:
    cases = [_case(sheet.for_case(entry.name).aside(), entry, formula) for entry in entries]
    sheet.say("loads.conventions")
    for case in cases:
        lines = (end for load in case.line_loads for end in (load.q_top, load.q_bottom))
        loads = (*case.permanent.values(), *case.variable.values(), *lines)
        sheet.place(*(OfCase(one) for one in loads if isinstance(one.origin, Derived)))
    described: list[list[Cell]] = [
        [one.name, one.situation, one.text, one.source and own_source(one.source)]
        for one in entries
        if one.text or one.source or one.situation
    ]
    titles = columns("case", "situation", "description", "source")
    sheet.tabulate("loads.cases", titles, described)
    sheet.tabulate(
        "loads.table",
        titles[:1],
        (one.row("VHMT") for one in cases if one.permanent or one.variable),
    )
    rows = []
    for case in cases:
        for load in case.line_loads:
            kind = Text("loads.variable" if load.is_variable else "loads.permanent")
            rows.append((case.name, kind, load.top, load.bottom, load.q_top, load.q_bottom))
    sheet.tabulate("loads.line_table", columns("case", "action"), rows)
    return cases


def _case(sheet: Sheet, entry: model.LoadCase, formula: LoadFormula | None) -> LoadCase:
    def load_of(on: Sheet, name: str, given: Given | Expression, unit: str) -> Quantity:
        if isinstance(given, Given):
            return on.given(name, given, unit)
        assert formula is not None
        return formula(on, name, given, unit)

    def at_head(actions: model.Actions | None, part: str) -> dict[str, Quantity]:
        return {
            key: load_of(sheet, f"{key}_{part}", given, unit)
            for key, unit in _UNITS.items()
            if (given := getattr(actions, key, None))
        }

    line_loads: list[LineLoad] = []
    for actions, is_variable in ((entry.permanent, False), (entry.variable, True)):
        for load in actions.line_loads if actions else ():
            member = sheet.for_member(str(len(line_loads) + 1))
            ends = member.given("z_top", load.top, "m"), member.given("z_bottom", load.bottom, "m")
            q_top = load_of(member, "q_top", load.q[0], "kN/m")
            q_bottom = load_of(member, "q_bottom", load.q[-1], "kN/m")
            line_loads.append(LineLoad(is_variable, *ends, q_top, q_bottom))
    permanent, variable = at_head(entry.permanent, "G"), at_head(entry.variable, "Q")
    return LoadCase(entry, permanent, variable, tuple(line_loads))


def in_pile_axes(sheet: Sheet, cases: list[LoadCase], pile: Pile) -> list[LoadCase]:
    """For a raked pile, V and H become the forces along and across it."""
    alpha = pile.rake
    if alpha is None:
        return cases

    def turned(case: LoadCase, loads: Mapping[str, Quantity], part: str) -> dict[str, Quantity]:
        own, result = sheet.for_case(case.name).aside(), dict(loads)
        V, H = loads.get("V"), loads.get("H")
        if (V or H) and not case.entry.along_pile:
            symbol, origin = f"{'H' if V else 'V'}_{part}", Tabulated(DEFINITION)
            zero = own.state(f"none_{part}", 0, "kN", origin, symbol=symbol, label="loads.none")
            given = {"V": V or zero, "H": H or zero, "alpha": alpha}
            result["V"] = own.work(along_pile, given, f"N_{part}")
            result["H"] = own.work(across_pile, given, f"Q_{part}")
        if part == "G" and pile.cap_weight:
            share = own.compute(cap_across, G=pile.cap_weight, alpha=alpha)
            result["H"] = add_up(
                own, "Q_G_total", [term(result.get("H")), term(share)], "kN", symbol="Q_G"
            )
        return result

    result = []
    for case in cases:
        G, Q = turned(case, case.permanent, "G"), turned(case, case.variable, "Q")
        result.append(replace(case, permanent=G, variable=Q))
    sheet.say("loads.raked")
    sheet.tabulate("loads.raked_table", columns("case"), (one.row("VH") for one in result))
    return result
