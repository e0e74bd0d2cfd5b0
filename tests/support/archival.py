"""The rules of PDF/A-2b and PDF/A-3b that can be read off a file. It reads with pypdf, which did not write it."""

import io
import re
from xml.etree import ElementTree

from fontTools.ttLib import TTFont
from PIL import ImageCms
from pypdf import PdfReader
from pypdf.generic import ContentStream, DictionaryObject, IndirectObject, StreamObject

_FORBIDDEN = {"/AA", "/JS", "/JavaScript", "/XFA", "/NeedsRendering", "/OPI", "/Alternates", "/TR", "/HTP", "/PS",
              "/Ref", "/Subtype2", "/AlternatePresentations", "/PresSteps", "/Requirements", "/Encrypt"}  # fmt: skip
_PRINT, _HIDDEN = 4, 1 | 2 | 32 | 256
_SCHEMAS = {
    "http://purl.org/dc/elements/1.1/", "http://ns.adobe.com/xap/1.0/", "http://ns.adobe.com/pdf/1.3/",
    "http://www.aiim.org/pdfa/ns/id/",
}  # fmt: skip


def _everything(reader):
    seen, waiting = set(), [reader.trailer]
    while waiting:
        one = waiting.pop()
        if isinstance(one, IndirectObject):
            waiting += [one.get_object()] * (one.idnum not in seen)
            seen.add(one.idnum)
        else:
            yield one
            waiting += (
                one.values() if isinstance(one, dict) else one if isinstance(one, list) else ()
            )


def _own(one, key, default=None):
    return one[key] if key in one else default  # noqa: SIM401 - get() would not follow a reference


def _font(font):
    if font["/Subtype"] in ("/Type0", "/Type3"):
        return
    described = font["/FontDescriptor"]
    assert {"/FontFile", "/FontFile2", "/FontFile3"} & set(described), font["/BaseFont"]
    assert not {"/CharSet", "/CIDSet"} & set(described)
    if font["/Subtype"] == "/CIDFontType2":
        program = TTFont(io.BytesIO(described["/FontFile2"].get_data()))
        glyphs, widths = font["/CIDToGIDMap"], font["/W"]
        for first, run in zip(widths[::2], widths[1::2], strict=True):
            for cid, width in enumerate(run, first):
                glyph = (
                    cid
                    if glyphs == "/Identity"
                    else int.from_bytes(glyphs.get_data()[2 * cid :][:2])
                )
                own = (
                    program["hmtx"][program.getGlyphName(glyph)][0]
                    * 1000
                    / program["head"].unitsPerEm
                )
                assert glyph
                assert abs(own - width) <= 1


def _codes(shown):
    if isinstance(shown, list):
        return [code for one in shown for code in _codes(one)]
    return re.findall(rb"(?s)..", getattr(shown, "original_bytes", b""))


def _drawing(reader, holder, content):
    resources, depth, is_wide = holder["/Resources"], 0, False
    for operands, operator in ContentStream(content, reader).operations:
        depth += {b"q": 1, b"Q": -1}.get(operator, 0)
        assert 0 <= depth <= 28
        if kind := {b"Tf": "/Font", b"Do": "/XObject", b"gs": "/ExtGState"}.get(operator):
            used = resources[kind][operands[0]]
            if used.get("/ColorSpace") == "/DeviceCMYK":
                assert "/DefaultCMYK" in resources["/ColorSpace"]
            is_wide = used["/Subtype"] == "/Type0" if kind == "/Font" else is_wide
        if is_wide and operator in (b"Tj", b"TJ"):
            assert bytes(2) not in _codes(operands[0]), "the code of the missing glyph"
        if operator in (b"k", b"K"):
            assert "/DefaultCMYK" in resources["/ColorSpace"]


def _metadata(reader):
    stream = reader.root_object["/Metadata"]
    assert (stream["/Type"], stream["/Subtype"]) == ("/Metadata", "/XML")
    assert not re.search(rb"<\?xpacket[^>]*(bytes|encoding)=", stream.get_data())
    found = {}
    for described in ElementTree.fromstring(stream.get_data()).iterfind(".//{*}Description"):
        found |= {one.tag: "".join(one.itertext()).strip() for one in described}
        found |= {
            key: value for key, value in described.attrib.items() if not key.endswith("}about")
        }
    assert {key[1:].partition("}")[0] for key in found} <= _SCHEMAS
    found = {key.partition("}")[2]: value for key, value in found.items()}
    assert (found["title"], found.get("Producer")) == (
        reader.metadata.title,
        reader.metadata.producer,
    )
    return found


def claimed_level(content):
    """Such as "3B". It fails if the file breaks a rule of what it claims."""
    reader = PdfReader(io.BytesIO(content), strict=True)
    root, said = reader.root_object, _metadata(reader)
    if "part" not in said:
        return None
    assert re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", content)
    assert re.search(rb"%%EOF(\r?\n)?\Z", content)
    assert len(reader.trailer["/ID"]) == 2
    (intent,) = (one.get_object() for one in root["/OutputIntents"])
    profile = ImageCms.ImageCmsProfile(io.BytesIO(intent["/DestOutputProfile"].get_data())).profile
    assert (intent["/S"], profile.device_class, profile.xcolor_space) == (
        "/GTS_PDFA1",
        "mntr",
        "RGB ",
    )
    assert profile.version < 5
    assert not _own(root, "/AcroForm", {}).get("/NeedAppearances")
    for one in _everything(reader):
        if isinstance(one, int):
            assert abs(one) < 2**31
        if isinstance(one, str | bytes):
            assert len(one) < 32767
        if isinstance(one, DictionaryObject):
            _dictionary(reader, one, said["part"])
    for page in reader.pages:
        _drawing(reader, page, page.get_contents())
        for note in (one.get_object() for one in _own(page, "/Annots", ())):
            assert note["/F"] & (_PRINT | _HIDDEN) == _PRINT
            assert (
                note["/A"]["/S"] == "/GoTo"
                if note["/Subtype"] == "/Link"
                else set(note["/AP"]) == {"/N"}
            )
    return said["part"] + said["conformance"]


def _dictionary(reader, one, part):
    assert not _FORBIDDEN & set(one)
    assert not one.get("/Interpolate")
    if isinstance(one, StreamObject):
        assert not {"/F", "/FFilter", "/FDecodeParms"} & set(one)
        assert "LZW" not in str(one.get("/Filter"))
        if one.get("/Subtype") == "/Form" or one.get("/PatternType") == 1:
            _drawing(reader, one, one)
    if one.get("/Type") == "/Font":
        _font(one)
    if "/EF" in one:
        file = one["/EF"]["/F"]
        assert part == "3"
        assert {"/F", "/UF", "/AFRelationship"} <= set(one)
        assert re.fullmatch(r"/[-\w+.]+/[-\w+.]+", file["/Subtype"])
        assert "/ModDate" in file["/Params"]
        assert one.indirect_reference in reader.root_object["/AF"]
