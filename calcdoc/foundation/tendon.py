"""The bar of a micropile, which alone carries its axial force."""

from dataclasses import dataclass

from calcdoc.codes.materials import materials
from calcdoc.codes.sources import DC_PFAHL
from calcdoc.errors import InputError
from calcdoc.formula import DEFINITION, GEOMETRY, Entered, Formula, Quantity, Sheet, Tabulated, unit
from calcdoc.foundation.whole import Foundation

_UNITS = {"D": "cm"}
solid_area = Formula("A = pi*D**2/4", _UNITS | {"A": "cm2"}, GEOMETRY)
solid_inertia = Formula("I = pi*D**4/64", _UNITS | {"I": "cm4"}, GEOMETRY)
hollow_area = Formula("A = pi*(D**2 - D_inner**2)/4", _UNITS | {"A": "cm2"}, GEOMETRY)
hollow_inertia = Formula("I = pi*(D**4 - D_inner**4)/64", _UNITS | {"I": "cm4"}, GEOMETRY)
yield_force = Formula("N_pl = A*f_y", {"N_pl": "kN", "f_y": "kN/cm2"}, DEFINITION)


@dataclass(frozen=True)
class Tendon:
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
    sheet = sheet.plain().about("tendon").aside()
    if not sheet.known("N_pl"):
        sizes = {"D": sheet.given("D", entry.diameter, "cm", symbol="d_s")}
        if entry.inner_diameter:
            sizes["D_inner"] = sheet.given(
                "D_inner", entry.inner_diameter, "cm", symbol="d_s_inner"
            )
        A = sheet.work(hollow_area if entry.inner_diameter else solid_area, sizes, symbol="A_s")
        sheet.work(hollow_inertia if entry.inner_diameter else solid_inertia, sizes, symbol="I_s")
        megapascal = unit("N/mm2").factor
        sheet.state("E", 200_000 * megapascal, "MN/m2", Tabulated(DC_PFAHL), symbol="E_s")
        if entry.material:
            strength = materials()[entry.material].properties["f_y"] * megapascal
            f_y = sheet.state(
                "f_y", strength, "N/mm2", Entered(entry.material.where), symbol="f_yk"
            )
        else:
            f_y = sheet.given("f_y", entry.yield_strength, "N/mm2", symbol="f_yk")
        sheet.compute(yield_force, A=A, f_y=f_y)
    return Tendon(
        *(sheet.ledger.values[sheet.id_of(name)] for name in ("A", "I", "E", "f_y", "N_pl"))
    )
