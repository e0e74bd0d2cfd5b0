"""Brings loads from the top of the cap to the pile head, and into the axes of a raked pile."""

from dataclasses import replace

from calcdoc.formula import Formula, Quantity, Sheet, term
from calcdoc.formula.quantity import Tabulated
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import DEFINITION, STATICS
from calcdoc.foundation.loads.case import (
    IN_SPACE,
    UNITS,
    LoadCase,
    Share,
    Sway,
    keys_of,
    load_label,
    symbol_of,
)
from calcdoc.foundation.pile import Pile
from calcdoc.frozen import frozen

along_pile = Formula("N = V*cos(alpha) + H*sin(alpha)", None, STATICS)
across_pile = Formula("Q = H*cos(alpha) - V*sin(alpha)", None, STATICS)
cap_across = Formula("Q_cap = -G*sin(alpha)", "kN", STATICS)


@frozen
class Transfer:
    """A raked pile's toe lies towards +x. Afterwards, V acts along the pile and T about it."""

    sways: tuple[Sway, ...]
    # The height of the loads above the head.
    lever: Quantity | None
    # The pile, if it is raked.
    raked: Pile | None

    @property
    def rake(self) -> Quantity | None:
        return self.raked.rake if self.raked else None

    def of(self, sheet: Sheet, share: Share, ending: str, is_along_pile: bool) -> Share:
        loads, lever = dict(share.loads), self.lever
        for sway in self.sways if lever else ():
            if force := loads.get(sway.force):
                terms = [term(loads.get(sway.moment)), term(force, lever, sign=sway.sign)]
                name, label = (
                    f"{symbol_of(sway.moment)}_head_{ending}",
                    load_label("M_head", ending),
                )
                loads[sway.moment] = add_up(sheet, name, terms, "kNm", label=label)
        if self.rake and not is_along_pile:
            self._turn(sheet, loads, ending, {"V": "N", self.sways[0].force: "Q"})
            if self.sways is IN_SPACE:
                self._turn(sheet, loads, ending, {"T": "T_prime", "Mx": "M_prime_x"})
        return replace(share, loads=loads)

    def _turn(
        self, sheet: Sheet, loads: dict[str, Quantity], ending: str, names: dict[str, str]
    ) -> None:
        """`names` has the vertical component first, and the name of each in the pile's axes."""
        if not names.keys() & loads.keys():
            return
        assert self.rake is not None
        vertical, horizontal = names
        absent = horizontal if vertical in loads else vertical
        name, symbol = (
            f"{'none' if vertical == 'V' else 'no_moment'}_{ending}",
            f"{symbol_of(absent)}_{ending}",
        )
        zero = sheet.state(
            name, 0, UNITS[absent], Tabulated(DEFINITION), symbol=symbol, label="loads.none"
        )
        given = {
            "V": loads.get(vertical, zero),
            "H": loads.get(horizontal, zero),
            "alpha": self.rake,
        }
        for (key, name), formula in zip(names.items(), (along_pile, across_pile), strict=True):
            loads[key] = sheet.work(
                formula, given, f"{name}_{ending}", label=load_label(name, ending)
            )

    def with_cap(self, sheet: Sheet, case: LoadCase) -> LoadCase:
        """The weight of the cap also acts across a raked pile."""
        if not (self.raked and self.rake and self.raked.cap_weight):
            return case
        share, key = case.permanent, self.sways[0].force
        across = sheet.compute(cap_across, G=self.raked.cap_weight, alpha=self.rake)
        total = add_up(
            sheet, "Q_G_total", [term(share.loads.get(key)), term(across)], "kN", symbol="Q_G"
        )
        return case.with_permanent(replace(share, loads={**share.loads, key: total}))

    @property
    def changes(self) -> list[str]:
        """The keys of the loads that are other than given."""
        keys = keys_of(self.sways)
        moved = {one.moment for one in self.sways if self.lever}
        turned = {"V", self.sways[0].force, *(("Mx", "T") if self.sways is IN_SPACE else ())}
        return [key for key in keys if key in moved or (self.rake and key in turned)]

    @property
    def caption(self) -> str:
        return "loads.raked_table" if self.rake else "loads.head_table"
