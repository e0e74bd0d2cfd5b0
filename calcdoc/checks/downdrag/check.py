"""Negative skin friction: bearing and settlement of a pile in ground that settles."""

from dataclasses import replace

from calcdoc.checks.axial.base import base_diameter
from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.axial.settlement import Movement, verify_settlement
from calcdoc.checks.axial.verification import pushing_force
from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.downdrag.diagram import downdrag_diagram
from calcdoc.checks.downdrag.friction import NegativeFriction
from calcdoc.checks.downdrag.ground_settlement import Causes, work_settlements
from calcdoc.checks.downdrag.neutral_point import DraggedPile, Equilibrium, State
from calcdoc.checks.downdrag.options import NegativeSkinFriction
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.errors import InputError
from calcdoc.formula import Check, Figure, Formula, Quantity, Sheet, Text, add_up, columns, term
from calcdoc.foundation import Factors, Foundation, LoadCase, combined, size, verify_cases
from calcdoc.foundation.effects import COMPRESSION, axial_force

TOPIC = "negative_skin_friction"
limit_settlement = Formula("s_g = 0.10*D", {"s_g": "cm", "D": "cm"}, GRUNDBAU)


def check(
    sheet: Sheet, foundation: Foundation, options: NegativeSkinFriction, earlier: Results
) -> dict[LoadCase, Quantity]:
    """The drag above the neutral point as a permanent load, by the Grundbau-Taschenbuch.

    At the limit state the pile has settled by 0.10 D; in service, as far as equilibrium needs.
    It holds for a single pile with a resistance-settlement curve.
    """
    axial = earlier.need(AXIAL)
    method = axial.method
    if axial.shaft is None:
        raise InputError.at(
            options.where,
            "needs a resistance-settlement curve; choose 'ea-piles', 'din4014' or 'given' as the axial method",
        )
    if axial.base and len(axial.base.resistance) < len(method.base_points):
        shares = ", ".join(map(str, method.base_points))
        message = f"the neutral point needs the settlement; give 'qb' for each s/D of {shares}"
        raise InputError.at(axial.base.layer.entry.at("qb"), message)
    sheet.heading(f"{TOPIC}.ground")
    causes = Causes(sheet, foundation, options)
    settlements = work_settlements(sheet, foundation, options, causes)
    sheet.heading(f"{TOPIC}.friction")
    at_rest = (
        z.value for z, s in zip(settlements.depths, settlements.values, strict=True) if s.value == 0
    )
    friction = NegativeFriction(
        sheet, foundation, options, causes, axial.shaft, next(at_rest, float("inf"))
    )
    pile = DraggedPile(foundation, axial, settlements, friction)
    ultimate = _bearing(sheet, pile)
    # The largest drag of each case, for the member checks.
    return _settlement(sheet, pile, options, ultimate)


def _bearing(sheet: Sheet, pile: DraggedPile) -> State:
    foundation, axial = pile.foundation, pile.axial
    sheet.heading(f"{TOPIC}.uls")
    sheet.say(f"{TOPIC}.uls_text")
    own = sheet.for_member("uls")
    s_g = sheet.compute(limit_settlement, D=base_diameter(sheet, foundation))
    state = pile.state_at(own, pile.depth_of(own, s_g))
    R_sk = state.shaft.resistance[-1]
    R_ck = add_up(own.worded("axial"), "R_ck", [term(R_sk), term(axial.capacity.base)], "kN")
    resistance = replace(axial.capacity, compression=R_ck, shaft=R_sk).acting(COMPRESSION)

    def work(on: Sheet, case: LoadCase, factors: Factors) -> Check:
        limit = factors.limit(on.worded("axial"), resistance)
        terms = axial_force(foundation.pile, case, COMPRESSION, factors)
        terms += combined([state.F_n], None, COMPRESSION, factors)
        return on.compare(TOPIC, pushing_force(on, "E", terms, factors), at_most=limit)

    verify_cases(sheet, foundation.cases, foundation.safety.factors, work)
    return state


def _settlement(
    sheet: Sheet, pile: DraggedPile, options: NegativeSkinFriction, ultimate: State
) -> dict[LoadCase, Quantity]:
    foundation = pile.foundation
    sheet.heading(f"{TOPIC}.sls")
    sheet.say(f"{TOPIC}.sls_text")
    sheet.fact(
        f"{TOPIC}.pile",
        Text(f"{TOPIC}.elastic" if options.elastic else f"{TOPIC}.rigid"),
        options.given_at("elastic"),
    )
    movements, found = [], dict[LoadCase, Equilibrium]()
    for case in foundation.cases:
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
        sheet.say("axial.for_case", case=largest.case.name)
        sheet.place(*largest.sheet.blocks)
        sheet.say(f"{TOPIC}.balanced")
        if len(found) > 1:
            rows = (
                (case.name, one.F, one.state.z_n, one.state.F_n, one.N_max, one.s)
                for case, one in found.items()
            )
            sheet.tabulate("axial.movements", columns("case"), rows)
        drawing = downdrag_diagram(pile, ultimate, found[largest.case])
        sheet.place(Figure(Text(f"{TOPIC}.figure", case=largest.case.name), drawing))
    if allowed := options.allowed_settlement or pile.axial.options.allowed_settlement:
        sheet.heading("check.downdrag_settlement")
        limit = sheet.worded("axial").given("s_limit", allowed, "cm")
        verify_settlement(sheet, movements, limit, "downdrag_settlement")
    else:
        sheet.warn(f"{TOPIC}.no_limit")
    # A case that the pile cannot carry has failed already; it gets the drag of the limit state.
    return {
        case: found[case].state.F_n if case in found else ultimate.F_n for case in foundation.cases
    }


DOWNDRAG = Verification(TOPIC, NegativeSkinFriction, check, needs={AXIAL: "the resistance"})
