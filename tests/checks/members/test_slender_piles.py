import math

import numpy as np
import pytest
from pytest import approx
from structuralcodes.geometry.profiles import HE

from tests.support.projects import refusal, run, soil

MICROPILE = """
code: din1054-2010
pile: {type: micro, section: {shape: circle, diameter: 0.2 m}, toe: 14 m,
       tendon: {diameter: 50 mm, material: B500}}
loads: [{name: A, permanent: {V: 200 kN}}]
"""
CLAY = "kind: cohesive, gamma: 15 kN/m3"
SAND = "bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 35 deg, qs: 200 kN/m2"
EI_BAR, N_BAR = 2e8 * math.pi * 0.05**4 / 64, 5e5 * math.pi * 0.05**2 / 4


def vogt(p_f, c_u, longest=6, D=0.2, EI=EI_BAR, N_pl=N_BAR):
    L = np.linspace(0.05, longest, 20000)
    # Either may depend on the depth of the crest, for a wave that starts at the surface.
    p_f, c_u = (one(L / 2) if callable(one) else one for one in (p_f, c_u))
    w, bow = 0.2 * D / c_u**0.4, 200 - np.sqrt(200**2 - L**2 / 4)
    N = (w * EI * np.pi**2 / L**2 + p_f * D * L**2 / np.pi**2) / (w + bow)
    slender = math.sqrt(N_pl / N.min())
    phi = 0.5 * (1 + 0.49 * (slender - 0.2) + slender**2)
    return [L[N.argmin()], N.min(), N_pl / (phi + math.sqrt(phi**2 - slender**2)) / 1.1]


def buckle(options, *layers, further=()):
    layers = layers or [f"bottom: 6 m, {CLAY}, cu: 15 kN/m2, pf: 90 kN/m2"]
    wanted = f"checks: {{buckling: {{curvature_radius: 200 m, {options}}}}}"
    return run(MICROPILE, soil(*layers, SAND), wanted, *further)


def found(outcome):
    return [outcome[f"buckling.{key}"] for key in ("L_cr", "N_cr", "N_bRd")]


@pytest.mark.parametrize(
    ("option", "p_f"),
    [
        ("", 8.28 * 15),
        ("cu_factor: 10.5", 10.5 * 15),
        ("support: given", 90),
        ("support: randolph", lambda z: np.minimum(15 * (2 + 1.5 * z / 0.2) + 15 * z, 10.5 * 15)),
    ],
)
def test_soil_support(option, p_f):
    assert found(buckle(f"layer: L1, {option}")) == approx(vogt(p_f, 15), rel=1e-3)


def test_randolph_near_the_surface_and_a_layer_thinner_than_the_wave():
    outcome = buckle("layer: L1, support: randolph", f"bottom: 1 m, {CLAY}, cu: 15 kN/m2")
    assert found(outcome) == approx(vogt(15 * (2 + 1.5 * 2.5) + 7.5, 15, longest=1), rel=1e-3)


def test_brinch_hansen():
    # A layer that is thinner than the wave has its crest at five diameters, for the stiffer bar.
    layer, bar = (
        f"bottom: 2 m, {CLAY}, phi: 30 deg, c: 2 kN/m2",
        "{diameter: 150 mm, material: B500}",
    )
    # From his formulas for phi = 30° at five diameters; his chart shows 9.2 and 36.
    p_f, c_u = 9.237 * 15 + 35.578 * 2, 7.5 * math.tan(math.pi / 6) + 2
    outcome = buckle(
        "layer: L1, support: brinch_hansen", layer, further=[f"pile: {{tendon: {bar}}}"]
    )
    expected = vogt(p_f, c_u, longest=2, EI=81 * EI_BAR, N_pl=9 * N_BAR)
    assert found(outcome) == approx(expected, rel=1e-3)


TWO = (f"bottom: 3 m, {CLAY}, cu: 30 kN/m2, qs: 20 kN/m2", f"bottom: 6 m, {CLAY}, cu: 10 kN/m2")


def test_the_worst_layer_governs_under_the_force_that_reaches_it():
    outcome, expected = buckle("", *TWO), vogt(82.8, 10, longest=3)
    assert found(outcome) == approx(expected, rel=1e-3)
    arriving = 1.35 * 200 - 20 * math.pi * 0.2 * 3 / 1.4
    assert outcome.checks["buckling@A"].utilisation.value == approx(arriving / expected[2], 1e-3)
    whole = buckle("skin_friction: false", *TWO).checks["buckling@A"]
    assert whole.effect.value == approx(270)


def test_a_firmer_part_of_a_depth_range_does_not_support_the_softer():
    assert found(buckle("top: 2 m, bottom: 6 m", *TWO)) == approx(vogt(82.8, 10), rel=1e-3)


def test_a_driven_profile_buckles_about_its_weak_axis():
    pile = "pile: {type: driven, material: S235, tendon: null, section: {shape: profile, name: HEB 120}}"
    peer = HE("HEB120")
    expected = vogt(8.28 * 15, 15, D=0.12, EI=peer.Iz * 2.1e-4, N_pl=peer.A * 0.235)
    assert found(buckle("layer: L1", further=[pile])) == approx(expected, rel=2e-3)


def test_an_unknown_layer_is_named():
    wanted = "checks: {buckling: {curvature_radius: 200 m, layer: Sant}}"
    assert "Sand" in refusal(MICROPILE, wanted)


@pytest.mark.parametrize("V", [200, -700])
def test_tendon(V):
    loads = f"loads: [{{name: A, permanent: {{V: {V} kN}}}}]"
    check = run(MICROPILE, loads, "checks: {tendon: {}}").checks["tendon@A"]
    assert check.utilisation.value == approx(1.35 * abs(V) / (N_BAR / 1.15))


DUCTILE = """
code: din1054-2010
pile: {type: ductile, material: GJS-450-10, fill: C25/30, toe: 12 m,
       section: {shape: tube, diameter: 118 mm, wall: 9 mm}}
loads: [{name: A, permanent: {V: 500 kN}}]
checks: {ductile: {}}
"""


@pytest.mark.parametrize("outer", [118, 115])
def test_ductile_tube_and_fill(outer):
    loss = f"pile: {{corrosion: {(118 - outer) / 2} mm}}" if outer < 118 else "{}"
    expected = math.pi / 4 * ((outer**2 - 100**2) * 320 / 1.1 + 100**2 * 25 / 1.5) / 1e3
    assert run(DUCTILE, loss).checks["ductile@A"].limit.value == approx(expected)


def test_a_grouted_shoe_sets_shaft_base_and_bond():
    outcome = run(
        DUCTILE,
        soil("bottom: 30 m, kind: granular, phi: 35 deg, qs: 150 kN/m2, qb: 5000 kN/m2"),
        "pile: {shoe: {diameter: 220 mm, grouted: true}}",
        "checks: {axial: {method: given}, ductile: {}}",
    )
    shaft, base = 150 * math.pi * 0.22 * 12, 5000 * math.pi * 0.11**2
    assert [outcome["axial.R_sk"], outcome["axial.R_bk"]] == approx([shaft, base])
    strength = 320 / 2.1 + 0.5 * 150 / 1.4 / math.tan(math.radians(35))
    bond = outcome.checks["ductile_bond@A"]
    assert bond.limit.value == approx(math.pi * 0.118 * (12 - 2 * 0.32) * strength)
    assert bond.effect.value == approx(675 * shaft / (shaft + base))


def test_a_bent_ductile_pile_is_refused():
    loads = "loads: [{name: A, permanent: {V: 500 kN, H: 10 kN}}]"
    assert "axial compression only" in refusal(DUCTILE, loads)


def test_thin_soft_layers_buckle_together():
    thin = [f"bottom: {n} m, {CLAY}, cu: 8 kN/m2, Es: {n} MPa" for n in range(1, 5)]
    assert found(buckle("", *thin)) == approx(vogt(8.28 * 8, 8), rel=1e-3)
    assert "buckling.neighbours" in buckle("layer: L2", *thin).warnings


def test_the_bond_is_not_claimed_under_drag():
    ground = soil(
        f"bottom: 4 m, {CLAY}, cu: 20 kN/m2, qs: 10 kN/m2, Es: 2 MN/m2",
        f"{SAND}, Es: 80 MN/m2, qb: [2 MPa, 3 MPa, 5 MPa]",
    )
    checks = "checks: {axial: {}, negative_skin_friction: {surcharge: 50 kN/m2}, ductile: {}}"
    outcome = run(
        DUCTILE, ground, "pile: {E: 170000 MN/m2, shoe: {diameter: 220 mm, grouted: true}}", checks
    )
    assert "ductile_bond@A" not in outcome.checks
    assert "ductile_bond.with_drag" in outcome.warnings


TUBE = "pile: {type: driven, material: S420, tendon: null, section: {shape: tube, diameter: 273 mm, wall: 8 mm}}"
EI_TUBE = 2.1e8 * math.pi / 64 * (0.273**4 - 0.257**4)


def test_a_flowing_layer_gives_no_support():
    """Vogt and Vogt, 2013: 1895 and 1322 kN."""
    firm = "kind: granular, gamma: 19 kN/m3, phi: 35 deg, ks: 50 MN/m3"
    outcome = run(
        MICROPILE,
        TUBE,
        soil(f"bottom: 2 m, {firm}", f"bottom: 10 m, {CLAY}, cu: 10 kPa", f"bottom: 30 m, {firm}"),
        "checks: {lateral_pressure: {layer: L2, surcharge: 60 kPa, eta_a: 1}, lateral: {},"
        " buckling: {layer: L2, curve: a}}",
    )
    assert found(outcome)[1:] == approx([1895, 1322], rel=0.01)


def test_a_member_check_brings_the_stability_of_a_free_length_along():
    outcome = run(
        MICROPILE,
        TUBE,
        "pile: {head: -8 m}",
        soil("bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 35 deg, ks: 100 MN/m3"),
        "loads: [{name: A, permanent: {V: 300 kN}}]",
        "checks: {steel: {}}",
    )
    # Davisson and Robinson: a cantilever that is clamped 1.44 R below the ground.
    length = 8 + 1.44 * (EI_TUBE / (1e5 * 0.273)) ** 0.25
    assert outcome["pile_stability.N_cr@A"] == approx(
        math.pi**2 * EI_TUBE / (2 * length) ** 2, rel=0.02
    )
    assert (outcome.checks["steel@A"].passed, outcome.checks["pile_stability@A"].passed) == (
        True,
        False,
    )


def test_given_forces_need_no_weight_and_like_layers_keep_their_ids():
    alike = [f"bottom: {z} m, {CLAY}, cu: 15 kN/m2" for z in (3, 6)]
    weightless = "pile: {material: null, unit_weight: null}"
    outcome = buckle("forces: [{name: F, N: 300 kN}]", *alike, further=[weightless])
    assert [outcome[f"buckling.N_bRd_{n}"] for n in (1, 2)] == approx(
        [vogt(8.28 * 15, 15)[2]] * 2, rel=1e-3
    )
