"""The stages of a cage over depth, and the sections of each that are verified."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calcdoc.checks.members.concrete.bond import work_lap
from calcdoc.checks.members.forces import ForceSet, Spot
from calcdoc.codes.sources import EN_1992
from calcdoc.errors import InputError
from calcdoc.formula import GEOMETRY, Formula, Given, Quantity, Sheet, Text, listed
from calcdoc.formula.quantity import PROPOSED
from calcdoc.foundation import Foundation
from calcdoc.foundation.concrete import ConcreteSection
from calcdoc.frozen import frozen
from calcdoc.solvers.cage import Cage
from calcdoc.solvers.solution import Array

bar_area = Formula("A_1 = pi*d_s**2/4", {"A_1": "cm2", "d_s": "cm"}, GEOMETRY)
cage_area = Formula("A_s = n*A_1", "cm2", GEOMETRY)
# Half of z·cot θ, with a lever arm of 0.8 D and the flattest strut.
shift = Formula("a_l = 0.4*D*cot_max", {"a_l": "m", "D": "m"}, EN_1992.at("section 9.2.1.3"))
carried_from = Formula("z_s = z_end - l_0 - a_l", "m", GEOMETRY)


@dataclass(frozen=True, kw_only=True)
class Depths:
    top: float = -math.inf
    bottom: float = math.inf

    def covers(self, depths: Array | None) -> Array:
        """With the next depth on each side. Forces without a depth are those at the head."""
        if depths is None or len(depths) == 1:
            return np.array([math.isinf(self.top) or depths is not None])
        return np.asarray(
            (np.r_[depths[1:], math.inf] > self.top) & (np.r_[-math.inf, depths[:-1]] < self.bottom)
        )

    def worst(self, forces: ForceSet, used: Array) -> int:
        return int(np.argmax(np.where(self.covers(forces.depths), np.round(used, 9), -math.inf)))


@frozen
class Stage(Depths):
    """Its depths are those between which it must carry the forces."""

    number: int
    cage: Cage
    # n, d_s, A_1 and A_s.
    bars: dict[str, Quantity]
    # Of a lower stage: where the bars above end, and by how much its own reach past that.
    start: Quantity | None = None
    lap: Quantity | None = None
    pitch: Given | None = None

    @property
    def index(self) -> str:
        return f"s{self.number}" * (self.number > 1)

    @property
    def title(self) -> Text | None:
        return Text("concrete.stage", n=self.number) if self.number > 1 else None

    def on(self, sheet: Sheet) -> Sheet:
        return sheet.for_member(self.index, self.title, marks=False)

    def marking(self, sheet: Sheet) -> Sheet:
        """For the sizes of its cage, which stand beside those of the first stage."""
        return self.on(sheet).marked(f"stage_{self.number}" * (self.number > 1))


@dataclass(frozen=True, kw_only=True)
class StageSpot(Spot):
    stage: Stage
    # Where a rectangle is verified about each axis by itself.
    axis: str = ""

    @property
    def index(self) -> str:
        return "_".join(filter(None, (self.stage.index, self.axis, super().index)))

    @property
    def title(self) -> Text:
        return listed(
            self.stage.title,
            Text(f"lateral.axis_{self.axis}") if self.axis else None,
            super().title,
        )


def given_cage(
    section: ConcreteSection, count: Given | None, diameter: Given | None
) -> Cage | None:
    if not (count and diameter):
        return None
    cage = replace(section.any_cage, count=int(count.value), diameter=diameter.value)
    step = 1 if section.is_round else 2 if section.is_oblong else 4
    if cage.count % step:
        raise InputError.at(
            count.where,
            f"must be a multiple of {step} in a {'rectangle' if step == 2 else 'square'}",
        )
    if not cage.fits:
        most = next((n for n in range(cage.count, 3, -step) if replace(cage, count=n).fits), 0)
        message = (
            f"these bars leave a gap of {cage.gap * 1000:.0f} mm, less than their diameter or 20 mm"
        )
        raise InputError.at(count.where, f"{message}; at most {most} fit")
    if diameter.value / 2 >= section.values["d_1"].value:
        raise InputError.at(diameter.where, "these bars do not lie inside the section")
    return cage


def work_bars(
    sheet: Sheet, cage: Cage, count: Given | None, diameter: Given | None
) -> dict[str, Quantity]:
    if count and diameter:
        bars = {"n": sheet.given("n_s", count, ""), "d_s": sheet.given("d_s", diameter, "mm")}
    else:
        bars = {
            "n": sheet.state("n_s", cage.count, "", PROPOSED),
            "d_s": sheet.state("d_s", cage.diameter, "mm", PROPOSED),
        }
    sheet.chain(bars, bar_area, cage_area)
    return bars


def work_shift(sheet: Sheet, section: ConcreteSection) -> Quantity:
    D = max(section.values["D"], section.values["b"])
    return sheet.known("a_l") or sheet.compute(shift, D=D, cot_max=section.annex["cot_max"])


def add_stage(
    sheet: Sheet,
    section: ConcreteSection,
    stages: list[Stage],
    cage: Cage,
    start: Given | float,
    given: tuple[Given | None, Given | None, Given | None] = (None, None, None),
) -> list[Stage]:
    """`given` holds count, diameter and pitch. The stage carries from where the bars above are still anchored."""
    *upper, last = stages
    stage = Stage(last.number + 1, cage, {}, pitch=given[2])
    sheet.heading("concrete.stage", n=stage.number)
    own = stage.on(sheet)
    z_end = (
        own.given("z_end", start, "m")
        if isinstance(start, Given)
        else own.state("z_end", start, "m", PROPOSED)
    )
    bars = work_bars(stage.marking(sheet), cage, *given[:2])
    l_0 = work_lap(own, section, max(last.bars["d_s"], bars["d_s"]))
    top = own.compute(carried_from, z_end=z_end, l_0=l_0, a_l=work_shift(sheet, section))
    stage = replace(stage, bars=bars, top=top.value, start=z_end, lap=l_0)
    return [*upper, replace(last, bottom=z_end.value), stage]


def given_stages(
    sheet: Sheet, foundation: Foundation, section: ConcreteSection, first: Stage
) -> list[Stage]:
    """Those below the toe are left out, since the length may be sought or differ from pile to pile."""
    stages, pile = [first], foundation.pile
    if not section.is_steel and (
        section.entry.stages or section.entry.staggered or section.entry.bottom
    ):
        raise InputError.at(
            section.entry.at("material"), "the bond of glass fibre is not covered; keep one cage"
        )
    for entry in section.entry.stages:
        cage = given_cage(section, entry.count, entry.diameter)
        assert cage is not None
        if entry.below.value >= pile.toe.value - 2 * section.values["d_1"].value:
            sheet.warn("concrete.stage_below_toe", n=len(stages) + 1)
            break
        above = stages[-1].start or pile.head
        stages = add_stage(
            sheet, section, stages, cage, entry.below, (entry.count, entry.diameter, entry.pitch)
        )
        if (lap := stages[-1].lap) and entry.below.value - lap.value < above.value:
            message = f"the lap of {lap.value:.2f} m does not fit between {above.value:g} m and this depth"
            raise InputError.at(entry.below.where, message)
    return stages
