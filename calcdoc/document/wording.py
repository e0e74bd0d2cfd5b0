"""The texts of one language, from templates/texts."""

import datetime
import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache

from calcdoc.formula import Quantity, Unit
from calcdoc.formula.numbers import Style, rounded
from calcdoc.formula.symbols import symbol_text
from calcdoc.formula.text import OWN, TYPED, Source, Text
from calcdoc.resources import TEMPLATES, read_texts

# $symbol$ or {placeholder}
_MARKUP = re.compile(r"(\$\w+\$|\{\w+\})")


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Every text by key and language."""
    files = sorted((TEMPLATES / "texts").glob("*.yaml"))
    return {key: entry for file in files for key, entry in read_texts(file).items()}


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language
        words = {
            key.removeprefix("word."): entry[language]
            for key, entry in catalogue().items()
            if key.startswith("word.")
        }
        self.style = Style(self.template("decimal_mark"), words)

    def template(self, key: str) -> str:
        return catalogue()[key][self.language]

    def fill(
        self,
        text: Text,
        literal: Callable[[str], str],
        symbol: Callable[[str], str],
        value: Callable[[object], str],
    ) -> str:
        """Passes each part of a text through the function for its kind."""
        values = dict(text.values)

        def part(piece: str) -> str:
            if not _MARKUP.fullmatch(piece):
                return literal(piece)
            return symbol(piece[1:-1]) if piece[0] == "$" else value(values[piece[1:-1]])

        return "".join(map(part, _MARKUP.split(self.template(text.key))))

    def place(self, source: Source) -> str:
        return re.sub(r"[a-z]{2,}", lambda word: self.style.word(word[0]), source.place)

    def date(self, day: datetime.date) -> str:
        return day.strftime(self.template("date_format"))

    def amount(self, number: Decimal, unit: Unit) -> str:
        gap = "" if unit.name in ("", "deg") else " "
        return f"{self.style.text(number)}{gap}{unit.text}"

    def measure(self, quantity: Quantity) -> str:
        return self.amount(quantity.number, quantity.unit)

    def readable(self, value: object) -> str:
        """Plain text for a reader of the report, with its symbols as the pages spell them."""
        match value:
            case Text():
                return self.fill(
                    value, str, lambda name: symbol_text(name, self.style), self.readable
                )
            case Quantity():
                return f"{symbol_text(value.indexed_symbol, self.style)} = {self.measure(value)}"
            case tuple():
                return ", ".join(map(self.readable, value))
        return self.plain(value)

    def plain(self, value: object) -> str:
        """For the terminal, JSON and figures."""
        match value:
            case Text():
                return self.fill(value, str, str, self.plain)
            case Quantity():
                return f"{value.indexed_symbol} = {self.measure(value)}"
            case Source() if value.work.startswith(TYPED):
                return value.work.removeprefix(TYPED)
            case Source():
                own = value.work.startswith(OWN)
                name = (
                    value.work.removeprefix(OWN) if own else self.template(f"source.{value.work}")
                )
                return ", ".join(filter(None, (name, self.place(value))))
            case Decimal():
                return self.style.text(value)
            case float():
                return self.style.text(rounded(value, 6))
            case datetime.date():
                return self.date(value)
            case tuple():
                return ", ".join(map(self.plain, value))
        return str(value)


@cache
def wording(language: str) -> Wording:
    return Wording(language)
