"""Reads a value between the rows of a table, showing the rows that it uses."""

from collections.abc import Sequence
from typing import TypeAlias

from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import Quantity
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.text import Source, Text

Point: TypeAlias = tuple[Quantity, Quantity]
_LINEAR = Source("interpolation")
interpolation = Formula("y = y_1 + (y_2 - y_1)*(x - x_1)/(x_2 - x_1)", None, _LINEAR)
proportion = Formula("y = y_1*x/x_1", None, Source("proportion"))


def interpolate(
    sheet: Sheet,
    name: str,
    label: Text | None,
    x: Quantity,
    xs: Sequence[Quantity],
    ys: Sequence[Quantity],
    symbol: str | None = None,
) -> Quantity:
    """Above the rows, the last value; below them, the first one scaled towards zero."""

    def taken(key: str, value: Quantity) -> Quantity:
        note = Text(key, x=x)
        context = (
            Text("table.in_context", context=sheet.context, note=note) if sheet.context else note
        )
        return sheet.for_member("", context).adopt(name, value, label=label, symbol=symbol)

    for at, value in zip(xs, ys, strict=True):
        if abs(x.value - at.value) <= 1e-9 * at.value:
            return taken("table.on_row", value)
    if x.value > xs[-1].value:
        return taken("table.above_rows", ys[-1])
    if x.value < xs[0].value:
        operands = {"y_1": ys[0], "x": x, "x_1": xs[0]}
        return sheet.work(proportion, operands, name, label=label, symbol=symbol)
    n = next(n for n, at in enumerate(xs) if at.value > x.value)
    operands = between(x, (xs[n - 1], ys[n - 1]), (xs[n], ys[n]))
    return sheet.work(interpolation, operands, name, label=label, symbol=symbol)


def between(x: Quantity, first: Point, second: Point) -> dict[str, Quantity]:
    """The operands of `interpolation`."""
    return {"x": x, "x_1": first[0], "y_1": first[1], "x_2": second[0], "y_2": second[1]}
