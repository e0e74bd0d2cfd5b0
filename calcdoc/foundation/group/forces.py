"""What a load case of a group does to its cap and its piles."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calcdoc.foundation.loads.case import LoadCase, Share
from calcdoc.foundation.loads.ranking import Batch
from calcdoc.frozen import frozen
from calcdoc.project.group import GroupCap
from calcdoc.solvers.cracking import CrackedSection
from calcdoc.solvers.solution import Array

# The keys of the components, as `solvers.rigid_cap` orders those of the cap and of a head.
ON_CAP = ("Hx", "Hy", "V", "Mx", "My", "T")
ON_HEAD = ("Hx", "My", "Hy", "Mx", "V", "T")
HEAD_SIGNS = np.array([1, -1, 1, 1, 1, 1])


def on_cap(share: Share) -> Array:
    return np.array([share.value(key) for key in ON_CAP])


@dataclass(frozen=True, eq=False)
class Shared:
    """Without factors. Each share has what it adds to those before it."""

    case: LoadCase
    # By share: the cap's movement, and by pile the forces on its head.
    movements: Array
    forces: Array
    # Under all shares, by pile: its secant springs, and the forces that its shaft puts on a held cap.
    springs: Array
    held: Array
    # By pile and plane: 1 if it moves the positive way, else 0; and the factors of group action.
    ways: NDArray[np.intp]
    shielding: Array
    # By share and pile: what piles off their places add to the size of each force.
    spreads: Array | None = None
    # And by pile: the most axial force that a unit moment on the cap gives it.
    leverage: Array | None = None

    @property
    def movement(self) -> Array:
        return np.asarray(self.movements.sum(axis=0))

    @property
    def total(self) -> Array:
        return np.asarray(self.forces.sum(axis=0))


@frozen
class GroupForces:
    by_case: Mapping[LoadCase, Shared]
    # For many combinations, by combination and pile.
    estimate: Callable[[Batch], Array]


@frozen
class Membership:
    """What like piles know of their group."""

    # With which the cap resists turning, for each pile; zero for a hinge.
    restraint: float
    is_bedded: bool
    # The section with which the forces were shared out, unless it was the uncracked one.
    cracked: CrackedSection | None
    azimuth: float
    # Of the factors of group action.
    least_shielding: float = 1.0
    cap: GroupCap | None = None
