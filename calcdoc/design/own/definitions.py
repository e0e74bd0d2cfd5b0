"""What the user's chapters define, and the order in which it can be worked."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.errors import FormulaError, InputError, Location, Problem, refuse
from calcdoc.files.tree import Scalar
from calcdoc.formula import Formula, Given, Unit
from calcdoc.formula.numbers import SIGNIFICANT
from calcdoc.formula.parse import LETTER
from calcdoc.formula.text import TYPED, Source, Text, own_source, user_text
from calcdoc.formula.typed import (
    check_empirical,
    check_shape,
    is_symbol,
    operand_name,
    plain_expression,
    plain_name,
    plain_symbol,
    with_subscripts_joined,
)
from calcdoc.frozen import frozen
from calcdoc.project.calculations import RESULT_ID, Amount, Expression, OwnChapter
from calcdoc.project.model import Project
from calcdoc.suggest import advice

# The name of a formula's result. No symbol ends in an underscore.
RESULT = "y_"
OWN_FORMULA = Source("own_formula")


@frozen
class Parsed:
    text: Scalar
    formula: Formula
    # The id that each operand stands for.
    operands: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class Definition:
    chapter: str
    symbol: str
    where: Location
    label: Text
    content: Amount | tuple[Amount, ...] | Parsed
    unit: Unit | None = None
    digits: int = SIGNIFICANT
    # Its id as it was typed, with any comma.
    typed: str = ""

    @property
    def needs(self) -> list[str]:
        return list(self.content.operands.values()) if isinstance(self.content, Parsed) else []


@lru_cache(maxsize=8192)
def _formula(expression: str, source: Source, units: tuple[tuple[str, str], ...]) -> Formula:
    formula = Formula(f"{RESULT} = {expression}", dict(units), source, empirical=bool(units))
    if units:
        check_empirical(formula)
    return formula


def id_of(name: str, chapter: str) -> str:
    """A name without a dot is one of the chapter's own."""
    name, at, case = name.strip().partition("@")
    topic, _, symbol = (name if "." in name else f"{chapter}.{name}").rpartition(".")
    return f"{plain_symbol(topic)}.{plain_name(symbol)}" + at + case.strip('"')


def parsed(
    text: Scalar,
    chapter: str,
    source: Source = OWN_FORMULA,
    units: Mapping[str, Unit] | None = None,
    with_commas: Collection[str] = (),
) -> Parsed:
    """`units`, with that of the result, make the formula an empirical one. `with_commas` are such symbols as M_Ed,y."""
    ids: dict[str, str] = {}
    taken = {
        "pi",
        "if",
        "else",
        *re.findall(
            r"\w+", plain_symbol(RESULT_ID.sub(" ", with_subscripts_joined(text, with_commas)))
        ),
    }

    def stand_in(name: str) -> str:
        id = id_of(name, chapter)
        symbol = re.sub(rf"[^{LETTER}0-9_]", "_", id.partition("@")[0].rpartition(".")[2])
        # The result's own symbol, unless the formula or the language has that name already.
        while symbol in taken or ids.setdefault(operand_name(symbol), id) != id:
            symbol += "_2"
        return symbol

    def plain(written: str) -> str:
        written = with_subscripts_joined(written, with_commas)
        return plain_expression(RESULT_ID.sub(lambda found: stand_in(found[0]), written))

    try:
        listed = tuple(
            (key if key == RESULT else plain(key), one.name) for key, one in (units or {}).items()
        )
        formula = _formula(plain(text.strip().removeprefix("=")), source, listed)
    except FormulaError as error:
        constant = re.search(r"(?<![\w.])([\d.]+) +(?!(?:if|else|and|or)\b)([A-Za-z][\w/]*)", text)
        hint = (
            f"; write a constant with its unit as {constant[1]}[{constant[2]}]" if constant else ""
        )
        raise InputError.at(text.where, without_formula(error) + hint) from None
    return Parsed(
        text,
        formula,
        {name: ids.get(name) or f"{chapter}.{name.rstrip('_')}" for name in formula.operands},
    )


def without_formula(error: FormulaError) -> str:
    """The location already shows which formula it is."""
    return re.sub(rf"^{RESULT} = [^:]*: ", "", str(error)).replace(RESULT + ",", "the result,")[
        :500
    ]


class Definitions:
    def __init__(self, project: Project, reserved: frozenset[str]) -> None:
        self._sources = project.document.sources
        self.by_id: dict[str, Definition] = {}
        self.chapters = {chapter.id: chapter for chapter in project.calculations}
        self._problems: list[Problem] = []
        self._unreadable: set[str] = set()
        names = (
            name
            for one in project.calculations
            for name in (*one.given, *(step.symbol for step in one.steps))
        )
        self.with_commas = {plain_symbol(name) for name in names if name and "," in name}
        for chapter in project.calculations:
            if chapter.id in reserved:
                self._problems.append(
                    Problem(
                        chapter.id.where, "calcdoc's own results start with this id; choose another"
                    )
                )
            self._read(chapter)
        for one in self.by_id.values():
            if isinstance(one.content, Parsed):
                self._problems += self.problems_of(one.content)
        refuse(self._problems)
        self.in_order(list(self.by_id))

    def _source(self, text: str | None) -> Source:
        key, _, place = (text or "").partition(",")
        if key.strip() in self._sources:
            return own_source(key.strip(), place.strip())
        return Source(TYPED + text) if text else OWN_FORMULA

    def _read(self, chapter: OwnChapter) -> None:
        for name, given in chapter.given.items():
            label = user_text(given.text) if given.text else Text("formulas.given")
            if given.source:
                label = Text("formulas.with_source", what=label, source=self._source(given.source))
            self._define(chapter, name, given.where, label, given.value)
        for step in chapter.steps:
            label = user_text(step.text) if step.text else Text("formulas.step")
            if step.symbol and step.formula is not None:
                units = {**step.units, RESULT: step.unit} if step.units and step.unit else None
                if step.units and not step.unit:
                    self._problems.append(
                        Problem(step.at("unit"), "is missing; an empirical formula needs it")
                    )
                self._define(
                    chapter,
                    step.symbol,
                    step.symbol.where,
                    label,
                    Expression(step.formula),
                    step.unit,
                    step.source,
                    units,
                    step.digits,
                )

    def _define(
        self,
        chapter: OwnChapter,
        name: str,
        where: Location,
        label: Text,
        value: Amount | tuple[Amount, ...] | Expression,
        unit: Unit | None = None,
        source: str | None = None,
        units: Mapping[str, Unit] | None = None,
        digits: Given | None = None,
    ) -> None:
        symbol = plain_name(name)
        id = f"{chapter.id}.{symbol}"
        try:
            if not is_symbol(symbol):
                raise InputError.at(
                    where,
                    f"'{name}' cannot be a symbol; use letters, digits and '_', as in sigma_Ed or M_Ed,y, and not pi",
                )
            if id in self.by_id:
                raise InputError.at(
                    where, f"'{name}' is already defined in line {self.by_id[id].where.line}"
                )
            content = (
                parsed(value.text, chapter.id, self._source(source), units, self.with_commas)
                if isinstance(value, Expression)
                else value
            )
            self.by_id[id] = Definition(
                chapter.id,
                symbol,
                where,
                label,
                content,
                unit,
                int(digits.value) if digits else SIGNIFICANT,
                f"{chapter.id}.{plain_symbol(name)}",
            )
        except InputError as error:
            self._problems += error.problems
            self._unreadable.add(id)

    def unknown(self, id: str, where: Location) -> Iterator[Problem]:
        chapter, _, symbol = id.partition(".")
        if chapter in self.chapters and id not in self.by_id and id not in self._unreadable:
            known = [one.symbol for one in self.by_id.values() if one.chapter == chapter]
            hint = (
                advice(symbol, known)
                if known and len(self._problems) < 20
                else "define it under 'given' or 'steps'"
            )
            yield Problem(where, f"'{symbol}' is not defined in '{chapter}'; {hint}")

    def problems_of(self, one: Parsed) -> list[Problem]:
        found = [
            problem for id in one.operands.values() for problem in self.unknown(id, one.text.where)
        ]
        contents = {
            name: self.by_id[id].content for name, id in one.operands.items() if id in self.by_id
        }
        try:
            check_shape(
                one.formula.tree,
                {name: len(c) for name, c in contents.items() if isinstance(c, tuple)},
            )
        except FormulaError as error:
            found.append(Problem(one.text.where, str(error)))
        return found

    def in_order(self, ids: list[str], done: Mapping[str, object] | None = None) -> list[str]:
        """These and all that they need, each after its operands. What is `done` is left out."""
        order: dict[str, None] = {}
        path: dict[str, Iterator[str]] = {"": iter(ids)}
        while path:
            current = next(reversed(path))
            id = next(path[current], None)
            if id is None:
                path.pop(current)
                order[current] = None
            elif id in path:
                circle = [*list(path)[list(path).index(id) :], id]
                shown = circle if len(circle) < 12 else [*circle[:5], "…", *circle[-2:]]
                raise InputError.at(
                    self.by_id[id].where, f"is defined in a circle (a cycle): {' -> '.join(shown)}"
                )
            elif id in self.by_id and id not in order and id not in (done or {}):
                path[id] = iter(self.by_id[id].needs)
        return list(order)[:-1]
