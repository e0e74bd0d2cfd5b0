"""Excel's older XLS."""

import io
from typing import Any

import xlrd

from calcdoc.errors import Location
from calcdoc.files.grids import MOST_COLUMNS, Grid
from calcdoc.files.workbooks.cells import cell_text, fill_merged, shows_percent


def read_xls(content: bytes, where: Location) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True
    )

    def text(cell: Any) -> str:
        match cell.ctype:
            case xlrd.XL_CELL_BOOLEAN:
                return str(bool(cell.value))
            case xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code[cell.value])
            case xlrd.XL_CELL_DATE:
                return cell_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return cell_text(cell.value, shows_percent((shown and shown.format_str) or ""))

    grids = []
    for sheet in book.sheets():
        rows = [list(map(text, row[:MOST_COLUMNS])) for row in sheet.get_rows()]
        fill_merged(rows, (one[:3] for one in sheet.merged_cells))
        hidden_rows, hidden_columns = (
            frozenset(n for n, one in lines.items() if one.hidden)
            for lines in (sheet.rowinfo_map, sheet.colinfo_map)
        )
        hidden_rows = frozenset(range(len(rows))) if sheet.visibility else hidden_rows
        grids.append(Grid(rows, sheet.name, "", hidden_rows, hidden_columns))
    return grids
