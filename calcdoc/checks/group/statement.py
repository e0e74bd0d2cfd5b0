"""Prints how a load case is shared out, so that it can be checked by hand."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcdoc.checks.group.by_hand import by_hand
from calcdoc.checks.group.reactions import SHARED
from calcdoc.errors import CalculationError
from calcdoc.formula import Cell, Quantity, Sheet, Text, columns, user_text
from calcdoc.foundation.group.forces import ON_CAP, Shared, on_cap
from calcdoc.foundation.group.layout import Layout
from calcdoc.foundation.loads.case import UNITS, LoadCase, symbol_of
from calcdoc.foundation.safety.staged import PLANES
from calcdoc.solvers.rigid_cap import ABOUT, ACROSS, ALONG, AXIAL_SPRING, TURNING, RigidCap
from calcdoc.solvers.solution import Array

_MOVEMENTS = {
    "u_x": "mm",
    "u_y": "mm",
    "u_z": "mm",
    "phi_x": "mrad",
    "phi_y": "mrad",
    "phi_z": "mrad",
}
_BEAM = {"K_HH": "MN/m", "K_HM": "MN/rad", "K_MM": "MNm/rad"}
_RESULTANTS = {"H": "H_res", "M": "M_res"}
# The order in which loads are printed.
_ORDER = ("V", "Hx", "Hy", "Mx", "My", "T")


def _clean(values: Array) -> Array:
    return np.where(np.abs(values) > 1e-7 * np.abs(values).max(), values, 0.0)


class Statement:
    """Its results have their ids at once, and are printed on request."""

    def __init__(self, sheet: Sheet, layout: Layout, cap: RigidCap, shared: Shared) -> None:
        self._sheet, self.layout, self._cap, self.shared = sheet, layout, cap, shared
        self.name, self._aside = shared.case.name, sheet.for_case(shared.case.name).aside()
        self.movement = [
            self._aside.state(name, value, unit, SHARED)
            for (name, unit), value in zip(_MOVEMENTS.items(), _clean(shared.movement), strict=True)
        ]
        forces = _clean(shared.total)
        sizes = {
            "N": forces[:, ALONG],
            "H": np.linalg.norm(forces[:, ACROSS], axis=1),
            "M": np.linalg.norm(forces[:, TURNING], axis=1),
        }
        sizes |= {"T": forces[:, ABOUT]} if layout.entry.torsional_stiffness else {}
        self._forces = {
            key: self._column(self._aside, key, values, UNITS.get(key, "kN"), _RESULTANTS.get(key))
            for key, values in sizes.items()
        }
        self._on_cap = np.einsum("pf,pfc->pc", forces, cap.heads)
        self._loads = sum(map(on_cap, shared.case.shares), np.zeros(6))
        self._residual = self._on_cap.sum(axis=0) - self._loads
        if np.abs(self._residual).max() > 1e-4 * np.abs(self._on_cap).sum() + 1e-6:
            raise CalculationError(
                f"the cap under {self.name} does not come into equilibrium", [layout.entry.where]
            )

    def _column(
        self, sheet: Sheet, name: str, values: Array, unit: str, symbol: str | None = None
    ) -> list[Quantity]:
        places = zip(self.layout.places, values.tolist(), strict=True)
        return [
            place.on(sheet).state(name, value, unit, SHARED, symbol=symbol)
            for place, value in places
        ]

    def _tabulate(self, caption: Text, cells: Sequence[Sequence[Cell]]) -> None:
        names = [one.name for one in self.layout.places]
        self._sheet.tabulate(caption, columns("pile"), zip(names, *cells, strict=True))

    def resultants(self) -> list[list[Quantity]]:
        return [
            column
            for key, column in self._forces.items()
            if key == "N" or any(one.value for one in column)
        ]

    def residuals(self) -> list[Quantity]:
        own = self._aside.about("balance").for_member("residual", marks=False)
        return [
            own.known(symbol_of(key))
            or own.state(
                symbol_of(key),
                round(self._residual[ON_CAP.index(key)], 2),
                UNITS[key],
                SHARED,
                label=f"loads.{key}",
            )
            for key in _ORDER
        ]

    def in_full(self, with_matrix: bool) -> None:
        sheet, shared, case = self._sheet, self.shared, self.name
        sheet.heading("group.case_heading", case=case)
        heads = _clean(self._cap.at_heads(shared.movement[None])[0])
        tabulate_shares(sheet, "group.cap_loads_table", [shared.case])
        if with_matrix:
            sheet.say("group.movement_text")
            self._tabulate_stiffness()
        sheet.tabulate(Text("group.movement_of", case=case), [], [self.movement])
        own = self._aside.about("head")
        axial = [
            self._column(own, "c", shared.springs[:, AXIAL_SPRING], "MN/m"),
            self._column(own, "u", heads[:, ALONG], "mm"),
        ]
        hand = by_hand(sheet.for_case(case).about("by_hand"), self.layout, shared, self._loads)
        N, *others = self.resultants()
        self._tabulate(
            Text("group.forces_table", case=case), [*axial, N, *[hand] * bool(hand), *others]
        )
        bent = [n for n in (0, 1) if shared.total[:, [ACROSS[n], TURNING[n]]].any()]
        if bent:
            sheet.say("group.pressed_text" if shared.held.any() else "group.bending_text")
        for plane in bent:
            self._tabulate_plane(own.for_member(PLANES[plane], marks=False), plane, heads)
        self._tabulate_sums()

    def _tabulate_stiffness(self) -> None:
        K, rows = _clean(self._cap.stiffness(self.shared.springs[None])[0]), list[list[Cell]]()
        for key, values in zip(ON_CAP, K.tolist(), strict=True):
            own = self._aside.about("cap_stiffness").for_member(key, marks=False)
            force = "MN" if UNITS[key] == "kN" else "MNm"
            cells = (
                own.state(
                    f"K_{name}",
                    value,
                    f"{force}/{'m' if unit == 'mm' else 'rad'}",
                    SHARED,
                    symbol="K",
                    label="group.K",
                )
                for (name, unit), value in zip(_MOVEMENTS.items(), values, strict=True)
            )
            rows.append([Text(f"combinations.of_{key}"), *cells])
        titles = [None, *(Text(f"group.of_{name}") for name in _MOVEMENTS)]
        for caption, part in (
            ("group.stiffness_forces", rows[:3]),
            ("group.stiffness_moments", rows[3:]),
        ):
            self._sheet.tabulate(Text(caption, case=self.name), titles, part)

    def _tabulate_plane(self, sheet: Sheet, plane: int, heads: Array) -> None:
        shared, (across, turning) = self.shared, (ACROSS[plane], TURNING[plane])
        springs = shared.springs[:, 3 * plane : 3 * plane + 3].T
        is_rigid, shielding = springs[2].any(), shared.shielding[:, plane, 0]
        parts = [
            ("kappa", shielding, "", (shielding < 1).any()),
            *(
                (name, values, unit, values.any())
                for (name, unit), values in zip(_BEAM.items(), springs, strict=True)
            ),
            ("w", heads[:, across], "mm", True),
            ("theta", heads[:, turning], "mrad", is_rigid),
            ("H_0", shared.held[:, across], "kN", shared.held[:, across].any()),
            ("M_0", shared.held[:, turning], "kNm", shared.held[:, turning].any()),
            ("H", shared.total[:, across], "kN", True),
            ("M", shared.total[:, turning], "kNm", is_rigid),
        ]
        cells = [
            self._column(sheet, name, values, unit)
            for name, values, unit, is_shown in parts
            if is_shown
        ]
        self._tabulate(
            Text("group.plane_table", plane=Text(f"design.in_{PLANES[plane]}"), case=self.name),
            cells,
        )

    def _tabulate_sums(self) -> None:
        def row(title: Cell, own: Sheet, values: Array) -> list[Cell]:
            cells = (
                own.state(
                    symbol_of(key),
                    round(values[ON_CAP.index(key)], 1),
                    UNITS[key],
                    SHARED,
                    label=f"loads.{key}",
                    decimals=1,
                )
                for key in _ORDER
            )
            return [title, *cells]

        own = replace(self._aside.about("balance"), significant=9)
        rows = [
            row(place.name, place.on(own.for_member("of", marks=False)), values)
            for place, values in zip(self.layout.places, self._on_cap, strict=True)
        ]
        for name, values in (("sum", self._on_cap.sum(axis=0)), ("loads", self._loads)):
            rows.append(row(Text(f"group.row_{name}"), own.for_member(name, marks=False), values))
        self._sheet.tabulate(Text("group.sums_table", case=self.name), columns("pile"), rows)


def tabulate_shares(sheet: Sheet, caption: str, cases: Sequence[LoadCase]) -> None:
    rows = (
        [case.name, Text(f"loads.role_{share.role}"), *map(share.loads.get, _ORDER), share.spread]
        for case in cases
        for share in case.shares
        if share.loads
    )
    titles = [Text(f"group.column_{key}") for key in (*_ORDER, "spread")]
    sheet.tabulate(caption, [*columns("case", "share"), *titles], rows)


def tabulate_forces(sheet: Sheet, statements: Sequence[Statement]) -> None:
    """Of several cases side by side."""
    names = [one.name for one in statements[0].layout.places] if statements else []
    for key, caption in (
        ("N", "group.all_N"),
        ("H", "group.all_H"),
        ("M", "group.all_M"),
        ("T", "group.all_T"),
    ):
        cells = {
            one.name: column
            for one in statements
            for column in one.resultants()
            if column[0].symbol == _RESULTANTS.get(key, key)
        }
        if cells:
            sheet.tabulate(
                caption,
                [*columns("pile"), *map(user_text, cells)],
                zip(names, *cells.values(), strict=True),
            )
