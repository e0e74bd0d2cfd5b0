import math

import pytest
from pytest import approx

from tests.support.projects import refusal, run, soil, text_of

SAND = "kind: granular, gamma: 19 kN/m3"
PROJECT = text_of(
    soil(f"bottom: 4 m, {SAND}", f"bottom: 30 m, {SAND}"), "ground: {sounding: cpt.csv}"
)


def rising(last=20, first=0, without=(0, 0)):
    """q_c = 10 + z, in MN/m² and m."""
    depths = (n / 10 for n in range(first * 10, round(last * 10) + 1))
    rows = [f"{z},{10 + z}" for z in depths if not without[0] < z < without[1]]
    return {"cpt.csv": "\n".join(["Depth (m),qc (MPa)", *rows])}


def test_layers_and_toe_take_their_means():
    outcome = run(base=PROJECT, files=rising())
    assert [outcome["sounding.q_c_1"], outcome["sounding.q_c_2"]] == approx([12e3, 17e3])
    assert outcome["axial.q_cm_toe"] == approx(20.9e3)
    # DIN 4014: 96 and 120 kN/m² on the shaft, and 3.59 MN/m² under the toe.
    assert outcome["axial.R_sk"] == approx(math.pi * 0.9 * (96 * 4 + 120 * 6))
    assert outcome["axial.R_bk"] == approx(3590 * math.pi * 0.45**2)


def test_a_sounding_may_start_at_another_level():
    outcome = run("ground: {sounding: {file: cpt.csv, start: -2 m}}", base=PROJECT, files=rising())
    assert outcome["sounding.q_c_1"] == approx(14e3)


@pytest.mark.parametrize(("last", "needed"), [(8, "the pile needs 10.00 m"), (12, "needs 12.70 m")])
def test_a_short_sounding_is_an_error(last, needed):
    message = refusal(base=PROJECT, files=rising(last))
    assert "ground.sounding: the sounding is too short" in message
    assert needed in message


def test_gaps_and_pre_drilling_count_as_zero_unless_bridged():
    files = rising(first=1, without=(5, 7))
    outcome = run(base=PROJECT, files=files)
    assert [outcome["sounding.q_c_1"], outcome["sounding.q_c_2"]] == approx([37.5e3 / 4, 70e3 / 6])
    assert outcome.warnings.count("sounding.gap_zero") == 2
    bridged = run(
        "ground: {sounding: {file: cpt.csv, gaps: interpolate}}", base=PROJECT, files=files
    )
    assert [bridged["sounding.q_c_1"], bridged["sounding.q_c_2"]] == approx([37.5e3 / 4, 17e3])
    assert {"sounding.gap_zero", "sounding.gap_bridged"} <= set(bridged.warnings)


def test_a_layers_own_value_beats_the_sounding_with_a_warning():
    layers = soil(f"bottom: 4 m, {SAND}, qc: 5 MN/m2", f"bottom: 30 m, {SAND}")
    outcome = run(layers, base=PROJECT, files=rising())
    assert outcome["axial.R_sk"] == approx(math.pi * 0.9 * (40 * 4 + 120 * 6))
    assert "sounding.overruled" in outcome.warnings


@pytest.mark.parametrize("name", ["ngi-05", "unified-2020"])
def test_a_gap_has_no_friction(name):
    pile = (
        "pile: {type: driven, material: S355, section: {shape: tube, diameter: 0.6 m, wall: 12 mm}}"
    )
    checks = f"checks: {{axial: {{method: {name}}}, comparison: {{methods: [icp-05, {name}]}}}}"
    assert run(pile, checks, base=PROJECT, files=rising(first=4))["axial.R_s_1"] == 0


def test_the_length_search_stays_within_the_sounding():
    loads = "loads: [{name: A, permanent: {V: 9000 kN}}]"
    outcome = run("pile: {toe: auto}", loads, base=PROJECT, files=rising(6))
    assert not outcome.checks["pile_length"].passed
    assert outcome["pile.toe"] == approx(3.3)


def test_one_of_several_soundings_must_be_chosen():
    files = {
        "cpt.csv": "CPT;z [m];qc [MPa]\nA;0;1\nB;0;20\n"
        + "".join(f"B;{z};20\n" for z in range(1, 20))
    }
    assert "set 'id' to one of A, B" in refusal(base=PROJECT, files=files)
    chosen = run("ground: {sounding: {file: cpt.csv, id: B}}", base=PROJECT, files=files)
    assert chosen["sounding.q_c_1"] == approx(20e3)
