"""Gives a table's headings the letter case of the keys that they name."""

import typing
from collections.abc import Iterator
from functools import cache
from typing import Any

from calcdoc.files.tables import RowKeys
from calcdoc.project.fields import Mapped
from calcdoc.project.reading import holds_text
from calcdoc.suggest import folded


def _inner(annotation: Any, depth: int = 0) -> Iterator[tuple[type[Mapped], int]]:
    """The mappings that a key can hold, each with the lists and dictionaries around it."""
    if isinstance(annotation, type) and issubclass(annotation, Mapped):
        yield annotation, depth
    depth += typing.get_origin(annotation) in (tuple, dict)
    for part in (*typing.get_args(annotation), *getattr(annotation, "alternatives", ())):
        yield from _inner(part, depth)


@cache
def _keys(model: type[Mapped]) -> dict[str, tuple[type[Mapped], int] | None]:
    return {
        spec.alias or name: next(
            (one for part in (*spec.metadata, spec.annotation) for one in _inner(part)), None
        )
        for name, spec in model.model_fields.items()
    }


def _spelled(model: type[Mapped], heading: str) -> str:
    first, *rest = (step.strip() for step in heading.split("."))
    keys = _keys(model)
    key = (
        first
        if first in keys
        else next((one for one in keys if folded(one) == folded(first)), first)
    )
    inner, names = keys.get(key) or (None, 0)
    # The name of a list's entry stays as it is.
    if inner and rest[names:]:
        rest[names:] = [_spelled(inner, ".".join(rest[names:]))]
    return ".".join([key, *rest])


def row_keys(model: type[Mapped], *further: str) -> RowKeys:
    def spelled(heading: str) -> str:
        return folded(heading) if folded(heading) in further else _spelled(model, heading)

    return RowKeys([*further, *model.known_keys()], spelled, holds_text)
