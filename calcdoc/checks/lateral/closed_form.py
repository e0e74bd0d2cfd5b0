"""Hetényi's solution for uniform bedding, printed beside the numerical one.

It starts from the section forces at the two ends of the bedding, so it holds for any support.
"""

from calcdoc.checks.lateral.bedding import is_uniform
from calcdoc.checks.lateral.bending import State
from calcdoc.checks.lateral.system import System
from calcdoc.codes.sources import HETENYI
from calcdoc.formula import SOLVED, Cell, Formula, Quantity, Sheet, Solved, Text
from calcdoc.solvers.solution import Field

# Beyond this x the ends do not feel each other, and sinh² would grow past any use.
_LONG = 30.0
_UNITS = {"k": "kN/m2"}

line_modulus = Formula("k = k_s*d", {"k": "kN/m2", "k_s": "kN/m3"}, HETENYI)
decay = Formula("beta = 1/(sqrt(2)*L)", "1/m", HETENYI)
argument = Formula("x = beta*t", "", HETENYI)
long_argument = Formula(f"x = min(beta*t, {_LONG:g})", "", HETENYI)
denominator = Formula("n = sinh(x)**2 - sin(x)**2", "", HETENYI)
_COEFFICIENTS = [
    Formula(f"f_{number} = ({numerator})/n", "", HETENYI)
    for number, numerator in enumerate(
        (
            "sinh(x)*cosh(x) - sin(x)*cos(x)",
            "sinh(x)**2 + sin(x)**2",
            "sinh(x)*cosh(x) + sin(x)*cos(x)",
            "sinh(x)*cos(x) - cosh(x)*sin(x)",
            "2*sinh(x)*sin(x)",
            "sinh(x)*cos(x) + cosh(x)*sin(x)",
        ),
        1,
    )
]
# By result: its factor, the terms from the top, and those from the toe.
_TERMS = {
    "w_0": ("2*beta/k", "f_1*V_0 + f_2*beta*M_0", " - f_4*V_t - f_5*beta*M_t", "cm"),
    "theta_0": ("2*beta**2/k", "f_2*V_0 + 2*f_3*beta*M_0", " + f_5*V_t - 2*f_6*beta*M_t", "deg"),
    "w_t": ("2*beta/k", "f_4*V_0 - f_5*beta*M_0", " - f_1*V_t + f_2*beta*M_t", "cm"),
}
_RESULTS = {
    toe_held: [
        Formula(
            f"{name} = {factor}*({top}{toe if toe_held else ''})", _UNITS | {name: unit}, HETENYI
        )
        for name, (factor, top, toe, unit) in _TERMS.items()
    ]
    for toe_held in (False, True)
}
moment_argument = Formula("u = beta*(z_M - z_0)", "", HETENYI)
moment = Formula(
    "M_z = M_0*cosh(u)*cos(u) + V_0/(2*beta)*(cosh(u)*sin(u) + sinh(u)*cos(u))"
    " - k*w_0/(2*beta**2)*sinh(u)*sin(u)"
    " + k*theta_0/(4*beta**3)*(cosh(u)*sin(u) - sinh(u)*cos(u))",
    _UNITS | {"M_z": "kNm", "w_0": "m", "theta_0": "rad"},
    HETENYI,
)


def applies(system: System, state: State) -> bool:
    if (exact := state.solution.exact) is None:
        return False
    top, ratio = system.foundation.pile.top.value, system.planes[0].ratio
    embedded = [piece for piece in exact.pieces if piece.bottom > top]
    linear = not any(any(piece.load) or not any(piece.bedding) for piece in embedded)
    # In a very short pile, the hyperbolic and circular terms cancel down to noise.
    return linear and is_uniform(system.bedding) and bool(ratio and ratio.value > 0.05)


def work_closed_form(sheet: Sheet, system: System, state: State) -> None:
    (plane,) = system.planes
    assert plane.L is not None
    sheet = sheet.about("closed_form")
    sheet.say("closed_form.text")
    sheet = sheet.further()
    pile, aside = system.foundation.pile, sheet.aside()
    top, toe = pile.top.value, pile.toe.value
    toe_held = bool(system.toe.translation or system.toe.rotation)
    values = {"k_s": plane.k_s, "d": plane.d, "L": plane.L, "t": pile.embedded, "z_0": pile.top}
    ends: list[tuple[str, Field, float, str]] = [("V_0", "V", top, "kN"), ("M_0", "M", top, "kNm")]
    if toe_held:
        ends += [("V_t", "V", toe, "kN"), ("M_t", "M", toe, "kNm")]
    for name, field, depth, unit in ends:
        values[name] = sheet.state(name, state.at(field, depth), unit, SOLVED)

    def work(formula: Formula, on: Sheet = sheet) -> Quantity:
        label = Text("closed_form.f") if formula in _COEFFICIENTS else None
        values[formula.symbol] = on.work(formula, values, label=label)
        return values[formula.symbol]

    work(line_modulus)
    work(argument if work(decay).value * pile.embedded.value <= _LONG else long_argument)
    work(denominator)
    for formula in _COEFFICIENTS[: 6 if toe_held else 5]:
        work(formula)
    places: list[tuple[Field, float]] = [("w", top), ("rotation", top), ("w", toe)]
    pairs = [
        (work(formula), *place) for formula, place in zip(_RESULTS[toe_held], places, strict=True)
    ]
    depth = round(state.solution.extreme("M")[0], 6)
    if 0 < (depth - top) * values["beta"].value < 4 and not pile.rake:
        values["z_M"] = aside.state("z_M", depth, "m", SOLVED)
        work(moment_argument)
        pairs.append((work(moment), "M", depth))
    rows: list[list[Cell]] = []
    for exact, field, depth in pairs:
        name = f"{exact.symbol}_numerical"
        numerical = aside.state(name, state.at(field, depth), exact.unit, SOLVED, label=exact.label)
        shown = aside.restate(f"{exact.symbol}_shown", exact, Solved(denominator.source))
        rows.append([exact.label, numerical, shown])
    titles = [Text("column.quantity"), Text("closed_form.numerical"), Text("closed_form.exact")]
    sheet.tabulate("closed_form.table", titles, rows)
