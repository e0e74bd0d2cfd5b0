"""Allowable loads of driven piles from the tables of DIN 4026."""

from calcdoc.checks.axial.conditions import is_bearing, profile_condition, weak_below
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.verification import Capacity
from calcdoc.codes.data import data_file
from calcdoc.codes.sources import DIN_4026, origin_of
from calcdoc.errors import InputError, OutOfRangeError, refuse
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Tabulated, Text, columns, listed
from calcdoc.formula.interpolation import interpolate
from calcdoc.foundation import Foundation
from calcdoc.foundation.conditions import Condition, state_conditions

_LEAST_EMBEDMENT = 5.0
# The table is for girders about as high as they are wide.
_MOST_SLENDER = 1.25

bearing_length = Formula("t_bearing = sum(l)", "m", GEOMETRY)
open_toe = Formula("R_c = 0.9*R", "kN", DIN_4026)
tension = Formula("R_t = 25[kN/m2]*U*t", "kN", DIN_4026.at("section 8.1.2"))


def _table_name(foundation: Foundation, options: Axial) -> str:
    pile = foundation.pile
    kind, section = pile.material("the tables of DIN 4026").kind, pile.section
    names = {
        ("timber", "circle"): "timber",
        ("concrete", "square"): "concrete",
        ("steel", "tube"): "tube",
        ("steel", "box"): "box",
    }
    is_girder = section.entry.shape == "profile" and not section.entry.is_twin
    if is_girder and section.height.value <= _MOST_SLENDER * section.width.value:
        names["steel", "profile"] = "girder"
    name = names.get((kind, section.entry.shape))
    if name is None or pile.entry.type != "driven":
        message = (
            "DIN 4026 has tables for driven piles only: round timber, square concrete, steel tubes "
            "and boxes, and single girders about as high as wide"
        )
        raise InputError.at(options.at("method"), message)
    return name


def allowable_loads(sheet: Sheet, foundation: Foundation, options: Axial) -> Capacity:
    pile, name = foundation.pile, _table_name(foundation, options)
    sheet, table = sheet.worded("din4026"), data_file("din4026")[name]
    sheet.heading("din4026.heading")
    parts = foundation.embedment()
    unknown = (part.layer for part in parts if is_bearing(part.layer) is None)
    refuse(layer.lacks("bearing", "DIN 4026", "'kind' with 'qc' or 'cu'") for layer in unknown)
    bearing = [part for part in parts if is_bearing(part.layer)]
    if not bearing:
        raise OutOfRangeError.at(options.at("method"), "the pile reaches no bearing layer")
    sheet.fact(
        "din4026.layers", listed(*(part.layer.title for part in bearing)), options.at("method")
    )
    t = sheet.compute(bearing_length, l=[pile.length_in(sheet, part) for part in bearing])
    size, origin = pile.section.width, origin_of(table)
    tabulated = sorted(table["sizes"])
    lower = max((one for one in tabulated if one <= size.value * 100 + 1e-7), default=tabulated[0])
    upper = min((one for one in tabulated if one >= size.value * 100 - 1e-7), default=lower)
    sizes, loads = [], []
    for centimetres in dict.fromkeys((lower, upper)):
        column = sheet.for_member(str(centimetres), Text("din4026.of_size", size=centimetres))
        rows = [
            (column.aside().for_member(f"T{n}"), depth, load)
            for n, (depth, load) in enumerate(table["sizes"][centimetres].items(), 1)
        ]
        xs = [own.state("t", depth, "m", Tabulated(origin.source)) for own, depth, _ in rows]
        ys = [own.state("R", load, "kN", origin) for own, _, load in rows]
        cells = (
            (f"T{n}", x, y, origin.source) for n, (x, y) in enumerate(zip(xs, ys, strict=True), 1)
        )
        titles = columns("row", None, None, "source")
        sheet.tabulate(Text("din4026.table", size=centimetres), titles, cells)
        sizes.append(
            column.aside().state("b", centimetres / 100, size.unit, Tabulated(origin.source))
        )
        _within(sheet, options, t, xs[0])
        loads.append(interpolate(column, "R", None, t, xs, ys))
    _within(sheet, options, size, sizes[0])
    R = interpolate(sheet, "R", None, size, sizes, loads)
    conditions = [
        Condition(Text("din4026.condition_embedment"), t.value >= _LEAST_EMBEDMENT - 1e-9, t)
    ]
    if name in ("tube", "box") and not pile.section.entry.closed:
        R = sheet.compute(open_toe, R=R)
        conditions.append(Condition(Text("din4026.condition_plug"), None))
    R_t = sheet.aside().compute(tension, U=pile.section.need("U", "DIN 4026"), t=t)
    if foundation.can_be_pushed:
        weak = weak_below(sheet, foundation)
        conditions += [
            Condition(Text("din4026.condition_below"), not weak),
            profile_condition(sheet, foundation),
        ]
        if weak:
            # The table has no share for the base that could be taken off.
            sheet.conclude(
                sheet.failure("punching", Text("din4026.weak_below", layer=weak[0].title))
            )
    state_conditions(sheet, "axial", conditions)
    return Capacity("allowable", R, R_t)


def _within(sheet: Sheet, options: Axial, value: Quantity, first: Quantity) -> None:
    if value.value >= first.value * (1 - 1e-9):
        return
    if not options.extrapolate:
        message = (
            f"{value.id} = {value.number} {value.unit.name} is below the table's range, which starts "
            f"at {first.number} {first.unit.name}; 'extrapolate: true' scales it towards zero"
        )
        raise OutOfRangeError.at(options.at("method"), message)
    sheet.warn("din4026.extrapolated", value=value, first=first)
