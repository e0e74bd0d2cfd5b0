"""Circles, squares, tubes, and sections whose properties are given."""

from calcdoc.drawings import SectionDrawing
from calcdoc.formula import GEOMETRY, Figure, Formula, Quantity, Sheet, Text
from calcdoc.foundation.sections import outlines
from calcdoc.foundation.sections.rolled import rolled_section
from calcdoc.foundation.sections.section import Section
from calcdoc.project import pile as model

circle_area = Formula("A = pi*D**2/4", {"A": "m2", "D": "m"}, GEOMETRY)
circle_perimeter = Formula("U = pi*D", {"U": "m", "D": "m"}, GEOMETRY)
circle_inertia = Formula("I_y = pi*D**4/64", "m4", GEOMETRY)
square_area = Formula("A = a**2", "m2", GEOMETRY)
square_perimeter = Formula("U = 4*a", {"U": "m", "a": "m"}, GEOMETRY)
square_inertia = Formula("I_y = a**4/12", "m4", GEOMETRY)
inner_diameter = Formula("D_inner = D - 2*t", "cm", GEOMETRY)
tube_area = Formula("A = pi*(D**2 - D_inner**2)/4", "cm2", GEOMETRY)
tube_inertia = Formula("I_y = pi*(D**4 - D_inner**4)/64", "cm4", GEOMETRY)
rectangle_area = Formula("A = b*h", "m2", GEOMETRY)
rectangle_perimeter = Formula("U = 2*(b + h)", "m", GEOMETRY)
rectangle_inertia = Formula("I = b*h**3/12", "m4", GEOMETRY)
box_area = Formula("A = a**2 - a_inner**2", "cm2", GEOMETRY)
box_inertia = Formula("I_y = (a**4 - a_inner**4)/12", "cm4", GEOMETRY)
section_modulus = Formula("W_y = 2*I/h", None, GEOMETRY)

_GIVEN_UNITS = {"A": "cm2", "U": "m", "I_y": "cm4", "I_z": "cm4", "W_y": "cm3", "W_z": "cm3"}


def work_section(sheet: Sheet, entry: model.Section, has_shoe: bool = False) -> Section:
    shapes = {
        "circle": _circle,
        "square": _square,
        "rectangle": _rectangle,
        "tube": _tube,
        "box": _box,
        "profile": rolled_section,
        "properties": _given,
    }
    sheet.fact("section.shape", Text(f"section.shape_{entry.shape}"), entry.at("shape"))
    section = shapes[entry.shape](sheet, entry)
    if entry.shape in ("tube", "box") and not has_shoe:
        toe = Text("section.closed" if entry.closed else "section.open")
        sheet.fact("section.toe", toe, entry.given_at("closed"))
    if section.drawing:
        is_plain = entry.shape != "profile"
        (sheet.further() if is_plain else sheet).place(
            Figure(Text("section.figure"), section.drawing)
        )
    return section


def _symmetric(sheet: Sheet, size: Quantity, I: Quantity, unit: str) -> dict[str, Quantity]:
    W = sheet.further().compute(
        section_modulus, symbol="W", label="section.W", shown_in=unit, I=I, h=size
    )
    sheet.publish("I_z", I)
    sheet.publish("W_z", W)
    return {"I_y": I, "I_z": I, "W_y": W, "W_z": W}


def _circle(sheet: Sheet, entry: model.Section) -> Section:
    D = sheet.given("D", entry.diameter, "m")
    values = {
        "A": sheet.compute(circle_area, D=D),
        "U": sheet.further().compute(circle_perimeter, D=D),
    }
    I = sheet.further().compute(circle_inertia, symbol="I", label="section.I", D=D)
    drawing = SectionDrawing((outlines.circle(D.value),))
    return Section(entry, D, D, values | _symmetric(sheet, D, I, "m3"), drawing)


def _square(sheet: Sheet, entry: model.Section) -> Section:
    a = sheet.given("a", entry.side, "m")
    values = {
        "A": sheet.compute(square_area, a=a),
        "U": sheet.further().compute(square_perimeter, a=a),
    }
    I = sheet.further().compute(square_inertia, symbol="I", label="section.I", a=a)
    drawing = SectionDrawing((outlines.rectangle(a.value, a.value),))
    return Section(entry, a, a, values | _symmetric(sheet, a, I, "m3"), drawing)


def _tube(sheet: Sheet, entry: model.Section) -> Section:
    D, t = sheet.given("D", entry.diameter, "cm"), sheet.given("t", entry.wall, "cm", symbol="t_w")
    return tube_of(sheet, entry, D, t)


def tube_of(sheet: Sheet, entry: model.Section, D: Quantity, t: Quantity) -> Section:
    D_inner = sheet.compute(inner_diameter, D=D, t=t)
    values = {
        "t": t,
        "D_inner": D_inner,
        "A": sheet.compute(tube_area, D=D, D_inner=D_inner),
        "U": sheet.further().compute(circle_perimeter, D=D),
    }
    I = sheet.further().compute(tube_inertia, symbol="I", label="section.I", D=D, D_inner=D_inner)
    drawing = SectionDrawing((outlines.circle(D.value),), (outlines.circle(D_inner.value),))
    return Section(entry, D, D, values | _symmetric(sheet, D, I, "cm3"), drawing)


def _rectangle(sheet: Sheet, entry: model.Section) -> Section:
    b, h = sheet.given("b", entry.width, "m"), sheet.given("h", entry.height, "m")
    values = {
        "A": sheet.compute(rectangle_area, b=b, h=h),
        "U": sheet.further().compute(rectangle_perimeter, b=b, h=h),
    }
    for axis, across, along in (("y", b, h), ("z", h, b)):
        I = values[f"I_{axis}"] = sheet.further().compute(
            rectangle_inertia, f"I_{axis}", b=across, h=along
        )
        values[f"W_{axis}"] = sheet.further().compute(section_modulus, f"W_{axis}", I=I, h=along)
    return Section(entry, b, h, values, SectionDrawing((outlines.rectangle(b.value, h.value),)))


def _box(sheet: Sheet, entry: model.Section) -> Section:
    a, t = sheet.given("a", entry.side, "cm"), sheet.given("t", entry.wall, "cm", symbol="t_w")
    return box_of(sheet, entry, a, t)


def box_of(sheet: Sheet, entry: model.Section, a: Quantity, t: Quantity) -> Section:
    inner = sheet.compute(inner_diameter, "a_inner", D=a, t=t)
    values = {
        "t": t,
        "a_inner": inner,
        "A": sheet.compute(box_area, a=a, a_inner=inner),
        "U": sheet.further().compute(square_perimeter, a=a),
    }
    I = sheet.further().compute(box_inertia, symbol="I", label="section.I", a=a, a_inner=inner)
    solid, hole = (outlines.rectangle(size.value, size.value) for size in (a, inner))
    drawing = SectionDrawing((solid,), (hole,))
    return Section(entry, a, a, values | _symmetric(sheet, a, I, "cm3"), drawing)


def _given(sheet: Sheet, entry: model.Section) -> Section:
    width = sheet.given("b", entry.width, "m")
    height = sheet.given("h", entry.height, "m") if entry.height else sheet.adopt("h", width)
    values = {
        name: sheet.given(name, given, unit)
        for name, unit in _GIVEN_UNITS.items()
        if (given := getattr(entry, name))
    }
    return Section(entry, width, height, values, None)
