"""Lays changes over a project's tree, key by key. What is not changed stays the same object."""

import re
from collections.abc import Sequence

from calcdoc.errors import InputError
from calcdoc.files.tree import Entries, Items, Scalar, Tree, entries, items
from calcdoc.suggest import advice

# The keys by which the entries of a list are known.
NAMING_KEYS = ("name", "id", "symbol")


def name_of(entry: Tree) -> str | None:
    names = (entry.get(key) for key in NAMING_KEYS) if isinstance(entry, Entries) else ()
    return next((name.strip() for name in names if isinstance(name, Scalar)), None)


def merged(base: Tree | None, change: Tree) -> Tree:
    """A list replaces a list, while a mapping changes its entries by name or number."""
    if isinstance(base, Entries) and "value" in base and not isinstance(change, Entries):
        change = entries(change.where, {"value": change})
    if not isinstance(change, Entries):
        return change
    if isinstance(base, Items):
        return _merged_list(base, change)
    # Another shape has other sizes, so those of the old one go.
    if not isinstance(base, Entries) or (
        "shape" in change and change["shape"] != base.get("shape")
    ):
        return change
    result = entries(base.where, dict(base))
    if "value" in change:
        # A given value keeps its description, but the old source does not vouch for the new number.
        result.pop("source", None)
    for key, value in change.items():
        if value in ("null", "~"):
            result.pop(key, None)
        else:
            result[key] = merged(base.get(key), value)
    return result


def _merged_list(base: Items, change: Entries) -> Items:
    result: list[Tree | None] = list(base)
    names = [name_of(entry) for entry in base]
    for key, value in change.items():
        if names.count(key) == 1:
            n = names.index(key)
        elif (
            len(
                alike := [
                    n for n, name in enumerate(names) if name and name.casefold() == key.casefold()
                ]
            )
            == 1
        ):
            n = alike[0]
        elif re.fullmatch(r"[1-9]\d{0,3}", key) and int(key) <= len(base):
            n = int(key) - 1
        else:
            known = advice(key, filter(None, names)) if any(names) else ""
            message = (
                f"no single entry is named '{key}'; give its number from 1 to {len(base)}; {known}"
            )
            raise InputError.at(value.where, message.removesuffix("; "))
        result[n] = None if value in ("null", "~") else merged(base[n], value)
    return items(base.where, [entry for entry in result if entry is not None])


def change_at(path: str, value: Tree) -> Entries:
    """The change that sets a key such as `pile.toe` or `ground.layers[2].phi`."""
    return change_along([step.strip() for step in re.findall(r"[^.\[\]]+", path)], value)


def change_along(keys: Sequence[str], value: Tree) -> Entries:
    for key in reversed(keys):
        value = entries(value.where, {key: value})
    if not isinstance(value, Entries):
        raise InputError.at(value.where, "name a key, such as pile.toe")
    return value
