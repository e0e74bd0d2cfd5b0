"""What the commands print."""

import sys
from collections.abc import Iterable, Sequence

import click

from calcdoc.document.summary import Summary
from calcdoc.errors import Problem
from calcdoc.output.spreadsheets import verdict_word
from calcdoc.workflows.runs import Runner

_COLOURS = {"holds": "green", "FAILS": "red", "ERROR": "red"}
_SHORTEST_WITH_PROGRESS = 3


def plain(text: str) -> str:
    """Text from a stranger's file must not steer the terminal."""
    return "".join(sign if sign.isprintable() or sign in "\n\u202f\xa0" else "?" for sign in text)


def _show_progress(done: int, count: int) -> None:
    if count >= _SHORTEST_WITH_PROGRESS:
        bar = f"[{'#' * (30 * done // count):<30}] {done} of {count}"
        click.echo(f"\r{' ' * len(bar)}\r" if done == count else f"\r{bar}", nl=False, err=True)


def runner() -> Runner:
    return Runner(parallel=True, progress=_show_progress if sys.stderr.isatty() else None)


def print_table(titles: Sequence[str], rows: Iterable[Sequence[str]], numbers: int) -> None:
    """The last column is the verdict, and the `numbers` columns before it are set right."""
    cells = [list(map(plain, row)) for row in (titles, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    first_number = len(titles) - 1 - numbers
    lines = []
    for *row, verdict in cells:
        padded = (
            cell.rjust(widths[n]) if n >= first_number else cell.ljust(widths[n])
            for n, cell in enumerate(row)
        )
        lines.append("   ".join([*padded, click.style(verdict, fg=_COLOURS.get(verdict))]))
    click.echo("\n".join([lines[0], "-" * (sum(widths) + 3 * len(widths) - 3), *lines[1:]]))


def print_checks(summary: Summary) -> None:
    verdicts = summary.verdicts
    rows = []
    for one in verdicts:
        used = "-" if one.utilisation is None else f"{one.utilisation:f}"
        rows.append([one.id, one.effect, one.limit, used, "holds" if one.passed else "FAILS"])
    if verdicts:
        print_table(["Check", "Effect", "Limit", "Utilisation", "Verdict"], rows, 3)
    for one in verdicts:
        if one.reason:
            click.echo(plain(f"{one.id}: {one.reason}"))
    for warning in summary.warnings:
        click.secho(plain(f"Warning: {warning}"), fg="yellow")
    failed = sum(not one.passed for one in verdicts)
    holding = "All checks hold." if verdicts else "There are no checks."
    click.echo(f"{failed} of {len(verdicts)} checks fail." if failed else holding)


def print_overview(keys: Sequence[str], rows: Sequence[tuple[Sequence[str], Summary]]) -> None:
    def row(cells: Sequence[str], summary: Summary) -> list[str]:
        worst = summary.governing
        used = f"{worst.utilisation:f}" if worst and worst.utilisation is not None else "-"
        return [*cells, worst.id if worst else "-", used, verdict_word(summary)]

    print_table(
        [*keys, "Governing check", "Utilisation", "Verdict"], (row(*one) for one in rows), 1
    )
    warned: dict[str, list[str]] = {}
    for cells, summary in rows:
        for warning in summary.warnings:
            warned.setdefault(warning, []).append(" / ".join(cells))
    for warning, names in warned.items():
        click.secho(plain(f"Warning ({_some(names, len(rows))}): {warning}"), fg="yellow")


def _some(names: list[str], count: int) -> str:
    more = f" and {len(names) - 5} more" if names[5:] else ""
    return "all" if len(names) == count else ", ".join(names[:5]) + more


def print_problems(rows: Sequence[tuple[Sequence[str], Summary]]) -> None:
    """Each problem once, with the rows that have it."""
    found: dict[Problem, list[str]] = {}
    for cells, summary in rows:
        for problem in summary.problems:
            found.setdefault(problem, []).append(" / ".join(cells))
    for problem, names in found.items():
        click.echo(plain(f"{problem} (at {_some(names, len(rows))})"), err=True)


def named(summaries: Sequence[Summary]) -> list[tuple[Sequence[str], Summary]]:
    return [([one.name], one) for one in summaries]


def print_summaries(summaries: Sequence[Summary]) -> None:
    if len(summaries) == 1:
        print_checks(summaries[0])
        return
    print_overview(["Position"], named(summaries))
    faulty = sum(bool(one.problems) for one in summaries)
    failed = sum(not one.passed for one in summaries) - faulty
    counts = [
        f"{count} of {len(summaries)} positions {what}."
        for count, what in ((failed, "fail"), (faulty, "have errors"))
        if count
    ]
    click.echo(" ".join(counts) or "All positions hold.")


def status_of(summaries: Sequence[Summary], strict: bool = True) -> int:
    return (
        2
        if any(one.problems for one in summaries)
        else int(strict and not all(one.passed for one in summaries))
    )
