"""What dimensions do not tell: angles from pure numbers, and temperatures from their differences."""

import math
from collections.abc import Mapping

import sympy

from calcdoc.errors import FormulaError
from calcdoc.formula.dimensions import dimension_of
from calcdoc.formula.evaluate import compiled, evaluate
from calcdoc.formula.formula import Formula
from calcdoc.formula.functions import UndefinedError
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
    is_operand,
    operand_names,
)
from calcdoc.formula.units import DIMENSIONLESS, TEMPERATURE, Unit, unit

_DEGREE = math.pi / 180
_DIFFERENCE = (
    "a temperature in °C or °F can only be compared, subtracted or averaged; give a difference in K"
)


def shown_unit(
    formula: Formula, units: Mapping[str, Unit], wanted: Unit | None
) -> tuple[Unit, set[str]]:
    """The result's unit, and the doubts about it: `radians` or `converted`."""
    found, doubts = formula.result_unit([units[name] for name in formula.operands]), set[str]()
    if wanted and wanted.dimension != found.dimension:
        raise FormulaError(
            f"gives {found.name or 'a pure number'}, which cannot be in {wanted.name or 'no unit'}"
        )
    if formula.empirical:
        return found, doubts
    wanted, nodes = (
        wanted or formula.units.get(formula.symbol),
        list(sympy.preorder_traversal(formula.tree)),
    )
    used = [*units.values(), *(one.unit for one in nodes if isinstance(one, Literal))]
    if (scale := _scale(formula.tree, units, used)) and wanted not in (None, scale):
        raise FormulaError(
            f"gives a temperature in {scale.text}, which cannot be shown on another scale"
        )
    is_angle = _angle_power(formula.tree, units, doubts) == 1 and found.dimension == DIMENSIONLESS
    if found.dimension == TEMPERATURE:
        return scale or (wanted if wanted and not wanted.zero else unit("K")), doubts
    # A ratio of lengths is an angle in rad, but a sum of pure numbers seldom is.
    is_bare = all(one.dimension == DIMENSIONLESS for one in used) and sympy.pi not in nodes
    if wanted and wanted.name == "deg" and not is_angle and is_bare:
        doubts.add("radians")
    if wanted and not wanted.is_angle:
        doubts.discard("converted")
    return wanted or (unit("deg") if is_angle else found), doubts


def check_angle(value: float, shown: Unit, doubts: set[str]) -> None:
    if "radians" in doubts and shown.name == "deg" and abs(value) > 2 * math.pi:
        raise FormulaError(
            f"gives {value:.4g} rad, or {value / _DEGREE:.0f}°, as a pure number counts in rad; "
            "for degrees, write (…)*1[deg]"
        )


def _constant(node: Node) -> float | None:
    if operand_names(node):
        return None
    try:
        return evaluate(compiled(node), {})
    except UndefinedError:
        return None


def _factor(node: Node) -> float:
    """The product of the pure constants in a product."""
    if isinstance(node, sympy.Mul):
        return _factor(node.args[0]) * _factor(node.args[1])
    if isinstance(node, Quotient):
        return _factor(node.args[0]) / _factor(node.args[1])
    is_pure = node is sympy.pi or (isinstance(node, Literal) and not node.unit.name)
    return (is_pure and _constant(node)) or 1.0


def _parts(node: Node) -> tuple[Node, ...]:
    return tuple(getattr(node, "operands", node.args))


def _angle_power(node: Node, units: Mapping[str, Unit], doubts: set[str]) -> int:
    """1 for an angle."""
    if isinstance(node, Literal):
        return node.unit.angle_power
    if is_operand(node):
        return units[node.name].angle_power
    powers = [_angle_power(part, units, doubts) for part in _parts(node)]
    is_bare = any(
        not power and not part.has(sympy.pi) and getattr(part, "name", "") != "0"
        for part, power in zip(_parts(node), powers, strict=True)
    )
    match node:
        case sympy.Mul() | Quotient():
            power = sum(powers) if isinstance(node, sympy.Mul) else powers[0] - powers[1]
            if power == 1 and math.isclose(_factor(node), _DEGREE, rel_tol=3e-3):
                raise FormulaError("converts an angle that has its unit already; leave out pi/180")
            if power == 1 and math.isclose(_factor(node), 1 / _DEGREE, rel_tol=3e-3):
                doubts.add("converted")
            return power
        case Cases() | Interpolation():
            return max(powers[-1], powers[1] * isinstance(node, Cases))
        case Call(sort="angle"):
            return 1
        case Call(sort="of_angle"):
            doubts.update(["radians"] * is_bare)
            return 0
        case Call(operator="ceil" | "floor" | "round") if powers[0]:
            raise FormulaError(
                f"would round an angle in rad; write {node.operator}(x/1[deg])*1[deg]"
            )
        case sympy.Pow() | Call(sort="number") | Logic():
            return 0
    if 1 in powers and is_bare and isinstance(node, sympy.Add | Difference | Call | Comparison):
        dimensions = {name: one.dimension for name, one in units.items()}
        # An angle times a length is a length, and adds to other lengths.
        doubts.update(["radians"] * (dimension_of(node, dimensions) == DIMENSIONLESS))
    return max(powers, default=0)


def _scale(tree: Node, units: Mapping[str, Unit], used: list[Unit]) -> Unit | None:
    """That of the result, if it is a temperature and no difference."""
    scales = {one for one in used if one.zero}
    if len(scales) > 1:
        raise FormulaError("mixes °C and °F; use one scale")
    zeros = _zeros(tree, units) if scales else 0
    if round(zeros, 9) not in (0, 1):
        raise FormulaError(_DIFFERENCE)
    return scales.pop() if round(zeros) else None


def _zeros(node: Node, units: Mapping[str, Unit]) -> float:
    """How many times the scale's zero is in a value. Unless it cancels, the value depends on the scale."""
    if isinstance(node, sympy.Symbol):
        return float(bool((node.unit if isinstance(node, Literal) else units[node.name]).zero))
    counts = [_zeros(part, units) for part in _parts(node)]
    if not any(counts):
        return 0
    pure = [
        None if any(one.unit.name for one in part.atoms(Literal)) else _constant(part)
        for part in _parts(node)
    ]
    match node:
        case sympy.Add():
            return sum(counts)
        case Difference() | Negation():
            return counts[0] * isinstance(node, Difference) - counts[-1]
        case sympy.Mul() if any(pure):
            return sum(counts) * (pure[0] or pure[1] or 1)
        case Quotient() if pure[1]:
            return counts[0] / pure[1]
        case Cases() if counts[1] == counts[2]:
            return counts[1]
        case Interpolation() if counts[0] == counts[1]:
            return counts[2]
        case Comparison() | Over() | Call(operator="min" | "max") if len(set(counts)) == 1:
            return counts[0] * (not isinstance(node, Comparison))
    raise FormulaError(_DIFFERENCE)
