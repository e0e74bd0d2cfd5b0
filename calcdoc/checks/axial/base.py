"""Base resistance at each of the method's settlements."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from calcdoc.checks.axial.lookup import point_name
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.punching import Punching, lesser, scaled
from calcdoc.checks.axial.shaft import wall_length
from calcdoc.checks.axial.unit_resistance import UnitResistances
from calcdoc.codes.sources import DIN_4014
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Quantity, Sheet, Tabulated, add_up, term
from calcdoc.formula.text import GEOMETRY, Text
from calcdoc.foundation import Foundation, Layer
from calcdoc.foundation.sections.shapes import circle_area, rectangle_area
from calcdoc.frozen import frozen

equivalent_diameter = Formula("D_eq = sqrt(4*b*h/pi)", {"D_eq": "m", "b": "m", "h": "m"}, GEOMETRY)
shape_factor = Formula("nu = max(1 - 0.4*(l/b - 1)/4, 0.6)", "", DIN_4014.at("table 6"))


@frozen
class Base:
    layer: Layer
    # The ultimate value alone, or one for each of the method's settlements.
    resistance: tuple[Quantity, ...]


def base_diameter(sheet: Sheet, foundation: Foundation) -> Quantity:
    """The size to which settlements refer: a diameter, or a diaphragm element's thickness."""
    pile, sheet = foundation.pile, sheet.plain().about("axial")
    section = pile.section
    if widened := pile.base_diameter or pile.shoe:
        return widened
    if section.is_round:
        return section.width
    if _is_diaphragm(foundation):
        return min(section.width, section.height)
    return sheet.known("D_eq") or sheet.further().compute(
        equivalent_diameter, b=section.width, h=section.height
    )


def _is_diaphragm(foundation: Foundation) -> bool:
    return (
        foundation.pile.section.entry.shape == "rectangle"
        and foundation.pile.entry.type != "driven"
    )


def toe_layer(foundation: Foundation) -> Layer:
    layer = foundation.ground.layer_at(foundation.pile.toe.value)
    if layer is None:
        message = "the base resistance needs the soil below the toe; deepen the last layer"
        raise InputError.at(foundation.pile.entry.at("toe"), message)
    return layer


def toe_zone(
    sheet: Sheet, foundation: Foundation, D: Quantity, above: float, below: float
) -> tuple[Quantity, Quantity]:
    """From some diameters above the toe to some below it."""
    sheet, operands = sheet.worded("sounding"), {"z_toe": foundation.pile.toe, "D": D}
    upper, lower = _zone_ends(above, below)
    return sheet.work(upper, operands), sheet.work(lower, operands)


@cache
def _zone_ends(above: float, below: float) -> tuple[Formula, Formula]:
    texts = (f"z_top = max(z_toe - {above:g}*D, 0)", f"z_bottom = z_toe + {below:g}*D")
    upper, lower = (Formula(text, {text.split()[0]: "m", "D": "m"}, GEOMETRY) for text in texts)
    return upper, lower


def _bearing_layer(sheet: Sheet, foundation: Foundation) -> Layer:
    """The layer under the toe. With a sounding, its q_c is the mean around the toe."""
    layer = toe_layer(foundation)
    if (
        not foundation.cone.sounding
        or layer.entry.qc
        or layer.get("qb")
        or layer.entry.kind != "granular"
    ):
        return layer
    sheet.say("sounding.toe_zone")
    own = sheet.for_member("toe", marks=False)
    ends = toe_zone(own, foundation, base_diameter(sheet, foundation), 1, 3)
    q_c = foundation.cone.work_mean(
        own, "q_cm", *ends, "the mean from 1 D above to 3 D below the toe"
    )
    return replace(layer, values={**layer.values, "qc": (q_c,)})


def work_base(
    sheet: Sheet,
    foundation: Foundation,
    options: Axial,
    unit: UnitResistances,
    eta: tuple[Quantity, ...],
) -> Base:
    pile, method, layer = foundation.pile, unit.method, _bearing_layer(sheet, foundation)
    pressures = unit.values(sheet, "base", layer)
    A_b = base_area(sheet, foundation, options, method.is_driven)
    nu = _shape_factor(sheet, foundation)
    if pile.base_diameter and not eta:
        origin = Tabulated(method.source if method.tables else DIN_4014)
        label = Text("axial.eta_enlarged")
        eta = (sheet.state("eta_b", 0.75, "", origin, label=label),)
    factors: Sequence[Quantity | None] = eta
    if len(eta) != len(pressures):
        factors = [eta[-1] if eta else None] * len(pressures)
    points = method.base_points[-len(pressures) :]
    names = [point_name("R", "base", points, n) for n in range(len(points))]
    lines = sheet.aside()
    ultimate = term(factors[-1], nu, pressures[-1], A_b).value
    D, q_c = base_diameter(sheet, foundation), layer.get("qc")
    limit = Punching(foundation, unit, D, pressures[-1].value, q_c).work(lines, pressures[-1])
    punches = limit is not None and limit.value < ultimate
    resistances, suffix = [], "_toe" if punches else ""
    for (name, label), factor, q_b in zip(names, factors, pressures, strict=True):
        terms = [term(factor, nu, q_b, A_b)]
        resistances.append(
            add_up(
                sheet, name + suffix, terms, "kN", source=unit.source("base", layer), label=label
            )
        )
    sheet.place(*lines.blocks)
    if limit and punches:
        sheet.warn("axial.punches", limit=limit)
        # The weaker ground needs as much settlement to give its resistance, so all points fall.
        operands = {"R_p": limit, "R_b_ult": resistances[-1]}
        resistances = [
            sheet.work(
                lesser if R_b is resistances[-1] else scaled,
                {"R_b": R_b, **operands},
                name,
                label=label,
            )
            for (name, label), R_b in zip(names, resistances, strict=True)
        ]
    sheet.publish("R_bk", resistances[-1])
    return Base(layer, tuple(resistances))


def base_area(
    sheet: Sheet, foundation: Foundation, options: Axial, whole_outline: bool
) -> Quantity:
    """The factors for driven piles refer to the whole outline, as does a closed toe."""
    pile, section = foundation.pile, foundation.pile.section
    if options.base_area:
        return sheet.given("A_b", options.base_area, "m2")
    is_ductile = pile.entry.type == "ductile"
    section = pile.net_section if is_ductile else section
    whole = whole_outline or section.entry.closed or is_ductile
    widened = pile.base_diameter or pile.shoe
    if widened or (whole and section.is_round):
        return sheet.compute(circle_area, "A_b", D=widened or section.width)
    if whole:
        return sheet.compute(rectangle_area, "A_b", b=section.width, h=section.height)
    return sheet.adopt("A_b", section.need("A", "the base resistance"), "m2")


def _shape_factor(sheet: Sheet, foundation: Foundation) -> Quantity | None:
    section = foundation.pile.section
    if foundation.pile.entry.wall:
        return sheet.compute(shape_factor, l=wall_length(sheet, foundation), b=section.width)
    if not _is_diaphragm(foundation):
        return None
    short, long = sorted((section.width, section.height))
    return sheet.compute(shape_factor, l=long, b=short)
