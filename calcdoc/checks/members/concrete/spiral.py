"""The spiral or the links of each stage, and their verification in shear and torsion."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from calcdoc.checks.members.concrete import bending, torsion
from calcdoc.checks.members.concrete.needs import used, used_along
from calcdoc.checks.members.concrete.rules import legs, spiral_rules
from calcdoc.checks.members.concrete.shear import shear_resistance
from calcdoc.checks.members.concrete.stages import Stage, StageSpot
from calcdoc.checks.members.estimate import Estimated
from calcdoc.checks.members.forces import UNITS, DesignCase, Forces, ForceSet, compare_worst
from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import (
    GEOMETRY,
    ITERATED,
    Check,
    Formula,
    Ledger,
    Quantity,
    Sheet,
    Solved,
    Text,
)
from calcdoc.formula.quantity import AT_WORST_PLACE, PROPOSED
from calcdoc.foundation.concrete import ConcreteSection, spiral_strength
from calcdoc.foundation.governing import full_use
from calcdoc.frozen import frozen
from calcdoc.project.reinforcement import Spiral
from calcdoc.solvers.solution import Array

Values = dict[str, Quantity]
DIAMETERS = (0.010, 0.012, 0.014, 0.016)
both_shears = Formula("mu_V = sum(abs(V)/V_Rd)", "", MECHANICS)
_PITCHES = (0.25, 0.20, 0.15, 0.125, 0.10, 0.075, 0.05)


def _scratch() -> Sheet:
    return Ledger().chapter("shear")


@frozen
class Transverse:
    section: ConcreteSection
    method: str
    # The thin-walled section, if there is torsion.
    core: Values | None

    def shear_spots(self, stages: list[Stage], case: DesignCase) -> list[StageSpot]:
        """In a rectangle, the largest shear along each axis."""
        return [
            StageSpot(one, place, low, stage=stage, axis=axis)
            for stage in stages
            for one in case.sets
            if stage.covers(one.depths).any()
            for axis, place in self._peaks(stage, one).items()
            for low in one.extremes()
        ]

    def _peaks(self, stage: Stage, forces: ForceSet) -> dict[str, int]:
        if self.section.is_oblong and forces.by_axis:
            return {axis: stage.worst(forces, pair[1]) for axis, pair in forces.by_axis.items()}
        return {"": stage.worst(forces, forces.V)}

    def torsion_spots(self, stages: list[Stage], case: DesignCase) -> list[StageSpot]:
        """The largest shear, and the worst bending."""
        spots = [replace(one, letter="V") for one in self.shear_spots(stages, case) if one.forces.T]
        for spot in [one for one in spots if one.axis != "z"]:
            pull = self.pull_per_torsion * spot.forces.T
            place = spot.stage.worst(
                spot.forces, used_along(spot.stage.cage, spot.forces, spot.low, pull)
            )
            spots += [replace(spot, place=place, letter="M", axis="")] * (place != spot.place)
        return spots

    @property
    def pull_per_torsion(self) -> float:
        return self.core["u_k"].value / (2 * self.core["A_k"].value) if self.core else 0.0

    def _resistance(self, sheet: Sheet, stage: Stage, axis: str, given: Values) -> Quantity:
        section = self.section.about(axis)
        aside = sheet.about(f"{'shear' if sheet.topic == 'concrete_shear' else sheet.topic}_state")
        state = bending.work_bending(
            aside.worded("concrete").aside(),
            section,
            stage.cage.about(axis),
            stage.bars,
            given["N"],
        )
        if state:
            sheet.say("shear.state_text")
            shown = [state[1].values[key] for key in ("F_c", "y_c", "F_D", "M_sc", "F_st", "M_st")]
            sheet.tabulate("shear.state_table", [], [[state[1].x, *shown]])
        if section.is_oblong:
            given = given | {
                "n_w": sheet.worded("shear").state("n_w", legs(section), "", Solved(GEOMETRY))
            }
        return shear_resistance(
            sheet, section, self.method, state[1] if state else None, stage.bars | given
        )

    def _by_axis(
        self, sheet: Sheet, spot: StageSpot, forces: Forces, spiral: Values
    ) -> Iterator[tuple[Sheet, Quantity, Quantity]]:
        """The sheet, the shear force and its resistance."""
        given = spiral | {"N": forces.N}
        if not self.section.is_steel:
            given["M"] = sheet.worded("shear").state(
                "M_peak", spot.forces.M.max(), "kNm", AT_WORST_PLACE, symbol="M_max"
            )
        if not (self.section.is_oblong and forces.by_axis):
            yield (
                sheet,
                forces.V,
                self._resistance(sheet, spot.stage, spot.forces.axis, given | {"V": forces.V}),
            )
            return
        for axis, (_, V) in forces.by_axis.items():
            own = sheet.for_member(axis, Text(f"lateral.axis_{axis}"))
            yield own, V, self._resistance(own, spot.stage, axis, given | {"V": V})

    def compare_shear(self, sheet: Sheet, spot: StageSpot, spiral: Values) -> Check:
        if spot.forces.failure:
            return sheet.failure("concrete_shear", spot.forces.failure)
        _, shears, limits = zip(*self._by_axis(sheet, spot, spot.state(sheet), spiral), strict=True)
        if len(shears) == 1 or min(limits).value <= 0:
            return compare_worst(sheet, "concrete_shear", list(zip(shears, limits, strict=True)))
        share = sheet.worded("shear").compute(both_shears, V=shears, V_Rd=limits)
        return sheet.compare("concrete_shear", share, at_most=full_use(sheet))

    def compare_torsion(self, sheet: Sheet, spot: StageSpot, spiral: Values) -> Check:
        """The struts, the spiral, and the bars in bending with the pull of the truss."""
        assert self.core is not None
        if spot.forces.failure:
            return sheet.failure("concrete_torsion", spot.forces.failure)
        forces = spot.state(sheet)
        values = self.core | spiral | {"T": forces.T, "N": forces.N}
        sheet.chain(values, torsion.spiral_limit)
        sheared = list(self._by_axis(sheet.aside(), spot, forces, spiral)) if forces.V.value else []
        pairs, limit = [], full_use(sheet)
        for formulas, name in ((torsion.struts, "V_Rd_max"), (torsion.spirals, "V_Rd_s")):
            limits = [found for own, *_ in sheared if (found := own.known(name))]
            operands: dict[str, Quantity | list[Quantity]] = {
                **values,
                "V": [V for _, V, _ in sheared],
                "V_Rd": limits,
            }
            pairs.append((sheet.work(formulas[bool(sheared)], operands), limit))
        pulled = replace(forces, N=sheet.chain(values, torsion.pull, torsion.with_pull))
        own = sheet.for_member("b", marks=False).worded("concrete").aside()
        if pulled.N.value < 0:
            pairs.append(
                (pulled.N, own.work(bending.tensile_load, self.section.values | spot.stage.bars))
            )
        pairs.append(
            bending.moment_and_resistance(own, self.section, spot.stage, pulled, spot.forces.axis)
        )
        sheet.place(*(one for one in pairs[-1] if one is not forces.M))
        return compare_worst(sheet, "concrete_torsion", pairs)

    def work_spirals(
        self, sheet: Sheet, stages: list[Stage], cases: list[DesignCase]
    ) -> list[Values]:
        """By stage. What is not given is proposed: the thinnest bar, at the widest pitch."""
        section, entry = self.section, self.section.entry.spiral or Spiral.model_construct()
        if section.is_steel:
            common = spiral_strength(sheet, section, entry)
        elif not section.entry.spiral:
            return [{} for _ in stages]
        elif entry.E and entry.strength:
            common = {
                "E_w": sheet.given("E_w", entry.E, "N/mm2"),
                "f_w": sheet.given("f_w", entry.strength, "N/mm2"),
            }
        else:
            raise InputError.at(
                entry.where, "a glass-fibre spiral needs 'E' and 'strength' from its approval"
            )
        given = [stage.pitch or entry.pitch for stage in stages]
        # With a pitch that is given, a bar that is not keeps its usual size.
        sizes = [entry.diameter.value] if entry.diameter else DIAMETERS[: 1 if any(given) else None]

        def widest(stage: Stage, size: float, keeps_rules: bool) -> float | None:
            return next(
                (
                    one
                    for one in _PITCHES
                    if self._holds(stage, common, size, one, cases, keeps_rules)
                ),
                None,
            )

        for size in sizes:
            pitches = [
                one.value if one else widest(stage, size, True)
                for stage, one in zip(stages, given, strict=True)
            ]
            if all(pitches):
                break
        if entry.diameter or size == DIAMETERS[0]:
            common["d_w"] = sheet.given("d_w", entry.diameter, "mm", default=1000 * size)
        else:
            common["d_w"] = sheet.state("d_w", size, "mm", PROPOSED)
        found = []
        for stage, one, pitch in zip(stages, given, pitches, strict=True):
            own, pitch = stage.marking(sheet), pitch or widest(stage, size, False) or _PITCHES[-1]
            found.append(
                common
                | {
                    "s_w": own.given("s_w", one, "cm")
                    if one
                    else own.state("s_w", pitch, "cm", PROPOSED)
                }
            )
        return found

    def _holds(
        self,
        stage: Stage,
        common: Values,
        size: float,
        pitch: float,
        cases: list[DesignCase],
        keeps_rules: bool,
    ) -> bool:
        own = _scratch()
        spiral = common | {
            "d_w": own.state("d_w", size, "mm", PROPOSED),
            "s_w": own.state("s_w", pitch, "cm", PROPOSED),
        }
        if keeps_rules and not all(
            one.is_met for one in spiral_rules(own, self.section, stage, spiral, cases)
        ):
            return False
        # A pitch that is too wide then fails at once.
        sheared = sorted(
            (
                spot
                for case in cases
                for spot in self.shear_spots([stage], case)
                if spot.forces.V.any()
            ),
            key=lambda spot: -spot.forces.V[spot.place],
        )
        twisted = (
            spot for case in cases if self.core for spot in self.torsion_spots([stage], case)
        )
        return all(self.compare_shear(_scratch(), spot, spiral).passed for spot in sheared) and all(
            self.compare_torsion(_scratch(), spot, spiral).passed for spot in twisted
        )

    def shear_estimate(
        self, stage: Stage, spiral: Values, cases: list[DesignCase], name: str = "V_Rd"
    ) -> Callable[[Estimated], Array]:
        """By combination and depth: the shear over the resistance of this name."""
        sets = [one for case in cases for one in case.sets]
        forces = np.unique(
            np.linspace(min(one.N_low.min() for one in sets), max(one.N_high for one in sets), 7)
        )

        def resistance(axis: str, N: float) -> float:
            own, largest = (
                _scratch(),
                (float(max(getattr(one, key).max() for one in sets)) or 1.0 for key in "VM"),
            )
            values = zip("NVM", (N, *largest), strict=True)
            given = {
                key: own.state(f"{key}_Ed", value, UNITS[key], ITERATED) for key, value in values
            }
            found = self._resistance(own, stage, axis, spiral | given)
            return max((own.known(name) or found).value, 1e-9)

        table = cache(lambda axis: [resistance(axis, N) for N in forces.tolist()])

        def use(one: Estimated) -> Array:
            axes = one.about_axes() if self.section.is_oblong else {"y": (one.M, one.V)}
            V = one.V * stage.covers(one.depths)
            share = sum(
                shear
                / np.minimum(*(np.interp(N, forces, table(axis)) for N in (one.N_high, one.N_low)))
                for axis, (_, shear) in axes.items()
            )
            return np.asarray((V.max(axis=1, keepdims=True) == V) * share)

        return use

    def torsion_estimate(
        self, stage: Stage, spiral: Values, cases: list[DesignCase]
    ) -> Callable[[Estimated], Array]:
        assert self.core is not None
        limits = (
            self.core["T_Rd_max"].value,
            _scratch().work(torsion.spiral_limit, self.core | spiral).value,
        )
        shears = [
            self.shear_estimate(stage, spiral, cases, name) for name in ("V_Rd_max", "V_Rd_s")
        ]

        def use(one: Estimated) -> Array:
            found = [
                one.T / limit + shear(one) for limit, shear in zip(limits, shears, strict=True)
            ]
            for N in (one.N_high, one.N_low):
                bent = used(stage.cage, N - self.pull_per_torsion * one.T, one.M, one.about_axes())
                found.append(bent * stage.covers(one.depths))
            return np.asarray(np.max(np.broadcast_arrays(*found), axis=0) * (one.T > 0))

        return use
