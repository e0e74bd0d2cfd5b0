"""The soil reaction down to the pivot, against the spatial passive resistance."""

from collections.abc import Mapping

from calcdoc.checks.lateral.bending import Bending
from calcdoc.checks.lateral.system import System
from calcdoc.codes.sources import DIN_4085
from calcdoc.formula import Cell, Check, Formula, Quantity, Sheet, add_up, term
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import Factors, LoadCase, thickness, verify_cases
from calcdoc.foundation.ground.stress import stresses_along
from calcdoc.foundation.safety.modes import PASSIVE, Resistance

_NARROW = 0.3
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
spaced_factor = Formula("mu = min(mu, a/d)", "", GEOMETRY)
mean_stress = Formula("sigma_m = (sigma_top + sigma_bottom)/2", "kN/m2", STATICS)
total = Formula("E_phk = d*sum(e_ph_m*h)", "kN", DIN_4085)


def verify_earth_resistance(
    sheet: Sheet, system: System, by_case: Mapping[LoadCase, Bending]
) -> None:
    foundation, options = system.foundation, system.options
    cases = [case for case, bending in by_case.items() if bending.case.bends]
    if not cases:
        return
    sheet = sheet.about("earth_resistance")
    sheet.heading("check.earth_resistance")
    sheet.say("earth_resistance.text")
    if not system.limits:
        system.passive.state_surface(sheet)
    spacing = options.spacing and sheet.given("a", options.spacing, "m")
    if not spacing:
        sheet.fact("earth_resistance.a", Text("uplift.single"), None)
        if foundation.pile.entry.wall:
            sheet.warn("earth_resistance.wall")

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        bending = by_case[case]
        if bending.failure:
            return own.failure("earth_resistance", bending.failure)
        end = bending.values.get("z_pivot", foundation.pile.toe)
        E_phk = _resistance(sheet, own, system, end, spacing, factors)
        reactions = [state.solution.resultant("p", bottom=end.value)[0] for state in bending.states]
        B_h = factors.solved_effect(own, "B_h", reactions, "kN")
        limit = factors.limit(own, Resistance(PASSIVE, E_phk))
        return own.compare("earth_resistance", B_h, at_most=limit)

    verify_cases(sheet, cases, foundation.safety.factors, work)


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
