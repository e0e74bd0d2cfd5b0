"""Formulas as users type them: Greek letters, `^`, `30°`, and any name as a symbol."""

import keyword
import re
import unicodedata
from collections.abc import Mapping

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.dimensions import dimension_of
from calcdoc.formula.formula import Formula
from calcdoc.formula.nodes import (
    Call,
    Cases,
    Difference,
    Literal,
    Node,
    Quotient,
    Total,
    is_operand,
)
from calcdoc.formula.units import DIMENSIONLESS, Unit, unit

_DEEPEST = 60
_SIGNS = str.maketrans(
    {"·": "*", "⋅": "*", "×": "*", "−": "-", "–": "-", "′": "'", "≤": "<=", "≥": ">=", "°": "[deg]"}
)
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def _latin(letter: re.Match[str]) -> str:
    words = (
        unicodedata.name(unicodedata.normalize("NFKC", letter[0]), "")
        .replace("LAMDA", "LAMBDA")
        .split()
    )
    if not words or words[0] != "GREEK":
        return letter[0]
    return words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()


def plain_symbol(text: str) -> str:
    """σ′_v is sigma_prime_v."""
    return re.sub("[µ\u0391-\u03f5]", _latin, text.strip().translate(_SIGNS)).replace("'", "_prime")


def is_symbol(name: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}(?<!_)", name)) and name not in (
        "pi",
        "if",
        "else",
    )


def operand_name(symbol: str) -> str:
    """A word of Python's gets a trailing underscore, which is never printed."""
    return f"{symbol}_" if keyword.iskeyword(symbol) and symbol not in ("if", "else") else symbol


def plain_expression(text: str) -> str:
    if "#" in text:
        raise FormulaError("'#' is not allowed in a formula")
    # Within brackets stands a unit, whose powers are its own.
    parts = re.split(r"(\[[^\]]*\])", text)
    for n, part in enumerate(parts):
        if n % 2:
            parts[n] = (
                unicodedata.normalize("NFKC", part)
                .replace("^", "")
                .replace("°", "deg")
                .replace("·", "*")
            )
        else:
            part = _SUPERSCRIPTS.sub(
                lambda power: "**" + unicodedata.normalize("NFKC", power[0]), part
            )
            part = re.sub(r"\bln(?=\s*\()", "log", f" {plain_symbol(part)} ".replace("^", "**"))
            parts[n] = re.sub(r"\b[A-Za-z]\w*", lambda name: operand_name(name[0]), part)
    return "".join(parts).strip()


def check_shape(
    node: Node, series: Mapping[str, int], depth: int = 0, summed: bool = False
) -> None:
    """Refuses a tree that is too deep, or that uses lists, given with their lengths, wrongly."""
    if depth > _DEEPEST:
        raise FormulaError(f"has more than {_DEEPEST} operations in a row; split it into steps")
    if is_operand(node) and node.name in series and not summed:
        raise FormulaError(f"'{node.name}' is a list, which can only be used within sum(…)")
    for part in node.args:
        check_shape(part, series, depth + 1, summed or isinstance(node, Total))
    if isinstance(node, Total):
        lengths = {series[one.name] for one in node.free_symbols if one.name in series}
        if summed or len(lengths) != 1:
            raise FormulaError("sum(…) needs lists of one length, and cannot hold another sum")


def check_empirical(formula: Formula) -> None:
    """Its operands are pure numbers in their listed units, so nothing in it may bring another unit."""
    nodes = list(sympy.preorder_traversal(formula.tree))
    calls = {node.sort for node in nodes if isinstance(node, Call)}
    constants = [node for node in nodes if isinstance(node, Literal) and node.unit.name]
    if other := next((one for one in constants if not one.unit.is_angle), None):
        raise FormulaError(
            f"with 'units', write {other.name} as a pure number, in the unit that is listed for it"
        )
    in_degrees = any(one.is_angle and one.factor != 1 for one in formula.units.values())
    if in_degrees and (constants or calls & {"angle", "of_angle"}):
        raise FormulaError(
            "with 'units', angle functions work in rad; list the angles in rad, or give them a step of their own"
        )


def unit_with_angles(formula: Formula, units: Mapping[str, Unit]) -> tuple[Unit, bool]:
    """The result's unit, and whether a pure number is taken as an angle in rad.

    Angles have no dimension, so mixing them with pure numbers needs a look of its own.
    """
    found, doubts = formula.result_unit([units[name] for name in formula.operands]), list[Node]()
    if formula.empirical:
        return found, False
    is_angle = angle_power(formula.tree, units, doubts) == 1 and found.dimension == DIMENSIONLESS
    return unit("deg") if is_angle and formula.symbol not in formula.units else found, bool(doubts)


def angle_power(node: Node, units: Mapping[str, Unit], doubts: list[Node]) -> int:
    """1 for an angle. `doubts` gets the places where a pure number is taken as one in rad."""
    if isinstance(node, Literal):
        return node.unit.angle_power
    if is_operand(node):
        return units[node.name].angle_power
    parts = getattr(node, "operands", node.args)
    powers = [angle_power(part, units, doubts) for part in parts]
    bare = [
        part
        for part, power in zip(parts, powers, strict=True)
        if not power and not part.has(sympy.pi) and getattr(part, "name", "") != "0"
    ]
    match node:
        case sympy.Mul():
            return sum(powers)
        case Quotient():
            return powers[0] - powers[1]
        case Cases():
            return max(powers[1:])
        case Call(sort="angle"):
            return 1
        case Call(sort="of_angle"):
            doubts += bare
            return 0
        case sympy.Pow() | Call(sort="number"):
            return 0
    is_compared = isinstance(node, sympy.Add | Difference) or hasattr(node, "operator")
    if 1 in powers and is_compared and bare:
        dimensions = {name: one.dimension for name, one in units.items()}
        # An angle times a length is a length, and adds to other lengths.
        doubts += bare if dimension_of(node, dimensions) == DIMENSIONLESS else []
    return max(powers, default=0)
