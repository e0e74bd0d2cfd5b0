"""Assembles the DXF: the verdict, and for each position a row with what was chosen and its views."""

import io
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.filemanagement import new

from calcdoc.document.outline import (
    Alarm,
    Illustration,
    Inline,
    Outcome,
    Outline,
    Particulars,
    Section,
    Worked,
)
from calcdoc.document.wording import Wording, wording
from calcdoc.drawings import CageDrawing, CapBars, Elevation, GroupSection, Plan, SectionDrawing
from calcdoc.formula import Text
from calcdoc.output.cad import cap, foundation, member
from calcdoc.output.cad.view import LAYERS, TEXT_STYLE, View, layer_name

# In metres. Letters are 2.5 mm high at 1:100.
_LETTER, _GAP = 0.25, 2.0
_LINE = 90


def _document(words: Wording) -> Drawing:
    document = new("R2013", setup=["linetypes"], units=units.M)
    document.header["$LWDISPLAY"] = 1
    document.styles.add(TEXT_STYLE, font="arial.ttf")
    for layer, (colour, line, weight) in LAYERS.items():
        document.layers.add(
            layer_name(words, layer), color=colour, linetype=line, lineweight=weight
        )
    # Sizes are in letters, and each view scales them.
    style = document.dimstyles.new(
        TEXT_STYLE,
        {"dimtxt": 0.9, "dimgap": 0.3, "dimtsz": 0.4, "dimexe": 0.5, "dimexo": 0.4, "dimtad": 1, "dimtih": 0,
         "dimtoh": 0, "dimdec": 3, "dimzin": 8, "dimlfac": 1, "dimdsep": ord(words.style.decimal_mark)},
    )  # fmt: skip
    style.dxf.dimtxsty = TEXT_STYLE
    return document


def _notes(document: Drawing, words: Wording, title: str, lines: Sequence[Inline]) -> View:
    view, y = View(document, words, _LETTER), -0.5 * _LETTER
    view.text((0, 0), title, 1.6)
    for line in lines:
        said = words.readable(line.text if isinstance(line, Alarm) else line)
        for piece in textwrap.wrap(said, _LINE, subsequent_indent="    "):
            y -= 1.7 * _LETTER
            view.text((0, y), piece, is_alarm=isinstance(line, Alarm))
    return view


def _verdict(outcome: Outcome) -> list[Inline]:
    return [outcome.worded(one) for one in outcome.lines]


def _chosen(words: Wording, sections: Sequence[Section]) -> list[Inline]:
    boxes = (
        one
        for section in sections
        for one in section.elements
        if isinstance(one, Particulars) and one.is_boxed
    )
    return [
        f"{words.readable(label)}: {words.readable(value)}"
        for one in boxes
        for label, value in one.lines
    ]


def _views(document: Drawing, words: Wording, part: Worked) -> Iterator[tuple[View, Text]]:
    drawings = [
        one.drawing
        for section in part.chapters
        for one in section.elements
        if isinstance(one, Illustration)
    ]
    plans = [one for one in drawings if isinstance(one, Plan)]
    cages = [one for one in drawings if isinstance(one, CageDrawing)]
    sections = dict.fromkeys(
        replace(one, neutral_axis=None) for one in drawings if isinstance(one, SectionDrawing)
    )
    # A reinforced section stands for the bare one, and a cage has its own.
    reinforced = [one for one in sections if one.bars]
    features = (
        each for one in drawings if isinstance(one, GroupSection) for each in one.elevation.features
    )
    layers = [one for one in features if isinstance(one, CapBars)]
    for plan in plans[:1]:
        size = _LETTER * min(max(plan.heads[0].size[0], 0.3), 1)
        view = View(document, words, size)
        foundation.draw_plan(view, plan)
        yield view, Text("view.plan")
        for face in ("bottom", "top"):
            if own := [one for one in layers if one.is_top == (face == "top")]:
                view = View(document, words, size)
                cap.draw_layers(view, plan, own)
                yield view, Text(f"view.cap_{face}")
    for drawing in drawings:
        if isinstance(drawing, GroupSection | Elevation):
            view = View(document, words, _LETTER)
            if isinstance(drawing, Elevation):
                foundation.draw_elevation(view, drawing)
            else:
                cap.draw_bars_in_section(view, drawing, layers)
                foundation.draw_group_section(view, drawing)
            yield view, Text("view.section")
        if isinstance(drawing, Elevation) and drawing.wall:
            view = View(document, words, _LETTER)
            foundation.draw_wall(view, drawing.width, *drawing.wall)
            yield view, Text("view.plan")
    for section in [] if cages else reinforced or sections:
        view = View(document, words, max(member.extent_of(section)) / 20)
        member.draw_section(view, section)
        yield view, Text("view.cross_section" if plans else "view.plan_of_pile")
    for cage in cages:
        view = View(document, words, _LETTER)
        member.draw_cage(view, cage)
        yield view, Text("view.cage")
        for n, section in enumerate(cage.sections):
            view = View(document, words, max(member.extent_of(section)) / 20)
            member.draw_stage(view, cage, n)
            bars = member.bars_of(cage, section)
            marks, diameter = tuple(one.mark for one in bars), round(bars[0].diameter * 1000)
            yield (
                view,
                Text(
                    "view.stage",
                    bars=Text("detailing.drawn_bars", n=marks, count=bars[0].count, d=diameter),
                ),
            )


def dxf_of(outline: Outline) -> bytes:
    words, page = wording(outline.language), outline.title_page
    document = _document(words)
    program, draft, fingerprint = outline.form.footer
    about = [
        (program, outline.day, fingerprint),
        Text("copy.dxf"),
        Alarm(draft),
        *_verdict(page.outcome),
    ]
    top = -_notes(document, words, page.title, about).place(0, 0).y - _GAP
    for part in outline.parts:
        lines = _chosen(words, [part.summary] if part.summary else outline.front)
        views = [
            _notes(
                document,
                words,
                words.readable(Text("site.position", name=part.name)),
                [*lines, *_verdict(part.outcome)] if part.summary else lines,
            )
        ]
        for view, title in _views(document, words, part):
            corner = view.extent.extmin.x, view.extent.extmax.y + 2 * view.size
            view.text(corner, words.readable(title), 1.4)
            views.append(view)
        left, height = 0.0, 0.0
        for view in views:
            size = view.place(left, top)
            left, height = left + size.x + 8 * view.size, max(height, size.y)
        top -= height + _GAP
    zoom.extents(document.modelspace(), 1.05)
    text = io.StringIO()
    document.write(text)
    return bytes(document.encode(text.getvalue()))
