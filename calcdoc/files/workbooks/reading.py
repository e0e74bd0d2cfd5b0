"""Reads a spreadsheet of any format. Each reader is loaded when it is needed."""

import io
import zipfile

from calcdoc.errors import InputError, Location
from calcdoc.files.folder import MEGABYTE
from calcdoc.files.grids import Grid
from calcdoc.files.kinds import COMPOUND, ZIP, kind_of

_LARGEST_UNPACKED = 100 * MEGABYTE


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, COMPOUND))


def workbook_grids(content: bytes, where: Location) -> list[Grid]:
    kind = kind_of(content)
    try:
        if content.startswith(ZIP):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
                    limit = _LARGEST_UNPACKED // MEGABYTE
                    raise InputError.at(where, f"unpacks to more than the limit of {limit} MB")
        match kind:
            case "XLSX":
                from calcdoc.files.workbooks.xlsx import read_xlsx as read
            case "XLS":
                from calcdoc.files.workbooks.xls import read_xls as read
            case "ODS":
                from calcdoc.files.workbooks.ods import read_ods as read
            case _:
                raise InputError.at(where, f"this is {kind}; calcdoc reads XLSX, XLS, ODS and CSV")
        return read(content, where)
    except InputError:
        raise
    except Exception:  # the libraries pass on whatever their parsers raise
        raise InputError.at(where, f"this is not a whole {kind} file; save it again") from None


def as_it_looks(grid: Grid, content: bytes) -> Grid:
    """Only XLSX keeps that for a second, slower reading."""
    if kind_of(content) != "XLSX":
        return grid
    from calcdoc.files.workbooks import xlsx

    return xlsx.as_it_looks(grid, content)
