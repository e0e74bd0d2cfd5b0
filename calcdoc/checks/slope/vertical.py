"""The two vertical checks of M EBGs-Lsw for a pile in a slope."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calcdoc.checks.axial.check import AxialResults
from calcdoc.checks.axial.verification import pushing_force
from calcdoc.checks.slope.loads import at_ground_level
from calcdoc.codes.sources import EBGS_LSW
from calcdoc.formula import Check, Formula, Quantity, Sheet, add_up, term
from calcdoc.foundation import COMPRESSION, Factors, Foundation, LoadCase, axial_force
from calcdoc.foundation.effects import TENSION, axial_forces
from calcdoc.foundation.governing import Only, only, verify_cases
from calcdoc.foundation.loads.ranking import Batch, Ranking
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

half_shaft = Formula("R_s_half = 0.5*R_sk", "kN", EBGS_LSW)
upward = Formula("E_pv = E_ph*tan(delta)", "kN", EBGS_LSW)
counter = Formula("E_pv2 = 0.5*(E_ph - H)*tan(delta)", "kN", EBGS_LSW)


@frozen
class Mobilised:
    """Under the characteristic loads."""

    H: Quantity
    E_ph: Quantity
    delta: Quantity
    t: Quantity


def verify_vertical(
    sheet: Sheet,
    foundation: Foundation,
    axial: AxialResults | None,
    by_case: Mapping[LoadCase, Mobilised],
) -> None:
    if axial is None or axial.capacity.shaft is None:
        sheet.leave_open("slope_embedment", "slope_vertical.unchecked")
        return
    sheet, pile = sheet.about("slope_vertical"), foundation.pile
    sheet.heading("check.slope_lifting")
    sheet.say("slope_vertical.lifting_text")
    friction = sheet.compute(half_shaft, R_sk=axial.capacity.shaft)

    def lifting(own: Sheet, case: LoadCase, _: Only) -> Check:
        found = by_case[case]
        E_pv = own.compute(upward, E_ph=found.E_ph, delta=found.delta)
        E_pv2 = own.compute(counter, E_ph=found.E_ph, H=found.H, delta=found.delta)
        loads = (V for role, V in case.parts("V") if role not in ("Q", "Q_rep") or V.value < 0)
        holding = (pile.weight, pile.cap_weight, *loads, E_pv2, friction)
        terms = [*map(term, holding), term(pile.cap_buoyancy, sign=-1)]
        return own.compare(
            "slope_lifting", E_pv, at_most=add_up(own, "V_k", terms, "kN", source=EBGS_LSW)
        )

    if any(case.has_role("d") for case in by_case):
        sheet.leave_open("slope_embedment", "slope_vertical.design_values")
    if by_case:
        _rank_lifting(foundation, friction, max(by_case.values(), key=lambda one: one.E_ph))
    verify_cases(sheet, list(by_case), only, lifting)
    sheet.heading("check.slope_sinking")
    terms = [term(axial.capacity.base), term(friction)]
    R_ck = add_up(sheet.worded("axial").further(), "R_ck", terms, "kN", source=EBGS_LSW)
    resistance = replace(axial.capacity, shaft=friction, compression=R_ck).acting(COMPRESSION)

    def sinking(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        limit = factors.limit(own.worded("axial"), resistance)
        terms = axial_force(pile, case, COMPRESSION, factors)
        N = pushing_force(own, factors.marked("N"), terms, factors)
        return own.compare("slope_sinking", N, at_most=limit)

    verify_cases(sheet, foundation.cases_to_verify(), foundation.safety.factors, sinking)


def _rank_lifting(foundation: Foundation, friction: Quantity, like: Mobilised) -> None:
    rough = math.tan(like.delta.value)

    def score(batch: Batch) -> Array:
        H, M = at_ground_level(foundation, batch)
        E_ph = 3 * (M / like.t.value + H)
        holding = -axial_forces(foundation.pile, batch, TENSION) + friction.value
        return E_ph * rough / np.maximum(holding + 0.5 * (E_ph - H) * rough, 1e-6)

    foundation.rank(Ranking(foundation.ground_use(), score, "slope_lifting", is_unfactored=True))
