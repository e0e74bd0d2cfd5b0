"""One moment and one shear force that stand for those in two planes."""

import numpy as np

from calcdoc.checks.lateral.system import OTHER_AXIS, System
from calcdoc.codes.sources import MECHANICS
from calcdoc.formula import Formula, Quantity, Sheet, Text
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.staged import Staged, resultant
from calcdoc.foundation.sections.section import Section
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

# The linear interaction, which is on the safe side for any section.
added = Formula("y = abs(a) + abs(b)", None, MECHANICS)
equivalent_moment = Formula("M = abs(M_1) + abs(M_2)*W_1/W_2", "kNm", MECHANICS)


@frozen
class Joining:
    section: Section
    # That of the first plane, about which the joint moment acts.
    axis: str

    def _moduli(self) -> list[Quantity]:
        return [
            self.section.need(f"W_{one}", "bending about both axes")
            for one in (self.axis, OTHER_AXIS[self.axis])
        ]

    def of(self, field: str, first: Array, second: Array) -> Array:
        if self.section.is_round:
            return np.hypot(first, second)
        W_1, W_2 = self._moduli()
        return np.asarray(
            np.abs(first) + np.abs(second) * (W_1.value / W_2.value if field == "M" else 1)
        )

    def work(self, sheet: Sheet, field: str, first: Quantity, second: Quantity) -> Quantity:
        name, what = f"{field}_res", Text(f"design.{field}")
        if self.section.is_round:
            return sheet.compute(
                resultant, name, label=Text("design.resultant", what=what), a=first, b=second
            )
        (W_1, W_2), label = self._moduli(), Text("design.both_planes", what=what)
        if field == "M" and W_1.value != W_2.value:
            return sheet.compute(
                equivalent_moment, name, label=label, M_1=first, M_2=second, W_1=W_1, W_2=W_2
            )
        return sheet.compute(added, name, label=label, a=first, b=second)


def is_taken_apart(system: System) -> bool:
    return bool(system.planes[1:]) and not system.foundation.pile.section.is_round


def joint_curve(system: System, staged: Staged, field: str, factors: Factors) -> Array:
    if not is_taken_apart(system):
        return staged.design(factors)
    joining = Joining(system.foundation.pile.section, system.axis)
    return joining.of(field, staged.only(0).design(factors), staged.only(1).design(factors))
