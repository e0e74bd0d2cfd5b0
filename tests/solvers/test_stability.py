import math

import numpy as np
import pytest
from pytest import approx

from calcdoc.solvers.beam import Support
from calcdoc.solvers.stability import critical_load

FREE, PINNED = Support(), Support(translation=math.inf)
SWAYING, FIXED = Support(rotation=math.inf), Support(translation=math.inf, rotation=math.inf)


@pytest.mark.parametrize(
    ("head", "toe", "factor"),
    [
        (FREE, FIXED, 2),
        (PINNED, PINNED, 1),
        (SWAYING, FIXED, 1),
        (PINNED, FIXED, 0.69916),
        (FIXED, FIXED, 0.5),
    ],
)
def test_eulers_cases(head, toe, factor):
    expected = math.pi**2 * 900 / (factor * 7) ** 2
    assert critical_load(900, 7, np.zeros_like, head, toe) == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("end", "factor"), [(PINNED, 2), (FREE, 1)])
def test_a_long_bedded_beam_by_hetenyi(end, factor):
    found = critical_load(900, 60, lambda z: np.full_like(z, 5000), end, PINNED)
    assert found == approx(factor * math.sqrt(900 * 5000), rel=2e-3)


def test_a_beam_that_nothing_holds():
    assert critical_load(900, 7, np.zeros_like, FREE, PINNED) == approx(0, abs=1e-3)
