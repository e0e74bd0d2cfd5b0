"""The kinds of value in a project file, and the base of all its mappings."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from inspect import signature
from typing import Annotated, Any, ClassVar, Self, TypeAlias, cast

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    ModelWrapValidatorHandler,
    PlainValidator,
    ValidationInfo,
    model_validator,
)
from pydantic_core import core_schema

from calcdoc.errors import FormulaError, Location, Problem
from calcdoc.files.folder import Folder
from calcdoc.files.images import Picture, picture_named
from calcdoc.files.numerals import Mark, both_readings, split_number
from calcdoc.files.tree import Entries, Items, Scalar, entries
from calcdoc.formula import Given, Unit, unit
from calcdoc.frozen import frozen
from calcdoc.suggest import advice, folded

# Starts the keys that calcdoc adds itself. No file can hold it.
HIDDEN = "\0"
_MOST_KNOWN = 5000
_TRUE = ("true", "wahr", "yes", "ja")


@dataclass
class Reading:
    """What validators need to know about the file, and the problems that they find in it."""

    folder: Folder
    mark: Mark | None
    problems: list[Problem] = field(default_factory=list)
    # The mark that the project names, which also holds for the other files.
    stated_mark: Mark | None = None
    # Whether the file has numbers with the other mark.
    is_contradicted: bool = False
    # Positions share most of their tree, so each faultless mapping is validated once.
    known: dict[tuple[object, int], tuple[object, Any]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        # The ids mean nothing in another process.
        return {**self.__dict__, "known": {}}

    def weigh(self, text: Scalar, found: Unit) -> None:
        """A force such as 3.200 kN is often typed with a thousands mark, whatever the lengths look like."""
        is_guess = found.is_load and not self.stated_mark
        if (readings := both_readings(text, self.mark)) and (is_guess or self.is_contradicted):
            text.doubt("thousands", text, *readings)

    def remember(self, kind: object, tree: object, result: object) -> None:
        if len(self.known) >= _MOST_KNOWN:
            self.known.clear()
        # Holding the tree keeps its id from being used again.
        self.known[kind, id(tree)] = tree, result


def reading_of(info: ValidationInfo) -> Reading:
    assert isinstance(info.context, Reading)
    return info.context


def single(value: object, wanted: str) -> Scalar:
    if not isinstance(value, Scalar):
        raise ValueError(
            f"must be {wanted}, not a {'list' if isinstance(value, Items) else 'mapping'}"
        )
    return value


@cache
def _takes_info(reader: Any) -> bool:
    return len(signature(reader.__call__).parameters) > 2


class Reader:
    """Reads the value of a key whose type it annotates."""

    def __get_pydantic_core_schema__(self, kind: Any, handler: GetCoreSchemaHandler) -> Any:
        # `PlainValidator` would also work out how to write each key, which doubles the time.
        schema_of = (
            core_schema.with_info_plain_validator_function
            if _takes_info(cast(Any, type(self)))
            else core_schema.no_info_plain_validator_function
        )
        return schema_of(cast(Any, self), json_schema_input_schema=core_schema.any_schema())


@frozen
class Measure(Reader):
    """A kind of quantity. Its bounds are in the first of its units, and beyond any real value."""

    noun: str
    units: Sequence[str]
    low: float
    high: float
    low_allowed: bool = True

    def positive(self, low: float = 0) -> "Measure":
        return Measure(self.noun, self.units, low, self.high, low_allowed=low > 0)

    def not_negative(self) -> "Measure":
        return Measure(self.noun, self.units, 0, self.high)

    def fits(self, found: Unit) -> bool:
        wanted = unit(self.units[0])
        if found.dimension != wanted.dimension:
            return False
        # A rotational spring may be given per radian or without it.
        return found.angle_power == wanted.angle_power or (
            wanted.angle_power,
            found.angle_power,
        ) == (-1, 0)

    def read(self, value: object, mark: Mark | None) -> Given:
        text = single(value, self.noun)
        wanted = self.noun + (f" in {' or '.join(self.units)}" if self.units[0] else "")
        try:
            number, unit_text = split_number(text, mark)
        except ValueError as error:
            ambiguous = "can mean" in str(error)
            raise ValueError(str(error) if ambiguous else f"{error}; give {wanted}") from None
        try:
            found = unit(unit_text)
        except FormulaError as error:
            raise ValueError(f"{str(error).partition(';')[0]}; give {wanted}") from None
        if not self.fits(found):
            if not found.name:
                raise ValueError(
                    f"the unit is missing; give {wanted}, as in '{text} {self.units[0]}'"
                )
            raise ValueError(f"{found.name} is the wrong kind of unit; give {wanted}")
        self._check_range(number * found.factor / unit(self.units[0]).factor, text)
        return Given(number * found.factor, text.where)

    def _check_range(self, number: float, text: str) -> None:
        suffix = f" {self.units[0]}".rstrip()
        slack = 1e-12 * abs(number)
        if number < self.low - slack or (number == self.low and not self.low_allowed):
            bound = "at least" if self.low_allowed else "greater than"
            raise ValueError(f"'{text}' is not possible; it must be {bound} {self.low:g}{suffix}")
        if number > self.high + slack:
            raise ValueError(f"'{text}' is not possible; it must be at most {self.high:g}{suffix}")
        if 0 < abs(number) < 1e-12:
            raise ValueError(f"'{text}' is too small to be meant; write 0{suffix}")

    def __call__(self, value: object, info: ValidationInfo) -> Given:
        given = self.read(value, reading_of(info).mark)
        reading_of(info).weigh(single(value, self.noun), unit(self.units[0]))
        return given


@frozen
class Several(Reader):
    """One value or a list of them. `counts` are the lengths that the list may have."""

    measure: Callable[[object, ValidationInfo], Any]
    counts: Sequence[int]
    form: str

    def __call__(self, value: object, info: ValidationInfo) -> tuple[Given, ...]:
        listed = value if isinstance(value, Items) else [value]
        if len(listed) not in self.counts:
            raise ValueError(f"has {len(listed)} values; give {self.form}")
        return tuple(self.measure(one, info) for one in listed)


class Choice(Reader):
    """One of some names, in any letter case and spacing."""

    def __init__(self, *names: str, of: Callable[[], Iterable[str]] | None = None) -> None:
        self._names, self._of = names, of

    @property
    def names(self) -> list[str]:
        return [*self._names, *(self._of() if self._of else ())]

    def find(self, text: str) -> str | None:
        return next((name for name in self.names if folded(name) == folded(text)), None)

    def __call__(self, value: object) -> Scalar:
        text = single(value, "a name")
        name = self.find(text)
        if name is None:
            raise ValueError(f"'{text}' is not known; {advice(text, self.names)}")
        return Scalar(name, text.where)


@frozen
class Whole(Reader):
    low: int
    high: int

    def __call__(self, value: object) -> Given:
        text = single(value, "a whole number")
        if not re.fullmatch(r"\d{1,9}", text.strip()) or not self.low <= int(text) <= self.high:
            raise ValueError(f"must be a whole number from {self.low} to {self.high}")
        return Given(float(text), text.where)


def read_text(value: object) -> Scalar:
    if isinstance(value, Entries):
        raise ValueError("must be text; put text that holds ': ' or starts with '{' in quotes")
    return single(value, "text (in quotes, if it starts with '[')")


def read_name(value: object) -> Scalar:
    text = read_text(value)
    if not 0 < len(text.strip()) <= 80 or "\n" in text.strip():
        raise ValueError("must be a name of 1 to 80 characters on one line")
    return Scalar(text.strip(), text.where)


def read_names(value: object) -> tuple[Scalar, ...]:
    if isinstance(value, Items) and not value:
        raise ValueError("needs at least one name")
    return tuple(map(read_name, value if isinstance(value, Items) else [value]))


def read_switch(value: object) -> bool:
    text = single(value, "true or false").strip().casefold()
    if text not in (*_TRUE, "false", "falsch", "no", "nein"):
        raise ValueError(f"must be true or false, not '{value}'")
    return text in _TRUE


def read_date(value: object) -> datetime.date:
    text = single(value, "a date").strip()
    german = re.fullmatch(r"(\d{1,2})\.\s*(\d{1,2})\.\s*(\d{4})", text)
    iso = re.fullmatch(r"(\d{4})-(\d{1,2})-(\d{1,2})", text)
    parts = german.groups()[::-1] if german else iso.groups() if iso else ("0", "0", "0")
    try:
        return datetime.date(*map(int, parts))
    except ValueError:
        raise ValueError(f"'{text}' is not a date; write 1997-10-09 or 9.10.1997") from None


def read_picture(value: object, info: ValidationInfo) -> Picture:
    return picture_named(read_text(value), reading_of(info).folder)


DEPTH = Measure("a depth", ("m", "cm"), -500, 1000)
LENGTH = Measure("a length", ("m", "cm", "mm"), 0, 1000).positive()
SIZE = Measure("a length", ("m", "cm", "mm"), 0, 30).positive(0.0001)
AREA = Measure("an area", ("m2", "cm2"), 0, 1000).positive()
FORCE = Measure("a force", ("kN", "MN"), -1e7, 1e7)
MOMENT = Measure("a moment", ("kNm", "MNm"), -1e8, 1e8)
LINE_LOAD = Measure("a line load", ("kN/m",), -1e6, 1e6)
STRESS = Measure("a stress", ("kN/m2", "MN/m2", "N/mm2"), 0, 1e7)
MODULUS = Measure("a modulus", ("MN/m2", "N/mm2"), 0, 1e6).positive()
UNIT_WEIGHT = Measure("a unit weight", ("kN/m3",), 0, 120)
BEDDING = Measure("a subgrade modulus", ("MN/m3", "kN/m3"), 0, 1e6)
ANGLE = Measure("an angle", ("deg",), 0, 60)
RATIO = Measure("a pure number", ("",), 0, 1)
FACTOR = Measure("a pure number", ("",), 0, 20).positive()

Depth: TypeAlias = Annotated[Given, DEPTH]
Length: TypeAlias = Annotated[Given, LENGTH]
Size: TypeAlias = Annotated[Given, SIZE]
Area: TypeAlias = Annotated[Given, AREA]
Force: TypeAlias = Annotated[Given, FORCE]
Moment: TypeAlias = Annotated[Given, MOMENT]
Stress: TypeAlias = Annotated[Given, STRESS]
Strength: TypeAlias = Annotated[Given, STRESS.positive()]
Modulus: TypeAlias = Annotated[Given, MODULUS]
UnitWeight: TypeAlias = Annotated[Given, UNIT_WEIGHT]
Bedding: TypeAlias = Annotated[Given, BEDDING.positive()]
Angle: TypeAlias = Annotated[Given, ANGLE]
Ratio: TypeAlias = Annotated[Given, RATIO]
Reduction: TypeAlias = Annotated[Given, RATIO.positive()]
Factor: TypeAlias = Annotated[Given, FACTOR]
Prose: TypeAlias = Annotated[Scalar, PlainValidator(read_text)]
Name: TypeAlias = Annotated[Scalar, PlainValidator(read_name)]
Names: TypeAlias = Annotated[tuple[Scalar, ...], PlainValidator(read_names)]
Switch: TypeAlias = Annotated[bool, PlainValidator(read_switch)]
PictureFile: TypeAlias = Annotated[Picture, PlainValidator(read_picture)]
Date: TypeAlias = Annotated[datetime.date, PlainValidator(read_date)]


class Mapped(BaseModel):
    """A mapping in the project file. A field's docstring is its entry in the key reference."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)

    # The lists that can be given as the name of a table, with the keys of a row.
    from_tables: ClassVar[Mapping[str, type["Mapped"]]] = {}
    written: Annotated[Entries, PlainValidator(lambda value: value)] = Field(
        alias="\0written", repr=False, default_factory=lambda: entries(Location(""))
    )

    @property
    def where(self) -> Location:
        return self.written.where

    def at(self, key: str) -> Location:
        return self.written.place_of(key)

    def gives(self, key: str) -> bool:
        return key in self.written

    def given_at(self, key: str) -> Location | None:
        return self.at(key) if self.gives(key) else None

    @classmethod
    def known_keys(cls) -> list[str]:
        keys = (spec.alias or name for name, spec in cls.model_fields.items())
        return [key for key in keys if not key.startswith(HIDDEN)]

    def problems(self) -> Iterator[Problem]:
        """What is wrong between this mapping's keys."""
        return iter(())

    @model_validator(mode="wrap")
    @classmethod
    def _located(
        cls, value: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        if isinstance(value, Scalar) and value in ("", "~", "null"):
            value = entries(value.where)
        reading = reading_of(info)
        if (cls, id(value)) in reading.known:
            return cast(Self, reading.known[cls, id(value)][1])
        known, problems = cls.known_keys(), reading.problems
        before = len(problems)
        if not isinstance(value, Entries):
            raise ValueError(f"must be a mapping with keys such as {', '.join(known[:4])}")
        for key in (one for one in value if one not in known and not one.startswith(HIDDEN)):
            cut_off = isinstance(value[key], Scalar) and not value[key]
            hint = " (text with a comma needs quotes inside {…})" if cut_off else ""
            problems.append(
                Problem(value.place_of(key), f"unknown key{hint}; {advice(key, known)}")
            )
        model = handler({**value, "\0written": value})
        problems.extend(model.problems())
        if len(problems) == before:
            reading.remember(cls, value, model)
        return model
