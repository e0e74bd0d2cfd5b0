"""Pictures that a project names, such as the office's logo."""

import io
from dataclasses import field

from calcdoc.files.folder import MEGABYTE, Folder
from calcdoc.files.tree import Scalar
from calcdoc.frozen import frozen

_LARGEST = 20 * MEGABYTE


@frozen
class Picture:
    suffix: str
    content: bytes = field(repr=False)


def picture_named(name: Scalar, folder: Folder) -> Picture:
    _, content = folder.read(name, _LARGEST)
    if content.startswith(b"%PDF-") and b"%%EOF" in content[-2048:]:
        return Picture(".pdf", content)
    from PIL import ExifTags, Image, ImageOps

    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            image.load()
            suffix = ".png" if image.format == "PNG" else ".jpg"
            if image.getexif().get(ExifTags.Base.Orientation, 1) == 1:
                return Picture(suffix, content)
            # TeX ignores the note with which a camera turns its photo.
            upright = io.BytesIO()
            options = {key: image.info[key] for key in ("dpi", "icc_profile") if key in image.info}
            ImageOps.exif_transpose(image).save(
                upright, "PNG" if suffix == ".png" else "JPEG", quality=95, **options
            )
            return Picture(suffix, upright.getvalue())
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise ValueError(f"'{name}' is not a whole PNG, JPEG or PDF file") from None
