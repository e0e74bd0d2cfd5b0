"""Tells whether each signature of a PDF is intact, and whether it is trusted. Nothing is fetched."""

import io
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pikepdf
from asn1crypto import pem, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from calcdoc.errors import InputError, Location, MismatchError
from calcdoc.files.folder import MEGABYTE, read_bytes
from calcdoc.frozen import frozen
from calcdoc.proof.pages import Digests, annotations, page_digests
from calcdoc.proof.streams import opened

# What decides how an annotation looks.
_SEEN = (
    "/Subtype",
    "/Rect",
    "/AP",
    "/Contents",
    "/InkList",
    "/QuadPoints",
    "/C",
    "/IC",
    "/CA",
    "/F",
)

# pyHanko logs a traceback for each certificate that is not trusted.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


@frozen
class Signature:
    field: str
    signer: str
    is_intact: bool
    is_trusted: bool
    time: str = ""


def holder(certificate: Any) -> str:
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return "".join(sign if sign.isprintable() else "?" for sign in str(name))


def read_certificates(path: Path) -> list[Any]:
    content = read_bytes(path, Location(str(path)), 5 * MEGABYTE)
    try:
        blocks = (
            [der for kind, _, der in pem.unarmor(content, multiple=True) if kind == "CERTIFICATE"]
            if pem.detect(content)
            else [content]
        )
        certificates = [x509.Certificate.load(block) for block in blocks]
        if all(one.subject.native is not None for one in certificates) and certificates:
            return certificates
    except (ValueError, TypeError):
        pass
    raise InputError.at(Location(str(path)), "this is not a certificate in PEM or DER form")


def _is_only_annotated(signed: bytes, content: bytes) -> bool:
    """Whether pages, attachments and annotations are still all as they were signed."""

    def summary(pdf: pikepdf.Pdf) -> tuple[object, set[object]]:
        digests = Digests()
        files = {name: digests.of(one.get_file().obj) for name, one in pdf.attachments.items()}
        notes: set[object] = {
            (number, *(digests.of(note.get(key)) for key in _SEEN))
            for number, page in enumerate(pdf.pages)
            for note in annotations(page)
            if note.get("/Subtype") not in ("/Link", "/Popup")
        }
        return (page_digests(pdf), files), notes

    try:
        with opened(signed) as before, opened(content) as after:
            (old, old_notes), (new, new_notes) = summary(before), summary(after)
    except (MismatchError, pikepdf.PdfError, AttributeError, KeyError, TypeError, ValueError):
        return False
    return old == new and old_notes <= new_notes


def _checked(embedded: Any, roots: Sequence[Any], content: bytes) -> Signature:
    field = repr(str(embedded.field_name))[1:-1]
    try:
        status = validate_pdf_signature(
            embedded,
            ValidationContext(trust_roots=list(roots), allow_fetching=False),
            key_usage_settings=KeyUsageConstraints(
                key_usage={"digital_signature", "non_repudiation"}
            ),
        )
    except Exception:  # a damaged signature fails in any of several parsers
        return Signature(field, "unknown", False, False)
    # Later increments may add signatures and annotations, and nothing else.
    is_whole = (
        status.coverage is not None and status.coverage >= SignatureCoverageLevel.ENTIRE_REVISION
    )
    is_unchanged = (
        status.modification_level is not None
        and status.modification_level <= ModificationLevel.FORM_FILLING
    )
    is_valid = bool(status.intact and status.valid and is_whole)
    is_intact = is_valid and (
        is_unchanged or _is_only_annotated(content[: sum(list(embedded.byte_range)[-2:])], content)
    )
    stamp = status.timestamp_validity
    is_stamped = bool(stamp and stamp.intact and stamp.valid)
    moment = stamp.timestamp if stamp and is_stamped else status.signer_reported_dt
    time = (
        f"{moment:%Y-%m-%d %H:%M %z}, {'time-stamped' if is_stamped else 'as the signer states'}"
        if moment
        else ""
    )
    return Signature(
        field, holder(status.signing_cert), is_intact, is_intact and status.trusted, time
    )


def check_signatures(content: bytes, roots: Sequence[Any]) -> list[Signature]:
    if b"/ByteRange" not in content:
        return []
    try:
        embedded = PdfFileReader(io.BytesIO(content), strict=False).embedded_regular_signatures
    except Exception:  # as above
        raise MismatchError("the signatures are NOT INTACT: the file is damaged") from None
    return [_checked(one, roots, content) for one in embedded]
