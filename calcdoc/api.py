"""The Python API. `calcdoc` exports it, and it keeps working in later releases."""

import json
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from calcdoc.design import model
from calcdoc.document.summary import summarised
from calcdoc.document.wording import wording
from calcdoc.errors import FormulaError, InputError, Location
from calcdoc.files.numerals import split_number
from calcdoc.formula import Assumed, Calculation, Derived, Ledger, Quantity, unit
from calcdoc.formula import formula as engine
from calcdoc.formula.latex import measure_latex, substituted_latex, symbolic_latex, unit_tag
from calcdoc.formula.scales import check_angle, shown_unit
from calcdoc.formula.substitution import substitute
from calcdoc.formula.symbols import symbol_latex
from calcdoc.formula.text import TYPED, Source, Text
from calcdoc.formula.typed import (
    check_empirical,
    check_shape,
    operand_name,
    plain_expression,
    plain_name,
    with_subscripts_joined,
)
from calcdoc.frozen import frozen
from calcdoc.output.pdf.press import Press
from calcdoc.output.results import position_json, results_json
from calcdoc.project.site import Site
from calcdoc.workflows.build import Order, default_output, write_report
from calcdoc.workflows.runs import Runner, part_of

_DOUBTS = {
    "radians": "a pure number is taken as an angle in rad",
    "converted": "an angle is multiplied by 180/pi",
}


class Step:
    """A value with its line of calculation. In Jupyter, it shows as that line."""

    def __init__(self, quantity: Quantity, language: str = "en") -> None:
        self._quantity, self._language = quantity, language

    @property
    def value(self) -> float:
        """Unrounded, in kN, m, rad, t, s and K."""
        return self._quantity.value + self._quantity.unit.zero

    def to(self, unit_name: str) -> float:
        """The value in another unit of its kind."""
        wanted = unit(unit_name)
        if wanted.dimension != self._quantity.unit.dimension:
            raise FormulaError(f"{self} cannot be given in {unit_name or 'no unit'}")
        return (self.value - wanted.zero) / wanted.factor

    @property
    def latex(self) -> str:
        """symbol = formula = numbers = result, for math mode."""
        quantity, style = self._quantity, wording(self._language).style
        sides = [
            symbol_latex(quantity.indexed_symbol, style),
            measure_latex(quantity.number, quantity.unit, style),
        ]
        if isinstance(origin := quantity.origin, Derived):
            sides[0] += unit_tag(quantity.unit) * origin.formula.empirical
            sides[1:1] = [
                symbolic_latex(origin, style),
                substituted_latex(substitute(quantity, origin), style),
            ]
        return " = ".join(dict.fromkeys(sides))

    def _repr_latex_(self) -> str:
        known_to_mathjax = self.latex.replace(r"\textperthousand", "‰").replace(r"\allowbreak", "")
        return f"$\\displaystyle {known_to_mathjax}$"

    def __repr__(self) -> str:
        return wording(self._language).plain(self._quantity).strip()


@frozen
class Check:
    id: str
    passed: bool
    # None if the check fails before any comparison.
    utilisation: float | None


class Result(Mapping[str, Step]):
    """The steps of one position, by their ids."""

    def __init__(self, calculation: Calculation, language: str) -> None:
        self._calculation, self._language = calculation, language
        self.passed: bool = calculation.passed
        self.complete: bool = calculation.complete
        # The key of each check that is required and not done, with the reasons.
        self.not_checked: dict[str, list[str]] = {}
        for gap in calculation.scope.gaps:
            self.not_checked.setdefault(gap.check, []).append(wording("en").plain(gap.why))
        self.warnings: list[str] = [wording("en").plain(text) for text in calculation.warnings]
        self.checks: dict[str, Check] = {
            one.id: Check(one.id, one.passed, one.utilisation.value if one.utilisation else None)
            for one in calculation.checks
        }

    def __getitem__(self, id: str) -> Step:
        return Step(self._calculation.values[id], self._language)

    def __iter__(self) -> Iterator[str]:
        return iter(self._calculation.values)

    def __len__(self) -> int:
        return len(self._calculation.values)

    def as_json(self) -> dict[str, Any]:
        """What `calcdoc check --json` prints."""
        summary = summarised(self._calculation, self._language, position_json(self._calculation))
        return dict(json.loads("".join(results_json([summary]))))

    def __repr__(self) -> str:
        failed = sum(not one.passed for one in self.checks.values())
        return f"<Result {self._calculation.name}: {len(self)} values; {failed} of {len(self.checks)} checks fail>"


class Project:
    """A project file as it was when `load` read it."""

    def __init__(self, site: Site) -> None:
        self._site = site
        self.positions: list[str] = list(map(str, site.names))


def load(path: str | Path) -> Project:
    """Reads a project file, or the project.yaml in a folder."""
    site = model.load(path)
    site.read_all_files()
    return Project(site)


def _site(project: Project | str | Path) -> Site:
    return (project if isinstance(project, Project) else load(project))._site


def calculate(project: Project | str | Path, position: str | None = None) -> Result:
    """`position` is needed if the project has several."""
    site = _site(project)
    return Result(part_of(site, site.chosen(position)).calculation, site.head.language)


def build(
    project: Project | str | Path,
    output: str | Path | None = None,
    *,
    position: str | None = None,
    force: bool = False,
    detail: str | None = None,
) -> Path:
    """Writes the report in the format that its name asks for, and returns its path.

    If some positions have errors, it then raises them.
    """
    if detail not in (None, "short", "normal", "full"):
        raise ValueError(f"detail is short, normal or full, not {detail!r}")
    site = _site(project)
    path = Path(output) if output else default_output(Path(site.folder.project), position)
    with Press() as press:
        built = write_report(site, path, Order(position, detail=detail), press, Runner(), force)
    if problems := [problem for one in built.summaries for problem in one.problems]:
        raise InputError(problems)
    return path


class Formula:
    """`symbol = expression`, as in a project's `calculations`. Calling it gives a step.

    `unit` is that of the result, and `units` those in which symbols are printed. An `empirical`
    formula holds only in these units, and takes its operands as pure numbers.
    """

    def __init__(
        self,
        text: str,
        unit: str | None = None,
        *,
        units: Mapping[str, str] | None = None,
        source: str = "",
        empirical: bool = False,
    ) -> None:
        symbol, equals, expression = text.partition("=")
        self._symbol = plain_name(symbol)
        listed = {operand_name(plain_name(name)): one for name, one in (units or {}).items()}
        listed |= {} if unit is None else {self._symbol: unit}
        written = (
            f"{self._symbol} {equals} {plain_expression(with_subscripts_joined(expression, ()))}"
        )
        self._formula = engine.Formula(written, listed, Source(TYPED + source), empirical=empirical)
        check_shape(self._formula.tree, {})
        if empirical:
            check_empirical(self._formula)

    def __call__(self, **operands: Step | str | float) -> Step:
        """Each operand is a step, a quantity such as "430 kN", or a pure number."""
        given = {
            operand_name(plain_name(name).rstrip("_")): _operand(name, one)
            for name, one in operands.items()
        }
        if unknown := sorted(given.keys() - set(self._formula.operands)):
            raise FormulaError(f"{self._formula}: has no symbol {', '.join(unknown)}")
        sheet, label = Ledger().chapter("formula"), Text("formulas.step")
        if missing := [name for name in self._formula.operands if name not in given]:
            raise FormulaError(f"{self._formula}: needs {', '.join(missing)}")
        shown, doubts = shown_unit(self._formula, {k: one.unit for k, one in given.items()}, None)
        found = sheet.about("trial").work(
            self._formula, given, label=label, shown_in=None if self._formula.empirical else shown
        )
        check_angle(found.value, shown, doubts)
        for doubt in sorted(doubts):
            warnings.warn(f"{self._formula}: {_DOUBTS[doubt]}", stacklevel=2)
        return Step(found)

    def __repr__(self) -> str:
        return f"Formula({str(self._formula)!r})"


def _operand(name: str, value: Step | str | float) -> Quantity:
    if isinstance(value, Step):
        return value._quantity
    try:
        number, unit_text = (
            split_number(value, None if "," in value else "point")
            if isinstance(value, str)
            else (float(value), "")
        )
    except (ValueError, TypeError) as error:
        raise InputError.at(Location(name), str(error)) from None
    shown = unit(unit_text)
    return Quantity(
        name, plain_name(name), number * shown.factor, shown, Text("formulas.given"), Assumed()
    )
