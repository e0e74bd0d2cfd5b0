"""Reads cone penetration tests. The content tells the format, not the file's name."""

import re

from calcdoc.errors import InputError, Location
from calcdoc.files.encodings import decode, decoded
from calcdoc.files.folder import MEGABYTE
from calcdoc.files.grids import lines_of
from calcdoc.files.kinds import kind_of
from calcdoc.files.soundings.ags import read_ags
from calcdoc.files.soundings.gef import read_gef
from calcdoc.files.soundings.sgf import read_sgf
from calcdoc.files.soundings.sounding import Hints, Sounding
from calcdoc.files.soundings.tabular import NoColumnsError, read_sheets, read_text_table
from calcdoc.files.workbooks.reading import is_workbook, workbook_grids

LARGEST_SOUNDING = 25 * MEGABYTE
_READ = "calcdoc reads GEF, AGS, SGF, the XML of BRO and DOV, spreadsheets, CSV and text"
_READERS = (
    (r'(?i)^[ \t]*"?#(GEFID|COLUMNINFO|EOH)', read_gef),
    (r'^"?GROUP"?[,;]|^"\*\*\??[A-Z]{4}"', read_ags),
    (r"^D=[ \d.,-]+,[A-Z]\w*=", read_sgf),
)
_UNREAD = {
    r"[\x01-\x08\x0e-\x19].*[\x01-\x08\x0e-\x19]": "a program's own binary format",
    r"^~(V|Version)\b": "a LAS log",
    r"^(FO|TT|TR) .*\n(.*\n)*-1\b": "the Finnish Infra format",
    r"\A(\s*-?[\d.]+\s*\n){3}\s*\*": "Geosuite's SND",
}


def read_soundings(content: bytes, file: str, hints: Hints) -> list[Sounding]:
    where, kind = Location(file), kind_of(content)
    if is_workbook(content):
        return read_sheets(workbook_grids(content, where), where, hints)
    if kind:
        raise InputError.at(where, f"this is {kind}; {_READ}")
    try:
        text = decoded(content, where)[0]
    except InputError:
        text = decode(content, where)
    if not text.strip():
        raise InputError.at(where, "the file is empty")
    if text.lstrip().startswith("<"):
        from calcdoc.files.soundings.registers import read_xml

        return read_xml(text, where, hints)
    reader = next(
        (one for sign, one in _READERS if re.search(sign, text, re.MULTILINE)), read_text_table
    )
    try:
        return reader(lines_of(text, where), where, hints)
    except NoColumnsError:
        for sign, name in _UNREAD.items():
            if re.search(sign, text[:20000], re.MULTILINE):
                raise InputError.at(where, f"this looks like {name}; {_READ}") from None
        raise
