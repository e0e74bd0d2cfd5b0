import math
import random

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support.projects import refusal, run, soil, text_of

U = math.pi * 0.6
BASE = text_of(
    "code: din1054-2010",
    soil(
        "bottom: 2 m, kind: granular, gamma: 18 kN/m3, qs: 20 kN/m2, beta_n: 0.3, Es: 20 MN/m2",
        "bottom: 12 m, kind: cohesive, gamma: 16 kN/m3, qs: 15 kN/m2, cu: 25 kN/m2, Es: 2 MN/m2",
        "bottom: 30 m, gamma: 19 kN/m3, qs: 105 kN/m2, qb: [1050 kPa, 1350 kPa, 3000 kPa], Es: 60 MN/m2",
    ),
    "ground: {water_table: 2 m}",
    "pile: {section: {shape: circle, diameter: 0.6 m}, toe: 18 m}",
    "loads: [{name: A, permanent: {V: 600 kN}}]",
)
POINTS = [(0, 12), (2, 11), (7, 3), (12, 0)]


def options(points=POINTS, more=""):
    listed = ", ".join(f"{{depth: {z} m, settlement: {s} cm}}" for z, s in points)
    return (
        f"checks: {{axial: {{}}, negative_skin_friction: {{ground_settlement: [{listed}]{more}}}}}"
    )


def found(outcome, *names):
    return [outcome[f"negative_skin_friction.{name}"] for name in names]


def test_both_limit_states_against_a_separate_calculation():
    outcome = run(options(more=", allowed_settlement: 5 mm"), base=BASE)
    names = ("z_n_uls", "F_n_uls", "R_ck_uls", "E@A", "z_n_sls@A", "F_n_sls@A", "s@A")
    assert found(outcome, *names) == approx(
        [5.125, 167.62, 2230.14, 1036.29, 10.7246, 431.495, 0.00765232], rel=1e-4
    )
    assert not outcome.checks["downdrag_settlement@A"].passed


def test_ground_that_settles_less_than_the_pile_gives_no_drag():
    outcome = run(options([(0, 0.1), (12, 0)]), base=BASE)
    assert found(outcome, "F_n_uls", "F_n_sls@A", "s@A") == approx([0, 0, outcome["axial.s@A"]])


def test_ground_that_settles_down_to_the_toe_leaves_the_base_alone():
    base = BASE.replace("qs: 105 kN/m2", "qs: 105 kN/m2\n    beta_n: 0")
    outcome = run(
        options([(0, 50), (20, 30)]), "loads: [{name: A, permanent: {V: 100 kN}}]", base=base
    )
    drag, area = U * (10.8 + 250), math.pi * 0.09
    assert found(outcome, "z_n_uls", "R_ck_uls", "F_n_sls@A") == approx([18, 3000 * area, drag])

    # The ground settles by 32 cm at the toe, and 1 cm more for each metre above it.
    def excess(s):
        R_s = U * 105 * 100 * s
        R_s *= min(100 * s / (0.5 + R_s / 2000), 1)
        return 100 + drag - R_s - area * np.interp(s, [0, 0.012, 0.018], [0, 1050, 1350])

    assert found(outcome, "s@A") == approx([0.32 + brentq(excess, 0, 0.018)])
    assert "layer 'L3' needs 'phi', or 'beta_n'" in refusal(options([(0, 50), (20, 30)]), base=BASE)


def test_a_load_that_the_pile_cannot_carry_has_no_settlement():
    outcome = run(options(), "loads: [{name: A, permanent: {V: 9 MN}}]", base=BASE)
    assert "negative_skin_friction.s@A" not in outcome


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        (", cap_at_qs: true", 10.8 + 15 * 3.125),
        (", cap_at_qs: true, surcharge: 50 kN/m2", 40 - 5 * (5 / 5.4) / 2 + 15 * 3.125),
        (", cap_at_fill: {layer: L1, area: 0.4 m2}", 0.4 * 36 / U + 25 * 3.125),
        (", coating: {kind: bitumen, bottom: 4 m}", 0.02 * (36 + 84) + 25 * 1.125),
    ],
)
def test_caps_and_coatings(more, expected):
    assert found(run(options(more=more), base=BASE), "F_n_uls") == approx([U * expected])


def test_presets_and_the_earth_pressure_at_rest():
    base = BASE.replace("beta_n: 0.3", "phi: 30 deg").replace("cu: 25 kN/m2", "beta_n: Lean Clay")
    expected = 0.5 * math.tan(math.pi / 6) * 36 + 0.2 * (36 + 6 * 3.125 / 2) * 3.125
    assert found(run(options(), base=base), "F_n_uls") == approx([U * expected])


def test_settlement_from_a_surcharge_and_a_lowered_water_table():
    causes = "checks: {axial: {}, negative_skin_friction: {surcharge: 20 kN/m2, lowered_water_table: 4 m}}"
    outcome = run(causes, base=BASE)
    assert outcome["ground_settlement.s_n_1"] == approx(
        40 / 20000 + (200 + 20 + 160) / 2000 + 40 * 18 / 60000
    )
    assert found(outcome, "z_n_uls") == approx([12 - (0.06 - 0.004) * 2000 / 40])


def test_elastic_shortening_raises_the_neutral_point():
    rigid, elastic = (run(options(more=more), base=BASE) for more in ("", ", elastic: true"))
    z_n, s_toe, lower, N, R_b = found(
        elastic, "z_n_sls@A", "s_toe_sls@A", "Deltal_bottom_sls@A", "N_max@A", "R_b_sls@A"
    )
    assert lower == approx((N + R_b) / 2 * (18 - z_n) / (31e6 * math.pi * 0.09))
    assert s_toe + lower == approx(0.03 * (12 - z_n) / 5)
    assert z_n < found(rigid, "z_n_sls@A")[0]


@pytest.mark.parametrize("seed", range(8))
def test_random_profiles_against_a_strip_calculation(seed):
    rng = random.Random(seed)
    bottoms = sorted(rng.sample(range(1, 15), 3))
    tau, q_s = [rng.randint(5, 40) for _ in range(4)], [rng.randint(10, 90) for _ in range(4)]
    V, top, end = rng.randint(50, 600), rng.randint(1, 30), rng.randint(5, 25)
    layers = [
        f"bottom: {z} m, cu: {t} kN/m2, alpha_n: 1, qs: {q} kN/m2, qb: [1 MPa, 1.5 MPa, 3 MPa]"
        for z, t, q in zip([*bottoms, 30], tau, q_s, strict=True)
    ]
    outcome = run(
        soil(*layers),
        f"loads: [{{name: A, permanent: {{V: {V} kN}}}}]",
        options([(0, top), (end, 0)]),
        base=BASE,
    )
    edges = [0, *bottoms, 18]

    def down_to(z, values):
        return U * np.interp(z, edges, np.r_[0, np.cumsum(np.diff(edges) * values)])

    at_toe = max(top * (1 - 18 / end), 0) / 100

    def excess(s):
        z = np.clip(end * (1 - 100 * (s + at_toe) / top), 0, 18)
        R_s = down_to(18, q_s) - down_to(z, q_s)
        R_b = math.pi * 0.09 * np.interp(s, [0, 0.012, 0.018, 0.06], [0, 1000, 1500, 3000])
        return V + down_to(z, tau) - R_b - R_s * min(100 * s / (0.5 * R_s / 1000 + 0.5), 1)

    assert found(outcome, "s@A") == approx([at_toe + brentq(excess, 0, 1)], rel=1e-6)
