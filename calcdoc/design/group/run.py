"""One run of a group: its loads are shared out, and then its piles and the whole are checked."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, product
from typing import cast

import numpy as np

from calcdoc.checks.declaration import AnyCheck
from calcdoc.checks.group.distribution import Distribution
from calcdoc.checks.group.springs import project_of, with_spacing
from calcdoc.checks.group.supports import Supports
from calcdoc.checks.group.sway import verify_sway
from calcdoc.checks.lateral.check import LATERAL
from calcdoc.checks.lateral.results import LateralResults
from calcdoc.design.group.cases import ALL, ON_BEAM, WHOLE, at_pile, picks_of, unit_shares
from calcdoc.design.scope import LeftOut, planned
from calcdoc.design.sequence import run_each
from calcdoc.formula import Text
from calcdoc.foundation.group.forces import GroupForces, Membership, on_cap
from calcdoc.foundation.group.layout import Kind
from calcdoc.foundation.loads.case import IN_SPACE
from calcdoc.foundation.loads.ranking import Wishes
from calcdoc.foundation.loads.whole import AllLoads
from calcdoc.foundation.whole import BEFORE_SHARING, Foundation
from calcdoc.project.loads import SERVICE_ENDING
from calcdoc.solvers.cracking import CrackedSection


class CracksError(Exception):
    """Piles have turned out to crack, so the loads must be shared out anew."""


def rests_on_beam(check: AnyCheck) -> bool:
    return check is LATERAL or LATERAL in check.earlier


class GroupRun:
    def __init__(
        self, foundation: Foundation, checks: Sequence[AnyCheck], left_out: LeftOut
    ) -> None:
        assert foundation.group is not None
        self.layout, self.whole, self._selection = (
            foundation.group.layout,
            foundation,
            foundation.wishes.selection,
        )
        for kind, topic in product(self.layout.kinds, BEFORE_SHARING):
            kind.ledger.chapter(topic)
        self.sheet = foundation.ledger.chapter("group")
        # For the end of that chapter, which is written last.
        self.later = self.sheet.aside()
        # One for each kind of pile, with the cases at its piles. None are checked if the cap finds no rest.
        self.members: list[Foundation] = []
        self.results: dict[Kind, dict[AnyCheck, object]] = {}
        self._cracked: dict[str, CrackedSection] = self._selection.memo.setdefault(CracksError, {})
        self.distribution = self._distribution()
        self._refuse_runaways()
        found = self.distribution.share(foundation.loads.cases)
        self.by_case = {case: one for case, one in found.items() if one}
        if lost := [case for case, one in found.items() if not one]:
            for case in lost:
                sheet = self.later.for_case(case.name)
                sheet.conclude(sheet.failure("cap_equilibrium", Text("group.no_equilibrium")))
            return
        forces = GroupForces(self.by_case, self.distribution.estimate)
        picks = {
            case.name: self._selection.piles.get(case.name, {WHOLE: ALL}).get(WHOLE, frozenset())
            for case in found
        }
        self.whole = replace(
            foundation, group=replace(foundation.group, forces=forces), wishes=self._wishes(picks)
        )
        verify_sway(self.later, self.whole, self.distribution)
        results = self.results = {
            kind: self._check_piles(kind, checks, left_out) for kind in self.layout.kinds
        }
        own = [one for one in checks if one.options.is_for_groups]
        shortest, longest = (
            self.layout.shortest,
            max(self.layout.kinds, key=lambda one: one.pile.toe.value),
        )
        whole = self.whole
        self.whole = self._check_whole(whole, shortest, own, left_out, results[shortest])
        if longest.pile.toe.value > shortest.pile.toe.value:
            ledger = whole.ledger.branch("_deep", Text("group.to_deepest"))
            deep = replace(
                whole, ledger=ledger, pile=longest.pile, ground=longest.ground, cone=longest.cone
            )
            self._check_whole(
                deep,
                longest,
                [one for one in own if one.is_for_both_depths],
                left_out,
                results[longest],
            )

    def _distribution(self) -> Distribution:
        memo = self._selection.memo
        if Supports not in memo:
            memo[Supports] = Supports(self.whole)
        if Distribution not in memo or memo[Distribution].cracked != self._cracked:
            memo[Distribution] = Distribution(self.whole, memo[Supports], self._cracked)
        return cast(Distribution, memo[Distribution])

    def _refuse_runaways(self) -> None:
        whole, entry, refuse = self.whole, self.layout.entry, self.distribution.refuse_runaway
        for action in whole.loads.actions:
            refuse(on_cap(action.share), action.entry.where, f"'{action.entry.name}'")
        if entry.cap:
            refuse(self.distribution.under_centre, entry.at("cap"), "its own weight")
        places = {
            name: one.where
            for one in whole.project.loads
            for name in (one.name + SERVICE_ENDING, one.name)
        }
        for case in (one for one in whole.loads.cases if not one.is_combination):
            for share in case.shares:
                refuse(on_cap(share), places[case.name], f"'{case.name}'")
        for moment in np.eye(6)[3:5] if self.distribution.supports.misplacement else ():
            refuse(moment, entry.at("tolerances"), "piles that stand off their places")

    def _wishes(self, picks: dict[str, frozenset[str]]) -> Wishes:
        wanted: dict[str, set[str]] = {}
        for name, words in picks.items():
            for word in words:
                wanted.setdefault(word, set()).add(name)
        return Wishes(replace(self._selection, wanted=wanted), self.whole.wishes.is_searching)

    def member(self, kind: Kind) -> Foundation:
        """Also of a group that finds no rest, and whose piles were not checked."""
        return self.members[self.layout.kinds.index(kind)] if self.members else self._member(kind)

    def _member(self, kind: Kind) -> Foundation:
        whole, distribution, supports = self.whole, self.distribution, self.distribution.supports
        sheet = replace(self.sheet, ledger=kind.ledger).about("loads")
        picks = {
            at_pile(sheet, self.layout, distribution, shared, n): words
            for shared in self.by_case.values()
            for n, words in picks_of(self._selection, shared, kind).items()
        }
        return Foundation(
            project_of(whole.project, kind, supports.spacing),
            kind.ledger,
            kind.ground,
            kind.pile,
            AllLoads(IN_SPACE, tuple(picks), units=unit_shares() if whole.loads.actions else ()),
            whole.safety,
            kind.cone,
            member=Membership(
                supports.restraint,
                bool(supports.beams),
                distribution.cracked.get(kind.letter),
                kind.azimuth,
                distribution.least_shielding,
                self.layout.entry.cap,
            ),
            wishes=self._wishes({case.name: words for case, words in picks.items()}),
        )

    def _check_piles(
        self, kind: Kind, checks: Sequence[AnyCheck], left_out: LeftOut
    ) -> dict[AnyCheck, object]:
        member = planned(self._member(kind), left_out)
        member = replace(
            member, project=with_spacing(member.project, self.distribution.supports.spacing)
        )
        self.members.append(member)
        on_beam, found = member, dict[AnyCheck, object]()
        if getattr(member.project.checks, LATERAL.key):
            # The beam is costly, and most cases matter only for their axial force.
            names = (member.wishes.selection.wanted or {}).get(ON_BEAM, ())
            on_beam = replace(
                member,
                loads=replace(
                    member.loads,
                    cases=tuple(one for one in member.loads.cases if one.name in names),
                ),
            )
        own = [one for one in checks if not one.options.is_for_groups]
        for is_on_beam, run in groupby(own, key=rests_on_beam):
            run_each(on_beam if is_on_beam else member, list(run), found)
            if isinstance(lateral := found.get(LATERAL), LateralResults) and lateral.system.cracked:
                is_new, self._cracked[kind.letter] = (
                    kind.letter not in self._cracked,
                    lateral.system.cracked,
                )
                if is_new:
                    raise CracksError
        return found

    def _check_whole(
        self,
        whole: Foundation,
        kind: Kind,
        checks: Sequence[AnyCheck],
        left_out: LeftOut,
        found: dict[AnyCheck, object],
    ) -> Foundation:
        """It sees the checks of the piles as they were planned for one kind."""
        options = {
            key: one for key, one in whole.project.checks.asked().items() if one.is_for_groups
        }
        asked = self.members[self.layout.kinds.index(kind)].project.checks.model_copy(
            update=options
        )
        whole = planned(
            replace(whole, project=whole.project.model_copy(update={"checks": asked})), left_out
        )
        run_each(whole, checks, found)
        return whole
