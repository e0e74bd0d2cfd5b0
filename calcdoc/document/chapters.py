"""Turns the blocks of calculations into numbered sections."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import groupby

from calcdoc.document.hindsight import Hindsight
from calcdoc.document.outline import (
    Caption,
    Element,
    Entry,
    Headline,
    Illustration,
    Inline,
    Passage,
    Remark,
    Run,
    Section,
    Step,
)
from calcdoc.document.selection import Selection
from calcdoc.document.steps import Steps
from calcdoc.document.tables import listing_of
from calcdoc.formula import Check, Figure, Quantity, Text
from calcdoc.formula.record import (
    Block,
    Fact,
    Heading,
    Notice,
    OfCase,
    Paragraph,
    Prose,
    Table,
    line_of,
)
from calcdoc.formula.text import own_source
from calcdoc.project.calculations import SHOWN_VALUE
from calcdoc.project.document import CITATION


def typed(text: str, values: Mapping[str, Quantity] | None = None) -> Run:
    """User text in which `[@key, place]` cites a source, and `[=name]` shows a value."""
    parts: list[Inline] = []
    for n, piece in enumerate(SHOWN_VALUE.split(text) if values else [text]):
        if values and n % 2:
            parts.append(values[piece])
            continue
        first, *others = CITATION.split(piece)
        parts.append(first)
        for key, place, after in zip(others[::3], others[1::3], others[2::3], strict=True):
            parts += [own_source(key.strip(), place or ""), after]
    return Run(tuple(parts))


def prose(text: str | None, values: Mapping[str, Quantity] | None = None) -> list[Element]:
    """User text in paragraphs; a line that starts with '- ' is a list entry."""
    paragraphs = (one.strip() for one in re.split(r"\n\s*\n|\n(?=\s*- )", text or ""))
    return [
        Entry("–", typed(one[2:], values)) if one.startswith("- ") else Passage(typed(one, values))
        for one in paragraphs
        if one
    ]


def _joined(blocks: Sequence[Block]) -> Iterator[Block]:
    """Paragraphs that follow each other become one."""
    for is_text, run in groupby(blocks, key=lambda one: isinstance(one, Paragraph)):
        if is_text:
            texts = (one.text for one in run if isinstance(one, Paragraph))
            yield Paragraph(
                reduce(
                    lambda first, second: Text("report.and_then", first=first, second=second), texts
                )
            )
        else:
            yield from run


class Chapters:
    def __init__(self, steps: Steps, detail: str) -> None:
        self._steps, self._is_full, self._is_short = steps, detail == "full", detail == "short"
        self._counts = Counter[str]()
        self._lines: set[Quantity] = set()
        self._defined: set[Quantity] = set()
        self._hindsight = Hindsight({})
        self._echoes: Mapping[Quantity, Quantity] = {}

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    @property
    def _section(self) -> str:
        return f"{self._counts['chapter']}.{self._counts['section']}".removesuffix(".0")

    def headline(self, title: Inline, number: str = "") -> Headline:
        return Headline(title, number, f"s{self._next('headline')}")

    def numbered(self, title: Inline) -> Headline:
        self._counts["section"] = 0
        return self.headline(title, str(self._next("chapter")))

    def of(self, selection: Selection, notes: Mapping[str, str]) -> list[Section]:
        self._steps.same |= selection.same
        self._hindsight, self._echoes = Hindsight(selection.same), selection.echoes
        blocks = (block for one in selection.chapters for block in one.blocks)
        self._lines = set(filter(None, map(line_of, blocks)))
        return [
            Section(
                self.numbered(one.title),
                [*prose(notes.get(one.topic)), *self._elements(one.blocks)],
            )
            for one in selection.chapters
        ]

    def _defines(self, cell: Quantity) -> bool:
        """A value is defined at its line if it has one, else at its first cell."""
        is_first = not (cell in self._lines or cell in self._defined or cell in self._steps.same)
        self._defined.add(cell)
        return is_first

    def _elements(self, blocks: Sequence[Block]) -> Iterator[Element]:
        said: object = None
        blocks = list(_joined(blocks))
        for before, block in zip([None, *blocks], blocks, strict=False):
            if isinstance(before, Check) and isinstance(block, OfCase):
                yield Passage(Text("report.for_other_rows"), leads=True)
            if line := line_of(block):
                case = isinstance(block, OfCase) and Text("report.of_case", case=line.case)
                # A run of steps names its layer or its variant once.
                is_said = said == (line.context, case) and not self._is_full
                said = (line.context, case) if line.context or case else said
                yield self._step(line, *(() if is_said else (line.context, case)))
            elif isinstance(block, Heading):
                said = None
                self._next("section")
                yield self.headline(block.text, self._section)
            else:
                said = None if isinstance(block, Check) else said
                yield from self._others(block)

    def _step(self, line: Quantity, *context: Inline) -> Step:
        step = self._steps.step(line, *context)
        if (first := self._echoes.get(line)) and first in self._hindsight.sections:
            step = self._steps.echoing(step, first, self._hindsight.sections[first])
        else:
            step = self._steps.pointing_back(step, self._hindsight.hidden(line))
        self._hindsight.note([line], self._section)
        return step

    def _others(self, block: Block) -> Iterator[Element]:
        match block:
            case Fact(label, value, origin):
                yield Step(label, value, self._steps.origin(origin))
            case Table():
                number = Text("report.table", number=self._next("table"))
                yield listing_of(block, number, self._steps, self._defines)
                self._hindsight.note(block.quantities(), self._section)
            case Check():
                self._defined.update(filter(None, [block.utilisation]))
                yield self._steps.verdict(block, self._is_short)
            case Notice(words):
                yield Remark(Text("report.warning"), words)
            case Figure(caption, drawing):
                yield Illustration(
                    Caption(Text("report.figure", number=self._next("figure")), caption), drawing
                )
            case Prose(text, values):
                yield from prose(text, values)
            case Paragraph(words):
                yield Passage(words, leads=True)
