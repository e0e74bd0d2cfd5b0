"""The subgrade modulus along the pile, and the elastic length."""

from collections.abc import Collection

from calcdoc.checks.lateral.curves import LayerCurves
from calcdoc.checks.lateral.options import Lateral
from calcdoc.codes.sources import DIN_4014, GRUNDBAU, SIMMER
from calcdoc.errors import InputError, for_each
from calcdoc.formula import DEFINITION, Formula, Quantity, Sheet, Source, Tabulated, Text
from calcdoc.formula.interpolation import interpolation
from calcdoc.foundation import Foundation, Layer, Stretch
from calcdoc.frozen import frozen

_UNITS = {"k_s": "MN/m3", "d": "m"}

# By name: the layer's key that it needs, and the formula, in which that value is x.
ESTIMATES = {
    "Es": ("Es", Formula("k_s = x/min(d, 1[m])", _UNITS, DIN_4014.at("section 7.4.2"))),
    "terzaghi": ("nh", Formula("k_s = x*(z - z_0)/d", _UNITS, Source("terzaghi"))),
    "plate": ("ks1", Formula("k_s = x*((d + 0.30[m])/(2*d))**2", _UNITS, SIMMER)),
    "sherif": ("cu", Formula("k_s = 160*x/d", _UNITS | {"x": "MN/m2"}, Source("sherif"))),
}
mean_of_steps = Formula("k_s = sum(k_s*l)/t", "MN/m3", DEFINITION)
mean_modulus = Formula("k_s = sum((k_s_top + k_s_bottom)/2*l)/t", "MN/m3", DEFINITION)
elastic_length = Formula(
    "L = ((E*I)/(d*k_s))**(1/4)",
    {"L": "m", "E": "MN/m2", "I": "m4", "d": "m", "k_s": "MN/m3"},
    SIMMER,
)
bending_stiffness = Formula("EI = E*I", {"EI": "MNm2", "E": "MN/m2", "I": "m4"}, DEFINITION)
length_ratio = Formula("lambda = t/L", "", SIMMER)


@frozen
class Bedding:
    """The modulus at the top and the bottom of a stretch."""

    stretch: Stretch
    top: Quantity
    bottom: Quantity


def work_bedding(
    sheet: Sheet,
    foundation: Foundation,
    options: Lateral,
    d: Quantity,
    unbedded: Collection[Layer],
    curves: list[LayerCurves],
) -> list[Bedding]:
    parts = foundation.embedment()
    for method in dict.fromkeys(options.estimates):
        key = ESTIMATES[method][0]
        fitting = [part for part in parts if part.layer.get(key)]
        if not fitting:
            raise InputError.at(method.where, f"needs '{key}' in a layer along the pile")
        for part in fitting:
            _estimate(sheet, foundation, part, method, d)
    # With a layer that flows, the plain id is that of the mean.
    name = "k_s_given" if any(part.layer in unbedded for part in parts) else "k_s"
    k_s = options.ks and sheet.given(
        name, options.ks, "MN/m3", symbol="k_s", label="lateral.k_s_chosen"
    )
    if k_s and any(part.layer.entry.ks or part.layer.entry.py for part in parts):
        sheet.warn("lateral.layer_ks_unused")

    def of(part: Stretch) -> Bedding:
        if part.layer in unbedded:
            none = part.on(sheet).state("k_s_flow", 0, "MN/m3", Tabulated(GRUNDBAU), symbol="k_s")
            return Bedding(part, none, none)
        if curve := next((one for one in curves if one.stretch.layer is part.layer), None):
            return Bedding(
                part, *(curve.modulus(sheet, foundation.ground, end) for end in ("top", "bottom"))
            )
        return Bedding(part, k_s, k_s) if k_s else layer_bedding(sheet, foundation, part, d)

    return for_each(parts, of)


def _estimate(
    sheet: Sheet,
    foundation: Foundation,
    part: Stretch,
    method: str,
    d: Quantity,
    at_top: bool = False,
) -> Quantity:
    key, formula = ESTIMATES[method]
    name = f"k_s_{method}" + ("_top" if at_top else "")
    own = part.on(sheet)
    operands = {
        "x": part.layer.need(key, f"the subgrade modulus by '{method}'"),
        "d": d,
        "z": part.top if at_top else part.bottom,
        "z_0": foundation.pile.top,
    }
    return own.known(name) or own.work(formula, operands, name)


def layer_bedding(sheet: Sheet, foundation: Foundation, part: Stretch, d: Quantity) -> Bedding:
    layer = part.layer
    given = layer.values.get("ks")
    if given is None:
        if layer.entry.ks is None:
            layer.need(
                "ks" if not layer.get("Es") else "Es", "the bedding", "'Es', or checks.lateral.ks"
            )
        method = layer.entry.ks if isinstance(layer.entry.ks, str) else "Es"
        if method == "plate" and layer.entry.kind == "cohesive":
            sheet.warn("lateral.plate_in_clay", layer=layer.title)
        top = _estimate(sheet, foundation, part, method, d, at_top=method == "terzaghi")
        return Bedding(part, top, _estimate(sheet, foundation, part, method, d))

    def at(depth: Quantity, end: str, boundary: Quantity, value: Quantity) -> Quantity:
        if len(given) == 1 or depth.value == boundary.value:
            return value
        ends = {"y_1": given[0], "y_2": given[1], "x_1": layer.top, "x_2": layer.bottom}
        return part.on(sheet).work(interpolation, {**ends, "x": depth}, f"k_s_{end}")

    top = at(part.top, "top", layer.top, given[0])
    return Bedding(part, top, at(part.bottom, "bottom", layer.bottom, given[-1]))


def is_uniform(bedding: list[Bedding]) -> bool:
    return len({k.value for one in bedding for k in (one.top, one.bottom)}) == 1


def representative_modulus(
    sheet: Sheet, foundation: Foundation, bedding: list[Bedding]
) -> Quantity:
    if is_uniform(bedding):
        sheet.publish("k_s", bedding[0].top)
        return bedding[0].top
    lengths = [foundation.pile.length_in(sheet.aside(), one.stretch) for one in bedding]
    rises = any(one.top is not one.bottom for one in bedding)
    sheet.tabulate(
        "lateral.bedding_table",
        [
            Text("column.layer"),
            None,
            Text(f"lateral.column_{'top' if rises else 'k_s'}"),
            Text("lateral.column_bottom"),
        ],
        (
            [one.stretch.row_title, l, one.top, one.bottom if rises else None]
            for one, l in zip(bedding, lengths, strict=True)
        ),
    )
    tops = [one.top for one in bedding]
    return sheet.compute(
        mean_modulus if rises else mean_of_steps,
        symbol="k_s_m",
        label="lateral.k_s_mean",
        k_s=tops,
        k_s_top=tops,
        k_s_bottom=[one.bottom for one in bedding],
        l=lengths,
        t=foundation.pile.embedded,
    )
