"""The LaTeX of a table."""

from collections.abc import Sequence

from pylatex import LongTable, NoEscape, Tabular

from calcdoc.document.outline import Column, Inline, Listing, Number
from calcdoc.output.pdf.typesetter import Typesetter, command
from calcdoc.output.widths import INDENT, PADDING, PAGE_WIDTH, fitted, text_width, words_of

# A longer table may run over several pages, and repeats its head.
_MOST_ROWS_TOGETHER, _MOST_LINES_TOGETHER = 7, 30
_FEWEST_ROWS_APART = 3
# In mm: the height of a line, and of a caption with the head and the first rows.
_LINE, _HEAD, _MOST_ROOM = 4, 32, 70
# A short table up to this width is shrunk to the page.
_SHRUNK_FROM = 205.0


def table_latex(setter: Typesetter, listing: Listing) -> str:
    room = PAGE_WIDTH if len(listing.rows) > _MOST_ROWS_TOGETHER else _SHRUNK_FROM
    return "\n".join(_part(setter, one) for one in fitted(listing, setter.wording, room))


def _longest_word(column: Column) -> int:
    """The characters that a column is sure to hold."""
    return max(int(((column.width or 0) - INDENT) / 1.8), 4)


def _cell(setter: Typesetter, column: Column, cell: Inline) -> str:
    if isinstance(cell, Number):
        return setter.number(cell)
    words = words_of(cell, setter.wording).split()
    room = (column.width or 0) - INDENT
    too_long = [
        int(len(word) * room / text_width(word)) for word in words if text_width(word) > room
    ]
    longest = (
        max(min(_longest_word(column), *too_long), 4)
        if too_long
        else max(map(len, words), default=1)
    )
    return setter.within(longest).text(cell)


def _lines(columns: Sequence[Column], row: Sequence[str]) -> float:
    """An estimate from above, since the commands count as text."""
    texts = ((one, cell) for one, cell in zip(columns, row, strict=True) if not one.is_number)
    return max((len(cell) / _longest_word(one) for one, cell in texts), default=1)


def _head(setter: Typesetter, column: Column) -> str:
    words = setter.text(column.head) if column.is_number else _cell(setter, column, column.head)
    return r"\sffamily " + words + (rf"\par${{}}[{column.unit.latex}]$" if column.unit else "")


def _part(setter: Typesetter, listing: Listing) -> str:
    columns, caption = listing.columns, listing.caption
    rows = [
        [_cell(setter, *pair) for pair in zip(columns, row, strict=True)] for row in listing.rows
    ]
    follows_number = [False, *(one.is_number for one in columns)]
    spec = "".join(
        f"{'R' if one.is_number else 'I' if indented else 'L'}{{{one.width:.1f}}}"
        for one, indented in zip(columns, follows_number, strict=False)
    )
    lines = sum(max(_lines(columns, row), 1) for row in rows)
    is_long = len(rows) > _MOST_ROWS_TOGETHER or lines > _MOST_LINES_TOGETHER
    # A table that runs over the page would keep a waiting figure from the top of the next.
    first = sum(max(_lines(columns, row), 1) for row in rows[:_FEWEST_ROWS_APART])
    room = command("PlaceWithin", f"{min(_HEAD + _LINE * lines, 500):.0f}mm") + command(
        "NeedRoom", f"{min(_HEAD + _LINE * (first - _FEWEST_ROWS_APART), _MOST_ROOM):.0f}mm"
    )
    is_wide = sum((one.width or 0) + PADDING for one in columns) > PAGE_WIDTH + 0.1
    is_long = is_long and not (is_wide and len(rows) <= _MOST_ROWS_TOGETHER)
    table = (LongTable if is_long else Tabular)(NoEscape(spec), width=len(columns))
    title = (
        command("Caption", setter.text(caption.number), setter.text(caption.text)) + r"\nobreak"
        if caption
        else ""
    )
    head = "&".join(_head(setter, one) for one in columns)
    head = "\n".join(
        [command("ThickRule", len(columns)), head + r"\\", command("ThinRule", len(columns))]
    )
    if is_long:
        # Within the first head, the caption cannot be left behind on a page.
        table.append(
            NoEscape(
                command("noalign", command("vbox", title + r"\kern2pt")) + head + r"\endfirsthead"
            )
        )
    table.append(NoEscape(head + r"\endhead" * is_long))
    for n, row in enumerate(rows, 1):
        is_bound = is_long and not _FEWEST_ROWS_APART <= n <= len(rows) - _FEWEST_ROWS_APART
        table.append(NoEscape("&".join(row) + r"\\" + "*" * is_bound))
    table.append(NoEscape(command("ThickRule", len(columns))))
    legend = command("Legend", setter.joined(notes, "; ")) if (notes := listing.notes()) else ""
    if is_long and legend:
        # Within the table, it stays on the page of the last rows.
        table.append(
            NoEscape(command("noalign", r"\nobreak" + command("vbox", r"\kern2pt" + legend)))
        )
    parts = [
        room if is_long else title,
        command("Fit", table.dumps()) if is_wide and not is_long else table.dumps(),
        "" if is_long else legend,
    ]
    return "\n".join([r"\begin{TableBlock}", *filter(None, parts), r"\end{TableBlock}"])
