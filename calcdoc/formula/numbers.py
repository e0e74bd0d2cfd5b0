"""Rounds values for print, and writes them in a language's number style."""

from collections.abc import Mapping
from dataclasses import field
from decimal import ROUND_HALF_UP, Context, Decimal

from calcdoc.formula.units import Unit
from calcdoc.frozen import frozen

SIGNIFICANT = 4
MOST_DIGITS = 17
_NOISE = 4e-15
_CONTEXT = Context(prec=60, rounding=ROUND_HALF_UP)
_PLAIN_RANGE = range(-4, 9)
# Depths and lengths are customarily written to the centimetre.
_LEAST_DECIMALS = {"m": 2}


def is_exact(number: Decimal, value: float) -> bool:
    return abs(float(number) - value) <= _NOISE * abs(value)


def with_decimals(number: Decimal, decimals: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-decimals), context=_CONTEXT)


def decimals_of(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)


def is_scientific(number: Decimal) -> bool:
    return bool(number) and number.adjusted() not in _PLAIN_RANGE


def rounded(value: float, digits: int, least_decimals: int = 0) -> Decimal:
    """Rounds to significant digits, half up as by hand, but never left of the decimal mark.

    Trailing zeros stay where they say that the value was rounded, and go where it is exact.
    """
    if value == 0:
        return with_decimals(Decimal(0), least_decimals)
    # Without its binary noise, 134.625 rounds up however it was reached.
    full = Decimal(f"{value:.14e}" if digits < 15 else repr(value))
    number = with_decimals(full, digits - 1 - full.adjusted())
    if not is_scientific(number):
        number = with_decimals(full, max(digits - 1 - number.adjusted(), least_decimals, 0))
    if is_exact(number, value):
        number = number.normalize(_CONTEXT)
        if not is_scientific(number) and decimals_of(number) < least_decimals:
            number = with_decimals(number, least_decimals)
    return number


def in_unit(value: float, unit: Unit, digits: int, least_decimals: int = 0) -> Decimal:
    return rounded(value / unit.factor, digits, _LEAST_DECIMALS.get(unit.name, least_decimals))


def utilisation_number(value: float, passed: bool) -> Decimal:
    """Two decimals, and more where those would hide a failure or show a small value as zero."""
    if 0 < value < 0.005:
        return rounded(value, 1)
    if value >= 1e6:
        return rounded(value, SIGNIFICANT)
    full = Decimal(f"{value:.14e}")
    decimals = 2
    while not passed and with_decimals(full, decimals) <= 1 and decimals < MOST_DIGITS:
        decimals += 1
    return with_decimals(full, decimals)


def python_number(number: Decimal) -> str:
    return f"{number:e}" if is_scientific(number) else f"{number:f}"


@frozen
class Style:
    """How a language writes numbers, and the words that occur inside formulas."""

    decimal_mark: str = "."
    words: Mapping[str, str] = field(default_factory=dict)

    def word(self, english: str) -> str:
        return self.words.get(english, english)

    def latex(self, number: Decimal) -> str:
        mark = "{,}" if self.decimal_mark == "," else "."
        if is_scientific(number):
            mantissa = _grouped(number.scaleb(-number.adjusted()), mark, r"\,")
            return rf"{mantissa} \cdot 10^{{{number.adjusted()}}}"
        return _grouped(number, mark, r"\,")

    def text(self, number: Decimal) -> str:
        if is_scientific(number):
            return f"{number:e}".replace(".", self.decimal_mark)
        return _grouped(number, self.decimal_mark, "\u202f").replace("-", "−")


def _grouped(number: Decimal, mark: str, space: str) -> str:
    whole, _, fraction = f"{number:,f}".partition(".")
    return whole.replace(",", space) + (mark + fraction if fraction else "")
