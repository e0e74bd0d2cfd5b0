"""Piles in the shadow of others get less from the ground when they move sideways."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from calcdoc.checks.lateral.system import System
from calcdoc.codes.data import data_file
from calcdoc.codes.sources import DIN_4014, source_of
from calcdoc.formula import (
    GEOMETRY,
    Cell,
    Formula,
    Quantity,
    Sheet,
    Solved,
    Tabulated,
    Text,
    add_up,
    columns,
    listed,
)
from calcdoc.formula.arrays import over_arrays
from calcdoc.formula.ledger import Ledger
from calcdoc.foundation.group.layout import Kind, Layout
from calcdoc.frozen import frozen
from calcdoc.solvers.plan import Neighbours, grid_spacings
from calcdoc.solvers.solution import Array

_SOURCE = DIN_4014
in_line = Formula("alpha_L = min(0.25 + 0.125*a_L/D, 1)", "", _SOURCE)
outer = Formula("alpha_Q = min(0.7 + 0.1*a_Q/D, 1)", "", _SOURCE)
inner = Formula("alpha_Q = min(0.25 + 0.25*a_Q/D, 1)", "", _SOURCE)
both = Formula("alpha = alpha_L*alpha_Q", "", _SOURCE)
on_modulus = Formula("kappa = alpha + (alpha**m - alpha)*min(max((r - 2)/2, 0), 1)", "", _SOURCE)
rising_ratio = Formula(
    "r = t*(2*d*k_s/(t*E*I))**(1/5)", {"r": "", "k_s": "MN/m3", "E": "MN/m2", "I": "m4"}, _SOURCE
)
# In widths of the pile: where the factors begin, where piles side by side stop acting on each other,
# and where the p-multipliers begin.
_CLOSEST, _APART, _CLOSEST_ON_CURVES = 2, 3, 3
_MOST_NAMES = 40
_WAYS = ("minus", "plus")


@frozen
class _Way:
    """Of all piles, for one direction of movement."""

    neighbours: Neighbours
    D: float
    is_inner: NDArray[np.bool_]
    kappa: Array
    spacing: Array
    multiplier: Array


def _length_rule(sheet: Sheet, system: System, direction: int) -> dict[str, Quantity]:
    """The exponent, and the length ratio that goes with it. Any rise with depth takes the safer one."""
    plane = next((one for one in system.planes if one.direction == direction), system.planes[0])
    pile, rises = (
        system.foundation.pile,
        any(one.top.value < one.bottom.value for one in plane.bedding),
    )
    m = sheet.state("m", 1.67 if rises else 1.33, "", Tabulated(_SOURCE))
    if rises:
        I = pile.section.need(f"I_{plane.axis}", "the bending stiffness")
        r = sheet.compute(
            rising_ratio,
            symbol="lambda_n",
            label="shielding.r_rising",
            t=pile.embedded,
            d=plane.d,
            k_s=plane.k_s,
            E=pile.E,
            I=I,
        )
        return {"m": m, "r": r}
    return {"m": m, "r": plane.ratio or add_up(sheet, "r", [], "", symbol="lambda")}


class Shielding:
    def __init__(self, layout: Layout, systems: Mapping[Kind, System]) -> None:
        self._layout, self._systems = layout, systems
        self._table = data_file("p_multipliers")[layout.entry.p_multipliers or "aashto"]
        planes = [one.planes[0] for one in systems.values()]
        self._has_curves = any(one.curves for one in planes)
        self._has_bedding = any(len(one.bedding) > len(one.curves) for one in planes)
        self._ways = [[self._way(plane, sign) for sign in (-1, 1)] for plane in (0, 1)]
        factors = [
            [
                (
                    one.kappa if self._has_bedding else one.multiplier,
                    one.multiplier if self._has_curves else one.kappa,
                )
                for one in ways
            ]
            for ways in self._ways
        ]
        # By pile, plane and way: on linear bedding, and on p-y curves.
        self.factors: Array = np.moveaxis(np.array(factors), -1, 0)

    def _way(self, plane: int, sign: int) -> _Way:
        layout, D = self._layout, float(self._layout.sizes[:, 1 - plane].max())
        near = Neighbours(layout.at_ground, plane, sign, _CLOSEST * D)
        values = {"a_L": near.ahead, "a_Q": near.beside, "D": D}
        is_inner = near.other_side < _APART * D - 1e-6
        across = np.where(is_inner, over_arrays(inner, values), over_arrays(outer, values))
        rules = {
            kind: _length_rule(Ledger().chapter("shielding"), one, plane)
            for kind, one in self._systems.items()
        }
        m, r = np.array([[rules[kind][key].value for key in "mr"] for kind in layout.kind_of]).T
        kappa = over_arrays(
            on_modulus, {"alpha": over_arrays(in_line, values) * across, "m": m, "r": r}
        )
        spacing = np.where(near.count_ahead > 0, near.ahead, np.minimum(near.behind, near.beside))
        rows = self._table["rows"]
        by_row = [
            np.interp(spacing / D, list(rows), column)
            for column in zip(*rows.values(), strict=True)
        ]
        multiplier = np.choose(np.minimum(near.count_ahead, 2), by_row)
        return _Way(near, D, is_inner, kappa.round(12), spacing, multiplier.round(12))

    def name_limits(self, sheet: Sheet, planes: list[int]) -> None:
        """For the planes in which the piles move."""
        layout, ways = self._layout, [one for plane in planes for one in self._ways[plane]]
        if not (self.factors[:, planes] < 1).any():
            sheet.say("shielding.none")
            return
        closest = layout.spacing / max(one.D for one in ways)
        if closest < (_CLOSEST_ON_CURVES if self._has_curves else _CLOSEST) - 1e-6:
            least = _CLOSEST_ON_CURVES if self._has_curves else _CLOSEST
            sheet.leave_open("lateral", "shielding.too_close", ratio=round(closest, 2), least=least)
        if layout.kinds[1:] or layout.rakes.any() or not grid_spacings(layout.plan):
            sheet.warn("shielding.irregular")
        if self._has_bedding:
            sheet.say("shielding.text")
            sheet.warn("shielding.unconfirmed")
        if self._has_curves:
            sheet.say("shielding.curves_text")
            name = layout.entry.p_multipliers or "aashto"
            sheet.fact(
                "shielding.table", Text(f"shielding.{name}"), layout.entry.given_at("p_multipliers")
            )

    def tabulate(
        self, sheet: Sheet, layout: Layout, plane: int, way: int, systems: Mapping[str, System]
    ) -> None:
        """Piles with the same neighbours share a row. `layout` and `systems` are those of the printed run."""
        if not (self.factors[:, plane, way] < 1).any():
            return
        one, direction = self._ways[plane][way], f"{_WAYS[way]}_{'xy'[plane]}"
        sheet, near = sheet.for_member(direction, marks=False), one.neighbours
        aside, alike = sheet.aside(), dict[object, list[int]]()
        D = max(layout.size(int(kind.numbers[0]), 1 - plane) for kind in layout.kinds)
        for n, kind in enumerate(layout.kind_of):
            gaps = round(near.ahead[n], 3), round(near.beside[n], 3), one.is_inner[n]
            alike.setdefault((kind, *gaps, one.multiplier[n] * self._has_curves), []).append(n)
        rows: list[list[Cell]] = []
        # The first row is the worked one.
        for n, *others in sorted(
            alike.values(), key=lambda each: self.factors[each[0], plane, way].min()
        ):
            own, system = (
                layout.places[n].on(aside),
                self._printed(systems, n, plane),
            )
            names = [layout.places[each].name for each in (n, *others)]
            title = listed(*names[:_MOST_NAMES], "…" if names[_MOST_NAMES:] else None)
            rows.append(
                [
                    title,
                    *(
                        self._on_bedding(own, one, n, _length_rule(own, system, plane) | {"D": D})
                        if self._has_bedding
                        else ()
                    ),
                    *(self._on_curves(own, one, n) if self._has_curves else ()),
                ]
            )
        sheet.tabulate(
            Text("shielding.caption", direction=Text(f"shielding.{direction}")),
            columns("pile"),
            rows,
        )

    def _printed(self, systems: Mapping[str, System], pile: int, plane: int) -> System:
        """The report has a plane only if a pile is worked in it."""
        kind = self._layout.kind_of[pile]
        own, printed = self._systems[kind], systems[kind.letter]
        is_there = own.planes[0].d is own.planes[1].d or any(
            one.direction == plane for one in printed.planes
        )
        return printed if is_there else own

    def _on_bedding(
        self, sheet: Sheet, way: _Way, n: int, values: dict[str, Quantity]
    ) -> list[Cell]:
        rules = (
            ("a_L", way.neighbours.ahead, in_line),
            ("a_Q", way.neighbours.beside, inner if way.is_inner[n] else outer),
        )
        for name, gaps, formula in rules:
            if np.isfinite(gaps[n]):
                values[name] = sheet.state(name, gaps[n], "m", Solved(GEOMETRY))
                sheet.chain(values, formula)
            else:
                values[formula.symbol] = sheet.state(formula.symbol, 1, "", Solved(GEOMETRY))
        values["alpha"] = sheet.work(both, values, symbol="alpha_LQ")
        sheet.chain(values, on_modulus)
        return [values.get(key) for key in ("a_L", "a_Q", "alpha_L", "alpha_Q", "alpha", "kappa")]

    def _on_curves(self, sheet: Sheet, way: _Way, n: int) -> list[Cell]:
        spacing = (
            sheet.state("a", way.spacing[n], "m", Solved(GEOMETRY))
            if np.isfinite(way.spacing[n])
            else None
        )
        row = sheet.state(
            "row", way.neighbours.count_ahead[n] + 1, "", Solved(GEOMETRY), symbol="j"
        )
        return [
            row,
            spacing,
            sheet.state("P_m", way.multiplier[n], "", Tabulated(source_of(self._table["source"]))),
        ]
