"""Adds a PAdES signature, as an increment that leaves earlier signatures valid."""

import io

import pikepdf
from pyhanko.pdf_utils.font.basic import SimpleFontEngineFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError
from pyhanko.stamp import TextStampStyle

from calcdoc.document.wording import wording
from calcdoc.errors import InputError, Location, MismatchError, OutputError
from calcdoc.proof.pages import signature_place
from calcdoc.proof.signatures import check_signatures, holder
from calcdoc.proof.streams import opened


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
    # The stamp's font has the Latin-1 letters only. The signature itself holds the whole name.
    name = holder(signer.signing_cert).encode("latin-1", "replace").decode("latin-1")
    stamp = TextStampStyle(
        stamp_text=f"{words.template('signature.by')}\n%(name)s\n%(ts)s",
        timestamp_format=f"{words.template('date_format')} %H:%M %z",
        text_box_style=TextBoxStyle(
            font=SimpleFontEngineFactory("Helvetica", 0.55), font_size=9, leading=12
        ),
        border_width=0,
    )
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
            appearance_text_params={"name": name},
            output=output,
        )
    except (SigningError, PdfError, OSError, ValueError) as error:
        raise OutputError(f"cannot sign {where}: {error}") from None
    return output.getvalue()
