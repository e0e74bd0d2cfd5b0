"""A load case: shares of load that each take their own factor, and what the case is used for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from calcdoc.formula import Quantity, Text
from calcdoc.frozen import frozen

# The order is that in which the shares are put on the pile.
Role: TypeAlias = Literal["G", "G_cap", "G_water", "G_inf", "G_sup", "Q", "Q_rep", "A", "d", "ser"]
Part: TypeAlias = tuple[Role, Quantity]
# The name of a factor. "" leaves a share as it is, and None leaves it out.
FactorName: TypeAlias = str | None
# Where there are two, each check takes the first if the share is unfavourable, else the second.
FACTOR_NAMES: dict[Role, tuple[FactorName, ...]] = {
    "G": ("gamma_G", "gamma_G_inf"),
    # The weight of a group's cap, and its buoyancy, which the water may take away.
    "G_cap": ("gamma_G", "gamma_G_inf"),
    "G_water": ("gamma_G", None),
    "G_inf": ("gamma_G_inf",),
    "G_sup": ("gamma_G",),
    "Q": ("gamma_Q", None),
    "Q_rep": ("gamma_Q",),
    "A": ("",),
    "d": ("",),
    "ser": ("",),
}
PERMANENT: tuple[Role, ...] = ("G", "G_cap", "G_water", "G_inf", "G_sup")
# `overall` stands for the checks that take loads without factors, as under global safety.
SERVICE = frozenset({"overall", "characteristic", "frequent", "quasi_permanent"})
UNITS = {
    "V": "kN",
    "H": "kN",
    "M": "kNm",
    "Hx": "kN",
    "Hy": "kN",
    "Mx": "kNm",
    "My": "kNm",
    "T": "kNm",
}


@frozen
class Sway:
    """The keys of the loads that move the head along x, or along y."""

    force: str
    moment: str
    # Of a moment that moves the head as a positive force does.
    sign: int


IN_ONE_PLANE = (Sway("H", "M", 1),)
IN_SPACE = (Sway("Hx", "My", -1), Sway("Hy", "Mx", 1))


def keys_of(sways: Iterable[Sway]) -> list[str]:
    return ["V", *sorted(key for one in sways for key in (one.force, one.moment)), "T"]


def symbol_of(key: str) -> str:
    return "_".join(key)


def load_label(what: str, role: str) -> Text:
    return Text("loads.of_role", what=Text(f"loads.{what}"), role=Text(f"loads.role_{role}"))


@frozen
class LineLoad:
    top: Quantity
    bottom: Quantity
    q_top: Quantity
    q_bottom: Quantity
    # 0 along x and 1 along y.
    direction: int = 0
    # That of its action in a combination.
    factor: float = 1.0

    @property
    def values(self) -> tuple[float, float, float, float]:
        q_top, q_bottom = (self.factor * one.value for one in (self.q_top, self.q_bottom))
        return self.top.value, self.bottom.value, q_top, q_bottom


@dataclass(frozen=True, eq=False)
class Share:
    role: Role
    # By their keys, as far as they are given.
    loads: Mapping[str, Quantity] = field(default_factory=dict)
    line_loads: tuple[LineLoad, ...] = ()
    moves_ground: bool = False
    # Under a cap, along x and y: by how much it turns the head.
    turns: tuple[float, float] = (0.0, 0.0)
    # And the most that piles off their places change V, either way.
    spread: Quantity | None = None

    def value(self, key: str) -> float:
        return self.loads[key].value if key in self.loads else 0.0

    def has(self, letters: str) -> bool:
        """H and M also stand for their components."""
        return any(one.value for key, one in self.loads.items() if key[0] in letters)

    @property
    def bends(self) -> bool:
        return self.has("HM") or bool(self.line_loads) or self.moves_ground


@frozen
class Situation:
    name: str | None = None
    uses: frozenset[str] = SERVICE | {"ultimate", "uplift"}
    # By EN 1990, 6.11b: without factors, unless the format has its own for this situation.
    is_accidental: bool = False
    # The one set of factors that design values are for.
    factor_set: str | None = None


@frozen
class AtPile:
    """A case of a group, as it reaches one pile."""

    case: str
    pile: int
    # Along x and y: the factors of group action on linear bedding, and on p-y curves.
    shielding: tuple[tuple[float, float], ...]


@dataclass(frozen=True, eq=False)
class LoadCase:
    name: str
    shares: tuple[Share, ...]
    situation: Situation
    # Of actions, or at one pile of a group. Only those that govern are reported.
    is_combination: bool = False
    at_pile: AtPile | None = None

    def parts(self, key: str) -> list[Part]:
        return [(one.role, one.loads[key]) for one in self.shares if key in one.loads]

    def total(self, key: str) -> float:
        return sum(one.value(key) for one in self.shares)

    def has(self, letters: str) -> bool:
        return any(one.has(letters) for one in self.shares)

    def has_role(self, *roles: Role) -> bool:
        return any(one.role in roles for one in self.shares)

    def serves(self, *uses: str) -> bool:
        return not self.situation.uses.isdisjoint(uses)

    @property
    def bends(self) -> bool:
        return any(one.bends for one in self.shares)

    @property
    def line_loads(self) -> list[LineLoad]:
        return [load for one in self.shares for load in one.line_loads]

    @property
    def permanent(self) -> Share:
        """The share that takes what calcdoc adds, such as the pressure of the ground."""
        return self.shares[0] if self.has_role("G") else Share("G")

    def with_permanent(self, share: Share) -> "LoadCase":
        return replace(self, shares=(share, *self.shares[self.has_role("G") :]))

    def with_weights(self, weights: tuple[Share, ...]) -> "LoadCase":
        first = self.has_role("G")
        return replace(self, shares=(*self.shares[:first], *weights, *self.shares[first:]))
