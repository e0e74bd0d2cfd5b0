"""Reads a list of a project from a CSV or XLSX table: one row an entry, headed by its keys."""

import re
from collections.abc import Callable, Collection, Iterator

from calcdoc.errors import InputError, Location, Problem, refuse
from calcdoc.files.folder import MEGABYTE, Folder, decode, normalised
from calcdoc.files.grids import (
    DELIMITERS,
    Grid,
    as_it_looks,
    is_workbook,
    lines_of,
    name_and_unit,
    split_lines,
    unambiguous,
    workbook_grids,
)
from calcdoc.files.numerals import Mark, agreed_mark, split_number, unit_part
from calcdoc.files.tree import MOST_ENTRIES, Entries, Items, Scalar, entries, items
from calcdoc.formula.units import is_unit
from calcdoc.suggest import folded

LARGEST_TABLE = 5 * MEGABYTE
_TITLE_ROWS = 50
_HEADING = re.compile(r"[^.\s][^.]*(\.[^.]+)*")


def read_table(
    name: Scalar,
    folder: Folder,
    keys: Collection[str],
    mark: Mark | None,
    holds_text: Callable[[str], bool],
) -> Items:
    """`name` may end in `#Sheet`. `mark` is the decimal mark that the project states."""
    path, _, sheet = name.partition("#")
    try:
        file, content = folder.read(Scalar(path, name.where), LARGEST_TABLE)
    except ValueError as error:
        raise InputError.at(name.where, f"must be a list, or name a table: {error}") from None
    where = Location(file)
    folder.spliced.add(normalised(file))
    if is_workbook(content, where):
        grids = [one for one in workbook_grids(content, where) if sheet in ("", one.sheet)]
        if not grids:
            raise InputError.at(name.where, f"{path} has no sheet '{sheet}'")
    else:
        lines = lines_of(decode(content, where), where)
        _refuse_too_many(sum(bool(line.strip(" \t;,|")) for line in lines), where)
        grids = [split_lines(lines, delimiter, where) for delimiter in DELIMITERS]
    known = {folded(key): key for key in keys}
    found = [(*_heading_row(grid, known), grid) for grid in grids]
    score, start, grid = max(found, key=lambda one: one[0])
    if not score:
        listed = ", ".join(list(keys)[:6])
        raise InputError.at(where, f"no row has headings such as {listed}; give units as 'x [m]'")
    if grid.sheet and [one[0] for one in found].count(score) > 1:
        raise InputError.at(name.where, f"several sheets fit; choose one: '{path}#{grid.sheet}'")
    _refuse_too_many(sum(map(any, grid.rows)), where)
    grid = as_it_looks(grid, content) if grid.sheet else grid
    return _entries(grid, start, file, known, mark, holds_text)


def _refuse_too_many(rows: int, where: Location) -> None:
    if rows > MOST_ENTRIES + _TITLE_ROWS:
        raise InputError.at(where, f"has more rows than the limit of {MOST_ENTRIES}")


def _heading_row(grid: Grid, known: dict[str, str]) -> tuple[int, int]:
    """The number of known keys in the row that has the most, and that row."""

    def score(row: list[str]) -> int:
        return sum(folded(name_and_unit(cell)[0].partition(".")[0]) in known for cell in row)

    scores = [score(row) for row in grid.rows[:_TITLE_ROWS]] or [0]
    return max(scores), scores.index(max(scores))


def _entries(
    grid: Grid,
    start: int,
    file: str,
    known: dict[str, str],
    mark: Mark | None,
    holds_text: Callable[[str], bool],
) -> Items:
    columns = []
    for heading in grid.rows[start]:
        name, unit = name_and_unit(heading)
        first, dot, rest = name.partition(".")
        columns.append((known.get(folded(first), first) + dot + rest, unit.strip("-–")))
    rows = [(n, row) for n, row in enumerate(grid.rows, 1) if n > start + 1 and any(row)]
    if rows and all(is_unit(cell.strip("[]()-–")) for cell in rows[0][1]):
        below = [*rows.pop(0)[1], *[""] * len(columns)]
        columns = [(key, unit or below[n].strip("[]()-–")) for n, (key, unit) in enumerate(columns)]
    refuse(_heading_problems([key for key, _ in columns], Location(file, start + 1)))
    is_text = [holds_text(key) or key.startswith("#") for key, _ in columns]
    mark = mark or agreed_mark(
        cell for _, row in rows for cell, text in zip(row, is_text, strict=False) if not text
    )
    found, problems = items(Location(file, start + 1)), []
    for line, row in rows:
        entry = entries(Location(file, line))
        for n, cell in enumerate(row):
            key, unit = columns[n] if n < len(columns) else ("", "")
            where = Location(file, line, key)
            if cell and not key:
                hint = "if commas part the columns, put numbers with a decimal comma in quotes"
                problems.append(Problem(where, f"'{cell}' stands under no heading; {hint}"))
            elif key.startswith("#"):
                continue
            elif grid.sheet and cell.startswith("=") and not is_text[n]:
                problems.append(
                    Problem(
                        where,
                        "this formula has no stored result; save the file from a spreadsheet program",
                    )
                )
            elif cell not in ("", "-", "–"):
                try:
                    _put(
                        entry, key, Scalar(cell if is_text[n] else _value(cell, unit, mark), where)
                    )
                except ValueError as error:
                    problems.append(Problem(where, str(error)))
        found.append(entry)
    refuse(problems)
    return found


def _heading_problems(keys: list[str], where: Location) -> Iterator[Problem]:
    for n, key in enumerate(keys):
        if key.startswith("#"):
            continue
        if key and not _HEADING.fullmatch(key):
            yield Problem(where, f"the heading '{key}' is not a key such as 'pile.toe [m]'")
        elif key and (key in keys[:n] or any(other.startswith(f"{key}.") for other in keys)):
            yield Problem(where, f"the heading '{key}' is given twice; keep one")


def _value(cell: str, unit: str, mark: Mark | None) -> str:
    """A table may use another decimal mark than the project, so its numbers are settled here."""
    own = unit_part(cell)
    if own is None or not is_unit(own):
        return cell
    return f"{unambiguous(split_number(cell, mark)[0])} {own or unit}".strip()


def _put(entry: Entries, key: str, value: Scalar) -> None:
    *parents, last = (step.strip() for step in key.split("."))
    for step in parents:
        inner = entry.setdefault(step, entries(entry.where.child(step)))
        assert isinstance(inner, Entries)
        entry = inner
    entry[last] = value
