"""One run of the checks, for one length of pile."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.declaration import AnyCheck
from calcdoc.design.catalogue import ORDER
from calcdoc.design.envelopes import report_combinations
from calcdoc.design.group.report import drop_unprinted, report_group
from calcdoc.design.group.run import CracksError, GroupRun
from calcdoc.design.own.chapters import OwnCalculations
from calcdoc.design.scope import CannotRunError, LeftOut, planned, scope_of, why_not_run
from calcdoc.design.sequence import run_each
from calcdoc.errors import (
    OutOfRangeError,
    Problem,
)
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.sheet import TrialFailedError
from calcdoc.formula.text import Text
from calcdoc.foundation.figures import add_features
from calcdoc.foundation.loads.ranking import Selection, Wishes
from calcdoc.foundation.whole import Foundation, read_foundation
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject


@frozen
class Run:
    ledger: Ledger
    # None for a trial that has ended at a failure.
    foundation: Foundation | None = None
    group: GroupRun | None = None


def run_checks(
    project: PileProject,
    toe: float | None,
    selection: Selection,
    checks: Sequence[AnyCheck] = ORDER,
    purpose: Literal["report", "length", "combinations"] = "report",
) -> Run:
    """A check that calcdoc chose and that cannot run is left out, and the run starts anew."""
    left_out: dict[AnyCheck, tuple[Problem, ...]] = {}
    while True:
        ledger = Ledger(purpose != "report", goes_on=purpose == "combinations")
        try:
            return _write(ledger, project, toe, selection, checks, left_out)
        except TrialFailedError:
            return Run(ledger)
        except CracksError:
            continue
        except CannotRunError as error:
            # Without the resistance, every length would pass.
            if toe is not None and error.check is AXIAL:
                raise OutOfRangeError(error.problems) from None
            left_out[error.check] = error.problems


def _write(
    ledger: Ledger,
    project: PileProject,
    toe: float | None,
    selection: Selection,
    checks: Sequence[AnyCheck],
    left_out: LeftOut,
) -> Run:
    own = OwnCalculations(project, ledger)
    foundation = read_foundation(project, ledger, toe, own.load, selection.patterns)
    foundation = replace(foundation, wishes=Wishes(selection, ledger.goes_on))
    if project.actions:
        # The chapter stands before the checks, but is written once they tell what governs.
        ledger.chapter("combinations")
    group = GroupRun(foundation, checks, left_out) if foundation.group else None
    foundation = group.whole if group else planned(foundation, left_out)
    if not group:
        run_each(foundation, checks, {})
    for check, problems in () if project.checks.auto else left_out.items():
        # It was implied by a check whose verdict would otherwise stand alone.
        sheet = ledger.chapter(check.key)
        sheet.conclude(
            sheet.failure(
                check.key,
                why_not_run(check, [foundation, *(group.members if group else ())], problems),
            )
        )
    is_whole = {one for one in ORDER if one.verifies} <= set(checks) and not ledger.goes_on
    used = (
        report_group(group)
        if group and is_whole and (project.calculations or not ledger.is_trial)
        else None
    )
    if project.actions and not ledger.is_trial:
        report_combinations(ledger.chapter("combinations"), foundation, selection, used)
    if is_whole:
        own.write()
    if not ledger.is_trial:
        add_features(ledger.chapter("input"))
        ledger.scope = scope_of(foundation, left_out, group.members if group else [foundation])
        if group:
            drop_unprinted(group)
        for key in foundation.safety.unused_overrides():
            ledger.warnings[Text("warning.unused_factor", key=key)] = None
    return Run(ledger, foundation, group)
