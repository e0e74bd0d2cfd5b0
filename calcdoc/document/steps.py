"""A value as a line of the report, with the targets by which lines refer to each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from calcdoc.document.outline import Alarm, Equation, Inline, Link, Math, Run, Step, Verdict
from calcdoc.document.verdicts import title_of
from calcdoc.document.wording import Wording
from calcdoc.errors import Location
from calcdoc.formula import Assumed, Check, Derived, Entered, Quantity, Solved, Text
from calcdoc.formula.latex import (
    conditions_latex,
    measure_latex,
    substituted_latex,
    symbolic_latex,
    unit_tag,
)
from calcdoc.formula.quantity import Origin
from calcdoc.formula.substitution import compared_numbers, substitute
from calcdoc.formula.symbols import symbol_latex


class Steps:
    def __init__(self, wording: Wording, project_file: str) -> None:
        self.style, self.file = wording.style, project_file
        self.same: dict[Quantity, Quantity] = {}
        self.changed: set[Quantity] = set()
        self._targets: dict[object, str] = {}
        self.named: dict[str, object] = {}

    def target(self, thing: object) -> str:
        thing = self.same.get(thing, thing) if isinstance(thing, Quantity) else thing
        target = self._targets.setdefault(thing, f"t{len(self._targets)}")
        self.named[target] = thing
        return target

    def line_target(self, where: Location) -> str:
        return self.target(Location(where.file, where.line))

    def symbol(self, quantity: Quantity) -> str:
        return symbol_latex(quantity.indexed_symbol, self.style)

    def measure(self, quantity: Quantity) -> str:
        return measure_latex(quantity.number, quantity.unit, self.style)

    def used(self, quantity: Quantity, latex: str) -> str:
        return rf"\Uses{{{self.target(quantity)}}}{{{latex}}}"

    def origin(self, origin: Origin) -> Inline:
        match origin:
            case Entered(where):
                words = Text("origin.entered", line=where.line)
                if where.file != self.file:
                    words = Text(
                        "origin.other_file", file=PurePath(where.file).name, line=where.line
                    )
                return Link(self.line_target(where), words)
            case Derived():
                return origin.formula.source
            case Solved():
                return origin.method
        assumed = Text("origin.assumed") if isinstance(origin, Assumed) else None
        doubt = None if origin.confirmed else Alarm(Text("origin.unconfirmed"))
        return tuple(filter(None, (assumed, origin.source, doubt)))

    def step(self, quantity: Quantity, *context: Inline) -> Step:
        value: Inline = Math(f"{self.symbol(quantity)} = {self.measure(quantity)}")
        reasons: list[Inline] = []
        if isinstance(quantity.origin, Derived):
            value, conditions = self._equation(quantity, quantity.origin)
            for one in conditions:
                reasons += [" ", Text("report.and" if reasons else "report.since"), " ", Math(one)]
        return Step(
            (quantity.label, *filter(None, context)),
            value,
            self.origin(quantity.origin),
            Run(tuple(reasons[1:])) if reasons else "",
            quantity,
            self.target(quantity),
            quantity in self.changed,
        )

    def echoing(self, step: Step, first: Quantity, section: str) -> Step:
        """Refers to the line that has the same working."""
        assert step.quantity is not None
        symbol, other = self.symbol(step.quantity), self.symbol(first)
        sides = [
            symbol,
            *[self.used(first, other)] * (other != symbol),
            self.measure(step.quantity),
        ]
        origin = Link(self.target(first), Text("origin.as_in", section=section))
        return replace(step, value=Math(" = ".join(sides)), origin=origin, remark="")

    def pointing_back(self, step: Step, operands: Mapping[str, Sequence[Quantity]]) -> Step:
        """Says in which sections these operands stand."""
        pointers = [
            Text(
                "report.operands_from",
                symbols=tuple(Math(self.used(one, self.symbol(one))) for one in own),
                section=section,
            )
            for section, own in operands.items()
        ]
        return (
            replace(step, remark=tuple(filter(None, (step.remark, *pointers))))
            if pointers
            else step
        )

    def _equation(self, quantity: Quantity, derived: Derived) -> tuple[Equation, list[str]]:
        line = substitute(quantity, derived)
        numbers, result = substituted_latex(line, self.style), self.measure(quantity)
        equation = Equation(
            self.symbol(quantity) + (unit_tag(quantity.unit) if derived.formula.empirical else ""),
            symbolic_latex(derived, self.style, self.used),
            "" if numbers == result else numbers,
            result,
        )
        return equation, conditions_latex(line, self.style)

    def verdict(self, check: Check, is_short: bool = False) -> Verdict:
        relation, sides, ratio = r" \le " if check.passed else " > ", [], None
        if check.effect and check.limit:
            numbers = compared_numbers(check.effect, check.limit, check.passed)
            for side, number in zip((check.effect, check.limit), numbers, strict=True):
                symbol = self.used(side, self.symbol(side))
                symbol = f"|{symbol}|" if side.value < 0 else symbol
                sides.append(f"{symbol} = {measure_latex(number, check.limit.unit, self.style)}")
        if (used := check.utilisation) and isinstance(used.origin, Derived):
            ratio = self._equation(used, used.origin)[0]
            working = ("", "") if is_short else (ratio.formula, ratio.numbers)
            ratio = Equation(ratio.symbol, *working, f"{ratio.result}{relation}1")
        return Verdict(
            check,
            title_of(check),
            Text("report.check_holds") if check.passed else Alarm(Text("report.check_fails")),
            rf"\;{relation}\;".join(sides),
            ratio,
            tuple(self.target(one) for one in (check, used) if one),
            used in self.changed,
        )
