"""The cone resistance over depth: a layer's own value, or else the sounding's."""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.errors import OutOfRangeError, refuse
from calcdoc.files.soundings.sounding import ranges_text
from calcdoc.formula import DEFINITION, INTEGRATED, Formula, Quantity, Sheet
from calcdoc.foundation.ground.profile import TOLERANCE, Layer, Profile
from calcdoc.project.sounding import ChosenSounding

Array: TypeAlias = NDArray[np.float64]
Range: TypeAlias = tuple[float, float]

# A first reading this close to the surface stands for the ground above it.
_AT_SURFACE = 0.05
mean_value = Formula("q_cm = I/(z_bottom - z_top)", {"q_cm": "MN/m2", "I": "MN/m"}, DEFINITION)


def _trace(chosen: ChosenSounding) -> tuple[Array, Array, list[Range]]:
    """The readings in the project's depths, with zero where the ground was not tested."""
    readings, entry = chosen.readings, chosen.entry
    shift = entry.start.value if entry.start else 0.0
    z, q = readings.depth + shift, np.maximum(readings.qc, 0)
    gaps = [(top + shift, bottom + shift) for top, bottom in readings.gaps]
    zeroed = [] if entry.gaps == "interpolate" else list(gaps)
    if (start := readings.start + shift) > _AT_SURFACE:
        gaps.insert(0, (0.0, start))
        zeroed.append((-math.inf, start))
    for top, bottom in zeroed:
        first, last = np.searchsorted(z, top, "right"), np.searchsorted(z, bottom, "left")
        z = np.r_[z[:first], max(top, min(z[0], 0.0)), bottom, z[last:]]
        q = np.r_[q[:first], 0, 0, q[last:]]
    return z, q, gaps


class ConeProfile:
    def __init__(self, profile: Profile) -> None:
        self._profile, self.sounding = profile, profile.entry.sounding
        self.sounded_to, self._gaps = 0.0, list[Range]()
        if self.sounding:
            z, q, self._gaps = _trace(self.sounding)
            self.sounded_to, self.trace = float(z[-1]), (z, q)
        nodes = []
        for layer in profile.layers:
            top, bottom = self._extent(layer)
            if layer.entry.qc or not self.sounding:
                nodes.append([[top, bottom], [layer.entry.qc.value if layer.entry.qc else 0.0] * 2])
            else:
                inside = (top < z) & (z < bottom)
                ends = np.interp([top + 1e-9, bottom - 1e-9], z, q)
                nodes.append([np.r_[top, z[inside], bottom], np.r_[ends[0], q[inside], ends[1]]])
        self._z, self._q = np.concatenate(nodes, axis=1)
        self._sums = np.r_[0, np.cumsum(np.diff(self._z) * (self._q[1:] + self._q[:-1]) / 2)]

    def _extent(self, layer: Layer) -> Range:
        """A sounding that is deeper than the profile continues its last layer."""
        continues = layer is self._profile.layers[-1] and not layer.entry.qc
        return layer.top.value, max(layer.bottom.value, self.sounded_to * continues)

    def integral(self, depths: Array) -> Array:
        """From the surface down to each depth."""
        z = np.clip(depths, 0, self._z[-1])
        n = np.minimum(np.searchsorted(self._z, z, "right"), len(self._z) - 1) - 1
        run = z - self._z[n]
        slope = (self._q[n + 1] - self._q[n]) / np.maximum(self._z[n + 1] - self._z[n], 1e-12)
        return np.asarray(self._sums[n] + run * (self._q[n] + slope * run / 2))

    def means(self, tops: Array, bottoms: Array) -> Array:
        return (self.integral(bottoms) - self.integral(tops)) / (bottoms - tops)

    def known_to(self, depth: float) -> float:
        """How far down from this depth q_c is known."""
        for layer in self._profile.layers:
            top, bottom = self._extent(layer)
            if not layer.entry.qc and bottom > max(depth, self.sounded_to) + TOLERANCE:
                return max(top, depth, self.sounded_to)
        return bottom

    def known_from(self, depth: float) -> float:
        """How far up from this depth q_c is known."""
        above = (one for one in self._profile.layers if one.top.value < depth - TOLERANCE)
        return max(
            (one.bottom.value for one in above if not (one.entry.qc or self.sounding)), default=0.0
        )

    def require(self, sheet: Sheet, top: float, bottom: float, purpose: str) -> None:
        """Refuses a range in which q_c is not known, and warns of the gaps in it."""
        ranges = [
            (layer, max(upper, top), min(lower, bottom))
            for layer in self._profile.layers
            for upper, lower in [self._extent(layer)]
            if not layer.entry.qc and min(lower, bottom) - max(upper, top) > TOLERANCE
        ]
        if not self.sounding:
            refuse(layer.lacks("qc", purpose, "ground.sounding") for layer, _, _ in ranges)
        if (end := self.known_to(top)) < bottom - TOLERANCE:
            if self.sounding and not (self._profile.layers[-1].entry.qc and end == self._z[-1]):
                raise self.too_short(bottom, purpose)
            message = f"{purpose} needs q_c down to {bottom:.2f} m; deepen the last layer"
            raise OutOfRangeError.at(self._profile.layers[-1].entry.at("bottom"), message)
        for gap in self._gaps:
            if any(
                gap[0] < lower - TOLERANCE and gap[1] > upper + TOLERANCE
                for _, upper, lower in ranges
            ):
                is_bridged = (
                    self.sounding and self.sounding.entry.gaps == "interpolate" and gap[0] > 0
                )
                sheet.warn(
                    f"sounding.gap_{'bridged' if is_bridged else 'zero'}", ranges=ranges_text([gap])
                )

    def too_short(self, needed: float, purpose: str) -> OutOfRangeError:
        assert self.sounding is not None
        message = f"the sounding is too short: it ends at {self.sounded_to:.2f} m, and {purpose} needs {needed:.2f} m"
        return OutOfRangeError.at(self.sounding.entry.file.where, message)

    def work_mean(
        self, sheet: Sheet, name: str, top: Quantity, bottom: Quantity, purpose: str
    ) -> Quantity:
        self.require(sheet, top.value, bottom.value, purpose)
        area = np.diff(self.integral(np.array([top.value, bottom.value])))[0]
        sheet = sheet.worded("sounding")
        I = sheet.state("I_q", area, "MN/m", INTEGRATED)
        return sheet.compute(mean_value, name, I=I, z_top=top, z_bottom=bottom)
