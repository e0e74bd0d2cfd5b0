"""References to wording and literature. The report resolves them in its language."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import TypeAlias

from calcdoc.frozen import frozen


@dataclass(frozen=True, init=False)
class Text:
    """A key into templates/texts, with the values for its placeholders."""

    key: str
    values: tuple[tuple[str, object], ...]

    def __init__(self, key: str, /, **values: object) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "values", tuple(values.items()))


@frozen
class Source:
    """A work or a field of knowledge named in templates/texts/sources.yaml, and a place in it."""

    work: str
    place: str = ""

    def at(self, place: str) -> "Source":
        return Source(self.work, place)


GEOMETRY = Source("geometry")
STATICS = Source("statics")
DEFINITION = Source("definition")
OWN = "own:"
# Starts a source that is printed as it was typed.
TYPED = "typed:"


def own_source(key: str, place: str = "") -> Source:
    """A source that the project lists itself."""
    return Source(OWN + key, place)


def user_text(text: str | None) -> Text:
    """Words that are printed as they were typed."""
    return Text("user_text", text=text or "")


def listed(*parts: object) -> Text:
    """With commas between them. Parts that are None are left out."""
    return Text("safety.in_situation", parts=tuple(filter(None, parts)))


def columns(*keys: str | None) -> list[Text | None]:
    """The usual titles of a table's columns."""
    return [Text(f"column.{key}") if key else None for key in keys]


# A text, or the key of one without placeholders.
Words: TypeAlias = Text | str


def text_of(words: Words) -> Text:
    return Text(words) if isinstance(words, str) else words


def grouped(texts: Iterable[Text], apart: Collection[Text] = ()) -> list[Text]:
    """Texts of one key become one, which lists the values that differ. Bare numbers keep them apart."""
    groups: dict[object, list[Text]] = {}
    for text in texts:
        numbers = tuple(value for _, value in text.values if isinstance(value, int | float | tuple))
        groups.setdefault(text if text in apart else (text.key, numbers), []).append(text)
    joined = []
    for first, *others in groups.values():
        rows = (
            dict.fromkeys(dict(one.values)[name] for one in (first, *others))
            for name, _ in first.values
        )
        values = {
            name: tuple(row) if len(row) > 1 else value
            for (name, value), row in zip(first.values, rows, strict=True)
        }
        joined.append(Text(first.key, **values))
    return joined
