"""Lateral pressure from soft layers: flow pressure or resulting earth pressure, the lesser."""

from collections.abc import Callable, Sequence
from dataclasses import field

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.downdrag.options import NegativeSkinFriction
from calcdoc.checks.lateral.options import Lateral
from calcdoc.checks.lateral_pressure.earth import earth_loads, equation, influence_widths
from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.checks.slope.options import SlopeEmbedment
from calcdoc.codes.sources import EN_1997, GRUNDBAU
from calcdoc.drawings import (
    DEPTH_AXIS,
    Axis,
    Curve,
    Diagram,
    GroundLoad,
    Level,
    Panel,
    Stroke,
    Surcharge,
)
from calcdoc.errors import InputError, for_each
from calcdoc.formula import Figure, Formula, Quantity, Sheet, Tabulated, add_up, term
from calcdoc.formula.text import STATICS, Text
from calcdoc.foundation import Foundation, Layer, require
from calcdoc.foundation.loads.case import LineLoad
from calcdoc.foundation.safety.factors import Factors
from calcdoc.frozen import frozen

flow_pressure = equation(74, "p_f = eta_a*7*c_u*D", "kN/m")
uniform_resultant = Formula("P_f = sum(p_f*(z_bottom - z_top))", "kN", STATICS)
linear_resultant = Formula("P_e = sum((p_top + p_bottom)/2*(z_bottom - z_top))", "kN", STATICS)
governing = Formula("P = min(P_f, P_e)", "kN", GRUNDBAU.at("section 6.2"))


@frozen
class GroundPressure:
    """Permanent loads on the beam, and the layers that give it no bedding."""

    loads: tuple[LineLoad, ...] = ()
    layers: frozenset[Layer] = field(default_factory=frozenset)
    minimum_moment: Quantity | None = None
    # The loads from the design strength of set M2, which are worked when they are asked for.
    with_factors: Callable[[Factors], tuple[LineLoad, ...]] = lambda _: ()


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
    flow, P_f = _flow(sheet, foundation, layers, eta_a, D, None)

    sheet.heading("lateral_pressure.earth")
    sheet.say("lateral_pressure.earth_text")
    sheet.fact(
        "lateral_pressure.state", Text(f"lateral_pressure.{state}"), options.given_at("state")
    )
    values, widths = influence_widths(sheet, foundation, options, parts, D)

    def pressing(
        on: Sheet, factors: Factors | None, states: Sequence[str]
    ) -> tuple[list[LineLoad], Quantity]:
        """The largest over these states of consolidation."""
        found = []
        for one in states:
            own = on if one == state else on.for_member(one, Text(f"lateral_pressure.{one}"))
            loads = earth_loads(own, foundation, widths, values, one, factors)
            found.append((loads, own.work(linear_resultant, _series(loads))))
        return max(found, key=lambda one: one[1])

    has_both = not options.state and all(layer.has_two_states for layer in layers)
    states = [state, "drained"] if has_both else [state]
    if has_both:
        sheet.say("lateral_pressure.both_states")
    earth, P_e = pressing(sheet, None, states)
    sheet.heading("lateral_pressure.governing")
    sheet.compute(governing, P_f=P_f, P_e=P_e)
    flows = P_f.value <= P_e.value
    sheet.say("lateral_pressure.flow_governs" if flows else "lateral_pressure.earth_governs")
    minimum = options.minimum_moment and sheet.given("M_min", options.minimum_moment, "kNm")
    sheet.place(Figure(Text("lateral_pressure.figure"), _diagram(flow, earth, flows)))
    sheet.depict(
        Surcharge("Deltap", options.surcharge.value, is_one_sided=True),
        GroundLoad(tuple(one.values for one in (flow if flows else earth))),
    )
    if not minimum:
        sheet.leave_open("lateral_pressure", "lateral_pressure.no_minimum")

    factored: dict[tuple[str, int], tuple[LineLoad, ...]] = {}

    def with_factors(factors: Factors) -> tuple[LineLoad, ...]:
        if (key := (factors.index, factors.situation)) not in factored:
            own = sheet.for_member(
                f"d{factors.index}{factors.situation or ''}", marks=False
            ).marked("d")
            sheet.heading("lateral_pressure.design")
            sheet.say("lateral_pressure.design_text")
            flow, P_f = _flow(own, foundation, layers, eta_a, D, factors)
            earth, P_e = pressing(own, factors, states)
            own.compute(governing, P_f=P_f, P_e=P_e)
            factored[key] = tuple(earth if P_e < P_f else flow)
        return factored[key]

    return GroundPressure(tuple(flow if flows else earth), layers, minimum, with_factors)


def _flow(
    sheet: Sheet,
    foundation: Foundation,
    layers: frozenset[Layer],
    eta_a: Quantity,
    D: Quantity,
    factors: Factors | None,
) -> tuple[list[LineLoad], Quantity]:
    flow = []
    for whole in foundation.embedment():
        if whole.layer in layers:
            own, c_u = whole.on(sheet), whole.layer.values["cu"][0]
            if factors:
                c_u = add_up(
                    own, "c_u_sup", [term(factors.get("gamma_cu"), c_u)], "kN/m2", source=EN_1997
                )
            p_f = own.compute(flow_pressure, eta_a=eta_a, c_u=c_u, D=D)
            flow.append(LineLoad(whole.top, whole.bottom, p_f, p_f))
    return flow, sheet.work(
        uniform_resultant, _series(flow) | {"p_f": [load.q_top for load in flow]}
    )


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
    limit = sheet.state("mu_limit", options.limit, "", origin, decimals=2)
    is_needed = options.acts
    sheet.say(
        "lateral_pressure.needed" if is_needed else "lateral_pressure.not_needed",
        mu=mu,
        limit=limit,
    )
    return is_needed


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
    return Diagram(DEPTH_AXIS, (panel,), tuple(Level(load.top.value) for load in flow), height=54)


def _required(foundation: Foundation) -> Text | None:
    ground, checks, soft = foundation.ground, foundation.project.checks, foundation.soft_layer()
    drag = checks.of(NegativeSkinFriction)
    is_loaded = (
        ground.surcharge or ground.slope or checks.of(SlopeEmbedment) or (drag and drag.surcharge)
    )
    return Text("required.lateral_pressure", layer=soft.title) if soft and is_loaded else None


LATERAL_PRESSURE = Verification("lateral_pressure", LateralPressure, check, required=_required)
