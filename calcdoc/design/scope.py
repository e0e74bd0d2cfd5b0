"""Which checks a foundation gets, and what is left out."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias, cast

from calcdoc.checks.axial.methods import method_of
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.declaration import AnyCheck
from calcdoc.checks.lateral.check import LATERAL
from calcdoc.checks.lateral_pressure.check import LATERAL_PRESSURE
from calcdoc.checks.members.tendon import TendonCheck
from calcdoc.checks.slope.check import SLOPE
from calcdoc.design.catalogue import ORDER
from calcdoc.errors import InputError, Problem
from calcdoc.files.folder import Folder
from calcdoc.files.tree import entries
from calcdoc.formula.record import Gap, Scope, Waiver
from calcdoc.formula.text import Source, Text
from calcdoc.foundation.loads.case import PERMANENT
from calcdoc.foundation.member import member_of
from calcdoc.foundation.whole import Foundation
from calcdoc.project.checks import Options
from calcdoc.project.fields import Reading
from calcdoc.project.model import PileProject
from calcdoc.project.reading import validated

# The checks that could not run, with what kept them from it.
LeftOut: TypeAlias = Mapping[AnyCheck, tuple[Problem, ...]]


def planned(foundation: Foundation, left_out: LeftOut) -> Foundation:
    """With the checks that run without being named, and without those that cannot run."""
    for check in (one for one in ORDER if one.options.is_for_groups == bool(foundation.group)):
        project = foundation.project
        options = getattr(project.checks, check.key)
        if check in left_out:
            options = None
        elif options is None and check.key not in project.waived:
            is_due = (
                check.required(foundation) if project.checks.auto else check.implied(foundation)
            )
            options = _unset(check, project) if is_due else None
        if options is not getattr(project.checks, check.key):
            checks = project.checks.model_copy(update={check.key: options})
            foundation = replace(foundation, project=project.model_copy(update={"checks": checks}))
    return foundation


class CannotRunError(Exception):
    def __init__(self, check: AnyCheck, problems: Iterable[Problem]) -> None:
        self.check, self.problems = check, tuple(problems)


def _unset(check: AnyCheck, project: PileProject) -> Options:
    try:
        keys = entries(project.checks.where.child(check.key))
        return cast(Options, validated(check.options, keys, Reading(Folder(""), None)))
    except InputError as error:
        raise CannotRunError(check, error.problems) from None


def _reason(check: AnyCheck, foundations: Sequence[Foundation]) -> Text | None:
    fitting = (one for one in foundations if check.options.is_for_groups == bool(one.group))
    return next(filter(None, map(check.required, fitting)), None)


def why_not_run(
    check: AnyCheck, foundations: Sequence[Foundation], problems: tuple[Problem, ...]
) -> Text:
    reason = _reason(check, foundations) or Text("scope.asked")
    own = foundations[0].project.checks.at(check.key).key
    if keys := tuple(dict.fromkeys(one.where.key for one in problems if one.where.key != own)):
        return Text("scope.lacks", reason=reason, keys=keys)
    return Text("scope.refused", reason=reason, message=problems[0].message)


def scope_of(foundation: Foundation, left_out: LeftOut, piles: Sequence[Foundation]) -> Scope:
    """`piles` are the kinds of pile in a group, or else the foundation itself."""
    project, gaps, every = foundation.project, [], [foundation, *piles]
    for check in ORDER:
        lacking = [one for one in every if not getattr(one.project.checks, check.key)]
        if check in left_out and (
            first := next((one for one in check.needs if one in left_out), None)
        ):
            gaps.append(Gap(check.key, Text("scope.follows", check=Text(f"chapter.{first.key}"))))
        elif problems := left_out.get(check):
            gaps.append(Gap(check.key, why_not_run(check, every, problems), problems))
        elif reason := _reason(check, lacking):
            gaps.append(Gap(check.key, reason))
        gaps += [one for one in foundation.ledger.gaps if one.check == check.key]
    waivers = (
        Waiver(key, " ".join(reason.split()), tuple(one for one in gaps if one.check == key))
        for key, reason in project.waived.items()
    )
    missing = tuple(one for one in gaps if one.check not in project.waived)
    separate, notes = (
        tuple(dict.fromkeys(text for one in piles for text in of(one)))
        for of in (_separate_proofs, _notes)
    )
    return Scope(missing, tuple(waivers), separate, notes)


def _separate_proofs(foundation: Foundation) -> tuple[Text, ...]:
    pile, asked, member = (
        foundation.pile.entry,
        foundation.project.checks.asked(),
        member_of(foundation),
    )
    is_micro, pulls = pile.type == "micro", foundation.can_be_pulled
    variable = [one for one in foundation.loads.shares if one.role not in (*PERMANENT, "A")]
    varies = any(one.has("HMT") for one in variable)
    reverses = pulls and any("V" in one.loads for one in variable)
    axial, bar = (foundation.project.checks.of(Axial), foundation.project.checks.of(TendonCheck))
    applies = {
        "load_tests": is_micro and (pulls or not (axial and axial.tests)),
        "slope": foundation.ground.slope or asked.keys() & {SLOPE.key, LATERAL_PRESSURE.key},
        "fatigue": varies or reverses,
        "cyclic": varies or reverses,
        "driving": pile.type in ("driven", "ductile"),
        "tested": axial and axial.tests,
        "enlarged_base": pile.base,
        "displacement": SLOPE.key in asked and LATERAL.key not in asked,
        "timber": member is None,
        "corrosion": member in ("steel", "ductile", "tendon") and not pile.corrosion,
        "connection": not (bar and bar.head),
        "splitting": bar and bar.head,
        "group": not foundation.member,
        "cap_detailing": foundation.member,
    }
    return tuple(Text(f"separate.{key}") for key, holds in applies.items() if holds)


def _notes(foundation: Foundation) -> tuple[Text, ...]:
    axial = foundation.project.checks.of(Axial)
    method = method_of(foundation, axial) if axial else None
    works = [
        foundation.safety.format.withdrawn,
        method.name if method and method.is_withdrawn else None,
    ]
    return tuple(
        Text("scope.withdrawn", code=Source(one)) for one in dict.fromkeys(filter(None, works))
    )
