"""The design forces with which the cap bears on its piles, in x, y and z."""

import numpy as np

from calcdoc.checks.group.supports import work_misplacement
from calcdoc.formula import STATICS, Formula, Quantity, Sheet, Solved, Source, Term, Text, term
from calcdoc.foundation.group.forces import GroupForces, Shared
from calcdoc.foundation.group.layout import Layout
from calcdoc.foundation.loads.case import LoadCase
from calcdoc.foundation.loads.ranking import Batch
from calcdoc.foundation.safety.factors import Factors, weighed, weighings
from calcdoc.foundation.whole import Foundation
from calcdoc.solvers.rigid_cap import ALONG
from calcdoc.solvers.solution import Array

SHARED = Solved(Source("rigid_cap"))
_OF_CAP = ("G_cap", "G_water")
# Along the last axis: the vertical force; those along x and y; the moments that move a head along x and y.
VERTICAL, SIDEWAYS, TIPPING = 0, (1, 2), (3, 4)
COMPONENTS = (("F", "kN"), ("H_x", "kN"), ("H_y", "kN"), ("M_xz", "kNm"), ("M_yz", "kNm"))
_NOISE = 1e-9
from_misplacement = Formula("DeltaV = abs(V)*e*n_M", "kN", STATICS)


def work_spread(
    sheet: Sheet, layout: Layout, shared: Shared, share: int, pile: int, name: str, what: str
) -> Quantity | None:
    """What one share adds to a pile's axial force, when all piles stand off their places."""
    if shared.spreads is None or not shared.spreads[share, pile, ALONG]:
        return None
    own, e = shared.case.shares[share], work_misplacement(sheet.aside(), layout)
    assert e is not None and shared.leverage is not None
    n_M = sheet.known("n_M") or sheet.state(
        "n_M", shared.leverage[pile], "1/m", SHARED, label="group.n_M"
    )
    name, label = f"{name}_{own.role}", of_role(what, own.role)
    return sheet.known(name) or sheet.compute(
        from_misplacement, name, label=label, V=own.loads["V"], e=e, n_M=n_M
    )


def of_role(what: str, role: str) -> Text:
    return Text("loads.of_role", what=Text(what), role=Text(f"loads.role_{role}"))


def _known(foundation: Foundation) -> tuple[Layout, GroupForces]:
    assert foundation.group is not None and foundation.group.forces is not None
    return foundation.group.layout, foundation.group.forces


def _upright(layout: Layout, forces: Array) -> Array:
    H_x, M_1, H_y, M_2, N, T = np.moveaxis(forces, -1, 0)
    F, M = (
        np.einsum("a...p,pac->...pc", np.array(one), layout.axes)
        for one in ((H_x, H_y, N), (M_2, -M_1, T))
    )
    return np.stack([F[..., 2], F[..., 0], F[..., 1], -M[..., 1], M[..., 0]], axis=-1)


def estimated(foundation: Foundation, batch: Batch) -> Array:
    """By combination and pile."""
    layout, forces = _known(foundation)
    return _upright(layout, forces.estimate(batch))


class Reactions:
    """Arrays are by the way in which the shares take their factors, and by pile."""

    def __init__(self, foundation: Foundation, case: LoadCase, factors: Factors) -> None:
        self._layout, known = _known(foundation)
        self._shared = shared = known.by_case[case]
        self._factors = factors
        self._roles = [one.role for one in shared.case.shares]
        self._names, self._shares = weighings(self._roles), _upright(self._layout, shared.forces)
        spreads = (
            np.zeros(self._shares.shape[:2])
            if shared.spreads is None
            else shared.spreads[..., ALONG]
        )
        gammas = np.array([[factors.value(name) for name in one] for one in self._names])
        self.forces: Array = np.tensordot(gammas, self._shares, 1)
        self.spread: Array = gammas @ spreads
        weights = [share.value("V") * (share.role in _OF_CAP) for share in shared.case.shares]
        # Of the cap, less its buoyancy.
        self.weight: Array = gammas @ weights
        self._weights = [
            share.loads["V"] if share.role in _OF_CAP else None for share in shared.case.shares
        ]

    @property
    def pushing(self) -> Array:
        return np.asarray(self.forces[..., VERTICAL] + self.spread)

    def shifted(self, direction: int) -> Array:
        """With the piles off their places, so that they push more or pull more."""
        found = self.forces.copy()
        found[..., VERTICAL] += direction * self.spread
        return found

    def weight_terms(self, weighing: int) -> list[Term]:
        return weighed(self._names[weighing], self._weights, self._factors)

    def terms(
        self, sheet: Sheet, weighing: int, pile: int, direction: int = 1, component: int = VERTICAL
    ) -> list[Term]:
        """Of one pile's force. The vertical one is positive downwards."""
        own = self._layout.places[pile].on(
            sheet.plain().for_case(sheet.case).about("reaction").aside()
        )
        name, unit = COMPONENTS[component]

        def part(role: str, value: float) -> Quantity | None:
            if abs(value) < _NOISE:
                return None
            symbol = f"{name}_{role}" if component == VERTICAL else f"{name}_P_{role}"
            return own.known(symbol) or own.state(
                symbol, value, unit, SHARED, label=of_role(f"reaction.{name}", role)
            )

        names, values = self._names[weighing], self._shares[:, pile, component].tolist()
        terms = weighed(names, list(map(part, self._roles, values)), self._factors)
        if component != VERTICAL:
            return terms
        spreads = [
            work_spread(own, self._layout, self._shared, n, pile, "DeltaF", "reaction.DeltaF")
            for n in range(len(names))
        ]
        return terms + [
            term(*one.factors, sign=direction) for one in weighed(names, spreads, self._factors)
        ]
