"""The cage as a whole: its rules, torsion, rectangles, stages, plain concrete and the schedule."""

import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support.concrete import by_strips, peer_moment, peer_section, ring
from tests.support.projects import refusal, run, soil, text_of

BASE = text_of("code: din1054-2010")
F_CD, F_YD = 0.85 * 25 / 1.5, 500 / 1.15
BENT = (
    "pile: {toe: 20 m}",
    "loads: [{name: A, permanent: {V: 500 kN, H: 60 kN, M: 300 kNm}, variable: {H: 40 kN}}]",
    "checks: {axial: {}, lateral: {}, concrete: {}, crack_width: {}, detailing: {}}",
)


def cage(keys):
    return f"pile: {{reinforcement: {keys if keys == 'none' else '{' + keys + '}'}}}"


def section(forces, keys="", *further, others=""):
    checks = f"checks: {{concrete: {{forces: [{{name: F, {forces}}}]}}, {others}}}"
    return run(cage(keys), checks, *further, base=BASE)


def round_pile(D):
    return f"pile: {{section: {{shape: circle, diameter: {D} m}}}}"


def test_a_proposal_keeps_the_bars_close_and_six_in_a_thick_pile_fail():
    assert section("N: 100 kN", "", round_pile(1.2))["concrete.n_s"] == 16
    check = section("N: 100 kN", "count: 6, diameter: 25 mm", round_pile(1.2)).checks[
        "concrete_cage"
    ]
    assert (check.passed, check.effect.value) == (False, approx(math.pi / 6 - 0.025))


@pytest.mark.parametrize(
    ("keys", "used"),
    [
        ("count: 18, diameter: 14 mm", 16 / 14),
        ("count: 24, diameter: 20 mm", 80 / (700 * math.sin(math.pi / 24) - 20)),
        ("count: 12, diameter: 28 mm, spiral: {diameter: 6 mm}", 7 / 6),
        ("count: 14, diameter: 16 mm, spiral: {pitch: 40 cm}", 400 / 320),
        ("count: 14, diameter: 16 mm, spiral: {pitch: 6 cm}", 80 / 50),
    ],
)
def test_each_rule_can_fail(keys, used):
    assert section("N: 100 kN", keys).checks["concrete_cage"].utilisation.value == approx(used)


def test_a_rule_that_is_just_met_does_not_govern():
    outcome = section("N: 100 kN")
    assert outcome.checks["concrete_cage"].utilisation.value == approx(1)
    assert max(outcome.calculation.checks, key=lambda one: one.weight).name == "concrete"


def test_least_shear_reinforcement():
    outcome = section("V: 50 kN", "spiral: {diameter: 8 mm, pitch: 25 cm}")
    check = outcome.checks["concrete_shear_minimum"]
    assert (check.passed, check.effect.value) == (
        False,
        approx(0.16 * 0.3 * 25 ** (2 / 3) / 500 * 0.81),
    )
    assert section("V: 50 kN", "", "annex: recommended")["concrete_cage.rho_w_min"] == approx(
        0.0008
    )


def test_least_eccentricity_fails_a_pile_just_below_its_squash_load():
    outcome = section("N: 11000 kN", "count: 12, diameter: 25 mm")
    assert outcome["concrete.N_Rd"] > 11000
    check = outcome.checks["concrete@F"]
    assert (check.passed, check.effect.value) == (False, approx(11000 * 0.03))


def test_a_german_bridge_has_steeper_struts():
    keys, forces = "count: 12, diameter: 25 mm, spiral: {pitch: 15 cm}", "N: 2000 kN, V: 300 kN"
    assert section(forces, keys)["concrete_shear.cot_theta@F"] == 3
    assert section(forces, keys, "structure: bridge")["concrete_shear.cot_theta@F"] == 1.75


def test_torsion_against_a_separate_calculation():
    """D = 0.9 m, f_cd = 20 MPa and T = 200 kNm need 6.43 cm²/m of links and 13.6 cm² of bars."""
    further = "annex: recommended", "parameters: {k_f: 1}", "pile: {material: C30/37, cased: true}"
    outcome = section("T: 200 kNm", "count: 12, diameter: 20 mm, spiral: {pitch: 15 cm}", *further)
    found = {
        key: outcome[f"concrete_torsion.{key}"] for key in ("A_k", "T_Rd_max", "N_T@F", "mu@F")
    }
    expected = {
        "A_k": 0.358,
        "T_Rd_max": 850,
        "N_T@F": 13.6 * F_YD / 10,
        "mu@F": 6.43 / (0.7854 / 0.15),
    }
    assert found == approx(expected, rel=3e-3)
    assert section("T: 200 kNm", "", *further).calculation.passed


def test_torsion_takes_from_the_spiral_and_the_bars():
    keys = "count: 12, diameter: 25 mm, angle: 0 deg, spiral: {diameter: 12 mm, pitch: 15 cm}"
    outcome = section("V: 300 kN, M: 740 kNm, T: 120 kNm", keys)
    assert outcome.checks["concrete@F"].passed and outcome.checks["concrete_shear@F"].passed
    A_k = math.pi * 0.35**2
    T_Rd = 2 * A_k * F_YD * math.pi * 36 / 150
    assert outcome["concrete_torsion.mu_w@F"] == approx(
        120 / T_Rd + 300 / outcome["concrete_shear.V_Rd_s@F"]
    )
    M_Rd = by_strips(900, ring(12, 350), 25, F_CD, -120e3 / 0.35).M / 1e6
    assert outcome["concrete_torsion.M_Rd_b@F"] == approx(M_Rd, rel=1e-3)
    assert not outcome.checks["concrete_torsion@F"].passed


BARRETTE = "pile: {section: {shape: rectangle, width: 2.2 m, height: 0.8 m}}"


def test_a_diaphragm_element_about_both_axes_against_structuralcodes():
    outcome = section(
        "N: 3000 kN, M: 900 kNm, Mz: 2500 kNm, V: 200 kN, Vy: 400 kN",
        "count: 26, diameter: 25 mm",
        BARRETTE,
        others="detailing: {}",
    )
    bars = [(x, y) for x in np.linspace(-1000, 1000, 11) for y in (-300, 300)]
    bars += [(x, y) for x in (-1000, 1000) for y in (-100, 100)]
    corners = [(-1100, -400), (1100, -400), (1100, 400), (-1100, 400)]
    flat = peer_moment(peer_section(corners, bars, 25, 25), 3000)
    upright = peer_moment(
        peer_section([one[::-1] for one in corners], [one[::-1] for one in bars], 25, 25), 3000
    )
    assert outcome["concrete.mu@F"] == approx(900 / flat + 2500 / upright, rel=2e-3)
    assert [outcome[f"concrete_shear.b_w_y_high_{axis}@F"] for axis in "yz"] == [2.2, 0.8]
    assert [outcome[f"concrete_shear.n_w_y_high_{axis}@F"] for axis in "yz"] == [5, 2]


def test_a_proposal_for_a_diaphragm_element_carries_its_strong_axis_too():
    outcome = section("N: 500 kN, Mz: 5000 kNm", "", BARRETTE)
    assert 0.85 < outcome["concrete.mu@F"] <= 1


def test_an_unreinforced_pile():
    f_cd = 0.7 * 25 / 1.5 * 1000

    def excess(level):
        y = np.linspace(level, 0.45, 20001)
        return np.average(y, weights=np.sqrt(np.maximum(0.45**2 - y**2, 0))) - 0.08

    y = np.linspace(brentq(excess, -0.449, 0.3), 0.45, 20001)
    area = np.trapezoid(2 * np.sqrt(np.maximum(0.45**2 - y**2, 0)), y)
    assert section("N: 2000 kN, M: 160 kNm", "none")["concrete_plain.N_Rd@F"] == approx(
        f_cd * area, rel=1e-3
    )
    assert section("N: 2000 kN", "none", BARRETTE)["concrete_plain.N_Rd@F"] == approx(
        f_cd * 2.2 * 0.8 * 14 / 15
    )
    for forces in ("N: -1 kN", "N: 100 kN, M: 15 kNm", "N: 100 kN, V: 500 kN", "N: 7500 kN"):
        assert not section(forces, "none").checks["concrete_plain@F"].passed
    assert run(
        cage("none"), "checks: {auto: true, settlement: {limit: 2 cm}}", base=BASE
    ).calculation.complete


def test_a_cage_may_end_only_where_the_concrete_stays_uncracked():
    assert run(*BENT, cage("bottom: 14 m"), base=BASE).calculation.passed
    assert not run(*BENT, cage("bottom: 5 m"), base=BASE).checks["concrete_plain@A"].passed
    pulled = "loads: [{name: A, permanent: {V: -50 kN}}]"
    assert not run(*BENT, pulled, cage("bottom: 18 m"), base=BASE).checks["concrete_plain@A"].passed


def test_a_lighter_stage_carries_from_above_its_lap():
    def staged(depth):
        keys = f"count: 16, diameter: 28 mm, stages: [{{below: {depth} m, count: 14, diameter: 16 mm}}]"
        return run(*BENT, cage(keys), base=BASE)

    deep, high = staged(12), staged(5)
    lap = 2 * 0.028 / 4 * F_YD / (2.25 * 0.7 * 0.3 * 25 ** (2 / 3) / 1.5)
    assert deep["concrete.z_s_s2"] == approx(12 - lap - 0.4 * 0.9 * 3)
    assert deep.calculation.passed
    assert not (high.checks["concrete@A"].passed or high.checks["crack_width@A"].passed)
    assert "does not fit" in refusal(
        *BENT, cage("stages: [{below: 1 m, count: 14, diameter: 16 mm}]"), base=BASE
    )


def test_a_proposed_stage_holds_saves_steel_and_cannot_start_higher():
    whole, outcome = run(*BENT, base=BASE), run(*BENT, cage("staggered: true"), base=BASE)
    assert whole.calculation.passed and outcome.calculation.passed
    assert outcome["detailing.m_total"] < whole["detailing.m_total"]
    lower = f"count: {outcome['concrete.n_s_s2']:g}, diameter: {outcome['concrete.d_s_s2']} m"
    higher = cage(f"stages: [{{below: {outcome['concrete.z_end_s2'] - 0.5} m, {lower}}}]")
    assert not run(*BENT, higher, base=BASE).calculation.passed


def test_anchorage_and_lap_of_a_published_table():
    """C25/30 and 25 mm: 1010 and 1510 mm."""
    keys = "count: 12, diameter: 25 mm, spiral: {pitch: 20 cm}"
    outcome = section(
        "N: -2561 kN",
        keys,
        "annex: recommended",
        "pile: {toe: 20 m}",
        others="detailing: {anchorage: 0.9 m}",
    )
    assert [outcome["detailing.l_bd"], outcome["detailing.l_0_P1"]] == approx(
        [1.01, 1.51], abs=0.005
    )
    assert not outcome.checks["anchorage"].passed
    assert section("N: 100 kN", keys, others="detailing: {}")["detailing.l_bd"] == approx(
        0.6 * 1.009, rel=1e-3
    )


def test_the_schedule():
    outcome = section(
        "N: 100 kN", "count: 12, diameter: 20 mm, spiral: {pitch: 20 cm}", others="detailing: {}"
    )
    # 9.90 m and 0.484 m of anchorage are cut as 10.40 m; 2.466 and 0.617 kg/m.
    spiral = (9.9 / 0.2 + 2) * math.hypot(math.pi * 0.73, 0.2)
    assert outcome["detailing.m_total"] * 1000 == approx(
        12 * 10.4 * 2.466 + spiral * 0.617, rel=1e-3
    )


@pytest.mark.parametrize(
    ("pile", "needed", "grade_holds"),
    [
        ("type: bored", 60, True),
        ("type: cfa", 75, True),
        ("type: driven, exposure: XS3", 55, False),
        ("type: driven, head: -1 m", 40, True),
        ("exposure: [XC2, XA3]", 60, False),
    ],
)
def test_cover_and_grade_follow_the_exposure(pile, needed, grade_holds):
    outcome = section(
        "N: -10 kN",
        "count: 12, diameter: 20 mm, axis_cover: 55 mm",
        f"pile: {{{pile}}}",
        others="detailing: {}",
    )
    cover = outcome.checks["cover"]
    assert (cover.passed, cover.effect.value * 1000, cover.limit.value * 1000) == (
        False,
        approx(needed),
        approx(35),
    )
    assert outcome.checks["concrete_grade"].passed == grade_holds


AUTO = "checks: {auto: true, settlement: {limit: 2 cm}}"


def test_a_token_cage_is_no_cage():
    loads = "loads: [{name: A, permanent: {V: 300 kN, M: 50 kNm}}]"
    assert not run(loads, AUTO, cage("bottom: 0.2 m"), base=BASE).checks["concrete_plain@A"].passed
    standing = run(AUTO, "pile: {head: -5 m}", cage("bottom: -4 m"), base=BASE)
    assert "buckling.unreinforced" in standing.gaps


def test_plain_concrete_is_for_upright_bored_piles_in_firm_ground():
    assert "plain.raked" in run(AUTO, cage("none"), "pile: {rake: 10 deg}", base=BASE).gaps
    soft = soil(
        "bottom: 5 m, kind: cohesive, cu: 18 kN/m2, qs: 0 kPa",
        "bottom: 30 m, kind: granular, qc: 15 MN/m2",
    )
    assert "plain.soft" in run(AUTO, cage("none"), soft, base=BASE).gaps
    assert "needs its bars" in refusal(
        "checks: {concrete: {}}", cage("none"), "pile: {type: driven}", base=BASE
    )


def test_the_beam_takes_the_lightest_stage_that_cracks():
    def moved(keys):
        loads = "loads: [{name: A, permanent: {H: 240 kN}}]"
        return run(
            loads,
            "pile: {toe: 16 m}",
            "checks: {lateral: {stiffness: cracked}}",
            cage(keys),
            base=BASE,
        )["lateral.w_head@A"]

    heavy, light = "count: 20, diameter: 25 mm", "count: 14, diameter: 20 mm"
    assert moved(f"{heavy}, stages: [{{below: 2 m, {light}}}]") == moved(light) > moved(heavy)
    assert moved(f"{heavy}, stages: [{{below: 12 m, {light}}}]") == moved(heavy)


def test_a_precast_pile_follows_the_rules_of_columns():
    square = "pile: {type: driven, section: {shape: square, side: 0.4 m}}"
    few = section(
        "N: 2000 kN", "count: 4, diameter: 12 mm, axis_cover: 55 mm, spiral: {pitch: 10 cm}", square
    )
    assert few.checks["concrete_cage"].effect.value == approx(0.15 * 2000 / F_YD / 1000)
    wide = section(
        "N: 100 kN", "count: 4, diameter: 12 mm, axis_cover: 55 mm, spiral: {pitch: 24 cm}", square
    )
    assert wide.checks["concrete_cage"].utilisation.value == approx(240 / 144)


def test_a_stage_at_the_toe_is_left_out():
    outcome = run(AUTO, cage("stages: [{below: 9.95 m, count: 14, diameter: 16 mm}]"), base=BASE)
    assert "concrete.stage_below_toe" in outcome.warnings


@pytest.mark.parametrize(
    ("section", "bars"),
    [
        ("shape: circle, diameter: 0.9 m", ring(12, 0.35)),
        (
            "shape: rectangle, width: 0.6 m, height: 1.0 m",
            [
                (x, y)
                for x in (-0.2, 0, 0.2)
                for y in (-0.4, -0.2, 0, 0.2, 0.4)
                if x or abs(y) > 0.3
            ],
        ),
    ],
)
def test_the_gaps_and_the_second_moment_of_the_bars_follow_from_their_places(section, bars):
    outcome = run(
        f"pile: {{section: {{{section}}}, reinforcement: {{count: 12, diameter: 20 mm, axis_cover: 100 mm}}}}",
        "loads: [{name: A, permanent: {V: 300 kN, H: 150 kN}}]",
        "checks: {lateral: {}, concrete: {}, crack_width: {}}",
    )
    gap = min(math.dist(*pair) for pair in combinations(bars, 2)) - 0.02
    assert outcome["concrete_cage.a_s"] == approx(gap)
    assert outcome["crack_width.I_s@A"] == approx(math.pi * 0.01**2 * sum(y**2 for _, y in bars))
