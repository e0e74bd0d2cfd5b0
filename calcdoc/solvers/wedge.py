"""Vogt's sliding wedge in front of a pile in a slope, in level layers."""

import math

import numpy as np

from calcdoc.frozen import frozen
from calcdoc.solvers.search import minimum
from calcdoc.solvers.solution import Array

_STRIPS = 300


@frozen
class Soil:
    """One entry for each layer, with depths from the top of the pile's embedment."""

    bottoms: Array
    gamma: Array
    phi: Array
    delta: Array
    c: Array


@frozen
class Wedge:
    # For each layer: area of a side face, mean vertical stress on it, length of slip surface.
    areas: Array
    stresses: Array
    lengths: Array
    # Means over the slip surface and over the pile.
    phi: float
    delta: float
    E_ph: float


def wedge(soil: Soil, t: float, theta: float, beta: float, width: float) -> Wedge:
    a = t / (math.tan(theta) + math.tan(beta))
    tops = np.r_[0.0, soil.bottoms[:-1]]
    bottoms = np.r_[soil.bottoms[:-1], np.inf]
    # Strips end where a layer boundary meets the slope or the slip surface.
    with np.errstate(divide="ignore", invalid="ignore"):
        kinks = np.r_[tops / math.tan(beta), (t - tops) / math.tan(theta)]
    edges = np.unique(np.r_[np.linspace(0, a, _STRIPS + 1), kinks[(kinks > 0) & (kinks < a)]])
    x, dx = (edges[1:] + edges[:-1])[:, None] / 2, np.diff(edges)
    surface, slip = x * math.tan(beta), t - x * math.tan(theta)
    heights = np.maximum(np.minimum(slip, bottoms) - np.maximum(surface, tops), 0)
    weights = heights * soil.gamma
    areas = dx @ heights
    stress_areas = dx @ ((weights.cumsum(axis=1) - weights / 2) * heights)
    on_slip = (slip >= tops) & (slip < bottoms)
    lengths, covered = dx @ on_slip / math.cos(theta), dx @ (on_slip * (slip - surface))
    phi = math.atan(covered @ np.tan(soil.phi) / covered.sum())
    shares = np.minimum(bottoms, t) ** 2 - np.minimum(tops, t) ** 2
    delta = math.atan(shares @ np.tan(soil.delta) / t**2)
    sides = areas @ soil.c + stress_areas @ ((1 - np.sin(soil.phi)) * np.tan(soil.phi))
    C, G = width * (lengths @ soil.c) + 2 * sides, width * (areas @ soil.gamma)
    slant = math.cos(theta + phi + delta)
    E_p = (C * math.cos(phi) + G * math.sin(theta + phi)) / slant if slant > 1e-6 else math.inf
    stresses = np.divide(stress_areas, areas, out=np.zeros_like(areas), where=areas > 0)
    return Wedge(areas, stresses, lengths, phi, delta, E_p * math.cos(delta))


def critical_angle(soil: Soil, t: float, beta: float, width: float) -> float:
    """The inclination of the slip surface that gives the least resistance."""
    return minimum(lambda theta: wedge(soil, t, theta, beta, width).E_ph, 0.005 - beta, 1.5)
