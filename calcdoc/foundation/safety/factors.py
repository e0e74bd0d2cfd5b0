"""One combination of factors: what a check asks for its design effect and its limit."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import product
from typing import ClassVar

from calcdoc.codes.formats import Combination, Factor
from calcdoc.errors import InputError
from calcdoc.formula import Quantity, Sheet, Term, Text, listed, term
from calcdoc.foundation.ground.earth_pressure import Strength, design_strength
from calcdoc.foundation.loads.case import FACTOR_NAMES, FactorName, Part, Role
from calcdoc.foundation.safety.modes import Mode, Resistance
from calcdoc.frozen import frozen
from calcdoc.project.model import PileProject

_SYMBOLS = {
    "gamma_st": "gamma_s_t",
    "gamma_st_test": "gamma_s_t",
    "gamma_Re": "gamma_R_e",
    "gamma_c": "gamma_prime_c",
}


@frozen
class Factors(ABC):
    """Each factor is printed on `sheet` once it is used. `concepts` has the subclasses."""

    sheet: Sheet
    project: PileProject
    combination: Combination
    situation: int
    # In the accidental situation of a format that has no factors of its own for it.
    leaves_loads: bool = False
    # The index of the effects: d for design values, k for characteristic ones.
    level: ClassVar[str]

    @property
    def index(self) -> str:
        return self.combination.name

    @property
    def title(self) -> Text | None:
        return Text("safety.combination", name=self.index) if self.index else None

    def _find(self, name: str) -> Factor | None:
        kind = self.project.pile.type
        return self.combination.find(name, "driven" if kind == "ductile" else kind)

    def get(self, name: str) -> Quantity | None:
        """`a|b` is b where the format has no a."""
        name, _, other = name.partition("|")
        factor = self._find(name)
        if factor is None:
            return self.get(other) if other else None
        sheet, value = self.sheet.for_member(self.index, self.title), factor.values[0]
        if len(factor.values) > 1:
            situation = self.project.code.situations[self.situation]
            sheet = sheet.for_member("", listed(self.title, situation)).for_case(situation)
            if self.situation:
                sheet = sheet.marked(re.sub(r"^BS-|\W", "", situation))
            value = factor.values[self.situation]
        symbol = _SYMBOLS.get(name)
        return sheet.known(name) or sheet.state(
            name, value, "", factor.origin, symbol=symbol, decimals=2
        )

    def need(self, name: str) -> Quantity:
        found = self.get(name)
        if found is None:
            message = f"the format has no factor {name.split('|')[-1]}; give it under 'factors:'"
            raise InputError.at(self.project.at("code"), message)
        return found

    def _applies(self, name: FactorName) -> bool:
        is_dropped = self.leaves_loads and name != "gamma_G_stb"
        return bool(name) and self.level == "d" and not is_dropped

    def action(self, name: FactorName) -> Quantity | None:
        """The factor on an action, if it has one."""
        return self.need(name) if name and self._applies(name) else None

    def value(self, name: FactorName) -> float:
        """The same as a number, which prints nothing."""
        if not (name and self._applies(name)):
            return float(name is not None)
        factor = self._find(name)
        if factor is None:
            return self.need(name).value
        return factor.values[self.situation if len(factor.values) > 1 else 0]

    def stated(self, name: FactorName) -> float:
        """For a factor that goes into a numerical solution, and must be printed all the same."""
        self.action(name)
        return self.value(name)

    def marked(self, name: str) -> str:
        """The symbol or the text of an effect: N_d for a design value, else N."""
        return f"{name}_d" if self.level == "d" else name

    def strength(self, sheet: Sheet, strength: Strength) -> Strength:
        """The design strength where the format puts factors on it; else the strength itself."""
        gamma_phi = self.get("gamma_phi")
        if gamma_phi is None:
            return strength
        gamma_c = strength.c and self.get("gamma_c" if strength.phi.value else "gamma_cu")
        return design_strength(sheet, strength, gamma_phi, gamma_c)

    def reduced(self, mode: Mode, *parts: Quantity | None, over: Quantity | None = None) -> Term:
        """A resistance with all its factors."""
        models = [self.get(name) for name in mode.models]
        return term(self.get(mode.conversion), *parts, over=[self.on(mode), *models, over])

    @property
    def weakens_soil(self) -> bool:
        return self.get("gamma_phi") is not None

    @abstractmethod
    def on(self, mode: Mode) -> Quantity | None:
        """The chief factor on a resistance, if it has one."""

    @abstractmethod
    def limit(
        self, sheet: Sheet, resistance: Resistance, effect: Quantity | None = None
    ) -> Quantity:
        """What an effect is compared with. `sheet` is that of the load case."""

    @abstractmethod
    def shares(self, sheet: Sheet, *parts: Resistance) -> list[Quantity]:
        """Values in whose proportion these resistances take the load."""

    @abstractmethod
    def for_members(self) -> "Factors":
        """Member design always needs factors on the loads."""

    def on_ground_forces(self) -> Quantity | None:
        """What section forces from a check of the ground still lack for member design."""
        return None


def combined(parts: Iterable[Part], direction: int, factors: Factors | None = None) -> list[Term]:
    """The terms of the largest effect in one direction, which counts as positive.

    Without factors, the result is characteristic.
    """
    terms = []
    for role, part in parts:
        name = FACTOR_NAMES[role][0 if part.value * direction > 0 else -1]
        if part.value and name is not None:
            terms.append(term(factors.action(name) if factors else None, part, sign=direction))
    return terms


def size(terms: Sequence[Term]) -> float:
    return sum(one.value for one in terms)


def largest(parts: Sequence[Part], factors: Factors | None = None) -> list[Term]:
    """The terms of the largest magnitude in either direction."""
    return max((combined(parts, way, factors) for way in (1, -1)), key=size)


def weighings(roles: Iterable[Role]) -> list[tuple[FactorName, ...]]:
    """Each way in which these shares can take their factors."""
    return list(product(*(FACTOR_NAMES[role] for role in roles)))


def weighed(
    names: Sequence[FactorName], parts: Sequence[Quantity | None], factors: Factors
) -> list[Term]:
    return [
        term(factors.action(name), part)
        for name, part in zip(names, parts, strict=True)
        if name is not None and part and part.value
    ]
