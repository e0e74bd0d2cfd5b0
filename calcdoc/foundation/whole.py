"""What all checks work on: the ground, the pile, its loads and the safety format."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from typing import Any, TypeVar, cast

from calcdoc.errors import InputError
from calcdoc.formula import Ledger, Sheet
from calcdoc.formula.text import Words, own_source, text_of
from calcdoc.foundation.chosen import specify_group, specify_pile
from calcdoc.foundation.figures import system_figures
from calcdoc.foundation.governing import Case, Named
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import Layer, Profile, Stretch
from calcdoc.foundation.ground.soft import SOFT, is_soft
from calcdoc.foundation.group.forces import Membership
from calcdoc.foundation.group.whole import Group, read_group
from calcdoc.foundation.loads.case import PERMANENT, LoadCase
from calcdoc.foundation.loads.combinations import Pattern
from calcdoc.foundation.loads.ranking import EVERY_CHECK, Ranking, Wishes
from calcdoc.foundation.loads.reading import LoadFormula
from calcdoc.foundation.loads.whole import AllLoads, read_loads
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.plausibility import warn_of_slips
from calcdoc.foundation.safety.format import Safety
from calcdoc.foundation.sounding import work_sounding
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject
from calcdoc.project.pile import Cap

Shared = TypeVar("Shared")
_LIFTING_MARGIN = 1.8
BEFORE_SHARING = ("resistance", "lateral_pressure", "bedding")


@frozen
class Foundation:
    project: PileProject
    ledger: Ledger
    ground: Profile
    pile: Pile
    loads: AllLoads
    safety: Safety
    cone: ConeProfile
    # For a group as a whole, whose `pile` is the shortest; and for like piles of a group.
    group: Group | None = None
    member: Membership | None = None
    wishes: Wishes = field(default_factory=Wishes)
    _shared: dict[object, Any] = field(default_factory=dict)

    def cases_for(self, *uses: str) -> list[LoadCase]:
        return [case for case in self.loads.cases if case.serves(*uses)]

    def ground_use(self, is_factored: bool = True) -> str:
        """The kind of case that the ground's resistance is verified for."""
        return "ultimate" if is_factored and not self.safety.format.is_global else "overall"

    def cases_to_verify(self, use: str | None = None) -> list[LoadCase]:
        """For an ultimate limit state, which must not pass for lack of the right kind of values."""
        use = use or self.ground_use()
        cases = self.cases_for(use)
        sets = {one.index for case in cases for one in self.safety.factors(case)}
        lacking = [one.index for one in self.safety.factors() if one.index not in sets]
        is_covered = self.loads.basis or (cases and (use != "ultimate" or not lacking))
        if self.loads.cases and not is_covered:
            if use == "overall":
                message = "a check works without factors on the loads; give 'service' values too"
            else:
                message = "give 'design' values too" + (
                    f", with 'set: {lacking[0]}'" if cases else ""
                )
            raise InputError.at(self.project.at("loads"), message)
        return cases

    def lacks_service(self) -> bool:
        return not (self.loads.basis or self.cases_for("characteristic"))

    def rank(self, *rankings: Ranking) -> None:
        """Tells the search for combinations what makes one of them severe for a check."""
        self.wishes.rankings += rankings

    def wanted(self, check: str, cases: Sequence[Case]) -> list[Case]:
        """For a check that is costly and has a ranking: without the combinations that cannot govern it."""
        selection = self.wishes.selection
        if selection.wanted is None:
            return list(cases)
        combined = [one for one in cases if one.is_combination]
        names = {*selection.wanted.get(check, ()), *selection.wanted.get(EVERY_CHECK, ())}
        chosen = [one for one in combined if one.name in names]
        return [*(one for one in cases if not one.is_combination), *(chosen or combined[:1])]

    def keep(self, case: Named, purpose: Words) -> None:
        """Keeps a combination in the report, although it may govern no check."""
        if case.is_combination:
            self.wishes.kept.setdefault(case.name, []).append(text_of(purpose))

    def before_sharing(self, sheet: Sheet, topic: str) -> Sheet:
        """For what the sharing of a group's loads rests on, which then stands in one of `BEFORE_SHARING`."""
        return replace(sheet, blocks=self.ledger.chapter(topic).blocks) if self.member else sheet

    def embedment(self) -> list[Stretch]:
        return self.ground.stretches(self.pile.top, self.pile.toe)

    def _loads(self) -> Iterator[tuple[str, float]]:
        for share in self.loads.shares:
            yield from ((key[0], one.value) for key, one in share.loads.items())
        for action in self.loads.actions:
            yield from [("V", -action.share.value("V"))] if action.entry.reversible else []
        for options in self.project.checks.asked().values():
            yield from options.given_loads()

    def carries(self, loads: str) -> bool:
        """Any of V, H, M and T, in a load case or among given design forces."""
        return any(value for key, value in self._loads() if key in loads)

    @property
    def any_cap(self) -> Cap | None:
        """Its own, or that of its group."""
        return self.member.cap if self.member else self.project.cap

    @property
    def can_be_pushed(self) -> bool:
        return bool(self.project.cap) or any(
            value > 0 for key, value in self._loads() if key == "V"
        )

    @property
    def can_be_pulled(self) -> bool:
        """Under any format: the margin exceeds every ratio of lifting to holding factors."""
        groups = [
            [(role in (*PERMANENT, "d", "ser"), one.value) for role, one in case.parts("V")]
            for case in self.loads.cases
        ]
        groups.append([(one.always_acts, one.least("V")) for one in self.loads.actions])
        for forces in groups:
            lifting = -sum(min(value, 0) for _, value in forces)
            holding = sum(max(value, 0) for always_acts, value in forces if always_acts)
            if _LIFTING_MARGIN * lifting > holding:
                return True
        given = (
            one for options in self.project.checks.asked().values() for one in options.given_loads()
        )
        return any(value < 0 for key, value in given if key == "V")

    @property
    def is_bent(self) -> bool:
        return any(one.bends for one in self.loads.shares)

    def soft_layer(self, limit: float = SOFT) -> Layer | None:
        """The first along the pile whose c_u may be this low."""
        return next((part.layer for part in self.embedment() if is_soft(part.layer, limit)), None)

    def shared(self, work: Callable[["Foundation"], Shared]) -> Shared:
        """What several checks need is worked, and printed, once."""
        if work not in self._shared:
            self._shared[work] = work(self)
        return cast(Shared, self._shared[work])

    def with_toe(self, toe: float) -> "Foundation":
        """Without loads, and on a ledger of its own."""
        return read_foundation(
            self.project.model_copy(update={"loads": (), "actions": ()}), Ledger(), toe
        )


def read_foundation(
    project: PileProject,
    ledger: Ledger,
    toe: float | None = None,
    formula: LoadFormula | None = None,
    patterns: Mapping[str, Pattern] | None = None,
) -> Foundation:
    """Writes the chapters of the inputs and the section."""
    sheet = ledger.chapter("input")
    sheet.say("input.conventions")
    sheet.heading("input.ground")
    if project.ground.source:
        sheet.say("input.ground_source", source=own_source(project.ground.source))
    ground = Profile(sheet, project.ground)
    group = read_group(sheet, project, ground, toe) if project.group else None
    if group:
        kind, cap = group.layout.shortest, group.cap
        pile, ground, cone = kind.pile, kind.ground, kind.cone
        lever = cap.h if cap and cap.entry.loads_at == "top" else None
    else:
        sheet.heading("input.pile")
        pile, cone = Pile(sheet.about("pile"), project.pile, ground, toe), ConeProfile(ground)
        lever = pile.load_height
        if cone.sounding:
            work_sounding(sheet.about("sounding"), ground, cone, pile)
    loads = AllLoads()
    if project.load_parts():
        sheet.heading("input.loads")
        loads = read_loads(
            sheet.about("loads"), project, lever, None if group else pile, formula, patterns or {}
        )
    if group and group.cap:
        weights = group.cap.shares(sheet.about("loads"))
        loads = replace(loads, cases=tuple(one.with_weights(weights) for one in loads.cases))
    for one in [kind.pile for kind in group.layout.kinds] if group else [pile]:
        warn_of_slips(sheet, ground, one, list(loads.entered))
    if group and not ledger.is_trial:
        specify_group(sheet, group)
    elif not ledger.is_trial:
        specify_pile(sheet, pile)
    if project.ground.is_known:
        sheet.place(*system_figures(ground, cone, pile, loads, group))
    sheet.heading("input.safety")
    safety = Safety(sheet.about("safety"), project)
    return Foundation(project, ledger, ground, pile, loads, safety, cone, group)
