"""Reads formula text into an unevaluated sympy tree. The text is never run as Python."""

import ast
import re

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Comparison,
    Difference,
    Literal,
    Negation,
    Node,
    Quotient,
    Total,
)
from calcdoc.formula.units import unit

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_DECIMAL = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}


def parse_equation(text: str) -> tuple[str, Node]:
    """Splits `symbol = expression` into the symbol's name and the tree."""
    symbol, equals, expression = text.partition("=")
    name = symbol.strip().replace("'", "_prime")
    if not equals or not _NAME.fullmatch(name):
        raise FormulaError(f"'{text}' does not have the form 'symbol = expression'")
    return name, parse_expression(expression)


def parse_expression(text: str) -> Node:
    source = re.sub(r"\blambda\b", "lambda_", " ".join(text.replace("'", "_prime").split()))
    try:
        return _node(ast.parse(source, mode="eval").body, source)
    except (SyntaxError, ValueError, RecursionError) as error:
        raise FormulaError(f"cannot read the formula '{text.strip()}'") from error


def _node(node: ast.expr, source: str) -> Node:
    def child(part: ast.expr) -> Node:
        return _node(part, source)

    match node:
        case ast.Constant():
            return Literal(_digits(node, source))
        case ast.Subscript(value=ast.Constant() as number, slice=name):
            return Literal(f"{_digits(number, source)} {unit(ast.unparse(name)).name}")
        case ast.Name(id="pi"):
            return sympy.pi
        case ast.Name(id=identifier) if _NAME.fullmatch(identifier):
            return sympy.Symbol(identifier)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Negation(child(operand))
        case ast.BinOp(left=left, op=ast.Add(), right=right):
            return sympy.Add(child(left), child(right), evaluate=False)
        case ast.BinOp(left=left, op=ast.Sub(), right=right):
            return Difference(child(left), child(right))
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            return sympy.Mul(child(left), child(right), evaluate=False)
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return Quotient(child(left), child(right))
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return sympy.Pow(child(left), child(right), evaluate=False)
        case ast.Call(func=ast.Name(id="sum"), args=[term], keywords=[]):
            return Total(child(term))
        case ast.Call(func=ast.Name(id=name), args=[_, *further], keywords=[]) if (
            name in FUNCTIONS and FUNCTIONS[name].takes_several == bool(further)
        ):
            return Call.of(name, *map(child, node.args))
        case ast.IfExp(test=ast.Compare(left=left, ops=[operator], comparators=[right])) if (
            type(operator) in _COMPARISONS
        ):
            condition = Comparison.of(_COMPARISONS[type(operator)], child(left), child(right))
            return Cases(condition, child(node.body), child(node.orelse))
    raise FormulaError(f"'{ast.unparse(node)}' is not allowed in a formula")


def _digits(node: ast.Constant, source: str) -> str:
    written = ast.get_source_segment(source, node) or ""
    if not _DECIMAL.fullmatch(written):
        raise FormulaError(f"'{written}' is not allowed in a formula")
    return written
