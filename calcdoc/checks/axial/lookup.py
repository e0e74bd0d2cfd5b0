"""Reads empirical tables, and shows the table and the interpolation."""

from collections.abc import Sequence

import numpy as np

from calcdoc.checks.axial.options import Axial
from calcdoc.codes.sources import EA_PILES
from calcdoc.codes.tables import STRENGTHS, ResistanceTable
from calcdoc.errors import OutOfRangeError
from calcdoc.formula import Cell, Formula, Quantity, Sheet, Source, Tabulated, Text
from calcdoc.formula.interpolation import interpolate
from calcdoc.foundation.ground.profile import PROPERTIES, Layer
from calcdoc.frozen import frozen

within_range = Formula("y = y_lower + r*(y_upper - y_lower)", None, EA_PILES)


@frozen
class _Printed:
    arguments: list[Quantity]
    # For each curve its column, or those of its lower and upper values.
    columns: list[dict[str, list[Quantity]]]


def point_name(letter: str, part: str, points: Sequence[float | str], n: int) -> tuple[str, Text]:
    """Symbol and description of a pressure (q) or a resistance (R) at one of the settlements."""
    topic = "ground" if letter == "q" else "axial"
    if len(points) == 1:
        return f"{letter}_{part[0]}k", Text(f"{topic}.{letter}_{part[0]}k")
    settlement = points[n]
    words = (
        Text(f"axial.at_{settlement}")
        if isinstance(settlement, str)
        else Text("axial.at_share", share=settlement)
    )
    return f"{letter}_{part[0]}{n + 1}", Text(f"axial.{letter}_{part[0]}_at", settlement=words)


class TableReader:
    def __init__(self, options: Axial | None) -> None:
        self._options = options
        self._printed: dict[tuple[str, str], _Printed] = {}

    def _range(self, sheet: Sheet) -> Quantity:
        given, plain = self._options.range if self._options else None, sheet.plain()
        return plain.known("range") or plain.given("range", given, "", default=0, symbol="r")

    def read(
        self, sheet: Sheet, table: ResistanceTable, layer: Layer, x: Quantity, always: bool = False
    ) -> tuple[Quantity, ...]:
        """One value for each curve at the strength x. `always` extrapolates without being asked."""
        printed = self._printed.get((table.part, table.kind)) or self._print(sheet, table)
        first = printed.arguments[0]
        if x.value < first.value * (1 - 1e-9):
            if not (always or (self._options and self._options.extrapolate)):
                own = "qs" if table.part == "shaft" else "qb"
                raise OutOfRangeError.at(
                    layer.entry.at(STRENGTHS[table.kind][0]),
                    f"{x.number} {x.unit.name} in layer '{layer.entry.name}' is below the table's "
                    f"range, which starts at {first.number} {first.unit.name}; give the layer its "
                    f"own '{own}', or set 'extrapolate: true' under checks.axial",
                )
            what = Text(f"axial.part_{table.part}")
            sheet.warn("axial.extrapolated", what=what, layer=layer.title, value=x, first=first)
        own_sheet, values = layer.on(sheet), []
        points = [curve.settlement for curve in table.curves]
        for n, sides in enumerate(printed.columns):
            name, label = point_name("q", table.part, points, n)
            found = {
                f"y{side}": interpolate(own_sheet, name + side, label, x, printed.arguments, column)
                for side, column in sides.items()
            }
            if len(found) > 1:
                operands = {**found, "r": self._range(sheet)}
                found = {"y": own_sheet.work(within_range, operands, name, label=label)}
            values.append(found["y"])
        return tuple(values)

    def _print(self, sheet: Sheet, table: ResistanceTable) -> _Printed:
        rows, caption = table.curves[0].rows, "plain"
        sides = {"": 0}
        if len(rows[0].values) > 1:
            share = self._range(sheet).value
            caption = {0.0: "lower", 1.0: "upper"}.get(share, "both")
            sides = {"_lower": 0, "_upper": 1} if caption == "both" else {"": int(share)}
        symbol, unit = PROPERTIES[STRENGTHS[table.kind][0]]
        prefix = "" if sheet.topic == "axial" else f"{sheet.topic}_"
        own = sheet.plain().about(f"{prefix}table_{table.part}_{table.kind}").aside()
        members = [own.for_member(f"T{n}", Text("table.row", n=n)) for n in range(1, len(rows) + 1)]
        arguments = []
        for member, row in zip(members, rows, strict=True):
            origin = row.origins[0]
            # A doubt belongs to the value, not to the strength at which it is listed.
            origin = Tabulated(origin.source) if isinstance(origin, Tabulated) else origin
            arguments.append(member.state(symbol, row.at, unit, origin, label=f"ground.{symbol}"))
        points, columns = (
            [curve.settlement for curve in table.curves],
            list[dict[str, list[Quantity]]](),
        )
        for n, curve in enumerate(table.curves):
            name, label = point_name("q", table.part, points, n)
            columns.append({})
            for side, k in sides.items():
                words = Text(f"axial.value{side}", what=label) if side else label
                columns[-1][side] = [
                    one.state(name + side, row.values[k], "kN/m2", row.origins[k], label=words)
                    for one, row in zip(members, curve.rows, strict=True)
                ]
        values = [column for sides_of_curve in columns for column in sides_of_curve.values()]
        cells: list[list[Cell]] = [
            [member.index, arguments[n], *(column[n] for column in values), _source(arguments[n])]
            for n, member in enumerate(members)
        ]
        subject = Text(f"axial.table_{table.part}", soil=Text(f"ground.in_{table.kind}"))
        title = Text(
            "axial.table_own" if table.title else f"axial.table_{caption}",
            what=subject,
            title=table.title,
        )
        sheet.tabulate(
            title, [Text("column.row"), *[None] * (1 + len(values)), Text("column.source")], cells
        )
        printed = self._printed[table.part, table.kind] = _Printed(arguments, columns)
        return printed


def _source(quantity: Quantity) -> Source | None:
    return quantity.origin.source if isinstance(quantity.origin, Tabulated) else None


def peek(table: ResistanceTable, strength: float, share: float) -> float:
    """The ultimate value without any line, scaled towards zero below the table."""
    rows = table.curves[-1].rows
    values = [row.values[0] + share * (row.values[-1] - row.values[0]) for row in rows]
    return float(np.interp(strength, [0, *(row.at for row in rows)], [0, *values]))
