"""Buckling of a slender pile in soft soil, by Vogt and Vogt."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from calcdoc.checks.declaration import Results, Verification
from calcdoc.checks.members.buckling.options import Buckling
from calcdoc.checks.members.buckling.support import soil_support, weighted_mean
from calcdoc.checks.members.forces import DesignCase, ForceSet, ForceSources, design_cases
from calcdoc.checks.members.steel.classes import classify, effective
from calcdoc.checks.members.steel.shape import work_shape
from calcdoc.codes.sources import DC_PFAHL, EN_1993
from calcdoc.drawings import Axis, Curve, Diagram, Mark, Panel
from calcdoc.errors import InputError, for_each
from calcdoc.formula import Check, Figure, Formula, Sheet, add_up, term
from calcdoc.formula.quantity import ITERATED, Quantity, Tabulated
from calcdoc.formula.text import GEOMETRY, Source, Text, columns, listed
from calcdoc.foundation import Annex, Foundation, Stretch, verify_cases
from calcdoc.foundation.tendon import tendon_of
from calcdoc.solvers.search import minimum

_VOGT, _MEMBERS = Source("vogt_vogt"), EN_1993.at("section 6.3.1")
_IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
_SHORTEST = 0.01
SMOOTH_SHAFT = 8.28

stiffness = Formula("EI = E*I", {"EI": "kNm2", "E": "kN/m2", "I": "m4"}, GEOMETRY)
mobilisation = Formula(
    "w_f = D*0.2/c_u**0.4",
    {"w_f": "m", "D": "m", "c_u": "kN/m2"},
    _VOGT.at("equation 1"),
    empirical=True,
)
imperfection = Formula("e_0 = L_cr/2*tan(asin(L_cr/(2*R))/2)", "m", _VOGT.at("equation 8"))
critical_load = Formula(
    "N_cr = (w_f*EI*(pi/L_cr)**2 + p_f*D*(L_cr/pi)**2)/(w_f + e_0)",
    {"N_cr": "kN", "D": "m"},
    _VOGT.at("equation 7"),
)
_REDUCTION = [
    Formula("lambda_bar = sqrt(N_pl/N_cr)", "", _MEMBERS),
    Formula("Phi = 0.5*(1 + alpha*(lambda_bar - 0.2) + lambda_bar**2)", "", _MEMBERS),
    Formula("chi = min(1/(Phi + sqrt(Phi**2 - lambda_bar**2)), 1)", "", _MEMBERS),
    Formula("N_bRd = chi*N_pl/gamma_M1", "kN", _MEMBERS),
]
crest = Formula("z_cr = z_top + L_cr/2", "m", DC_PFAHL)
remaining = Formula("N_z = max(N - gamma*R_s, 0)", "kN", DC_PFAHL)
compression = Formula("N_z = max(N, 0)", "kN", DC_PFAHL)


@dataclass(frozen=True)
class _Zone:
    sheet: Sheet
    title: Text
    values: dict[str, Quantity]
    figure: Figure
    # The least load lies at a wave longer than the zone.
    is_too_thin: bool


@dataclass(frozen=True)
class _Way:
    forces: ForceSet
    zone: _Zone

    @property
    def index(self) -> str:
        return "_".join(filter(None, (self.forces.index, self.zone.sheet.index)))

    @property
    def title(self) -> Text:
        return listed(self.forces.title, self.zone.title)


def check(sheet: Sheet, foundation: Foundation, options: Buckling, earlier: Results) -> None:
    """The load at which the soil beside an imperfect half wave yields, by Vogt and Vogt (2013).

    It is the critical load in the buckling curves of EN 1993-1-1, 6.3.1. It holds for a bar or a
    steel section in the ground, under axial force alone.
    """
    sources, method = ForceSources.of(earlier), options.support or "cu_factor"
    sheet.heading("buckling.member")
    values = _member(sheet, foundation, options)
    sheet.fact(
        "buckling.support",
        Text(f"buckling.support_{method}"),
        options.given_at("support") or options.given_at("cu_factor"),
    )
    factor = (
        sheet.given("f_c", options.cu_factor, "", default=SMOOTH_SHAFT, source=_VOGT)
        if method == "cu_factor"
        else None
    )
    if foundation.pile.head.value < 0:
        sheet.warn("buckling.free_length")
    ranges = _ranges(sheet, foundation, options)

    def zone(parts: list[Stretch]) -> _Zone:
        own = parts[0].on(sheet.aside()) if len(ranges) > 1 else sheet.aside()
        return _buckle(own, foundation, parts, method, factor, values)

    def run(first: int, last: int) -> _Zone:
        parts = [part for (part,) in ranges[first : last + 1]]
        numbers = {"first": parts[0].layer.number, "last": parts[-1].layer.number}
        title = Text("buckling.layers", **numbers)
        own = sheet.aside().for_member("L{first}_{last}".format(**numbers), title, marks=False)
        return replace(_buckle(own, foundation, parts, method, factor, values), title=title)

    zones = for_each(ranges, zone)
    if options.layer or options.top:
        if zones[0].is_too_thin:
            sheet.warn("buckling.neighbours")
    else:
        zones += _across_layers(zones, cache(run))
    weakest = min(zones, key=lambda one: one.values["N_cr"].value)
    sheet.heading("buckling.resistance", where=weakest.title)
    sheet.place(*weakest.sheet.blocks, weakest.figure)
    if len(zones) > 1:
        keys = ("p_f", "L_cr", "N_cr", "chi", "N_bRd")
        sheet.tabulate(
            "buckling.table",
            columns("layer"),
            ((one.title, *map(one.values.get, keys)) for one in zones),
        )
        for key in keys:
            sheet.publish(key, weakest.values[key])
    sheet.heading("steel.verification")
    cases = design_cases(sheet, foundation, options, sources, bends=False)
    if any(one.M.any() for case in cases for one in case.sets):
        sheet.warn("buckling.bending")
    # Where the ground hangs on the pile, its friction adds to the force instead.
    reduces = options.skin_friction and not sources.drag and not options.forces

    def work(own: Sheet, case: DesignCase, way: _Way) -> Check:
        N, found = way.forces.axial(own, low=False), way.zone.values
        above = _friction(own, foundation, sources, found["z_cr"]) if reduces else None
        if above and way.forces.factors:
            N_z = own.compute(remaining, N=N, gamma=way.forces.factors.need("gamma_G"), R_s=above)
        else:
            N_z = N if N.value >= 0 else own.compute(compression, N=N)
        return own.compare("buckling", N_z, at_most=found["N_bRd"])

    verify_cases(
        sheet, cases, lambda case: [_Way(one, zone) for one in case.sets for zone in zones], work
    )


def _across_layers(singles: list[_Zone], run: Callable[[int, int], _Zone]) -> list[_Zone]:
    """A wave that is longer than its layer reaches into the next ones, which may be soft too."""
    weaker: dict[Text, _Zone] = {}
    for n, single in enumerate(singles):
        for ends in (range(n + 1, len(singles)), range(n - 1, -1, -1)):
            tried = [single]
            for end in ends:
                if tried[-1].is_too_thin:
                    tried.append(run(min(n, end), max(n, end)))
            weakest = min(tried, key=lambda one: one.values["N_cr"].value)
            weaker |= {} if weakest is single else {weakest.title: weakest}
    return list(weaker.values())


def _member(sheet: Sheet, foundation: Foundation, options: Buckling) -> dict[str, Quantity]:
    pile, annex = foundation.pile, Annex(sheet, foundation)
    section, curve = pile.section, options.curve or "c"
    if pile.entry.tendon or pile.entry.type == "micro":
        sheet.say("buckling.tendon_text")
        bar = tendon_of(sheet, foundation, "buckling")
        E, I, N_pl = bar.E, bar.I, bar.N_pl
    else:
        net = pile.net_section
        shape = work_shape(sheet, foundation, annex, "y", options.where)
        A, f_y, own = shape.values["A"], shape.values["f_y"], sheet.worded("steel")
        N_gross = add_up(own.aside(), "N_gross", [term(A, f_y)], "kN")
        if classify(own, shape, N_gross, is_bent=False) == 4:
            if shape.kind == "U":
                raise InputError.at(
                    options.where, "the buckling of a channel of class 4 is not covered"
                )
            A = effective(own, shape, is_bent=False)["A_eff"]
        E, I = pile.E, min((net.values["I_y"], net.values["I_z"]))
        N_pl = add_up(sheet, "N_pl", [term(A, f_y)], "kN", source=EN_1993)
    sheet.fact("buckling.curve", curve, options.given_at("curve"))
    return {
        "D": sheet.adopt("D", min((section.width, section.height)), "m"),
        "EI": sheet.compute(stiffness, E=E, I=I),
        "N_pl": N_pl,
        "R": sheet.given("R", options.curvature_radius, "m"),
        "alpha": sheet.state(
            "alpha", _IMPERFECTIONS[curve], "", Tabulated(EN_1993.at("table 6.1"))
        ),
        "gamma_M1": annex["gamma_M1"],
    }


def _ranges(sheet: Sheet, foundation: Foundation, options: Buckling) -> list[list[Stretch]]:
    pile, parts = foundation.pile, foundation.embedment()
    if options.top and options.bottom:
        if options.top.value < pile.top.value or options.bottom.value > pile.toe.value:
            raise InputError.at(options.top.where, "the range must lie within the pile's embedment")
        return [
            foundation.ground.stretches(
                sheet.given("z_top", options.top, "m"), sheet.given("z_bottom", options.bottom, "m")
            )
        ]
    if options.layer is None:
        sheet.say("buckling.each_layer")
        return [[part] for part in parts]
    chosen = [part for part in parts if part.layer is foundation.ground.named(options.layer)]
    if not chosen:
        raise InputError.at(options.layer.where, "the pile does not pass through this layer")
    return [chosen]


def _buckle(
    sheet: Sheet,
    foundation: Foundation,
    parts: list[Stretch],
    method: str,
    factor: Quantity | None,
    member: dict[str, Quantity],
) -> _Zone:
    values = {**member, "z_top": parts[0].top}

    def support(part: Stretch) -> tuple[Quantity, Quantity]:
        own = part.on(sheet) if len(parts) > 1 else sheet
        return soil_support(own, foundation, part, method, factor, values["D"])

    found = for_each(parts, support)
    values["p_f"], values["c_u"] = found[0]
    if len(parts) > 1:
        heights = [part.thickness(sheet.aside()) for part in parts]
        for n, name in enumerate(("p_f", "c_u")):
            values[name] = sheet.compute(
                weighted_mean, f"{name}_m", x=[pair[n] for pair in found], h=heights
            )
    values["w_f"] = sheet.work(mobilisation, values)
    longest = min(
        foundation.pile.along(sheet, "l_w", parts[0].top, parts[-1].bottom).value,
        2 * values["R"].value,
    )
    numbers = {name: one.value for name, one in values.items()}

    def load(length: float) -> float:
        trial = {**numbers, "L_cr": length}
        return critical_load.value({**trial, "e_0": imperfection.value(trial)})

    best = minimum(load, min(_SHORTEST, longest / 2), longest, 60)
    # The minimum is flat, so finer digits would differ between computers.
    values["L_cr"] = sheet.state("L_cr", min(round(best, 3), longest) or best, "m", ITERATED)
    if is_too_thin := best >= longest * (1 - 1e-4):
        sheet.say("buckling.thin_layer")
    sheet.chain(values, imperfection, critical_load, *_REDUCTION)
    values["z_cr"] = sheet.aside().work(crest, values)
    lengths = np.linspace(0.35 * best, min(3 * best, longest), 80).tolist()
    panel = Panel(
        Axis("buckling.axis_length", "L", "m"),
        (Curve(lengths, [load(length) for length in lengths]),),
        (Mark(values["L_cr"].value, values["N_cr"].value),),
    )
    diagram = Diagram(
        Axis("buckling.axis_load", "N_cr", "kN"), (panel,), downwards=False, height=65
    )
    title = parts[0].layer.title if len(parts) == 1 else Text("buckling.range")
    return _Zone(sheet, title, values, Figure(Text("buckling.figure"), diagram), is_too_thin)


def _friction(
    sheet: Sheet, foundation: Foundation, sources: ForceSources, depth: Quantity
) -> Quantity | None:
    """The shaft resistance above this depth, as far as the skin friction is known."""
    pile, shaft = foundation.pile, sources.axial.shaft if sources.axial else None
    known = {part.stretch.layer: part.friction[-1] for part in shaft.parts} if shaft else {}
    U, terms = shaft.U if shaft else pile.section.values["U"], []
    for part in foundation.ground.stretches(pile.top, depth):
        q_s = known.get(part.layer) or part.layer.get("qs")
        if q_s and q_s.value:
            terms.append(
                term(shaft.eta if shaft else None, q_s, U, pile.length_in(sheet.aside(), part))
            )
    return add_up(sheet, "R_s", terms, "kN") if terms else None


BUCKLING = Verification("buckling", Buckling, check, uses=ForceSources.checks)
