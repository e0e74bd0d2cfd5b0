"""Gives back the project that is attached to a report."""

from pathlib import Path

from calcdoc.errors import Location, MismatchError, OutputError
from calcdoc.files.writing import replace_file
from calcdoc.proof.seal import RESULTS_FILE, read_attachments
from calcdoc.proof.streams import opened, read_pdf


def extract(path: Path, folder: Path) -> Path:
    """Returns the project file. No file is replaced, and no link is followed."""
    with opened(read_pdf(path)) as pdf:
        attached = read_attachments(pdf, Location(str(path)))
    files = attached.bundle.files | {RESULTS_FILE: attached.results}
    for name in files:
        target = folder / name
        if (
            target.exists()
            or target.is_symlink()
            or not target.resolve().is_relative_to(folder.resolve())
        ):
            raise OutputError(
                f"{target} exists already, or lies behind a link; choose an empty folder"
            )
    if len({name.casefold() for name in files}) < len(files):
        raise MismatchError("two attachments differ only in the case of their names")
    for name, content in files.items():
        replace_file(folder / name, content)
    return folder / attached.bundle.project
