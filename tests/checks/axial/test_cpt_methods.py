import math
import random
import re
import statistics

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from calcdoc.checks.axial.cpt.profile import sweep
from calcdoc.checks.axial.cpt.rules import CPT_METHODS
from calcdoc.document.report import outline_of
from calcdoc.formula.ledger import Ledger
from calcdoc.foundation.whole import read_foundation
from calcdoc.output.pdf.manuscript import manuscript
from calcdoc.output.pdf.tex import MAIN_FILE
from calcdoc.solvers.dutch_average import DutchAverage
from tests.support.projects import loaded, refusal, run, soil, text_of

SAND = "kind: granular, gamma: 20 kN/m3"
CLAY = "kind: cohesive, gamma: 20 kN/m3, qc: 1.5 MN/m2"
TUBE = text_of(
    "code: din1054-2010",
    "ground: {water_table: 0 m}",
    soil(f"bottom: 5 m, {SAND}, qc: 10 MN/m2", f"bottom: 40 m, {SAND}, qc: 20 MN/m2"),
    "pile: {type: driven, material: S355, toe: 20 m, section: {shape: tube, diameter: 1220 mm, wall: 12.7 mm}}",
    "loads: [{name: A, permanent: {V: 2000 kN}}, {name: B, permanent: {V: -1000 kN}}]",
)
CLOSED = "pile: {section: {shape: tube, diameter: 500 mm, wall: 12 mm, closed: true}}"


def method(name, options=""):
    return f"checks: {{axial: {{method: {name}, {options}}}}}"


def resistances(name, *changes, options=""):
    outcome = run(method(name, options), *changes, base=TUBE)
    return [outcome[f"axial.{key}"] for key in ("R_sk", "R_bk", "R_tk")]


# Shaft, base and tension of the pile of Lüking and Becker, from a separate calculation.
EXPECTED = {
    "icp-05": [5470, 963, 3982],
    "uwa-05": [4733, 4389, 3550],
    "ngi-05": [6373, 6148, 4902],
    "fugro-05": [4231, 6331, 3164],
    "iso-icp": [4823, 963, 3355],
    "iso-uwa": [3639, 3940, 2668],
    "iso-fugro": [4244, 6331, 3219],
    "unified-2020": [4831, 3685, 3623],
}


@pytest.mark.parametrize("name", list(CPT_METHODS))
def test_the_papers_tube(name):
    assert resistances(name) == approx(EXPECTED[name], rel=5e-4)


def test_fugro_has_the_papers_peak_and_its_warning():
    outcome = run(method("fugro-05"), base=TUBE)
    assert outcome["axial.q_s_peak"] == approx(475, abs=0.5)
    assert outcome["axial.q_s_z19"] == approx(252.1, abs=0.1)
    assert outcome.checks["axial@B"].limit.value == approx(3164 / 1.5, rel=5e-4)
    assert "overestimated about 86 %" in outcome.latex("en").replace("\\%", "%")


def test_closed_ends():
    def uwa(z):
        q_c = 1e4 if z < 5 else 2e4
        G = 185 * q_c * (q_c / math.sqrt(1000 * z)) ** -0.7
        radial = 0.03 * q_c * max((20 - z) / 0.5, 2) ** -0.5 + 4 * G * 2e-5 / 0.5
        return radial * math.tan(math.radians(28.8))

    shaft = math.pi * 0.5 * quad(uwa, 0, 20, points=[5, 19])[0]
    toe = 2e4 * math.pi / 16
    assert resistances("uwa-05", CLOSED) == approx([shaft, 0.6 * toe, 0.75 * shaft], rel=1e-4)
    assert resistances("icp-05", CLOSED)[1] == approx((1 - 0.5 * math.log10(0.5 / 0.036)) * toe)
    assert resistances("unified-2020", CLOSED)[1] == approx(0.5 * toe)
    assert "closed toe" in refusal(method("ngi-05"), CLOSED, base=TUBE)


@pytest.mark.parametrize(("D", "plugs"), [(0.60, True), (0.63, False)])
def test_icp_plugs_up_to_an_inner_diameter_of_598_mm(D, plugs):
    pile = f"pile: {{section: {{shape: tube, diameter: {D} m, wall: 10 mm}}}}"
    factor = 0.5 - 0.25 * math.log10(D / 0.036) if plugs else 1 - (1 - 0.02 / D) ** 2
    assert resistances("icp-05", pile)[1] == approx(factor * 2e4 * math.pi * D**2 / 4)


@pytest.mark.parametrize(("drained", "factor"), [("false", 0.8), ("true", 1.3)])
def test_icp_in_clay(drained, factor):
    ground = soil(f"bottom: 40 m, {CLAY}, ocr: 3, sensitivity: 2, delta_f: 18 deg")
    K = (2.2 + 0.048 - 0.87 * math.log10(2)) * 3**0.42
    sum_ = quad(lambda z: 10 * z * max((20 - z) / 0.25, 8) ** -0.2, 0, 20, points=[18])[0]
    shaft = math.pi * 0.5 * 0.8 * K * math.tan(math.radians(18)) * sum_
    found = resistances("icp-05", ground, CLOSED, options=f"drained: {drained}")
    assert found == approx([shaft, factor * 1500 * math.pi / 16, shaft], rel=1e-4)
    ring = math.pi * 1.2073 * 0.0127 * 1500
    assert resistances("icp-05", ground)[1] == approx(ring)


def test_a_short_wide_tube_cores_by_ngi():
    shaft, base, _ = resistances("ngi-05", "pile: {toe: 2 m}", options="calibration: 0.6")
    ring = 1e4 * math.pi * 1.2073 * 0.0127
    assert base == approx(0.6 * ring + 3 * 1.1946 / 1.22 * shaft)


def test_soil_outside_a_method_needs_its_own_value():
    below = f"bottom: 40 m, {SAND}, qc: 20 MN/m2"
    refused = refusal(method("uwa-05"), soil(f"bottom: 5 m, {CLAY}", below), base=TUBE)
    assert "needs 'qs' for 'uwa-05', which does not cover cohesive soil" in refused
    own = run(method("uwa-05"), soil(f"bottom: 5 m, {CLAY}, qs: 20 kN/m2", below), base=TUBE)
    assert own["axial.R_s_1"] == approx(20 * math.pi * 1.22 * 5)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("pile: {type: bored}", "for driven piles"),
        ("pile: {section: {shape: profile, name: HEB 300}}", "tubes and circles only"),
        ("pile: {toe: 39 m}", "deepen the last layer"),
        (method("icp-05", "allowed_settlement: 1 cm"), "has no meaning"),
    ],
)
def test_refusals(change, message):
    assert message in refusal(method("icp-05"), change, base=TUBE)


def test_the_base_takes_the_mean_across_a_boundary():
    mean = (1e4 * 0.83 + 2e4 * 2.83) / 3.66
    base = resistances("iso-uwa", "pile: {toe: 6 m}")[1]
    assert base == approx((0.15 + 0.45 * 0.041206) * mean * math.pi * 0.61**2, rel=1e-4)
    dutch = (2e4 + (2e4 * 1 + 1e4 * 5) / 6) / 2
    assert run(method("unified-2020"), "pile: {toe: 6 m}", base=TUBE)["axial.q_p_toe"] == approx(
        min(mean, 1.2 * dutch)
    )


@pytest.mark.parametrize("seed", range(5))
def test_dutch_average_against_its_definition(seed):
    pick = random.Random(seed)
    qc = np.array([float(pick.randint(1, 12) + n // 20) for n in range(200)])

    def by_definition(depth):
        path = np.minimum.accumulate(qc[20 : 100 + depth][::-1])
        return (qc[100 : 100 + depth].mean() + path[:depth].mean()) / 2 + path[depth:].mean()

    paths = DutchAverage(qc, 10).at(100)
    assert (paths.down + paths.back_up) / 2 + paths.above == approx(
        min(map(by_definition, range(7, 41)))
    )


@pytest.mark.parametrize("name", list(CPT_METHODS))
def test_resistance_against_toe_depth(name):
    swept = sweep(
        read_foundation(loaded(text_of("pile: {toe: 9 m}", base=TUBE)), Ledger()),
        CPT_METHODS[name],
        0,
    )
    assert [swept.toes[199], swept.shaft[199], swept.base[199]] == approx(
        [20, *EXPECTED[name][:2]], rel=5e-4
    )
    assert np.isnan(swept.base[swept.toes > 38.2]).all()


def test_comparison_beside_another_method():
    ground = soil(
        f"bottom: 5 m, {CLAY}, cu: 60 kN/m2, ocr: 2, sensitivity: 2, delta_f: 15 deg",
        f"bottom: 25 m, {SAND}, qc: 20 MN/m2",
    )
    outcome = run("checks: {axial: {}, comparison: {}}", ground, base=TUBE)
    assert outcome["comparison_icp_05.R_bk"] == approx(963, rel=1e-3)
    assert outcome["comparison_ea_piles.R_ck"] == approx(outcome["axial.R_ck"])
    assert "comparison_uwa_05.R_bk" not in outcome
    assert "Not compared" in outcome.latex("en")
    assert "113 load tests" in outcome.latex("en")


def test_a_compared_method_is_worked_only_in_full_or_where_a_verdict_rests_on_it():
    def headings(outcome, detail):
        latex = manuscript(outline_of(outcome.edition("en", detail))).files[MAIN_FILE].decode()
        return re.findall(r"\\Part\{[\d.]+\}\{(\w+-05)", latex)

    checks = "checks: {axial: {method: icp-05}, comparison: {methods: [uwa-05, ngi-05]}}"
    plain = run(checks, base=TUBE)
    assert (headings(plain, "normal"), headings(plain, "full")) == ([], ["UWA-05", "NGI-05"])
    own = "{id: own, given: {R: comparison_ngi_05.R_ck}, steps: [{check: c, effect: '1[kN]', limit: R}]}"
    assert headings(run(checks, f"calculations: [{own}]", base=TUBE), "normal") == ["NGI-05"]


def test_statistics_from_a_table_of_load_tests():
    table = "Versuche Hafen\n\nname;measured [MN];calculated [kN]\nP1;4,0;3000\nP2;2,5;3000\nP3;5;4500\n"
    outcome = run(method("icp-05", "suitability: tests.csv"), base=TUBE, files={"tests.csv": table})
    deviations = [0.25, -0.2, 0.1]
    found = [outcome[f"suitability.{key}"] for key in ("x_bar", "s", "p")]
    assert found == approx([statistics.mean(deviations), statistics.stdev(deviations), 1 / 3])


@pytest.mark.parametrize(("D", "psi", "chi"), [(0.4, 1, 0), (1.0, 0.5, 0.63), (1.6, 0, 1)])
def test_open_tube_models(D, psi, chi):
    values = "qs_plugged: 50 kN/m2, qs_outer: 35 kN/m2, qs_inner: 20 kN/m2, qb_plug: 4 MPa, qb_ring: 7 MPa"
    outcome = run(
        method("ea-piles-tube"),
        soil(f"bottom: 40 m, tube: {{{values}}}"),
        f"pile: {{section: {{shape: tube, diameter: {D} m, wall: 20 mm}}}}",
        "loads: [{name: A, permanent: {V: 500 kN}}]",
        base=TUBE,
    )
    inner, ring = D - 0.04, 7000 * math.pi * (D - 0.02) * 0.02
    plug = 2.52 * math.exp(-1.85 * D) * 4000 * math.pi * inner**2 / 4
    plugged = plug + ring + 1.53 * math.exp(-0.85 * D) * 50 * math.pi * D * 20
    coring = ring + math.pi * (35 * D * 20 + 20 * inner * 16)
    assert outcome["axial.R_ck"] == approx(psi * plugged + chi * coring)
    assert "open_tube.unconfirmed" in outcome.warnings
