"""The chapter on the combinations: those that govern written out, and the envelopes of the loads."""

from collections.abc import Collection, Sequence
from decimal import Decimal

import numpy as np

from calcdoc.formula import Cell, Check, Sheet, Source, Text, columns, listed
from calcdoc.formula.quantity import Solved
from calcdoc.formula.record import Combined
from calcdoc.foundation.loads.case import UNITS, keys_of, symbol_of
from calcdoc.foundation.loads.combinations import Rule
from calcdoc.foundation.loads.ranking import Selection
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.whole import Foundation

_COMBINED = Solved(Source("combination"))


def formula_of(rule: Rule, row: Sequence[int], factors: Factors) -> Text:
    """Such as 1.35·G + 1.50·W + 1.05·Q."""
    text = None
    for one in rule.acting(row):
        gamma = factors.action(rule.factor_name(one.role))
        value = one.value * (gamma.value if gamma else 1.0)
        digits = next(n for n in (2, 3, 4) if n == 4 or abs(round(value, n) - value) < 1e-9)
        part = Text(
            "combinations.term",
            factor=Decimal(f"{abs(value):.{digits}f}"),
            name=one.action.entry.name,
        )
        sign = "plus" if value > 0 else "minus"
        text = (
            Text(f"combinations.{sign}", sum=text, term=part)
            if text
            else Text(f"combinations.first_{sign}", term=part)
        )
    return text or Text("combinations.empty")


def _sets(foundation: Foundation, rule: Rule) -> list[Factors]:
    sets = foundation.safety.factors_in(rule.situation)
    if rule.use != "ultimate":
        return sets[:1]
    return list({one.for_members().index: one.for_members() for one in sets}.values())


def report_combinations(
    sheet: Sheet, foundation: Foundation, selection: Selection, used: Collection[str] | None
) -> None:
    """Also drops the verdicts of the combinations that do not govern. A group names those that it has `used`."""
    patterns = selection.patterns
    ledger, rules = sheet.ledger, foundation.loads.rules
    governing: dict[str, Check] = {}
    for check in (one for one in ledger.checks if one.case in patterns):
        governing[check.name] = max(
            governing.get(check.name, check), check, key=lambda one: one.severity
        )
    ledger.checks[:] = [
        one for one in ledger.checks if one.case not in patterns or governing[one.name] is one
    ]
    rows: list[list[Cell]] = []
    for name, pattern in patterns.items():
        rule, checks = (
            rules[pattern.rule],
            [one.label for one in governing.values() if one.case == name],
        )
        purposes = tuple(dict.fromkeys(checks or foundation.wishes.kept.get(name, [])))
        formulas = [
            (one.title if rule.use == "ultimate" else None, formula_of(rule, pattern.row, one))
            for one in _sets(foundation, rule)
        ]
        lines = tuple(
            Text("combinations.of_set", set=title, formula=text) if title else text
            for title, text in formulas
        )
        ledger.combinations += (
            Combined(name, rule.title, lines, purposes, pattern, selection.piles.get(name)),
        )
        if used is not None and name not in used:
            continue
        other = Text("combinations.of_a_pile") if selection.piles.get(name) else None
        rows += (
            [name, rule.title, line, listed(*purposes) if purposes else other] for line in lines
        )
    sheet.say("combinations.text")
    if any(rules[one.rule].situation.is_accidental for one in patterns.values()):
        sheet.say("combinations.accidental_text")
    sheet.tabulate(
        "combinations.table", columns("name", "situation", "combination", "governs"), rows
    )
    for use in ("ultimate", "characteristic"):
        if use == "characteristic" or not foundation.safety.format.is_global:
            _tabulate_envelope(sheet, foundation, use)


def _tabulate_envelope(sheet: Sheet, foundation: Foundation, use: str) -> None:
    actions = foundation.loads.actions
    keys = [
        key
        for key in keys_of(foundation.loads.sways)
        if any(one.share.value(key) for one in actions)
    ]
    loads, found = np.array([[one.share.value(key) for key in keys] for one in actions]), []
    for rule in (one for one in foundation.loads.rules if one.use == use and keys):
        for factors in _sets(foundation, rule):
            vectors = rule.weights(factors) @ loads
            signed = np.moveaxis(vectors[..., None] * (1, -1), (2, 3), (0, 1))
            for row in rule.choices.largest(signed.reshape(-1, *vectors.shape[:2])):
                found.append(
                    (vectors[row[0], row[1:]].sum(axis=0).round(9), rule, row.tolist(), factors)
                )
    rows: list[list[Cell]] = []
    for n, key in enumerate(keys):
        for word, sign in (("max", 1), ("min", -1)):
            values, rule, row, factors = found[int(np.argmax([sign * one[0][n] for one in found]))]
            level = "d" if use == "ultimate" else "k"
            own = sheet.aside().for_member(f"{word}_{key}", marks=False)
            cells = [
                own.state(
                    f"{symbol_of(one)}_{level}", value, UNITS[one], _COMBINED, label=f"loads.{one}"
                )
                for one, value in zip(keys, values, strict=True)
            ]
            rows.append(
                [
                    Text(f"combinations.{word}", what=Text(f"combinations.of_{key}")),
                    *cells,
                    formula_of(rule, row, factors),
                ]
            )
    sheet.tabulate(
        f"combinations.envelope_{use}",
        [Text("column.extreme"), *[None] * len(keys), Text("column.combination")],
        rows,
    )
