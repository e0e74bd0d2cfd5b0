"""Finds the operands that a reader would mistake, because their symbol has since stood for another value."""

from collections import Counter
from collections.abc import Iterable, Mapping

from calcdoc.formula import Derived, Quantity


class Hindsight:
    """Follows the report as it is read. `same` gives the line that stands for a repeat."""

    def __init__(self, same: Mapping[Quantity, Quantity]) -> None:
        self._same = same
        self._latest: dict[str, Quantity] = {}
        self.sections: dict[Quantity, str] = {}

    def note(self, printed: Iterable[Quantity], section: str) -> None:
        """The cells of a column share a symbol, and are told apart by their rows."""
        values = [self._same.get(one, one) for one in printed]
        counts = Counter(one.indexed_symbol for one in values)
        for one in values:
            self.sections.setdefault(one, section)
            if counts[one.indexed_symbol] == 1:
                self._latest[one.indexed_symbol] = one

    def hidden(self, line: Quantity) -> dict[str, list[Quantity]]:
        """The operands of this line that a later value hides, by the section in which they stand."""
        operands = line.origin.operands.values() if isinstance(line.origin, Derived) else ()
        found: dict[str, list[Quantity]] = {}
        for operand in dict.fromkeys(one for one in operands if isinstance(one, Quantity)):
            printed = self._same.get(operand, operand)
            latest = self._latest.get(operand.indexed_symbol, printed)
            section = self.sections.get(printed)
            if section and latest.value != printed.value and section != self.sections[latest]:
                found.setdefault(section, []).append(operand)
        return found
