"""The half wave with the least critical load in a zone of soil, by Vogt and Vogt."""

import math
from itertools import pairwise

import numpy as np

from calcdoc.checks.lateral_pressure.options import LateralPressure
from calcdoc.checks.members.buckling.member import Member
from calcdoc.checks.members.buckling.support import SoilSupport
from calcdoc.codes.sources import MECHANICS
from calcdoc.drawings import Axis, Curve, Diagram, Mark, Panel
from calcdoc.errors import for_each
from calcdoc.formula import Figure
from calcdoc.formula.formula import Formula
from calcdoc.formula.quantity import ITERATED, Quantity, Tabulated
from calcdoc.formula.sheet import Sheet
from calcdoc.formula.text import DEFINITION, GEOMETRY, Source, Text, listed
from calcdoc.foundation.ground.profile import TOLERANCE, Stretch
from calcdoc.foundation.whole import Foundation
from calcdoc.frozen import frozen
from calcdoc.solvers.search import minimum

_VOGT = Source("vogt_vogt")
_SHORTEST, _SAMPLES = 0.01, 13

mobilisation = Formula(
    "w_f = D*0.2/c_u**0.4",
    {"w_f": "m", "D": "m", "c_u": "kN/m2"},
    _VOGT.at("equation 1"),
    empirical=True,
)
imperfection = Formula("e_0 = L_cr/2*tan(asin(L_cr/(2*R))/2)", "m", _VOGT.at("equation 8"))
share_of_wave = Formula("e_0 = L_cr/n", "m", Source("vogt_2005"))
critical_load = Formula(
    "N_cr = (w_f*EI*(pi/L_cr)**2 + p_f*D*(L_cr/pi)**2)/(w_f + e_0)",
    {"N_cr": "kN", "D": "m"},
    _VOGT.at("equation 7"),
)
unsupported_load = Formula("N_cr = EI*(pi/L_cr)**2", "kN", MECHANICS)
crest = {
    False: Formula("z_cr = z_top + L_cr/2", "m", GEOMETRY),
    True: Formula("z_cr = z_top + L_cr/2*cos(rake)", "m", GEOMETRY),
}
wave_end = Formula("z_w = 2*z_cr - z_top", "m", GEOMETRY)
weighted_mean = Formula("y = sum(x*h)/sum(h)", "kN/m2", DEFINITION)


@frozen
class Zone:
    sheet: Sheet
    title: Text
    parts: list[Stretch]
    values: dict[str, Quantity]
    figure: Figure | None = None
    # The least load lies at a wave longer than the zone.
    is_too_thin: bool = False

    @property
    def load(self) -> float:
        return self.values["N_cr"].value


def unsupported_zone(
    sheet: Sheet, foundation: Foundation, parts: list[Stretch], member: Member
) -> Zone:
    """The pile spans layers that press on it, or that are taken to give no support."""
    values = {**member.values, "z_top": parts[0].top}
    sheet.say(
        "buckling.unsupported"
        if foundation.project.checks.of(LateralPressure)
        else "buckling.spans"
    )
    values["p_f"] = sheet.state("p_f", 0, "kN/m2", Tabulated(_VOGT))
    values["L_cr"] = foundation.pile.along(sheet, "L_cr", parts[0].top, parts[-1].bottom)
    sheet.chain(values, unsupported_load)
    member.reduce(sheet, values)
    _work_crest(sheet, foundation, values)
    return Zone(sheet, listed(*(part.layer.title for part in parts)), parts, values)


def _work_crest(sheet: Sheet, foundation: Foundation, values: dict[str, Quantity]) -> None:
    rake = foundation.pile.rake
    values["z_cr"] = sheet.aside().work(
        crest[bool(rake)], values | ({"rake": rake} if rake else {})
    )


def _steps(support: SoilSupport) -> list[Formula]:
    bow = share_of_wave if "n" in support.given else imperfection
    return [*[mobilisation] * ("w_f" not in support.given), bow, critical_load]


class _Waves:
    """Critical loads as plain numbers, with the mean support along each wave."""

    def __init__(
        self, support: SoilSupport, parts: list[Stretch], numbers: dict[str, float], slant: float
    ) -> None:
        self._numbers, self._slant, self._steps = numbers, slant, _steps(support)
        self.edges = [parts[0].top.value, *(part.bottom.value for part in parts)]
        self._samples = for_each(parts, lambda part: support.over_depth(part, _SAMPLES))

    def load(self, top: float, length: float) -> float:
        bottom, sums = top + length / self._slant, np.zeros(2)
        for (upper, lower), (depths, *values) in zip(
            pairwise(self.edges), self._samples, strict=True
        ):
            upper, lower = max(upper, top), min(lower, bottom)
            if lower > upper:
                sums += [
                    (lower - upper) * np.interp((upper + lower) / 2, depths, one) for one in values
                ]
        p_f, c_u = (sums / (bottom - top)).tolist()
        trial = {**self._numbers, "L_cr": length, "p_f": p_f, "c_u": max(c_u, 1e-9)}
        for formula in self._steps:
            trial[formula.symbol] = formula.value(trial)
        return float(trial["N_cr"])

    def longest(self, anchor: float, way: int) -> float:
        return min(
            abs(self.edges[-1 if way > 0 else 0] - anchor) * self._slant,
            2 * self._numbers.get("R", math.inf),
        )

    def top(self, anchor: float, way: int, length: float) -> float:
        return anchor if way > 0 else anchor - length / self._slant

    def weakest(self) -> tuple[float, int, float]:
        """The boundary at which it starts, whether it runs down or up, and its length."""
        starts = [(one, 1) for one in self.edges[:-1]] + [
            (one, -1) for one in self.edges[1:] if len(self.edges) > 2
        ]
        found = []
        for anchor, way in starts:

            def load(length: float, anchor: float = anchor, way: int = way) -> float:
                return self.load(self.top(anchor, way, length), length)

            longest = self.longest(anchor, way)
            best = minimum(load, min(_SHORTEST, longest / 2), longest, 60)
            # Of equal waves the highest has the least skin friction above it.
            found.append(
                (float(f"{load(best):.7g}"), self.top(anchor, way, best), (anchor, way, best))
            )
        return min(found)[-1]


def supported_zone(
    sheet: Sheet,
    foundation: Foundation,
    parts: list[Stretch],
    member: Member,
    support: SoilSupport,
    title: Text,
) -> Zone:
    values, pile = member.values | support.given, foundation.pile
    waves = _Waves(support, parts, {name: one.value for name, one in values.items()}, pile.slant)
    anchor, way, best = waves.weakest()
    longest = waves.longest(anchor, way)
    pile.along(sheet, "l_w", parts[0].top, parts[-1].bottom)
    # The minimum is flat, so finer digits would differ between computers.
    values["L_cr"] = sheet.state("L_cr", min(round(best, 3), longest) or best, "m", ITERATED)
    if is_too_thin := best >= longest * (1 - 1e-4):
        sheet.say("buckling.thin_layer")
    top = waves.top(anchor, way, values["L_cr"].value)
    known = next((part.top for part in parts if abs(part.top.value - top) < TOLERANCE), None)
    values["z_top"] = known or sheet.state("z_wave", top, "m", ITERATED)
    _work_crest(sheet, foundation, values)
    along = foundation.ground.stretches(
        values["z_top"], sheet.aside().work(wave_end, values, symbol="z_wave_bottom")
    )
    along = [part for part in along if any(part.layer is one.layer for one in parts)]
    found = [
        support.work(part.on(sheet) if parts[1:] else sheet, part)
        for part in along[: None if parts[1:] else 1]
    ]
    for name, column in zip(("p_f", "c_u"), zip(*found, strict=True), strict=True):
        if all(column) and parts[1:]:
            heights = [part.thickness(sheet.aside()) for part in along]
            values[name] = sheet.compute(weighted_mean, f"{name}_m", x=column, h=heights)
        elif all(column):
            values[name] = column[0]
    sheet.chain(values, *_steps(support))
    member.reduce(sheet, values)
    lengths = np.linspace(
        0.35 * best, min(3 * best, longest), 2 if sheet.ledger.is_trial else 80
    ).tolist()
    curve = Curve(lengths, [waves.load(waves.top(anchor, way, one), one) for one in lengths])
    panel = Panel(
        Axis("buckling.axis_length", "L", "m"),
        (curve,),
        (Mark(values["L_cr"].value, values["N_cr"].value, listed(values["N_cr"])),),
    )
    diagram = Diagram(
        Axis("buckling.axis_load", "N_cr", "MN" if values["N_cr"].value > 1e4 else "kN"),
        (panel,),
        downwards=False,
        height=65,
    )
    return Zone(sheet, title, parts, values, Figure(Text("buckling.figure"), diagram), is_too_thin)
