"""The cap as a member: its concrete, its depth, and the way in which its checks find their worst place."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

import numpy as np

from calcdoc.checks.group.cap.measures import Measures
from calcdoc.checks.group.cap.options import CapDesign
from calcdoc.checks.group.reactions import COMPONENTS, VERTICAL, Reactions, estimated
from calcdoc.checks.group.supports import work_misplacement
from calcdoc.codes.materials import materials
from calcdoc.errors import InputError
from calcdoc.formula import (
    GEOMETRY,
    Check,
    Formula,
    Quantity,
    Sheet,
    Tabulated,
    Text,
    add_up,
    columns,
    unit,
)
from calcdoc.formula.record import Heading, check_label
from calcdoc.formula.sums import work_present
from calcdoc.formula.text import DEFINITION, Words
from calcdoc.foundation import Annex, Factors, Foundation, LoadCase, verify_cases
from calcdoc.foundation.concrete import bar_strength, concrete_strength, tensile_strength
from calcdoc.foundation.group.cap import concrete_of
from calcdoc.foundation.loads.ranking import Batch, Ranking
from calcdoc.frozen import frozen
from calcdoc.solvers.solution import Array

effective_depth = Formula("d = h - d_1", {"d": "m", "d_1": "m"}, GEOMETRY)
none_left = Formula("y = max(x, 0)", None, DEFINITION)
AXIS_COVER, END_COVER = 150, 60
# In kN or kNm: rounding noise.
NOTHING = 1e-4
# From the design forces by pile, and the cap's design weight: how much each place is used.
Use: TypeAlias = Callable[[Array, Array], Array]
Row: TypeAlias = dict[str, Quantity | None]


@frozen
class Worst:
    """The place that one load case uses most."""

    sheet: Sheet
    member: "CapMember"
    reactions: Reactions
    weighing: int
    place: int
    direction: int

    @property
    def forces(self) -> Array:
        return np.asarray(self.reactions.shifted(self.direction)[self.weighing])

    def once(self, work: Callable[["Worst"], Quantity]) -> Quantity:
        """For what the next check takes over, if the same place governs it."""
        key = work, self.reactions, self.weighing, self.place
        if key not in self.member.worked:
            self.member.worked[key] = work(self)
        return self.member.worked[key]

    def force(self, pile: int, sheet: Sheet | None = None, component: int = VERTICAL) -> Quantity:
        """Worked once for all checks."""
        own = self.member.layout.places[pile].marking((sheet or self.sheet).about("cap"))
        letter, unit = COMPONENTS[component]
        name = f"{letter}_{'max' if self.direction > 0 else 'min'}{self.weighing + 1}"
        terms = self.reactions.terms(own, self.weighing, pile, self.direction, component)
        return own.known(name) or add_up(
            own, name, terms, unit, symbol=f"{letter}_d", label=f"cap.{letter}_d"
        )

    def acts(self, component: int, piles: Sequence[int]) -> bool:
        return bool((np.abs(self.forces[piles, component]) > NOTHING).any())

    def tabulate(
        self,
        piles: Sequence[int],
        caption: Words,
        components: Mapping[str, int],
        cells: Callable[[Sheet, int, Row], Row] = lambda *_: {},
    ) -> list[Row]:
        """Each row has the pile's vertical force F, those of these components that act, and then the cells."""
        aside, places, rows = self.sheet.aside(), self.member.layout.places, list[Row]()
        acting = {key for key, one in components.items() if self.acts(one, piles)}
        for n in piles:
            row: Row = {"F": self.force(n, aside)}
            row |= {
                key: self.force(n, aside, one) if key in acting else None
                for key, one in components.items()
            }
            rows.append(row | cells(places[n].marking(aside), n, row))
        self.sheet.tabulate(
            caption,
            columns("pile"),
            ([places[n].name, *row.values()] for n, row in zip(piles, rows, strict=True)),
        )
        return rows


class CapMember:
    def __init__(self, sheet: Sheet, foundation: Foundation, options: CapDesign) -> None:
        assert foundation.group is not None
        self.sheet, self.foundation, self.options, self.layout = (
            sheet,
            foundation,
            options,
            foundation.group.layout,
        )
        entry = self.layout.entry
        if not (cap := foundation.group.cap):
            raise InputError.at(
                entry.at("cap"), "is missing; it is needed for the design of the cap"
            )
        if not cap.column:
            raise InputError.at(
                cap.entry.at("column"), "is missing; it is needed for the design of the cap"
            )
        if not (grade := concrete_of(cap, foundation.pile)):
            raise InputError.at(
                cap.entry.at("material"), "is missing; it is needed for the design of the cap"
            )
        self.cap, self.column = cap, cap.column
        self.halves: Array = np.array([one.value / 2 for one in cap.column])
        sheet.heading("concrete.materials")
        self.annex, own = Annex(sheet, foundation), sheet.worded("concrete")
        sheet.fact("cap.grade", grade.name, cap.entry.given_at("material"))
        values = self.values = {
            "h": cap.h,
            **{key: self.annex[key] for key in ("alpha_cc", "gamma_c", "gamma_s")},
        }
        for name, material, key in (("f_ck", grade, "f_ck"), ("f_yk", materials()["B500"], "f_y")):
            values[name] = own.state(
                name,
                material.properties[key] * unit("N/mm2").factor,
                "N/mm2",
                Tabulated(material.source),
            )
        own.chain(values, concrete_strength, bar_strength)
        sheet.aside().worded("lateral").chain(values, tensile_strength)
        values["d_1"] = sheet.given("d_1", options.axis_cover, "mm", default=AXIS_COVER)
        values["c"] = sheet.given(
            "c_end", options.end_cover, "mm", default=END_COVER, symbol="c_nom"
        )
        sheet.specify(
            "chosen.cap_cover",
            Text("chosen.axis_at_most", value=values["d_1"]),
            Text("chosen.end_cover", value=values["c"]),
            is_of_cap=True,
        )
        if 2 * values["d_1"].value >= cap.h.value:
            raise InputError.at(options.at("axis_cover"), "must be less than half the cap's height")
        self.d = sheet.chain(values, effective_depth)
        self.misplacement = e = work_misplacement(sheet.aside(), self.layout)
        self.e = e.value if e else 0.0
        if e:
            sheet.say("cap.misplacement", e=e)
        self.measures = Measures(sheet, self.layout, cap, options)
        self.areas = self.measures.areas
        self.worked: dict[object, Quantity] = {}
        self._reactions: dict[tuple[LoadCase, str], Reactions] = {}

    def measure(
        self,
        sheet: Sheet,
        formula: Formula,
        values: Mapping[str, Quantity] | None = None,
        *,
        name: str | None = None,
        symbol: str | None = None,
        label: Words | None = None,
        **operands: Quantity | None,
    ) -> Quantity:
        """Of a formula that may also take the cap's values, and the misplacement e if there is one."""
        given = {
            **self.values,
            "c_x": self.column[0],
            "c_y": self.column[1],
            "e": self.misplacement,
            **(values or {}),
            **operands,
        }
        return sheet.known(name or formula.symbol) or work_present(
            sheet, formula, given, name, symbol=symbol, label=label
        )

    def _sets(self, case: LoadCase) -> list[Factors]:
        return list(
            {
                one.for_members().index: one.for_members()
                for one in self.foundation.safety.factors(case)
            }.values()
        )

    def _used(
        self, use: Use, case: LoadCase, factors: Factors, direction: int
    ) -> tuple[Reactions, Array]:
        if (key := (case, factors.index)) not in self._reactions:
            self._reactions[key] = Reactions(self.foundation, case, factors)
        found = self._reactions[key]
        return found, use(found.shifted(direction), found.weight[:, None])

    def _by_case(self, use: Use, direction: int) -> dict[LoadCase, float]:
        return {
            case: max(
                round(float(self._used(use, case, one, direction)[1].max()), 9)
                for one in self._sets(case)
            )
            for case in self.foundation.cases_to_verify("ultimate")
        }

    def largest(self, name: str, use: Use, direction: int = 1, purpose: str = "") -> float:
        """Also has the search look for it. With a purpose, its combination is kept if it is above zero."""

        def score(batch: Batch) -> Array:
            return np.asarray(
                use(
                    estimated(self.foundation, batch),
                    np.array(batch.factors.value("gamma_G") * self.cap.weight.value),
                ).max(axis=-1)
            )

        self.foundation.rank(Ranking("ultimate", score, name, is_for_members=True))
        by_case = self._by_case(use, direction)
        worst = max(by_case, key=by_case.__getitem__)
        if purpose and by_case[worst] > NOTHING:
            self.foundation.keep(worst, purpose)
        return by_case[worst]

    def verify(
        self,
        name: str,
        use: Use,
        work: Callable[[Worst], tuple[Quantity, Quantity]],
        direction: int = 1,
        counts_pull: bool = False,
        is_minimum: bool = False,
    ) -> None:
        """`work` gives the effect and its limit. A negative effect is none, unless its size counts."""
        sheet = self.sheet.about(name).worded("cap")
        sheet.place(Heading(check_label(name)))
        self.largest(name, use, direction)

        def of_case(own: Sheet, case: LoadCase, factors: Factors) -> Check:
            reactions, used = self._used(use, case, factors, direction)
            weighing, place = np.unravel_index(used.round(9).argmax(), used.shape)
            effect, limit = work(Worst(own, self, reactions, int(weighing), int(place), direction))
            if effect.value < 0 and not counts_pull:
                effect = own.compute(
                    none_left,
                    f"{effect.symbol}_0",
                    symbol=effect.symbol,
                    label=effect.label,
                    x=effect,
                )
            return own.compare(name, effect, at_most=limit, is_minimum=is_minimum)

        by_case = self._by_case(use, direction)
        combined = sorted(
            (one for one in by_case if one.is_combination), key=lambda one: -by_case[one]
        )
        verify_cases(
            sheet,
            [*(one for one in by_case if not one.is_combination), *combined[:1]],
            self._sets,
            of_case,
            marks=False,
        )
