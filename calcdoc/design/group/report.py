"""What a group's report has beside the chapters of its checks: the sharing out, and every pile's verdicts."""

from collections.abc import Iterable
from dataclasses import replace

from calcdoc.checks.axial.curve import Curves
from calcdoc.checks.group.cap.rigidity import state_rigidity
from calcdoc.checks.group.springs import derive_springs
from calcdoc.checks.group.statement import Statement, tabulate_forces, tabulate_shares
from calcdoc.checks.lateral.system import System
from calcdoc.design.group.run import GroupRun
from calcdoc.formula import (
    Cell,
    Check,
    Figure,
    Quantity,
    Sheet,
    Solved,
    Source,
    Text,
    columns,
    listed,
)
from calcdoc.formula.record import Block, OfCase, Table
from calcdoc.foundation.group.forces import Shared
from calcdoc.foundation.group.plan import plan_of
from calcdoc.foundation.loads.case import AtPile
from calcdoc.solvers.rigid_cap import ACROSS

_AS_WORKED = Solved(Source("as_worked"))
# With more kinds of pile, only those that govern a check get their chapters.
_MOST_KINDS = 3
# With more rows, only the cases that govern get a table of pile forces.
_MOST_ROWS = 120
# With more cases at piles, the results keep only those that are printed.
_MOST_KEPT = 60


def _at_piles(run: GroupRun) -> dict[str, AtPile]:
    return {
        case.name: case.at_pile for one in run.members for case in one.loads.cases if case.at_pile
    }


def _worst(checks: Iterable[tuple[object, Check]]) -> dict[object, Check]:
    """The first of equals."""
    found: dict[object, Check] = {}
    for key, check in checks:
        if key not in found or check.severity > found[key].severity:
            found[key] = check
    return found


def report_group(run: GroupRun) -> set[str]:
    """Leaves one verdict for each check and case, and returns the cases that the report names."""
    ledger, at_piles, places = run.whole.ledger, _at_piles(run), run.layout.places
    by_pile = _worst(
        ((one.name, at_piles[one.case].pile), one) for one in ledger.checks if one.case in at_piles
    )
    governing = list(_worst((one.name, one) for one in ledger.checks).values())
    if len(run.layout.kinds) > _MOST_KINDS:
        shown = {
            run.layout.kind_of[at_piles[one.case].pile] for one in governing if one.case in at_piles
        }
        for blocks in (
            held
            for kind in run.layout.kinds
            if kind not in shown
            for held in kind.ledger.own_chapters()
        ):
            blocks.clear()
        run.later.say("group.kinds_left_out")
    worked = {one.case for one in _printed(ledger.blocks())}
    _share_out(run, governing, worked)

    def of_whole(check: Check) -> Check:
        at = at_piles.get(check.case)
        return replace(check, case=at.case, pile=places[at.pile].name) if at else check

    ledger.checks[:] = _worst(
        ((one.name, one.case), one) for one in map(of_whole, ledger.checks)
    ).values()
    _tabulate_piles(ledger.chapter("piles"), run, by_pile.values())
    for member in run.members:
        for name, purposes in member.wishes.kept.items():
            run.whole.wishes.kept.setdefault(at_piles[name].case, []).extend(
                purposes * (name in worked)
            )
    named = {*worked, *(one.case for one in (*by_pile.values(), *governing))}
    return {at_piles[name].case if name in at_piles else name for name in named}


def _printed(blocks: Iterable[Block]) -> list[Quantity | Check]:
    found: list[Quantity | Check] = []
    for block in blocks:
        if isinstance(block, Check):
            found += [block, *filter(None, (block.effect, block.limit))]
        elif isinstance(block, Table):
            found += block.quantities()
        elif isinstance(block, Quantity | OfCase):
            found.append(block.quantity if isinstance(block, OfCase) else block)
    return found


def _derive_springs(run: GroupRun) -> tuple[dict[str, Curves], dict[str, System]]:
    supports, curves, systems = run.distribution.supports, dict[str, Curves](), dict[str, System]()
    sways = any(one.total[:, ACROSS].any() for one in run.by_case.values())
    for kind in run.layout.kinds:
        beam = supports.beams.get(kind.letter) if sways else None
        curve, system = derive_springs(
            run.member(kind), run.results.get(kind, {}), kind.letter in supports.from_curves, beam
        )
        curves |= {kind.letter: curve} if curve else {}
        systems |= {kind.letter: system} if system else {}
    return curves, systems


def _share_out(run: GroupRun, governing: list[Check], worked: set[str]) -> None:
    sheet, distribution, at_piles = run.sheet, run.distribution, _at_piles(run)
    curves, systems = _derive_springs(run)
    sheet.heading("group.system")
    sheet.say("group.text")
    springs = distribution.supports.state(sheet, run.layout, curves)
    if distribution.cracked:
        sheet.say("group.cracked_text")
    state_rigidity(sheet, run.whole, springs)
    names = {at_piles[name].case if name in at_piles else name for name in worked}
    statements = [
        Statement(sheet, run.layout, distribution.cap, one)
        for case, one in run.by_case.items()
        if case.name in names or not case.is_combination
    ]
    if statements:
        axial = next(
            (at_piles[one.case].case for one in governing if one.case in at_piles),
            statements[0].name,
        )
        swaying = max(statements, key=lambda one: round(abs(one.shared.total[:, ACROSS]).max(), 6))
        in_full = [
            one
            for one in statements
            if one.name == axial or (one is swaying and one.shared.total[:, ACROSS].any())
        ]
        _state_shielding(
            sheet.about("shielding"), run, [one for one in statements if one.name in names], systems
        )
        _state_cases(
            sheet,
            statements,
            in_full,
            names if len(statements) * len(run.layout) > _MOST_ROWS else None,
        )
    cases = [case for one in run.members for case in one.loads.cases if case.name in worked]
    if cases:
        sheet.heading("group.heads_heading")
        sheet.say("group.heads_text")
        tabulate_shares(sheet, "group.heads_table", cases)
    sheet.place(*run.later.blocks)


def _state_shielding(
    sheet: Sheet, run: GroupRun, statements: list[Statement], systems: dict[str, System]
) -> None:
    def ways(shared: Shared) -> set[tuple[int, int]]:
        return {
            (plane, int(way))
            for plane in (0, 1)
            for way in shared.ways[shared.total[:, ACROSS[plane]] != 0, plane]
        }

    planes = sorted({plane for one in run.by_case.values() for plane, _ in ways(one)})
    if (shielding := run.distribution.shielding) and planes:
        sheet.heading("shielding.heading")
        shielding.name_limits(sheet, planes)
        for plane, way in sorted({each for one in statements for each in ways(one.shared)}):
            shielding.tabulate(sheet, run.layout, plane, way, systems)


def _state_cases(
    sheet: Sheet, statements: list[Statement], in_full: list[Statement], names: set[str] | None
) -> None:
    others = [one for one in statements if one not in in_full]
    for one in in_full:
        one.in_full(with_matrix=one is in_full[0])
    if others:
        sheet.heading("group.other_cases")
        shown = [one for one in others if names is None or one.name in names]
        tabulate_shares(
            sheet,
            "group.cap_loads_table",
            [one.shared.case for one in shown if one.shared.case.is_combination],
        )
        sheet.tabulate(
            "group.movements_table", columns("case"), ([one.name, *one.movement] for one in others)
        )
        tabulate_forces(sheet, shown)
        sheet.tabulate(
            "group.residuals_table",
            columns("case"),
            ([one.name, *one.residuals()] for one in others),
        )


def _tabulate_piles(sheet: Sheet, run: GroupRun, checks: Iterable[Check]) -> None:
    at_piles, by_name, highest = _at_piles(run), dict[str, list[Check]](), dict[int, float]()
    for check in checks:
        by_name.setdefault(check.name, []).append(check)
        pile = at_piles[check.case].pile
        highest[pile] = max(highest.get(pile, 0.0), check.severity)
    cap = run.whole.group.cap if run.whole.group else None
    sheet.place(Figure(Text("piles.figure"), plan_of(run.layout, cap, highest)))
    if by_name:
        sheet.say("piles.text")
    for name, own_checks in by_name.items():
        # Piles with the same numbers share a row.
        alike: dict[object, tuple[list[str], list[Cell]]] = {}
        for check in sorted(own_checks, key=lambda one: at_piles[one.case].pile):
            at = at_piles[check.case]
            place = run.layout.places[at.pile]
            own, cells = place.on(sheet.aside().for_member(name, marks=False)), []
            for key, one in (("E", check.effect), ("R", check.limit), ("mu", check.utilisation)):
                cells.append(one and own.restate(key, one, _AS_WORKED))
            numbers = (at.case, check.passed, *(one and one.number for one in cells))
            alike.setdefault(numbers, ([], [at.case, *cells, check]))[0].append(place.name)
        rows = ([listed(*names), *row] for names, row in alike.values())
        titles = columns("pile", "case", "effect", "limit", None, "verdict")
        sheet.tabulate(Text("piles.table", check=own_checks[0].label), titles, rows)


def drop_unprinted(run: GroupRun) -> None:
    at_piles, ledger = _at_piles(run), run.whole.ledger
    if len(at_piles) <= _MOST_KEPT:
        return
    roots = [
        *_printed(ledger.blocks()),
        *(one for id, one in ledger.values.items() if one.id != id and "@" not in id),
    ]
    kept = {one.case for one in roots} | {one.place for one in ledger.checks}
    kept |= {one.case for root in roots if isinstance(root, Quantity) for one in root.inputs()}
    for id in [
        id for id, one in ledger.values.items() if one.case in at_piles and one.case not in kept
    ]:
        del ledger.values[id]
