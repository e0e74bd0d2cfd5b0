"""Compiles a formula's tree into a function of its operands' values."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import sympy

from calcdoc.formula.functions import UndefinedError, divide, segment_of
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Comparison,
    Difference,
    Interpolation,
    Literal,
    Logic,
    Negation,
    Node,
    Over,
    Quotient,
    Total,
    operand_names,
)

# A value is a float, or a tuple of floats for an operand that is summed over.
Values = Mapping[str, Any]
Compiled = Callable[[Values], float]

# What is left of equal numbers after subtraction is rounding noise, and counts as zero.
_CANCELLED = 1e-12


def _add(terms: list[float]) -> float:
    total = math.fsum(terms)
    return 0.0 if abs(total) <= _CANCELLED * max(map(abs, terms), default=0.0) else total


def _power(base: float, exponent: float) -> float:
    if base < 0 and not exponent.is_integer():
        raise UndefinedError("root of a negative number")
    if base == 0 and exponent < 0:
        raise UndefinedError("division by zero")
    return math.pow(base, exponent)


COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_OVER: dict[str, Callable[[list[float]], float]] = {
    "min": min,
    "max": max,
    "mean": lambda terms: _add(terms) / len(terms),
}


def evaluate(function: Compiled, values: Values) -> float:
    try:
        result = function(values)
    except (OverflowError, ValueError):
        result = math.inf
    if not math.isfinite(result):
        raise UndefinedError("the result is too large")
    return result + 0.0  # never a negative zero


def series_members(names: tuple[str, ...], values: Values) -> list[Values]:
    """The values for each term of a sum: series give their member, the others stay."""
    series = [name for name in names if isinstance(values[name], tuple)]
    rows = zip(*(values[name] for name in series), strict=True)
    return [{**values, **dict(zip(series, row, strict=True))} for row in rows]


@lru_cache(maxsize=4096)
def compiled(node: Node) -> Compiled:
    if isinstance(node, Literal):
        constant = float(node.digits) * node.unit.factor
        return lambda _: constant
    if node is sympy.pi:
        return lambda _: math.pi
    if isinstance(node, sympy.Symbol):
        return operator.itemgetter(node.name)
    if isinstance(node, Call):
        function, arguments = node.function.of_number, [compiled(part) for part in node.operands]
        return lambda values: function(*[argument(values) for argument in arguments])
    if isinstance(node, Comparison):
        compare, excess = COMPARE[node.operator], compiled(Difference(*node.operands))
        return lambda values: float(compare(excess(values), 0.0))
    if isinstance(node, Logic):
        join, conditions = (
            all if node.operator == "and" else any,
            list(map(compiled, node.operands)),
        )
        return lambda values: float(join(condition(values) for condition in conditions))
    if isinstance(node, Over):
        over, term, names = _OVER[node.operator], compiled(node.operands[0]), operand_names(node)
        return lambda values: over([term(row) for row in series_members(names, values)])
    return _operation(node, [compiled(part) for part in node.args])


def _interpolated(x: float, xs: Any, ys: Any) -> float:
    n = segment_of(x, xs)
    return _add([ys[n], (ys[n + 1] - ys[n]) * (x - xs[n]) / (xs[n + 1] - xs[n])])


def _operation(node: Node, parts: list[Compiled]) -> Compiled:
    first, last = parts[0], parts[-1]
    match node:
        case sympy.Add():
            return lambda values: _add([part(values) for part in parts])
        case Difference():
            return lambda values: _add([first(values), -last(values)])
        case sympy.Mul():
            return lambda values: first(values) * last(values)
        case Quotient():
            return lambda values: divide(first(values), last(values))
        case sympy.Pow():
            return lambda values: _power(first(values), last(values))
        case Negation():
            return lambda values: -first(values)
        case Cases():
            return lambda values: parts[1](values) if first(values) else last(values)
        case Interpolation():
            return lambda values: _interpolated(*(part(values) for part in parts))
        case Total():
            names = operand_names(node)
            return lambda values: _add([first(row) for row in series_members(names, values)])
    raise TypeError(f"not a formula node: {node!r}")
