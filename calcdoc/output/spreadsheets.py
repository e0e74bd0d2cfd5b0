"""Writes tables of verdicts as CSV or XLSX. Text stays text, even if it looks like a formula."""

import csv
import io
import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

from calcdoc.document.summary import Summary
from calcdoc.errors import OutputError
from calcdoc.formula.sheet import FULL_UTILISATION

Cell: TypeAlias = str | float | None

_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f]")


def verdict_word(summary: Summary) -> str:
    if summary.problems:
        return "ERROR"
    return "holds" if summary.passed else "FAILS"


def verdict_rows(
    keys: Sequence[str], rows: Sequence[tuple[Sequence[str], Summary]]
) -> list[list[Cell]]:
    """`keys` head the cells that tell the rows apart. Each check gets a column of utilisations."""
    ids = list(dict.fromkeys(one.id for _, summary in rows for one in summary.verdicts))
    table: list[list[Cell]] = [
        [*keys, "verdict", "governing check", "utilisation", *ids, "remarks", "not checked"]
    ]
    for cells, summary in rows:
        used: dict[str, Cell] = {
            one.id: one.severity if math.isfinite(one.severity) else "FAILS"
            for one in summary.verdicts
        }
        worst = summary.governing.id if summary.governing else ""
        remarks = " ".join(map(str, summary.problems or summary.warnings))[:30000]
        missing = ", ".join(dict.fromkeys(gap.check for gap in summary.not_checked))
        table.append(
            [
                *cells,
                verdict_word(summary),
                worst,
                used.get(worst),
                *map(used.get, ids),
                remarks,
                missing,
            ]
        )
    return table


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise OutputError(f"{path}: name a file that ends in .csv or .xlsx")


def spreadsheet(rows: list[list[Cell]], path: Path) -> bytes:
    return _workbook(rows) if path.suffix.lower() == ".xlsx" else _csv(rows)


def _csv(rows: list[list[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and _FORMULA_START.match(cell) else cell
            for cell in row
        ]
        for row in rows
    )
    # The mark tells Excel that this is UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _workbook(rows: list[list[Cell]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book, content = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Overview", "B2"
    for row_number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(
                row_number, column, _CONTROL.sub(" ", value) if isinstance(value, str) else value
            )
            if isinstance(value, str):
                cell.data_type = "s"
            else:
                cell.number_format = "0.000"
            if row_number == 1:
                cell.font = Font(bold=True)
                sheet.column_dimensions[cell.column_letter].width = max(
                    len(str(value)) + 3, 22 * (value == "governing check"), 12
                )
            elif value in ("FAILS", "ERROR") or (
                isinstance(value, float) and value > FULL_UTILISATION
            ):
                cell.font = Font(bold=True, color="9E0D0D")
    book.save(content)
    return content.getvalue()
