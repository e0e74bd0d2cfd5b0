"""What the beam hands on to later checks."""

from dataclasses import dataclass

from calcdoc.checks.lateral.bending import Bending
from calcdoc.checks.lateral.design import WeakenedGround
from calcdoc.checks.lateral.system import System
from calcdoc.formula.quantity import Quantity
from calcdoc.foundation import LoadCase


@dataclass(frozen=True)
class LateralResults:
    system: System
    by_case: dict[LoadCase, Bending]
    weakened: WeakenedGround
    # With c_u in place of φ, where a layer has both.
    undrained: "LateralResults | None" = None

    @property
    def minimum_moment(self) -> Quantity | None:
        return self.weakened.pressure.minimum_moment

    @property
    def states(self) -> list["LateralResults"]:
        """Those whose section forces can differ."""
        return [self, self.undrained] if self.undrained and self.system.limits else [self]
