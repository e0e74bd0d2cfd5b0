"""Adds a PAdES signature, as an increment that leaves earlier signatures valid."""

import datetime
import io

import pikepdf
from pyhanko.pdf_utils.content import PdfContent, ResourceType
from pyhanko.pdf_utils.generic import NameObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import BoxConstraints
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError
from pyhanko.stamp import StaticStampStyle

from calcdoc.document.wording import wording
from calcdoc.drawings import POINTS_PER_MM, Stamp
from calcdoc.errors import InputError, Location, MismatchError, OutputError
from calcdoc.output.figures.drawing import draw
from calcdoc.output.pdf.glyph_codes import without_code_zero
from calcdoc.proof.pages import signature_place
from calcdoc.proof.signatures import check_signatures, holder
from calcdoc.proof.streams import opened


class _Drawn(PdfContent):
    """The one page of a PDF, as a stamp's content."""

    def __init__(self, pdf: bytes) -> None:
        super().__init__()
        self._page = PdfFileReader(io.BytesIO(pdf))

    def render(self) -> bytes:
        assert self.writer
        form = self.writer.import_page_as_xobject(self._page)
        self.set_resource(ResourceType.XOBJECT, NameObject("/Stamp"), form)
        _, _, width, height = form.get_object()["/BBox"]
        self.box = BoxConstraints(round(width), round(height))
        return b"/Stamp Do"


def signed(
    content: bytes,
    where: Location,
    signer: signers.SimpleSigner,
    role: str,
    time_server: str | None,
) -> bytes:
    with opened(content) as pdf:
        place = signature_place(pdf, role)
        words = wording("de" if pdf.Root.get("/Lang") == pikepdf.String("de") else "en")
    if place is None:
        raise InputError.at(where, "has no sign-off block of calcdoc")
    earlier = check_signatures(content, [])
    if any(one.field == role for one in earlier):
        raise InputError.at(where, f"is already signed by its {role}; build it again to sign anew")
    if not all(one.is_intact for one in earlier):
        raise MismatchError(f"{where}: an earlier signature is not intact; see calcdoc verify")
    now = datetime.datetime.now().astimezone().strftime(f"{words.template('date_format')} %H:%M %z")
    left, bottom, right, top = (side / POINTS_PER_MM for side in place[1])
    lines = words.template("signature.by"), holder(signer.signing_cert), now
    shown = _Drawn(without_code_zero(draw(Stamp(lines, (right - left, top - bottom)), words)))
    stamp = StaticStampStyle(background=shown, border_width=0)
    details = signers.PdfSignatureMetadata(
        field_name=role,
        reason=words.template(f"signature.{role}"),
        subfilter=fields.SigSeedSubFilter.PADES,
        md_algorithm="sha256",
    )
    signing = signers.PdfSigner(
        details,
        signer,
        timestamper=timestamps.HTTPTimeStamper(time_server, timeout=20) if time_server else None,
        stamp_style=stamp,
        new_field_spec=fields.SigFieldSpec(role, on_page=place[0], box=place[1]),
    )
    output = io.BytesIO()
    try:
        signing.sign_pdf(
            IncrementalPdfFileWriter(io.BytesIO(content), strict=False),
            output=output,
        )
    except (SigningError, PdfError, OSError, ValueError) as error:
        raise OutputError(f"cannot sign {where}: {error}") from None
    return output.getvalue()
