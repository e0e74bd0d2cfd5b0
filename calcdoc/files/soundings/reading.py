"""Reads cone penetration tests. The content tells the format, not the file's name."""

import re

from calcdoc.errors import InputError, Location
from calcdoc.files.folder import MEGABYTE, decode
from calcdoc.files.grids import is_workbook, lines_of, workbook_grids
from calcdoc.files.soundings.ags import read_ags
from calcdoc.files.soundings.gef import read_gef
from calcdoc.files.soundings.sounding import Hints, Sounding
from calcdoc.files.soundings.tabular import read_sheets, read_text_table

LARGEST_SOUNDING = 25 * MEGABYTE
_GEF = re.compile(r"^[ \t]*#(GEFID|COLUMNINFO|EOH)", re.MULTILINE | re.IGNORECASE)
_AGS = re.compile(r'^"?GROUP"?[,;]', re.MULTILINE)


def read_soundings(content: bytes, file: str, hints: Hints) -> list[Sounding]:
    where = Location(file)
    if is_workbook(content, where):
        return read_sheets(workbook_grids(content, where), where, hints)
    text = decode(content, where, last_resort="latin-1")
    if not text.strip():
        raise InputError.at(where, "the file is empty")
    if text.lstrip().startswith("<"):
        from calcdoc.files.soundings.bro import read_bro

        return read_bro(text, where, hints)
    reader = read_gef if _GEF.search(text) else read_ags if _AGS.search(text) else read_text_table
    return reader(lines_of(text, where), where, hints)
