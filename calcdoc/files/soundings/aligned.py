"""Splits text whose columns are set apart by blanks, where a cell may be blank too."""

import re
from typing import TypeAlias

import numpy as np

from calcdoc.files.grids import Grid
from calcdoc.files.numerals import unit_part

Span: TypeAlias = tuple[int, int]

# A unit in brackets stays with the word before it, unless the line has units alone.
_WORD = re.compile(r"[^\s\[(]\S*(?: ?[\[(][^\])]*[\])])?|\S+")
_PHRASE = re.compile(r"\S+(?: \S+)*")
_WIDEST = 2000


def _is_data(line: str) -> bool:
    words = line.split()
    numbers = sum(unit_part(word) == "" for word in words)
    return numbers >= 2 and 2 * numbers >= len(words)


def split_aligned(lines: list[str]) -> Grid:
    lines = [
        re.sub(r"^\s*[#%*]+", lambda m: " " * len(m[0]), one.expandtabs()[:_WIDEST])
        for one in lines
    ]
    flags = [_is_data(line) for line in lines]
    # A preamble may hold a few numbers; the table starts where three rows follow one another.
    filled = [n for n, line in enumerate(lines) if line.strip()]
    runs = (n for k, n in enumerate(filled) if all(flags[m] for m in filled[k : k + 3]))
    start = next(runs, len(lines))
    data = [line for line, flag in zip(lines[start:], flags[start:], strict=True) if flag]
    count = max((len(line.split()) for line in data), default=0)
    spans = _columns(data)
    is_fixed = 0 < count <= len(spans)
    # With one blank between columns, two of them are an empty cell.
    is_single = not is_fixed and all(len(line.rstrip().split(" ")) <= count for line in data)

    def cells(line: str, is_text: bool) -> list[str]:
        for pattern in (_PHRASE, _WORD) if is_text else ():
            if len(found := pattern.findall(line)) == (len(spans) if is_fixed else count):
                return found
        if is_fixed and is_text:
            return _by_position(line, spans)
        if is_fixed:
            return [line[left:right].strip() for left, right in spans]
        # Headings that are not one to a column would name the wrong ones.
        return [line.strip()] if is_text else line.split(" " if is_single else None)

    return Grid([cells(line, not flag) for line, flag in zip(lines, flags, strict=True)])


def _columns(data: list[str]) -> list[Span]:
    used = np.zeros(max(map(len, data), default=0) + 2, dtype=bool)
    for shape in {re.sub(r"\S", "x", line) for line in data}:
        for word in re.finditer("x+", shape):
            used[word.start() + 1 : word.end() + 1] = True
    edges = np.flatnonzero(np.diff(used)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def _by_position(line: str, spans: list[Span]) -> list[str]:
    """A word that stands over no column heads one that is empty throughout."""
    cells = [""] * len(spans)
    for word in _WORD.finditer(line):
        overlaps = [min(word.end(), right) - max(word.start(), left) for left, right in spans]
        if max(overlaps) >= -1:
            n = overlaps.index(max(overlaps))
            cells[n] = f"{cells[n]} {word[0]}".strip()
    return cells
