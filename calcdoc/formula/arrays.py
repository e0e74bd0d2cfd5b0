"""Evaluates a formula's tree over numpy arrays. What has no result becomes NaN."""

import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy

from calcdoc.formula.evaluate import COMPARE
from calcdoc.formula.formula import Formula
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Comparison,
    Difference,
    Literal,
    Negation,
    Node,
    Quotient,
)

_OPERATIONS: dict[type, Callable[..., Any]] = {
    sympy.Add: operator.add,
    sympy.Mul: operator.mul,
    sympy.Pow: np.power,
    Difference: operator.sub,
    Quotient: np.divide,
    Negation: operator.neg,
    Cases: np.where,
}


def over_arrays(formula: Formula, values: Mapping[str, Any]) -> Any:
    """As `Formula.value`, with operands that broadcast. Sums over a series are not covered."""
    if formula.empirical:
        values = {name: values[name] / formula.units[name].factor for name in formula.operands}
    with np.errstate(all="ignore"):
        result = _value(formula.tree, values)
    return result * formula.units[formula.symbol].factor if formula.empirical else result


def _value(node: Node, values: Mapping[str, Any]) -> Any:
    if isinstance(node, Literal):
        return float(node.digits) * node.unit.factor
    if node is sympy.pi:
        return np.pi
    if isinstance(node, sympy.Symbol):
        return values[node.name]
    if isinstance(node, Call | Comparison):
        function = node.function.of_arrays if isinstance(node, Call) else COMPARE[node.operator]
        return function(*(_value(part, values) for part in node.operands))
    return _OPERATIONS[type(node)](*(_value(part, values) for part in node.args))
