"""Soundings in tables: CSV, spreadsheets and contractors' text files."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from pathlib import PurePath

from calcdoc.errors import InputError, Location
from calcdoc.files.grids import DELIMITERS, MOST_COLUMNS, Grid, name_and_unit, split_lines
from calcdoc.files.numerals import Mark, agreed_mark, split_number, unit_part
from calcdoc.files.soundings.aligned import split_aligned
from calcdoc.files.soundings.sounding import (
    Hints,
    Row,
    Sounding,
    number,
    option,
    plain_unit,
    sounding_of,
    units_of,
)
from calcdoc.files.soundings.telling import telling_column
from calcdoc.formula.text import Text
from calcdoc.frozen import frozen

_NAMES = {
    "depth": re.compile(
        r"z|scptdpth|(sondeer|penetration)(lengte|length)|penetration|"
        r"(sondier|eindring|sondeer|penetration|test)?(depth|tiefe|teufe|diepte)"
        r"(z|t|u(nter)?gok|bgl|bsf|below(ground|seabed|seafloor)(level)?)?"
    ),
    "qc": re.compile(
        r"qc|scptres|(qc)?(measured)?([ck]onus|cone|tip|(cone|tip|conetip)resistance|conusweerstand|"
        r"(sondier)?spitzen(druck|widerstand))(qc)?"
    ),
}
_ID = r"loca_id|location|sondierung|sounding|test ?(name|id)|cpt(?:[ _-]?(?:id|name|nr\.?))?"
_ID_HEADING = re.compile(
    rf"(?:{_ID}|hole|point|borehole)[ _-]?(id|name|nr\.?|no\.?|nummer)?", re.IGNORECASE
)
_PREAMBLE_ID = re.compile(rf"\W*(?:{_ID})\s*[:=,;\t]+\s*(?P<id>[^\s,;:][^,;\t]*)", re.IGNORECASE)
# The usual marks for a missing value.
_NINES = re.compile(r"(-9{3,}|9{5,})([.,][09]*)?")
_DATUM = re.compile(r"(?i)(?<![a-z])m?(NH?N|NAP|TAW|AOD|[ab]sl|ü\.? ?A)\b")
_PREAMBLE_LINES, _UNIT_LINES = 1000, 3


class NoColumnsError(InputError):
    """Nothing in the file is recognised."""


@frozen
class _Layout:
    # The row of the headings; -1 if there is none.
    heading: int
    columns: dict[str, int]


def _heading(cell: str, what: str) -> tuple[str, str]:
    """The folded name and the unit, which may also follow as in `qc_MPa` or `Tiefe / m`."""
    name, unit = name_and_unit(cell)
    trailing = re.fullmatch(r"(.+?)[\s_/,]+(\S+)", name)
    if not unit and trailing and plain_unit(trailing[2]) in units_of(what):
        name, unit = trailing.groups()
    return re.sub(r"[\W_]", "", name).casefold(), unit


def _candidates(row: list[str], what: str, hints: Hints) -> list[int]:
    chosen = getattr(hints, f"{what}_column")
    if chosen and chosen.isdecimal():
        return [int(chosen) - 1] if 0 < int(chosen) <= len(row) else []
    if chosen and chosen in row:
        return [n for n, cell in enumerate(row) if cell == chosen]
    pattern = re.compile(re.escape(_heading(chosen, what)[0])) if chosen else _NAMES[what]
    return [n for n, cell in enumerate(row) if cell and pattern.fullmatch(_heading(cell, what)[0])]


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _is_number(text: str) -> bool:
    return unit_part(text) == ""


def _layout(grid: Grid, where: Location, hints: Hints) -> _Layout | None:
    by_number = all((one or "").isdecimal() for one in (hints.depth_column, hints.qc_column))
    for n, row in enumerate(grid.rows[:_PREAMBLE_LINES]):
        found = {what: _candidates(row, what, hints) for what in _NAMES}
        if not all(found.values()) or found["depth"] == found["qc"]:
            continue
        columns = {what: listed[0] for what, listed in found.items()}
        if by_number:
            if all(_is_number(row[column]) for column in columns.values()):
                return _Layout(max(n - 2, -1), columns)
            continue
        below = grid.rows[n + 1 : n + 4 * _UNIT_LINES]
        if not any(_is_number(_cell(one, columns["depth"])) for one in below):
            continue
        for what, listed in found.items():
            if len(listed) > 1 and (metric := _in_best_unit(grid, n, what, listed)) is not None:
                columns[what] = metric
            elif len(listed) > 1:
                names = " and ".join(f"'{row[column]}'" for column in listed)
                message = f"{names} can each be the {what}; set {option(f'{what}_column')}"
                raise InputError.at(Location(where.file, n + 1), message)
        return _Layout(n, columns)
    return None


def _in_best_unit(grid: Grid, heading: int, what: str, columns: list[int]) -> int | None:
    """Of columns that hold the same readings in different units, the one in the most usual."""
    known, below = units_of(what), grid.rows[heading + 1 : heading + 200]
    units = [plain_unit(_unit(grid, heading, one, what)) for one in columns]
    if len(set(units) & known.keys()) < len(units):
        return None
    rows = ([number(_cell(row, one)) for one in columns] for row in below)
    values = [
        [abs(value or 0) * known[one] for value, one in zip(row, units, strict=True)]
        for row in rows
        if None not in row
    ]
    sums = [sum(one) for one in zip(*values, strict=True)]
    if not sums or max(sums) > 1.02 * min(sums):
        return None
    return columns[units.index(min(units, key=list(known).index))]


def _unit(grid: Grid, heading: int, column: int, what: str) -> str:
    cells = [_cell(row, column) for row in grid.rows[heading : heading + _UNIT_LINES]]
    written = [_heading(cell, what)[1] or cell for cell in cells]
    known = (one for one in written if plain_unit(one) in units_of(what))
    return next(known, _heading(cells[0], what)[1])


def text_grids(lines: list[str], where: Location) -> Iterator[Grid]:
    head = "".join(lines[: 2 * _PREAMBLE_LINES])
    yield from (split_lines(lines, one, where) for one in DELIMITERS if one in head)
    yield split_aligned(lines)


def read_text_table(lines: list[str], where: Location, hints: Hints) -> list[Sounding]:
    for grid in text_grids(lines, where):
        if layout := _layout(grid, where, hints):
            return _soundings(
                grid, layout, _id_in(lines[: max(layout.heading, 0)], where), where, hints
            )
    raise _no_columns(where)


def read_sheets(grids: list[Grid], where: Location, hints: Hints) -> list[Sounding]:
    found = [(grid, layout) for grid in grids if (layout := _layout(grid, where, hints))]
    if not found:
        raise _no_columns(where)
    soundings = []
    for grid, layout in found:
        preamble = [";".join(row) for row in grid.rows[: max(layout.heading, 0)]]
        id = _id_in(preamble, where, grid.sheet if len(found) > 1 else "")
        soundings += _soundings(grid, layout, id, where, hints)
    return soundings


def _no_columns(where: Location) -> InputError:
    message = (
        "cannot tell which columns hold the depth and q_c; name or number them with "
        f"{option('depth_column')} and {option('qc_column')}"
    )
    return NoColumnsError.at(where, message)


def _id_in(preamble: list[str], where: Location, otherwise: str = "") -> str:
    names = [
        match["id"].strip(' "')
        for line in preamble
        if (match := _PREAMBLE_ID.match(line.replace('"', "")))
    ]
    return names[-1] if names else otherwise or PurePath(where.file).stem


def _factor(grid: Grid, layout: _Layout, what: str, where: Location, hints: Hints) -> float:
    start = max(layout.heading, 0)
    unit = _unit(grid, start, layout.columns[what], what)
    return hints.factor(
        what,
        "m" if what == "depth" and _DATUM.search(unit) else unit,
        Location(where.file, start + 1),
    )


def _soundings(
    grid: Grid, layout: _Layout, id: str, where: Location, hints: Hints
) -> list[Sounding]:
    factors = (
        _factor(grid, layout, "depth", where, hints),
        _factor(grid, layout, "qc", where, hints),
    )
    headings = grid.rows[layout.heading] if layout.heading >= 0 else []
    id_column = next((n for n, cell in enumerate(headings) if _ID_HEADING.fullmatch(cell)), None)
    body = [
        (line, row)
        for line, row in enumerate(grid.rows[layout.heading + 1 :], layout.heading + 2)
        if any(_is_number(_cell(row, column)) for column in layout.columns.values())
    ]
    mark = hints.decimal or agreed_mark(cell for _, row in body for cell in row if _is_number(cell))
    is_named = not all((one or "").isdecimal() for one in (hints.depth_column, hints.qc_column))
    # Numbered columns may have headings too, in the row above the first reading.
    above = grid.rows[body[0][0] - 2] if body and body[0][0] > 1 and grid.delimiter == "," else []
    width = len(headings) if is_named else len(above) if len(above) > 1 else MOST_COLUMNS
    if id_column is None:
        id_column = telling_column(
            [row for _, row in body],
            [number(_cell(row, layout.columns["depth"])) for _, row in body],
            set(layout.columns.values()),
        )
    groups: dict[str, list[Row]] = {}
    for line, row in body:
        place = Location(where.file, line)
        if any(row[width:]) and not grid.sheet:
            message = "has more cells than there are headings, as when commas also mark decimals"
            raise InputError.at(place, f"{message}; part the columns with semicolons")
        z, q = (_number(_cell(row, column), mark, place) for column in layout.columns.values())
        id = (_cell(row, id_column) if id_column is not None else "") or id
        groups.setdefault(id, []).append((line, z, q))
    heading = _cell(headings, layout.columns["depth"])
    return [
        sounding_of(
            name, rows, factors, where, hints, remarks=_order_remarks(rows, heading, where, hints)
        )
        for name, rows in groups.items()
    ]


def _order_remarks(
    rows: list[Row], heading: str, where: Location, hints: Hints
) -> tuple[Text, ...]:
    """Rows may come in any order, but some orders show that the column is not one sounding's depth."""
    depths = [z for z, _ in groupby(z for _, z, _ in rows if z is not None)]
    steps = [abs(lower) - abs(upper) for upper, lower in pairwise(depths)]
    falls = [n for n, step in enumerate(steps) if step < 0]
    is_rising = len(falls) <= 0.2 * len(steps)
    restarts = is_rising and any(
        abs(depths[n + 1]) <= abs(depths[0]) + 0.2 * -steps[n]
        for n in falls
        if n > 3 and n + 4 < len(depths)
    )
    if restarts or len(set(depths)) < 0.75 * len(depths):
        message = "the depths start anew, as with several soundings in one table"
        raise InputError.at(
            where, f"{message}; name them in a column 'Sounding', or split the file"
        )
    is_falling = len(steps) > 1 and len(falls) == len(steps)
    if _DATUM.search(heading) or (
        is_falling and _heading(heading, "depth")[0] == "z" and not hints.depth_column
    ):
        message = f"'{heading}' looks like a level above a datum; calcdoc needs the depth below the ground"
        raise InputError.at(where, f"{message}, whose column {option('depth_column')} sets")
    return (Text("sounding.falling"),) * is_falling


def _number(text: str, mark: Mark | None, where: Location) -> float | None:
    if not _is_number(text) or _NINES.fullmatch(text):
        return None
    try:
        return split_number(text, mark)[0]
    except ValueError as error:
        reason = str(error).partition(";")[0]
        raise InputError.at(where, f"{reason}; set {option('decimal')} to comma or point") from None
