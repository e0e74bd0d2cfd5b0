"""How a rigid cap shares out its loads."""

import math

import numpy as np
import pytest
from pytest import approx

from calcdoc.formula.record import line_of
from tests.support.frame import framed
from tests.support.groups import BEDDED, GROUND, TRESTLE, case, grid, group, piles
from tests.support.projects import refusal, run, soil

MOVEMENTS = ("u_x", "u_y", "u_z", "phi_x", "phi_y", "phi_z")
SQUARE = "{x: -2 m, y: -2 m}", "{x: 2 m, y: -2 m}", "{x: -2 m, y: 2 m}", "{x: 2 m, y: 2 m}"


def forces(outcome, key, count):
    return [outcome[f"group.{key}_{n}@A"] for n in range(1, count + 1)]


def test_a_plane_trestle_agrees_with_anastruct():
    rakes = zip(range(-2, 3), (-1, 1, 0, 0, 1), strict=True)
    listed = piles(*(f"{{x: {x} m, y: 0 m, rake: {14.0362 * way} deg}}" for x, way in rakes))
    outcome = run(
        *GROUND,
        group(listed, "bedded: false, axial_stiffness: 100 MN/m"),
        case("H: 300 kN, V: 3000 kN, M: 600 kNm"),
    )
    assert forces(outcome, "N", 5) == approx([343.5, 810.8, 573.8, 559.7, 769.7], abs=0.06)
    assert outcome["group.u_x@A"] == approx(9.914e-3, rel=1e-4)
    assert outcome.checks["axial@A"].pile == "2"
    assert outcome.checks["axial@A"].effect.value == approx(1.35 * 810.8, rel=1e-4)
    assert "layout.crossing" in outcome.gaps


def test_bedded_raked_piles_in_space_agree_with_pypile():
    """Its line modulus is 10 000·z along each pile, and each pile is 12 m long."""
    toe = 12 * math.cos(math.atan(0.25))
    # Depths are vertical, so the raked piles are stiffened against the modulus instead.
    raked = f"rake: 14.0362 deg, toe: {toe:.5f} m"
    listed = piles(
        "{x: -2.5 m, y: -2.5 m}",
        "{x: -2.5 m, y: 2.5 m}",
        f"{{x: 2.5 m, y: -2.5 m, {raked}}}",
        f"{{x: 2.5 m, y: 2.5 m, {raked}}}",
    )
    outcome = run(
        *GROUND,
        soil(
            "bottom: 30 m, kind: granular, gamma: 19 kN/m3, qs: 100 kN/m2, qb: 3000 kN/m2, ks: [0 MN/m3, 300 MN/m3]"
        ),
        "pile: {section: {shape: circle, diameter: 1 m}, toe: 12 m, E: 30000 MN/m2}",
        group(listed, "axial_stiffness: 560999 kN/m, torsional_stiffness: 162021 kNm/rad"),
        case("Hx: 900 kN, Hy: 200 kN, V: 6000 kN, Mx: 400 kNm, My: -1500 kNm, T: 300 kNm"),
    )
    # The rows are 5 widths apart, which the peer does not allow for.
    assert forces(outcome, "N", 4) == approx([1251.9, 1437.2, 1634.6, 1772.8], rel=0.01)
    assert outcome["group.u_z@A"] == approx(2.6563e-3, rel=0.005)


@pytest.mark.parametrize("joint", ["rigid", "hinged"])
def test_the_cap_moves_as_a_frame_in_pynite_does(joint):
    places = [(-2, -2), (2.5, -2), (2, 2), (-2, 2), (6.5, 1)]
    listed = piles(*(f"{{x: {x} m, y: {y} m}}" for x, y in places))
    loads = "Hx: 300 kN, Hy: -120 kN, V: 4000 kN, Mx: 500 kNm, My: -900 kNm, T: 250 kNm"
    outcome = run(
        *GROUND, BEDDED, group(listed, f"joint: {joint}, axial_stiffness: 150 MN/m"), case(loads)
    )
    model = {"D": 0.6, "length": 10, "E": 31e6, "k": 12e3, "axial": 150e3, "step": 0.25}
    expected = framed(
        places, (300, -120, 4000, 500, -900, 250), **model, is_hinged=joint == "hinged"
    )
    assert [outcome[f"group.{key}@A"] for key in MOVEMENTS] == approx(expected, rel=0.005)
    assert [outcome[f"by_hand.N_{n}@A"] for n in range(1, 6)] == approx(forces(outcome, "N", 5))
    # The beam of each pile ends up where the cap puts it.
    swayed = math.hypot(expected[0] + 2 * expected[5], expected[1] - 2 * expected[5])
    assert outcome["lateral.w_head@A/1"] == approx(swayed, rel=0.005)


@pytest.mark.parametrize(("way", "front"), [(1, 7), (-1, 1)])
def test_the_front_row_takes_more(way, front):
    """α = 0.950 and 0.875 in front and 0.594 and 0.547 behind, which add up to 6.244."""
    outcome = run(
        *GROUND,
        BEDDED,
        "pile: {toe: 16 m}",
        group(grid(3, 3, 1.8, 1.5), "joint: hinged"),
        case(f"Hx: {way}000 kN, V: 4500 kN"),
    )
    found = [outcome[f"group.H_{n}@A"] for n in (front, front + 1, 4, 5)]
    assert found == approx([152.2, 140.1, 95.1, 87.6], rel=0.002)
    assert "shielding.unconfirmed" in outcome.warnings


def test_p_multipliers_scale_the_curves():
    """At the limit of rigid piles that cannot turn, each row carries in proportion to its multiplier."""
    clay = soil(
        "bottom: 30 m, kind: cohesive, gamma: 18 kN/m3, cu: 40 kN/m2, eps50: 0.01, py: matlock"
    )
    stiff = "pile: {toe: 2 m, E: 1000000 MN/m2}"
    for table, rows in (("aashto", [0.3, 0.4, 0.8]), ("fhwa", [0.35, 0.5, 0.7])):
        keys = f"axial_stiffness: 1e6 MN/m, p_multipliers: {table}"
        outcome = run(
            *GROUND,
            clay,
            stiff,
            "checks: {lateral: {limit_to_passive: false}}",
            group(grid(3, 1, 1.8), keys),
            case("Hx: 100 kN, V: 10 kN"),
        )
        assert forces(outcome, "H", 3) == approx(100 * np.array(rows) / sum(rows), rel=0.01)


def test_layouts_outside_the_rules_are_named():
    loads = case("Hx: 100 kN, V: 1000 kN")
    assert "shielding.too_close" in run(*GROUND, BEDDED, group(grid(2, 2, 1, 1)), loads).gaps
    skew = piles("{x: 0 m, y: 0 m}", "{x: 1.8 m, y: 0.3 m}", "{x: 0.5 m, y: 2 m}")
    assert "shielding.irregular" in run(*GROUND, BEDDED, group(skew), loads).warnings


def test_springs_come_from_the_curves_and_are_softer_in_tension():
    """R_s = 1885 kN at s_sg = 1.442 cm, and 848 kN under the base at 6 cm. The heave is 1.3 times that."""
    outcome = run(*GROUND, group(grid(3, 1, 3), "bedded: false"), case("V: 600 kN, My: -3000 kNm"))
    pushed, pulled = 1885 / 0.01442 + 848.2 / 0.06, 1885 / (1.3 * 0.01442)
    assert (outcome["group.c_c_A"], outcome["group.c_t_A"]) == approx((pushed, pulled), rel=1e-3)
    x, springs = np.array([-3, 0, 3]), np.array([pulled, pushed, pushed])
    u, turn = np.linalg.solve(
        [[springs.sum(), springs @ x], [springs @ x, springs @ x**2]], [600, 3000]
    )
    assert forces(outcome, "N", 3) == approx(springs * (u + turn * x), rel=1e-3)


def test_yielding_soil_softens_the_group_until_it_gives_way():
    sand = soil(
        "bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 30 deg, qs: 100 kN/m2, qb: 3000 kN/m2, ks: 20 MN/m3"
    )
    keys = (*GROUND, sand, "checks: {lateral: {}}")
    alone = run(*keys, case("H: 150 kN"))["lateral.w_head@A"]
    wide = group(piles(*SQUARE), "joint: hinged")
    assert run(*keys, wide, case("H: 600 kN"))["group.u_x@A"] == approx(alone, rel=0.005)
    lost = run(*keys, wide, case("H: 20000 kN"))
    assert [one.name for one in lost.calculation.checks if not one.passed] == ["cap_equilibrium"]
    assert "group.N_1@A" not in lost


def test_ground_that_moves_takes_the_cap_along():
    moving = (
        "checks: {lateral: {limit_to_passive: false, ground_movement: [{depth: 0 m, wy: 1 cm}]}}"
    )
    outcome = run(*GROUND, moving, group(piles(*SQUARE)), case("V: 1000 kN"))
    assert outcome["group.u_y@A"] == approx(0.01)
    assert forces(outcome, "H", 4) == approx([0] * 4, abs=1e-4)


def test_second_order_keeps_the_heads_in_the_cap():
    """Columns that sway between a clamped foot and the cap: M = H·l/2·tan(x)/x with x = l/2·√(N/EI)."""
    air = soil(
        "bottom: 30 m, kind: granular, gamma: 19 kN/m3, qs: 100 kN/m2, qb: 3000 kN/m2, ks: 0 MN/m3"
    )
    keys = "checks: {lateral: {limit_to_passive: false, toe: fixed, head_limit: 1 m}}"
    outcome = run(
        *GROUND,
        air,
        keys,
        group(piles(*SQUARE), "axial_stiffness: 1e6 MN/m"),
        case("V: 24000 kN, Hx: 40 kN"),
    )
    EI = 31e6 * math.pi * 0.6**4 / 64
    x = 5 * math.sqrt(6000 / EI)
    assert outcome["lateral.N_cr"] == approx(math.pi**2 * EI / 100, rel=0.002)
    assert outcome["lateral.M_max"] == approx(50 * math.tan(x) / x, rel=0.005)


def test_piles_off_their_places_and_the_weight_of_the_cap():
    keys = "tolerances: {eccentricity: 10 cm}, cap: {length: 5 m, width: 5 m, height: 1 m}"
    outcome = run(*GROUND, group(piles(*SQUARE), f"{TRESTLE}, {keys}"), case("V: 3375 kN"))
    assert outcome["group.N_1@A"] == approx(1000)
    assert outcome.checks["axial@A"].effect.value == approx(
        1.35 * (1000 + 400 * math.hypot(2, 2) / 16)
    )


def test_other_piles_get_their_own_chapters_and_springs():
    listed = piles(*SQUARE[:3], "{x: 2 m, y: 2 m, toe: 5 m, section: {diameter: 0.4 m}}")
    outcome = run(*GROUND, group(listed, TRESTLE), case("V: 3000 kN"))
    R = math.pi * 0.4 * 5 * 100 + math.pi * 0.04 * 3000
    assert outcome["axial_B.R_ck"] == approx(R)
    assert outcome.checks["axial@A"].utilisation.value == approx(1.35 * 750 / (R / 1.4))
    assert outcome.checks["axial@A"].pile == "4"
    assert outcome["piles.mu_axial_1"] == approx(1.35 * 750 * 1.4 / (600 * math.pi + 270 * math.pi))


@pytest.mark.parametrize(
    ("layout", "loads", "message"),
    [
        (grid(2, 2, 3, 3), "V: 100 kN, Hx: 1 kN", "moving along x"),
        (grid(2, 2, 3, 3), "V: 100 kN, T: 1 kNm", "turning about an axis along z through x = 0 m"),
        (grid(3, 1, 3), "V: 100 kN, Mx: 1 kNm", "turning about an axis along x"),
        (grid(2, 1, 3) + ", tolerances: {}", "V: 100 kN", "piles that stand off their places"),
        (grid(2, 2, 0.5, 3), "V: 100 kN", "piles '1' and '3' overlap"),
        (
            "piles: [{name: P, x: 0 m, y: 0 m}, {name: P, x: 3 m, y: 0 m}]",
            "V: 1 kN",
            "'P' is already a name",
        ),
        (
            grid(2, 2, 3, 3) + ", cap: {length: 3.5 m, width: 4 m, height: 1 m}",
            "V: 1 kN",
            "0.05 m beyond the cap's edge",
        ),
        (grid(50, 41, 3, 3), "V: 1 kN", "from 2 to 2000 piles"),
        ("piles: [{name: P, x: 0 m}, {name: Q, x: 3 m, y: 0 m}]", "V: 1 kN", "y: is missing"),
        (grid(2, 1, 3) + ", piles: [{name: 2, toe: 40 m}]", "V: 1 kN", "below the soil profile"),
        (
            grid(2, 1, 3) + ", piles: [{name: 2, section: {side: 1 m}}]",
            "V: 1 kN",
            "takes only diameter",
        ),
        (
            grid(2, 1, 3),
            "V: 1 kN, line_loads: [{top: 0 m, bottom: 1 m, q: 1 kN/m}]",
            "does not go with 'group'",
        ),
    ],
)
def test_bad_groups_are_located(layout, loads, message):
    found = refusal(*GROUND, group(layout, TRESTLE), case(loads))
    assert message in found
    assert found.startswith("project.yaml:")


@pytest.mark.parametrize(
    "checks", [BEDDED, "checks: {axial: {method: given}}", "checks: {lateral: {}}"]
)
def test_the_single_pile_is_derived_before_the_loads_are_shared_out(checks):
    """Also where no check of its own asks for it."""
    ground = soil(
        "bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 32 deg, qs: 100 kN/m2, qb: 3000 kN/m2,"
        " ks: [0 MN/m3, 300 MN/m3]"
    )
    outcome = run(
        *GROUND, ground, group(grid(2, 2, 1.8, 1.8)), case("V: 2000 kN, Hx: 100 kN"), checks
    )
    chapters = {one.topic: one for one in outcome.calculation.chapters}
    assert [one for one in chapters if one in ("resistance", "bedding", "group")] == [
        "resistance",
        "bedding",
        "group",
    ]
    topics = {
        one.id.partition(".")[0] for block in chapters["group"].blocks if (one := line_of(block))
    }
    assert not topics & {"axial", "lateral"}
    values = outcome.calculation.values
    assert values["axial.R_sk"] in values["group.c_c_A"].ancestors()
    (ratio,) = {one.value for one in values.values() if one.symbol == "lambda_n"}
    assert ratio == approx(10 * (6e3 / (31e6 * math.pi * 0.6**4 / 64)) ** 0.2)
