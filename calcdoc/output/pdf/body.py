"""The LaTeX of an outline's sections and their elements."""

import textwrap

from calcdoc.document.outline import (
    Contents,
    Element,
    Entry,
    Headline,
    Illustration,
    Inline,
    InputFile,
    Listing,
    Outcome,
    Particulars,
    Passage,
    Remark,
    Section,
    Step,
    SymbolIndex,
    Verdict,
)
from calcdoc.files.images import Picture
from calcdoc.output.pdf.characters import escape, settable
from calcdoc.output.pdf.steps import step_line, verdict_box
from calcdoc.output.pdf.tables import table_latex
from calcdoc.output.pdf.typesetter import Typesetter, command

# The characters in a line of the input.
_INPUT_LINE = 104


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

    def _headline(self, kind: str, headline: Headline) -> str:
        return command(kind, headline.number, *self._setter.heading(headline.text), headline.target)

    def section(self, section: Section, kind: str = "Chapter") -> str:
        lines = [self._headline(kind, section.headline), *map(self.element, section.elements)]
        # A few lines of the contents, in two columns, would be read with the next page's.
        is_contents = any(isinstance(one, Contents) for one in section.elements)
        return "\n".join([command("NeedRoom", "42mm")] * is_contents + lines)

    def element(self, element: Element) -> str:
        is_changed = isinstance(element, Step | Verdict) and element.is_changed
        return command("Changed", self._latex(element)) if is_changed else self._latex(element)

    def _latex(self, element: Element) -> str:
        setter, text = self._setter, self._setter.text
        match element:
            case Step():
                return step_line(setter, element)
            case Listing():
                return table_latex(setter, element)
            case Verdict():
                return verdict_box(setter, element)
            case Remark(label, remark):
                return command("Warning", text(label), text(remark))
            case Illustration(caption, drawing):
                return command(
                    "Picture", self._graphic(drawing), text(caption.number), text(caption.text)
                )
            case Passage(words, leads):
                return (
                    r"\par " + text(words) + r"\par" + r"\nopagebreak\vskip2pt\nopagebreak" * leads
                )
            case Headline():
                return self._headline("Part", element)
            case Entry(mark, words, target):
                return command(
                    "Reference" if target else "Entry",
                    setter.anchor(target) + text(mark),
                    text(words),
                )
            case Particulars(lines, is_boxed):
                rows = "".join(
                    command("Particular", setter.within(20).text(label), text(value))
                    for label, value in lines
                )
                return command("Boxed" if is_boxed else "SmallPrint", rows)
            case Outcome():
                return self._outcome(element)
            case Contents(entries):
                rows = "\n".join(
                    command(
                        "Listed", level, one.number, setter.within(20).text(one.text), one.target
                    )
                    for level, one in entries
                )
                return command("Contents", rows)
            case SymbolIndex(symbols):
                listed = (
                    command("Symbol", text(one), text(meaning), at) for one, meaning, at in symbols
                )
                return "\n".join([r"\begin{Symbols}", *listed, r"\end{Symbols}"])
        return self._input(element)

    def _input(self, file: InputFile) -> str:
        lines = [self._headline("Part", Headline(file.name))]
        for number, line, target in file.lines:
            pieces = textwrap.wrap(
                line, _INPUT_LINE, tabsize=4, drop_whitespace=False, break_on_hyphens=False
            )
            for n, piece in enumerate(pieces or [""]):
                mark = "" if n else self._setter.anchor(target) + str(number)
                lines.append(
                    command("InputLine", mark, escape(settable(piece).replace(" ", "\xa0")))
                )
        return "\n".join(lines)

    def _outcome(self, outcome: Outcome) -> str:
        def line(one: Inline) -> str:
            if not isinstance(one, Headline):
                return self._setter.text(one)
            words = self._setter.text(outcome.worded(one))
            return r"{\sffamily\large " + r"\bfseries " * (not outcome.is_failed) + words + "}"

        content = r"\par\kern1mm ".join(map(line, outcome.lines))
        return command("Barred", "failed" if outcome.is_failed else "accent", content)

    def _graphic(self, drawing: object) -> str:
        if isinstance(drawing, Picture):
            return command("Image", self.picture(drawing))
        name = f"figure{len(self.drawings) + 1}.pdf"
        self.drawings[name] = drawing
        return command("includegraphics", name)
