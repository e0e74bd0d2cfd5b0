"""A finished calculation as plain data. The PDF, the JSON and the terminal all read this."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from calcdoc.errors import Problem
from calcdoc.formula.quantity import Origin, Quantity
from calcdoc.formula.text import Source, Text
from calcdoc.frozen import frozen


@dataclass(frozen=True, eq=False)
class Check:
    """`effect` against `limit`. A check that fails before any comparison has a `reason`."""

    name: str
    case: str
    passed: bool
    effect: Quantity | None = None
    limit: Quantity | None = None
    utilisation: Quantity | None = None
    reason: Text | None = None
    # For a check that the user has named.
    title: Text | None = None
    # In a group, the name of the pile that governs.
    pile: str = ""
    # A least size or grade, which can be met exactly without anything being used up.
    is_rule: bool = False
    # `effect` is what is required, and `limit` what the foundation has.
    is_minimum: bool = False

    @property
    def place(self) -> str:
        return pile_case(self.case, self.pile) if self.pile else self.case

    @property
    def id(self) -> str:
        return f"{self.name}@{self.case}" if self.case else self.name

    @property
    def label(self) -> Text:
        return self.title or check_label(self.name)

    @property
    def severity(self) -> float:
        return self.utilisation.value if self.utilisation else math.inf

    @property
    def weight(self) -> float:
        """In the choice of what governs a whole calculation."""
        return -1.0 if self.is_rule and self.passed else self.severity


def pile_case(case: str, pile: str) -> str:
    """The name of a load case as it reaches one pile of a group."""
    return f"{case}/{pile}"


def check_label(name: str) -> Text:
    base, _, state = name.rpartition("_")
    if state in ("drained", "undrained"):
        return Text(f"check.in_{state}_state", check=Text(f"check.{base}"))
    return Text(f"check.{name}")


@frozen
class Heading:
    text: Text
    # Only the full report prints its section, unless a line elsewhere rests on it.
    is_further: bool = False


@frozen
class Paragraph:
    text: Text


@dataclass(frozen=True, eq=False)
class Prose:
    """The user's text, with the values that its `[=name]` stand for."""

    text: str
    values: Mapping[str, Quantity]


@frozen
class Notice:
    """A warning, at the place where it arises."""

    text: Text


@frozen
class Fact:
    """An input or a default that is not a number."""

    label: Text
    value: Text | str
    origin: Origin


def named_in(thing: object) -> Iterator[Quantity]:
    if isinstance(thing, Quantity):
        yield thing
    elif isinstance(thing, Text | tuple):
        for part in [one for _, one in thing.values] if isinstance(thing, Text) else thing:
            yield from named_in(part)


Cell: TypeAlias = Quantity | Check | Text | Source | str | None


@frozen
class Table:
    """A column without a title is headed by the symbol and unit of its quantities."""

    caption: Text
    titles: tuple[Text | None, ...]
    rows: tuple[tuple[Cell, ...], ...]

    def quantities(self) -> list[Quantity]:
        return [cell for row in self.rows for cell in row if isinstance(cell, Quantity)]

    def named(self) -> list[Quantity]:
        """Those that stand within the words of a cell."""
        texts = (cell for row in self.rows for cell in row if isinstance(cell, Text))
        return [one for text in texts for one in named_in(text)]


@dataclass(frozen=True, eq=False)
class Figure:
    caption: Text
    drawing: object


@frozen
class OfCase:
    """A line that stands apart from the others of its load case, and so names that case."""

    quantity: Quantity


# A quantity stands for its line: symbol = formula = numbers = result.
Block: TypeAlias = (
    Quantity | OfCase | Check | Heading | Paragraph | Prose | Notice | Fact | Table | Figure
)


def line_of(block: object) -> Quantity | None:
    found = block.quantity if isinstance(block, OfCase) else block
    return found if isinstance(found, Quantity) else None


@frozen
class Chapter:
    topic: str
    blocks: tuple[Block, ...]
    title: Text


@frozen
class Gap:
    """What the foundation calls for and was not done. `check` is its key under `checks`."""

    check: str
    why: Text
    # What kept the check from running.
    problems: tuple[Problem, ...] = ()


@frozen
class Waiver:
    check: str
    reason: str
    # What the author's reason stands in for.
    gaps: tuple[Gap, ...]


@frozen
class Scope:
    """What a calculation leaves out. Only the gaps count against its completeness."""

    gaps: tuple[Gap, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    # Proofs that apply, but lie outside calcdoc.
    separate: tuple[Text, ...] = ()
    notes: tuple[Text, ...] = ()

    def reasons(self) -> set[Text]:
        waived = (gap for one in self.waivers for gap in one.gaps)
        return {gap.why for gap in (*self.gaps, *waived)}


@frozen
class Combined:
    """A combination of actions that the calculation reports."""

    name: str
    situation: Text
    # One for each set of factors.
    formulas: tuple[Text, ...]
    # What it governs.
    purposes: tuple[Text, ...]
    # By which another run can take the same combination.
    pattern: tuple[int, tuple[int, ...]]
    # In a group: by the number of a pile, the checks that it was taken for.
    piles: Mapping[int, frozenset[str]] | None = None


@frozen
class Specified:
    """A line of the chosen foundation, as it goes on the drawing."""

    label: Text
    parts: tuple[object, ...]
    is_of_cap: bool = False


@frozen
class Calculation:
    name: str
    chapters: tuple[Chapter, ...]
    # By id. A quantity can also stand under a second id, such as the governing one of several.
    values: Mapping[str, Quantity]
    checks: tuple[Check, ...]
    warnings: tuple[Text, ...]
    scope: Scope
    combinations: tuple[Combined, ...] = ()
    chosen: tuple[Specified, ...] = ()
    # What only the full report prints, unless something else rests on it.
    further: Collection[Quantity | Figure] = ()

    @property
    def complete(self) -> bool:
        return not self.scope.gaps

    def further_warnings(self) -> list[Text]:
        """Those that the scope does not state already."""
        stated = self.scope.reasons()
        return [one for one in self.warnings if one not in stated]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def governing(self) -> list[Check]:
        """For each kind of check, the load case that uses it most."""
        names = dict.fromkeys(check.name for check in self.checks)
        return [
            max((check for check in self.checks if check.name == name), key=lambda c: c.severity)
            for name in names
        ]
