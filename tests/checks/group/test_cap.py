"""The cap, against the closed forms of its truss and published examples."""

import math

import pytest
from pytest import approx

from calcdoc.document.selection import shown_in
from calcdoc.formula.quantity import PROPOSED, Solved
from tests.support.groups import GROUND, TRESTLE, case, grid, group, piles
from tests.support.projects import refusal, run

F_YD = 500e3 / 1.15


def capped(
    layout, loads, options="", size=(4, 4, 1), column=(0.5, 0.5), keys=TRESTLE, weight=0, more=()
):
    sides = "length: {} m, width: {} m, height: {} m".format(*size)
    post = "column: {{length: {} m, width: {} m}}".format(*column)
    cap = f"cap: {{{sides}, {post}, material: C30/37, unit_weight: {weight} kN/m3}}"
    return (
        *GROUND,
        group(layout, keys, cap),
        case(loads, "design"),
        f"{{annex: recommended, checks: {{cap: {{{options}}}}}}}",
        *more,
    )


def effect(outcome, name):
    return outcome.checks[f"cap_{name}@A"].effect.value


def test_the_published_cap_on_two_piles():
    """With 2297 kN on the concrete and a lever of 0.80 m, the source has 897 kN in the tie."""
    outcome = run(*capped(grid(2, 1, 1.5), "V: 2297 kN", "lever: 0.8 m", (2.5, 0.9, 1)))
    assert effect(outcome, "tie") == approx(897, abs=0.5)
    assert outcome.checks["cap_pile_node@A"].limit.value == approx(0.85 * 0.88 * 20e3)
    assert outcome.checks["cap_strut@A"].limit.value == approx(10.56e3)


def test_the_node_over_a_pile():
    """The source has 5.3 and 6.2 MN/m² for 1500 kN at 49.5°, under a node 0.30 m high."""
    z = 0.625 * math.tan(math.radians(49.5))
    outcome = run(*capped(grid(2, 1, 1.5), "V: 3000 kN", f"lever: {z:.4f} m", (2.5, 0.9, 1)))
    assert effect(outcome, "pile_node") == approx(6.2e3, rel=0.005)


def test_ties_of_three_and_four_piles():
    z, r = 0.85 * 0.85, 1.8 / math.sqrt(3)
    around = (
        f"{{x: {r * math.cos(a):.6f} m, y: {r * math.sin(a):.6f} m}}"
        for a in (0, math.tau / 3, -math.tau / 3)
    )
    assert effect(run(*capped(piles(*around), "V: 2400 kN")), "tie") == approx(
        2400 * 1.8 / (9 * z), rel=1e-4
    )
    four = run(*capped(grid(2, 2, 1.8, 1.8), "V: 2400 kN", "ties: {count: 5, diameter: 20 mm}"))
    T, A_s = 2400 * (2 * 1.8 - 0.5) / (16 * z), 5 * math.pi * 1e-4
    assert four.checks["cap_tie@A"].utilisation.value == approx(T / (A_s * F_YD))
    f_bd = 2.25 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5 * 1e3
    assert effect(four, "anchorage") == approx(0.02 / 4 * T / A_s / f_bd)


def test_a_tie_that_cannot_be_anchored_fails():
    given = "ties: {count: 3, diameter: 28 mm}"
    outcome = run(*capped(grid(2, 2, 1.8, 1.8), "V: 2400 kN", given, (2.6, 2.6, 1)))
    assert outcome.checks["cap_tie@A"].passed
    assert not outcome.checks["cap_anchorage@A"].passed


def test_a_cap_that_is_pulled_is_no_truss():
    outcome = run(*capped(grid(2, 2, 3, 3), "V: -5000 kN", size=(5, 5, 1.2), weight=25))
    F = (5000 - 750) / 4
    assert effect(outcome, "top_x") == approx(2 * F * 1.25 + 750 * 0.45 * 2.25 / 2)
    assert effect(outcome, "shear_x") == approx(2 * F + 750 * 0.45)
    assert not outcome.checks["cap_shear_x@A"].passed
    # Its piles still push, but it hangs on the column.
    hanging = run(*capped(grid(2, 2, 3, 3), "V: -300 kN", size=(5, 5, 1.2), weight=25))
    assert effect(hanging, "top_x") > 0


def test_a_column_beside_the_piles():
    listed = piles(*(f"{{x: {x} m, y: {y} m}}" for x in (1.2, 3.6) for y in (-1, 1)))
    outcome = run(*capped(listed, "V: 1500 kN", size=(6, 4, 1.5)))
    assert effect(outcome, "top_x") == approx(1500 * 1.2)
    assert effect(outcome, "shear_x") == approx(1500)


def test_a_beam_on_two_piles_is_twisted():
    outcome = run(
        *capped(
            grid(2, 1, 4),
            "V: 4000 kN, Mx: 1800 kNm",
            size=(5, 1.1, 1.1),
            keys="axial_stiffness: 150 MN/m",
        )
    )
    assert effect(outcome, "twisting_x") == approx(900 / (2 * 0.825**2 * 0.275))
    assert not outcome.checks["cap_twisting_x@A"].passed
    assert "cap.beam_in_torsion" in outcome.gaps


def test_small_heads_press_through_the_concrete():
    tubes = "pile: {type: driven, section: {shape: tube, diameter: 170 mm, wall: 10 mm}, material: S355}"
    assert "plate" in refusal(*capped(grid(3, 2, 1.5, 1.5), "V: 9000 kN", more=[tubes]))
    outcome = run(*capped(grid(3, 2, 1.5, 1.5), "V: 9000 kN", "plate: 15 cm", more=[tubes]))
    assert outcome.checks["cap_bearing@A"].utilisation.value == approx(1500 / (3 * 20e3 * 0.15**2))


def test_the_published_cap_on_three_piles_by_bending():
    listed = piles("{x: 1.045 m, y: 0 m}", "{x: -0.515 m, y: 0.9 m}", "{x: -0.515 m, y: -0.9 m}")
    outcome = run(*capped(listed, "V: 2500 kN", "method: bending", column=(0.3, 0.3)))
    assert effect(outcome, "bottom_x") == approx(738.66, rel=1e-4)
    assert effect(outcome, "bottom_y") == approx(628.0, rel=1e-4)


def test_a_slab_on_nine_piles():
    bars = "bottom_x: {diameter: 25 mm, count: 40}, bottom_y: {diameter: 25 mm, count: 40}"
    outcome = run(*capped(grid(3, 3, 2, 2), "V: 9000 kN", bars, (5, 5, 1.15), (1, 1), weight=25))
    G = 1.35 * 25 * 25 * 1.15
    F, A_s = (9000 + G) / 9, 40 * math.pi * 0.025**2 / 4
    assert effect(outcome, "bottom_x") == approx(3 * F * 1.5 - G * 0.4 * 1.0)
    assert outcome.checks["cap_bottom_x@A"].limit.value == approx(
        A_s * F_YD * (1 - A_s * F_YD / (2 * 5 * 20e3))
    )
    a_v = 1.5 - math.sqrt(math.pi * 0.09) / 2
    v_Rd = 0.12 * (1 + math.sqrt(0.2)) * (100 * A_s / 5 * 30) ** (1 / 3) * 1e3
    assert outcome.checks["cap_shear_x@A"].utilisation.value == approx(3 * F * a_v / 2 / (v_Rd * 5))
    v_Ed = 1.15 * 8 * F / (4 + 2 * math.pi * a_v)
    assert outcome.checks["cap_punching@A"].utilisation.value == approx(
        v_Ed / (v_Rd * 2 / a_v), rel=2e-3
    )
    assert effect(outcome, "crushing") == approx(1.15 * 9 * F / 4)


def test_a_section_takes_all_of_the_moment_that_the_column_brings():
    """Without a vertical load, each half of a symmetric cap takes half, through axial forces and head moments."""
    keys = "axial_stiffness: 150 MN/m"
    outcome = run(
        *capped(grid(2, 3, 4, 4), "My: -1200 kNm", size=(5, 9, 1.2), column=(0.001, 1), keys=keys)
    )
    assert effect(outcome, "top_x") == approx(600, rel=1e-3)
    assert outcome["group.M_1@A"] > 10


def test_a_slender_cap_is_named():
    assert (
        "rigidity.slender" in run(*capped(grid(4, 4, 3, 3), "V: 1000 kN", size=(10, 10, 0.6))).gaps
    )
    assert "rigidity.slender" not in run(*capped(grid(2, 2, 1.8, 1.8), "V: 1000 kN")).gaps


@pytest.mark.parametrize(
    ("layout", "options", "message"),
    [
        (grid(3, 2, 1.5, 1.5), "method: truss", "needs two to four piles"),
        (
            grid(2, 2, 1.8, 1.8),
            "top_x: {diameter: 12 mm, count: 9}",
            "no meaning for the method 'truss'",
        ),
        (grid(2, 2, 1.8, 1.8), "ties: {diameter: 32 mm, count: 90}", "fit into"),
        (grid(2, 2, 1.8, 1.8), "lever: 0.9 m", "less than the effective depth"),
    ],
)
def test_bad_keys_are_located(layout, options, message):
    assert message in refusal(*capped(layout, "V: 1000 kN", options))


@pytest.mark.parametrize(("count", "alpha_1"), [(6, 0.7), (7, 1.0)])
def test_a_bend_counts_only_with_three_diameters_beside_it(count, alpha_1):
    """In a band of 0.90 m, six bars of 20 mm are 130 mm apart, and seven 109 mm."""
    options = f"bends: true, ties: {{count: {count}, diameter: 20 mm}}"
    outcome = run(*capped(grid(2, 2, 1.8, 1.8), "V: 2400 kN", options))
    T, f_bd = (
        2400 * (2 * 1.8 - 0.5) / (16 * 0.85 * 0.85),
        2.25 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5 * 1e3,
    )
    assert effect(outcome, "anchorage") == approx(
        alpha_1 * 0.02 / 4 * T / (count * math.pi * 1e-4) / f_bd
    )


def test_shear_and_torsion_share_the_concrete():
    """Each half of the cap takes half of V and of M_x. Alone, both would hold."""
    bars = "method: bending, bottom_x: {diameter: 25 mm, count: 30}"
    outcome = run(
        *capped(grid(2, 2, 6, 2), "V: 2400 kN, Mx: 2300 kNm", bars, (7, 3, 1.15), (1, 2.5))
    )
    v_Rd = (
        0.12 * (1 + math.sqrt(0.2)) * (100 * 30 * math.pi * 0.025**2 / 4 / 3 * 30) ** (1 / 3) * 1e3
    )
    t = 3 * 1.15 / (2 * 4.15)
    T_Rd = 2 * (3 - t) * (1.15 - t) * t * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5 * 1e3
    assert effect(outcome, "shear_torsion_x") == approx(1200 / (3 * v_Rd) + 1150 / T_Rd)
    names = ("shear_x", "twisting_x", "shear_torsion_x")
    assert [outcome.checks[f"cap_{one}@A"].passed for one in names] == [True, True, False]


def test_the_perimeter_of_a_corner_pile_runs_square_to_the_edges():
    outcome = run(*capped(grid(3, 3, 2, 2), "V: 9000 kN", "", (5.6, 5.6, 1.15), (1, 1)))
    assert outcome["cap_pile_punching.u@A"] == approx(2 * 0.8 + math.pi / 2 * 1.0)


def test_a_perimeter_counts_only_as_far_as_the_cap_reaches():
    """Of a strip 1.6 m wide, it keeps the column's two faces across it and four arcs."""
    outcome = run(*capped(grid(2, 1, 3), "V: 1500 kN", "method: bending", (4.2, 1.6, 0.9)))
    a = 1.5 - 0.25 - math.sqrt(math.pi) * 0.3 / 2
    assert outcome["cap_punching.a@A"] == approx(a)
    assert outcome["cap_punching.u@A"] == approx(2 * 0.5 + 4 * a * math.asin(0.55 / a))


def test_the_perimeter_of_a_pile_between_two_near_edges():
    outcome = run(*capped(grid(2, 1, 3), "V: 1500 kN", "method: bending", (7, 1.0, 0.9)))
    r = 1.5 - 0.25
    assert outcome["cap_pile_punching.u@A"] == approx(4 * r * math.asin(0.5 / r))


@pytest.mark.parametrize(("side", "width"), [(3.2, 0.6 + 2 * 0.15), (2.5, 2 * (0.35 - 0.06))])
def test_a_tie_is_no_wider_than_the_cap_s_edge_allows(side, width):
    outcome = run(*capped(grid(2, 2, 1.8, 1.8), "V: 1200 kN", size=(side, side, 1)))
    assert outcome["cap.b_T"] == approx(width)


def test_the_ties_of_two_piles_on_a_diagonal():
    """The struts start a quarter of the column from its axes, and the bars run into the cap's corners."""
    outcome = run(
        *capped(
            piles("{x: -0.8 m, y: -0.6 m}", "{x: 0.8 m, y: 0.6 m}"), "V: 1000 kN", size=(3, 2.4, 1)
        )
    )
    assert effect(outcome, "tie") == approx(500 * (1 - 0.125 * (0.8 + 0.6)) / (0.85 * 0.85))
    assert outcome.checks["cap_anchorage@A"].limit.value == approx(
        math.sqrt(math.pi) * 0.15 + 0.7 / 0.8 - 0.06
    )


@pytest.mark.parametrize("method", ["truss", "bending"])
def test_every_length_and_design_force_is_worked(method):
    keys = "axial_stiffness: 150 MN/m, tolerances: {}"
    loads = "V: 3000 kN, Hx: 60 kN, Hy: 40 kN, Mx: 90 kNm"
    outcome = run(*capped(grid(2, 2, 1.8, 1.8), loads, f"method: {method}", (3, 3, 1.1), keys=keys))
    (chapter,) = (one for one in outcome.calculation.chapters if one.topic == "cap")
    printed = [value for block in chapter.blocks for value in shown_in(block)]
    solved = [one for one in printed if isinstance(one.origin, Solved) and one.origin != PROPOSED]
    # Counts and the forces of the sharing have no formula.
    assert {one.id.partition(".")[0] for one in solved if one.unit.name} == {"reaction"}
