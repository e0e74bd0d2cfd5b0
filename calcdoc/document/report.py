"""From an edition to its outline."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

from calcdoc.document.appendix import listed_input
from calcdoc.document.chapters import Chapters, prose
from calcdoc.document.edition import Edition, Part
from calcdoc.document.front import page_form, revisions, title_page
from calcdoc.document.outline import (
    Alarm,
    Contents,
    Element,
    Entry,
    Headline,
    Inline,
    Outcome,
    Outline,
    Particulars,
    Passage,
    Section,
    Worked,
)
from calcdoc.document.references import cited_in, definitions, symbol_index
from calcdoc.document.selection import Selection
from calcdoc.document.steps import Steps
from calcdoc.document.verdicts import chosen, chosen_at, outcome, overview, site_outcome, summary
from calcdoc.document.wording import catalogue, wording
from calcdoc.files.tree import Scalar, scalars
from calcdoc.formula import Quantity
from calcdoc.formula.text import OWN, Text

# These name files, and are not printed.
_PATHS = (".logo", ".image")


def outline_of(edition: Edition) -> Outline:
    head, words = edition.head, wording(edition.head.language)
    steps = Steps(words, head.where.file)
    chapters = Chapters(steps, edition.detail)

    def plain(key: str, elements: Sequence[Element]) -> list[Section]:
        return [Section(chapters.headline(Text(key)), elements)] if elements else []

    def numbered(key: str, elements: Sequence[Element]) -> Section:
        return Section(chapters.numbered(Text(key)), elements)

    remarks = numbered("report.remarks", list(_remarks(edition)))
    parts = [_worked(edition, part, chapters, steps) for part in edition.parts]
    if site := edition.overview:
        name, verdict = words.plain(Text("site.count", count=len(site))), site_outcome(site)
        targets = {part.name: steps.target(part.name) for part in parts}
        front = plain("site.overview", overview(site, targets)) + plain(
            "chosen.title", chosen_at(site)
        )
        checked = list(dict.fromkeys(check.label for one in site for check in one.verdicts))
    else:
        calculation = edition.parts[0].calculation
        name, verdict = calculation.name, outcome(calculation)
        front = plain("chosen.title", chosen(calculation))
        front += plain("report.summary", summary(calculation, steps.target))
        checked = [words.plain(check.label) for check in calculation.governing()]
    front += plain("report.revisions", revisions(edition))
    page, closing = title_page(head.document, name, verdict), _closing(edition, verdict, checked)
    worked = [one for part in parts for one in (*part.chapters, part.summary) if one]
    elements = [element for one in (remarks, *worked, *front) for element in one.elements]
    works = cited_in([page.extent, *elements, *closing], words)
    back = [numbered("report.sources", _sources(edition, works))] if works else []
    if edition.detail == "full" and (symbols := symbol_index(elements, words)).entries:
        back.append(numbered("report.symbols", [symbols]))
    if edition.inputs:
        back.append(
            numbered("report.input", list(listed_input(edition, edition.inputs, steps, words)))
        )
    back.append(numbered("report.closing", closing))
    outline = Outline(
        head.language, edition.day, edition.version, edition.fingerprint, edition.detail, _typed(edition), name,
        page_form(edition), page, [*front, remarks], parts, back,
        {work: number for number, work in enumerate(works, 1)}, steps, (),
    )  # fmt: skip
    placed = (each for one in outline.sections() for each in (one.headline, *one.elements))
    return replace(
        outline,
        front=[*front, Section(Headline(Text("report.contents")), [_contents(outline)]), remarks],
        defined={target for target, _ in definitions(placed)},
    )


def _contents(outline: Outline) -> Contents:
    """That of a short report, or of a site, names no parts of chapters."""
    positions = [part.summary for part in outline.parts if part.summary]
    with_parts = outline.detail == "full" or (outline.detail == "normal" and not positions[1:])
    entries = []
    for section in outline.sections():
        entries.append((int(all(section is not one for one in positions)), section.headline))
        entries += [
            (2, one)
            for one in section.elements
            if isinstance(one, Headline) and one.number and with_parts
        ]
    return Contents(entries)


def _remarks(edition: Edition) -> Iterator[Element]:
    """With what Ri-EDV-AP-2001 asks of a program's output: its version, conventions, methods and limits."""
    head = edition.head
    yield from prose(head.document.remarks)
    lines = [
        (
            Text("report.program"),
            Text("report.made_with", file=PurePath(head.where.file).name, version=edition.version),
        ),
        (Text("report.reading"), Text(f"report.reading_{edition.detail}")),
    ]
    topics = (
        re.sub(r"_[A-Z]+$", "", one.topic)
        for part in edition.parts
        for one in part.calculation.chapters
    )
    methods = [one for one in dict.fromkeys(topics) if f"method.{one}" in catalogue()]
    lines += [(Text("report.conventions"), Text("report.signs"))] * bool(methods)
    yield Particulars(
        [*lines, *((Text(f"chapter.{one}"), Text(f"method.{one}")) for one in methods)]
    )


def _names_waivers(line: Inline) -> bool:
    return isinstance(line, Text) and line.key == "scope.see_waivers"


def _closing(edition: Edition, verdict: Outcome, checked: Sequence[str]) -> list[Element]:
    """The title page has the whole verdict."""
    scope = Text("report.scope", checks=tuple(checked))
    if edition.detail != "full":
        lines = [
            one for one in verdict.lines if isinstance(one, Headline | Alarm) or _names_waivers(one)
        ]
        verdict = replace(verdict, lines=lines)
        scope = scope if edition.overview else Text("report.scope_summary")
    limits = [Passage(scope)] if checked else []
    return [verdict, *limits, *prose(edition.head.document.closing), Passage(Text("report.end"))]


def _typed(edition: Edition) -> list[Scalar]:
    projects = [part.project for part in edition.parts]
    written = [
        edition.head,
        *projects,
        *(one for project in projects for one in project.calculations),
    ]
    texts = (text for one in written for text in scalars(one.written))
    return [text for text in texts if not f".{text.where.key}".endswith(_PATHS)]


def _changed(edition: Edition, part: Part) -> set[Quantity]:
    if not edition.changes:
        return set()
    values = part.calculation.values.values()
    ids = {one.id for one in edition.changes.results if one.position == part.calculation.name}
    changed = {one for one in values if one.id in ids}
    # A line also reads differently if only its operands have changed.
    return changed | {one for one in values if changed.intersection(one.inputs())}


def _worked(edition: Edition, part: Part, chapters: Chapters, steps: Steps) -> Worked:
    calculation, name = part.calculation, part.calculation.name
    steps.changed |= _changed(edition, part)
    sections = chapters.of(Selection(calculation, edition.detail), part.project.document.notes)
    headline = Headline(Text("site.position", name=name), "", steps.target(name))
    own = [*chosen(calculation), *summary(calculation, steps.target)] if edition.overview else None
    return Worked(
        name, None if own is None else Section(headline, own), sections, outcome(calculation)
    )


def _sources(edition: Edition, works: list[str]) -> list[Element]:
    projects = (edition.head, *(part.project for part in edition.parts))
    own = {OWN + key: text for one in projects for key, text in one.document.sources.items()}
    return [
        Entry(f"[{n}]", own.get(work, Text(f"work.{work}")), f"source{n}")
        for n, work in enumerate(works, 1)
    ]
