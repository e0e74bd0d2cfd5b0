"""What a viewer shows or runs besides the pages. A checker's ticks and stamps may hide nothing."""

import warnings
from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np
import pikepdf

from calcdoc.proof.pages import annotations
from calcdoc.proof.rendering import INK, SCALE, Pixels, pixels, spread, viewed

_MARKS = {
    **dict.fromkeys(("/Ink", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine"), "drawing"),
    **dict.fromkeys(("/Highlight", "/Underline", "/Squiggly", "/StrikeOut", "/Caret"), "marking"),
    **{"/Text": "note", "/FreeText": "note", "/Stamp": "stamp", "/Redact": "redaction"},
}
# Black and white stay this far apart under what is not opaque.
_CONTRAST = 90
# In pixels: half the width of the broadest pen, and the ink that may be lost to a corner.
_PEN, _GRAZED = 4, 6


def _is_mark(note: Any) -> bool:
    return str(note.get("/Subtype")) in _MARKS and not note.keys() & {"/A", "/AA", "/OC"}


def listed_marks(pdf: pikepdf.Pdf) -> Iterator[str]:
    for number, page in enumerate(pdf.pages, 1):
        if kinds := Counter(
            _MARKS[str(note.Subtype)] for note in filter(_is_mark, annotations(page))
        ):
            counted = (f"{count} {kind}{'s' * (count > 1)}" for kind, count in kinds.items())
            yield f"page {number}: {', '.join(counted)}"


def _is_filled(note: Any) -> bool:
    """Without an appearance of its own, each viewer paints it in its own way."""
    colour = note.get("/C" if note.Subtype == "/FreeText" else "/IC", pikepdf.Array())
    is_solid = len(colour) > 0 and float(note.get("/CA", 1)) > 1 - _CONTRAST / 255
    return note.Subtype == "/Redact" or (is_solid and "/AP" not in note and note.Subtype != "/Line")


def _covers(source: Any) -> bool:
    # pikepdf warns that the copy loses its links.
    with pikepdf.new() as pdf, warnings.catch_warnings(action="ignore"):
        pdf.pages.extend([source, source])
        marked = pdf.pages[1]
        marks = list(filter(_is_mark, annotations(marked)))
        for note in marks:
            # Also what shows only in print.
            note.F = 4
        marked.Contents, marked.Annots = pdf.make_stream(b""), marks
        boxes = [pikepdf.Rectangle(note.Rect) for note in marks if _is_filled(note)]
        with viewed(pdf) as document:
            ink = pixels(document[0]).min(axis=2) < INK
            on_white, on_black = (pixels(document[1], True, ground) for ground in (255, 0))
    return bool((ink & _hiding(on_white, on_black, boxes)).sum() > _GRAZED)


def _hiding(on_white: Pixels, on_black: Pixels, boxes: list[pikepdf.Rectangle]) -> Any:
    """A coloured stroke leaves text legible. An area does not, nor does a stroke in the paper's colour."""
    is_opaque = (on_white - on_black).max(axis=2) < _CONTRAST
    areas = spread(spread(is_opaque, _PEN, lightest=False), _PEN, lightest=True) > 0
    for box in boxes:
        top, bottom, left, right = np.maximum(
            [
                len(areas) - box.ury * SCALE,
                len(areas) - box.lly * SCALE,
                box.llx * SCALE,
                box.urx * SCALE,
            ],
            0,
        ).astype(int)
        areas[top:bottom, left:right] = True
    return areas | (is_opaque & (on_white.min(axis=2) > INK))


def additions(
    pdf: pikepdf.Pdf, signable: list[tuple[int, tuple[int, int, int, int]]]
) -> Iterator[str]:
    """Those that are a mismatch. `signable` are the places for signatures."""
    root, nothing = pdf.Root, pikepdf.Dictionary()
    opening = root.get("/OpenAction")
    active = {
        "scripts": "/JavaScript" in root.get("/Names", nothing)
        or "/AA" in root
        or (isinstance(opening, pikepdf.Dictionary) and opening.get("/S") != "/GoTo"),
        "a form that replaces the pages": "/XFA" in root.get("/AcroForm", nothing)
        or "/Collection" in root,
        "layers that can be hidden": "/OCProperties" in root,
    }
    yield from (f"the PDF holds {what}" for what, is_there in active.items() if is_there)
    for index, page in enumerate(pdf.pages):
        if any(map(_is_mark, annotations(page))) and _covers(page):
            yield f"page {index + 1} has a note or a stamp that covers text or a figure"
        for note in annotations(page):
            if _is_mark(note) or (note.get("/Subtype") == "/Popup" and "/AP" not in note):
                continue
            box = [float(side) for side in note.get("/Rect", pikepdf.Array())]
            border = [*note.get("/Border", pikepdf.Array()), 1, 1, 1][2]
            is_link = (
                note.get("/Subtype") == "/Link"
                and not border
                and not note.keys() & {"/AP", "/BS", "/AA"}
                and note.get("/A", nothing).get("/S") == "/GoTo"
            )
            is_placed = box[:2] == box[2:] or any(
                index == on
                and all(
                    low - 1 <= side <= high + 1
                    for side, low, high in zip(box, place[:2] * 2, place[2:] * 2, strict=False)
                )
                for on, place in signable
            )
            if not (is_link or (note.get("/FT") == "/Sig" and "/V" in note and is_placed)):
                yield f"page {index + 1} has a field, a link or an attachment over it"
