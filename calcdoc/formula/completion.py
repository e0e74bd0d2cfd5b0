"""Adds the lines that a reader needs and a check did not place itself.

Every operand of a printed line is printed before it, or in a table under the same heading.
A table's values rest only on printed inputs, and each of their formulas is worked in full at least once.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcdoc.formula.quantity import Derived, Quantity, Solved, Tabulated
from calcdoc.formula.record import Block, Cell, Chapter, Check, Heading, OfCase, Prose, Table


def completed(chapters: list[Chapter]) -> tuple[Chapter, ...]:
    completion = _Completion()
    return tuple(
        replace(
            one,
            blocks=tuple(block for run in runs_of(one.blocks) for block in completion.fill(run)),
        )
        for one in chapters
    )


def runs_of(blocks: Iterable[Block]) -> list[list[Block]]:
    """From one heading to the next."""
    runs: list[list[Block]] = [[]]
    for block in blocks:
        runs += [[]] * isinstance(block, Heading)
        runs[-1].append(block)
    return runs


def _as_examples(table: Table) -> list[Quantity]:
    """One row is worked throughout. A zero makes a poor example, as does a row that rests on another."""
    columns = [set(one) for one in zip(*table.rows, strict=True)]

    def flaws(row: tuple[Cell, ...]) -> tuple[int, bool]:
        own = [
            (cell, column)
            for cell, column in zip(row, columns, strict=True)
            if isinstance(cell, Quantity) and cell.inputs()
        ]
        return sum(cell.value == 0 for cell, _ in own), any(
            column.intersection(cell.inputs()) for cell, column in own
        )

    fullest = (
        [cell for cell in row if isinstance(cell, Quantity)]
        for row in sorted(table.rows, key=flaws)
    )
    return sorted((cell for row in fullest for cell in row), key=lambda cell: cell.value == 0)


def _kind_of(quantity: Quantity, origin: Derived) -> object:
    return origin.formula.expression, quantity.label.key


class _Completion:
    def __init__(self) -> None:
        self._printed: set[Quantity] = set()
        self._lines: set[Quantity] = set()
        self._visited: set[Quantity] = set()
        self._worked: set[object] = set()

    def fill(self, blocks: list[Block]) -> Iterator[Block]:
        cells = {cell for one in blocks if isinstance(one, Table) for cell in one.quantities()}
        self._printed |= cells - {one for one in blocks if isinstance(one, Quantity)}
        for block in blocks:
            if isinstance(block, Quantity):
                yield from self._line(block) if block not in self._lines else ()
                continue
            if isinstance(block, Table):
                self._printed.update(block.quantities())
                for shown in block.named():
                    yield from self._if_missing(shown)
                for cell in _as_examples(block):
                    yield from map(self._with_case, self._behind_cell(cell))
            elif isinstance(block, OfCase):
                yield from list(self._line(block.quantity))[:-1]
            elif isinstance(block, Prose):
                for shown in block.values.values():
                    yield from self._if_missing(shown)
            elif isinstance(block, Check):
                for side in filter(None, (block.effect, block.limit)):
                    yield from self._if_missing(side)
                    # One that stands in the table below is worked before its verdict.
                    yield from map(self._with_case, self._behind_cell(side))
                if block.utilisation:
                    self._note_worked(block.utilisation)
                    self._printed.add(block.utilisation)
            yield block

    @staticmethod
    def _with_case(quantity: Quantity) -> Quantity | OfCase:
        return OfCase(quantity) if quantity.case else quantity

    def _note_worked(self, quantity: Quantity) -> None:
        if isinstance(quantity.origin, Derived):
            self._worked.add(_kind_of(quantity, quantity.origin))

    def _line(self, quantity: Quantity) -> Iterator[Quantity]:
        self._printed.add(quantity)
        self._lines.add(quantity)
        self._visited.add(quantity)
        for operand in quantity.inputs():
            yield from self._if_missing(operand)
        self._note_worked(quantity)
        yield quantity

    def _if_missing(self, quantity: Quantity) -> Iterator[Quantity]:
        if quantity not in self._printed:
            yield from self._line(quantity)

    def _behind_cell(self, quantity: Quantity) -> Iterator[Quantity]:
        if quantity in self._visited:
            return
        self._visited.add(quantity)
        if not isinstance(quantity.origin, Derived):
            is_empty_sum = quantity.case and isinstance(quantity.origin, Tabulated)
            if not (is_empty_sum or isinstance(quantity.origin, Solved)):
                yield from self._if_missing(quantity)
            return
        for operand in quantity.inputs():
            yield from self._behind_cell(operand)
        if _kind_of(quantity, quantity.origin) not in self._worked:
            yield from self._line(quantity)
