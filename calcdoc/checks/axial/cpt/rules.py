"""The direct CPT methods for driven piles, as chains of formulas.

A shaft chain ends in q_s, and only its step f_h depends on the toe. A base chain ends in R_b.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import TypeAlias

from calcdoc.formula import GEOMETRY, Formula, Source
from calcdoc.frozen import frozen

Chain: TypeAlias = Mapping[str, Formula]

_UNITS = {
    **dict.fromkeys(("q_s", "q_b", "sigma_rc", "Deltasigma_rd"), "kN/m2"),
    **dict.fromkeys(("G", "q_p"), "MN/m2"),
    **dict.fromkeys(("R_b", "R_plug", "R_core"), "kN"),
    **dict.fromkeys(("R_star", "D_plug"), "m"),
}
_TUBE = ("A_r = 1 - (D_i/D)**2", "R_star = sqrt(D**2 - D_i**2)/2", "R_b = q_b*pi*D**2/4")
_NORMALISED = "eta = q_c/sqrt(p_a*sigma)"


@frozen
class Situation:
    is_clay: bool = False
    pulls: bool = False
    is_closed: bool = False
    is_drained: bool = False


def _icp_sand_base(at: Situation) -> list[str]:
    if at.is_closed:
        return ["q_b = q_cm*max(1 - 0.5*log10(D/0.036[m]), 0.3)"]
    return [
        "D_r_toe = max(0.4*log(q_cm/(22*sqrt(sigma_toe*p_a))), 0.1)",
        "D_plug = min(2[m]*(D_r_toe - 0.30), 0.083*0.036[m]*q_cm/p_a)",
        "k_plug = max(0.5 - 0.25*log10(D/0.036[m]), 0.15, A_r)",
        "q_b = k_plug*q_cm if D_i < D_plug else A_r*q_cm",
    ]


def _icp_clay(at: Situation) -> list[str]:
    closed, plugged, ring = ("1.3", "0.65", "1.6") if at.is_drained else ("0.8", "0.4", "1.0")
    return [
        "f_h = max(h/R_star, 8)**-0.2",
        "K_c0 = max(2.2 + 0.016*YSR - 0.87*log10(S_t), 0)*YSR**0.42",
        "q_s = 0.8*K_c0*sigma*tan(delta)*f_h",
        "D_plug = 0.036[m]*(36 - 0.45*q_cm/p_a)",
        f"q_b = {closed}*q_cm"
        if at.is_closed
        else f"q_b = {plugged}*q_cm if D_i < D_plug else {ring}*A_r*q_cm",
    ]


def _icp(at: Situation) -> list[str]:
    if at.is_clay:
        return _icp_clay(at)
    radial = "(0.8*sigma_rc + Deltasigma_rd)" if at.pulls else "(sigma_rc + Deltasigma_rd)"
    return [
        "f_h = max(h/R_star, 8)**-0.38",
        "sigma_rc = 0.029*q_c*(sigma/p_a)**0.13*f_h",
        # Beyond its peak at 514, the denominator of G would fall to zero.
        "eta = min(q_c/sqrt(p_a*sigma), 514)",
        "G = q_c/(0.0203 + 0.00125*eta - 1.216e-6*eta**2)",
        "Deltasigma_rd = 4*G*0.02[mm]/D",
        f"q_s = {'0.9*' * (at.pulls and not at.is_closed)}{radial}*tan(delta)",
        *_icp_sand_base(at),
    ]


def _uwa(at: Situation) -> list[str]:
    return [
        "IFR = min((D_i/1.5[m])**0.2, 1)",
        "A_re = 1 - IFR*(D_i/D)**2",
        "f_h = max(h/D, 2)**-0.5",
        "sigma_rc = 0.03*q_c*A_re**0.3*f_h",
        _NORMALISED,
        "G = 185*q_c*eta**-0.7",
        "Deltasigma_rd = 4*G*0.02[mm]/D",
        f"q_s = {'0.75*' * at.pulls}(sigma_rc + Deltasigma_rd)*min(tan(delta), 0.55)",
        "q_b = (0.15 + 0.45*A_re)*q_cm",
    ]


def _ngi(at: Situation) -> list[str]:
    return [
        "f_h = z/z_toe",
        "D_r = max(0.4*log(q_c/(22*sqrt(sigma*p_a))), 0.1)",
        "F_Dr = 2.1*(D_r - 0.1)**1.7",
        f"q_s = max({'1.0' if at.pulls else '1.3'}*F_mat*p_a*F_Dr*(sigma/p_a)**0.25*f_h, 0.1*sigma)",
        "D_r_toe = max(0.4*log(q_c_toe/(22*sqrt(sigma_toe*p_a))), 0.1)",
        "q_b = 0.7*q_c_toe/(1 + 3*D_r_toe**2)",
        "R_plug = q_b*pi*D**2/4",
        "R_core = q_c_toe*A_r*pi*D**2/4 + 3*D_i/D*R_s",
        "R_b = min(R_plug, R_core)",
    ]


_FUGRO_BASE = "q_b = 8.5*p_a*sqrt(q_cm/p_a)*A_r**0.25"


def _fugro(at: Situation) -> list[str]:
    if at.pulls:
        return ["f_h = max(h/R_star, 4)**-0.85", "q_s = 0.045*q_c*(sigma/p_a)**0.15*f_h"]
    return [
        "f_h = max(h/R_star, 4)**-0.9*min(h/(4*R_star), 1)",
        "q_s = 0.08*q_c*(sigma/p_a)**0.05*f_h",
        _FUGRO_BASE,
    ]


def _iso_icp(at: Situation) -> list[str]:
    u = "0.016" if at.pulls else "0.023"
    return [
        "f_h = max(h/D, 4*sqrt(A_r))**-0.4",
        f"q_s = {u}*q_c*(sigma/p_a)**0.1*A_r**0.2*min(tan(delta), 0.55)*f_h",
        *_icp_sand_base(at),
    ]


def _iso_uwa(at: Situation) -> list[str]:
    return [
        "f_h = max(h/D, 2)**-0.5",
        f"q_s = {'0.022' if at.pulls else '0.030'}*q_c*A_r**0.3*min(tan(delta), 0.55)*f_h",
        "q_b = (0.15 + 0.45*A_r)*q_cm",
    ]


def _iso_fugro(at: Situation) -> list[str]:
    if at.pulls:
        return [
            "f_h = max(h/D, 2*sqrt(A_r))**-0.85",
            "q_s = 0.025*q_c*(sigma/p_a)**0.15*A_r**0.42*f_h",
        ]
    return [
        "f_h = max(h/D, 2*sqrt(A_r))**-0.9*min(h/(2*D*sqrt(A_r)), 1)",
        "q_s = 0.043*q_c*(sigma/p_a)**0.05*A_r**0.45*f_h",
        _FUGRO_BASE,
    ]


def _unified(at: Situation) -> list[str]:
    return [
        "PLR = tanh(0.3*sqrt(D_i/35.7[mm]))",
        "A_re = 1 - PLR*(D_i/D)**2",
        "f_h = max(h/D, 1)**-0.4",
        "sigma_rc = q_c/44*A_re**0.3*f_h",
        "Deltasigma_rd = q_c/10*(q_c/sigma)**-0.33*35.7[mm]/D",
        f"q_s = {'0.75*' * at.pulls}(sigma_rc + Deltasigma_rd)*tan(29[deg])",
        # The source takes the first in uniform sand and the second otherwise, and draws no line.
        "q_p = min(q_cm, 1.2*((q_I + q_II)/2 + q_III)/2)",
        "q_b = (0.12 + 0.38*A_re)*q_p",
    ]


@frozen
class CptMethod:
    name: str
    source: Source
    equations: Callable[[Situation], list[str]]
    # The interface friction angle in sand, in degrees, if the method has one.
    delta: float | None = None
    kinds: tuple[str, ...] = ("granular",)
    covers_closed: bool = True

    def chain(self, situation: Situation) -> Chain:
        return _chain(self, situation)


@cache
def _chain(method: CptMethod, situation: Situation) -> Chain:
    sourced = [(text, GEOMETRY) for text in _TUBE]
    sourced += [(text, method.source) for text in method.equations(situation)]
    chain = {}
    for text, source in sourced:
        symbol, *names = re.findall(r"[A-Za-z]\w*", text)
        units = {name: "m" for name in names if name in ("D", "D_i")}
        chain[symbol] = Formula(text, units | {symbol: _UNITS.get(symbol, "")}, source)
    return chain


def inputs_of(chain: Chain, name: str) -> set[str]:
    """All names that a step rests on, with its own."""
    operands = chain[name].operands if name in chain else ()
    return {name}.union(*(inputs_of(chain, one) for one in operands))


_ISO = Source("iso19902")
CPT_METHODS = {
    method.name: method
    for method in (
        CptMethod("icp-05", Source("icp"), _icp, 30, ("granular", "cohesive")),
        CptMethod("uwa-05", Source("uwa"), _uwa, 28.8),
        CptMethod("ngi-05", Source("ngi"), _ngi, covers_closed=False),
        CptMethod("fugro-05", Source("fugro"), _fugro),
        CptMethod("iso-icp", _ISO, _iso_icp, 28.8),
        CptMethod("iso-uwa", _ISO, _iso_uwa, 28.8),
        CptMethod("iso-fugro", _ISO, _iso_fugro),
        CptMethod("unified-2020", Source("unified"), _unified),
    )
}
