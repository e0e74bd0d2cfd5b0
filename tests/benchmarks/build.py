"""A first build, and an edit under --watch."""

import subprocess
import sys
import tempfile
from itertools import count

from calcdoc.output.pdf.tex import find_engine
from tests.benchmarks.timing import Result, command, side_by_side
from tests.support.projects import example, write


def measure():
    with tempfile.TemporaryDirectory() as name:
        folder = write(name, example("bitterfeld"))
        quiet = {"stdout": subprocess.DEVNULL, "check": True}
        subprocess.run(command("build", folder, "--tex", folder / "tex"), **quiet)

        def one_pass():
            subprocess.run(
                [find_engine().program, "-interaction=batchmode", "report.tex"],
                cwd=folder / "tex",
                **quiet,
            )

        def yardstick(*modules):
            subprocess.run([sys.executable, "-c", f"import {', '.join(modules)}"], check=True)
            one_pass()
            one_pass()

        for modules in (
            ("sympy", "matplotlib"),
            ("sympy", "matplotlib.figure", "matplotlib.backends.backend_pdf"),
        ):
            times = side_by_side(
                lambda: subprocess.run(command("build", folder), **quiet),
                lambda modules=modules: yardstick(*modules),
                # A build needs both cores at once, so a quiet moment is rarer.
                rounds=12,
            )
            yield Result(
                "First build of Bitterfeld",
                f"importing {', '.join(modules)}; two passes",
                *times,
                1.3,
            )

        with subprocess.Popen(
            command("build", folder, "--watch"), stdout=subprocess.PIPE, text=True
        ) as watching:
            edits = count(1)

            def edit():
                # The length changes nearly every number, and two of the three figures.
                text = example("bitterfeld").replace("toe: 12.00 m", f"toe: 11.{next(edits)}0 m")
                assert text != example("bitterfeld")
                write(folder, text)
                assert any("Wrote" in line for line in watching.stdout)

            try:
                assert any("Wrote" in line for line in watching.stdout)
                yield Result(
                    "Edit to new PDF under --watch", "one pass", *side_by_side(edit, one_pass), 1.5
                )
            finally:
                watching.terminate()
                watching.communicate()
