"""Torsion, carried by friction on a cylinder in the soil around the pile."""

from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.declaration import Results, Verification
from calcdoc.codes.sources import BITTERFELD
from calcdoc.errors import InputError, for_each
from calcdoc.formula import Check, Formula, Quantity, Sheet, add_up
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import TOLERANCE, Factors, Foundation, LoadCase, largest, verify_cases
from calcdoc.foundation.safety.modes import TWISTED, Resistance
from calcdoc.project.checks import Options
from calcdoc.project.fields import Length, Size, Stress

enclosing_diameter = Formula("d = sqrt(b**2 + h**2)", {"d": "m", "b": "m", "h": "m"}, GEOMETRY)
lower_end = Formula("z_end = z_top + t", "m", GEOMETRY)
raked_end = Formula("z_end = z_top + t*cos(alpha)", "m", GEOMETRY)
layer_resistance = Formula("T_k = q_s*pi*d**2/2*l", "kNm", STATICS)
total_resistance = Formula("T_k = sum(T_k)", "kNm", STATICS)
mean_friction = Formula("q_s = 2*T_k/(pi*d**2*t)", "kN/m2", STATICS)
shear_stress = Formula("tau = 2*T/(pi*d**2*t)", "kN/m2", BITTERFELD)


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


def check(sheet: Sheet, foundation: Foundation, options: Torsion, _: Results) -> None:
    """τ on a cylinder around the pile, against the layers' skin friction, as at Bitterfeld.

    The friction is taken as fully mobilised, and as free for torsion alone.
    """
    pile = foundation.pile
    sheet.heading("torsion.cylinder")
    sheet.say("torsion.text")
    section = pile.section
    if options.diameter:
        d = sheet.given("d", options.diameter, "m")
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
        terms = largest(case.permanent.get("T"), case.variable.get("T"), factors)
        label = Text(factors.marked("torsion.T"))
        T = add_up(own, "T", terms, "kNm", symbol=factors.marked("T"), label=label)
        tau = own.compute(shear_stress, symbol=factors.marked("tau"), T=T, d=d, t=t)
        return own.compare(
            "torsion", tau, at_most=factors.limit(own, Resistance(TWISTED, q_s), tau)
        )

    verify_cases(sheet, foundation.cases, foundation.safety.factors, work)


def _friction_by_layers(sheet: Sheet, foundation: Foundation, d: Quantity, t: Quantity) -> Quantity:
    pile, aside, unit = foundation.pile, sheet.aside(), foundation.shared(UnitResistances.of)
    end = pile.toe
    if t is not pile.embedded:
        operands = {"z_top": pile.top, "t": t} | ({"alpha": pile.rake} if pile.rake else {})
        end = sheet.work(raked_end if pile.rake else lower_end, operands)
    parts = foundation.ground.stretches(pile.top, end)
    frictions = for_each(parts, lambda part: unit.ultimate(sheet, "shaft", part.layer))
    lengths = [pile.length_in(aside, part) for part in parts]
    shares = [
        part.on(aside).compute(layer_resistance, q_s=q_s, d=d, l=l)
        for part, q_s, l in zip(parts, frictions, lengths, strict=True)
    ]
    rows = zip((part.row_title for part in parts), lengths, frictions, shares, strict=True)
    sheet.tabulate("torsion.table", columns("layer"), rows)
    T_k = sheet.compute(total_resistance, T_k=shares)
    return sheet.compute(mean_friction, symbol="q_s_m", label="torsion.q_s_mean", T_k=T_k, d=d, t=t)


def _required(foundation: Foundation) -> Text | None:
    return Text("warning.unchecked_T") if foundation.carries("T") else None


TORSION = Verification("torsion", Torsion, check, required=_required)
