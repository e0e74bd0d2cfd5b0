"""All CPT methods and the tables of EA-Pfähle side by side, for one pile. It verifies nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calcdoc.checks.axial.base import base_area
from calcdoc.checks.axial.check import AXIAL, by_layers
from calcdoc.checks.axial.cpt.profile import sweep
from calcdoc.checks.axial.cpt.resistance import layer_levels
from calcdoc.checks.axial.cpt.rules import CPT_METHODS, CptMethod
from calcdoc.checks.axial.cpt.scope import problems
from calcdoc.checks.axial.cpt.suitability import published_standing
from calcdoc.checks.axial.cpt.working import Working
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.checks.declaration import Results, Verification
from calcdoc.codes.sources import EA_PILES
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Level, Numbers, Panel
from calcdoc.errors import InputError, Problem
from calcdoc.files.tree import Scalar
from calcdoc.formula import Cell, Figure, Formula, Ledger, Quantity, Sheet, add_up, term
from calcdoc.formula.quantity import Solved
from calcdoc.formula.text import DEFINITION, Source, Text
from calcdoc.foundation import Foundation
from calcdoc.project.checks import Options
from calcdoc.project.fields import Choice
from calcdoc.project.pile import Pile

_TABLES = "ea-piles"
_TABLE_TOES = 40
share = Formula("p = R_part/R", "%", DEFINITION)


@dataclass(frozen=True, eq=False)
class _Compared:
    name: str
    source: Source
    sheet: Sheet
    R_sk: Quantity
    R_bk: Quantity
    # Each as values and depths.
    friction: tuple[Numbers, Numbers]
    by_toe: tuple[Numbers, Numbers]

    @property
    def title(self) -> Text:
        return Text("axial.method_ea-piles" if self.name == _TABLES else f"cpt.name_{self.name}")


class Comparison(Options):
    """A chapter with the CPT methods side by side. It verifies nothing."""

    methods: tuple[Annotated[Scalar, Choice(*CPT_METHODS, _TABLES)], ...] = ()
    """All that cover the pile and its soil, if not given."""

    def problems_with(self, pile: Pile) -> Iterator[Problem]:
        if pile.type != "driven":
            yield Problem(self.where, "compares methods for driven piles only")


def check(sheet: Sheet, foundation: Foundation, options: Comparison, _: Results) -> None:
    """Shaft and base resistance by each method that covers the pile, also over the toe depth.

    The methods' standing is that found by Lüking and Becker for open steel tubes in sand.
    """
    sheet.say("comparison.text")
    working, found = sheet.aside(), list[_Compared]()
    unmet = {
        name: problems(foundation, method, has_base=True) for name, method in CPT_METHODS.items()
    }
    names = list(map(str, options.methods)) or [*CPT_METHODS, _TABLES]
    if refused := [one for name in options.methods for one in unmet.get(name, ())]:
        raise InputError(refused)
    if all(unmet.values()):
        raise InputError(unmet["icp-05"])
    for name in dict.fromkeys(names):
        own = working.about(f"comparison_{name.replace('-', '_')}")
        if name == _TABLES:
            found += _by_tables(own, foundation, is_asked=bool(options.methods))
        elif not unmet[name]:
            found.append(_by_cone(own, foundation, CPT_METHODS[name]))
    if left_out := [name for name in names if name not in [one.name for one in found]]:
        sheet.say("comparison.left_out", methods=tuple(left_out))
    sheet.place(*working.blocks)
    sheet.heading("comparison.together")
    sheet.tabulate("comparison.table", [Text("cpt.column_method")], map(_row, found))
    sheet.place(*_figures(foundation, found))
    if "standing.p_1" not in foundation.ledger.values:
        published_standing(sheet, None)


def _by_cone(sheet: Sheet, foundation: Foundation, method: CptMethod) -> _Compared:
    sheet.further().heading(f"cpt.name_{method.name}")
    options = foundation.project.checks.of(Axial) or Axial.model_construct()
    working = Working(sheet, foundation, method, None)
    shaft = working.shaft(pulls=False, with_table=False)
    R_bk = working.base(options, shaft)
    area = base_area(Ledger().chapter("axial"), foundation, options, whole_outline=False)
    swept = sweep(foundation, method, area.value)
    friction, by_toe = (shaft.friction, shaft.depths), (swept.shaft + swept.base, swept.toes)
    return _Compared(method.name, method.source, sheet, shaft.resistance, R_bk, friction, by_toe)


def _by_tables(sheet: Sheet, foundation: Foundation, is_asked: bool) -> list[_Compared]:
    """With the lower values, or as `checks.axial` has them if that is its method too."""
    chosen = foundation.project.checks.of(Axial)
    options = (
        chosen
        if chosen and chosen.method == _TABLES and chosen.base
        else Axial.model_construct(method=_TABLES)
    )

    def resistance(toe: float) -> float:
        try:
            trial = foundation.with_toe(toe)
            shaft, base = by_layers(
                trial.ledger.chapter("axial"), trial, options, UnitResistances(trial, options)
            )
        except InputError:
            return np.nan
        return shaft.resistance[-1].value + (base.resistance[-1].value if base else 0.0)

    if np.isnan(resistance(foundation.pile.toe.value)) and not is_asked:
        return []
    sheet.further().heading("axial.method_ea-piles")
    own = sheet.worded("axial")
    shaft, base = by_layers(
        own, foundation, options, UnitResistances(foundation, options, own.topic), headed=False
    )
    assert base is not None
    eta = shaft.eta.value if shaft.eta else 1.0
    courses = [part.skin.course() for part in shaft.parts]
    depths, friction = (np.concatenate(values) for values in zip(*courses, strict=True))
    friction = eta * friction
    toes = np.linspace(
        foundation.pile.top.value, foundation.ground.layers[-1].bottom.value, _TABLE_TOES + 2
    )[1:-1]
    by_toe = [resistance(toe) for toe in toes.tolist()]
    R_sk, R_bk = shaft.resistance[-1], base.resistance[-1]
    return [_Compared(_TABLES, EA_PILES, sheet, R_sk, R_bk, (friction, depths), (by_toe, toes))]


def _row(one: _Compared) -> list[Cell]:
    sheet = one.sheet.aside().worded("comparison").for_member("", one.title)
    # A user's formula that takes this brings the method's working into the report. The table does not.
    add_up(sheet, "R_ck", [term(one.R_sk), term(one.R_bk)], "kN")
    R_sk, R_bk = (
        sheet.state(f"R_{name}_all", R.value, "kN", Solved(one.source), symbol=f"R_{name}k")
        for name, R in (("s", one.R_sk), ("b", one.R_bk))
    )
    R_ck = add_up(
        sheet, "R_c_all", [term(R_sk), term(R_bk)], "kN", symbol="R_ck", label="comparison.R_ck"
    )
    shares = (
        sheet.compute(share, f"p_{name}", R_part=R, R=R_ck) if R_ck.value else None
        for name, R in (("s", R_sk), ("b", R_bk))
    )
    return [one.title, R_sk, R_bk, R_ck, *shares]


def _figures(foundation: Foundation, found: list[_Compared]) -> list[Figure]:
    toe = foundation.pile.toe.value
    friction = Panel(
        Axis("cpt.q_s", "q_s", "kN/m2"),
        tuple(Curve(*one.friction, "series", one.title) for one in found),
    )
    resistance = Panel(
        Axis("comparison.R_ck", "R_ck", "kN"),
        tuple(Curve(*one.by_toe, "series", one.title) for one in found),
    )
    deepest = max(max(one.by_toe[1], default=toe) for one in found)
    levels = (*layer_levels(foundation, deepest), Level(toe, Text("length.chosen", toe=toe)))
    over_depth = Diagram(DEPTH_AXIS, (friction,), layer_levels(foundation, toe), height=105)
    by_toe = Diagram(Axis("length.axis_toe", "z_toe", "m"), (resistance,), levels, height=105)
    return [
        Figure(Text("comparison.figure_friction"), over_depth),
        Figure(Text("comparison.figure_toes"), by_toe),
    ]


COMPARISON = Verification("comparison", Comparison, check, uses=[AXIAL], verifies=False)
