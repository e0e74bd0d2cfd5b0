"""`@frozen` is `@dataclass(frozen=True)` that loads faster.

`dataclass` compiles each method anew for each class, and calcdoc has hundreds of them.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform

Record = TypeVar("Record")


def _values(names: list[str]) -> Callable[[object], tuple[Any, ...]]:
    if len(names) > 1:
        return attrgetter(*names)
    return lambda record: tuple(getattr(record, name) for name in names)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(kind: type[Record]) -> type[Record]:
    # Without a docstring, `dataclass` would work one out from the signature.
    kind.__doc__ = kind.__doc__ or kind.__name__
    made: Any = dataclass(frozen=True, eq=False, repr=False)(kind)
    parts = fields(made)
    compared = _values([one.name for one in parts if one.compare])
    hashed = _values([one.name for one in parts if (one.compare if one.hash is None else one.hash)])

    def equals(self: object, other: object) -> Any:
        return compared(self) == compared(other) if type(self) is type(other) else NotImplemented

    def hash_of(self: object) -> int:
        return hash(hashed(self))

    @recursive_repr()
    def shown(self: object) -> str:
        listed = (f"{one.name}={getattr(self, one.name)!r}" for one in parts if one.repr)
        return f"{type(self).__qualname__}({', '.join(listed)})"

    for name, method in (("__eq__", equals), ("__hash__", hash_of), ("__repr__", shown)):
        if vars(kind).get(name) is None:
            setattr(kind, name, method)
    return kind
