"""The resulting earth pressure of a soft layer, and the width over which it reaches a pile."""

from itertools import groupby

from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.codes.sources import EN_1997, GRUNDBAU
from calcdoc.errors import Problem, refuse
from calcdoc.formula import Text
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import Given, Quantity, Tabulated
from calcdoc.formula.record import Cell
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.sums import add_up, term
from calcdoc.formula.text import DEFINITION, GEOMETRY, columns
from calcdoc.foundation import Layer
from calcdoc.foundation.ground.earth_pressure import Strength
from calcdoc.foundation.ground.profile import Stretch, thickness
from calcdoc.foundation.ground.stress import stress_at
from calcdoc.foundation.loads.case import LineLoad
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.whole import Foundation


def equation(number: int, text: str, unit: str) -> Formula:
    return Formula(text, unit, GRUNDBAU.at(f"equation {number}"))


_ACTIVE = {
    "undrained": equation(76, "e_a = sigma + Deltap - 2*c_u", "kN/m2"),
    "drained": equation(77, "e_a = (sigma + Deltap)*K_agh - 2*c*sqrt(K_agh)", "kN/m2"),
    "partial": equation(
        78, "e_a = (sigma + U_c*Deltap)*K_agh + (1 - U_c)*Deltap - 2*c*sqrt(K_agh)", "kN/m2"
    ),
}
smooth_active = Formula("K_agh = tan(45[deg] - phi/2)**2", "", GRUNDBAU.at("section 6.2"))
# The passive pressure is taken with K_pgh = 1, so it equals the vertical stress.
net_pressure = equation(75, "Deltae = e_a - sigma", "kN/m2")
line_load = equation(80, "p_e = b*max(Deltae, 0)", "kN/m")
group_width = equation(81, "b = max(b_s, (B + 3*D)*k/n)", "m")
zero_depth = Formula("z = z_top + (z_bottom - z_top)*e_top/(e_top - e_bottom)", "m", GEOMETRY)
_WIDTHS = {
    (has_spacing, has_group): Formula(
        f"b_s = min({'a, ' * has_spacing}3*D, h{', B/n' * has_group})",
        {"b_s": "m", "D": "m"},
        GRUNDBAU,
    )
    for has_spacing in (False, True)
    for has_group in (False, True)
}


def influence_widths(
    sheet: Sheet,
    foundation: Foundation,
    options: LateralPressure,
    parts: list[Stretch],
    D: Quantity,
) -> tuple[dict[str, Quantity], dict[Stretch, Quantity]]:
    """The inputs of the earth pressure, and the width over which each slice presses."""
    if group := options.group:
        refuse(
            Problem(group.at(key), "is missing")
            for key in ("width", "count")
            if not getattr(group, key)
        )
    values = {"Deltap": sheet.given("Deltap", options.surcharge, "kN/m2"), "D": D}
    for name, given, unit in (
        ("U_c", options.consolidation, ""),
        ("a", options.spacing, "m"),
        ("B", options.group and options.group.width, "m"),
        ("n", options.group and options.group.count, ""),
    ):
        if isinstance(given, Given):
            values[name] = sheet.given(name, given, unit)
    widths: dict[Stretch, Quantity] = {}
    # Soft layers that touch flow as one.
    numbers = sorted({part.layer.number for part in parts})
    for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        touching = [foundation.ground.layers[number - 1] for _, number in run]
        own = sheet if len(touching) == len(numbers) else touching[0].on(sheet)
        values["h"] = own.compute(
            thickness, "h_w", z_top=touching[0].top, z_bottom=touching[-1].bottom
        )
        b = _width(own, options, values)
        widths |= {part: b for part in parts if part.layer in touching}
    return values, widths


def earth_loads(
    sheet: Sheet,
    foundation: Foundation,
    widths: dict[Stretch, Quantity],
    values: dict[str, Quantity],
    state: str,
    factors: Factors | None,
) -> list[LineLoad]:
    loads, rows, aside = [], list[list[Cell]](), sheet.aside()
    strengths = {
        layer: _strength(layer.on(aside), layer, state, factors)
        for layer in dict.fromkeys(part.layer for part in widths)
    }
    for part, b in widths.items():
        load, pressures = _on_slice(
            aside, foundation, state, part, values | strengths[part.layer], b
        )
        loads.append(load)
        rows.append([part.row_title, load.top, load.bottom, *pressures, load.q_top, load.q_bottom])
    caption = Text("lateral_pressure.table", state=Text(f"lateral_pressure.{state}"))
    sheet.tabulate(caption, columns("layer", "from", "down_to"), rows)
    return loads


def _strength(
    sheet: Sheet, layer: Layer, state: str, factors: Factors | None
) -> dict[str, Quantity]:
    if state == "undrained":
        c_u = layer.values["cu"][0]
        if factors:
            c_u = add_up(
                sheet,
                "c_u_inf",
                [term(c_u, over=[factors.get("gamma_cu")])],
                "kN/m2",
                source=EN_1997,
            )
        return {"c_u": c_u}
    phi = layer.values["phi"][0]
    c = layer.get("c") or sheet.given("c", None, "kN/m2", default=0)
    strength = Strength(layer, phi, phi, c)
    strength = factors.strength(sheet, strength) if factors else strength
    return {"K_agh": sheet.compute(smooth_active, phi=strength.phi), "c": strength.c or c}


def _width(sheet: Sheet, options: LateralPressure, values: dict[str, Quantity]) -> Quantity:
    """The influence width, times the share of the pressure that is left at a distance."""
    group, plain = options.group, sheet.plain()
    b = sheet.work(_WIDTHS["a" in values, group is not None], values)
    is_close = "a" in values and values["a"].value < 4 * values["D"].value
    if is_close and group and group.k:
        k = plain.known("k") or plain.given("k", group.k, "")
        B = plain.known("B_prime") or plain.given("B_prime", group.axis_width or group.width, "m")
        b = sheet.work(group_width, {**values, "b_s": b, "k": k, "B": B}, "b_G")
    elif is_close:
        sheet.leave_open("lateral_pressure", "lateral_pressure.no_group")
    elif group and group.k:
        sheet.say("lateral_pressure.wide_group")
    if options.reduction:
        share = plain.known("r") or plain.given("r", options.reduction, "%")
    elif options.distance:
        l = plain.known("l") or plain.given("l", options.distance, "m")
        h = values["h"].value
        if l.value < 10 or h > 30 or "a" not in values or values["a"].value > 4 * values["D"].value:
            sheet.say("lateral_pressure.no_reduction")
            return b
        # The upper end of each range; between its two distances, the table's nearer one.
        listed = (0.20, 0.15) if h >= 15 else (0.15, 0.05)
        share = sheet.state("r", listed[l.value >= 25], "%", Tabulated(GRUNDBAU.at("table 41")))
    else:
        return b
    return add_up(
        sheet, "b_red", [term(share, b)], "m", source=DEFINITION if options.reduction else GRUNDBAU
    )


def _on_slice(
    sheet: Sheet,
    foundation: Foundation,
    state: str,
    part: Stretch,
    values: dict[str, Quantity],
    b: Quantity,
) -> tuple[LineLoad, list[Quantity]]:
    own, pressures, loads = part.on(sheet), [], []
    in_any_state = part.on(sheet.unmarked())
    for end, depth in (("top", part.top), ("bottom", part.bottom)):
        sigma = stress_at(
            in_any_state, foundation.ground, depth, f"sigma_v_{end}", with_surcharge=True
        )
        e_a = own.work(
            _ACTIVE[state], {**values, "sigma": sigma}, f"e_a_{end}", label="lateral_pressure.e_a"
        )
        pressures.append(own.compute(net_pressure, f"Deltae_{end}", e_a=e_a, sigma=sigma))
        loads.append(own.compute(line_load, f"p_e_{end}", b=b, Deltae=pressures[-1]))
    top, bottom = part.top, part.bottom
    if pressures[0].value * pressures[1].value < 0:
        # The pressure falls with depth, so it is the lower part that carries none.
        ends = {"z_top": top, "z_bottom": bottom, "e_top": pressures[0], "e_bottom": pressures[1]}
        bottom = own.work(zero_depth, ends, "z_zero")
    return LineLoad(top, bottom, loads[0], loads[1]), pressures
