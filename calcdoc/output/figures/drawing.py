"""Draws figures as vector PDFs, or for other formats as SVG and PNG."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Literal

import matplotlib.style
from fontTools import subset
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from calcdoc.document.wording import Wording
from calcdoc.drawings import (
    DEPTH_AXIS,
    CageDrawing,
    CapSections,
    Diagram,
    Elevation,
    GroupSection,
    Plan,
    SectionDrawing,
    Stamp,
    Truss,
    WedgeDrawing,
    filled,
)
from calcdoc.output.figures.cage import draw_cage
from calcdoc.output.figures.diagram import draw_diagram
from calcdoc.output.figures.elevation import draw_elevation, draw_group_section
from calcdoc.output.figures.plan import draw_cap_sections, draw_plan, draw_truss
from calcdoc.output.figures.section import draw_section
from calcdoc.output.figures.stamp import draw_stamp
from calcdoc.output.figures.wedge import draw_wedge

_STYLE: dict[str, Any] = {
    "pdf.fonttype": 42,
    "svg.hashsalt": "calcdoc",
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "lines.linewidth": 0.9,
    "patch.linewidth": 0.7,
    "hatch.linewidth": 0.3,
    "axes.linewidth": 0.5,
    "xtick.major.width": 0.5,
    "ytick.major.width": 0.5,
    "xtick.major.size": 2,
    "ytick.major.size": 2,
    "xtick.labelsize": 6.5,
    "ytick.labelsize": 6.5,
}


@contextmanager
def _without_unused_tables() -> Iterator[None]:
    """A PDF uses neither a font's tables for shaping text nor its glyphs' names, which are slow to read."""
    usual = subset.load_font

    def load_font(*arguments: Any, **options: Any) -> Any:
        font = usual(*arguments, **options)
        for table in {"GSUB", "GPOS", "GDEF", "MATH", "kern", "post"}.intersection(font.keys()):
            del font[table]
        font.setGlyphOrder([".notdef", *map(str, range(1, font["maxp"].numGlyphs))])
        return font

    subset.load_font = load_font
    try:
        yield
    finally:
        subset.load_font = usual


def _figure(drawing: object, wording: Wording) -> Figure:
    match drawing:
        case Diagram():
            return draw_diagram(drawing, wording)
        case Elevation():
            return draw_elevation(drawing, wording)
        case GroupSection():
            return draw_group_section(drawing, wording)
        case Plan():
            return draw_plan(drawing, wording)
        case CapSections():
            return draw_cap_sections(drawing, wording)
        case Truss():
            return draw_truss(drawing, wording)
        case SectionDrawing():
            return draw_section(drawing, wording)
        case CageDrawing():
            return draw_cage(drawing, wording)
        case Stamp():
            return draw_stamp(drawing)
        case WedgeDrawing():
            return draw_wedge(drawing, wording)
    raise TypeError(f"cannot draw {type(drawing).__name__}")


def draw_pages(drawings: Sequence[object], wording: Wording) -> bytes:
    content = io.BytesIO()
    anonymous = {"CreationDate": None, "Creator": None, "Producer": None}
    # A user's own matplotlib settings must not change the report.
    with (
        matplotlib.style.context(["default", _STYLE]),
        _without_unused_tables(),
        PdfPages(content, metadata=anonymous) as pages,
    ):
        for drawing in drawings:
            pages.savefig(_figure(drawing, wording))
    return content.getvalue()


def draw(drawing: object, wording: Wording) -> bytes:
    return draw_pages([drawing], wording)


def draw_image(drawing: object, wording: Wording, kind: Literal["svg", "png"]) -> bytes:
    """An SVG has its letters as outlines, so that it needs no font."""
    content = io.BytesIO()
    anonymous = dict.fromkeys(
        ("Date", "Creator", "Format", "Type") if kind == "svg" else ["Software"]
    )
    with matplotlib.style.context(["default", _STYLE]):
        _figure(drawing, wording).savefig(content, format=kind, dpi=220, metadata=anonymous)
    return content.getvalue()


def warm_up() -> None:
    """Loads the texts, the fonts and the parser of symbols, which the first figure would wait for."""
    panel = filled("lateral.field_p", "sigma_h", "kN/m2", [0, 1], [0, 1])
    with matplotlib.style.context(["default", _STYLE, {"savefig.format": "pdf"}]):
        _figure(Diagram(DEPTH_AXIS, (panel,)), Wording("de")).draw_without_rendering()
