import io
import json
import math

import pytest
from PIL import Image
from pypdf import PdfReader
from pytest import approx

from tests.support.projects import BASE, refusal, run

ALONE = "format: 1\ndocument: {title: Test}"


def chapter(given, *steps, id="own"):
    listed = ", ".join(
        one
        if one.startswith("{")
        else "{{symbol: {}, formula: {}}}".format(*map(json.dumps, one.split(" = ")))
        for one in steps
    )
    return f"calculations: [{{id: {id}, given: {{{given}}}, steps: [{listed}]}}]"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("E*I", 276150),
        ("N/A", 430 / 13e-4),
        ("γ·h^2/2", 19 * 6.25 / 2),
        ("tan(45° - phi/2)²", 1 / 3),
        ("lambda*as + S", 11),
        ("h + 50[cm] if N > 0.4[MN] else h", 3),
        ("sum(q*l)/sum(l)", 17.5),
        ("ln(exp(2)) + max(1, 2)", 4),
        ("3[kN/m²]*h", 7.5),
    ],
)
def test_formulas(formula, value):
    given = (
        "E: 210000 MN/m2, I: 131500 cm4, N: 430 kN, A: 13 cm2, gamma: 19 kN/m3, h: 2.5 m, phi: 30 deg, "
        "lambda: 2, as: 3, S: 5, q: [10 kPa, 20 kPa], l: [1 m, 3 m]"
    )
    assert run(chapter(given, f"y = {formula}"), base=ALONE)["own.y"] == approx(value)


def test_units_of_results():
    steps = (
        "beta = atan(a/b)",
        "{symbol: M, formula: F*a, unit: kNcm}",
        "{symbol: f, formula: 0.3*c**(2/3), unit: MPa, units: {c: MPa}}",
    )
    values = run(
        chapter("a: 1 m, b: 100 cm, F: 2 kN, c: 27000 kPa", *steps), base=ALONE
    ).calculation.values
    assert [
        (float(values[f"own.{key}"].number), values[f"own.{key}"].unit.name)
        for key in ("beta", "M", "f")
    ] == [(45, "deg"), (200, "kNcm"), (2.7, "MPa")]


@pytest.mark.parametrize("formula", ["tan(30)", "tan(45 - phi/2)"])
def test_a_bare_number_as_an_angle_gets_a_warning(formula):
    assert run(chapter("phi: 30 deg", f"y = {formula}"), base=ALONE).warnings == [
        "formulas.radians"
    ]
    assert (
        run(chapter("phi: 30 deg", "y = 1[m]*tan(pi/4 - phi/2) + phi*2[m]"), base=ALONE).warnings
        == []
    )


def test_steps_may_stand_in_any_order_and_be_many():
    steps = [f"x_{n} = x_{n - 1} + x_{n - 2}*0 + 1" for n in range(1200, 1, -1)]
    outcome = run(chapter("x_0: 0, x_1: 1", *steps), base=ALONE)
    assert [line.value for line in outcome.calculation.chapters[0].blocks] == list(range(1201))


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (["y = z + a", "z = y"], "own.y -> own.z -> own.y"),
        (["y = alpah"], "did you mean 'alpha'"),
        (["y = a + F"], "cannot add or compare m and kN"),
        (["{symbol: y, formula: a, unit: kN}"], "gives m, which cannot be in kN"),
        (["y = 9**9**9**9"], "too large"),
        (["y = a**(9**9)"], "odd unit"),
        (["y = sqrt(F)"], "give 'units'"),
        (["y = F/(a - a)"], "division by zero"),
        (["y = __import__(1)"], "not allowed"),
        (["y = open(a)"], "not allowed"),
        (["y = [a for a in a]"], "not allowed"),
        (["y = a.real"], "there is no result 'a.real'"),
        (["y = max(0,5*a, a)"], "write '0,5' as 0.5"),
        (["y = " + "+".join("a" * 300)], "split it"),
        (["y = " + "(" * 400 + "a" + ")" * 400], "cannot read"),
        (["{symbol: y, formula: 'min(a, 50[mm])', unit: mm, units: {a: mm}}"], "as a pure number"),
        (["{symbol: y, formula: tan(alpha), unit: m, units: {alpha: deg}}"], "work in rad"),
        (["y = a + 20 cm"], "as 20[cm]"),
        (["{heading: 'Force [=F]'}"], "only in a paragraph"),
        (["y = l*2"], "only be used within sum"),
        (["y = sum(a)"], "needs lists"),
        (["a = F"], "already defined"),
        (["pi = a"], "cannot be a symbol"),
        (["{check: c, effect: F, limit: a}"], "cannot compare kN and m"),
        (["{check: c, effect: F}"], "limit: is missing"),
        (["{formula: a}"], "a formula needs 'symbol'"),
        (["{text: 'see [=b]'}"], "'b' is not defined"),
    ],
)
def test_faults_are_located(steps, message):
    found = refusal(chapter("a: 2 m, F: 3 kN, alpha: 1, l: [1, 2]", *steps), base=ALONE)
    assert found.startswith("project.yaml:")
    assert "calculations[1].steps[" in found
    assert message in found


WIND = """
id: wind
title: Wind
given:
  q: {value: 0.8 kN/m2, text: Staudruck, source: Lastenheft}
  A: 10 m2
steps:
- {symbol: W, formula: 1.5*q*A}
- {image: sketch.png, text: Skizze}
- {text: "Das ergibt [=W]."}
- {table: {columns: [Was, Wert], rows: [[Wind, =W], [Sonst, keine]]}, text: Lasten}
- {check: tilt, effect: lateral.w_head@A/pile.t, limit: 1/10000, text: Neigung}
"""


def test_a_shared_chapter_feeds_a_load_and_uses_a_result():
    picture = io.BytesIO()
    Image.new("RGB", (3000, 600), "navy").save(picture, "PNG")
    outcome = run(
        "calculations: [{file: shared/wind.yaml, given: {A: {value: 25 m2}}}]",
        "pile: {toe: 28 m, E: 30000 MN/m2}",
        "loads: [{name: A, variable: {H: wind.W, T: '-wind.W*2[m]'}}]",
        "checks: {lateral: {limit_to_passive: false}}",
        files={"shared/wind.yaml": WIND, "shared/sketch.png": picture.getvalue()},
    )
    L = (4 * 3e7 * math.pi * 0.9**4 / 64 / 18000) ** 0.25
    tilt = outcome.checks["wind.tilt"]
    assert outcome["loads.T_Q@A"] == approx(-60)
    assert (tilt.passed, tilt.effect.value) == (True, approx(2 * 30 / 18000 / L / 28, rel=1e-3))
    assert outcome.calculation.chapters[0].topic == "wind"
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(outcome.pdf())).pages)
    assert all(
        words in text for words in ("Staudruck (Lastenheft)", "Skizze", "Das ergibt", "Neigung")
    )


@pytest.mark.parametrize(
    ("formula", "load", "message"),
    [
        ("axial.R_sk", "own.F", "cannot rest on a check"),
        ("2[m]", "own.F", "cannot be in kN"),
        ("2[kN]", "own.G", "'G' is not defined"),
    ],
)
def test_bad_links_to_loads(formula, load, message):
    assert message in refusal(
        chapter("", f"F = {formula}"), f"loads: [{{name: A, permanent: {{V: {load}}}}}]", base=BASE
    )


def test_a_failed_own_check_fails_the_calculation_and_ids_are_kept_apart():
    assert not run(chapter("a: 2, b: 1", "{check: c, effect: a, limit: b}")).calculation.passed
    assert "choose another" in refusal(chapter("a: 2", id="axial"))


def test_a_value_from_outside_must_be_used_and_loses_the_old_source():
    files = {
        "c.yaml": "id: c\ngiven: {A_S: {value: 1, text: Area, source: Plan}}\nsteps: [{symbol: y, formula: 2*A_S}]"
    }
    outcome = run("calculations: [{file: c.yaml, given: {A_S: 5}}]", base=ALONE, files=files)
    assert (outcome["c.y"], "Area" in outcome.latex(), "Plan" in outcome.latex()) == (
        10,
        True,
        False,
    )
    mistyped = refusal("calculations: [{file: c.yaml, given: {A_s: 5}}]", base=ALONE, files=files)
    assert "nothing in 'c' uses 'A_s'; did you mean 'A_S'" in mistyped


def test_results_of_the_same_symbol_stay_apart():
    chapters = (
        "calculations: [{id: a, given: {x: 2, lambda: 7}}, {id: b, given: {x: 3}},"
        " {id: c, given: {x: 5}, steps: [{symbol: y, formula: a.x*100 + b.x*10 + x + a.lambda/10}]}]"
    )
    assert run(chapters, base=ALONE)["c.y"] == approx(235.7)
