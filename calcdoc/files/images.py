"""Pictures that a project names, such as the office's logo."""

import io
from dataclasses import dataclass, field

from calcdoc.files.folder import MEGABYTE, Folder
from calcdoc.files.tree import Scalar

_LARGEST = 20 * MEGABYTE


@dataclass(frozen=True)
class Picture:
    suffix: str
    content: bytes = field(repr=False)


def picture_named(name: Scalar, folder: Folder) -> Picture:
    _, content = folder.read(name, _LARGEST)
    if content.startswith(b"%PDF-") and b"%%EOF" in content[-2048:]:
        return Picture(".pdf", content)
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            image.load()
            return Picture(".png" if image.format == "PNG" else ".jpg", content)
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise ValueError(f"'{name}' is not a whole PNG, JPEG or PDF file") from None
