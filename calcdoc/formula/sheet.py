"""The sheet on which a check writes its steps."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cache
from typing import TYPE_CHECKING

from calcdoc.errors import CalculationError, FormulaError, Location
from calcdoc.formula.formula import Formula
from calcdoc.formula.functions import UndefinedError
from calcdoc.formula.numbers import SIGNIFICANT, python_number, utilisation_number
from calcdoc.formula.quantity import (
    Assumed,
    Derived,
    Entered,
    Given,
    Operand,
    Origin,
    Quantity,
    Tabulated,
)
from calcdoc.formula.record import (
    Block,
    Cell,
    Check,
    Fact,
    Figure,
    Gap,
    Heading,
    Notice,
    Paragraph,
    Specified,
    Table,
)
from calcdoc.formula.text import DEFINITION, Source, Text, Words, text_of
from calcdoc.formula.units import Unit, unit
from calcdoc.frozen import frozen

if TYPE_CHECKING:
    from calcdoc.formula.ledger import Ledger

# A utilisation of exactly 1 must not fail on binary noise.
FULL_UTILISATION = 1 + 1e-10

_UTILISATION = Formula("mu = E/R", "", DEFINITION)
_UTILISATION_OF_MAGNITUDE = Formula("mu = abs(E)/R", "", DEFINITION)


class TrialFailedError(Exception):
    """Ends a trial at its first check that fails."""


@frozen
class Sheet:
    """Writes to one list of blocks, and names results `topic.symbol_index@case`.

    A result's description is the text `topic.symbol`, unless `label` says otherwise.
    """

    ledger: "Ledger"
    blocks: list[Block] = field(repr=False)
    topic: str
    case: str = ""
    index: str = ""
    context: Text | None = None
    wording: str = ""
    # The part of the index that also marks the symbols.
    subscript: str = ""
    # The blocks from which this sheet was set aside.
    outer: list[Block] | None = field(default=None, repr=False)
    # With how many digits its results are printed.
    significant: int = SIGNIFICANT
    is_further: bool = False
    # It marks a symbol that has another value in the first state.
    ground_state: str = ""

    def _with(self, **changes: object) -> "Sheet":
        """As `replace`, which would take a tenth of a calculation's time."""
        sheet = object.__new__(type(self))
        vars(sheet).update(vars(self), **changes)
        return sheet

    def about(self, topic: str) -> "Sheet":
        return self._with(topic=topic, wording="")

    def worded(self, topic: str) -> "Sheet":
        """Keeps the ids, but takes descriptions from the texts of another topic."""
        return self._with(wording=topic)

    def in_state(self, state: str) -> "Sheet":
        """For a second state of the ground, whose ids start with `topic_state`."""
        if not state:
            return self
        return self._with(
            topic=f"{self.topic}_{state}",
            wording=self.wording or self.topic,
            ground_state=state,
        )

    def plain(self) -> "Sheet":
        """For results that depend on no load case and no member."""
        return self._with(case="", index="", subscript="", context=None)

    def for_case(self, name: str) -> "Sheet":
        return self._with(case=name)

    def for_member(self, index: str, context: Text | None = None, marks: bool = True) -> "Sheet":
        return self.marked(index * marks)._with(
            index=f"{self.index}_{index}".strip("_"),
            context=context or self.context,
        )

    def marked(self, subscript: str) -> "Sheet":
        """Tells its symbols from others of the same name, and keeps the ids."""
        return self._with(subscript=f"{self.subscript}_{subscript}".strip("_"))

    def unmarked(self) -> "Sheet":
        return self._with(subscript="", ground_state="")

    def aside(self) -> "Sheet":
        """A sheet whose results count, but whose lines are printed only if they are placed."""
        return self._with(blocks=[], outer=self.blocks)

    def further(self) -> "Sheet":
        """For lines, figures and sections that only the full report prints, unless a line rests on them."""
        return self._with(is_further=True)

    def needs(self, *values: Quantity) -> None:
        """A numerical solution rests on these, so they are printed although no formula names them."""
        self.ledger.further.difference_update(values)

    def common(self) -> "Sheet":
        """From a load case's sheet back to the chapter, for what holds in all cases."""
        return self.plain()._with(blocks=self.blocks if self.outer is None else self.outer)

    def id_of(self, name: str) -> str:
        indexed = f"{name}_{self.index}" if self.index else name
        return f"{self.topic}{self.ledger.ending}.{indexed}" + (
            f"@{self.case}" if self.case else ""
        )

    def known(self, name: str) -> Quantity | None:
        return self.ledger.values.get(self.id_of(name))

    def _subscript_of(self, name: str, value: float) -> str:
        if self.ground_state:
            first = self.about(self.topic.removesuffix(f"_{self.ground_state}")).known(name)
            if first and not math.isclose(first.value, value):
                return self.marked(self.ground_state).subscript
        return self.subscript

    def place(self, *blocks: Block) -> None:
        self.blocks.extend(blocks)
        if self.is_further:
            self.ledger.further.update(one for one in blocks if isinstance(one, Quantity | Figure))

    def specify(self, label: Words, *parts: object, is_of_cap: bool = False) -> None:
        """Adds to the statement of the chosen foundation. Parts that are None are left out."""
        title = self.ledger.titled(text_of(label))
        self.ledger.chosen.append(Specified(title, tuple(filter(None, parts)), is_of_cap))

    def depict(self, *features: object) -> None:
        """Adds to the figure of the system what a check has assumed."""
        self.ledger.depicted.update(dict.fromkeys(features))

    def heading(self, key: str, **values: object) -> None:
        self.place(Heading(Text(key, **values), self.is_further))

    def say(self, key: str, **values: object) -> None:
        self.place(Paragraph(Text(key, **values)))

    def warn(self, key: str, **values: object) -> None:
        text = Text(key, **values)
        if text not in self.ledger.warnings:
            self.ledger.warnings[text] = None
            self.place(Notice(text))

    def leave_open(self, check: str, key: str, /, **values: object) -> None:
        """Names a part of a check that is not verified, which makes the calculation incomplete."""
        self.warn(key, **values)
        if (gap := Gap(check, Text(key, **values))) not in self.ledger.gaps:
            self.ledger.gaps.append(gap)

    def tabulate(
        self, caption: Words, titles: Sequence[Text | None], rows: Iterable[Sequence[Cell]]
    ) -> None:
        """`titles` head the first columns. Columns that stay empty are left out."""
        cells = [tuple(row) for row in rows]
        if not cells:
            return
        heads = [*titles, *[None] * (len(cells[0]) - len(titles))]
        kept = [n for n in range(len(heads)) if any(row[n] is not None for row in cells)]
        kept_rows = tuple(tuple(row[n] for n in kept) for row in cells)
        self.place(Table(text_of(caption), tuple(heads[n] for n in kept), kept_rows))

    def fact(self, key: str, value: Text | str, where: Location | None) -> None:
        """A choice that stands at `where` in the project, or else is a default."""
        self.place(Fact(Text(key), value, Entered(where) if where else Assumed()))

    def state(
        self,
        name: str,
        value: float,
        shown_in: str | Unit,
        origin: Origin,
        *,
        symbol: str | None = None,
        label: Words | None = None,
        decimals: int = 0,
    ) -> Quantity:
        """Enters a value that is in kN, m and rad."""
        quantity = Quantity(
            self.id_of(name),
            symbol or name,
            float(value) + 0.0,
            unit(shown_in) if isinstance(shown_in, str) else shown_in,
            text_of(label or f"{self.wording or self.topic}.{name}"),
            origin,
            self._subscript_of(name, value),
            self.context,
            decimals,
            self.case,
            significant=self.significant,
        )
        self.ledger.enter(quantity.id, quantity)
        self.place(quantity)
        return quantity

    def given(
        self,
        name: str,
        given: Given | None,
        shown_in: str,
        *,
        default: float | None = None,
        source: Source | None = None,
        symbol: str | None = None,
        label: Words | None = None,
    ) -> Quantity:
        """Enters an input, or else its default, which is in the unit `shown_in`."""
        origin: Origin
        if given is not None:
            value, origin = given.value, Entered(given.where)
        elif default is not None:
            value, origin = default * unit(shown_in).factor, Assumed(source)
        else:
            raise ValueError(f"{self.id_of(name)} has neither a value nor a default")
        return self.state(name, value, shown_in, origin, symbol=symbol, label=label)

    def compute(
        self,
        formula: Formula,
        name: str | None = None,
        /,
        *,
        symbol: str | None = None,
        label: Words | None = None,
        shown_in: str | Unit | None = None,
        **operands: Quantity | Sequence[Quantity],
    ) -> Quantity:
        """Works one step. An operand that is summed over is a sequence."""
        return self.work(formula, operands, name, symbol=symbol, label=label, shown_in=shown_in)

    def work(
        self,
        formula: Formula,
        operands: Mapping[str, Quantity | Sequence[Quantity]],
        name: str | None = None,
        *,
        symbol: str | None = None,
        label: Words | None = None,
        shown_in: str | Unit | None = None,
    ) -> Quantity:
        """As `compute`, from a mapping that may hold more operands than the formula needs."""
        name = name or formula.symbol
        if missing := [key for key in formula.operands if key not in operands]:
            raise FormulaError(f"{formula}: needs {', '.join(missing)}")
        bound: dict[str, Operand] = {}
        for key in formula.operands:
            operand = operands[key]
            bound[key] = operand if isinstance(operand, Quantity) else tuple(operand)
        derived = Derived(formula, bound)
        result_unit = formula.result_unit([_unit_of(key, bound[key]) for key in formula.operands])
        if shown_in is not None:
            wanted = unit(shown_in) if isinstance(shown_in, str) else shown_in
            if wanted.dimension != result_unit.dimension or formula.empirical:
                raise FormulaError(f"{formula}: cannot be shown in {wanted.name}")
            result_unit = wanted
        try:
            value = formula.value({key: _value_of(operand) for key, operand in bound.items()})
        except UndefinedError as error:
            raise _undefined(self.id_of(name), derived, error) from None
        self.ledger.unconfirmed.update((one, None) for one in derived.inputs() if one.unconfirmed)
        return self.state(name, value, result_unit, derived, symbol=symbol, label=label)

    def chain(self, values: dict[str, Quantity], *formulas: Formula) -> Quantity:
        """Works steps in turn. Each result joins `values`, and the last is returned."""
        for formula in formulas:
            values[formula.symbol] = self.work(formula, values)
        return values[formula.symbol]

    def adopt(
        self,
        name: str,
        quantity: Quantity,
        shown_in: str | None = None,
        *,
        symbol: str | None = None,
        label: Words | None = None,
    ) -> Quantity:
        """Takes over a value under another symbol."""
        shown = shown_in or quantity.unit
        source = quantity.origin.source if isinstance(quantity.origin, Tabulated) else DEFINITION
        return self.compute(
            _same(source), name, symbol=symbol, label=label, shown_in=shown, x=quantity
        )

    def restate(self, name: str, quantity: Quantity, origin: Origin) -> Quantity:
        """The same number under another id, without the lines that lead to it."""
        copied = replace(
            quantity,
            id=self.id_of(name),
            origin=origin,
            index="",
            case=self.case,
            context=self.context,
            fixed=quantity.number,
        )
        self.ledger.enter(copied.id, copied)
        return copied

    def publish(self, name: str, quantity: Quantity) -> None:
        """Makes a value known under a second id, without a line."""
        if self.known(name) is not quantity:
            self.ledger.enter(self.id_of(name), quantity)

    def compare(
        self,
        name: str,
        effect: Quantity,
        *,
        at_most: Quantity,
        is_rule: bool = False,
        is_minimum: bool = False,
    ) -> Check:
        """Compares the magnitude of an effect with its limit. `conclude` makes it count."""
        if at_most.value <= 0 and (effect.value != 0 or at_most.value < 0):
            return self.failure(name, Text("check.no_resistance", limit=at_most))
        steps = self.about(name).aside().unmarked()
        label = Text("check.utilisation")
        if at_most.value == 0:
            ratio = steps.state("mu", 0.0, "", Assumed(DEFINITION), label=label)
        else:
            formula = _UTILISATION if effect.value >= 0 else _UTILISATION_OF_MAGNITUDE
            ratio = steps.compute(formula, label=label, E=effect, R=at_most)
        passed = ratio.value <= FULL_UTILISATION
        ratio = replace(ratio, fixed=utilisation_number(ratio.value, passed))
        self.ledger.values[ratio.id] = ratio
        check = Check(
            name, self.case, passed, effect, at_most, ratio, is_rule=is_rule, is_minimum=is_minimum
        )
        self.place(check)
        return check

    def failure(self, name: str, reason: Text) -> Check:
        check = Check(name, self.case, False, reason=reason)
        self.place(check)
        return check

    def conclude(self, check: Check) -> Check:
        self.ledger.checks.append(check)
        if self.ledger.is_trial and not (check.passed or self.ledger.goes_on):
            raise TrialFailedError
        return check

    def require(
        self,
        name: str,
        effect: Quantity,
        *,
        at_most: Quantity,
        is_rule: bool = False,
        is_minimum: bool = False,
    ) -> Check:
        return self.conclude(
            self.compare(name, effect, at_most=at_most, is_rule=is_rule, is_minimum=is_minimum)
        )


@cache
def _same(source: Source) -> Formula:
    return Formula("y = x", None, source)


def _value_of(operand: Operand) -> float | tuple[float, ...]:
    return operand.value if isinstance(operand, Quantity) else tuple(q.value for q in operand)


def _unit_of(name: str, operand: Operand) -> Unit:
    if isinstance(operand, Quantity):
        return operand.unit
    if len({member.unit.dimension for member in operand}) != 1:
        raise FormulaError(f"the series {name} is empty or mixes dimensions")
    return operand[0].unit


def _undefined(id: str, derived: Derived, error: UndefinedError) -> CalculationError:
    inputs = list(dict.fromkeys(derived.inputs()))
    listed = ", ".join(
        f"{one.id} = {python_number(one.number)} {one.unit.name}".strip() for one in inputs
    )
    return CalculationError(
        f"{id}: {error} in {derived.formula}" + (f", with {listed}" if listed else ""),
        (where for one in inputs for where in one.locations()),
    )
