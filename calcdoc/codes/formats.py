"""Safety formats: which factor applies to which pile in which design situation."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from calcdoc.codes.data import DATA, data_file
from calcdoc.codes.sources import origin_of
from calcdoc.formula import Text
from calcdoc.formula.quantity import Origin
from calcdoc.frozen import frozen
from calcdoc.resources import read_data

SITUATIONS = ("BS-P", "BS-T", "BS-A", "BS-T/A")
GLOBAL_FACTORS = ("eta_c", "eta_t", "eta_p", "eta_T", "eta_u")
PARTIAL_FACTORS = (
    *("gamma_G", "gamma_G_inf", "gamma_Q", "gamma_G_dst", "gamma_G_stb", "gamma_Q_dst"),
    *("gamma_b", "gamma_s", "gamma_st", "gamma_t", "gamma_st_test", "gamma_Re"),
    *("gamma_Rd", "gamma_Rd_t", "gamma_Rd2", "gamma_M", "eta_M", "eta_z", "xi_e"),
    *("eta_a", "eta_a_test"),
    *("gamma_phi", "gamma_c", "gamma_cu"),
)


@frozen
class Factor:
    name: str
    # One value, or one for each design situation of the format.
    values: tuple[float, ...]
    origin: Origin
    # The pile types to which it applies; all, if empty.
    piles: tuple[str, ...] = ()


@frozen
class Combination:
    name: str
    factors: tuple[Factor, ...]

    def find(self, name: str, pile_type: str) -> Factor | None:
        """A later row beats an earlier one."""
        fitting = (
            factor
            for factor in reversed(self.factors)
            if factor.name == name and (not factor.piles or pile_type in factor.piles)
        )
        return next(fitting, None)


@frozen
class SafetyFormat:
    title: Text | str
    is_global: bool
    situations: tuple[str, ...]
    combinations: tuple[Combination, ...]
    # The name of its table in correlation.yaml, and the soil profiles that it presumes.
    correlation: str | None = None
    profiles: int | None = None
    # Its factors presume a model factor that each country sets.
    needs_model_factor: bool = False
    note: Text | None = None
    # The national parameters for member design that go with it.
    annex: str = "recommended"
    # The standard behind it, if that has been withdrawn.
    withdrawn: str | None = None
    # Whether it verifies by EN 1997-1.
    is_eurocode: bool = False


def format_names() -> list[str]:
    return sorted(path.stem for path in (DATA / "formats").glob("*.yaml"))


@cache
def safety_format(name: str) -> SafetyFormat:
    data = read_data(DATA / "formats" / f"{name}.yaml")
    return SafetyFormat(
        Text(f"format.{name}"),
        data["concept"] == "global",
        tuple(data.get("situations", ())),
        tuple(map(_combination, data["combinations"])),
        data.get("correlation"),
        data.get("profiles"),
        data.get("needs_model_factor", False),
        Text(f"format_note.{data['note']}") if "note" in data else None,
        data.get("annex", "recommended"),
        data.get("withdrawn"),
        data.get("eurocode", False),
    )


@cache
def member_combination() -> Combination:
    """The load factors for member design under global safety, which has none of its own."""
    return _combination({"sets": ["A1"]})


def correlation_table(chosen: SafetyFormat, kind: str) -> Mapping[str, Any] | None:
    table: Mapping[str, Any] | None = data_file("correlation").get(chosen.correlation, {}).get(kind)
    return table


def _combination(entry: Mapping[str, Any]) -> Combination:
    shared = [row for name in entry.get("sets", ()) for row in data_file("factor_sets")[name]]
    rows = [*shared, *entry.get("factors", ())]
    return Combination(entry.get("name", ""), tuple(map(_factor, rows)))


def _factor(row: Mapping[str, Any]) -> Factor:
    values = row["value"] if isinstance(row["value"], list) else [row["value"]]
    return Factor(row["name"], tuple(values), origin_of(row), tuple(row.get("piles", ())))
