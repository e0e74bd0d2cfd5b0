"""Reads YAML into a tree. Scalars stay text, since YAML 1.1 would turn `no` and `1:30` into other things."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

import yaml

from calcdoc.errors import InputError, Location, Problem
from calcdoc.files.encodings import decoded, doubt_letters
from calcdoc.files.tree import (
    MOST_ACTIONS,
    MOST_ENTRIES,
    MOST_LAYERS,
    MOST_LOAD_CASES,
    Doubt,
    Entries,
    Items,
    Scalar,
    Tree,
    entries,
    items,
)

MOST_NESTING = 30
MOST_NODES = 200_000
_LONGEST_LISTS = {"layers": MOST_LAYERS, "loads": MOST_LOAD_CASES, "actions": MOST_ACTIONS}
# No-break spaces, as word processors and web pages leave them, where YAML needs plain ones.
_FALSE_BLANKS = re.compile(r"^[ \xa0\u202f-]*[\xa0\u202f]|(?<=[:,{\[])[\xa0\u202f]+", re.MULTILINE)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# The keys of free text, in which ` #12` is a number and no comment.
_PROSE = {
    "title",
    "project",
    "object",
    "client",
    "text",
    "heading",
    "remarks",
    "closing",
    "valid_with",
}


def _with_plain_blanks(text: str) -> str:
    return _FALSE_BLANKS.sub(lambda found: re.sub(r"[^-]", " ", found[0]), text)


def _parsed(text: str) -> Iterator[Any]:
    events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
    return events


def events_of(text: str) -> Iterator[Any]:
    """Every character keeps its place."""
    return _parsed(_with_plain_blanks(text))


def read_tree(content: bytes, file: str, problems: list[Problem]) -> Tree:
    """Adds to `problems` what does not stop the reading, such as duplicate keys."""
    text, guess = decoded(content, Location(file))
    text = _with_plain_blanks(text)
    try:
        return doubt_letters(_Composer(text, file, problems).document(), guess)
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


def digits_touch(first: Any, second: Any) -> bool:
    is_scalar = isinstance(second, yaml.ScalarEvent)
    return (
        is_scalar
        and not (first.style or second.style)
        and second.start_mark.index == first.end_mark.index + 1
        and first.value[-1:].isdigit()
        and second.value[:1].isdigit()
        # In `[1 kN/m2,2 kN/m2]` the digit before the comma belongs to a unit.
        and not re.search(r"[A-Za-z^]\d$", first.value)
    )


def _parted(entry: Tree, is_alone: bool) -> list[Tree]:
    """`[10,20,30]` is three numbers, while `[1,5 m, 2,5 m]` is two."""
    if not isinstance(entry, Scalar) or not re.fullmatch(r"[-+\d.]+(,[\d.]+)+( .*)?", entry):
        return [entry]
    parts = entry.split(",")
    has_points = "." in entry and not re.match(r"-?\d{1,3}(\.\d{3})+,\d+( |$)", entry)
    if len(parts) == 2 and not has_points and not (is_alone and " " not in entry):
        return [entry]
    doubts = [] if has_points else [Doubt("list", (entry, "; ".join(parts)))]
    return [Scalar(part, entry.where, doubts) for part in parts]


class _Composer:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self._events = _parsed(text)
        self._ahead: Any = None
        self._file, self._problems, self._lines = file, problems, text.split("\n")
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
            tree = self._scalar(event, where, in_flow)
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

    def _scalar(self, event: Any, where: Location, in_flow: bool) -> Scalar:
        text, doubts = str(event.value), []
        if in_flow:
            text = self._with_decimals(event)
        elif text and not event.style and event.end_mark.line < len(self._lines):
            rest, key = (
                self._lines[event.end_mark.line][event.end_mark.column :],
                where.key.rpartition(".")[2],
            )
            if key in _PROSE and re.match(r" #\d", rest):
                text += rest.partition("  #")[0].rstrip()
            elif key in (*_PROSE, "name") and re.match(r" #(\S| \d+\s*$)", rest):
                doubts.append(Doubt("comment", (text, rest.strip())))
        return Scalar(unicodedata.normalize("NFC", text), where, doubts)

    def _with_decimals(self, event: Any) -> str:
        """Joins what YAML splits at the decimal comma of `{bottom: 2,5 m}`."""
        parts = [event]
        while digits_touch(parts[-1], self._peek()):
            parts.append(self._next())
            after = self._peek()
            if isinstance(after, yaml.ScalarEvent) and not after.value and not after.style:
                self._next()  # the empty value that YAML gave the supposed key
        return ",".join(part.value for part in parts)

    def _sequence(self, where: Location, depth: int, in_flow: bool) -> Items:
        found, limit = items(where), _LONGEST_LISTS.get(where.key.rpartition(".")[2], MOST_ENTRIES)
        while not isinstance(self._peek(), yaml.SequenceEndEvent):
            if len(found) >= limit:
                raise InputError.at(where, f"has more entries than the limit of {limit}")
            place = self._at(self._peek(), f"{where.key}[{len(found) + 1}]")
            is_plain = in_flow and not getattr(self._peek(), "style", True)
            entry = self._node(place, depth + 1, in_flow)
            is_alone = not found and isinstance(self._peek(), yaml.SequenceEndEvent)
            found += _parted(entry, is_alone) if is_plain else [entry]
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
