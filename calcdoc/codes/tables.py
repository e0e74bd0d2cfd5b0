"""Empirical tables of skin friction and base resistance against a soil's strength."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from calcdoc.codes.data import DATA
from calcdoc.codes.sources import is_confirmed, source_of
from calcdoc.formula import unit
from calcdoc.formula.quantity import Origin, Tabulated
from calcdoc.frozen import frozen
from calcdoc.resources import read_data

# For each kind of soil: the layer's key that the tables are entered with, and its unit in them.
STRENGTHS = {"granular": ("qc", "MN/m2"), "cohesive": ("cu", "kN/m2"), "rock": ("qu", "MN/m2")}


@frozen
class Row:
    at: float
    # One value, or the lower and the upper value of a range.
    values: tuple[float, ...]
    origins: tuple[Origin, ...]


@frozen
class Curve:
    # The settlement at which the values hold: a share of the diameter, or a name.
    settlement: float | str
    rows: tuple[Row, ...]


@frozen
class ResistanceTable:
    """Values in kN/m2, for the shaft or the base in one kind of soil."""

    part: str
    kind: str
    curves: tuple[Curve, ...]
    # Of a project's own table.
    title: str | None = None


@cache
def resistance_tables(collection: str) -> dict[tuple[str, str], ResistanceTable]:
    """The tables of one file, by part and kind of soil."""
    tables = {}
    for key, table in read_data(DATA / "tables" / f"{collection}.yaml").items():
        part, kind = key.split(".")
        factor = unit(STRENGTHS[kind][1]).factor
        curves = tuple(
            Curve(curve["settlement"], tuple(_row(row, table, factor) for row in curve["rows"]))
            for curve in table["curves"]
        )
        tables[part, kind] = ResistanceTable(part, kind, curves)
    return tables


def _row(row: Mapping[str, Any], table: Mapping[str, Any], factor: float) -> Row:
    values = row["value"] if isinstance(row["value"], list) else [row["value"]]
    statuses = row["status"] if isinstance(row["status"], list) else [row["status"]] * len(values)
    source = source_of(row.get("source", table["source"]))
    origins = tuple(Tabulated(source, is_confirmed(status)) for status in statuses)
    return Row(row["at"] * factor, tuple(map(float, values)), origins)
