"""Lets the embedded TeX run from any path.

Its search library parts paths at a comma, and on Windows it knows only the letters of one code page.
"""

import os
import re
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

_PLAIN = re.compile(r"([A-Za-z]:)?[\w ./\\()+~-]+", re.ASCII)
_LINK = "engine"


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


def reachable(program: Path, folder: Path) -> tuple[Path, dict[str, str]]:
    """The program to start in this folder, and the settings with which it finds its files."""
    root = program.parents[2]
    if is_plain(root) and is_plain(root.resolve()):
        return program, {}
    if sys.platform == "win32":
        # It stops at once if it cannot spell its own folder.
        own = _copy(program.parent, folder / "own" / "tex" / "bin" / "windows")
        program, files = own / program.name, _windows_name(root, folder)
    else:
        (folder / _LINK).symlink_to(root)
        files = f"./{_LINK}"
    return program, {
        "TEXMFROOT": files,
        "TEXMFCNF": f"{files}/texmf-dist/web2c",
        "TEXMFLOCAL": "none",
    }


if sys.platform == "win32":

    def _copy(source: Path, target: Path) -> Path:
        skipped = shutil.ignore_patterns("bin")
        return shutil.copytree(
            source, target, ignore=skipped, copy_function=shutil.copyfile, dirs_exist_ok=True
        )

    def _windows_name(root: Path, folder: Path) -> str:
        """Its short name; on a drive without those a junction; and as the last resort a copy."""
        import _winapi
        import ctypes

        short = ctypes.create_unicode_buffer(1024)
        if 0 < ctypes.windll.kernel32.GetShortPathNameW(str(root), short, 1024) < 1024 and is_plain(
            short.value
        ):
            return short.value.replace("\\", "/")
        try:
            _winapi.CreateJunction(str(root), str(folder / _LINK))
        except OSError:
            _copy(root, folder / _LINK)
        return f"./{_LINK}"
