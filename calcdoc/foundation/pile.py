"""The pile as quantities: depths, section, stiffness and weight."""

import math
from functools import cached_property

from calcdoc.codes.materials import Material, materials
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, STATICS, Formula, Sheet, Source, Text, unit
from calcdoc.formula.quantity import Given, Quantity, Solved, Tabulated
from calcdoc.foundation.ground.profile import Profile, Stretch, thickness
from calcdoc.foundation.sections.corrosion import corroded, work_loss
from calcdoc.foundation.sections.section import Section
from calcdoc.foundation.sections.shapes import work_section
from calcdoc.project import pile as model

CAP_UNIT_WEIGHT = 25

cap_weight = Formula("G_cap = l*b*h*gamma", "kN", STATICS)
cap_buoyancy = Formula("F_A = l*b*min(z_head - z_w, h)*10[kN/m3]", "kN", STATICS)
dry_weight = Formula("G = A*l*gamma", {"G": "kN", "A": "m2"}, STATICS)
raked_length = Formula("l = (z_bottom - z_top)/cos(alpha)", "m", GEOMETRY)
axial_share = Formula("N = G*cos(alpha)", "kN", STATICS)
cone_volume = Formula("V_b = pi*h/12*(D_b**2 + D_b*D - 2*D**2)", "m3", GEOMETRY)
with_cone = Formula("G = G + V*gamma", "kN", STATICS)
with_wet_cone = Formula("G = G + V*max(gamma - 10[kN/m3], 0)", "kN", STATICS)
submerged_weight = Formula(
    "G = A*((l - l_w)*gamma + l_w*max(gamma - 10[kN/m3], 0))", {"G": "kN", "A": "m2"}, STATICS
)


class Pile:
    def __init__(self, sheet: Sheet, entry: model.Pile, ground: Profile, toe: float | None) -> None:
        """`toe` is a depth to try in place of the project's."""
        self.entry, self._ground = entry, ground
        # Values that only some checks need are printed where they are first used.
        self._aside = sheet.aside()
        sheet.fact("pile.type", Text(f"pile.type_{entry.type}"), entry.at("type"))
        if entry.material:
            sheet.fact("pile.material", entry.material, entry.at("material"))
        self.head = sheet.given("head", entry.head, "m", default=0, symbol="z_head")
        if toe is None:
            assert isinstance(entry.toe, Given)
            self.toe = sheet.given("toe", entry.toe, "m", symbol="z_toe")
        else:
            self.toe = sheet.state("toe", toe, "m", Solved(Source("length_search")), symbol="z_toe")
        self.top = self.head if self.head.value >= 0 else ground.surface
        is_raked = entry.rake and entry.rake.value
        self.rake = sheet.given("alpha", entry.rake, "deg") if is_raked else None
        self.slant = 1 / math.cos(self.rake.value) if self.rake else 1.0
        self.length = self.along(sheet, "length", self.head, self.toe, symbol="l")
        self.embedded = (
            sheet.further().adopt("t", self.length)
            if self.top is self.head
            else self.along(sheet, "t", self.top, self.toe)
        )
        self.base_diameter = self.base_height = None
        if entry.base:
            self.base_diameter = sheet.given("D_b", entry.base.diameter, "m")
            self.base_height = sheet.given("h_b", entry.base.height, "m")
            if self.base_height.value >= self.toe.value - self.top.value:
                raise InputError.at(entry.base.height.where, "must be less than the embedment")
        self._E = entry.E and sheet.given("E", entry.E, "MN/m2")
        self._gamma = entry.unit_weight and sheet.given(
            "gamma", entry.unit_weight, "kN/m3", symbol="gamma_P"
        )
        self._cap: dict[str, Quantity] = {}
        if cap := entry.cap:
            for name, size in (("l", cap.length), ("b", cap.width), ("h", cap.height)):
                self._cap[name] = sheet.given(f"{name}_cap", size, "m")
            self._cap["gamma"] = sheet.given(
                "gamma_cap", cap.unit_weight, "kN/m3", default=CAP_UNIT_WEIGHT
            )
        # Above the head, where the loads are given at the top of the cap.
        self.load_height = self._cap["h"] if cap and cap.loads_at == "top" else None
        self.corrosion = work_loss(sheet, entry.corrosion) if entry.corrosion else None
        self.shoe = (
            sheet.given("D_shoe", entry.shoe.diameter, "m", symbol="D_R") if entry.shoe else None
        )
        self.section = work_section(
            sheet.ledger.chapter("section"), entry.section, bool(entry.shoe)
        )

    @cached_property
    def net_section(self) -> Section:
        """What corrosion leaves of the section."""
        if self.corrosion is None:
            return self.section
        sheet = self._aside.ledger.chapter("section").about("corroded").worded("section")
        sheet.heading("section.corroded")
        is_sealed = self.entry.section.closed or bool(self.entry.shoe or self.entry.fill)
        return corroded(
            sheet.marked("red"), self.section, self.corrosion, is_sealed, self.entry.at("corrosion")
        )

    def along(
        self, sheet: Sheet, name: str, top: Quantity, bottom: Quantity, symbol: str | None = None
    ) -> Quantity:
        """The length of pile between two depths."""
        ends = {"z_top": top, "z_bottom": bottom}
        if self.rake:
            return sheet.work(raked_length, {**ends, "alpha": self.rake}, name, symbol=symbol)
        return sheet.work(thickness, ends, name, symbol=symbol)

    def length_in(self, sheet: Sheet, part: Stretch) -> Quantity:
        return self.along(part.on(sheet).worded("ground"), "l", part.top, part.bottom)

    def axial(self, weight: Quantity | None) -> Quantity | None:
        """The component of a vertical force along the pile."""
        if weight is None or self.rake is None:
            return weight
        name, label = f"{weight.symbol}_N", Text("pile.along", what=weight.label)
        return self._aside.known(name) or self._aside.compute(
            axial_share, name, label=label, G=weight, alpha=self.rake
        )

    def material(self, purpose: str, instead: str = "") -> Material:
        if self.entry.material is None:
            other = f", or else {instead}" if instead else ""
            raise InputError.at(self.entry.at("material"), f"is needed for {purpose}{other}")
        return materials()[self.entry.material]

    @cached_property
    def E(self) -> Quantity:
        if self._E:
            return self._E
        material = self.material("the pile's stiffness", "pile.E")
        if "E" not in material.properties:
            raise InputError.at(self.entry.at("E"), f"is needed for {material.name}")
        value = material.properties["E"] * unit("N/mm2").factor
        label = Text("pile.E_of", material=material.name)
        return self._aside.state("E", value, "MN/m2", Tabulated(material.source), label=label)

    @cached_property
    def weight(self) -> Quantity | None:
        """None where the project neglects it."""
        gamma = self._gamma
        if gamma is None:
            default = self.material("the pile's weight", "pile.unit_weight").unit_weight
            if default is None:
                raise InputError.at(self.entry.at("unit_weight"), "is needed for this material")
            gamma = self._aside.given("gamma", None, "kN/m3", default=default, symbol="gamma_P")
        if gamma.value == 0:
            return None
        operands = {
            "A": self.section.need("A", "the pile's weight"),
            "l": self.length,
            "gamma": gamma,
        }
        water, aside = self._ground.water_table, self._aside
        name, symbol = ("G_shaft", None) if self.base_diameter else ("G", "G_P")
        if water is None or water.value >= self.toe.value:
            shaft = aside.work(dry_weight, operands, name, symbol=symbol)
        else:
            top = water if water.value > self.head.value else self.head
            operands["l_w"] = self.along(aside, "l_w", top, self.toe)
            shaft = aside.work(submerged_weight, operands, name, symbol=symbol)
        if not (self.base_diameter and self.base_height):
            return shaft
        V = aside.compute(
            cone_volume, h=self.base_height, D_b=self.base_diameter, D=self.section.width
        )
        is_wet = water and water.value < self.toe.value
        return aside.compute(
            with_wet_cone if is_wet else with_cone, symbol="G_P", G=shaft, V=V, gamma=gamma
        )

    @cached_property
    def known_weight(self) -> Quantity | None:
        """For checks that can do without it, where the project does not tell it."""
        entry = self.entry
        usual = entry.material and materials()[entry.material].unit_weight
        return self.weight if (entry.unit_weight or usual) and "A" in self.section.values else None

    @cached_property
    def cap_weight(self) -> Quantity | None:
        return self._aside.work(cap_weight, self._cap) if self._cap else None

    @cached_property
    def cap_buoyancy(self) -> Quantity | None:
        water = self._ground.water_table
        if not self._cap or water is None or water.value >= self.head.value:
            return None
        return self._aside.work(cap_buoyancy, {**self._cap, "z_head": self.head, "z_w": water})
