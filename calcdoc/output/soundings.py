"""What `calcdoc sounding` shows of a sounding."""

import math

import numpy as np

from calcdoc.document.wording import wording
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Level, Panel
from calcdoc.files.soundings.sounding import Sounding
from calcdoc.formula import Text


def summary(sounding: Sounding) -> dict[str, str | int | float]:
    return {
        "id": sounding.id,
        "rows": len(sounding.depth),
        "first_depth": float(sounding.depth[0]),
        "last_depth": float(sounding.depth[-1]),
        "mean_qc": float(sounding.qc.mean()),
        "max_qc": float(sounding.qc.max()),
    }


def _diagram(sounding: Sounding) -> Diagram:
    # The line breaks at each gap.
    breaks = np.searchsorted(sounding.depth, [bottom for _, bottom in sounding.gaps])
    qc = np.insert(sounding.qc, breaks, math.nan)
    depth = np.insert(sounding.depth, breaks, sounding.depth[breaks])
    curve = Curve(np.r_[math.nan, qc], np.r_[0, depth], "thin")
    levels = (Level(sounding.predrilled, Text("sounding.level_predrilled")),)
    panel = Panel(Axis(Text("sounding.axis_of", id=sounding.id), "q_c", "MN/m2"), (curve,))
    return Diagram(DEPTH_AXIS, (panel,), levels if sounding.predrilled else (), height=200)


def plot_soundings(soundings: list[Sounding]) -> bytes:
    from calcdoc.output.figures.drawing import draw_pages

    return draw_pages([_diagram(one) for one in soundings], wording("en"))
