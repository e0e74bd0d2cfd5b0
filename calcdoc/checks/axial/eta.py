"""The factors by which EA-Pfähle adapts the values of precast piles to other driven piles."""

from calcdoc.checks.axial.options import Axial
from calcdoc.codes.sources import EA_PILES
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Quantity, Sheet, Tabulated, Text
from calcdoc.foundation import Foundation
from calcdoc.frozen import frozen

_TABLE = EA_PILES.at("table 5.5")
_CONFIRMED, _UNCONFIRMED = Tabulated(_TABLE), Tabulated(_TABLE, confirmed=False)
_TUBE_UNITS = {"eta": "", "D": "m"}

girder_base = [Formula(f"eta = {start} - 0.30*h/b", "", _TABLE) for start in ("0.61", "0.78")]
tube_base = Formula("eta = 0.95*exp(-1.2*D)", _TUBE_UNITS, _TABLE, empirical=True)
tube_shaft = Formula("eta = 1.1*exp(-0.63*D)", _TUBE_UNITS, _TABLE, empirical=True)


@frozen
class Adaptation:
    shaft: Quantity | None = None
    # One, or one for each settlement of the base.
    base: tuple[Quantity, ...] = ()


def given_base_factors(sheet: Sheet, options: Axial) -> tuple[Quantity, ...]:
    listed = options.eta_b or ()
    names = ["eta_b"] if len(listed) == 1 else ["eta_b1", "eta_b2"]
    label = Text("axial.eta_b")
    return tuple(
        sheet.given(name, one, "", label=label) for name, one in zip(names, listed, strict=False)
    )


def driven_factors(sheet: Sheet, foundation: Foundation, options: Axial) -> Adaptation:
    shaft = options.eta_s and sheet.given("eta_s", options.eta_s, "")
    base = given_base_factors(sheet, options)
    needs_base = options.base and not base
    section = foundation.pile.section
    entry, D = section.entry, section.width
    if entry.shape in ("circle", "square", "rectangle") or (shaft and not needs_base):
        return Adaptation(shaft, base)
    is_open = entry.shape == "tube" and not (entry.closed or foundation.pile.shoe)
    limits = (0.3, 1.6) if is_open else (0.0, 0.8)
    if entry.shape != "profile" and (
        entry.shape != "tube" or not limits[0] <= D.value <= limits[1]
    ):
        message = (
            "EA-Pfähle has factors for girders, open tubes of 0.3 to 1.6 m and closed tubes up to "
            "0.8 m; for this section, give 'eta_s' and 'eta_b' under checks.axial"
        )
        raise InputError.at(entry.where, message)
    is_girder = entry.shape == "profile" and not entry.is_twin
    if is_open:
        sheet.warn("axial.tube_factors")
        shaft = shaft or sheet.compute(tube_shaft, "eta_s", D=D)
    else:
        shaft = shaft or sheet.state(
            "eta_s", 0.6, "", _CONFIRMED if is_girder else _UNCONFIRMED, decimals=2
        )
    if not needs_base:
        return Adaptation(shaft, base)
    if is_open:
        return Adaptation(shaft, (sheet.compute(tube_base, "eta_b", D=D),))
    if not is_girder:
        value = 0.25 if entry.is_twin else 0.8
        return Adaptation(shaft, (sheet.state("eta_b", value, "", _UNCONFIRMED, decimals=2),))
    base = tuple(
        sheet.compute(formula, f"eta_b{n}", label="axial.eta_b", h=section.height, b=D)
        for n, formula in enumerate(girder_base, 1)
    )
    if base[0].value <= 0:
        message = "this girder is too slender for the base factor of EA-Pfähle; set 'base: false' or give 'eta_b'"
        raise InputError.at(entry.where, message)
    return Adaptation(shaft, base)
