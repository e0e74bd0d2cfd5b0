"""OpenDocument spreadsheets. The readers at hand drop what is hidden, merged or a percentage."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml import ElementTree

from calcdoc.errors import Location
from calcdoc.files.grids import MOST_COLUMNS, MOST_ROWS, Grid, too_many_rows
from calcdoc.files.workbooks.cells import cell_text, fill_merged

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)


def read_ods(content: bytes, where: Location) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        root = ElementTree.fromstring(archive.read("content.xml"), forbid_dtd=True)
    return [_grid(table, where) for table in root.iter(f"{_TABLE}table")]


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _along(elements: Iterator[Element]) -> list[Element]:
    """One for each column."""
    found: list[Element] = []
    for one in elements:
        found += [one] * min(_repeats(one, "columns-repeated"), MOST_COLUMNS - len(found))
    return found


def _words(element: Element) -> str:
    inner = (
        (" " if part.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break") else _words(part))
        + (part.tail or "")
        for part in element
    )
    return (element.text or "") + "".join(inner)


def _text(cell: Element) -> str:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    shown = "\n".join(map(_words, cell.findall(f"{_TEXT}p"))).strip()
    if value is not None and kind != "string" and not shown.startswith(("#", "Err:")):
        return cell_text(float(value), kind == "percentage")
    stored = cell.get(f"{_OFFICE}boolean-value") or cell.get(f"{_OFFICE}date-value", "")[:10]
    formula = "" if kind or len(cell) else cell.get(f"{_TABLE}formula", "")
    return stored or shown or (formula and "=" + formula.partition("=")[2])


def _grid(table: Element, where: Location) -> Grid:
    rows, hidden, merged, count = list[list[str]](), set[int](), list[tuple[int, int, int]](), 0
    for row in table.iter(f"{_TABLE}table-row"):
        cells = _along(one for one in row if one.tag.endswith("table-cell"))
        texts, start, count = list(map(_text, cells)), count, count + _repeats(row, "rows-repeated")
        # A sheet ends in a million empty rows.
        if not any(texts):
            continue
        del texts[max(n for n, text in enumerate(texts, 1) if text) :]
        if count > MOST_ROWS:
            raise too_many_rows(where)
        rows += [texts.copy() if n >= start else [] for n in range(len(rows), count)]
        hidden.update(range(start, count) if _is_hidden(row) else ())
        spans = ((n, _repeats(one, "rows-spanned")) for n, one in enumerate(cells))
        merged += [(start, start + span, n) for n, span in spans if span > 1]
    fill_merged(rows, merged)
    columns = enumerate(_along(table.iter(f"{_TABLE}table-column")))
    hidden_columns = frozenset(n for n, one in columns if _is_hidden(one))
    return Grid(rows, table.get(f"{_TABLE}name") or "1", "", frozenset(hidden), hidden_columns)
