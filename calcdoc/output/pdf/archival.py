"""Makes a report conform to PDF/A (ISO 19005), level B: part 3 with attachments, else part 2."""

import datetime
import struct
from collections.abc import Iterator
from functools import cache
from html import escape
from pathlib import PurePath
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name
from PIL import ImageCms

from calcdoc.document.outline import Outline
from calcdoc.output.pdf.glyph_codes import free_code_zero

_PRINTED = 4
_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".xml": "text/xml",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}
# Keys that the standard forbids, or allows only if they are exact. None is needed to show a page.
_UNWANTED = {
    "/CharSet", "/CIDSet", "/Interpolate", "/Alternates", "/OPI", "/TR", "/TR2", "/HT", "/HTP", "/Metadata",
    "/PTEX.FileName", "/PTEX.InfoDict", "/PTEX.PageNumber",
}  # fmt: skip
# Each of red, green and blue is 1 - min(1, ink + black).
_FROM_INKS = b"{%s pop}" % (b"4 -1 roll 1 index add dup 1 gt {pop 1} if 1 exch sub exch " * 3)
_METADATA = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<xmp:CreatorTool>{program}</xmp:CreatorTool>
<xmp:CreateDate>{day}T00:00:00Z</xmp:CreateDate><xmp:ModifyDate>{day}T00:00:00Z</xmp:ModifyDate>
{claim}</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""


def pdf_date(day: datetime.date) -> str:
    return f"D:{day.year:04}{day:%m%d}000000Z"


def _parts(thing: Any, seen: set[tuple[int, int]]) -> Iterator[Any]:
    """Every dictionary and stream that this one leads to."""
    waiting = [thing]
    while waiting:
        one = waiting.pop()
        if not isinstance(one, Dictionary | pikepdf.Stream | Array) or one.objgen in seen:
            continue
        if one.is_indirect:
            seen.add(one.objgen)
        if isinstance(one, Array):
            waiting += list(one)
        else:
            yield one
            waiting += [part for key, part in one.items() if key != "/Widths"]


def _lacks_its_program(font: Any) -> bool:
    if font.get("/Subtype") in ("/Type0", "/Type3"):
        return False
    described = font.get("/FontDescriptor", Dictionary())
    return not described.keys() & {"/FontFile", "/FontFile2", "/FontFile3"}


def _inks(pdf: pikepdf.Pdf) -> pikepdf.Object:
    """A user's picture may be in CMYK, which needs a meaning beside a profile in RGB."""
    to_rgb = pdf.make_stream(_FROM_INKS, FunctionType=4, Domain=[0, 1] * 4, Range=[0, 1] * 3)
    names = [Name.Cyan, Name.Magenta, Name.Yellow, Name.Black]
    return pdf.make_indirect(Array([Name.DeviceN, names, Name.DeviceRGB, to_rgb]))


def conform_pages(pdf: pikepdf.Pdf, has_pictures: bool) -> list[str]:
    """Returns the fonts that are not embedded. Only a user's picture can bring one."""
    missing, seen = dict[str, None](), set[tuple[int, int]]()
    forms: list[Any] = []
    inks = _inks(pdf) if has_pictures else None
    for page in pdf.pages:
        for link in page.obj.get("/Annots", Array()):
            link.F = _PRINTED
        parts = list(_parts(page.Resources, seen))
        forms += (one for one in parts if one.get("/Subtype") == "/Form")
        for one in parts:
            for key in one.keys() & _UNWANTED:
                del one[key]
            if one.get("/Type") == "/Font" and _lacks_its_program(one):
                missing[str(one.get("/BaseFont", "?")).lstrip("/")] = None
        for holder in (page.obj, *parts) if inks is not None else ():
            if holder.get("/Subtype") == "/Form" or "/Resources" in holder:
                resources = holder.Resources = holder.get("/Resources", Dictionary())
                spaces = resources.ColorSpace = resources.get("/ColorSpace", Dictionary())
                spaces.DefaultCMYK = spaces.get("/DefaultCMYK", inks)
    free_code_zero(forms)
    return list(missing)


@cache
def _srgb() -> bytes:
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    # Its header holds the time and the system at which it was made.
    return (
        profile[:24] + struct.pack(">6H", 2000, 1, 1, 0, 0, 0) + b"acsp" + bytes(4) + profile[44:]
    )


def declare(pdf: pikepdf.Pdf, outline: Outline, conforms: bool) -> None:
    """Call this last, when the attachments are in."""
    root, form, date = pdf.Root, outline.form, pdf_date(outline.day)
    profile = pdf.make_stream(_srgb(), N=3)
    intent = Dictionary(
        Type=Name.OutputIntent,
        S=Name.GTS_PDFA1,
        OutputConditionIdentifier="sRGB",
        DestOutputProfile=profile,
    )
    root.OutputIntents = Array([intent])
    root.PageLabels = Dictionary(Nums=[0, Dictionary(S=Name.D, St=form.first_page, P=form.prefix)])
    for name, spec in pdf.attachments.items():
        file = spec.get_file().obj
        file.Subtype = Name(
            "/" + _MEDIA_TYPES.get(PurePath(name).suffix.lower(), "application/octet-stream")
        )
        file.Params.ModDate = date
        spec.obj.AFRelationship = Name.Data if name.endswith(".json") else Name.Source
    if pdf.attachments:
        root.AF = Array([spec.obj for spec in pdf.attachments.values()])
    title = " ".join(
        "".join(c if c.isprintable() else " " for c in outline.title_page.title).split()
    )
    program, part = f"calcdoc {outline.version}", 3 if pdf.attachments else 2
    claim = f"<pdfaid:part>{part}</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>"
    metadata = _METADATA.format(
        title=escape(title), program=program, day=outline.day, claim=claim * conforms
    )
    root.Metadata = pdf.make_stream(metadata.encode(), Type=Name.Metadata, Subtype=Name.XML)
    pdf.trailer.Info = pdf.make_indirect(
        Dictionary(Title=title, Creator=program, CreationDate=date, ModDate=date)
    )
