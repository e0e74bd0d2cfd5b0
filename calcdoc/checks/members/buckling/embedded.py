"""Buckling in the ground: each zone of soil, in both of its states."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcdoc.checks.axial.shaft import known_friction
from calcdoc.checks.members.buckling.forces import largest_forces, no_tension
from calcdoc.checks.members.buckling.member import Member
from calcdoc.checks.members.buckling.options import Buckling
from calcdoc.checks.members.buckling.support import SoilSupport
from calcdoc.checks.members.buckling.waves import Zone
from calcdoc.checks.members.buckling.zones import chosen_ranges, work_zones
from calcdoc.checks.members.estimate import Estimated, rank_member
from calcdoc.checks.members.forces import DesignCase, ForceSet
from calcdoc.checks.members.sources import ForceSources
from calcdoc.errors import InputError
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import Quantity
from calcdoc.formula.record import Check
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.sums import add_up, term
from calcdoc.formula.text import STATICS, Source, Text, columns, listed
from calcdoc.foundation import Layer
from calcdoc.foundation.governing import verify_cases
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.modes import SHAFT, Resistance
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

_VOGT = Source("vogt_vogt")
SMOOTH_SHAFT, RADIUS = 8.28, 200
# The bow of the published tests, and w_f over the width in clay of c_u = 100 kN/m².
_STRAIGHTEST, _STIFFEST = 600, 0.03

remaining = Formula("N_z = max(N - R_s, 0)", "kN", STATICS)


@frozen
class _Way:
    forces: ForceSet
    zone: Zone

    @property
    def index(self) -> str:
        return "_".join(filter(None, (self.forces.index, self.zone.sheet.index)))

    @property
    def title(self) -> Text:
        return listed(self.forces.title, self.zone.title)


@frozen
class Embedded:
    foundation: Foundation
    options: Buckling
    member: Member
    cases: list[DesignCase]
    flowing: frozenset[Layer]
    sources: ForceSources
    # Whether skin friction lessens the force.
    is_relieved: bool

    def verify(self, sheet: Sheet) -> None:
        options, method = self.options, self.options.support or "cu_factor"
        where = options.given_at("support") or options.given_at("cu_factor")
        sheet.fact("buckling.support", Text(f"buckling.support_{method}"), where)
        aside, given = sheet.aside(), {}
        if options.imperfection:
            given["n"] = aside.given("n_e", options.imperfection, "")
        else:
            given["R"] = aside.given(
                "R", options.curvature_radius, "m", default=RADIUS, source=_VOGT
            )
        is_straight = options.imperfection and options.imperfection.value > _STRAIGHTEST
        if is_straight or (
            options.w_f and options.w_f.value < _STIFFEST * self.member.values["D"].value
        ):
            sheet.warn("buckling.optimistic")
        if options.w_f:
            given["w_f"] = aside.given(
                "w_f_given", options.w_f, "m", symbol="w_f", label="buckling.w_f"
            )
        factor = sheet.aside().given(
            "f_c", options.cu_factor, "", default=SMOOTH_SHAFT, source=_VOGT
        )
        support = SoilSupport(self.foundation, method, factor, self.member.values["D"], given)
        ranges = chosen_ranges(sheet, self.foundation, options, self.flowing)
        zones = work_zones(sheet, ranges, self.member, support, options, self.flowing)
        self._verify(sheet, zones)
        both = [
            parts
            for parts in ranges
            if all(one.layer.has_two_states and one.layer not in self.flowing for one in parts)
        ]
        if method in ("given", "none") or not both:
            return
        state, other = (
            ("undrained", "cu_factor")
            if method == "brinch_hansen"
            else ("drained", "brinch_hansen")
        )
        own = sheet.in_state(state)
        try:
            others = work_zones(
                own.aside(),
                both,
                self.member,
                replace(support, method=other),
                options,
                self.flowing,
            )
        except InputError:
            sheet.leave_open("buckling", "buckling.other_state_unknown")
            return
        if min(one.load for one in others) < min(one.load for one in zones):
            own.heading(f"buckling.{state}")
            self._verify(own, others)
        else:
            sheet.say(f"buckling.{state}_higher")

    def _verify(self, sheet: Sheet, zones: list[Zone]) -> None:
        weakest = min(zones, key=lambda one: one.load)
        keys = [key for key in ("p_f", "L_cr", "N_cr", "chi", "N_bRd") if key in weakest.values]
        for key in keys if zones[1:] else ():
            sheet.publish(key, weakest.values[key])
        verdicts, zone_of = sheet.aside(), dict[Check, Zone]()
        reliefs: dict[Text, float] = {}

        def compare(own: Sheet, way: _Way) -> Check:
            forces, parts, values = way.forces, way.zone.parts, way.zone.values
            if forces.failure and self.member.can_be_bent:
                return own.failure(sheet.topic, forces.failure)
            N, M, depth = largest_forces(own, forces, parts[0].top.value, parts[-1].bottom.value)
            if above := self._friction(own, forces.ground, values["z_cr"]):
                own.say("buckling.relieved")
                N, reliefs[way.zone.title] = own.compute(remaining, N=N, R_s=above), above.value
            elif N.value < 0:
                N = own.compute(no_tension, N=N)
            return self.member.compare(own, sheet.topic, values, N, M, depth)

        def work(own: Sheet, _: DesignCase, way: _Way) -> Check:
            zone_of[check := compare(own, way)] = way.zone
            return check

        checks = verify_cases(
            verdicts,
            self.foundation.wanted(sheet.topic, self.cases),
            lambda case: [_Way(one, zone) for one in case.sets for zone in zones],
            work,
        )
        governing = zone_of[max(checks, key=lambda one: one.severity)] if checks else weakest
        self._print_zones(sheet, zones, governing, keys)
        sheet.heading("steel.verification")
        sheet.place(*verdicts.blocks)

        def estimate(zone: Zone, forces: Estimated) -> Array:
            inside = (zone.parts[0].top.value <= forces.depths) & (
                forces.depths <= zone.parts[-1].bottom.value
            )
            return self.member.estimate(
                zone.values, forces.N_high - reliefs.get(zone.title, 0.0), forces.M * inside
            )

        rank_member(
            self.foundation,
            self.sources,
            sheet.topic,
            lambda one: np.max([estimate(zone, one) for zone in zones], axis=0),
        )

    def _print_zones(
        self, sheet: Sheet, zones: list[Zone], worked: Zone, keys: Sequence[str]
    ) -> None:
        sheet.heading("buckling.resistance", where=worked.title)
        sheet.place(*worked.sheet.blocks, *filter(None, [worked.figure]))
        head = self.foundation.pile.head
        # The check of the whole pile, which lets the head sway, runs only beside flowing layers or a free length.
        if not self.flowing and any(one.values["z_top"].value == head.value for one in zones):
            sheet.say("buckling.held_head")
            sheet.specify("chosen.head_support", Text("chosen.held_head"))
        if zones[1:]:
            sheet.heading("buckling.table")
            rows = ((one.title, *map(one.values.get, keys)) for one in zones)
            sheet.tabulate("buckling.table", columns("layer"), rows)

    def _friction(self, sheet: Sheet, factors: Factors | None, depth: Quantity) -> Quantity | None:
        """The design shaft resistance above this depth, as far as the skin friction is known."""
        if not self.is_relieved or factors is None:
            return None
        pile, axial = self.foundation.pile, self.sources.axial
        shaft = axial.shaft if axial else None
        terms, parts = [], self.foundation.ground.stretches(pile.top, depth)
        for skin in (one for whole in parts for one in known_friction(sheet, shaft, whole)):
            part, q_s = skin.stretch, skin.values[-1]
            if q_s.value and part.layer not in self.flowing:
                U = (
                    shaft.U
                    if shaft
                    else pile.section.need("U", "the skin friction above the buckle")
                )
                terms.append(
                    term(shaft.eta if shaft else None, q_s, U, pile.length_in(sheet.aside(), part))
                )
        if not terms:
            return None
        R_s = add_up(sheet, "R_s", terms, "kN")
        return factors.limit(
            sheet.worded("axial"),
            axial.capacity.of(SHAFT, R_s) if axial else Resistance(SHAFT, R_s),
        )
