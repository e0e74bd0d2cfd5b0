"""The project file as a tree. This imports little, so a file past a limit is refused at once."""

from pathlib import Path

from calcdoc.errors import InputError, Location, Problem
from calcdoc.files.composer import read_tree
from calcdoc.files.folder import LARGEST_YAML, Folder
from calcdoc.files.tree import Entries
from calcdoc.frozen import frozen


@frozen
class Source:
    folder: Folder
    tree: Entries
    # What did not stop the reading, such as duplicate keys.
    problems: list[Problem]


def read_source(folder: Folder) -> Source:
    where, problems = Location(folder.project), list[Problem]()
    tree = read_tree(
        folder.content(Path(folder.project), where, LARGEST_YAML), folder.project, problems
    )
    if not isinstance(tree, Entries):
        raise InputError.at(
            tree.where, "must be a mapping with keys such as format, document, pile"
        )
    return Source(folder, tree, problems)
