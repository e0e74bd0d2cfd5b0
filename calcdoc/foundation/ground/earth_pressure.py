"""Horizontal active and passive earth pressure on a vertical face.

Wall friction and slope are magnitudes. Wall friction lowers the active and raises the passive
pressure. The ground falls away on the passive side and rises on the active one.
"""

import math

from calcdoc.codes.sources import DIN_4085, EN_1997, MECHANICS
from calcdoc.errors import InputError
from calcdoc.formula import Assumed, Formula, Quantity, Sheet, Source, Term, add_up, term
from calcdoc.foundation.ground.profile import Layer, Profile
from calcdoc.frozen import frozen

_PLANE_LIMIT = math.radians(35)


def _level_and_sloped(
    text: str, level: dict[str, str], sloped: dict[str, str], source: Source
) -> tuple[Formula, ...]:
    return tuple(Formula(text.format(**parts), "", source) for parts in (level, sloped))


def _coulomb(name: str, sign: str) -> tuple[Formula, ...]:
    root = "sqrt(sin(phi + delta)*sin(phi{less})/({below}))"
    return _level_and_sloped(
        f"{name} = cos(phi)**2/(1 {sign} {root})**2",
        {"less": "", "below": "cos(delta)"},
        {"less": " - beta", "below": "cos(delta)*cos(beta)"},
        DIN_4085,
    )


def _coulomb_cohesion(name: str, sign: str) -> tuple[Formula, ...]:
    return _level_and_sloped(
        name + " = 2*{slope}cos(phi)*cos(delta)/(1 " + sign + " sin(phi + delta{less}))",
        {"slope": "", "less": ""},
        {"slope": "cos(beta)*", "less": " - beta"},
        MECHANICS,
    )


def _curved(text: str) -> tuple[Formula, ...]:
    return _level_and_sloped(text, {"g": ""}, {"g": "*g"}, DIN_4085)


def _in_radians(text: str) -> Formula:
    return Formula(
        text, {name: "rad" for name in ("phi", "delta", "beta") if name in text}, DIN_4085
    )


usual_wall_friction = Formula("delta = 2/3*phi", "deg", DIN_4085)
active_weight, plane_weight = _coulomb("K_agh", "+"), _coulomb("K_pgh", "-")
active_cohesion, plane_cohesion = _coulomb_cohesion("K_ach", "+"), _coulomb_cohesion("K_pch", "-")
# The same on level ground in the undrained state, which has no wall friction.
_SMOOTH = {
    active_weight: Formula("K_agh = (1 - sin(phi))/(1 + sin(phi))", "", DIN_4085),
    plane_weight: Formula("K_pgh = (1 + sin(phi))/(1 - sin(phi))", "", DIN_4085),
    active_cohesion: Formula("K_ach = 2*cos(phi)/(1 + sin(phi))", "", MECHANICS),
    plane_cohesion: Formula("K_pch = 2*cos(phi)/(1 - sin(phi))", "", MECHANICS),
}
smooth_wall = Formula("K_p0 = (1 + sin(phi))/(1 - sin(phi))", "", DIN_4085)
weight_inclination = _in_radians("i_pg = (1 + 0.53*delta)**(0.26 + 5.96*phi)")
# The same factor serves surcharge and cohesion.
other_inclination = _in_radians("i_pc = (1 + 1.33*delta)**(0.08 + 2.37*phi)")
weight_slope = _in_radians("g_pg = (1 - 0.73*beta)**2.89")
surcharge_slope = _in_radians("g_pp = (1 - 1.16*beta)**1.57")
cohesion_slope = _in_radians("g_pc = (1 - 0.001*beta*tan(phi))**(205.4 + 2232*phi)")
curved_weight = _curved("K_pgh = K_p0*i{g}*cos(delta)")
curved_surcharge = _curved("K_pph = K_p0*i{g}*cos(delta)")
curved_cohesion = _curved("K_pch = 2*sqrt(K_p0)*i{g}*cos(delta)")
design_angle = Formula("phi_d = atan(tan(phi)/gamma_phi)", "deg", EN_1997.at("section 2.4.6.2"))
design_wall_friction = Formula("delta_d = delta*phi_d/phi", "deg", EN_1997.at("section 2.4.6.2"))
active_with_cohesion = Formula("e_ah = max(K_agh*sigma - K_ach*c, 0)", "kN/m2", DIN_4085)


@frozen
class Strength:
    layer: Layer
    phi: Quantity
    delta: Quantity
    c: Quantity | None


@frozen
class Coefficients:
    weight: Quantity
    cohesion: Quantity | None
    c: Quantity | None
    surcharge: Quantity | None = None
    p: Quantity | None = None

    def terms(self, stress: Quantity) -> list[Term]:
        return [
            term(self.weight, stress),
            term(self.surcharge, self.p),
            term(self.cohesion, self.c),
        ]


def shear_strength(profile: Profile, layer: Layer, undrained: bool = False) -> Strength:
    """Drained if the layer has phi, unless it also has c_u and `undrained` asks for that."""
    sheet = layer.on(profile.sheet.aside())
    phi = layer.get("phi")
    if phi is None or (undrained and layer.has_two_states):
        c_u = layer.get("cu") or layer.need("phi", "the earth pressure", "'cu'")
        zero = sheet.known("phi_u") or sheet.state("phi_u", 0, "deg", Assumed())
        return Strength(layer, zero, zero, c_u)
    delta = layer.get("delta") or sheet.known("delta")
    if delta is None:
        delta = sheet.compute(usual_wall_friction, label="ground.delta_default", phi=phi)
    c = layer.get("c")
    return Strength(layer, phi, delta, c if c and c.value > 0 else None)


def design_strength(
    sheet: Sheet, strength: Strength, gamma_phi: Quantity, gamma_c: Quantity | None
) -> Strength:
    """The wall friction keeps its share of the friction angle."""
    sheet, phi, delta, c = sheet.worded("earth_pressure"), strength.phi, strength.delta, strength.c
    if phi.value:
        phi = sheet.compute(design_angle, phi=phi, gamma_phi=gamma_phi)
        delta = sheet.compute(design_wall_friction, delta=delta, phi_d=phi, phi=strength.phi)
    if c and gamma_c:
        c = add_up(sheet, "c_d", [term(c, over=[gamma_c])], "kN/m2", source=EN_1997)
    return Strength(strength.layer, phi, delta, c)


def _require_plane_surfaces(strength: Strength) -> None:
    """Beyond these limits, plane slip surfaces overrate the passive pressure."""
    phi, delta, entry = strength.phi.value, strength.delta.value, strength.layer.entry
    advice = "use 'slip_surface: curved'"
    if phi > _PLANE_LIMIT * (1 + 1e-9):
        raise InputError.at(
            entry.at("phi"), f"plane slip surfaces hold only up to phi = 35 deg; {advice}"
        )
    # The slack lets 2/3 of 17.5 deg be typed as 11.7 deg.
    if delta > 2 / 3 * phi + math.radians(0.05):
        message = f"plane slip surfaces hold only up to delta = 2/3 phi; {advice}"
        raise InputError.at(entry.at("delta"), message)


def _angles(profile: Profile, strength: Strength) -> dict[str, Quantity]:
    angles = {"phi": strength.phi, "delta": strength.delta}
    if profile.slope is None:
        return angles
    if profile.slope.value > min(strength.phi.value * (1 + 1e-9), math.radians(45)):
        message = (
            f"is steeper than 45 deg or than the friction angle in layer '{strength.layer.entry.name}' "
            f"({strength.phi.number} deg), so there is no earth pressure coefficient"
        )
        raise InputError.at(profile.entry.at("slope"), message)
    return angles | {"beta": profile.slope}


def _plane(sheet: Sheet, formulas: tuple[Formula, ...], angles: dict[str, Quantity]) -> Quantity:
    is_smooth = "beta" not in angles and angles["delta"] is angles["phi"]
    return sheet.work(_SMOOTH[formulas] if is_smooth else formulas["beta" in angles], angles)


def active(sheet: Sheet, profile: Profile, strength: Strength) -> Coefficients:
    sheet = sheet.worded("earth_pressure")
    angles = _angles(profile, strength)
    weight = _plane(sheet, active_weight, angles)
    return Coefficients(weight, strength.c and _plane(sheet, active_cohesion, angles), strength.c)


def passive(sheet: Sheet, profile: Profile, strength: Strength, surface: str) -> Coefficients:
    sheet = sheet.worded("earth_pressure")
    angles = _angles(profile, strength)
    sloped = bool(profile.slope)
    c, p = strength.c, profile.surcharge
    if surface == "plane":
        _require_plane_surfaces(strength)
        weight = _plane(sheet, plane_weight, angles)
        return Coefficients(weight, c and _plane(sheet, plane_cohesion, angles), c, p and weight, p)
    angles["K_p0"] = sheet.work(smooth_wall, angles)

    def curved(formulas: tuple[Formula, ...], inclination: Formula, slope: Formula) -> Quantity:
        factors = {"i": sheet.known(inclination.symbol) or sheet.work(inclination, angles)}
        if sloped:
            factors["g"] = sheet.work(slope, angles)
        return sheet.work(formulas[sloped], angles | factors)

    return Coefficients(
        curved(curved_weight, weight_inclination, weight_slope),
        c and curved(curved_cohesion, other_inclination, cohesion_slope),
        c,
        p and curved(curved_surcharge, other_inclination, surcharge_slope),
        p,
    )


def passive_pressure(sheet: Sheet, name: str, K: Coefficients, stress: Quantity) -> Quantity:
    """`stress` is that from the soil's weight alone."""
    return add_up(sheet.worded("earth_pressure"), name, K.terms(stress), "kN/m2", source=DIN_4085)


def active_pressure(sheet: Sheet, profile: Profile, K: Coefficients, stress: Quantity) -> Quantity:
    sheet = sheet.worded("earth_pressure")
    if profile.surcharge:
        terms = [term(stress), term(profile.surcharge)]
        stress = add_up(sheet, "sigma_vp", terms, "kN/m2", symbol="sigma_prime_v_p")
    if K.cohesion is None or K.c is None:
        return add_up(sheet, "e_ah", [term(K.weight, stress)], "kN/m2", source=DIN_4085)
    return sheet.compute(
        active_with_cohesion, K_agh=K.weight, sigma=stress, K_ach=K.cohesion, c=K.c
    )
