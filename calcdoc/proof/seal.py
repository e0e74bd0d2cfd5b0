"""A report's attachments: the project's files, the results, and a seal that says how it was set."""

import datetime
import hashlib
import io
import re
from collections.abc import Iterable
from typing import Literal

import pikepdf
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from calcdoc.document.edition import Changes
from calcdoc.errors import InputError, Location, MismatchError, OutputError
from calcdoc.files.bundle import Bundle
from calcdoc.files.folder import MEGABYTE
from calcdoc.frozen import frozen
from calcdoc.output.pdf.archival import pdf_date
from calcdoc.proof.streams import unpacked

SEAL_FILE, RESULTS_FILE = "calcdoc.json", "results.json"
# Raise this with each release that sets the same project differently. See docs/development.md.
LAYOUT = 2
_LARGEST_FILE = 25 * MEGABYTE
_LARGEST_RESULTS = 200 * MEGABYTE
_ALL_FILES = 300 * MEGABYTE
_MOST_FILES = 5000
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Seal(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    format: Literal[1]
    program: Literal["calcdoc"]
    version: str = Field(pattern=r"^[0-9][0-9A-Za-z.+-]{0,30}$")
    layout: int = Field(ge=1)
    project: str
    fingerprint: str
    date: datetime.date
    # The position, if the report shows only one; else those that are worked in full.
    position: str | None
    full: tuple[str, ...]
    changes: Changes | None
    engine: Literal["embedded", "system"]
    matplotlib: str = Field(pattern=r"^[0-9A-Za-z.+-]{1,60}$")
    # SHA-256 digests.
    files: dict[str, str]
    pages: tuple[str, ...]
    detail: str = Field("normal", pattern="^(short|normal|full)$")


@frozen
class Attachments:
    seal: Seal
    bundle: Bundle
    results: bytes


def digests(bundle: Bundle) -> dict[str, str]:
    return {
        name: hashlib.sha256(content).hexdigest() for name, content in sorted(bundle.files.items())
    }


def is_safe(name: str) -> bool:
    """Whether a name stays within a folder, on any system."""
    steps = name.split("/")
    is_odd = (not step.strip(". ") or _DEVICE.fullmatch(step) for step in steps)
    return len(name) < 500 and not any(is_odd) and not re.search(r"[\\:\x00-\x1f\x7f]", name)


def attach(pdf: pikepdf.Pdf, seal: Seal, bundle: Bundle, results: Iterable[str]) -> None:
    for name in bundle.files:
        if name in (SEAL_FILE, RESULTS_FILE) or not is_safe(name):
            raise OutputError(f"a file cannot be attached under the name {name}; rename it")
    own = {
        RESULTS_FILE: "".join(results).encode(),
        SEAL_FILE: seal.model_dump_json(indent=1).encode(),
    }
    files = bundle.files | own
    if (
        len(own[RESULTS_FILE]) > _LARGEST_RESULTS
        or sum(map(len, files.values())) > _ALL_FILES
        or len(files) > _MOST_FILES
    ):
        raise OutputError(
            "the attachments would be too large to verify; use --each or --no-attachments"
        )
    for name, content in files.items():
        pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, content, filename=name)


def enclose(pdf: pikepdf.Pdf, seal: Seal) -> None:
    """Without attachments, the seal is the program's private data, which PDF/A-2 allows."""
    own = pikepdf.Dictionary(
        LastModified=pdf_date(seal.date), Private=pdf.make_stream(seal.model_dump_json().encode())
    )
    pdf.Root.PieceInfo = pikepdf.Dictionary(calcdoc=own)


def read_enclosed(pdf: pikepdf.Pdf) -> Seal | None:
    try:
        stream = pdf.Root.PieceInfo.calcdoc.Private
    except (AttributeError, KeyError, TypeError, ValueError):
        return None
    if not isinstance(stream, pikepdf.Stream):
        raise MismatchError("the seal is damaged")
    return _seal_of(unpacked(stream, _LARGEST_RESULTS, "the seal"), "the seal")


def _seal_of(content: bytes, what: str) -> Seal:
    try:
        return Seal.model_validate_json(content)
    except ValidationError:
        raise MismatchError(f"{what} is damaged, or from a later calcdoc") from None


def saved(pdf: pikepdf.Pdf) -> bytes:
    content = io.BytesIO()
    pdf.save(
        content,
        deterministic_id=True,
        # The metadata name no PDF version, and parsing them is slow.
        fix_metadata_version=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
    )
    return content.getvalue()


def _attached_files(pdf: pikepdf.Pdf) -> dict[str, bytes]:
    files, room = dict[str, bytes](), _ALL_FILES
    if len(pdf.attachments) > _MOST_FILES:
        raise MismatchError(f"there are more attachments than the limit of {_MOST_FILES}")
    for name, spec in pdf.attachments.items():
        if not is_safe(name):
            raise MismatchError(
                f"the name of the attachment {name!r} leads out of its folder, or is not allowed"
            )
        limit = min(_LARGEST_RESULTS if name in (RESULTS_FILE, SEAL_FILE) else _LARGEST_FILE, room)
        files[name] = unpacked(spec.get_file().obj, limit, f"the attachment {name}")
        room -= len(files[name])
    return files


def read_attachments(pdf: pikepdf.Pdf, where: Location) -> Attachments:
    try:
        files = _attached_files(pdf)
    except (pikepdf.PdfError, KeyError, ValueError, TypeError, RuntimeError):
        raise MismatchError("the attachments are damaged") from None
    if not files and read_enclosed(pdf):
        message = (
            "has no attachments, since it was built with --no-attachments; verify it with --project"
        )
        raise InputError.at(where, message)
    if not files:
        raise InputError.at(
            where,
            "has no attachments; it is not from calcdoc, was built with --no-attachments, "
            "or lost them when a cover sheet was put in front",
        )
    if missing := [name for name in (SEAL_FILE, RESULTS_FILE) if name not in files]:
        raise MismatchError(f"the attachment {missing[0]} is missing")
    seal = _seal_of(files.pop(SEAL_FILE), f"the attachment {SEAL_FILE}")
    results = files.pop(RESULTS_FILE)
    if seal.project not in files or "/" in seal.project:
        raise MismatchError(f"the attached project file {seal.project!r} is missing")
    return Attachments(seal, Bundle(seal.project, files), results)
