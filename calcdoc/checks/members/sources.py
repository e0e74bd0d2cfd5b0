"""The results of other checks from which the forces in the pile come."""

from collections.abc import Mapping, Sequence
from typing import ClassVar, Literal, Self

import numpy as np

from calcdoc.checks.axial.check import AXIAL, AxialResults
from calcdoc.checks.declaration import AnyCheck, Results
from calcdoc.checks.downdrag.check import DOWNDRAG
from calcdoc.checks.downdrag.friction import Drag
from calcdoc.checks.lateral.check import LATERAL
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.members.biaxial import is_taken_apart, joint_curve
from calcdoc.checks.members.forces import UNITS
from calcdoc.checks.slope.check import SLOPE, SlopeForces, Wedges
from calcdoc.formula import Sheet
from calcdoc.formula.quantity import SOLVED, Quantity
from calcdoc.formula.text import Text
from calcdoc.foundation import LoadCase
from calcdoc.foundation.safety.concepts import unfactored
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array


@frozen
class ForceSources:
    axial: AxialResults | None
    drag: Mapping[LoadCase, Drag]
    lateral: LateralResults | None
    # Drained, and undrained if that was checked.
    slope: Sequence[Wedges]
    checks: ClassVar[tuple[AnyCheck, ...]] = (AXIAL, DOWNDRAG, LATERAL, SLOPE)

    @classmethod
    def of(cls, earlier: Results) -> Self:
        dragging = earlier.of(DOWNDRAG)
        drag = dragging.by_case if dragging else {}
        return cls(earlier.of(AXIAL), drag, earlier.of(LATERAL), earlier.of(SLOPE) or ())

    def _wedges(self, case: LoadCase) -> list[SlopeForces | None]:
        return [one for state in self.slope for (of, _), one in state.items() if of is case]

    def failure(self, case: LoadCase) -> Text | None:
        """Why the ground gives no section forces."""
        states = self.lateral.states if self.lateral else []
        failures = [
            one.by_case[case].failure
            or one.design.of(
                case, unfactored(one.system.foundation.safety.factors(case)[0])
            ).failure
            for one in states
        ]
        failures += [Text("forces.no_wedge") for one in self._wedges(case) if one is None]
        return next(filter(None, failures), None)

    def largest(self, sheet: Sheet, case: LoadCase, field: Literal["M", "V"]) -> Quantity | None:
        """Characteristic, over all states of the ground."""
        found = [
            getattr(one.characteristic or one, f"{field}_max") for one in self._wedges(case) if one
        ]
        for number, state in enumerate(self.lateral.states if self.lateral else []):
            system, own = state.system, sheet.for_member("u" * number)
            if not (system.is_second_order or is_taken_apart(system)):
                found.append(state.by_case[case].values.get(f"{field}_max"))
                continue
            factors = unfactored(system.foundation.safety.factors(case)[0])
            if stages := state.design.of(case, factors).stages:
                most = joint_curve(
                    system,
                    stages.along(field, stages.solutions[0].depths().ravel()),
                    field,
                    factors,
                ).max()
                label = Text("design.worst", what=Text(f"design.{field}"))
                found.append(
                    own.known(f"{field}_max")
                    or own.state(f"{field}_max", most, UNITS[field], SOLVED, label=label)
                )
        return max(filter(None, found), default=None)

    def friction_above(self, depths: Array) -> Array | None:
        """The characteristic shaft resistance from the top down to each depth."""
        if self.axial is None or self.axial.shaft is None:
            return None
        shaft = self.axial.shaft
        return np.asarray(
            sum(part.resistance[-1].value * part.skin.share_above(depths) for part in shaft.parts)
        )
