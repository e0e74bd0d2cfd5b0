"""Varies inputs over a grid."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import product

from calcdoc.document.summary import Summary
from calcdoc.drawings import Axis, Curve, Diagram, Panel
from calcdoc.errors import FormulaError, InputError, Location
from calcdoc.files.grids import unambiguous
from calcdoc.files.merging import change_at
from calcdoc.files.numerals import Mark, split_number
from calcdoc.files.tree import Scalar
from calcdoc.formula import Text, unit, user_text
from calcdoc.frozen import frozen
from calcdoc.project.site import Site
from calcdoc.workflows.runs import Runner, summary_of

MOST_RUNS = 20_000
_WHERE = Location("--vary")
_HIGHEST_DRAWN = 3.0


@frozen
class Varied:
    key: str
    values: list[str]


@frozen
class Run:
    values: tuple[str, ...]
    summary: Summary


def _steps(text: str, mark: Mark | None) -> list[str]:
    start, _, rest = text.partition("..")
    end, colon, step = rest.partition(":")
    written = [split_number(one, mark) for one in (start, end, step)[: 3 if colon else 2]]
    name = next((unit_text for _, unit_text in written if unit_text), "")
    if any(unit(own or name).dimension != unit(name).dimension for _, own in written):
        raise ValueError("the start, the end and the step need the same kind of unit")
    first, last, *given = (
        number * unit(own or name).factor / unit(name).factor for number, own in written
    )
    size = math.copysign(given[0] if given else (last - first) / 10, last - first)
    if not size or (last - first) / size >= MOST_RUNS:
        raise ValueError(f"the range must have from 2 to {MOST_RUNS} values")
    numbers = (first + n * size for n in range(int((last - first) / size + 1e-9) + 1))
    return [f"{unambiguous(float(f'{number:.12g}'))} {name}".strip() for number in numbers]


def read_varied(text: str, mark: Mark | None) -> Varied:
    """Reads `pile.toe=8 m..12 m:0.5 m` and `pile.material=C25/30;C30/37`."""
    key, equals, values = text.partition("=")
    try:
        if not (equals and key.strip() and values.strip(" ;")):
            raise ValueError("write KEY=FROM..TO:STEP or KEY=A;B;C")
        listed = [one.strip() for one in values.split(";") if one.strip()]
        return Varied(
            key.strip(),
            [
                value
                for one in listed
                for value in (_steps(one, mark) if ".." in one and one[0] != "." else [one])
            ],
        )
    except (ValueError, FormulaError) as error:
        raise InputError.at(Location(_WHERE.file, 0, key.strip()), str(error)) from None


def _run(name: str, keys: list[str], site: Site, values: tuple[str, ...]) -> Run:
    changes = (
        change_at(key, Scalar(value, Location(_WHERE.file, 0, key)))
        for key, value in zip(keys, values, strict=True)
    )
    return Run(values, summary_of(site, name, *changes))


def sweep(site: Site, position: str | None, varied: Sequence[Varied], runner: Runner) -> list[Run]:
    if math.prod(len(one.values) for one in varied) > MOST_RUNS:
        raise InputError.at(_WHERE, f"gives more combinations than the limit of {MOST_RUNS}")
    if len({one.key for one in varied}) < len(varied):
        raise InputError.at(_WHERE, "names a key twice; part its values with ';'")
    work = partial(_run, site.chosen(position), [one.key for one in varied])
    runs = runner.each(site, work, list(product(*(one.values for one in varied))))
    if all(run.summary.problems for run in runs):
        raise InputError(problem for run in runs for problem in run.summary.problems)
    return runs


def sweep_diagram(varied: Sequence[Varied], runs: list[Run], mark: Mark | None) -> Diagram:
    """Over the first input: a curve for each check, or the governing one for each of the others."""
    first, names = varied[0], tuple[str, ...]()
    try:
        written = [split_number(value, mark) for value in first.values]
        shown = unit(written[0][1]).name
        places = {
            value: number * unit(own).factor
            for value, (number, own) in zip(first.values, written, strict=True)
        }
    except (ValueError, FormulaError):
        shown = ""
        names = tuple(first.values)
        places = {value: float(n) for n, value in enumerate(first.values)}
    series: dict[str, dict[float, float]] = {}
    for run in runs:
        verdicts = [(one.name, one.severity) for one in run.summary.verdicts]
        for label, severity in (
            verdicts if len(varied) == 1 else [(", ".join(run.values[1:]), run.summary.severity)]
        ):
            points, x = series.setdefault(label, {}), places[run.values[0]]
            points[x] = max(min(severity, _HIGHEST_DRAWN), points.get(x, 0.0))
    xs = sorted(places.values())
    curves = [
        Curve(xs, [points.get(x, math.nan) for x in xs], "series", user_text(label))
        for label, points in series.items()
    ]
    axis = Axis(user_text(first.key), "", shown, names)
    limit = Curve([xs[0], xs[-1], math.nan], [1, 1, 0], "dashdot")
    vertical = Axis(Text("length.axis_utilisation"), "mu", "")
    return Diagram(
        vertical,
        (Panel(axis, (*curves, limit), from_zero=False),),
        downwards=False,
        height=100 + 1.5 * len(curves),
    )
