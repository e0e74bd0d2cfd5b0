"""Ultimate bending with axial force: parabola-rectangle concrete on the gross section.

Compression is positive, and y runs from the centre towards the compressed edge. The concrete is
integrated in closed form. The strains hold for grades up to C50/60.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from calcdoc.frozen import frozen
from calcdoc.solvers.search import root

PEAK_STRAIN, ULTIMATE_STRAIN = 0.002, 0.0035


class StrainPlane(NamedTuple):
    top: float
    bottom: float


class Resultants(NamedTuple):
    N: float
    M: float
    F_c: float
    M_c: float


@frozen
class ReinforcedSection:
    is_round: bool
    size: float
    f_cd: float
    # Each row of bars: y and area.
    bars: tuple[tuple[float, float], ...]
    E: float
    f_tension: float
    f_compression: float
    strain_limit: float
    # Across the plane of bending, of a rectangle that is not a square.
    breadth: float | None = None

    def moments(self, y: float) -> tuple[float, float, float, float]:
        """The antiderivatives of y⁰ to y³ times the width."""
        r = self.size / 2
        y = min(max(y, -r), r)
        if not self.is_round:
            b = self.breadth or self.size
            return b * y, b * y**2 / 2, b * y**3 / 3, b * y**4 / 4
        half, angle = math.sqrt(r * r - y * y), math.asin(y / r)
        return (
            y * half + r * r * angle,
            -2 * half**3 / 3,
            (y * (2 * y * y - r * r) * half + r**4 * angle) / 4,
            -2 * half**3 * (3 * y * y + 2 * r * r) / 15,
        )

    def _concrete(self, centre: float, slope: float) -> tuple[float, float]:
        a, b, r = centre / PEAK_STRAIN, slope / PEAK_STRAIN, self.size / 2
        top = self.moments(r)
        if b * r < 1e-9:
            share = min(max(a, 0.0), 1.0)
            return self.f_cd * share * (2 - share) * (top[0] - self.moments(-r)[0]), 0.0
        zero, peak = self.moments(-a / b), self.moments((1 - a) / b)
        # The stress over f_cd is c0 + c1·y + c2·y² along the parabola, and 1 above it.
        c0, c1, c2 = a * (2 - a), 2 * b * (1 - a), -b * b
        m = [high - low for high, low in zip(peak, zero, strict=True)]
        force = c0 * m[0] + c1 * m[1] + c2 * m[2] + top[0] - peak[0]
        moment = c0 * m[1] + c1 * m[2] + c2 * m[3] + top[1] - peak[1]
        return self.f_cd * force, self.f_cd * moment

    def resultants(self, plane: StrainPlane) -> Resultants:
        centre, slope = (plane.top + plane.bottom) / 2, (plane.top - plane.bottom) / self.size
        N, M = F_c, M_c = self._concrete(centre, slope)
        for y, area in self.bars:
            force = area * min(
                max(self.E * (centre + slope * y), -self.f_tension), self.f_compression
            )
            N, M = N + force, M + force * y
        return Resultants(N, M, F_c, M_c)

    def ultimate_plane(self, stage: float) -> StrainPlane:
        """From 0, pure tension, to 3, pure compression: about the pivots A, B and C in turn."""
        depth = (self.size / 2 - min(self.bars)[0]) / self.size
        if stage <= 1:
            top = -self.strain_limit + stage * (ULTIMATE_STRAIN + self.strain_limit)
            return StrainPlane(top, top - (top + self.strain_limit) / depth)
        if stage <= 2:
            # Steps in the depth of the neutral axis make N nearly linear.
            first = depth * ULTIMATE_STRAIN / (ULTIMATE_STRAIN + self.strain_limit)
            x = first + (stage - 1) * (1 - first)
            return StrainPlane(ULTIMATE_STRAIN, ULTIMATE_STRAIN * (1 - 1 / x))
        bottom = (stage - 2) * PEAK_STRAIN
        return StrainPlane(ULTIMATE_STRAIN - (stage - 2) * (ULTIMATE_STRAIN - PEAK_STRAIN), bottom)

    @lru_cache(maxsize=2048)  # noqa: B019
    def plane_at(self, N: float) -> StrainPlane | None:
        """The ultimate strain plane that carries N; None outside the interaction diagram."""

        def excess(stage: float) -> float:
            return self.resultants(self.ultimate_plane(stage)).N - N

        if excess(0) >= 0 or excess(3) <= 0:
            return None
        low = 0 if excess(1) >= 0 else 1 if excess(2) >= 0 else 2
        return self.ultimate_plane(root(excess, low, low + 1, 1e-11))

    def bending_resistance(self, N: float) -> float:
        plane = self.plane_at(N)
        return self.resultants(plane).M if plane else 0.0

    def interaction(self, points: int = 90) -> list[Resultants]:
        return [self.resultants(self.ultimate_plane(3 * n / points)) for n in range(points + 1)]
