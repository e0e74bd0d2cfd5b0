"""The section that is left when each exposed face has lost the same thickness."""

from dataclasses import replace

import numpy as np

from calcdoc.codes.data import data_file
from calcdoc.errors import InputError, Location
from calcdoc.formula import GEOMETRY, Formula, Given, Quantity, Sheet, Source, Tabulated, Text
from calcdoc.formula.interpolation import interpolate
from calcdoc.foundation.sections.rolled import profile_of
from calcdoc.foundation.sections.section import Section
from calcdoc.foundation.sections.shapes import box_of, tube_of
from calcdoc.project.pile import Corrosion

both_faces = Formula("y = x - 2*Deltat", "cm", GEOMETRY)
one_face = Formula("y = x - Deltat", "cm", GEOMETRY)


def work_loss(sheet: Sheet, entry: Given | Corrosion) -> Quantity:
    if isinstance(entry, Given):
        return sheet.given("corrosion", entry, "cm", symbol="Deltat")
    table, origin = data_file("corrosion"), Tabulated(Source("en1993_piling", "section 4.4"))
    worst = max(
        entry.exposure,
        key=lambda one: np.interp(entry.life.value, table["years"], table["losses"][one]),
    )
    sheet.fact("corrosion.exposure", Text(f"corrosion.{worst}"), entry.at("exposure"))
    life, years, losses = (
        sheet.given("life", entry.life, "", symbol="T_L", label="corrosion.life"),
        [],
        [],
    )
    for year, loss in zip(table["years"], table["losses"][worst], strict=True):
        row = sheet.aside().worded("corrosion").for_member(str(year))
        years.append(row.state("T", year, "", origin))
        losses.append(row.state("Deltat", loss / 1000, "mm", origin, decimals=2))
    return interpolate(sheet, "corrosion", Text("pile.corrosion"), life, years, losses, "Deltat")


def corroded(
    sheet: Sheet, section: Section, loss: Quantity, is_sealed: bool, where: Location
) -> Section:
    """A sealed tube or box corrodes on the outside only."""
    entry, values = section.entry, section.values

    def less(name: str, size: Quantity, formula: Formula = both_faces) -> Quantity:
        left = sheet.compute(
            formula, name, symbol=size.symbol, label=size.label, x=size, Deltat=loss
        )
        if left.value <= 0:
            raise InputError.at(where, "leaves nothing of the section's wall")
        return left

    if entry.shape != "profile":
        outer = less("D", section.width)
        wall = less("t", values["t"], one_face if is_sealed else both_faces)
        return (tube_of if entry.shape == "tube" else box_of)(sheet, entry, outer, wall)
    sizes = {key: less(key, values[key]) for key in ("h", "b", "t_w", "t_f")}
    sizes |= {key: values[key] for key in ("r", "r_2") if key in values}
    net = profile_of(sheet, entry, sizes, headed=False)
    return (
        replace(net, values={**net.values, "a_w": less("a_w", values["a_w"])})
        if entry.is_twin
        else net
    )
