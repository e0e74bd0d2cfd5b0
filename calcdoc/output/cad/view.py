"""One view of a drawing sheet. All lengths are in metres, and y points up."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import BoundingBox2d, Matrix44, Vec2

from calcdoc.document.wording import Wording
from calcdoc.drawings import Point

# AutoCAD's number of the colour, the line type, and the weight in hundredths of a mm.
LAYERS = {
    "pile": (7, "CONTINUOUS", 50), "cap": (7, "CONTINUOUS", 35), "ground": (34, "CONTINUOUS", 18),
    "water": (5, "DASHED", 18), "bars": (1, "CONTINUOUS", 50), "links": (150, "CONTINUOUS", 25),
    "cap_bars": (1, "CONTINUOUS", 25), "axes": (8, "CENTER", 13), "dimensions": (7, "CONTINUOUS", 18),
    "text": (7, "CONTINUOUS", 18),
}  # fmt: skip
TEXT_STYLE = "calcdoc"
# A view with smaller letters is a detail, and is measured to a tenth of a millimetre.
_FINE = 0.07


def layer_name(wording: Wording, layer: str) -> str:
    return wording.template(f"layer.{layer}")


def plain(words: str) -> str:
    """CAD programs read %%, a caret and a backslash as codes."""
    shown = "".join(c if c.isprintable() else " " for c in words)
    return shown.replace("%%", "%%%%%%").replace("^", "^ ").replace("\\", "\u29f5")


class View:
    """It is drawn around its own origin, and put in its place afterwards. `size` is that of its letters."""

    def __init__(self, document: Drawing, wording: Wording, size: float) -> None:
        self.wording, self.size, self.extent = wording, size, BoundingBox2d()
        self._space = document.modelspace()
        self._entities: list[Any] = []
        self._dimensions: list[tuple[Vec2, Vec2, Vec2, float]] = []

    def _on(self, layer: str) -> dict[str, Any]:
        return {"layer": layer_name(self.wording, layer), "ltscale": 4 * self.size}

    def line(self, layer: str, points: Iterable[Point], is_closed: bool = False) -> None:
        corners = list(points)
        self.extent.extend(corners)
        self._entities.append(
            self._space.add_lwpolyline(corners, close=is_closed, dxfattribs=self._on(layer))
        )

    def box(self, layer: str, low: Point, high: Point) -> None:
        self.line(layer, [low, (high[0], low[1]), high, (low[0], high[1])], True)

    def circle(self, layer: str, centre: Point, diameter: float) -> None:
        self.extent.extend([Vec2(centre) + Vec2(side, side) * diameter for side in (-0.5, 0.5)])
        self._entities.append(self._space.add_circle(centre, diameter / 2, self._on(layer)))

    def text(
        self,
        at: Point,
        words: str,
        scale: float = 1,
        is_upright: bool = False,
        is_alarm: bool = False,
    ) -> None:
        """It starts at that point, or is centred on it if it runs upwards."""
        height, style = (
            self.size * scale,
            {**self._on("text"), "style": TEXT_STYLE} | ({"color": 1} if is_alarm else {}),
        )
        entity = self._space.add_text(
            plain(words), height=height, rotation=90 * is_upright, dxfattribs=style
        )
        entity.set_placement(
            at, align=TextEntityAlignment.BOTTOM_CENTER if is_upright else TextEntityAlignment.LEFT
        )
        length = 0.8 * height * len(words)
        ends = (
            [(-height, -length / 2), (0, length / 2)] if is_upright else [(0, 0), (length, height)]
        )
        self.extent.extend([Vec2(at) + Vec2(one) for one in ends])
        self._entities.append(entity)

    def dimension(self, start: Point, end: Point, line: float, is_vertical: bool) -> None:
        """`line` is the x of a vertical dimension line, or the y of a horizontal one."""
        base = Vec2(line, start[1]) if is_vertical else Vec2(start[0], line)
        if abs(start[is_vertical] - end[is_vertical]) > 5e-4:
            self.extent.extend([base + Vec2(side, side) * self.size for side in (-2, 2)])
            self._dimensions.append((base, Vec2(start), Vec2(end), 90 * is_vertical))

    def chain(self, marks: Iterable[float], edge: float, is_vertical: bool) -> None:
        """The parts and their sum, to the left of an edge or below it."""
        places = sorted({round(one, 4) for one in marks})
        chains = [places, [places[0], places[-1]]] if places[2:] else [places]
        for n, chain in enumerate(chains, 1):
            for ends in pairwise(chain):
                start, end = ((edge, one) if is_vertical else (one, edge) for one in ends)
                self.dimension(start, end, edge - 3.5 * n * self.size, is_vertical)

    def place(self, left: float, top: float) -> Vec2:
        """Returns its width and height."""
        shift = Vec2(left - self.extent.extmin.x, top - self.extent.extmax.y)
        for entity in self._entities:
            entity.transform(Matrix44.translate(shift.x, shift.y, 0))
        for base, start, end, angle in self._dimensions:
            self._space.add_linear_dim(
                base + shift, start + shift, end + shift, angle=angle, dimstyle=TEXT_STYLE,
                override={"dimscale": self.size, "dimdec": 3 + (self.size < _FINE)}, dxfattribs=self._on("dimensions"),
            ).render()  # fmt: skip
        return self.extent.size
