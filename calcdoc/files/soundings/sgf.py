"""The Swedish format SGF: blocks of `KEY=value` pairs, in m and MPa."""

import re
from pathlib import PurePath

from calcdoc.errors import InputError, Location
from calcdoc.files.soundings.sounding import Hints, Row, Sounding, number, sounding_of

_PAIR = re.compile(r"(?:^|,)\s*([A-Z]\w*)=(.*?)(?=,\s*(?:[A-Z]\w*=|%)|,?\s*$)")


def read_sgf(lines: list[str], where: Location, hints: Hints) -> list[Sounding]:
    tests: list[tuple[dict[str, str], list[Row]]] = []
    for n, line in enumerate(lines, 1):
        pairs = dict(reversed(_PAIR.findall(line[:2000])))
        if line.strip() == "$" or not tests:
            tests.append(({}, []))
        if "D" in pairs:
            cone = pairs.get(hints.qc_column or "QC") or pairs.get("Q", "")
            tests[-1][1].append((n, number(pairs["D"]), number(cone)))
        else:
            tests[-1][0].update(pairs)
    # A file also holds other kinds of sounding.
    tests = [(head, rows) for head, rows in tests if any(row[2] is not None for row in rows)]
    if not tests:
        raise InputError.at(where, "this SGF file has no cone resistance QC")
    ids = [head.get("HK") or PurePath(where.file).stem for head, _ in tests]
    return [
        sounding_of(
            id if ids.count(id) == 1 else f"{id}/{ids[: n + 1].count(id)}",
            rows,
            (hints.factor("depth", "m", where), hints.factor("qc", "MPa", where)),
            where,
            hints,
            abs(number(head.get("HO", "")) or 0.0),
        )
        for n, (id, (head, rows)) in enumerate(zip(ids, tests, strict=True))
    ]
