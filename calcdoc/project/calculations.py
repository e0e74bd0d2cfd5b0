"""The `calculations:` part of a project: chapters with the user's own formulas."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Annotated, TypeAlias

from pydantic import Field, PlainValidator, ValidationInfo

from calcdoc.errors import FormulaError, Location, Problem
from calcdoc.files.numerals import split_number
from calcdoc.files.tree import Entries, Items, Scalar, entries
from calcdoc.formula import Given, Unit, unit
from calcdoc.frozen import frozen
from calcdoc.project.fields import (
    Mapped,
    Measure,
    Name,
    PictureFile,
    Prose,
    Reader,
    Whole,
    reading_of,
    single,
)
from calcdoc.project.reading import nested, read_model_file

MOST_STEPS = 5000
LONGEST_FORMULA = 1000
# A result's id, such as lateral.L, axial.E@LF1 or axial.E@"Wind links".
RESULT_ID = re.compile(r'(?<![\w.])[A-Za-z]\w*(?:\.[^\W\d][\w\']*)+(?:@(?:"[^"]+"|\w+))?')
SHOWN_VALUE = re.compile(r"\[=([^\]\n]+)\]")
_DOUBTFUL_COMMA = re.compile(r"(?<![\w.])\d+,\d+")


@frozen
class Amount:
    """A number in a unit of the user's choice. The value is in kN, m and rad."""

    value: float
    unit: Unit
    where: Location


@frozen
class Expression:
    """Formula text where a number could stand."""

    text: Scalar

    @property
    def where(self) -> Location:
        return self.text.where


def read_formula(value: object, info: ValidationInfo) -> Scalar:
    text = single(value, "a formula (in quotes, if it starts with a bracket)")
    if len(text) > LONGEST_FORMULA:
        raise ValueError(f"is longer than the limit of {LONGEST_FORMULA} characters; split it")
    if reading_of(info).mark != "point" and (found := _DOUBTFUL_COMMA.search(text)):
        left, right = found[0].split(",")
        raise ValueError(
            f"in a formula, write '{found[0]}' as {left}.{right}, or as '{left}, {right}' for two values"
        )
    return Scalar(_DOUBTFUL_COMMA.sub(partial(_settled, text), text), text.where)


def _settled(text: Scalar, found: re.Match[str]) -> str:
    """In a file with decimal points, `0,9` can still be a slip for 0.9."""
    before, after = text[: found.start()], text[found.end() :]
    for _ in range(text.count("(")):
        before, after = (re.sub(r"\([^()]*\)", "x", side) for side in (before, after))
    function, _, left = before.rpartition("(")
    others = f"{left}0{after.partition(')')[0]}"
    takes_several = re.search(r"\b(min|max|mean|round|interp)\s*$", function)
    if takes_several and ("," not in others or after.startswith(".")):
        return found[0]
    # Nobody parts values in two ways, or takes the least of two constants and a third value.
    are_bare = re.search(r"(^|,)\s*-?$", left) and re.match(r"\s*[,)]", after)
    is_decimal = (
        not takes_several or ", " in others or (are_bare and takes_several[1] in ("min", "max"))
    )
    text.doubt("decimal_comma" if is_decimal else "parting_comma", found[0])
    return found[0].replace(",", ".") if is_decimal else found[0]


def read_unit(value: object) -> Unit:
    try:
        return unit(single(value, "a unit").strip("-–"))
    except FormulaError as error:
        raise ValueError(str(error)) from None


def _is_expression(value: object) -> bool:
    return isinstance(value, Scalar) and bool(RESULT_ID.search(value))


def read_amount(value: object, info: ValidationInfo) -> Amount:
    text = single(value, "a number")
    number, unit_text = split_number(text, reading_of(info).mark)
    found = read_unit(Scalar(unit_text, text.where))
    if number and not 1e-100 < abs(number) < 1e100:
        raise ValueError(f"'{text}' is not possible; its power of ten must lie within ±100")
    reading_of(info).weigh(text, found)
    return Amount(number * found.factor, found, text.where)


def read_value(value: object, info: ValidationInfo) -> Amount | tuple[Amount, ...] | Expression:
    if _is_expression(value):
        return Expression(read_formula(value, info))
    if not isinstance(value, Items):
        return read_amount(value, info)
    series = tuple(read_amount(one, info) for one in value)
    if not 0 < len(series) <= 200 or len({one.unit.dimension for one in series}) > 1:
        raise ValueError("a list needs 1 to 200 values with the same kind of unit")
    return series


@frozen
class OrFormula(Reader):
    """A quantity, or a formula with results, such as `wind.W` or `-0.5*wind.W`."""

    measure: Measure

    @property
    def alternatives(self) -> tuple[object, ...]:
        return self.measure, read_formula

    def __call__(self, value: object, info: ValidationInfo) -> object:
        return (
            Expression(read_formula(value, info))
            if _is_expression(value)
            else self.measure(value, info)
        )


FormulaText: TypeAlias = Annotated[Scalar, PlainValidator(read_formula)]
AnyUnit: TypeAlias = Annotated[Unit, PlainValidator(read_unit)]


class GivenValue(Mapped):
    value: Annotated[Amount | tuple[Amount, ...] | Expression, PlainValidator(read_value)]
    """A quantity, a list, or the id of a result. It can stand without these keys."""
    text: Prose | None = None
    """Its description."""
    source: Prose | None = None
    """A key under `document.sources`, with a place after a comma; or any text."""


class _Given(Reader):
    alternatives = (read_value, GivenValue)

    def __call__(self, value: object, info: ValidationInfo) -> GivenValue:
        assert isinstance(value, Scalar | Items | Entries)
        return nested(
            GivenValue,
            value if isinstance(value, Entries) else entries(value.where, {"value": value}),
            info,
        )


def read_row(value: object) -> tuple[Scalar, ...]:
    if not isinstance(value, Items) or not 0 < len(value) <= 20:
        raise ValueError("must be a list of 1 to 20 cells, in […]")
    return tuple(single(cell, "text") for cell in value)


class OwnTable(Mapped):
    columns: Annotated[tuple[Scalar, ...], PlainValidator(read_row)]
    """The headings."""
    rows: tuple[Annotated[tuple[Scalar, ...], PlainValidator(read_row)], ...] = Field(
        min_length=1, max_length=1000
    )
    """Each a list of cells. A cell `=W` shows the value of W."""

    def problems(self) -> Iterator[Problem]:
        for row in self.rows:
            if len(row) != len(self.columns):
                yield Problem(
                    row[0].where, f"this row has {len(row)} cells for {len(self.columns)} columns"
                )


_KINDS = {
    "symbol": (("formula",), ("unit", "units", "digits", "text", "source")),
    "check": (("effect", "limit"), ("text",)),
    "table": ((), ("text",)),
    "image": ((), ("text",)),
    "heading": ((), ()),
    "text": ((), ()),
}


class Step(Mapped):
    symbol: Name | None = None
    """What the formula gives, such as `sigma_Ed`."""
    formula: FormulaText | None = None
    """Its right-hand side."""
    unit: AnyUnit | None = None
    """That in which the result is printed."""
    units: dict[str, AnyUnit] = Field(default_factory=dict)
    """For an empirical formula: the unit in which each operand is put in."""
    digits: Annotated[Given, Whole(1, 12)] | None = None
    """The significant digits with which the result is printed; 4 if not given."""
    text: Prose | None = None
    """A description or caption. Alone, a paragraph, in which `[=W]` shows the value of W."""
    source: Prose | None = None
    """A key under `document.sources`, with a place after a comma; or any text."""
    check: Name | None = None
    """The name of a check."""
    effect: FormulaText | None = None
    """Its effect. The magnitude counts."""
    limit: FormulaText | None = None
    """What the effect must not exceed."""
    heading: Prose | None = None
    """Starts a section."""
    table: OwnTable | None = None
    """A table."""
    image: PictureFile | None = None
    """A PNG, JPEG or PDF file."""

    def problems(self) -> Iterator[Problem]:
        kind = next((key for key in _KINDS if self.gives(key)), None)
        if kind is None or (kind == "text" and self.formula):
            yield Problem(
                self.where, f"a step needs one of {', '.join(_KINDS)}; a formula needs 'symbol'"
            )
            return
        for text in filter(None, (self.heading, self.text if kind != "text" else None)):
            if SHOWN_VALUE.search(text):
                yield Problem(text.where, "[=…] shows a value only in a paragraph of its own")
        needed, optional = _KINDS[kind]
        for key in self.known_keys():
            if key in needed and not self.gives(key):
                yield Problem(self.at(key), f"is missing; '{kind}' needs it")
            elif self.gives(key) and key not in (kind, *needed, *optional):
                yield Problem(self.at(key), f"does not go with '{kind}'; start another step")


class OwnChapter(Mapped):
    id: Name
    """Starts the ids of its results: `wind.W`."""
    title: Prose | None = None
    """The chapter's heading; its id if not given."""
    text: Prose | None = None
    """A paragraph at its start."""
    given: dict[str, Annotated[GivenValue, _Given()]] = Field(default_factory=dict)
    """Its inputs by symbol."""
    steps: tuple[Step, ...] = Field(default=(), max_length=MOST_STEPS)
    """Formulas, checks, text, tables and images."""
    file: Prose | None = None
    """A YAML file with a chapter's keys. Keys beside this one replace the file's."""

    def sources(self) -> list[Scalar | None]:
        return [one.source for one in self.given.values()] + [one.source for one in self.steps]

    def prose(self) -> list[Scalar]:
        """The texts in which sources can be cited."""
        texts = (self.text, *(step.text for step in self.steps if list(step.written) == ["text"]))
        return [text for text in texts if text]

    def problems(self) -> Iterator[Problem]:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", self.id):
            yield Problem(self.id.where, "use only letters, digits and '_', as in 'wind_x'")


class ChapterEntry(Reader):
    """A chapter, or the name of its file."""

    alternatives = (OwnChapter,)

    def __call__(self, value: object, info: ValidationInfo) -> OwnChapter:
        if isinstance(value, Scalar):
            value = entries(value.where, {"file": value})
        if isinstance(value, Entries) and "file" in value:
            return read_model_file(
                OwnChapter, single(value["file"], "a file's name"), info, changes=value
            )
        assert isinstance(value, Items | Entries)
        return nested(OwnChapter, value, info)
