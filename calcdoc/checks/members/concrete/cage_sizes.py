"""The spacing of a cage's bars and their second moment, as worked steps."""

from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Solved
from calcdoc.solvers.cage import Cage

_MM = {"a": "mm", "r": "mm"}
_CHORD = Formula("a = 2*r*sin(pi/n) - d_s", _MM, GEOMETRY)
_ARC = Formula("a = 2*pi*r/n - d_s", _MM, GEOMETRY)
_ALONG_SIDE = Formula("a = 2*r/k - d_s", _MM, GEOMETRY)
_IN_CM = {"I_s": "cm4", "r_s": "cm"}
_OF_RING = Formula("I_s = A_s*r_s**2/2", _IN_CM, GEOMETRY)
# Two rows of k_b + 1 bars, and k_h - 1 more on each side.
_OF_FRAME = Formula(
    "I_s = 2*A_s/n*r_s**2*(k_b + 1 + (k_h - 1)*(k_h - 2)/(3*k_h))", _IN_CM, GEOMETRY
)


def _spaces(sheet: Sheet, cage: Cage, side: int) -> Quantity:
    name = f"k_{'bh'[side]}"
    return sheet.known(name) or sheet.state(
        name, cage.spaces[side][0], "", Solved(GEOMETRY), label=f"cage.{name}"
    )


def work_gaps(sheet: Sheet, cage: Cage, values: dict[str, Quantity]) -> tuple[Quantity, Quantity]:
    """The widest and the narrowest. `values` are those of the section and of its bars."""
    if cage.plain.is_round:
        operands = values | {"r": values["r_s"]}
        return sheet.work(_ARC, operands, "a_s_max"), sheet.work(_CHORD, operands, "a_s")
    reaches = values.get("r_b", values["r_s"]), values["r_s"]
    narrow, wide = sorted((0, 1), key=cage.pitches.__getitem__)
    widest, gap = (
        sheet.work(
            _ALONG_SIDE, values | {"r": reaches[side], "k": _spaces(sheet, cage, side)}, name
        )
        for side, name in ((wide, "a_s_max"), (narrow, "a_s"))
    )
    return widest, gap


def work_inertia(sheet: Sheet, cage: Cage, values: dict[str, Quantity]) -> Quantity:
    if cage.plain.is_round:
        return sheet.work(_OF_RING, values)
    return sheet.work(
        _OF_FRAME, values | {"k_b": _spaces(sheet, cage, 0), "k_h": _spaces(sheet, cage, 1)}
    )
