"""The `loads:` part of a project."""

from collections.abc import Iterator
from typing import Annotated, TypeAlias

from calcdoc.errors import Problem
from calcdoc.formula import Given
from calcdoc.project.calculations import Expression, OrFormula
from calcdoc.project.fields import (
    FORCE,
    LINE_LOAD,
    MOMENT,
    Depth,
    Mapped,
    Name,
    Prose,
    Several,
    Switch,
)
from calcdoc.project.safety import Situation

ForceLoad: TypeAlias = Annotated[Given | Expression, OrFormula(FORCE)]
MomentLoad: TypeAlias = Annotated[Given | Expression, OrFormula(MOMENT)]


class LineLoad(Mapped):
    top: Depth
    """Depth at which it starts."""
    bottom: Depth
    """Depth at which it ends."""
    q: Annotated[
        tuple[Given | Expression, ...],
        Several(OrFormula(LINE_LOAD), (1, 2), "one value, or [top, bottom]"),
    ]
    """A value or `[top, bottom]`, positive in the direction of H."""

    def problems(self) -> Iterator[Problem]:
        if self.bottom.value <= self.top.value:
            yield Problem(self.bottom.where, "must be deeper than top")


class Actions(Mapped):
    V: ForceLoad | None = None
    """Vertical force, positive in compression."""
    H: ForceLoad | None = None
    """Horizontal force."""
    M: MomentLoad | None = None
    """Moment, positive if it moves the head in the direction of H."""
    T: MomentLoad | None = None
    """Torsion."""
    line_loads: tuple[LineLoad, ...] = ()
    """Loads across the pile."""


class LoadCase(Mapped):
    name: Name
    """Ends the ids of this case's results: `axial.E@LF1`."""
    text: Prose | None = None
    """What the case stands for."""
    source: Name | None = None
    """Key of the loads' source under `document.sources`."""
    situation: Situation | None = None
    """The design situation, where the format tells them apart; BS-P if not given."""
    along_pile: Switch = False
    """For a raked pile: V acts along it and H across it."""
    permanent: Actions | None = None
    """Characteristic permanent loads at the pile head."""
    variable: Actions | None = None
    """Characteristic variable loads at the pile head. They act together or not at all."""

    def problems(self) -> Iterator[Problem]:
        if not (self.permanent or self.variable):
            yield Problem(self.where, "give permanent or variable loads")
