"""A steel section's strength and the properties that EN 1993-1-1 needs, for bending about one axis."""

from dataclasses import replace

from calcdoc.checks.lateral.system import OTHER_AXIS
from calcdoc.checks.members.steel.options import Steel
from calcdoc.checks.members.steel.shell import work_shell
from calcdoc.codes.sources import EN_1993, MECHANICS
from calcdoc.errors import InputError, Location
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Solved, Tabulated, Text
from calcdoc.foundation import Annex, Foundation
from calcdoc.foundation.sections.section import Section
from calcdoc.frozen import frozen

_SHEAR_AREA = EN_1993.at("section 6.2.6")
_CLASSES = EN_1993.at("table 5.2")
# Class 4 begins here, in D/(t·ε²).
SLENDER_TUBE = 90


def _geometry(text: str, unit: str) -> Formula:
    return Formula(text, unit, GEOMETRY)


design_strength = Formula("f_yd = f_y/gamma_M0", "kN/cm2", EN_1993.at("section 6.2.1"))
epsilon = Formula("epsilon = sqrt(235[N/mm2]/f_y)", "", _CLASSES)
_I_STRONG = "t_w*h**2/4 + (b - t_w)*(h - t_f)*t_f + (4 - pi)/2*r**2*h_w + (3*pi - 10)/3*r**3"
_PLASTIC = {
    ("I", "y"): _I_STRONG,
    ("I", "z"): "b**2*t_f/2 + h_w*t_w**2/4 + (10/3 - pi)*r**3 + (2 - pi/2)*t_w*r**2",
    ("twin", "y"): f"2*({_I_STRONG})",
    ("twin", "z"): "2*A_1*e",
    ("tube", "y"): "(D**3 - D_inner**3)/6",
    ("box", "y"): "(D**3 - a_inner**3)/4",
}
plastic_modulus = {key: _geometry(f"W_pl = {text}", "cm3") for key, text in _PLASTIC.items()}
_SHEARED = {
    ("I", "y"): "A - 2*b*t_f + (t_w + 2*r)*t_f",
    ("I", "z"): "2*b*t_f",
    ("twin", "y"): "A - 4*b*t_f + 2*(t_w + 2*r)*t_f",
    ("twin", "z"): "4*b*t_f",
    ("U", "y"): "A - 2*b*t_f + (t_w + r)*t_f",
    ("U", "z"): "2*b*t_f",
    ("tube", "y"): "2*A/pi",
    ("box", "y"): "A/2",
}
shear_area = {key: Formula(f"A_v = {text}", "cm2", _SHEAR_AREA) for key, text in _SHEARED.items()}
web_width = Formula("c_w = h_w - 2*r", "cm", _CLASSES)
outstand = {
    "I": Formula("c_f = (b - t_w - 2*r)/2", "cm", _CLASSES),
    "U": Formula("c_f = b - t_w - r", "cm", _CLASSES),
}
slenderness = {
    "web": Formula("s_w = c_w/(t_w*epsilon)", "", _CLASSES),
    "flange": Formula("s_f = c_f/(t_f*epsilon)", "", _CLASSES),
    "tube": Formula("s = D/(t*epsilon**2)", "", _CLASSES),
    "box": Formula("s = a_inner/(t*epsilon)", "", _CLASSES),
}
cell_area = _geometry("A_m = b*(h - t_f)", "cm2")
torsion_modulus = {
    "I": Formula("W_T = (2*b*t_f**3 + h_w*t_w**3)/(3*max(t_f, t_w))", "cm3", MECHANICS),
    "twin": Formula("W_T = 2*A_m*min(t_w, a_w)", "cm3", MECHANICS),
    "tube": Formula("W_T = 4*I/D", "cm3", MECHANICS),
    "box": Formula("W_T = 2*(D - t)**2*t", "cm3", MECHANICS),
}


@frozen
class SteelShape:
    # I, twin, U, tube or box.
    kind: str
    axis: str
    values: dict[str, Quantity]
    where: Location

    @property
    def is_hollow(self) -> bool:
        return self.kind in ("tube", "box")


def yield_strength(sheet: Sheet, foundation: Foundation, where: Location) -> Quantity:
    """By the nominal thickness."""
    section, grade = foundation.pile.section, foundation.pile.material("the steel design")
    thickness = section.values.get("t_f") or section.values.get("t")
    if thickness is None or grade.kind != "steel":
        raise InputError.at(
            where, "the rules of EN 1993-1-1 are built for steel profiles, tubes and boxes only"
        )
    if thickness.value > 0.08:
        raise InputError.at(where, "the yield strengths hold only up to a thickness of 80 mm")
    is_thick = thickness.value > 0.04 + 1e-9
    label = Text("steel.f_y_thick" if is_thick else "steel.f_y_thin", material=grade.name)
    value = grade.properties["f_y"][is_thick] * 1000
    return sheet.state("f_y", value, "N/mm2", Tabulated(EN_1993.at("table 3.1")), label=label)


def work_shape(
    sheet: Sheet,
    foundation: Foundation,
    annex: Annex,
    axis: str,
    where: Location,
    factor: str = "gamma_M0",
) -> SteelShape:
    """Lines beyond strength and slenderness are printed where they are first used."""
    sheet = sheet.worded("steel")
    f_y, section = yield_strength(sheet, foundation, where), foundation.pile.net_section
    aside, kind = sheet.aside(), _kind_of(section)
    axis = "y" if kind in ("tube", "box") else axis
    values = {**section.values, "D": section.width, "f_y": f_y, "gamma_M0": annex[factor]}
    values |= {"I": values[f"I_{axis}"], "W_el": values[f"W_{axis}"]}

    aside.chain(values, design_strength, shear_area[kind, axis])
    sheet.chain(values, epsilon)
    if kind in ("tube", "box"):
        sheet.chain(values, slenderness[kind])
    else:
        values["n_w"] = aside.state("n_w", 2 if kind == "twin" else 1, "", Solved(GEOMETRY))
        flange = outstand["U" if kind == "U" else "I"]
        sheet.chain(values, web_width, slenderness["web"], flange, slenderness["flange"])
    if kind == "U":
        values["W_pl"] = values[f"W_pl_{axis}"]
    else:
        aside.chain(values, plastic_modulus[kind, axis])
    aside.chain(
        values,
        *([cell_area] if kind == "twin" else []),
        torsion_modulus["I" if kind == "U" else kind],
    )
    if kind == "tube" and values["s"].value > SLENDER_TUBE:
        options = foundation.project.checks.of(Steel) or Steel.model_construct()
        sheet.say("shell.text")
        sheet.fact("shell.quality", options.quality or "C", options.given_at("quality"))
        values |= {
            "l": foundation.pile.length,
            "E": foundation.pile.E,
            "gamma_M1": annex["gamma_M1"],
        }
        work_shell(sheet, values, options.quality or "C")
    return SteelShape(kind, axis, values, where)


def about_other_axis(sheet: Sheet, shape: SteelShape) -> SteelShape:
    axis, values = OTHER_AXIS[shape.axis], dict(shape.values)
    aside = sheet.worded("steel").aside().for_member(axis, Text(f"lateral.axis_{axis}"))
    values |= {"I": values[f"I_{axis}"], "W_el": values[f"W_{axis}"]}
    aside.chain(values, shear_area[shape.kind, axis])
    if shape.kind == "U":
        values["W_pl"] = values[f"W_pl_{axis}"]
    else:
        aside.chain(values, plastic_modulus[shape.kind, axis])
    return replace(shape, axis=axis, values=values)


def _kind_of(section: Section) -> str:
    entry = section.entry
    if entry.shape != "profile":
        return entry.shape
    single = "U" if entry.is_channel else "I"
    return "twin" if entry.is_twin else single


def shear_properties(sheet: Sheet, section: Section, axis: str) -> dict[str, Quantity]:
    """A_v and W_T, which need no grade."""
    kind = _kind_of(section)
    axis = "y" if kind in ("tube", "box") else axis
    values = {**section.values, "D": section.width, "I": section.values[f"I_{axis}"]}
    cell = [cell_area] if kind == "twin" else []
    sheet.chain(
        values, shear_area[kind, axis], *cell, torsion_modulus["I" if kind == "U" else kind]
    )
    return values
