"""Settlement and heave under each load case, from the curves."""

from dataclasses import field

from calcdoc.checks.axial.curve import Branch, ResistanceCurve
from calcdoc.checks.axial.options import Axial, Settlement
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.drawings import Axis, Curve, Diagram, Mark, Panel, Stroke
from calcdoc.formula import (
    Check,
    Figure,
    Formula,
    Quantity,
    Text,
    add_up,
    columns,
    listed,
    user_text,
)
from calcdoc.formula.interpolation import interpolate
from calcdoc.formula.sheet import FULL_UTILISATION, Sheet
from calcdoc.foundation import COMPRESSION, Foundation, LoadCase, axial_force, size
from calcdoc.foundation.governing import Only, only, verify_cases
from calcdoc.frozen import frozen

KAPPA = 0.15
_MOST_MARKS = 3
spring_stiffness = Formula("c = F/s", "MN/m", GRUNDBAU)
differential = Formula("Deltas = kappa*s", "cm", GRUNDBAU)


@frozen
class Movement:
    """Of the pile head under one case, in one direction. Without `s`, the load is too large."""

    case: LoadCase
    sheet: Sheet
    F: Quantity
    s: Quantity | None = None
    others: list[Quantity] = field(default_factory=list)
    # The part of F that reaches the base.
    on_base: Quantity | None = None


def settlement_at(sheet: Sheet, name: str, curve: Branch, F: Quantity) -> Quantity | None:
    if F.value > curve.resistances[-1].value * FULL_UTILISATION or not curve.resistances[-1].value:
        return None
    return interpolate(sheet, name, None, F, curve.resistances, curve.settlements)


def service_use(foundation: Foundation) -> str:
    options = foundation.project.checks.of(Settlement)
    return (options and options.combination) or "characteristic"


def characteristic_loads(sheet: Sheet, foundation: Foundation, direction: int) -> list[Movement]:
    """The cases that load the pile in this direction, each on a sheet of its own."""
    found = []
    for case in foundation.cases_for(service_use(foundation)):
        terms = axial_force(foundation.pile, case, direction)
        if size(terms) > 0:
            own = sheet.for_case(case.name).aside()
            name = "F" if direction == COMPRESSION else "F_t"
            found.append(Movement(case, own, add_up(own, name, terms, "kN", symbol=f"{name}_k")))
    if found:
        foundation.keep(max(found, key=lambda one: one.F).case, "check.settlement")
    return found


def work_movements(
    sheet: Sheet, foundation: Foundation, options: Axial, curve: ResistanceCurve, direction: int
) -> list[Movement]:
    suffix = "" if direction == COMPRESSION else "_t"
    movements = []
    for load in characteristic_loads(sheet, foundation, direction):
        own = load.sheet
        s = settlement_at(own, f"s{suffix}", curve.total, load.F)
        if s is None:
            sheet.warn("axial.no_settlement", case=load.case.name, load=load.F)
            movements.append(load)
            continue
        shares = own.further()
        others = (
            [curve.shaft.at(shares, "R_s", s), curve.base.at(shares, "R_b", s)]
            if curve.base
            else []
        )
        on_base = others[-1] if curve.base else None
        # A group has springs of its own.
        others.append(
            (shares if foundation.member else own).compute(
                spring_stiffness, f"c{suffix}", F=load.F, s=s
            )
        )
        kappa = sheet.known("kappa") or sheet.aside().given(
            "kappa", options.kappa, "", default=KAPPA, source=GRUNDBAU
        )
        others.append(
            (own if options.kappa else shares).compute(
                differential, f"Deltas{suffix}", kappa=kappa, s=s
            )
        )
        movements.append(Movement(load.case, own, load.F, s, others, on_base))
    print_movements(sheet, movements, f"axial.movements{suffix}")
    sheet.place(Figure(Text(f"axial.figure{suffix}"), _diagram(curve, movements, suffix)))
    return movements


def print_movements(sheet: Sheet, movements: list[Movement], caption: str) -> None:
    moving = [one for one in movements if one.s]
    if not moving:
        return
    largest = max(moving, key=lambda one: one.F.value)
    moving = [one for one in moving if one is largest or not one.case.is_combination]
    sheet.say("axial.for_case", case=largest.case.name)
    sheet.place(*largest.sheet.blocks)
    if len(moving) > 1:
        rows = ([one.case.name, one.F, one.s, *one.others] for one in moving)
        sheet.tabulate(Text(caption), columns("case"), rows)


def verify_settlement(
    sheet: Sheet,
    foundation: Foundation,
    movements: list[Movement],
    limit: Quantity,
    name: str = "settlement",
) -> None:
    if foundation.lacks_service():
        sheet.leave_open("settlement", "loads.no_service")

    def work(own: Sheet, case: LoadCase, _: Only) -> Check:
        of_case = (one for one in movements if one.case is case)
        worst = max(of_case, key=lambda one: one.s.value if one.s else float("inf"))
        if worst.s is None:
            return own.failure(name, Text("axial.no_settlement", case=case.name, load=worst.F))
        return own.compare(name, worst.s, at_most=limit)

    verify_cases(sheet, list(dict.fromkeys(one.case for one in movements)), only, work)


def _diagram(curve: ResistanceCurve, movements: list[Movement], suffix: str) -> Diagram:
    end = curve.total.settlements[-1].value * (1.0 if curve.base else 1.5)

    def line(branch: Branch, stroke: Stroke, name: str) -> Curve:
        R, s = [one.value for one in branch.resistances], [one.value for one in branch.settlements]
        return Curve([0, *R, R[-1]], [0, *s, end], stroke, Text(f"axial.curve_{name}"))

    curves = [line(curve.total, "solid", "total" if curve.base else "shaft")]
    if curve.base:
        curves += [line(curve.shaft, "dashed", "shaft"), line(curve.base, "dashdot", "base")]
    # Labels of many cases would cover each other; the table has them all.
    moving = sorted(movements, key=lambda one: -one.F.value)
    are_many = len(moving) > _MOST_MARKS or any(one.case.is_combination for one in moving)
    shown = [one for one in moving if one.s][: 1 if are_many else None]
    marks = (
        *(
            Mark(one.F.value, one.s.value, listed(user_text(one.case.name), one.F))
            for one in shown
            if one.s
        ),
        Mark(curve.total.resistances[-1].value, end),
    )
    panel = Panel(Axis("axial.axis_R", "R", "kN"), tuple(curves), marks)
    return Diagram(Axis(f"axial.axis_s{suffix}", "s", "cm"), (panel,), height=62)
