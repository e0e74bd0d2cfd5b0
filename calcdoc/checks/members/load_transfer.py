"""How a micropile's bar passes its force to the grout, and to the structure at its head."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Annotated

from calcdoc.checks.axial.shaft import Shaft
from calcdoc.checks.members.concrete.bond import work_bond
from calcdoc.checks.members.concrete.shear import least_stress, size_factor
from calcdoc.codes.materials import grades, materials
from calcdoc.codes.sources import EN_1992, MECHANICS
from calcdoc.errors import InputError, Problem
from calcdoc.files.tree import Scalar
from calcdoc.formula import STATICS, Formula, Given, Quantity, Sheet, Tabulated, Text
from calcdoc.foundation import Annex, Foundation
from calcdoc.foundation.chosen import in_metres
from calcdoc.foundation.concrete import concrete_strength, tensile_strength
from calcdoc.foundation.tendon import Tendon
from calcdoc.project.fields import Choice, Mapped, Size

_MEGAPASCAL = 1000.0
_PLATE_STEEL = "S235"
_BEARING, _PUNCHING = EN_1992.at("section 6.7"), EN_1992.at("section 6.4.4")
_M = {"d_s": "m"}

# The force leaves the bar fastest where the skin friction is highest.
carrying_length = Formula("l_ef = R_s/R_s_i*l_i", "m", STATICS)
bond_resistance = Formula(
    "N_b_Rd = pi*d_s*l_ef*f_b", _M | {"N_b_Rd": "kN", "f_b": "kN/m2"}, STATICS
)
loaded_area = Formula("A_c0 = a**2 - pi*d_s**2/4", _M | {"A_c0": "m2", "a": "m"}, _BEARING)
bearing = Formula(
    "F_Rdu = A_c0*f_cd*min(1 + h/a, 3)", {"F_Rdu": "kN", "f_cd": "kN/m2", "a": "m"}, _BEARING
)
# A strip from the nut to the edge, which stays elastic.
plate_bending = Formula(
    "F_p_Rd = A_c0*f_y/gamma_M0*t**2/(3*((a - d_n)/2)**2)",
    {"F_p_Rd": "kN", "f_y": "kN/m2"},
    MECHANICS,
)
punching = Formula(
    "V_Rd_c = v_min*(4*a + 4*pi*h)*h", {"V_Rd_c": "kN", "v_min": "kN/m2", "a": "m"}, _PUNCHING
)


class Head(Mapped):
    concrete: Annotated[Scalar, Choice(of=partial(grades, "concrete"))]
    """The grade of the structure."""
    length: Size | None = None
    """Of a bar that is anchored by bond alone."""
    plate: Size | None = None
    """In its place: the side of a square plate, held by a nut on each loaded side."""
    thickness: Size | None = None
    """Of the plate."""
    steel: Annotated[Scalar, Choice(of=partial(grades, "steel"))] | None = None
    """Of the plate; S235 if not given."""
    nut: Size | None = None
    """The nut's width across flats; the bar's diameter if not given."""
    above: Size | None = None
    """From the plate up to the structure's top bars. Needed in compression."""
    below: Size | None = None
    """From the plate down to its bottom bars. Needed in tension."""

    def problems(self) -> Iterator[Problem]:
        if bool(self.length) == bool(self.plate):
            yield Problem(self.where, "give either 'length' or 'plate'")
        elif self.plate and not self.thickness:
            yield Problem(self.at("thickness"), "is missing; the plate needs it")
        for key in ("thickness", "steel", "nut", "above", "below") if self.length else ():
            if self.gives(key):
                yield Problem(self.at(key), "goes with 'plate'")


def _concrete(sheet: Sheet, annex: Annex, name: str) -> dict[str, Quantity]:
    grade = materials()[name]
    f_ck = sheet.state(
        "f_ck",
        grade.properties["f_ck"] * _MEGAPASCAL,
        "N/mm2",
        Tabulated(grade.source),
        label="concrete.f_ck",
    )
    return {"f_ck": f_ck, "gamma_c": annex["gamma_c"]}


def _bond_strength(sheet: Sheet, annex: Annex, bar: Tendon, grade: str, is_poor: bool) -> Quantity:
    values = _concrete(sheet, annex, grade) | {"d_s": bar.D}
    values["f_ctm"] = sheet.work(tensile_strength, values, label="concrete.f_ctm")
    return work_bond(sheet, values, is_poor)


def grout_bond(
    sheet: Sheet,
    foundation: Foundation,
    annex: Annex,
    bar: Tendon,
    shaft: Shaft | None,
    given: Given | None,
) -> Quantity | None:
    """The force that the bond carries; None if nothing tells the grout's strength."""
    pile, grade = foundation.pile, foundation.pile.entry.material
    if not (given or (grade and materials()[grade].kind == "concrete")):
        return None
    sheet.heading("check.tendon_bond")
    sheet.say("tendon_bond.text")
    f_b = (
        sheet.given("f_b", given, "N/mm2")
        if given
        else _bond_strength(sheet, annex, bar, grade or "", True)
    )
    length = pile.embedded
    if shaft and shaft.resistance[-1].value:
        part = max(shaft.parts, key=lambda one: one.friction[-1])
        length = sheet.compute(
            carrying_length, R_s=shaft.resistance[-1], R_s_i=part.resistance[-1], l_i=part.length
        )
    return sheet.compute(bond_resistance, d_s=bar.D, l_ef=length, f_b=f_b)


def _specify_head(sheet: Sheet, head: Head) -> None:
    parts: list[object] = []
    if head.plate and head.thickness:
        parts += [
            Text("chosen.plate", a=head.plate.value * 1000, t=head.thickness.value * 1000),
            head.steel or _PLATE_STEEL,
        ]
    if head.nut:
        parts.append(Text("chosen.nut", value=head.nut.value * 1000))
    parts.append(Text("chosen.in_concrete", value=head.concrete))
    lengths = {"bonded": head.length, "concrete_above": head.above, "concrete_below": head.below}
    parts += [
        Text(f"chosen.{key}", value=in_metres(one.value)) for key, one in lengths.items() if one
    ]
    sheet.specify("chosen.pile_head", *parts)


def head_resistance(
    sheet: Sheet, annex: Annex, bar: Tendon, head: Head
) -> Callable[[Sheet, bool], Quantity]:
    """Gives the least resistance, for a pile that is pulled or not."""
    _specify_head(sheet, head)
    sheet.heading("check.tendon_head")
    sheet.say("tendon_head.plate_text" if head.plate else "tendon_head.bond_text")
    if head.plate is None:
        f_b = _bond_strength(sheet, annex, bar, head.concrete, False)
        found = sheet.compute(
            bond_resistance, d_s=bar.D, l_ef=sheet.given("l_b", head.length, "m"), f_b=f_b
        )
        return lambda *_: found
    values = _concrete(sheet, annex, head.concrete) | {"d_s": bar.D, "gamma_M0": annex["gamma_M0"]}
    values["f_cd"] = sheet.work(
        concrete_strength, values | {"alpha_cc": annex["alpha_cc"]}, label="concrete.f_cd"
    )
    values |= {"a": sheet.given("a", head.plate, "mm"), "t": sheet.given("t", head.thickness, "mm")}
    values["d_n"] = sheet.given("d_n", head.nut, "mm", default=bar.D.value * 1000)
    if not bar.D.value - 1e-9 <= values["d_n"].value < values["a"].value:
        raise InputError.at(
            head.at("nut" if head.nut else "plate"),
            "the nut must be no smaller than the bar, and smaller than the plate",
        )
    steel = materials()[head.steel or _PLATE_STEEL]
    sheet.fact("tendon_head.steel", steel.name, head.given_at("steel"))
    strength = steel.properties["f_y"][values["t"].value > 0.04 + 1e-9] * _MEGAPASCAL
    values["f_y"] = sheet.state("f_y", strength, "N/mm2", Tabulated(steel.source))
    of_plate = sheet.chain(values, loaded_area, plate_bending)

    def least(own: Sheet, is_pulled: bool) -> Quantity:
        key = "below" if is_pulled else "above"
        if not (depth := getattr(head, key)):
            raise InputError.at(
                head.at(key), f"is needed: the pile is {'pulled' if is_pulled else 'pushed'}"
            )
        found = values | {"h": own.given("h", depth, "m", label=f"tendon_head.{key}")}
        found |= {"d": found["h"], "c_v": min(annex["v_min"], annex["v_min_deep"])}
        own.worded("shear").chain(found, size_factor, least_stress)
        return min(of_plate, own.work(bearing, found), own.work(punching, found))

    return least
