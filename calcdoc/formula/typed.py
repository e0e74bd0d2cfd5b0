"""Formulas as users type them: Greek letters, `^`, `30°`, and any name as a symbol."""

import keyword
import re
import unicodedata
from collections.abc import Collection, Mapping

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.formula import Formula
from calcdoc.formula.nodes import (
    Call,
    Interpolation,
    Literal,
    Node,
    Over,
    Total,
    is_operand,
)
from calcdoc.formula.parse import LETTER

_DEEPEST = 60
_SIGNS = str.maketrans(
    {
        "·": "*",
        "⋅": "*",
        "×": "*",
        "−": "-",
        "–": "-",
        "′": "'",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "°": "[deg]",
    }
)
# Between two values, `and` and `or` are operators; elsewhere they can be symbols.
_WORD = re.compile(r"((?:(?<=[\w)\]])|^)\s+(?:and|or)\s+(?=[\w(.-]))|\b[A-Za-z]\w*")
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


def plain_name(name: str) -> str:
    """Also M_Ed,y is M_Ed_y, which is printed with the comma."""
    head, bar, subscript = plain_symbol(name).partition("_")
    return head + bar + subscript.replace(",", "_")


def with_subscripts_joined(text: str, known: Collection[str]) -> str:
    """A comma in a subscript becomes an underscore. Among a function's values, only in a `known` name."""

    def joined(found: re.Match[str]) -> str:
        before, depth = text[: found.start()], 0
        for n in reversed(range(len(before))):
            depth += (before[n] == ")") - (before[n] == "(")
            if depth < 0:
                break
        if depth >= 0 or not re.search(r"\b(min|max|mean|interp|round)\s*$", before[:n]):
            return found[0].replace(",", "_")
        parts, names = found[0].split(","), []
        while parts:
            count = next(
                (
                    k
                    for k in range(len(parts), 1, -1)
                    if plain_symbol(",".join(parts[:k])).rpartition(".")[2] in known
                ),
                1,
            )
            names.append("_".join(parts[:count]))
            del parts[:count]
        return ",".join(names)

    return re.sub(r"[^\W\d][\w.'′]*_\w+(?:,[\w'′]+)+", joined, text)


def is_symbol(name: str) -> bool:
    return bool(re.fullmatch(rf"[{LETTER}][{LETTER}0-9_]{{0,39}}(?<!_)", name)) and name not in (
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
    parts = re.split(r"(\[[^\]]*\])", re.sub(r"(?<=\d) ?(°[CF])\b", r"[\1]", text))
    for n, part in enumerate(parts):
        if n % 2:
            part = (
                unicodedata.normalize("NFKC", part)
                .replace("^", "")
                .replace("°", "deg")
                .replace("·", "*")
            )
            parts[n] = re.sub(
                r"(?<=[\[/*(])in(?=\d?\b)", "inch", re.sub(r"(?<=[a-z])-(?=[a-z])", "*", part)
            )
        else:
            part = _SUPERSCRIPTS.sub(
                lambda power: "**" + unicodedata.normalize("NFKC", power[0]), part
            )
            part = re.sub(r"\bln(?=\s*\()", "log", f" {plain_symbol(part)} ".replace("^", "**"))
            parts[n] = _WORD.sub(
                lambda found: found[0] if found[1] else operand_name(found[0]), part
            )
    return "".join(parts).strip()


def check_shape(
    node: Node, series: Mapping[str, int], depth: int = 0, summed: bool = False
) -> None:
    """Refuses a tree that is too deep, or that uses lists, given with their lengths, wrongly."""
    if depth > _DEEPEST:
        raise FormulaError(f"has more than {_DEEPEST} operations in a row; split it into steps")
    if is_operand(node) and node.name in series and not summed:
        raise FormulaError(
            f"'{node.name}' is a list, which can only be used within sum(…), "
            "min(…), max(…) or mean(…) of one term, or in interp"
        )
    is_over, lists = (
        isinstance(node, Total | Over),
        node.args[1:] if isinstance(node, Interpolation) else (),
    )
    for part in node.args[: 1 if lists else None]:
        check_shape(part, series, depth + 1, summed or is_over)
    if is_over or lists:
        lengths = {series.get(one.name) for one in lists} or {
            series[one.name] for one in node.free_symbols if one.name in series
        }
        if summed or len(lengths) != 1 or None in lengths:
            name = "interp" if lists else getattr(node, "operator", "sum")
            raise FormulaError(
                f"{name}(…) needs lists of one length, and cannot stand in another such function"
            )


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
