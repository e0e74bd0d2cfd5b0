"""Fits a table's columns to the page. All widths are in mm."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.document.outline import Alarm, Column, Inline, Link, Listing, Number
from calcdoc.document.wording import Wording
from calcdoc.formula import Source, Text
from calcdoc.formula.numbers import is_scientific
from calcdoc.frozen import frozen

PAGE_WIDTH = 170.0
PADDING = 2.6
# Sets text off from a column of numbers at its left.
INDENT = 2.5
_NARROWEST_TEXT = 24.0
# One long cell must not take the room of all other columns.
_FIRST_WISH = 70.0


def text_width(text: str) -> float:
    """An estimate from above, for the tables' font."""

    def one(sign: str) -> float:
        if sign in " ,.:;'()[]ijlft\u202f":
            return 1.28
        if sign in "mwMW…—%&@‰":
            return 3.4 if sign != "m" else 2.72
        return 2.56 if sign.isupper() or sign in "−<>+=#×≤≥" else 1.63 if sign.isdigit() else 1.82

    return 0.945 * sum(map(one, text))


@frozen
class _Planned:
    column: Column
    cells: Sequence[Inline]
    width: float

    @property
    def least_width(self) -> float:
        return PADDING + (self.width if self.column.is_number else min(self.width, _NARROWEST_TEXT))


def fitted(listing: Listing, wording: Wording, room: float = PAGE_WIDTH) -> list[Listing]:
    """With a width for each column. A table too wide continues below itself, with its first column again.

    With more `room` than the page has, the writer must shrink what exceeds the page.
    """
    if all(one.width for one in listing.columns):
        return [listing]
    planned = [
        _Planned(column, cells, column.width or _wish(column, cells, wording))
        for column, cells in zip(listing.columns, zip(*listing.rows, strict=True), strict=True)
    ]
    groups = [planned[:1]]
    for column in planned[1:]:
        if sum(one.least_width for one in (*groups[-1], column)) > room:
            groups.append(planned[:1])
        groups[-1].append(column)
    continued = listing.caption and replace(listing.caption, text=Text("report.continued"))
    return [
        Listing(
            _shared_out(group),
            list(zip(*(one.cells for one in group), strict=True)),
            listing.legend,
            continued if n else listing.caption,
        )
        for n, group in enumerate(groups)
    ]


def words_of(cell: Inline, wording: Wording) -> str:
    if isinstance(cell, Alarm | Link):
        return words_of(cell.text, wording) + "   " * isinstance(cell, Alarm)
    if isinstance(cell, tuple):
        return ", ".join(words_of(one, wording) for one in cell)
    return wording.plain(cell) + "     " * isinstance(cell, Source)


def _wish(column: Column, cells: Sequence[Inline], wording: Wording) -> float:
    numbers, style = [cell for cell in cells if isinstance(cell, Number)], wording.style
    words = [] if column.symbols else wording.plain(column.head).split()
    texts = [words_of(cell, wording) for cell in cells if not isinstance(cell, Number)]
    if not numbers:
        return max(map(text_width, [*words, *texts]), default=0) + INDENT
    shown = [style.text(one.number).partition(style.decimal_mark) for one in numbers]
    width = sum(max(text_width(parts[n]) for parts in shown) for n in range(3)) + 1.5
    width += 7 * any(is_scientific(one.number) for one in numbers)
    width += max(one.has_unit * (1 + text_width(one.quantity.unit.text)) for one in numbers)
    heads = [",".join(map(style.word, name.split("_"))) for name in column.symbols]
    return max(
        width,
        *(min(text_width(text) + INDENT, 40) for text in texts),
        *map(text_width, [*words, f"[{column.unit.text}] " if column.unit else ""]),
        *(4.5 + 0.85 * text_width(head.partition(",")[2]) for head in heads),
    )


def _shared_out(planned: list[_Planned]) -> list[Column]:
    widths = [one.least_width - PADDING for one in planned]

    def spare() -> float:
        return max(PAGE_WIDTH - sum(widths) - PADDING * len(widths), 0)

    for most in (_FIRST_WISH, PAGE_WIDTH):
        wishes = [
            max(min(one.width, most) - has, 0) for one, has in zip(planned, widths, strict=True)
        ]
        granted = min(spare() / sum(wishes), 1) if sum(wishes) else 0
        widths = [has + wish * granted for has, wish in zip(widths, wishes, strict=True)]
    # What is left widens the numbers a little, so that a table of few columns is not cramped.
    extra = min(spare() / len(planned), 5)
    return [
        replace(one.column, width=has + extra - 0.06)
        for one, has in zip(planned, widths, strict=True)
    ]
