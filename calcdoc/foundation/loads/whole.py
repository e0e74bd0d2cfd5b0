"""All loads of a foundation: its load cases, its actions and some of their combinations."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.formula import Quantity, Sheet, Text
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.quantity import Given
from calcdoc.formula.record import Paragraph
from calcdoc.foundation.loads.actions import Action, read_actions, tabulate_actions
from calcdoc.foundation.loads.case import IN_ONE_PLANE, IN_SPACE, UNITS, LoadCase, Share, Sway
from calcdoc.foundation.loads.combinations import Pattern, Rule, rules_of
from calcdoc.foundation.loads.reading import (
    LoadFormula,
    LoadReader,
    read_cases,
    sways_of,
    tabulate_cases,
)
from calcdoc.foundation.loads.transfer import Transfer
from calcdoc.foundation.pile import Pile
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject


@frozen
class AllLoads:
    """At the pile head, and in the pile's axes."""

    sways: tuple[Sway, ...] = IN_ONE_PLANE
    cases: tuple[LoadCase, ...] = ()
    actions: tuple[Action, ...] = ()
    rules: tuple[Rule, ...] = ()
    # The first case as it is given, for the figure.
    shown: LoadCase | None = None
    # As they are given.
    entered: tuple[Share, ...] = ()
    # At the piles of a group under actions: the unit loads by which estimates know the head forces.
    units: tuple[Share, ...] = ()

    @property
    def basis(self) -> list[Share]:
        """What estimates combine. Empty without actions."""
        return [*self.units, *(one.share for one in self.actions)]

    @property
    def shares(self) -> list[Share]:
        """All that can act, in whichever combination."""
        return [
            *(one for case in self.cases for one in case.shares),
            *(one.share for one in self.actions),
        ]


def read_loads(
    sheet: Sheet,
    project: PileProject,
    lever: Quantity | None,
    raked: Pile | None,
    formula: LoadFormula | None,
    patterns: Mapping[str, Pattern],
) -> AllLoads:
    sways = sways_of(sheet, project)
    reader, transfer = LoadReader(sways, formula), Transfer(sways, lever, raked)
    _state_conventions(sheet, project, sways)
    given, entered = read_cases(sheet, project, reader), read_actions(sheet, project, reader)

    def at_head(case: LoadCase, is_along_pile: bool) -> LoadCase:
        own = sheet.for_case(case.name).aside()
        shares = tuple(transfer.of(own, one, one.role, is_along_pile) for one in case.shares)
        return transfer.with_cap(own, replace(case, shares=shares))

    cases = [at_head(case, entry.along_pile) for entry, case in given]
    actions = [
        replace(one, share=transfer.of(one.sheet, one.share, "k", one.entry.along_pile))
        for one in entered
    ]
    if transfer.rake:
        sheet.say("loads.raked")
    tabulate_cases(sheet, transfer.caption, cases, transfer.changes)
    tabulate_actions(sheet, transfer.caption, actions, transfer.changes)
    rules, shown = rules_of(actions), given[0][1] if given else None
    for name, (number, row) in patterns.items():
        own = sheet.for_case(name).aside()
        cases.append(transfer.with_cap(own, rules[number].case(own, name, row)))

    if patterns and not shown:
        as_entered = rules_of(entered)
        each = (
            as_entered[number].case(Ledger().chapter("loads"), name, row)
            for name, (number, row) in patterns.items()
        )
        shown = max(
            each,
            key=lambda case: sum(bool(case.total(key)) for key in UNITS) + len(case.line_loads),
        )
    shares = [*(one for _, case in given for one in case.shares), *(one.share for one in entered)]
    if (cap := project.cap) and not cap.loads_at and any(one.has("H") for one in shares):
        sheet.warn("loads.below_cap")
    return AllLoads(sways, tuple(cases), tuple(actions), tuple(rules), shown, tuple(shares))


def _state_conventions(sheet: Sheet, project: PileProject, sways: tuple[Sway, ...]) -> None:
    cap, cases = project.cap, project.loads
    on_top, at_head = (
        ("loads.at_column", "loads.at_heads")
        if project.group
        else ("loads.at_top", "loads.at_head")
    )
    keys = [
        on_top if cap and cap.loads_at == "top" else at_head,
        "loads.in_space" if sways is IN_SPACE else "loads.in_one_plane",
        *["loads.favourable"] * any(one.variable for one in cases),
        *["loads.combined_already"] * any(one.design or one.service for one in cases),
    ]
    text = Text(keys[0])
    for key in keys[1:]:
        text = Text("scope.sentences", first=text, second=Text(key))
    sheet.place(Paragraph(text))
    if (table := project.reactions) and any(one.where.file != table.where.file for one in cases):
        signs, z = Text(f"reactions.{table.signs}"), Text(f"reactions.{table.z}")
        sheet.say("reactions.text", file=table.file, signs=signs, z=z)
        forces = [one.V.value for one in project.load_parts() if isinstance(one.V, Given)]
        if min(forces, default=0) < 0 and max(forces) <= 0:
            sheet.warn("reactions.only_tension")
