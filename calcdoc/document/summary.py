"""The verdicts of one position as plain data, small enough to keep for thousands."""

import math
from dataclasses import dataclass
from decimal import Decimal

from calcdoc.document.wording import wording
from calcdoc.errors import Problem
from calcdoc.formula import Calculation, Check
from calcdoc.formula.substitution import compared_numbers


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

    @property
    def passed(self) -> bool:
        return not self.problems and all(one.passed for one in self.verdicts)

    @property
    def governing(self) -> Verdict | None:
        return max(self.verdicts, key=lambda one: round(one.severity, 9), default=None)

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
        wording(language).plain(check.label),
        check.passed,
        check.severity,
        check.utilisation.number if check.utilisation else None,
        sides[0],
        sides[1],
        wording("en").plain(check.reason) if check.reason else "",
    )


def summarised(calculation: Calculation, language: str, results: str = "") -> Summary:
    english, local = (
        tuple(map(wording(one).plain, calculation.warnings)) for one in ("en", language)
    )
    verdicts = tuple(_verdict(check, language) for check in calculation.checks)
    return Summary(str(calculation.name), verdicts, english, local, results=results)
