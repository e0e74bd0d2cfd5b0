"""Estimates the beam under many combinations at once, on the secants of a solved state."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from calcdoc.checks.lateral.bending import Bending
from calcdoc.checks.lateral.design import DesignForces
from calcdoc.checks.lateral.discrete import axial_along
from calcdoc.checks.lateral.loading import Loading, loading_of
from calcdoc.checks.lateral.response import NoSolutionError, Response
from calcdoc.checks.lateral.stability import critical_loads, held_by, imperfection_of
from calcdoc.checks.lateral.system import System
from calcdoc.checks.lateral.tolerances import tolerance_values
from calcdoc.foundation.effects import COMPRESSION, axial_forces
from calcdoc.foundation.loads.case import FACTOR_NAMES, LoadCase, Share, Situation
from calcdoc.foundation.loads.ranking import Batch, Score
from calcdoc.frozen import frozen
from calcdoc.solvers.elements import NoEquilibriumError
from calcdoc.solvers.solution import Array, Field
from calcdoc.solvers.stability import first_buckle

_FIELDS: tuple[Field, ...] = ("w", "rotation", "M", "V", "p")
_SECANT_FIELDS: tuple[Field, ...] = ("w", "M")
_DEPTHS = 41
# In widths of the pile: the displacements for which the springs are tabulated.
_SIZES = np.geomspace(1e-5, 2, 60)


@frozen
class _Lines:
    """By field: the response to each action, to the ground's loads, and to a unit force along each plane."""

    actions: Mapping[Field, Array]
    ground: Mapping[Field, Array]
    tolerances: Mapping[Field, Array]
    # In a group, the same for the pile that its neighbours shield most.
    shielded: "_Lines | None" = None


class Influence:
    """Arrays are by combination, plane and depth."""

    def __init__(self, design: DesignForces, state: Response | None) -> None:
        self._design, self.state = design, state
        self.system = system = design.solver.system
        pile = system.foundation.pile
        self.depths: Array = np.linspace(pile.head.value, pile.toe.value, _DEPTHS)
        if state:
            self.depths = np.sort(
                np.r_[self.depths, [state.extreme(field)[0] for field in ("M", "V")]]
            )
        self._least = system.foundation.member.least_shielding if system.foundation.member else 1.0
        self._first = self._lines(0.0)
        self.N_cr = min(critical_loads(design.solver, state))
        self._second = self._bow = None
        if system.is_second_order:
            # Half the critical load doubles the buckled shape, so this is what amplification adds.
            with suppress(NoEquilibriumError, NoSolutionError):
                self._second = self._lines(self.N_cr / 2)
                like = state or design.solver.solve(_unloaded(system), True)
                bowed = Response(design.solver, replace(like.loading, N=self.N_cr / 2), like.planes)
                self._bow = imperfection_of(design.solver, bowed)

    def _respond(self, secants: tuple[Array, Array], loading: Loading, N: float) -> Array:
        solver = self._design.solver
        if not (any(map(any, loading.ends)) or any(loading.lines) or loading.ground):
            return np.zeros((len(_FIELDS), len(loading.ends), len(self.depths)))
        if N and self.system.leans_on_cap:
            first = solver.fine.solve_linear(loading, secants)
            loading = replace(
                loading, turns=tuple(one.at("rotation", self.depths[0]) for one in first)
            )
        found = Response(solver, loading, solver.fine.solve_linear(replace(loading, N=N), secants))
        return np.array([found.of(field).vectors(field, self.depths) for field in _FIELDS])

    def _lines(self, N: float, shielding: float = 1.0) -> _Lines:
        system, count = self.system, len(self.system.planes)
        loading = self.state.loading if self.state else _unloaded(system)
        loading = replace(loading, shielding=((shielding, shielding),) * count * (shielding < 1))
        respond = partial(self._respond, self._design.solver.fine.secants(loading, self.state))
        # The planes do not act on each other here, so one solution serves both.
        units = [
            respond(replace(_unloaded(system), ends=(pair,) * count), N)
            for pair in ((1.0, 0.0), (0.0, 1.0))
        ]

        def of(share: Share) -> Array:
            loading = loading_of(system, LoadCase("", (share,), Situation()), [1.0])
            H, M = np.array(loading.ends).T[:, :, None]
            return np.asarray(
                H * units[0]
                + M * units[1]
                + respond(replace(loading, ends=((0.0, 0.0),) * count), N)
            )

        actions = np.array([of(one) for one in system.foundation.loads.basis])
        ground = of(ground_share(self._design))
        e, n = tolerance_values(system)
        fields = (actions.swapaxes(0, 1), ground, n * units[0] + e * units[1])
        on_actions, on_ground, on_tolerances = (
            dict(zip(_FIELDS, one, strict=True)) for one in fields
        )
        return _Lines(
            on_actions,
            on_ground,
            on_tolerances,
            self._lines(N, self._least) if self._least < shielding else None,
        )

    def compression(self, batch: Batch) -> Array:
        pile, drags = self.system.foundation.pile, self.system.drag.values()
        drag = batch.factors.value("gamma_G") * max((one.total.value for one in drags), default=0.0)
        return np.maximum(
            axial_forces(pile, batch, COMPRESSION, with_pile_weight=bool(pile.known_weight)) + drag,
            0,
        )

    def _summed(self, lines: _Lines, batch: Batch, field: Field) -> Array:
        found = self._summed_on(lines, batch, field)
        if not lines.shielded or batch.shielding is None:
            return found
        # The displacement of a long pile goes with about this power of its springs.
        factors = batch.shielding[:, [one.direction for one in self.system.planes], None]
        share = (factors**-0.6 - 1) / (self._least**-0.6 - 1)
        return np.asarray(found + share * (self._summed_on(lines.shielded, batch, field) - found))

    def _summed_on(self, lines: _Lines, batch: Batch, field: Field) -> Array:
        found = np.tensordot(batch.weights, lines.actions[field], 1)
        if lines.ground[field].any():
            upper, lower = (
                found + batch.factors.value(name) * lines.ground[field]
                for name in FACTOR_NAMES["G"]
            )
            found = np.where((upper**2 - lower**2).sum(axis=1, keepdims=True) > 0, upper, lower)
        if lines.tolerances[field].any():
            head = (
                np.tensordot(batch.weights, lines.actions["w"][..., :1], 1)
                + lines.ground["w"][:, :1]
                + 1e-30
            )
            pushing = axial_forces(
                self.system.foundation.pile, batch, COMPRESSION, with_pile_weight=False
            )
            found += (
                np.abs(pushing)[:, None, None]
                * head
                / np.linalg.norm(head, axis=1, keepdims=True)
                * lines.tolerances[field]
            )
        return np.asarray(found)

    def _amplification(self, batch: Batch) -> Array:
        ratio = np.minimum(self.compression(batch) / self.N_cr, 0.999)[:, None, None]
        return np.asarray(ratio / (1 - ratio))

    def bowed(self, batch: Batch, field: Field) -> Array:
        """What the imperfection adds, with either sign."""
        if not (self._second and self._bow):
            return np.zeros((1, 1, len(self.depths)))
        return np.asarray(
            self._amplification(batch) * self._bow.of(field).vectors(field, self.depths)
        )

    def vectors(self, batch: Batch, field: Field, is_bowed: bool = True) -> Array:
        found = self._summed(self._first, batch, field)
        if not (self._second and self._bow):
            return found
        found = found + self._amplification(batch) * (
            self._summed(self._second, batch, field) - found
        )
        if is_bowed:
            found += (
                np.abs(self.bowed(batch, field))
                * (found + 1e-30)
                / np.linalg.norm(found + 1e-30, axis=1, keepdims=True)
            )
        return np.asarray(found)

    def critical(self, batch: Batch) -> Array:
        """Rayleigh's quotient of the buckled shape, on the secants that each combination leaves."""
        system, coarse = self.system, self._design.solver.coarse
        if not self.state:
            return np.full(len(batch.weights), self.N_cr)
        mesh, plain = coarse.mesh, batch.in_service
        z = mesh.depths.ravel()
        onto = np.array([np.interp(z, self.depths, one) for one in np.eye(len(self.depths))])
        w, M = (
            np.linalg.norm(self._summed(self._first, plain, one) @ onto, axis=1)
            for one in _SECANT_FIELDS
        )
        springs, bending = (one[0] for one in held_by(coarse, self.state))
        shape = first_buckle(mesh, bending, springs, system.held_head, system.toe).shape[None]
        phi, bend = ((mesh.weights * mesh.at_points(shape, n) ** 2).ravel() for n in (0, 2))
        sizes = system.d.value * _SIZES
        table = np.array(
            [
                np.minimum(coarse.springs(np.full(mesh.depths.shape, one)), coarse.elastic)[
                    0
                ].ravel()
                for one in sizes
            ]
        )
        place = np.interp(np.log(w + 1e-30), np.log(sizes), np.arange(len(sizes))).clip(
            max=len(sizes) - 1.001
        )
        low, share, points = place.astype(int), place % 1, np.arange(len(z))
        k = table[low, points] * (1 - share) + table[low + 1, points] * share
        EI = np.broadcast_to(bending.ravel(), M.shape)
        if system.cracked:
            N = axial_forces(system.foundation.pile, plain, COMPRESSION, with_pile_weight=False)
            EI = system.cracked.stiffness(M, axial_along(system.foundation.pile, N[:, None], z))
        at_state = bending.ravel() @ bend + springs.ravel() @ phi
        return np.asarray(self.N_cr * (EI @ bend + k @ phi) / (at_state or 1) + 1e-9)

    def sizes(self, batch: Batch, field: Field, is_bowed: bool = True) -> Array:
        """By combination and depth."""
        return np.asarray(np.linalg.norm(self.vectors(batch, field, is_bowed), axis=1))


def _unloaded(system: System) -> Loading:
    count = len(system.planes)
    return Loading(((0.0, 0.0),) * count, ((),) * count)


def ground_share(design: DesignForces) -> Share:
    """What acts in every combination besides the actions."""
    system, pile = design.solver.system, design.solver.system.foundation.pile
    case = next(
        (
            one
            for one in system.foundation.loads.cases
            if one.is_combination and one.serves("ultimate")
        ),
        None,
    )
    loads = case.permanent.loads if case and pile.rake and not case.at_pile else {}
    return Share("G", loads, design.pressure.loads, bool(system.movement))


def influences_of(design: DesignForces, by_case: Mapping[LoadCase, Bending]) -> list[Influence]:
    """Where the beam is not linear: around the states with the largest displacement and moment."""
    system = design.solver.system
    solved = [one for case, one in by_case.items() if one.states and case.is_combination]
    if not (solved and (system.can_yield or system.cracked)):
        return [Influence(design, None)]
    worst = (
        max(solved, key=lambda one: abs(one.values[name].value)) for name in ("w_head", "M_max")
    )
    return [
        Influence(design, state) for state in dict.fromkeys(one.states[0].solution for one in worst)
    ]


def collapse_score(design: DesignForces) -> Score | None:
    """The share of the ground's rigid-plastic resistance that representative loads use."""
    system, fine = design.solver.system, design.solver.fine
    if not (mechanisms := fine.mechanisms):
        return None
    shares = [ground_share(design), *system.foundation.loads.basis]
    loads = np.array(
        [
            fine.about_head(loading_of(system, LoadCase("", (one,), Situation()), [1.0]))
            for one in shares
        ]
    )
    return lambda batch: mechanisms.used(loads[0] + np.tensordot(batch.weights, loads[1:], 1))
