"""What all checks work on: the ground, the pile, its loads and the safety format."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from calcdoc.drawings import Curve, Elevation, Stratum
from calcdoc.formula import Figure, Ledger, Sheet
from calcdoc.formula.text import Text, own_source
from calcdoc.foundation.ground.cone import ConeProfile
from calcdoc.foundation.ground.profile import Layer, Profile, Stretch
from calcdoc.foundation.ground.soft import SOFT, is_soft
from calcdoc.foundation.loads import LoadCase, LoadFormula, in_pile_axes, read_loads
from calcdoc.foundation.pile import Pile
from calcdoc.foundation.plausibility import warn_of_slips
from calcdoc.foundation.safety.format import Safety
from calcdoc.foundation.sounding import work_sounding
from calcdoc.project.model import PileProject

Shared = TypeVar("Shared")
_LIFTING_MARGIN = 1.8


@dataclass(frozen=True)
class Foundation:
    project: PileProject
    ledger: Ledger
    ground: Profile
    pile: Pile
    cases: list[LoadCase]
    safety: Safety
    cone: ConeProfile
    _shared: dict[object, Any] = field(default_factory=dict)

    def embedment(self) -> list[Stretch]:
        return self.ground.stretches(self.pile.top, self.pile.toe)

    def _loads(self) -> Iterator[tuple[str, float]]:
        for case in self.cases:
            yield from ((key, part.value) for key in "VHMT" for part in case.parts(key))
        for options in self.project.checks.asked().values():
            yield from options.given_loads()

    def carries(self, loads: str) -> bool:
        """Any of V, H, M and T, in a load case or among given design forces."""
        return any(value for key, value in self._loads() if key in loads)

    @property
    def can_be_pushed(self) -> bool:
        return bool(self.pile.entry.cap) or any(
            value > 0 for key, value in self._loads() if key == "V"
        )

    @property
    def can_be_pulled(self) -> bool:
        """Under any format: the margin exceeds every ratio of lifting to holding factors."""
        for case in self.cases:
            lifting = -sum(min(part.value, 0) for part in case.parts("V"))
            holding = case.permanent["V"].value if "V" in case.permanent else 0.0
            if _LIFTING_MARGIN * lifting > max(holding, 0):
                return True
        given = (
            one for options in self.project.checks.asked().values() for one in options.given_loads()
        )
        return any(value < 0 for key, value in given if key == "V")

    @property
    def is_bent(self) -> bool:
        return any(case.bends for case in self.cases)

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
        return read_foundation(self.project.model_copy(update={"loads": ()}), Ledger(), toe)


def read_foundation(
    project: PileProject,
    ledger: Ledger,
    toe: float | None = None,
    formula: LoadFormula | None = None,
) -> Foundation:
    """Writes the chapters of the inputs and the section."""
    sheet = ledger.chapter("input")
    sheet.say("input.conventions")
    sheet.heading("input.ground")
    if project.ground.source:
        sheet.say("input.ground_source", source=own_source(project.ground.source))
    ground = Profile(sheet, project.ground)
    sheet.heading("input.pile")
    pile = Pile(sheet.about("pile"), project.pile, ground, toe)
    cone = ConeProfile(ground)
    if cone.sounding:
        work_sounding(sheet.about("sounding"), ground, cone, pile)
    cases = []
    if project.loads:
        sheet.heading("input.loads")
        cases = read_loads(sheet.about("loads"), project.loads, formula)
    warn_of_slips(sheet, ground, pile, cases)
    if project.ground.is_known:
        _draw(sheet, ground, cone, pile, cases)
    cases = in_pile_axes(sheet.about("loads"), cases, pile)
    sheet.heading("input.safety")
    safety = Safety(sheet.about("safety"), project)
    return Foundation(project, ledger, ground, pile, cases, safety, cone)


def _draw(
    sheet: Sheet, ground: Profile, cone: ConeProfile, pile: Pile, cases: list[LoadCase]
) -> None:
    strata = tuple(
        Stratum(one.number, one.entry.name, one.entry.kind, one.top.value, one.bottom.value)
        for one in ground.layers
    )
    cap, base, case = pile.entry.cap, pile.entry.base, cases[0] if cases else None
    elevation = Elevation(
        strata,
        ground.water_table.value if ground.water_table else None,
        pile.head.value,
        pile.toe.value,
        pile.section.height.value,
        (cap.length.value, cap.height.value) if cap else None,
        tuple((key, case.total(key)) for key in "VHMT" if case.total(key)) if case else (),
        tuple(load.values for load in case.line_loads) if case else (),
        pile.rake.value if pile.rake else 0.0,
        (base.diameter.value, base.height.value) if base else None,
        Curve(cone.trace[1], cone.trace[0]) if cone.sounding else None,
    )
    caption = Text("input.figure", case=case.name) if case else Text("input.figure_unloaded")
    sheet.place(Figure(caption, elevation))
