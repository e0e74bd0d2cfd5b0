"""Effective vertical stress in the ground."""

import numpy as np
from numpy.typing import NDArray

from calcdoc.codes.sources import MECHANICS
from calcdoc.errors import InputError, for_each
from calcdoc.formula import Formula, Quantity, Sheet, Text, add_up, term
from calcdoc.foundation.ground.profile import TOLERANCE, Profile, Stretch

WATER = 10.0

submerged_weight = Formula("gamma_prime = gamma - 10[kN/m3]", "kN/m3", MECHANICS)
overburden = Formula("sigma_prime_v = sum(gamma*(z_bottom - z_top))", "kN/m2", MECHANICS)
surcharged = Formula("sigma_prime_v = p + sum(gamma*(z_bottom - z_top))", "kN/m2", MECHANICS)
stress_below = Formula("sigma = sigma_top + gamma*(z_bottom - z_top)", "kN/m2", MECHANICS)


def unit_weight(profile: Profile, part: Stretch) -> Quantity:
    layer, purpose = part.layer, "the effective stress"
    if not part.submerged:
        return layer.need("gamma", purpose)
    sheet = layer.on(profile.sheet.aside())
    if known := layer.get("gamma_sub") or sheet.known("gamma_prime"):
        return known
    gamma = layer.need("gamma", purpose, "'gamma_sub'")
    if gamma.value <= WATER:
        raise InputError(
            [layer.lacks("gamma_sub", f"{purpose}, since gamma is not above 10 kN/m3")]
        )
    return sheet.compute(submerged_weight, label="ground.gamma_prime_default", gamma=gamma)


def stress_at(
    sheet: Sheet,
    profile: Profile,
    depth: Quantity,
    name: str = "sigma_v",
    with_surcharge: bool = False,
) -> Quantity:
    symbol, label = name.replace("sigma_", "sigma_prime_"), Text(f"ground.{name}")
    p = profile.surcharge if with_surcharge else None
    parts = profile.slices(profile.surface, depth)
    if not parts:
        return add_up(sheet, name, [term(p)], "kN/m2", symbol=symbol, label=label)
    if known := sheet.ledger.worked.get((overburden, depth, p)):
        return sheet.adopt(name, known, symbol=symbol, label=label)
    operands: dict[str, Quantity | list[Quantity]] = {
        "gamma": for_each(parts, lambda part: unit_weight(profile, part)),
        "z_bottom": [part.bottom for part in parts],
        "z_top": [part.top for part in parts],
    }
    if p:
        operands["p"] = p
    found = sheet.work(surcharged if p else overburden, operands, name, symbol=symbol, label=label)
    return sheet.ledger.worked.setdefault((overburden, depth, p), found)


def stresses_over(profile: Profile, depths: NDArray[np.float64]) -> NDArray[np.float64]:
    """Without the surcharge and without a line."""
    whole = profile.slices(profile.surface, profile.layers[-1].bottom)
    parts = [part for part in whole if part.top.value < depths.max() - TOLERANCE]
    weights = for_each(parts, lambda part: unit_weight(profile, part).value * part.length)
    bottoms = [part.bottom.value for part in parts]
    return np.asarray(np.interp(depths, [0, *bottoms], np.cumsum([0, *weights])))


def stresses_along(
    sheet: Sheet, profile: Profile, parts: list[Stretch], end: str = "bottom"
) -> list[tuple[Quantity, Quantity]]:
    """The stress at the top and the bottom of each of these adjoining slices. `end` names the last depth."""
    weights = for_each(parts, lambda part: unit_weight(profile, part))
    above = stress_at(sheet, profile, parts[0].top, "sigma_v_start")
    pairs = []
    for part, gamma in zip(parts, weights, strict=True):
        own, symbol = (
            part.on(sheet).worded("ground"),
            f"sigma_prime_v_{end if part is parts[-1] else 'bottom'}",
        )
        operands = {"sigma_top": above, "gamma": gamma, "z_bottom": part.bottom, "z_top": part.top}
        if known := sheet.ledger.worked.get(key := (overburden, part.bottom, None)):
            below = own.adopt("sigma_v_bottom", known, symbol=symbol)
        else:
            below = own.work(stress_below, operands, "sigma_v_bottom", symbol=symbol)
            sheet.ledger.worked[key] = below
        pairs.append((above, below))
        above = below
    return pairs
