"""Warns of values that may not mean what they were read as."""

from pathlib import PurePath

from calcdoc.files.tree import scalars
from calcdoc.formula.text import Text
from calcdoc.project.model import Project

_MOST_LISTED = 12


def doubts_of(project: Project) -> list[Text]:
    """One warning for each kind of doubt."""
    found: dict[str, dict[Text, None]] = {}
    for tree in (project.written, *(chapter.written for chapter in project.calculations)):
        for value in scalars(tree):
            for kind, details in value.doubts:
                place = f"{PurePath(value.where.file).name}:{value.where.line}"
                named = dict(zip("abc", map(str, details), strict=False))
                found.setdefault(kind, {})[
                    Text(f"doubt.{kind}_item", place=place, key=value.where.key, **named)
                ] = None
    return [
        Text(
            f"doubt.{kind}",
            items=(*list(items)[:_MOST_LISTED], *["…"] * (len(items) > _MOST_LISTED)),
        )
        for kind, items in found.items()
    ]
