"""Finds the names that a mistyped one may stand for."""

import difflib
import re
from collections.abc import Iterable

_SIZED = re.compile(r"([a-z]+)(\d{1,9})(?:/\d+)?")


def folded(name: str) -> str:
    """A name without its case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_:\-–]", "", name).casefold()


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    by_folded = {folded(one): one for one in known}
    # In a series such as HEB 280, 300, 320, the nearest are those of the nearest size.
    if (sized := _SIZED.fullmatch(folded(name))) and count > 1:
        series = [
            (abs(int(other[2]) - int(sized[2])), one)
            for key, one in by_folded.items()
            if (other := _SIZED.fullmatch(key)) and other[1] == sized[1]
        ]
        if len(series) > count:
            return [one for _, one in sorted(series)[:count]]
    return [
        by_folded[one] for one in difflib.get_close_matches(folded(name), by_folded, count, 0.5)
    ]


def advice(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name."""
    names = list(known)
    close = nearest(name, names, 1 if len(names) <= 12 else 3)
    guess = f"did you mean {' or '.join(repr(str(one)) for one in close)}?" if close else ""
    if guess and len(names) > 6:
        return guess
    listed = ", ".join(names[:30]) + (", …" if len(names) > 30 else "")
    return f"{guess} Known are: {listed}" if guess else f"known are: {listed}"
