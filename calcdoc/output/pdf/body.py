"""The LaTeX of an outline's sections and their elements."""

from pylatex import NoEscape, Subsection
from pylatex import Section as Numbered

from calcdoc.document.outline import (
    Alarm,
    Bibliography,
    Element,
    Entry,
    Headline,
    Inline,
    Listing,
    Outcome,
    Passage,
    Remark,
    Section,
)
from calcdoc.files.images import Picture
from calcdoc.formula import Quantity, Text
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
from calcdoc.formula.symbols import symbol_latex
from calcdoc.output.pdf.grid import Column, grid, longest_word
from calcdoc.output.pdf.steps import fact_line, step_line, verdict_box
from calcdoc.output.pdf.tables import table_latex
from calcdoc.output.pdf.typesetter import Typesetter, command


class Body:
    def __init__(self, setter: Typesetter) -> None:
        self._setter = setter
        self.drawings: dict[str, object] = {}
        self.pictures: dict[str, bytes] = {}

    def picture(self, picture: Picture) -> str:
        known = (name for name, content in self.pictures.items() if content == picture.content)
        name = next(known, f"picture{len(self.pictures) + 1}{picture.suffix}")
        self.pictures[name] = picture.content
        return name

    def section(self, section: Section) -> Numbered:
        def headed(kind: type, title: Text) -> Numbered:
            return kind(
                NoEscape(command("texorpdfstring", *self._setter.heading(title))), label=False
            )

        current = whole = headed(Numbered, section.title)
        for element in section.elements:
            if isinstance(element, Heading):
                whole.append(current := headed(Subsection, element.text))
            else:
                current.append(NoEscape(self.element(element)))
        return whole

    def element(self, element: Element) -> str:
        shown: object = element.quantity if isinstance(element, OfCase) else element
        shown = shown.utilisation if isinstance(shown, Check) else shown
        is_changed = isinstance(shown, Quantity) and shown in self._setter.changed
        return command("Changed", self._latex(element)) if is_changed else self._latex(element)

    def _latex(self, element: Element) -> str:
        setter, text = self._setter, self._setter.text
        match element:
            case Quantity():
                return step_line(setter, element)
            case OfCase(quantity):
                return step_line(setter, quantity, with_case=True)
            case Fact():
                return fact_line(setter, element)
            case Table():
                return table_latex(setter, element)
            case Check():
                return verdict_box(setter, element)
            case Notice(words):
                return command("Warning", setter.say("report.warning"), text(words))
            case Remark(label, remark):
                return command("Warning", text(label), text(remark))
            case Figure(caption, drawing):
                return command(
                    "Picture", self._graphic(drawing), setter.numbered("figure"), text(caption)
                )
            case Prose(prose, values):
                return r"\par " + setter.prose(prose, values) + r"\par"
            case Paragraph(words):
                return r"\par " + text(words) + r"\par\nopagebreak"
            case Passage(words):
                return r"\par " + text(words) + r"\par"
            case Heading(words) | Headline(words):
                return command("subsection*", text(words))
            case Entry(number, parts):
                return command("Entry", f"{number}.", ": ".join(map(text, parts)))
            case Listing():
                return self._listing(element)
            case Outcome():
                return self._outcome(element)
            case Bibliography(titles):
                return "\n".join(
                    command("Entry", command("Defines", f"source{n}") + f"[{n}]", text(title))
                    for n, title in enumerate(titles, 1)
                )
        entries = (
            command(
                "Symbol", symbol_latex(one.symbol, setter.style), text(meaning), setter.target(one)
            )
            for one, meaning in element.meanings.items()
        )
        return "\n".join([r"\begin{Symbols}", *entries, r"\end{Symbols}"])

    def _listing(self, listing: Listing) -> str:
        text = self._setter.text
        columns = [
            Column(text(title or ""), width, is_number)
            for title, width, is_number in listing.columns
        ]
        rows = [
            list(map(text, row, (longest_word(one.width) for one in columns)))
            for row in listing.rows
        ]
        return grid("", columns, rows, "; ".join(map(text, listing.legend)))

    def _outcome(self, outcome: Outcome) -> str:
        def line(one: Inline) -> str:
            if not isinstance(one, Headline):
                return self._setter.text(one)
            words = self._setter.text(Alarm(one.text) if outcome.is_failed else one.text)
            return r"{\sffamily\large " + r"\bfseries " * (not outcome.is_failed) + words + "}"

        content = r"\par\kern1mm ".join(map(line, outcome.lines))
        return command("Barred", "failed" if outcome.is_failed else "accent", content)

    def _graphic(self, drawing: object) -> str:
        if isinstance(drawing, Picture):
            return command("Image", self.picture(drawing))
        name = f"figure{len(self.drawings) + 1}.pdf"
        self.drawings[name] = drawing
        return command("includegraphics", name)
