"""Puts numbers into a formula, with as many digits as it takes to reproduce the result."""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import sympy

from calcdoc.formula.evaluate import compiled, evaluate, series_members
from calcdoc.formula.functions import UndefinedError, segment_of
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Difference,
    Interpolation,
    Logic,
    Node,
    Over,
    Quotient,
    Total,
    is_operand,
    mean_of,
    operand_names,
    rebuilt,
)
from calcdoc.formula.numbers import MOST_DIGITS, decimals_of, is_exact
from calcdoc.formula.quantity import Derived, Quantity
from calcdoc.formula.units import Unit, unit
from calcdoc.frozen import frozen


@frozen
class Shown:
    """An operand as it stands in the substituted line."""

    number: Decimal
    unit: Unit


@frozen
class Substitution:
    """The formula with its sums written out and its branches chosen."""

    tree: Node
    # The comparisons that led to the branches taken, each turned so that it holds.
    conditions: tuple[Node, ...]
    operands: Mapping[str, Shown]
    # The unit in which the line gives its result; none for an empirical formula.
    unit: Unit


class _Leaf:
    def __init__(self, quantity: Quantity, printed_in: Unit, bare: bool) -> None:
        self.quantity, self.unit, self.digits = quantity, printed_in, quantity.digits(printed_in)
        self.shown_unit = unit("") if bare else printed_in
        self.exact = quantity.value / printed_in.factor if bare else quantity.value

    @property
    def number(self) -> Decimal:
        return self.quantity.rounded(self.unit, self.digits)

    @property
    def printed(self) -> float:
        return float(self.number) * self.shown_unit.factor

    @property
    def can_improve(self) -> bool:
        complete = is_exact(self.number, self.quantity.value / self.unit.factor)
        return self.digits < MOST_DIGITS and not complete


class _Expansion:
    def __init__(self, derived: Derived) -> None:
        self.formula = derived.formula
        self.leaves: dict[str, _Leaf] = {}
        self.conditions: list[Node] = []
        self._names: dict[tuple[Quantity, Unit], str] = {}
        self.tree = self._expanded(derived.formula.tree, derived.operands)

    def exact_values(self) -> dict[str, float]:
        return {name: leaf.exact for name, leaf in self.leaves.items()}

    def _expanded(self, node: Node, operands: Mapping[str, Any]) -> Node:
        if is_operand(node):
            return self._leaf(node.name, operands[node.name])
        if isinstance(node, Total | Over):
            terms = [
                self._expanded(node.args[-1], row)
                for row in series_members(operand_names(node), operands)
            ]
            if isinstance(node, Total) or len(terms) == 1:
                return sympy.Add(*terms, evaluate=False)
            return mean_of(terms) if node.operator == "mean" else Call.of(node.operator, *terms)
        if isinstance(node, Interpolation):
            return self._interpolated(node, operands)
        if isinstance(node, Cases):
            holds, reasons = self._decided(node.args[0], operands)
            self.conditions += [one for one in reasons if one not in self.conditions]
            return self._expanded(node.args[1 if holds else 2], operands)
        if not node.args:
            return node
        return rebuilt(node, [self._expanded(part, operands) for part in node.args])

    def _decided(self, node: Node, operands: Mapping[str, Any]) -> tuple[bool, list[Node]]:
        """Whether a condition holds, and the comparisons that show it."""
        if not isinstance(node, Logic):
            condition = self._expanded(node, operands)
            holds = bool(evaluate(compiled(condition), self.exact_values()))
            return holds, [condition if holds else condition.negated()]
        deciding, reasons = node.operator == "or", []
        for part in node.operands:
            holds, shown = self._decided(part, operands)
            if holds == deciding:
                return holds, shown
            reasons += shown
        return not deciding, reasons

    def _interpolated(self, node: Node, operands: Mapping[str, Any]) -> Node:
        """Between the two rows that are used."""
        x = self._expanded(node.args[0], operands)
        xs, ys = (
            [self._leaf(one.name, member) for member in operands[one.name]] for one in node.args[1:]
        )
        values = self.exact_values()
        n = segment_of(evaluate(compiled(x), values), [values[one.name] for one in xs])
        share = Quotient(Difference(x, xs[n]), Difference(xs[n + 1], xs[n]))
        return sympy.Add(
            ys[n], sympy.Mul(Difference(ys[n + 1], ys[n]), share, evaluate=False), evaluate=False
        )

    def _leaf(self, name: str, quantity: Quantity) -> Node:
        # One quantity under two names must not appear with two roundings.
        printed_in = self.formula.units.get(name, quantity.unit)
        leaf = self._names.setdefault((quantity, printed_in), f"x{len(self._names)}")
        if leaf not in self.leaves:
            self.leaves[leaf] = _Leaf(quantity, printed_in, self.formula.empirical)
        return sympy.Symbol(leaf)


def substitute(quantity: Quantity, derived: Derived) -> Substitution:
    expansion = _Expansion(derived)
    line_unit = unit("") if derived.formula.empirical else quantity.unit
    function = compiled(expansion.tree)
    conditions = [compiled(condition) for condition in expansion.conditions]
    printed = quantity.number
    # A zero has no last digit to be off by, so it must come out as zero.
    tolerance = 0.999 * 10.0 ** -decimals_of(printed) if printed else 0.0

    def deviation(values: Mapping[str, float], target: float) -> float:
        try:
            if not all(evaluate(condition, values) for condition in conditions):
                return math.inf
            return abs(evaluate(function, values) / line_unit.factor - target)
        except UndefinedError:
            return math.inf

    exact, result = expansion.exact_values(), quantity.value / quantity.unit.factor
    while True:
        values = {name: leaf.printed for name, leaf in expansion.leaves.items()}
        rough = [name for name, leaf in expansion.leaves.items() if leaf.can_improve]
        if not rough or deviation(values, float(printed)) <= tolerance:
            break
        effects = {name: deviation({**exact, name: values[name]}, result) for name in rough}
        largest = max(effects.values())
        for name in rough:
            if effects[name] >= largest / 2:
                expansion.leaves[name].digits += 1

    shown = {name: Shown(leaf.number, leaf.shown_unit) for name, leaf in expansion.leaves.items()}
    return Substitution(expansion.tree, tuple(expansion.conditions), shown, line_unit)


def compared_numbers(effect: Quantity, limit: Quantity, holds: bool) -> tuple[Decimal, Decimal]:
    """Both sides in the limit's unit, with enough digits to show which is the larger."""
    for extra in range(MOST_DIGITS):
        left, right = (
            side.rounded(limit.unit, min(side.digits(limit.unit) + extra, MOST_DIGITS))
            for side in (effect, limit)
        )
        if (abs(left) <= right) == holds:
            break
    return abs(left), right
