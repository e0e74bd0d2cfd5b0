"""Runs the checks that a project asks for."""

from functools import partial

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.declaration import AnyCheck, Results
from calcdoc.design.catalogue import CHECKS, in_order
from calcdoc.design.length import shortest_pile
from calcdoc.design.own.chapters import OwnCalculations
from calcdoc.errors import CalculationError, InputError, raise_together
from calcdoc.formula import Calculation, Given, Ledger, Text
from calcdoc.foundation.whole import Foundation, read_foundation
from calcdoc.project.model import PileProject, Project

_ORDER = in_order(CHECKS)


def calculate(project: Project, name: str | None = None) -> Calculation:
    if not isinstance(project, PileProject):
        ledger = Ledger()
        OwnCalculations(project, ledger).write()
    elif isinstance(project.pile.toe, Given):
        ledger = _run(project, _ORDER, None)
    else:
        deciding = [check for check in _ORDER if check.verifies]
        ledger = shortest_pile(
            project, partial(_run, project, deciding), partial(_run, project, _ORDER)
        )
    uncited = project.document.sources.keys() - project.cited()
    ledger.warnings.update((Text("warning.uncited", key=key), None) for key in sorted(uncited))
    return ledger.close(name or project.document.position or "P1")


def _run(
    project: PileProject, checks: list[AnyCheck], toe: float | None, axial_only: bool = False
) -> Ledger:
    ledger, asked = Ledger(), project.checks.asked()
    own = OwnCalculations(project, ledger)
    foundation = read_foundation(project, ledger, toe, own.load)
    _run_checks(
        foundation, [one for one in ([AXIAL] if axial_only else checks) if one.key in asked]
    )
    if not axial_only:
        own.write()
    gaps = [one.required(foundation) for one in _ORDER if one.key not in asked]
    gaps += [Text("warning.unused_factor", key=key) for key in foundation.safety.unused_overrides()]
    ledger.warnings.update(dict.fromkeys(filter(None, gaps)))
    return ledger


def _run_checks(foundation: Foundation, checks: list[AnyCheck]) -> None:
    """Each check reports its problems, unless one that it builds on has had some."""
    wanted, errors = foundation.project.checks, []
    found: dict[AnyCheck, object] = {}
    for check in checks:
        if any(one in checks and one not in found for one in check.earlier):
            continue
        sheet, options = foundation.ledger.chapter(check.key), getattr(wanted, check.key)
        try:
            found[check] = check.run(sheet, foundation, options, Results(check, found))
        except InputError as error:
            errors.append(error)
        except CalculationError as error:
            lines = sorted({where.line for where in error.inputs})
            hint = f"; see the inputs in line {', '.join(map(str, lines))}" if lines else ""
            errors.append(InputError.at(wanted.at(check.key), f"{error}{hint}"))
    raise_together(errors)
