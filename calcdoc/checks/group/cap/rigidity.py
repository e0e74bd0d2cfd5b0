"""Whether a cap is stiff enough to share its loads out as a rigid body."""

import numpy as np

from calcdoc.checks.group.outline import work_count
from calcdoc.codes.materials import materials
from calcdoc.codes.sources import HETENYI
from calcdoc.formula import (
    GEOMETRY,
    Assumed,
    Formula,
    Quantity,
    Sheet,
    Tabulated,
    Text,
    columns,
    term,
    unit,
)
from calcdoc.formula.sums import summed, work_present
from calcdoc.foundation import Foundation
from calcdoc.foundation.group.cap import concrete_of
from calcdoc.foundation.group.layout import Layout

elastic_length = Formula(
    "L = (E*b*h**3*l/(3*c))**(1/4)", {"L": "m", "E": "MN/m2", "c": "MN/m"}, HETENYI
)
rigid_reach = Formula("a_max = pi/4*L", "m", HETENYI)
overhang = Formula("a = max(abs(x) - c/2, 0)", "m", GEOMETRY)
_USUAL_GRADE = "C25/30"


def _work_sum(sheet: Sheet, layout: Layout, springs: list[Quantity]) -> Quantity:
    terms = (
        [term(work_count(sheet, layout), springs[0])]
        if len(set(springs)) == 1
        else list(map(term, springs))
    )
    return summed(sheet, "c", terms, "MN/m", "c_sum")


def state_rigidity(sheet: Sheet, foundation: Foundation, springs: list[Quantity]) -> None:
    """As a beam on the piles' springs, whose overhang beyond the column must be short."""
    assert foundation.group is not None
    layout, cap = foundation.group.layout, foundation.group.cap
    if cap is None:
        sheet.say("rigidity.assumed")
        return
    sheet, grade = sheet.about("rigidity"), concrete_of(cap, foundation.pile)
    aside, rows, material = sheet.aside(), [], grade or materials()[_USUAL_GRADE]
    sheet.heading("rigidity.heading")
    sheet.say("rigidity.text")
    E = material.properties["E"] * unit("N/mm2").factor
    values = {
        "h": cap.h,
        "E": sheet.state(
            "E",
            E,
            "MN/m2",
            Tabulated(material.source) if grade else Assumed(),
            label=Text("pile.E_of", material=material.name),
        ),
        "c": _work_sum(sheet, layout, springs),
    }
    for axis, letter in enumerate("xy"):
        own = aside.for_member(letter)
        outermost = layout.coordinate(int(np.abs(layout.plan[:, axis]).argmax()), axis)
        operands = values | {"l": cap.sides[axis], "b": cap.sides[1 - axis]}
        a, a_max = (
            work_present(own, overhang, {"x": outermost, "c": cap.column and cap.column[axis]}),
            own.chain(operands, elastic_length, rigid_reach),
        )
        rows.append((letter, operands["L"], a, a_max))
    sheet.tabulate("rigidity.table", columns("direction"), rows)
    if slender := [row for row in rows if row[3] < row[2]]:
        for _, _, a, a_max in slender:
            sheet.leave_open("cap", "rigidity.slender", a=a, a_max=a_max)
    else:
        sheet.say("rigidity.rigid")
