"""Shaft resistance, layer by layer."""

from dataclasses import replace

from calcdoc.checks.axial.friction import Friction, own_friction
from calcdoc.checks.axial.lookup import point_name
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.codes.sources import DIN_4014
from calcdoc.formula import Cell, Formula, Quantity, Sheet, add_up, term
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import Foundation, Stretch
from calcdoc.foundation.sections.shapes import circle_perimeter
from calcdoc.frozen import frozen

wall_perimeter = Formula("U = (pi*D + 2*(l_W - D))/n", "m", DIN_4014)
cone_start = Formula("z_b = z_toe - h_b", "m", GEOMETRY)
total = Formula("R = sum(R_s)", "kN", STATICS)


@frozen
class ShaftPart:
    skin: Friction
    length: Quantity
    # At each of the method's settlements; the last is the ultimate one.
    resistance: tuple[Quantity, ...]

    @property
    def stretch(self) -> Stretch:
        return self.skin.stretch

    @property
    def friction(self) -> tuple[Quantity, ...]:
        return self.skin.values


@frozen
class Shaft:
    U: Quantity
    eta: Quantity | None
    parts: list[ShaftPart]
    resistance: tuple[Quantity, ...]

    def within(self, sheet: Sheet, top: Quantity, bottom: Quantity) -> list[Friction]:
        return list(filter(None, (part.skin.within(sheet, top, bottom) for part in self.parts)))


def known_friction(sheet: Sheet, shaft: Shaft | None, part: Stretch) -> list[Friction]:
    """From the axial check, or else the layer's own, if it has one."""
    found = shaft.within(sheet, part.top, part.bottom) if shaft else []
    return found or list(filter(None, [own_friction(sheet, part)]))


def work_shaft(
    sheet: Sheet, foundation: Foundation, unit: UnitResistances, eta: Quantity | None
) -> Shaft:
    pile = foundation.pile
    end = pile.toe
    if pile.base_height:
        end = sheet.compute(cone_start, z_toe=pile.toe, h_b=pile.base_height)
    frictions = unit.along(sheet, foundation.ground.stretches(pile.top, end))
    U = _perimeter(sheet, foundation)
    return sum_shaft(sheet, foundation, unit, U, eta, frictions, Text("axial.shaft_table"))


def sum_shaft(
    sheet: Sheet,
    foundation: Foundation,
    unit: UnitResistances,
    U: Quantity,
    eta: Quantity | None,
    frictions: list[Friction],
    caption: Text,
) -> Shaft:
    aside, points = sheet.aside(), unit.method.points("shaft")
    names = [point_name("R", "shaft", points, n) for n in range(len(points))]
    parts, rows = [], list[list[Cell]]()
    for skin in frictions:
        stretch, friction = skin.stretch, skin.values * (len(points) // len(skin.values))
        l = foundation.pile.length_in(aside, stretch)
        own, source = stretch.on(aside), unit.source("shaft", stretch.layer)
        shares = tuple(
            add_up(own, name, [term(eta, q_s, U, l)], "kN", source=source, label=label)
            for (name, label), q_s in zip(names, friction, strict=True)
        )
        parts.append(ShaftPart(replace(skin, values=friction), l, shares))
        rows.append([stretch.row_title, l, *(skin.ends or (None, None)), *friction, *shares])
    mean = (
        Text("axial.column_mean")
        if len(points) == 1 and any(one.ends for one in frictions)
        else None
    )
    sheet.tabulate(caption, [*columns("layer", None, "q_top", "q_bottom"), mean], rows)
    sums = tuple(
        sheet.compute(total, name, label=label, R_s=[part.resistance[n] for part in parts])
        if parts
        else add_up(sheet, name, [], "kN", label=label)
        for n, (name, label) in enumerate(names)
    )
    sheet.publish("R_sk", sums[-1])
    return Shaft(U, eta, parts, sums)


def _perimeter(sheet: Sheet, foundation: Foundation) -> Quantity:
    section, wall = foundation.pile.section, foundation.pile.entry.wall
    pile, shoe = foundation.pile, foundation.pile.entry.shoe
    if pile.shoe and shoe and shoe.grouted:
        return sheet.compute(circle_perimeter, symbol="U_R", label="axial.U_grout", D=pile.shoe)
    if pile.entry.type == "ductile":
        section = pile.net_section
    own = section.need("U", "the shaft resistance")
    if wall is None:
        return own
    length, count = wall_length(sheet, foundation), sheet.given("n", wall.count, "")
    U = sheet.compute(wall_perimeter, symbol="U_W", D=section.width, l_W=length, n=count)
    if U.value > own.value:
        sheet.warn("axial.wall_gaps", envelope=U, own=own)
    return U


def wall_length(sheet: Sheet, foundation: Foundation) -> Quantity:
    wall = foundation.pile.entry.wall
    return sheet.known("l_W") or sheet.given("l_W", wall.length if wall else None, "m")
