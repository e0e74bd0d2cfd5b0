"""The conditions of the methods: diameter, embedment, and the ground under the toe."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from calcdoc.checks.axial.base import Base, base_diameter
from calcdoc.checks.axial.methods import Method
from calcdoc.checks.axial.punching import REACH
from calcdoc.codes.sources import EA_PILES
from calcdoc.formula import Formula, Quantity, Sheet, Text, add_up
from calcdoc.foundation import TOLERANCE, Foundation, Layer, Stretch, thickness
from calcdoc.foundation.conditions import Condition

# In kN/m²: the tables have no less for any bearing soil.
_LEAST_BASE_PRESSURE = 800.0

needed_thickness = Formula("h_req = max(3*D, 1.5[m])", {"h_req": "m", "D": "m"}, EA_PILES)


def is_bearing(layer: Layer, least_qc: float = 7500) -> bool | None:
    """None where the layer's values do not tell."""
    if layer.entry.bearing is not None:
        return layer.entry.bearing
    least = {"granular": ("qc", least_qc), "cohesive": ("cu", 100.0), "rock": ("qu", 500.0)}
    key, limit = least.get(layer.entry.kind or "", ("", 0.0))
    strength = layer.get(key)
    if strength is None:
        if q_b := layer.get("qb"):
            return q_b.value >= _LEAST_BASE_PRESSURE
        return False if (q_s := layer.get("qs")) and not q_s.value else None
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
        conditions.append(
            Condition(Text("axial.condition_diameter"), is_usual, D, is_of_length=False)
        )
    if pile.entry.type == "micro":
        return [Condition(Text("axial.condition_micro"), D.value <= 0.3, D, is_of_length=False)]
    least_qc = 10000.0 if method.name == "din4014" else 7500.0

    def extent(name: str, run: list[Stretch]) -> Quantity:
        if not run:
            return add_up(aside, name, [], "m")
        top = min((pile.toe, *(part.top for part in run)))
        bottom = max((pile.toe, *(part.bottom for part in run)))
        return aside.compute(thickness, name, z_top=top, z_bottom=bottom)

    parts = foundation.embedment()
    run, above = _run(reversed(parts), least_qc)
    strength = parts[-1].layer.get("qu") if parts[-1].layer.entry.kind == "rock" else None
    needed = float(np.interp(strength.value, (500, 5000), (2.5, 0.5))) if strength else 2.5
    t = extent("t_bearing", run)
    is_met = t.value >= needed - TOLERANCE or (None if above is None and not base else False)
    text = Text("axial.condition_embedment", length=round(needed, 2), qc=least_qc / 1000)
    conditions.append(Condition(text, is_met, None if is_met is None else t))
    if base:
        first, *deeper = ground.stretches(pile.toe, ground.layers[-1].bottom)
        run, below = _run([replace(first, layer=base.layer), *deeper], least_qc)
        h, h_req = extent("h_bearing", run), sheet.compute(needed_thickness, D=D)
        # A profile that ends too early leaves the question open.
        is_met = h.value >= h_req.value - TOLERANCE or (False if below is False else None)
        text = Text("axial.condition_below", needed=h_req)
        if foundation.can_be_pushed:
            conditions.append(Condition(text, is_met, None if is_met is None else h))
    return conditions


def profile_condition(sheet: Sheet, foundation: Foundation) -> Condition:
    """Every base resistance rests on the ground that it loads."""
    own, bottom = sheet.aside().worded("axial"), foundation.ground.layers[-1].bottom
    needed = sheet.known("h_req") or own.compute(
        needed_thickness, D=base_diameter(sheet, foundation)
    )
    known = own.compute(thickness, "h_known", z_top=foundation.pile.toe, z_bottom=bottom)
    depth = max(known.value, foundation.cone.sounded_to - foundation.pile.toe.value)
    return Condition(
        Text("axial.condition_profile", needed=needed), depth >= needed.value - TOLERANCE, known
    )


def weak_below(sheet: Sheet, foundation: Foundation) -> list[Layer]:
    """The layers within 4 D of the toe that are known not to bear."""
    toe = foundation.pile.toe.value
    reach = toe + REACH * base_diameter(sheet.aside(), foundation).value
    near = (
        one
        for one in foundation.ground.layers
        if one.bottom.value > toe + TOLERANCE and one.top.value < reach
    )
    return [one for one in near if is_bearing(one) is False]


def warn_of_boundary(sheet: Sheet, foundation: Foundation) -> None:
    """Boundaries are seldom known to within a diameter, and a toe needs that much to bear fully."""
    toe, near = foundation.pile.toe, max(base_diameter(sheet.aside(), foundation).value, 0.5)
    for upper, lower in pairwise(foundation.ground.layers):
        differ = any(
            _values(upper, key) != _values(lower, key) for key in ("qb", "qc", "cu", "qu", "qs")
        )
        if differ and abs(upper.bottom.value - toe.value) < near - TOLERANCE:
            sheet.warn("axial.near_boundary", toe=toe, upper=upper.title, lower=lower.title)


def _values(layer: Layer, key: str) -> list[float]:
    return [one.value for one in layer.values.get(key, ())]
