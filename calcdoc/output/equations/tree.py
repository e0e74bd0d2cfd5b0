"""Reads the LaTeX that `formula.latex` prints, so that every format shows the same mathematics."""

import re
from dataclasses import replace
from typing import Literal, TypeAlias

from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.symbols import greek_letter
from calcdoc.frozen import frozen

Kind: TypeAlias = Literal[
    "italic", "upright", "function", "number", "operator", "sign", "text", "gap"
]


@frozen
class Atom:
    """An `operator` stands between two operands, and a `sign` takes no room beside it."""

    kind: Kind
    text: str


@frozen
class Fraction:
    above: "Row"
    below: "Row"


@frozen
class Root:
    content: "Row"
    degree: str


@frozen
class Scripted:
    base: "Row"
    below: "Row" = ()
    above: "Row" = ()


@frozen
class Fenced:
    opening: str
    content: "Row"
    closing: str


@frozen
class Barred:
    content: "Row"


@frozen
class Branches:
    """Values with their conditions."""

    rows: tuple[tuple["Row", "Row"], ...]


@frozen
class Operand:
    target: str
    content: "Row"


Node: TypeAlias = Atom | Fraction | Root | Scripted | Fenced | Barred | Branches | Operand
Row: TypeAlias = tuple[Node, ...]

_TOKEN = re.compile(
    r"\\(?:text|textit|operatorname\*?|begin|end|Uses)\{[^{}]*\}|\\\\\[1ex\]|\\sqrt\[\d+\]|\\[A-Za-z]+|\\."
    r"|\d+(?:\\,\d{3}(?!\d))*(?:(?:\{,\}|\.)\d+)?|[A-Za-z]+|'+|\S"
)
_OPERATORS = {
    "=": "=", "<": "<", ">": ">", "+": "+", "-": "−", r"\le": "≤", r"\ge": "≥", r"\ne": "≠", r"\cdot": "·",
}  # fmt: skip
_SIGNS = {
    r"\lceil": "⌈", r"\rceil": "⌉", r"\lfloor": "⌊", r"\rfloor": "⌋", r"\}": "}", r"\%": "%", r"\circ": "∘",
    r"\textperthousand": "‰", r"\sum": "∑", "*": "∗",
}  # fmt: skip
_GAPS = {r"\,": "\u2009", r"\;": "\u2005"}
_FUNCTIONS = {one.latex or name for name, one in FUNCTIONS.items()}
# These only tell TeX how to space or break what follows.
_SILENT = {
    r"\allowbreak",
    r"\mathopen",
    r"\mbox",
    r"\big",
    r"\bigl",
    r"\bigr",
    r"\biggl",
    r"\biggr",
}
_NEXT_BRANCH, _END = r"\\[1ex]", r"\end{cases}"


def _greek(name: str) -> Atom:
    return Atom("upright" if name[0].isupper() else "italic", greek_letter(name))


class _Reader:
    def __init__(self, latex: str) -> None:
        self._tokens = _TOKEN.findall(latex)[::-1]
        self._letters: Kind = "italic"

    def row(self, *ends: str) -> Row:
        """Up to one of these tokens, which is left to be read."""
        nodes: list[Node] = []
        last: Row = ()
        while self._tokens and self._tokens[-1] not in ends:
            token = self._tokens.pop()
            if token in ("_", "^") or token[0] == "'":
                del nodes[len(nodes) - len(last) :]
                last = (self._scripted(last, token),)
            elif token in _SILENT:
                continue
            else:
                last = self._item(token)
                if token == "-" and (not nodes or _opens(nodes[-1])):
                    last = (Atom("sign", "−"),)
            nodes += last
        return tuple(nodes)

    def _until(self, *ends: str) -> Row:
        row = self.row(*ends)
        self._tokens.pop()
        return row

    def _argument(self) -> Row:
        return self._item(self._tokens.pop())

    def _scripted(self, base: Row, token: str) -> Node:
        script = (Atom("sign", "′" * len(token)),) if token[0] == "'" else self._argument()
        if script == (Atom("sign", "∘"),) and (not base or _is(base[-1], "number")):
            return Atom("number", "".join(one.text for one in base if isinstance(one, Atom)) + "°")
        own = base[0] if len(base) == 1 and isinstance(base[0], Scripted) else Scripted(base)
        if token == "_":
            return replace(own, below=own.below + script)
        # σ′² and A*² have their mark and their power side by side.
        return replace(own, above=own.above + script)

    def _item(self, token: str) -> Row:
        name, _, argument = token.removesuffix("}").partition("{")
        match name if token[0] == "\\" else token:
            case "{":
                return self._until("}")
            case r"\dfrac":
                return (Fraction(self._argument(), self._argument()),)
            case r"\bar":
                return (Barred(self._argument()),)
            case r"\Uses":
                return (Operand(argument, self._argument()),)
            case r"\left":
                opening, content = self._tokens.pop(), self._until(r"\right")
                signs = [_SIGNS.get(one, one).strip(".") for one in (opening, self._tokens.pop())]
                return (Fenced(signs[0], content, signs[1]),)
            case r"\begin":
                return (self._branches(),)
            case r"\mathrm" | r"\mathit":
                outer, self._letters = self._letters, "upright" if name == r"\mathrm" else "italic"
                content, self._letters = self._argument(), outer
                return content
            case r"\mathbin":
                self._argument()
                return (Atom("operator", "/"),)
            case r"\text" | r"\textit":
                return (Atom("text" if name == r"\text" else "italic", argument),)
            case r"\operatorname" | r"\operatorname*":
                return (Atom("function", argument),)
        if token.startswith(r"\sqrt"):
            return (Root(self._argument(), token.removeprefix(r"\sqrt").strip("[]")),)
        return (self._atom(token),)

    def _branches(self) -> Branches:
        rows = []
        while True:
            rows.append((self._until("&"), self.row(_NEXT_BRANCH, _END)))
            if self._tokens.pop() == _END:
                return Branches(tuple(rows))

    def _atom(self, token: str) -> Atom:
        if token[0].isdigit():
            return Atom("number", token.replace("{,}", ",").replace(r"\,", "\u202f"))
        if token in _OPERATORS:
            return Atom("operator", _OPERATORS[token])
        if token in _GAPS:
            return Atom("gap", _GAPS[token])
        if token[0] == "\\" and token not in _SIGNS:
            return Atom("function", token[1:]) if token[1:] in _FUNCTIONS else _greek(token[1:])
        return Atom(self._letters if token.isalpha() else "sign", _SIGNS.get(token, token))


def _is(node: Node, kind: Kind) -> bool:
    return isinstance(node, Atom) and node.kind == kind


def _opens(node: Node) -> bool:
    """Whether a minus after it is a sign. A bar may open or close, and counts as closing."""
    return isinstance(node, Atom) and (
        node.kind in ("operator", "gap", "text") or node.text in "(⌈⌊"
    )


def parsed(latex: str) -> Row:
    return _Reader(latex).row()


def width_of(row: Row) -> float:
    """An estimate, in digits."""

    def one(node: Node) -> float:
        match node:
            case Atom(kind, text):
                return {"operator": 2.6, "gap": 0.4}.get(kind, 1.15 * len(text))
            case Fraction(above, below):
                return 0.6 + max(width_of(above), width_of(below))
            case Scripted(base, below, above):
                return width_of(base) + 0.7 * max(width_of(below), width_of(above))
            case Branches(rows):
                return 4 + sum(max(map(width_of, column)) for column in zip(*rows, strict=True))
        return width_of(node.content) + 2 * isinstance(node, Root | Fenced)

    return sum(map(one, row))


def is_tall(row: Row) -> bool:
    """Whether brackets around it must grow."""
    inner = (
        one.content
        if isinstance(one, Fenced | Root)
        else one.base
        if isinstance(one, Scripted)
        else ()
        for one in row
    )
    return any(isinstance(one, Fraction | Branches) for one in row) or any(
        map(is_tall, filter(None, inner))
    )


def _opened(row: Row, room: float) -> Row:
    """Brackets that hold more than a line become plain signs, so that it can break between them."""
    nodes: Row = ()
    for one in row:
        if isinstance(one, Fenced) and one.opening and width_of(one.content) > room:
            nodes += (
                Atom("sign", one.opening),
                *_opened(one.content, room),
                Atom("sign", one.closing),
            )
        else:
            nodes += (one,)
    return nodes


def pieces_of(row: Row, room: float) -> list[Row]:
    """A line may break between these, each of which starts with an operator. 3 · 10⁵ stays whole."""
    row = _opened(row, room)
    pieces: list[Row] = [()]
    for node, after in zip(row, (*row[1:], None), strict=False):
        is_ten = isinstance(after, Scripted) and after.base == (Atom("number", "10"),)
        if _is(node, "operator") and pieces[-1] and not (is_ten and node == Atom("operator", "·")):
            pieces.append(())
        pieces[-1] += (node,)
    return pieces
