"""Units. Values are floats in kN, m, rad, t, s and K; a unit only says how to read or show one."""

import math
import re
import unicodedata
from dataclasses import astuple, field, replace
from fractions import Fraction
from functools import cache
from typing import Any

from calcdoc.errors import FormulaError
from calcdoc.frozen import frozen

_RATIOS = {"": 1.0, "%": 1e-2, "‰": 1e-3}
_TERM = re.compile(r"([A-Za-z]+)([1-9]?)")
_SUPERSCRIPTS = str.maketrans("23456789", "²³⁴⁵⁶⁷⁸⁹")


@frozen
class Dimension:
    force: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    temperature: Fraction = Fraction(0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(*(power * exponent for power in astuple(self)))

    def __str__(self) -> str:
        """The base unit of this dimension, such as kN/m2 or t/m3."""
        powers = {"kN": self.force, "m": self.length, "s": self.time}
        if self.force and self.time == 2 * self.force:
            powers = {"t": self.force, "m": self.length + self.force}
        powers["K"] = self.temperature
        above = [_power(name, power) for name, power in powers.items() if power > 0]
        below = [_power(name, -power) for name, power in powers.items() if power < 0]
        return "/".join(["*".join(above) or "1", *below])


def _dimension(*powers: int) -> Dimension:
    return Dimension(*map(Fraction, powers))


DIMENSIONLESS, TEMPERATURE = Dimension(), _dimension(0, 0, 0, 1)
_USUAL: dict[Dimension, dict[str, float]] = {
    _dimension(1): {"N": 1e-3, "kN": 1, "MN": 1e3, "GN": 1e6},
    _dimension(0, 1): {"mm": 1e-3, "cm": 1e-2, "dm": 1e-1, "m": 1},
    _dimension(1, -2): {"Pa": 1e-3, "kPa": 1, "MPa": 1e3, "GPa": 1e6},
    _dimension(1, 1): {"Nm": 1e-3, "Nmm": 1e-6, "kNm": 1, "kNcm": 1e-2, "MNm": 1e3},
    _dimension(1, -1, 2): {"kg": 1e-3, "t": 1},
    _dimension(0, 0, 1): {"s": 1},
    _dimension(0, 0, -1): {"Hz": 1},
    TEMPERATURE: {"K": 1, "degC": 1, "degF": 5 / 9},
    DIMENSIONLESS: {"rad": 1, "mrad": 1e-3, "deg": math.pi / 180},
}
_ZEROS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
# These come from pint, which is slow to load. It knows more, but would read mN or nm where MN or Nm is meant.
_FURTHER = {
    **{
        name: name
        for name in (
            "km",
            "g",
            "ms",
            "min",
            "J",
            "kJ",
            "MJ",
            "kWh",
            "W",
            "kW",
            "bar",
            "mbar",
            "kgf",
        )
    },
    **{name: name for name in ("inch", "ft", "yd", "lbf", "kip", "psi", "ksi", "mph")},
    **{"h": "hour", "d": "day", "a": "year", "l": "liter", "kp": "kgf", "Mp": "tf", "tf": "tf"},
    **{"in": "inch", "lb": "lbf", "lbs": "lbf", "lbm": "pound", "kips": "kip", "tonf": "force_ton"},
    **{
        "psf": "lbf/ft**2",
        "ksf": "kip/ft**2",
        "tsf": "force_ton/ft**2",
        "plf": "lbf/ft",
        "klf": "kip/ft",
    },
    **{
        "pcf": "lbf/ft**3",
        "kcf": "kip/ft**3",
        "pci": "lbf/inch**3",
        "kipft": "kip*ft",
        "kipin": "kip*inch",
    },
}


def _power(name: str, power: Fraction) -> str:
    if power.denominator != 1:
        return f"{name}^({power})"
    return name if power == 1 else f"{name}{power}"


@frozen
class Unit:
    name: str
    factor: float
    # Fractions are slow to hash, and each step looks up its units.
    dimension: Dimension = field(hash=False)
    angle_power: int = 0
    # Of a temperature scale, in K. Values count from it, and only results are given from absolute zero.
    zero: float = 0.0

    def __hash__(self) -> int:
        # Fractions are slow to hash, and every step looks its units up.
        return hash(self.name)

    @property
    def is_load(self) -> bool:
        """A force, a moment, a line load or a stress."""
        return (
            replace(self.dimension, length=Fraction(0)) == _dimension(1)
            and self.dimension.length >= -2
        )

    @property
    def is_angle(self) -> bool:
        return self.angle_power == 1 and self.dimension == DIMENSIONLESS

    @property
    def base_name(self) -> str:
        """The unit of the stored value."""
        if self.dimension == DIMENSIONLESS:
            return "rad" if self.is_angle else ""
        name = str(self.dimension)
        return re.sub(r"^kN\*m", "kNm", name) + ("/rad" if self.angle_power == -1 else "")

    @property
    def text(self) -> str:
        return self.name.replace("deg", "°").replace("*", "·").translate(_SUPERSCRIPTS)

    @property
    def latex(self) -> str:
        if self.name in _RATIOS:
            return {"": "", "%": r"\%", "‰": r"\mbox{\textperthousand}"}[self.name]
        if inverse := re.fullmatch(r"1/([A-Za-z]+)(\d?)", self.name):
            # "0,2 1/m" would read as 0,21 per metre.
            return rf"\mathrm{{{inverse[1]}^{{-{inverse[2] or 1}}}}}"
        name = re.sub(r"(?<=[A-Za-z])(\d)", r"^{\1}", self.name).replace("*", r"\,")
        return r"\mathrm{" + name.replace("deg", r"{}^{\circ}") + "}"


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _single(name: str) -> Unit | None:
    for dimension, factors in _USUAL.items():
        if name in factors:
            return Unit(name, factors[name], dimension, int(dimension == DIMENSIONLESS))
    if name not in _FURTHER:
        return None
    measure = _registry().Quantity(1.0, _FURTHER[name]).to_base_units()
    mass, length, time = (
        int(measure.dimensionality[f"[{one}]"]) for one in ("mass", "length", "time")
    )
    return Unit(
        name, measure.magnitude / 1000**mass, _dimension(mass, length - mass, time + 2 * mass)
    )


def _spelling(text: str) -> str:
    name = unicodedata.normalize("NFKC", text.replace("º", "°")).strip()
    name = re.sub(r"(\^|\*\*)(?=\d)", "", name)
    name = re.sub(r"\s*/\s*", "/", re.sub(r"° ?(?=[CF]\b)", "deg", name))
    name = re.sub(r"\s*[·⋅*]\s*|\s+|(?<=[a-z])-(?=[a-z])", "*", name)
    name = re.sub(r"/\(([\w*]+)\)", lambda below: "/" + below[1].replace("*", "/"), name)
    return re.sub(r"(?i)°|\b(grad|degrees?)\b", "deg", name)


@cache
def unit(text: str) -> Unit:
    """Reads a unit as people type it: kN/m2, kN/m², kN/m^2, kPa, MN·m, °, kip-ft."""
    name = _spelling(text)
    if name in _RATIOS:
        return Unit(name, _RATIOS[name], DIMENSIONLESS)
    # In kNm2, the power belongs to the metre alone.
    above, *below = re.sub(r"^([kM]?N)(mm|cm|m)(?=\d)", r"\1*\2", name).split("/")
    terms = [] if above == "1" and below else [(term, 1) for term in above.split("*")]
    factor, dimension, angle = 1.0, DIMENSIONLESS, 0
    for term, sign in (*terms, *((term, -1) for term in below)):
        match = _TERM.fullmatch(term)
        if not (match and (part := _single(match[1]))):
            known = [*(one for factors in _USUAL.values() for one in factors), *_FURTHER]
            raise FormulaError(
                f"unknown unit '{text.strip()}'; units are built from {', '.join(known)}"
            )
        power = sign * int(match[2] or 1)
        factor, dimension, angle = (
            factor * part.factor**power,
            dimension * part.dimension**power,
            angle + part.angle_power * power,
        )
    # A power of ten is exact again.
    rounded = float(f"{factor:.{15 if angle else 14}e}")
    return Unit(name, rounded, dimension, angle, _ZEROS.get(name, 0.0))


def is_unit(text: str) -> bool:
    try:
        unit(text)
    except FormulaError:
        return False
    return True


def in_usual_case(text: str) -> str:
    """For a heading that is set in capitals: KN/M2 is kN/m2."""
    names = {name.casefold(): name for factors in _USUAL.values() for name in factors}
    spelled = re.sub("[A-Za-z]+", lambda word: names.get(word[0].casefold(), word[0]), text)
    return spelled if not is_unit(text) and is_unit(spelled) else text
