"""Concrete and steel grades, and rolled profiles."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from calcdoc.codes.data import data_file
from calcdoc.codes.sources import source_of
from calcdoc.formula import Source
from calcdoc.frozen import frozen


@frozen
class Material:
    name: str
    kind: str
    source: Source
    unit_weight: float | None
    # As materials.yaml gives them, in N/mm2.
    properties: Mapping[str, Any]


@cache
def materials() -> dict[str, Material]:
    return {
        name: Material(name, kind, source_of(group["source"]), group["unit_weight"], properties)
        for kind, group in data_file("materials").items()
        for name, properties in group["grades"].items()
    }


def grades(*kinds: str) -> list[str]:
    return [name for name, material in materials().items() if material.kind in kinds]


@cache
def profiles() -> dict[str, tuple[float, ...]]:
    """h, b, t_w, t_f and r in metres, by name."""
    listed = data_file("profiles")
    return {name: tuple(size / 1000 for size in sizes) for name, sizes in listed.items()}


@cache
def tendons() -> dict[str, Mapping[str, Any]]:
    """The rows of tendons.yaml, by name."""
    return {name: row for group in data_file("tendons").values() for name, row in group.items()}
