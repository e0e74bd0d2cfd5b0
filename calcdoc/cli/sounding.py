"""calcdoc sounding"""

import json
from pathlib import Path
from typing import Any

import click

from calcdoc.errors import InputError, Location


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--plot", type=click.Path(path_type=Path), help="Draw each sounding into this PDF.")
@click.option("--json", "as_json", is_flag=True, help="Print the summary as JSON, in m and kN/m2.")
@click.option("--id", help="Only this sounding, or this push of one.")
@click.option("--depth-column", help="Its heading, or its number from 1.")
@click.option("--qc-column", help="Its heading, or its number from 1.")
@click.option("--depth-unit", help="In place of the file's, such as m.")
@click.option("--qc-unit", help="In place of the file's, such as MPa.")
@click.option("--decimal", type=click.Choice(["comma", "point"]), help="The decimal mark.")
@click.option("--void", type=float, help="The number that marks a missing value.")
def sounding(file: Path, plot: Path | None, as_json: bool, id: str | None, **hints: Any) -> None:
    """Show what is read from the file of a cone penetration test."""
    from calcdoc.document.wording import wording
    from calcdoc.files.folder import read_bytes
    from calcdoc.files.soundings.reading import LARGEST_SOUNDING, read_soundings
    from calcdoc.files.soundings.sounding import Hints, named
    from calcdoc.files.writing import refuse_to_replace, replace_file
    from calcdoc.output.soundings import plot_soundings, summary

    content = read_bytes(file, Location(str(file)), LARGEST_SOUNDING)
    try:
        chosen = named(read_soundings(content, str(file), Hints(**hints)), id)
    except ValueError as error:
        raise InputError.at(Location(str(file)), str(error)) from None
    found = [one for whole in chosen for one in (whole.pushes if whole.is_envelope else [whole])]
    if as_json:
        click.echo(json.dumps({"soundings": [summary(one) for one in found]}, indent=1))
    for one in found:
        if not as_json:
            click.echo(
                f"{one.id}: {len(one.depth)} rows from {one.depth[0]:g} to {one.depth[-1]:g} m; "
                f"q_c mean {one.qc.mean() / 1000:.4g}, largest {one.qc.max() / 1000:.4g} MN/m2"
            )
        if one.pushes and not as_json:
            click.echo(
                f"{one.id}: --id shows one of its pushes: {', '.join(push.id for push in one.pushes)}"
            )
        for note in one.notes():
            click.echo(f"{one.id}: {wording('en').plain(note)}", err=as_json)
    if plot:
        refuse_to_replace(plot, [file])
        replace_file(plot, plot_soundings(found))
        click.echo(f"Wrote {plot}", err=as_json)
