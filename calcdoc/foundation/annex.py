"""The project's national parameters as quantities. Each is printed where it is first used."""

from calcdoc.codes.annexes import annex_values
from calcdoc.formula import Sheet, Source, Text
from calcdoc.formula.quantity import Entered, Origin, Quantity, Tabulated
from calcdoc.foundation.whole import Foundation

_SYMBOLS = {
    "gamma_c": "gamma_C",
    "gamma_s": "gamma_S",
    "C_Rdc": "C_Rd_c",
    "v_min": "c_v",
    "v_min_deep": "c_v_800",
}


class Annex:
    def __init__(self, sheet: Sheet, foundation: Foundation) -> None:
        self._project, self._sheet = foundation.project, sheet.plain().about("annex").aside()
        self.name = self._project.annex or self._project.code.annex
        sheet.fact("annex.name", Text(f"annex.of_{self.name}"), self._project.given_at("annex"))

    def __getitem__(self, key: str) -> Quantity:
        if known := self._sheet.known(key):
            return known
        value, confirmed = annex_values(self.name)[key]
        origin: Origin = Tabulated(
            Source("en1993_annex" if key.startswith("gamma_M") else "en1992_annex"), confirmed
        )
        if given := self._project.parameters.get(key):
            value, origin = given.value, Entered(given.where)
        if key == "epsilon_ud":
            return self._sheet.state(key, value / 1000, "‰", origin)
        return self._sheet.state(
            key, value, "", origin, symbol=_SYMBOLS.get(key), decimals=2 * (value < 10)
        )
