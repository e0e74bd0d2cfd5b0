"""Reads a list of a project from a table: one row an entry, headed by its keys."""

import re
from collections.abc import Callable, Collection, Iterator

from calcdoc.errors import InputError, Location, Problem, refuse
from calcdoc.files.encodings import decoded, doubt_letters
from calcdoc.files.folder import MEGABYTE, Folder, normalised
from calcdoc.files.grids import (
    DELIMITERS,
    Grid,
    Stored,
    lines_of,
    name_and_unit,
    split_lines,
    unambiguous,
)
from calcdoc.files.kinds import kind_of
from calcdoc.files.numerals import (
    Mark,
    agreed_mark,
    both_readings,
    marks_in,
    split_number,
    unit_part,
)
from calcdoc.files.tree import MOST_ENTRIES, Entries, Items, Scalar, entries, items
from calcdoc.files.workbooks.reading import as_it_looks, is_workbook, workbook_grids
from calcdoc.formula.units import in_usual_case, is_unit, unit
from calcdoc.frozen import frozen
from calcdoc.suggest import folded

LARGEST_TABLE = 5 * MEGABYTE
_TITLE_ROWS = 50
_HEADING = re.compile(r"[^.\s][^.]*(\.[^.]+)*")
_TOTAL = re.compile(
    r"((grand |sub)?totals?|sum|(gesamt|zwischen)?summe|(ins)?gesamt|Σ|∑)\s*:?", re.I
)
_REMARKS = re.compile(
    r"(bemerkung|anmerkung|notiz)(en)?|(kommentar|hinweis)e?|(remark|comment|note)s?|(bem|anm)\."
)


@frozen
class RowKeys:
    """What a project expects of a table's rows."""

    names: Collection[str]
    # Gives a heading the letter case of the keys.
    spelled: Callable[[str], str]
    holds_text: Callable[[str], bool]


def read_table(name: Scalar, folder: Folder, keys: RowKeys, stated: Mark | None) -> Items:
    """`name` may end in `#Sheet`. `stated` is the decimal mark that the project states."""
    path, _, sheet = name.partition("#")
    try:
        file, content = folder.read(Scalar(path, name.where), LARGEST_TABLE)
    except ValueError as error:
        raise InputError.at(name.where, f"must be a list, or name a table: {error}") from None
    where, guess = Location(file), None
    folder.spliced.add(normalised(file))
    if is_workbook(content):
        grids = [one for one in workbook_grids(content, where) if sheet in ("", one.sheet)]
        if not grids:
            raise InputError.at(name.where, f"{path} has no sheet '{sheet}'")
    elif kind := kind_of(content):
        raise InputError.at(where, f"this is {kind}; calcdoc reads XLSX, XLS, ODS and CSV")
    else:
        text, guess = decoded(content, where)
        lines = lines_of(text, where)
        _refuse_too_many(sum(bool(line.strip(" \t;,|")) for line in lines), where)
        grids = [split_lines(lines, delimiter, where) for delimiter in DELIMITERS]
    found = [(*_heading_row(grid, keys), grid) for grid in grids]
    score, start, grid = max(found, key=lambda one: one[0])
    if not score:
        listed = ", ".join(list(keys.names)[:6])
        raise InputError.at(where, f"no row has headings such as {listed}; give units as 'x [m]'")
    if grid.sheet and [one[0] for one in found].count(score) > 1:
        raise InputError.at(name.where, f"several sheets fit; choose one: '{path}#{grid.sheet}'")
    _refuse_too_many(sum(map(any, grid.rows)), where)
    grid = as_it_looks(grid, content) if grid.sheet else grid
    refuse(_quote_problems(grid, start, file))
    table = _Table(grid, start, file, keys, stated)
    folder.traits.update(table.traits())
    return doubt_letters(table.entries(), guess)


def _refuse_too_many(rows: int, where: Location) -> None:
    if rows > MOST_ENTRIES + _TITLE_ROWS:
        raise InputError.at(where, f"has more rows than the limit of {MOST_ENTRIES}")


def _heading_row(grid: Grid, keys: RowKeys) -> tuple[int, int]:
    """The number of known keys in the row that has the most, and that row."""
    known = set(map(folded, keys.names))

    def score(row: list[str]) -> int:
        firsts = (name_and_unit(cell)[0].partition(".")[0] for cell in row if cell)
        return sum(folded(keys.spelled(one)) in known for one in firsts)

    scores = [score(row) for row in grid.rows[:_TITLE_ROWS]] or [0]
    return max(scores), scores.index(max(scores))


def _quote_problems(grid: Grid, start: int, file: str) -> Iterator[Problem]:
    """Two stray quotation marks would make one cell of the rows between them."""
    swallowing = (
        n
        for n, row in enumerate(grid.rows if grid.delimiter else (), 1)
        if any(
            "\n" in cell
            and cell.count(grid.delimiter) >= len(grid.rows[start]) - 1 > 1
            and grid.delimiter != ","
            for cell in row
        )
    )
    for line in (*grid.unclosed, *swallowing):
        if line > start:
            yield Problem(Location(file, line), "a quotation mark in this row is not closed")


def _key(name: str, keys: RowKeys) -> str:
    """A column that is skipped starts with '#'."""
    key = keys.spelled(name)
    return f"#{key}" if key not in keys.names and _REMARKS.fullmatch(folded(key)) else key


class _Table:
    def __init__(
        self, grid: Grid, start: int, file: str, keys: RowKeys, stated: Mark | None
    ) -> None:
        self._grid, self._where = grid, Location(file, start + 1)
        columns = [
            (_key(name, keys), in_usual_case(own.strip("-–")))
            for name, own in map(name_and_unit, grid.rows[start])
        ]
        self._rows = rows = [
            (n, row) for n, row in enumerate(grid.rows, 1) if n > start + 1 and any(row)
        ]
        if rows and all(is_unit(cell.strip("[]()-–")) for cell in rows[0][1]):
            below = [*rows.pop(0)[1], *[""] * len(columns)]
            columns = [
                (key, own or below[n].strip("[]()-–")) for n, (key, own) in enumerate(columns)
            ]
        refuse(_heading_problems([key for key, _ in columns], self._where))
        self._columns = columns
        self._is_text = [keys.holds_text(key) or key.startswith("#") for key, _ in columns]
        self._numbers = [
            cell
            for _, row in rows
            for cell, text in zip(row, self._is_text, strict=False)
            if not text
        ]
        typed = marks_in(cell for cell in self._numbers if not isinstance(cell, Stored))
        self._stated, self._is_contradicted = stated, bool(stated and typed - {stated})
        # The table's own numbers know best.
        self._mark = typed.pop() if len(typed) == 1 else stated or agreed_mark(self._numbers)

    def traits(self) -> Iterator[str]:
        if any("\n" in cell for row in self._grid.rows for cell in row) and not self._grid.sheet:
            yield "line break"
        if any(isinstance(cell, Stored) and cell.endswith("%") for cell in self._numbers):
            yield "percentage"
        if self._is_contradicted:
            yield "decimal mark"

    def entries(self) -> Items:
        found, problems, file = items(self._where), [], self._where.file
        for line, row in self._rows:
            entry = entries(Location(file, line))
            if _TOTAL.fullmatch(first := next(filter(None, row))):
                message = f"'{first}' looks like a row of sums; delete it, or name it otherwise"
                problems.append(Problem(entry.where, message))
            for n, cell in enumerate(row):
                key = self._columns[n][0] if n < len(self._columns) else ""
                where = Location(file, line, key)
                if cell and not key:
                    hint = "if commas part the columns, put numbers with a decimal comma in quotes"
                    problems.append(Problem(where, f"'{cell}' stands under no heading; {hint}"))
                elif cell not in ("", "-", "–") and not key.startswith("#"):
                    try:
                        _put(entry, key, self._value(cell, n, where))
                    except ValueError as error:
                        problems.append(Problem(where, str(error)))
            # A row may hold nothing but a remark.
            found += [entry] if entry else []
        refuse(problems)
        return found

    def _value(self, cell: str, column: int, where: Location) -> Scalar:
        """A table may use another decimal mark than the project, so its numbers are settled here."""
        grid, own, heading = self._grid, unit_part(cell), self._columns[column][1]
        if grid.sheet and cell.startswith("=") and not self._is_text[column]:
            raise ValueError(
                "this formula has no stored result; save the file from a spreadsheet program"
            )
        if self._is_text[column] or own is None or not is_unit(own):
            value = Scalar(cell, where)
        else:
            value = Scalar(
                f"{unambiguous(split_number(cell, self._mark)[0])} {own or heading}".strip(), where
            )
            typed = cell if own else f"{cell} {heading}".strip()
            is_guess = not self._stated and is_unit(own or heading) and unit(own or heading).is_load
            if (readings := both_readings(typed, self._mark)) and (
                is_guess or self._is_contradicted
            ):
                value.doubt("thousands", typed, *readings)
            elif (
                self._stated and not isinstance(cell, Stored) and marks_in([cell]) - {self._stated}
            ):
                value.doubt("other_mark", cell)
        if where.line - 1 in grid.hidden_rows or column in grid.hidden_columns:
            value.doubt("hidden", value[:60])
        return value


def _heading_problems(keys: list[str], where: Location) -> Iterator[Problem]:
    for n, key in enumerate(keys):
        if key.startswith("#"):
            continue
        if key and not _HEADING.fullmatch(key):
            yield Problem(where, f"the heading '{key}' is not a key such as 'pile.toe [m]'")
        elif key and (key in keys[:n] or any(other.startswith(f"{key}.") for other in keys)):
            yield Problem(where, f"the heading '{key}' is given twice; keep one")


def _put(entry: Entries, key: str, value: Scalar) -> None:
    *parents, last = (step.strip() for step in key.split("."))
    for step in parents:
        inner = entry.setdefault(step, entries(entry.where.child(step)))
        assert isinstance(inner, Entries)
        entry = inner
    entry[last] = value
