"""Each file holds q_c = 2, 3, … 11 MN/m² at 0.1, 0.2, … 1.0 m."""

import io

import pytest
import xlwt
from pytest import approx

from calcdoc.errors import InputError
from calcdoc.files.soundings.reading import read_soundings
from calcdoc.files.soundings.sounding import Hints
from tests.support.projects import calcdoc

READINGS = [(n / 10, n + 1) for n in range(1, 11)]
AGS4 = '"GROUP","SCPT"\n"HEADING","LOCA_ID","SCPG_TESN","SCPT_DPTH","SCPT_REM","SCPT_RES"\n"UNIT","","","m","","MPa"\n'
GEF = '"#GEFID= 1,1,0"\n"#COLUMNINFO= 1, m, length, 1"\n"#COLUMNINFO= 2, MPa, qc, 2"\n'
GEF += "#COLUMNINFO= 3, m, depth, 11\n#EOH=\n"


def lines(pattern):
    return "".join(
        pattern.format(z=z, q=q, far=10 * z, near=9 * z, half=q / 2) + "\n" for z, q in READINGS
    )


def in_two_units():
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("CPT")
    rows = [
        ("Depth", "Depth", "qc"),
        ("ft", "m", "bar"),
        *((round(z / 0.3048, 2), z, 10 * q) for z, q in READINGS),
    ]
    for n, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(n, column, value)
    book.save(content)
    return content.getvalue()


def read(content):
    return read_soundings(content if isinstance(content, bytes) else content.encode(), "s", Hints())


FILES = {
    "AGS 3": '"**STCN"\n"*HOLE_ID","*STCN_DPTH",\n"*STCN_RES"\n"<UNITS>","m",\n"MN/m2"\n'
    + lines('"A","{z}","{q}"'),
    "AGS4 with line breaks": AGS4 + lines('"DATA","A","1","{z}","rod\nadded","{q}"'),
    "SGF": "$\nHK=A,HM=7\n#\n"
    + lines("D={z},QC={q},FS=12.5,%123")
    + "#$\n$\nHK=W\n#\nD=1.0,W=0.5\n",
    "DOV": "<dov><sondering>"
    + lines("<meetdata><lengte>{z}</lengte><qc>{q}</qc></meetdata>")
    + "</sondering></dov>",
    "quoted GEF": GEF + lines("{z} {q} {z}"),
    "XLS": in_two_units(),
}


@pytest.mark.parametrize("name", FILES)
def test_formats(name):
    (one,) = read(FILES[name])
    assert (one.depth.tolist(), one.qc.tolist(), one.remarks) == (
        approx([z for z, _ in READINGS]),
        approx([1000 * q for _, q in READINGS]),
        (),
    )


@pytest.mark.parametrize(
    "rows",
    [
        lines("Sand,7,{z},{q}") + lines("Sand,9,{z},{half}"),
        lines("Sand,7,{z},{q}\nSand,9,{z},{half}"),
    ],
)
def test_any_column_tells_soundings_apart(rows):
    found = read("Boden,Ansatzpunkt,Tiefe [m],qc [MPa]\n" + rows)
    assert {one.id: one.qc.mean() for one in found} == {"7": 6500, "9": 3250}


def test_tests_over_the_same_depths_are_never_averaged(tmp_path):
    text = AGS4 + lines('"DATA","A","1","{z}","","{q}"') + lines('"DATA","A","2","{z}","","5"')
    (one,) = read(text)
    assert (one.qc.tolist(), one.remarks[0].key) == (
        [2000, 3000, 4000, *[5000] * 7],
        "sounding.envelope",
    )
    (tmp_path / "s.ags").write_text(text)
    assert "A/2: 10 rows" in calcdoc("sounding", tmp_path / "s.ags").stdout
    assert "A/1" not in calcdoc("sounding", tmp_path / "s.ags", "--id", "A/2").stdout


def test_a_corrected_depth_that_differs_much_is_named():
    (one,) = read(GEF + lines("{far} {q} {near}"))
    assert dict(one.remarks[0].values) == {"length": 10, "depth": 9}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.7", "a PDF"),
        (b"<Diggs/>", "DIGGS"),
        (b'{"cpt": []}', "JSON"),
        (b"\1\2\3\4" * 9, "binary format"),
    ],
)
def test_a_format_that_is_not_read_is_named(content, words):
    with pytest.raises(InputError, match=words):
        read(content)
