"""The reinforcement that is needed over depth, the proposed cage, and the cage that is checked."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import reduce

import numpy as np

from calcdoc.checks.members.concrete.bond import work_lap
from calcdoc.checks.members.concrete.needs import Needs
from calcdoc.checks.members.concrete.rules import least_area
from calcdoc.checks.members.concrete.stages import (
    Stage,
    add_stage,
    given_cage,
    given_stages,
    work_bars,
    work_shift,
)
from calcdoc.checks.members.forces import ForceSet
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Panel, filled
from calcdoc.errors import InputError, Location
from calcdoc.formula import Figure, Ledger, Sheet, Text
from calcdoc.formula.quantity import ITERATED
from calcdoc.foundation.concrete import ConcreteSection, deepest_crack
from calcdoc.foundation.whole import Foundation
from calcdoc.solvers.cage import Cage, decisive, heaviest_cage, proposed_cage

_DRAWN_DEPTHS = 31
# A proposed stage starts on this grid and is at least this long, in m.
_GRID, _SHORTEST = 0.5, 2.0


def work_reinforcement(
    sheet: Sheet,
    foundation: Foundation,
    section: ConcreteSection,
    needs: Needs,
    assumed: float,
    has_cover: Callable[[Cage], bool],
    where: Location,
) -> list[Stage]:
    """No less is proposed than the area that the beam has `assumed` for its cracked stiffness."""
    entry, is_trial = section.entry, sheet.ledger.is_trial
    given = given_cage(section, entry.count, entry.diameter)
    least = max(
        least_area(Ledger().chapter("cage"), section, needs.cases).value,
        0 if given else assumed - 1e-12,
    )
    proposal = None
    if not (given and is_trial):
        proposal = _lightest(section, needs, least, given, has_cover) or _lightest(
            section, needs, least, given, bool
        )
    cage = given or proposal or heaviest_cage(section.any_cage)
    if cage is None:
        raise InputError.at(where, "no usual cage fits this section; give pile.reinforcement")
    sheet.heading("concrete.reinforcement")
    needed = _state_needed(sheet, foundation, needs, cage, is_proposed=not given)
    if proposal:
        sheet.say(
            "concrete.proposal", count=proposal.count, diameter=round(proposal.diameter * 1000)
        )
    else:
        sheet.say("concrete.no_proposal")
    if entry.angle:
        sheet.given("alpha_s", entry.angle, "deg")
    bars = work_bars(sheet, cage, entry.count, entry.diameter)
    if section.A_s_min:
        sheet.require(
            "concrete_minimum", section.A_s_min, at_most=bars["A_s"], is_rule=True, is_minimum=True
        )
    stages = given_stages(sheet, foundation, section, Stage(1, cage, bars))
    sets = [one for case in needs.cases for one in case.sets if one.M.any() and not one.failure]
    if entry.staggered:
        stages = _staggered(sheet, foundation, section, needs, stages[0], assumed)
    is_drawn = math.isfinite(needed) and not (is_trial or section.is_oblong)
    if is_drawn and any(one.depths is not None and np.ptp(one.M) for one in sets):
        sheet.place(Figure(Text("concrete.figure_depth"), _depth_diagram(section, stages, sets)))
    return stages


def _lightest(
    section: ConcreteSection,
    needs: Needs,
    least: float,
    given: Cage | None,
    fits: Callable[[Cage], bool],
) -> Cage | None:
    def suffices(cage: Cage) -> bool:
        stage = Stage(1, cage, {})
        return fits(cage) and not (
            needs.failing(stage) if section.is_oblong else needs.fails_in_service(stage)
        )

    like = section.any_cage
    first = proposed_cage(like, least, needs.demands(Stage(1, given or like, {})), suffices)
    # The worst section can move with the cage, so the proposal is tried on its own worst ones too.
    return first and proposed_cage(like, first.area, needs.demands(Stage(1, first, {})), suffices)


def _state_needed(
    sheet: Sheet, foundation: Foundation, needs: Needs, cage: Cage, is_proposed: bool
) -> float:
    needed, neediest, stage = 0.0, None, Stage(1, cage, {})
    owners = {
        demand: case for case in reversed(needs.cases) for demand in needs.demands(stage, [case])
    }
    for demand in decisive(owners):
        if math.isfinite(needed) and (area := cage.needed_area(demand, needed)) > needed:
            needed, neediest = area, owners[demand]
    if neediest and is_proposed:
        foundation.keep(neediest, "concrete.reinforcement")
    # A rectangle also has its other axis.
    if math.isfinite(needed) and not cage.side_reach:
        (sheet if is_proposed else sheet.further()).state("A_s_req", needed, "cm2", ITERATED)
    return needed


def _staggered(
    sheet: Sheet,
    foundation: Foundation,
    section: ConcreteSection,
    needs: Needs,
    first: Stage,
    assumed: float,
) -> list[Stage]:
    """The stage that saves most steel, of a few. Where the pile cracks, it has what the beam has assumed."""
    pile, scratch = foundation.pile, Ledger().chapter("concrete")
    end = min(pile.toe.value, section.entry.bottom.value if section.entry.bottom else math.inf)
    lap = work_lap(scratch, section, first.bars["d_s"]).value
    reach = lap + work_shift(scratch, section).value
    steps = range(
        math.ceil((pile.head.value + reach) / _GRID), math.floor((end - _SHORTEST) / _GRID) + 1
    )
    least, found = least_area(scratch, section, needs.cases).value, []
    along = [
        (one.depths, one.M, case)
        for case in needs.cases
        for one in case.sets
        if one.depths is not None
    ]
    cracks = [(deepest_crack(section, pile, z, M), case) for z, M, case in along]
    cracked_to = max((depth for depth, _ in cracks), default=-math.inf)
    if assumed and cracks:
        foundation.keep(
            next(case for depth, case in cracks if depth == cracked_to), "concrete.staggering"
        )
    for area in np.linspace(least, first.cage.area, 4, endpoint=False).tolist() * bool(along):
        cage = proposed_cage(
            section.any_cage, area, [], lambda one: one.diameter <= first.cage.diameter
        )
        if cage is None:
            continue
        stages = [Stage(2, cage, {}, top=step * _GRID - reach) for step in steps]
        stiff_to = cracked_to if cage.area < assumed - 1e-9 else -math.inf
        n = max(
            bisect_left(stages, True, key=lambda stage: not needs.failing(stage)),
            bisect_left(steps, stiff_to / _GRID),
        )
        if n < len(stages):
            saved = (first.cage.area - cage.area) * (end - steps[n] * _GRID) - cage.area * lap
            found.append((saved, steps[n] * _GRID, cage))
        # Without the case that decides this, the report would come to another stage.
        if n and (deciding := needs.failing(stages[n - 1])):
            foundation.keep(deciding, "concrete.staggering")
    saved, start, cage = max(found, key=lambda one: one[0], default=(0.0, 0.0, None))
    if cage is None or saved <= 0:
        sheet.say("concrete.no_stage")
        return [first]
    return add_stage(sheet, section, [first], cage, start)


def _depth_diagram(section: ConcreteSection, stages: list[Stage], sets: list[ForceSet]) -> Diagram:
    cage = stages[0].cage
    along = [(one, one.depths) for one in sets if one.depths is not None]
    peaks = [
        max((float(values.max()), float(z[values.argmax()])) for values, z in curves)[1]
        for curves in ([(one.M, z) for one, z in along], [(one.V, z) for one, z in along])
    ]
    depths = np.unique(np.r_[np.linspace(along[0][1][0], along[0][1][-1], _DRAWN_DEPTHS), peaks])
    forces = np.array(
        [
            [np.interp(depths, z, values) for values in (one.N(low), one.M)]
            for one, z in along
            for low in one.extremes()
        ]
    )
    areas = [
        reduce(
            lambda area, demand: cage.needed_area(demand, area),
            decisive(
                zip(N, cage.with_eccentricity(np.array(N), np.array(M)).tolist(), strict=True)
            ),
            0.0,
        )
        for N, M in forces.transpose(2, 1, 0).tolist()
    ]
    envelopes = [
        np.max([np.interp(depths, z, getattr(one, key)) for one, z in along], axis=0)
        for key in "MV"
    ]
    end = min(depths[-1], section.entry.bottom.value if section.entry.bottom else math.inf)
    edges = [depths[0], *(max(one.top, depths[0]) for one in stages[1:]), end]
    provided = np.repeat([one.cage.area for one in stages], 2), np.repeat(edges, 2)[1:-1]
    curves = [
        Curve(areas, depths, "area", Text("concrete.curve_needed")),
        Curve(*provided, "solid", Text("concrete.curve_cage")),
    ]
    if least := section.A_s_min:
        curves.append(
            Curve([least.value] * 2, [depths[0], end], "dashdot", Text("concrete.curve_least"))
        )
    panels = (
        filled("lateral.field_M", "M_Ed", "kNm", envelopes[0], depths),
        filled("lateral.field_V", "V_Ed", "kN", envelopes[1], depths),
        Panel(Axis("concrete.axis_area", "A_s", "cm2"), tuple(curves)),
    )
    return Diagram(DEPTH_AXIS, panels, height=66)
