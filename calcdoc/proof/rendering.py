"""Shows a PDF as a viewer would: as pixels, and as text."""

import io
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any, TypeAlias

import numpy as np
import pikepdf
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from calcdoc.errors import MismatchError

# Rows, columns, and red, green and blue from 0 to 255.
Pixels: TypeAlias = NDArray[np.int16]
# Pixels to a point; the longest side in points; and below this, a colour is ink.
SCALE, _LARGEST, INK = 2, 1300, 200


@contextmanager
def viewed(pdf: pikepdf.Pdf) -> Iterator[Any]:
    """From the objects that pikepdf has read, so that both see the same file."""
    content = io.BytesIO()
    pdf.save(content, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    try:
        with pypdfium2.PdfDocument(content.getvalue()) as document:
            yield document
    except pypdfium2.PdfiumError:
        raise MismatchError("a page cannot be shown") from None


def pixels(page: Any, annotations: bool = False, ground: int = 255) -> Pixels:
    if max(page.get_size()) > _LARGEST:
        raise MismatchError("a page or a figure is larger than calcdoc sets them")
    shown = page.render(
        SCALE,
        draw_annots=annotations,
        may_draw_forms=False,
        fill_color=(ground, ground, ground, 255),
    )
    return np.asarray(shown.to_pil().convert("RGB"), dtype=np.int16)


def spread(picture: NDArray[Any], reach: int, lightest: bool) -> Pixels:
    """Each pixel becomes the lightest, or the darkest, within this reach."""
    image = Image.fromarray(picture.astype(np.uint8))
    for _ in range(reach):
        image = image.filter(ImageFilter.MaxFilter(3) if lightest else ImageFilter.MinFilter(3))
    return np.asarray(image, dtype=np.int16)


def text_of(page: Any) -> str:
    with closing(page.get_textpage()) as text:
        return str(text.get_text_range())


def text_outside_figures(page: Any) -> str:
    """Takes the figures off the page."""
    for figure in list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_FORM], max_depth=1)):
        page.remove_obj(figure)
    return text_of(page)


def hides_text(page: Any) -> bool:
    """Whether letters leave no ink, as when they are white or painted over."""
    text, ink, height = page.get_textpage(), pixels(page).min(axis=2) < INK + 30, page.get_height()
    hidden = 0
    for n in range(text.count_chars()):
        if chr(min(pypdfium2.raw.FPDFText_GetUnicode(text, n), 0xFFFF)).isalnum():
            left, bottom, right, top = text.get_charbox(n)
            rows, columns = (
                slice(max(int(a * SCALE), 0), max(int(b * SCALE) + 1, 0))
                for a, b in ((height - top, height - bottom), (left, right))
            )
            hidden += not ink[rows, columns].any()
    text.close()
    return hidden > 1
