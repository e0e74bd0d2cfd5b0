"""Ground below the toe counts under every method."""

import math

import pytest
from pytest import approx

from tests.support.projects import run, soil

SAND = "kind: granular, gamma: 19 kN/m3, qc: 20 MN/m2"
CLAY = "bottom: 30 m, kind: cohesive, gamma: 17 kN/m3, cu: 20 kN/m2"
TUBE = (
    "pile: {type: driven, material: S355, section: {shape: tube, diameter: 0.9 m, wall: 20 mm%s}}"
)


@pytest.mark.parametrize(
    ("method", "pile", "q_b"),
    [
        # The tables have 800 kN/m² for c_u = 100 kN/m².
        ("din4014", "{}", 800 / 5),
        ("ea-piles", "{}", 800 / 5),
        ("icp-05", TUBE % ", closed: true", 9 * 20),
        ("uwa-05", TUBE % "", 9 * 20),
    ],
)
def test_soft_clay_just_below_the_toe_limits_the_base(method, pile, q_b):
    ground = soil(f"bottom: 11.5 m, {SAND}, phi: 35 deg", CLAY + ", qc: 0.4 MN/m2")
    outcome = run("code: din1054-2010", ground, pile, f"checks: {{axial: {{method: {method}}}}}")
    spread = 0.9 + 1.5 * math.tan(math.radians(35))
    assert outcome["axial.R_bk"] == approx(q_b * math.pi / 4 * spread**2)


def test_a_layer_of_which_nothing_is_known_bears_nothing_within_four_diameters():
    near, far = (run(soil(f"bottom: {z} m, {SAND}", "bottom: 30 m")) for z in (13.5, 13.7))
    assert (near["axial.R_bk"], "axial.unknown_below" in near.warnings) == (0, True)
    assert far["axial.R_bk"] == approx(3500 * math.pi * 0.45**2)


def test_allowable_loads_fail_above_weak_ground():
    pile = "pile: {type: driven, section: {shape: square, side: 0.3 m}}"
    outcome = run(
        soil("bottom: 5 m, bearing: false", f"bottom: 10.5 m, {SAND}", CLAY),
        pile,
        "checks: {axial: {method: din4026}}",
    )
    assert not outcome.checks["punching"].passed


@pytest.mark.parametrize(("bottom", "warns"), [(10, True), (9.3, True), (9, False)])
def test_a_toe_near_a_boundary_is_named(bottom, warns):
    ground = soil(f"bottom: {bottom} m, kind: granular, qc: 12 MN/m2", f"bottom: 30 m, {SAND}")
    assert ("axial.near_boundary" in run(ground).warnings) == warns


def test_own_values_are_not_credited_to_the_standard():
    outcome = run(soil(f"bottom: 30 m, {SAND}, qs: 200 kN/m2, qb: 9 MN/m2"))
    for id in ("axial.R_sk", "axial.R_bk", "axial.R_ck"):
        assert "din4014" not in repr(outcome.calculation.values[id].origin.formula.source)


def test_given_correlation_factors_keep_the_model_factor():
    """Bond and Harris, Decoding Eurocode 7: 1875 kN / (1.57 · 1.2)."""
    tests = f"kind: dynamic, evaluation: formula, compression: [{'1875 kN, ' * 15}]"
    checks = f"checks: {{axial: {{method: load-tests, tests: {{{tests}, xi_mean: 1.57, xi_least: 1.44}}}}}}"
    assert run("code: bs-en1997", checks)["axial.R_ck"] == approx(995, abs=0.5)
