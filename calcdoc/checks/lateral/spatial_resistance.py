"""The passive resistance in front of a narrow face, by DIN 4085."""

from calcdoc.checks.lateral.system import System
from calcdoc.codes.sources import DIN_4085
from calcdoc.formula import Cell, Formula, Quantity, Sheet, Text, columns, term
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import GEOMETRY, STATICS
from calcdoc.foundation.chosen import specify_spacing
from calcdoc.foundation.ground.profile import thickness
from calcdoc.foundation.ground.stress import stresses_along
from calcdoc.foundation.safety.factors import Factors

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
wall_spacing = Formula("a = (l_W - D)/(n - 1)", "m", GEOMETRY)
spaced_factor = Formula("mu = min(mu, a/d)", "", GEOMETRY)
mean_stress = Formula("sigma_m = (sigma_top + sigma_bottom)/2", "kN/m2", STATICS)
total = Formula("E_phk = d*sum(e_ph_m*h)", "kN", DIN_4085)


def work_spacing(sheet: Sheet, system: System) -> Quantity | None:
    given, pile = system.options.spacing, system.foundation.pile
    if system.suffix:
        return sheet.known("a")
    if given:
        if not system.foundation.member:
            specify_spacing(sheet, given)
        return sheet.given("a", given, "m")
    if wall := pile.entry.wall:
        l_W, n = (
            sheet.given("l_W", wall.length, "m", label="axial.l_W"),
            sheet.given("n", wall.count, "", label="axial.n"),
        )
        return sheet.compute(wall_spacing, l_W=l_W, D=pile.section.width, n=n)
    sheet.fact("earth_resistance.a", Text("uplift.single"), None)
    return None


def work_resistance(
    chapter: Sheet,
    sheet: Sheet,
    system: System,
    d: Quantity,
    start: Quantity,
    end: Quantity,
    spacing: Quantity | None,
    factors: Factors,
) -> Quantity:
    ground, aside = system.foundation.ground, sheet.aside()
    parts = ground.slices(start, end)
    last = "bottom" if end is system.foundation.pile.toe else "pivot"
    stresses = stresses_along(aside, ground, parts, last) if parts else []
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
                spaced_factor,
                f"{formula.symbol}_a",
                label=Text("earth_resistance.within_spacing", what=mu.label),
                mu=mu,
                a=spacing,
                d=d,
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
        thick = part.thickness(aside)
        heights.append(h if thick.value == h.value else thick)
        rows.append(
            [part.row_title, heights[-1], sigma, K.weight, mu_g, K.cohesion, mu_c, pressures[-1]]
        )
    sheet.tabulate("earth_resistance.table", columns("layer"), rows)
    return sheet.compute(total, d=d, e_ph_m=pressures, h=heights)
