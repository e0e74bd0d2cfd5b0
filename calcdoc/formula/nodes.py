"""The sympy nodes of a formula.

Sums, products and powers are sympy's own, left unevaluated. The others are ours, because sympy
would rewrite them: a - b into a + (-1)*b, a/b into a*b**-1, min(b, a) into min(a, b).
"""

from typing import Any, TypeAlias

import sympy
from sympy.core.symbol import Str

from calcdoc.formula.functions import FUNCTIONS, Function
from calcdoc.formula.units import Unit, unit

Node: TypeAlias = Any


class Literal(sympy.Symbol):
    """A number as it was written, with its unit if it has one: 0.30 or 2 cm."""

    @property
    def digits(self) -> str:
        return str(self.name).partition(" ")[0]

    @property
    def unit(self) -> Unit:
        return unit(str(self.name).partition(" ")[2])


class _Written(sympy.Expr):
    is_commutative = True


class Difference(_Written):
    pass


class Quotient(_Written):
    pass


class Negation(_Written):
    pass


class Total(_Written):
    """The sum of its argument over the operands that are series, such as layers."""


class Cases(_Written):
    """A condition, the value if it holds, and the value otherwise."""


class _Named(_Written):
    @classmethod
    def of(cls, name: str, *operands: Node) -> Node:
        return cls(Str(name), *operands)

    @property
    def operator(self) -> str:
        return str(self.args[0].name)

    @property
    def operands(self) -> tuple[Node, ...]:
        return tuple(self.args[1:])


class Call(_Named):
    @property
    def function(self) -> Function:
        return FUNCTIONS[self.operator]

    @property
    def sort(self) -> str:
        return self.function.kind


class Comparison(_Named):
    def negated(self) -> Node:
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}[
            self.operator
        ]
        return Comparison.of(opposite, *self.operands)


class Logic(_Named):
    """Conditions joined by `and` or by `or`."""


class Over(_Named):
    """The `min`, `max` or `mean` of its argument over the operands that are series."""


class Interpolation(_Written):
    """A value, the series that it lies in, and the series that is read there."""


def is_operand(node: Node) -> bool:
    return type(node) is sympy.Symbol


def operand_names(node: Node) -> tuple[str, ...]:
    """The names in a tree, in the order of writing."""
    names = (part.name for part in sympy.preorder_traversal(node) if is_operand(part))
    return tuple(dict.fromkeys(names))


def rebuilt(node: Node, arguments: list[Node]) -> Node:
    if isinstance(node, sympy.Add | sympy.Mul | sympy.Pow):
        return type(node)(*arguments, evaluate=False)
    return type(node)(*arguments)


def mean_of(terms: list[Node]) -> Node:
    return Quotient(sympy.Add(*terms, evaluate=False), Literal(str(len(terms))))
