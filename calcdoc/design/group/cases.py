"""Turns the forces on the heads into load cases for the checks of single piles."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from calcdoc.checks.group.distribution import Distribution
from calcdoc.checks.group.reactions import SHARED, of_role, work_spread
from calcdoc.formula import DEFINITION, Ledger, Sheet, Tabulated
from calcdoc.formula.record import pile_case
from calcdoc.foundation.group.forces import HEAD_SIGNS, ON_HEAD, Shared
from calcdoc.foundation.group.layout import Kind, Layout
from calcdoc.foundation.loads.case import UNITS, AtPile, LoadCase, Share, symbol_of
from calcdoc.foundation.loads.ranking import EVERY_CHECK, Selection
from calcdoc.solvers.rigid_cap import ACROSS, ALONG, TURNING

# In place of the number of a pile: the group as a whole.
WHOLE = -1
# Beside the names of checks: the case goes to the beam and to the checks that build on it.
ON_BEAM = "beam"
ALL = frozenset({EVERY_CHECK, ON_BEAM})


@cache
def unit_shares() -> tuple[Share, ...]:
    sheet = Ledger().chapter("loads")
    return tuple(
        Share("G", {key: sheet.state(key, 1, UNITS[key], Tabulated(DEFINITION))}) for key in ON_HEAD
    )


def picks_of(selection: Selection, shared: Shared, kind: Kind) -> Mapping[int, frozenset[str]]:
    """By pile: what a case is taken for."""
    case, numbers = shared.case, kind.numbers.tolist()
    if not case.is_combination:
        return dict.fromkeys(numbers, ALL)
    if case.name in selection.piles:
        return {n: words for n, words in sorted(selection.piles[case.name].items()) if n in numbers}
    forces = shared.total[numbers]
    sizes = [
        forces[:, ALONG],
        -forces[:, ALONG],
        *(np.linalg.norm(forces[:, one], axis=1) for one in (ACROSS, TURNING)),
    ]
    return {numbers[int(one.round(6).argmax())]: ALL for one in sizes}


def at_pile(
    sheet: Sheet, layout: Layout, distribution: Distribution, shared: Shared, n: int
) -> LoadCase:
    case = shared.case
    name = pile_case(case.name, layout.places[n].name)
    own = sheet.for_case(name).aside()
    turns = shared.movements @ distribution.cap.heads[n, TURNING].T

    def shares() -> Iterator[Share]:
        for number, share in enumerate(case.shares):
            forces, role = shared.forces[number, n].copy(), share.role
            if shared.spreads is not None:
                forces[:ALONG] += shared.spreads[number, n, :ALONG]
            spread = work_spread(own, layout, shared, number, n, "DeltaV", "group.head_spread")
            # Piles that mirror each other get the very same numbers, and so are solved once.
            values = (float(f"{one:.9g}") for one in forces * HEAD_SIGNS)
            loads = {
                key: own.state(
                    f"{symbol_of(key)}_{role}",
                    value,
                    UNITS[key],
                    SHARED,
                    symbol=f"{symbol_of(key)}_P_{role}",
                    label=of_role(f"group.head_{key}", role),
                )
                for key, value in zip(ON_HEAD, values, strict=True)
                if value
            }
            x, y = (float(f"{one:.9g}") for one in turns[number])
            yield Share(role, loads, turns=(x, y), spread=spread)

    shielding = tuple((k, p) for k, p in shared.shielding[n].tolist())
    return LoadCase(name, tuple(shares()), case.situation, True, AtPile(case.name, n, shielding))
