"""A report as data. A writer for any format sets this, and decides nothing of what it says.

An inline is a `Text`, the user's words, a quantity, a source, a date, a tuple of inlines to be
listed with commas, or one of the small classes here. Mathematics is in the LaTeX of
`formula.latex`, in which `\\Uses{target}{symbol}` marks an operand. A target names a place.
"""

import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import field
from decimal import Decimal
from enum import Enum
from typing import TYPE_CHECKING, TypeAlias

from calcdoc.files.tree import Scalar
from calcdoc.formula import Check, Quantity, Text, Unit
from calcdoc.frozen import frozen
from calcdoc.project.document import Office

if TYPE_CHECKING:
    from calcdoc.document.steps import Steps

Inline: TypeAlias = object


class Count(Enum):
    """Inlines that only the writer knows. Page numbers come with their prefix."""

    PAGE, PAGES, FIRST_PAGE, LAST_PAGE, POSITION, CHAPTER, SECTION = range(7)


@frozen
class Alarm:
    """In the colour of failure."""

    text: Inline


@frozen
class Run:
    parts: tuple[Inline, ...]


@frozen
class Math:
    latex: str


@frozen
class Link:
    target: str
    text: Inline


@frozen
class Amount:
    number: Decimal
    unit: Unit
    # Printed with ≥.
    is_least: bool = False


@frozen
class Number:
    """In a table. It has a `target` where it is defined."""

    quantity: Quantity
    number: Decimal
    has_unit: bool
    # The digits that it lacks to line up with the others.
    filler: str
    mark: str
    target: str
    is_changed: bool


@frozen
class Gauge:
    passed: bool
    severity: float


@frozen
class Governing:
    case: str


@frozen
class PageOf:
    target: str


@frozen
class Equation:
    """symbol = formula = numbers = result. The numbers are empty where they would repeat the result."""

    symbol: str
    formula: str
    numbers: str
    result: str

    def sides(self) -> list[str]:
        """Each but the first starts with its equals sign, before which a line may break."""
        second, *others = filter(None, (self.formula, self.numbers, self.result))
        return [f"{self.symbol} = {second}", *(f"= {one}" for one in others)]


@frozen
class Step:
    description: Inline
    value: Equation | Inline
    origin: Inline
    # Why a branch of the formula is taken.
    remark: Inline = ""
    # A fact has neither.
    quantity: Quantity | None = None
    target: str = ""
    is_changed: bool = False


@frozen
class Verdict:
    check: Check
    title: Inline
    word: Inline
    compared: str
    ratio: Equation | None
    # Its own, and that of its utilisation.
    targets: tuple[str, ...]
    is_changed: bool


@frozen
class Column:
    head: Inline
    is_number: bool = False
    # In mm. Without it, the content decides.
    width: float | None = None
    unit: Unit | None = None
    # Those that the head shows in place of words.
    symbols: tuple[str, ...] = ()
    legend: Inline = ""


@frozen
class Caption:
    number: Text
    text: Inline


@frozen
class Listing:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Inline]]
    legend: Sequence[Inline] = ()
    caption: Caption | None = None

    def notes(self) -> list[Inline]:
        return [*(one.legend for one in self.columns if one.legend), *self.legend]


@frozen
class Illustration:
    caption: Caption
    drawing: object


@frozen
class Particulars:
    """Labelled lines, in a box or in small print."""

    lines: Sequence["Labelled"]
    is_boxed: bool = False


@frozen
class Entry:
    """Of a list."""

    mark: str
    text: Inline
    target: str = ""


@frozen
class Remark:
    label: Inline
    text: Inline


@frozen
class Passage:
    text: Inline
    # It stays with what follows.
    leads: bool = False


@frozen
class Headline:
    """With a number, it is among the contents."""

    text: Inline
    number: str = ""
    target: str = ""


@frozen
class Outcome:
    """The verdict on the whole."""

    is_failed: bool
    lines: Sequence[Inline]

    def worded(self, line: Inline) -> Inline:
        """A headline takes the colour of the verdict."""
        if not isinstance(line, Headline):
            return line
        return Alarm(line.text) if self.is_failed else line.text


@frozen
class Contents:
    """Each with its level: 0 is a position, 1 a chapter and 2 a part of that."""

    entries: Sequence[tuple[int, Headline]]


@frozen
class SymbolIndex:
    """Each symbol with its meaning, and the target where it is first defined."""

    entries: Sequence[tuple[Math, Inline, str]]


@frozen
class InputFile:
    """Lines with their numbers and targets."""

    name: str
    lines: Sequence[tuple[int, str, str]]


Element: TypeAlias = (
    Step | Verdict | Listing | Illustration | Particulars | Entry | Remark | Passage | Headline | Outcome
    | Contents | SymbolIndex | InputFile
)  # fmt: skip


@frozen
class Section:
    headline: Headline
    elements: Sequence[Element]


@frozen
class Worked:
    """One position. In a site, its own summary comes first."""

    name: str
    summary: Section | None
    chapters: Sequence[Section]
    outcome: Outcome


Labelled: TypeAlias = tuple[Inline, Inline]


@frozen
class Box:
    """Of the head or the foot of a page. Its width is in mm."""

    width: float
    fields: Sequence[Labelled]


@frozen
class PageForm:
    head: Sequence[Box]
    foot: Sequence[Box]
    # The program, the mark of a draft, and the fingerprint.
    footer: Sequence[Inline]
    first_page: int = 1
    prefix: str = ""


@frozen
class TitlePage:
    office: Office | None
    kind: Text
    title: str
    subjects: Sequence[Labelled]
    # One sentence for a report with pages, and one for any other.
    extent: Inline
    proviso: Inline
    outcome: Outcome
    draft: Remark | None
    # By role: its title, and the lines to be filled in.
    signatories: Mapping[str, tuple[Text, Sequence[Labelled]]]


@frozen
class Outline:
    language: str
    day: datetime.date
    version: str
    fingerprint: str
    detail: str
    # All that the user has typed for print.
    typed: Sequence[Scalar]
    # The position, or how many there are.
    name: str
    form: PageForm
    title_page: TitlePage
    front: Sequence[Section]
    parts: Sequence[Worked]
    back: Sequence[Section]
    # The number of each work that is cited.
    cited: Mapping[str, int]
    # For the values that a writer shows beyond those printed.
    steps: "Steps" = field(repr=False)
    # The targets that have a place.
    defined: Collection[str] = field(repr=False)

    def sections(self) -> Iterator[Section]:
        yield from self.front
        for part in self.parts:
            yield from filter(None, (part.summary, *part.chapters))
        yield from self.back
