"""The XML of the Dutch register BRO and the Flemish register DOV."""

from collections.abc import Iterator
from pathlib import PurePath
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from calcdoc.errors import InputError, Location
from calcdoc.files.grids import MOST_ROWS, too_many_rows
from calcdoc.files.soundings.sounding import Hints, Sounding, leaning, number, sounding_of

# Every record has the same 25 fields, in m and MPa.
_FIELDS, _LENGTH, _DEPTH, _CONE, _VOID = 25, 0, 1, 3, -999999.0
_OTHERS = {
    "diggs": "DIGGS",
    "workbook": "a spreadsheet in Excel's XML of 2003",
    "landxml": "LandXML",
}
# Penetration length, corrected depth and q_c.
_Record = tuple[float | None, float | None, float | None]


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _all(parent: Element, name: str) -> Iterator[Element]:
    return (one for one in parent.iter() if _name(one) == name)


def _text(parent: Element, name: str) -> str:
    return next(((one.text or "").strip() for one in _all(parent, name)), "")


def read_xml(text: str, where: Location, hints: Hints) -> list[Sounding]:
    try:
        root = ElementTree.fromstring(text.lstrip(), forbid_dtd=True)
    except DefusedXmlException:
        raise InputError.at(where, "XML with a DTD or entities is not read") from None
    except ParseError as error:
        place = Location(where.file, error.position[0])
        raise InputError.at(place, f"this is not valid XML ({error.msg})") from None
    factors = hints.factor("depth", "m", where), hints.factor("qc", "MPa", where)

    def sounding(id: str, records: list[_Record], predrilled: str = "") -> Sounding:
        rows = ((0, length, qc) for length, _, qc in records)
        remarks = leaning(one[:2] for one in records)
        return sounding_of(
            id or PurePath(where.file).stem,
            rows,
            factors,
            where,
            hints,
            abs(number(predrilled) or 0.0),
            remarks,
        )

    found = [
        sounding(
            _text(test, "broId") or _text(test, "objectIdAccountableParty"),
            [one for result in _all(test, "cptResult") for one in _bro_records(result, where)],
            _text(test, "predrilledDepth"),
        )
        for test in root.iter()
        if "conePenetrometerSurvey" in map(_name, test)
    ]
    found += [
        sounding(_text(test, "sondeernummer"), records)
        for test in _all(root, "sondering")
        if (records := list(map(_dov_record, _all(test, "meetdata"))))
    ]
    if not found:
        kind = _OTHERS.get(_name(root).casefold(), f"XML of the kind '{_name(root)[:40]}'")
        raise InputError.at(
            where, f"this is {kind}, with no cone penetration test of the registers BRO or DOV"
        )
    return found


def _dov_record(reading: Element) -> _Record:
    length, depth, qc = (number(_text(reading, name)) for name in ("lengte", "diepte", "qc"))
    return depth if length is None else length, depth, qc


def _bro_records(result: Element, where: Location) -> Iterator[_Record]:
    encoding = next((one.attrib for one in _all(result, "TextEncoding")), {})
    records = _text(result, "values").split(encoding.get("blockSeparator") or ";")
    if len(records) > MOST_ROWS:
        raise too_many_rows(where)
    for count, record in enumerate(filter(str.strip, records), 1):
        fields = record.split(encoding.get("tokenSeparator") or ",")
        if len(fields) != _FIELDS:
            raise InputError.at(where, f"record {count} has {len(fields)} values, not {_FIELDS}")
        yield (
            number(fields[_LENGTH], _VOID),
            number(fields[_DEPTH], _VOID),
            number(fields[_CONE], _VOID),
        )
