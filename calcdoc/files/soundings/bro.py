"""The XML of the Dutch register BRO."""

from collections.abc import Iterator
from pathlib import PurePath
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from calcdoc.errors import InputError, Location
from calcdoc.files.grids import MOST_ROWS, too_many_rows
from calcdoc.files.soundings.sounding import Hints, Row, Sounding, number, sounding_of

# Every record has the same 25 fields, in m and MPa.
_FIELDS, _LENGTH, _CONE, _VOID = 25, 0, 3, -999999.0


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _all(parent: Element, name: str) -> Iterator[Element]:
    return (one for one in parent.iter() if _name(one) == name)


def _text(parent: Element, name: str) -> str:
    return next(((one.text or "").strip() for one in _all(parent, name)), "")


def read_bro(text: str, where: Location, hints: Hints) -> list[Sounding]:
    try:
        root = ElementTree.fromstring(text.lstrip(), forbid_dtd=True)
    except DefusedXmlException:
        raise InputError.at(where, "XML with a DTD or entities is not read") from None
    except ParseError as error:
        place = Location(where.file, error.position[0])
        raise InputError.at(place, f"this is not valid XML ({error.msg})") from None
    tests = [one for one in root.iter() if "conePenetrometerSurvey" in map(_name, one)]
    if not tests:
        raise InputError.at(where, "this XML holds no cone penetration test of the register BRO")
    return [
        sounding_of(
            _text(test, "broId")
            or _text(test, "objectIdAccountableParty")
            or PurePath(where.file).stem,
            (row for result in _all(test, "cptResult") for row in _rows(result, where)),
            (hints.factor("depth", "m", where), hints.factor("qc", "MPa", where)),
            where,
            hints,
            abs(number(_text(test, "predrilledDepth")) or 0.0),
        )
        for test in tests
    ]


def _rows(result: Element, where: Location) -> Iterator[Row]:
    encoding = next((one.attrib for one in _all(result, "TextEncoding")), {})
    records = _text(result, "values").split(encoding.get("blockSeparator") or ";")
    if len(records) > MOST_ROWS:
        raise too_many_rows(where)
    for count, record in enumerate(filter(str.strip, records), 1):
        fields = record.split(encoding.get("tokenSeparator") or ",")
        if len(fields) != _FIELDS:
            raise InputError.at(where, f"record {count} has {len(fields)} values, not {_FIELDS}")
        yield 0, number(fields[_LENGTH], _VOID), number(fields[_CONE], _VOID)
