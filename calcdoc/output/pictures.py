"""A user's picture, for a format that cannot hold a PDF."""

import io

from PIL import Image

from calcdoc.files.images import Picture
from calcdoc.frozen import frozen

_PER_INCH, _DOTS, _MOST_PIXELS = 25.4, 200, 2400


@frozen
class Raster:
    media_type: str
    content: bytes
    # In mm.
    width: float


def raster(picture: Picture, room: tuple[float, float] = (150, 150)) -> Raster:
    """It keeps its own size, as far as there is room."""
    if picture.suffix == ".pdf":
        import pypdfium2

        page = pypdfium2.PdfDocument(picture.content)[0]
        dots = min(_DOTS, 72 * _MOST_PIXELS / max(page.get_size()))
        image = page.render(scale=dots / 72).to_pil()
    else:
        image = Image.open(io.BytesIO(picture.content))
        dots = float(image.info.get("dpi", (72,))[0]) or 72
    width = min(image.width / dots * _PER_INCH, room[0], room[1] * image.width / image.height)
    # Written anew, it is in a form that every browser and Word can show.
    content, kind = io.BytesIO(), "jpeg" if picture.suffix == ".jpg" else "png"
    image.convert("RGB" if kind == "jpeg" else "RGBA").save(content, kind, quality=92)
    return Raster(f"image/{kind}", content.getvalue(), width)
