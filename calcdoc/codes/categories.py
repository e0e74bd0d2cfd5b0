"""The categories of variable actions, with their combination factors."""

from calcdoc.codes.data import data_file
from calcdoc.codes.sources import origin_of
from calcdoc.formula import Tabulated
from calcdoc.frozen import frozen


@frozen
class Category:
    psi: tuple[float, ...]
    origin: Tabulated
    # Actions of one family lead together.
    family: str | None


def category_names() -> list[str]:
    return list(data_file("categories"))


def category(name: str, annex: str) -> Category:
    usual = data_file("categories")[name]
    row = usual.get(annex, usual)
    return Category(tuple(row["psi"]), origin_of(row), usual.get("family"))
