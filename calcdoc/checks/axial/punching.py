"""Punching of the pile base into a weaker layer below it."""

from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.codes.sources import DC_PFAHL
from calcdoc.formula import Formula, Quantity, Sheet
from calcdoc.foundation import Foundation

# The source widens the diameter by h·tan φ, half of what a spread under φ to each side would give.
spread_diameter = Formula("D_p = D + sum(h*tan(phi))", {"D_p": "m", "D": "m"}, DC_PFAHL)
layer_resistance = Formula("R_p = q_b*pi*D_p**2/4", "kN", DC_PFAHL)


def punching_resistance(
    sheet: Sheet, foundation: Foundation, unit: UnitResistances, D: Quantity, q_b: Quantity
) -> Quantity | None:
    """The least resistance of the weaker layers below the toe, if there are any."""
    ground, toe = foundation.ground, foundation.pile.toe
    found, weakest = list[Quantity](), q_b.value
    for layer in ground.layers:
        pressure = unit.peek_base(layer) if layer.top.value > toe.value else None
        # Below a weaker layer, the load has spread further, so only a still weaker one counts.
        if pressure is None or pressure >= weakest:
            continue
        weakest = pressure
        between = ground.stretches(toe, layer.top)
        angles = [part.layer.get("phi") for part in between]
        if not between:
            continue
        if not all(angles):
            sheet.warn("axial.punching_unchecked", layer=layer.title)
            continue
        if not found:
            sheet.say("axial.punching")
        own = layer.on(sheet)
        topic = "punching" if sheet.topic == "axial" else f"{sheet.topic}_punching"
        heights = [part.thickness(sheet.about(topic).aside()) for part in between]
        D_p = own.compute(spread_diameter, D=D, h=heights, phi=list(filter(None, angles)))
        below = unit.values(sheet, "base", layer, always=True)[-1]
        found.append(own.compute(layer_resistance, q_b=below, D_p=D_p))
    return min(found, default=None)
