"""Whether first order will do, and the axial force against the critical load."""

from collections.abc import Mapping

from calcdoc.checks.lateral.design import DesignForces
from calcdoc.checks.lateral.response import NoSolutionError, Solver
from calcdoc.checks.lateral.stability import (
    bow_formula,
    compression,
    critical_loads,
    effective_length,
)
from calcdoc.codes.sources import EN_1993
from calcdoc.formula import Check, Formula, Quantity, Sheet, Source, Text
from calcdoc.formula.quantity import Solved
from calcdoc.formula.record import Heading, check_label
from calcdoc.formula.sums import add_up
from calcdoc.formula.text import DEFINITION
from calcdoc.foundation.governing import Only, only, verify_cases
from calcdoc.foundation.loads.case import LoadCase
from calcdoc.foundation.safety.factors import Factors, size
from calcdoc.frozen import frozen

load_ratio = Formula("alpha_cr = N_cr/N_Ed", "", EN_1993.at("section 5.2.1"))
_FIRST_ORDER_FROM = 10


@frozen
class _Margin:
    case: LoadCase
    factors: Factors
    N_Ed: float
    # As `critical_loads` gives them.
    N_cr: list[float]
    planes: int

    @property
    def in_plane(self) -> float:
        return min(self.N_cr[: self.planes]) / self.N_Ed


class Stability:
    """Each case has the critical load of the springs as they are under its loads, to first order."""

    def __init__(self, solver: Solver, cases: Mapping[LoadCase, LoadCase]) -> None:
        self._system = system = solver.system
        foundation, elastic = system.foundation, None
        self._margins: list[_Margin] = []
        for case in foundation.cases_for("ultimate") or cases:
            if not (
                case.total("V") > 0 or case.has("V") or foundation.pile.entry.cap or system.drag
            ):
                continue
            try:
                states = [
                    one
                    for one in solver.states(cases[case])
                    if one.yielded or system.cracked or one.loading.shielding
                ]
            except NoSolutionError:
                continue
            sets = [one.for_members() for one in foundation.safety.factors(case)]
            factors = max(sets, key=lambda one: (one.value("gamma_G"), one.value("gamma_Q")))
            N_Ed = size(compression(system, case, factors))
            if N_Ed > 0:
                if not states:
                    elastic = elastic or critical_loads(solver, None)
                N_cr = min((critical_loads(solver, one) for one in states), default=elastic or [])
                self._margins.append(_Margin(case, factors, N_Ed, N_cr, len(system.planes)))
        self.is_sensitive = any(one.in_plane < _FIRST_ORDER_FROM for one in self._margins)

    def _work(self, sheet: Sheet, margin: _Margin) -> tuple[Quantity, Quantity]:
        own = sheet.for_case(margin.case.name).aside()
        terms = compression(self._system, margin.case, margin.factors)
        N_Ed = own.known("N_Ed") or add_up(own, "N_Ed", terms, "kN")
        N_cr = own.known("N_cr") or own.state(
            "N_cr", min(margin.N_cr[: margin.planes]), "kN", Solved(Source("eigenvalue"))
        )
        return N_Ed, N_cr

    def choose_order(self, sheet: Sheet) -> bool:
        """Whether it is the second."""
        system, options = self._system, self._system.options
        is_second = options.order == "2" or (self.is_sensitive and not options.order)
        worst = min(self._margins, key=lambda one: one.in_plane, default=None)
        if worst:
            sheet.say("lateral.critical_text", case=worst.case.name)
            N_Ed, N_cr = self._work(sheet, worst)
            sheet.for_case(worst.case.name).compute(load_ratio, N_cr=N_cr, N_Ed=N_Ed)
            sheet.publish("N_cr", N_cr)
            if self.is_sensitive:
                system.foundation.keep(worst.case, "check.critical_load")
        sheet.fact(
            "lateral.order", Text(f"lateral.order_{1 + is_second}"), options.given_at("order")
        )
        if self.is_sensitive and not is_second:
            sheet.leave_open("lateral", "lateral.first_order_forced")
        if is_second and worst:
            sheet.say("lateral.second_order_text")
            own = sheet.for_case(worst.case.name)
            if options.imperfection:
                sheet.given("e_0", options.imperfection, "cm")
            elif N_cr.value:
                plane = system.planes[worst.N_cr.index(N_cr.value)]
                EI = own.state("EI", plane.EI, "kNm2", Solved(DEFINITION), label="lateral.EI")
                own.compute(
                    bow_formula(system), l_0=own.compute(effective_length, EI=EI, N_cr=N_cr)
                )
        return is_second

    def verify(self, sheet: Sheet, design: DesignForces) -> None:
        """Where the axial force matters, whichever order is taken."""
        margins = {one.case: one for one in self._margins}
        is_near = any(min(one.N_cr) < _FIRST_ORDER_FROM * one.N_Ed for one in self._margins)
        if not (margins and (is_near or design.solver.system.is_second_order)):
            return
        name = "critical_load" + self._system.suffix
        sheet.place(Heading(check_label(name)))

        def work(own: Sheet, case: LoadCase, _: Only) -> Check:
            margin = margins[case]
            N_Ed, N_cr = self._work(sheet, margin)
            if min(margin.N_cr) < N_cr.value:
                section = self._system.foundation.pile.section
                own.needs(*filter(None, map(section.values.get, ("I_y", "I_z"))))
                N_cr = own.state(
                    "N_cr_across", min(margin.N_cr), "kN", N_cr.origin, symbol="N_cr_min"
                )
            if not N_Ed < N_cr:
                return own.failure(name, Text("lateral.above_critical", N=N_Ed, N_cr=N_cr))
            if failure := design.of(case, margin.factors).failure:
                return own.failure(name, failure)
            return own.compare(name, N_Ed, at_most=N_cr)

        verify_cases(sheet, list(margins), only, work)
