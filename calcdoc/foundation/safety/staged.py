"""Design values from a solution that need not be linear.

The shares are put on in turn, and each factor acts on what its share adds (DIN 1054, GEO-2).
"""

from dataclasses import replace

import numpy as np

from calcdoc.formula import Cell, Formula, Quantity, Sheet, Text, columns, listed, term
from calcdoc.formula.quantity import SOLVED
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import STATICS
from calcdoc.foundation.loads.case import Part, Role
from calcdoc.foundation.safety.factors import Factors, largest, weighed, weighings
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

resultant = Formula("y = sqrt(a**2 + b**2)", None, STATICS)
PLANES = ("xz", "yz")
# Of the largest stage. A share that adds less adds nothing.
_NOISE = 1e-8


@frozen
class Staged:
    roles: tuple[Role, ...]
    # By stage and plane, and perhaps by depth.
    totals: Array
    # By plane: the magnitude that an imperfection adds, which is a design value already.
    imperfection: Array | None = None

    def only(self, plane: int) -> "Staged":
        added = None if self.imperfection is None else self.imperfection[plane : plane + 1]
        return replace(self, totals=self.totals[:, plane : plane + 1], imperfection=added)

    def by_weighing(self, factors: Factors) -> Array:
        """The magnitude of the resultant."""
        gammas = [[factors.value(name) for name in one] for one in weighings(self.roles)]
        effects = np.tensordot(gammas, np.diff(self.totals, axis=0, prepend=0), 1)
        return np.asarray(np.linalg.norm(effects, axis=1))

    @property
    def added(self) -> Array:
        """It takes the worst direction."""
        return np.zeros(()) if self.imperfection is None else self.imperfection.max(axis=0)

    def design(self, factors: Factors) -> Array:
        return np.asarray(self.by_weighing(factors).max(axis=0) + self.added)


def in_plane(sheet: Sheet, plane: int) -> Sheet:
    return sheet.for_member(
        PLANES[plane], listed(sheet.context, Text(f"design.in_{PLANES[plane]}"))
    )


def work_effect(sheet: Sheet, name: str, staged: Staged, unit: str, factors: Factors) -> Quantity:
    """The magnitude at one place."""
    what = Text(f"design.{name}")
    if factors.level == "k":
        return sheet.known(name) or sheet.state(
            name, float(staged.design(factors)), unit, SOLVED, label=what
        )
    label = Text("design.value", what=what)
    loaded = np.flatnonzero(staged.totals.any(axis=0))
    if len(loaded) < 2:
        terms = largest(_increments(sheet, name, staged.only(int(loaded.sum())), unit), factors)
    else:
        names, parts = weighings(staged.roles)[int(staged.by_weighing(factors).argmax())], []
        rows: list[list[Cell]] = []
        for plane, letters in enumerate(PLANES):
            own = in_plane(sheet.aside(), plane)
            added = [one for _, one in _increments(own, name, staged.only(plane), unit)]
            parts.append(
                add_up(own, f"{name}_d", weighed(names, added, factors), unit, label=label)
            )
            rows.append(
                [
                    Text(f"design.in_{letters}"),
                    *(one for one in own.blocks if isinstance(one, Quantity)),
                ]
            )
        sheet.tabulate(Text("design.by_plane", what=what), columns("direction"), rows)
        is_whole = staged.imperfection is None
        whole = f"{name}_d" if is_whole else f"{name}_res"
        found = sheet.compute(
            resultant,
            whole,
            label=label if is_whole else Text("design.resultant", what=what),
            a=parts[0],
            b=parts[1],
        )
        if is_whole:
            return found
        terms = [term(found)]
    if staged.imperfection is not None:
        bowed = Text("design.imperfection", what=what)
        terms.append(
            term(sheet.state(f"{name}_imp", float(staged.added), unit, SOLVED, label=bowed))
        )
    return add_up(sheet, f"{name}_d", terms, unit, label=label)


def _increments(sheet: Sheet, name: str, staged: Staged, unit: str) -> list[Part]:
    what, parts, before = Text(f"design.{name}"), list[Part](), 0.0
    # V_G and M_G are loads.
    head = f"{name}_E" if name in ("M", "V") else name
    noise = _NOISE * float(np.abs(staged.totals).max())
    for role, total in zip(staged.roles, staged.totals[:, 0].tolist(), strict=True):
        total = total if abs(total - before) > noise else before
        own, label = (
            f"{name}_{'Fd' if role == 'd' else role}",
            Text("loads.of_role", what=what, role=Text(f"design.from_{role}")),
        )
        symbol = own.replace(name, head, 1)
        if parts and role in ("Q", "Q_rep"):
            whole = sheet.state(
                f"{name}_GQ",
                total,
                unit,
                SOLVED,
                symbol=f"{head}_GQ",
                label=Text("design.whole", what=what),
            )
            terms = [term(whole), *(term(one, sign=-1) for _, one in parts)]
            parts.append((role, add_up(sheet, own, terms, unit, symbol=symbol, label=label)))
        else:
            parts.append(
                (role, sheet.state(own, total - before, unit, SOLVED, symbol=symbol, label=label))
            )
        before = total
    return parts
