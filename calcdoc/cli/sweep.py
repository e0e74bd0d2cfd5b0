"""calcdoc sweep"""

import json
import math
from pathlib import Path

import click

from calcdoc.cli.options import PATH, position_option, project_argument


@click.command()
@project_argument
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY=VALUES",
    help='Such as "pile.toe=8..12:0.5 m" or "pile.material=C25/30;C30/37". Repeatable.',
)
@click.option("--plot", type=PATH, help="Draw the utilisations into this PDF.")
@click.option(
    "-o", "--output", "--table", type=PATH, help="Write the table to this CSV or XLSX file."
)
@click.option("--json", "as_json", is_flag=True, help="Print the table as JSON.")
@position_option
def sweep(
    project: Path,
    vary: tuple[str, ...],
    plot: Path | None,
    output: Path | None,
    as_json: bool,
    position: str | None,
) -> None:
    """Vary inputs, and show the utilisation for each combination."""
    from calcdoc.cli import terminal
    from calcdoc.design.model import load
    from calcdoc.files.writing import replace_file
    from calcdoc.output.spreadsheets import check_suffix, spreadsheet, verdict_rows
    from calcdoc.workflows import sweep as sweeping
    from calcdoc.workflows.build import guard

    site = load(project)
    if output:
        check_suffix(output)
    for path in filter(None, (output, plot)):
        site.read_all_files()
        guard(path, site, force=False)
    varied = [sweeping.read_varied(text, site.reading.mark) for text in vary]
    runs = sweeping.sweep(site, position, varied, terminal.runner())
    keys, rows = [one.key for one in varied], [(run.values, run.summary) for run in runs]
    if output:
        replace_file(output, spreadsheet(verdict_rows(keys, rows), output))
    if plot:
        from calcdoc.document.wording import wording
        from calcdoc.output.figures.drawing import draw

        replace_file(
            plot,
            draw(
                sweeping.sweep_diagram(varied, runs, site.reading.mark), wording(site.head.language)
            ),
        )
    if as_json:
        listed = [
            {
                "inputs": dict(zip(keys, run.values, strict=True)),
                "passed": run.summary.passed,
                "checks": [
                    {
                        "id": one.id,
                        "utilisation": one.severity if math.isfinite(one.severity) else None,
                        "passed": one.passed,
                    }
                    for one in run.summary.verdicts
                ],
                "errors": list(map(str, run.summary.problems)),
            }
            for run in runs
        ]
        click.echo(json.dumps({"runs": listed}, indent=1))
    else:
        terminal.print_overview(keys, rows)
    terminal.print_problems(rows)
    for path in filter(None, (output, plot)):
        click.echo(f"Wrote {path}", err=as_json)
