"""Tells from its content what kind of file something is, so that a refusal can name it."""

import io
import re
import zipfile

ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_STARTS = {
    rb"%PDF-": "a PDF",
    rb"\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*|GIF8": "a picture",
    rb"SQLite format": "an SQLite database",
    rb"\0\x01\0\0Standard (Jet|ACE)": "an Access database, as gINT and GeODin write",
    rb"AC10\d\d": "a DWG drawing",
    rb"\s*0\r?\nSECTION": "a DXF drawing",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!": "a packed archive",
    rb"\{\\rtf": "an RTF document",
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"': "JSON",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype html|html|table)": "a web page",
}
_PARTS = {
    "xl/workbook.xml": "XLSX",
    "xl/workbook.bin": "an XLSB workbook",
    "word/document.xml": "a Word document",
}


def _zipped(content: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        # The start of a damaged file still tells.
        return "ODS" if b"opendocument" in content[:200] else "XLSX"
    if "content.xml" in names:
        return "an OpenDocument text" if b"opendocument.text" in content[:200] else "ODS"
    other = "XLSX" if "[Content_Types].xml" in names else "a ZIP archive"
    return next((kind for part, kind in _PARTS.items() if part in names), other)


def kind_of(content: bytes) -> str | None:
    """None for plain text."""
    if content.startswith(ZIP):
        return _zipped(content)
    if content.startswith(COMPOUND):
        streams = {
            "EncryptedPackage": "an encrypted Office file",
            "WordDocument": "a Word document",
        }
        return next(
            (kind for name, kind in streams.items() if name.encode("utf-16-le") in content), "XLS"
        )
    return next((kind for start, kind in _STARTS.items() if re.match(start, content[:200])), None)
