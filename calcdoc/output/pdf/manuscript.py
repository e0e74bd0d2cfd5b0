"""Assembles the LaTeX document and names the files that it needs."""

from dataclasses import dataclass

from pylatex import Document, NoEscape

from calcdoc.document.outline import Outline
from calcdoc.errors import refuse
from calcdoc.output.pdf.body import Body
from calcdoc.output.pdf.characters import unsettable
from calcdoc.output.pdf.front import block_text, title_block, title_page
from calcdoc.output.pdf.tex import CLASS_FILE, MAIN_FILE
from calcdoc.output.pdf.typesetter import Typesetter, command
from calcdoc.resources import TEMPLATES

_NEW_PAGE = r"\clearpage"


@dataclass(frozen=True)
class Manuscript:
    """All that TeX needs. The drawings are still to be drawn, each into a file of its name."""

    files: dict[str, bytes]
    drawings: dict[str, object]


def _pdf_string(text: str) -> str:
    return "<FEFF" + text.encode("utf-16-be").hex().upper() + ">"


def manuscript(outline: Outline) -> Manuscript:
    refuse(unsettable(outline.typed))
    setter = Typesetter(outline)
    body = Body(setter)

    def position(name: str) -> str:
        return command("Position", block_text(setter, name))

    preamble = [
        position(max([outline.name, *(part.name for part in outline.parts)], key=len)),
        title_block(setter, outline.title_block),
        command("Footer", *map(setter.text, outline.footer)),
        command(
            "Describe", _pdf_string(outline.title_page.title), outline.language, outline.version
        ),
    ]
    content: list[object] = [
        position(outline.name),
        title_page(setter, body, outline.title_page),
        _NEW_PAGE,
    ]
    for section in outline.front:
        content += [
            command("FrontHeading", setter.text(section.title)),
            *map(body.element, section.elements),
        ]
    # On a page of its own, the list moves no other page, which saves a pass of TeX.
    contents = command("section*", setter.say("report.contents")) + r"\tableofcontents"
    content += [_NEW_PAGE, contents, _NEW_PAGE, *map(body.section, outline.preface)]
    for part in outline.parts:
        setter.changed = part.changed
        if part.summary:
            heading = command(
                "PositionHeading", *setter.heading(part.summary.title), setter.target(part.name)
            )
            content += [
                _NEW_PAGE,
                position(part.name),
                heading,
                *map(body.element, part.summary.elements),
            ]
        content += map(body.section, part.chapters)
    content += [_NEW_PAGE, position(outline.name)]
    content += [body.section(outline.index)] if outline.index else []
    content += [command("NeedRoom", "90mm"), body.section(outline.closing)]
    document = Document(
        documentclass="calcdoc", fontenc=None, inputenc=None, font_size="normalsize", lmodern=False,
        textcomp=False, page_numbers=True,
    )  # fmt: skip
    document.packages.clear()
    document.preamble.extend(map(NoEscape, preamble))
    document.extend(NoEscape(one) if isinstance(one, str) else one for one in content)
    files = {CLASS_FILE: (TEMPLATES / CLASS_FILE).read_bytes(), **body.pictures}
    return Manuscript(files | {MAIN_FILE: (document.dumps() + "\n").encode()}, body.drawings)
