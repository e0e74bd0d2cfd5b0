"""How checks tell the search which combinations to try, without working each of them."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from calcdoc.files.tree import Scalar
from calcdoc.formula import Sheet, Text
from calcdoc.foundation.loads.case import Share
from calcdoc.foundation.loads.combinations import Pattern
from calcdoc.foundation.safety.concepts import unfactored
from calcdoc.foundation.safety.factors import Factors
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array


@frozen
class Batch:
    """Many combinations as plain numbers."""

    # The actions; at a pile of a group, a unit load of each kind.
    shares: Sequence[Share]
    # By combination and share.
    weights: Array
    # Those that are in the weights.
    factors: Factors
    # The weights without them.
    representative: Array
    # At a pile of a group, by combination and direction: the factor of group action on its springs.
    shielding: Array | None = None

    @property
    def in_service(self) -> "Batch":
        return replace(self, weights=self.representative, factors=unfactored(self.factors))

    def of(self, key: str) -> Array:
        return np.asarray(self.weights @ [one.value(key) for one in self.shares])


# In place of the name of a check.
EVERY_CHECK = "*"
Score: TypeAlias = Callable[[Batch], Array]


@frozen
class Ranking:
    use: str
    score: Score
    # The check whose utilisation the score estimates. Without one, only the highest score counts.
    check: str | None = None
    # For members, which take factors on the loads under every format.
    is_for_members: bool = False
    is_unfactored: bool = False
    # Tells apart estimates of one check that err in different ways.
    way: int = 0
    # The key of the check that has asked for it.
    asker: str = ""


@frozen
class Selection:
    """The combinations that one run of the checks takes."""

    patterns: Mapping[str, Pattern] = field(default_factory=dict)
    # By the name of a check that is costly: the only combinations to verify, by name. None stands for all.
    wanted: Mapping[str, Collection[str]] | None = None
    # Numerical solutions, which runs for the same pile share.
    memo: dict[object, Any] = field(default_factory=dict)
    # In a group, by combination and pile: the checks to make. For others, the most loaded piles get all.
    piles: Mapping[str, Mapping[int, frozenset[str]]] = field(default_factory=dict)


@dataclass
class Wishes:
    """What one run of the checks asks of the search for combinations."""

    selection: Selection = field(default_factory=Selection)
    is_searching: bool = False
    rankings: list[Ranking] = field(default_factory=list)
    # The combinations that a report needs besides those that govern a check, and what for.
    kept: dict[str, list[Text]] = field(default_factory=dict)


def joined(rankings: Sequence[Ranking]) -> list[Ranking]:
    """A check takes the worst of its states, and so does its estimate."""
    scores: dict[object, list[Ranking]] = {}
    for one in rankings:
        key = one.use, one.check or one.score, one.is_for_members, one.is_unfactored, one.way
        scores.setdefault(key, []).append(one)
    return [replace(alike[0], score=partial(_largest, alike)) for alike in scores.values()]


def _largest(rankings: Sequence[Ranking], batch: Batch) -> Array:
    return np.asarray(np.max([one.score(batch) for one in rankings], axis=0))


def either_way(key: str, use: str, is_for_members: bool = False) -> list[Ranking]:
    """The largest and the least value of one component."""
    return [
        Ranking(use, lambda batch: batch.of(key), is_for_members=is_for_members),
        Ranking(use, lambda batch: -batch.of(key), is_for_members=is_for_members),
    ]


def state_combination(sheet: Sheet, chosen: Scalar | None) -> None:
    """The one that a check of serviceability takes."""
    sheet.fact(
        "combinations.taken",
        Text(f"combinations.{chosen or 'characteristic'}"),
        chosen.where if chosen else None,
    )
