"""Sums whose terms depend on the project, such as the loads that happen to be given."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import Quantity, Solved, Tabulated
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.text import DEFINITION, STATICS, Source, Words
from calcdoc.frozen import frozen

_MOST_TERMS = 8


@frozen
class Term:
    """A signed product of quantities, divided by others."""

    factors: tuple[Quantity, ...]
    sign: int = 1
    divisors: tuple[Quantity, ...] = ()

    @property
    def value(self) -> float:
        value = float(self.sign)
        for factor in self.factors:
            value *= factor.value
        for divisor in self.divisors:
            value /= divisor.value
        return value


def term(*factors: Quantity | None, sign: int = 1, over: Sequence[Quantity | None] = ()) -> Term:
    """Factors and divisors that are None are left out."""
    return Term(tuple(filter(None, factors)), sign, tuple(filter(None, over)))


@lru_cache(maxsize=2048)
def _formula(expression: str, source: Source) -> Formula:
    return Formula(f"y = {expression}", None, source)


def add_up(
    sheet: Sheet,
    name: str,
    terms: Sequence[Term],
    shown_in: str,
    *,
    source: Source = STATICS,
    symbol: str | None = None,
    label: Words | None = None,
) -> Quantity:
    present = [one for one in terms if one.factors]
    if not present:
        return sheet.state(name, 0, shown_in, Tabulated(DEFINITION), symbol=symbol, label=label)
    names: dict[Quantity, str] = {}

    def product(quantities: tuple[Quantity, ...]) -> str:
        for quantity in quantities:
            candidate = quantity.symbol
            while quantity not in names and candidate in names.values():
                candidate += "_"
            names.setdefault(quantity, candidate)
        return "*".join(names[quantity] for quantity in quantities)

    expression = ""
    for one in present:
        expression += (" + " if one.sign > 0 else " - ") + product(one.factors)
        if one.divisors:
            below = product(one.divisors)
            expression += f"/({below})" if len(one.divisors) > 1 else f"/{below}"
    expression = expression[3:] if present[0].sign > 0 else "-" + expression[3:]
    operands = {placeholder: quantity for quantity, placeholder in names.items()}
    formula = _formula(expression, source)
    return sheet.work(formula, operands, name, symbol=symbol, label=label, shown_in=shown_in)


@lru_cache(maxsize=256)
def _without(formula: Formula, names: tuple[str, ...]) -> Formula:
    expression = formula.expression
    for name in names:
        expression = re.sub(rf" [+-] [\w*/.]*\b{name}\b[\w*/.]*", "", expression)
    units = {key: one.name for key, one in formula.units.items() if key not in names}
    return Formula(f"{formula.symbol} = {expression}", units, formula.source)


def work_present(
    sheet: Sheet,
    formula: Formula,
    operands: Mapping[str, Quantity | None],
    name: str | None = None,
    *,
    symbol: str | None = None,
    label: Words | None = None,
) -> Quantity:
    """Leaves out each term with an operand that is None. It must be a plain product, and not the first."""
    present = {key: one for key, one in operands.items() if one}
    absent = tuple(key for key in formula.operands if key in operands and key not in present)
    return sheet.work(_without(formula, absent), present, name, symbol=symbol, label=label)


def summed(
    sheet: Sheet, name: str, terms: Sequence[Term], shown_in: str, symbol: str | None = None
) -> Quantity:
    """Of terms that stand in a table. A long sum is not written out."""
    if len(terms) <= _MOST_TERMS:
        return add_up(sheet, name, terms, shown_in, symbol=symbol)
    return sheet.state(
        name,
        round(sum(one.value for one in terms), 9),
        shown_in,
        Solved(Source("table_sum")),
        symbol=symbol,
    )
