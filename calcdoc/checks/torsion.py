"""Torsion, carried by friction on a cylinder in the soil around the pile."""

import math
from collections.abc import Collection, Iterable

import numpy as np

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.axial.verification import Capacity, ways_of
from calcdoc.checks.declaration import Results, Verification
from calcdoc.codes.sources import BITTERFELD
from calcdoc.errors import InputError
from calcdoc.formula import Check, Formula, Quantity, Sheet, add_up
from calcdoc.formula.quantity import Derived
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import TOLERANCE, Factors, Foundation, LoadCase, largest, verify_cases
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_forces
from calcdoc.foundation.governing import Only, full_use, only
from calcdoc.foundation.loads.ranking import Batch, Ranking, either_way
from calcdoc.foundation.safety.modes import TWISTED, Resistance
from calcdoc.project.checks import Options
from calcdoc.project.fields import Length, Size, Stress
from calcdoc.solvers.solution import Array

enclosing_diameter = Formula("d = sqrt(b**2 + h**2)", {"d": "m", "b": "m", "h": "m"}, GEOMETRY)
lower_end = Formula("z_end = z_top + t", "m", GEOMETRY)
raked_end = Formula("z_end = z_top + t*cos(alpha)", "m", GEOMETRY)
layer_resistance = Formula("T_R = q_s*pi*d**2/2*l", "kNm", STATICS)
total_resistance = Formula("T_R = sum(T_R)", "kNm", STATICS)
mean_friction = Formula("q_s = 2*T_R/(pi*d**2*t)", "kN/m2", STATICS)
shaft_use = Formula("mu_s = max(mu_N*(R_s + R_b) - R_b, 0)/R_s", "", STATICS)
joint_use = Formula("mu_res = sqrt(mu_T**2 + mu_s**2)", "", STATICS)
shear_stress = Formula("tau = 2*T/(pi*d**2*t)", "kN/m2", BITTERFELD.at("section 5.3"))


class Torsion(Options):
    """Torsion on the failure cylinder in the soil."""

    diameter: Size | None = None
    """Of the failure cylinder; the circle around the section if not given."""
    length: Length | None = None
    """Of the cylinder, from the top of the embedment; all of it if not given."""
    qs: Stress | None = None
    """Friction on the cylinder; the layers' skin friction if not given."""

    def least_toe(self, top: float) -> float:
        return top + (self.length.value if self.length else 0.0)


def check(sheet: Sheet, foundation: Foundation, options: Torsion, earlier: Results) -> None:
    """τ on a cylinder around the pile, against the layers' skin friction, as at Bitterfeld.

    The friction is taken as fully mobilised. With `axial`, both share it as vectors do.
    """
    pile = foundation.pile
    sheet.heading("torsion.cylinder")
    sheet.say("torsion.text")
    section = pile.section
    if options.diameter:
        d = sheet.given("d", options.diameter, "m")
        sizes = section.width.value, section.height.value
        around = sizes[0] if section.is_round else math.hypot(*sizes)
        if d.value > 1.01 * around:
            sheet.warn(
                "torsion.wide_cylinder",
                d=d,
                around=round(around, 3),
                factor=round((d.value / around) ** 2, 2),
            )
    elif section.is_round:
        d = sheet.adopt("d", section.width, "m")
    else:
        d = sheet.compute(enclosing_diameter, b=section.width, h=section.height)
    if options.length and options.length.value > pile.embedded.value + TOLERANCE:
        message = f"is longer than the embedment of {pile.embedded.value:g} m"
        raise InputError.at(options.length.where, message)
    t = sheet.given("t", options.length, "m", symbol="t_T") if options.length else pile.embedded
    if options.qs:
        q_s = sheet.given("q_s", options.qs, "kN/m2")
    else:
        q_s = _friction_by_layers(sheet, foundation, d, t)
    sheet.heading("torsion.verification")

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        terms = largest(case.parts("T"), factors)
        label = Text(factors.marked("torsion.T"))
        T = add_up(own, "T", terms, "kNm", symbol=factors.marked("T"), label=label)
        tau = own.compute(shear_stress, symbol=factors.marked("tau"), T=T, d=d, t=t)
        return own.compare(
            "torsion", tau, at_most=factors.limit(own, Resistance(TWISTED, q_s), tau)
        )

    foundation.rank(*either_way("T", foundation.ground_use()))
    verify_cases(sheet, foundation.cases_to_verify(), foundation.safety.factors, work)
    if axial := earlier.of(AXIAL):
        _verify_shared(sheet.about("torsion_axial"), foundation, axial.capacity)


def _named(sheet: Sheet, name: str, used: Quantity) -> Quantity:
    """With its working, since every verdict calls its utilisation μ."""
    if isinstance(used.origin, Derived):
        return sheet.work(used.origin.formula, used.origin.operands, name)
    return sheet.adopt(name, used)


def _verify_shared(sheet: Sheet, foundation: Foundation, capacity: Capacity) -> None:
    found = {(one.name, one.case): one for one in sheet.ledger.checks}
    pairs = {
        case: (found["torsion", case.name], found["axial", case.name])
        for case in foundation.cases_to_verify()
        if ("axial", case.name) in found
    }
    if foundation.cases_to_verify() and not pairs:
        sheet.leave_open("torsion", "torsion_axial.other_loads")
    _rank_shared(foundation, capacity, pairs.values())
    used = {
        case: (a.utilisation, b.utilisation)
        for case, (a, b) in pairs.items()
        if a.severity and b.severity
    }
    cases = [case for case, both in used.items() if all(both)]
    if not cases:
        return
    sheet.heading("check.torsion_axial")
    sheet.say("torsion_axial.text")
    one = full_use(sheet)

    def work(own: Sheet, case: LoadCase, _: Only) -> Check:
        mu_T, mu_N = used[case]
        assert mu_T and mu_N
        mu_T, mu_s = _named(own, "mu_T", mu_T), _named(own, "mu_N", mu_N)
        pulls = any(
            way.direction == TENSION
            for way in ways_of(foundation, case, capacity.basis != "allowable")
        )
        if capacity.base and capacity.shaft and capacity.shaft.value and not pulls:
            mu_s = own.compute(shaft_use, mu_N=mu_s, R_s=capacity.shaft, R_b=capacity.base)
        return own.compare(
            "torsion_axial", own.compute(joint_use, mu_T=mu_T, mu_s=mu_s), at_most=one
        )

    verify_cases(sheet, cases, only, work)


def _rank_shared(
    foundation: Foundation, capacity: Capacity, pairs: Collection[tuple[Check, Check]]
) -> None:
    """From the resistances that the checks have found so far."""

    def most(checks: Iterable[Check]) -> float:
        ratios = (
            one.severity / abs(one.effect.value)
            for one in checks
            if one.effect and one.effect.value
        )
        return max(ratios, default=0.0)

    if not foundation.wishes.is_searching:
        return
    values = foundation.ledger.values
    torques = ((a, values.get(f"torsion.T@{a.case}")) for a, _ in pairs)
    per_T = max(
        (a.severity / T.value for a, T in torques if T and T.value and a.utilisation), default=0.0
    )
    pushed, pulled = (
        most(b for _, b in pairs if b.effect and f"_{letter}" in b.effect.label.key)
        for letter in "ct"
    )
    base = (
        capacity.base.value / capacity.shaft.value
        if capacity.base and capacity.shaft and capacity.shaft.value
        else 0.0
    )

    def score(batch: Batch) -> Array:
        pushing, pulling = (
            axial_forces(foundation.pile, batch, way) for way in (COMPRESSION, TENSION)
        )
        mu_N = np.maximum(pushed * pushing, (pulled or pushed) * pulling)
        mu_s = np.where(pulling > 0, mu_N, np.maximum(mu_N * (1 + base) - base, 0))
        return np.hypot(per_T * batch.of("T"), mu_s)

    foundation.rank(Ranking(foundation.ground_use(), score, "torsion_axial"))


def _friction_by_layers(sheet: Sheet, foundation: Foundation, d: Quantity, t: Quantity) -> Quantity:
    pile, aside, unit = foundation.pile, sheet.aside(), foundation.shared(UnitResistances.of)
    end = pile.toe
    if t is not pile.embedded:
        operands = {"z_top": pile.top, "t": t} | ({"alpha": pile.rake} if pile.rake else {})
        end = sheet.work(raked_end if pile.rake else lower_end, operands)
    found = unit.along(sheet, foundation.ground.stretches(pile.top, end))
    parts, frictions = [one.stretch for one in found], [one.values[-1] for one in found]
    lengths = [pile.length_in(aside, part) for part in parts]
    shares = [
        part.on(aside).compute(layer_resistance, "T_k", symbol="T_Rk", q_s=q_s, d=d, l=l)
        for part, q_s, l in zip(parts, frictions, lengths, strict=True)
    ]
    rows = zip((part.row_title for part in parts), lengths, frictions, shares, strict=True)
    sheet.tabulate("torsion.table", columns("layer"), rows)
    T_R = sheet.compute(total_resistance, "T_k", symbol="T_Rk", T_R=shares)
    return sheet.compute(mean_friction, symbol="q_s_m", label="torsion.q_s_mean", T_R=T_R, d=d, t=t)


def _required(foundation: Foundation) -> Text | None:
    return Text("required.torsion") if foundation.carries("T") else None


TORSION = Verification("torsion", Torsion, check, uses=[AXIAL], required=_required)
