"""Reads numbers with either decimal mark, and refuses those that can be read in two ways."""

import math
import re
from collections.abc import Iterable
from typing import Literal, TypeAlias

Mark: TypeAlias = Literal["comma", "point"]

_MARKS: dict[str, Mark] = {",": "comma", ".": "point"}
_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)\s?(?P<digits>(?:\d{1,3}(?:[\s'’]\d{3})+(?!\d)|\d|[.,]\d)[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d+)?\s*(?P<unit>.*)",
    re.DOTALL,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf(inity)?|∞)(\b|\s|$)", re.IGNORECASE)


def _mark_in(digits: str) -> Mark | None:
    """The decimal mark that these digits prove."""
    separators = re.findall("[.,]", digits)
    if not separators or (len(separators) == 1 and _GROUPED.fullmatch(digits)):
        return None
    if _GROUPED.fullmatch(digits):
        return _MARKS["," if separators[0] == "." else "."]
    return _MARKS[separators[-1]] if separators.count(separators[-1]) == 1 else None


def marks_in(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that the numbers among these texts prove."""
    matches = filter(None, (_NUMBER.fullmatch(text.strip()) for text in texts))
    return {mark for match in matches if (mark := _mark_in(match["digits"]))}


def agreed_mark(texts: Iterable[str]) -> Mark | None:
    marks = marks_in(texts)
    return marks.pop() if len(marks) == 1 else None


def both_readings(text: str, mark: Mark | None) -> tuple[str, str] | None:
    """Of a number such as 3.200: what it is under this mark, and what under the other."""
    match = _NUMBER.fullmatch(text.strip())
    if not (
        match and mark and _GROUPED.fullmatch(match["digits"]) and not _mark_in(match["digits"])
    ):
        return None
    taken, other = (
        split_number(text, one)[0] for one in (mark, "comma" if mark == "point" else "point")
    )
    return f"{taken:g} {match['unit']}".strip(), f"{other:g} {match['unit']}".strip()


def unit_part(text: str) -> str | None:
    """What follows the number at the start of a text, if there is one."""
    match = _NUMBER.fullmatch(text.strip())
    return match["unit"] if match else None


def split_number(text: str, mark: Mark | None) -> tuple[float, str]:
    """The number at the start of a text, and the rest. Raises ValueError with the reason."""
    text = text.strip()
    match = _NUMBER.fullmatch(text)
    if not match:
        kind = "a finite number" if _NOT_FINITE.match(text) else "a number"
        raise ValueError(f"'{text}' is not {kind}" if text else "the value is missing")
    digits = re.sub(r"[\s'’]", "", match["digits"])
    mark = _mark_in(match["digits"]) or mark
    if mark is None and _GROUPED.fullmatch(digits):
        rest = f" {match['unit']}".rstrip()
        small, large = float(digits.replace(",", ".")), re.sub("[.,]", "", digits)
        raise ValueError(
            f"'{text}' can mean {small:g}{rest} or {large}{rest}; write one of these, "
            "or set 'decimal: comma' or 'decimal: point' at the top of the file"
        )
    decimal, group = (",", ".") if mark == "comma" else (".", ",")
    whole, _, fraction = digits.partition(decimal)
    if not (fraction.isdigit() or not fraction) or (
        group in whole and not _GROUPED.fullmatch(whole)
    ):
        raise ValueError(f"'{text}' is not a number")
    number = float(f"{whole.replace(group, '') or 0}.{fraction or 0}{match['exponent'] or ''}")
    if not math.isfinite(number):
        raise ValueError(f"'{text}' is not a finite number")
    return (-number if match["sign"] in ("-", "−", "–") else number), match["unit"]
