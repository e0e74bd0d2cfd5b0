"""The LaTeX of a calculation's tables: aligned numbers, origins, and a legend of the symbols."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import PurePath

from calcdoc.document.verdicts import verdict_of
from calcdoc.formula import Assumed, Entered, Quantity, Source, Text
from calcdoc.formula.latex import measure_latex
from calcdoc.formula.numbers import decimals_of, is_exact, is_scientific, with_decimals
from calcdoc.formula.record import Cell, Check, Table
from calcdoc.formula.symbols import symbol_latex
from calcdoc.output.pdf.grid import (
    INDENT,
    PADDING,
    PAGE_WIDTH,
    Column,
    grid,
    longest_word,
    text_width,
)
from calcdoc.output.pdf.typesetter import Typesetter, command

_NARROWEST_TEXT = 24.0
_LINES_WIDTH = 12.0


@dataclass
class _Planned:
    head: Callable[[int], str]
    cells: Sequence[Cell]
    width: float
    is_number: bool
    legend: str = ""

    @property
    def least_width(self) -> float:
        return PADDING + (self.width if self.is_number else min(self.width, _NARROWEST_TEXT))


def table_latex(setter: Typesetter, table: Table) -> str:
    """A table too wide for the page continues below itself, with its first column repeated."""
    columns = zip(table.titles, zip(*table.rows, strict=True), strict=True)
    planned = [_plan(setter, title, cells) for title, cells in columns]
    has_inputs = any(_lines(setter, row) for row in table.rows)
    room = PAGE_WIDTH - has_inputs * (_LINES_WIDTH + PADDING)
    groups = [planned[:1]]
    for column in planned[1:]:
        if sum(one.least_width for one in (*groups[-1], column)) > room:
            groups.append(planned[:1])
        groups[-1].append(column)
    for group in groups if has_inputs else ():
        lines = [_lines(setter, row) for row in zip(*(one.cells for one in group), strict=True)]
        head = partial(setter.text, Text("column.line"))
        group.append(_Planned(head, lines, _LINES_WIDTH, True, setter.say("report.legend_line")))
    number = setter.numbered("table")
    captions = [
        setter.text(table.caption) + _other_files(setter, table),
        *[setter.say("report.continued")] * len(groups),
    ]
    return "\n".join(
        _part(setter, command("Caption", number, caption), group)
        for caption, group in zip(captions, groups, strict=False)
    )


def _other_files(setter: Typesetter, table: Table) -> str:
    """Names the files that the line numbers refer to, unless that is the project file alone."""
    origins = (
        cell.origin for cell in table.quantities() if setter.defines_here(cell, in_table=True)
    )
    files = dict.fromkeys(one.where.file for one in origins if isinstance(one, Entered))
    names = tuple(PurePath(file).name for file in files)
    return (
        " " + setter.say("report.from_files", files=names) if files.keys() - {setter.file} else ""
    )


def _lines(setter: Typesetter, row: Sequence[Cell]) -> str | None:
    """For each file, the lines that give the inputs first printed in this row."""
    by_file: dict[str, list[int]] = {}
    for cell in row:
        if (
            isinstance(cell, Quantity)
            and isinstance(cell.origin, Entered)
            and setter.defines_here(cell, in_table=True)
        ):
            by_file.setdefault(cell.origin.where.file, []).append(cell.origin.where.line)
    ranges = ("–".join(map(str, sorted({min(lines), max(lines)}))) for lines in by_file.values())
    return ", ".join(ranges) or None


def _plan(setter: Typesetter, title: Text | None, cells: Sequence[Cell]) -> _Planned:
    numbers, style = [cell for cell in cells if isinstance(cell, Quantity)], setter.style
    words = setter.wording.plain(title).split() if title else []
    if not numbers:
        texts = [*words, *(_plain(setter, cell) for cell in cells if cell is not None)]
        width = max(map(text_width, texts), default=0) + INDENT
        return _Planned(partial(setter.text, title or ""), cells, width, is_number=False)
    units = {number.unit for number in numbers}
    unit = numbers[0].unit if len(units) == 1 else None
    below = rf"\par${{}}[{unit.latex}]$" if unit and unit.name else ""
    shown = [style.text(number.number).partition(style.decimal_mark) for number in numbers]
    width = sum(max(text_width(parts[n]) for parts in shown) for n in range(3)) + 1.5
    width += 7 * any(is_scientific(number.number) for number in numbers)
    width += 0 if unit else 1 + max(text_width(one.text) for one in units)
    texts = [_plain(setter, cell) for cell in cells if isinstance(cell, str)]
    width = max([width, *(min(text_width(text) + INDENT, 40) for text in texts)])
    labels = {number.symbol: number.label for number in reversed(numbers)}
    heads = [] if title else [",".join(map(style.word, name.split("_"))) for name in labels]
    width = max(
        width,
        *map(text_width, [*words, f"[{unit.text}] " if unit else ""]),
        *(4.5 + 0.85 * text_width(head.partition(",")[2]) for head in heads),
    )
    if title:
        return _Planned(lambda _: setter.text(title) + below, cells, width, is_number=True)
    symbols = {f"${symbol_latex(name, style)}$": label for name, label in reversed(labels.items())}
    legend = "; ".join(f"{symbol}~{setter.text(label)}" for symbol, label in symbols.items())
    return _Planned(lambda _: ", ".join(symbols) + below, cells, width, True, legend)


def _plain(setter: Typesetter, cell: Cell) -> str:
    if isinstance(cell, Check):
        return setter.wording.template("report.fails") + "   "
    return setter.wording.plain(cell) + ("     " if isinstance(cell, Source) else "")


def _part(setter: Typesetter, caption: str, planned: list[_Planned]) -> str:
    spare = PAGE_WIDTH - sum(one.least_width for one in planned)
    wishes = [one.width + PADDING - one.least_width for one in planned]
    granted = min(spare / sum(wishes), 1) if sum(wishes) else 0
    # What is left widens the numbers a little, so that a table of few columns is not cramped.
    extra = min((spare - granted * sum(wishes)) / len(planned), 5)
    widths = [
        one.least_width - PADDING + wish * granted + extra - 0.06
        for one, wish in zip(planned, wishes, strict=True)
    ]
    columns = [
        Column(one.head(longest_word(width)), width, one.is_number)
        for one, width in zip(planned, widths, strict=True)
    ]
    cells = [_cells(setter, one.cells, width) for one, width in zip(planned, widths, strict=True)]
    numbers = [cell for one in planned for cell in one.cells if isinstance(cell, Quantity)]
    notes = [one.legend for one in planned if one.legend]
    if any(isinstance(number.origin, Assumed) for number in numbers):
        notes.append(setter.say("report.legend_assumed"))
    if any(number.unconfirmed for number in numbers):
        notes.append(setter.say("report.legend_unconfirmed"))
    return grid(caption, columns, list(zip(*cells, strict=True)), "; ".join(notes))


def _cells(setter: Typesetter, cells: Sequence[Cell], width: float) -> list[str]:
    numbers = [cell for cell in cells if isinstance(cell, Quantity)]
    one_unit = len({number.unit for number in numbers}) == 1
    most = max((decimals_of(q.number) for q in numbers if not is_scientific(q.number)), default=0)

    def latex(cell: Cell) -> str:
        if isinstance(cell, Check):
            return setter.text(verdict_of(cell.passed))
        if not isinstance(cell, Quantity):
            return "–" if cell is None else setter.text(cell, _longest(setter, cell, width))
        shown = (
            _aligned(setter, cell, most)
            if one_unit
            else measure_latex(cell.number, cell.unit, setter.style)
        )
        mark = r"\dagger" if cell.unconfirmed else "*" if isinstance(cell.origin, Assumed) else ""
        return (
            setter.anchor(cell, in_table=True)
            + f"${shown}$"
            + (r"\ChangedCell{}" if cell in setter.changed else "")
            + (rf"\rlap{{$^{{{mark}}}$}}" if mark else "")
        )

    return [latex(cell) for cell in cells]


def _longest(setter: Typesetter, cell: Cell, width: float) -> int:
    words = setter.wording.plain(cell).split()
    fits = all(text_width(word) <= width - INDENT for word in words)
    return max(map(len, words), default=1) if fits else longest_word(width)


def _aligned(setter: Typesetter, quantity: Quantity, decimals: int) -> str:
    """Fills an exact number with zeros, and a rounded one with space."""
    number = quantity.number
    missing = decimals - decimals_of(number)
    if is_scientific(number) or missing <= 0:
        return setter.style.latex(number)
    if is_exact(number, quantity.value / quantity.unit.factor) and decimals <= 3:
        return setter.style.latex(with_decimals(number, decimals))
    filler = ("" if decimals_of(number) > 0 else "{,}") + "0" * missing
    return setter.style.latex(number) + command("phantom", filler)
