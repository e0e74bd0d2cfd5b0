"""What a design effect and a limit are under global safety, and under partial factors."""

from functools import cache

from calcdoc.codes.formats import member_combination
from calcdoc.codes.sources import BITTERFELD, EN_1997
from calcdoc.formula import Formula, Quantity, Sheet, add_up, term
from calcdoc.foundation.loads.case import FactorName
from calcdoc.foundation.safety.factors import Factors
from calcdoc.foundation.safety.modes import Mode, Resistance
from calcdoc.frozen import frozen


@frozen
class Usual:
    """What goes with a concept where the project does not choose."""

    axial_method: str
    steel_method: str
    correlates_tests: bool
    # Explains the load factors of the member design.
    member_note: str | None = None


class Unfactored(Factors):
    """For resistances that are allowable loads already."""

    level = "k"

    def on(self, mode: Mode) -> Quantity | None:
        return None

    def limit(
        self, sheet: Sheet, resistance: Resistance, effect: Quantity | None = None
    ) -> Quantity:
        mode, R = resistance.mode, resistance.whole
        if mode.stresses and effect and effect.value:
            ratio = _quotient("eta", *mode.stresses)
            sheet.further().work(
                ratio, dict(zip(mode.stresses, (R, effect), strict=True)), symbol="eta_actual"
            )
        eta, sheet = self.on(mode), sheet if R.case else sheet.common()
        if self.combination.name not in ("", self.project.code.combinations[0].name) and not R.case:
            sheet = sheet.for_member(self.index, self.title)
        if known := sheet.known(mode.allowable):
            return known
        if mode.stresses and eta:
            formula = _quotient(mode.allowable, mode.stresses[0], "eta")
            return sheet.work(formula, {mode.stresses[0]: R, "eta": eta})
        terms = [term(resistance.reduction, R, over=[eta])]
        return add_up(sheet, mode.allowable, terms, R.unit.name, source=mode.source)

    def shares(self, sheet: Sheet, *parts: Resistance) -> list[Quantity]:
        return [part.whole for part in parts]

    def for_members(self) -> Factors:
        return _Borrowed(self.sheet, self.project, member_combination(), 0, self.leaves_loads)


@frozen
class InService(Unfactored):
    """For the stresses in a member. `share` is the part of a load case's variable loads that counts."""

    share: Quantity | None = None

    @property
    def weakens_soil(self) -> bool:
        return False

    def action(self, name: FactorName) -> Quantity | None:
        return self.share if name == "gamma_Q" else None

    def value(self, name: FactorName) -> float:
        return self.share.value if self.share and name == "gamma_Q" else super().value(name)

    def for_members(self) -> Factors:
        return self


def in_service(factors: Factors, share: Quantity | None) -> Factors:
    return InService(
        factors.sheet, factors.project, factors.combination, factors.situation, share=share
    )


class Global(Unfactored):
    usual = Usual(
        "din4014", "allowable_stress", correlates_tests=False, member_note="forces.global"
    )

    def on(self, mode: Mode) -> Quantity:
        return self.need(mode.overall)


class Partial(Factors):
    level = "d"
    usual = Usual("ea-piles", "en1993", correlates_tests=True)

    def on(self, mode: Mode) -> Quantity | None:
        return self.need(mode.partial) if mode.partial else None

    def limit(
        self, sheet: Sheet, resistance: Resistance, effect: Quantity | None = None
    ) -> Quantity:
        mode, unit, terms = resistance.mode, resistance.whole.unit.name, []
        for kind, R in (resistance.parts or {mode: resistance.whole}).items():
            if R:
                terms.append(
                    self.reduced(kind, resistance.reduction, R, over=resistance.correlation)
                )
        if resistance.less:
            terms.append(term(self.need("gamma_G"), resistance.less, sign=-1))
        is_cited = mode.clause and self.project.code.is_eurocode
        source = EN_1997.at(f"section {mode.clause}") if is_cited else mode.source
        return add_up(
            sheet, mode.design, terms, unit, source=source, symbol=mode.symbol, label=mode.label
        )

    def shares(self, sheet: Sheet, *parts: Resistance) -> list[Quantity]:
        return [self.limit(sheet, part) for part in parts]

    def for_members(self) -> Factors:
        return self


class _Borrowed(Partial):
    """For members under global safety, where the ground's checks give characteristic forces."""

    def on_ground_forces(self) -> Quantity | None:
        # They come mostly from wind.
        return self.action("gamma_Q")


def unfactored(factors: Factors) -> Factors:
    return Unfactored(
        factors.sheet, factors.project, factors.combination, factors.situation, factors.leaves_loads
    )


@cache
def _quotient(result: str, above: str, below: str) -> Formula:
    return Formula(f"{result} = {above}/{below}", "" if result == "eta" else "kN/m2", BITTERFELD)
