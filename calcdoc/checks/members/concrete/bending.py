"""Bending with axial force: the ultimate strain plane, its forces and their equilibrium."""

import math

from calcdoc.checks.members.concrete.stages import Stage
from calcdoc.checks.members.forces import Forces
from calcdoc.codes.sources import EN_1992
from calcdoc.drawings import SectionDrawing
from calcdoc.formula import GEOMETRY, STATICS, Cell, Figure, Formula, Sheet, Text, add_up, term
from calcdoc.formula.quantity import INTEGRATED, ITERATED, Quantity, Solved
from calcdoc.foundation.concrete import ConcreteSection
from calcdoc.foundation.governing import full_use
from calcdoc.foundation.sections import outlines
from calcdoc.frozen import frozen
from calcdoc.solvers.cage import Cage

_SOURCE = EN_1992.at("section 6.1")
_KN_CM = {"A_c": "cm2", "f_cd": "kN/cm2", "N_Rd": "kN"}

squash_load = {
    True: Formula(
        "N_Rd = A_c*f_cd + A_s*min(E*0.002, f_yd)",
        _KN_CM | {"E": "kN/cm2", "f_yd": "kN/cm2"},
        _SOURCE,
    ),
    False: Formula("N_Rd = A_c*f_cd", _KN_CM, _SOURCE),
}
tensile_load = Formula(
    "N_t_Rd = A_s*min(E*epsilon_ud, f_yd)",
    {"N_t_Rd": "kN", "E": "kN/cm2", "f_yd": "kN/cm2"},
    _SOURCE,
)
least_eccentricity = Formula("e_0 = max(D/30, 20[mm])", {"e_0": "cm", "D": "cm"}, _SOURCE)
least_moment = Formula("M_0 = max(abs(M), N*e_0)", {"M_0": "kNm", "e_0": "m"}, _SOURCE)
# The linear interaction, with the least eccentricity along either axis.
both_axes = Formula(
    "mu_M = max(M_0_y/M_Rd_y + abs(M_z)/M_Rd_z, abs(M_y)/M_Rd_y + M_0_z/M_Rd_z)",
    "",
    EN_1992.at("section 5.8.9"),
)
neutral_axis = Formula("x = D*epsilon_top/(epsilon_top - epsilon_bottom)", "m", GEOMETRY)
bar_strain = Formula(
    "epsilon_s = epsilon_bottom + (epsilon_top - epsilon_bottom)*(y/D + 0.5)", "‰", GEOMETRY
)
bar_stress = {
    True: Formula("sigma_s = max(min(E*epsilon_s, f_yd), -f_yd)", "N/mm2", _SOURCE),
    False: Formula("sigma_s = max(min(E*epsilon_s, 0), -f_yd)", "N/mm2", _SOURCE),
}
bar_force = Formula("F_s = n*A_1*sigma_s", {"F_s": "kN", "sigma_s": "kN/cm2"}, STATICS)
total_force = Formula("F = sum(F_s)", "kN", STATICS)
total_moment = Formula("M = sum(F_s*y_s)", "kNm", STATICS)
resistance = Formula("M_Rd = F_c*y_c + M_sc + M_st", "kNm", STATICS)


@frozen
class Plane:
    """What the shear check takes from the ultimate state."""

    x: Quantity | None
    # Force and moment of the concrete, the compressed bars and the pulled bars.
    values: dict[str, Quantity]
    tension_bars: int


def work_bending(
    sheet: Sheet, section: ConcreteSection, cage: Cage, bars: dict[str, Quantity], N: Quantity
) -> tuple[Quantity, Plane] | None:
    """M_Rd at this axial force; None outside the interaction diagram."""
    angle = cage.worst_angle(N.value)
    solver = cage.section(angle)
    plane = solver.plane_at(N.value)
    if plane is None:
        return None
    found, values = solver.resultants(plane), {**section.values, **bars}
    sheet.say("concrete.plane_text")
    if cage.angle is None and section.is_round:
        sheet.state("alpha", angle % (2 * math.pi / cage.count), "deg", ITERATED, symbol="alpha_s")
    for name, strain in zip(("epsilon_top", "epsilon_bottom"), plane, strict=True):
        values[name] = sheet.state(name, strain, "‰", ITERATED)
    x = sheet.work(neutral_axis, values) if plane.top > 0 else None
    values["F_c"] = sheet.state("F_c", found.F_c, "kN", INTEGRATED)
    values["y_c"] = sheet.state("y_c", found.M_c / found.F_c if found.F_c else 0, "m", INTEGRATED)
    rows: list[list[Cell]] = []
    sides: dict[str, list[tuple[Quantity, Quantity]]] = {"sc": [], "st": []}
    tension_bars = 0
    for number, (level, count) in enumerate(cage.rows(angle), 1):
        own = sheet.aside().for_member(str(number), Text("concrete.row", n=number))
        row = {
            "n": own.state("n", count, "", Solved(GEOMETRY)),
            "y": own.state("y", level, "m", Solved(GEOMETRY), symbol="y_s"),
        }
        for formula in (bar_strain, bar_stress[section.is_steel], bar_force):
            row[formula.symbol] = own.work(formula, {**values, **row})
        sides["st" if row["F_s"].value < 0 else "sc"].append((row["F_s"], row["y"]))
        tension_bars += count * (row["F_s"].value < 0)
        rows.append([str(number), *row.values()])
    sheet.tabulate("concrete.bar_table", [Text("concrete.column_row")], rows)
    for side, pairs in sides.items():
        forces, levels = [F for F, _ in pairs], [y for _, y in pairs]
        if pairs:
            values[f"F_{side}"] = sheet.compute(total_force, f"F_{side}", F_s=forces)
            values[f"M_{side}"] = sheet.compute(total_moment, f"M_{side}", F_s=forces, y_s=levels)
        else:
            values[f"F_{side}"] = add_up(sheet, f"F_{side}", [], "kN")
            values[f"M_{side}"] = add_up(sheet, f"M_{side}", [], "kNm")
    values["F_D"] = add_up(sheet, "F_D", [term(values["F_c"]), term(values["F_sc"])], "kN")
    add_up(sheet, "F_check", [term(N), term(values["F_st"], sign=-1)], "kN", symbol="F_star_D")
    M_Rd = sheet.work(resistance, values)
    size = values["D"].value
    outline = (
        outlines.circle(size) if section.is_round else outlines.rectangle(values["b"].value, size)
    )
    drawn = tuple((y, z, cage.diameter) for y, z in cage.positions(angle))
    drawing = SectionDrawing((outline,), bars=drawn, neutral_axis=size / 2 - x.value if x else None)
    sheet.place(Figure(Text("concrete.figure_section"), drawing))
    return M_Rd, Plane(x, values, tension_bars)


def work_least_moment(sheet: Sheet, section: ConcreteSection, N: Quantity, M: Quantity) -> Quantity:
    """M itself where that is more."""
    D = section.values["D"]
    if abs(M.value) >= N.value * least_eccentricity.value({"D": D.value}):
        return M
    return sheet.compute(least_moment, M=M, N=N, e_0=sheet.compute(least_eccentricity, D=D))


def moment_and_resistance(
    sheet: Sheet, section: ConcreteSection, stage: Stage, forces: Forces, axis: str
) -> tuple[Quantity, Quantity]:
    """`axis` is that of the moment, unless the forces have both. A rectangle gives its interaction."""

    def about(own: Sheet, letter: str, M: Quantity) -> tuple[Quantity, Quantity]:
        turned = section.about(letter)
        M = work_least_moment(own, turned, forces.N, M)
        if found := work_bending(own, turned, stage.cage.about(letter), stage.bars, forces.N):
            return M, found[0]
        own.say("concrete.outside")
        return M, own.state("M_Rd", 0, "kNm", ITERATED)

    if not section.is_oblong:
        return about(sheet, "y", forces.M)
    values, moments = {}, {key: pair[0] for key, pair in forces.by_axis.items()} or {axis: forces.M}
    for letter in "yz":
        own = sheet.for_member(letter, Text(f"lateral.axis_{letter}"))
        M = values[f"M_{letter}"] = moments.get(letter) or add_up(
            own, "M_none", [], "kNm", symbol="M"
        )
        values[f"M_0_{letter}"], values[f"M_Rd_{letter}"] = found = about(own, letter, M)
        if not found[1].value:
            return found
    return sheet.work(both_axes, values, symbol="mu_M"), full_use(sheet)
