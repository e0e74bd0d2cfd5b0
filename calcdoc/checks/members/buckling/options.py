"""The keys of `checks.buckling`."""

from collections.abc import Iterator
from typing import Annotated

from calcdoc.checks.members.options import MemberCheck
from calcdoc.errors import Problem
from calcdoc.files.tree import Scalar
from calcdoc.formula import Given
from calcdoc.project.fields import FACTOR, Choice, Depth, Factor, Measure, Name, Switch

_RADIUS = Measure("a length", ("m",), 10, 1e5)


class Buckling(MemberCheck):
    """Buckling in soft soil, and the stability of a free length."""

    layer: Name | None = None
    """The soft layer. Without it or a depth range, every layer is checked."""
    top: Depth | None = None
    """The start of a depth range, in which the weakest half wave is sought."""
    bottom: Depth | None = None
    """Its end."""
    support: Annotated[Scalar, Choice("cu_factor", "given", "brinch_hansen", "randolph")] | None = (
        None
    )
    """Where p_f comes from; `cu_factor` if not given. `given` takes the layers' `pf`."""
    cu_factor: Factor | None = None
    """p_f over c_u; 8.28, for a smooth shaft, if not given."""
    curvature_radius: Annotated[Given, _RADIUS] | None = None
    """Of the pile's imperfection, 1/κ; 200 m if not given."""
    creep: Annotated[Given, FACTOR.not_negative()] | None = None
    """For concrete: the effective creep ratio; 2 if not given."""
    curve: Annotated[Scalar, Choice("a0", "a", "b", "c", "d")] | None = None
    """The buckling curve; `c` if not given."""
    skin_friction: Switch = True
    """Reduces the axial force by the skin friction above the buckle."""

    def problems(self) -> Iterator[Problem]:
        if bool(self.top) != bool(self.bottom) or (self.layer and self.top):
            yield Problem(self.where, "give 'layer', or both 'top' and 'bottom', or none of them")
        elif self.top and self.bottom and self.bottom.value <= self.top.value:
            yield Problem(self.bottom.where, "must be deeper than top")
        if self.cu_factor and self.support not in (None, "cu_factor"):
            yield Problem(self.cu_factor.where, "goes with 'support: cu_factor'")
