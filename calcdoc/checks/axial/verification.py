"""Compares each load case with the pile's resistance, under the project's safety format."""

from dataclasses import replace
from typing import Literal

from calcdoc.checks.axial.options import Axial
from calcdoc.codes.formats import correlation_table
from calcdoc.codes.sources import EN_1997, origin_of
from calcdoc.errors import InputError
from calcdoc.formula import Check, Formula, Quantity, Sheet, Term, Text, add_up, listed
from calcdoc.foundation import Factors, Foundation, LoadCase, size, verify_cases
from calcdoc.foundation.effects import COMPRESSION, TENSION, axial_force
from calcdoc.foundation.loads.ranking import either_way
from calcdoc.foundation.safety.concepts import unfactored
from calcdoc.foundation.safety.format import Safety
from calcdoc.foundation.safety.modes import (
    BASE,
    PULL_TESTED,
    PULLED,
    PUSHED,
    SHAFT,
    Mode,
    Resistance,
)
from calcdoc.frozen import frozen

redistributed = Formula("xi_red = max(xi/1.1, 1)", "", EN_1997.at("section 7.6.2"))


@frozen
class Capacity:
    """Characteristic if calculated or tested; DIN 4026 gives allowable loads."""

    basis: Literal["calculated", "tested", "allowable"]
    compression: Quantity | None
    tension: Quantity | None
    shaft: Quantity | None = None
    base: Quantity | None = None
    reduction: Quantity | None = None
    correlation: Quantity | None = None
    # What a stiff structure leaves of it in compression.
    relieved: Quantity | None = None

    def of(self, mode: Mode, whole: Quantity | None) -> Resistance:
        assert whole is not None
        is_split = mode is PUSHED and self.basis == "calculated"
        parts = {BASE: self.base, SHAFT: self.shaft} if is_split else None
        xi = self.relieved if mode is PUSHED and self.relieved else self.correlation
        return Resistance(mode, whole, parts, None, self.reduction, xi)

    def acting(self, direction: int) -> Resistance:
        if direction == COMPRESSION:
            return self.of(PUSHED, self.compression)
        return self.of(PULL_TESTED if self.basis == "tested" else PULLED, self.tension)


@frozen
class Way:
    direction: int
    factors: Factors
    shows_direction: bool = False

    @property
    def letter(self) -> str:
        return "c" if self.direction == COMPRESSION else "t"

    @property
    def index(self) -> str:
        return f"{self.letter * self.shows_direction}_{self.factors.index}".strip("_")

    @property
    def title(self) -> Text:
        return listed(Text(f"axial.direction_{self.letter}"), self.factors.title)


def ways_of(foundation: Foundation, case: LoadCase, factored: bool = True) -> list[Way]:
    """Each combination, in each direction in which the case can load the pile."""
    sets = foundation.safety.factors(case)
    sets = sets if factored else [unfactored(sets[0])]
    acting = [
        (direction, factors)
        for factors in sets
        for direction in (COMPRESSION, TENSION)
        if _can_load(foundation, case, direction, factors)
    ]
    both = len({direction for direction, _ in acting}) > 1
    return [
        Way(direction, factors, both) for direction, factors in acting or [(COMPRESSION, sets[0])]
    ]


def can_pull(foundation: Foundation) -> bool:
    """Whether any load case pulls the pile, under the format's factors."""
    ways = (
        way
        for case in foundation.cases_for(foundation.ground_use())
        for way in ways_of(foundation, case)
    )
    return any(way.direction == TENSION for way in ways)


def _can_load(foundation: Foundation, case: LoadCase, direction: int, factors: Factors) -> bool:
    # Looking first without factors keeps those that are not needed out of the report.
    has_part = any(one.value > 0 for one in axial_force(foundation.pile, case, direction))
    return has_part and size(axial_force(foundation.pile, case, direction, factors)) > 0


def with_factors_of(
    sheet: Sheet, foundation: Foundation, options: Axial, capacity: Capacity
) -> Capacity:
    """Adds the project's reduction, and the correlation factor for its soil profiles."""
    reduction = options.factor and sheet.given("factor", options.factor, "", symbol="f")
    xi = _correlation(sheet, foundation.safety, options) if capacity.basis == "calculated" else None
    is_static = options.tests and options.tests.kind == "static" and sheet.known("xi_mean_c")
    if options.stiff_structure and not (xi or is_static):
        message = (
            "lowers the factors ξ of static tests in compression or of 'profiles'; none is in use"
        )
        raise InputError.at(options.at("stiff_structure"), message)
    relieved = xi and options.stiff_structure and under_stiff_structure(sheet, "xi_3", xi)
    return replace(capacity, reduction=reduction, correlation=xi, relieved=relieved or None)


def under_stiff_structure(sheet: Sheet, name: str, xi: Quantity) -> Quantity:
    sheet.warn("axial.stiff_structure")
    return sheet.compute(redistributed, f"{name}_red", label="axial.xi_red", xi=xi)


def _correlation(sheet: Sheet, safety: Safety, options: Axial) -> Quantity | None:
    count = options.profiles.value if options.profiles else safety.format.profiles
    if count is None:
        if safety.format.needs_model_factor and not safety.factors()[0].get("gamma_Rd"):
            sheet.warn("axial.no_model_factor")
        return None
    table = correlation_table(safety.format, "profiles")
    if table is None:
        raise InputError.at(options.at("profiles"), "this format has no factors for soil profiles")
    sheet.given("n_profiles", options.profiles, "", default=count, symbol="n")
    row = max(n for n, least in enumerate(table["n"]) if least <= count)
    return sheet.state("xi_3", table["mean"][row], "", origin_of(table), decimals=2)


def verify_resistance(
    sheet: Sheet, foundation: Foundation, options: Axial, capacity: Capacity
) -> None:
    def work(own: Sheet, case: LoadCase, way: Way) -> Check:
        key, factors = "compression" if way.direction == COMPRESSION else "tension", way.factors
        if getattr(capacity, key) is None:
            where = options.at("tests").child(key)
            raise InputError.at(where, f"is needed: a load case acts in {key}")
        limit = factors.limit(own, capacity.acting(way.direction))
        terms = axial_force(foundation.pile, case, way.direction, factors)
        label = Text(factors.marked(f"axial.E_{way.letter}"))
        E = add_up(own, "E", terms, "kN", symbol=factors.marked("N"), label=label)
        return own.compare("axial", E, at_most=limit)

    factored = capacity.basis != "allowable"
    use = foundation.ground_use(factored)
    foundation.rank(*(replace(one, is_unfactored=not factored) for one in either_way("V", use)))
    cases = foundation.cases_to_verify(use)
    pulled = [
        case
        for case in cases
        if any(one.direction == TENSION for one in ways_of(foundation, case, factored))
    ]
    if pulled:
        foundation.keep(min(pulled, key=lambda one: one.total("V")), "combinations.for_tension")
    verify_cases(sheet, cases, lambda case: ways_of(foundation, case, factored), work)


def pushing_force(sheet: Sheet, name: str, terms: list[Term], factors: Factors) -> Quantity:
    """Zero for a pile that is pulled more than it is pushed."""
    symbol, label = factors.marked("N"), Text(factors.marked("axial.E_c"))
    return add_up(sheet, name, terms if size(terms) > 0 else [], "kN", symbol=symbol, label=label)
