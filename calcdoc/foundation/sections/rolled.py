"""Rolled I profiles, alone or as a pair welded flange tip to flange tip."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.codes.materials import profiles
from calcdoc.drawings import SectionDrawing
from calcdoc.formula import GEOMETRY, Formula, Quantity, Sheet, Source, Tabulated, Text
from calcdoc.foundation.sections import outlines
from calcdoc.foundation.sections.channel import channel_of
from calcdoc.foundation.sections.section import Section
from calcdoc.project import pile as model

_SIZES = ("h", "b", "t_w", "t_f", "r")
_CATALOGUE = Tabulated(Source("euronorm"))

# Each of the four fillets has the area 0.2146·r², centred 0.2234·r from its corner, and the
# second moment 0.0075·r⁴ about that centre.
web_height = Formula("h_w = h - 2*t_f", "cm", GEOMETRY)
area = Formula("A = 2*b*t_f + h_w*t_w + (4 - pi)*r**2", "cm2", GEOMETRY)
perimeter = Formula("U = 4*b + 2*h - 2*t_w - (8 - 2*pi)*r", "cm", GEOMETRY)
strong_inertia = Formula(
    "I_y = (b*h**3 - (b - t_w)*h_w**3)/12 + 0.03*r**4 + 0.2146*r**2*(h_w - 0.4468*r)**2",
    "cm4",
    GEOMETRY,
)
weak_inertia = Formula(
    "I_z = (2*t_f*b**3 + h_w*t_w**3)/12 + 0.03*r**4 + 0.2146*r**2*(t_w + 0.4468*r)**2",
    "cm4",
    GEOMETRY,
)
modulus = Formula("W = 2*I/h", "cm3", GEOMETRY)
doubled = Formula("y = 2*x", None, GEOMETRY)
centre_distance = Formula("e = b/2", "cm", GEOMETRY)
steiner_term = Formula("I_St = A*e**2", "cm4", GEOMETRY)
twin_weak_inertia = Formula("I_z = 2*(I + I_St)", "cm4", GEOMETRY)
outer_perimeter = Formula("U = U_1 + 2*b", {"U": "m", "U_1": "m", "b": "m"}, GEOMETRY)


def rolled_section(sheet: Sheet, entry: model.Section) -> Section:
    assert entry.name is not None
    name = Text("section.twin_name", name=entry.name) if entry.is_twin else entry.name
    sheet.fact("section.profile", name, entry.at("name"))
    sizes = profiles()[entry.name]
    values = {
        key: sheet.aside().state(key, size, "cm", _CATALOGUE)
        for key, size in zip((*_SIZES, "r_2"), sizes, strict=False)
    }
    sheet.tabulate(
        "section.sizes",
        [Text("section.profile"), *[None] * len(values), Text("column.source")],
        [[entry.name, *values.values(), _CATALOGUE.source]],
    )
    section = profile_of(sheet, entry, values)
    if not entry.is_twin:
        return section
    return replace(section, values={**section.values, "a_w": _weld(sheet, entry, values["t_f"])})


def profile_of(
    sheet: Sheet, entry: model.Section, sizes: Mapping[str, Quantity], headed: bool = True
) -> Section:
    values = dict(sizes)
    if entry.is_twin and headed:
        sheet.heading("section.single")
    values["h_w"] = sheet.compute(web_height, h=values["h"], t_f=values["t_f"])
    if entry.is_channel:
        return channel_of(sheet, entry, values)
    single = sheet.for_member("1") if entry.is_twin else sheet
    for formula in (area, perimeter, strong_inertia, weak_inertia):
        shown_in = "m" if formula is perimeter else None
        values[formula.symbol] = (single if formula is area else single.further()).work(
            formula, values, shown_in=shown_in
        )
    drawing = SectionDrawing((outlines.i_shape(*(values[key].value for key in _SIZES)),))
    section = Section(entry, values["b"], values["h"], values, drawing)
    if entry.is_twin:
        if headed:
            sheet.heading("section.twin")
            sheet.say("section.twin_text")
        section = _twin(sheet, section)
    moduli = {
        "W_y": sheet.further().compute(modulus, "W_y", I=section.values["I_y"], h=section.height),
        "W_z": sheet.further().compute(modulus, "W_z", I=section.values["I_z"], h=section.width),
    }
    return replace(section, values={**section.values, **moduli})


def _twin(sheet: Sheet, single: Section) -> Section:
    one = single.values
    width = sheet.further().compute(doubled, "B", x=one["b"])
    values = {
        "A": sheet.compute(doubled, "A", x=one["A"]),
        "U": sheet.further().compute(
            outer_perimeter, label="section.U_outer", U_1=one["U"], b=one["b"]
        ),
        "I_y": sheet.further().compute(doubled, "I_y", x=one["I_y"]),
    }
    further = sheet.further()
    e = further.compute(centre_distance, b=one["b"])
    I_St = further.compute(steiner_term, A=one["A"], e=e)
    values["I_z"] = further.compute(twin_weak_inertia, I=one["I_z"], I_St=I_St)
    h, b, t_w, t_f, r = (one[key].value for key in _SIZES)
    drawing = SectionDrawing(
        tuple(outlines.i_shape(h, b, t_w, t_f, r, side * b / 2) for side in (-1, 1)),
        welds=((0, h / 2), (0, -h / 2)),
    )
    kept = {"A_1": one["A"], "e": e}
    return Section(single.entry, width, single.height, {**one, **kept, **values}, drawing)


def _weld(sheet: Sheet, entry: model.Section, flange: Quantity) -> Quantity:
    sheet.heading("section.weld")
    sheet.say("section.weld_text")
    weld = entry.weld
    if weld and weld.text:
        sheet.say("user_text", text=weld.text)
    if weld and weld.throat:
        return sheet.given("a_w", weld.throat, "mm")
    return sheet.adopt("a_w", flange, "mm", label="section.a_w_default")
