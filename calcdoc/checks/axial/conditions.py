"""The conditions of the table methods: diameter, embedment, and the soil under the toe."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from calcdoc.checks.axial.base import Base, base_diameter
from calcdoc.checks.axial.methods import Method
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Text
from calcdoc.foundation import TOLERANCE, Foundation, Layer, Stretch, thickness
from calcdoc.foundation.conditions import Condition

needed_thickness = Formula("h_req = max(3*D, 1.5[m])", {"h_req": "m", "D": "m"}, GEOMETRY)


def is_bearing(layer: Layer, least_qc: float = 7500) -> bool | None:
    """None where the layer's values do not tell."""
    if layer.entry.bearing is not None:
        return layer.entry.bearing
    least = {"granular": ("qc", least_qc), "cohesive": ("cu", 100.0), "rock": ("qu", 500.0)}
    key, limit = least.get(layer.entry.kind or "", ("", 0.0))
    strength = layer.get(key)
    if strength is None:
        return False if layer.get("qs") and not layer.values["qs"][-1].value else None
    return strength.value >= limit * (1 - 1e-9)


def _run(parts: Iterable[Stretch], least_qc: float) -> tuple[list[Stretch], bool | None]:
    """The bearing stretches up to the first other one, and what is known of that one."""
    run: list[Stretch] = []
    for part in parts:
        bears = is_bearing(part.layer, least_qc)
        if not bears:
            return run, bears
        run.append(part)
    return run, True


def table_conditions(
    sheet: Sheet, foundation: Foundation, method: Method, base: Base | None
) -> list[Condition]:
    pile, ground, aside = foundation.pile, foundation.ground, sheet.aside()
    D = base_diameter(sheet, foundation)
    conditions = []
    if pile.entry.type in ("bored", "cfa"):
        is_usual = min(D.value, pile.section.width.value) >= 0.3 and D.value <= 3.0
        conditions.append(Condition(Text("axial.condition_diameter"), is_usual, D))
    if pile.entry.type == "micro":
        return [Condition(Text("axial.condition_micro"), D.value <= 0.3, D)]
    least_qc = 10000.0 if method.name == "din4014" else 7500.0

    def extent(name: str, run: list[Stretch]) -> Quantity:
        top = min((pile.toe, *(part.top for part in run)))
        bottom = max((pile.toe, *(part.bottom for part in run)))
        return aside.compute(thickness, name, z_top=top, z_bottom=bottom)

    parts = foundation.embedment()
    run, above = _run(reversed(parts), least_qc)
    strength = parts[-1].layer.get("qu") if parts[-1].layer.entry.kind == "rock" else None
    needed = float(np.interp(strength.value, (500, 5000), (2.5, 0.5))) if strength else 2.5
    t = extent("t_bearing", run)
    is_met = t.value >= needed - TOLERANCE or (None if above is None else False)
    text = Text("axial.condition_embedment", length=round(needed, 2), qc=least_qc / 1000)
    conditions.append(Condition(text, is_met, None if is_met is None else t))
    if base:
        first, *deeper = ground.stretches(pile.toe, ground.layers[-1].bottom)
        run, below = _run([replace(first, layer=base.layer), *deeper], least_qc)
        h, h_req = extent("h_bearing", run), sheet.compute(needed_thickness, D=D)
        # A profile that ends too early leaves the question open.
        is_met = h.value >= h_req.value - TOLERANCE or (False if below is False else None)
        text = Text("axial.condition_below", needed=h_req)
        conditions.append(Condition(text, is_met, None if is_met is None else h))
    return conditions
