"""Turns inlines into LaTeX, and keeps count of what has been defined."""

import re
from collections.abc import Collection, Mapping

from calcdoc.document.outline import (
    Alarm,
    Amount,
    Count,
    Gauge,
    Governing,
    Outline,
    PageOf,
    SymbolIndex,
)
from calcdoc.document.references import lines_in, origin_words
from calcdoc.document.wording import wording
from calcdoc.formula.latex import measure_latex
from calcdoc.formula.quantity import Entered, Origin, Quantity
from calcdoc.formula.symbols import symbol_latex
from calcdoc.formula.text import OWN, Source, Text, own_source
from calcdoc.output.pdf.characters import breakable, escape, settable
from calcdoc.project.calculations import SHOWN_VALUE
from calcdoc.project.document import CITATION

# The characters of the longest word that is safe in a column of half the page.
_LONG_WORD = 28
_GAUGE_UNIT, _GAUGE_END = 14, 21
_COUNTS = {
    Count.PAGE: r"\thepage{}",
    Count.PAGES: r"\PageCount{}",
    Count.POSITION: r"\ThePosition{}",
}


def command(name: str, *arguments: object) -> str:
    return "\\" + name + "".join(f"{{{argument}}}" for argument in arguments)


class Typesetter:
    def __init__(self, outline: Outline) -> None:
        self.file = outline.file
        self.wording = wording(outline.language)
        self._cited = outline.cited
        self.style = self.wording.style
        chapters = (chapter for part in outline.parts for chapter in part.chapters)
        self._lines = lines_in(element for chapter in chapters for element in chapter.elements)
        index = outline.index.elements if outline.index else ()
        self._indexed = {one for of in index if isinstance(of, SymbolIndex) for one in of.meanings}
        self._targets: dict[object, str] = {}
        self._defined: set[Quantity] = set()
        self._counters: dict[str, int] = {}
        self.changed: Collection[Quantity] = ()

    def numbered(self, kind: str) -> str:
        """The next "Table 3" or "Figure 2"."""
        self._counters[kind] = self._counters.get(kind, 0) + 1
        return self.say(f"report.{kind}", number=self._counters[kind])

    def target(self, thing: object) -> str:
        return self._targets.setdefault(thing, f"t{len(self._targets)}")

    def defines_here(self, quantity: Quantity, in_table: bool) -> bool:
        return quantity not in self._defined and not (in_table and quantity in self._lines)

    def anchor(self, quantity: Quantity, in_table: bool = False) -> str:
        if not self.defines_here(quantity, in_table):
            return ""
        self._defined.add(quantity)
        target = self.target(quantity)
        return command("Defines", target) + (
            command("PageOf", target) if quantity in self._indexed else ""
        )

    def link(self, quantity: Quantity, latex: str) -> str:
        return command("Uses", self.target(quantity), latex)

    def symbol(self, quantity: Quantity) -> str:
        return symbol_latex(quantity.indexed_symbol, self.style)

    def measure(self, quantity: Quantity) -> str:
        return measure_latex(quantity.number, quantity.unit, self.style)

    def say(self, key: str, **values: object) -> str:
        return self.text(Text(key, **values))

    def text(self, value: object, longest: int = _LONG_WORD) -> str:
        def literal(words: str) -> str:
            return escape(breakable(words, longest, self.wording.language))

        match value:
            case Text():
                return self.wording.fill(
                    value,
                    literal,
                    lambda name: f"${symbol_latex(name, self.style)}$",
                    lambda inner: self.text(inner, longest),
                )
            case Quantity():
                return f"${self.symbol(value)} = {self.measure(value)}$"
            case Source():
                return self.source(value, longest)
            case tuple():
                return ", ".join(self.text(part, longest) for part in value)
            case Count():
                return _COUNTS[value]
            case Alarm(text):
                return command("Failed", self.text(text))
            case Amount(number, unit):
                return command("Fit", f"${measure_latex(number, unit, self.style)}$")
            case Gauge(passed, severity):
                length = f"{min(severity * _GAUGE_UNIT, _GAUGE_END):.2f}"
                return command("UtilisationBar", "held" if passed else "failed", length)
            case Governing(case):
                return self.text(case, longest - 1) + r"\,\textbullet"
            case PageOf(target):
                return command("pageref", self.target(target))
        return literal(settable(self.wording.plain(value)))

    def heading(self, title: Text) -> tuple[str, str]:
        """For the page, and for the bookmark, which takes neither symbols nor most commands."""
        plain = self.wording.plain(title)
        return self.text(title), "".join(
            c if (c.isalnum() and c < "ſ") or c in " ,.:()-/" else " " for c in plain
        )

    def lines(self, text: str, longest: int = _LONG_WORD) -> str:
        """User text whose line breaks are kept."""
        return r"\newline ".join(
            self.text(line, longest) for line in text.split("\n") if line.strip()
        )

    def inline(self, text: str, values: Mapping[str, Quantity] | None = None) -> str:
        """User text in which `[@key, place]` cites a source, and `[=name]` shows a value."""
        if values:
            parts = enumerate(SHOWN_VALUE.split(text))
            return "".join(
                self.text(values[one]) if n % 2 else self.inline(one) for n, one in parts
            )
        pieces = CITATION.split(text)
        latex = self.text(pieces[0])
        for key, place, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            latex += self.source(own_source(key.strip(), place or "")) + self.text(after)
        return latex

    def prose(self, text: str, values: Mapping[str, Quantity] | None = None) -> str:
        """User text in paragraphs; a line that starts with '- ' is a list entry."""
        paragraphs = re.split(r"\n\s*\n|\n(?=\s*- )", text.strip())
        return "\n\n".join(
            command("Entry", r"\quad\textendash", self.inline(one.strip()[2:], values))
            if one.strip().startswith("- ")
            else self.inline(one, values)
            for one in paragraphs
        )

    def description(self, quantity: Quantity) -> str:
        return ", ".join(self.text(part) for part in (quantity.label, quantity.context) if part)

    def source(self, source: Source, longest: int = _LONG_WORD) -> str:
        number = self._cited.get(source.work)
        if number is None:
            return self.text(self.wording.plain(source), min(longest, 18))
        if source.work.startswith(OWN):
            place = f", {self.text(source.place)}" if source.place else ""
            return command("Uses", f"source{number}", f"{{[}}{number}{place}{{]}}")
        name = self.text(self.wording.template(f"source.{source.work}"), longest)
        place = (
            ", " + escape(self.wording.place(source)).replace(" ", "~", 1) if source.place else ""
        )
        return name + "~" + command("Uses", f"source{number}", f"{{[}}{number}{{]}}") + place

    def origin(self, origin: Origin) -> str:
        return self.text(
            origin_words(origin, self.file), 16 if isinstance(origin, Entered) else _LONG_WORD
        )
