"""The axial force of a load case, with the weights of pile and cap."""

from calcdoc.formula import Term, term
from calcdoc.foundation.loads import LoadCase
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.safety.factors import Factors, combined

COMPRESSION, TENSION = 1, -1


def axial_force(
    pile: Pile,
    case: LoadCase,
    direction: int,
    factors: Factors | None = None,
    *,
    with_pile_weight: bool = True,
) -> list[Term]:
    weights = [pile.cap_weight, pile.weight if with_pile_weight else None]
    permanent = [case.permanent.get("V"), *map(pile.axial, weights)]
    terms = combined(permanent, case.variable.get("V"), direction, factors)
    if direction == TENSION and pile.cap_buoyancy:
        terms.append(
            term(factors.action("gamma_G_inf") if factors else None, pile.axial(pile.cap_buoyancy))
        )
    return terms
