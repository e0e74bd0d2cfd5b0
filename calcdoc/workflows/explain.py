"""What a value or a check rests on, and the inputs to which it is most sensitive."""

from collections.abc import Iterator, Sequence
from functools import partial

from calcdoc.document.wording import wording
from calcdoc.errors import CalcdocError, FormulaError, InputError, Location
from calcdoc.files.grids import unambiguous
from calcdoc.files.merging import change_along, change_at
from calcdoc.files.numerals import split_number
from calcdoc.files.tree import Entries, Items, Scalar, Tree
from calcdoc.formula import Calculation, Check, Derived, Entered, Quantity, Solved, unit
from calcdoc.formula.record import Combined
from calcdoc.frozen import frozen
from calcdoc.output.results import origin_text
from calcdoc.project.site import Site
from calcdoc.suggest import advice
from calcdoc.workflows.runs import Runner, part_of

_NUDGE = 0.01
_MOST_SENSITIVE, _DEEPEST_INDENT = 8, 30


@frozen
class _Input:
    written: Scalar
    # The keys that lead to it.
    path: tuple[str, ...]


@frozen
class _Response:
    to: Scalar
    # By id: the relative change of a value over that of the input, on the side where it is larger.
    ratios: dict[str, float]


def _subject(site: Site, calculation: Calculation, id: str) -> Check | Quantity:
    """Without its load case, an id means the governing check, or a value that has only one case."""
    checks = [one for one in calculation.checks if id in (one.id, one.name)]
    if checks:
        return max(checks, key=lambda one: one.severity)
    ids = (
        [id]
        if id in calculation.values
        else [one for one in calculation.values if one.partition("@")[0] == id]
    )
    if len(ids) == 1:
        return calculation.values[ids[0]]
    known = ids or [*(one.id for one in calculation.checks), *calculation.values]
    raise InputError.at(
        Location(site.folder.project), f"there is no single result '{id}'; {advice(id, known)}"
    )


def _inputs(tree: Tree, path: tuple[str, ...], used: set[Location]) -> Iterator[_Input]:
    if isinstance(tree, Scalar):
        yield from [_Input(tree, path)] if tree.where in used else []
        return
    for key, part in enumerate(tree, 1) if isinstance(tree, Items) else tree.items():
        yield from _inputs(part, (*path, str(key)), used)


def _response(
    name: str,
    fixed: list[Entries],
    like: Sequence[Combined],
    base: dict[str, float],
    site: Site,
    one: _Input,
) -> _Response:
    ratios: dict[str, float] = {}
    try:
        number, unit_text = split_number(one.written, site.reading.mark)
        unit(unit_text)
    except (ValueError, FormulaError):
        return _Response(one.written, ratios)
    for nudge in (_NUDGE, -_NUDGE) if number else ():
        nudged = Scalar(f"{unambiguous(number * (1 + nudge))} {unit_text}", one.written.where)
        change = change_along(one.path, nudged)
        try:
            values = part_of(site, name, *fixed, change, like=like).calculation.values
        except CalcdocError:
            continue
        for id, before in base.items():
            ratio = (values[id].value - before) / (before or 1) / nudge if id in values else 0.0
            if abs(ratio) > max(abs(ratios.get(id, 0.0)), 1e-5):
                ratios[id] = ratio
    return _Response(one.written, ratios)


def _tree(root: Quantity, responses: list[_Response]) -> Iterator[str]:
    english, seen = wording("en"), set[Quantity]()
    pending = [(root, 0)]
    while pending:
        quantity, depth = pending.pop()
        indent, origin = "  " * min(depth, _DEEPEST_INDENT), quantity.origin
        line = f"{indent}{quantity.id} = {english.measure(quantity)}".replace("\u202f", "")
        if quantity in seen and isinstance(origin, Derived | Solved):
            yield f"{line}  (see above)"
            continue
        seen.add(quantity)
        meaning = ", ".join(
            english.plain(text) for text in (quantity.label, quantity.context) if text
        )
        yield f"{line}  {meaning}  [{origin.where if isinstance(origin, Entered) else origin_text(origin)}]"
        if isinstance(origin, Derived):
            yield f"{indent}  = {origin.formula.expression}"
            pending += [(one, depth + 1) for one in reversed(quantity.inputs())]
        elif isinstance(origin, Solved):
            yield from (
                f"{indent}  responds to {one.to}  [{one.to.where}]"
                for one in responses
                if quantity.id in one.ratios
            )


def explanation(site: Site, position: str | None, id: str, runner: Runner) -> Iterator[str]:
    name = site.chosen(position)
    calculation, english = part_of(site, name).calculation, wording("en")
    subject = _subject(site, calculation, id)
    root = subject if isinstance(subject, Quantity) else subject.utilisation
    if isinstance(subject, Check):
        yield f"{subject.id}: {english.plain(subject.label)} {'holds' if subject.passed else 'FAILS'}"
        yield from [english.plain(subject.reason)] if subject.reason else []
    if root is None:
        return
    site = site.with_chapters_in_place(name)
    used = {
        one.origin.where for one in calculation.values.values() if isinstance(one.origin, Entered)
    }
    toe = calculation.values.get("pile.toe")
    # A length that was searched for stays as it was found.
    is_searched = toe is not None and isinstance(toe.origin, Solved)
    fixed = (
        [change_at("pile.toe", Scalar(f"{unambiguous(toe.value)} m", Location("")))]
        if toe and is_searched
        else []
    )
    base = {
        one.id: one.value
        for one in root.ancestors()
        if one is root or isinstance(one.origin, Solved)
    }
    responses = runner.each(
        site,
        partial(_response, name, fixed, calculation.combinations, base),
        list(_inputs(site.tree_of(name), (), used)),
    )
    yield from _tree(root, responses)
    ranked = sorted(
        (one for one in responses if root.id in one.ratios),
        key=lambda one: -round(abs(one.ratios[root.id]), 6),
    )
    if ranked and root.value:
        yield f"\nMost sensitive to: the change of {root.id} when one input rises by 1 %"
        yield from (
            f"{one.ratios[root.id]:+8.2f} %  {one.to}  [{one.to.where}]"
            for one in ranked[:_MOST_SENSITIVE]
        )
