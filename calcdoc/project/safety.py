"""A project's own safety factors, and a safety format in a file of its own."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, TypeAlias

from pydantic import Field, ValidationInfo

from calcdoc.codes.formats import (
    GLOBAL_FACTORS,
    PARTIAL_FACTORS,
    SITUATIONS,
    Combination,
    Factor,
    SafetyFormat,
    format_names,
    safety_format,
)
from calcdoc.errors import Problem
from calcdoc.files.tree import Scalar
from calcdoc.formula import Entered, Given
from calcdoc.project.fields import FACTOR, Choice, Mapped, Name, Prose, Reader, Several, single
from calcdoc.project.reading import read_model_file
from calcdoc.suggest import advice

FORMATS = Choice(of=format_names)
Situation: TypeAlias = Annotated[Scalar, Choice(*SITUATIONS)]
FactorValues: TypeAlias = Annotated[
    tuple[Given, ...], Several(FACTOR, (1, 2, 3, 4), "one value, or one for each design situation")
]
OwnFactors: TypeAlias = Mapping[str, tuple[Given, ...]]


def _names(chosen: SafetyFormat) -> dict[str, tuple[str, str | None]]:
    """Each key that can be given, with its factor and the combination that it is limited to."""
    factors = GLOBAL_FACTORS if chosen.is_global else PARTIAL_FACTORS
    limited = {
        f"{name}_{one.name}": (name, one.name)
        for one in chosen.combinations
        if one.name
        for name in factors
    }
    return {**{name: (name, None) for name in factors}, **limited}


def factor_problems(chosen: SafetyFormat, own: OwnFactors) -> Iterator[Problem]:
    known = _names(chosen)
    for key, values in own.items():
        if key not in known:
            yield Problem(values[0].where, f"this format has no such factor; {advice(key, known)}")
        elif len(values) not in (1, len(chosen.situations)):
            each = (
                f", or one for each of {', '.join(chosen.situations)}" if chosen.situations else ""
            )
            yield Problem(values[0].where, f"give one value{each}")


def with_factors(chosen: SafetyFormat, own: OwnFactors) -> SafetyFormat:
    known = _names(chosen)
    # A factor for one combination beats the same factor for all.
    keys = sorted((key for key in own if key in known), key=lambda key: known[key][1] is not None)

    def extended(combination: Combination) -> Combination:
        added = tuple(
            Factor(known[key][0], tuple(one.value for one in own[key]), Entered(own[key][0].where))
            for key in keys
            if known[key][1] in (None, combination.name)
        )
        return replace(combination, factors=combination.factors + added)

    return replace(chosen, combinations=tuple(map(extended, chosen.combinations)))


class FormatFile(Mapped):
    title: Prose
    """The format's name in the report."""
    based_on: Annotated[Scalar, FORMATS] | None = None
    """A built-in format whose factors hold where this file gives none."""
    concept: Annotated[Scalar, Choice("global", "partial")] | None = None
    """Needed without `based_on`."""
    situations: tuple[Situation, ...] = ()
    """Without `based_on`: the design situations that the format tells apart."""
    combinations: tuple[Name, ...] = ()
    """Without `based_on`: the names of several combinations, such as `[C1, C2]`."""
    factors: dict[str, FactorValues] = Field(default_factory=dict)
    """As the project's `factors`."""

    def _frame(self) -> SafetyFormat:
        if self.based_on:
            return replace(safety_format(self.based_on), title=self.title)
        combinations = tuple(
            Combination(name, ()) for name in dict.fromkeys(self.combinations or ("",))
        )
        return SafetyFormat(self.title, self.concept == "global", self.situations, combinations)

    def resolved(self) -> SafetyFormat:
        return with_factors(self._frame(), self.factors)

    def problems(self) -> Iterator[Problem]:
        if not (self.based_on or self.concept):
            yield Problem(self.at("concept"), "give 'concept' or 'based_on'")
            return
        for key in ("concept", "situations", "combinations"):
            if self.based_on and self.gives(key):
                yield Problem(self.at(key), "comes from 'based_on'; leave one of the two out")
        for name in self.combinations:
            if not (name.isascii() and name.isalnum()):
                yield Problem(name.where, "use only letters and digits, as in C1")
        yield from factor_problems(self._frame(), self.factors)


class Code(Reader):
    """The name of a built-in format, or of a YAML file."""

    alternatives = (FORMATS, FormatFile)

    def __call__(self, value: object, info: ValidationInfo) -> SafetyFormat:
        name = single(value, "the name of a format or of its file")
        if name.lower().endswith((".yaml", ".yml")):
            return read_model_file(FormatFile, name, info).resolved()
        return safety_format(FORMATS(name))
