"""States and factors that no check may leave out."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from tests.support.projects import run, soil

CLAY = "bottom: 20 m, kind: cohesive, gamma: 18 kN/m3, ks: 10 MN/m3"
DRAINED, UNDRAINED = "phi: 25 deg, c: 5 kN/m2", "cu: 25 kN/m2"
BENT = """
code: din1054-2010
pile: {toe: 6 m}
loads: [{name: A, variable: {H: 100 kN, M: 200 kNm}}]
checks: {lateral: {}}
"""


def used(outcome, name):
    return outcome.checks[f"{name}@A"].utilisation.value


def test_clay_with_both_strengths_gets_what_each_gives_alone():
    both, drained, undrained = (
        run(BENT, soil(f"{CLAY}, {strength}"))
        for strength in (f"{DRAINED}, {UNDRAINED}", DRAINED, UNDRAINED)
    )
    for name in ("head_displacement", "earth_resistance"):
        assert used(both, name) == approx(used(drained, name))
        assert used(both, f"{name}_undrained") == approx(used(undrained, name))
        assert used(undrained, name) > 1.1 * used(drained, name)


def test_an_undrained_collapse_fails_the_member_and_keeps_its_drained_results():
    ground = soil(f"{CLAY}, {DRAINED}, cu: 10 kN/m2")
    outcome = run(BENT, ground, "checks: {lateral: {}, concrete: {}}")
    assert not outcome.checks["concrete@A"].passed
    assert outcome["concrete.M_d@A"] == approx(1.5 * outcome["lateral.M_max@A"], rel=0.02)


@pytest.mark.parametrize(
    ("head", "warnings"),
    [("fixed", {"H", "M"}), ("pinned", {"H"}), ("no_rotation", {"M"}), ("free", set())],
)
def test_a_load_that_goes_into_a_support_is_named(head, warnings):
    outcome = run(BENT, f"checks: {{lateral: {{head: {head}}}}}")
    assert {key for key in "HM" if f"lateral.{key}_into_support" in outcome.warnings} == warnings


def test_set_m2_weakens_the_soil_for_the_section_forces():
    """A long pile in sand that has yielded down to the largest moment: M = 2/3·H·z."""
    outcome = run(
        "code: en1997-da1",
        soil(
            "bottom: 30 m, kind: granular, gamma: 10 kN/m3, phi: 30 deg, delta: 0 deg, ks: 500 MN/m3"
        ),
        "pile: {toe: 20 m}",
        "loads: [{name: A, variable: {H: 250 kN}}]",
        "checks: {lateral: {}, concrete: {}}",
    )
    phi, H = math.atan(math.tan(math.pi / 6) / 1.25), 1.3 * 250
    z = math.sqrt(2 * H / (10 * 0.9 * math.tan(math.pi / 4 + phi / 2) ** 2))
    assert outcome["concrete.M_M2@A"] == approx(2 / 3 * H * z, rel=0.01)


def test_set_m2_raises_the_drag():
    outcome = run(
        "code: bs-en1997",
        soil(
            "bottom: 12 m, kind: cohesive, cu: 30 kPa, qs: 0 kPa",
            "bottom: 30 m, qs: 100 kPa, qb: [1 MPa, 2 MPa, 3 MPa]",
        ),
        "pile: {section: {shape: circle, diameter: 0.6 m}, toe: 21 m}",
        "checks: {axial: {method: given}, negative_skin_friction: {ground_settlement: "
        "[{depth: 0 m, settlement: 60 cm}, {depth: 12 m, settlement: 0 cm}]}}",
    )
    drag = 30 * math.pi * 0.6 * 10.8
    assert outcome["negative_skin_friction.E_C2@A"] == approx(1000 + 1.4 * drag)


def test_more_load_never_lowers_the_use_of_the_earth_resistance():
    ground = soil(
        "bottom: 3 m, kind: cohesive, gamma: 15 kN/m3, cu: 12 kN/m2, ks: 30 MN/m3",
        "bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 38 deg, ks: 80 MN/m3",
    )
    pile = "pile: {section: {shape: circle, diameter: 0.4 m}, toe: 12 m}"
    found = [
        used(
            run(BENT, ground, pile, f"loads: [{{name: A, variable: {{H: {H} kN}}}}]"),
            "earth_resistance",
        )
        for H in (10, 16, 25, 40, 64)
    ]
    assert all(later >= 0.99 * earlier for earlier, later in pairwise(found))


def test_torsion_and_the_axial_load_share_the_skin_friction():
    outcome = run(
        soil("bottom: 30 m, qs: 50 kN/m2"),
        "loads: [{name: A, permanent: {V: 560 kN, T: 250 kNm}}]",
        "checks: {axial: {method: given, base: false}, torsion: {}}",
    )
    allowed = 50 * math.pi * 0.9 * 10 / 2
    assert used(outcome, "torsion_axial") == approx(math.hypot(560, 250 / 0.45) / allowed)


@pytest.mark.parametrize(
    ("changes", "D"),
    [
        (["annex: recommended"], 0.855),
        (["annex: recommended", "pile: {cased: true}"], 0.9),
        ([], 0.9),
    ],
)
def test_only_a_permanent_casing_or_the_annex_spares_the_reduced_diameter(changes, D):
    values = run("checks: {concrete: {}}", *changes).calculation.values
    assert values.get("concrete.A_c", values["section.A"]).value == approx(math.pi / 4 * D**2)


def test_the_british_factor_on_lifting_loads():
    outcome = run(
        "code: bs-en1997", "loads: [{name: A, permanent: {V: -500 kN}}]", "checks: {uplift: {}}"
    )
    assert outcome.checks["uplift@A"].effect.value == approx(550)


def test_earth_support_names_the_depths_that_are_less_safe():
    """In sand, the passive pressure starts from zero where the soil pressure is largest."""
    outcome = run(BENT, "checks: {lateral: {limit_to_passive: false}, earth_support: {depth: 3 m}}")
    (warning,) = (
        one for one in outcome.calculation.warnings if one.key == "earth_support.overused"
    )
    first = dict(dict(warning.values)["ranges"][0].values)
    assert (outcome.checks["earth_support@A"].passed, first["top"], first["bottom"] < 3) == (
        True,
        0,
        True,
    )
