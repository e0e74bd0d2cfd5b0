import math

from pytest import approx

from tests.support.projects import refusal, run, soil

LONG = "code: din1054-2010\npile: {toe: 28 m, E: 30000 MN/m2}"
LOADS = "loads: [{name: A, permanent: {V: 1000 kN, H: 60 kN}, variable: {V: 200 kN, H: 40 kN}}]"
LATERAL = "lateral: {limit_to_passive: false}"
# Hetényi's long beam under a force at its end.
LEVER = 0.3224 * (4 * 3e7 * math.pi * 0.9**4 / 64 / (20000 * 0.9)) ** 0.25


def test_concrete_takes_the_moment_of_the_beam_with_the_least_axial_force():
    outcome = run(LONG, LOADS, f"checks: {{{LATERAL}, concrete: {{}}}}")
    assert outcome.checks["concrete@A"].effect.value == approx(141 * LEVER, rel=2e-3)
    assert outcome["concrete.N_Ed@A"] == 0
    assert outcome["concrete.N_Ed_high@A"] == approx(1650)
    assert outcome.checks["concrete_shear@A"].effect.value == approx(141)


def test_the_least_axial_force_falls_by_the_skin_friction():
    outcome = run(
        LONG,
        soil("bottom: 40 m, kind: granular, qs: 50 kN/m2, qb: 1000 kN/m2, ks: 20 MN/m3"),
        LOADS,
        f"checks: {{axial: {{method: given}}, {LATERAL}, concrete: {{}}}}",
    )
    friction = 50 * math.pi * 0.9 * outcome["concrete.z_low@A"]
    assert outcome["concrete.N_Ed_low@A"] == approx(1000 - friction)


def test_global_safety_gets_partial_factors_for_the_member():
    outcome = run("checks: {concrete: {}}")
    assert outcome.checks["concrete@A"].effect.value == approx(1350)


def test_steel_in_both_combinations_of_design_approach_1():
    pile = "pile: {type: driven, material: S355, section: {shape: profile, name: HEB 400}}"
    outcome = run("code: en1997-da1", pile, LOADS, f"checks: {{{LATERAL}, steel: {{}}}}")
    assert outcome["steel.N_Ed@A"] == approx(1650)


def test_bending_without_a_beam_is_refused():
    assert "add checks.lateral" in refusal(LOADS, "checks: {concrete: {}}")
