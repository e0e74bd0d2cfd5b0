"""Design values of the section forces over depth."""

import numpy as np

from calcdoc.checks.lateral.bending import Bending
from calcdoc.foundation import Factors
from calcdoc.solvers.beam import Array, Field


def design_curve(bending: Bending, field: Field, depths: Array, factors: Factors) -> Array:
    """The magnitudes that `Factors.solved_effect` gives at these depths."""

    def gamma(name: str) -> float:
        factor = factors.action(name)
        return factor.value if factor else 1.0

    G = bending.states[-1].solution.along(field, depths)
    Q = bending.states[0].solution.along(field, depths) - G
    upper, lower = gamma("gamma_G"), gamma("gamma_G_inf") if (G * Q < 0).any() else 1.0
    variable = gamma("gamma_Q") if len(bending.states) > 1 else 0.0
    ways = [
        np.where(way * G > 0, upper, lower) * way * G + variable * np.maximum(way * Q, 0)
        for way in (1, -1)
    ]
    curve: Array = np.maximum(*ways)
    return curve
