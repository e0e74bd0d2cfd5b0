"""The forces with which a length of pile is verified against buckling."""

import math

from calcdoc.checks.members.forces import ForceSet
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import Quantity
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.sums import add_up, term
from calcdoc.formula.text import DEFINITION

no_tension = Formula("N_z = max(N, 0)", "kN", DEFINITION)


def largest_forces(
    sheet: Sheet, forces: ForceSet, top: float, bottom: float
) -> tuple[Quantity, Quantity | None, float | None]:
    """The largest compression, and the largest moment between two depths with its depth."""
    inside = True if forces.depths is None else (top <= forces.depths) & (forces.depths <= bottom)
    moments = forces.M * inside
    if not moments.any():
        return forces.axial(sheet, low=False), None, None
    found = forces.at(sheet.worded("forces").aside(), int(moments.argmax()), low=False)
    M = found.M if found.M.value >= 0 else add_up(sheet, "M_I", [term(found.M, sign=-1)], "kNm")
    return (
        found.N,
        M,
        -math.inf if forces.depths is None else float(forces.depths[moments.argmax()]),
    )
