"""The cap of a group as quantities, and its weight among the loads."""

import numpy as np

from calcdoc.codes.materials import Material, materials
from calcdoc.errors import Problem, refuse
from calcdoc.formula import GEOMETRY, Given, Quantity, Sheet, Solved, add_up, term
from calcdoc.foundation.ground.profile import Profile
from calcdoc.foundation.group.layout import Layout
from calcdoc.foundation.loads.case import UNITS, Role, Share, load_label, symbol_of
from calcdoc.foundation.pile import CAP_UNIT_WEIGHT, Pile, cap_buoyancy, cap_weight
from calcdoc.project.group import GroupCap
from calcdoc.solvers.solution import Array


class Cap:
    def __init__(self, sheet: Sheet, entry: GroupCap, layout: Layout, ground: Profile) -> None:
        self.entry = entry
        sizes = {"l": entry.length, "b": entry.width, "h": entry.height}
        values = {name: sheet.given(f"{name}_cap", size, "m") for name, size in sizes.items()}
        # Along x and y.
        self.sides, self.h = (values["l"], values["b"]), values["h"]
        middle = (layout.plan.min(axis=0) + layout.plan.max(axis=0)) / 2

        def centre(name: str, given: Given | None, usual: float) -> Quantity:
            if given:
                return sheet.given(name, given, "m")
            return (sheet if usual else sheet.aside()).state(name, usual, "m", Solved(GEOMETRY))

        x, y = middle.round(9).tolist()
        self.centre = centre("x_cap", entry.x, x), centre("y_cap", entry.y, y)
        self.column: tuple[Quantity, Quantity] | None = None
        if column := entry.column:
            self.column = (
                sheet.given("c_x", column.length, "m"),
                sheet.given("c_y", column.width, "m"),
            )
        self._hold_to_edges(layout)
        values["gamma"] = sheet.given(
            "gamma_cap", entry.unit_weight, "kN/m3", default=CAP_UNIT_WEIGHT
        )
        self.weight = sheet.work(cap_weight, values)
        water, head = ground.water_table, layout.kinds[0].pile.head
        self.buoyancy = None
        if water and water.value < head.value:
            self.buoyancy = sheet.work(cap_buoyancy, {**values, "z_head": head, "z_w": water})

    @property
    def edges(self) -> Array:
        """The lower and the upper corner."""
        centre, sides = (
            np.array([one.value for one in pair]) for pair in (self.centre, self.sides)
        )
        return np.array([centre - sides / 2, centre + sides / 2])

    def _hold_to_edges(self, layout: Layout) -> None:
        low, high = self.edges
        beyond = np.maximum(low - layout.plan, layout.plan - high) + layout.sizes / 2
        problems = [
            Problem(
                place.where,
                f"pile '{place.name}' reaches {most:.3g} m beyond the cap's edge; see group.cap",
            )
            for place, most in zip(layout.places, beyond.max(axis=1).tolist(), strict=True)
            if most > 1e-6
        ]
        if (
            self.column
            and (
                np.array([one.value / 2 for one in self.column]) > np.minimum(-low, high) + 1e-6
            ).any()
        ):
            problems.append(
                Problem(
                    self.entry.at("column"), "reaches beyond the cap's edge; it stands at x = y = 0"
                )
            )
        refuse(problems[:20])

    def shares(self, sheet: Sheet) -> tuple[Share, ...]:
        """They take their own factors, since the loads may lift what the cap holds down."""
        found, own, (x, y) = [], sheet.aside(), self.centre
        forces: list[tuple[Role, Quantity | None, int]] = [
            ("G_cap", self.weight, 1),
            ("G_water", self.buoyancy, -1),
        ]
        for role, force, sign in forces:
            parts = {
                "V": term(force, sign=sign),
                "Mx": term(force, y, sign=sign),
                "My": term(force, x, sign=-sign),
            }
            loads = {
                key: force
                if key == "V" and sign > 0
                else add_up(
                    own, f"{symbol_of(key)}_{role}", [one], UNITS[key], label=load_label(key, role)
                )
                for key, one in parts.items()
                if force and one.value
            }
            found += [Share(role, loads)] if loads else []
        return tuple(found)


def concrete_of(cap: Cap, pile: Pile) -> Material | None:
    """Its own grade, or else that of the piles."""
    name = cap.entry.material or pile.entry.material
    return materials()[name] if name and materials()[name].kind == "concrete" else None
