"""Two calculations of a concrete section that share no code with calcdoc. N, mm and N/mm²."""

import math
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection


def ring(count, radius, angle=0.0):
    angles = angle + 2 * np.pi * np.arange(count) / count
    return list(zip(radius * np.cos(angles), radius * np.sin(angles), strict=True))


def peer_section(outline, bars, diameter, f_ck):
    """In structuralcodes, with the German parameters."""
    concrete = ConcreteEC2_2004(fck=f_ck, alpha_cc=0.85)
    # structuralcodes takes 0.9 of epsuk as the limit.
    steel = ReinforcementEC2_2004(
        fyk=500, Es=200000, ftk=500, epsuk=0.025 / 0.9, constitutive_law="elasticperfectlyplastic"
    )
    geometry = SurfaceGeometry(Polygon(outline), concrete)
    for position in bars:
        geometry = add_reinforcement(geometry, position, diameter, steel)
    return BeamSection(geometry)


def peer_moment(section, N):
    """kN in compression to kNm."""
    return abs(section.section_calculator.calculate_bending_strength(n=-N * 1e3).m_y) / 1e6


def by_strips(D, bars, diameter, f_cd, N, E=2e5, f_t=500 / 1.15, f_c=500 / 1.15, limit=0.025):
    """The ultimate state of a cracked round section, from 20,000 strips."""
    y = (np.arange(20000) + 0.5) / 20000 * D - D / 2
    area = 2 * np.sqrt(D**2 / 4 - y**2) * D / 20000
    y_s = np.array([level for _, level in bars])

    def forces(x):
        slope = min(0.0035 / x, limit / max(D / 2 - x - y_s.min(), 1e-9))
        share = np.clip(slope * (y - D / 2 + x) / 0.002, 0, 1)
        stress = np.clip(E * slope * (y_s - D / 2 + x), -f_t, f_c)
        return np.r_[f_cd * share * (2 - share) * area, stress * math.pi * diameter**2 / 4]

    x = brentq(lambda x: forces(x).sum() - N, 1, D)
    F, levels = forces(x), np.r_[y, y_s]
    pushed, pulled = (np.average(levels[side], weights=F[side]) for side in (F > 0, F < 0))
    return SimpleNamespace(
        M=F @ levels,
        z=pushed - pulled,
        d=D / 2 - pulled,
        b=min(2 * math.sqrt(D**2 / 4 - level**2) for level in (pushed, pulled)),
        A_t=(F < 0).sum() * math.pi * diameter**2 / 4,
    )
