"""Durability of a concrete pile, the anchorage of its bars, and the cage as it is ordered."""

import math
from dataclasses import replace
from functools import partial

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.members.concrete.bond import work_basic_length
from calcdoc.checks.members.concrete.check import CONCRETE, bending_estimate
from calcdoc.checks.members.concrete.designed import Reinforced
from calcdoc.checks.members.concrete.stages import work_shift
from calcdoc.checks.members.detailing.cover import exposure_of, provided, work_cover, work_strength
from calcdoc.checks.members.detailing.options import Detailing
from calcdoc.checks.members.detailing.schedule import Schedule
from calcdoc.checks.members.estimate import rank_member
from calcdoc.checks.members.sources import ForceSources
from calcdoc.codes.materials import materials
from calcdoc.codes.sources import EN_1992
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, ITERATED, Formula, Quantity, Sheet, Tabulated, Text
from calcdoc.foundation import Foundation
from calcdoc.foundation.concrete import tensile_strength
from calcdoc.foundation.member import member_of

_ANCHORAGE = EN_1992.at("section 8.4.4")
STOCK_LENGTH = 14
anchorage = Formula(
    "l_bd = max(l_b_rqd*min(A_s_head/A_s, 1), k_min*l_b_rqd, 10*d_s, 0.1[m])",
    {"l_bd": "m", "d_s": "m"},
    _ANCHORAGE,
)
room = Formula("l_b = h - 60[mm]", {"l_b": "m", "h": "m"}, GEOMETRY)


def check(sheet: Sheet, foundation: Foundation, options: Detailing, earlier: Results) -> None:
    """Grade and cover by the exposure (EN 1992-1-1, 4, and EN 1536), anchorage (8.4) and laps (8.7).

    It draws the cage of `concrete` and lists its bars. Stiffening rings and spacers are the maker's.
    """
    designed = earlier.need(CONCRETE)
    section, entry = designed.section, foundation.pile.entry
    if not section.is_steel:
        raise InputError.at(
            options.where, "cover and bond of glass fibre follow its approval, and are not covered"
        )
    sheet.heading("detailing.durability")
    sheet.fact("detailing.exposure", ", ".join(exposure_of(foundation)), entry.given_at("exposure"))
    sheet.specify(
        "detailing.exposure",
        *exposure_of(foundation),
        None if entry.exposure else Text("chosen.no_attack"),
    )
    if not entry.exposure:
        sheet.say("detailing.no_attack")
    if least := work_strength(sheet, foundation, section):
        sheet.require(
            "concrete_grade", least, at_most=section.values["f_ck"], is_rule=True, is_minimum=True
        )
    if not designed.stages:
        return
    bars = designed.thickest
    needed = work_cover(sheet, foundation, section, bars)
    sheet.require(
        "cover",
        needed,
        at_most=sheet.work(provided, section.values | bars),
        is_rule=True,
        is_minimum=True,
    )
    sheet.heading("check.anchorage")
    length = _anchorage(sheet, foundation, options, designed, ForceSources.of(earlier))
    cap = foundation.any_cap
    if options.anchorage:
        sheet.require(
            "anchorage", length, at_most=sheet.given("l_b", options.anchorage, "m"), is_minimum=True
        )
        if cap and length.value > cap.height.value:
            sheet.warn("detailing.beyond_cap")
    elif cap:
        sheet.require(
            "anchorage",
            length,
            at_most=sheet.compute(room, h=sheet.given("h_cap", cap.height, "m")),
            is_minimum=True,
        )
    else:
        sheet.say("detailing.no_cap")
    if not sheet.ledger.is_trial:
        sheet.heading("detailing.schedule")
        stock = sheet.given("l_max", options.stock_length, "m", default=STOCK_LENGTH)
        Schedule(sheet, foundation, designed, stock).write(length)


def _anchorage(
    sheet: Sheet,
    foundation: Foundation,
    options: Detailing,
    designed: Reinforced,
    sources: ForceSources,
) -> Quantity:
    """In the weaker of the two concretes, for the bars that the forces near the head need."""
    section, stage, pile = designed.section, designed.stages[0], foundation.pile
    values = section.values | stage.bars | {"gamma_c": section.annex["gamma_c"]}
    grade = foundation.member.cap.material if foundation.member and foundation.member.cap else None
    if grade and (f_ck := materials()[grade].properties["f_ck"] * 1000) < values["f_ck"].value:
        of_cap = sheet.state(
            "f_ck", f_ck, "N/mm2", Tabulated(materials()[grade].source), label="detailing.f_ck_cap"
        )
        values["f_ctm"] = sheet.compute(tensile_strength, label="concrete.f_ctm", f_ck=of_cap)
    work_basic_length(sheet, values)
    head = replace(
        stage, bottom=pile.head.value + work_shift(sheet.aside().worded("concrete"), section).value
    )
    assert designed.needs is not None
    areas = [
        (max(map(stage.cage.needed_area, designed.needs.demands(head, [case])), default=0.0), case)
        for case in designed.needs.cases
    ]
    area, case = max(areas, key=lambda pair: pair[0])
    if section.is_oblong and any(one.M.any() for each in designed.needs.cases for one in each.sets):
        area = math.inf
    if area:
        foundation.keep(case, "check.anchorage")
    rank_member(foundation, sources, None, partial(bending_estimate, head))
    values["A_s_head"] = sheet.state("A_s_head", min(area, stage.cage.area), "cm2", ITERATED)
    is_pushed = foundation.can_be_pushed or foundation.is_bent or foundation.carries("M")
    values["k_min"] = sheet.state("k_min", 0.6 if is_pushed else 0.3, "", Tabulated(_ANCHORAGE))
    return sheet.work(anchorage, values)


def _required(foundation: Foundation) -> Text | None:
    is_ours = member_of(foundation) == "concrete" and CONCRETE.key not in foundation.project.waived
    return Text("required.detailing") if is_ours else None


DETAILING = Verification(
    "detailing",
    Detailing,
    check,
    needs={CONCRETE: "the cage"},
    uses=ForceSources.checks,
    required=_required,
)
