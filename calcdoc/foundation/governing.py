"""Runs a check for every load case: the governing one is printed in full, all in a table."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from calcdoc.errors import for_each
from calcdoc.formula import Cell, Check, Quantity, Sheet, Text, columns
from calcdoc.formula.quantity import Tabulated
from calcdoc.formula.text import DEFINITION
from calcdoc.frozen import frozen


class Variant(Protocol):
    """One of several ways to verify a load case, such as a combination of factors."""

    @property
    def index(self) -> str: ...

    @property
    def title(self) -> Text | None: ...


class Named(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def is_combination(self) -> bool: ...


@frozen
class Only:
    """The variant of a check that has no others."""

    index: str = ""
    title: Text | None = None


Case = TypeVar("Case", bound=Named)
Way = TypeVar("Way", bound=Variant)


@frozen
class _Run:
    sheet: Sheet
    title: Text | None
    check: Check
    made: dict[str, Quantity]


def only(case: Named) -> list[Only]:
    return [Only()]


def verify_cases(
    sheet: Sheet,
    cases: Sequence[Case],
    variants: Callable[[Case], Sequence[Way]],
    work: Callable[[Sheet, Case, Way], Check],
    marks: bool = True,
) -> list[Check]:
    """The worst variant of a case counts, and its results also get the case's plain ids.

    Of the combinations of actions, only the worst is tabulated. With `marks` false, only the
    descriptions name the variant, and the symbols stay plain.
    """

    def run_case(case: Case) -> list[_Run]:
        ways = variants(case)
        runs = []
        for way in ways:
            own = sheet.for_case(case.name).aside()
            own = own.for_member(way.index, way.title, marks) if len(ways) > 1 else own
            before = len(sheet.ledger.values)
            check = work(own, case, way)
            runs.append(_Run(own, way.title, check, sheet.ledger.since(before)))
        worst = max(runs, key=lambda run: run.check.severity)
        sheet.conclude(worst.check)
        # A variant that fails outright has no results to name.
        named = max(runs, key=lambda run: (bool(run.made), run.check.severity))
        if named.sheet.index:
            ending = f"_{named.sheet.index}@{case.name}"
            for id, quantity in named.made.items():
                plain = f"{id.removesuffix(ending)}@{case.name}"
                if id.endswith(ending) and plain not in sheet.ledger.values:
                    sheet.ledger.enter(plain, quantity)
        return runs

    by_case = list(zip(cases, for_each(cases, run_case), strict=True))
    combined = [runs for case, runs in by_case if case.is_combination]
    worst = max(combined, key=lambda runs: max(run.check.severity for run in runs), default=[])
    runs = [run for case, of_case in by_case if not case.is_combination for run in of_case] + worst
    if not runs:
        return []
    governing = max(runs, key=lambda run: run.check.severity)
    if len(runs) > 1 or combined:
        which = Text("check.case_variant", case=governing.check.case, variant=governing.title)
        is_alone = len(runs) == len(worst)
        sheet.say(
            "check.governing_pile"
            if "/" in governing.check.case and is_alone
            else "check.governing_combination"
            if is_alone
            else "check.governing"
            if cases[1:]
            else "check.governing_variant",
            case=which if governing.sheet.index else governing.check.case,
        )
    sheet.place(*governing.sheet.blocks)
    if len(runs) > 1:
        _tabulate(sheet, runs)
    return [run.check for run in runs]


def _tabulate(sheet: Sheet, runs: list[_Run]) -> None:
    def row(run: _Run) -> list[Cell]:
        check, variant = run.check, run.title if run.sheet.index else None
        return [check.case, variant, check.effect, check.limit, check.utilisation, check]

    titles = columns("case", "variant", None, None, None, "verdict")
    key = "check.table" if len({run.check.case for run in runs}) > 1 else "check.table_of_one"
    sheet.tabulate(Text(key, check=runs[0].check.label), titles, map(row, runs))


def full_use(sheet: Sheet) -> Quantity:
    """The limit of an interaction."""
    return sheet.aside().state("mu_allow", 1, "", Tabulated(DEFINITION), label="check.mu_allow")
