"""The beam for the design forces: with the design compression, and in ground of design strength."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.checks.lateral.loading import loading_of
from calcdoc.checks.lateral.response import NoSolutionError, Response, Solver, Stages
from calcdoc.checks.lateral.stability import compression, imperfection_of
from calcdoc.checks.lateral.system import System
from calcdoc.checks.lateral_pressure.check import GroundPressure
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Quantity, Sheet, Text
from calcdoc.formula.quantity import SOLVED
from calcdoc.formula.text import DEFINITION
from calcdoc.foundation.loads.case import LoadCase, Share
from calcdoc.foundation.safety.factors import Factors, size, weighings
from calcdoc.foundation.safety.staged import Staged
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

larger = Formula("y = max(a, b)", None, DEFINITION)


@frozen
class Designed:
    """It has stages or a failure."""

    stages: Stages | None = None
    failure: Text | None = None


@frozen
class Ultimate:
    """The beam under design loads, in soil with its design strength."""

    solutions: tuple[Response, ...] = ()
    failure: Text | None = None

    def largest(
        self, measure: Callable[[Response], Array], like: Staged, plane: int | None
    ) -> Array:
        """Of the resultant or of one plane, with the imperfection of the stages."""
        found = np.array([measure(one) for one in self.solutions])
        found = found if plane is None else found[:, plane : plane + 1]
        return np.asarray(np.linalg.norm(found, axis=1).max(axis=0) + like.added)


class DesignForces:
    def __init__(
        self,
        sheet: Sheet,
        solver: Solver,
        cases: Mapping[LoadCase, LoadCase],
        pressure: GroundPressure,
        soils: dict[tuple[str, int], System] | None = None,
    ) -> None:
        """`cases` gives each load case with all that acts on the beam."""
        self._sheet, self.solver, self.cases, self.pressure = sheet, solver, cases, pressure
        self._soils = {} if soils is None else soils
        self._solvers: dict[tuple[str, int], Solver] = {}
        self._designed: dict[tuple[LoadCase, float], Designed] = {}

    def on(self, solver: Solver) -> "DesignForces":
        """For the same ground and loads, with another stiffness or order."""
        return (
            self
            if solver is self.solver
            else DesignForces(self._sheet, solver, self.cases, self.pressure, self._soils)
        )

    def compression(self, case: LoadCase, factors: Factors) -> float:
        system = self.solver.system
        return max(size(compression(system, case, factors)), 0.0) if system.is_second_order else 0.0

    def of(self, case: LoadCase, factors: Factors) -> Designed:
        if (key := (case, self.compression(case, factors))) not in self._designed:
            try:
                self._designed[key] = Designed(self.stages(case, factors))
            except NoSolutionError as error:
                self._designed[key] = Designed(failure=error.reason())
        return self._designed[key]

    def stages(
        self, case: LoadCase, factors: Factors, share: float = 1.0, is_elastic: bool = False
    ) -> Stages:
        N = self.compression(case, factors)
        stages = self.solver.stages(self.cases[case], N, share, is_elastic)
        if not N or is_elastic:
            return stages
        bows = (imperfection_of(self.solver, one) for one in stages.states)
        return replace(stages, imperfection=max(bows, key=lambda one: one.largest_sample("M")))

    def weakened(self, case: LoadCase, factors: Factors) -> Ultimate | None:
        """Set M2 lowers the passive pressure and raises the lateral pressure, and so the section forces.

        None where these factors leave the ground as it is.
        """
        loaded = self.cases[case]
        if not (
            factors.weakens_soil
            and loaded.bends
            and (self.solver.system.can_yield or self.pressure.loads)
        ):
            return None
        try:
            solver = self._in_design_soil(factors)
        except InputError:
            return Ultimate(failure=Text("lateral.design_slope"))
        own = tuple(one for one in loaded.permanent.line_loads if one not in self.pressure.loads)
        loaded = loaded.with_permanent(replace(loaded.permanent, line_loads=own))
        pressing = Share("d", line_loads=self.pressure.with_factors(factors))
        loaded, N = (
            replace(loaded, shares=(pressing, *loaded.shares)),
            self.compression(case, factors),
        )
        loadings = dict.fromkeys(
            loading_of(solver.system, loaded, list(map(factors.stated, names)), N)
            for names in weighings(one.role for one in loaded.shares)
        )
        try:
            return Ultimate(tuple(map(solver.solve, loadings)))
        except NoSolutionError as error:
            return Ultimate(
                failure=Text(
                    error.key if error.key == "lateral.unstable" else "lateral.design_collapse"
                )
            )

    def _in_design_soil(self, factors: Factors) -> Solver:
        system, key = self.solver.system, (factors.index, factors.situation)
        if key not in self._soils:
            own = self._sheet.for_member(f"d{factors.index}{factors.situation or ''}", marks=False)
            if system.can_yield:
                own.heading("lateral.design_limit" + system.suffix)
                own.say("lateral.design_limit_text")
            self._soils[key] = system.with_strength(own, system.passive, factors)
        if key not in self._solvers:
            self._solvers[key] = Solver(
                replace(
                    self._soils[key], cracked=system.cracked, is_second_order=system.is_second_order
                )
            )
        return self._solvers[key]


def with_weakened(sheet: Sheet, name: str, superposed: Quantity, value: float) -> Quantity:
    """The larger of a superposed design value and that from the beam in weakened ground."""
    what = Text(f"design.{name}")
    direct = sheet.state(
        f"{name}_M2", value, superposed.unit, SOLVED, label=Text("design.weakened", what=what)
    )
    label = Text("design.value", what=what)
    return sheet.compute(larger, f"{name}_d_max", label=label, a=superposed, b=direct)
