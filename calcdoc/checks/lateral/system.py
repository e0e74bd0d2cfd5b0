"""The pile as a beam on springs: stiffness, supports, bedding and its limit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calcdoc.checks.lateral import bedding as subgrade
from calcdoc.checks.lateral.options import Lateral, Springs
from calcdoc.checks.lateral.passive_limit import PassiveGround, PressureLimit, work_limits
from calcdoc.errors import InputError
from calcdoc.formula import Quantity, Sheet, Text
from calcdoc.foundation import TOLERANCE, Foundation, Layer
from calcdoc.foundation.safety.factors import Factors
from calcdoc.solvers.beam import Beam, Span, Support

_SUPPORTS = {
    "free": Support(),
    "pinned": Support(translation=math.inf),
    "no_rotation": Support(rotation=math.inf),
    "fixed": Support(math.inf, math.inf),
}
# Top, bottom, and the values there.
Linear = tuple[float, float, float, float]


@dataclass(frozen=True)
class System:
    foundation: Foundation
    options: Lateral
    axis: str
    d: Quantity
    EI: float
    head: Support
    toe: Support
    bedding: list[subgrade.Bedding]
    limits: list[PressureLimit]
    passive: PassiveGround
    unbedded: frozenset[Layer]
    # The mean modulus with its elastic length and length ratio; None without any bedding.
    k_s: Quantity
    L: Quantity | None
    ratio: Quantity | None

    @property
    def suffix(self) -> str:
        """Ends the names of the checks in a second state of the ground."""
        return f"_{self.passive.state}" if self.passive.state else ""

    def with_strength(
        self, sheet: Sheet, passive: PassiveGround, factors: Factors | None = None
    ) -> "System":
        if not self.limits:
            return replace(self, passive=passive)
        return replace(
            self,
            passive=passive,
            limits=work_limits(sheet, self.foundation, passive, self.unbedded, factors),
        )

    def beam(self, H: float, M: float, loads: Sequence[Linear]) -> Beam:
        def linear(entries: Sequence[subgrade.Bedding | PressureLimit]) -> list[Linear]:
            d, ends = self.d.value, ((one.stretch, one.top, one.bottom) for one in entries)
            return [(z.top.value, z.bottom.value, a.value * d, b.value * d) for z, a, b in ends]

        pile = self.foundation.pile
        springs, limits = linear(self.bedding), linear(self.limits)

        edges = [pile.head.value]
        for depth in sorted(z for one in (*springs, *limits, *loads) for z in one[:2]):
            if edges[-1] + TOLERANCE < depth < pile.toe.value + TOLERANCE:
                edges.append(depth)
        spans = tuple(
            Span(a, b, _on(springs, a, b), _on(loads, a, b), _on(limits, a, b) if limits else None)
            for a, b in pairwise(edges)
        )
        return Beam(self.EI, spans, H, M, self.head, self.toe, pile.slant)


def _on(distributions: Sequence[Linear], top: float, bottom: float) -> tuple[float, float]:
    """The sum of the distributions that cover a span, at its two ends."""
    covering = [one for one in distributions if one[0] < (top + bottom) / 2 < one[1]]
    upper, lower = (
        sum(y_1 + (y_2 - y_1) * (z - z_1) / (z_2 - z_1) for z_1, z_2, y_1, y_2 in covering)
        for z in (top, bottom)
    )
    return upper, lower


def work_system(
    sheet: Sheet, foundation: Foundation, options: Lateral, unbedded: frozenset[Layer]
) -> System:
    pile, axis = foundation.pile, options.axis or "y"
    sheet.heading("lateral.system")
    sheet.say("lateral.system_text")
    if pile.rake:
        sheet.warn("lateral.raked")
    if pile.section.values.get("I_y") is not pile.section.values.get("I_z"):
        sheet.fact("lateral.axis", Text(f"lateral.axis_{axis}"), options.given_at("axis"))
    head, toe = (_support(sheet, options, end) for end in ("head", "toe"))
    if options.width:
        d = sheet.given("d", options.width, "m")
    else:
        d = sheet.adopt("d", pile.section.facing_width(axis), "m")
    E, I = pile.E, pile.section.need(f"I_{axis}", "the bending stiffness")
    bedding = subgrade.work_bedding(sheet, foundation, options, d, unbedded)
    k_s = subgrade.representative_modulus(sheet, foundation, bedding)
    sheet.heading("lateral.elastic_length")
    L = ratio = None
    sheet.compute(subgrade.bending_stiffness, E=E, I=I)
    if k_s.value > 0:
        L = sheet.compute(subgrade.elastic_length, E=E, I=I, d=d, k_s=k_s)
        ratio = sheet.compute(subgrade.length_ratio, t=pile.embedded, L=L)
    passive = PassiveGround(sheet, foundation, options)
    if options.limit_to_passive:
        sheet.heading("lateral.limit")
        sheet.say("lateral.limit_text")
        passive.state_surface(sheet)
        try:
            limits = work_limits(sheet, foundation, passive, unbedded)
        except InputError as error:
            way_out = "; or set checks.lateral.limit_to_passive: false, which leaves the earth resistance unchecked"
            raise InputError(
                replace(one, message=one.message + way_out) for one in error.problems
            ) from None
    else:
        limits = []
        sheet.fact("lateral.limit", Text("lateral.no_limit"), options.at("limit_to_passive"))
    EI = E.value * I.value
    return System(
        foundation,
        options,
        axis,
        d,
        EI,
        head,
        toe,
        bedding,
        limits,
        passive,
        unbedded,
        k_s,
        L,
        ratio,
    )


def _support(sheet: Sheet, options: Lateral, end: str) -> Support:
    entry = getattr(options, end) or "free"
    name = "springs" if isinstance(entry, Springs) else entry
    sheet.fact(f"lateral.support_{end}", Text(f"lateral.support_{name}"), options.given_at(end))
    if not isinstance(entry, Springs):
        return _SUPPORTS[entry]
    return Support(
        sheet.given(f"c_w_{end}", entry.translation, "kN/m", default=0).value,
        sheet.given(f"c_theta_{end}", entry.rotation, "kNm/rad", default=0).value,
    )
