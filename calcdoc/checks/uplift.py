"""Uplift of a tension pile together with the soil body that hangs on it."""

import math
from collections.abc import Iterable
from typing import Self

from calcdoc.checks.axial.base import base_diameter
from calcdoc.checks.declaration import Results, Verification
from calcdoc.codes.sources import DIN_1054
from calcdoc.drawings import SoilBody
from calcdoc.errors import InputError
from calcdoc.formula import Cell, Check, Formula, Quantity, Sheet, Term, add_up, term
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import Foundation, LoadCase, require, unit_weight, verify_cases
from calcdoc.foundation.chosen import specify_spacing
from calcdoc.foundation.loads.case import PERMANENT
from calcdoc.foundation.loads.ranking import Ranking
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.modes import WEIGHT
from calcdoc.project.checks import Options, Spacing
from calcdoc.project.fields import Length
from calcdoc.project.loads import UPLIFT_SET

_SOURCE = DIN_1054.at("section 7.6.3.1")
_UNITS = {"a": "m", "a_bottom": "m"}
_LIFTING = dict.fromkeys(PERMANENT, "gamma_G_dst") | dict.fromkeys(("Q", "Q_rep"), "gamma_Q_dst")
free_side = Formula("a = a_bottom + sqrt(2)*h*tan(phi)", _UNITS, _SOURCE)
limited_side = Formula("a = min(a_bottom + sqrt(2)*h*tan(phi), a_max)", _UNITS, _SOURCE)
frustum = Formula("V = h/3*(a_bottom**2 + a_bottom*a + a**2)", _UNITS | {"V": "m3"}, GEOMETRY)
rising_height = Formula("h_1 = (a - a_bottom)/(sqrt(2)*tan(phi))", _UNITS, GEOMETRY)
frustum_and_prism = Formula(
    "V = h_1/3*(a_bottom**2 + a_bottom*a + a**2) + (h - h_1)*a**2", _UNITS | {"V": "m3"}, GEOMETRY
)
soil_weight = Formula("G_E = gamma*(V - A*h)", {"G_E": "kN", "A": "m2"}, STATICS)
total_weight = Formula("G_E = sum(G_E)", "kN", STATICS)


class Uplift(Options):
    """The soil body that hangs on a tension pile."""

    spacing: Length | None = None
    """Distance to the neighbouring piles, which limits the soil body; none if not given."""

    def in_group(self, spacing: Spacing) -> Self:
        return self.model_copy(update={"spacing": self.spacing or spacing.least})


def check(sheet: Sheet, foundation: Foundation, options: Uplift, _: Results) -> None:
    """The lifting loads against the weight of pile, cap and soil, by DIN 1054, 7.6.3.1.

    The body is square in plan, and its edges rise from the toe under φ. The pile is upright.
    """
    pile = foundation.pile
    foundation.rank(Ranking("uplift", lambda batch: -batch.of("V")))
    cases = pulled_cases(sheet, foundation, options, foundation.cases_to_verify("uplift"))
    if pile.rake:
        sheet.warn("uplift.raked")
    if pile.entry.wall and not options.spacing:
        sheet.leave_open("uplift", "uplift.wall")
    sheet.heading("uplift.body")
    sheet.say("uplift.text")
    G_E = _soil_body(sheet, foundation, options)
    sheet.heading("axial.verification")

    weights = [term(pile.axial(one)) for one in (pile.cap_weight, pile.weight) if one]
    verify_uplift(sheet, foundation, cases, G_E, weights, pile.axial(pile.cap_buoyancy))


def pulled_cases(
    sheet: Sheet, foundation: Foundation, options: Options, cases: Iterable[LoadCase]
) -> list[LoadCase]:
    found = [case for case in cases if any(one.value < 0 for _, one in case.parts("V"))]
    if any(case.has_role("d", "ser") and case.situation.factor_set != UPLIFT_SET for case in found):
        sheet.leave_open(sheet.topic, "uplift.net_values")
    if not found:
        raise InputError.at(options.where, "no load case pulls on the pile; leave this check out")
    if not foundation.ground.water_table:
        sheet.warn("uplift.dry")
    return found


def verify_uplift(
    sheet: Sheet,
    foundation: Foundation,
    cases: list[LoadCase],
    G_E: Quantity,
    weights: list[Term],
    buoyancy: Quantity | None,
) -> None:
    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        parts = case.parts("V")
        lifts = [(role, V, -1) for role, V in parts if V.value < 0]
        lifts += [(one.role, one.spread, 1) for one in case.shares if one.spread]
        lifting = [
            term(factors.action(_LIFTING.get(role, "")), V, sign=sign) for role, V, sign in lifts
        ]
        stable, eta = factors.action("gamma_G_stb"), [factors.on(WEIGHT)]
        loads = (term(V) for role, V in parts if role in PERMANENT and V.value > 0)
        holding = [term(stable, factors.get("eta_z"), G_E, over=eta)]
        holding += [term(stable, *one.factors, over=eta) for one in (*loads, *weights)]
        if buoyancy:
            holding.append(term(stable, buoyancy, sign=-1, over=eta))
        E = add_up(own, "E", lifting, "kN", source=_SOURCE, symbol="F_dst")
        R = add_up(own, "R", holding, "kN", source=_SOURCE, symbol="G_stb")
        return own.compare(sheet.topic, E, at_most=R)

    # The combinations of a format share their factors for uplift.
    verify_cases(sheet, cases, lambda case: foundation.safety.factors(case)[:1], work)


def _soil_body(sheet: Sheet, foundation: Foundation, options: Uplift) -> Quantity:
    pile, ground = foundation.pile, foundation.ground
    parts = ground.slices(pile.top, pile.toe)
    require((part.layer for part in parts), ["phi"], "the soil body in uplift")
    values = {
        "a_bottom": base_diameter(sheet, foundation),
        "A": pile.section.need("A", "the soil body"),
    }
    if options.spacing:
        values["a_max"] = sheet.given("a_max", options.spacing, "m")
        if not foundation.member:
            specify_spacing(sheet, options.spacing)
        if values["a_max"].value < values["a_bottom"].value:
            raise InputError.at(options.spacing.where, "cannot be less than the pile's diameter")
    else:
        sheet.fact("uplift.a_max", Text("uplift.single"), None)
    rows: list[list[Cell]] = []
    weights, widths = [], [(values["a_bottom"].value, pile.toe.value)]
    for part in reversed(parts):
        own = part.on(sheet.aside())
        phi, h = part.layer.need("phi", "uplift"), part.thickness(sheet.aside())
        values |= {"phi": phi, "h": h, "gamma": unit_weight(ground, part)}
        a = values["a"] = own.work(limited_side if options.spacing else free_side, values)
        is_cut = (
            a.value < values["a_bottom"].value + math.sqrt(2) * h.value * math.tan(phi.value) - 1e-9
        )
        if is_cut:
            values["h_1"] = own.work(rising_height, values)
            widths.append((a.value, part.bottom.value - values["h_1"].value))
        widths.append((a.value, part.top.value))
        values["V"] = own.work(frustum_and_prism if is_cut else frustum, values)
        weights.append(own.work(soil_weight, values))
        rows.append([part.row_title, h, a, values["V"], weights[-1]])
        values["a_bottom"] = a
    if not foundation.member:
        sheet.depict(SoilBody(tuple(widths)))
    sheet.tabulate("uplift.table", columns("layer"), rows)
    return sheet.compute(total_weight, G_E=weights)


def _required(foundation: Foundation) -> Text | None:
    return Text("required.uplift") if foundation.can_be_pulled else None


UPLIFT = Verification("uplift", Uplift, check, required=_required)
