"""The plane passive pressure along the pile, which limits the soil pressure."""

from collections.abc import Collection

from calcdoc.checks.lateral.options import Lateral
from calcdoc.errors import for_each
from calcdoc.formula import Cell, Quantity, Sheet, Text, columns
from calcdoc.foundation import Factors, Foundation, Layer, Stretch
from calcdoc.foundation.ground import earth_pressure
from calcdoc.foundation.ground.earth_pressure import Coefficients, Strength
from calcdoc.foundation.ground.stress import stresses_along
from calcdoc.frozen import frozen


@frozen
class PressureLimit:
    stretch: Stretch
    top: Quantity
    bottom: Quantity


class PassiveGround:
    """Each layer's passive coefficients, worked once."""

    def __init__(
        self, sheet: Sheet, foundation: Foundation, options: Lateral, state: str = ""
    ) -> None:
        self.state = state
        self._sheet, self._ground, self._options = sheet.aside(), foundation.ground, options
        self._found: dict[tuple[Layer, str | None], tuple[Strength, Coefficients]] = {}
        self._surface = options.slip_surface or "curved"

    def state_surface(self, sheet: Sheet) -> None:
        words = Text(f"earth_pressure.{self._surface}")
        sheet.fact("earth_pressure.surface", words, self._options.given_at("slip_surface"))

    def of(self, layer: Layer, factors: Factors | None = None) -> tuple[Strength, Coefficients]:
        """From the design strength, if these factors reduce it."""
        is_design = factors is not None and factors.weakens_soil
        key = layer, f"d{factors.index}{factors.situation or ''}" if factors and is_design else None
        if key not in self._found:
            sheet = layer.on(self._sheet).for_member(key[1] or "")
            strength = earth_pressure.shear_strength(self._ground, layer, bool(self.state))
            if factors and is_design:
                strength = factors.strength(sheet, strength)
            self._found[key] = (
                strength,
                earth_pressure.passive(sheet, self._ground, strength, self._surface),
            )
        return self._found[key]


def work_limits(
    sheet: Sheet,
    foundation: Foundation,
    passive: PassiveGround,
    unbedded: Collection[Layer],
    factors: Factors | None = None,
) -> list[PressureLimit]:
    ground, aside = foundation.ground, sheet.aside()
    parts = ground.slices(foundation.pile.top, foundation.pile.toe)
    for_each((part.layer for part in parts if part.layer not in unbedded), passive.of)
    limits, rows = [], list[list[Cell]]()
    for part, (above, below) in zip(parts, stresses_along(aside, ground, parts), strict=True):
        if part.layer in unbedded:
            continue
        _, K = passive.of(part.layer, factors)
        top = earth_pressure.passive_pressure(part.on(aside), "e_ph_top", K, above)
        bottom = earth_pressure.passive_pressure(part.on(aside), "e_ph_bottom", K, below)
        limits.append(PressureLimit(part, top, bottom))
        rows.append(
            [part.row_title, part.bottom, below, K.weight, K.surcharge, K.cohesion, top, bottom]
        )
    sheet.tabulate("lateral.limit_table", columns("layer", "down_to"), rows)
    return limits
