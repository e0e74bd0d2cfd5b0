"""Turns the loads of the project file into quantities, and tabulates them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TypeAlias

from calcdoc.formula import Cell, Quantity, Sheet, Text, columns, term
from calcdoc.formula.quantity import Derived, Given
from calcdoc.formula.record import OfCase
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import own_source
from calcdoc.foundation.loads.case import (
    IN_ONE_PLANE,
    IN_SPACE,
    SERVICE,
    UNITS,
    LineLoad,
    LoadCase,
    Role,
    Share,
    Situation,
    Sway,
    keys_of,
    load_label,
    symbol_of,
)
from calcdoc.frozen import frozen
from calcdoc.project import loads as model
from calcdoc.project.calculations import Expression
from calcdoc.project.loads import PLANE_KEYS, SERVICE_ENDING, UPLIFT_SET
from calcdoc.project.model import PileProject

# Works a load that is given as a formula: sheet, name, formula, unit and label.
LoadFormula: TypeAlias = Callable[[Sheet, str, Expression, str, Text], Quantity]


@frozen
class LoadReader:
    sways: tuple[Sway, ...]
    formula: LoadFormula | None

    def _load(
        self, sheet: Sheet, name: str, given: Given | Expression, unit: str, label: Text
    ) -> Quantity:
        if isinstance(given, Given):
            return sheet.given(name, given, unit, label=label)
        assert self.formula is not None
        return self.formula(sheet, name, given, unit, label)

    def share(
        self, sheet: Sheet, entry: model.Loads, role: Role, ending: str, lines_before: int = 0
    ) -> Share:
        """Places the lines of those loads that are formulas."""
        aside, lines = sheet.aside(), []
        loads = {
            key: self._load(
                aside,
                f"{symbol_of(key)}_{ending}",
                getattr(entry, key),
                UNITS[key],
                load_label(key, ending),
            )
            for key in entry.among(UNITS)
        }
        for number, load in enumerate(entry.line_loads, lines_before + 1):
            member = aside.for_member(str(number))
            ends = member.given("z_top", load.top, "m"), member.given("z_bottom", load.bottom, "m")
            q_top, q_bottom = (
                self._load(member, name, given, "kN/m", Text(f"loads.{name}"))
                for name, given in (("q_top", load.q[0]), ("q_bottom", load.q[-1]))
            )
            lines.append(LineLoad(*ends, q_top, q_bottom, int(load.direction == "y")))
        if self.sways is IN_SPACE and "H" in loads:
            loads["Hx"] = loads.pop("H")
        if self.sways is IN_SPACE and "M" in loads:
            terms = [term(loads.pop("M"), sign=-1)]
            loads["My"] = add_up(
                aside, f"M_y_{ending}", terms, "kNm", label=load_label("My", ending)
            )
        worked = (*loads.values(), *(q for one in lines for q in (one.q_top, one.q_bottom)))
        sheet.place(
            *(OfCase(one) if one.case else one for one in worked if isinstance(one.origin, Derived))
        )
        return Share(role, loads, tuple(lines))


def sways_of(sheet: Sheet, project: PileProject) -> tuple[Sway, ...]:
    """One component anywhere puts the whole project in space."""
    parts = project.load_parts()
    if not any(one.is_spatial for one in parts):
        return IN_SPACE if project.group else IN_ONE_PLANE
    if plain := next((one.at(key) for one in parts for key in one.among(PLANE_KEYS)), None):
        sheet.warn("loads.mixed_keys", line=plain.line)
    return IN_SPACE


def read_cases(
    sheet: Sheet, project: PileProject, reader: LoadReader
) -> list[tuple[model.LoadCase, LoadCase]]:
    found = [
        (entry, case) for entry in project.loads for case in _cases(sheet, project, entry, reader)
    ]
    described: list[list[Cell]] = [
        [one.name, one.situation, one.set, one.text, one.source and own_source(one.source)]
        for one in project.loads
        if one.text or one.source or one.situation or one.set
    ]
    titles = columns("case", "situation", "factor_set", "description", "source")
    sheet.tabulate("loads.cases", titles, described)
    cases = [case for _, case in found]
    tabulate_cases(sheet, "loads.table", cases, keys_of(reader.sways))
    shares = (
        ((case.name, Text(f"loads.role_{one.role}")), one) for case in cases for one in case.shares
    )
    tabulate_lines(sheet, columns("case", "action"), shares, reader.sways)
    return found


def _cases(
    sheet: Sheet, project: PileProject, entry: model.LoadCase, reader: LoadReader
) -> list[LoadCase]:
    def case(name: str, situation: Situation, *parts: tuple[Role, model.Loads | None]) -> LoadCase:
        shares: list[Share] = []
        for role, loads in parts:
            before = sum(len(one.line_loads) for one in shares)
            shares += (
                [reader.share(sheet.for_case(name), loads, role, role, before)] if loads else []
            )
        return LoadCase(name, tuple(shares), situation)

    usual = Situation(entry.situation)
    if entry.permanent or entry.variable:
        both = case(entry.name, usual, ("G", entry.permanent), ("Q", entry.variable))
        return [both.with_permanent(both.permanent)]
    # Without values of its own, uplift takes those of the other checks of the ground.
    borrowed = set() if any(one.set == UPLIFT_SET for one in project.loads) else {"uplift"}
    cases, is_global = [], project.code.is_global
    if entry.design:
        uses = (
            {"uplift"}
            if entry.set == UPLIFT_SET
            else {"ultimate", *(() if is_global else borrowed)}
        )
        situation = replace(usual, uses=frozenset(uses), factor_set=entry.set)
        cases.append(case(entry.name, situation, ("d", entry.design)))
    if entry.service:
        name = entry.name + SERVICE_ENDING * bool(entry.design)
        situation = replace(usual, uses=SERVICE.union(borrowed if is_global else ()))
        cases.append(case(name, situation, ("ser", entry.service)))
    return cases


def tabulate_cases(
    sheet: Sheet, caption: str, cases: Sequence[LoadCase], keys: Sequence[str]
) -> None:
    """Each role has its own columns; design values and service values have their own tables."""
    for roles in (("G", "G_inf", "G_sup", "Q", "Q_rep", "A"), ("d",), ("ser",)):
        rows: list[list[Cell]] = []
        for case in cases:
            loads = {one.role: one.loads for one in case.shares}
            cells = [
                loads[role].get(key) if role in loads else None for role in roles for key in keys
            ]
            rows += [[case.name, *cells]] if any(cells) else []
        title = Text("loads.of_role", what=Text(caption), role=Text(f"loads.role_{roles[0]}"))
        sheet.tabulate(caption if "G" in roles else title, columns("case"), rows)


def tabulate_lines(
    sheet: Sheet,
    titles: list[Text | None],
    shares: Iterable[tuple[Sequence[Cell], Share]],
    sways: Sequence[Sway],
) -> None:
    rows = (
        [
            *names,
            "xy"[one.direction] if sways is IN_SPACE else None,
            one.top,
            one.bottom,
            one.q_top,
            one.q_bottom,
        ]
        for names, share in shares
        for one in share.line_loads
    )
    sheet.tabulate("loads.line_table", [*titles, *columns("direction")], rows)
