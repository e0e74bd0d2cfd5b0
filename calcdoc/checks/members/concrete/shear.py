"""Shear in a concrete pile: the conventional truss, Bender and Mark, and Kurth and Hegger."""

from calcdoc.checks.members.concrete.bending import Plane
from calcdoc.codes.sources import DC_PFAHL, EN_1992
from calcdoc.formula import GEOMETRY, STATICS, Assumed, Formula, Quantity, Sheet, Solved, Source
from calcdoc.foundation.concrete import ConcreteSection

_UNREINFORCED, _TRUSS = EN_1992.at("section 6.2.2"), EN_1992.at("section 6.2.3")
_GERMAN, _BENDER, _KURTH = (
    Source("en1992_annex", "section 6.2"),
    Source("bender_mark", "section 3.2"),
    Source("kurth_hegger"),
)
_UNITS = {
    **dict.fromkeys(("f_ck", "f_cd", "sigma_cp", "v_min", "v_c", "E", "f_fd", "f_yk"), "MN/m2"),
    **dict.fromkeys(("b_w", "z", "d_eff", "D"), "m"),
    **dict.fromkeys(("V_Rdc", "V_cc", "V_Rdct", "V_c"), "MN"),
    **{"d": "mm", "EI": "MNm2", "epsilon_fd": "‰"},
}


def _empirical(text: str, source: Source) -> Formula:
    names = Formula(text, None, source)
    units = {name: _UNITS.get(name, "") for name in (names.symbol, *names.operands)}
    return Formula(text, units, source, empirical=True)


lever_arm = Formula("z = (F_c*y_c + M_sc)/F_D - M_st/F_st", "m", STATICS)
tension_depth = Formula("d = D/2 - M_st/F_st", "m", GEOMETRY)
# The least width between the chords is that at the chord further from the centre.
chord = Formula(
    "b_w = 2*sqrt(D**2/4 - max(abs((F_c*y_c + M_sc)/F_D), abs(M_st/F_st))**2)", "m", _TRUSS
)
inscribed = Formula("b_w = D/sqrt(2)", "m", GEOMETRY)
nominal_lever = Formula("z = 0.85*h", "m", DC_PFAHL)
nominal_depth = Formula("d = z/0.9", "m", _TRUSS)
mean_stress = Formula(
    "sigma_cp = min(N/A_c, 0.2*f_cd)", {"sigma_cp": "MN/m2", "N": "MN"}, _UNREINFORCED
)
size_factor = _empirical("k = min(1 + sqrt(200/d), 2)", _UNREINFORCED)
steel_ratio = Formula("rho_l = min(n_t*A_1/(b_w*d), 0.02)", {"A_1": "m2"}, _UNREINFORCED)
depth_factor = _empirical("c_v = v_a + (v_b - v_a)*min(max((d - 600)/200, 0), 1)", _GERMAN)
least_stress = _empirical("v_min = c_v*k**1.5*sqrt(f_ck)", _UNREINFORCED)
dowel_stress = _empirical("v_c = C/gamma_c*k*(100*rho_l*f_ck)**(1/3)", _UNREINFORCED)
concrete_stress = Formula("v_Rdc = max(v_c, v_min) + k_1*sigma_cp", "MN/m2", _UNREINFORCED)
concrete_share = Formula(
    "V_Rd_c = max(v_Rdc, 0)*b_w*d", {"V_Rd_c": "kN", "v_Rdc": "kN/m2"}, _UNREINFORCED
)
strut_factor = _empirical("nu_1 = min(nu_a*(nu_b - f_ck/nu_c), nu_a)", _TRUSS)
_SPIRAL = {"a_sw": "cm2/m", "d_w": "cm", "s_w": "m"}
spiral_area = Formula("a_sw = 2*pi*d_w**2/4/s_w", _SPIRAL, GEOMETRY)
link_area = Formula("a_sw = n_w*pi*d_w**2/4/s_w", _SPIRAL, GEOMETRY)
# A hoop crosses the crack at an angle, except at the centre.
effective_hoops = Formula("a_sw_ef = lambda_w*a_sw", "cm2/m", Source("orr"))
full_stress = Formula("sigma_cd = N/A_c", {"sigma_cd": "MN/m2", "N": "MN"}, STATICS)
crack_friction = Formula(
    "V_cc = 0.24*f_ck**(1/3)*(1 - 1.2*sigma_cd/f_cd)*b_w*z",
    {"V_cc": "MN", "f_ck": "MN/m2", "sigma_cd": "MN/m2", "f_cd": "MN/m2", "b_w": "m", "z": "m"},
    _GERMAN,
    empirical=True,
)
german_limit = Formula(
    "cot_lim = min((1.2 + 1.4*sigma_cd/f_cd)/(1 - V_cc/abs(V)), cot_max) if abs(V) > V_cc else cot_max",
    {"V_cc": "kN"},
    _GERMAN,
)
# At this angle, spiral and strut fail together.
best_angle = Formula(
    "cot_theta = max(min(sqrt(max(b_w*nu_1*f_cd/(a_sw*f_ywd) - 1, 0)), cot_lim), cot_min)",
    {"a_sw": "m2/m"},
    _TRUSS,
)
_FORCE = {"f_ywd": "kN/cm2"}
spiral_share = Formula("V_Rd_s = a_sw*z*f_ywd*cot_theta", _FORCE | {"V_Rd_s": "kN"}, _TRUSS)
strut_limit = Formula(
    "V_Rd_max = b_w*z*nu_1*f_cd/(cot_theta + 1/cot_theta)",
    {"V_Rd_max": "kN", "f_cd": "kN/m2"},
    _TRUSS,
)
truss_resistance = Formula("V_Rd = max(V_Rd_c, min(V_Rd_s, V_Rd_max))", "kN", _TRUSS)
needed_spiral = Formula(
    "a_sw_req = abs(V)/(z*f_ywd*cot_theta)", _FORCE | {"a_sw_req": "cm2/m"}, _TRUSS
)
needed_round = Formula(
    "a_sw_req = abs(V)/(lambda_w*z*f_ywd*cot_theta)", _FORCE | {"a_sw_req": "cm2/m"}, _TRUSS
)

crack_angle = Formula("cot_theta = min(max(1.2 + 1.4*sigma_cd/f_cd, 0.58), 3)", "", _BENDER)
bridge_angle = Formula("cot_theta = min(max(1.2 + 1.4*sigma_cd/f_cd, 0.58), cot_max)", "", _BENDER)
half_ratio = Formula("rho_l = 0.5*A_s/A_c", {"A_s": "m2"}, _BENDER)
added_share = _empirical("V_Rdct = 0.216/gamma_c*k*(100*rho_l)**0.42*f_ck**(1/3)*0.9*D*z", _BENDER)
hoop_share = Formula("V_Rd_s = 0.75*a_sw*z*f_ywd*cot_theta", _FORCE | {"V_Rd_s": "kN"}, _BENDER)
round_strut = Formula(
    "V_Rd_max = 0.75*D*z*nu_1*f_cd*cot_theta/(cot_theta**2 + 1)",
    {"V_Rd_max": "kN", "f_cd": "kN/m2"},
    _BENDER,
)
sum_resistance = Formula("V_Rd = min(V_Rd_c + V_Rd_s, V_Rd_max)", "kN", _BENDER)
needed_hoops = Formula(
    "a_sw_req = max(abs(V) - V_Rd_c, 0)/(0.75*z*f_ywd*cot_theta)",
    _FORCE | {"a_sw_req": "cm2/m"},
    _BENDER,
)

fibre_concrete = _empirical("V_c = 1/(424*gamma_c)*k*(100*rho_l*E*f_ck)**(1/3)*b_w*d_eff", _KURTH)
fibre_stiffness = Formula("EI = E*n_t*A_1*(0.8*d)**2", {"EI": "MNm2", "A_1": "m2"}, _KURTH)
fibre_strain = _empirical("epsilon_fd = min(2.3 + 2*EI/30, 7)", _KURTH)
fibre_stress = Formula("f_fd = min(epsilon_fd*E_w, f_w)", "N/mm2", _KURTH)
fibre_ratio = Formula("q = M/abs(V)*a_sw*E_w/(n_t*A_1*E)", "", _KURTH)
# The source's root may be a square or a cube root; the steeper strut is the safer one.
fibre_angle = Formula(
    "theta = min(max(atan(max(sqrt(q), q**(1/3))), 20[deg]), 50[deg])", "deg", _KURTH
)
fibre_share = Formula("V_Rd_s = a_sw*f_fd*z*cot(theta)", {"V_Rd_s": "kN", "f_fd": "kN/cm2"}, _KURTH)
fibre_strut = Formula(
    "V_strut = 1.1*b_w*z*(f_ck + 8)**(2/3)/(gamma_c*(cot(theta) + tan(theta)))",
    {"V_strut": "MN", "b_w": "m", "z": "m", "f_ck": "MN/m2", "gamma_c": "", "theta": "rad"},
    _KURTH,
    empirical=True,
)
fibre_resistance = Formula("V_Rd = min(V_Rd_c + V_Rd_s, V_Rd_max)", "kN", _KURTH)
fibre_limit = Formula("V_Rd_max = V_Rd_c + V_strut", {"V_Rd_max": "kN", "V_strut": "kN"}, _KURTH)
_SYMBOLS = {"v_Rdc": "v_Rd_c", "V_cc": "V_Rd_cc", "V_Rdct": "V_Rd_ct"}


class _Shear:
    def __init__(self, sheet: Sheet, values: dict[str, Quantity]) -> None:
        self.sheet, self.values = sheet, values

    def work(self, *formulas: Formula) -> Quantity:
        for formula in formulas:
            # The plain z is the depth of the section.
            name = "z_i" if formula.symbol == "z" else None
            sheet = self.sheet.further() if formula.symbol == "a_sw_req" else self.sheet
            result = sheet.work(formula, self.values, name, symbol=_SYMBOLS.get(formula.symbol))
            self.values[formula.symbol] = result
        return result

    def adopt(self, name: str, other: str, unit: str | None = None) -> None:
        self.values[name] = self.sheet.adopt(name, self.values[other], unit)


def shear_resistance(
    sheet: Sheet,
    section: ConcreteSection,
    method: str,
    plane: Plane | None,
    given: dict[str, Quantity],
) -> Quantity:
    """`given` holds N, V, the largest M, the bars (A_s, A_1) and the spiral (d_w, s_w, …)."""
    annex = section.annex
    shear = _Shear(
        sheet.worded("shear"), {**section.values, **(plane.values if plane else {}), **given}
    )
    values = shear.values
    is_cracked = plane is not None and plane.x is not None and plane.tension_bars > 0
    values["n_t"] = shear.sheet.state(
        "n_t", plane.tension_bars if plane else 0, "", Solved(GEOMETRY)
    )
    if plane and plane.x and is_cracked:
        values["x"] = plane.x
        shear.work(chord) if section.is_round else shear.adopt("b_w", "b")
        shear.work(lever_arm, tension_depth)
    else:
        sheet.say("shear.uncracked")
        shear.work(inscribed) if section.is_round else shear.adopt("b_w", "b")
        values["h"] = values["b_w" if section.is_round else "D"]
        shear.work(nominal_lever, nominal_depth)
    shear.work(size_factor)
    if "s_w" in values:
        shear.work(link_area if section.is_oblong else spiral_area)
    if not section.is_steel:
        return _glass_fibre(shear)
    values |= {key: annex[key] for key in ("nu_a", "nu_b", "nu_c")}
    shear.work(strut_factor)
    if method == "bender_mark":
        values["cot_max"] = annex["cot_max"]
        return _bender_mark(shear, annex.is_bridge)
    provided = values["a_sw"]
    if section.is_round:
        values["lambda_w"] = annex["k_hoop"]
        values["a_sw"] = shear.work(effective_hoops)
    values["C"], values["k_1"], values["c_v"] = annex["C_Rdc"], annex["k_1"], annex["v_min"]
    values["cot_min"] = annex["cot_min"]
    values["cot_lim"] = values["cot_max"] = annex["cot_max"]
    if annex["v_min_deep"].value != annex["v_min"].value:
        values |= {"v_a": annex["v_min"], "v_b": annex["v_min_deep"]}
        shear.work(depth_factor)
    shear.work(
        mean_stress, steel_ratio, least_stress, dowel_stress, concrete_stress, concrete_share
    )
    if annex.name == "de":
        shear.work(full_stress, crack_friction, german_limit)
    shear.work(best_angle, spiral_share, strut_limit)
    if abs(values["V"].value) > values["V_Rd_c"].value:
        shear.work(needed_spiral if values["a_sw"] is provided else needed_round)
    return shear.work(truss_resistance)


def _bender_mark(shear: _Shear, is_bridge: bool) -> Quantity:
    shear.work(full_stress, bridge_angle if is_bridge else crack_angle, half_ratio)
    if shear.values["N"].value < 0:
        shear.values["V_Rd_c"] = shear.sheet.state(
            "V_Rd_c", 0, "kN", Assumed(), label="shear.pulled"
        )
    else:
        shear.work(added_share)
        shear.adopt("V_Rd_c", "V_Rdct", "kN")
    return shear.work(needed_hoops, hoop_share, round_strut, sum_resistance)


def _glass_fibre(shear: _Shear) -> Quantity:
    values = shear.values
    values["d_eff"] = values["d"]
    shear.work(steel_ratio, fibre_concrete)
    shear.adopt("V_Rd_c", "V_c", "kN")
    if "a_sw" not in values or not values["n_t"].value:
        shear.adopt("V_Rd", "V_Rd_c")
        return values["V_Rd"]
    shear.work(fibre_stiffness, fibre_strain, fibre_stress, fibre_ratio, fibre_angle, fibre_share)
    return shear.work(fibre_strut, fibre_limit, fibre_resistance)
