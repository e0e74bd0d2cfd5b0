"""The office's defaults for the document, which hold for all its projects."""

import os
from collections.abc import Iterator
from pathlib import Path

import click

from calcdoc.errors import InputError, Location, Problem, refuse
from calcdoc.files.composer import read_tree
from calcdoc.files.folder import LARGEST_YAML, OFFICE_FILE, Folder, normalised
from calcdoc.files.tree import Entries

# Nothing that could change a result, or release a report, holds without the project saying so.
_DOCUMENT_KEYS = (
    "office",
    "author",
    "checker",
    "client",
    "project",
    "valid_with",
    "remarks",
    "closing",
)


def candidates(folder: Folder) -> Iterator[Path]:
    home = Path(folder.project).parent
    yield home / OFFICE_FILE
    if folder.is_on_disk:
        yield from (parent / OFFICE_FILE for parent in home.absolute().resolve().parents)
        yield Path(click.get_app_dir("calcdoc")) / OFFICE_FILE


def office_defaults(folder: Folder) -> Entries | None:
    named = os.environ.get("CALCDOC_OFFICE") if folder.is_on_disk else None
    path = Path(named) if named else next(filter(folder.has, candidates(folder)), None)
    if path is None:
        return None
    where, problems = Location(str(path)), list[Problem]()
    tree = read_tree(folder.content(path, where, LARGEST_YAML), str(path), problems)
    folder.office = str(path)
    folder.spliced.add(normalised(path))
    document = tree.get("document", Entries()) if isinstance(tree, Entries) else None
    if not (isinstance(tree, Entries) and isinstance(document, Entries)):
        raise InputError.at(where, "must be a mapping with 'document' and 'language'")
    message = f"an office sets only 'language', and under 'document': {', '.join(_DOCUMENT_KEYS)}"
    problems += [
        Problem(tree.place_of(key), message) for key in tree.keys() - {"document", "language"}
    ]
    problems += [
        Problem(document.place_of(key), message) for key in document.keys() - set(_DOCUMENT_KEYS)
    ]
    refuse(problems)
    return tree
