"""Negative skin friction: bearing and settlement of a pile in ground that settles."""

import math
from collections.abc import Callable
from dataclasses import replace

from calcdoc import drawings
from calcdoc.checks.axial.base import base_diameter
from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.axial.movement import allowed_settlement
from calcdoc.checks.axial.settlement import Movement, service_use, verify_settlement
from calcdoc.checks.axial.verification import pushing_force
from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.downdrag.by_forces import ForceBalance
from calcdoc.checks.downdrag.diagram import downdrag_diagram
from calcdoc.checks.downdrag.friction import Drag, NegativeFriction, drags_both_ways
from calcdoc.checks.downdrag.ground_settlement import Causes, Settlements, known_settlements
from calcdoc.checks.downdrag.neutral_point import DraggedPile, Equilibrium, State
from calcdoc.checks.downdrag.options import TOPIC, NegativeSkinFriction
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.checks.slope.options import SlopeEmbedment
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.errors import InputError
from calcdoc.formula import Check, Figure, Formula, Quantity, Sheet, Text, add_up, columns, term
from calcdoc.formula.ledger import Ledger
from calcdoc.foundation import Factors, Foundation, LoadCase, size, verify_cases
from calcdoc.foundation.effects import COMPRESSION, axial_force
from calcdoc.foundation.ground.soft import is_fill, is_soft
from calcdoc.foundation.loads.case import PERMANENT, SERVICE
from calcdoc.foundation.loads.ranking import either_way
from calcdoc.frozen import frozen

limit_settlement = Formula("s_g = 0.10*D", {"s_g": "cm", "D": "cm"}, GRUNDBAU.at("section 6.1.5"))


@frozen
class Dragging:
    by_case: dict[LoadCase, Drag]
    settlements: Settlements | None
    # At the limit state.
    ultimate: State | None = None


def check(
    sheet: Sheet, foundation: Foundation, options: NegativeSkinFriction, earlier: Results
) -> Dragging:
    """The drag above the neutral point as a permanent load, by the Grundbau-Taschenbuch.

    At the limit state the pile has settled by 0.10 D; in service, as far as equilibrium needs.
    Without a resistance-settlement curve, or on request, the plane follows from forces alone.
    """
    axial = earlier.need(AXIAL)
    method = axial.method
    if (shaft := axial.friction) is None:
        raise InputError.at(
            options.where,
            f"needs the skin friction over depth, which the axial method '{method.name}' does not give",
        )
    is_by_forces = bool(options.toe_mobilised) or not axial.shaft or method.is_by_stress
    if not is_by_forces and axial.base and len(axial.base.resistance) < len(method.base_points):
        shares = ", ".join(map(str, method.base_points))
        other = f"or 'toe_mobilised' under checks.{TOPIC}"
        message = (
            f"the neutral point needs the settlement; give 'qb' for each s/D of {shares}, {other}"
        )
        raise InputError.at(axial.base.layer.entry.at("qb"), message)
    if options.tells_settlement:
        sheet.heading(f"{TOPIC}.ground")
    causes = Causes(sheet, foundation, options)
    settlements = known_settlements(sheet, foundation, options, causes)
    reach = settlements.reach if settlements else math.inf
    sheet.heading(f"{TOPIC}.friction")

    def dragged(on: Sheet, is_drained: bool) -> DraggedPile:
        friction = NegativeFriction(on, foundation, options, causes, shaft, reach, is_drained)
        return DraggedPile(foundation, axial, settlements, friction)

    def work(on: Sheet, pile: DraggedPile) -> tuple[State | None, dict[LoadCase, State]]:
        ultimate = _bearing(on, pile) if settlements else None
        if ultimate and not is_by_forces:
            return ultimate, _settlement(on, pile, options, ultimate)
        return ultimate, _by_forces(on, pile, options, reach)

    pile = dragged(sheet, False)
    ultimate, states = work(sheet, pile)
    drags = {case: state.drag for case, state in states.items()}
    if _drags_more_when_drained(
        sheet, pile, dragged, [*filter(None, [ultimate]), *states.values()]
    ):
        sheet = sheet.in_state("drained")
        sheet.heading(f"{TOPIC}.drained")
        drained, states = work(sheet, dragged(sheet, True))
        ultimate = max(filter(None, (ultimate, drained)), key=lambda state: state.F_n, default=None)
        for case, state in states.items():
            drags[case] = max(drags[case], state.drag, key=lambda drag: drag.total)
    if options.surcharge:
        sheet.depict(drawings.Surcharge("Deltap", options.surcharge.value))
    sheet.depict(
        *(drawings.Drag(one.z_n.value) for one in filter(None, [*states.values(), ultimate]))
    )
    return Dragging(drags, settlements, ultimate)


def _heading(sheet: Sheet, key: str) -> None:
    if sheet.topic.endswith("_drained"):
        sheet.heading("check.in_drained_state", check=Text(key))
    else:
        sheet.heading(key)


def _drags_more_when_drained(
    sheet: Sheet,
    pile: DraggedPile,
    dragged: Callable[[Sheet, bool], DraggedPile],
    states: list[State],
) -> bool:
    if not any(drags_both_ways(one.stretch.layer) for one in pile.friction.segments):
        return False
    try:
        friction = dragged(Ledger().chapter(TOPIC), True).friction
        drained = [friction.drag(Ledger().chapter(TOPIC), one.z_n).total for one in states]
    except InputError:
        sheet.leave_open(TOPIC, f"{TOPIC}.drained_unknown")
        return False
    if any(one.F_n < other for one, other in zip(states, drained, strict=True)):
        return True
    sheet.say(f"{TOPIC}.drained_less")
    return False


def _bearing(sheet: Sheet, pile: DraggedPile) -> State:
    foundation, axial = pile.foundation, pile.axial
    _heading(sheet, f"{TOPIC}.uls")
    sheet.say(f"{TOPIC}.uls_text")
    own = sheet.for_member("uls")
    s_g = sheet.compute(limit_settlement, D=base_diameter(sheet, foundation))
    state = pile.state_at(own, pile.depth_of(own, s_g))
    R_sk = state.shaft.resistance[-1]
    R_ck = add_up(
        own.worded("axial").further(), "R_ck", [term(R_sk), term(axial.capacity.base)], "kN"
    )
    resistance = replace(axial.capacity, compression=R_ck, shaft=R_sk).acting(COMPRESSION)

    def work(on: Sheet, case: LoadCase, factors: Factors) -> Check:
        limit = factors.limit(on.worded("axial"), resistance)
        terms = axial_force(foundation.pile, case, COMPRESSION, factors)
        terms += state.drag.terms(factors)
        return on.compare(sheet.topic, pushing_force(on, "E", terms, factors), at_most=limit)

    foundation.rank(*either_way("V", foundation.ground_use()))
    verify_cases(sheet, foundation.cases_to_verify(), foundation.safety.factors, work)
    return state


def _settlement(
    sheet: Sheet, pile: DraggedPile, options: NegativeSkinFriction, ultimate: State
) -> dict[LoadCase, State]:
    foundation = pile.foundation
    _heading(sheet, f"{TOPIC}.sls")
    sheet.say(f"{TOPIC}.sls_text")
    sheet.fact(
        f"{TOPIC}.pile",
        Text(f"{TOPIC}.elastic" if options.elastic else f"{TOPIC}.rigid"),
        options.given_at("elastic"),
    )
    movements, found = [], dict[LoadCase, Equilibrium]()
    for case in foundation.cases_for(service_use(foundation)):
        own = sheet.for_case(case.name).aside()
        terms = axial_force(foundation.pile, case, COMPRESSION)
        F = add_up(own.worded("axial"), "F", terms if size(terms) > 0 else [], "kN", symbol="F_k")
        balance = pile.equilibrium(own.for_member("sls"), F, options.elastic)
        if balance is None:
            sheet.warn("axial.no_settlement", case=case.name, load=F)
        else:
            found[case] = balance
            own.publish("s", balance.s)
            own.publish("N_max", balance.N_max)
        movements.append(Movement(case, own, F, balance.s if balance else None))
    if found:
        largest = max((one for one in movements if one.s), key=lambda one: one.F.value)
        foundation.keep(largest.case, "check.downdrag_settlement")
        sheet.say("axial.for_case", case=largest.case.name)
        sheet.place(*largest.sheet.blocks)
        sheet.say(f"{TOPIC}.balanced")
        if len(found) > 1 and not foundation.member:
            rows = (
                (case.name, one.F, one.state.z_n, one.state.F_n, one.N_max, one.s)
                for case, one in found.items()
            )
            sheet.tabulate("axial.movements", columns("case"), rows)
        drawing = downdrag_diagram(pile, ultimate, found[largest.case])
        sheet.place(Figure(Text(f"{TOPIC}.figure", case=largest.case.name), drawing))
    if allowed := options.allowed_settlement or allowed_settlement(foundation):
        _heading(sheet, "check.downdrag_settlement")
        limit = sheet.worded("axial").given("s_limit", allowed, "cm")
        verify_settlement(
            sheet,
            foundation,
            movements,
            limit,
            "downdrag_settlement" + sheet.topic.removeprefix(TOPIC),
        )
    else:
        sheet.warn(f"{TOPIC}.no_limit")
    states = {case: one.state for case, one in found.items()}
    for case in foundation.cases_for("ultimate", *SERVICE):
        if not case.serves(service_use(foundation)):
            states |= _in_service(sheet, pile, options, case)
    # A case that the pile cannot carry has failed already; it gets the drag of the limit state.
    return {case: states.get(case, ultimate) for case in foundation.loads.cases}


def _in_service(
    sheet: Sheet, pile: DraggedPile, options: NegativeSkinFriction, case: LoadCase
) -> dict[LoadCase, State]:
    """The drag for an ultimate case."""
    own = sheet.for_case(case.name).aside()
    balance = pile.equilibrium(own.for_member("sls"), _lasting(own, pile, case), options.elastic)
    return {case: balance.state} if balance else {}


def _lasting(sheet: Sheet, pile: DraggedPile, case: LoadCase) -> Quantity:
    """Design values and accidents do not count as relieving the drag."""
    lasting = replace(case, shares=tuple(one for one in case.shares if one.role not in ("d", "A")))
    terms = axial_force(pile.foundation.pile, lasting, COMPRESSION)
    return add_up(sheet.worded("axial"), "F", terms if size(terms) > 0 else [], "kN", symbol="F_k")


def _by_forces(
    sheet: Sheet, pile: DraggedPile, options: NegativeSkinFriction, reach: float
) -> dict[LoadCase, State]:
    """Only the permanent load counts, since any more would raise the plane and lessen the drag."""
    foundation = pile.foundation
    sheet.heading(f"{TOPIC}.by_forces")
    sheet.say(f"{TOPIC}.by_forces_text")
    balance = ForceBalance(
        pile, sheet.given("eta_toe", options.toe_mobilised, "", default=1), reach
    )
    found = []
    for case in foundation.loads.cases:
        own = sheet.for_case(case.name).aside()
        permanent = replace(case, shares=tuple(one for one in case.shares if one.role in PERMANENT))
        F = _lasting(own, pile, permanent)
        plane = balance.plane(own.for_member("sls", marks=False), F)
        own.publish("N_max", plane.N_max)
        found.append((case, own, F, plane))
    case, own, F, plane = max(found, key=lambda one: one[3].N_max)
    foundation.keep(case, f"{TOPIC}.by_forces")
    sheet.say("axial.for_case", case=case.name)
    sheet.place(*own.blocks)
    rows = [
        (one.name, G, at.state.z_n, at.state.F_n, at.N_max)
        for one, _, G, at in found
        if not one.is_combination
    ]
    if len(rows) > 1 and not foundation.member:
        sheet.tabulate(f"{TOPIC}.by_forces", columns("case"), rows)
    if not sheet.ledger.is_trial:
        sheet.place(
            Figure(Text(f"{TOPIC}.figure_forces", case=case.name), balance.diagram(F, plane))
        )
    sheet.leave_open(
        TOPIC, f"{TOPIC}.no_settlement" if pile.settlements else f"{TOPIC}.forces_only"
    )
    return {case: plane.state for case, *_, plane in found}


def _required(foundation: Foundation) -> Text | None:
    ground, checks, soft = foundation.ground, foundation.project.checks, foundation.soft_layer()
    if soft is None:
        return None
    if ground.surcharge or checks.of(LateralPressure) or checks.of(SlopeEmbedment):
        return Text("required.drag_loaded", layer=soft.title)
    deepest = max(part.layer.number for part in foundation.embedment() if is_soft(part.layer))
    fill = next(filter(is_fill, ground.layers[:deepest]), None)
    return Text("required.drag_fill", layer=ground.layers[deepest - 1].title) if fill else None


DOWNDRAG = Verification(
    TOPIC, NegativeSkinFriction, check, needs={AXIAL: "the resistance"}, required=_required
)
