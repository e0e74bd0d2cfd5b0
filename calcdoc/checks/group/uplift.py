"""Uplift of a whole group with the block of soil that hangs on it."""

import math
from typing import ClassVar

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.group.outline import layout_of, work_count
from calcdoc.checks.uplift import UPLIFT, pulled_cases, verify_uplift
from calcdoc.codes.sources import DIN_1054
from calcdoc.drawings import SoilBody
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, Formula, Sheet, Solved, Text, term
from calcdoc.foundation import Foundation, require, unit_weight
from calcdoc.foundation.loads.ranking import Ranking
from calcdoc.project.checks import Options

_SOURCE = DIN_1054.at("section 7.6.3.1")
equal_depth = Formula("z_E = z_toe - sqrt(l_a**2 + l_b**2)/(3*tan(phi))", "m", _SOURCE)
lone_side = Formula("l = s*2*(z_toe - z_top)*tan(phi)/sqrt(s_a**2 + s_b**2)", "m", GEOMETRY)
block_weight = Formula("G_E = n*(l_a*l_b - A)*sum(gamma*h)", {"G_E": "kN", "A": "m2"}, _SOURCE)


class GroupUplift(Options):
    """The block of soil that hangs on a pulled group."""

    is_for_groups: ClassVar = True


def check(sheet: Sheet, foundation: Foundation, options: GroupUplift, _: Results) -> None:
    """The lifting loads against the weight of cap, piles and soil, by DIN 1054, 7.6.3.1.

    Each pile has a prism over its cell of the grid, which ends in a pyramid at the toe of the shortest.
    """
    layout, pile, ground = layout_of(foundation), foundation.pile, foundation.ground
    foundation.rank(Ranking("uplift", lambda batch: -batch.of("V"), "group_uplift"))
    pulled = pulled_cases(sheet, foundation, options, foundation.cases_to_verify("uplift"))
    layers = [part.layer for part in foundation.embedment()]
    require(layers, ["phi"], "the soil block in uplift")
    sheet.say("group_uplift.text")
    sheet.warn("group_uplift.unconfirmed")
    if layout.rakes.any():
        sheet.warn("uplift.raked")
    depth, diagonal = pile.toe.value - pile.top.value, math.hypot(*layout.cell)
    phi = layers[-1].values["phi"][0]
    for layer in reversed(layers[:-1]):
        # As far up as the pyramid reaches, the least angle counts.
        if (pile.toe.value - layer.bottom.value) * math.tan(phi.value) < diagonal / 2:
            phi = min(phi, layer.values["phi"][0])
    if not phi.value:
        raise InputError.at(
            layers[-1].entry.at("phi"),
            "must be above 0 along the lower part of the piles, for the soil block",
        )
    is_wide = 2 * depth * math.tan(phi.value) < diagonal
    if is_wide:
        sheet.say("group_uplift.wide")
    values = {
        "z_toe": pile.toe,
        "phi": phi,
        "n": work_count(sheet, layout),
        "A": pile.section.need("A", "the soil block"),
    }
    names = ("s_a", "s_b") if is_wide else ("l_a", "l_b")
    for name, side in zip(names, layout.cell, strict=True):
        values[name] = sheet.state(name, side, "m", Solved(GEOMETRY))
    for letter in "ab" if is_wide else ():
        values[f"l_{letter}"] = sheet.work(
            lone_side, values | {"s": values[f"s_{letter}"], "z_top": pile.top}, f"l_{letter}"
        )
    z_E = sheet.work(equal_depth, values)
    parts, side = ground.slices(pile.top, z_E), values["l_a"].value
    # The prism of equal volume ends two thirds of the pyramid's height above the toe.
    shoulder = pile.toe.value - 1.5 * (pile.toe.value - z_E.value)
    sheet.depict(SoilBody(((0.0, pile.toe.value), (side, shoulder), (side, pile.top.value))))
    weights = {
        "gamma": [unit_weight(ground, part) for part in parts],
        "h": [part.thickness(sheet.aside()) for part in parts],
    }
    G_E = sheet.work(block_weight, {**values, **weights})
    sheet.heading("axial.verification")
    lightest = min(
        (kind.pile.known_weight for kind in layout.kinds), key=lambda one: one.value if one else 0.0
    )
    holding = [term(values["n"], lightest)] if lightest else []
    verify_uplift(sheet.worded("uplift"), foundation, pulled, G_E, holding, None)


def _required(foundation: Foundation) -> Text | None:
    return Text("required.group_uplift") if foundation.group and foundation.can_be_pulled else None


GROUP_UPLIFT = Verification(
    "group_uplift",
    GroupUplift,
    check,
    required=_required,
    implied=lambda foundation: bool(
        _required(foundation) and foundation.project.checks.gives(UPLIFT.key)
    ),
)
