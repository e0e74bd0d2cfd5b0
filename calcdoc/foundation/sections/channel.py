"""A channel with tapered flanges, whose properties are integrated over its outline."""

from collections.abc import Mapping

import numpy as np

from calcdoc.drawings import SectionDrawing
from calcdoc.formula import INTEGRATED, Quantity, Sheet
from calcdoc.foundation.sections import outlines
from calcdoc.foundation.sections.section import Section
from calcdoc.project import pile as model
from calcdoc.solvers.polygon import bending_of, perimeter


def channel_of(sheet: Sheet, entry: model.Section, sizes: Mapping[str, Quantity]) -> Section:
    outline = outlines.channel(*(sizes[key].value for key in ("h", "b", "t_w", "t_f", "r", "r_2")))
    corners = np.array(outline)
    about_z, about_y = bending_of(corners), bending_of(corners[:, ::-1])
    found = [
        ("A", about_y.area, "cm2"),
        ("U", perimeter(corners), "m"),
        ("y_s", about_z.centroid, "cm"),
    ]
    for axis, bending in (("y", about_y), ("z", about_z)):
        found += [
            (f"I_{axis}", bending.inertia, "cm4"),
            (f"W_{axis}", bending.elastic_modulus, "cm3"),
            (f"W_pl_{axis}", bending.plastic_modulus, "cm3"),
        ]
    origin = INTEGRATED
    values = {name: sheet.state(name, value, unit, origin) for name, value, unit in found}
    drawing = SectionDrawing((tuple((y - about_z.centroid, z) for y, z in outline),))
    return Section(entry, sizes["b"], sizes["h"], {**sizes, **values}, drawing)
