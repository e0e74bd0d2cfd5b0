"""Prints a formula's tree as it was written, with symbols or with numbers."""

from collections.abc import Callable
from decimal import Decimal
from enum import IntEnum
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from calcdoc.formula.nodes import (
    Call,
    Cases,
    Comparison,
    Difference,
    Interpolation,
    Literal,
    Logic,
    Negation,
    Node,
    Over,
    Quotient,
    Total,
)
from calcdoc.formula.numbers import Style, is_scientific
from calcdoc.formula.quantity import Derived, Quantity
from calcdoc.formula.substitution import Shown, Substitution
from calcdoc.formula.symbols import symbol_latex
from calcdoc.formula.units import Unit

# TeX cannot break a fraction, a root or \left...\right. Past this many characters they are
# written in a form that it can break.
_UNBREAKABLE_WIDTH = 62
_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_BRACKETS = {
    "abs": ("|", "|"),
    "ceil": (r"\lceil ", r"\rceil "),
    "floor": (r"\lfloor ", r"\rfloor "),
}
_POWER_ON_NAME = {"sin", "cos", "tan", "cot", "sinh", "cosh", "tanh"}

Link = Callable[[Quantity, str], str]


class _Rank(IntEnum):
    SUM = 0
    PRODUCT = 1
    MEASURE = 2  # a number with a unit, a sign or a power of ten
    FRACTION = 3
    POWER = 4
    ATOM = 5


def measure_latex(number: Decimal, unit: Unit, style: Style) -> str:
    if unit.name == "deg" and not is_scientific(number):
        return style.latex(number) + r"^{\circ}"
    return style.latex(number) + (rf"\,{unit.latex}" if unit.name else "")


class _Printer(LatexPrinter):
    """`leads` tells a node that no operator precedes it, so that a minus needs no brackets."""

    printmethod = None  # no node prints itself

    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style
        self._in_exponent = False

    def line(self, node: Node) -> str:
        return self._part(node, _Rank.SUM, leads=True)

    def _shown(self, node: Node) -> Shown | None:
        return Shown(Decimal(node.digits), node.unit) if isinstance(node, Literal) else None

    def _operand(self, node: Node, exponent: str = "") -> str:
        raise NotImplementedError

    def _operand_width(self, node: Node) -> float:
        raise NotImplementedError

    def _width(self, node: Node) -> float:
        if shown := self._shown(node):
            return len(self.style.text(shown.number)) + 1.4 * len(shown.unit.name)
        if isinstance(node, sympy.Symbol):
            return self._operand_width(node)
        if isinstance(node, Call | Over | Logic):
            return 5 + sum(self._width(part) + 1 for part in node.operands)
        widths = [self._width(part) for part in node.args]
        if isinstance(node, Quotient) and max(widths) <= _UNBREAKABLE_WIDTH:
            return max(widths) + 1
        if isinstance(node, sympy.Pow):
            return widths[0] + 1 + 0.7 * widths[1]
        gap = 1.5 if isinstance(node, sympy.Mul) else 3
        return sum(widths) + gap * max(len(widths) - 1, 1)

    def _is_wide(self, node: Node) -> bool:
        return self._width(node) > _UNBREAKABLE_WIDTH

    def _is_stacked(self, node: Node) -> bool:
        return not self._in_exponent and not any(map(self._is_wide, node.args))

    def _rank(self, node: Node) -> _Rank:
        if shown := self._shown(node):
            plain = shown.number >= 0 and not shown.unit.name and not is_scientific(shown.number)
            return _Rank.ATOM if plain else _Rank.MEASURE
        match node:
            case sympy.Add() | Difference() | Cases():
                return _Rank.SUM
            case sympy.Mul() | Negation() | Total():
                return _Rank.PRODUCT
            case Quotient():
                return _Rank.FRACTION if self._is_stacked(node) else _Rank.PRODUCT
            case sympy.Pow() | Call(operator="sqrt"):
                return _Rank.POWER
        return _Rank.ATOM

    def _part(self, node: Node, at_least: _Rank, leads: bool = False) -> str:
        shown = self._shown(node)
        signed = isinstance(node, Negation) or (shown is not None and shown.number < 0)
        if self._rank(node) < at_least or (signed and not leads):
            return self._fenced("(", self.line(node), ")", node)
        return str(self._print(node, leads=leads))

    def _fenced(self, opening: str, content: str, closing: str, node: Node) -> str:
        if not self._is_wide(node):
            return rf"\left{opening}{content}\right{closing}"
        size = r"\bigg" if r"\dfrac" in content else r"\big"
        return f"{size}l{opening}{content}{size}r{closing}"

    def _print_Symbol(self, node: Node, **_: Any) -> str:
        shown = self._shown(node)
        return measure_latex(shown.number, shown.unit, self.style) if shown else self._operand(node)

    def _print_Pi(self, node: Node, **_: Any) -> str:
        return r"\pi"

    def _term(self, node: Node, leads: bool = False) -> str:
        return self._part(node, _Rank.PRODUCT if isinstance(node, Cases) else _Rank.SUM, leads)

    def _print_Add(self, node: Node, leads: bool) -> str:
        first, *others = node.args
        return " + ".join([self._term(first, leads), *map(self._term, others)])

    def _print_Difference(self, node: Node, leads: bool) -> str:
        return f"{self._term(node.args[0], leads)} - {self._part(node.args[1], _Rank.PRODUCT)}"

    def _print_Negation(self, node: Node, **_: Any) -> str:
        return "-" + self._part(node.args[0], _Rank.PRODUCT)

    def _print_Mul(self, node: Node, leads: bool) -> str:
        left, right = node.args
        # A sum sign would take in the factor that follows it.
        rank = _Rank.ATOM if _ends_in_total(left) else _Rank.PRODUCT
        return rf"{self._part(left, rank, leads)} \cdot {self._part(right, _Rank.PRODUCT)}"

    def _print_Quotient(self, node: Node, leads: bool) -> str:
        if self._is_stacked(node):
            # Padding makes the main bar of a double fraction the longer one.
            pad = r"\;" if any(isinstance(part, Quotient) for part in node.args) else ""
            above, below = (pad + self.line(part) + pad for part in node.args)
            return rf"\dfrac{{{above}}}{{{below}}}"
        slash = "/" if self._in_exponent else r" \mathbin{\big/} "
        dividend = self._part(node.args[0], _Rank.FRACTION, leads)
        return dividend + slash + self._part(node.args[1], _Rank.FRACTION)

    def _print_Pow(self, node: Node, **_: Any) -> str:
        base = node.base
        degree = _root_degree(node.exp)
        if degree and not self._is_wide(base):
            return rf"\sqrt{'' if degree == '2' else f'[{degree}]'}{{{self.line(base)}}}"
        outer, self._in_exponent = self._in_exponent, True
        exponent = self.line(node.exp)
        self._in_exponent = outer
        if isinstance(base, sympy.Symbol) and not self._shown(base):
            return self._operand(base, exponent)
        if isinstance(base, Call) and base.operator in _POWER_ON_NAME and exponent.isdigit():
            return self._function(base, f"^{{{exponent}}}")
        is_function = isinstance(base, Over | Interpolation) or (
            isinstance(base, Call) and base.operator not in _BRACKETS
        )
        if is_function:
            return f"{self._fenced('(', self.line(base), ')', base)}^{{{exponent}}}"
        return f"{self._part(base, _Rank.ATOM)}^{{{exponent}}}"

    def _print_Call(self, node: Node, **_: Any) -> str:
        argument = node.operands[0]
        if signs := _BRACKETS.get(node.operator):
            return self._fenced(signs[0], self.line(argument), signs[1], argument)
        if node.operator != "sqrt":
            return self._function(node)
        if self._is_wide(argument):
            return self._fenced("(", self.line(argument), ")", argument) + "^{1/2}"
        return rf"\sqrt{{{self.line(argument)}}}"

    def _function(self, node: Node, power: str = "") -> str:
        # The semicolon stays readable between numbers with decimal commas.
        arguments = r";\allowbreak\; ".join(map(self.line, node.operands))
        name = node.function.latex or node.operator
        return rf"\{name}{power}\mathopen{{}}{self._fenced('(', arguments, ')', node)}"

    def _print_Total(self, node: Node, **_: Any) -> str:
        return r"\sum_{i} " + self._part(node.args[0], _Rank.PRODUCT)

    def _print_Over(self, node: Node, **_: Any) -> str:
        argument = self._fenced("(", self.line(node.operands[0]), ")", node)
        return rf"\operatorname*{{{node.operator}}}_{{i}}\mathopen{{}}{argument}"

    def _print_Interpolation(self, node: Node, **_: Any) -> str:
        arguments = r";\allowbreak\; ".join(map(self.line, node.args))
        return rf"\operatorname{{interp}}\mathopen{{}}{self._fenced('(', arguments, ')', node)}"

    def _print_Logic(self, node: Node, **_: Any) -> str:
        """Comparisons that share a side form a chain."""
        text, before = "", None
        for part in node.operands:
            is_chained = (
                isinstance(part, Comparison)
                and node.operator == "and"
                and before == part.operands[0]
            )
            if is_chained:
                text += f" {_RELATIONS[part.operator]} {self.line(part.operands[1])}"
            else:
                own = (
                    rf"\left({self.line(part)}\right)"
                    if isinstance(part, Logic)
                    else self.line(part)
                )
                text += rf" \text{{ {self.style.word(node.operator)} }} " * bool(text) + own
            before = part.operands[1] if isinstance(part, Comparison) else None
        return text

    def _print_Comparison(self, node: Node, **_: Any) -> str:
        left, right = map(self.line, node.operands)
        return f"{left} {_RELATIONS[node.operator]} {right}"

    def _print_Cases(self, node: Node, **_: Any) -> str:
        rows = []
        while isinstance(node, Cases):
            condition, value, node = node.args
            word = self.style.word("if")
            rows.append(rf"{self.line(value)} & \text{{{word} }} {self.line(condition)}")
        rows.append(rf"{self.line(node)} & \text{{{self.style.word('otherwise')}}}")
        cases = r"\begin{cases} " + r" \\[1ex] ".join(rows) + r" \end{cases}"
        # What follows is level with a middle row, and must not be read as the end of its condition.
        return rf"\left.{cases}\right\}}" if len(rows) > 2 else cases


def _ends_in_total(node: Node) -> bool:
    if isinstance(node, sympy.Mul | Negation):
        return _ends_in_total(node.args[-1])
    return isinstance(node, Total)


def _root_degree(exponent: Node) -> str | None:
    if isinstance(exponent, Quotient) and all(isinstance(part, Literal) for part in exponent.args):
        one, degree = (str(part.name) for part in exponent.args)
        if one == "1" and degree.isdigit() and int(degree) > 1:
            return degree
    return None


class _SymbolPrinter(_Printer):
    def __init__(self, derived: Derived, style: Style, link: Link) -> None:
        super().__init__(style)
        self._derived, self._link = derived, link

    def _named(self, node: Node) -> tuple[str, Quantity]:
        operand = self._derived.operands[node.name]
        if isinstance(operand, Quantity):
            return operand.indexed_symbol, operand
        return f"{node.name}_i", operand[0]

    def _operand_width(self, node: Node) -> float:
        return 1.5 + 0.8 * len(self._named(node)[0].partition("_")[2])

    def _operand(self, node: Node, exponent: str = "") -> str:
        name, quantity = self._named(node)
        formula = self._derived.formula
        tag = unit_tag(formula.units[node.name]) if formula.empirical else ""
        latex = symbol_latex(name, self.style, "" if tag else exponent)
        latex = self._link(quantity, latex) + tag
        return rf"\left({latex}\right)^{{{exponent}}}" if tag and exponent else latex


class _NumberPrinter(_Printer):
    def __init__(self, line: Substitution, style: Style) -> None:
        super().__init__(style)
        self._operands = line.operands

    def _shown(self, node: Node) -> Shown | None:
        if type(node) is sympy.Symbol:
            return self._operands[node.name]
        return super()._shown(node)


def unit_tag(unit: Unit) -> str:
    """The [MN] behind a symbol in an empirical formula."""
    return rf"\,[{unit.latex}]" if unit.name else ""


def symbolic_latex(derived: Derived, style: Style, link: Link = lambda _, latex: latex) -> str:
    """The right-hand side with the operands' own symbols, each passed through `link`."""
    return _SymbolPrinter(derived, style, link).line(derived.formula.tree)


def substituted_latex(line: Substitution, style: Style) -> str:
    return _NumberPrinter(line, style).line(line.tree)


def conditions_latex(line: Substitution, style: Style) -> list[str]:
    return [_NumberPrinter(line, style).line(condition) for condition in line.conditions]
