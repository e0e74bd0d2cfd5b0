"""Compares figures that two versions of matplotlib have drawn, by their text and their look."""

import re
from typing import Any

import pikepdf

from calcdoc.proof.rendering import Pixels, pixels, spread, text_of, viewed

# In pixels: how far text and lines may move. Then how much a colour may differ, and in how many pixels.
_SHIFTS, _SHADE, _STRAY = (8, 3), 70, 3


def _shown(figure: Any) -> tuple[str, Pixels, Pixels]:
    """Its text, its look, and its look without the text."""
    with pikepdf.new() as alone:
        whole = alone.copy_foreign(figure)
        steps = [
            one
            for one in pikepdf.parse_content_stream(whole)
            if str(one.operator) not in ("Tj", "TJ")
        ]
        for content in (whole.read_bytes(), pikepdf.unparse_content_stream(steps)):
            page = alone.add_blank_page()
            page.MediaBox, page.Resources = (
                whole.BBox,
                whole.get("/Resources", pikepdf.Dictionary()),
            )
            page.Contents = alone.make_stream(content)
        with viewed(alone) as document:
            return re.sub(r"\s", "", text_of(document[0])), pixels(document[0]), pixels(document[1])


def _strays(picture: Pixels, other: Pixels, shift: int) -> int:
    """The pixels that are darker than anything near them in the other picture."""
    return int((spread(other, shift, lightest=False) - picture > _SHADE).any(axis=2).sum())


def look_alike(found: Any, expected: Any) -> bool:
    (text, *pictures), (wanted, *models) = _shown(found), _shown(expected)
    return text == wanted and all(
        picture.shape == model.shape
        and _strays(picture, model, shift) + _strays(model, picture, shift) <= _STRAY
        for picture, model, shift in zip(pictures, models, _SHIFTS, strict=True)
    )
