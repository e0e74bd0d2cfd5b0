"""Stresses in a cracked section: concrete without tension and bars, both elastic.

Compression is positive, and y runs from the centre towards the compressed edge.
"""

import math
from functools import cached_property

import numpy as np

from calcdoc.frozen import frozen
from calcdoc.solvers.concrete import ReinforcedSection, Resultants, StrainPlane
from calcdoc.solvers.search import root
from calcdoc.solvers.solution import Array


@frozen
class Elastic:
    section: ReinforcedSection
    E_c: float

    def resultants(self, plane: StrainPlane) -> Resultants:
        section, r = self.section, self.section.size / 2
        centre, slope = (plane.top + plane.bottom) / 2, (plane.top - plane.bottom) / section.size
        axis = -centre / slope if slope > 0 else -math.copysign(r, centre)
        m = [
            high - low for high, low in zip(section.moments(r), section.moments(axis), strict=True)
        ]
        F_c, M_c = (self.E_c * (centre * m[n] + slope * m[n + 1]) for n in (0, 1))
        bars = [(y, section.E * area * (centre + slope * y)) for y, area in section.bars]
        return Resultants(
            F_c + sum(F for _, F in bars), M_c + sum(F * y for y, F in bars), F_c, M_c
        )

    def _polar(self, turn: float) -> tuple[float, float, StrainPlane]:
        """Direction and size of the forces of a unit plane, from pure compression at 0 to pure tension at π."""
        plane = StrainPlane(math.cos(turn) + math.sin(turn), math.cos(turn) - math.sin(turn))
        N, M, *_ = self.resultants(plane)
        return (
            math.atan2(abs(M) / self.section.size, N),
            math.hypot(N, M / self.section.size),
            plane,
        )

    def plane(self, N: float, M: float) -> StrainPlane:
        wanted = math.atan2(abs(M) / self.section.size, N)
        if not self._polar(0)[0] < wanted < self._polar(math.pi)[0]:
            turn = 0.0 if N >= 0 else math.pi
        else:
            turn = root(lambda one: self._polar(one)[0] - wanted, 0, math.pi, 1e-12)
        _, size, unit = self._polar(turn)
        scale = math.hypot(N, M / self.section.size) / size
        return StrainPlane(scale * unit.top, scale * unit.bottom)

    @cached_property
    def _table(self) -> Array:
        rows = map(self._polar, np.linspace(0, math.pi, 121).tolist())
        return np.array(
            [(way, plane.top / size, plane.bottom / size) for way, size, plane in rows]
        ).T

    def stresses(self, N: Array, M: Array) -> tuple[Array, Array]:
        """Roughly, for many forces: the compression at the edge, and the tension in the outer bar."""
        size, (ways, *strains) = self.section.size, self._table
        top, bottom = (
            np.hypot(N, M / size) * np.interp(np.arctan2(M / size, N), ways, one) for one in strains
        )
        share = min(self.section.bars)[0] / size + 0.5
        return self.E_c * top, -self.section.E * (bottom + (top - bottom) * share)
