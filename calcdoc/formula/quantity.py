"""A value with its unit, its meaning and its origin."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias, final

from calcdoc.errors import Location
from calcdoc.formula.formula import Formula
from calcdoc.formula.numbers import SIGNIFICANT, in_unit, is_exact
from calcdoc.formula.text import Source, Text
from calcdoc.formula.units import Unit
from calcdoc.frozen import frozen

# Enough to repeat any input as it was typed.
_INPUT_DIGITS = 12


@final
@frozen
class Given:
    """A number from the user's file, in kN, m and rad."""

    value: float
    where: Location


@frozen
class Entered:
    where: Location


@frozen
class Assumed:
    """A default, taken because the project gives no value."""

    source: Source | None = None
    confirmed: bool = True


@frozen
class Tabulated:
    source: Source
    confirmed: bool = True


@frozen
class Solved:
    """The result of a numerical method."""

    method: Source


@dataclass(frozen=True, eq=False)
class Derived:
    formula: Formula
    operands: Mapping[str, "Operand"]

    def inputs(self) -> Iterator["Quantity"]:
        for name in self.formula.operands:
            operand = self.operands[name]
            yield from operand if isinstance(operand, tuple) else (operand,)


INTEGRATED, ITERATED = Solved(Source("integration")), Solved(Source("iteration"))
SOLVED = Solved(Source("beam_solution"))
PROPOSED, AT_WORST_PLACE = Solved(Source("proposal")), Solved(Source("worst_place"))
Origin: TypeAlias = Entered | Assumed | Tabulated | Solved | Derived


@final
@dataclass(frozen=True, eq=False)
class Quantity:
    id: str
    symbol: str
    value: float
    unit: Unit
    label: Text
    origin: Origin
    # The member of a series, such as the layer, and the words for it.
    index: str = ""
    context: Text | None = None
    least_decimals: int = 0
    case: str = ""
    # Overrides the usual rounding.
    fixed: Decimal | None = None
    significant: int = SIGNIFICANT

    @property
    def indexed_symbol(self) -> str:
        return f"{self.symbol}_{self.index}" if self.index else self.symbol

    def __lt__(self, other: "Quantity") -> bool:
        return self.value < other.value

    def digits(self, unit: Unit) -> int:
        """An input keeps all its digits, unless a change of unit makes them endless."""
        if isinstance(self.origin, Derived | Solved):
            return self.significant
        ends = is_exact(self.rounded(unit, _INPUT_DIGITS), self.value / unit.factor)
        return _INPUT_DIGITS if ends else SIGNIFICANT

    @property
    def number(self) -> Decimal:
        """The value as printed, in `unit`."""
        if self.fixed is not None:
            return self.fixed
        return self.rounded(self.unit, self.digits(self.unit))

    def rounded(self, unit: Unit, digits: int) -> Decimal:
        return in_unit(self.value, unit, digits, self.least_decimals)

    @property
    def unconfirmed(self) -> bool:
        return isinstance(self.origin, Assumed | Tabulated) and not self.origin.confirmed

    def inputs(self) -> list["Quantity"]:
        return list(dict.fromkeys(self.origin.inputs())) if isinstance(self.origin, Derived) else []

    def locations(self) -> list[Location]:
        """The places in the user's files on which this value rests."""
        origins = (one.origin for one in self.ancestors())
        return list(dict.fromkeys(one.where for one in origins if isinstance(one, Entered)))

    def ancestors(self) -> list["Quantity"]:
        """This value and all that it is derived from, each once."""
        found, seen = [self], {self}
        for one in found:
            found += [operand for operand in one.inputs() if operand not in seen]
            seen.update(one.inputs())
        return found


Operand: TypeAlias = Quantity | tuple[Quantity, ...]
