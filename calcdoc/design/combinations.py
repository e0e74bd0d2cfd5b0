"""Finds the combinations of actions that govern, without working them all.

Each check ranks combinations by a quick estimate. The most severe ones are then really checked,
until no other can exceed them by as much as the estimate has been seen to err.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from calcdoc.design.catalogue import ORDER
from calcdoc.design.group.search import governing_in_group
from calcdoc.design.own.chapters import OwnCalculations
from calcdoc.design.run import run_checks
from calcdoc.design.scoring import factors_for, features, named, scorer
from calcdoc.formula.ledger import Ledger
from calcdoc.foundation.loads.combinations import Pattern
from calcdoc.foundation.loads.ranking import Ranking, Selection, joined
from calcdoc.foundation.whole import Foundation, read_foundation
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject
from calcdoc.solvers.combining import Patterns, distinct

_ROUNDS = 12
# So many rounds without a gain end the search for a check, unless its verdict is in doubt.
_PATIENCE = 2
# For each ranking in each round: at least this many are compared, and at most this many are new.
_COMPARED, _NOMINEES = 3, 4
# Combinations with less than this share of the highest score tell nothing of the estimate's error.
_NEAR = 0.7
# Those above this share are tried until the error is known.
_CLOSE = 0.85
_CAUTION, _SAME = 3, 1e-6
_DECIDING = [one for one in ORDER if one.verifies]


@frozen
class _Round:
    foundation: Foundation
    patterns: Mapping[str, Pattern]

    def severities(self) -> dict[str, dict[Pattern, float]]:
        """By the name of the check."""
        found: dict[str, dict[Pattern, float]] = {}
        for check in self.foundation.ledger.checks:
            if check.case in self.patterns:
                found.setdefault(check.name, {})[self.patterns[check.case]] = check.severity
        return found

    def governing(self) -> dict[str, Pattern]:
        """By the name of the check. One may serve for its equals."""
        ties = {
            name: [
                pattern
                for pattern, value in one.items()
                if value >= max(one.values()) * (1 - 1e-12)
            ]
            for name, one in self.severities().items()
        }
        chosen = {self.patterns[name] for name in self.foundation.wishes.kept}
        for equals in sorted(ties.values(), key=len):
            chosen.update(() if chosen.intersection(equals) else equals[:1])
        return {name: next(one for one in equals if one in chosen) for name, equals in ties.items()}

    def needed(self) -> list[Pattern]:
        """Those that govern a check, and those that a check wants kept."""
        found = [
            *self.governing().values(),
            *(self.patterns[name] for name in self.foundation.wishes.kept),
        ]
        return list(dict.fromkeys(found or list(self.patterns.values())[:1]))


@dataclass
class _Search:
    project: PileProject
    toe: float | None
    # By the name of the check, with its utilisations as they were when these were tried.
    tried: dict[str | None, dict[Pattern, float]] = field(default_factory=dict)
    # For each reason of a gap: the combinations of the first round that gave it.
    witnesses: dict[str, list[Pattern]] = field(default_factory=dict)
    # By the name of the check: the rounds since its utilisation last rose.
    _idle: Counter[str | None] = field(default_factory=Counter)
    _corners: dict[tuple[int, str, str], Patterns] = field(default_factory=dict)
    _memo: dict[object, Any] = field(default_factory=dict)

    def select(
        self, patterns: Iterable[Pattern], wanted: Mapping[str, Collection[Pattern]] | None
    ) -> Selection:
        chosen = named(self.project, patterns)
        names = (
            None
            if wanted is None
            else {
                check: {name for name, one in chosen.items() if one in own}
                for check, own in wanted.items()
            }
        )
        return Selection(chosen, names, self._memo)

    def run(
        self, patterns: Iterable[Pattern], wanted: Mapping[str, Collection[Pattern]] | None
    ) -> _Round:
        selection = self.select(patterns, wanted)
        foundation = run_checks(
            self.project, self.toe, selection, _DECIDING, "combinations"
        ).foundation
        assert foundation is not None
        for gap in foundation.ledger.gaps:
            self.witnesses.setdefault(gap.why.key, list(selection.patterns.values()))
        return _Round(foundation, selection.patterns)

    def settled(self) -> _Round:
        last = self.run(first_patterns(self.project, self.toe), {})
        for _ in range(_ROUNDS):
            self._note(last)
            wanted, new = {name: {one} for name, one in last.governing().items()}, list[Pattern]()
            for ranking in joined(last.foundation.wishes.rankings):
                nominees = list(self._nominees(last, ranking))
                wanted.get(ranking.check or "", set()).update(nominees)
                new += nominees
            if not new:
                break
            last = self.run([*last.needed(), *new, *self._for_other_uses(last, new)], wanted)
        return last

    def _for_other_uses(self, last: _Round, new: Sequence[Pattern]) -> list[Pattern]:
        """Each kind of combination stays present, so that its checks go on ranking."""
        rules = last.foundation.loads.rules
        present = {rules[one.rule].use for one in (*last.needed(), *new)}
        return list(
            {
                rules[one.rule].use: one
                for one in last.patterns.values()
                if rules[one.rule].use not in present
            }.values()
        )

    def _note(self, last: _Round) -> None:
        """A change of cage, stiffness or order makes all earlier utilisations void."""
        found = last.severities()
        for name, severities in found.items():
            known = self.tried.setdefault(name, {})
            if any(
                not math.isclose(known[one], value, rel_tol=_SAME)
                for one, value in severities.items()
                if one in known
            ):
                known.clear()
            has_risen = max(severities.values()) > max(known.values(), default=-1) * (1 + _SAME)
            self._idle[name] = 0 if has_risen else self._idle[name] + 1
            known |= severities
        self.tried.setdefault(None, {}).update(dict.fromkeys(last.patterns.values(), 0.0))

    def _nominees(self, last: _Round, ranking: Ranking) -> Iterator[Pattern]:
        foundation, known = last.foundation, self.tried.get(ranking.check)
        if known is None or math.isinf(worst := max(known.values())):
            return
        if self._idle[ranking.check] >= _PATIENCE:
            if worst > 1:
                return
            worst = 1.0
        for number, rule in enumerate(foundation.loads.rules):
            if ranking.use not in rule.situation.uses:
                continue
            for factors in factors_for(foundation, rule, ranking):
                score, key = scorer(ranking, rule, factors), (number, factors.index, factors.level)
                if key not in self._corners:
                    self._corners[key] = rule.choices.corners(
                        rule.weights(factors) @ features(rule.actions)
                    )
                seen = [one for one in known if one.rule == number]
                starts = distinct(np.array([*(one.row for one in seen), *self._corners[key]]))
                rows, scores = rule.choices.climbed(starts, score)
                ranked = (Pattern(number, tuple(row)) for row in rows.tolist())
                if ranking.check is None:
                    # An equal one that has been tried will do.
                    is_tried = seen and score(starts[: len(seen)]).max() >= scores[0] - _SAME * abs(
                        scores[0]
                    )
                    yield from () if is_tried else [next(ranked)]
                else:
                    tried = zip(
                        score(starts[: len(seen)]).tolist() if seen else [],
                        map(known.__getitem__, seen),
                        strict=True,
                    )
                    yield from _promising(
                        zip(ranked, scores.tolist(), strict=True), list(tried), scores[0], worst
                    )


def _promising(
    ranked: Iterable[tuple[Pattern, float]],
    tried: list[tuple[float, float]],
    top: float,
    worst: float,
) -> Iterator[Pattern]:
    """`tried` pairs scores with real utilisations, of which the largest under any rule is `worst`."""
    ratios = [real / score for score, real in tried if score > _NEAR * top > 0]
    # A few errors tell little of the next, so their spread counts several times.
    most = max(ratios) + _CAUTION * (max(ratios) - min(ratios)) if ratios else math.inf
    met, new = [score for score, _ in tried], 0
    for pattern, score in ranked:
        is_open = score * most > worst * (1 + _SAME) or (
            len(ratios) + new < _COMPARED and score > _CLOSE * top
        )
        if new == (_NOMINEES if ratios else 1) or score <= 0 or not is_open:
            return
        if not any(math.isclose(score, one, rel_tol=1e-9) for one in met):
            met.append(score)
            new += 1
            yield pattern


def first_patterns(project: PileProject, toe: float | None) -> list[Pattern]:
    """Enough for every check to run: the extremes of V, and one with each other component."""
    ledger = Ledger(is_trial=True)
    foundation = read_foundation(project, ledger, toe, OwnCalculations(project, ledger).load)
    asked = {getattr(one, "combination", None) for one in project.checks.asked().values()}
    uses, found = {"ultimate", "characteristic", *asked}, list[Pattern]()
    if foundation.can_be_pulled or project.checks.gives("uplift"):
        uses.add("uplift")
    for number, rule in enumerate(foundation.loads.rules):
        if rule.use not in uses:
            continue
        vectors = rule.weights(foundation.safety.factors_in(rule.situation)[0]) @ features(
            rule.actions
        )
        rows = rule.choices.largest(
            np.moveaxis(np.concatenate([vectors, -vectors], axis=-1), -1, 0)
        )
        values = vectors[rows[:, :1], rows[:, 1:]].sum(axis=1)
        lifting = len(rows) // 2
        chosen = [lifting] if rule.use == "uplift" else [0, lifting][: 1 + (values[lifting, 0] < 0)]
        for sizes in () if rule.use == "uplift" else np.abs(values).T:
            chosen += [int(sizes.argmax())] if sizes[chosen].max() < 0.5 * sizes.max() else []
        found += (Pattern(number, tuple(rows[n].tolist())) for n in chosen)
    return found


def with_governing(project: PileProject, toe: float | None) -> Ledger:
    """The calculation with the combinations that govern."""
    if not project.actions:
        return run_checks(project, toe, Selection()).ledger
    if project.group:
        return governing_in_group(project, toe)
    search = _Search(project, toe)
    last = search.settled()
    patterns = last.needed()
    selection = search.select(patterns, {name: [one] for name, one in last.governing().items()})
    ledger = run_checks(project, toe, selection).ledger
    # What one combination decides, such as the cage, also holds for the others.
    reached = {one.name: one.severity for one in ledger.checks if one.case in selection.patterns}
    is_same = all(
        math.isclose(reached.get(name, -1), max(one.values()), rel_tol=_SAME)
        for name, one in last.severities().items()
    )
    patterns += () if is_same else last.patterns.values()
    for key in sorted(search.witnesses.keys() - {gap.why.key for gap in ledger.gaps}):
        runs = (
            (one, search.run([*patterns, one], None).foundation.ledger)
            for one in search.witnesses[key]
        )
        patterns += islice(
            (one for one, run in runs if any(gap.why.key == key for gap in run.gaps)), 1
        )
    if is_same and len(set(patterns)) == len(selection.patterns):
        return ledger
    return run_checks(project, toe, search.select(patterns, None)).ledger
