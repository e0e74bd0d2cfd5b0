"""calcdoc check"""

from pathlib import Path

import click

from calcdoc.cli.options import PATH, complete_option, position_option, project_argument


@click.command()
@project_argument
@click.option("--json", "as_json", is_flag=True, help="Print all results as JSON.")
@click.option(
    "-o", "--output", "--table", type=PATH, help="Write the overview to this CSV or XLSX file."
)
@position_option
@complete_option
def check(
    project: Path, as_json: bool, complete: bool, output: Path | None, position: str | None
) -> None:
    """Calculate a project without TeX. The status is 1 if a check fails."""
    from calcdoc.files.folder import Folder, project_file
    from calcdoc.files.source import read_source

    source = read_source(Folder(str(project_file(project))))
    from calcdoc.cli import terminal
    from calcdoc.design.model import load_from
    from calcdoc.files.writing import refuse_to_replace, replace_file
    from calcdoc.output.results import results_json
    from calcdoc.output.spreadsheets import check_suffix, spreadsheet, verdict_rows

    site = load_from(source)
    if output:
        check_suffix(output)
        site.read_all_files()
        refuse_to_replace(output, site.folder.sought)
    names = [site.chosen(position)] if position else site.names
    summaries = terminal.runner().summaries(site, names, "steps" if as_json else "none")
    if output:
        replace_file(
            output, spreadsheet(verdict_rows(["position"], terminal.named(summaries)), output)
        )
    if as_json:
        for piece in results_json(summaries):
            click.echo(piece, nl=False)
    else:
        terminal.print_summaries(summaries)
    terminal.print_problems(terminal.named(summaries))
    if output:
        click.echo(f"Wrote {output}", err=as_json)
    if not as_json:
        terminal.print_verdict(summaries)
    raise SystemExit(terminal.status_of(summaries, complete=complete))
