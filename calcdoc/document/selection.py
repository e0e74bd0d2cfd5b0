"""Which blocks of a calculation a level of detail prints."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from calcdoc.formula import (
    Assumed,
    Calculation,
    Check,
    Derived,
    Entered,
    Figure,
    Quantity,
    Solved,
    Text,
)
from calcdoc.formula.completion import runs_of
from calcdoc.formula.quantity import AT_WORST_PLACE
from calcdoc.formula.record import (
    Block,
    Chapter,
    Fact,
    Heading,
    Notice,
    Paragraph,
    Prose,
    Table,
    line_of,
    named_in,
)

# `short` prints all of these but their working.
_OF_INPUTS = ("input", "combinations")
# A working with fewer operands is no longer than a reference to it.
_FEWEST_ECHOED = 3


def shown_in(block: Block) -> Iterable[Quantity]:
    match block:
        case Table():
            return [*block.quantities(), *block.named()]
        case Check():
            return filter(None, (block.effect, block.limit))
        case Prose():
            return block.values.values()
        case Paragraph(text) | Notice(text):
            return named_in(text)
    return filter(None, [line_of(block)])


def _is_users(words: Text) -> bool:
    """The user's own formulas and tables stay as they are written."""
    return words.key in ("user_text", "formulas.step")


def _taken_over(quantity: Quantity) -> Quantity | None:
    """The other one in "D = D"."""
    origin = quantity.origin
    if isinstance(origin, Derived) and origin.formula.pattern == "#0":
        (other,) = quantity.inputs()
        if other.indexed_symbol == quantity.indexed_symbol:
            return other
    return None


class Selection:
    def __init__(self, calculation: Calculation, detail: str) -> None:
        # For a line that is left out as a repeat, the one that stands for it.
        self.same: dict[Quantity, Quantity] = {}
        # For a line that is printed without its working, the earlier one that has the same.
        self.echoes: dict[Quantity, Quantity] = {}
        self._workings: dict[object, Quantity] = {}
        self._keys: dict[Quantity, int] = {}
        self._numbers: dict[object, int] = {}
        self._latest: dict[str, Quantity] = {}
        self._tables: set[object] = set()
        self._printed: dict[int, Quantity] = {}
        self._is_full = detail == "full"
        chapters = list(calculation.chapters)
        if not self._is_full:
            chapters = _without_further(_without_further_sections(chapters), calculation.further)
        chapters = [replace(one, blocks=tuple(self._once(one.blocks))) for one in chapters]
        if detail == "short":
            chapters = _in_short(chapters)
        chapters = [replace(one, blocks=_without_empty_parts(one.blocks)) for one in chapters]
        self.chapters = [one for one in chapters if one.blocks]

    def _key(self, quantity: Quantity) -> int:
        """The same for two values that come about in the same way."""
        waiting = [quantity]
        while waiting:
            one = waiting[-1]
            if unknown := [each for each in one.inputs() if each not in self._keys]:
                waiting += unknown
                continue
            origin, key = waiting.pop().origin, object()
            if isinstance(origin, Derived):
                key = self._working(origin)
            elif not isinstance(origin, Solved):
                key = origin if isinstance(origin, Entered) else (origin, one.label)
            # Two solutions agree to the last bit only if they are one. A place or a zero can do so by chance.
            elif one.value and origin != AT_WORST_PLACE:
                key = origin, one.label, one.case
            key = key, one.indexed_symbol, one.value, one.unit
            other = _taken_over(one)
            number = (
                self._keys[other] if other else self._numbers.setdefault(key, len(self._numbers))
            )
            self._keys.setdefault(one, number)
        return self._keys[quantity]

    def _working(self, origin: Derived) -> object:
        return origin.formula.pattern, origin.formula.source, *map(self._keys.get, origin.inputs())

    def _note_working(self, line: Quantity) -> None:
        if self._is_full or len(line.inputs()) < _FEWEST_ECHOED or _is_users(line.label):
            return
        assert isinstance(line.origin, Derived)
        self._key(line)
        first = self._workings.setdefault((self._working(line.origin), line.value), line)
        if first is not line:
            self.echoes[line] = first

    def _earlier(self, quantity: Quantity) -> Quantity | None:
        """It must be the last under that symbol, so that a reader who looks back finds it."""
        if other := _taken_over(quantity):
            return self.same.get(other, other)
        latest = self._latest.get(quantity.indexed_symbol)
        is_repeat = not self._is_full and latest and self._key(latest) == self._key(quantity)
        return latest if is_repeat and latest is not quantity else None

    def _note(self, printed: Quantity) -> None:
        standing = self._latest[printed.indexed_symbol] = self.same.get(printed, printed)
        if not self._is_full:
            self._printed[self._key(printed)] = standing

    def _printed_already(self, table: Table) -> list[Quantity]:
        """What stands for the cells of a table that repeats another, or whose only row has been worked."""
        cells = table.quantities()
        has_words = any(
            not isinstance(one, Quantity | None) for row in table.rows for one in row[1:]
        )
        if self._is_full or has_words or _is_users(table.caption):
            return []
        keys = tuple(map(self._key, cells))
        # The same numbers say something new under another caption, or for other rows.
        whole = (
            table.caption,
            keys,
            *(row[0] for row in table.rows if isinstance(row[0], Text | str)),
        )
        is_repeat = whole in self._tables or (len(table.rows) == 1 and not table.caption.values)
        self._tables.add(whole)
        is_known = is_repeat and all(key in self._printed for key in keys)
        return [self._printed[key] for key in keys] if is_known else []

    def _once(self, blocks: Sequence[Block]) -> Iterator[Block]:
        said = set[Block]()
        for block in blocks:
            if line := line_of(block):
                if earlier := self._earlier(line):
                    self.same[line] = earlier
                    continue
                self._note(line)
                self._note_working(line)
            elif isinstance(block, Table):
                cells = block.quantities()
                if printed := self._printed_already(block):
                    self.same.update(
                        pair for pair in zip(cells, printed, strict=True) if pair[0] is not pair[1]
                    )
                    continue
                for cell in cells:
                    self._note(cell)
            elif not self._is_full and (
                isinstance(block, Fact) or (isinstance(block, Paragraph) and not block.text.values)
            ):
                if block in said:
                    continue
                said.add(block)
            yield block


def _without_further_sections(chapters: list[Chapter]) -> list[Chapter]:
    """From the end, because a section rests only on those before it."""
    needed, kept = set[Quantity](), list[Chapter]()
    for chapter in reversed(chapters):
        blocks: list[Block] = []
        for run in filter(None, reversed(runs_of(chapter.blocks))):
            shown = [one for block in run for one in shown_in(block)]
            if isinstance(run[0], Heading) and run[0].is_further and needed.isdisjoint(shown):
                continue
            _add_with_operands(needed, shown)
            blocks[:0] = run
        kept.insert(0, replace(chapter, blocks=tuple(blocks)))
    return kept


def _add_with_operands(needed: set[Quantity], shown: Iterable[Quantity]) -> None:
    waiting = list(shown)
    while waiting:
        if (one := waiting.pop()) not in needed:
            needed.add(one)
            waiting += one.inputs()


def _without_further(
    chapters: list[Chapter], further: Collection[Quantity | Figure]
) -> list[Chapter]:
    blocks = (block for chapter in chapters for block in chapter.blocks)
    needed = set[Quantity]()
    _add_with_operands(
        needed,
        (one for block in blocks if line_of(block) not in further for one in shown_in(block)),
    )

    def is_kept(block: Block) -> bool:
        thing = block if isinstance(block, Figure) else line_of(block)
        return thing is None or thing in needed or thing not in further

    return [replace(one, blocks=tuple(filter(is_kept, one.blocks))) for one in chapters]


def _in_short(chapters: list[Chapter]) -> list[Chapter]:
    """The inputs and defaults, the figures, and the verdicts."""
    printed = set[Quantity]()

    def is_new_input(quantity: Quantity) -> bool:
        is_new = isinstance(quantity.origin, Entered | Assumed) and quantity not in printed
        printed.add(quantity)
        return is_new

    def is_kept(block: Block, is_of_inputs: bool) -> bool:
        if line := line_of(block):
            return is_new_input(line) or (is_of_inputs and not isinstance(line.origin, Derived))
        if isinstance(block, Table):
            is_new = [is_new_input(one) for one in block.quantities()]
            return is_of_inputs or any(is_new)
        return is_of_inputs or not isinstance(block, Heading | Paragraph | Notice)

    return [
        replace(
            one, blocks=tuple(each for each in one.blocks if is_kept(each, one.topic in _OF_INPUTS))
        )
        for one in chapters
    ]


def _without_empty_parts(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """A heading directly above another stays, since it can name a state of the ground for both."""
    kept = list(blocks)
    while kept and isinstance(kept[-1], Heading):
        kept.pop()
    return tuple(kept)
