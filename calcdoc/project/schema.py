"""Describes the project file from its model: the key reference in docs/."""

import ast
import inspect
import textwrap
import types
import typing
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any

from calcdoc.frozen import frozen
from calcdoc.project import calculations, fields
from calcdoc.project.fields import HIDDEN, Choice, Mapped, Measure, Several, Whole

TAKE_LISTS = (fields.read_names, calculations.read_row, calculations.read_value)
_WORDS = {
    fields.read_text: "text",
    fields.read_names: "a name, or a list",
    calculations.read_formula: "a formula",
    calculations.read_unit: "a unit",
    calculations.read_row: "a list",
    calculations.read_value: "a quantity",
    fields.read_name: "a name",
    fields.read_switch: "`true`, `false`",
    fields.read_date: "a date",
}


@frozen
class Key:
    name: str
    required: bool
    description: str
    # "list", "mapping" or "" around the alternatives.
    container: str
    # Models and validators.
    alternatives: tuple[Any, ...]


def keys_of(model: type[Mapped]) -> list[Key]:
    descriptions = _docstrings(model)
    hints = typing.get_type_hints(model, include_extras=True)
    keys = []
    for name, spec in model.model_fields.items():
        if not (spec.alias or "").startswith(HIDDEN):
            words = spec.description or descriptions[name]
            keys.append(Key(spec.alias or name, spec.is_required(), words, *_kind(hints[name])))
    return keys


def _docstrings(model: type) -> dict[str, str]:
    found = {}
    for parent in reversed(model.__mro__[: model.__mro__.index(Mapped)]):
        try:
            definition = ast.parse(textwrap.dedent(inspect.getsource(parent))).body[0]
        except OSError:
            continue  # put together from the checks
        assert isinstance(definition, ast.ClassDef)
        for field, after in pairwise(definition.body):
            match field, after:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = " ".join(text.split())
    return found


def _kind(hint: Any) -> tuple[str, tuple[Any, ...]]:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin is Annotated:
        reader = getattr(arguments[1], "func", arguments[1])
        return "", tuple(getattr(reader, "alternatives", (reader,)))
    if origin in (typing.Union, types.UnionType):
        return _kind(arguments[0])
    if origin is tuple:
        return "list", _kind(arguments[0])[1]
    if origin is dict:
        return "mapping", _kind(arguments[1])[1]
    return "", (hint,)


def is_model(thing: Any) -> bool:
    return isinstance(thing, type) and issubclass(thing, Mapped)


def _in_words(reader: Any) -> str:
    if isinstance(reader, Several):
        each = getattr(reader.measure, "alternatives", (reader.measure,))
        return f"{' or '.join(map(_in_words, each))}, or a list"
    if isinstance(reader, Measure):
        return reader.noun + (f" ({reader.units[0]})" if reader.units[0] else "")
    if isinstance(reader, Whole):
        return "a whole number"
    if isinstance(reader, Choice):
        listed = [f"`{name}`" for name in reader.names]
        return ", ".join(listed if len(listed) <= 24 else [*listed[:2], "…", listed[-1]])
    return "keys below" if is_model(reader) else _WORDS.get(reader, "see meaning")


def _sections(path: str, model: type[Mapped], seen: dict[type, str]) -> Iterator[str]:
    heading = f"## {path or 'Top level'}\n"
    if model in seen:
        yield f"{heading}\nAs `{seen[model]}`.\n"
        return
    seen[model] = path
    keys = keys_of(model)
    yield f"{heading}\n| Key | Value | Meaning |\n|---|---|---|"
    for key in keys:
        value = " or ".join(map(_in_words, key.alternatives))
        value = f"a {key.container}: {value}" if key.container else value
        name = f"**`{key.name}`**" if key.required else f"`{key.name}`"
        yield f"| {name} | {value} | {key.description} |"
    yield ""
    for key in keys:
        for inner in filter(is_model, key.alternatives):
            yield from _sections(f"{path}.{key.name}".strip("."), inner, seen)


def key_reference(model: type[Mapped]) -> str:
    head = (
        "# Keys of the project file\n\n"
        "Bold keys are required; a project with `calculations` alone needs no pile.\n"
        "Any unit of the right kind will do. This page is generated:\n"
        "`python -m calcdoc.design.model > docs/keys.md`.\n"
    )
    return "\n".join([head, *_sections("", model, {})])
