"""The three verifications in service, each with its combination and its limit."""

from collections.abc import Iterator

import numpy as np

from calcdoc.checks.members.concrete.stages import Stage, StageSpot
from calcdoc.checks.members.cracks.options import CrackWidth
from calcdoc.checks.members.cracks.section import Cracked
from calcdoc.checks.members.design_cases import service_cases
from calcdoc.checks.members.detailing.cover import exposure_of
from calcdoc.checks.members.estimate import Estimated
from calcdoc.checks.members.forces import DesignCase
from calcdoc.checks.members.sources import ForceSources
from calcdoc.codes.sources import EN_1992
from calcdoc.formula import Check, Formula, Quantity, Sheet
from calcdoc.foundation import Foundation
from calcdoc.foundation.concrete import ConcreteSection
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

_STRESSES = EN_1992.at("section 7.2")
bar_limit = Formula("sigma_s_max = 0.8*f_yk", "N/mm2", _STRESSES)
concrete_limit = Formula("sigma_c_max = 0.6*f_ck", "N/mm2", _STRESSES)
# Above this share of f_ck, creep grows faster than the stress.
_LINEAR_CREEP = 0.45


@frozen
class Limit:
    name: str
    use: str
    cracked: Cracked
    cases: list[DesignCase]
    value: Quantity

    @property
    def is_of_bars(self) -> bool:
        return self.name != "concrete_stress"

    def spots(self, stages: list[Stage], case: DesignCase) -> list[StageSpot]:
        return self.cracked.spots(stages, self.is_of_bars, case)

    def compare(self, sheet: Sheet, spot: StageSpot) -> Check:
        if spot.forces.failure:
            return sheet.failure(self.name, spot.forces.failure)
        values = self.cracked.work_stresses(sheet, spot, self.name != "crack_width")
        if self.name != "crack_width":
            return sheet.compare(
                self.name, values["sigma_s" if self.is_of_bars else "sigma_c"], at_most=self.value
            )
        if values["sigma_c"].value > _LINEAR_CREEP * values["f_ck"].value:
            sheet.warn("crack_width.much_creep")
        return sheet.compare(
            self.name, self.cracked.work_width(sheet, spot, values), at_most=self.value
        )

    def estimate(self, stage: Stage, forces: Estimated) -> Array:
        found = [
            stress
            for N in (forces.N_low, *[forces.N_high] * (not self.is_of_bars))
            for stress in self.cracked.stresses(
                stage.cage, N, forces.M, forces.about_axes(), self.is_of_bars
            ).values()
        ]
        return np.asarray(
            np.max(np.broadcast_arrays(*found), axis=0) * stage.covers(forces.depths) / 1e5
        )


def combination_of(section: ConcreteSection, options: CrackWidth) -> str:
    is_frequent = section.annex.is_bridge and section.annex.name == "de"
    return options.combination or ("frequent" if is_frequent else "quasi_permanent")


def limits_of(
    sheet: Sheet,
    foundation: Foundation,
    sources: ForceSources,
    section: ConcreteSection,
    options: CrackWidth,
) -> Iterator[Limit]:
    """The concrete's stress is limited on bridges and where salt or frost act; it is highest before any creep."""
    cracked, use, aside = (
        Cracked.of(sheet, foundation, section, options),
        combination_of(section, options),
        sheet.aside(),
    )
    share = None
    if not options.forces and any(one.has_role("Q") for one in foundation.loads.cases):
        share = sheet.given("psi", options.variable_share, "", default=1)
    lasting = service_cases(sheet, foundation, options, sources, use, share)
    rare = (
        lasting
        if options.forces
        else service_cases(sheet, foundation, options, sources, "characteristic")
    )
    w_max = (
        sheet.given("w_max", options.limit, "mm", label="annex.w_max")
        if options.limit
        else section.annex["w_max"]
    )
    yield Limit("crack_width", use, cracked, lasting, w_max)
    yield Limit(
        "bar_stress", "characteristic", cracked, rare, aside.work(bar_limit, section.values)
    )
    if section.annex.is_bridge or any(one[1] in "DFS" for one in exposure_of(foundation)):
        limit = aside.work(concrete_limit, section.values)
        yield Limit("concrete_stress", "characteristic", cracked.without_creep(), rare, limit)
