"""The functions of a formula: their value, their dimension and their name in print."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any, Literal

import numpy as np

from calcdoc.frozen import frozen


class UndefinedError(ArithmeticError):
    """An operation without a real, finite result."""


def divide(dividend: float, divisor: float) -> float:
    if divisor == 0:
        raise UndefinedError("division by zero")
    return dividend / divisor


def _with_exact_zeros(function: Callable[[float], float]) -> Callable[[float], float]:
    def exact(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < 1e-15 * min(abs(angle), 10) else value

    return exact


def _within(function: Callable[[float], float], fault: str) -> Callable[[float], float]:
    def guarded(value: float) -> float:
        try:
            return function(value)
        except ValueError:
            raise UndefinedError(fault) from None

    return guarded


_sin = _with_exact_zeros(math.sin)


_cos = _with_exact_zeros(math.cos)


def _stepwise(function: Callable[[float], float]) -> Callable[[float], float]:
    """Binary noise must not decide: 0.3/0.1 is 3."""
    return lambda value: float(function(round(value, 9)))


def _half_away(value: float) -> float:
    return math.copysign(math.floor(abs(value) + 0.5), value)


def segment_of(x: float, xs: Sequence[float]) -> int:
    """The row after which x lies."""
    steps = [b - a for a, b in pairwise(xs)]
    if not (steps and (min(steps) > 0 or max(steps) < 0)):
        raise UndefinedError("interp needs a list that rises or falls throughout")
    slack = 1e-12 * max(map(abs, xs))
    for n, ends in enumerate(pairwise(xs)):
        if min(ends) - slack <= x <= max(ends) + slack:
            return n
    raise UndefinedError("the value lies outside the list of interp; limit it with min and max")


@frozen
class Function:
    of_number: Callable[..., float]
    of_arrays: Callable[..., Any]
    # Its result has the unit of its arguments, is an angle, or is a number; or it takes an angle.
    kind: Literal["alike", "angle", "number", "of_angle"] = "number"
    latex: str | None = None
    takes_several: bool = False


_NOT_POSITIVE = "logarithm of a number that is not positive"
FUNCTIONS = {
    "sqrt": Function(_within(math.sqrt, "root of a negative number"), np.sqrt),
    "sin": Function(_sin, np.sin, "of_angle"),
    "cos": Function(_cos, np.cos, "of_angle"),
    "tan": Function(lambda x: divide(_sin(x), _cos(x)), np.tan, "of_angle"),
    "cot": Function(lambda x: divide(_cos(x), _sin(x)), lambda x: 1 / np.tan(x), "of_angle"),
    "asin": Function(
        _within(math.asin, "arc sine of a number beyond 1"), np.asin, "angle", "arcsin"
    ),
    "acos": Function(
        _within(math.acos, "arc cosine of a number beyond 1"), np.acos, "angle", "arccos"
    ),
    "atan": Function(math.atan, np.atan, "angle", "arctan"),
    "sinh": Function(math.sinh, np.sinh),
    "cosh": Function(math.cosh, np.cosh),
    "tanh": Function(math.tanh, np.tanh),
    "exp": Function(math.exp, np.exp),
    "log": Function(_within(math.log, _NOT_POSITIVE), np.log, latex="ln"),
    "log10": Function(_within(math.log10, _NOT_POSITIVE), np.log10, latex="lg"),
    "ceil": Function(_stepwise(math.ceil), np.vectorize(_stepwise(math.ceil))),
    "floor": Function(_stepwise(math.floor), np.vectorize(_stepwise(math.floor))),
    "round": Function(
        _stepwise(_half_away), np.vectorize(_stepwise(_half_away)), latex="operatorname{round}"
    ),
    "abs": Function(abs, np.abs, "alike"),
    "min": Function(min, lambda *xs: reduce(np.minimum, xs), "alike", takes_several=True),
    "max": Function(max, lambda *xs: reduce(np.maximum, xs), "alike", takes_several=True),
}
