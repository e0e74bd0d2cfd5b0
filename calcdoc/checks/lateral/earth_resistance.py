"""The soil reaction down to the pivot, against the spatial passive resistance."""

import math
from collections.abc import Callable
from functools import cache, partial

import numpy as np

from calcdoc.checks.lateral.design import Ultimate, with_weakened
from calcdoc.checks.lateral.influence import Influence
from calcdoc.checks.lateral.movement import moved
from calcdoc.checks.lateral.response import NoSolutionError, Response, Stages
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.checks.lateral.spatial_resistance import work_resistance, work_spacing
from calcdoc.checks.lateral.system import System
from calcdoc.formula import Check, Formula, Quantity, Sheet
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.quantity import ITERATED, SOLVED
from calcdoc.formula.record import Heading, check_label
from calcdoc.formula.text import STATICS
from calcdoc.foundation.governing import full_use, verify_cases
from calcdoc.foundation.loads.case import LoadCase
from calcdoc.foundation.loads.ranking import Batch, Ranking, Score
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.modes import PASSIVE, Resistance
from calcdoc.foundation.safety.staged import Staged, in_plane, work_effect
from calcdoc.frozen import frozen
from calcdoc.solvers.search import minimum
from calcdoc.solvers.solution import Array

# The shares of the loads that are tried fall by this ratio, down to the least.
_RATIO, _LEAST_SHARE, _NEAR = 0.8, 0.1, 0.97
# With less than this share of the next reaction, the ground above the first pivot is not the support.
_SLIVER = 0.25
both_planes = Formula("mu_res = sqrt((B_1/R_1)**2 + (B_2/R_2)**2)", "", STATICS)


@frozen
class _Face:
    """The ground in front of a round or square pile, or else in front of one of its faces."""

    results: LateralResults
    spacing: Quantity | None
    plane: int | None

    @property
    def system(self) -> System:
        return self.results.system

    def zone(self, stages: Stages) -> tuple[float, float]:
        """Where the ground resists. Above that, it may push the pile."""
        system, pile = self.system, self.system.foundation.pile
        top, toe = pile.top.value, pile.toe.value
        states = [one if self.plane is None else one.only(self.plane) for one in stages.states]
        moving = max(states, key=lambda one: abs(one.at("w", pile.head.value)))
        if not system.movement:
            main = moving.towards(moving.direction(top))
            first = moving.pivot(top) or toe
            second = main.pivot(first + 1e-3) or toe
            upper, lower = (
                abs(main.resultant("p", *one)[0]) for one in ((top, first), (first, second))
            )
            return (first, second) if upper < _SLIVER * lower else (top, first)
        z = np.linspace(top, toe, 201)[1:]
        planes = system.planes if self.plane is None else [system.planes[self.plane]]
        p, ground = (
            moving.vectors("p", z),
            np.array([moved(system.movement, one.direction, z) for one in planes]),
        )
        first = int(np.argmax(np.linalg.norm(p, axis=0) > 1e-6 * np.abs(p).max()))
        is_driven = p[:, first] @ ground[:, first] < 0
        main = moving.towards(ground[:, first] if is_driven else p[:, first])
        start = (main.pivot(top, "p") or toe) if is_driven else top
        return start, main.pivot(start + 1e-3, "p") or toe

    def reaction(self, zone: tuple[float, float]) -> Callable[[Response], Array]:
        return lambda one: np.array([plane.resultant("p", *zone)[0] for plane in one.planes])

    def effect(self, stages: Stages, zone: tuple[float, float]) -> Staged:
        staged = stages.measured(self.reaction(zone))
        return staged if self.plane is None else staged.only(self.plane)

    def resistance(
        self, chapter: Sheet, sheet: Sheet, start: Quantity, end: Quantity, factors: Factors
    ) -> Quantity:
        d = self.system.planes[self.plane or 0].d
        return work_resistance(chapter, sheet, self.system, d, start, end, self.spacing, factors)

    def resistance_over(self, zone: tuple[float, float], factors: Factors) -> float:
        sheet = Ledger().chapter("earth_resistance")
        ends = (
            sheet.state(name, depth, "m", SOLVED)
            for name, depth in zip(("z_a", "z_b"), zone, strict=True)
        )
        return self.resistance(sheet, sheet, next(ends), next(ends), factors).value

    def worse_on_the_way(
        self, case: LoadCase, actual: Stages, factors: Factors
    ) -> tuple[float, Stages] | None:
        """The share of the loads at which the ground is used most, unless that is all of them.

        As the soil yields, the pivot sinks and brings further resistance, so that more load can show a
        lower utilisation. A pile must not pass for being loaded more.
        """
        if not any(one.yielded for one in actual.solutions):
            return None
        design = self.results.design

        @cache
        def under(share: float) -> Stages:
            return actual if share == 1 else design.stages(case, factors, share)

        @cache
        def used(share: float) -> float:
            zone = self.zone(under(share))
            return float(self.effect(under(share), zone).design(factors)) / max(
                self.resistance_over(zone, factors), 1e-9
            )

        try:
            # Below this share, even the least resistance, that of the elastic pile, is used less.
            elastic = design.stages(case, factors, is_elastic=True)
            least, most = (
                self.resistance_over(self.zone(one), factors) for one in (elastic, actual)
            )
            lowest = min(max(least / max(most, 1e-9), _LEAST_SHARE), 1)
            shares = [_RATIO**n for n in range(math.ceil(math.log(lowest) / math.log(_RATIO)) + 1)]
            # Close to 1 tells whether the utilisation still rises.
            worst = max([*shares, _NEAR], key=lambda share: round(used(share) / used(1), 6))
            if worst == 1:
                return None
            bounds = worst * _RATIO, min(worst / _RATIO, 1)
            share = round(minimum(lambda one: -used(one), *bounds, samples=5, steps=6), 3)
            return (share, under(share)) if used(share) > used(1) else None
        except (NoSolutionError, ZeroDivisionError):
            return None

    def work(
        self,
        chapter: Sheet,
        sheet: Sheet,
        case: LoadCase,
        stages: Stages,
        ultimate: Ultimate | None,
        factors: Factors,
    ) -> tuple[Quantity, Quantity]:
        """The reaction and its limit."""
        pile, known = self.system.foundation.pile, self.results.by_case[case].values.get("z_pivot")
        if worse := self.worse_on_the_way(case, stages, factors):
            share, stages = worse
            sheet.say(
                "earth_resistance.on_the_way",
                share=sheet.aside().state("lambda", share, "%", ITERATED),
            )
        zone = self.zone(stages)
        start = (
            pile.top if zone[0] == pile.top.value else sheet.state("z_start", zone[0], "m", SOLVED)
        )
        end = next(
            (one for one in (known, pile.toe) if one and one.value == zone[1] and not worse), None
        )
        end = end or sheet.state("z_pivot", zone[1], "m", SOLVED, label="lateral.z_pivot")
        E_phk, staged = (
            self.resistance(chapter, sheet, start, end, factors),
            self.effect(stages, zone),
        )
        B_h = work_effect(sheet, "B_h", staged, "kN", factors)
        if ultimate and not worse:
            B_h = with_weakened(
                sheet, "B_h", B_h, float(ultimate.largest(self.reaction(zone), staged, self.plane))
            )
        return B_h, factors.limit(sheet, Resistance(PASSIVE, E_phk))

    def estimate(self, influence: Influence, factors: Factors) -> Score:
        """The pivot is that under the loads without factors."""
        pile, z = self.system.foundation.pile, influence.depths
        knots = np.linspace(pile.top.value, pile.toe.value, 13)
        resistances = [
            self.resistance_over((pile.top.value, depth), factors) for depth in knots[1:].tolist()
        ]
        planes = slice(None) if self.plane is None else slice(self.plane, self.plane + 1)
        widths = np.array([[one.d.value] for one in self.system.planes])

        def summed(p: Array, start: Array, end: Array) -> Array:
            p = (p * widths)[:, planes]
            slope = np.diff(p) / np.maximum(np.diff(z), 1e-9)
            # The parts of each step that lie above the two depths.
            a, b = (
                (np.clip(one[:, None], z[:-1], z[1:]) - z[:-1])[:, None] for one in (start, end)
            )
            return np.asarray(((p[..., :-1] + slope * (a + b) / 2) * (b - a)).sum(axis=-1))

        def score(batch: Batch) -> Array:
            plain, is_below = batch.in_service, z >= pile.top.value
            first, second = _pivots(
                influence.vectors(plain, "w", is_bowed=False)[:, planes][..., is_below], z[is_below]
            )
            top, p = np.full(len(first), knots[0]), influence.vectors(plain, "p", is_bowed=False)
            upper, lower = (
                np.linalg.norm(summed(p, *one), axis=1) for one in ((top, first), (first, second))
            )
            start, end = np.where(upper < _SLIVER * lower, (first, second), (top, first))
            resistance = np.diff(
                np.interp([start, end], knots, np.sqrt([0, *resistances])) ** 2, axis=0
            )[0]
            reaction = np.linalg.norm(
                summed(influence.vectors(batch, "p", is_bowed=False), start, end), axis=1
            )
            reaction += np.abs(summed(influence.bowed(batch, "p"), start, end)).max(axis=1)
            return np.asarray(reaction / np.maximum(resistance, 1e-9))

        return score


def _pivots(w: Array, z: Array) -> list[Array]:
    """By combination: the first two depths at which the main movement turns, or else the toe."""
    largest = np.take_along_axis(w, np.linalg.norm(w, axis=1).argmax(axis=1)[:, None, None], 2)
    main, rows, found = (w * largest).sum(axis=1), np.arange(len(w)), []
    counts = np.cumsum(main[:, 1:] * main[:, :-1] < 0, axis=1)
    for number in (1, 2):
        n = (counts >= number).argmax(axis=1)
        share = main[rows, n] / (main[rows, n] - main[rows, n + 1] + 1e-300)
        found.append(np.where(counts[:, -1] >= number, z[n] + share * np.diff(z)[n], z[-1]))
    return found


def verify_earth_resistance(chapter: Sheet, results: LateralResults) -> None:
    system, design = results.system, results.design
    foundation, name = system.foundation, "earth_resistance" + system.suffix
    cases = [case for case in foundation.cases_to_verify() if design.cases[case].bends]
    if not cases:
        return
    sheet = chapter.about("earth_resistance").in_state(system.passive.state)
    sheet.place(Heading(check_label(name)))
    if not system.suffix:
        sheet.say("earth_resistance.text_moving" if system.movement else "earth_resistance.text")
        if not system.limits:
            system.passive.state_surface(sheet)
    spacing = work_spacing(chapter.about("earth_resistance"), system)
    has_one_width = len({one.d.value for one in system.planes}) == 1
    faces = [_Face(results, spacing, plane) for plane in ([None] if has_one_width else [0, 1])]

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        designed = design.of(case, factors)
        ultimate = design.weakened(case, factors) if design.pressure.loads else None
        if (
            failure := results.by_case[case].failure
            or designed.failure
            or (ultimate and ultimate.failure)
        ):
            return own.failure(name, failure)
        assert designed.stages is not None
        pairs = [
            one.work(
                sheet,
                own if one.plane is None else in_plane(own, one.plane),
                case,
                designed.stages,
                ultimate,
                factors,
            )
            for one in faces
        ]
        if has_one_width or not all(limit.value for _, limit in pairs):
            effect, limit = max(pairs, key=lambda pair: pair[0].value / max(pair[1].value, 1e-30))
            return own.compare(name, effect, at_most=limit)
        (B_1, R_1), (B_2, R_2) = pairs
        used = own.compute(both_planes, B_1=B_1, R_1=R_1, B_2=B_2, R_2=R_2)
        return own.compare(name, used, at_most=full_use(own))

    verify_cases(sheet, foundation.wanted(name, cases), foundation.safety.factors, work)
    # Under small loads the pivot is high, and the resistance above it small.
    elastic = [Influence(design, None)] if any(one.state for one in results.influences) else []
    for influence in (*results.influences, *elastic):
        score = partial(
            _joined, [one.estimate(influence, foundation.safety.factors()[0]) for one in faces]
        )
        foundation.rank(Ranking(foundation.ground_use(), score, name, way=influence in elastic))


def _joined(scores: list[Score], batch: Batch) -> Array:
    return np.asarray(np.linalg.norm([one(batch) for one in scores], axis=0))
