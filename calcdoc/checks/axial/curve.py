"""The resistance-settlement curve, and the heave curve of a tension pile."""

from functools import cache, cached_property

from calcdoc.checks.axial.base import Base, base_diameter
from calcdoc.checks.axial.methods import Method
from calcdoc.checks.axial.options import Axial
from calcdoc.checks.axial.shaft import Shaft, total
from calcdoc.codes.sources import EA_PILES
from calcdoc.errors import InputError
from calcdoc.formula import Formula, Given, Quantity, Sheet, Source, Tabulated, Text, add_up, term
from calcdoc.formula.interpolation import interpolate
from calcdoc.formula.text import STATICS
from calcdoc.foundation import Foundation
from calcdoc.frozen import frozen

_EMPIRICAL = {"s_sg": "cm", "R_s": "MN"}
bored_limit = Formula(
    "s_sg = min(0.5*R_s + 0.5, 3)", _EMPIRICAL, EA_PILES.at("section 5.4.6"), empirical=True
)
driven_limit = Formula("s_sg = min(0.5*R_s, 1)", _EMPIRICAL, EA_PILES, empirical=True)
heave_limit = Formula("s = 1.3*s_sg", "cm", EA_PILES)


@cache
def _share_of_diameter(share: float, source: Source) -> Formula:
    written = f"{share:.2f}" if round(share, 2) == share else f"{share:f}".rstrip("0")
    return Formula(f"s = {written}*D", {"s": "cm", "D": "cm"}, source)


@frozen
class Branch:
    """Straight lines from the origin through these points, and level after the last."""

    settlements: tuple[Quantity, ...]
    resistances: tuple[Quantity, ...]

    def at(self, sheet: Sheet, name: str, s: Quantity, label: Text | None = None) -> Quantity:
        return interpolate(sheet, name, label, s, self.settlements, self.resistances)


@frozen
class ResistanceCurve:
    shaft: Branch
    base: Branch | None
    total: Branch


def settlement_points(sheet: Sheet, foundation: Foundation, method: Method) -> tuple[Quantity, ...]:
    D, plain = base_diameter(sheet, foundation), sheet.plain().about("axial").further()
    points, source = [], EA_PILES if method.source == STATICS else method.source
    for n, share in enumerate(method.base_points, 1):
        formula, label = _share_of_diameter(share, source), Text("axial.s_b", share=share)
        points.append(plain.known(f"s_b{n}") or plain.compute(formula, f"s_b{n}", label=label, D=D))
    return tuple(points)


def shaft_branch(
    sheet: Sheet, foundation: Foundation, options: Axial, method: Method, shaft: Shaft
) -> Branch:
    resistances = shaft.resistance
    shares = [part.resistance[0] for part in shaft.parts]
    if any(part.stretch.layer.get("qs_sls") for part in shaft.parts):
        for n, part in enumerate(shaft.parts):
            if q_s := part.stretch.layer.get("qs_sls"):
                product = term(shaft.eta, q_s, shaft.U, part.length)
                shares[n] = add_up(part.stretch.on(sheet), "R_s_SLS", [product], "kN")
        resistances = (sheet.compute(total, "R_s_SLS", R_s=shares),)
    chosen = options.shaft_settlement
    if isinstance(chosen, Given):
        return Branch((sheet.given("s_sg", chosen, "cm"),), resistances[-1:])
    if chosen:
        return _by_soil(sheet, shaft, shares, resistances[0])
    if not method.is_driven:
        return Branch((sheet.compute(bored_limit, R_s=resistances[0]),), resistances)
    sheet.warn("axial.driven_limit")
    s_sg = sheet.compute(driven_limit, symbol="s_sg_star", R_s=resistances[0])
    s_g = settlement_points(sheet, foundation, method)[-1]
    if not 0 < s_sg.value < s_g.value:
        return Branch((s_g,), resistances[-1:])
    return Branch((s_sg, s_g)[: len(resistances)], resistances)


def _by_soil(sheet: Sheet, shaft: Shaft, shares: list[Quantity], whole: Quantity) -> Branch:
    """Cohesive soil has its full skin friction at 1 cm, and other soil at 2 cm."""
    origin = Tabulated(Source("oenorm_b1997_3"))
    early, late = (sheet.state(f"s_s{n}", n / 100, "cm", origin) for n in (1, 2))
    terms = []
    for part, share in zip(shaft.parts, shares, strict=True):
        layer = part.stretch.layer
        if layer.entry.kind is None:
            raise InputError([layer.lacks("kind", "'shaft_settlement: by_soil'")])
        terms.append(
            term(share) if layer.entry.kind == "cohesive" else term(share, early, over=[late])
        )
    return Branch((early, late), (add_up(sheet, "R_s_early", terms, "kN", symbol="R_s1"), whole))


def work_curve(
    sheet: Sheet, foundation: Foundation, method: Method, shaft: Branch, base: Base | None
) -> ResistanceCurve:
    if base is None:
        return ResistanceCurve(shaft, None, shaft)
    points = settlement_points(sheet, foundation, method)
    toe = Branch(points[-len(base.resistance) :], base.resistance)
    distinct = {round(s.value, 9): s for s in (*shaft.settlements, *toe.settlements)}
    settlements = tuple(distinct[key] for key in sorted(distinct))
    rows, sums = [], []
    for n, s in enumerate(settlements, 1):
        own = sheet.aside().for_member(f"P{n}", Text("axial.point", n=n))
        R_s, R_b = (
            _value_at(own, name, branch, s) for name, branch in (("R_s", shaft), ("R_b", toe))
        )
        sums.append(add_up(own, "R_c", [term(R_s), term(R_b)], "kN"))
        rows.append((own.index, s, R_s, R_b, sums[-1]))
    titles = [
        Text("axial.column_point"),
        *(Text(f"axial.column_{key}") for key in ("s", "R_s", "R_b", "R_c")),
    ]
    sheet.tabulate("axial.curve_table", titles, rows)
    return ResistanceCurve(shaft, toe, Branch(settlements, tuple(sums)))


def _value_at(sheet: Sheet, name: str, branch: Branch, s: Quantity) -> Quantity:
    """Needs no step of its own at a point of the branch or past its end."""
    if s.value >= branch.settlements[-1].value:
        return branch.resistances[-1]
    if s in branch.settlements:
        return branch.resistances[branch.settlements.index(s)]
    return branch.at(sheet, name, s)


def heave_curve(sheet: Sheet, shaft: Branch) -> ResistanceCurve:
    settlements = tuple(
        sheet.compute(heave_limit, f"s_t{n}", label="axial.s_sg_t", s_sg=s)
        for n, s in enumerate(shaft.settlements, 1)
    )
    branch = Branch(settlements, shaft.resistances)
    return ResistanceCurve(branch, None, branch)


@frozen
class Curves:
    """Each is worked under its heading, when it is first needed."""

    sheet: Sheet
    foundation: Foundation
    options: Axial
    method: Method
    shaft: Shaft
    base: Base | None

    @property
    def is_straight(self) -> bool:
        """Only the ultimate base pressure is known."""
        return self.base is not None and len(self.base.resistance) < len(self.method.base_points)

    @cached_property
    def _branch(self) -> Branch:
        return shaft_branch(self.sheet, self.foundation, self.options, self.method, self.shaft)

    @cached_property
    def pushed(self) -> ResistanceCurve:
        self.sheet.heading("axial.curve_heading")
        branch = self._branch
        if self.is_straight:
            self.sheet.say("axial.straight_base")
        return work_curve(self.sheet, self.foundation, self.method, branch, self.base)

    @cached_property
    def pulled(self) -> ResistanceCurve:
        self.sheet.heading("axial.heave_heading")
        return heave_curve(self.sheet, self._branch)
