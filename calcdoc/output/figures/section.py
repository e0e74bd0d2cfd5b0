"""The dimensioned cross-section."""

from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle

from calcdoc.document.wording import Wording
from calcdoc.drawings import Point, SectionDrawing
from calcdoc.output.figures.canvas import GREY, INK, Canvas, measure

_WIDTH, _HEIGHT = SectionDrawing.size


def draw_section(drawing: SectionDrawing, wording: Wording) -> Figure:
    canvas = Canvas(_WIDTH, _HEIGHT)
    ys, zs = zip(*(point for outline in drawing.solids for point in outline), strict=True)
    width, height = max(ys) - min(ys), max(zs) - min(zs)
    scale = min(70 / width, 42 / height)

    def at(y: float, z: float) -> Point:
        return _WIDTH / 2 + y * scale, 29 + z * scale

    for outlines, colour in ((drawing.solids, "#c9ced3"), (drawing.holes, "white")):
        for outline in outlines:
            canvas.axes.add_artist(Polygon([at(*point) for point in outline], fc=colour, ec=INK))
    (left, bottom), (right, top), (x, y) = at(min(ys), min(zs)), at(max(ys), max(zs)), at(0, 0)
    for weld in drawing.welds:
        wx, wy = at(*weld)
        inwards = -2.6 if weld[1] > 0 else 2.6
        canvas.axes.add_artist(
            Polygon([(wx - 1.4, wy), (wx + 1.4, wy), (wx, wy + inwards)], fc=INK)
        )
    if drawing.neutral_axis is not None and min(zs) < drawing.neutral_axis < max(zs):
        level = at(0, drawing.neutral_axis)[1]
        zone = Rectangle((left, level), right - left, top - level, fc="#8f9aa5", lw=0)
        canvas.axes.add_artist(zone)
        zone.set_clip_path(
            Polygon([at(*point) for point in drawing.solids[0]], transform=canvas.axes.transData)
        )
        canvas.line((left - 2, level), (right + 10, level), linestyle="--", width=0.7)
        canvas.text(right + 11, level, wording.template("figure.neutral_axis"))
    for bar_y, bar_z, diameter in drawing.bars:
        canvas.axes.add_artist(
            Circle(at(bar_y, bar_z), max(diameter * scale / 2, 0.5), fc=INK, lw=0)
        )
    if drawing.welds:
        canvas.line((x + 0.7, bottom), (x + 5, bottom - 4), (x + 7, bottom - 4))
        canvas.text(x + 7.6, bottom - 4, wording.template("figure.weld"))
    canvas.line((left - 4, y), (right + 4, y), color=GREY, linestyle="-.")
    canvas.line((x, bottom - 4), (x, top + 3), color=GREY, linestyle="-.")
    if drawing.bars:
        # The plane of strain counts y towards the compressed edge.
        canvas.arrow((x, top), (x, top + 5), size=6, color=INK)
        canvas.text(x + 1.5, top + 3.5, "y", style="italic")
    else:
        canvas.text(right + 5, y, "y", style="italic")
        canvas.text(x, bottom - 4.5, "z", ha="center", va="top", style="italic")
    for edge in (left, right):
        canvas.line((edge, top + 2), (edge, top + 8), color=GREY)
    for edge in (bottom, top):
        canvas.line((left - 2, edge), (left - 9, edge), color=GREY)
    canvas.dimension((left, top + 7), (right, top + 7), measure(wording, width, "mm", 5))
    canvas.dimension((left - 8, bottom), (left - 8, top), measure(wording, height, "mm", 5))
    return canvas.figure
