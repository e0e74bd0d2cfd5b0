"""A pile without reinforcement, or its length below the cage (EN 1992-1-1, 12)."""

import math

import numpy as np

from calcdoc.checks.members.biaxial import added
from calcdoc.checks.members.concrete.bending import least_eccentricity
from calcdoc.checks.members.concrete.stages import Depths
from calcdoc.checks.members.estimate import Estimated
from calcdoc.checks.members.forces import DesignCase, Forces, Spot, compare_worst
from calcdoc.codes.sources import EN_1536, EN_1992, MECHANICS
from calcdoc.formula import (
    GEOMETRY,
    ITERATED,
    Check,
    Formula,
    Quantity,
    Sheet,
    Source,
    Text,
)
from calcdoc.formula.quantity import AT_WORST_PLACE
from calcdoc.foundation.concrete import ConcreteSection, tensile_strength
from calcdoc.frozen import frozen
from calcdoc.solvers.search import root
from calcdoc.solvers.solution import Array

_STRENGTH, _AXIAL, _SHEAR = (EN_1992.at(f"section {one}") for one in ("12.3.1", "12.6.1", "12.6.3"))
_STRESS = {"N": "MN", "M": "MNm", "V": "MN", "T": "MNm"}


def _stress(text: str, source: Source) -> Formula:
    names = Formula(text, None, source)
    return Formula(
        text,
        {names.symbol: "N/mm2"} | {key: _STRESS[key] for key in names.operands if key in _STRESS},
        source,
    )


counted_grade = Formula("f_ck_pl = min(f_ck, 35[N/mm2])", "N/mm2", Source("en1992_annex"))
compressive = Formula("f_cd_pl = alpha_pl*f_ck_pl/gamma_c", "N/mm2", _STRENGTH)
tensile = Formula("f_ctd_pl = alpha_pl*0.7*f_ctm/gamma_c", "N/mm2", _STRENGTH)
modulus = {
    True: Formula("W = pi*D**3/32", {"W": "m3", "D": "m"}, GEOMETRY),
    False: Formula("W = b*D**2/6", {"W": "m3", "D": "m", "b": "m"}, GEOMETRY),
}
eccentricity = Formula("e = max(abs(M)/N, e_0)", "m", _AXIAL)
# The part of the section whose centroid lies under the force.
segment = Formula(
    "A_cc = D**2/4*(beta - sin(beta)*cos(beta))", {"A_cc": "m2", "beta": "rad"}, GEOMETRY
)
segment_centre = Formula("e_c = D**3*sin(beta)**3/(12*A_cc)", {"e_c": "m", "beta": "rad"}, GEOMETRY)
strip = Formula("A_cc = b*(D - 2*e)", "m2", _AXIAL)
capacity = Formula("N_Rd = f_cd_pl*A_cc", {"N_Rd": "kN", "f_cd_pl": "kN/m2"}, _AXIAL)
edge_compression = _stress("sigma_c = N/A_c + abs(M)/W", MECHANICS)
edge_tension = _stress("sigma_ct = max(abs(M)/W - N/A_c, 0)", MECHANICS)
core_moment = Formula("M_k = N*W/A_c", "kNm", EN_1536)
# No solid section has a torsion modulus below its weaker one in bending.
shear_stress = _stress("tau_cp = 1.5*abs(V)/A_c + abs(T)/W", _SHEAR)
axial_stress = _stress("sigma_cp = N/A_c", _SHEAR)
turning_stress = _stress("sigma_c_lim = f_cd_pl - 2*sqrt(f_ctd_pl*(f_ctd_pl + f_cd_pl))", _SHEAR)
shear_strength = _stress(
    "f_cvd = sqrt(max(f_ctd_pl**2 + sigma_cp*f_ctd_pl - (max(sigma_cp - sigma_c_lim, 0)/2)**2, 0))",
    _SHEAR,
)


@frozen
class Plain:
    """A rectangle takes all its moments about the weak axis."""

    is_round: bool
    values: dict[str, Quantity]
    depths: Depths
    # With no cage that counts, no load may pull the edge at the head.
    is_whole: bool

    @staticmethod
    def of(sheet: Sheet, section: ConcreteSection, depths: Depths, head: float) -> "Plain":
        D, b = sorted((section.values["D"], section.values["b"]))
        values = section.values | {"D": D, "b": b, "alpha_pl": section.annex["alpha_pl"]}
        f_ck = sheet.chain(values, counted_grade)
        values["f_ctm"] = sheet.compute(tensile_strength, label="concrete.f_ctm", f_ck=f_ck)
        sheet.chain(values, compressive, tensile, modulus[section.is_round])
        sheet.aside().chain(values, least_eccentricity, turning_stress)
        return Plain(section.is_round, values, depths, depths.top <= head)

    def spots(self, case: DesignCase) -> list[Spot]:
        found = []
        for one in (one for one in case.sets if self.depths.covers(one.depths).any()):
            M = sum(pair[0] for pair in one.about_axes().values())
            for low in one.extremes():
                edge = M / self.values["W"].value - low * one.N(low) / self.values["A_c"].value
                places = {
                    self.depths.worst(one, one.V): "V",
                    self.depths.worst(one, np.asarray(edge)): "M",
                }
                places |= {0: "head"} if self.is_whole and 0 not in places else {}
                found += [Spot(one, place, low, letter) for place, letter in places.items()]
        return found

    def compare(self, sheet: Sheet, spot: Spot) -> Check:
        if spot.forces.failure:
            return sheet.failure("concrete_plain", spot.forces.failure)
        forces = spot.state(sheet)
        if forces.N.value < 0:
            return sheet.failure("concrete_plain", Text("plain.pulled"))
        values = self.values | {
            "N": forces.N,
            "M": self._moment(sheet, forces),
            "V": forces.V,
            "T": forces.T,
        }
        pairs, core = [], forces.N.value * values["W"].value / values["A_c"].value
        if abs(values["M"].value) > core:
            pairs.append((sheet.work(edge_tension, values), values["f_ctd_pl"]))
            pairs.append((sheet.work(edge_compression, values), values["f_cd_pl"]))
        elif forces.N.value:
            pairs.append((forces.N, self._capacity(sheet, values)))
        if self.is_whole and spot.forces.M.any() and spot.place == 0:
            peak = sheet.state("M_max", spot.forces.M.max(), "kNm", AT_WORST_PLACE)
            pairs.append((peak, sheet.work(core_moment, values)))
        if forces.V.value or forces.T.value or not pairs:
            pairs.append(
                (
                    sheet.work(shear_stress, values),
                    sheet.chain(values, axial_stress, shear_strength),
                )
            )
        return compare_worst(sheet, "concrete_plain", pairs)

    def _moment(self, sheet: Sheet, forces: Forces) -> Quantity:
        if not forces.by_axis:
            return forces.M
        return sheet.compute(added, "M_sum", a=forces.by_axis["y"][0], b=forces.by_axis["z"][0])

    def _capacity(self, sheet: Sheet, values: dict[str, Quantity]) -> Quantity:
        e, D = sheet.chain(values, eccentricity).value, values["D"].value
        if not self.is_round:
            return sheet.chain(values, strip, capacity)
        beta = root(
            lambda one: D * math.sin(one) ** 3 / 3 / (one - math.sin(one) * math.cos(one)) - e,
            0.1,
            math.pi,
        )
        values["beta"] = sheet.state("beta", beta, "rad", ITERATED)
        return sheet.chain(values, segment, segment_centre, capacity)

    def estimate(self, forces: Estimated) -> Array:
        A, W, f_c, f_t = (self.values[key].value for key in ("A_c", "W", "f_cd_pl", "f_ctd_pl"))
        found = [
            (forces.N_high / A + forces.M / W) / f_c,
            (forces.M / W - forces.N_low / A) / f_t,
            (1.5 * forces.V / A + forces.T / W)
            / np.sqrt(f_t**2 + np.maximum(forces.N_low, 0) / A * f_t),
            self.is_whole * forces.M * A / W / np.maximum(forces.N_low[:, :1], 1e-6),
            (forces.N_low < 0) * (10 - forces.N_low),
        ]
        return np.asarray(
            np.max(np.broadcast_arrays(*found), axis=0) * self.depths.covers(forces.depths)
        )
