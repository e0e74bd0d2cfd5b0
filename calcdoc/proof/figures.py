"""Compares figures that two versions of matplotlib have drawn, by their text and their look."""

import re
from typing import Any

import pikepdf

from calcdoc.proof.rendering import Pixels, pixels, spread, text_of, viewed

# In pixels: how far a line may move. Then how much a colour may differ, and in how many pixels.
_SHIFT, _SHADE, _STRAY = 3, 70, 3


def _shown(figure: Any) -> tuple[str, Pixels]:
    with pikepdf.new() as alone:
        page = alone.add_blank_page()
        page.MediaBox = [float(side) for side in figure.BBox]
        page.Resources = pikepdf.Dictionary(XObject={"/F": alone.copy_foreign(figure)})
        page.Contents = alone.make_stream(b"/F Do")
        with viewed(alone) as document:
            return re.sub(r"\s", "", text_of(document[0])), pixels(document[0])


def _strays(picture: Pixels, other: Pixels) -> int:
    """The pixels that are darker than anything near them in the other picture."""
    return int((spread(other, _SHIFT, lightest=False) - picture > _SHADE).any(axis=2).sum())


def look_alike(found: Any, expected: Any) -> bool:
    (text, picture), (wanted, model) = _shown(found), _shown(expected)
    return (
        text == wanted
        and picture.shape == model.shape
        and _strays(picture, model) + _strays(model, picture) <= _STRAY
    )
