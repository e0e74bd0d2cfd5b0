"""The bending stiffness of cracked concrete with tension stiffening (EN 1992-1-1, 7.4.3).

Concrete and bars are elastic, and compression is positive.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

# For sustained or repeated load.
BETA = 0.5
_STRIPS = 400
# Of the neutral axis, in half depths of the section.
_LEVELS = np.r_[np.linspace(-1, 1, 161), 1 + np.geomspace(0.01, 1e4, 40)]
# In cracking moments.
_MOMENTS = np.r_[0, np.geomspace(0.02, 200, 160)]


@frozen
class CrackedSection:
    is_round: bool
    size: float
    E_c: float
    f_ctm: float
    # Of the bars, times their modulus: the area, and its second moment about the centre.
    EA_s: float
    EI_s: float

    @cached_property
    def _strips(self) -> tuple[Array, Array]:
        edges = np.linspace(-1, 1, _STRIPS + 1)
        below = edges * np.sqrt(1 - edges**2) + np.asin(edges) if self.is_round else 2 * edges
        return (edges[1:] + edges[:-1]) * self.size / 4, np.diff(below) * self.size**2 / 4

    @property
    def I(self) -> float:  # noqa: E743
        return float(self.size**4 * (np.pi / 64 if self.is_round else 1 / 12))

    @cached_property
    def _cracked(self) -> tuple[Array, Array]:
        """N/M, rising, and M over the curvature."""
        (y, areas), levels = self._strips, _LEVELS[::-1] * self.size / 2
        forces = self.E_c * areas * np.maximum(y - levels[:, None], 0)
        moments = forces @ y + self.EI_s
        return (forces.sum(axis=1) - self.EA_s * levels) / moments, moments

    def cracking_moment(self, N: Array) -> Array:
        return np.asarray(
            np.maximum(self.f_ctm + N / self._strips[1].sum(), 0) * 2 * self.I / self.size
        )

    def fully_cracked(self, M: Array, N: Array) -> Array:
        return np.asarray(np.minimum(np.interp(N / M, *self._cracked), self.E_c * self.I))

    def stiffness(self, M: Array, N: Array) -> Array:
        """The secant. ζ rises from zero without a jump, which is the softer reading."""
        M = np.maximum(M, 1e-9)
        zeta = np.maximum(1 - BETA * (self.cracking_moment(N) / M) ** 2, 0)
        return np.asarray(1 / (zeta / self.fully_cracked(M, N) + (1 - zeta) / (self.E_c * self.I)))

    def law(self, N: Array) -> Callable[[Array], Array]:
        """The secant for a curvature, at places that each have their axial force."""
        forces = N.reshape(-1, 1)
        onset = np.maximum(self.cracking_moment(forces), 0.05 * self.cracking_moment(np.zeros(1)))
        moments = onset * _MOMENTS
        curvatures = moments / self.stiffness(moments, forces)
        # All tables in one row, so that one interpolation serves them.
        ends, offsets = curvatures[:, -1], 2 * np.arange(len(forces))
        places = (curvatures / ends[:, None] + offsets[:, None]).ravel()

        def secant(curvature: Array) -> Array:
            within = np.clip(curvature.ravel(), curvatures[:, 1], ends)
            found = np.interp(within / ends + offsets, places, moments.ravel()) / within
            return np.asarray(found.reshape(N.shape))

        return secant
