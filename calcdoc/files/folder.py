"""Reads a project's files, and notes which they are."""

import posixpath
from collections.abc import Mapping
from pathlib import Path
from typing import TypeAlias

from calcdoc.errors import InputError, Location
from calcdoc.files.tree import Scalar, Tree

MEGABYTE = 1_000_000
LARGEST_YAML = 2 * MEGABYTE
OFFICE_FILE = "calcdoc-office.yaml"
# Changes when a file does; None if there is none.
FileState: TypeAlias = tuple[int, int, int] | None


def read_bytes(path: Path, where: Location, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise InputError.at(where, f"there is no file {path}")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError.at(where, f"cannot read {path}: {reason}") from None
    if len(content) > limit:
        raise InputError.at(
            where, f"{path.name} is larger than the limit of {limit // MEGABYTE} MB"
        )
    return content


def project_file(path: Path) -> Path:
    return path / "project.yaml" if path.is_dir() else path


def normalised(path: str | Path) -> str:
    return posixpath.normpath(Path(path).as_posix())


class Folder:
    """Reads a project's files, each once, and notes which they are.

    With `held`, those are all the files there are, and the disk is never touched.
    """

    def __init__(self, project: str, held: Mapping[str, bytes] | None = None) -> None:
        self.project, self._held = project, held
        self.office: str | None = None
        self.contents: dict[str, bytes] = {}
        # Where a file is named, and how.
        self.mentions: dict[tuple[Location, str], str] = {}
        # The further YAML files, and the files whose content has become part of the project's tree.
        self.trees: dict[str, Tree] = {}
        self.spliced = {normalised(project)}
        # What the readers met that an earlier release misread.
        self.traits: set[str] = set()
        # Also those that were looked for and are not there, with their state at that time.
        self.sought: dict[Path, FileState] = {}

    @property
    def is_on_disk(self) -> bool:
        return self._held is None

    def has(self, path: Path) -> bool:
        if self._held is not None:
            return normalised(path) in self._held
        return self.sought.setdefault(path, state_of(path)) is not None

    def has_changed(self) -> bool:
        return any(state_of(path) != state for path, state in self.sought.items())

    def content(self, path: Path, where: Location, limit: int) -> bytes:
        key = normalised(path)
        if key not in self.contents:
            if self.has(path) and self._held is not None and len(self._held[key]) <= limit:
                self.contents[key] = self._held[key]
            elif self.is_on_disk:
                self.contents[key] = read_bytes(path, where, limit)
            else:
                raise InputError.at(where, f"{key} is not among the attachments, or is too large")
        return self.contents[key]

    def read(self, name: Scalar, limit: int) -> tuple[str, bytes]:
        """A file that another one names, relative to that one. Raises ValueError for a validator."""
        path = Path(name.where.file).parent / name.strip().replace("\\", "/")
        try:
            content = self.content(path, name.where, limit)
        except InputError as error:
            raise ValueError(error.problems[0].message) from None
        self.mentions[name.where, name.strip()] = normalised(path)
        return str(path), content


def state_of(path: Path) -> FileState:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size
