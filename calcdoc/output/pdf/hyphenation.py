"""Finds a word's break points with Liang's method, from the patterns that pyphen ships.

pyphen itself takes most of a second to prepare all patterns, of which a word needs a dozen.
"""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

_FILES = {"de": "hyph_de_DE.dic", "en": "hyph_en_GB.dic"}
_SHORTEST_PART = 3


@cache
def _patterns(language: str) -> dict[str, str]:
    package = find_spec("pyphen")
    assert package and package.origin
    encoding, _, content = (
        (Path(package.origin).parent / "dictionaries" / _FILES[language])
        .read_bytes()
        .partition(b"\n")
    )
    letters = content.translate(None, b"0123456789")
    keys, patterns = (
        one.decode(encoding.decode().strip()).splitlines() for one in (letters, content)
    )
    return dict(zip(keys, patterns, strict=False))


def syllables(word: str, language: str) -> list[str]:
    patterns, marked = _patterns(language), f".{word.lower()}."
    ranks = [0] * (len(marked) + 1)
    for start in range(len(marked)):
        for end in range(start + 1, min(start + 40, len(marked)) + 1):
            for n, (rank, _) in enumerate(
                re.findall(r"(\d?)(\D|$)", patterns.get(marked[start:end], ""))
            ):
                if rank:
                    ranks[start + n] = max(ranks[start + n], int(rank))
    breaks = [n for n in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1) if ranks[n + 1] % 2]
    return [word[left:right] for left, right in zip([0, *breaks], [*breaks, None], strict=True)]
