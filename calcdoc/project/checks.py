"""The `checks:` part of a project. Each check brings its own keys."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, Self, TypeVar

from calcdoc.errors import Problem
from calcdoc.files.tree import Entries, Scalar, entries
from calcdoc.formula import Given
from calcdoc.frozen import frozen
from calcdoc.project.fields import Mapped, Switch
from calcdoc.project.pile import Pile
from calcdoc.suggest import folded


@frozen
class Spacing:
    """What the layout of a group tells the checks of its piles."""

    least: Given
    count: Given
    # Along y, unless all piles stand in one row along x: between neighbours, and over all.
    across: Given | None
    width: Given | None
    # Of the ground around one pile, on an even grid.
    area: Given | None


class Options(Mapped):
    """The keys of one check. The class's docstring is the check's entry in the key reference."""

    # The keys whose depth must lie within the embedment.
    on_pile: ClassVar[tuple[str, ...]] = ()
    # Whether the check is made once for a whole group, in place of each of its piles.
    is_for_groups: ClassVar[bool] = False
    # The keys that a group refuses, each with what to do.
    not_in_groups: ClassVar[Mapping[str, str]] = {}

    @property
    def needs_loads(self) -> bool:
        return True

    def given_loads(self) -> list[tuple[str, float]]:
        """Loads at the head that these keys imply, each as V, H, M or T and a value."""
        return []

    def problems_with(self, pile: Pile) -> Iterator[Problem]:
        return iter(())

    def in_group(self, spacing: Spacing) -> Self:
        """With the layout's values for the keys that are not given."""
        return self

    def least_toe(self, top: float) -> float:
        """The shortest pile for which these keys make sense."""
        return top


Keys = TypeVar("Keys", bound=Options)


class Checks(Mapped):
    kinds: ClassVar[Mapping[str, type[Options]]] = {}
    auto: Switch = False
    """Also runs every check that the foundation calls for. `checks: auto` is short for this."""

    def asked(self) -> dict[str, Options]:
        return {key: options for key in self.kinds if (options := getattr(self, key))}

    def of(self, kind: type[Keys]) -> Keys | None:
        return next((one for one in vars(self).values() if isinstance(one, kind)), None)


def spelled_out(tree: Entries) -> Entries:
    """`checks: auto` as a mapping, into which a position can merge its own keys."""
    checks = tree.get("checks")
    if not (isinstance(checks, Scalar) and folded(checks) == "auto"):
        return tree
    auto = entries(checks.where, {"auto": Scalar("true", checks.where)})
    return entries(tree.where, {**tree, "checks": auto})
