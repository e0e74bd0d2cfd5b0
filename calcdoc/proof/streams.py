"""Opens a PDF that may come from a stranger, and unpacks its streams within a limit."""

import io
import zlib
from pathlib import Path

import pikepdf

from calcdoc.errors import InputError, Location, MismatchError
from calcdoc.files.folder import MEGABYTE, read_bytes

LARGEST_PDF = 300 * MEGABYTE


def read_pdf(path: Path) -> bytes:
    content = read_bytes(path, Location(str(path)), LARGEST_PDF)
    if b"%PDF-" not in content[:1024] and b"%%EOF" not in content[-1024:]:
        raise InputError.at(Location(str(path)), "this is not a PDF")
    return content


def opened(content: bytes) -> pikepdf.Pdf:
    try:
        return pikepdf.open(io.BytesIO(content))
    except (pikepdf.PdfError, pikepdf.PasswordError):
        raise MismatchError("the PDF is damaged or encrypted") from None


def unpacked(stream: pikepdf.Object, limit: int, what: str) -> bytes:
    """Only zlib is undone. A picture's own compression stays, and is compared as it is."""
    filters = stream.get("/Filter")
    names = list(filters) if isinstance(filters, pikepdf.Array) else [filters]
    content = stream.read_raw_bytes()
    if names == [pikepdf.Name.FlateDecode]:
        try:
            content = zlib.decompressobj().decompress(content, limit + 1)
        except zlib.error:
            raise MismatchError(f"{what} is damaged") from None
    elif names not in ([None], [], [pikepdf.Name.DCTDecode]) and stream.get("/Subtype") != "/Image":
        raise MismatchError(f"{what} is packed in a way that calcdoc does not use")
    if len(content) > limit:
        raise MismatchError(f"{what} is larger than the limit")
    return content
