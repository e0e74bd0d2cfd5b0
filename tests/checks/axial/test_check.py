import math

import numpy as np
import pytest
from pytest import approx

from tests.support.projects import refusal, run, soil

ANNEX_B = """
ground:
  layers:
  - {name: Auffüllung, bottom: 2.2 m, kind: granular, qc: 0.05 MN/m2}
  - {name: Ton, bottom: 5.2 m, kind: cohesive, cu: 100 kN/m2}
  - {name: Sand 1, bottom: 7.7 m, kind: granular, qc: 7 MN/m2}
  - {name: Sand 2, bottom: 10.2 m, kind: granular, qc: 11 MN/m2}
  - {name: Sand 3, bottom: 15 m, kind: granular, qc: 17.5 MN/m2}
pile: {toe: 10.2 m}
loads: [{name: A, permanent: {V: 1500 kN}}]
"""


def test_din_4014_annex_b():
    outcome = run(ANNEX_B)
    found = [outcome[f"axial.{name}"] for name in ("R_sk", "R_ck", "R_allow")]
    assert found == approx([1359.7, 3427.2, 1713.6], rel=1e-4)


def test_weights_above_and_under_water():
    outcome = run(
        "ground: {water_table: 4 m}",
        "pile: {unit_weight: null, cap: {length: 2 m, width: 1 m, height: 0.5 m}}",
    )
    assert outcome["axial.E@A"] == approx(1000 + 25 + math.pi * 0.45**2 * (4 * 25 + 6 * 15))


def test_tension_has_no_base_and_a_buoyant_cap():
    outcome = run(
        "ground: {water_table: 0 m}",
        "pile: {head: 1 m, cap: {length: 2 m, width: 2 m, height: 1 m}}",
        "loads: [{name: A, permanent: {V: 50 kN}, variable: {V: -2000 kN}}]",
    )
    assert outcome["axial.E@A"] == approx(2000 - 50 - 4 * 15)
    assert outcome.checks["axial@A"].limit.value == approx(120 * math.pi * 0.9 * 9 / 2)
    assert not outcome.checks["axial@A"].passed


def test_a_favourable_variable_load_is_left_out():
    outcome = run("loads: [{name: A, permanent: {V: 900 kN}, variable: {V: -300 kN}}]")
    assert outcome["axial.E@A"] == 900


def test_outside_a_table():
    def clay(cu):
        return soil(f"bottom: 30 m, kind: cohesive, cu: {cu} kN/m2")

    shaft_only = "checks: {axial: {base: false, extrapolate: %s}}"
    assert run(clay(300), shaft_only % "false")["axial.q_sk_1"] == 60
    assert "below the table's range, which starts at 25" in refusal(clay(20), shaft_only % "false")
    extrapolated = run(clay(20), shaft_only % "true")
    assert extrapolated["axial.q_sk_1"] == approx(20)
    assert "axial.extrapolated" in extrapolated.warnings


def test_a_missing_soil_value_names_the_layer_and_the_keys():
    message = refusal("ground: {layers: [{name: Ton, bottom: 30 m, kind: cohesive}]}")
    assert "layer 'Ton' needs 'cu', or 'qs' for the skin friction" in message
    assert "layer 'Ton' needs 'cu', or 'qb' for the base resistance" in message


def test_settlement_of_annex_b():
    outcome = run(ANNEX_B, "checks: {axial: {allowed_settlement: 1.8 cm}}")
    found = [outcome[f"axial.{name}"] for name in ("s_allow", "s@A", "R_s@A", "R_b@A", "R_limit")]
    assert found == approx([0.0108, 0.00946, 1090.4, 409.6, 2139.0], rel=2e-3)
    assert outcome["axial.c@A"] == approx(1870.5 / 0.0118, rel=1e-3)
    assert outcome["axial.Deltas@A"] == approx(0.15 * 0.00946, rel=1e-3)
    assert outcome.checks["settlement@A"].passed


@pytest.mark.parametrize(
    ("share", "R_sk", "R_ck", "s_allow"),
    [(0, 1246, 3314, 0.0107), (1, 1725, 4476, 0.0122), (0.25, 1365.75, 3604.5, None)],
)
def test_ea_piles_against_the_published_example(share, R_sk, R_ck, s_allow):
    outcome = run(
        ANNEX_B.replace("qc: 0.05 MN/m2", "qs: 0 kN/m2"),
        f"checks: {{axial: {{method: ea-piles, range: {share}, extrapolate: true}}}}",
    )
    assert (outcome["axial.R_sk"], outcome["axial.R_ck"]) == approx((R_sk, R_ck), rel=1e-3)
    assert s_allow is None or outcome["axial.s_allow"] == approx(s_allow, abs=5e-5)


def test_the_published_pile_wall():
    outcome = run(
        soil("bottom: 18 m, kind: granular, qc: 8 MN/m2, qs: 20 kN/m2"),
        "pile: {toe: 15 m, wall: {length: 21 m, count: 9}}",
        "checks: {axial: {extrapolate: true}}",
    )
    found = [outcome[f"axial.{name}"] for name in ("R_sk", "R_ck", "s_allow")]
    assert found == approx([1434.3, 2045.3, 0.00788], rel=1e-3)
    assert "axial.wall_gaps" in outcome.warnings


def test_a_diaphragm_element():
    outcome = run("pile: {section: {shape: rectangle, width: 2.4 m, height: 0.8 m}}")
    assert outcome["axial.R_bk"] == approx(0.8 * 3000 * 2.4 * 0.8)
    assert outcome["axial.R_sk"] == approx(120 * 6.4 * 10)
    assert outcome["axial.s_b3"] == approx(0.08)


def test_an_enlarged_base():
    outcome = run("pile: {base: {diameter: 1.5 m, height: 1 m}, unit_weight: 25 kN/m3}")
    assert outcome["axial.R_bk"] == approx(0.75 * 3000 * math.pi * 0.75**2)
    assert outcome["axial.R_sk"] == approx(120 * math.pi * 0.9 * 9)
    cone = math.pi / 3 * (0.75**2 + 0.75 * 0.45 + 0.45**2)
    assert outcome["pile.G"] == approx(25 * (math.pi * 0.45**2 * 9 + cone))


def test_rock_has_no_curve_and_only_its_upper_values_are_unconfirmed():
    rock = soil("bottom: 9 m, qs: 0 kN/m2", "bottom: 30 m, kind: rock, qu: 5 MN/m2")
    lower, upper = (
        run(rock, f"checks: {{axial: {{method: ea-piles, range: {r}}}}}") for r in (0, 1)
    )
    assert lower["axial.R_ck"] == approx(500 * math.pi * 0.9 + 5000 * math.pi * 0.45**2)
    assert "axial.s@A" not in lower
    assert (lower.warnings, upper.warnings) == ([], ["warning.unconfirmed"])


def test_a_load_above_the_ultimate_resistance_has_no_settlement():
    outcome = run(
        "loads: [{name: A, permanent: {V: 9 MN}}]", "checks: {axial: {allowed_settlement: 2 cm}}"
    )
    assert "axial.s@A" not in outcome
    assert [check.passed for check in outcome.checks.values()] == [False, False]


def test_heave_of_a_tension_pile():
    outcome = run("loads: [{name: A, permanent: {V: -1000 kN}}]")
    R_s = 120 * math.pi * 0.9 * 10
    assert outcome["axial.s@A"] == approx(1000 / R_s * 1.3 * (0.5 * R_s / 1000 + 0.5) / 100)
    assert "uplift" in outcome.not_checked


def test_the_seven_point_curve_with_friction_by_soil():
    pressures = ", ".join(f"{100 * n} kN/m2" for n in range(1, 8))
    outcome = run(
        soil(
            "bottom: 5 m, kind: cohesive, qs: 40 kN/m2",
            f"bottom: 30 m, kind: granular, qs: 90 kN/m2, qs_sls: 60 kN/m2, qb: [{pressures}]",
        ),
        "pile: {section: {shape: circle, diameter: 1 m}}",
        "checks: {axial: {method: given, shaft_settlement: by_soil, allowed_settlement: 1 cm}}",
    )
    assert outcome["axial.R_limit"] == approx(math.pi * (5 * 40 + 5 * 60 / 2 + 200 / 4))
    assert outcome["axial.R_ck"] == approx(math.pi * (5 * 40 + 5 * 90 + 700 / 4))


def test_given_settlements_and_a_table_of_the_project():
    table = (
        "{part: base, kind: granular, title: Gutachten, rows: [{strength: 10 MN/m2, values: [1 MPa, 2 MPa]},"
        " {strength: 20 MN/m2, values: [2 MPa, 4 MPa]}]}"
    )
    outcome = run(
        soil("bottom: 30 m, kind: granular, qc: 15 MN/m2, qs: 0 kN/m2"),
        "loads: [{name: A, permanent: {V: 400 kN}}]",
        f"checks: {{axial: {{method: given, settlements: [0.01, 0.15], tables: [{table}]}}}}",
    )
    assert outcome["axial.s@A"] == approx(0.009 * 400 / (1500 * math.pi * 0.45**2))
    assert "has no table for a cfa pile" in refusal(
        "pile: {type: cfa}", "checks: {axial: {method: ea-piles}}"
    )


@pytest.mark.parametrize(
    ("section", "shaft", "base"),
    [
        ("{shape: square, side: 0.35 m}", 1.4, 0.1225),
        ("{shape: profile, name: HEB 300}", 0.6 * 1.732, 0.48 * 0.09),
        ("{shape: profile, name: HEB 300, count: 2}", 0.6 * 2.332, 0.25 * 0.18),
        ("{shape: tube, diameter: 0.5 m, wall: 9 mm, closed: true}", 0.6 * 1.5708, 0.8 * 0.19635),
        ("{shape: tube, diameter: 1 m, wall: 9 mm}", 0.58585 * 3.1416, 0.28613 * 0.7854),
    ],
)
def test_driven_piles(section, shaft, base):
    outcome = run(
        f"pile: {{type: driven, material: S235, section: {section}}}",
        "checks: {axial: {method: ea-piles}}",
    )
    assert (outcome["axial.R_sk"], outcome["axial.R_bk"]) == approx(
        (950 * shaft, 7600 * base), rel=1e-3
    )
    assert outcome["axial.s_sg"] == approx(min(0.5 * 0.65 * shaft, 1) / 100, rel=1e-3)
    assert "warning.unconfirmed" in outcome.warnings


@pytest.mark.parametrize(
    ("material", "section", "toe", "V", "allowed"),
    [
        ("C40/50", "{shape: square, side: 32.5 cm}", 7.5, 100, (600 + 750) / 2),
        ("S235", "{shape: profile, name: HEB 300}", 12, 100, 700),
        ("S235", "{shape: tube, diameter: 40 cm, wall: 1 cm}", 8, 100, 0.9 * 800),
        ("S235", "{shape: box, side: 30 cm, wall: 1 cm, closed: true}", 8, -100, 25 * 1.2 * 6),
        ("timber", "{shape: circle, diameter: 25 cm}", 6, 100, 300),
    ],
)
def test_din_4026(material, section, toe, V, allowed):
    outcome = run(
        "code: din1054-2010",
        soil("bottom: 2 m, bearing: false", "bottom: 30 m, bearing: true"),
        f"pile: {{type: driven, material: {material}, section: {section}, toe: {toe} m}}",
        f"loads: [{{name: A, permanent: {{V: {V} kN}}}}]",
        "checks: {axial: {method: din4026}}",
    )
    assert outcome.checks["axial@A"].severity == approx(100 / allowed)
    assert ("conditions.warning" in outcome.warnings) == (toe < 7)


def test_a_raked_pile_along_and_across_its_axis():
    loads = "loads: [{name: A, permanent: {V: 1000 kN, H: 300 kN}}]"
    raked = run(
        "pile: {rake: 20 deg, unit_weight: 25 kN/m3}",
        loads,
        "checks: {axial: {}, lateral: {limit_to_passive: false}}",
    )
    cos, sin = math.cos(math.radians(20)), math.sin(math.radians(20))
    assert raked["axial.R_sk"] == approx(120 * math.pi * 0.9 * 10 / cos)
    assert raked["axial.E@A"] == approx(1000 * cos + 300 * sin + 25 * math.pi * 0.45**2 * 10)
    assert raked["lateral.H@A"] == approx(300 * cos - 1000 * sin)
    assert raked["lateral.w_head@A"] == approx(raked["closed_form.w_0@A"])


def test_punching_into_a_weaker_layer():
    layers = [
        "bottom: 11 m, qs: 50 kN/m2, qb: 4000 kN/m2, phi: 35 deg",
        "bottom: 30 m, qb: 500 kN/m2",
    ]
    outcome = run(soil(*layers))
    assert outcome["axial.R_bk"] == approx(
        500 * math.pi / 4 * (0.9 + math.tan(math.radians(35))) ** 2
    )
    blind = run(soil(layers[0].replace(", phi: 35 deg", ""), layers[1]))
    # Without a friction angle, the load does not spread.
    assert blind["axial.R_bk"] == approx(500 * math.pi / 4 * 0.9**2)


@pytest.mark.parametrize(
    ("layers", "verdicts"),
    [
        (["bottom: 30 m, kind: granular, qc: 15 MN/m2"], ["met"] * 4),
        (
            ["bottom: 9 m, qs: 0 kN/m2", "bottom: 11 m, kind: granular, qc: 15 MN/m2"],
            ["met", "not_met", "unknown", "not_met"],
        ),
        (
            ["bottom: 11 m, kind: granular, qc: 15 MN/m2", "bottom: 30 m, bearing: false"],
            ["met", "met", "not_met", "met"],
        ),
    ],
)
def test_conditions(layers, verdicts):
    (table,) = run(soil(*layers)).tables("conditions.table")
    assert [row[-1].key for row in table.rows] == [f"conditions.{verdict}" for verdict in verdicts]


@pytest.mark.parametrize(("force", "E_s"), [(420.75, 80), (140.25, 120), (490.87, 70)])
def test_micropile_head_displacement(force, E_s):
    outcome = run(
        soil("bottom: 4 m, qs: 20 kN/m2", "bottom: 30 m, kind: granular, qc: 15 MN/m2"),
        "pile: {type: micro, section: {shape: circle, diameter: 0.2 m}, tendon: {diameter: 5 cm, material: B500}}",
        f"loads: [{{name: A, permanent: {{V: -{force} kN}}}}]",
        "checks: {axial: {ischebeck: {stiffness: [100 MN/m, 80 MN/m, 60 MN/m]}}}",
    )
    assert outcome["axial.R_sk"] == approx(math.pi * 0.2 * (80 + 6 * 215))
    expected = force / 1000 * (1 / E_s + 4 / (200000 * 0.0019635))
    assert outcome["axial.s@A"] == approx(expected, rel=1e-3)


@pytest.mark.parametrize("spacing", [None, 3.0])
def test_uplift_against_a_numerical_integration(spacing):
    outcome = run(
        "code: din1054-2010",
        "ground: {water_table: 4 m}",
        "loads: [{name: A, permanent: {V: -300 kN}, variable: {V: -100 kN}}]",
        f"checks: {{uplift: {f'{{spacing: {spacing} m}}' if spacing else '{}'}}}",
    )
    z = np.arange(0.0005, 10, 0.001)
    side = np.minimum(0.9 + 2 * (10 - z) * math.tan(math.radians(30)) / math.sqrt(2), spacing or 99)
    weight = np.sum((side**2 - math.pi * 0.45**2) * np.where(z < 4, 19, 9)) * 0.001
    assert outcome["uplift.G_E"] == approx(weight, rel=1e-5)
    assert outcome.checks["uplift@A"].severity == approx(
        (315 + 150) / (0.95 * 0.8 * weight), rel=1e-5
    )


def test_an_option_of_another_method_is_refused():
    assert "range: has no meaning for the method 'din4014'" in refusal(
        "checks: {axial: {range: 1}}"
    )
