"""Compares all that a PDF shows with what its project gives."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import pikepdf

from calcdoc.proof.figures import look_alike
from calcdoc.proof.pages import UNSEEN, Digests

# Points, or thousandths of the font size between letters.
_TOLERANCE, _KERNING_TOLERANCE = 0.02, 1.5


class PageComparison:
    """Two installations of TeX name their fonts differently, and may round a position differently."""

    def __init__(self, found: pikepdf.Pdf, expected: pikepdf.Pdf, is_drawn_alike: bool) -> None:
        """Figures from the same matplotlib must agree in every stroke."""
        self._is_drawn_alike = is_drawn_alike
        self._pdfs, self._digests = (found, expected), (Digests(), Digests())
        # The pages on which only the inside of a figure differs.
        self.other_figures: set[int] = set()

    def differing_pages(self) -> Iterator[int]:
        found, expected = self._pdfs
        for number, pages in enumerate(zip(found.pages, expected.pages, strict=False), 1):
            self._number = number
            if not self._is_same_drawing(pages[0].obj, pages[1].obj):
                yield number

    def _is_identical(self, found: Any, expected: Any) -> bool:
        return self._digests[0].of(found) == self._digests[1].of(expected)

    def _has_same_frame(self, found: Any, expected: Any) -> bool:
        keys = (found.keys() | expected.keys()) - UNSEEN - {"/Contents", "/Resources"}
        return all(self._is_identical(found.get(key), expected.get(key)) for key in keys)

    def _is_same_drawing(self, found: Any, expected: Any) -> bool:
        """For a page or a figure."""
        if self._is_identical(found, expected):
            return True
        if not self._has_same_frame(found, expected):
            return False
        ours, theirs = _instructions(expected), _instructions(found)
        if len(ours) != len(theirs) or any(
            a.operator != b.operator for a, b in zip(ours, theirs, strict=True)
        ):
            return False
        for our, their in zip(ours, theirs, strict=True):
            operands, others, operator = list(our.operands), list(their.operands), str(our.operator)
            if kind := {"Tf": "/Font", "Do": "/XObject"}.get(operator):
                used = (
                    found.Resources[kind].get(others.pop(0)),
                    expected.Resources[kind][operands.pop(0)],
                )
                if not (
                    self._is_identical(*used)
                    or (kind == "/XObject" and self._is_same_figure(*used))
                ):
                    return False
            if not _are_close(
                others, operands, _KERNING_TOLERANCE if operator == "TJ" else _TOLERANCE, operator
            ):
                return False
        rest = (found.Resources.keys() | expected.Resources.keys()) - {
            "/Font",
            "/XObject",
            "/ProcSet",
        }
        return all(
            self._is_identical(found.Resources.get(key), expected.Resources.get(key))
            for key in rest
        )

    def _is_same_figure(self, found: Any, expected: Any) -> bool:
        if (
            found is None
            or expected.Subtype != "/Form"
            or not self._has_same_frame(found, expected)
        ):
            return False
        if not (
            self._is_same_drawing(found, expected)
            or (not self._is_drawn_alike and look_alike(found, expected))
        ):
            self.other_figures.add(self._number)
        return True


def _instructions(drawing: Any) -> list[Any]:
    """Without those that set a colour to what it just was set to, which TeX does not always write."""
    kept: list[Any] = []
    for one in pikepdf.parse_content_stream(drawing):
        kept.append(one)
        last = (
            [(str(step.operator), list(step.operands)) for step in kept[-4:]]
            if str(one.operator) == "G"
            else []
        )
        if last and last[:2] == last[2:] and last[0][0] == "g":
            del kept[-2:]
    return kept


def _are_close(found: Any, expected: Any, tolerance: float, operator: str) -> bool:
    if isinstance(expected, list | pikepdf.Array):
        is_like = isinstance(found, list | pikepdf.Array) and len(found) == len(expected)
        return is_like and all(
            _are_close(a, b, tolerance, operator) for a, b in zip(found, expected, strict=True)
        )
    if isinstance(expected, int | Decimal) and isinstance(found, int | Decimal):
        return abs(float(found) - float(expected)) <= tolerance
    return bool(found == expected)
