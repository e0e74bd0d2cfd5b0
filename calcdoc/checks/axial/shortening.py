"""An estimate of the pile's own change of length, which a curve from given values need not hold."""

from calcdoc.checks.axial.settlement import Movement
from calcdoc.checks.axial.shaft import Shaft
from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import STATICS, Formula, Given, Quantity, Sheet
from calcdoc.formula.sums import work_present
from calcdoc.foundation.pile import Pile

friction_centre = Formula("z_R = sum(R_s*(z_top + z_bottom))/(2*sum(R_s))", "m", STATICS)
# The whole force reaches that depth, and the base's share goes on to the toe.
change_of_length = Formula(
    "Deltal = (F*l_1 + R_b*l_2)/(E*A)",
    {"Deltal": "cm", "F": "MN", "R_b": "MN", "A": "m2"},
    MECHANICS,
)
# The share of the settlement up to which the shortening is not named, unless it decides.
_SLIGHT = 0.5


def _lengths(sheet: Sheet, pile: Pile, shaft: Shaft) -> dict[str, Quantity]:
    """Above and below the centre of the skin friction."""
    parts = [one for one in shaft.parts if one.resistance[-1].value]
    centre = pile.toe
    if parts:
        centre = sheet.compute(
            friction_centre,
            R_s=[one.resistance[-1] for one in parts],
            z_top=[one.stretch.top for one in parts],
            z_bottom=[one.stretch.bottom for one in parts],
        )
    return {
        "l_1": pile.along(sheet, "l_top", pile.head, centre),
        "l_2": pile.along(sheet, "l_bottom", centre, pile.toe),
    }


def name_shortening(
    sheet: Sheet, pile: Pile, shaft: Shaft, movements: list[Movement], limit: Given | None
) -> None:
    try:
        values = {"E": pile.E, "A": pile.section.need("A", "the shortening")}
    except InputError:
        if limit:
            sheet.warn("axial.shortening_unknown")
        return
    own = sheet.aside().about("shortening")
    values |= _lengths(own, pile, shaft)
    pairs = [
        (
            one.s.value,
            work_present(
                own.for_case(one.case.name),
                change_of_length,
                {**values, "F": one.F, "R_b": one.on_base},
                f"Deltal_{one.s.symbol}",
                symbol="Deltal",
                label="shortening.Deltal",
            ),
        )
        for one in movements
        if one.s
    ]
    if not pairs:
        return
    s, change = max(pairs, key=lambda pair: pair[0] + pair[1].value)
    if limit and s <= limit.value < s + change.value:
        sheet.place(change)
        sheet.leave_open("settlement", "axial.shortening_decides", about=change)
    elif change.value > _SLIGHT * s:
        sheet.place(change)
        sheet.warn("axial.shortening", about=change)
