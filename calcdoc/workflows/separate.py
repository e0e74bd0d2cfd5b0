"""One report for each position of a site."""

import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from calcdoc.document.summary import Summary
from calcdoc.errors import InputError
from calcdoc.files.writing import replace_file
from calcdoc.frozen import frozen
from calcdoc.output.pdf.press import Press
from calcdoc.project.site import Site
from calcdoc.proof.seal import is_safe
from calcdoc.workflows.build import Order, build_report, file_stem, guard
from calcdoc.workflows.runs import Runner


@frozen
class Written:
    summary: Summary
    path: Path | None = None
    blemishes: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def file_names(names: list[str]) -> dict[str, str]:
    """A name for each position that is safe, and differs from the others in more than its case."""
    chosen: dict[str, str] = {}
    taken: set[str] = set()
    for name in names:
        stem = file_stem(name)
        while not is_safe(stem) or stem.casefold() in taken:
            stem = f"_{stem}"
        taken.add(stem.casefold())
        chosen[name] = stem
    return chosen


def _built(order: Order, engine: str, private: str, site: Site, job: tuple[str, str]) -> Written:
    name, stem = job
    changes = order.changes and order.changes.of(name)
    own = replace(order, position=name, changes=changes, keep=order.keep and order.keep / stem)
    try:
        with Press(engine, within=private) as press:
            built = build_report(site, own, press, Runner())
    except InputError as error:
        return Written(Summary(str(name), problems=error.problems))
    path = Path(private, stem + order.suffix)
    path.write_bytes(built.content)
    return Written(
        replace(built.summaries[0], results=""), path, tuple(built.blemishes), tuple(built.notes)
    )


def write_each(
    site: Site, folder: Path, order: Order, engine: str, runner: Runner, force: bool
) -> list[Written]:
    """The files are put in place when all are built, so that Ctrl-C leaves no mixed set."""
    site.read_all_files()
    stems = file_names(site.names)
    for stem in stems.values():
        guard(folder / (stem + order.suffix), site, force)
    with tempfile.TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True) as private:
        found = replace(runner, least_shared=3).each(
            site, partial(_built, order, engine, private), list(stems.items())
        )
        if all(one.summary.problems for one in found):
            raise InputError(problem for one in found for problem in one.summary.problems)
        for one in found:
            if one.path:
                guard(folder / one.path.name, site, force)
                replace_file(folder / one.path.name, one.path.read_bytes())
    return [replace(one, path=one.path and folder / one.path.name) for one in found]
