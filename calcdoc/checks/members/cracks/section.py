"""The cracked section in service: its stresses, and the width of its cracks (EN 1992-1-1, 7.3.4)."""

import math
from collections.abc import Mapping
from functools import lru_cache

from calcdoc.checks.members.biaxial import Joining
from calcdoc.checks.members.concrete.bending import neutral_axis
from calcdoc.checks.members.concrete.cage_sizes import work_inertia
from calcdoc.checks.members.concrete.stages import Stage, StageSpot
from calcdoc.checks.members.cracks.options import CrackWidth
from calcdoc.checks.members.forces import DesignCase, Forces
from calcdoc.codes.sources import EN_1992, MECHANICS
from calcdoc.formula import (
    GEOMETRY,
    ITERATED,
    STATICS,
    Formula,
    Quantity,
    Sheet,
    Solved,
    Source,
    add_up,
)
from calcdoc.formula.quantity import INTEGRATED
from calcdoc.foundation import Foundation
from calcdoc.foundation.concrete import CREEP, ConcreteSection
from calcdoc.foundation.sections.section import Section
from calcdoc.frozen import frozen
from calcdoc.solvers.cage import Cage
from calcdoc.solvers.service import Elastic
from calcdoc.solvers.solution import Array

_WIDTH, _ZONE = EN_1992.at("section 7.3.4"), EN_1992.at("section 7.3.2")
_GERMAN = Source("en1992_annex", "section 7.3")
Values = dict[str, Quantity]

effective_modulus = Formula("E_c_eff = E_cm/(1 + phi)", "N/mm2", EN_1992.at("section 7.4.3"))
modular_ratio = Formula("alpha_e = E/E_cm", {"alpha_e": "", "E_cm": "N/mm2"}, _WIDTH)
_STEEL = {"E": "kN/cm2"}
sum_of_forces = Formula(
    "N_star = F_c + E*A_s*(epsilon_top + epsilon_bottom)/2", _STEEL | {"N_star": "kN"}, STATICS
)
concrete_force = Formula(
    "F_star_c = N - E*A_s*(epsilon_top + epsilon_bottom)/2", _STEEL | {"F_star_c": "kN"}, STATICS
)
sum_of_moments = Formula(
    "M_star = F_c*y_c + E*I_s*(epsilon_top - epsilon_bottom)/D",
    {"M_star": "kNm", "E": "kN/m2", "I_s": "m4"},
    STATICS,
)
edge_stress = Formula("sigma_c = max(E_c_eff*epsilon_top, 0)", "N/mm2", MECHANICS)
bar_stress = Formula(
    "sigma_s = max(-E*(epsilon_bottom + (epsilon_top - epsilon_bottom)*(0.5 - y_s/D)), 0)",
    "N/mm2",
    MECHANICS,
)
_DEPTHS = {False: "2.5*d_1", True: "min(max(2*d_1 + 0.1*D, 2.5*d_1), 5*d_1)"}
# The zone holds the bars at least.
zone_depth = {
    (is_german, has_axis): Formula(
        f"h_c_ef = min({text}, {'max((D - x)/3, d_1 + d_s/2), ' * has_axis}D/2)",
        {"h_c_ef": "m", "d_1": "m"} | ({"d_s": "m"} if has_axis else {}),
        _GERMAN if is_german else _ZONE,
    )
    for is_german, text in _DEPTHS.items()
    for has_axis in (False, True)
}
steel_ratio = {
    True: Formula("rho_eff = A_s/(pi*h_c_ef*(D - h_c_ef))", {"rho_eff": "", "A_s": "m2"}, _WIDTH),
    False: Formula("rho_eff = n_t*A_1/(b*h_c_ef)", {"rho_eff": "", "A_1": "m2"}, _WIDTH),
}
strain = Formula(
    "Deltaepsilon = max(sigma_s - 0.4*f_ctm/rho_eff*(1 + alpha_e*rho_eff), 0.6*sigma_s)/E",
    "‰",
    _WIDTH,
)
strain_shape = Formula("k_2 = 0.5*(1 + min(epsilon_top, 0)/epsilon_bottom)", "", _WIDTH)
close_spacing = Formula("s_r_max = 3.4*(d_1 - d_s/2) + 0.425*0.8*k_2*d_s/rho_eff", "mm", _WIDTH)
wide_spacing = {
    True: Formula("s_r_max = 1.3*(D - x)", {"s_r_max": "mm", "D": "mm", "x": "mm"}, _WIDTH),
    False: Formula("s_r_max = 1.3*D", {"s_r_max": "mm", "D": "mm"}, _WIDTH),
}
german_spacing = Formula("s_r_max = min(d_s/(3.6*rho_eff), sigma_s*d_s/(3.6*f_ctm))", "mm", _GERMAN)
crack_width = Formula("w_k = s_r_max*Deltaepsilon", "mm", _WIDTH)


def _angle(cage: Cage) -> float:
    """A bar at the pulled edge is the worst."""
    return -math.pi / 2 if cage.angle is None else cage.angle


@lru_cache(maxsize=256)
def _elastic(cage: Cage, E_c: float) -> Elastic:
    return Elastic(cage.section(_angle(cage)), E_c)


@frozen
class Cracked:
    section: ConcreteSection
    outline: Section
    # Those of the section, with E_cm, E_c_eff and alpha_e.
    values: Values

    @staticmethod
    def of(
        sheet: Sheet, foundation: Foundation, section: ConcreteSection, options: CrackWidth
    ) -> "Cracked":
        values = {"E_cm": foundation.pile.E, "E": section.values["E"]}
        values["phi"] = sheet.given("phi", options.creep, "", default=CREEP)
        sheet.chain(values, effective_modulus)
        sheet.further().chain(values, modular_ratio)
        return Cracked(section, foundation.pile.section, values)

    def without_creep(self) -> "Cracked":
        return Cracked(self.section, self.outline, self.values | {"E_c_eff": self.values["E_cm"]})

    def _moments(self, M: Array, axes: Mapping[str, tuple[Array, Array]]) -> dict[str, Array]:
        """A rectangle is taken about each axis in turn, with what the other moment adds to its corner."""
        if not self.section.is_oblong:
            return {"": M}
        moments = {axis: pair[0] for axis, pair in axes.items()}
        if len(moments) == 1:
            return moments
        return {
            axis: Joining(self.outline, axis).of("M", moments[axis], moments[other])
            for axis, other in ("yz", "zy")
        }

    def stresses(
        self, cage: Cage, N: Array, M: Array, axes: Mapping[str, tuple[Array, Array]], in_bars: bool
    ) -> dict[str, Array]:
        """Roughly, by axis: the tension in the outer bar, or the compression at the edge."""
        return {
            axis: _elastic(cage.about(axis or "y"), self.values["E_c_eff"].value).stresses(
                N, moment
            )[in_bars]
            for axis, moment in self._moments(M, axes).items()
        }

    def spots(self, stages: list[Stage], in_bars: bool, case: DesignCase) -> list[StageSpot]:
        """More compression never raises the tension in the bars."""
        return [
            StageSpot(one, stage.worst(one, stress), low, stage=stage, axis=axis)
            for stage in stages
            for one in case.sets
            if stage.covers(one.depths).any()
            for low in one.extremes()[-1 if in_bars else 0 :]
            for axis, stress in self.stresses(
                stage.cage, one.N(low), one.M, one.about_axes(), in_bars
            ).items()
        ]

    def _moment(self, sheet: Sheet, spot: StageSpot, forces: Forces) -> Quantity:
        if not (spot.axis and forces.by_axis) or spot.axis == spot.forces.axis:
            return forces.M
        pair = (forces.by_axis[axis][0] for axis in (spot.axis, spot.forces.axis))
        return Joining(self.outline, spot.axis).work(sheet.for_member(spot.axis), "M", *pair)

    def work_stresses(self, sheet: Sheet, spot: StageSpot, is_tabulated: bool) -> Values:
        """The plane of strain is tabulated also where it opens no crack."""
        forces, axis = spot.state(sheet), spot.axis or "y"
        cage, M = spot.stage.cage.about(axis), self._moment(sheet, spot, forces)
        values, sheet = (
            self.section.about(axis).values | self.values | spot.stage.bars,
            sheet.worded("crack_width"),
        )
        elastic, rows = _elastic(cage, values["E_c_eff"].value), cage.rows(_angle(cage))
        sheet.needs(forces.N, M)
        plane = elastic.plane(forces.N.value, M.value)
        found = elastic.resultants(plane)
        is_tabulated = is_tabulated or plane[1] >= 0
        own, aside = sheet.aside() if is_tabulated else sheet, sheet.aside()
        for name, value in zip(("epsilon_top", "epsilon_bottom"), plane, strict=True):
            values[name] = own.state(name, value, "‰", ITERATED, label=f"concrete.{name}")
        values["F_c"] = own.state("F_c", found.F_c, "kN", INTEGRATED, label="concrete.F_c")
        lever = round(found.M_c / found.F_c, 12) if found.F_c else 0
        values["y_c"] = own.state("y_c", lever, "m", INTEGRATED, label="concrete.y_c")
        values["I_s"] = work_inertia(aside, cage, values)
        # Only a cage that is turned by a given angle has no bar at the pulled edge.
        values["y_s"] = (
            values["r_s"]
            if math.isclose(-rows[-1][0], cage.reach)
            else aside.state("y_s", -rows[-1][0], "m", Solved(GEOMETRY))
        )
        values["n_t"] = aside.state("n_t", rows[-1][1], "", Solved(GEOMETRY))
        # A check that comes out as nearly zero could not be retyped.
        values["N"] = forces.N
        checks = [concrete_force if found.F_c > abs(forces.N.value) else sum_of_forces]
        checks += [sum_of_moments] * (abs(M.value) > 1e-3 * abs(forces.N.value) * cage.plain.size)
        own.chain(values, *checks)
        if is_tabulated:
            keys = ("epsilon_top", "epsilon_bottom", "F_c", "y_c", *(one.symbol for one in checks))
            sheet.tabulate("crack_width.plane_table", [], [[values[key] for key in keys]])
        sheet.further().chain(values, edge_stress, bar_stress)
        return values

    def work_width(self, sheet: Sheet, spot: StageSpot, values: Values) -> Quantity:
        """As if cracked, since a rarer load may have opened the cracks."""
        sheet, is_german = sheet.worded("crack_width"), self.section.annex.name == "de"
        if not values["sigma_s"].value:
            sheet.say("crack_width.closed")
            return add_up(sheet, "w_k", [], "mm")
        if has_axis := values["epsilon_top"].value > 0:
            values["x"] = sheet.work(neutral_axis, values, label="concrete.x")
        sheet.chain(
            values, zone_depth[is_german, has_axis], steel_ratio[self.section.is_round], strain
        )
        cage = spot.stage.cage
        if cage.widest_gap + cage.diameter > 5 * values["d_1"].value:
            return sheet.chain(values, wide_spacing[has_axis], crack_width)
        return sheet.chain(
            values, *([german_spacing] if is_german else [strain_shape, close_spacing]), crack_width
        )
