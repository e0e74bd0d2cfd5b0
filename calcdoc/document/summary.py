"""The verdicts of one position as plain data, small enough to keep for thousands."""

import math
from dataclasses import dataclass
from decimal import Decimal

from calcdoc.document.wording import wording
from calcdoc.errors import Problem
from calcdoc.formula import Calculation, Check
from calcdoc.formula.record import Gap, Waiver
from calcdoc.formula.substitution import compared_numbers
from calcdoc.formula.text import Text


@dataclass(frozen=True, slots=True)
class Verdict:
    id: str
    name: str
    case: str
    # In the report's language.
    label: str
    passed: bool
    # Infinite if the check fails before any comparison, for the `reason`.
    severity: float
    utilisation: Decimal | None
    effect: str
    limit: str
    reason: str
    pile: str = ""
    weight: float = 0.0


@dataclass(frozen=True, slots=True)
class Said:
    """A line of the scope, in English and in the report's language."""

    check: str
    english: str
    local: str
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True, slots=True)
class Summary:
    name: str
    verdicts: tuple[Verdict, ...] = ()
    # In English, and in the report's language.
    warnings: tuple[str, ...] = ()
    local_warnings: tuple[str, ...] = ()
    # Why the position was not calculated.
    problems: tuple[Problem, ...] = ()
    # Its part of the results, as JSON text, if that was asked for.
    results: str = ""
    not_checked: tuple[Said, ...] = ()
    waived: tuple[Said, ...] = ()
    separate: tuple[Said, ...] = ()
    notes: tuple[Said, ...] = ()
    # One line for each, in English.
    combinations: tuple[str, ...] = ()
    # The chosen foundation: labels and lines, in the report's language.
    chosen: tuple[tuple[str, str], ...] = ()

    @property
    def complete(self) -> bool:
        return not (self.problems or self.not_checked)

    @property
    def further_warnings(self) -> list[str]:
        """Those that the scope does not state already."""
        return [one for one in self.warnings if all(one != gap.english for gap in self.not_checked)]

    @property
    def passed(self) -> bool:
        return not self.problems and all(one.passed for one in self.verdicts)

    @property
    def governing(self) -> Verdict | None:
        return max(self.verdicts, key=lambda one: round(one.weight, 9), default=None)

    @property
    def severity(self) -> float:
        if self.problems:
            return math.nan
        return self.governing.severity if self.governing else 0.0


def _verdict(check: Check, language: str) -> Verdict:
    sides = ["-", "-"]
    if check.effect and check.limit:
        numbers = compared_numbers(check.effect, check.limit, check.passed)
        sides = [f"{number:f} {check.limit.unit.name}".strip() for number in numbers]
    return Verdict(
        check.id,
        check.name,
        str(check.case),
        wording(language).readable(check.label),
        check.passed,
        check.severity,
        check.utilisation.number if check.utilisation else None,
        sides[0],
        sides[1],
        wording("en").plain(check.reason) if check.reason else "",
        str(check.pile),
        check.weight,
    )


def gap_text(gap: Gap) -> Text:
    return Text("scope.gap", check=Text(f"chapter.{gap.check}"), why=gap.why)


def waiver_text(waiver: Waiver) -> Text:
    text = Text("scope.waiver", reason=" ".join(waiver.reason.split()))
    for gap in reversed(waiver.gaps):
        text = Text("scope.sentences", first=gap.why, second=text)
    key = "scope.occasion" if waiver.gaps else "scope.gap"
    return Text(key, check=Text(f"chapter.{waiver.check}"), why=text)


def summarised(calculation: Calculation, language: str, results: str = "") -> Summary:
    english, local, scope = wording("en").plain, wording(language).readable, calculation.scope
    return Summary(
        str(calculation.name),
        tuple(_verdict(check, language) for check in calculation.checks),
        tuple(map(english, calculation.warnings)),
        tuple(map(local, calculation.further_warnings())),
        results=results,
        not_checked=tuple(
            Said(one.check, english(one.why), local(gap_text(one)), one.problems)
            for one in scope.gaps
        ),
        waived=tuple(
            Said(one.check, str(one.reason), local(waiver_text(one))) for one in scope.waivers
        ),
        separate=tuple(Said("", english(one), local(one)) for one in scope.separate),
        chosen=tuple((local(one.label), local(one.parts)) for one in calculation.chosen),
        notes=tuple(Said("", english(one), local(one)) for one in scope.notes),
        combinations=tuple(
            f"{one.name} = {'; '.join(map(english, one.formulas))}  ({english(one.situation)})"
            for one in calculation.combinations
            if one.purposes or one.piles is None
        ),
    )
