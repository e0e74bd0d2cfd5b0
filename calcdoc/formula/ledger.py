"""Collects all that the sheets of one position write."""

from copy import copy
from itertools import islice

from calcdoc.formula.completion import completed
from calcdoc.formula.quantity import Origin, Quantity
from calcdoc.formula.record import (
    Block,
    Calculation,
    Chapter,
    Check,
    Combined,
    Figure,
    Gap,
    Scope,
    Specified,
    line_of,
)
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.text import Text, grouped, listed


class Ledger:
    def __init__(self, is_trial: bool = False, goes_on: bool = False) -> None:
        """A trial does without what merely informs, and ends at its first failure unless it `goes_on`."""
        self.is_trial, self.goes_on = is_trial, goes_on
        self.combinations: tuple[Combined, ...] = ()
        self.gaps: list[Gap] = []
        self.scope = Scope()
        # Conditions of a method that another length of pile could meet.
        self.unmet: list[Text] = []
        self.values: dict[str, Quantity] = {}
        self.checks: list[Check] = []
        self.warnings: dict[Text, None] = {}
        self.unconfirmed: dict[Quantity, None] = {}
        self.chosen: list[Specified] = []
        self.depicted: dict[object, None] = {}
        self.further: set[Quantity | Figure] = set()
        # Results that several checks need, by what they depend on.
        self.worked: dict[object, Quantity] = {}
        self._chapters: dict[str, list[Block]] = {}
        self._titles: dict[str, Text] = {}
        self.ending = ""
        self._subject: Text | None = None
        self._own: dict[str, None] = {}

    def branch(self, ending: str, subject: Text | None) -> "Ledger":
        """Writes to this ledger too, in chapters of its own and with an ending on the topics of its ids."""
        branch = copy(self)
        branch.ending, branch._subject, branch._own = ending, subject, {}
        return branch

    def titled(self, title: Text) -> Text:
        return listed(title, self._subject) if self._subject else title

    def chapter(self, topic: str, title: Text | None = None) -> Sheet:
        title, key = title or Text(f"chapter.{topic}"), topic + self.ending
        self._titles.setdefault(key, self.titled(title))
        self._own[key] = None
        return Sheet(self, self._chapters.setdefault(key, []), topic)

    def own_chapters(self) -> list[list[Block]]:
        return [self._chapters[key] for key in self._own]

    def blocks(self) -> list[Block]:
        return [block for held in self._chapters.values() for block in held]

    def enter(self, id: str, quantity: Quantity) -> None:
        if id in self.values:
            raise ValueError(f"the id {id} is taken")
        self.values[id] = quantity

    def since(self, count: int) -> dict[str, Quantity]:
        """The values entered after the first `count`."""
        latest = islice(reversed(self.values.items()), len(self.values) - count)
        return dict(reversed(list(latest)))

    def close(self, name: str) -> Calculation:
        chapters = [
            Chapter(topic, tuple(held), self._titles[topic])
            for topic, held in self._chapters.items()
            if held
        ]
        by_origin: dict[Origin, list[Quantity]] = {}
        for quantity in self.unconfirmed:
            by_origin.setdefault(quantity.origin, []).append(quantity)
        doubts = (
            Text("warning.unconfirmed", what=getattr(origin, "source", ""), values=tuple(values))
            for origin, values in by_origin.items()
        )
        warnings = (*grouped(self.warnings, apart={gap.why for gap in self.gaps}), *doubts)
        whole = completed(chapters)
        # What is added only for the lines of the full report goes with them.
        placed = {one for chapter in chapters for one in map(line_of, chapter.blocks)}
        added = {
            one
            for chapter in whole
            for one in map(line_of, chapter.blocks)
            if one and one not in placed
        }
        return Calculation(
            name,
            whole,
            self.values,
            tuple(self.checks),
            warnings,
            self.scope,
            self.combinations,
            tuple(sorted(dict.fromkeys(self.chosen), key=lambda one: one.is_of_cap)),
            self.further | added,
        )
