"""What acts on the beam, as numbers."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcdoc.checks.lateral.bedding import Bedding
from calcdoc.checks.lateral.passive_limit import PressureLimit
from calcdoc.checks.lateral.system import Linear, System
from calcdoc.foundation.loads.case import LoadCase
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array


@frozen
class Loading:
    # By plane: H and M at the head, and the line loads.
    ends: tuple[tuple[float, float], ...]
    lines: tuple[tuple[Linear, ...], ...]
    # The factor on the ground's movement.
    ground: float = 0.0
    # The compression for second order, and the axial force at the head for the cracks.
    N: float = 0.0
    N_head: float = 0.0
    # By plane, in a group: the factors on linear bedding and on p-y curves, unless all are 1;
    # and the rotation of the cap, where that holds the head.
    shielding: tuple[tuple[float, float], ...] = ()
    turns: tuple[float, ...] = ()


def loading_of(
    system: System, case: LoadCase, factors: Sequence[float], N: float | None = None
) -> Loading:
    """With these factors on the first shares of a case. `N` replaces the compression that goes with them."""
    acting = [
        (factor, share) for factor, share in zip(factors, case.shares, strict=False) if factor
    ]

    def total(key: str) -> float:
        return sum(factor * share.value(key) for factor, share in acting)

    sways = map(system.sway, system.planes)
    ends = tuple(
        (total(one.force), one.sign * total(one.moment)) if one else (0.0, 0.0) for one in sways
    )
    lines = tuple(
        tuple(
            (*load.values[:2], factor * load.values[2], factor * load.values[3])
            for factor, share in acting
            for load in share.line_loads
            if load.direction == plane.direction
        )
        for plane in system.planes
    )
    pile = system.foundation.pile
    at_head = total("V") + (pile.cap_weight.value / pile.slant if pile.cap_weight else 0.0)
    if N is None and system.is_second_order:
        weight, drag = pile.known_weight, system.drag.get(case.name)
        N = (
            at_head
            + (weight.value / pile.slant if weight else 0.0)
            + (drag.total.value if drag else 0.0)
        )
    ground = sum(factor for factor, share in acting if share.moves_ground)
    compression = max(N or 0.0, 0.0) if system.is_second_order else 0.0
    loading = Loading(ends, lines, ground, compression, at_head if system.cracked else 0.0)
    if not case.at_pile:
        return loading
    directions = [one.direction for one in system.planes]
    shielding = tuple(case.at_pile.shielding[n] for n in directions)
    turns = tuple(sum(factor * share.turns[n] for factor, share in acting) for n in directions)
    return replace(
        loading,
        shielding=shielding * (min(map(min, shielding)) < 1),
        turns=turns * system.leans_on_cap,
    )


def on_span(distributions: Sequence[Linear], top: float, bottom: float) -> tuple[float, float]:
    """The sum of the distributions that cover a span, at its two ends."""
    covering = [one for one in distributions if one[0] < (top + bottom) / 2 < one[1]]
    upper, lower = (
        sum(y_1 + (y_2 - y_1) * (z - z_1) / (z_2 - z_1) for z_1, z_2, y_1, y_2 in covering)
        for z in (top, bottom)
    )
    return upper, lower


def at_depths(distributions: Sequence[Linear], z: Array) -> Array:
    found = np.zeros(z.shape)
    for z_1, z_2, y_1, y_2 in distributions:
        found += ((z_1 <= z) & (z < z_2)) * (y_1 + (y_2 - y_1) * (z - z_1) / (z_2 - z_1))
    return found


def linear(entries: Sequence[Bedding | PressureLimit], width: float = 1.0) -> list[Linear]:
    return [
        (
            one.stretch.top.value,
            one.stretch.bottom.value,
            one.top.value * width,
            one.bottom.value * width,
        )
        for one in entries
    ]
