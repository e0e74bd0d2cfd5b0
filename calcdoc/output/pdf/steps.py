"""The LaTeX of a step's line and of a check's verdict."""

from calcdoc.document.outline import Alarm
from calcdoc.document.verdicts import title_of
from calcdoc.formula import Derived, Quantity, Text
from calcdoc.formula.latex import (
    conditions_latex,
    measure_latex,
    substituted_latex,
    symbolic_latex,
    unit_tag,
)
from calcdoc.formula.record import Check, Fact
from calcdoc.formula.substitution import compared_numbers, substitute
from calcdoc.output.pdf.typesetter import Typesetter, command


def fact_line(setter: Typesetter, fact: Fact) -> str:
    return command(
        "Given", setter.text(fact.label), setter.text(fact.value, 24), setter.origin(fact.origin)
    )


def step_line(setter: Typesetter, quantity: Quantity, with_case: bool = False) -> str:
    description = setter.anchor(quantity) + setter.description(quantity)
    if with_case:
        description += f", {setter.say('report.of_case', case=quantity.case)}"
    source = setter.origin(quantity.origin)
    if not isinstance(quantity.origin, Derived):
        return command("Given", description, setter.text(quantity), source)
    symbol, formula, numbers, result, conditions = _equation(setter, quantity, quantity.origin)
    remark = ""
    if conditions:
        listed = f" {setter.say('report.and')} ".join(f"${one}$" for one in conditions)
        remark = f"{setter.say('report.since')} {listed}"
    if r"\end{cases}\right" in formula:
        formula = r"\OwnLine " + formula
    return command("Step", description, source, symbol, formula, numbers, result, remark)


def _equation(
    setter: Typesetter, quantity: Quantity, derived: Derived
) -> tuple[str, str, str, str, list[str]]:
    line = substitute(quantity, derived)
    numbers, result = substituted_latex(line, setter.style), setter.measure(quantity)
    tag = unit_tag(quantity.unit) if derived.formula.empirical else ""
    return (
        setter.symbol(quantity) + tag,
        symbolic_latex(derived, setter.style, setter.link),
        "" if numbers == result else numbers,
        result,
        conditions_latex(line, setter.style),
    )


def verdict_box(setter: Typesetter, check: Check) -> str:
    content = setter.text(check.reason) if check.reason else ""
    relation = r" \le " if check.passed else " > "
    if check.effect and check.limit:
        sides, numbers = [], compared_numbers(check.effect, check.limit, check.passed)
        for side, number in zip((check.effect, check.limit), numbers, strict=True):
            measure = measure_latex(number, check.limit.unit, setter.style)
            sides.append(f"{setter.link(side, setter.symbol(side))} = {measure}")
        if check.effect.value < 0:
            sides[0] = "|" + sides[0].replace(" = ", "| = ", 1)
        content += command("Compared", rf"\;{relation}\;".join(sides))
    ratio = check.utilisation
    if ratio and isinstance(ratio.origin, Derived):
        *parts, result, _ = _equation(setter, ratio, ratio.origin)
        content += command("Utilisation", *parts, f"{result}{relation}1")
    heading = (setter.anchor(ratio) if ratio else "") + setter.text(title_of(check))
    heading = r"\phantomsection" + command("label", setter.target(check)) + heading
    word = setter.text(
        Text("report.check_holds") if check.passed else Alarm(Text("report.check_fails"))
    )
    return command("Verdict", "accent" if check.passed else "failed", heading, word, content)
