"""Rows of cells, and delimited text split into them."""

import csv
import re
from dataclasses import field

from calcdoc.errors import InputError, Location
from calcdoc.frozen import frozen

MOST_ROWS = 200_000
MOST_COLUMNS = 200
_LINES_IN_A_ROW = 50
DELIMITERS = (";", "\t", ",", "|")
_UNIT_IN_BRACKETS = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")


@frozen
class Grid:
    """Row n is line n + 1 of the file or the sheet."""

    rows: list[list[str]]
    sheet: str = ""
    delimiter: str = ""
    # By their numbers from 0.
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    # The lines in which a quotation mark is opened and never closed.
    unclosed: list[int] = field(default_factory=list)


class Stored(str):
    """A spreadsheet's number, whose decimal mark is ours and not the author's."""


def unambiguous(number: float) -> str:
    """Digits that mean the same under either decimal mark."""
    text = f"{number:.15g}"
    return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text


def too_many_rows(where: Location) -> InputError:
    return InputError.at(where, f"has more rows than the limit of {MOST_ROWS}")


def lines_of(text: str, where: Location) -> list[str]:
    if text.count("\n") > MOST_ROWS:
        raise too_many_rows(where)
    return text.replace("\0", "").split("\n")


def split_lines(lines: list[str], delimiter: str, where: Location) -> Grid:
    """A quoted cell may run over several lines; a stray quotation mark swallows none."""
    grid = Grid([], delimiter=delimiter)
    while (n := len(grid.rows)) < len(lines):
        cells, count = lines[n].split(delimiter), 1
        if '"' in lines[n]:
            try:
                cells, count = _record(lines[n : n + _LINES_IN_A_ROW], delimiter)
            except csv.Error as error:
                raise InputError.at(
                    Location(where.file, n + 1), f"cannot be split: {error}"
                ) from None
        grid.unclosed.extend([] if count else [n + 1])
        grid.rows.append([cell.strip() for cell in cells[:MOST_COLUMNS]])
        grid.rows.extend([""] for _ in range(1, count))
    return grid


def _record(lines: list[str], delimiter: str) -> tuple[list[str], int]:
    """The cells that start in the first line, and the number of their lines; 0 if a quote stays open."""
    cells = next(csv.reader([lines[0] + "\n"], delimiter=delimiter, skipinitialspace=True))
    if not cells[-1].endswith("\n"):
        return cells, 1
    ended = (line.rstrip() + "\n" for line in lines)
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return cells, 0


def name_and_unit(heading: str) -> tuple[str, str]:
    """Reads `toe [m]`, `toe (m)` and `toe in m`."""
    text = " ".join(heading[:200].split())
    match = _UNIT_IN_BRACKETS.fullmatch(text) or re.fullmatch(r"(.+) in (\S+)", text)
    return (match[1], match[2].strip()) if match else (text, "")
