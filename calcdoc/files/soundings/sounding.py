"""The readings of one cone penetration test, in m and kN/m²."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.errors import InputError, Location
from calcdoc.files.numerals import Mark
from calcdoc.formula.text import Text
from calcdoc.frozen import frozen
from calcdoc.suggest import advice

DEPTH_UNITS = {
    "m": 1.0,
    "cm": 0.01,
    "mm": 0.001,
    "ft": 0.3048,
    "feet": 0.3048,
    "meters": 1.0,
    "metres": 1.0,
}
STRESS_UNITS = {
    **dict.fromkeys(("mpa", "mn/m2", "n/mm2"), 1000.0),
    **dict.fromkeys(("kpa", "kn/m2"), 1.0),
    **dict.fromkeys(("kg/cm2", "kgf/cm2", "kp/cm2"), 98.0665),
    **{"bar": 100.0, "tsf": 95.7605, "ksf": 47.8803, "psi": 6.89476, "psf": 0.0478803},
}
_DEEPEST, _HARDEST, _SOFTEST = 500.0, 200_000.0, 200.0
# A step is a gap if it is over three times the usual one and over 5 cm, or over a metre.
_GAP_STEPS, _LEAST_GAP, _SURE_GAP = 3, 0.05, 1.0

# A corrected depth counts as different beyond this share and this length; pushes may share so much.
_LEANING, _LEAST_LEANING, _OVERLAP = 0.01, 0.2, 0.5

# The line, the depth and q_c; None where the file has no value.
Row: TypeAlias = tuple[int, float | None, float | None]


@frozen
class Hints:
    """What the user says about a file that does not say it itself."""

    depth_column: str | None = None
    qc_column: str | None = None
    depth_unit: str | None = None
    qc_unit: str | None = None
    decimal: Mark | None = None
    void: float | None = None

    def factor(self, what: str, written: str, where: Location) -> float:
        """To m or kN/m², for `depth` or `qc`."""
        text, units = getattr(self, f"{what}_unit") or written, units_of(what)
        if factor := units.get(plain_unit(text)):
            return factor
        fault = f"'{text}' is no unit of {what}" if text else f"the file gives no unit for {what}"
        such_as = "m" if what == "depth" else "MPa or kPa"
        raise InputError.at(where, f"{fault}; set {option(f'{what}_unit')}, such as {such_as}")


def units_of(what: str) -> dict[str, float]:
    return DEPTH_UNITS if what == "depth" else STRESS_UNITS


def plain_unit(text: str) -> str:
    bare = text.strip().strip("[]()").partition("(")[0]
    return "".join(bare.replace("²", "2").replace("^", "").casefold().split())


def option(key: str) -> str:
    return f"--{key.replace('_', '-')} (in a project: ground.sounding.{key})"


@dataclass(frozen=True, eq=False)
class Sounding:
    id: str
    # Rising; a depth may be repeated.
    depth: NDArray[np.float64]
    qc: NDArray[np.float64]
    predrilled: float = 0.0
    skipped: int = 0
    remarks: tuple[Text, ...] = ()
    # The tests of one location, if it has several.
    pushes: tuple["Sounding", ...] = ()
    # Whether those cover the same depths, so that this is the least of them.
    is_envelope: bool = False

    @cached_property
    def gaps(self) -> list[tuple[float, float]]:
        steps = np.diff(self.depth)
        usual = float(np.median(steps[steps > 0])) if steps.any() else 0.0
        widest = min(max(_GAP_STEPS * usual, _LEAST_GAP), _SURE_GAP) + 1e-9
        return [
            (float(self.depth[n]), float(self.depth[n + 1])) for n in np.flatnonzero(steps > widest)
        ]

    @property
    def start(self) -> float:
        """Above this depth, the ground was not tested."""
        return max(float(self.depth[0]), self.predrilled)

    def notes(self) -> list[Text]:
        notes = list(self.remarks)
        if self.predrilled:
            notes.append(Text("sounding.predrilled", depth=self.predrilled))
        elif self.start > _LEAST_GAP:
            notes.append(Text("sounding.starts_late", depth=self.start))
        if self.skipped:
            notes.append(Text("sounding.skipped", count=self.skipped))
        if self.gaps:
            notes.append(Text("sounding.gaps", ranges=ranges_text(self.gaps)))
        if self.qc.max() < _SOFTEST:
            notes.append(Text("sounding.soft", most=float(self.qc.max())))
        return notes


def ranges_text(ranges: list[tuple[float, float]]) -> tuple[object, ...]:
    texts = [Text("sounding.range", top=top, bottom=bottom) for top, bottom in ranges]
    return tuple(texts) if len(texts) <= 20 else (*texts[:20], "…")


def sounding_of(
    id: str,
    rows: Iterable[Row],
    factors: tuple[float, float],
    where: Location,
    hints: Hints,
    predrilled: float = 0.0,
    remarks: tuple[Text, ...] = (),
) -> Sounding:
    table = np.array(list(rows), dtype=float).reshape(-1, 3)
    is_valid = np.isfinite(table).all(axis=1) & (table[:, 1:] != hints.void).all(axis=1)
    lines, depth, qc = (table[is_valid] * (1, *factors)).T
    if not len(depth):
        raise InputError.at(where, f"{id} has no row with both a depth and q_c")
    beyond = {
        "depth": (np.abs(depth) > _DEEPEST, depth, "m"),
        "qc": ((qc > _HARDEST) | (qc < -0.01 * _HARDEST), qc / 1000, "MN/m2"),
    }
    for what, (is_beyond, values, unit) in beyond.items():
        for n in np.flatnonzero(is_beyond):
            raise InputError.at(
                Location(where.file, int(lines[n])),
                f"a {what} of {values[n]:g} {unit} is not possible; set {option(f'{what}_unit')}, "
                f"or {option('void')} if this marks a missing value",
            )
    if depth.min() < -0.5 and depth.max() > 0.5:
        message = "the depths change their sign, as levels above a datum do"
        raise InputError.at(where, f"{message}; set {option('depth_column')}")
    order = np.argsort(np.abs(depth), kind="stable")
    return Sounding(
        id, np.abs(depth)[order], qc[order], predrilled, int((~is_valid).sum()), remarks
    )


def number(text: str, void: float | None = None) -> float | None:
    """For the formats that never group digits."""
    try:
        value = float(text.replace(",", ".").replace("_", "?").replace("−", "-"))
    except ValueError:
        return None
    return None if value == void else value


def leaning(pairs: Iterable[tuple[float | None, float | None]]) -> tuple[Text, ...]:
    """A remark if the deepest pair of penetration length and corrected depth differs much."""
    length, depth = max(((abs(a), abs(b)) for a, b in pairs if a and b), default=(0.0, 0.0))
    if abs(length - depth) <= max(_LEANING * length, _LEAST_LEANING):
        return ()
    return (Text("sounding.leaning", length=round(length, 2), depth=round(depth, 2)),)


def of_location(whole: Sounding, pushes: list[Sounding]) -> Sounding:
    """Pushes follow one another. Tests over the same depths are never averaged."""
    if len(pushes) < 2:
        return whole
    ordered = sorted(pushes, key=lambda one: one.depth[0])
    reached = np.maximum.accumulate([one.depth[-1] for one in ordered])
    shared = (
        (min(end, one.depth[-1]) - one.depth[0], np.ptp(one.depth))
        for end, one in zip(reached, ordered[1:], strict=False)
    )
    if not any(overlap > min(_OVERLAP, length / 2) for overlap, length in shared):
        return replace(whole, pushes=tuple(pushes))
    depth = np.unique(whole.depth)
    qc = np.min([np.interp(depth, one.depth, one.qc, np.inf, np.inf) for one in pushes], axis=0)
    remark = Text("sounding.envelope", ids=tuple(one.id for one in pushes))
    return replace(
        whole, depth=depth, qc=qc, remarks=(remark,), pushes=tuple(pushes), is_envelope=True
    )


def named(found: list[Sounding], id: str | None) -> list[Sounding]:
    """All of a file's soundings, or the one or the push of this id."""
    if id is None:
        return found
    known = [one for whole in found for one in (whole, *whole.pushes)]
    if chosen := [one for one in known if one.id == id]:
        return chosen
    raise ValueError(f"has no sounding '{id}'; {advice(id, [one.id for one in known])}")
