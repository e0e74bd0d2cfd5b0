"""The concrete section and its materials as quantities."""

from dataclasses import replace

import numpy as np

from calcdoc.codes.materials import Material, materials
from calcdoc.codes.sources import EN_1992
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Quantity, Sheet, Tabulated, add_up, term
from calcdoc.formula.text import GEOMETRY, Text
from calcdoc.foundation import Annex, Foundation
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.sections.shapes import circle_area, rectangle_area
from calcdoc.frozen import frozen
from calcdoc.project.checks import Options
from calcdoc.project.reinforcement import Reinforcement, Spiral
from calcdoc.solvers.cage import Cage
from calcdoc.solvers.concrete import ReinforcedSection
from calcdoc.solvers.solution import Array

_MEGAPASCAL = 1000.0
AXIS_COVER, CREEP = 100, 2

uncased_diameter = Formula(
    "D_red = D - 20[mm] if D < 400[mm] else 0.95*D if D <= 1000[mm] else D - 50[mm]",
    {"D_red": "m", "D": "mm"},
    EN_1992.at("section 2.3.4.2"),
)
concrete_strength = Formula("f_cd = alpha_cc*f_ck/gamma_c", "N/mm2", EN_1992.at("section 3.1.6"))
bar_strength = Formula("f_yd = f_yk/gamma_s", "N/mm2", EN_1992.at("section 3.2.7"))
tensile_strength = Formula(
    "f_ctm = 0.30*f_ck**(2/3)",
    {"f_ctm": "N/mm2", "f_ck": "N/mm2"},
    EN_1992.at("table 3.1"),
    empirical=True,
)
bar_reach = Formula("r_s = D/2 - c", {"r_s": "m", "c": "m"}, GEOMETRY)
minimum_area = Formula(
    "A_s_min = 0.005*A_c if A_c <= 0.5[m2] else 25[cm2] if A_c <= 1.0[m2] else 0.0025*A_c",
    "cm2",
    EN_1992.at("section 9.8.5"),
)


@frozen
class ConcreteSection:
    annex: Annex
    entry: Reinforcement
    is_round: bool
    is_steel: bool
    # D, b, A_c, d_1, r_s, f_ck, f_ctm, f_cd, gamma_c, f_yk, f_yd, E and epsilon_ud; r_b in a rectangle.
    values: dict[str, Quantity]
    A_s_min: Quantity | None

    @property
    def is_oblong(self) -> bool:
        return "r_b" in self.values

    @property
    def is_cast(self) -> bool:
        """Bored, so that EN 1536 holds."""
        return self.A_s_min is not None

    def about(self, axis: str) -> "ConcreteSection":
        """D is the depth for bending about y, unless it is turned."""
        if axis == "y" or not self.is_oblong:
            return self
        others = {"D": "b", "b": "D", "r_s": "r_b", "r_b": "r_s"}
        return replace(
            self, values=self.values | {key: self.values[one] for key, one in others.items()}
        )

    @property
    def any_cage(self) -> Cage:
        angle, side = self.entry.angle, self.values.get("r_b")
        reach = self.values["r_s"].value
        return Cage(
            self.plain, reach, 12, 0.02, angle and angle.value, side and side.value, self.is_cast
        )

    @property
    def plain(self) -> ReinforcedSection:
        """Without its bars. Glass fibre takes no compression."""
        D, f_cd, E, f_yd, limit = (
            self.values[key].value for key in ("D", "f_cd", "E", "f_yd", "epsilon_ud")
        )
        b = self.values["b"].value if self.is_oblong else None
        return ReinforcedSection(
            self.is_round, D, f_cd, (), E, f_yd, f_yd * self.is_steel, limit, b
        )


def work_section(sheet: Sheet, foundation: Foundation, options: Options) -> ConcreteSection:
    pile = foundation.pile
    grade, shape = pile.material("the concrete design"), pile.section.entry.shape
    if grade.kind != "concrete" or shape not in ("circle", "square", "rectangle"):
        raise InputError.at(
            options.where, "covers a circle, a square or a rectangle of a concrete grade only"
        )
    sheet.heading("concrete.materials")
    annex = Annex(sheet, foundation)
    entry = pile.entry.reinforcement or Reinforcement.model_construct()
    is_bored, nominal = pile.entry.type in ("bored", "cfa"), pile.section.height
    values = {
        "D": nominal,
        "b": pile.section.width,
        "A_c": pile.section.values["A"],
        "gamma_c": annex["gamma_c"],
    }
    if (is_bored or pile.entry.type == "micro") and _is_reduced(sheet, foundation, annex):
        values["D"] = values["b"] = sheet.compute(uncased_diameter, D=nominal)
        if shape == "rectangle":
            values["b"] = sheet.compute(uncased_diameter, "b_red", D=pile.section.width)
        if shape == "circle":
            values["A_c"] = sheet.compute(circle_area, "A_c", D=values["D"])
        else:
            values["A_c"] = sheet.compute(rectangle_area, "A_c", b=values["b"], h=values["D"])
    if is_bored and annex["k_f"].value != 1:
        terms = [term(annex["k_f"], annex["gamma_c"])]
        values["gamma_c"] = add_up(
            sheet, "gamma_cp", terms, "", source=EN_1992.at("section 2.4.2.5"), symbol="gamma_C_P"
        )
    values["f_ck"] = sheet.state(
        "f_ck", grade.properties["f_ck"] * _MEGAPASCAL, "N/mm2", Tabulated(grade.source)
    )
    values["f_ctm"] = sheet.aside().work(tensile_strength, values)
    if entry.none:
        return ConcreteSection(annex, entry, shape == "circle", True, values, None)
    values["f_cd"] = sheet.work(concrete_strength, {**values, "alpha_cc": annex["alpha_cc"]})

    bars = materials()[entry.material or "B500"]
    origin, is_steel = Tabulated(bars.source), bars.kind == "reinforcement"
    sheet.fact("concrete.bars", bars.name, entry.given_at("material"))
    values["f_yk"] = sheet.state("f_yk", bars.properties["f_y"] * _MEGAPASCAL, "N/mm2", origin)
    values["E"] = sheet.state(
        "E", bars.properties["E"] * _MEGAPASCAL, "N/mm2", origin, symbol="E_s"
    )
    if is_steel:
        gamma_s, values["epsilon_ud"] = annex["gamma_s"], annex["epsilon_ud"]
        sheet.place(values["epsilon_ud"])
    else:
        if grade.properties["f_ck"] < 20:
            raise InputError.at(
                entry.at("material"), "the values for ComBAR hold from C20/25 upwards"
            )
        gamma_s = sheet.state("gamma_f", bars.properties["gamma"], "", origin, decimals=2)
        values["epsilon_ud"] = sheet.state(
            "epsilon_ud", bars.properties["strain_limit"] / 1000, "‰", origin
        )
        sheet.warn("concrete.glass_fibre")
    values["f_yd"] = sheet.compute(bar_strength, f_yk=values["f_yk"], gamma_s=gamma_s)
    cover = values["d_1"] = sheet.given("d_1", entry.axis_cover, "mm", default=AXIS_COVER)
    values["r_s"] = sheet.compute(bar_reach, D=nominal, c=cover)
    bar = entry.diameter.value if entry.diameter else 0.032
    sides = [("r_s", "D")]
    if shape == "rectangle":
        values["r_b"] = sheet.compute(bar_reach, "r_b", D=pile.section.width, c=cover)
        sides.append(("r_b", "b"))
    if not all(0 < values[reach].value < (values[size].value - bar) / 2 for reach, size in sides):
        where = (
            entry.at("axis_cover")
            if entry.axis_cover
            else pile.entry.at("reinforcement").child("axis_cover")
        )
        raise InputError.at(
            where, f"with {cover.number} mm, the bars do not lie inside the section"
        )
    if entry.angle and shape != "circle":
        message = "applies to a circle; a square is bent about an axis parallel to a side"
        raise InputError.at(entry.angle.where, message)
    A_s_min = (
        sheet.aside().compute(minimum_area, A_c=pile.section.values["A"]) if is_bored else None
    )
    return ConcreteSection(annex, entry, shape == "circle", is_steel, values, A_s_min)


def _is_reduced(sheet: Sheet, foundation: Foundation, annex: Annex) -> bool:
    entry, by_annex = foundation.pile.entry, annex["d_red"].value > 0
    is_reduced = by_annex if entry.cased is None else not entry.cased
    if is_reduced:
        words = "concrete.uncased"
    else:
        words = "concrete.cased" if entry.cased else "concrete.unreduced"
    sheet.fact("concrete.casing", Text(words), entry.given_at("cased"))
    if entry.cased and by_annex:
        sheet.warn("concrete.permanent_casing")
    return is_reduced


def spiral_grade(section: ConcreteSection, spiral: Spiral) -> Material:
    """High-strength bars usually come with an ordinary spiral."""
    if spiral.material:
        return materials()[spiral.material]
    usual = (materials()[name] for name in ("B500", section.entry.material or "B500"))
    return min(usual, key=lambda one: one.properties["f_y"])


def spiral_strength(sheet: Sheet, section: ConcreteSection, spiral: Spiral) -> dict[str, Quantity]:
    grade = spiral_grade(section, spiral)
    sheet.fact("shear.spiral_grade", grade.name, spiral.given_at("material"))
    f_ywk = sheet.state(
        "f_ywk", grade.properties["f_y"] * _MEGAPASCAL, "N/mm2", Tabulated(grade.source)
    )
    f_ywd = sheet.further().compute(
        bar_strength, "f_ywd", f_yk=f_ywk, gamma_s=section.annex["gamma_s"]
    )
    return {"f_ywk": f_ywk, "f_ywd": f_ywd}


def cracking_moment(section: ConcreteSection, pile: Pile) -> float:
    """About the weaker axis, without any compression."""
    return section.values["f_ctm"].value * min(
        pile.section.values[f"W_{axis}"].value for axis in "yz"
    )


def deepest_crack(section: ConcreteSection, pile: Pile, depths: Array, M: Array) -> float:
    return float(np.max(depths[cracking_moment(section, pile) < M], initial=-np.inf))
