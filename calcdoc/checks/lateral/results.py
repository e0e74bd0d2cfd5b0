"""What the beam hands on to later checks."""

from dataclasses import replace
from functools import cached_property

from calcdoc.checks.lateral.bending import Bending
from calcdoc.checks.lateral.design import DesignForces
from calcdoc.checks.lateral.influence import Influence, influences_of
from calcdoc.checks.lateral.response import Solver
from calcdoc.checks.lateral.system import System
from calcdoc.formula import Quantity
from calcdoc.foundation.loads.case import LoadCase
from calcdoc.frozen import frozen


@frozen
class LateralResults:
    by_case: dict[LoadCase, Bending]
    design: DesignForces
    # Of the uncracked pile, to first order.
    plain: DesignForces
    # With c_u in place of φ, where a layer has both.
    undrained: "LateralResults | None" = None

    @property
    def system(self) -> System:
        return self.design.solver.system

    @property
    def minimum_moment(self) -> Quantity | None:
        return self.design.pressure.minimum_moment

    @property
    def states(self) -> list["LateralResults"]:
        """Those whose section forces can differ."""
        return [self, self.undrained] if self.undrained and self.system.limits else [self]

    @cached_property
    def influences(self) -> list[Influence]:
        """For the search for combinations."""
        return (
            influences_of(self.design, self.by_case)
            if self.system.foundation.wishes.is_searching
            else []
        )

    @cached_property
    def uncracked(self) -> DesignForces:
        """Cracks lessen the moments, so members also take those without them."""
        if not self.system.is_second_order:
            return self.plain
        return self.plain.on(Solver(replace(self.system, cracked=None)))

    @cached_property
    def plain_influences(self) -> list[Influence]:
        if self.plain is self.design or not self.system.foundation.wishes.is_searching:
            return self.influences
        return [Influence(self.plain, None), *self.influences]
