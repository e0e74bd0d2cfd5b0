"""A formula, written once: the same tree gives the value and both printed lines."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property

from calcdoc.errors import FormulaError
from calcdoc.formula.dimensions import dimension_of
from calcdoc.formula.evaluate import Compiled, Values, compiled, evaluate
from calcdoc.formula.nodes import operand_names
from calcdoc.formula.parse import parse_equation
from calcdoc.formula.text import Source
from calcdoc.formula.units import DIMENSIONLESS, Dimension, Unit, unit


class Formula:
    """`symbol = expression` in Python syntax, with units and a source.

    `units` is the unit of the result, or maps the result and any operands to the units in which
    they are printed. An operand that is not listed keeps its own unit; a result that is not
    listed takes that of the first operand of its dimension.

    An `empirical` formula holds only in the listed units, so it lists them all. Its operands
    are put in as pure numbers.
    """

    def __init__(
        self,
        text: str,
        units: str | Mapping[str, str] | None,
        source: Source,
        *,
        empirical: bool = False,
    ) -> None:
        self.symbol, self.tree = parse_equation(text)
        self.expression = " ".join(text.partition("=")[2].split())
        self.source = source
        self.empirical = empirical
        self._unit_names = {self.symbol: units} if isinstance(units, str) else dict(units or {})
        self._result_units: dict[tuple[Unit, ...], Unit] = {}
        if empirical or self._unit_names.keys() - {self.symbol}:
            self._check_unit_names()

    def _check_unit_names(self) -> None:
        names = {self.symbol, *self.operands}
        if unknown := sorted(self._unit_names.keys() - names):
            raise FormulaError(f"{self}: has no symbol {', '.join(unknown)}")
        if self.empirical and (missing := sorted(names - self._unit_names.keys())):
            raise FormulaError(f"{self}: is empirical, so it needs units for {', '.join(missing)}")

    def __str__(self) -> str:
        return f"{self.symbol} = {self.expression}"

    @cached_property
    def operands(self) -> tuple[str, ...]:
        return operand_names(self.tree)

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        return {name: unit(text) for name, text in self._unit_names.items()}

    @cached_property
    def pattern(self) -> str:
        """The same for formulas that differ only in the names of their operands."""
        numbers = {name: f"#{n}" for n, name in enumerate(self.operands)}
        return re.sub(r"[A-Za-z]\w*", lambda name: numbers.get(name[0], name[0]), self.expression)

    @cached_property
    def _function(self) -> Compiled:
        return compiled(self.tree)

    def result_unit(self, operand_units: Sequence[Unit]) -> Unit:
        """Checks the dimensions for operands in these units, given in the order of `operands`."""
        key = tuple(operand_units)
        if key not in self._result_units:
            try:
                self._result_units[key] = self._checked(dict(zip(self.operands, key, strict=True)))
            except FormulaError as error:
                raise FormulaError(f"{self}: {error}") from None
        return self._result_units[key]

    def _checked(self, given: Mapping[str, Unit]) -> Unit:
        for name, found in given.items():
            expected = self.units.get(name, found)
            if expected.dimension != found.dimension:
                raise FormulaError(
                    f"{name} is in {found.name or 'no unit'}, not in {expected.name or 'no unit'}"
                )
        declared = self.units.get(self.symbol)
        if self.empirical and declared:
            return declared
        dimensions = {name: found.dimension for name, found in given.items()}
        result = dimension_of(self.tree, dimensions)
        if declared is None:
            return _fitting_unit(result or DIMENSIONLESS, list(given.values()))
        if result not in (None, declared.dimension):
            raise FormulaError(f"gives {result}, not {declared.name or 'a pure number'}")
        return declared

    def value(self, values: Values) -> float:
        """Operands and result are in kN, m and rad."""
        if not self.empirical:
            return evaluate(self._function, values)
        numbers = {name: _scaled(values[name], self.units[name]) for name in self.operands}
        return evaluate(self._function, numbers) * self.units[self.symbol].factor


def _scaled(value: float | tuple[float, ...], to: Unit) -> float | tuple[float, ...]:
    return (
        tuple(one / to.factor for one in value) if isinstance(value, tuple) else value / to.factor
    )


def _fitting_unit(dimension: Dimension, candidates: list[Unit]) -> Unit:
    if dimension == DIMENSIONLESS:
        return unit("")
    fitting = (candidate for candidate in candidates if candidate.dimension == dimension)
    return next(fitting, None) or unit(Unit("", 1.0, dimension).base_name)
