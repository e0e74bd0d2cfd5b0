"""YAML as a tree of text that knows its lines.

Scalars stay text, since YAML 1.1 would turn `no`, `010` and `1:30` into other things.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, TypeAlias

import yaml

from calcdoc.errors import InputError, Location, Problem

MOST_NESTING = 30
MOST_NODES = 200_000
MOST_LAYERS, MOST_LOAD_CASES, MOST_ENTRIES = 500, 500, 20_000
_LONGEST_LISTS = {"layers": MOST_LAYERS, "loads": MOST_LOAD_CASES}
# No-break spaces, as word processors and web pages leave them, where YAML needs plain ones.
_FALSE_BLANKS = re.compile(r"^[ \xa0\u202f-]*[\xa0\u202f]|(?<=[:,{\[])[\xa0\u202f]+", re.MULTILINE)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Scalar(str):
    """Text from a user's file."""

    where: Location

    def __new__(cls, text: str, where: Location) -> "Scalar":
        scalar = super().__new__(cls, text)
        scalar.where = where
        return scalar

    def __reduce__(self) -> tuple[type["Scalar"], tuple[str, Location]]:
        return Scalar, (str(self), self.where)


class Items(list["Tree"]):
    where: Location


class Entries(dict[str, "Tree"]):
    where: Location

    def place_of(self, key: str) -> Location:
        """Where a key stands, or would stand."""
        return self[key].where if key in self else self.where.child(key)


Tree: TypeAlias = Scalar | Items | Entries


def entries(where: Location, content: dict[str, Tree] | None = None) -> Entries:
    made = Entries(content or {})
    made.where = where
    return made


def items(where: Location, content: list[Tree] | None = None) -> Items:
    made = Items(content or [])
    made.where = where
    return made


def scalars(tree: Tree) -> Iterator[Scalar]:
    if isinstance(tree, Scalar):
        yield tree
    else:
        for child in tree.values() if isinstance(tree, Entries) else tree:
            yield from scalars(child)


def read_tree(text: str, file: str, problems: list[Problem]) -> Tree:
    """Adds to `problems` what does not stop the reading, such as duplicate keys."""
    text = _FALSE_BLANKS.sub(lambda found: re.sub(r"[^-]", " ", found[0]), text)
    try:
        return _Composer(text, file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise InputError([*problems, _syntax_problem(error, text, file)]) from None
    except yaml.reader.ReaderError as error:
        position = re.search(r"[^\t\n -~\xa0-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]", text)
        line = text.count("\n", 0, position.start()) + 1 if position else 0
        message = f"remove the control character U+{error.character:04X}"
        raise InputError.at(Location(file, line), message) from None


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    lines = text.split("\n")
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    number = min(marks[0].line, len(lines) - 1) if marks else 0
    fault = error.problem or ""
    if re.match(r" *\t", lines[number]):
        return Problem(Location(file, number + 1), "this line is indented with a tab; use spaces")
    if "mapping values are not allowed" in fault:
        advice = "check the indentation, and put text that holds ': ' in quotes"
    elif error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        number = error.context_mark.line
        advice = "check the brackets, quotes and colons that start in this line"
    else:
        advice = "check the indentation, and put text with special characters in quotes"
    return Problem(Location(file, number + 1), f"this is not valid YAML ({fault}); {advice}")


class _Composer:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self._ahead: Any = None
        self._file, self._problems = file, problems
        self._anchors: dict[str, tuple[Tree, int]] = {}
        self._nodes = 0

    def _peek(self) -> Any:
        if self._ahead is None:
            self._ahead = next(self._events)
        return self._ahead

    def _next(self) -> Any:
        event, self._ahead = self._peek(), None
        return event

    def _at(self, event: Any, key: str) -> Location:
        return Location(self._file, event.start_mark.line + 1, key)

    def document(self) -> Tree:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            return entries(Location(self._file, 1))
        tree = self._node(self._at(self._peek(), ""), 0, in_flow=False)
        self._next()
        if not isinstance(self._peek(), yaml.StreamEndEvent):
            raise InputError.at(self._at(self._peek(), ""), "a second document starts here")
        return tree

    def _node(self, where: Location, depth: int, in_flow: bool) -> Tree:
        event, before = self._next(), self._nodes
        self._count(1, where)
        if depth > MOST_NESTING:
            raise InputError.at(where, f"nested deeper than the limit of {MOST_NESTING} levels")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError.at(where, f"no &{event.anchor} is complete before this line")
            tree, size = self._anchors[event.anchor]
            self._count(size, where)
            return tree
        if event.tag:
            self._problems.append(Problem(where, "put text that starts with '!' in quotes"))
        if isinstance(event, yaml.ScalarEvent):
            text = self._with_decimals(event) if in_flow else event.value
            tree = Scalar(unicodedata.normalize("NFC", text), where)
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = self._sequence(where, depth, bool(event.flow_style))
        else:
            tree = self._mapping(where, depth, bool(event.flow_style))
        if event.anchor:
            self._anchors[event.anchor] = tree, self._nodes - before
        return tree

    def _count(self, nodes: int, where: Location) -> None:
        self._nodes += nodes
        if self._nodes > MOST_NODES:
            message = f"more than the limit of {MOST_NODES} values, counting each use of an alias"
            raise InputError.at(where, message)

    def _with_decimals(self, event: Any) -> str:
        """Joins what YAML splits at the decimal comma of `{bottom: 2,5 m}`."""
        rest = self._peek()
        start = rest.start_mark.index
        touches = (
            isinstance(rest, yaml.ScalarEvent)
            and not (event.style or rest.style)
            and start == event.end_mark.index + 1
        )
        if not (touches and event.value[-1:].isdigit() and rest.value[:1].isdigit()):
            return str(event.value)
        # In `[1 kN/m2,2 kN/m2]` the digit before the comma belongs to a unit.
        if re.search(r"[A-Za-z^]\d$", event.value):
            return str(event.value)
        self._next()
        after = self._peek()
        if isinstance(after, yaml.ScalarEvent) and not after.value and not after.style:
            self._next()  # the empty value that YAML gave the supposed key
        return f"{event.value},{rest.value}"

    def _sequence(self, where: Location, depth: int, in_flow: bool) -> Items:
        found, limit = items(where), _LONGEST_LISTS.get(where.key.rpartition(".")[2], MOST_ENTRIES)
        while not isinstance(self._peek(), yaml.SequenceEndEvent):
            if len(found) == limit:
                raise InputError.at(where, f"has more entries than the limit of {limit}")
            place = self._at(self._peek(), f"{where.key}[{len(found) + 1}]")
            found.append(self._node(place, depth + 1, in_flow))
        self._next()
        return found

    def _mapping(self, where: Location, depth: int, in_flow: bool) -> Entries:
        found = entries(where)
        merged: dict[str, Tree] = {}
        while not isinstance(self._peek(), yaml.MappingEndEvent):
            event = self._next()
            if not isinstance(event, yaml.ScalarEvent):
                message = "a key must be a word; put text that starts with a bracket in quotes"
                raise InputError.at(self._at(event, where.key), message)
            key = event.value.strip()
            place = self._at(event, where.key).child(key)
            value = self._node(place, depth + 1, in_flow)
            if key == "<<" and isinstance(value, Entries):
                merged |= value
            elif key in found:
                message = f"this key is already given in line {found[key].where.line}; keep one"
                self._problems.append(Problem(place, message))
            else:
                found[key] = value
        self._next()
        found.update({key: value for key, value in merged.items() if key not in found})
        return found
