"""The soils of DIN 4023, for the figures. No calculation depends on them."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from calcdoc.codes.data import data_file

# Groups of DIN 18196, by the letter of their main soil.
_GROUP = re.compile(
    r"(?P<G>G[EWIUT])|(?P<S>S[EWIUT])|(?P<U>U[LMA]|OU)|(?P<T>T[LMA]|OT)|(?P<H>H[NZ])"
)
# These only seem to end in a soil.
_MISLEADING = re.compile(r"beton|\bstone\b|kanton")


@cache
def soils() -> Mapping[str, Any]:
    rows = data_file("soils")
    return {name: row for letters, row in rows.items() for name in (letters, *row.get("also", ()))}


def look_of(letters: str) -> tuple[str, str]:
    return soils()[letters]["colour"], soils()[letters]["pattern"]


@cache
def soil_named(name: str) -> str | None:
    """By the first noun that is a soil: "silty sand" is a sand. Else by the letters that lead the name."""
    text, found = _MISLEADING.sub("", name.lower()), []
    for letters, row in data_file("soils").items():
        for word in filter(text.__contains__, row["words"]):
            if match := re.search(rf"[^\W\d]*{word}(?:e|s|en)?(?![^\W\d])", text):
                found.append((match.start(), -len(word), letters))
    if found:
        return str(min(found)[2])
    first = next(iter(re.findall(r"[^\W\d]+", name)), "")
    group = _GROUP.fullmatch(first)
    return first if first in soils() else group.lastgroup if group else None
