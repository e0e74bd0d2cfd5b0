"""Reads formula text into an unevaluated sympy tree. The text is never run as Python."""

import ast
import re
from itertools import pairwise

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.functions import FUNCTIONS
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
    is_operand,
    mean_of,
)
from calcdoc.formula.units import unit

# Latin letters, with their accents.
LETTER = "A-Za-zÀ-ÖØ-öø-ÿ"
_NAME = re.compile(rf"[{LETTER}][{LETTER}0-9_]*")
_DECIMAL = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_COMPARISONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_FORMS = "+ - * / ^, brackets, constants such as 2[cm], functions, and 'a if x < y else b'"
_USES = {
    **{name: f"{name}(a, b), or {name}(q) for a list" for name in ("min", "max", "mean")},
    "sum": "sum(q*l) for lists",
    "interp": "interp(x, xs, ys), with the names of two lists",
    "round": "round(x), or round(x, 2) for two decimals",
}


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
        raise FormulaError(
            f"cannot read the formula '{text.strip()}'; write {_FORMS}, and '==' to compare"
        ) from error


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
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return _call(name, list(map(child, node.args)))
        case ast.IfExp():
            return Cases(_condition(node.test, source), child(node.body), child(node.orelse))
    raise FormulaError(f"'{ast.unparse(node)}' is not allowed in a formula; write {_FORMS}")


def _call(name: str, arguments: list[Node]) -> Node:
    match name, arguments:
        case "sum", [term]:
            return Total(term)
        case "min" | "max" | "mean", [term]:
            return Over.of(name, term)
        case "mean", [_, *_]:
            return mean_of(arguments)
        case "interp", [_, xs, ys] if is_operand(xs) and is_operand(ys):
            return Interpolation(*arguments)
        case "round", [term, Literal(name=decimals)] if re.fullmatch(r"\d", decimals):
            scale = Literal(str(10 ** int(decimals)))
            return Quotient(Call.of(name, sympy.Mul(term, scale, evaluate=False)), scale)
        case _, [_, *further] if name in FUNCTIONS and FUNCTIONS[name].takes_several == bool(
            further
        ):
            return Call.of(name, *arguments)
    if name in _USES or name in FUNCTIONS:
        raise FormulaError(
            f"this use of '{name}' is not allowed; write {_USES.get(name, f'{name}(x)')}"
        )
    known = ", ".join(sorted({*FUNCTIONS, *_USES, "ln"}))
    raise FormulaError(f"'{name}(…)' is not allowed in a formula; the functions are {known}")


def _condition(node: ast.expr, source: str) -> Node:
    match node:
        case ast.BoolOp(op=operator, values=parts):
            return Logic.of(
                type(operator).__name__.lower(), *(_condition(part, source) for part in parts)
            )
        case ast.Compare(ops=operators) if all(type(one) in _COMPARISONS for one in operators):
            sides = pairwise(_node(part, source) for part in (node.left, *node.comparators))
            first, *others = (
                Comparison.of(_COMPARISONS[type(one)], *pair)
                for one, pair in zip(operators, sides, strict=True)
            )
            return Logic.of("and", first, *others) if others else first
    signs = " ".join(_COMPARISONS.values())
    raise FormulaError(
        f"'{ast.unparse(node)}' is not allowed as a condition; compare with {signs}, and join with 'and' or 'or'"
    )


def _digits(node: ast.Constant, source: str) -> str:
    # The source is one line, and the offsets count its bytes.
    written = source.encode()[node.col_offset : node.end_col_offset].decode()
    if not _DECIMAL.fullmatch(written):
        raise FormulaError(f"'{written}' is not allowed in a formula")
    return written
