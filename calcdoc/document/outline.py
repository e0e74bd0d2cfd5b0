"""A report as data. A writer for any format sets this, and decides nothing of what it says.

An inline is a `Text`, the user's words, a quantity, a source, a date, a tuple of inlines to be
listed with commas, or one of the small classes here.
"""

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import TypeAlias

from calcdoc.files.tree import Scalar
from calcdoc.formula import Quantity, Text, Unit
from calcdoc.formula.record import Block, Check
from calcdoc.project.document import Office

Inline: TypeAlias = object


class Count(Enum):
    """Inlines that only the writer knows."""

    PAGE, PAGES, POSITION = range(3)


@dataclass(frozen=True)
class Alarm:
    """In the colour of failure."""

    text: Inline


@dataclass(frozen=True)
class Amount:
    number: Decimal
    unit: Unit


@dataclass(frozen=True)
class Gauge:
    passed: bool
    severity: float


@dataclass(frozen=True)
class Governing:
    case: str


@dataclass(frozen=True)
class PageOf:
    """Of a check's verdict, or of a position by its name."""

    target: Check | str


@dataclass(frozen=True)
class Listing:
    """A table of the report's own. A column has a title, its width in mm and whether it has numbers."""

    columns: Sequence[tuple[Text | None, float, bool]]
    rows: Sequence[Sequence[Inline]]
    legend: Sequence[Text] = ()


@dataclass(frozen=True)
class Entry:
    """Of a numbered list. Its parts are joined by colons."""

    number: int
    parts: tuple[Inline, ...]


@dataclass(frozen=True)
class Remark:
    label: Inline
    text: Inline


@dataclass(frozen=True)
class Passage:
    text: Text


@dataclass(frozen=True)
class Headline:
    text: Text


@dataclass(frozen=True)
class Outcome:
    """The verdict on the whole."""

    is_failed: bool
    lines: Sequence[Inline]


@dataclass(frozen=True)
class Bibliography:
    titles: Sequence[Inline]


@dataclass(frozen=True)
class SymbolIndex:
    """Each quantity where its symbol is first defined, with its meaning."""

    meanings: Mapping[Quantity, Inline]


Element: TypeAlias = (
    Block | Listing | Entry | Remark | Passage | Headline | Outcome | Bibliography | SymbolIndex
)


@dataclass(frozen=True)
class Section:
    title: Text
    elements: Sequence[Element]


@dataclass(frozen=True)
class Worked:
    """One position in full. In a site, its own summary comes first."""

    name: str
    summary: Section | None
    chapters: Sequence[Section]
    changed: Collection[Quantity]


Labelled: TypeAlias = tuple[Text, Inline]


@dataclass(frozen=True)
class TitlePage:
    office: Office | None
    kind: Text
    title: str
    subjects: Sequence[Labelled]
    extent: Text
    # The words that lead to the user's condition, and that condition.
    proviso: tuple[Text, str] | None
    outcome: Outcome
    draft: Remark | None
    # By role: its title, and the lines to be filled in.
    signatories: Mapping[str, tuple[Text, Sequence[Labelled]]]


@dataclass(frozen=True)
class Outline:
    language: str
    day: datetime.date
    version: str
    # The project file, and all that the user has typed for print.
    file: str
    typed: Sequence[Scalar]
    # The position, or how many there are.
    name: str
    # On every page.
    title_block: Mapping[str, Labelled]
    footer: Sequence[Inline]
    title_page: TitlePage
    # Before the contents, and after them.
    front: Sequence[Section]
    preface: Sequence[Section]
    parts: Sequence[Worked]
    index: Section | None
    closing: Section
    # The number of each work that is cited.
    cited: Mapping[str, int]
