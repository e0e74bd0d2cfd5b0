"""Works out the dimension of a formula, and refuses one whose parts do not agree."""

from collections.abc import Mapping
from fractions import Fraction

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.evaluate import compiled, evaluate
from calcdoc.formula.functions import UndefinedError
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Comparison,
    Interpolation,
    Literal,
    Logic,
    Node,
    Over,
    Quotient,
    operand_names,
)
from calcdoc.formula.units import DIMENSIONLESS, Dimension


def constant_exponent(node: Node) -> Fraction | None:
    if operand_names(node):
        return None
    try:
        return Fraction(evaluate(compiled(node), {})).limit_denominator(1000)
    except UndefinedError as error:
        raise FormulaError(f"{error} in an exponent") from None


def dimension_of(node: Node, operands: Mapping[str, Dimension]) -> Dimension | None:
    """None stands for a plain 0, which fits any dimension."""

    def of(part: Node) -> Dimension:
        return dimension_of(part, operands) or DIMENSIONLESS

    def common(parts: tuple[Node, ...]) -> Dimension | None:
        found = [dimension_of(part, operands) for part in parts]
        distinct = list(dict.fromkeys(filter(None, found)))
        if len(distinct) > 1:
            raise FormulaError(f"cannot add or compare {distinct[0]} and {distinct[1]}")
        return distinct[0] if distinct else None

    match node:
        case Literal():
            return None if node.name == "0" else node.unit.dimension
        case sympy.Symbol():
            return operands[node.name]
        case sympy.Mul():
            return of(node.args[0]) * of(node.args[1])
        case Quotient():
            return of(node.args[0]) * of(node.args[1]) ** -1
        case sympy.Pow():
            return _power(of(node.base), node.exp, of(node.exp))
        case Call(operator="sqrt"):
            return of(node.operands[0]) ** Fraction(1, 2)
        case Call(sort="alike") | Comparison() | Over():
            return common(node.operands)
        case Logic():
            for part in node.operands:
                of(part)
            return DIMENSIONLESS
        case Interpolation():
            common(node.args[:2])
            return of(node.args[2])
        case Call():
            argument = of(node.operands[0])
            if argument != DIMENSIONLESS:
                raise FormulaError(
                    f"{node.operator} needs a pure number, not {argument}; divide by a constant such as 1[{argument}]"
                )
            return DIMENSIONLESS
        case Cases():
            of(node.args[0])
            return common(node.args[1:])
    return DIMENSIONLESS if node is sympy.pi else common(node.args)


def _power(base: Dimension, exponent: Node, exponent_dimension: Dimension) -> Dimension:
    if exponent_dimension != DIMENSIONLESS:
        raise FormulaError(f"an exponent must be a pure number, not {exponent_dimension}")
    if base == DIMENSIONLESS:
        return base
    constant = constant_exponent(exponent)
    if constant is None:
        raise FormulaError(f"the exponent of a quantity in {base} must be a constant")
    return base**constant
