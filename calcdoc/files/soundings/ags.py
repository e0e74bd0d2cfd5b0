"""AGS4 and AGS 3. The pushes of one location form one sounding."""

from collections.abc import Iterator

from calcdoc.errors import InputError, Location
from calcdoc.files.grids import split_lines
from calcdoc.files.soundings.sounding import (
    Hints,
    Row,
    Sounding,
    number,
    of_location,
    option,
    sounding_of,
)
from calcdoc.frozen import frozen


@frozen
class _Edition:
    name: str
    group: str
    location: str
    test: str


_AGS4 = _Edition("AGS4", "SCPT", "LOCA_ID", "SCPG_TESN")
_AGS3 = _Edition("AGS 3", "STCN", "HOLE_ID", "STCN_TESN")


def _as_ags4(rows: list[list[str]]) -> Iterator[list[str]]:
    """AGS 3 marks a line by its first cell. Headings and units go on after a comma at a line's end."""
    kind, held, count = "", list[str](), 0
    for row in rows:
        first = row[0]
        if first.startswith("**"):
            kind, held = "GROUP", [first.lstrip("*?")]
        elif first.startswith("*"):
            held = [*(held if kind == "HEADING" else ()), *(one.lstrip("*?") for one in row if one)]
            kind, count = "HEADING", len(held)
        elif first == "<UNITS>" or (kind == "UNIT" and len(held) + len(row) <= count + 1):
            kind, held = "UNIT", row if first == "<UNITS>" else [*held[:-1], *row]
        else:
            kind, held = "DATA" if any(row) and first != "<CONT>" else "", row
        yield [kind, *held]


def read_ags(lines: list[str], where: Location, hints: Hints) -> list[Sounding]:
    delimiter = ";" if any(line.replace('"', "").startswith("GROUP;") for line in lines) else ","
    rows = split_lines(lines, delimiter, where).rows
    edition = _AGS3 if any(row[0].startswith("**") for row in rows) else _AGS4
    keys = {
        "depth": hints.depth_column or f"{edition.group}_DPTH",
        "qc": hints.qc_column or f"{edition.group}_RES",
    }
    group, headings, units = "", list[str](), dict[str, str]()
    locations: dict[str, dict[str, list[Row]]] = {}
    for line, (kind, *cells) in enumerate(rows if edition is _AGS4 else _as_ags4(rows), 1):
        place, values = Location(where.file, line), dict(zip(headings, cells, strict=False))
        if kind == "GROUP":
            group, headings, units = "".join(cells), [], {}
        elif group != edition.group:
            continue
        elif kind == "HEADING":
            headings = cells
        elif kind == "UNIT":
            units = values
        elif kind == "DATA":
            readings = []
            for what, key in keys.items():
                if key not in headings:
                    raise InputError.at(
                        place, f"the group {group} has no {key}; set {option(f'{what}_column')}"
                    )
                value = number(values.get(key, ""), hints.void)
                readings.append(value and value * hints.factor(what, units.get(key, ""), place))
            tests = locations.setdefault(values.get(edition.location, ""), {})
            tests.setdefault(values.get(edition.test, ""), []).append(
                (line, readings[0], readings[1])
            )
    if not locations:
        raise InputError.at(
            where, f"this {edition.name} file has no readings in a group {edition.group}"
        )

    def has_readings(rows: list[Row]) -> bool:
        return any(None not in row for row in rows)

    def sounding(id: str, tests: dict[str, list[Row]]) -> Sounding:
        whole = sounding_of(
            id, sorted(row for rows in tests.values() for row in rows), (1, 1), where, Hints()
        )
        pushes = (
            sounding_of(f"{id}/{test}", rows, (1, 1), where, Hints())
            for test, rows in tests.items()
            if has_readings(rows)
        )
        return of_location(whole, list(pushes))

    # A location without readings must not keep the others from being read.
    filled = {
        id: tests for id, tests in locations.items() if any(map(has_readings, tests.values()))
    }
    return [sounding(id, tests) for id, tests in (filled or locations).items()]
