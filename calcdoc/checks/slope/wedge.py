"""The passive resistance of Vogt's wedge: searched numerically, then worked step by step."""

import math

import numpy as np

from calcdoc.codes.sources import VOGT
from calcdoc.formula import INTEGRATED, ITERATED, Cell, Formula, Quantity, Sheet, columns
from calcdoc.foundation import Factors, Foundation, Layer, Stretch, require, unit_weight
from calcdoc.foundation.ground.earth_pressure import Strength, shear_strength
from calcdoc.foundation.ground.profile import Profile
from calcdoc.frozen import frozen
from calcdoc.solvers import wedge as solver

usual_wall_friction = Formula("delta = phi/2", "deg", VOGT)
wedge_length = Formula("a = t/(tan(theta) + tan(beta))", "m", VOGT)
slip_length = Formula("l = a/cos(theta)", "m", VOGT)
side_area = Formula("F = a*t/2", "m2", VOGT)
side_stress = Formula("sigma_m = gamma*t/3", "kN/m2", VOGT)
weight = Formula("G = b*sum(gamma*F)", "kN", VOGT)
side_friction = Formula("R_r = sum((1 - sin(phi))*tan(phi)*sigma_m*F)", "kN", VOGT)
cohesion = Formula("C_c = sum(c*(l*b + 2*F))", "kN", VOGT)
shear = {False: Formula("C = 2*R_r", "kN", VOGT), True: Formula("C = C_c + 2*R_r", "kN", VOGT)}
resistance = Formula("E_p = (C*cos(phi) + G*sin(theta + phi))/cos(theta + phi + delta)", "kN", VOGT)
horizontal = Formula("E_phk = E_p*cos(delta)", "kN", VOGT)


@frozen
class WorkedWedge:
    theta: Quantity
    a: Quantity
    delta: Quantity
    E_phk: Quantity


class Slope:
    """The ground in front of the pile, with the strength that one combination of factors gives."""

    def __init__(
        self,
        sheet: Sheet,
        foundation: Foundation,
        beta: Quantity,
        b: Quantity,
        factors: Factors,
        undrained: bool,
    ) -> None:
        ground, top = foundation.ground, foundation.pile.top
        self.beta, self.b = beta, b
        # Layers below the toe count only as far as they have the values.
        require((part.layer for part in foundation.embedment()), ["phi"], "the wedge in the slope")
        self.parts: list[Stretch] = []
        for part in ground.slices(top, ground.layers[-1].bottom):
            if part.top.value >= foundation.pile.toe.value and not (
                part.layer.get("phi") and part.layer.get("gamma")
            ):
                break
            self.parts.append(part)
        self._gamma = [unit_weight(ground, part) for part in self.parts]
        strengths = {
            layer: _strength(sheet, ground, layer, factors, undrained)
            for layer in dict.fromkeys(p.layer for p in self.parts)
        }
        self._strengths = [strengths[part.layer] for part in self.parts]
        self.soil = solver.Soil(
            np.array([part.bottom.value - top.value for part in self.parts]),
            np.array([gamma.value for gamma in self._gamma]),
            np.array([one.phi.value for one in self._strengths]),
            np.array([one.delta.value for one in self._strengths]),
            np.array([one.c.value if one.c else 0.0 for one in self._strengths]),
        )

    def work(self, sheet: Sheet, t: Quantity) -> WorkedWedge:
        angle = solver.critical_angle(self.soil, t.value, self.beta.value, self.b.value)
        # Finer than this, the flat minimum lies elsewhere on each computer.
        theta = sheet.state("theta", math.radians(round(math.degrees(angle), 2)), "deg", ITERATED)
        found = solver.wedge(self.soil, t.value, theta.value, self.beta.value, self.b.value)
        a = sheet.compute(wedge_length, t=t, theta=theta, beta=self.beta)
        inside = np.flatnonzero(found.areas > 0).tolist()
        gamma, strengths = [self._gamma[n] for n in inside], [self._strengths[n] for n in inside]
        if len(inside) == 1:
            F = [sheet.compute(side_area, a=a, t=t)]
            l = [sheet.further().compute(slip_length, a=a, theta=theta)]
            sigma = [sheet.compute(side_stress, gamma=gamma[0], t=t)]
            phi, delta = strengths[0].phi, strengths[0].delta
        else:
            members = [self.parts[n].on(sheet.aside()) for n in inside]
            pairs = list(zip(members, inside, strict=True))
            F = [own.state("F", found.areas[n], "m2", INTEGRATED) for own, n in pairs]
            l = [own.state("l", found.lengths[n], "m", INTEGRATED) for own, n in pairs]
            sigma = [
                own.state("sigma_m", found.stresses[n], "kN/m2", INTEGRATED) for own, n in pairs
            ]
            rows: list[list[Cell]] = [
                [self.parts[n].row_title, F[k], l[k], sigma[k]] for k, n in enumerate(inside)
            ]
            sheet.tabulate("slope_embedment.table", columns("layer"), rows)
            phi = sheet.state("phi_m", found.phi, "deg", INTEGRATED)
            delta = sheet.state("delta_m", found.delta, "deg", INTEGRATED)
        forces = {
            "G": sheet.compute(weight, b=self.b, gamma=gamma, F=F),
            "R_r": sheet.compute(
                side_friction, phi=[one.phi for one in strengths], sigma_m=sigma, F=F
            ),
        }
        cohesive = [(one.c, l[k], F[k]) for k, one in enumerate(strengths) if one.c]
        if cohesive:
            c, lengths, areas = zip(*cohesive, strict=True)
            forces["C_c"] = sheet.compute(cohesion, c=c, l=lengths, b=self.b, F=areas)
        C = sheet.work(shear[bool(cohesive)], forces)
        E_p = sheet.compute(resistance, C=C, G=forces["G"], theta=theta, phi=phi, delta=delta)
        return WorkedWedge(theta, a, delta, sheet.compute(horizontal, E_p=E_p, delta=delta))


def _strength(
    sheet: Sheet, ground: Profile, layer: Layer, factors: Factors, undrained: bool
) -> Strength:
    if undrained and layer.has_two_states:
        return factors.strength(layer.on(sheet.aside()), shear_strength(ground, layer, undrained))
    phi, c, plain = layer.values["phi"][0], layer.get("c"), layer.on(sheet.plain().aside())
    delta = layer.get("delta") or plain.known("delta")
    delta = delta or plain.compute(usual_wall_friction, label="ground.delta_default", phi=phi)
    strength = Strength(layer, phi, delta, c if c and c.value else None)
    return factors.strength(layer.on(sheet.aside()), strength)
