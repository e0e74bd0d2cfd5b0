"""A concrete pile at the ultimate limit state, to EN 1992-1-1."""

import math
from collections.abc import Callable
from functools import partial
from typing import Annotated

import numpy as np

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.members.concrete import bending, torsion
from calcdoc.checks.members.concrete.bond import work_basic_length
from calcdoc.checks.members.concrete.designed import Reinforced, specify_cage
from calcdoc.checks.members.concrete.needs import Needs, used, used_along
from calcdoc.checks.members.concrete.plain import Plain
from calcdoc.checks.members.concrete.reinforcement import work_reinforcement
from calcdoc.checks.members.concrete.rules import verify_rules
from calcdoc.checks.members.concrete.spiral import Transverse
from calcdoc.checks.members.concrete.stages import (
    Depths,
    Stage,
    StageSpot,
    carried_from,
    work_shift,
)
from calcdoc.checks.members.cracks.needs import service_needs
from calcdoc.checks.members.design_cases import design_cases
from calcdoc.checks.members.detailing.cover import leaves_cover
from calcdoc.checks.members.estimate import Estimated, rank_member
from calcdoc.checks.members.forces import DesignCase, compare_worst
from calcdoc.checks.members.options import MemberCheck
from calcdoc.checks.members.sources import ForceSources
from calcdoc.drawings import Axis, Curve, Diagram, Mark, Panel
from calcdoc.errors import InputError
from calcdoc.files.tree import Scalar
from calcdoc.formula import Check, Figure, Quantity, Sheet, Text, user_text
from calcdoc.foundation import TOLERANCE, Foundation, verify_cases
from calcdoc.foundation.concrete import ConcreteSection, work_section
from calcdoc.foundation.ground.soft import is_soft
from calcdoc.foundation.member import required_as
from calcdoc.project.fields import Choice
from calcdoc.solvers.solution import Array


class Concrete(MemberCheck):
    """The concrete section, to EN 1992-1-1."""

    shear: Annotated[Scalar, Choice("conventional", "bender_mark")] | None = None
    """The method for shear; `conventional` if not given."""


def check(sheet: Sheet, foundation: Foundation, options: Concrete, earlier: Results) -> Reinforced:
    """Bending (EN 1992-1-1, 6.1), shear (6.2), torsion (6.3), the cage's rules (9), plain concrete (12).

    For a circle, a square or a rectangle up to C50/60, to the order of the beam. Without a cage, one is proposed.
    """
    section, sources = work_section(sheet, foundation, options), ForceSources.of(earlier)
    if options.forces:
        sheet.heading("forces.heading")
    cases = design_cases(sheet, foundation, options, sources)
    if section.entry.none:
        _verify_plain(sheet, foundation, sources, section, -math.inf, cases)
        sheet.specify("chosen.bars", Text("chosen.unreinforced"))
        return Reinforced(section, [], [])
    is_twisted = any(one.T for one in options.forces) if options.forces else foundation.carries("T")
    if is_twisted and not section.is_steel:
        sheet.leave_open("concrete", "concrete.torsion")
    twisting = sheet.about("concrete_torsion").aside()
    core = torsion.work_core(twisting, section) if is_twisted and section.is_steel else None
    transverse = Transverse(section, _shear_method(section, options), core)
    needs = Needs(cases, transverse.pull_per_torsion, service_needs(foundation, sources, section))
    systems = [one.system for one in sources.lateral.states] if sources.lateral else []
    assumed = max(
        (one.cracked.EA_s / section.plain.E for one in systems if one.cracked), default=0.0
    )
    stages = work_reinforcement(
        sheet, foundation, section, needs, assumed, leaves_cover(foundation, section), options.where
    )
    _verify_bending(sheet, section, stages, foundation.wanted("concrete", cases))
    rank_member(
        foundation, sources, "concrete", *(partial(bending_estimate, one) for one in stages)
    )
    if section.entry.staggered:
        rank_member(
            foundation, sources, None, *(partial(bending_estimate, one) for one in stages[1:])
        )
    spirals = _verify_transverse(
        sheet, foundation, sources, options, transverse, stages, cases, twisting
    )
    sheet.heading("check.concrete_cage")
    # Known only with the whole design, but printed before the rules.
    cover, at = sheet.aside(), len(sheet.blocks)
    verify_rules(sheet.about("concrete_cage"), section, stages, spirals, cases)
    end = _below_cage(sheet, foundation, sources, section, stages[-1], cases)
    if options.forces and (stages[1:] or end):
        sheet.leave_open("concrete", "concrete.forces_without_depth")
    designed = Reinforced(section, stages, spirals, needs, end)
    if not sheet.ledger.is_trial:
        specify_cage(cover, designed)
        sheet.blocks[at:at] = cover.blocks
    return designed


def _shear_method(section: ConcreteSection, options: Concrete) -> str:
    if options.shear and not (
        section.is_steel and (section.is_round or options.shear == "conventional")
    ):
        message = (
            "Bender and Mark covers round sections with steel bars; glass fibre has its own method"
        )
        raise InputError.at(options.shear.where, message)
    return options.shear or "conventional"


def bending_estimate(stage: Stage, forces: Estimated) -> Array:
    found = (
        used(stage.cage, N, forces.M, forces.about_axes()) for N in (forces.N_high, forces.N_low)
    )
    return np.asarray(np.maximum(*found) * stage.covers(forces.depths))


def _verify_bending(
    sheet: Sheet, section: ConcreteSection, stages: list[Stage], cases: list[DesignCase]
) -> None:
    sheet.heading("check.concrete")
    limits, points = {}, {}
    for stage in stages:
        own, values = stage.on(sheet), section.values | stage.bars
        limits[stage.number] = [
            own.further().work(one, values)
            for one in (bending.squash_load[section.is_steel], bending.tensile_load)
        ]

    def spots(case: DesignCase) -> list[StageSpot]:
        return [
            StageSpot(one, stage.worst(one, used_along(stage.cage, one, low)), low, stage=stage)
            for stage in stages
            for one in case.sets
            if stage.covers(one.depths).any()
            for low in one.extremes()
        ]

    def work(own: Sheet, case: DesignCase, spot: StageSpot) -> Check:
        if spot.forces.failure:
            return own.failure("concrete", spot.forces.failure)
        forces = spot.state(own)
        bent = bending.moment_and_resistance(own, section, spot.stage, forces, spot.forces.axis)
        check = compare_worst(
            own, "concrete", [(forces.N, limits[spot.stage.number][forces.N.value < 0]), bent]
        )
        points[check] = abs(bent[0].value), forces.N.value
        return check

    checks = verify_cases(sheet, cases, spots, work, marks=False)
    if section.is_oblong:
        return
    worst = max(checks, key=lambda one: one.severity, default=None)
    marks = [Mark(*at, user_text(one.case if one is worst else "")) for one, at in points.items()]
    N, M = stages[0].cage.diagram
    marks.append(Mark(float(np.max(M)), float(N[np.argmax(M)])))
    curves = tuple(
        Curve(*one.cage.diagram[::-1], "dashed" if one.title else "area", one.title)
        for one in stages
    )
    panel = Panel(Axis("lateral.field_M", "M", "kNm"), curves, tuple(marks))
    diagram = Diagram(Axis("concrete.axis_N", "N", "kN"), (panel,), downwards=False, height=68)
    sheet.place(Figure(Text("concrete.figure_interaction"), diagram))


def _verify_transverse(
    chapter: Sheet,
    foundation: Foundation,
    sources: ForceSources,
    options: Concrete,
    transverse: Transverse,
    stages: list[Stage],
    cases: list[DesignCase],
    twisting: Sheet,
) -> list[dict[str, Quantity]]:
    """`twisting` holds the lines of the thin-walled section."""
    sheet = chapter.about("concrete_shear").worded("shear")
    sheared = [case for case in cases if any(one.V.any() for one in case.sets)]
    twisted = [case for case in cases if transverse.core and any(one.T for one in case.sets)]
    sheet.heading("check.concrete_shear" if sheared else "shear.spiral")
    if sheared:
        method = transverse.method if transverse.section.is_steel else "kurth_hegger"
        sheet.fact("shear.method", Text(f"shear.{method}"), options.given_at("shear"))
    checked = {
        "concrete_shear": foundation.wanted("concrete_shear", sheared),
        "concrete_torsion": foundation.wanted("concrete_torsion", twisted),
    }
    spirals = transverse.work_spirals(
        sheet, stages, list({one.name: one for own in checked.values() for one in own}.values())
    )
    parts = [
        (
            sheet,
            sheared,
            transverse.shear_spots,
            transverse.compare_shear,
            transverse.shear_estimate,
        ),
        (
            chapter.about("concrete_torsion"),
            twisted,
            transverse.torsion_spots,
            transverse.compare_torsion,
            transverse.torsion_estimate,
        ),
    ]
    for own, loaded, spots, compare, estimate in (one for one in parts if one[1]):
        if loaded is twisted:
            own.heading("check.concrete_torsion")
            own.say("concrete_torsion.text")
            own.place(*twisting.blocks)

        def work(
            on: Sheet, _: DesignCase, spot: StageSpot, compare: Callable[..., Check] = compare
        ) -> Check:
            return compare(on, spot, spirals[spot.stage.number - 1])

        verify_cases(own, checked[own.topic], partial(spots, stages), work, marks=False)
        rank_member(
            foundation,
            sources,
            own.topic,
            *(estimate(*pair, loaded) for pair in zip(stages, spirals, strict=True)),
        )
    return spirals


def _below_cage(
    sheet: Sheet,
    foundation: Foundation,
    sources: ForceSources,
    section: ConcreteSection,
    last: Stage,
    cases: list[DesignCase],
) -> Quantity | None:
    """The concrete alone carries from where the bars begin to be anchored."""
    given = section.entry.bottom
    if given is None or given.value >= foundation.pile.toe.value - TOLERANCE:
        return None
    if given.value <= foundation.pile.head.value:
        raise InputError.at(
            given.where, "must lie below the head; for no cage at all, write 'reinforcement: none'"
        )
    sheet.heading("concrete.cage_end")
    own = sheet.for_member("end", marks=False)
    end, length = own.given("z_end", given, "m"), work_basic_length(own, section.values | last.bars)
    top = own.compute(carried_from, z_end=end, l_0=length, a_l=work_shift(sheet, section))
    _verify_plain(sheet, foundation, sources, section, top.value, cases)
    return end


def _verify_plain(
    sheet: Sheet,
    foundation: Foundation,
    sources: ForceSources,
    section: ConcreteSection,
    top: float,
    cases: list[DesignCase],
) -> None:
    sheet = sheet.about("concrete_plain").worded("plain")
    sheet.heading("check.concrete_plain")
    pile = foundation.pile
    if pile.entry.type not in ("bored", "cfa", "micro"):
        raise InputError.at(
            pile.entry.at("reinforcement"), "a driven pile needs its bars over the whole length"
        )
    sheet.say("plain.whole_text" if top <= pile.head.value else "plain.text")
    if pile.rake:
        sheet.leave_open("concrete", "plain.raked")
    for part in (
        part for part in foundation.embedment() if part.bottom.value > top and is_soft(part.layer)
    ):
        sheet.leave_open("concrete", "plain.soft", layer=part.layer.title)
    plain = Plain.of(sheet, section, Depths(top=top), pile.head.value)
    loaded = [case for case in foundation.wanted("concrete_plain", cases) if plain.spots(case)]
    verify_cases(
        sheet, loaded, plain.spots, lambda own, _, spot: plain.compare(own, spot), marks=False
    )
    rank_member(foundation, sources, "concrete_plain", plain.estimate)


CONCRETE = Verification(
    "concrete", Concrete, check, uses=ForceSources.checks, required=required_as("concrete")
)
