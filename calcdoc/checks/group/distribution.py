"""Shares the loads on the cap out among the piles."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray

from calcdoc.checks.group.freedom import movement_words
from calcdoc.checks.group.shielding import Shielding
from calcdoc.checks.group.supports import Supports
from calcdoc.errors import InputError, Location
from calcdoc.foundation.group.forces import Shared, on_cap
from calcdoc.foundation.loads.case import PERMANENT, LoadCase
from calcdoc.foundation.loads.ranking import Batch
from calcdoc.foundation.whole import Foundation
from calcdoc.solvers.cracking import CrackedSection
from calcdoc.solvers.pile_group import PileGroup, Settled
from calcdoc.solvers.rigid_cap import ACROSS, ALONG, TURNING, RigidCap
from calcdoc.solvers.solution import Array

# For estimates, the soil has yielded as under this share of the largest horizontal load.
_REFERENCE = 0.7
_AROUND = np.exp(2j * np.pi * np.arange(16) / 16)


class Distribution:
    """Holds numbers only, so that all runs for one length of pile can share it."""

    def __init__(
        self, foundation: Foundation, supports: Supports, cracked: Mapping[str, CrackedSection]
    ) -> None:
        assert foundation.group is not None
        self._foundation, self.supports, self.cracked = foundation, supports, dict(cracked)
        self.layout = layout = foundation.group.layout
        self._block = foundation.group.cap
        x, y = (one.value for one in self._block.centre) if self._block else (0.0, 0.0)
        # A unit weight at the cap's centre.
        self.under_centre: Array = np.array([0, 0, 1, y, -x, 0])
        self.cap, count = RigidCap(layout.plan, layout.axes), len(layout)
        beams = {kind: supports.beams[kind.letter] for kind in layout.kinds if supports.beams}
        shafts = [beam.shafts(kind, cracked.get(kind.letter)) for kind, beam in beams.items()]
        self._piles = PileGroup(self.cap, supports.own_springs, shafts, supports.is_hinged)
        self.shielding = (
            Shielding(layout, {kind: one.system for kind, one in beams.items()}) if beams else None
        )
        self._factors = self.shielding.factors if self.shielding else np.ones((count, 2, 2, 2))
        self.is_pressed = any(one.load.any() or one.ground.any() for one in shafts)
        self._springs, self._held = self._piles.elastic(np.ones((1, count, 2, 2)))
        self.cap.find_free(self._springs[0])
        self.refuse_runaway(
            self.cap.summed(self._held)[0], layout.entry.where, "the pressure of the ground"
        )
        self._solved: dict[bytes, tuple[Settled, int]] = {}

    def refuse_runaway(self, load: Array, where: Location, what: str) -> None:
        if (movement := self.cap.runaway(load)) is None:
            return
        remedies = ["add piles or rake them"]
        remedies += (
            ["set group.joint: rigid"] if self.supports.beams else ["set group.bedded: true"]
        )
        message = f"under {what}, nothing keeps the cap from {movement_words(movement)}"
        raise InputError.at(where, f"{message}; {', or '.join(remedies)}")

    def _ways(self, loads: Array) -> NDArray[np.intp]:
        """Each pile's own movement tells which of its neighbours are ahead."""
        sway = self.cap.at_heads(self.cap.solve(self._springs, loads, self._held)[0])[..., ACROSS]
        return np.asarray(
            sway >= -1e-9 * np.abs(sway).max(axis=(1, 2), keepdims=True), dtype=np.intp
        )

    def _shielded(self, ways: NDArray[np.intp]) -> Array:
        return np.asarray(self._factors[np.arange(len(self.layout))[:, None], np.arange(2), ways])

    def _settle(self, states: Iterable[tuple[Array, Array]]) -> None:
        new = {key: one for one in states if (key := _key(*one)) not in self._solved}
        if new:
            settled = self._piles.settle(*map(np.array, zip(*new.values(), strict=True)))
            self._solved |= {key: (settled, n) for n, key in enumerate(new)}

    def share(self, cases: Sequence[LoadCase]) -> dict[LoadCase, Shared | None]:
        """None where the ground gives way. All permanent loads go on together, and then each other share."""
        if not cases:
            return {}
        cases_on = [one.with_permanent(one.permanent) if self.is_pressed else one for one in cases]
        loads = [np.array([on_cap(share) for share in case.shares]) for case in cases_on]
        ways = self._ways(np.array([one.sum(axis=0) for one in loads]))
        shieldings = self._shielded(ways)
        stages = [
            np.cumsum(one, axis=0)[_first_stage(case) :]
            for case, one in zip(cases_on, loads, strict=True)
        ]
        self._settle(
            (load, shielding)
            for own, shielding in zip(stages, shieldings, strict=True)
            for load in own
        )
        return {
            case: self._shared(*parts)
            for case, *parts in zip(cases, cases_on, loads, stages, ways, shieldings, strict=True)
        }

    def _shared(
        self, case: LoadCase, loads: Array, stages: Array, ways: NDArray[np.intp], shielding: Array
    ) -> Shared | None:
        states = [self._solved[_key(load, shielding)] for load in stages]
        if any(one.has_failed[n] for one, n in states):
            return None
        movements, forces, springs, held = (
            np.array([getattr(one, key)[n] for one, n in states])
            for key in ("movement", "forces", "springs", "held")
        )
        if first := _first_stage(case):
            # No part of the permanent loads acts alone, so they are told apart on the secants of all.
            later = np.cumsum(loads[first:0:-1], axis=0)[::-1]
            moved, taken = self.cap.solve(springs[:1], later)
            movements, forces = (
                np.r_[movements[0] - moved, movements],
                np.r_[forces[0] - taken, forces],
            )
        movements, forces = (np.diff(one, axis=0, prepend=0) for one in (movements, forces))
        shared = Shared(case, movements, _denoised(forces), springs[-1], held[-1], ways, shielding)
        return self._misplaced(shared, loads) if self.supports.misplacement else shared

    def _misplaced(self, shared: Shared, loads: Array) -> Shared:
        """All piles stand off their places, in the direction that is worst for each."""
        moments = np.zeros((len(_AROUND), 6))
        moments[:, 3], moments[:, 4] = _AROUND.real, _AROUND.imag
        effects = self.cap.solve(shared.springs[None], moments)[1] * self.supports.misplacement
        after = shared.total + effects * loads[:, 2].sum()
        bending = sum(np.linalg.norm(after[..., one], axis=-1) for one in (ACROSS, TURNING))
        unit = effects[np.argmax(np.round(bending, 9), axis=0), np.arange(len(self.layout))]
        spreads = loads[:, 2, None, None] * unit
        most = np.hypot(effects[0, :, ALONG], effects[len(_AROUND) // 4, :, ALONG])
        spreads[..., ALONG] = np.abs(loads[:, 2, None]) * most
        return replace(
            shared, spreads=_denoised(spreads), leverage=most / self.supports.misplacement
        )

    @cached_property
    def _actions(self) -> tuple[Array, Array]:
        """On the cap: each action, and the cap's weight."""
        actions = np.array([on_cap(one.share) for one in self._foundation.loads.actions])
        return actions, self.under_centre * (self._block.weight.value if self._block else 0.0)

    @cached_property
    def _flexibility(self) -> Array:
        return self.cap.solve(self._springs, np.eye(6))[0]

    def estimated_movement(self, batch: Batch) -> Array:
        actions, weight = self._actions
        return np.asarray((batch.representative @ actions + weight) @ self._flexibility)

    @cached_property
    def _influences(self) -> tuple[Array, Array]:
        """By the quarter into which the cap moves: the head forces for each unit load, and from the ground."""
        actions, weight = self._actions
        is_permanent = [one.is_permanent for one in self._foundation.loads.actions]
        found = []
        for ways in product((0, 1), repeat=2):
            signs, load = 2 * np.array(ways) - 1, weight + actions[is_permanent].sum(axis=0)
            load[:2] = _REFERENCE * signs * np.abs(actions[:, :2]).sum(axis=0) / 2
            shielding = self._shielded(np.broadcast_to(ways, (1, len(self.layout), 2)))
            settled = self._piles.settle(load[None], shielding)
            springs, held = (
                self._piles.elastic(shielding)
                if settled.has_failed[0]
                else (settled.springs, settled.held)
            )
            found.append(
                (
                    self.cap.solve(springs, np.eye(6))[1],
                    self.cap.solve(springs, np.zeros((1, 6)), held)[1][0],
                )
            )
        units, ground = zip(*found, strict=True)
        return np.array(units), np.array(ground)

    def _estimated_ways(self, batch: Batch) -> NDArray[np.intp]:
        return np.asarray(self.estimated_movement(batch)[:, :2] >= 0, dtype=np.intp)

    def estimated_shielding(self, batch: Batch, piles: NDArray[np.intp]) -> Array:
        return np.asarray(
            self._factors[piles[:, None], np.arange(2), self._estimated_ways(batch), 0]
        )

    @property
    def least_shielding(self) -> float:
        return float(self._factors[..., 0].min())

    def estimate_closely(self, batch: Batch, piles: NDArray[np.intp]) -> tuple[Array, Array, Array]:
        """On the secants of each combination: the forces with and without factors, and the shielding."""
        (actions, weight), gamma, rows = (
            self._actions,
            batch.factors.value("gamma_G"),
            np.arange(len(piles)),
        )
        plain = (batch.representative @ actions + weight).round(9)
        shieldings = self._shielded(self._ways(plain))
        self._settle(zip(plain, shieldings, strict=True))
        states = [self._solved[_key(*one)] for one in zip(plain, shieldings, strict=True)]
        springs, held, forces = (
            np.array([getattr(one, key)[n] for one, n in states])
            for key in ("springs", "held", "forces")
        )
        design = self.cap.solve(springs, batch.weights @ actions + gamma * weight, gamma * held)[1]
        return design[rows, piles], forces[rows, piles], shieldings[rows, piles, :, 0]

    def estimate(self, batch: Batch, piles: NDArray[np.intp] | None = None) -> Array:
        """The forces on all heads, or on one for each combination."""
        (actions, weight), (units, ground) = self._actions, self._influences
        gamma = batch.factors.value("gamma_G")
        loads = batch.weights @ actions + gamma * weight
        quarters = self._estimated_ways(batch) @ np.array([2, 1], dtype=np.intp)
        if piles is not None:
            return np.asarray(
                np.einsum("rl,rlf->rf", loads, units[quarters, :, piles])
                + gamma * ground[quarters, piles]
            )
        found = gamma * ground[quarters]
        for quarter in range(4):
            found[quarters == quarter] += np.tensordot(
                loads[quarters == quarter], units[quarter], 1
            )
        return np.asarray(found)


def _key(load: Array, shielding: Array) -> bytes:
    return load.tobytes() + hashlib.blake2b(shielding.tobytes()).digest()


def _first_stage(case: LoadCase) -> int:
    return max(sum(one.role in PERMANENT for one in case.shares) - 1, 0)


def _denoised(forces: Array) -> Array:
    return np.where(np.abs(forces) > 1e-8 * np.abs(forces).max(), forces, 0.0)
