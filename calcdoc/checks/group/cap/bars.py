"""A layer of bars in the cap: as given or proposed, and its anchorage."""

import math
from collections.abc import Iterable

import numpy as np

from calcdoc.checks.group.cap.member import CapMember
from calcdoc.checks.group.cap.options import Bars
from calcdoc.checks.lateral.stiffness import bar_area
from calcdoc.checks.members.concrete.bond import POOR_BOND, bond_strength
from calcdoc.codes.sources import EN_1992
from calcdoc.drawings import CapBars
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Tabulated, Text
from calcdoc.formula.arrays import over_arrays
from calcdoc.formula.quantity import PROPOSED
from calcdoc.formula.text import STATICS
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

bar_stress = Formula("sigma_sd = F/A_s", {"sigma_sd": "N/mm2"}, STATICS)
anchorage = Formula(
    "l_bd = max(alpha_1*d_s/4*sigma_sd/f_bd, 10*d_s, 10[cm])",
    {"l_bd": "cm", "d_s": "cm"},
    EN_1992.at("section 8.4.4"),
)
# A bend counts only with a cover of more than three diameters beside it, which is half the gap to the next bar.
with_bends = Formula(
    "alpha_1 = 0.7 if b/n - d_s > 6*d_s else 1",
    {"alpha_1": "", "b": "mm", "d_s": "mm"},
    anchorage.source,
)
bar_count = Formula("n = floor(b/s)", "", GEOMETRY)
_DIAMETERS = (0.012, 0.014, 0.016, 0.020, 0.025, 0.028, 0.032)
# Between bars: what a proposal leaves clear, its widest spacing, and the least gap of given ones.
PROPOSED_GAP, _WIDEST, _LEAST_GAP = 0.05, 0.25, 0.02


@frozen
class Demand:
    force: float
    # In which the bars lie, and in which they must be anchored.
    width: Quantity
    length: float = math.inf
    least_area: float = 0.0


class Layer:
    def __init__(
        self,
        sheet: Sheet,
        member: CapMember,
        given: Bars | None,
        demand: Demand,
        is_top: bool = False,
    ) -> None:
        aside, self._is_bent = sheet.aside(), member.options.bends
        self._sheet, self._is_top = sheet, is_top
        values = self._values = dict(member.values)
        values["eta_1"] = aside.state(
            "eta_1", POOR_BOND if is_top else 1, "", Tabulated(bond_strength.source)
        )
        aside.chain(values, bond_strength)
        if given:
            d_s = sheet.given("d_s", given.diameter, "mm", label="concrete.d_s")
            if given.spacing:
                n = sheet.compute(
                    bar_count,
                    "n_s",
                    label="concrete.n_s",
                    b=demand.width,
                    s=sheet.given("s", given.spacing, "cm"),
                )
            else:
                n = sheet.given("n_s", given.count, "", label="concrete.n_s")
            pitch = d_s.value + max(d_s.value, _LEAST_GAP)
            if not 1 <= n.value <= (most := 2 * math.floor(demand.width.value / pitch)):
                raise InputError.at(
                    given.where,
                    f"these are {n.value:g} bars; from 1 to {most} fit into {demand.width.value:.3g} m, in two layers",
                )
        else:
            count, diameter = self._proposed(demand)
            n = sheet.state("n_s", count, "", PROPOSED, label="concrete.n_s")
            d_s = sheet.state("d_s", diameter, "mm", n.origin, label="concrete.d_s")
        values["n"], values["d_s"] = n, d_s
        values["alpha_1"] = (
            aside.compute(with_bends, b=demand.width, n=n, d_s=d_s)
            if self._is_bent
            else aside.state("alpha_1", 1, "", Tabulated(anchorage.source))
        )
        bars = Text("chosen.count_of", n=int(n.value), d=d_s.value * 1000)
        # A slab's bars lie over its whole width.
        width = (
            None if demand.width in member.cap.sides else Text("chosen.within", value=demand.width)
        )
        spacing = (
            Text("chosen.spaced", s=given.spacing.value * 100) if given and given.spacing else None
        )
        ends = Text("cap.bent" if self._is_bent else "cap.straight")
        sheet.specify(f"cap.bars_{sheet.topic}", bars, spacing, "B500", ends, width, is_of_cap=True)
        self.A_s = sheet.compute(bar_area, n=n, d_s=d_s, label="concrete.A_s")

    def depict(
        self, lines: Iterable[tuple[Array, Array]], width: float, is_tie: bool = False
    ) -> None:
        """It lies along each of these lines in plan."""
        n, d_s, d_1 = (self._values[key].value for key in ("n", "d_s", "d_1"))
        ends = tuple(((a[0], a[1]), (b[0], b[1])) for a, b in np.array(list(lines)).tolist())
        self._sheet.depict(
            CapBars(ends, width, int(n), d_s, d_1, self._is_top, self._is_bent, is_tie)
        )

    def _length(self, width: float, count: int, diameter: float, stress: float) -> float:
        numbers = {"b": width, "n": count, "d_s": diameter, "sigma_sd": stress}
        numbers["alpha_1"] = with_bends.value(numbers) if self._is_bent else 1.0
        return anchorage.value(numbers | {"f_bd": self._values["f_bd"].value})

    def _proposed(self, demand: Demand) -> tuple[int, float]:
        """The lightest that carry the force and are anchored; else those that come closest."""
        width, f_yd, found = demand.width.value, self._values["f_yd"].value, []
        for diameter in _DIAMETERS:
            one, least = math.pi * diameter**2 / 4, max(math.ceil(width / _WIDEST), 2)
            for count in range(
                least, max(math.floor(width / (diameter + PROPOSED_GAP)), least) + 1
            ):
                stress = demand.force / (count * one)
                used = max(
                    stress / f_yd,
                    demand.least_area / (count * one),
                    self._length(width, count, diameter, stress) / max(demand.length, 1e-3),
                )
                found.append((max(used, 1), round(count * one, 7), count, diameter))
                if used <= 1:
                    break
        return min(found)[2:]

    def used_length(self, forces: Array) -> Array:
        d_s, values = self._values["d_s"].value, self._values
        numbers = {key: values[key].value for key in ("alpha_1", "f_bd")}
        return np.asarray(
            over_arrays(anchorage, numbers | {"d_s": d_s, "sigma_sd": forces / self.A_s.value})
        )

    def work_anchorage(self, sheet: Sheet, force: Quantity) -> Quantity:
        return sheet.chain(self._values | {"F": force, "A_s": self.A_s}, bar_stress, anchorage)
