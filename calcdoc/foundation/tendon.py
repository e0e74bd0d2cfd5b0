"""The bar of a micropile, which alone carries its axial force."""

from collections.abc import Mapping
from typing import Any

from calcdoc.codes.materials import materials, tendons
from calcdoc.codes.sources import EN_1992
from calcdoc.errors import InputError
from calcdoc.formula import (
    DEFINITION,
    GEOMETRY,
    Entered,
    Formula,
    Quantity,
    Sheet,
    Source,
    Tabulated,
    unit,
)
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.project import pile as model

_UNITS = {"D": "cm"}
solid_area = Formula("A = pi*D**2/4", _UNITS | {"A": "cm2"}, GEOMETRY)
solid_inertia = Formula("I = pi*D**4/64", _UNITS | {"I": "cm4"}, GEOMETRY)
hollow_area = Formula("A = pi*(D**2 - D_inner**2)/4", _UNITS | {"A": "cm2"}, GEOMETRY)
hollow_inertia = Formula("I = pi*(D**4 - D_inner**4)/64", _UNITS | {"I": "cm4"}, GEOMETRY)
yield_force = Formula("N_pl = A*f_y", {"N_pl": "kN", "f_y": "kN/cm2"}, DEFINITION)
listed_strength = Formula("f_y = N_pl/A", "N/mm2", DEFINITION)


@frozen
class Tendon:
    D: Quantity
    A: Quantity
    I: Quantity
    E: Quantity
    f_y: Quantity
    N_pl: Quantity


def tendon_of(sheet: Sheet, foundation: Foundation, purpose: str) -> Tendon:
    """Its lines are printed where they are first used."""
    entry = foundation.pile.entry.tendon
    if entry is None:
        raise InputError.at(foundation.pile.entry.at("tendon"), f"is needed for {purpose}")
    shown, sheet = sheet, sheet.plain().about("tendon").aside()
    if not sheet.known("N_pl"):
        row = tendons()[entry.name] if entry.name else {}
        if entry.name:
            shown.fact("tendon.name", entry.name, entry.at("name"))
        (_work_listed if "R_k" in row else _work_round)(sheet, entry, row)
    return Tendon(
        *(sheet.ledger.values[sheet.id_of(name)] for name in ("D", "A", "I", "E", "f_y", "N_pl"))
    )


def _work_round(sheet: Sheet, entry: model.Tendon, row: Mapping[str, Any]) -> None:
    listed = Tabulated(Source("gewi"))
    if row:
        sizes = {"D": sheet.state("D", entry.outer, "cm", listed, symbol="d_s")}
    else:
        sizes = {"D": sheet.given("D", entry.diameter, "cm", symbol="d_s")}
    if entry.inner_diameter:
        sizes["D_inner"] = sheet.given("D_inner", entry.inner_diameter, "cm", symbol="d_s_inner")
    A = sheet.work(hollow_area if entry.inner_diameter else solid_area, sizes, symbol="A_s")
    sheet.work(hollow_inertia if entry.inner_diameter else solid_inertia, sizes, symbol="I_s")
    megapascal = unit("N/mm2").factor
    sheet.state(
        "E", 200_000 * megapascal, "MN/m2", Tabulated(EN_1992.at("section 3.2.7")), symbol="E_s"
    )
    if grade := entry.material or row.get("material"):
        strength = materials()[grade].properties["f_y"] * megapascal
        origin = Entered(entry.material.where) if entry.material else listed
        f_y = sheet.state("f_y", strength, "N/mm2", origin, symbol="f_yk")
    else:
        f_y = sheet.given("f_y", entry.yield_strength, "N/mm2", symbol="f_yk")
    sheet.compute(yield_force, A=A, f_y=f_y)


def _work_listed(sheet: Sheet, entry: model.Tendon, row: Mapping[str, Any]) -> None:
    """A threaded tube, whose area and stiffness do not follow from its diameters."""
    seen, recalled = Tabulated(Source("titan")), Tabulated(Source("titan"), confirmed=False)
    sheet.state("D", entry.outer, "cm", seen, symbol="d_s")
    A = sheet.state("A", row["A"] / 1e6, "cm2", seen, symbol="A_s")
    sheet.compute(
        listed_strength, symbol="f_yk", A=A, N_pl=sheet.state("N_pl", row["R_k"], "kN", seen)
    )
    E = row["EA"] * 1000 / A.value
    sheet.state("E", E, "MN/m2", recalled, symbol="E_s")
    sheet.state("I", row["EI"] / E, "cm4", recalled, symbol="I_s")
