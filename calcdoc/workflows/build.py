"""From a site to its report."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from calcdoc.document.edition import Changes, Edition, report_date
from calcdoc.document.report import outline_of
from calcdoc.document.summary import Summary
from calcdoc.errors import Location, OutputError, Problem
from calcdoc.files.writing import refuse_to_replace, replace_file
from calcdoc.frozen import frozen
from calcdoc.output.formats import suffix_of
from calcdoc.output.pdf.press import Press
from calcdoc.output.results import results_json
from calcdoc.project.site import Site
from calcdoc.workflows.runs import Detail, Runner, part_of, part_summary

# Up to this many positions, all are worked in full by default, and their steps are attached.
_FEW = 20


@frozen
class Order:
    """What to build. `position` asks for the report of that position alone."""

    position: str | None = None
    full: Sequence[str] = ()
    attachments: bool = True
    changes: Changes | None = None
    keep: Path | None = None
    # That of the project, if not given.
    detail: str | None = None
    # As `suffix_of` gives it.
    suffix: str = ".pdf"


@frozen
class Built:
    content: bytes
    summaries: list[Summary]
    blemishes: Sequence[str] = ()
    # What the user must know about the file.
    notes: Sequence[str] = ()

    @property
    def pdf(self) -> bytes:
        return self.content


def _governing(summaries: list[Summary]) -> set[str]:
    """For each kind of check, the first position that uses it most."""
    worst: dict[str, tuple[float, str]] = {}
    for summary in summaries:
        for one in summary.verdicts:
            if one.name not in worst or round(one.severity, 9) > worst[one.name][0]:
                worst[one.name] = round(one.severity, 9), summary.name
    return {name for _, name in worst.values()}


def _in_full(site: Site, wanted: Sequence[str], summaries: list[Summary]) -> list[str]:
    chosen: set[str] = set()
    for word in (
        wanted or site.head.document.full or ["all" if len(summaries) <= _FEW else "governing"]
    ):
        if word.casefold() in ("all", "governing") and word not in site.changes:
            chosen |= set(site.names) if word.casefold() == "all" else _governing(summaries)
        else:
            chosen.add(site.chosen(word))
    return [one.name for one in summaries if one.name in chosen and not one.problems]


def prepared(
    site: Site, order: Order, runner: Runner, day: datetime.date
) -> tuple[Edition, list[Summary]]:
    bundle, level = (
        site.bundle(order.attachments),
        str(order.detail or site.head.document.detail or "normal"),
    )
    edition = Edition(site.head, day, (), (), bundle.fingerprint, order.changes, detail=level)
    edition = replace(edition, inputs=bundle if level == "full" else None)
    if order.position or not site.has_positions:
        parts = [part_of(site, site.chosen(order.position), progress=runner.progress)]
        summaries = [part_summary(parts[0], "steps" if order.attachments else "none")]
        return replace(edition, head=parts[0].project, parts=tuple(parts)), summaries
    detail: Detail = "steps" if len(site.names) <= _FEW else "values"
    overview = runner.summaries(site, site.names, detail if order.attachments else "none")
    parts = [part_of(site, name) for name in _in_full(site, order.full, overview)]
    return replace(edition, parts=tuple(parts), overview=tuple(overview)), overview


def without_paths(summaries: list[Summary]) -> list[Summary]:
    """A message can hold a path of this computer, so an attachment only says that there was one."""
    fault = (Problem(Location("input"), "this position has errors, and was not calculated"),)
    return [replace(one, problems=fault) if one.problems else one for one in summaries]


def _in_format(order: Order, edition: Edition, site: Site) -> bytes:
    """Each writer is loaded only when it is asked for."""
    if order.suffix == ".html":
        from calcdoc.output.html.page import html_of

        # A click on "input, line 39" must lead there at every level.
        inputs = site.bundle(False) if order.attachments else edition.inputs
        return html_of(outline_of(replace(edition, inputs=inputs))).encode()
    if order.suffix == ".docx":
        from calcdoc.output.word.document import docx_of

        return docx_of(outline_of(edition))
    from calcdoc.output.cad.sheet import dxf_of

    return dxf_of(outline_of(replace(edition, detail="full")))


def build_report(site: Site, order: Order, press: Press, runner: Runner) -> Built:
    edition, summaries = prepared(site, order, runner, report_date(site.head))
    if order.suffix != ".pdf":
        return Built(_in_format(order, edition, site), summaries)
    outline = outline_of(edition)
    typeset = press.typeset(
        outline, order.keep, preload=["calcdoc.proof.seal", "calcdoc.proof.pages"]
    )
    from calcdoc.output.pdf.archival import declare
    from calcdoc.proof.pages import page_digests
    from calcdoc.proof.seal import LAYOUT, Seal, attach, digests, enclose, saved

    with typeset.pdf as pdf:
        bundle = site.bundle(order.attachments)
        seal = Seal(
            format=1,
            program="calcdoc",
            version=edition.version,
            layout=LAYOUT,
            project=bundle.project,
            fingerprint=bundle.fingerprint,
            date=edition.day,
            position=order.position,
            full=tuple(part.calculation.name for part in edition.parts),
            changes=order.changes,
            engine="embedded" if press.workshop.is_embedded else "system",
            matplotlib=version("matplotlib"),
            files=digests(bundle) if order.attachments else {},
            pages=page_digests(pdf),
            detail=edition.detail,
        )
        if order.attachments:
            attach(pdf, seal, bundle, results_json(without_paths(summaries)))
        else:
            enclose(pdf, seal)
        declare(pdf, outline, conforms=not typeset.missing_fonts)
        notes = [
            f"The report is NOT PDF/A: a picture lacks its font {one}"
            for one in typeset.missing_fonts
        ]
        return Built(saved(pdf), summaries, typeset.blemishes, notes)


def guard(output: Path, site: Site, force: bool) -> None:
    """Refuses to replace an input, or a PDF that is signed."""
    refuse_to_replace(output, site.folder.sought)
    try:
        is_signed = not force and output.is_file() and b"/ByteRange" in output.read_bytes()
    except OSError as error:
        raise OutputError(
            f"cannot read {output} to see if it is signed: {error.strerror}"
        ) from None
    if is_signed:
        raise OutputError(
            f"{output} is signed; name another file with -o, or replace it with --force"
        )


def write_report(
    site: Site, output: Path, order: Order, press: Press, runner: Runner, force: bool
) -> Built:
    guard(output, site, force)
    built = build_report(site, replace(order, suffix=suffix_of(output)), press, runner)
    # It may have been signed in the meantime.
    guard(output, site, force)
    replace_file(output, built.content)
    return built


def default_output(source: Path, position: str | None = None) -> Path:
    """Beside the project file; a project.yaml takes the name of its folder."""
    folder = source.resolve().parent.name
    stem = folder if source.stem == "project" and folder else source.stem
    return source.with_name(f"{stem}-{file_stem(position)}.pdf" if position else f"{stem}.pdf")


def file_stem(position: str) -> str:
    return re.sub(r"[^\w +.-]", "_", position).strip(". ")
