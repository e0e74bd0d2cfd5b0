"""`toe: auto`: the shortest pile that passes every check.

Resistance does not rise steadily with depth, so every depth is tried from the top down.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.axial.options import Axial
from calcdoc.design.catalogue import CHECKS
from calcdoc.drawings import Axis, Curve, Diagram, Level, Panel
from calcdoc.errors import InputError, OutOfRangeError
from calcdoc.formula import Check, Figure, Ledger, Text
from calcdoc.project.model import PileProject

_STEPS_PER_METRE = 10

# Runs the checks for one toe depth: all of them, or the axial one alone.
Run = Callable[[float, bool], Ledger]


@dataclass(frozen=True)
class _Trial:
    toe: float
    checks: list[Check]
    error: InputError | None = None

    @property
    def severity(self) -> float:
        return math.inf if self.error else max((one.severity for one in self.checks), default=0.0)

    @property
    def passes(self) -> bool:
        return not self.error and all(check.passed for check in self.checks)


def _depths(project: PileProject) -> list[float]:
    pile, checks = project.pile, project.checks
    top = max(pile.head.value if pile.head else 0.0, 0.0)
    loads = [part for case in project.loads for part in (case.permanent, case.variable) if part]
    reached = [
        top + (pile.base.height.value if pile.base else 0.0) + 1e-6,
        *(load.bottom.value for part in loads for load in part.line_loads),
        *(options.least_toe(top) for options in checks.asked().values()),
    ]
    axial = checks.of(Axial)
    needs_soil_below = axial and axial.base and pile.type != "micro"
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


def _attempt(run: Run, toe: float, axial_only: bool) -> _Trial:
    try:
        return _Trial(toe, run(toe, axial_only).checks)
    except InputError as error:
        return _Trial(toe, [], error)


def shortest_pile(project: PileProject, run: Run, report: Run) -> Ledger:
    """`report` is run once, for the pile that is chosen."""
    depths, asked = _depths(project), project.checks.asked()
    has_others = project.calculations or any(
        one.verifies and one.key in asked for one in CHECKS if one is not AXIAL
    )
    axial = [_attempt(run, toe, axial_only=True) for toe in depths] if AXIAL.key in asked else []
    trials: list[_Trial] = []
    for n, toe in enumerate(depths):
        is_decided = axial and not (axial[n].passes and has_others)
        trials.append(axial[n] if is_decided else _attempt(run, toe, axial_only=False))
        if trials[-1].passes:
            break
    chosen = trials[-1]
    if not chosen.passes:
        # What stops the deepest trial may hide a length that would pass.
        if chosen.error and (
            all(one.error for one in trials) or not isinstance(chosen.error, OutOfRangeError)
        ):
            raise chosen.error
        chosen = min(
            (one for one in reversed(trials) if not one.error), key=lambda one: one.severity
        )
    ledger = report(chosen.toe, False)
    sheet = ledger.chapter("length")
    toe_depth = ledger.values["pile.toe"]
    sheet.say("length.text", first=depths[0], last=depths[-1])
    if chosen.passes:
        sheet.say("length.found", toe=toe_depth)
    else:
        sheet.conclude(
            sheet.failure("pile_length", Text("length.none", last=depths[-1], toe=toe_depth))
        )
    if skipped := [one.toe for one in trials if one.error]:
        sheet.warn("length.skipped", count=len(skipped), first=skipped[0], last=skipped[-1])
    sheet.place(Figure(Text("length.figure"), _diagram(project, axial, trials, chosen)))
    return ledger


def _diagram(
    project: PileProject, axial: list[_Trial], trials: list[_Trial], chosen: _Trial
) -> Diagram:
    panels = []
    governing = max(
        (one for one in chosen.checks if one.name == "axial"),
        key=lambda one: one.severity,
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
            Curve(effects, depths, "dashed", Text("length.curve_effect", case=governing.case)),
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
