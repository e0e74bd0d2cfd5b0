"""What differs between two states of a project. Each is a project file or a report."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from calcdoc.design.model import load, load_from
from calcdoc.document.edition import Change, Changes
from calcdoc.errors import FormulaError, Location
from calcdoc.files.bundle import Bundle, bundle_of
from calcdoc.files.merging import name_of
from calcdoc.files.numerals import Mark, split_number
from calcdoc.files.tree import Entries, Items, Tree
from calcdoc.formula import unit
from calcdoc.frozen import frozen
from calcdoc.output.results import results_json
from calcdoc.project.reading import TEXT_KEYS
from calcdoc.project.site import Site
from calcdoc.proof.seal import Attachments, read_attachments
from calcdoc.proof.streams import opened, read_pdf
from calcdoc.workflows.runs import Runner
from calcdoc.workflows.stored import (
    Results,
    changed_values,
    changed_verdicts,
    is_same,
    read_results,
)


@frozen
class State:
    bundle: Bundle
    results: Results


def state_of_site(site: Site, runner: Runner) -> State:
    site.read_all_files()
    summaries = runner.summaries(site, site.names, "values")
    return State(bundle_of(site.folder), read_results("".join(results_json(summaries))))


def _attached(path: Path) -> Attachments | None:
    if path.suffix.lower() != ".pdf":
        return None
    with opened(read_pdf(path)) as pdf:
        return read_attachments(pdf, Location(str(path)))


def site_at(path: Path) -> Site:
    attached = _attached(path)
    return load_from(attached.bundle.source()) if attached else load(path)


def state_at(path: Path, runner: Runner) -> State:
    """A report counts with the results that it was issued with."""
    if attached := _attached(path):
        return State(attached.bundle, read_results(attached.results))
    return state_of_site(load(path), runner)


@frozen
class _Input:
    text: str
    # A quantity is the same in any unit and spelling.
    meaning: object


def _flattened(tree: Tree, path: str, mark: Mark | None) -> Iterator[tuple[str, _Input]]:
    """Entries of a list go by their names, so that one put in between changes no other."""
    if isinstance(tree, Entries):
        if not tree:
            yield path, _Input("{}", None)
        for key, value in tree.items():
            yield from _flattened(value, f"{path}.{key}".removeprefix("."), mark)
    elif isinstance(tree, Items):
        names = [name_of(one) for one in tree]
        unique = len(set(filter(None, names))) == len(list(filter(None, names)))
        for n, (name, one) in enumerate(zip(names, tree, strict=True), 1):
            yield from _flattened(one, f"{path}[{name if name and unique else n}]", mark)
    else:
        meaning: object = " ".join(tree.split())
        if not TEXT_KEYS.intersection((path.rpartition(".")[2], path.partition(".")[0])):
            try:
                number, unit_text = split_number(tree, mark)
                meaning = number * unit(unit_text).factor, str(unit(unit_text).dimension)
            except (ValueError, FormulaError):
                pass
        yield path, _Input(" ".join(tree.split()), meaning)


def _inputs(state: State) -> dict[tuple[str, str], _Input]:
    site = load_from(state.bundle.source())
    site.read_all_files()
    trees = [
        ("", "", site.tree),
        ("", "profiles", site.profiles),
        *((name, "", one) for name, one in site.changes.items()),
    ]
    found = {
        (position, key): value
        for position, path, tree in trees
        if tree
        for key, value in _flattened(tree, path, site.reading.mark)
    }
    if site.has_positions:
        found |= {(name, "name"): _Input(name, name) for name in site.names}
    for name, tree in site.folder.trees.items():
        found |= {
            ("", f"{name}: {key}"): value for key, value in _flattened(tree, "", site.reading.mark)
        }
    for name in sorted(state.bundle.files.keys() - site.folder.spliced - site.folder.trees.keys()):
        digest = hashlib.sha256(state.bundle.comparable(name)).hexdigest()[:8]
        found["", name] = _Input(f"SHA-256 {digest}", digest)
    return found


def differences(old: State, new: State) -> Changes:
    before, after = _inputs(old), _inputs(new)
    inputs = []
    for key in before | after:
        was, now = before.get(key), after.get(key)
        if not (was and now and is_same(was.meaning, now.meaning)):
            inputs.append(Change(*key, was.text if was else None, now.text if now else None))
    earlier = old.results
    # A single pile that was only renamed is still the same pile.
    if len(earlier.positions) == len(new.results.positions) == 1:
        earlier = earlier.renamed(new.results.positions[0])
    results, verdicts = changed_values(earlier, new.results), changed_verdicts(earlier, new.results)
    # A position that is gone is one change, not hundreds.
    remaining = (one for one in results if one.position in new.results.positions)
    return Changes(old.bundle.fingerprint, tuple(inputs), tuple(remaining), tuple(verdicts))
