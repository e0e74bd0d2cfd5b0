"""Where a value comes from, which works a report cites, and where it defines each symbol."""

from collections.abc import Iterable, Sequence
from pathlib import PurePath

from calcdoc.document.outline import Alarm, Element, Entry, Inline, Remark, SymbolIndex
from calcdoc.document.wording import Wording, catalogue
from calcdoc.formula.quantity import Assumed, Derived, Entered, Origin, Quantity, Solved
from calcdoc.formula.record import (
    Check,
    Fact,
    Figure,
    Heading,
    Notice,
    OfCase,
    Paragraph,
    Prose,
    Table,
)
from calcdoc.formula.symbols import is_greek
from calcdoc.formula.text import OWN, Source, Text, own_source
from calcdoc.project.document import CITATION

_LONGEST_LABEL = 150


def origin_words(origin: Origin, project_file: str) -> Inline:
    match origin:
        case Entered(where) if where.file != project_file:
            return Text("origin.other_file", file=PurePath(where.file).name, line=where.line)
        case Entered(where):
            return Text("origin.entered", line=where.line)
        case Derived():
            return origin.formula.source
        case Solved():
            return origin.method
    assumed = Text("origin.assumed") if isinstance(origin, Assumed) else None
    doubt = None if origin.confirmed else Alarm(Text("origin.unconfirmed"))
    return tuple(filter(None, (assumed, origin.source, doubt)))


def cited_in(shown: Iterable[object], words: Wording) -> list[str]:
    """The works that these elements and inlines cite, in the order of reading."""
    works: dict[str, None] = {}

    def visit(thing: object) -> str:
        if isinstance(thing, Text):
            words.fill(thing, str, str, visit)
        elif isinstance(thing, Source):
            if thing.work.startswith(OWN) or f"work.{thing.work}" in catalogue():
                works[thing.work] = None
        elif isinstance(thing, tuple):
            for part in thing:
                visit(part)
        return ""

    for element in shown:
        visit(_inlines(element))
    return list(works)


def _inlines(element: object) -> object:
    match element:
        case OfCase(quantity) | (Quantity() as quantity):
            return quantity.label, quantity.context, origin_words(quantity.origin, "")
        case Fact(label, value, origin):
            return label, value, origin_words(origin, "")
        case Table(caption, titles, rows):
            return caption, titles, tuple(zip(*rows, strict=True))
        case Prose(text):
            return tuple(own_source(key.strip()) for key, _ in CITATION.findall(text))
        case Heading(text) | Paragraph(text) | Notice(text) | Figure(text) | Remark(_, text):
            return text
        case Entry(_, parts):
            return parts
    return element.reason if isinstance(element, Check) else None


def lines_in(elements: Iterable[Element]) -> set[Quantity]:
    """A quantity is defined at its line if it has one, else at its first table cell."""
    found = (one.quantity if isinstance(one, OfCase) else one for one in elements)
    return {one for one in found if isinstance(one, Quantity)}


def symbol_index(elements: Sequence[Element], words: Wording) -> SymbolIndex:
    lines, first = lines_in(elements), dict[tuple[str, object], Quantity]()
    for element in elements:
        defined: list[object] = [element.quantity if isinstance(element, OfCase) else element]
        if isinstance(element, Check):
            defined = [element.utilisation]
        elif isinstance(element, Table):
            defined = [
                one
                for column in zip(*element.rows, strict=True)
                for one in column
                if one not in lines
            ]
        for one in defined:
            if isinstance(one, Quantity):
                meaning = (
                    one.label if one.label.key == "user_text" else words.template(one.label.key)
                )
                first.setdefault((one.symbol, meaning), one)
    meanings: dict[Quantity, Inline] = {}
    for one in sorted(first.values(), key=_order):
        plain = words.plain(one.label)
        meanings[one] = one.label if len(plain) <= _LONGEST_LABEL else plain[:_LONGEST_LABEL] + "…"
    return SymbolIndex(meanings)


def _order(quantity: Quantity) -> tuple[bool, str, bool, str]:
    head, _, rest = quantity.symbol.partition("_")
    return is_greek(head), head.casefold(), head.islower(), rest.casefold()
