"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import gc
import os
import signal
import warnings
from typing import Any

import click

from calcdoc import __version__
from calcdoc.cli.build import build
from calcdoc.cli.check import check
from calcdoc.cli.console import prepare_streams
from calcdoc.cli.edit import edit
from calcdoc.cli.review import diff, explain, extract, sign, verify
from calcdoc.cli.setup import checks, completion, new, schema
from calcdoc.cli.sounding import sounding
from calcdoc.cli.sweep import sweep
from calcdoc.errors import CalcdocError

_INTERRUPTED = 130


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        prepare_streams()
        try:
            return super().invoke(ctx)
        except CalcdocError as error:
            click.echo(str(error), err=True)
            ctx.exit(error.exit_status)
        except KeyboardInterrupt:
            click.echo("\nStopped.", err=True)
            ctx.exit(_INTERRUPTED)


@click.group(
    cls=_Commands,
    commands=[
        build,
        check,
        checks,
        completion,
        diff,
        edit,
        explain,
        extract,
        new,
        schema,
        sign,
        sounding,
        sweep,
        verify,
    ],
)
@click.version_option(__version__, prog_name="calcdoc")
def main() -> None:
    """Turns a YAML project into a structural calculation of a pile foundation.

    PROJECT is a YAML file, or a folder that holds project.yaml.
    """


def run() -> None:
    """As a program of its own, which may tune the whole process."""
    # The matrices are small: threads would only fight the other processes for the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Loading makes many objects and no garbage, and collecting it would take a fifth of the time.
    gc.set_threshold(1_000_000, 20, 20)
    # What one library warns another of is nothing that a user can act on.
    warnings.filterwarnings("ignore", module="pyhanko")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        main(prog_name="calcdoc")
    finally:
        gc.freeze()
