"""The rules for bars and spiral that hold whatever the forces are: EN 1992-1-1, 9, and EN 1536."""

import math
from collections.abc import Iterator

from calcdoc.checks.members.concrete.cage_sizes import work_gaps
from calcdoc.checks.members.concrete.shear import link_area, spiral_area
from calcdoc.checks.members.concrete.stages import Stage
from calcdoc.checks.members.forces import DesignCase
from calcdoc.codes.sources import EN_1536, EN_1992
from calcdoc.formula import (
    GEOMETRY,
    Cell,
    Formula,
    Quantity,
    Sheet,
    Solved,
    Source,
    Tabulated,
    Text,
)
from calcdoc.formula.quantity import AT_WORST_PLACE
from calcdoc.formula.sheet import FULL_UTILISATION
from calcdoc.foundation.concrete import ConcreteSection
from calcdoc.frozen import frozen
from calcdoc.solvers.cage import FINE_GAP, USUAL_GAP, WIDEST_GAP

_PILES, _COLUMNS, _LINKS = (EN_1992.at(f"section {one}") for one in ("9.8.5", "9.5.2", "9.5.3"))
_SHEAR = EN_1992.at("section 9.2.2")
# Between the legs of the links in a rectangle, in m.
_WIDEST_LEGS = 0.6

largest_area = Formula("A_s_max = 0.04*A_c", {"A_s_max": "cm2", "A_c": "cm2"}, _COLUMNS)
_AREA = {"A_s_least": "cm2", "A_c": "cm2", "f_yd": "kN/cm2"}
column_area = {
    False: Formula("A_s_least = max(0.10*N/f_yd, 0.002*A_c)", _AREA, _COLUMNS),
    True: Formula(
        "A_s_least = max(0.15*N/f_yd, 0.002*A_c)", _AREA, Source("en1992_annex", "section 9.5.2")
    ),
}
# The German limits are recalled. The heavier shear is about 0.6 of what the strut carries.
_RECALLED = Tabulated(Source("en1992_annex"), confirmed=False)
_HEAVY_SHEAR = 0.12
german_pitch = Formula("s_de = min(k*x, s)", {"s_de": "mm", "x": "mm"}, _RECALLED.source)
thinnest_link = Formula("d_w_min = max(6[mm], d_s/4)", "mm", _LINKS)
widest_pitch = {
    False: Formula("s_max = min(20*d_s, D, 400[mm])", {"s_max": "mm", "D": "mm"}, _LINKS),
    True: Formula(
        "s_max = min(20*d_s, D, b, 400[mm])", {"s_max": "mm", "D": "mm", "b": "mm"}, _LINKS
    ),
}
# The tension chord of a ring lies at 2/π of its radius.
pitch_in_shear = Formula(
    "s_V = 0.75*(D/2 + 2*r_s/pi)", {"s_V": "mm", "D": "mm", "r_s": "mm"}, _SHEAR
)
pitch_in_torsion = Formula(
    "s_T = pi*min(D, b)/8", {"s_T": "mm", "D": "mm", "b": "mm"}, EN_1992.at("section 9.2.3")
)
clear_pitch = Formula("a_w = s_w - d_w", {"a_w": "mm", "s_w": "mm"}, GEOMETRY)
_RATIO = {"rho_w_min": "", "f_yk": "N/mm2"}
least_ratio = {
    False: Formula(
        "rho_w_min = 0.08*sqrt(f_ck)/f_yk", _RATIO | {"f_ck": "N/mm2"}, _SHEAR, empirical=True
    ),
    True: Formula("rho_w_min = 0.16*f_ctm/f_yk", _RATIO, Source("en1992_annex", "section 9.2.2")),
}
least_spiral = {
    False: Formula("a_sw_min = rho_w_min*b", "cm2/m", _SHEAR),
    True: Formula("a_sw_min = rho_w_min*0.9*b", "cm2/m", Source("bender_mark")),
}


@frozen
class Rule:
    name: str
    stage: Stage
    # The first must not exceed the second.
    lesser: Quantity
    greater: Quantity
    # Whether the cage's own value is the greater one.
    is_least: bool

    @property
    def found(self) -> Quantity:
        return self.greater if self.is_least else self.lesser

    @property
    def limit(self) -> Quantity:
        return self.lesser if self.is_least else self.greater

    @property
    def used(self) -> float:
        return self.lesser.value / self.greater.value if self.greater.value > 0 else math.inf

    @property
    def is_met(self) -> bool:
        return self.used <= FULL_UTILISATION


def legs(section: ConcreteSection) -> int:
    """Those that take the shear along its depth."""
    return (
        max(math.ceil(2 * section.values["r_b"].value / _WIDEST_LEGS - 1e-9), 1) + 1
        if section.is_oblong
        else 2
    )


def _stated(sheet: Sheet, name: str, value: float, unit: str, source: Source) -> Quantity:
    plain = sheet.plain()
    return plain.known(name) or plain.state(name, value, unit, Tabulated(source))


def least_area(sheet: Sheet, section: ConcreteSection, cases: list[DesignCase]) -> Quantity:
    if known := section.A_s_min or sheet.known("A_s_least"):
        return known
    largest = max(one.N_high for case in cases for one in case.sets)
    N = sheet.state("N_max", max(largest, 0), "kN", AT_WORST_PLACE)
    return sheet.work(column_area[section.annex.name == "de"], section.values | {"N": N})


def _german_pitches(
    sheet: Sheet, section: ConcreteSection, values: dict[str, Quantity], V: float
) -> Iterator[Quantity]:
    """Those that the pitch exceeds."""
    D, limits = min(values["D"], values["b"]), {}
    if not section.is_cast:
        limits["c"] = 12.0, values["d_s"], 0.3
    if V:
        is_heavy = _HEAVY_SHEAR * values["f_cd"].value * values["A_c"].value < V
        limits["V"] = (0.25, D, 0.2) if is_heavy else (0.5, D, 0.3)
    for letter, (k, x, s) in limits.items():
        if values["s_w"].value > min(k * x.value, s) + 1e-9:
            own = sheet.for_member(letter)
            yield own.compute(
                german_pitch,
                k=own.state("k", k, "", _RECALLED),
                x=x,
                s=own.state("s_lim", s, "mm", _RECALLED),
            )


def bar_rules(
    sheet: Sheet, section: ConcreteSection, stage: Stage, cases: list[DesignCase]
) -> Iterator[Rule]:
    own, plain = stage.on(sheet.worded("cage")), sheet.worded("cage")
    bars, cage = stage.bars, stage.cage
    yield Rule(
        "largest_area",
        stage,
        bars["A_s"],
        plain.known("A_s_max") or plain.work(largest_area, section.values),
        False,
    )
    if stage.number > 1 or not section.is_cast:
        yield Rule("least_area", stage, least_area(plain, section, cases), bars["A_s"], True)
    if not section.is_cast:
        return
    yield Rule("count", stage, _stated(own, "n_min", 6, "", _PILES), bars["n"], True)
    yield Rule("diameter", stage, _stated(own, "d_s_min", 0.016, "mm", _PILES), bars["d_s"], True)
    widest, gap = work_gaps(own, cage, section.values | bars)
    yield Rule("widest_gap", stage, widest, _stated(own, "a_max", WIDEST_GAP, "mm", _PILES), False)
    yield Rule("gap", stage, _stated(own, "a_min", FINE_GAP, "mm", EN_1536), gap, True)


def spiral_rules(
    sheet: Sheet,
    section: ConcreteSection,
    stage: Stage,
    spiral: dict[str, Quantity],
    cases: list[DesignCase],
) -> Iterator[Rule]:
    if not section.is_steel:
        return
    own, values = stage.on(sheet.worded("cage")), section.values | stage.bars | spiral
    sets = [one for case in cases for one in case.sets if stage.covers(one.depths).any()]
    yield Rule("link", stage, own.work(thinnest_link, values), spiral["d_w"], True)
    limits = [own.work(widest_pitch[section.is_oblong], values)]
    axes = sorted(
        {
            axis if section.is_oblong else "y"
            for one in sets
            for axis, (_, V) in one.about_axes().items()
            if V.any()
        }
    )
    for axis in axes:
        about, turned = own.for_member(axis * section.is_oblong), section.about(axis)
        found = (
            turned.values
            | spiral
            | {
                "f_yk": spiral["f_ywk"],
                "n_w": about.state("n_w", legs(turned), "", Solved(GEOMETRY)),
            }
        )
        limits.append(about.work(pitch_in_shear, found))
        least = about.chain(
            found, least_ratio[section.annex.name == "de"], least_spiral[section.is_round]
        )
        yield Rule(
            "least_spiral",
            stage,
            least,
            about.work(link_area if section.is_oblong else spiral_area, found),
            True,
        )
    if any(one.T for one in sets):
        limits.append(own.work(pitch_in_torsion, values))
    if section.annex.name == "de":
        limits += _german_pitches(
            own, section, values, max((float(one.V.max()) for one in sets), default=0.0)
        )
    yield Rule("pitch", stage, spiral["s_w"], min(limits), False)
    if section.is_cast:
        yield Rule(
            "link_gap",
            stage,
            _stated(own, "a_min", FINE_GAP, "mm", EN_1536),
            own.work(clear_pitch, values),
            True,
        )


def verify_rules(
    sheet: Sheet,
    section: ConcreteSection,
    stages: list[Stage],
    spirals: list[dict[str, Quantity]],
    cases: list[DesignCase],
) -> None:
    """One verdict for the least shear reinforcement, and one for the worst of the other rules."""
    rules = [
        rule
        for stage, spiral in zip(stages, spirals, strict=True)
        for rule in (
            *bar_rules(sheet.aside(), section, stage, cases),
            *spiral_rules(sheet.aside(), section, stage, spiral, cases),
        )
    ]

    def row(rule: Rule) -> list[Cell]:
        stage = str(rule.stage.number) if len(stages) > 1 else None
        return [
            Text(f"cage.rule_{rule.name}"),
            stage,
            rule.found,
            rule.limit,
            Text("conditions.met" if rule.is_met else "conditions.not_met"),
        ]

    origins = (rule.limit.origin for rule in rules)
    if sources := dict.fromkeys(one.source for one in origins if isinstance(one, Tabulated)):
        sheet.say("cage.sources", sources=tuple(sources))
    titles = [Text(f"cage.column_{key}") for key in ("rule", "stage", "found", "limit")]
    sheet.tabulate("cage.table", [*titles, Text("column.verdict")], map(row, rules))
    if any(
        rule.name in ("gap", "link_gap") and rule.greater.value < USUAL_GAP - 1e-9 for rule in rules
    ):
        sheet.warn("cage.fine_aggregate")
    for name, is_spiral in (("concrete_shear_minimum", True), ("concrete_cage", False)):
        if own := [rule for rule in rules if (rule.name == "least_spiral") == is_spiral]:
            worst = max(own, key=lambda rule: rule.used)
            if not is_spiral:
                sheet.say("cage.closest", rule=Text(f"cage.rule_{worst.name}"))
            sheet.require(
                name, worst.lesser, at_most=worst.greater, is_rule=True, is_minimum=worst.is_least
            )
