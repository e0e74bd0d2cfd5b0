"""The keys of `checks.cap`."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

from calcdoc.errors import Problem
from calcdoc.files.tree import Scalar
from calcdoc.formula import Given
from calcdoc.project.checks import Options
from calcdoc.project.fields import Choice, Mapped, Measure, Size, Switch, Whole


class Bars(Mapped):
    diameter: Annotated[Given, Measure("a length", ("mm", "cm"), 8, 32)]
    """Of the bars, which are of B500."""
    count: Annotated[Given, Whole(1, 10_000)] | None = None
    """In one tie, or over the whole width."""
    spacing: Size | None = None
    """In its place."""

    def problems(self) -> Iterator[Problem]:
        if bool(self.count) == bool(self.spacing):
            yield Problem(self.where, "give either 'count' or 'spacing'")


class CapDesign(Options):
    """The cap of a group. Bars that are not given are proposed."""

    is_for_groups: ClassVar = True
    method: Annotated[Scalar, Choice("truss", "bending")] | None = None
    """If not given: `truss` for two to four piles around the column, unless too flat or pulled on top."""
    axis_cover: Size | None = None
    """From the underside and from the top to the centroid of the inner of the crossing layers; 150 mm if not given."""
    end_cover: Size | None = None
    """From the cap's sides to the ends of the bars; 60 mm if not given."""
    bends: Switch = False
    """The bars end in bends. These shorten the anchorage where the bars are more than 6 diameters apart."""
    plate: Size | None = None
    """The side of a square plate on each pile. Heads that are not solid need it."""
    lever: Size | None = None
    """For `truss`: between the ties and the node under the column; 0.85 d if not given."""
    ties: Bars | None = None
    """For `truss`: from each pile to the next."""

    bottom_x: Bars | None = None
    """For `bending`: the lower bars along x."""
    bottom_y: Bars | None = None
    """Those along y."""
    top_x: Bars | None = None
    """The upper bars along x."""
    top_y: Bars | None = None
    """Those along y."""
