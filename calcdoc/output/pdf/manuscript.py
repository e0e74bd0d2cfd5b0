"""Assembles the LaTeX document and names the files that it needs."""

from pylatex import Document, NoEscape

from calcdoc.document.front import in_field
from calcdoc.document.outline import Outline
from calcdoc.errors import refuse
from calcdoc.frozen import frozen
from calcdoc.output.pdf.body import Body
from calcdoc.output.pdf.characters import unsettable
from calcdoc.output.pdf.front import page_form, title_page
from calcdoc.output.pdf.tex import CLASS_FILE, MAIN_FILE
from calcdoc.output.pdf.typesetter import Typesetter, command
from calcdoc.resources import TEMPLATES

_NEW_PAGE = r"\clearpage"


@frozen
class Manuscript:
    """All that TeX needs. The drawings are still to be drawn, each into a file of its name."""

    files: dict[str, bytes]
    drawings: dict[str, object]


def manuscript(outline: Outline) -> Manuscript:
    refuse(unsettable(outline.typed))
    setter = Typesetter(outline)
    body = Body(setter)

    def position(name: str) -> str:
        return command("Position", setter.within(10).text(in_field(name)))

    preamble = [
        position(max([outline.name, *(part.name for part in outline.parts)], key=len)),
        page_form(setter, outline.form),
        command("Describe", outline.language),
    ]
    content = [
        position(outline.name),
        title_page(setter, body, outline.title_page),
        _NEW_PAGE,
    ]
    content += map(body.section, outline.front)
    for part in outline.parts:
        if part.summary:
            content += [
                r"\PageUnlessEmpty" if part is outline.parts[0] else _NEW_PAGE,
                position(part.name),
                body.section(part.summary, "PositionHeading"),
            ]
        content += map(body.section, part.chapters)
    if any(part.summary for part in outline.parts):
        content += [_NEW_PAGE, position(outline.name)]
    *others, closing = map(body.section, outline.back)
    if outline.detail == "full":
        # The index and the input are too long for a figure to wait behind them.
        content += [*(one + r"\PlaceAll" for one in others), command("Ending", "", closing)]
    else:
        content.append(command("Ending", "\n".join(others), closing))
    document = Document(
        documentclass="calcdoc", fontenc=None, inputenc=None, font_size="normalsize", lmodern=False,
        textcomp=False, page_numbers=True,
    )  # fmt: skip
    document.packages.clear()
    document.preamble.extend(map(NoEscape, preamble))
    document.extend(map(NoEscape, content))
    files = {CLASS_FILE: (TEMPLATES / CLASS_FILE).read_bytes(), **body.pictures}
    return Manuscript(files | {MAIN_FILE: (document.dumps() + "\n").encode()}, body.drawings)
