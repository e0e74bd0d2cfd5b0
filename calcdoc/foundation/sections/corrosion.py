"""The section that is left when each exposed face has lost the same thickness."""

from dataclasses import replace

from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet
from calcdoc.foundation.sections.rolled import profile_of
from calcdoc.foundation.sections.section import Section
from calcdoc.foundation.sections.shapes import box_of, tube_of

both_faces = Formula("y = x - 2*Deltat", "cm", GEOMETRY)
one_face = Formula("y = x - Deltat", "cm", GEOMETRY)


def corroded(sheet: Sheet, section: Section, loss: Quantity, is_sealed: bool) -> Section:
    """A sealed tube or box corrodes on the outside only."""
    entry, values = section.entry, section.values

    def less(name: str, size: Quantity, formula: Formula = both_faces) -> Quantity:
        left = sheet.compute(
            formula, name, symbol=f"{size.symbol}_red", label=size.label, x=size, Deltat=loss
        )
        if left.value <= 0:
            raise InputError.at(loss.locations()[0], "leaves nothing of the section's wall")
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
