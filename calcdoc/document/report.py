"""From an edition to its outline."""

from pathlib import PurePath

from calcdoc.document.edition import Changes, Edition, Part
from calcdoc.document.outline import (
    Bibliography,
    Count,
    Element,
    Inline,
    Labelled,
    Outcome,
    Outline,
    Passage,
    Remark,
    Section,
    TitlePage,
    Worked,
)
from calcdoc.document.references import cited_in, symbol_index
from calcdoc.document.verdicts import listing, outcome, overview, site_outcome, summary
from calcdoc.document.wording import wording
from calcdoc.files.tree import Scalar, scalars
from calcdoc.formula import Quantity
from calcdoc.formula.record import Prose
from calcdoc.formula.text import OWN, Text
from calcdoc.project.document import Document

_MOST_CHANGES, _LONGEST_VALUE = 300, 120
# These name files, and are not printed.
_PATHS = (".logo", ".image")


def outline_of(edition: Edition) -> Outline:
    head, info, words = edition.head, edition.head.document, wording(edition.head.language)
    parts = [_worked(edition, part) for part in edition.parts]
    if site := edition.overview:
        name, verdict = words.plain(Text("site.count", count=len(site))), site_outcome(site)
        first = Section(Text("site.overview"), overview(site, {part.name for part in parts}))
        checked = list(dict.fromkeys(check.label for one in site for check in one.verdicts))
    else:
        calculation = edition.parts[0].calculation
        name, verdict = calculation.name, outcome(calculation)
        first = Section(Text("report.summary"), summary(calculation))
        checked = [words.plain(check.label) for check in calculation.governing()]
    reading = Text(
        "report.how_to_read", file=PurePath(head.where.file).name, version=edition.version
    )
    remarks = Section(Text("report.remarks"), [*_prose(info.remarks), Passage(reading)])
    scope = [Passage(Text("report.scope", checks=tuple(checked)))] if checked else []
    end = Passage(Text("report.end", count=Count.PAGES))
    closing = Section(Text("report.closing"), [verdict, *scope, *_prose(info.closing), end])
    worked = [one for part in parts for one in (*part.chapters, part.summary) if one]
    elements = [element for one in (remarks, *worked, first, closing) for element in one.elements]
    works = cited_in([*_prose(info.valid_with), *elements], words)
    symbols = symbol_index(elements, words)
    return Outline(
        head.language,
        edition.day,
        edition.version,
        head.where.file,
        _typed(edition),
        name,
        _title_block(info, words.date(edition.day)),
        (
            Text("report.footer", version=edition.version),
            "" if info.released else Text("report.draft"),
            edition.fingerprint and Text("report.fingerprint", fingerprint=edition.fingerprint),
        ),
        _title_page(info, name, verdict),
        [first, _revisions(edition)],
        [remarks, _sources(edition, works)] if works else [remarks],
        parts,
        Section(Text("report.symbols"), [symbols]) if symbols.meanings else None,
        closing,
        {work: number for number, work in enumerate(works, 1)},
    )


def _prose(text: str | None) -> list[Prose]:
    return [Prose(text, {})] if text else []


def _typed(edition: Edition) -> list[Scalar]:
    projects = [part.project for part in edition.parts]
    written = [
        edition.head,
        *projects,
        *(one for project in projects for one in project.calculations),
    ]
    texts = (text for one in written for text in scalars(one.written))
    return [text for text in texts if not f".{text.where.key}".endswith(_PATHS)]


def _worked(edition: Edition, part: Part) -> Worked:
    calculation, notes = part.calculation, part.project.document.notes
    name, changed = calculation.name, set[Quantity]()
    if edition.changes:
        ids = {one.id for one in edition.changes.results if one.position == name}
        changed = {one for one in calculation.values.values() if one.id in ids}
        # A line also reads differently if only its operands have changed.
        changed |= {
            one for one in calculation.values.values() if changed.intersection(one.inputs())
        }
    chapters = [
        Section(one.title, [*_prose(notes.get(one.topic)), *one.blocks])
        for one in calculation.chapters
    ]
    own = (
        Section(Text("site.position", name=name), summary(calculation))
        if edition.overview
        else None
    )
    return Worked(name, own, chapters, changed)


def _labelled(**values: Inline) -> dict[str, Labelled]:
    return {key: (Text(f"report.{key}"), value) for key, value in values.items()}


def _title_block(info: Document, date: str) -> dict[str, Labelled]:
    fields = _labelled(office=info.office and info.office.name, number=info.number)
    fields |= _labelled(
        project=info.project or info.title, object=info.object, position=Count.POSITION
    )
    fields |= _labelled(revision=info.revisions[-1].index if info.revisions else None, date=date)
    return fields | {"page": (Text("report.page_of", page=Count.PAGE, count=Count.PAGES), None)}


def _title_page(info: Document, name: str, verdict: Outcome) -> TitlePage:
    subjects = _labelled(
        project=info.project, object=info.object, client=info.client, position=name
    )
    signatories = {}
    for role, person in (("author", info.author), ("checker", info.checker)):
        known = _labelled(name=person and person.name, date=person and person.date)
        signatories[role] = (
            Text(f"report.{role}"),
            [*(known | _labelled(signature="", stamp="")).values()],
        )
    return TitlePage(
        info.office,
        Text("report.kind"),
        info.title,
        [one for one in subjects.values() if one[1]],
        Text("report.extent", count=Count.PAGES),
        (Text("report.valid_with"), info.valid_with.strip().rstrip("."))
        if info.valid_with
        else None,
        verdict,
        None if info.released else Remark(Text("report.draft"), Text("report.draft_text")),
        signatories,
    )


def _revisions(edition: Edition) -> Section:
    rows: list[list[Inline]] = [
        [one.index, one.date or "–", one.text or "–", one.by or "–"]
        for one in edition.head.document.revisions
    ]
    widths = {"revision": 18, "date": 20, "change": 86, "by": 35}
    table = listing(
        widths, rows or [["–", edition.day, Text("report.first_issue"), "–"]], topic="report"
    )
    return Section(
        Text("report.revisions"), [table, *(_changes(edition.changes) if edition.changes else ())]
    )


def _changes(changes: Changes) -> list[Element]:
    def short(text: str | None) -> str:
        return text[:_LONGEST_VALUE] + "…" * (len(text) > _LONGEST_VALUE) if text else "–"

    def verdict(word: str | None) -> Inline:
        return Text("report.holds" if word == "holds" else "report.fails") if word else "–"

    rows = [
        [short(one.position), short(one.id), shown(one.old), shown(one.new)]
        for group, shown in ((changes.verdicts, verdict), (changes.inputs, short))
        for one in group
    ]
    counts = {key: len(getattr(changes, key)) for key in ("inputs", "results", "verdicts")}
    elements: list[Element] = [Passage(Text("changes.text", since=changes.since, **counts))]
    if rows:
        elements.append(
            listing(
                {"position": 20, "changed": 59, "before": 40, "after": 40}, rows[:_MOST_CHANGES]
            )
        )
    if len(rows) > _MOST_CHANGES:
        elements.append(Passage(Text("changes.more", count=len(rows) - _MOST_CHANGES)))
    return elements


def _sources(edition: Edition, works: list[str]) -> Section:
    projects = (edition.head, *(part.project for part in edition.parts))
    own = {OWN + key: text for one in projects for key, text in one.document.sources.items()}
    titles = [own.get(work, Text(f"work.{work}")) for work in works]
    return Section(Text("report.sources"), [Bibliography(titles)])
