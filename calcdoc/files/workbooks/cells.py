"""What all spreadsheet formats share."""

import datetime
import re
from collections.abc import Iterable

from calcdoc.files.grids import Stored, unambiguous


def cell_text(value: object, is_percentage: bool = False) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Stored(f"{unambiguous(100 * value)} %" if is_percentage else unambiguous(value))
    return "" if value is None else str(value).strip()


def shows_percent(number_format: str) -> bool:
    """A sign in quotes or after a backslash is only a label."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format)


def fill_merged(rows: list[list[str]], merged: Iterable[tuple[int, int, int]]) -> None:
    """Each merged cell, as its first row, the row after its last, and its column, holds for all its rows."""
    for top, end, column in merged:
        first, *others = rows[top:end] or [[]]
        for row in filter(any, others if column < len(first) else ()):
            row.extend([""] * (column + 1 - len(row)))
            row[column] = first[column]
