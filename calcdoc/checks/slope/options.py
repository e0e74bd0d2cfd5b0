"""The keys of `checks.slope_embedment`."""

from calcdoc.project.checks import Options
from calcdoc.project.fields import Angle


class SlopeEmbedment(Options):
    """The length of a pile in a slope, by Vogt's method."""

    slope: Angle | None = None
    """Of the ground that falls away from the pile; `ground.slope` if not given."""
