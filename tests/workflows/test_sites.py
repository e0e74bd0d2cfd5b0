import csv
import io
import json
import math

import openpyxl
import pytest
from pypdf import PdfReader
from pytest import approx

from tests.support.projects import calcdoc, text_of, write

THREE = """positions:
- {name: M1}
- {name: '=M2', pile: {toe: 8 m}, loads: {A: {permanent: {V: 4000 kN}}}}
- {name: M/3, profile: weak, pile: {section: {shape: square, side: 0.5 m}}}
profiles: {weak: {layers: [{name: Ton, bottom: 20 m, qs: 60 kN/m2, qb: 9000 kN/m2}]}}
"""


def shafts(folder):
    done = calcdoc("check", folder, "--json")
    found = json.loads(done.stdout)["positions"]
    return done, {one["name"]: one["values"].get("axial.R_sk", {}).get("value") for one in found}


def shaft(toe, D=0.9):
    return approx(120 * math.pi * D * toe)


def test_positions_are_merged_key_by_key(tmp_path):
    done, found = shafts(write(tmp_path, text_of(THREE)))
    assert (done.exit_code, found) == (1, {"M1": shaft(10), "=M2": shaft(8), "M/3": approx(1200)})


def workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


ROWS = [
    ["Pfahlliste"],
    [],
    ["Name", "pile.toe [m]", "pile.section.diameter [mm]"],
    [1, 9.125, None],
    [],
    ["B", 8, 1200],
]
TABLES = {
    "p.xlsx": workbook(ROWS),
    "p.csv": "Liste;;\r\nName;pile.toe [m];pile.section.diameter (mm)\r\n1;9,1250;\r\n;;\r\nB;8;1.200\r\n".encode(
        "cp1252"
    ),
    "p.txt": "name\tpile.toe\tpile.section.diameter\n\tm\tm\n1\t912.5 cm\t-\nB\t8\t1.2\n".encode(
        "utf-16"
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_positions_from_a_table(tmp_path, name):
    write(tmp_path, text_of(f"positions: {name}", "pile: {toe: null}"), {name: TABLES[name]})
    assert shafts(tmp_path)[1] == {"1": shaft(9.125), "B": shaft(8, 1.2)}


def test_layers_and_loads_from_tables(tmp_path):
    files = {
        "l.csv": "name,bottom [m],kind,qc [MPa]\nSand,30,granular,15\n",
        "f.xlsx": workbook([["name", "permanent.V [MN]"], ["A", 1.234]]),
    }
    done, found = shafts(
        write(tmp_path, text_of("ground: {layers: l.csv}", "loads: f.xlsx"), files)
    )
    assert found == {"P1": shaft(10)}
    assert json.loads(done.stdout)["positions"][0]["values"]["axial.E@A"]["value"] == approx(1234)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (
            "name;loads.A.permanent.V [kN]\nA;1.300\n",
            "p.csv:2: loads.A.permanent.V: '1.300' can mean 1.3 or 1300",
        ),
        ("name,pile.toe [m]\nA,9,5\n", "stands under no heading"),
        ("name;pile.toe\nA;9\n", "p.csv:2: pile.toe: the unit is missing"),
        ("name;pile.teo [m]\nA;9\n", "did you mean 'toe'"),
        ("name;pile.toe [m]\nA;9\nA;8\n", "already a name in line 2"),
        ("name;profile\nA;B7\n", "no soil profile 'B7'"),
        ("name;loads.B.permanent.V [kN]\nA;9\n", "no single entry is named 'B'"),
        ("Nr;Länge\n1;9\n", "no row has headings"),
        ("name\n" + "x\n" * 21000, "limit of 20000"),
    ],
    ids=range(9),
)
def test_bad_tables(tmp_path, table, message):
    done = calcdoc("check", write(tmp_path, text_of("positions: p.csv"), {"p.csv": table}))
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_one_bad_position_among_many_loses_no_other(tmp_path):
    table = "name;pile.toe [m]\n" + "".join(f"P{n};{99 if n == 17 else n}\n" for n in range(3, 26))
    done, found = shafts(write(tmp_path, text_of("positions: p.csv"), {"p.csv": table}))
    assert found == {f"P{n}": None if n == 17 else shaft(n) for n in range(3, 26)}
    assert done.exit_code == 2
    assert "p.csv:16: pile.toe: lies below the soil profile" in done.stderr
    assert calcdoc("build", tmp_path, "-o", tmp_path / "r.pdf").exit_code == 2
    pages = [page.extract_text() for page in PdfReader(tmp_path / "r.pdf").pages]
    assert "1 von 23 Positionen sind wegen Eingabefehlern NICHT berechnet" in pages[0]
    assert {name for name in found if any(f"Position {name}\n" in text for text in pages[3:])} == {
        "P3"
    }
    assert calcdoc("verify", tmp_path / "r.pdf").exit_code == 0


def test_the_overview_as_a_spreadsheet_keeps_text_as_text(tmp_path):
    write(tmp_path, text_of(THREE))
    for name in ("o.xlsx", "o.csv"):
        calcdoc("check", tmp_path, "-o", tmp_path / name)
    name, verdict, _, used, *_ = openpyxl.load_workbook(tmp_path / "o.xlsx").active[3]
    assert (name.value, name.data_type, verdict.value) == ("=M2", "s", "FAILS")
    assert used.value == approx(8000 / (120 * math.pi * 7.2 + 3000 * math.pi * 0.45**2))
    assert (
        list(csv.reader((tmp_path / "o.csv").read_text("utf-8-sig").splitlines()))[2][0] == "'=M2"
    )


def test_one_report_for_all_and_one_for_each(tmp_path):
    write(tmp_path, text_of(THREE))
    done = calcdoc(
        "build", tmp_path, "-o", tmp_path / "all.pdf", "--full", "M1", "--full", "governing"
    )
    assert (done.exit_code, done.stderr) == (0, "")
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "all.pdf").pages)
    assert [f"Position {name}" in text for name in ("M1", "=M2", "M/3")] == [True, True, False]
    assert calcdoc("build", tmp_path, "--each", "-o", tmp_path / "each").exit_code == 0
    assert sorted(path.name for path in (tmp_path / "each").iterdir()) == [
        "M1.pdf",
        "M_3.pdf",
        "_M2.pdf",
    ]
    assert calcdoc("verify", tmp_path / "each" / "M_3.pdf").exit_code == 0


def test_sweep(tmp_path):
    options = [
        "--vary",
        "pile.toe=8..12:2 m",
        "--vary",
        "loads[A].permanent.V=1 MN;2 MN",
        "--plot",
        tmp_path / "s.pdf",
    ]
    done = calcdoc("sweep", write(tmp_path, text_of()), *options, "--json")
    found = [run["checks"][0]["utilisation"] for run in json.loads(done.stdout)["runs"]]
    base = 3000 * math.pi * 0.45**2
    assert found == approx(
        [2 * V / (108 * math.pi * toe + base) for toe in (8, 10, 12) for V in (1000, 2000)]
    )
    assert "2 MN" in PdfReader(tmp_path / "s.pdf").pages[0].extract_text()
    named = calcdoc(
        "sweep", tmp_path, "--vary", "code=din4014;din1054-2010;none", "--plot", tmp_path / "s.pdf"
    )
    assert (named.stdout.count("INCOMPLETE"), named.stdout.count("ERROR")) == (2, 1)
    for bad in ("pile.teo=8 m", "pile.toe=1..2:0 m", "pile.toe"):
        assert calcdoc("sweep", tmp_path, "--vary", bad).exit_code == 2


def test_cells_that_look_filled_are_not_read_as_empty(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "pile.toe [m]", "# Bemerkung"], ["A", 8, "1.300"], ["B"]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save(write(tmp_path, text_of("positions: p.xlsx")) / "p.xlsx")
    assert shafts(tmp_path)[1] == {"A": shaft(8), "B": shaft(8)}
    book.active["B2"] = "=4*2"
    book.save(tmp_path / "p.xlsx")
    assert (
        "p.xlsx:2: pile.toe: this formula has no stored result" in calcdoc("check", tmp_path).stderr
    )
