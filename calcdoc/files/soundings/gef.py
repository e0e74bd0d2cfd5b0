"""The Geotechnical Exchange Format."""

from pathlib import PurePath

from calcdoc.errors import InputError, Location
from calcdoc.files.soundings.sounding import (
    Hints,
    Row,
    Sounding,
    leaning,
    number,
    option,
    sounding_of,
)
from calcdoc.formula.text import Text

# The format's quantity numbers: penetration length, else corrected depth; cone resistance.
_QUANTITIES = {"depth": (1, 11), "qc": (2,)}
_PREDRILLED, _CORRECTED = 13, 11


def _unquoted(line: str) -> str:
    """A spreadsheet program puts lines with commas in quotes."""
    line = line.strip()
    return (
        line[1:].rpartition('"')[0].replace('""', '"') or line[1:] if line.startswith('"') else line
    )


class _Header:
    def __init__(self, lines: list[str]) -> None:
        self._entries: dict[str, list[str]] = {}
        for line in lines:
            key, _, value = _unquoted(line).removeprefix("#").partition("=")
            self._entries.setdefault(key.strip().upper(), []).append(value.strip())

    def text(self, key: str) -> str:
        return self._entries.get(key, [""])[0]

    def numbered(self, key: str) -> dict[int, list[str]]:
        """The entries of a key that is repeated, by the number that starts each."""
        fields = ([part.strip() for part in one.split(",")] for one in self._entries.get(key, []))
        return {int(one[0]): one[1:] for one in fields if len(one) > 1 and one[0].isdecimal()}


def read_gef(lines: list[str], where: Location, hints: Hints) -> list[Sounding]:
    end = next(
        (n for n, line in enumerate(lines) if _unquoted(line).upper().startswith("#EOH")), None
    )
    if end is None:
        raise InputError.at(where, "this GEF file has no #EOH line, so it is not whole")
    header = _Header(lines[:end])
    infos, voids = header.numbered("COLUMNINFO"), header.numbered("COLUMNVOID")
    columns = [_column(what, infos, hints, where) for what in _QUANTITIES]
    depth, qc = (
        hints.factor(what, infos.get(column, [""])[0], where)
        for what, column in zip(_QUANTITIES, columns, strict=True)
    )
    corrected = next(
        (n for n, fields in infos.items() if fields[-1] == str(_CORRECTED) and n != columns[0]), 0
    )
    columns.append(corrected)
    empties = [number(voids.get(column, [""])[0]) for column in columns]
    separator, ending = header.text("COLUMNSEPARATOR") or None, header.text("RECORDSEPARATOR")
    rows, pairs = list[Row](), []
    for line_number, line in enumerate(lines[end + 1 :], end + 2):
        for record in filter(str.strip, line.split(ending) if ending else [line]):
            cells = record.split(separator)
            z, q, true_z = (
                number(cells[column - 1], void) if 0 < column <= len(cells) else None
                for column, void in zip(columns, empties, strict=True)
            )
            rows.append((line_number, z, q))
            pairs.append((z and z * depth, true_z and true_z * depth))
    announced = number(header.text("LASTSCAN"))
    is_short = announced is not None and announced > len(rows)
    remarks = (
        Text("sounding.cut_short", announced=announced, found=len(rows)),
    ) * is_short + leaning(pairs)
    predrilled = number(header.numbered("MEASUREMENTVAR").get(_PREDRILLED, [""])[0]) or 0.0
    id = header.text("TESTID") or PurePath(where.file).stem
    return [sounding_of(id, rows, (depth, qc), where, hints, abs(predrilled), remarks)]


def _column(what: str, infos: dict[int, list[str]], hints: Hints, where: Location) -> int:
    chosen = getattr(hints, f"{what}_column")
    if chosen and chosen.isdecimal():
        return int(chosen)
    for wanted in [chosen] if chosen else map(str, _QUANTITIES[what]):
        for column, fields in infos.items():
            if wanted in (fields[1:2] if chosen else fields[-1:]):
                return column
    message = f"no #COLUMNINFO is that of {what}; set {option(f'{what}_column')} to its number"
    raise InputError.at(where, message)
