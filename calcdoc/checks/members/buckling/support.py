"""The pressure p_f with which a layer supports a buckling pile, and its c_u."""

import numpy as np

from calcdoc.codes.sources import DIN_4085, MECHANICS
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Source, add_up, term
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.quantity import ITERATED
from calcdoc.foundation import Foundation, Layer, Stretch, stress_at
from calcdoc.frozen import frozen

_HANSEN = Source("brinch_hansen")
middle = Formula("z_m = (z_top + z_bottom)/2", "m", GEOMETRY)
equivalent_strength = Formula("c_u = (1 - sin(phi))*sigma*tan(phi) + c", "kN/m2", MECHANICS)
randolph = Formula("p_f = min(c_u*(2 + 1.5*z/D) + sigma, 10.5*c_u)", "kN/m2", Source("randolph"))
_BRINCH_HANSEN = [
    Formula(text, "", _HANSEN)
    for text in (
        "K_p = exp((pi/2 + phi)*tan(phi))*cos(phi)*tan(45[deg] + phi/2)",
        "K_q0 = K_p - exp(-(pi/2 - phi)*tan(phi))*cos(phi)*tan(45[deg] - phi/2)",
        "K_c0 = (K_p - 1)*cot(phi)",
        "N_c = (exp(pi*tan(phi))*tan(45[deg] + phi/2)**2 - 1)*cot(phi)",
        "K_c_deep = N_c*(1.58 + 4.09*tan(phi)**4)",
        "K_q_deep = K_c_deep*(1 - sin(phi))*tan(phi)",
        "a_q = K_q0/(K_q_deep - K_q0)*(1 - sin(phi))*sin(phi)/sin(45[deg] + phi/2)",
        "a_c = K_c0/(K_c_deep - K_c0)*2*sin(45[deg] + phi/2)",
        "K_q = (K_q0 + K_q_deep*a_q*z/D)/(1 + a_q*z/D)",
        "K_c = (K_c0 + K_c_deep*a_c*z/D)/(1 + a_c*z/D)",
    )
]
drained_support = Formula("p_f = K_q*sigma + K_c*c", "kN/m2", _HANSEN)
# The passive pressure under ground that falls at the rake, over that under level ground.
raked = Formula(
    "p_f_red = p_f*(1 - 0.73*abs(alpha))**2.89", {"p_f_red": "kN/m2", "alpha": "rad"}, DIN_4085
)


@frozen
class SoilSupport:
    foundation: Foundation
    method: str
    factor: Quantity | None
    D: Quantity
    # R or n for the imperfection, and w_f if that is given.
    given: dict[str, Quantity]

    def work(self, sheet: Sheet, part: Stretch) -> tuple[Quantity, Quantity | None]:
        """At the middle of the part of a wave that lies in one layer."""
        z = sheet.aside().compute(middle, z_top=part.top, z_bottom=part.bottom)
        return self._at(sheet, part.layer, z)

    def _at(self, sheet: Sheet, layer: Layer, z: Quantity) -> tuple[Quantity, Quantity | None]:
        if self.method == "given" and "w_f" in self.given:
            return layer.need("pf", "'support: given'"), None
        return _at_depth(sheet, self.foundation, layer, z, self.method, self.factor, self.D)

    def over_depth(self, part: Stretch, count: int) -> tuple[list[float], ...]:
        """Depths with their p_f and c_u, closer towards the top, where they change most."""
        c_u = part.layer.get("cu")
        is_constant = self.method in ("cu_factor", "given") and c_u and c_u.value
        depths = (
            part.top.value + part.length * np.linspace(0.02, 1, 1 if is_constant else count) ** 2
        )
        rows = []
        for depth in depths.tolist():
            sheet = Ledger().chapter("buckling")
            z = sheet.state("z", depth, "m", ITERATED)
            p_f, c_u = self._at(sheet, part.layer, z)
            rows.append((depth, p_f.value, c_u.value if c_u else 0.0))
        return tuple(map(list, zip(*rows, strict=True)))


def _at_depth(
    sheet: Sheet,
    foundation: Foundation,
    layer: Layer,
    z: Quantity,
    method: str,
    factor: Quantity | None,
    D: Quantity,
) -> tuple[Quantity, Quantity]:
    purpose, aside, values = "buckling", sheet.aside(), {"D": D, "z": z}
    is_drained = method == "brinch_hansen" or not (layer.get("cu") and layer.values["cu"][0].value)
    if is_drained or method == "randolph":
        values["sigma"] = stress_at(aside, foundation.ground, values["z"], with_surcharge=True)
    if is_drained:
        values["phi"] = layer.need("phi", purpose, "" if method == "brinch_hansen" else "'cu'")
        values["c"] = layer.get("c") or aside.given("c", None, "kN/m2", default=0, label="ground.c")
    c_u = layer.get("cu")
    values["c_u"] = c_u if c_u and c_u.value else sheet.work(equivalent_strength, values)
    if method == "given":
        return layer.need("pf", "'support: given'"), values["c_u"]
    if method == "cu_factor":
        p_f = add_up(
            sheet, "p_f", [term(factor, values["c_u"])], "kN/m2", source=Source("vogt_vogt")
        )
        return p_f, values["c_u"]
    if method == "brinch_hansen":
        for formula in _BRINCH_HANSEN:
            values[formula.symbol] = sheet.work(formula, values, label="buckling.hansen")
    p_f = sheet.work(randolph if method == "randolph" else drained_support, values)
    rake = foundation.pile.rake
    return sheet.compute(raked, p_f=p_f, alpha=rake) if rake else p_f, values["c_u"]
