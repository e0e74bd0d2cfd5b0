"""calcdoc build"""

import time
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from calcdoc.cli.options import (
    PATH,
    complete_option,
    engine_option,
    position_option,
    project_argument,
)
from calcdoc.errors import CalcdocError
from calcdoc.frozen import frozen
from calcdoc.output.formats import suffix_of

if TYPE_CHECKING:
    from calcdoc.files.folder import Folder
    from calcdoc.output.pdf.press import Press

_POLL_SECONDS = 0.02


@frozen
class _Options:
    project: Path
    output: Path | None
    tex: Path | None
    engine: str
    strict: bool
    complete: bool
    force: bool
    attachments: bool
    since: Path | None
    position: str | None
    full: tuple[str, ...]
    each: bool
    detail: str | None


@click.command()
@project_argument
@click.option(
    "-o",
    "--output",
    type=PATH,
    help="The file to write: .pdf, .html, .docx or .dxf. With --each, the folder; FOLDER.html fills FOLDER with HTML.",
)
@click.option("--tex", type=PATH, help="Keep the LaTeX sources in this folder.")
@engine_option
@click.option("--install-tex", is_flag=True, help="Install TeX with apt-get if there is none.")
@click.option("--strict", is_flag=True, help="Exit with status 1 if a check fails.")
@complete_option
@click.option("--force", is_flag=True, help="Replace a PDF even if it is signed.")
@click.option(
    "--attachments/--no-attachments",
    default=True,
    help="Attach the inputs and results (PDF/A-3b), or not (PDF/A-2b).",
)
@click.option(
    "--since", type=PATH, metavar="OLD", help="Mark the changes from this project or PDF."
)
@position_option
@click.option(
    "--full",
    multiple=True,
    metavar="WHICH",
    help="Work these positions in full: all, governing, or a name. Repeatable.",
)
@click.option(
    "--detail",
    type=click.Choice(["short", "normal", "full"]),
    help="How much to print; as the project says, else normal.",
)
@click.option("--each", is_flag=True, help="Write one file for each position.")
@click.option("--watch", is_flag=True, help="Build again whenever an input changes, until Ctrl-C.")
def build(install_tex: bool, watch: bool, **given: Any) -> None:
    """Write the report of a project, and print its checks."""
    from calcdoc.output.pdf.press import Press
    from calcdoc.output.pdf.tex import install_if_missing

    options = _Options(**given)
    if sum(map(bool, (options.each, options.position, options.full))) > 1:
        raise click.UsageError("give only one of --each, --position and --full")
    if install_tex:
        install_if_missing()
    is_pdf = not options.output or suffix_of(options.output) == ".pdf"
    with Press(options.engine, parallel=is_pdf and not options.each) as press:
        if watch:
            _watch(options, press)
        raise SystemExit(_build(options, press, _folder(options)))


def _folder(options: _Options) -> "Folder":
    from calcdoc.files.folder import Folder, project_file

    return Folder(str(project_file(options.project)))


def _build(options: _Options, press: "Press", folder: "Folder") -> int:
    from calcdoc.files.source import read_source

    source = read_source(folder)
    press.easel()
    from calcdoc.cli import terminal
    from calcdoc.design.model import load_from
    from calcdoc.workflows.build import Order, default_output, write_report

    site, runner, changes = load_from(source), terminal.runner(), None
    if options.since:
        from calcdoc.workflows.diff import differences, state_at, state_of_site

        changes = differences(state_at(options.since, runner), state_of_site(site, runner))
        changes = changes.of(options.position) if options.position else changes
    order = Order(
        options.position, options.full, options.attachments, changes, options.tex, options.detail
    )
    output = default_output(Path(folder.project), options.position)
    if options.each:
        from calcdoc.workflows.separate import write_each

        output = options.output or output.with_suffix("")
        order = replace(order, suffix=suffix_of(output))
        output = output.with_suffix("") if order.suffix != ".pdf" else output
        found = write_each(site, output, order, options.engine, runner, options.force)
        summaries = [one.summary for one in found]
        blemishes = [text for one in found for text in one.blemishes]
        notes = [*dict.fromkeys(text for one in found for text in one.notes)]
        kind = "PDFs" if order.suffix == ".pdf" else "files"
        written = f"{sum(bool(one.path) for one in found)} {kind} into {output}"
    else:
        output = options.output or output
        built = write_report(site, output, order, press, runner, options.force)
        summaries, written = built.summaries, str(output)
        blemishes, notes = [*built.blemishes], [*built.notes]
    terminal.print_summaries(summaries)
    terminal.print_problems(terminal.named(summaries))
    for blemish in blemishes:
        click.echo(f"Look at the pages, TeX reports: {blemish}", err=True)
    for note in notes:
        click.echo(note, err=True)
    click.echo(f"Wrote {written}")
    terminal.print_verdict(summaries)
    return terminal.status_of(summaries, options.strict, options.complete)


def _watch(options: _Options, press: "Press") -> None:
    click.echo("Watching for changes. Stop with Ctrl-C.")
    while True:
        folder = _folder(options)
        try:
            _build(options, press, folder)
        except CalcdocError as error:
            click.echo(f"{error}\nThe PDF was NOT updated.", err=True)
        while not folder.has_changed():
            time.sleep(_POLL_SECONDS)
        # An editor may write a file in several steps.
        time.sleep(_POLL_SECONDS)
