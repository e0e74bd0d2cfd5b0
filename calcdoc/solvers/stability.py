"""The critical load of a beam on springs, from finite elements with cubic shapes."""

import math
from collections.abc import Callable

import numpy as np

from calcdoc.solvers.beam import Array, Support

_FEWEST, _MOST = 24, 240
_POINTS = (np.arange(16) + 0.5) / 16
_SHAPES = np.array(
    [
        1 - 3 * _POINTS**2 + 2 * _POINTS**3,
        _POINTS * (1 - _POINTS) ** 2,
        3 * _POINTS**2 - 2 * _POINTS**3,
        _POINTS**3 - _POINTS**2,
    ]
)
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def critical_load(
    EI: float, length: float, bedding: Callable[[Array], Array], head: Support, toe: Support
) -> float:
    """For a force that is constant along the beam; zero if nothing holds it.

    `bedding` gives the springs at distances from the head.
    """
    stiffest = float(bedding(np.linspace(0, length, 1001)).max())
    count = min(max(math.ceil(2 * length * (stiffest / EI) ** 0.25), _FEWEST), _MOST)
    h, size = length / count, 2 * count + 2
    # Rotations are scaled by h, and both matrices by h³/EI.
    springs = bedding(h * (np.arange(count)[:, None] + _POINTS)) * h**4 / EI
    elements = _BENDING + np.einsum("ep,ip,jp->eij", springs, _SHAPES, _SHAPES) / len(_POINTS)
    K, G = np.zeros((2, size, size))
    for n, element in enumerate(elements):
        K[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element
        G[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += _GEOMETRIC
    ends = {
        0: head.translation * h**3,
        1: head.rotation * h,
        size - 2: toe.translation * h**3,
        size - 1: toe.rotation * h,
    }
    for n, spring in ends.items():
        K[n, n] += 0 if math.isinf(spring) else spring / EI
    kept = [n for n in range(size) if not math.isinf(ends.get(n, 0))]
    K, G = K[np.ix_(kept, kept)], G[np.ix_(kept, kept)]
    try:
        inverse = np.linalg.inv(np.linalg.cholesky(K))
    except np.linalg.LinAlgError:
        return 0.0
    return float(EI / h**2 / np.linalg.eigvalsh(inverse @ G @ inverse.T)[-1])
