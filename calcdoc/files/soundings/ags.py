"""AGS4. The pushes of one location form one sounding."""

from calcdoc.errors import InputError, Location
from calcdoc.files.grids import split_lines
from calcdoc.files.soundings.sounding import Hints, Row, Sounding, number, option, sounding_of


def read_ags(lines: list[str], where: Location, hints: Hints) -> list[Sounding]:
    keys = {"depth": hints.depth_column or "SCPT_DPTH", "qc": hints.qc_column or "SCPT_RES"}
    group, headings, units = "", list[str](), dict[str, str]()
    locations: dict[str, list[Row]] = {}
    delimiter = ";" if any(line.replace('"', "").startswith("GROUP;") for line in lines) else ","
    for line, (kind, *cells) in enumerate(split_lines(lines, delimiter, where).rows, 1):
        place, values = Location(where.file, line), dict(zip(headings, cells, strict=False))
        if kind == "GROUP":
            group, headings, units = "".join(cells), [], {}
        elif group != "SCPT":
            continue
        elif kind == "HEADING":
            headings = cells
        elif kind == "UNIT":
            units = values
        elif kind == "DATA":
            readings = []
            for what, key in keys.items():
                if key not in headings:
                    message = f"the group SCPT has no {key}; set {option(f'{what}_column')}"
                    raise InputError.at(place, message)
                value = number(values.get(key, ""), hints.void)
                readings.append(value and value * hints.factor(what, units.get(key, ""), place))
            locations.setdefault(values.get("LOCA_ID", ""), []).append((line, *readings))  # type: ignore[arg-type]
    if not locations:
        raise InputError.at(where, "this AGS4 file has no readings in a group SCPT")
    # A location without readings must not keep the others from being read.
    filled = {id: rows for id, rows in locations.items() if any(None not in row for row in rows)}
    return [
        sounding_of(id, rows, (1, 1), where, Hints()) for id, rows in (filled or locations).items()
    ]
