"""`toe: auto`: the shortest pile that passes every check and meets the method's conditions.

The axial resistance does not rise steadily with depth, so it is tried at every depth. The other
checks change steadily within a layer, so a stretch at whose ends one of them fails clearly is passed over.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeAlias

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.declaration import AnyCheck
from calcdoc.design.catalogue import ORDER
from calcdoc.design.combinations import first_patterns, with_governing
from calcdoc.design.run import run_checks
from calcdoc.design.scoring import named
from calcdoc.drawings import Axis, Curve, Diagram, Level, Panel
from calcdoc.errors import InputError, OutOfRangeError
from calcdoc.formula import Figure
from calcdoc.formula.ledger import Ledger
from calcdoc.formula.quantity import Quantity, Tabulated
from calcdoc.formula.record import Check
from calcdoc.formula.text import GEOMETRY, Text
from calcdoc.foundation.loads.combinations import Pattern
from calcdoc.foundation.loads.ranking import Selection
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject

_STEPS_PER_METRE = 10
# The most steps between two trials, and how many times the change between them a failure must exceed.
_STRIDE, _MARGIN = 10, 3.0
# Is told how many steps are done, of how many.
Progress: TypeAlias = Callable[[int, int], None]


@frozen
class _Trial:
    """Its checks end with the first that fails."""

    toe: float
    checks: list[Check]
    error: InputError | None = None
    unmet: Text | None = None
    # The share of its load that the ground carries sideways, if it gives way.
    carried: float = 0.0

    @property
    def severity(self) -> float:
        return math.inf if self.error else max([0.0, *(one.weight for one in self.checks)])

    @property
    def failed(self) -> Check | None:
        return next((one for one in self.checks if not one.passed), None)

    @property
    def passes(self) -> bool:
        return not (self.error or self.unmet or self.failed)

    @property
    def excess(self) -> float:
        """How far the failed check is from holding; infinite where that has no measure."""
        return (1 / self.carried if self.carried else self.severity) - 1


def _depths(project: PileProject) -> list[float]:
    pile, checks = project.pile, project.checks
    top = max(pile.head.value if pile.head else 0.0, 0.0)

    reached = [
        top + (pile.base.height.value if pile.base else 0.0) + 1e-6,
        *(load.bottom.value for part in project.load_parts() for load in part.line_loads),
        *(options.least_toe(top) for options in checks.asked().values()),
    ]
    axial = checks.of(Axial)
    needs_soil_below = (axial.base if axial else checks.auto) and pile.type != "micro"
    end = project.ground.layers[-1].bottom.value - (1e-6 if needs_soil_below else 0.0)
    if sounding := project.ground.sounding:
        start = sounding.entry.start.value if sounding.entry.start else 0.0
        end = min(end, start + float(sounding.readings.depth[-1]))
    steps = range(
        math.ceil(max(reached) * _STEPS_PER_METRE - 1e-7),
        math.floor(end * _STEPS_PER_METRE + 1e-7) + 1,
    )
    if not steps:
        raise InputError.at(pile.at("toe"), "the soil profile leaves no depth to try; add layers")
    return [step / _STEPS_PER_METRE for step in steps]


def _attempt(
    project: PileProject, patterns: Mapping[str, Pattern], toe: float, checks: Sequence[AnyCheck]
) -> _Trial:
    try:
        ledger = run_checks(project, toe, Selection(patterns), checks, "length").ledger
    except InputError as error:
        return _Trial(toe, [], error)
    reason = ledger.checks[-1].reason if ledger.checks else None
    share = dict(reason.values).get("share") if reason else None
    carried = share.value if isinstance(share, Quantity) else 0.0
    unmet = None if AXIAL.key in project.waived else next(iter(ledger.unmet), None)
    return _Trial(toe, ledger.checks, None, unmet, carried)


def _fail_between(upper: _Trial, lower: _Trial) -> bool:
    if not (upper.failed and lower.failed and upper.failed.id == lower.failed.id):
        return False
    if math.isinf(upper.excess) or math.isinf(lower.excess):
        return upper.excess == lower.excess
    return min(upper.excess, lower.excess) > _MARGIN * abs(upper.excess - lower.excess)


class _Search:
    def __init__(
        self, project: PileProject, patterns: Mapping[str, Pattern], progress: Progress | None
    ) -> None:
        self._attempt = partial(_attempt, project, patterns)
        self._project, self._progress, self.depths = project, progress, _depths(project)
        self._deciding = [one for one in ORDER if one.verifies]
        self.axial: list[_Trial] = []
        self.whole: dict[int, _Trial] = {}

    def trials(self) -> list[_Trial]:
        """For each depth that was looked at, the trial that decided it."""
        return [
            self.whole.get(n, one)
            for n, one in enumerate(self.axial)
            if n in self.whole or not one.passes
        ]

    def first_passing(self) -> _Trial | None:
        run: list[int] = []
        for n, toe in enumerate(self.depths):
            self.axial.append(self._attempt(toe, [AXIAL]))
            ends = not self.axial[n].passes or (run and self._meets_boundary(n))
            if ends and (found := self._first_in(run)):
                return found
            run = [] if ends else run
            run += [n] if self.axial[n].passes else []
            if (len(run) in (1, _STRIDE + 1)) and (found := self._first_in(run)):
                return found
            run = run[-1:] if len(run) > _STRIDE else run
            if self._progress:
                self._progress(n, len(self.depths))
        return self._first_in(run)

    def _meets_boundary(self, n: int) -> bool:
        bottoms = (layer.bottom.value for layer in self._project.ground.layers)
        return any(self.depths[n - 1] - 1e-9 < one < self.depths[n] + 1e-9 for one in bottoms)

    def _whole(self, n: int) -> _Trial:
        if n not in self.whole:
            self.whole[n] = self._attempt(self.depths[n], self._deciding)
        return self.whole[n]

    def _first_in(self, run: list[int]) -> _Trial | None:
        """Among neighbouring depths in one layer, at all of which the axial check holds."""
        if not run:
            return None
        if (upper := self._whole(run[0])).passes:
            return upper
        lower = self._whole(run[-1])
        if len(run) <= 2 or _fail_between(upper, lower):
            return lower if lower.passes else None
        middle = len(run) // 2
        return self._first_in(run[: middle + 1]) or self._first_in(run[middle:])

    def best_failing(self) -> _Trial:
        trials = self.trials()
        # What stops the deepest trial may hide a length that would pass.
        if (error := trials[-1].error) and (
            all(one.error for one in trials) or not isinstance(error, OutOfRangeError)
        ):
            raise error
        usable = [one for one in reversed(trials) if not one.error]
        # A trial that got further has passed more checks.
        return min(
            usable,
            key=lambda one: (bool(one.unmet), bool(one.failed), -len(one.checks), one.excess),
        )

    def look_deeper(self, toe: float) -> None:
        """For the figure, which also shows the resistance below the chosen toe."""
        for depth in self.depths[len(self.axial) :]:
            if depth <= 2 * toe + 3:
                self.axial.append(self._attempt(depth, [AXIAL]))


def _searched(project: PileProject, progress: Progress | None) -> tuple[_Search, _Trial, Ledger]:
    """Other combinations can govern at the length that is found. They then join those that are tried."""
    patterns = first_patterns(project, _depths(project)[-1]) if project.actions else []
    while True:
        search = _Search(project, named(project, patterns), progress)
        try:
            chosen = search.first_passing() or search.best_failing()
        finally:
            if progress:
                progress(len(search.depths), len(search.depths))
        ledger = with_governing(project, chosen.toe)
        new = [
            Pattern(*one.pattern)
            for one in ledger.combinations
            if one.pattern not in patterns and (one.purposes or not project.group)
        ]
        if not (new and chosen.passes) or (
            all(one.passed for one in ledger.checks) and not ledger.unmet
        ):
            return search, chosen, ledger
        patterns += new


def shortest_pile(project: PileProject, progress: Progress | None) -> Ledger:
    search, chosen, ledger = _searched(project, progress)
    trials = [one for one in search.trials() if one.toe <= chosen.toe or not chosen.passes]
    search.look_deeper(chosen.toe)
    last = search.depths[-1]
    sheet, toe = ledger.chapter("length"), ledger.values["pile.toe"]
    deepest = sheet.aside().state("z_last", last, "m", Tabulated(GEOMETRY), symbol="z_max")
    sheet.say("length.text", first=search.depths[0], last=deepest)
    if (axial := project.checks.of(Axial)) and axial.tests:
        sheet.conclude(sheet.failure("pile_length", Text("length.tested")))
    elif chosen.passes:
        sheet.say("length.found", toe=toe)
    else:
        key = "length.unmet" if chosen.unmet and not chosen.failed else "length.none"
        sheet.conclude(
            sheet.failure("pile_length", Text(key, last=last, toe=toe, condition=chosen.unmet))
        )
    if skipped := [one.toe for one in trials if one.error]:
        sheet.warn("length.skipped", count=len(skipped), first=skipped[0], last=skipped[-1])
    sheet.place(Figure(Text("length.figure"), _diagram(project, search.axial, trials, chosen)))
    return ledger


def _diagram(
    project: PileProject, axial: list[_Trial], trials: list[_Trial], chosen: _Trial
) -> Diagram:
    panels = []
    governing = max(
        (one for one in chosen.checks if one.name == "axial"),
        key=lambda one: one.weight,
        default=None,
    )
    if governing:
        found = [
            next((one for one in trial.checks if one.id == governing.id), None) for trial in axial
        ]
        depths = [trial.toe for trial in axial]
        limits = [one.limit.value if one and one.limit else math.nan for one in found]
        effects = [one.effect.value if one and one.effect else math.nan for one in found]
        curves = (
            Curve(limits, depths, "solid", Text("length.curve_limit")),
            Curve(
                effects,
                depths,
                "dashed",
                Text(
                    "length.curve_effect",
                    case=Text("combinations.any") if project.actions else governing.case,
                ),
            ),
        )
        panels.append(Panel(Axis("length.axis_force", "R", "kN"), curves))
    depths = [trial.toe for trial in trials]
    used = [math.nan if trial.error else min(trial.severity, 3.0) for trial in trials]
    curves = (
        Curve(used, depths, "solid"),
        Curve([1, 1], [depths[0], (axial or trials)[-1].toe], "dashdot"),
    )
    panels.append(Panel(Axis("length.axis_utilisation", "mu", ""), curves))
    levels = [Level(layer.bottom.value) for layer in project.ground.layers[:-1]]
    levels.append(Level(chosen.toe, Text("length.chosen", toe=chosen.toe)))
    return Diagram(Axis("length.axis_toe", "z_toe", "m"), tuple(panels), tuple(levels))
