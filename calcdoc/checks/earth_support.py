"""The upper earth support: soil pressure against e_ph − e_ah at one depth."""

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.lateral.check import LATERAL
from calcdoc.checks.lateral.options import SlipSurface
from calcdoc.codes.sources import BITTERFELD
from calcdoc.formula import SOLVED, Check, Formula, Quantity, Sheet, Text
from calcdoc.foundation import Factors, Foundation, LoadCase, stress_at, verify_cases
from calcdoc.foundation.ground import earth_pressure
from calcdoc.foundation.ground.profile import Profile
from calcdoc.foundation.safety.modes import NET_PASSIVE, Resistance
from calcdoc.project.checks import Options
from calcdoc.project.fields import Depth

net_pressure = Formula("e_rh = e_ph - e_ah", "kN/m2", BITTERFELD)


class EarthSupport(Options):
    """The upper earth support."""

    on_pile = ("depth",)
    depth: Depth
    """The depth at which the soil pressure is compared with e_ph − e_ah."""
    slip_surface: SlipSurface | None = None
    """For the passive pressure; `curved` if not given."""

    def least_toe(self, top: float) -> float:
        return self.depth.value


def check(sheet: Sheet, foundation: Foundation, options: EarthSupport, earlier: Results) -> None:
    """The beam's soil pressure against the plane passive less the active pressure (DIN 4085).

    It looks at one depth, which must lie above the pivot, as the Bitterfeld calculation does.
    """
    ground, lateral = foundation.ground, earlier.need(LATERAL)
    sheet.say("earth_support.text")
    z = sheet.given("z", options.depth, "m")
    layer = ground.layer_at(z.value) or ground.layers[-1]
    sheet.fact("earth_support.layer", layer.title, options.at("depth"))
    surface = options.slip_surface or "curved"
    sheet.fact(
        "earth_pressure.surface",
        Text(f"earth_pressure.{surface}"),
        options.given_at("slip_surface"),
    )
    strength = earth_pressure.shear_strength(ground, layer)
    sheet.heading("earth_support.resistance")
    stress = stress_at(sheet, ground, z)
    e_ah, e_ph = _pressures(sheet, ground, strength, surface, stress)
    e_rh = sheet.compute(net_pressure, e_ph=e_ph, e_ah=e_ah)
    sheet.heading("earth_support.verification")

    def work(own: Sheet, case: LoadCase, factors: Factors) -> Check:
        bending = lateral.by_case[case]
        if bending.failure:
            return own.failure("earth_support", bending.failure)
        pivot = bending.values.get("z_pivot")
        if pivot and z.value >= pivot.value:
            sheet.warn("earth_support.below_pivot", case=case.name, z=z, pivot=pivot)
        state = bending.worst_at("p", z.value)
        pressure = abs(state.at("p", z.value)) / lateral.system.d.value
        state.on(own).state("sigma_h", pressure, "kN/m2", SOLVED)
        pressures = bending.at("p", z.value, lateral.system.d.value)
        effect = factors.solved_effect(own, "sigma_h", pressures, "kN/m2")
        design, active, passive = factors.strength(own, strength), e_ah, e_ph
        if design is not strength:
            active, passive = _pressures(own.for_member("d"), ground, design, surface, stress)
        net = Resistance(NET_PASSIVE, e_rh, {NET_PASSIVE: passive}, less=active)
        return own.compare("earth_support", effect, at_most=factors.limit(own, net, effect))

    verify_cases(sheet, foundation.cases, foundation.safety.factors, work)


def _pressures(
    sheet: Sheet, ground: Profile, strength: earth_pressure.Strength, surface: str, stress: Quantity
) -> tuple[Quantity, Quantity]:
    K_a = earth_pressure.active(sheet, ground, strength)
    K_p = earth_pressure.passive(sheet, ground, strength, surface)
    e_ah = earth_pressure.active_pressure(sheet, ground, K_a, stress)
    return e_ah, earth_pressure.passive_pressure(sheet, "e_ph", K_p, stress)


EARTH_SUPPORT = Verification(
    "earth_support", EarthSupport, check, needs={LATERAL: "the soil pressure"}
)
