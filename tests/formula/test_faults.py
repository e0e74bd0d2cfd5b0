import pytest

from calcdoc.errors import CalculationError, FormulaError
from calcdoc.formula.formula import Formula
from calcdoc.formula.text import STATICS
from calcdoc.formula.units import unit
from tests.support.steps import work


@pytest.mark.parametrize(
    ("formula", "units", "message"),
    [
        ("y = F + l", None, "cannot add or compare kN and m"),
        ("y = F*l", "kN", r"gives kN\*m, not kN"),
        ("y = sin(l)", None, "sin needs a pure number"),
        ("y = 2**l", None, "exponent must be a pure number"),
        ("y = l**(l/l)", None, "must be a constant"),
        ("y = min(l, 2)", None, "cannot add or compare"),
        ("y = F if F < l else F", None, "cannot add or compare"),
        ("y = l", {"l": "kN"}, "l is in m, not in kN"),
    ],
)
def test_dimensions_are_checked(formula, units, message):
    with pytest.raises(FormulaError, match=message):
        work(formula, units, F=(1, "kN"), l=(2, "m"))


def test_a_plain_zero_fits_any_dimension():
    assert work("y = max(F, 0)", "kN", F=(-1, "kN")).value == 0


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("y = a/(a - b)", "division by zero"),
        ("y = sqrt(a - 2*b)", "root of a negative number"),
        ("y = (a - 2*b)**0.5", "root of a negative number"),
        ("y = log(a - b)", "logarithm"),
        ("y = exp(10000*a*b)", "too large"),
        ("y = tan(pi/2*a/b)", "division by zero"),
    ],
)
def test_a_step_without_a_result_names_itself_and_its_inputs(formula, fault):
    with pytest.raises(CalculationError, match=fault) as caught:
        work(formula, a=0.1 + 0.2, b=0.3)
    assert str(caught.value).startswith("t.y: ")
    assert "t.a = 0.3, t.b = 0.3" in str(caught.value)
    assert [where.key for where in caught.value.inputs] == ["a", "b"]


@pytest.mark.parametrize(
    "expression", ["open('x')", "a.b", "[a]", "a if b else c", "a % b", "True", "0x10", "a +", "1j"]
)
def test_only_arithmetic_is_read(expression):
    with pytest.raises(FormulaError):
        Formula(f"y = {expression}", None, STATICS)


def test_an_empirical_formula_must_list_every_unit():
    with pytest.raises(FormulaError, match="needs units for R"):
        Formula("s = 0.5*R", "cm", STATICS, empirical=True)


@pytest.mark.parametrize(
    ("typed", "factor"),
    [
        ("kN/m²", 1),
        ("kN/m^2", 1),
        ("MPa", 1e3),
        ("N/mm2", 1e3),
        ("MN·m", 1e3),
        ("cm⁴", 1e-8),
        ("MNm2", 1e3),
    ],
)
def test_units_as_they_are_typed(typed, factor):
    assert unit(typed).factor == pytest.approx(factor, rel=1e-14)


@pytest.mark.parametrize("typed", ["mN", "KN", "ton", "m**m", "mS", "kN/"])
def test_unknown_units_are_not_guessed(typed):
    with pytest.raises(FormulaError, match="unknown unit"):
        unit(typed)
