"""Roots and minima of functions of one variable."""

import math
from collections.abc import Callable

import numpy as np

_GOLDEN = (math.sqrt(5) - 1) / 2


def root(
    function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-13
) -> float:
    """Where a function changes sign between the bounds, by the Illinois method with bisection."""
    at_low, at_high, width, side = function(low), function(high), high - low, 0
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    for count in range(200):
        middle = (low * at_high - high * at_low) / (at_high - at_low)
        if count % 4 == 3 or not low < middle < high:
            middle = (low + high) / 2
        value = function(middle)
        if value == 0 or high - low <= tolerance * width:
            return middle
        if (value > 0) == (at_high > 0):
            high, at_high, at_low, side = middle, value, at_low / (2 if side < 0 else 1), -1
        else:
            low, at_low, at_high, side = middle, value, at_high / (2 if side > 0 else 1), 1
    return (low + high) / 2


def minimum(
    function: Callable[[float], float], low: float, high: float, samples: int = 24, steps: int = 26
) -> float:
    """The place of the least value: the best of some samples, refined by golden section."""
    places = np.linspace(low, high, samples).tolist()
    best = int(np.argmin([function(place) for place in places]))
    low, high = places[max(best - 1, 0)], places[min(best + 1, samples - 1)]
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(steps):
        if at_left < at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    return float(min((low + high) / 2, places[best], key=function))
