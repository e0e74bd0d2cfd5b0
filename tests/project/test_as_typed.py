"""Files as people save and type them give the same model as a clean one."""

import pytest

from calcdoc.design.model import WholeProject
from calcdoc.files.numerals import split_number
from calcdoc.project.schema import key_reference
from tests.support.projects import BASE, ROOT, loaded, problems


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(encoding):
    text = BASE.replace("Sand", "Löß").replace("kN/m3", "kN/m³").replace("\n", "\r\n")
    (layer,) = loaded(text.encode(encoding)).ground.layers
    assert (layer.name, layer.gamma.value, layer.gamma.where.line) == ("Löß", 19, 7)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("12,5 m", None, 12.5),
        ("0.478m", None, 0.478),
        ("1.300 kN", "comma", 1300),
        ("1.300 kN", "point", 1.3),
        ("1.300,5 kN", None, 1300.5),
        ("1,200,000 kN", None, 1.2e6),
        ("131\u202f500 cm4", None, 131500),
        ("−2,5e3\xa0kN", None, -2500),
        ("010", None, 10),
    ],
)
def test_numbers(text, mark, value):
    assert split_number(text, mark)[0] == value


@pytest.mark.parametrize("text", ["1.2.3 m", "1,2,3", "12.34,5 m", "m", "1..2"])
def test_malformed_numbers(text):
    with pytest.raises(ValueError, match="not a number"):
        split_number(text, "comma")


def force(text):
    return loaded(text).loads[0].permanent.V.value


def test_an_ambiguous_number_follows_the_file_or_is_refused():
    text = BASE.replace("1000 kN", "1.300 kN")
    assert force(text.replace("0.9 m", "0,9 m")) == 1300
    assert force(text) == 1.3
    assert force("decimal: comma\n" + text) == 1300
    (message,) = problems(text.replace("0.9 m", "90 cm"))
    assert "can mean 1.3 kN or 1300 kN" in message
    (message,) = problems(text.replace("10 m", "10,5 m"))
    assert "can mean" in message


def test_unquoted_decimal_commas_inside_brackets():
    text = BASE.replace("20 MN/m3", "[0,5 MN/m3,12,5 MN/m3]").replace("19 kN/m3", "19,5 kN/m3")
    (layer,) = loaded(text).ground.layers
    assert [layer.gamma.value, *(one.value for one in layer.ks)] == [19.5, 500, 12500]


def test_yaml_does_not_reinterpret_text():
    project = loaded(BASE.replace("name: A", "name: 010").replace("title: Test", "title: no"))
    assert (project.loads[0].name, project.document.title) == ("010", "no")


def test_a_check_without_options_runs():
    assert loaded(BASE.replace("checks: {axial: {}}", "checks:\n  axial:")).checks.axial is not None


def test_the_key_reference_is_current():
    assert (ROOT / "docs" / "keys.md").read_text(encoding="utf-8") == key_reference(WholeProject)


def test_the_model_describes_and_dumps_itself_as_pydantic_models_do():
    assert {"pile", "ground", "checks"} <= WholeProject.model_json_schema()["properties"].keys()
    (layer,) = loaded(BASE).model_dump()["ground"]["layers"]
    assert (layer["name"], layer["gamma"]["value"]) == ("Sand", 19)
