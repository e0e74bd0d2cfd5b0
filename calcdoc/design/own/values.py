"""Works the user's formulas, each when it is first needed."""

import re

from calcdoc.design.own.definitions import Definition, Definitions, Parsed, without_formula
from calcdoc.errors import CalculationError, FormulaError, InputError, Location
from calcdoc.formula import Ledger, Sheet, Text, Unit
from calcdoc.formula.quantity import Entered, Operand, Quantity
from calcdoc.formula.scales import check_angle, shown_unit
from calcdoc.project.calculations import Amount
from calcdoc.suggest import advice


class Values:
    def __init__(self, definitions: Definitions, ledger: Ledger) -> None:
        self._definitions, self._ledger = definitions, ledger
        self.done: dict[str, Operand | InputError] = {}
        self.used: set[str] = set()
        # Until the checks have run, only the inputs before the loads are known.
        self.are_checks_done = False

    def of(self, id: str, where: Location) -> Operand:
        if id not in self._definitions.by_id:
            return self._built_in(id, where)
        for next_id in self._definitions.in_order([id], self.done):
            try:
                definition = self._definitions.by_id[next_id]
                self.done[next_id] = worked = self._work(definition)
                if definition.typed != next_id and isinstance(worked, Quantity):
                    self._ledger.enter(definition.typed, worked)
            except InputError as error:
                self.done[next_id] = error
        found = self.done[id]
        if isinstance(found, InputError):
            raise InputError(found.problems)
        return found

    def _built_in(self, id: str, where: Location) -> Quantity:
        known = self._ledger.values
        if id in known:
            return known[id]
        message = f"there is no result '{id}'"
        if not self.are_checks_done:
            message += " before the loads; a load cannot rest on a check, which would be a cycle"
        raise InputError.at(where, f"{message}; {advice(id, [*self._definitions.by_id, *known])}")

    def _work(self, definition: Definition) -> Operand:
        sheet, content = (
            Sheet(self._ledger, [], definition.chapter, significant=definition.digits),
            definition.content,
        )
        if sheet.known(definition.symbol):
            raise InputError.at(
                definition.where, "this is also the id of an entry of a list; rename it"
            )

        def state(on: Sheet, amount: Amount) -> Quantity:
            if on.known(definition.symbol):
                raise InputError.at(
                    definition.where,
                    f"its entry {on.id_of(definition.symbol)} is also a symbol; rename it",
                )
            symbol, origin = definition.symbol, Entered(amount.where)
            return on.state(symbol, amount.value, amount.unit, origin, label=definition.label)

        if isinstance(content, Parsed):
            return self.compute(
                sheet, definition.symbol, content, definition.unit, definition.label
            )
        if isinstance(content, Amount):
            return state(sheet, content)
        return tuple(state(sheet.for_member(str(n)), one) for n, one in enumerate(content, 1))

    def compute(
        self, sheet: Sheet, name: str, parsed: Parsed, shown_in: Unit | None, label: Text | None
    ) -> Quantity:
        where, formula = parsed.text.where, parsed.formula
        self.used.update(parsed.operands.values())
        operands = {key: self.of(id, where) for key, id in parsed.operands.items()}
        units = {
            key: (one if isinstance(one, Quantity) else one[0]).unit
            for key, one in operands.items()
        }
        try:
            shown, doubts = shown_unit(formula, units, shown_in)
            for doubt in sorted(doubts):
                self._ledger.warnings[Text(f"formulas.{doubt}", symbol=name, line=where.line)] = (
                    None
                )
            found = sheet.work(
                formula, operands, name, label=label, shown_in=None if formula.empirical else shown
            )
            check_angle(found.value, shown, doubts)
            return found
        except FormulaError as error:
            message = without_formula(error)
            if odd := re.search(r"unknown unit '([^']*)'", message):
                message = f"gives the odd unit {odd[1]}; for an empirical formula, give 'units'"
            raise InputError.at(where, message) from None
        except CalculationError as error:
            raise InputError.at(where, str(error).replace("y_ = ", "")) from None
