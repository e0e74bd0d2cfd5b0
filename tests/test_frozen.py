"""The standard library's frozen dataclass is the peer."""

import pickle
from dataclasses import FrozenInstanceError, dataclass, field, replace
from itertools import product

import pytest

from calcdoc.errors import Location
from calcdoc.frozen import frozen


def records(decorate):
    @decorate
    class Empty:
        pass

    @decorate
    class One:
        depth: float

    @decorate
    class Several(One):
        name: str = "sand"
        note: str = field(default="", compare=False)
        cache: int = field(default=0, repr=False, hash=False)

    @dataclass(frozen=True, eq=False)
    class Extended(One):
        further: int = 0

    @decorate
    class Own(One):
        def __eq__(self, other):
            return isinstance(other, Own) and round(self.depth) == round(other.depth)

        def __hash__(self):
            return round(self.depth)

        def __repr__(self):
            return "own"

    several = Several(1.0)
    changes = [{}, {"depth": 2.0}, {"name": "clay"}, {"note": "loose"}, {"cache": 1}]
    return [
        *(Empty(), Empty(), One(1.0), One(1), One(2.0), Own(1.0), Own(1.2), (1.0,)),
        *(Extended(1.0, 1), Extended(1.0, 2)),
        *(replace(several, **change) for change in changes),
    ]


@pytest.mark.parametrize(
    "seen",
    [
        lambda made: [left == right for left, right in product(made, made)],
        lambda made: list(map(hash, made)),
        lambda made: list(map(repr, made)),
    ],
    ids=["equality", "hash", "repr"],
)
def test_a_record_behaves_as_a_frozen_dataclass(seen):
    assert seen(records(frozen)) == seen(records(dataclass(frozen=True)))


def test_a_record_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        records(frozen)[2].depth = 2.0


@frozen
class Layer:
    name: str
    bottom: float


def test_a_record_reaches_another_process_whole():
    assert pickle.loads(pickle.dumps(Location("a.yaml", 3))) == Location("a.yaml", 3)
    assert pickle.loads(pickle.dumps(Layer("sand", 3.0))) == Layer("sand", 3.0)
