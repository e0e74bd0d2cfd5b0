"""How the ground settles over depth: as given, or from its cause and the constrained modulus."""

import math

import numpy as np

from calcdoc.checks.downdrag.options import NegativeSkinFriction
from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import Cell, Formula, Quantity, Sheet, Tabulated, Term, add_up, term
from calcdoc.formula.interpolation import interpolate
from calcdoc.formula.text import DEFINITION, GEOMETRY, Text, columns
from calcdoc.foundation import Foundation, require
from calcdoc.foundation.ground.profile import Stretch
from calcdoc.frozen import frozen

# The settlement is a parabola where the water is lowered, so that zone gets more points.
_PARTS = 4
lost_buoyancy = Formula("Deltau = 10[kN/m3]*(min(z, z_w2) - z_w)", "kN/m2", MECHANICS)
inner_depth = [
    Formula(f"z = z_w + {n}/{_PARTS}*(z_w2 - z_w)", "m", GEOMETRY) for n in range(1, _PARTS)
]
compression = Formula(
    "s_n = s_below + (sigma_top + sigma_bottom)/2*h/E_s",
    {"s_n": "cm", "h": "cm", "E_s": "kN/m2"},
    MECHANICS,
)


class Causes:
    """A new surcharge and a lowered water table, which both add to the effective stress."""

    def __init__(self, sheet: Sheet, foundation: Foundation, options: NegativeSkinFriction) -> None:
        self.surcharge = options.surcharge and sheet.given("Deltap", options.surcharge, "kN/m2")
        self.water, self.lowered = foundation.ground.water_table, None
        if given := options.lowered_water_table:
            if self.water is None or not 0 <= self.water.value < given.value:
                message = "must be deeper than ground.water_table, which must lie in the ground"
                raise InputError.at(given.where, message)
            self.lowered = sheet.given("z_w2", given, "m")

    def added_stress(self, sheet: Sheet, end: str, depth: Quantity) -> list[Term]:
        terms = [term(self.surcharge)]
        if self.water and self.lowered and depth.value > self.water.value:
            label = Text("negative_skin_friction.Deltau")
            operands = {"z": depth, "z_w": self.water, "z_w2": self.lowered}
            terms.append(term(sheet.work(lost_buoyancy, operands, f"Deltau_{end}", label=label)))
        return terms


@frozen
class Settlements:
    depths: list[Quantity]
    values: list[Quantity]
    # Of the ground at the toe, which takes the pile along; None if it is zero.
    at_toe: Quantity | None
    # What the ultimate state deducts. Given settlements count in full, as in the source: that is safer.
    datum: Quantity | None = None

    @property
    def reach(self) -> float:
        """The depth at which the ground ceases to settle."""
        datum = self.datum.value if self.datum else 0.0
        points = zip(self.depths, self.values, strict=True)
        return next((z.value for z, s in points if s.value <= datum), math.inf)


def known_settlements(
    sheet: Sheet, foundation: Foundation, options: NegativeSkinFriction, causes: Causes
) -> Settlements | None:
    if not options.tells_settlement:
        return None
    aside = sheet.aside()
    if options.ground_settlement:
        members = [
            (aside.for_member(f"P{n}"), one) for n, one in enumerate(options.ground_settlement, 1)
        ]
        depths = [own.given("z", one.depth, "m") for own, one in members]
        values = [own.given("s_n", one.settlement, "cm") for own, one in members]
        rows = zip((own.index for own, _ in members), depths, values, strict=True)
        sheet.tabulate(
            "negative_skin_friction.settlement_table", [Text("axial.column_point")], rows
        )
        toe, own = foundation.pile.toe, sheet.about("ground_settlement")
        if not np.interp(toe.value, [z.value for z in depths], [s.value for s in values]):
            return Settlements(depths, values, None)
        if toe < depths[0]:
            return Settlements(depths, values, own.adopt("s_n_toe", values[0]))
        return Settlements(depths, values, interpolate(own, "s_n_toe", None, toe, depths, values))
    return _computed(sheet, foundation, causes)


def _computed(sheet: Sheet, foundation: Foundation, causes: Causes) -> Settlements:
    """From the end of the profile upwards."""
    sheet.say("negative_skin_friction.settlement_text")
    if foundation.ground.surcharge:
        sheet.warn("negative_skin_friction.old_surcharge")
    aside, pile = sheet.about("ground_settlement").aside(), foundation.pile
    cuts = []
    if causes.water and causes.lowered:
        ends = {"z_w": causes.water, "z_w2": causes.lowered}
        cuts = [
            aside.for_member(f"w{n}").work(formula, ends)
            for n, formula in enumerate(inner_depth, 3)
        ]
        cuts.append(causes.lowered)
    ground, rows = foundation.ground, list[list[Cell]]()

    def compressed(on: Sheet, part: Stretch, below: Quantity) -> Quantity:
        own, h = part.on(on), part.thickness(on)
        top, bottom = (
            add_up(own, f"Deltasigma_{end}", causes.added_stress(own, end, depth), "kN/m2")
            for end, depth in (("top", part.top), ("bottom", part.bottom))
        )
        E_s = part.layer.values["Es"][0]
        s_n = own.compute(
            compression, s_below=below, sigma_top=top, sigma_bottom=bottom, h=h, E_s=E_s
        )
        rows.insert(0, [part.row_title, part.top, h, top, bottom, E_s, s_n])
        return s_n

    parts = ground.slices(pile.top, pile.toe, cuts)
    require((part.layer for part in parts), ["Es"], "the settlement of the ground")
    s_n = aside.state("s_n_end", 0, "cm", Tabulated(DEFINITION))
    for part in reversed(ground.slices(pile.toe, ground.layers[-1].bottom, cuts)):
        if part.layer.get("Es"):
            s_n = compressed(aside.for_member("below"), part, s_n)
        elif part.layer.entry.kind != "rock":
            sheet.leave_open(
                "negative_skin_friction",
                "negative_skin_friction.no_modulus",
                layer=part.layer.title,
            )
    aside.publish("s_n_toe", s_n)
    depths, values = [pile.toe], [s_n]
    for part in reversed(parts):
        depths.insert(0, part.top)
        values.insert(0, compressed(aside, part, values[0]))
    sheet.tabulate("negative_skin_friction.settlement_table", columns("layer", "from"), rows)
    at_toe = s_n if s_n.value else None
    return Settlements(depths, values, at_toe, at_toe)
