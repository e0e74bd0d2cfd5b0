"""The pile as a beam on springs: stiffness, supports, bedding and its limit."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from calcdoc import drawings
from calcdoc.checks.downdrag.check import Dragging
from calcdoc.checks.downdrag.friction import Drag
from calcdoc.checks.lateral import bedding as subgrade
from calcdoc.checks.lateral.curves import LayerCurves, curves_of, present_curves
from calcdoc.checks.lateral.movement import Course, work_driving, work_movement
from calcdoc.checks.lateral.options import Lateral, Springs
from calcdoc.checks.lateral.passive_limit import PassiveGround, PressureLimit, work_limits
from calcdoc.checks.lateral_pressure.check import GroundPressure
from calcdoc.errors import InputError
from calcdoc.formula import Quantity, Sheet, Text, listed
from calcdoc.formula.record import Heading
from calcdoc.foundation.ground.profile import Layer
from calcdoc.foundation.loads.case import Sway
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.staged import in_plane
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.beam import Support
from calcdoc.solvers.cracking import CrackedSection

_SUPPORTS = {
    "free": Support(),
    "pinned": Support(translation=math.inf),
    "no_rotation": Support(rotation=math.inf),
    "fixed": Support(math.inf, math.inf),
}
OTHER_AXIS = {"y": "z", "z": "y"}
# Top, bottom, and the values there.
Linear: TypeAlias = tuple[float, float, float, float]


@frozen
class Plane:
    """One in which the pile is bent."""

    # 0 along x and 1 along y.
    direction: int
    # The section's axis of bending.
    axis: str
    d: Quantity
    EI: float
    bedding: list[subgrade.Bedding]
    curves: list[LayerCurves]
    # The mean modulus with its elastic length and length ratio; None without any bedding.
    k_s: Quantity
    L: Quantity | None
    ratio: Quantity | None


@dataclass(frozen=True, eq=False)
class System:
    foundation: Foundation
    options: Lateral
    planes: tuple[Plane, ...]
    head: Support
    toe: Support
    passive: PassiveGround
    unbedded: frozenset[Layer]
    movement: Sequence[Course]
    # By the name of the case.
    drag: Mapping[str, Drag]
    limits: Sequence[PressureLimit] = ()
    # In their place, where the ground pushes the pile.
    driving: Sequence[PressureLimit] = ()
    cracked: CrackedSection | None = None
    is_second_order: bool = False
    is_weakened: bool = False

    @property
    def held_head(self) -> Support:
        """Under a cap, the head forces act on a free head, but the cap resists any further turning."""
        member = self.foundation.member
        return Support(rotation=member.restraint) if member else self.head

    @property
    def leans_on_cap(self) -> bool:
        """Whether it is another beam than the one with which the forces were shared out."""
        member = self.foundation.member
        if not (member and member.restraint):
            return False
        return (
            self.is_second_order
            or self.is_weakened
            or bool(self.suffix)
            or self.cracked != member.cracked
        )

    @property
    def d(self) -> Quantity:
        return min(one.d for one in self.planes)

    @property
    def axis(self) -> str:
        return self.planes[0].axis

    @property
    def bedding(self) -> list[subgrade.Bedding]:
        return self.planes[0].bedding

    @property
    def can_yield(self) -> bool:
        return bool(self.limits or self.planes[0].curves)

    @property
    def needs_elements(self) -> bool:
        """The series solve one plane on limited linear springs, to first order."""
        return bool(
            self.planes[1:]
            or self.planes[0].curves
            or self.movement
            or self.cracked
            or self.is_second_order
            or self.foundation.member
        )

    @property
    def suffix(self) -> str:
        """Ends the names of the checks in a second state of the ground."""
        return f"_{self.passive.state}" if self.passive.state else ""

    def sway(self, plane: Plane) -> Sway | None:
        """None for a plane that only the ground moves in."""
        sways = self.foundation.loads.sways
        return sways[plane.direction] if plane.direction < len(sways) else None

    def on(self, sheet: Sheet, plane: Plane) -> Sheet:
        return in_plane(sheet, plane.direction) if self.planes[1:] else sheet

    def with_strength(
        self, sheet: Sheet, passive: PassiveGround, factors: Factors | None = None
    ) -> "System":
        foundation, system = self.foundation, replace(self, passive=passive)
        if self.options.limit_to_passive:
            limits = work_limits(sheet, foundation, passive, self.unbedded, factors)
            # Design values would lower the push of the ground.
            driving = self.driving if factors or not self.movement else work_driving(sheet, limits)
            system = replace(system, limits=limits, driving=driving)
        if factors:
            planes = (
                replace(
                    one,
                    curves=curves_of(
                        self.on(sheet, one), foundation, self.options, one.d, self.unbedded, factors
                    ),
                )
                for one in self.planes
            )
            system = replace(system, planes=tuple(planes), is_weakened=True)
        return system


def work_system(
    sheet: Sheet,
    foundation: Foundation,
    options: Lateral,
    pressure: GroundPressure,
    dragging: Dragging | None,
    directions: Sequence[int] = (),
) -> System:
    """Without `directions`, it has the planes in which anything acts."""
    pile, axis = foundation.pile, options.axis or "y"
    sheet.heading("lateral.system")
    sheet.say("lateral.system_text")
    if pile.rake:
        sheet.warn("lateral.raked")
    directions = list(directions) or _directions(foundation, options, pressure)
    is_alike = pile.section.values.get("I_y") is pile.section.values.get("I_z")
    if not is_alike:
        key = "lateral.axis" if directions == [0] else "lateral.axis_along_x"
        sheet.fact(key, Text(f"lateral.axis_{axis}"), options.given_at("axis"))
    head = Support() if foundation.member else _support(sheet, options, "head")
    toe = _support(sheet, options, "toe")
    planes: list[Plane] = []
    is_alike = is_alike and pile.section.width.value == pile.section.height.value
    for direction in directions:
        about = OTHER_AXIS[axis] if direction else axis
        if planes and is_alike:
            planes.append(replace(planes[0], direction=direction, axis=about))
            continue
        own = in_plane(sheet, direction) if directions[1:] and not is_alike else sheet
        given = options.width if is_alike or not direction else None
        d = (
            own.given("d", given, "m")
            if given
            else own.adopt("d", pile.section.facing_width(about), "m")
        )
        planes.append(_work_plane(own, foundation, options, pressure.layers, direction, about, d))
    bedded = (one.stretch for one in planes[0].bedding if one.top.value or one.bottom.value)
    sheet.depict(
        *(drawings.Springs(one.top.value, one.bottom.value) for one in bedded),
        drawings.Restraint(True, head.translation, head.rotation),
        drawings.Restraint(False, toe.translation, toe.rotation),
    )
    movement = work_movement(sheet, foundation, options, dragging)
    passive = PassiveGround(sheet, foundation, options)
    drag = {case.name: one for case, one in dragging.by_case.items()} if dragging else {}
    system = System(
        foundation, options, tuple(planes), head, toe, passive, pressure.layers, movement, drag
    )
    if not options.limit_to_passive:
        sheet.fact("lateral.limit", Text("lateral.no_limit"), options.given_at("limit_to_passive"))
        if planes[0].curves and foundation.ground.slope:
            sheet.leave_open("lateral", "py.level_ground")
        return system
    sheet.heading("lateral.limit")
    sheet.say("py.limit_text" if planes[0].curves else "lateral.limit_text")
    passive.state_surface(sheet)
    try:
        return system.with_strength(sheet, passive)
    except InputError as error:
        way_out = "; or set checks.lateral.limit_to_passive: false, which leaves the earth resistance unchecked"
        raise InputError(
            replace(one, message=one.message + way_out) for one in error.problems
        ) from None


def _directions(foundation: Foundation, options: Lateral, pressure: GroundPressure) -> list[int]:
    """Those in which anything acts, in any load case."""
    shares, sways = foundation.loads.shares, foundation.loads.sways
    found = {load.direction for share in shares for load in share.line_loads}
    found |= {
        n
        for n, one in enumerate(sways)
        if any(share.value(one.force) or share.value(one.moment) for share in shares)
    }
    found |= {
        n for one in options.ground_movement for n, w in enumerate((one.w, one.wy)) if w and w.value
    }
    if pressure.loads or foundation.pile.rake:
        found.add(0)
    if (
        foundation.pile.rake
        and foundation.member
        and abs(math.sin(foundation.member.azimuth)) > 1e-9
    ):
        found.add(1)
    return sorted(found) or [0]


def _work_plane(
    sheet: Sheet,
    foundation: Foundation,
    options: Lateral,
    unbedded: frozenset[Layer],
    direction: int,
    axis: str,
    d: Quantity,
) -> Plane:
    def heading(key: str) -> None:
        sheet.place(Heading(listed(Text(key), sheet.context) if sheet.context else Text(key)))

    pile = foundation.pile
    E, I = pile.E, pile.section.need(f"I_{axis}", "the bending stiffness")
    if curves := curves_of(sheet, foundation, options, d, unbedded):
        heading("py.heading")
        sheet.fact(
            "py.loading",
            Text("py.cyclic" if options.cyclic else "py.static"),
            options.given_at("cyclic"),
        )
        present_curves(sheet, foundation, curves, d)
    heading("lateral.bedding")
    if curves:
        sheet.say("py.linear_text")
    bedding = subgrade.work_bedding(sheet, foundation, options, d, unbedded, curves)
    k_s = subgrade.representative_modulus(sheet, foundation, bedding)
    heading("lateral.elastic_length")
    L = ratio = None
    sheet.further().compute(subgrade.bending_stiffness, E=E, I=I)
    if k_s.value > 0:
        L = sheet.compute(subgrade.elastic_length, E=E, I=I, d=d, k_s=k_s)
        ratio = sheet.compute(subgrade.length_ratio, t=pile.embedded, L=L)
    return Plane(direction, axis, d, E.value * I.value, bedding, curves, k_s, L, ratio)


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
