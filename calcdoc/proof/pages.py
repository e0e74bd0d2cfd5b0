"""What a PDF's pages hold: digests, annotations and the places for signatures."""

import hashlib
from decimal import Decimal
from typing import Any

import pikepdf

from calcdoc.errors import MismatchError
from calcdoc.files.folder import MEGABYTE
from calcdoc.proof.streams import unpacked

_LARGEST_STREAM, _ALL_STREAMS, _DEEPEST = 150 * MEGABYTE, 2000 * MEGABYTE, 40
# These change nothing that is drawn. Annotations are looked at by themselves.
UNSEEN = {"/Length", "/Filter", "/Parent", "/Annots", "/ToUnicode"}


class Digests:
    """Of objects by their content, whatever their numbers in the file."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], bytes] = {}
        self._room = _ALL_STREAMS

    def of(self, thing: Any, depth: int = 0) -> bytes:
        if depth > _DEEPEST:
            raise MismatchError("a page is nested too deeply")
        if not isinstance(thing, pikepdf.Dictionary | pikepdf.Stream | pikepdf.Array):
            if isinstance(thing, int | float | Decimal):
                return f"{float(thing):.4f}".encode()
            return thing.unparse(True) if isinstance(thing, pikepdf.Object) else b""
        if thing.is_indirect and thing.objgen in self._known:
            return self._known[thing.objgen]
        keyed = (
            enumerate(thing)
            if isinstance(thing, pikepdf.Array)
            else ((key, thing[key]) for key in sorted(thing.keys() - UNSEEN))
        )
        parts = [(key, self.of(part, depth + 1)) for key, part in keyed]
        digest = hashlib.sha256(repr(parts).encode())
        if isinstance(thing, pikepdf.Stream):
            content = unpacked(thing, min(_LARGEST_STREAM, self._room), "a part of a page")
            self._room -= len(content)
            digest.update(content)
        if thing.is_indirect:
            self._known[thing.objgen] = digest.digest()
        return digest.digest()


def page_digests(pdf: pikepdf.Pdf) -> tuple[str, ...]:
    digests = Digests()
    return tuple(digests.of(page.obj).hex() for page in pdf.pages)


def signature_place(pdf: pikepdf.Pdf, role: str) -> tuple[int, tuple[int, int, int, int]] | None:
    """The page and the box that the sign-off block keeps for a role."""
    try:
        places = pikepdf.NameTree(pdf.Root.Names.Dests)
        bottom, top = (places[f"sign-{role}-{corner}"].D for corner in ("bottom", "top"))
        x_1, y_1, x_2, y_2 = (round(float(corner[n])) for corner in (bottom, top) for n in (2, 3))
        return pikepdf.Page(top[0]).index, (x_1, y_1, x_2, y_2)
    except (AttributeError, KeyError, IndexError, TypeError, ValueError):
        return None


def annotations(page: Any) -> list[Any]:
    return list(page.obj.get("/Annots", pikepdf.Array()))
