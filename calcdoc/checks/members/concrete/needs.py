"""What the forces ask of a cage, as plain numbers."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from calcdoc.checks.members.concrete.stages import Stage
from calcdoc.checks.members.forces import DesignCase, ForceSet
from calcdoc.frozen import frozen
from calcdoc.solvers.cage import Cage, Demand, decisive
from calcdoc.solvers.solution import Array


def used(cage: Cage, N: Array, M: Array, axes: Mapping[str, tuple[Array, Array]]) -> Array:
    """In a rectangle, the least eccentricity lies along either axis."""

    def bent(about: Cage, moment: Array) -> Array:
        return np.asarray(moment / np.maximum(np.interp(N, *about.diagram), 1e-9))

    axial = cage.diagram[0]
    if cage.side_reach:
        moments = {cage.about(axis): axes[axis][0] if axis in axes else 0 * M for axis in "yz"}
        plain = [bent(one, moment) for one, moment in moments.items()]
        raised = [bent(one, one.with_eccentricity(N, moment)) for one, moment in moments.items()]
        bending = np.maximum(raised[0] + plain[1], plain[0] + raised[1])
    else:
        bending = bent(cage, cage.with_eccentricity(N, M))
    return np.asarray(np.maximum(bending, N / np.where(N < 0, axial[0], axial[-1])))


def used_along(cage: Cage, forces: ForceSet, low: bool, pull: float = 0.0) -> Array:
    return used(cage, forces.N(low) - pull, forces.M, forces.about_axes())


@frozen
class Needs:
    cases: list[DesignCase]
    # The tension in the bars for each kNm of torsion.
    pull_per_torsion: float
    # The case in service that a stage does not bear, if any.
    fails_in_service: Callable[[Stage], DesignCase | None]

    def _states(self, case: DesignCase, stage: Stage) -> Iterator[tuple[ForceSet, bool, float]]:
        for one in (one for one in case.sets if stage.covers(one.depths).any()):
            for pull in dict.fromkeys((0.0, one.T * self.pull_per_torsion)):
                yield from ((one, low, pull) for low in one.extremes())

    def demands(self, stage: Stage, cases: list[DesignCase] | None = None) -> list[Demand]:
        """For each set of forces, the worst section and that with the largest moment, about y."""
        cage, found = stage.cage, []
        for one, low, pull in (
            state for case in cases or self.cases for state in self._states(case, stage)
        ):
            M = one.about_axes().get("y", (0 * one.M,))[0] if cage.side_reach else one.M
            for place in (stage.worst(one, used_along(cage, one, low, pull)), stage.worst(one, M)):
                N = float(one.N(low)[place]) - pull
                found.append((N, float(cage.with_eccentricity(N, M[place]))))
        return decisive(found)

    def failing(self, stage: Stage) -> DesignCase | None:
        """In bending, as far as the interaction diagram tells it, or in service."""
        for case in self.cases:
            for one, low, pull in self._states(case, stage):
                if (used_along(stage.cage, one, low, pull) * stage.covers(one.depths)).max() > 1:
                    return case
        return self.fails_in_service(stage)
