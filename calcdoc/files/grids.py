"""Splits spreadsheets and delimited text into rows of cells."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from dataclasses import dataclass

from calcdoc.errors import InputError, Location
from calcdoc.files.folder import MEGABYTE

MOST_ROWS = 200_000
MOST_COLUMNS = 200
_LARGEST_UNPACKED = 100 * MEGABYTE
DELIMITERS = (";", "\t", ",", "|")
_UNIT_IN_BRACKETS = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")


@dataclass(frozen=True)
class Grid:
    """Row n is line n + 1 of the file or the sheet."""

    rows: list[list[str]]
    sheet: str = ""
    delimiter: str = ""


def is_workbook(content: bytes, where: Location) -> bool:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.at(where, "this is an old or encrypted Excel file; save it as XLSX or CSV")
    return content.startswith(b"PK\x03\x04")


def unambiguous(number: float) -> str:
    """Digits that mean the same under either decimal mark."""
    text = f"{number:.15g}"
    return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text


def _cell_text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, float):
        return unambiguous(value)
    return "" if value is None else str(value).strip()


def workbook_grids(content: bytes, where: Location) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
                limit = _LARGEST_UNPACKED // MEGABYTE
                raise InputError.at(where, f"unpacks to more than the limit of {limit} MB")
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            grids = []
            for sheet in book.worksheets:
                # Some programs write a wrong extent, which would cut the rows short.
                sheet.reset_dimensions()
                rows = []
                for number, row in enumerate(sheet.iter_rows(values_only=True)):
                    cells = [_cell_text(value) for value in row[:MOST_COLUMNS]]
                    if number < MOST_ROWS:
                        rows.append(cells)
                    elif any(cells):
                        raise too_many_rows(where)
                grids.append(Grid(rows, sheet.title))
            return grids
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its parsers raise
        raise InputError.at(where, "this is not a whole XLSX file; save it again") from None


def as_it_looks(grid: Grid, content: bytes) -> Grid:
    """Fills the cells that are stored as empty but do not look it.

    Those are cells merged with the one above, and formulas without a stored result, which keep their text.
    """
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        written, stored = (
            load_workbook(io.BytesIO(content), data_only=only)[grid.sheet] for only in (False, True)
        )
    rows = [[*row, *[""] * (min(written.max_column, MOST_COLUMNS) - len(row))] for row in grid.rows]
    for n, row in enumerate(rows, 1):
        for column, text in enumerate(row if any(row) else (), 1):
            if (
                not text
                and written.cell(n, column).data_type == "f"
                and stored.cell(n, column).data_type == "n"
            ):
                row[column - 1] = "=" + str(written.cell(n, column).value).removeprefix("=")
    for merged in written.merged_cells.ranges:
        first, *others = rows[merged.min_row - 1 : merged.max_row] or [[]]
        for row in filter(any, others if merged.min_col <= len(first) else ()):
            row[merged.min_col - 1] = first[merged.min_col - 1]
    return Grid(rows, grid.sheet)


def too_many_rows(where: Location) -> InputError:
    return InputError.at(where, f"has more rows than the limit of {MOST_ROWS}")


def lines_of(text: str, where: Location) -> list[str]:
    if text.count("\n") > MOST_ROWS:
        raise too_many_rows(where)
    return text.replace("\0", "").split("\n")


def split_lines(lines: list[str], delimiter: str, where: Location) -> Grid:
    """Line by line, so that a stray quotation mark cannot swallow the rows after it."""
    rows = []
    for number, line in enumerate(lines, 1):
        try:
            cells = (
                next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
                if '"' in line
                else line.split(delimiter)
            )
        except csv.Error as error:
            raise InputError.at(Location(where.file, number), f"cannot be split: {error}") from None
        rows.append([cell.strip() for cell in cells[:MOST_COLUMNS]])
    return Grid(rows, delimiter=delimiter)


def name_and_unit(heading: str) -> tuple[str, str]:
    """Reads `toe [m]`, `toe (m)` and `toe in m`."""
    text = " ".join(heading[:200].split())
    match = _UNIT_IN_BRACKETS.fullmatch(text) or re.fullmatch(r"(.+) in (\S+)", text)
    return (match[1], match[2].strip()) if match else (text, "")
