"""Lets the embedded TeX run from any path.

Its search library parts paths at a comma, and on Windows it knows only the letters of one code page.
"""

import os
import re
import shutil
import sys
import tempfile
from contextlib import suppress
from dataclasses import field
from pathlib import Path

from calcdoc.frozen import frozen

_PLAIN = re.compile(r"([A-Za-z]:)?[\w ./\\()+~-]+", re.ASCII)


def is_plain(path: Path | str) -> bool:
    return bool(_PLAIN.fullmatch(str(path)))


def private_folder(within: str | None = None) -> tempfile.TemporaryDirectory[str]:
    """On Windows, the usual place has the user's name in it."""
    shared = (
        os.path.expandvars(r"%SYSTEMROOT%\Temp"),
        os.environ.get("PROGRAMDATA"),
        os.environ.get("PUBLIC"),
    )
    for place in (within or tempfile.gettempdir(), *shared) if sys.platform == "win32" else ():
        # tempfile tries on and on where Windows refuses it a folder.
        with suppress(OSError):
            if place and is_plain(os.path.realpath(place)):
                trial = Path(place, f"calcdoc-{os.urandom(8).hex()}")
                trial.mkdir()
                trial.rmdir()
                within = place
                break
    return tempfile.TemporaryDirectory(prefix="calcdoc-", dir=within, ignore_cleanup_errors=True)


@frozen
class Start:
    """How TeX is started."""

    command: list[str]
    folder: Path
    settings: dict[str, str] = field(default_factory=dict)


def start_of(program: Path, workshop: Path) -> Start:
    """From an odd path, TeX runs in its own folder, so that it never has to spell that."""
    root = program.parents[2]
    if is_plain(root) and is_plain(root.resolve()):
        return Start([str(program)], workshop)
    settings = {"TEXMFROOT": ".", "TEXMFCNF": "./texmf-dist/web2c", "TEXMFLOCAL": "none"}
    if sys.platform != "win32":
        # The workshop's path may be odd too, and here a link costs nothing.
        (workshop / "engine").symlink_to(root)
        return Start(
            [str(program)],
            workshop,
            {key: one.replace(".", "./engine") for key, one in settings.items()},
        )
    # The program stops at once if it cannot spell the folder that it lies in.
    copied = shutil.copytree(
        program.parent,
        workshop / "engine" / "tex" / "bin" / "windows",
        copy_function=shutil.copyfile,
    )
    command = [str(copied / program.name), f"-output-directory={workshop.as_posix()}"]
    return Start(
        command,
        root,
        settings | {"TEXMFDOTDIR": workshop.as_posix(), "command_line_encoding": "none"},
    )
