"""What tells the table methods apart: their tables, settlements and source."""

from calcdoc.checks.axial.options import Axial
from calcdoc.codes.sources import DIN_4014, EA_PILES
from calcdoc.formula import STATICS, Source
from calcdoc.foundation import Foundation
from calcdoc.frozen import frozen

_BORED = (0.02, 0.03, 0.10)
_OENORM = (0.005, 0.01, 0.02, 0.03, 0.05, 0.075, 0.10)


@frozen
class Method:
    name: str
    source: Source
    # The file under codes/tables, if the method has tables for this pile.
    tables: str | None
    # The settlements s/D at which the base pressure is given.
    base_points: tuple[float, ...]
    # Driven piles to EA-Pfähle have skin friction at two settlements.
    is_driven: bool = False

    @property
    def is_withdrawn(self) -> bool:
        return self.name in ("din4014", "din4026")

    @property
    def is_by_stress(self) -> bool:
        return self.name == "alpha-beta"

    @property
    def has_conditions(self) -> bool:
        return self.name in ("din4014", "ea-piles")

    def points(self, part: str) -> tuple[float | str, ...]:
        if part == "base":
            return self.base_points
        return ("mobilised", 0.10) if self.is_driven else ("ultimate",)


def method_of(foundation: Foundation, options: Axial | None) -> Method:
    kind = foundation.pile.entry.type
    usual = {"micro": "ea-piles", "ductile": "given"}.get(
        kind, foundation.safety.usual.axial_method
    )
    name = options.method if options and options.method else usual
    if name == "din4014":
        return Method(name, DIN_4014, "din4014", _BORED)
    if name == "ea-piles":
        tables = None if kind in ("cfa", "ductile") else f"ea-piles-{kind}"
        points = (0.035, 0.10) if kind == "driven" else _BORED
        return Method(name, EA_PILES, tables, points, is_driven=kind == "driven")
    if options and options.settlements:
        return Method(name, STATICS, None, tuple(share.value for share in options.settlements))
    is_oenorm = any(
        len(layer.values.get("qb", ())) == len(_OENORM) for layer in foundation.ground.layers
    )
    return Method(name, STATICS, None, _OENORM if is_oenorm else _BORED)
