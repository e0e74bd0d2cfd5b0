import re

import pytest

from tests.support.projects import BASE, problems


def changed(old, new):
    assert old in BASE
    return BASE.replace(old, new)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("toe: 10 m", "toe: 10", r":13: pile.toe: the unit is missing; give a depth in m"),
        ("toe: 10 m", "toe: 10 kN", r":13: pile.toe: kN is the wrong kind of unit"),
        ("toe: 10 m", "toe: 10 meter", r":13: pile.toe: unknown unit 'meter'"),
        ("toe: 10 m", "toe: .nan m", r":13: pile.toe: .* not a finite number"),
        ("toe: 10 m", "toe: 1e999 m", r":13: pile.toe: .* not a finite number"),
        ("toe: 10 m", "toe:", r":13: pile.toe: the value is missing"),
        ("toe: 10 m", "toe: [10 m]", r":13: pile.toe: must be a depth, not a list"),
        ("toe: 10 m", "toe: 31 m", r":13: pile.toe: lies below the soil profile, which ends at 30"),
        ("toe: 10 m", "toe: -10 m", r":13: pile.toe: must be deeper than the ground surface"),
        ("toe: 10 m", "toe: 10 m\n  toe: 11 m", r":14: pile.toe: .*already given in line 13"),
        (
            "unit_weight",
            "unitweigth",
            r":14: pile.unitweigth: unknown key; did you mean 'unit_weight'",
        ),
        ("  toe: 10 m\n", "", r":9: pile.toe: is missing"),
        ("phi: 30 deg", "phi: 30", r":7: ground.layers\[1\].phi: the unit is missing"),
        (
            "phi: 30 deg",
            "phi: 95 deg",
            r":7: .*phi: '95 deg' is not possible; it must be at most 60",
        ),
        ("gamma: 19", "gamma: -19", r":7: .*gamma: .* must be greater than 0"),
        ("0.9 m", "0 m", r":11: pile.section.diameter: .* not possible"),
        ("diameter", "side", r":11: pile.section.diameter: is missing; shape 'circle' needs it"),
        ("C25/30", "C25/35", r":12: pile.material: .*did you mean 'C25/30'"),
        ("format: 1", "format: 2", r":2: format: this calcdoc reads format 1"),
        ("  toe", "\ttoe", r":13: this line is indented with a tab"),
        ("{axial: {}}", "{axial: {}", r":17: this is not valid YAML"),
        ("{axial: {}}", "{}", r":17: checks: write 'auto', or name at least one"),
        (
            "{axial: {}}",
            "{axial: {base: vielleicht}}",
            r":17: checks.axial.base: must be true or false",
        ),
        (
            "title: Test",
            "title: 'a [@b]', remarks: 'see [@b]'",
            r":3: document.remarks: 'b' is not a key",
        ),
        (
            "title: Test",
            "title: T, office: {logo: none.png}",
            r":3: document.office.logo: there is no file",
        ),
        ("title: Test", "title: T, office: {logo: project.yaml}", r":3: .*not a whole PNG"),
        ("2026-01-02", "31.2.2026", r":3: document.date: '31.2.2026' is not a date"),
        ("title: Test", "title: T\x07", r":3: remove the control character U\+0007"),
        (
            "- {name: A,",
            "- {name: A, permanent: {}}\n- {name: A,",
            r":17: loads\[2\].name: 'A' is already",
        ),
    ],
)
def test_a_fault_is_named_with_its_line(old, new, message):
    found = problems(changed(old, new))
    assert any(re.match("project.yaml" + message, one) for one in found), found


def test_all_faults_come_at_once():
    text = (
        changed("toe: 10 m", "toe: 40 m")
        .replace("phi: 30 deg", "fi: 30 deg")
        .replace("1000 kN", "1000")
    )
    text = text.replace("pile:", "  - {name: Ton, bottom: 5 m, cu: 3 m}\npile:")
    keys = [one.split(": ")[1] for one in problems(text)]
    assert keys == [
        "ground.layers[1].fi",
        "ground.layers[2].bottom",
        "ground.layers[2].cu",
        "pile.toe",
        "loads[1].permanent.V",
    ]


@pytest.mark.parametrize(
    "text", ["", "- a", "words", "a: *b", "[" * 5000, "a: 1\n---\nb: 2", b"\x81\x8d"]
)
def test_what_is_no_project_gets_a_message(text):
    assert problems(text)[0].startswith("project.yaml:")


def test_aliases_cannot_multiply_without_bound():
    lines = ["a0: &a0 [x, x]"] + [f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]" for n in range(1, 60)]
    assert "more than the limit" in problems("\n".join(lines))[0]
