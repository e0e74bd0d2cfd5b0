"""How the piles hold the cap: their joint, their springs along and about their axes, and their beams."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calcdoc.checks.axial.curve import Curves
from calcdoc.checks.group.springs import Bedded, alone, curves_of, project_of, spacing_of
from calcdoc.checks.lateral.tolerances import work_eccentricity
from calcdoc.drawings import Joints
from calcdoc.errors import InputError, for_each
from calcdoc.formula import (
    STATICS,
    Cell,
    Formula,
    Given,
    Ledger,
    Quantity,
    Sheet,
    Solved,
    Text,
    columns,
)
from calcdoc.formula.interpolation import interpolate
from calcdoc.formula.text import DEFINITION
from calcdoc.foundation.group.layout import Kind, Layout
from calcdoc.foundation.whole import Foundation
from calcdoc.solvers.solution import Array

# About the load in service.
working_load = Formula("F = 0.5*R", "kN", DEFINITION)
secant = Formula("c = F/s", "MN/m", STATICS)
with_free_length = Formula(
    "c = 1/(s/F + l/(E*A))", {"c": "MN/m", "s": "m", "F": "MN", "A": "m2"}, STATICS
)
# A pile without skin friction still gets this share of its spring in tension, so that the pull shows.
least_in_tension = Formula("c_t = 0.01*c_c", "MN/m", DEFINITION)


class Supports:
    def __init__(self, foundation: Foundation) -> None:
        assert foundation.group is not None
        layout, project = foundation.group.layout, foundation.project
        self.spacing, entry = spacing_of(layout), layout.entry
        piles = {
            kind.letter: alone(project_of(project, kind, self.spacing), kind)
            for kind in layout.kinds
        }
        curves = {
            kind.letter: self._curves(piles[kind.letter], layout)
            for kind in layout.kinds
            if not all(_given(layout, n)[0] for n in kind.numbers)
        }
        # The letters of the kinds whose axial springs are not all given.
        self.from_curves = set(curves)
        self.beams: dict[str, Bedded] = {}
        try:
            if entry.bedded:
                self.beams = dict(zip(piles, for_each(piles.values(), Bedded.of), strict=True))
        except InputError as error:
            # Ground that tells nothing of its bedding is given none.
            if entry.gives("bedded") or entry.joint or "lateral" in project.checks.asked():
                way_out = "; or set group.bedded: false"
                raise InputError(
                    replace(one, message=one.message + way_out) for one in error.problems
                ) from None
        self.is_hinged = entry.joint == "hinged" or not self.beams
        scratch = Ledger().chapter("group")
        springs = self._axial_springs(scratch, layout, curves)
        twisting = entry.torsional_stiffness.value if entry.torsional_stiffness else 0.0
        # By pile: in compression, in tension and in torsion.
        self.own_springs: Array = np.array(
            [(pushed.value, pulled.value, twisting) for pushed, pulled in springs]
        )
        self.misplacement = e.value if (e := work_misplacement(scratch, layout)) else 0.0
        self.restraint = 0.0 if self.is_hinged else _restraint(layout.plan, self.own_springs[:, 1])

    @staticmethod
    def _curves(pile: Foundation, layout: Layout) -> Curves:
        if (curves := curves_of(pile)) and curves.pushed.total.resistances[-1].value:
            return curves
        message = "is missing; the axial method of these piles gives no resistance-settlement curve"
        raise InputError.at(layout.entry.at("axial_stiffness"), message)

    def _from_curves(
        self, sheet: Sheet, kind: Kind, curves: Curves, rows: list[list[Cell]]
    ) -> list[Quantity]:
        pile, found = kind.pile, list[Quantity]()
        sheet = sheet.for_member(kind.letter, marks=False)
        free = {}
        if pile.head.value < 0:
            free = {
                "l": pile.along(sheet, "l_free", pile.head, pile.top),
                "E": pile.E,
                "A": pile.section.need("A", "the axial spring"),
            }
        for curve, letter in ((curves.pushed.total, "c"), (curves.pulled.total, "t")):
            values = {}
            if curve.resistances[-1].value:
                F = sheet.compute(working_load, f"F_{letter}", R=curve.resistances[-1])
                values = {
                    "F": F,
                    "s": interpolate(
                        sheet, f"s_{letter}", None, F, curve.resistances, curve.settlements
                    ),
                }
                found.append(
                    sheet.work(with_free_length if free else secant, values | free, f"c_{letter}")
                )
            else:
                found.append(
                    sheet.compute(least_in_tension, label="group.least_spring", c_c=found[0])
                )
            rows[-1] += [values.get("F"), values.get("s"), found[-1]]
        return found

    def _axial_springs(
        self, sheet: Sheet, layout: Layout, curves: Mapping[str, Curves]
    ) -> list[tuple[Quantity, Quantity]]:
        aside, rows, secants = sheet.aside(), list[list[Cell]](), {}
        for kind in (one for one in layout.kinds if one.letter in curves):
            rows.append([kind.letter if layout.kinds[1:] else None])
            secants[kind] = self._from_curves(aside, kind, curves[kind.letter], rows)
        if rows:
            sheet.say("group.curve_text")
        if rows[1:]:
            sheet.tabulate("group.springs_table", columns("pile_kind"), rows)
        else:
            sheet.place(*aside.blocks)
        known: dict[Given, Quantity] = {}

        def stated(n: int, name: str, given: Given) -> Quantity:
            if given not in known:
                is_own = given not in (layout.entry.axial_stiffness, layout.entry.tension_stiffness)
                known[given] = (layout.places[n].on(sheet) if is_own else sheet).given(
                    f"{name}_given", given, "MN/m", symbol=name, label=f"group.{name}"
                )
            return known[given]

        found = []
        for n, kind in enumerate(layout.kind_of):
            pushed, pulled = _given(layout, n)
            c_c = stated(n, "c_c", pushed) if pushed else secants[kind][0]
            found.append(
                (c_c, stated(n, "c_t", pulled) if pulled else c_c if pushed else min(secants[kind]))
            )
        return found

    def state(self, sheet: Sheet, layout: Layout, curves: Mapping[str, Curves]) -> list[Quantity]:
        """Returns each pile's spring in compression."""
        entry = layout.entry
        sheet.depict(Joints(self.is_hinged))
        sheet.fact(
            "group.bedded",
            Text("group.with_bedding" if self.beams else "group.without_bedding"),
            entry.given_at("bedded"),
        )
        if self.beams:
            joint = Text("group.hinged" if self.is_hinged else "group.rigid")
            sheet.fact("group.joint", joint, entry.given_at("joint"))
            sheet.specify("chosen.joint", joint, is_of_cap=True)
            if not any(one.system.can_yield for one in self.beams.values()):
                sheet.say("group.linear_bedding")
        sheet.given("c_T", entry.torsional_stiffness, "kNm/rad", default=0)
        springs = self._axial_springs(sheet, layout, curves)
        if self.restraint:
            sheet.state("c_theta", float(f"{self.restraint:.4g}"), "MNm/rad", Solved(STATICS))
        if e := work_misplacement(sheet.aside(), layout):
            sheet.place(e)
            sheet.say("group.misplacement_text")
        else:
            sheet.fact("group.misplacement", Text("group.no_misplacement"), None)
        return [pushed for pushed, _ in springs]


def work_misplacement(sheet: Sheet, layout: Layout) -> Quantity | None:
    if not (options := layout.entry.tolerances):
        return None
    sheet, widest = (
        sheet.plain().about("group"),
        max((one.pile for one in layout.kinds), key=lambda one: one.section.width),
    )
    return sheet.known("e") or work_eccentricity(
        sheet.worded("tolerances"), widest, options.eccentricity
    )


def _given(layout: Layout, n: int) -> tuple[Given | None, Given | None]:
    own, group = layout.places[n].entry, layout.entry
    if own and own.axial_stiffness:
        return own.axial_stiffness, own.tension_stiffness
    return group.axial_stiffness, (own and own.tension_stiffness) or group.tension_stiffness


def _restraint(places: Array, springs: Array) -> float:
    """Each pile's part of the least stiffness that the axial springs give the cap against turning."""
    arms = places - springs @ places / springs.sum()
    values = np.linalg.eigvalsh((arms.T * springs) @ arms)
    return float(values[0] / len(places)) if values[0] > 1e-9 * values[1] else 0.0
