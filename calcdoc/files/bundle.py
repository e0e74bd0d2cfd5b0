"""A project with every file that it used, in a form that can be read on any computer."""

import hashlib
import os
import posixpath
from dataclasses import field
from functools import cached_property
from pathlib import Path

from calcdoc.errors import InputError, Location
from calcdoc.files.encodings import decode, decoded
from calcdoc.files.folder import OFFICE_FILE, Folder, normalised
from calcdoc.files.source import Source, read_source
from calcdoc.files.tree import Scalar
from calcdoc.frozen import frozen

_BINARY = (b"%PDF-", b"\x89PNG", b"\xff\xd8\xff", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@frozen
class Bundle:
    project: str
    # By their paths from the project's folder. None of them leads out of it.
    files: dict[str, bytes]
    # Those paths, by the names under which the files were read.
    places: dict[str, str] = field(default_factory=dict, compare=False)

    def comparable(self, name: str) -> bytes:
        """A file's content, whatever its encoding and line ends."""
        content = self.files[name]
        return content if content.startswith(_BINARY) else decode(content, Location(name)).encode()

    def text_of(self, file: str) -> str | None:
        """Of a file by the name under which it was read. A workbook has none."""
        name = self.places.get(normalised(file))
        if name is None or self.files[name].startswith(_BINARY):
            return None
        return self.comparable(name).decode()

    @cached_property
    def fingerprint(self) -> str:
        """Twelve digits of a SHA-256."""
        digest = hashlib.sha256()
        for name in sorted(self.files):
            content = self.comparable(name)
            digest.update(f"{name}\0{len(content)}\0".encode() + content)
        digits = digest.hexdigest().upper()
        return "-".join(digits[n : n + 4] for n in (0, 4, 8))

    def source(self) -> Source:
        return read_source(Folder(self.project, self.files))


def _absolute(file: str) -> Path:
    """Links are not followed: a linked file counts as being where its link is."""
    return Path(os.path.normpath(Path(file).absolute()))


def bundle_of(folder: Folder, is_attached: bool = True) -> Bundle:
    """A file from outside the project's folder moves to `external/`, and its mention with it."""
    home, outside = _absolute(folder.project).parent, dict[Path, int]()

    def place(file: str) -> str:
        path = _absolute(file)
        if folder.office and file == normalised(folder.office):
            return OFFICE_FILE
        if path.is_relative_to(home):
            return path.relative_to(home).as_posix()
        return f"external/{outside.setdefault(path.parent, len(outside) + 1)}/{path.name}"

    places = {file: place(file) for file in folder.contents}
    files = {places[file]: content for file, content in folder.contents.items()}
    for (where, name), target in folder.mentions.items():
        mentioner = places[normalised(where.file)]
        start = posixpath.dirname(mentioner)
        if normalised(posixpath.join(start, name.replace("\\", "/"))) != places[target]:
            moved = posixpath.relpath(f"/{places[target]}", f"/{start}")
            renamed = _renamed(files[mentioner], Scalar(name, where), moved)
            if renamed is None and is_attached:
                message = "cannot be attached from there; put the file into the project's folder"
                raise InputError.at(where, message)
            files[mentioner] = renamed or files[mentioner]
    return Bundle(places[normalised(folder.project)], files, places)


def _renamed(content: bytes, name: Scalar, moved: str) -> bytes | None:
    """Every line keeps its number."""
    if not content.startswith(_BINARY):
        lines = decoded(content, name.where)[0].split("\n")
        # The value may stand in the line below its key.
        for n in range(name.where.line - 1, min(name.where.line + 1, len(lines))):
            for spelling in (name.replace("\\", "\\\\"), name, moved):
                if spelling in lines[n]:
                    lines[n] = lines[n].replace(spelling, moved)
                    return "\n".join(lines).encode()
    return None
