"""Prints a substituted line in Python syntax, with explicit factors for changes of unit."""

import math
from decimal import Decimal
from fractions import Fraction

import sympy

from calcdoc.formula.dimensions import constant_exponent
from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.nodes import Call, Difference, Literal, Negation, Node, Quotient
from calcdoc.formula.numbers import python_number
from calcdoc.formula.substitution import Shown, Substitution
from calcdoc.formula.units import Unit
from calcdoc.frozen import frozen

_SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(5)


@frozen
class _Term:
    """Python text whose value, times 10**scale, is in kN, m and rad."""

    text: str
    rank: int
    scale: int = 0

    def at_least(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"

    def after_operator(self, rank: int) -> str:
        return f"({self.text})" if self.text.startswith("-") else self.at_least(rank)

    def rescaled(self, scale: int) -> "_Term":
        shift = self.scale - scale
        if shift == 0 or self.text == "0":
            return _Term(self.text, self.rank, scale)
        factor = str(10 ** abs(shift)) if abs(shift) <= 3 else f"1e{abs(shift)}"
        return _Term(
            f"{self.at_least(_PRODUCT)}{'*' if shift > 0 else '/'}{factor}", _PRODUCT, scale
        )


def arithmetic(line: Substitution) -> str:
    term = _term(line.tree, line)
    scale = _power_of_ten(line.unit)
    if scale is not None:
        return term.rescaled(scale).text
    term = term.rescaled(0)
    if line.unit.name == "deg":
        return f"degrees({term.text})"
    return f"{term.at_least(_PRODUCT)}/{line.unit.factor!r}"


def _power_of_ten(unit: Unit) -> int | None:
    exponent = math.log10(unit.factor)
    return round(exponent) if abs(exponent - round(exponent)) < 1e-9 else None


def _number(shown: Shown) -> _Term:
    text = python_number(shown.number)
    scale = _power_of_ten(shown.unit)
    if scale is not None:
        return _Term(text, _SIGNED if shown.number < 0 else _ATOM, scale)
    if shown.unit.name == "deg":
        return _Term(f"radians({text})", _ATOM)
    return _Term(f"{text}*{shown.unit.factor!r}", _PRODUCT)


def _alike(terms: list[_Term]) -> list[_Term]:
    scale = next((term.scale for term in terms if term.text != "0"), 0)
    return [term.rescaled(scale) for term in terms]


def _raised(base: _Term, exponent: Fraction | None) -> tuple[_Term, int]:
    """The base and the scale of its power. A scale that would not stay whole is taken inside."""
    if exponent is None or (base.scale * exponent).denominator != 1:
        return base.rescaled(0), 0
    return base, int(base.scale * exponent)


def _term(node: Node, line: Substitution) -> _Term:
    if isinstance(node, Literal):
        return _number(Shown(Decimal(node.digits), node.unit))
    if isinstance(node, sympy.Symbol):
        return _number(line.operands[node.name])
    if node is sympy.pi:
        return _Term("pi", _ATOM)
    if isinstance(node, Call):
        return _call(node.operator, [_term(part, line) for part in node.operands])
    parts = [_term(part, line) for part in node.args]
    first, last = parts[0], parts[-1]
    match node:
        case sympy.Add() | Difference():
            sign, rank = (" + ", _SUM) if isinstance(node, sympy.Add) else (" - ", _PRODUCT)
            first, *others = _alike(parts)
            text = sign.join([first.text, *(other.after_operator(rank) for other in others)])
            return _Term(text, _SUM, first.scale)
        case sympy.Mul():
            text = f"{first.at_least(_PRODUCT)}*{last.after_operator(_POWER)}"
            return _Term(text, _PRODUCT, first.scale + last.scale)
        case Quotient():
            text = f"{first.at_least(_PRODUCT)}/{last.after_operator(_POWER)}"
            return _Term(text, _PRODUCT, first.scale - last.scale)
        case Negation():
            return _Term(f"-{first.after_operator(_POWER)}", _SIGNED, first.scale)
    base, scale = _raised(first, constant_exponent(node.exp))
    return _Term(f"{base.at_least(_ATOM)}**{last.rescaled(0).at_least(_ATOM)}", _POWER, scale)


def _call(function: str, arguments: list[_Term]) -> _Term:
    if function == "sqrt":
        base, scale = _raised(arguments[0], Fraction(1, 2))
        return _Term(f"sqrt({base.text})", _ATOM, scale)
    if FUNCTIONS[function].kind == "alike":
        arguments = _alike(arguments)
    else:
        arguments = [argument.rescaled(0) for argument in arguments]
    listed = ", ".join(argument.text for argument in arguments)
    return _Term(f"{function}({listed})", _ATOM, arguments[0].scale)
