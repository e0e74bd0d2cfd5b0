import pytest
from pytest import approx

from tests.support.projects import run


def coefficients(soil, surface):
    return run(
        f"ground: {{layers: [{{name: a, bottom: 30 m, gamma: 19 kN/m3, ks: 9 MN/m3, {soil}}}]}}",
        f"checks: {{lateral: {{}}, earth_support: {{depth: 2 m, slip_surface: {surface}}}}}",
    )


@pytest.mark.parametrize(
    ("angles", "K_agh", "plane", "curved", "K_pch"),
    [
        ("phi: 17.5 deg", 0.4729, 2.419, 2.254, 3.239),
        ("phi: 30 deg, delta: 0 deg", 0.3333, 3.0, 3.0, 3.464),
        ("phi: 30 deg, delta: 20 deg", 0.2794, 5.737, 5.004, 5.387),
        ("phi: 35 deg", 0.2244, 9.147, 7.262, 6.834),
    ],
)
def test_coefficients_against_a_separate_calculation(angles, K_agh, plane, curved, K_pch):
    flat, bent = (coefficients(f"{angles}, c: 1 kN/m2", surface) for surface in ("plane", "curved"))
    found = [flat["earth_support.K_agh"], flat["earth_support.K_pgh"]]
    found += [bent["earth_support.K_pgh"], bent["earth_support.K_pch"]]
    assert found == approx([K_agh, plane, curved, K_pch], rel=3e-4)


def test_without_phi_the_soil_is_undrained():
    outcome = coefficients("cu: 30 kN/m2", "curved")
    assert (outcome["earth_support.e_ph"], outcome["earth_support.e_ah"]) == approx((38 + 60, 0))
