"""Lateral pressure from soft layers: flow pressure or resulting earth pressure, the lesser."""

from dataclasses import dataclass, field
from itertools import groupby

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.lateral.options import Lateral
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.codes.sources import GRUNDBAU
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Level, Panel, Stroke
from calcdoc.errors import InputError, for_each
from calcdoc.formula import Cell, Figure, Formula, Given, Quantity, Sheet, Tabulated, add_up, term
from calcdoc.formula.text import GEOMETRY, STATICS, Text, columns
from calcdoc.foundation import Foundation, Layer, Stretch, require, stress_at, thickness
from calcdoc.foundation.loads import LineLoad


def _equation(number: int, text: str, unit: str) -> Formula:
    return Formula(text, unit, GRUNDBAU.at(f"equation {number}"))


flow_pressure = _equation(74, "p_f = eta_a*7*c_u*D", "kN/m")
_ACTIVE = {
    "undrained": _equation(76, "e_a = sigma + Deltap - 2*c_u", "kN/m2"),
    "drained": _equation(77, "e_a = (sigma + Deltap)*K_agh - 2*c*sqrt(K_agh)", "kN/m2"),
    "partial": _equation(
        78, "e_a = (sigma + U_c*Deltap)*K_agh + (1 - U_c)*Deltap - 2*c*sqrt(K_agh)", "kN/m2"
    ),
}
smooth_active = Formula("K_agh = tan(45[deg] - phi/2)**2", "", GRUNDBAU)
# The passive pressure is taken with K_pgh = 1, so it equals the vertical stress.
net_pressure = _equation(75, "Deltae = e_a - sigma", "kN/m2")
line_load = _equation(80, "p_e = b*max(Deltae, 0)", "kN/m")
group_width = _equation(81, "b = max(b_s, (B + 3*D)*k/n)", "m")
zero_depth = Formula("z = z_top + (z_bottom - z_top)*e_top/(e_top - e_bottom)", "m", GEOMETRY)
uniform_resultant = Formula("P_f = sum(p_f*(z_bottom - z_top))", "kN", STATICS)
linear_resultant = Formula("P_e = sum((p_top + p_bottom)/2*(z_bottom - z_top))", "kN", STATICS)
governing = Formula("P = min(P_f, P_e)", "kN", GRUNDBAU)
_WIDTHS = {
    (has_spacing, has_group): Formula(
        f"b_s = min({'a, ' * has_spacing}3*D, h{', B/n' * has_group})",
        {"b_s": "m", "D": "m"},
        GRUNDBAU,
    )
    for has_spacing in (False, True)
    for has_group in (False, True)
}


@dataclass(frozen=True)
class GroundPressure:
    """Permanent loads on the beam, and the layers that give it no bedding."""

    loads: tuple[LineLoad, ...] = ()
    layers: frozenset[Layer] = field(default_factory=frozenset)
    minimum_moment: Quantity | None = None


def check(
    sheet: Sheet, foundation: Foundation, options: LateralPressure, _: Results
) -> GroundPressure:
    """The line load from soft layers beside a one-sided surcharge, by the Grundbau-Taschenbuch.

    It verifies nothing by itself: the beam takes the load, and gets no bedding from these layers.
    """
    ground = foundation.ground
    layers = frozenset(for_each(options.layer, ground.named))
    parts = [
        part
        for part in ground.slices(foundation.pile.top, foundation.pile.toe)
        if part.layer in layers
    ]
    for name in options.layer:
        if not any(part.layer is ground.named(name) for part in parts):
            raise InputError.at(name.where, "the pile does not pass through this layer")
    if not _is_needed(sheet, options):
        return GroundPressure()
    state = options.state or "undrained"
    require(layers, ["cu"] if state == "undrained" else ["cu", "phi"], "the lateral pressure")
    beam = foundation.project.checks.of(Lateral)
    D = sheet.aside().adopt(
        "D", foundation.pile.section.facing_width((beam and beam.axis) or "y"), "m"
    )

    sheet.heading("lateral_pressure.flow")
    eta_a = sheet.given("eta_a", options.eta_a, "")
    flow = []
    for whole in foundation.embedment():
        if whole.layer in layers:
            p_f = whole.on(sheet).compute(
                flow_pressure, eta_a=eta_a, c_u=whole.layer.values["cu"][0], D=D
            )
            flow.append(LineLoad(False, whole.top, whole.bottom, p_f, p_f))
    P_f = sheet.work(uniform_resultant, _series(flow) | {"p_f": [load.q_top for load in flow]})

    sheet.heading("lateral_pressure.earth")
    sheet.say("lateral_pressure.earth_text")
    sheet.fact(
        "lateral_pressure.state", Text(f"lateral_pressure.{state}"), options.given_at("state")
    )
    earth = _earth_pressure(sheet, foundation, options, parts, D)
    P_e = sheet.work(linear_resultant, _series(earth))

    sheet.heading("lateral_pressure.governing")
    sheet.compute(governing, P_f=P_f, P_e=P_e)
    flows = P_f.value <= P_e.value
    sheet.say("lateral_pressure.flow_governs" if flows else "lateral_pressure.earth_governs")
    sheet.place(Figure(Text("lateral_pressure.figure"), _diagram(flow, earth, flows)))
    minimum = options.minimum_moment and sheet.given("M_min", options.minimum_moment, "kNm")
    if not minimum:
        sheet.warn("lateral_pressure.no_minimum")
    if not beam:
        sheet.warn("lateral_pressure.no_beam")
    return GroundPressure(tuple(flow if flows else earth), layers, minimum)


def _series(loads: list[LineLoad]) -> dict[str, list[Quantity]]:
    return {
        "z_top": [load.top for load in loads],
        "z_bottom": [load.bottom for load in loads],
        "p_top": [load.q_top for load in loads],
        "p_bottom": [load.q_bottom for load in loads],
    }


def _is_needed(sheet: Sheet, options: LateralPressure) -> bool:
    sheet.heading("lateral_pressure.need")
    if options.slope_utilisation is None:
        sheet.say("lateral_pressure.assumed")
        return True
    mu = sheet.given("mu", options.slope_utilisation, "")
    soil = Text("lateral_pressure.organic" if options.organic else "lateral_pressure.soft")
    sheet.fact("lateral_pressure.soil", soil, options.given_at("organic"))
    origin = Tabulated(GRUNDBAU.at("table 40"))
    limit = sheet.state("mu_limit", 0.75 if options.organic else 0.80, "", origin, decimals=2)
    is_needed = mu.value > limit.value
    sheet.say(
        "lateral_pressure.needed" if is_needed else "lateral_pressure.not_needed",
        mu=mu,
        limit=limit,
    )
    return is_needed


def _earth_pressure(
    sheet: Sheet,
    foundation: Foundation,
    options: LateralPressure,
    parts: list[Stretch],
    D: Quantity,
) -> list[LineLoad]:
    values = {"Deltap": sheet.given("Deltap", options.surcharge, "kN/m2"), "D": D}
    for name, given, unit in (
        ("U_c", options.consolidation, ""),
        ("a", options.spacing, "m"),
        ("B", options.group and options.group.width, "m"),
        ("n", options.group and options.group.count, ""),
    ):
        if isinstance(given, Given):
            values[name] = sheet.given(name, given, unit)
    loads, rows = [], list[list[Cell]]()
    # Soft layers that touch flow as one.
    numbers = sorted({part.layer.number for part in parts})
    for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        touching = [foundation.ground.layers[number - 1] for _, number in run]
        own = sheet if len(touching) == len(numbers) else touching[0].on(sheet)
        values["h"] = own.compute(
            thickness, "h_w", z_top=touching[0].top, z_bottom=touching[-1].bottom
        )
        b = _width(own, options, values)
        for part in (part for part in parts if part.layer in touching):
            load, pressures = _on_slice(sheet.aside(), foundation, options, part, values, b)
            loads.append(load)
            rows.append(
                [part.row_title, load.top, load.bottom, *pressures, load.q_top, load.q_bottom]
            )
    titles = columns("layer", "from", "down_to")
    sheet.tabulate("lateral_pressure.table", titles, rows)
    return loads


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
        sheet.warn("lateral_pressure.no_group")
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
    return add_up(sheet, "b_red", [term(share, b)], "m", source=GRUNDBAU)


def _on_slice(
    sheet: Sheet,
    foundation: Foundation,
    options: LateralPressure,
    part: Stretch,
    values: dict[str, Quantity],
    b: Quantity,
) -> tuple[LineLoad, list[Quantity]]:
    layer, own, state = part.layer, part.on(sheet), options.state or "undrained"
    values = {**values, "c_u": layer.values["cu"][0]}
    if state != "undrained":
        of_layer = layer.on(sheet)
        values["K_agh"] = of_layer.known("K_agh") or of_layer.compute(
            smooth_active, phi=layer.values["phi"][0]
        )
        values["c"] = (
            layer.get("c") or of_layer.known("c") or of_layer.given("c", None, "kN/m2", default=0)
        )
    pressures, loads = [], []
    for end, depth in (("top", part.top), ("bottom", part.bottom)):
        sigma = stress_at(own, foundation.ground, depth, f"sigma_v_{end}", with_surcharge=True)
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
    return LineLoad(False, top, bottom, loads[0], loads[1]), pressures


def _diagram(flow: list[LineLoad], earth: list[LineLoad], flows: bool) -> Diagram:
    def curve(loads: list[LineLoad], stroke: Stroke, name: str) -> Curve:
        z = [depth for load in loads for depth in (load.top.value,) * 2 + (load.bottom.value,) * 2]
        p = [value for load in loads for value in (0, load.q_top.value, load.q_bottom.value, 0)]
        return Curve(p, z, stroke, Text(f"lateral_pressure.curve_{name}"))

    curves = (
        curve(flow if flows else earth, "area", "governing"),
        curve(flow, "dashdot", "flow"),
        curve(earth, "dotted", "earth"),
    )
    panel = Panel(Axis("lateral_pressure.axis", "p", "kN/m"), curves)
    return Diagram(DEPTH_AXIS, (panel,), tuple(Level(load.top.value) for load in flow), height=70)


LATERAL_PRESSURE = Verification("lateral_pressure", LateralPressure, check)
