"""Punching of the pile base into weaker ground below it.

Within 4 D of the toe all ground counts, and what is not known of it is taken as unfavourable.
Deeper layers count where their base pressure and the friction angles above them are known.
"""

import math

import numpy as np

from calcdoc.checks.axial.lookup import TableReader, peek
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.shaft import wall_length
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.codes.sources import DC_PFAHL, MECHANICS
from calcdoc.codes.tables import ResistanceTable, resistance_tables
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import AT_WORST_PLACE, Assumed, Quantity
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.sums import Term, add_up
from calcdoc.formula.text import GEOMETRY, STATICS, Source, Text
from calcdoc.foundation import Layer
from calcdoc.foundation.ground.profile import TOLERANCE, Stretch
from calcdoc.foundation.safety.factors import size
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen

REACH = 4
# A lens in a sounding is this thick, and has less q_c than bearing soil; in m and kN/m².
_LENS, _BEARING = 0.5, 7500.0
_UNDRAINED = 9

# The source widens the diameter by h·tan φ, half of what a spread under φ to each side would give.
spread_diameter = Formula("D_p = D + sum(h*tan(phi))", {"D_p": "m", "D": "m"}, DC_PFAHL)
layer_resistance = Formula("R_p = q_b*pi*D_p**2/4", "kN", STATICS)
wall_resistance = Formula("R_p = q_b*min(pi*D_p**2/4, D_p*l_W/n)", "kN", GEOMETRY)
undrained_pressure = Formula(f"q_b_p = {_UNDRAINED}*c_u", "kN/m2", MECHANICS)
cone_pressure = Formula("q_b_p = q_b*q_c/q_c_toe", "kN/m2", Source("proportion"))
mean_pressure = Formula("q_b_m = 4*R_b/(pi*D**2)", "kN/m2", STATICS)
lesser = Formula("R = min(R_b, R_p)", "kN", STATICS)
scaled = Formula("R = R_b*R_p/R_b_ult", "kN", Source("proportion"))


@frozen
class _Weak:
    layer: Layer
    top: float
    pressure: float
    is_lens: bool = False


class Punching:
    def __init__(
        self,
        foundation: Foundation,
        unit: UnitResistances,
        D: Quantity,
        q_b: float,
        q_c: Quantity | None,
    ) -> None:
        """`q_b` is the pressure under the toe, and `q_c` the cone resistance that gives it."""
        self._foundation, self._unit, self._D, self._q_b, self._q_c = foundation, unit, D, q_b, q_c
        self._toe = foundation.pile.toe.value
        self._reach = self._toe + REACH * D.value
        self.weak: list[_Weak] = []
        for layer in foundation.ground.layers:
            top = layer.top.value
            pressure = self._pressure(layer) if top > self._toe + TOLERANCE else None
            # Below a weaker layer, the load has spread further, so only a still weaker one counts.
            if pressure is not None and pressure < (
                self.weak[-1].pressure if self.weak else q_b
            ) * (1 - 1e-9):
                self.weak.append(_Weak(layer, top, pressure))
        self.weak += self._lenses()

    def _pressure(self, layer: Layer) -> float | None:
        known = self._unit.peek_base(layer)
        if known is not None or layer.top.value >= self._reach:
            return known
        if c_u := layer.get("cu"):
            return _UNDRAINED * c_u.value
        if q_c := layer.get("qc"):
            return self._from_cone(q_c.value)
        return None if layer.entry.bearing or layer.entry.kind == "rock" else 0.0

    def _from_cone(self, q_c: float) -> float:
        if self._q_c and self._q_c.value:
            return self._q_b * q_c / self._q_c.value
        return peek(_bored_table(), q_c, 0.0)

    def _spread(self, depth: float) -> float:
        parts = (
            (one.layer.get("phi"), min(one.layer.bottom.value, depth) - one.top.value)
            for one in self._below()
        )
        return self._D.value + sum(max(h, 0) * math.tan(phi.value) for phi, h in parts if phi)

    def _below(self) -> list[Stretch]:
        ground = self._foundation.ground
        return ground.stretches(self._foundation.pile.toe, ground.layers[-1].bottom)

    def _lenses(self) -> list[_Weak]:
        """The worst weak stretch of a sounding, which a layer's mean would hide."""
        cone, ground = self._foundation.cone, self._foundation.ground
        if not cone.sounding:
            return []
        tops = np.arange(
            self._toe, min(self._reach, cone.sounded_to - _LENS + TOLERANCE), 0.1
        ).round(6)
        found = []
        for top, q_c in zip(tops.tolist(), cone.means(tops, tops + _LENS).tolist(), strict=True):
            layer = ground.layer_at(top + _LENS / 2) or ground.layers[-1]
            is_sounded = (
                not (layer.entry.qc or layer.get("qb") or layer.get("cu"))
                and cone.known_to(top) >= top + _LENS
            )
            if is_sounded and q_c < _BEARING and self._from_cone(q_c) < self._q_b * (1 - 1e-6):
                found.append(_Weak(layer, top, self._from_cone(q_c), is_lens=True))
        return sorted(found, key=lambda one: round(one.pressure * self._spread(one.top) ** 2, 6))[
            :1
        ]

    def work(self, sheet: Sheet, q_b: Quantity) -> Quantity | None:
        """The least resistance of the weaker ground, if there is any."""
        found: list[Quantity] = []
        for weak in self.weak:
            own, top = weak.layer.on(sheet), weak.layer.top
            if weak.is_lens:
                own = sheet.for_member("lens", Text("axial.lens"), marks=False)
                top = own.state("z_p", weak.top, "m", AT_WORST_PLACE)
            between = self._foundation.ground.stretches(self._foundation.pile.toe, top)
            spreading = [part for part in between if part.layer.get("phi")]
            if len(spreading) < len(between) and weak.top >= self._reach:
                sheet.warn("axial.punching_unchecked", layer=weak.layer.title)
                continue
            if not found:
                sheet.say("axial.punching")
            if len(spreading) < len(between):
                sheet.say("axial.no_spread")
            found.append(self._resistance(sheet, own, weak, top, spreading, q_b))
        return min(found, default=None)

    def _resistance(
        self,
        sheet: Sheet,
        own: Sheet,
        weak: _Weak,
        top: Quantity,
        spreading: list[Stretch],
        q_b: Quantity,
    ) -> Quantity:
        topic = "punching" if sheet.topic == "axial" else f"{sheet.topic}_punching"
        aside = sheet.about(topic).aside().for_member("lens" * weak.is_lens, marks=False)
        if spreading:
            heights = [part.thickness(aside) for part in spreading]
            angles = [part.layer.values["phi"][0] for part in spreading]
            D_p = own.compute(spread_diameter, D=self._D, h=heights, phi=angles)
        else:
            D_p = own.adopt("D_p", self._D, "m")
        operands = {"q_b": self._work_pressure(sheet, own, weak, top, q_b), "D_p": D_p}
        if wall := self._foundation.pile.entry.wall:
            operands["l_W"] = wall_length(sheet, self._foundation)
            operands["n"] = sheet.known("n") or sheet.given("n", wall.count, "")
        return own.work(wall_resistance if wall else layer_resistance, operands)

    def _work_pressure(
        self, sheet: Sheet, own: Sheet, weak: _Weak, top: Quantity, q_b: Quantity
    ) -> Quantity:
        layer, q_c = weak.layer, weak.layer.get("qc")
        if weak.is_lens:
            end = own.state("z_p_end", weak.top + _LENS, "m", AT_WORST_PLACE)
            q_c = self._foundation.cone.work_mean(own, "q_cm", top, end, "the ground below the toe")
        elif self._unit.peek_base(layer) is not None:
            return self._unit.values(sheet, "base", layer, always=True)[-1]
        elif c_u := layer.get("cu"):
            return own.compute(undrained_pressure, c_u=c_u)
        if q_c is None:
            sheet.warn("axial.unknown_below", layer=layer.title)
            return own.state("q_b_p", 0, "kN/m2", Assumed())
        if self._q_c and self._q_c.value:
            return own.compute(cone_pressure, q_b=q_b, q_c=q_c, q_c_toe=self._q_c)
        on = sheet.about(f"{sheet.topic}_below_{own.index}").worded("axial")
        return TableReader(None).read(on, _bored_table(), layer, q_c, always=True)[-1]


def _bored_table() -> ResistanceTable:
    """The lowest base pressures of EA-Pfähle stand in where the method has none."""
    return resistance_tables("ea-piles-bored")["base", "granular"]


def limited_base(
    sheet: Sheet, foundation: Foundation, terms: list[Term], source: Source, q_c: Quantity | None
) -> Quantity:
    """R_bk for a method that gives the base resistance of a round pile as a force."""
    D = foundation.pile.section.width
    unit = UnitResistances(foundation, Axial.model_construct(method="given"), sheet.topic)
    punching = Punching(foundation, unit, D, size(terms) / (math.pi * D.value**2 / 4), q_c)
    if not punching.weak:
        return add_up(sheet, "R_bk", terms, "kN", source=source)
    label = Text(f"{sheet.wording or sheet.topic}.R_bk")
    sheet = sheet.worded("axial")
    R_b = add_up(sheet, "R_bk_toe", terms, "kN", source=source, label=label)
    limit = punching.work(sheet, sheet.aside().compute(mean_pressure, R_b=R_b, D=D))
    if limit is None:
        return sheet.adopt("R_bk", R_b, label=label)
    if limit < R_b:
        sheet.warn("axial.punches", limit=limit)
    return sheet.compute(lesser, "R_bk", label=label, R_b=R_b, R_p=limit)
