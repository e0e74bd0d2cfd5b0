"""The bars of a cap, in plan and in a section."""

from collections.abc import Iterator, Sequence

import numpy as np

from calcdoc.drawings import CapBars, GroupSection, Plan, Point
from calcdoc.formula import Text
from calcdoc.output.cad.foundation import draw_plan
from calcdoc.output.cad.view import View

# In diameters: how far a bend is drawn. Its true length follows from the mandrel.
_LEG = 10


def _bars(layer: CapBars) -> Iterator[tuple[Point, Point]]:
    half = max(layer.width - layer.diameter, 0) / 2
    offsets = np.linspace(-half, half, layer.count) if layer.count > 1 else np.zeros(1)
    for ends in np.array(layer.lines):
        x, y = (ends[1] - ends[0]) / np.linalg.norm(ends[1] - ends[0])
        for a, b in (ends + offsets[:, None, None] * np.array([-y, x])).tolist():
            yield (a[0], a[1]), (b[0], b[1])


def draw_layers(view: View, plan: Plan, layers: Sequence[CapBars]) -> None:
    """Those of one face."""
    draw_plan(view, plan)
    low = view.extent.extmin
    for n, layer in enumerate(layers):
        for ends in _bars(layer):
            view.line("cap_bars", [(x, -y) for x, y in ends])
        lengths = dict.fromkeys(
            round(float(np.linalg.norm(np.subtract(*one))), 3) for one in layer.lines
        )
        along = np.abs(np.subtract(*layer.lines[0]))
        way = Text("view.each_tie") if layer.is_tie else "xy"[int(along.argmax())]
        words = Text(
            "view.cap_layer",
            way=way,
            n=layer.count,
            d=round(layer.diameter * 1000),
            lengths=tuple(lengths),
            ends=Text("cap.bent" if layer.is_bent else "cap.straight"),
        )
        view.text((low.x, low.y - 2 * (n + 1) * view.size), view.wording.readable(words), 0.8)


def draw_bars_in_section(view: View, drawing: GroupSection, layers: Sequence[CapBars]) -> None:
    """All lie at the depth that the design takes, which is that of the inner layer."""
    whole, axis = drawing.elevation, "xy".index(drawing.axis)
    for layer in layers:
        level = (
            -whole.cap_top - layer.axis_cover if layer.is_top else -whole.head + layer.axis_cover
        )
        leg = min(_LEG * layer.diameter, whole.head - whole.cap_top - 2 * layer.axis_cover) * (
            -1 if layer.is_top else 1
        )
        for start, end in dict.fromkeys(
            (round(a[axis], 4), round(b[axis], 4)) for a, b in _bars(layer)
        ):
            if start == end:
                view.circle("cap_bars", (start, level), layer.diameter)
            else:
                line = [(start, level), (end, level)]
                view.line(
                    "cap_bars",
                    [(start, level + leg), *line, (end, level + leg)] if layer.is_bent else line,
                )
