"""Excel's XLSX."""

import io
import warnings

from openpyxl import load_workbook

from calcdoc.errors import Location
from calcdoc.files.grids import MOST_COLUMNS, MOST_ROWS, Grid, too_many_rows
from calcdoc.files.workbooks.cells import cell_text, fill_merged, shows_percent


def read_xlsx(content: bytes, where: Location) -> list[Grid]:
    """The stored values alone, which is quick."""
    grids = []
    with warnings.catch_warnings(action="ignore"):
        for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
            # Some programs write a wrong extent, which would cut the rows short.
            sheet.reset_dimensions()
            rows = []
            for number, row in enumerate(sheet.iter_rows(values_only=True)):
                cells = [cell_text(value) for value in row[:MOST_COLUMNS]]
                if number < MOST_ROWS:
                    rows.append(cells)
                elif any(cells):
                    raise too_many_rows(where)
            grids.append(Grid(rows, sheet.title))
    return grids


def as_it_looks(grid: Grid, content: bytes) -> Grid:
    """With percentages, merged and hidden cells. A formula without a stored result keeps its text."""
    with warnings.catch_warnings(action="ignore"):
        written, stored = (
            load_workbook(io.BytesIO(content), data_only=only)[grid.sheet] for only in (False, True)
        )
    rows = [[*row, *[""] * (min(written.max_column, MOST_COLUMNS) - len(row))] for row in grid.rows]
    # Asking for each cell would create the empty ones.
    for (n, column), cell in written._cells.items():
        if n > len(rows) or column > len(rows[n - 1]):
            continue
        result = stored.cell(n, column)
        if result.value is None and cell.data_type == "f" and result.data_type == "n":
            rows[n - 1][column - 1] = "=" + str(cell.value).removeprefix("=")
        elif result.value is not None and shows_percent(cell.number_format):
            rows[n - 1][column - 1] = cell_text(result.value, is_percentage=True)
    fill_merged(
        rows,
        ((one.min_row - 1, one.max_row, one.min_col - 1) for one in written.merged_cells.ranges),
    )
    hidden_rows = (
        n - 1 for n, one in written.row_dimensions.items() if one.hidden or one.height == 0
    )
    hidden_columns = (
        n
        for one in written.column_dimensions.values()
        if one.min and (one.hidden or one.width == 0)
        for n in range(one.min - 1, min(one.max or one.min, MOST_COLUMNS))
    )
    if written.sheet_state != "visible":
        hidden_rows = (n for n in range(len(rows)))
    return Grid(rows, grid.sheet, "", frozenset(hidden_rows), frozenset(hidden_columns))
