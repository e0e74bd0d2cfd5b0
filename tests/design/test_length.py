import math

from pytest import approx

from calcdoc.design.calculate import calculate
from tests.support.projects import loaded, refusal, run, soil, text_of

AUTO = "pile: {toe: auto}"


def test_a_tension_micropile():
    outcome = run(
        "code: din1054-2010",
        soil("bottom: 3 m, qs: 0 kN/m2", "bottom: 30 m, qs: 215 kN/m2"),
        "pile: {type: micro, section: {shape: circle, diameter: 0.2 m}, toe: auto}",
        "loads: [{name: A, permanent: {V: -200 kN}, variable: {V: -100 kN}}]",
    )
    assert outcome["pile.toe"] == math.ceil(30 + 10 * 420 * 1.875 / (215 * math.pi * 0.2)) / 10


def test_a_bearing_layer_is_found_although_deeper_piles_fail():
    weak, firm = "qs: 5 kN/m2, qb: 100 kN/m2", "qs: 5 kN/m2, qb: 4 MPa, phi: 40 deg"
    outcome = run(
        soil(f"bottom: 4 m, {weak}", f"bottom: 13 m, {firm}", f"bottom: 40 m, {weak}"), AUTO
    )
    # With own values, too, the pile needs 2.5 m in the bearing layer.
    assert (outcome["pile.toe"], outcome.calculation.passed) == (6.5, True)


def test_the_other_checks_count_too():
    loads = "loads: [{name: A, permanent: {V: 10 kN, T: 500 kNm}}]"
    outcome = run(AUTO, loads, "checks: {axial: {}, torsion: {}}")
    assert outcome["pile.toe"] == approx(math.ceil(10 * 500 / (60 * math.pi * 0.81 / 2)) / 10)


def test_no_length_passes():
    outcome = run(soil("bottom: 6 m, qs: 5 kN/m2, qb: 100 kN/m2"), AUTO)
    assert outcome.checks["pile_length"].reason.key == "length.none"
    assert outcome["pile.toe"] == 5.9


def test_missing_values_that_may_hide_a_length_are_an_error():
    assert "layer 'L2' needs 'qs'" in refusal(
        soil("bottom: 2 m, qs: 5 kN/m2, qb: 9 kPa", "bottom: 9 m"), AUTO
    )


def test_conditions_that_no_length_meets_fail_it_unless_they_are_waived():
    loose = soil("bottom: 20 m, kind: granular, qc: 5 MN/m2, qs: 60 kPa, qb: 1 MPa")
    assert run(loose, AUTO).checks["pile_length"].reason.key == "length.unmet"
    needed = (2000 - 1000 * math.pi * 0.45**2) / (60 * math.pi * 0.9)
    assert (
        run(loose, AUTO, "waived: {axial: Probebelastung.}")["pile.toe"]
        == math.ceil(10 * needed) / 10
    )


def test_the_search_reports_its_progress_to_the_end():
    told = []
    calculate(loaded(text_of(AUTO)), progress=lambda done, count: told.append(done / count))
    assert (told == sorted(told), len(told) > 10, told[-1]) == (True, True, 1)


def test_load_tests_give_no_length():
    tests = "checks: {axial: {method: load-tests, tests: {kind: static, compression: [5 MN]}}}"
    assert (
        run("code: din1054-2010", AUTO, tests).checks["pile_length"].reason.key == "length.tested"
    )
