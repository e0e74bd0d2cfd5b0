"""A slender pile's own change of length, which a curve from given values need not hold."""

import math

import pytest
from pytest import approx

from tests.support.projects import example, run

# The example settles 0.33 cm under 383 kN. Up to 0.44 cm, its base takes 66.5 of 514.5 kN,
# and the rest leaves the pile between 4 m and the toe at 14 m.
AREA = math.pi * (0.118**2 - 0.1**2) / 4
SHORTENING = 100 * 383 * (4 + 10 * (1 + 66.5 / 514.5) / 2) / (170e6 * AREA)


def ductile(limit, pile=""):
    text = example("ductile-pile").replace("1.5 cm", limit)
    return run(base=text.replace("  toe: 14.00 m", f"  toe: 14.00 m\n{pile}"))


def about(outcome, key):
    (warning,) = (one for one in outcome.calculation.warnings if one.key == key)
    return dict(warning.values)["about"].value * 100


@pytest.mark.parametrize(
    ("limit", "key"),
    [
        ("1.5 cm", "axial.shortening"),
        ("0.95 cm", "axial.shortening_decides"),
        ("0.6 cm", "axial.shortening_decides"),
    ],
)
def test_it_is_named_and_leaves_the_settlement_open_where_it_decides(limit, key):
    outcome = ductile(limit)
    assert about(outcome, key) == approx(SHORTENING, abs=0.005)
    assert outcome.checks["settlement@LF1"].passed
    assert outcome.calculation.complete == (key == "axial.shortening")


def test_a_slight_one_counts_only_where_it_decides():
    stiff = "  E: 850000 MN/m2"
    outcome = ductile("0.4 cm", stiff)
    assert about(outcome, "axial.shortening_decides") == approx(SHORTENING / 5, abs=0.005)
    assert not outcome.calculation.complete
    assert not any("shortening" in one.key for one in ductile("1 cm", stiff).calculation.warnings)


def test_a_pile_of_unknown_stiffness_is_said_to_be_rigid():
    outcome = run(
        base="""
format: 1
document: {title: Pile, project: Test}
code: din1054-2010
ground:
  water_table: 2 m
  layers:
    - {name: Sand, bottom: 30 m, kind: granular, gamma: 20 kN/m3, qs: 80 kN/m2, qb: 3000 kN/m2}
pile: {type: bored, section: {shape: circle, diameter: 0.6 m}, unit_weight: 25 kN/m3, toe: 12 m}
loads: [{name: LF1, situation: BS-P, permanent: {V: 500 kN}}]
checks: {axial: {method: given}, settlement: {limit: 2 cm}}
"""
    )
    assert "axial.shortening_unknown" in {one.key for one in outcome.calculation.warnings}
