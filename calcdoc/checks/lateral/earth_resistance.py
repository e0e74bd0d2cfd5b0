"""The soil reaction down to the pivot, against the spatial passive resistance."""

import math
from collections.abc import Iterable, Sequence
from functools import cache

from calcdoc.checks.lateral.bending import Bending, beams_of
from calcdoc.checks.lateral.design import with_weakened
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.lateral.system import System
from calcdoc.codes.sources import DIN_4085
from calcdoc.formula import Cell, Check, Formula, Quantity, Sheet, add_up, term
from calcdoc.formula.quantity import ITERATED, SOLVED
from calcdoc.formula.record import Heading, check_label
from calcdoc.formula.sheet import Ledger
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import Factors, LoadCase, thickness, verify_cases
from calcdoc.foundation.ground.stress import stresses_along
from calcdoc.foundation.safety.modes import PASSIVE, Resistance
from calcdoc.solvers.beam import BeamSolution
from calcdoc.solvers.search import minimum
from calcdoc.solvers.yielding import CollapseError, solve_limited, yielded_zones

_NARROW = 0.3
# The shares of the loads that are tried fall by this ratio, down to the least.
_RATIO, _LEAST_SHARE, _NEAR = 0.8, 0.1, 0.97
weight_factor = Formula(
    f"mu_pgh = 0.55*(1 + 2*tan(phi))*sqrt(h/d) if d < {_NARROW}*h else 1 + 0.6*h/d*tan(phi)",
    "",
    DIN_4085,
)
cohesion_factor = Formula(
    f"mu_pch = 1.1*(1 + 0.75*tan(phi))*sqrt(h/d) if d < {_NARROW}*h"
    " else 1 + 0.3*h/d*(1 + 1.5*tan(phi))",
    "",
    DIN_4085,
)
wall_spacing = Formula("a = (l_W - D)/(n - 1)", "m", GEOMETRY)
spaced_factor = Formula("mu = min(mu, a/d)", "", GEOMETRY)
mean_stress = Formula("sigma_m = (sigma_top + sigma_bottom)/2", "kN/m2", STATICS)
total = Formula("E_phk = d*sum(e_ph_m*h)", "kN", DIN_4085)


def verify_earth_resistance(chapter: Sheet, results: LateralResults) -> None:
    system, by_case = results.system, results.by_case
    foundation, name = system.foundation, "earth_resistance" + system.suffix
    cases = [case for case, bending in by_case.items() if bending.case.bends]
    if not cases:
        return
    sheet = chapter.about("earth_resistance").in_state(system.passive.state)
    sheet.place(Heading(check_label(name)))
    if not system.suffix:
        sheet.say("earth_resistance.text")
        if not system.limits:
            system.passive.state_surface(sheet)
    spacing = _spacing(chapter.about("earth_resistance"), system)

    def reactions(solutions: Iterable[BeamSolution], end: float) -> list[float]:
        return [one.resultant("p", bottom=end)[0] for one in solutions]

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        bending = by_case[case]
        ultimate = (
            results.weakened.of(bending.case, factors) if results.weakened.pressure.loads else None
        )
        if failure := bending.failure or (ultimate and ultimate.failure):
            return own.failure(name, failure)
        solutions, end = (
            [state.solution for state in bending.states],
            bending.values.get("z_pivot", foundation.pile.toe),
        )
        if worse := _worse_on_the_way(system, bending, spacing, factors):
            share, solutions = worse
            own.say(
                "earth_resistance.on_the_way",
                share=own.aside().state("lambda", share, "%", ITERATED),
            )
            end = own.state(
                "z_pivot", _pivot(system, solutions), "m", SOLVED, label="lateral.z_pivot"
            )
        E_phk = _resistance(sheet, own, system, end, spacing, factors)
        B_h = factors.solved_effect(own, "B_h", reactions(solutions, end.value), "kN")
        if ultimate and not worse:
            B_h = with_weakened(
                own, "B_h", B_h, max(map(abs, reactions(ultimate.solutions, end.value)))
            )
        return own.compare(name, B_h, at_most=factors.limit(own, Resistance(PASSIVE, E_phk)))

    verify_cases(sheet, cases, foundation.safety.factors, work)


def _spacing(sheet: Sheet, system: System) -> Quantity | None:
    given, pile = system.options.spacing, system.foundation.pile
    if system.suffix:
        return sheet.known("a")
    if given:
        return sheet.given("a", given, "m")
    if wall := pile.entry.wall:
        l_W, n = (
            sheet.given("l_W", wall.length, "m", label="axial.l_W"),
            sheet.given("n", wall.count, "", label="axial.n"),
        )
        return sheet.compute(wall_spacing, l_W=l_W, D=pile.section.width, n=n)
    sheet.fact("earth_resistance.a", Text("uplift.single"), None)
    return None


def _pivot(system: System, solutions: Sequence[BeamSolution]) -> float:
    pile = system.foundation.pile
    moving = max(solutions, key=lambda one: abs(one.at("w", pile.head.value)))
    return moving.pivot(pile.top.value) or pile.toe.value


def _worse_on_the_way(
    system: System, bending: Bending, spacing: Quantity | None, factors: Factors
) -> tuple[float, list[BeamSolution]] | None:
    """The share of the loads at which the ground is used most, unless that is all of them.

    As the soil yields, the pivot sinks and brings further resistance, so that more load can show a
    lower utilisation. A pile must not pass for being loaded more.
    """
    actual = [state.solution for state in bending.states]
    if not any(map(yielded_zones, actual)):
        return None

    def resistance(solutions: Sequence[BeamSolution]) -> float:
        sheet = Ledger().chapter("earth_resistance")
        end = sheet.state("z", _pivot(system, solutions), "m", SOLVED)
        return _resistance(sheet, sheet, system, end, spacing, factors).value

    def used(solutions: Sequence[BeamSolution]) -> float:
        end, sheet = _pivot(system, solutions), Ledger().chapter("earth_resistance")
        forces = [one.resultant("p", bottom=end)[0] for one in solutions]
        return factors.solved_effect(sheet, "B_h", forces, "kN").value / max(
            resistance(solutions), 1e-9
        )

    @cache
    def under(share: float) -> list[BeamSolution]:
        return (
            actual
            if share == 1
            else list(map(solve_limited, beams_of(system, bending.case, share)))
        )

    # Below this share, even the least resistance, that of the elastic pile, is used less.
    least = max(
        resistance([BeamSolution(one.beam) for one in actual]) / max(resistance(actual), 1e-9),
        _LEAST_SHARE,
    )
    shares = [_RATIO**n for n in range(math.ceil(math.log(min(least, 1)) / math.log(_RATIO)) + 1)]
    try:
        # Close to 1 tells whether the utilisation still rises.
        worst = max([*shares, _NEAR], key=lambda share: round(used(under(share)) / used(actual), 6))
        if worst == 1:
            return None
        bounds = worst * _RATIO, min(worst / _RATIO, 1)
        share = round(minimum(lambda one: -used(under(one)), *bounds, samples=5, steps=6), 3)
        return (share, under(share)) if used(under(share)) > used(actual) else None
    except (CollapseError, ZeroDivisionError):
        return None


def _resistance(
    chapter: Sheet,
    sheet: Sheet,
    system: System,
    end: Quantity,
    spacing: Quantity | None,
    factors: Factors,
) -> Quantity:
    ground, d, aside = system.foundation.ground, system.d, sheet.aside()
    parts = ground.slices(system.foundation.pile.top, end)
    stresses = stresses_along(aside, ground, parts) if parts else []
    bedded = [
        one for one in zip(parts, stresses, strict=True) if one[0].layer not in system.unbedded
    ]
    if not bedded:
        return add_up(sheet, "E_phk", [], "kN")
    h = sheet.compute(thickness, "height", symbol="h_p", z_top=bedded[0][0].top, z_bottom=end)
    pressures, heights, rows = [], [], list[list[Cell]]()
    for part, (above, below) in bedded:
        own = part.on(aside)
        strength, K = system.passive.of(part.layer, factors)

        def spatial(formula: Formula, own: Sheet = own, phi: Quantity = strength.phi) -> Quantity:
            mu = own.compute(formula, phi=phi, h=h, d=d)
            if spacing is None:
                return mu
            return own.compute(
                spaced_factor, f"{formula.symbol}_a", label=mu.label, mu=mu, a=spacing, d=d
            )

        mu_g, mu_c = spatial(weight_factor), K.c and spatial(cohesion_factor)
        if mu_c or d.value >= _NARROW * h.value:
            chapter.warn("earth_resistance.unconfirmed")
        sigma = own.compute(
            mean_stress, symbol="sigma_prime_v_m", sigma_top=above, sigma_bottom=below
        )
        # No spatial factor was found for the surcharge, so it acts on the pile's width alone.
        terms = [term(mu_g, K.weight, sigma), term(K.surcharge, K.p), term(mu_c, K.cohesion, K.c)]
        pressures.append(add_up(own, "e_ph_m", terms, "kN/m2", source=DIN_4085))
        heights.append(part.thickness(aside))
        rows.append(
            [part.row_title, heights[-1], sigma, K.weight, mu_g, K.cohesion, mu_c, pressures[-1]]
        )
    sheet.tabulate("earth_resistance.table", columns("layer"), rows)
    return sheet.compute(total, d=d, e_ph_m=pressures, h=heights)
