"""Solves the beam under one loading: exactly where the series can, else by finite elements."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from calcdoc.checks.lateral.discrete import Discrete
from calcdoc.checks.lateral.loading import Loading, linear, loading_of, on_span
from calcdoc.checks.lateral.system import System
from calcdoc.errors import InputError
from calcdoc.formula import Sheet, Text
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.quantity import SOLVED
from calcdoc.foundation.ground.profile import TOLERANCE
from calcdoc.foundation.loads.case import PERMANENT, LoadCase, Role
from calcdoc.foundation.safety.staged import Staged
from calcdoc.frozen import frozen
from calcdoc.solvers.beam import Beam, BeamSolution, Span, TooFlexibleError, UnsupportedError
from calcdoc.solvers.deflection import Deflection
from calcdoc.solvers.elements import NoEquilibriumError
from calcdoc.solvers.solution import Array, Field, Solution
from calcdoc.solvers.yielding import CollapseError, solve_limited, yielded_zones


class NoSolutionError(ArithmeticError):
    """`key` names the reason, and `share` is that of the load which the ground can carry."""

    def __init__(self, key: str, share: float | None = None) -> None:
        super().__init__(key, share)
        self.key, self.share = key, share

    def reason(self, sheet: Sheet | None = None) -> Text:
        if self.share is None:
            return Text(self.key)
        sheet = sheet or Ledger().chapter("lateral")
        return Text(
            self.key, share=sheet.state("load_factor", self.share, "%", SOLVED, symbol="lambda_u")
        )


class Response(Deflection):
    def __init__(
        self,
        solver: "Solver",
        loading: Loading,
        planes: Sequence[Solution],
        is_elastic: bool = False,
    ) -> None:
        super().__init__(planes)
        self.solver, self.loading, self._is_elastic = solver, loading, is_elastic
        # What follows from this state, by the function that works it out.
        self.derived: dict[object, Any] = {}
        self.pressure = Deflection(planes, [1 / one.d.value for one in solver.system.planes])

    def of(self, field: Field) -> Deflection:
        """With the soil pressure in place of the reaction."""
        return self.pressure if field == "p" else self

    @property
    def is_spatial(self) -> bool:
        """Whether it moves in both planes."""
        return all(self.only(n).largest_sample("w") for n in (0, 1)) if self.planes[1:] else False

    def shown(self, field: Field) -> Deflection:
        """With its sign, where only one plane is bent."""
        whole = self.of(field)
        if self.is_spatial or not self.planes[1:]:
            return whole
        return whole.only(0 if self.only(0).largest_sample("w") else 1)

    @property
    def exact(self) -> BeamSolution | None:
        return self.planes[0] if isinstance(self.planes[0], BeamSolution) else None

    @cached_property
    def yielded(self) -> list[tuple[float, float]]:
        if self._is_elastic or not self.solver.system.can_yield:
            return []
        return (
            yielded_zones(self.exact)
            if self.exact
            else self.solver.fine.yielded(self.loading, self)
        )


class Solver:
    """Keeps what it has solved, also for the next run on the same pile."""

    def __init__(self, system: System) -> None:
        self.system = system
        soil = tuple(
            (
                *linear(one.bedding),
                *(q.value for curve in one.curves for q in curve.values.values()),
            )
            for one in system.planes
        )
        key = (
            system.foundation.ledger.ending,
            soil,
            *linear(system.limits),
            *system.movement,
            system.cracked,
            system.is_second_order,
        )
        self._found: dict[tuple[Loading, bool], Response | NoSolutionError] = (
            system.foundation.wishes.selection.memo.setdefault(key, {})
        )

    @cached_property
    def fine(self) -> Discrete:
        return Discrete(self.system)

    @cached_property
    def coarse(self) -> Discrete:
        return Discrete(self.system, is_fine=False)

    def solve(self, loading: Loading, is_elastic: bool = False) -> Response:
        """An elastic solution has linear springs and no cracks."""
        key = loading, is_elastic and (self.system.can_yield or bool(self.system.cracked))
        if key not in self._found:
            try:
                self._found[key] = self._checked(*key)
            except NoSolutionError as error:
                self._found[key] = error
        if isinstance(found := self._found[key], NoSolutionError):
            raise found
        return found

    def carried(self, loading: Loading) -> Response:
        """A pile that moves through yielding soil by more than its width counts as not carried."""
        found = self.solve(loading)
        reach = loading.ground * np.abs(self.fine.ground).max() if loading.ground else 0.0
        if found.yielded and abs(found.extreme("w")[1]) > self.system.d.value + reach:
            raise NoSolutionError("lateral.near_collapse")
        return found

    def _checked(self, loading: Loading, is_elastic: bool) -> Response:
        where = self.system.options.where
        try:
            if self.system.needs_elements:
                return Response(self, loading, self._by_elements(loading, is_elastic), is_elastic)
            beam = self._beam(loading)
            return Response(
                self,
                loading,
                [BeamSolution(beam) if is_elastic else solve_limited(beam)],
                is_elastic,
            )
        except CollapseError as error:
            raise NoSolutionError("lateral.collapse", error.load_factor) from None
        except UnsupportedError:
            message = "nothing holds the pile; give a layer a 'ks' above zero, or hold its ends"
            raise InputError.at(where, message) from None
        except TooFlexibleError:
            message = "the pile is over 2400 elastic lengths long; check the units of E, ks and the section"
            raise InputError.at(where, message) from None

    def _by_elements(self, loading: Loading, is_elastic: bool) -> list[Solution]:
        fine = self.fine
        if not (is_elastic or loading.turns) and fine.mechanisms and fine.elastic.any():
            used = float(fine.mechanisms.used(fine.about_head(loading)))
            if used >= 1:
                raise CollapseError(1 / used)
        try:
            return (
                fine.solve_linear(loading, (fine.shielded(loading.shielding), fine.EI))
                if is_elastic
                else fine.solve(loading)
            )
        except NoEquilibriumError:
            if loading.N:
                self.solve(replace(loading, N=0.0), is_elastic)
            raise NoSolutionError(
                "lateral.unstable" if loading.N else "lateral.near_collapse"
            ) from None

    def _beam(self, loading: Loading) -> Beam:
        system, (plane,), (loads,) = self.system, self.system.planes, loading.lines
        pile, d = system.foundation.pile, plane.d.value
        springs, limits = linear(plane.bedding, d), linear(system.limits, d)
        edges = [pile.head.value]
        for depth in sorted(z for one in (*springs, *limits, *loads) for z in one[:2]):
            if edges[-1] + TOLERANCE < depth < pile.toe.value + TOLERANCE:
                edges.append(depth)
        spans = tuple(
            Span(
                a,
                b,
                on_span(springs, a, b),
                on_span(loads, a, b),
                on_span(limits, a, b) if limits else None,
            )
            for a, b in pairwise(edges)
        )
        return Beam(plane.EI, spans, *loading.ends[0], system.head, system.toe, pile.slant)

    def states(self, case: LoadCase, share: float = 1.0) -> list[Response]:
        """Under all loads, and without the variable ones where those may be absent."""
        counts = [len(case.shares), *[len(case.shares) - 1] * case.has_role("Q")]
        loadings = dict.fromkeys(loading_of(self.system, case, [share] * count) for count in counts)
        return list(map(self.carried, loadings))

    def stages(
        self, case: LoadCase, N: float = 0.0, share: float = 1.0, is_elastic: bool = False
    ) -> "Stages":
        """A part of the permanent loads never acts alone, so what it adds is taken as elastic."""
        steps: list[tuple[Role, Loading]] = []
        for count, one in enumerate(case.shares, 1):
            loading = loading_of(self.system, case, [share] * count, N)
            if not steps or loading != steps[-1][1]:
                steps.append((one.role, loading))
        roles = tuple(role for role, _ in steps)
        solutions = (
            self.solve(loading, True) if is_elastic or later in PERMANENT else self.carried(loading)
            for (_, loading), later in zip(steps, (*roles[1:], None), strict=True)
        )
        return Stages(roles, tuple(solutions))


@frozen
class Stages:
    """The beam as the shares of a case are put on it in turn."""

    roles: tuple[Role, ...]
    solutions: tuple[Response, ...]
    # What the imperfection adds to the last, in each plane.
    imperfection: Response | None = None

    @property
    def states(self) -> list[Response]:
        """Those in which the pile can really be."""
        return [*reversed(self.solutions[-2:])] if self.roles[-1] == "Q" else [self.solutions[-1]]

    def measured(self, measure: Callable[[Response], Array]) -> Staged:
        added = np.abs(measure(self.imperfection)) if self.imperfection else None
        return Staged(self.roles, np.array([measure(one) for one in self.solutions]), added)

    def along(self, field: Field, depths: Array) -> Staged:
        return self.measured(lambda one: one.of(field).vectors(field, depths))

    def at(self, field: Field, depth: float) -> Staged:
        return self.measured(
            lambda one: np.array(
                [denoised(one.of(field), n, field, depth) for n in range(len(one.planes))]
            )
        )


def denoised(deflection: Deflection, plane: int | None, field: Field, depth: float) -> float:
    """Without the noise that is left where a support makes the value zero. None is for the resultant."""
    value = (
        deflection.at(field, depth)
        if plane is None
        else float(deflection.vectors(field, np.array([depth]))[plane, 0])
    )
    noise = 1e-10 if isinstance(deflection.planes[0], BeamSolution) else 1e-6
    return value if abs(value) > noise * deflection.largest_sample(field) else 0.0
