"""Reads a user's file, in whichever encoding it was saved."""

import codecs
import posixpath
import re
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
_UTF_8_LETTER = re.compile(rb"\xc3[\x84\x96\x9c\x9f\xa4\xb6\xbc]|\xc2[\xb0\xb2\xb3]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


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


def decode(content: bytes, where: Location, last_resort: str = "cp1252") -> str:
    """UTF-8 and UTF-16 tell themselves; anything else is Windows-1252."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    # UTF-8 with a stray byte would turn into wrong letters as Windows-1252.
    marked = marked or (
        "utf-8" if last_resort == "cp1252" and _UTF_8_LETTER.search(content) else None
    )
    for encoding in [marked] if marked else ["utf-8", "cp1252", last_resort]:
        try:
            return content.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
    message = "this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8"
    raise InputError.at(Location(where.file, line), message)
