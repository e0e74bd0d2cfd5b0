"""A slender pile's own change of length, which a curve from given values need not hold."""

import math

import pytest
from pytest import approx

from tests.support.projects import example, run


@pytest.mark.parametrize(
    ("limit", "key"), [("1.5 cm", "axial.shortening"), ("0.6 cm", "axial.shortening_decides")]
)
def test_it_is_named_and_leaves_the_settlement_open_where_it_decides(limit, key):
    outcome = run(base=example("ductile-pile").replace("1.5 cm", limit))
    (warning,) = (one for one in outcome.calculation.warnings if one.key == key)
    area = math.pi * (0.118**2 - 0.1**2) / 4
    assert dict(warning.values)["about"] == approx(100 * 383 * 7 / (170e6 * area), abs=0.005)
    assert outcome.checks["settlement@LF1"].passed
    assert outcome.calculation.complete == (key == "axial.shortening")
