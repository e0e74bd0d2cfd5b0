"""The results of a project as they are compared: values and verdicts by position and id."""

import json
import math
from collections.abc import Iterator
from typing import Any

from calcdoc.document.edition import Change
from calcdoc.errors import MismatchError
from calcdoc.frozen import frozen


@frozen
class Results:
    # The value with its unit.
    values: dict[tuple[str, str], tuple[float, str]]
    verdicts: dict[tuple[str, str], str]
    positions: list[str]

    def renamed(self, name: str) -> "Results":
        values = {(name, id): one for (_, id), one in self.values.items()}
        return Results(values, {(name, id): one for (_, id), one in self.verdicts.items()}, [name])


def read_results(text: str | bytes) -> Results:
    try:
        positions = json.loads(text)["positions"]
        found = Results({}, {}, [str(one["name"]) for one in positions])
        for name, one in zip(found.positions, positions, strict=True):
            for id, value in one["values"].items():
                found.values[name, id] = float(value["value"]), str(value["unit"])
            for check in one["checks"]:
                found.verdicts[name, str(check["id"])] = "holds" if check["passed"] else "fails"
        return found
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        raise MismatchError("the attached results are damaged") from None


def is_same(old: Any, new: Any) -> bool:
    """Numbers may differ by what another processor's rounding makes of an iteration."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-10)
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(is_same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(is_same(old[key], new[key]) for key in old)
    return bool(old == new)


def changed_values(old: Results, new: Results) -> Iterator[Change]:
    def shown(found: tuple[float, str] | None) -> str | None:
        if found and found[1] == "rad":
            return f"{math.degrees(found[0]):.8g} deg"
        return found and f"{found[0]:.8g} {found[1]}".strip()

    for key in old.values | new.values:
        before, after = old.values.get(key), new.values.get(key)
        if not is_same(before, after):
            yield Change(*key, shown(before), shown(after))


def changed_verdicts(old: Results, new: Results) -> Iterator[Change]:
    for key in old.verdicts | new.verdicts:
        if old.verdicts.get(key) != new.verdicts.get(key):
            yield Change(*key, old.verdicts.get(key), new.verdicts.get(key))
