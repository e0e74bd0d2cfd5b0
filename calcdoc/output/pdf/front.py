"""The LaTeX of the title page, and of the title block on every page."""

from collections.abc import Mapping

from calcdoc.document.outline import Count, Inline, Labelled, TitlePage
from calcdoc.output.pdf.body import Body
from calcdoc.output.pdf.typesetter import Typesetter, command

# The title block is on every page, so it cannot take all of a very long text.
_BLOCK_TEXT = 150
# Its cells, each with the longest word that fits and its fields.
_CELLS = (
    (22, "office", "number"),
    (34, "project", "object"),
    (12, "position", "revision"),
    (12, "date"),
)


def block_text(setter: Typesetter, value: Inline, longest: int = 12) -> str:
    if isinstance(value, Count):
        return setter.text(value)
    text = " ".join(str(value or "–").split())
    return setter.text(text[:_BLOCK_TEXT] + "…" * (len(text) > _BLOCK_TEXT), longest)


def title_block(setter: Typesetter, fields: Mapping[str, Labelled]) -> str:
    def field(key: str, longest: int) -> str:
        label, value = fields[key]
        return command("Field", setter.text(label), block_text(setter, value, longest))

    cells = [[field(key, cell[0]) for key in cell[1:]] for cell in _CELLS]
    cells[-1].append(
        r"\Muted{\strut}\newline\mbox{\bfseries " + setter.text(fields["page"][0]) + "}"
    )
    return command("TitleBlock", *(r"\par\kern0.8mm ".join(cell) for cell in cells))


def title_page(setter: Typesetter, body: Body, page: TitlePage) -> str:
    text, office = setter.text, page.office
    head = [command("textbf", text(office.name))] if office and office.name else []
    head += [setter.lines(office.address)] if office and office.address else []
    logo = command("Logo", body.picture(office.logo)) if office and office.logo else ""
    proviso = f" {text(page.proviso[0])} {setter.inline(page.proviso[1])}" if page.proviso else ""
    fields = []
    for role, (title, (*known, signature, stamp)) in page.signatories.items():
        lines = "".join(
            command("SignLine", text(label), text(value or "")) for label, value in known
        )
        fields.append(
            command("SignField", text(title), lines, text(signature[0]), text(stamp[0]), role)
        )
    parts = [
        command("Letterhead", r"\newline ".join(head), logo),
        command("Title", text(page.kind), text(page.title, 24)),
        *(command("Subject", text(label), text(value)) for label, value in page.subjects),
        r"\vspace{4mm}" + text(page.extent) + proviso + r".\par\vspace{3mm}",
        command(
            "SignOff",
            "".join(body.element(one) for one in (page.outcome, page.draft) if one),
            *fields,
        ),
    ]
    return "\n".join(parts)
