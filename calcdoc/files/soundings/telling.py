"""Finds the column that tells several soundings in one table apart, whatever its heading."""

from collections import Counter
from itertools import pairwise

# A depth that falls back by more than this, in the table's unit, starts another sounding.
_FALL, _LEAST_ROWS = 0.5, 3


def telling_column(
    rows: list[list[str]], depths: list[float | None], taken: set[int]
) -> int | None:
    """It has as many values as there are soundings, and the depths rise within each of them."""
    readings = [(row, abs(z)) for row, z in zip(rows, depths, strict=True) if z is not None]
    steps = [lower - upper for (_, upper), (_, lower) in pairwise(readings)]
    usual = sorted(map(abs, steps))[len(steps) // 2] if steps else 0.0
    # They follow one another, or are sorted by depth.
    following = 1 + sum(-step > min(_FALL, 5 * usual) for step in steps)
    repeats = Counter(z for _, z in readings)
    mingled = max(repeats.values()) if len(repeats) < 0.75 * len(readings) else 1
    counts, found = {following, mingled} - {1}, []
    for column in range(max(map(len, rows)) if counts else 0):
        groups: dict[str, list[float]] = {}
        name = ""
        for row, z in () if column in taken else readings:
            name = (row[column] if column < len(row) else "") or name
            groups.setdefault(name, []).append(z)
        is_rising = (
            len(set(one)) >= max(_LEAST_ROWS, 0.9 * len(one)) and one == sorted(one)
            for one in groups.values()
        )
        if len(groups) in counts and all(is_rising):
            found.append((not any(map(str.isalpha, name)), column))
    return min(found)[1] if found else None
