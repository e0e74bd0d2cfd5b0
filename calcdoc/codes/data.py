"""Safety factors, empirical tables, materials and profiles, read from the data files here."""

from functools import cache
from pathlib import Path
from typing import Any

from calcdoc.resources import read_data

DATA = Path(__file__).resolve().parent


@cache
def data_file(name: str) -> Any:
    return read_data(DATA / f"{name}.yaml")
