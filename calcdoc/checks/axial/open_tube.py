"""The plug and no-plug models of EA-Pfähle for open tubes, with the user's unit resistances."""

from calcdoc.checks.axial.base import toe_layer
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.punching import limited_base
from calcdoc.checks.axial.verification import Capacity, can_pull
from calcdoc.errors import InputError, for_each
from calcdoc.formula import GEOMETRY, Cell, Formula, Quantity, Sheet, Source, add_up, columns, term
from calcdoc.foundation import Foundation, Layer
from calcdoc.foundation.sections.shapes import circle_area, circle_perimeter

_SOURCE = Source("lueking_2015")
_PLUGGED_UP_TO, _CORING_FROM = 0.5, 1.5


def _of_diameter(text: str) -> Formula:
    return Formula(text, {text.split()[0]: "", "D": "m"}, _SOURCE, empirical=True)


plug_factor = _of_diameter("eta_P = 2.52*exp(-1.85*D)")
shaft_factor = _of_diameter("eta_s = 1.53*exp(-0.85*D)")
plugged_share = _of_diameter("psi = 1.5 - D")
coring_share = _of_diameter("chi = -0.52*D**2 + 2.04*D - 0.89")
inner_start = Formula("z_in = z_top + 0.2*(z_toe - z_top)", "m", _SOURCE)
friction = Formula("R = U*sum(q*l)", {"R": "kN", "U": "m"}, GEOMETRY)


def _unit_resistance(sheet: Sheet, layer: Layer, key: str) -> Quantity:
    own, given = layer.on(sheet.aside()), getattr(layer.entry.tube, key, None)
    if given is None:
        message = f"layer '{layer.entry.name}' needs 'tube: {{{key}: …}}'; calcdoc has no tables for 'ea-piles-tube'"
        raise InputError.at(layer.entry.at("tube"), message)
    return own.known(key) or own.given(
        key, given, "kN/m2", symbol=key.replace("qs_", "q_s_").replace("qb_", "q_b_")
    )


def _shaft(sheet: Sheet, foundation: Foundation, key: str, U: Quantity, top: Quantity) -> Quantity:
    parts = foundation.ground.stretches(top, foundation.pile.toe)
    values = for_each(parts, lambda part: _unit_resistance(sheet, part.layer, key))
    lengths = [
        foundation.pile.length_in(sheet.aside().for_member(key, marks=False), part)
        for part in parts
    ]
    rows: list[list[Cell]] = [
        [part.row_title, *cells] for part, *cells in zip(parts, lengths, values, strict=True)
    ]
    sheet.tabulate(f"open_tube.{key}", columns("layer"), rows)
    return sheet.compute(friction, key.replace("qs_", "R_s_"), U=U, q=values, l=lengths)


def tube_resistance(sheet: Sheet, foundation: Foundation, options: Axial) -> Capacity:
    pile, section = foundation.pile, foundation.pile.section
    if (
        pile.entry.type != "driven"
        or section.entry.shape != "tube"
        or section.entry.closed
        or pile.shoe
    ):
        raise InputError.at(options.at("method"), "is a method for open driven tubes")
    if can_pull(foundation):
        raise InputError.at(
            options.at("method"), "covers compression only, but a load case pulls the pile"
        )
    sheet, D, inner = sheet.worded("open_tube"), section.width, section.values["D_inner"]
    sheet.warn("open_tube.unconfirmed")
    layer, U = toe_layer(foundation), section.values["U"]
    q_ring = _unit_resistance(sheet, layer, "qb_ring")
    ring = add_up(sheet, "R_ring", [term(q_ring, section.values["A"])], "kN")
    plugs, cores = D.value < _CORING_FROM - 1e-9, D.value > _PLUGGED_UP_TO + 1e-9
    psi, chi = (
        sheet.compute(one, D=D) if plugs and cores else None
        for one in (plugged_share, coring_share)
    )
    shaft, base = [], []
    if plugs:
        sheet.heading("open_tube.plugged")
        eta_P = options.eta_b and sheet.given("eta_P", options.eta_b[-1], "")
        eta_P = eta_P or sheet.compute(plug_factor, D=D)
        eta_s = options.eta_s and sheet.given("eta_s", options.eta_s, "")
        eta_s = eta_s or sheet.compute(shaft_factor, D=D)
        area = sheet.compute(circle_area, "A_P", D=inner)
        q_plug = _unit_resistance(sheet, layer, "qb_plug")
        plug = add_up(sheet, "R_P", [term(eta_P, q_plug, area)], "kN", source=_SOURCE)
        shaft.append(term(psi, eta_s, _shaft(sheet, foundation, "qs_plugged", U, pile.top)))
        base += [term(psi, plug), term(psi, ring)]
    if cores:
        sheet.heading("open_tube.coring")
        shaft.append(term(chi, _shaft(sheet, foundation, "qs_outer", U, pile.top)))
        start = sheet.compute(inner_start, z_top=pile.top, z_toe=pile.toe)
        U_inner = sheet.compute(circle_perimeter, "U_inner", D=inner)
        inside = _shaft(sheet, foundation, "qs_inner", U_inner, start)
        base += [term(chi, inside), term(chi, ring)]
    sheet = sheet.worded("axial")
    sheet.heading("open_tube.together")
    R_sk = add_up(sheet, "R_sk", shaft, "kN", source=_SOURCE)
    R_bk = limited_base(sheet, foundation, base, _SOURCE, layer.get("qc"))
    return Capacity(
        "calculated", add_up(sheet, "R_ck", [term(R_sk), term(R_bk)], "kN"), None, R_sk, R_bk
    )
