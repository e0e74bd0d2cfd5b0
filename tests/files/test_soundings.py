import io
import json
import zipfile

import openpyxl
import pytest
from click.testing import CliRunner
from pypdf import PdfReader
from pytest import approx

from calcdoc.cli import main
from calcdoc.errors import InputError
from calcdoc.files.soundings.reading import read_soundings
from calcdoc.files.soundings.sounding import Hints

GEF = """#GEFID= 1, 1, 0
#TESTID= S 1
#COLUMNINFO= 1, m (meter), lengte, 1
#COLUMNINFO= 2, MPa, wrijving, 3
#COLUMNINFO= 3, kPa, conus, 2
#COLUMNVOID= 2, 9.999
#COLUMNVOID= 3, -999999
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#MEASUREMENTVAR= 13, 0.02, m, voorgeboord
#LASTSCAN= 5
#EOH=
-0.00;0.1;-999999.0;!
-0.02;9.999;1500;!
-0.04;0.1;2.5E3;!
-0.06;0.1;12345;!
"""
AGS = """"GROUP","LOCA"
"HEADING","LOCA_ID"
"DATA","A"

"GROUP","SCPT"
"HEADING","LOCA_ID","SCPG_TESN","SCPT_DPTH","SCPT_RES","SCPT_FRES"
"UNIT","","","m","MN/m2","kN/m2"
"TYPE","ID","X","2DP","3DP","3DP"
"DATA","A","1","0.02","1.5",""
"DATA","A","1","0.04","2.5","3"
"DATA","B","1","1.00","7",""
"DATA","A","2","0.05","","3"
"DATA","A","2","0.06","12.345",""
"""
FIXED = """Contractor 2026, rig 4
Test name     :S 1
 Cone         :Cone resistance [MPa]
  Rec    Depth   Friction       Cone     Pore 2         qt
   No        m        MPa        MPa        MPa        MPa
    1    0.000      0.001                            0.100
    2    0.020                 1.500                 1.600
    3    0.040      0.001      2.500      0.010      2.600
    4    0.060      0.001     12.345      0.010     12.400
"""


def bro(prefix="a", doctype=""):
    readings = [(0.06, 12.345), (0.0, -999999), (0.02, 1.5), (0.04, 2.5)]
    values = "".join(f"{z},{z},1,{q}{',-999999' * 21};" for z, q in readings)
    inner = (
        "<broId>S 1</broId><conePenetrometerSurvey><cptResult><values>"
        f"{values}</values></cptResult><disResult><values>1,2,3;</values></disResult></conePenetrometerSurvey>"
    )
    inner = inner.replace("<", f"<{prefix}:").replace(f"<{prefix}:/", f"</{prefix}:")
    return f'<?xml version="1.0"?>{doctype}<r xmlns:{prefix}="urn:x">{inner}</r>'


def workbook():
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Depth from [m]", "Cone type"])
    sheet = book.create_sheet("Data")
    for row in (["Sounding", "S 1"], [], ["z [m]", "qt [MPa]", "qc [MPa]"], [0, 1, None]):
        sheet.append(row)
    for row in ([0.02, None, 1.5], [0.04, 1, "2,5"], [0.06, 1, 12.345]):
        sheet.append(row)
    book.save(content)
    return content.getvalue()


def read(content, **hints):
    return read_soundings(
        content.encode() if isinstance(content, str) else content, "f.txt", Hints(**hints)
    )


GERMAN = (
    "Sondierung;S 1\nTiefe [m];Spitzendruck qc [MN/m²];fs\n0,02;1,5;\n\n0,04;2,5;x\n0,06;12,345;1\n"
)
FORMS = {
    "gef": GEF,
    "gef in latin-1": GEF.replace("lengte", "lengte ë").replace("\n", "\t\r\n").encode("latin-1"),
    "ags": AGS,
    "bro": bro(),
    "bro with another prefix": bro("ns7"),
    "xlsx": workbook(),
    "fixed widths": FIXED,
    "german": GERMAN.encode("cp1252"),
    "utf-16 with tabs": GERMAN.replace(";", "\t").encode("utf-16"),
    "grouped digits": "Tiefe in m;qc in kPa\n0,02;1.500\n0,04;2.500\n0,06;12.345\n",
    "quoted commas": 'Teufe,Conus\n(cm),(MPa)\n2,"1,5"\n4,"2,5"\n6,"12,345"\n',
    "free format": "# depth [m] qc [MPa] fs [MPa]\n0.02 1.5 0.1\n0.04 2.5\n0.06 12.345 0.25\n",
    "headings not over their columns": "fs/kPa z/m qc/MPa\n"
    + "".join(f"{100:9}{z:9}{q:9}\n" for z, q in [(0.02, 1.5), (0.04, 2.5), (0.06, 12.345)]),
    "single blanks": "z[m] qc[MPa] fs[MPa]\n0  0.1\n0.02 1.5 0.1\n0.04 2.5 0.1\n0.06 12.345 0.25\n",
    "more nines": "z_m,qc_kPa\n0,99999\n0.02,1500\n0.04,2500\n0.06,12345\n",
    "nines": "depth_m,qc_MPa\n0,-9999\n0.02,1.5\n0.04,2.5\n0.06,12.345\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_readings(form):
    found = read(FORMS[form])[0]
    assert list(found.depth) == approx([0.02, 0.04, 0.06])
    assert list(found.qc) == approx([1500, 2500, 12345])


@pytest.mark.parametrize("form", ["gef", "bro", "xlsx", "fixed widths", "german"])
def test_the_name_comes_from_the_file(form):
    assert [one.id for one in read(FORMS[form])] == ["S 1"]


def test_what_is_amiss_is_noted():
    keys = [note.key for note in read(GEF)[0].notes()]
    assert keys == ["sounding.cut_short", "sounding.predrilled", "sounding.skipped"]
    assert read(GERMAN + "0,08;1\n0,50;1\n")[0].gaps == [(0.08, 0.5)]


@pytest.mark.parametrize(
    ("text", "option", "hints"),
    [
        ("Depth,qc [MPa]\n1,5\n", "--depth-unit", {"depth_unit": "m"}),
        ("Depth [m],qc\n1,5\n", "--qc-unit", {"qc_unit": "MPa"}),
        ("Depth [m],qc [MPa]\n1,5000\n", "--qc-unit", {"qc_unit": "kPa"}),
        ("Depth [m],Kraft [MPa]\n1,5\n", "--qc-column", {"qc_column": "Kraft"}),
        ("z [m],Depth [m],qc [MPa]\n9,1,5\n", "--depth-column", {"depth_column": "Depth"}),
        ("z [m];qc [kPa]\n1;5.000\n", "--decimal", {"decimal": "comma"}),
        ("z [m];qc [MPa]\n0;999\n1;5\n", "--void", {"void": 999}),
        (
            "5 1\n",
            "--depth-column",
            {"depth_column": "2", "qc_column": "1", "depth_unit": "m", "qc_unit": "MPa"},
        ),
    ],
)
def test_what_cannot_be_told_names_its_option(text, option, hints):
    with pytest.raises(InputError, match=option):
        read(text)
    found = read(text, **hints)[0]
    assert [*found.depth, *found.qc] == [1, 5000]


def bomb():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sheet.xml", bytes(101_000_000))
    return content.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: bro(doctype='<!DOCTYPE r [<!ENTITY a "b">]>'), "DTD or entities"),
        (lambda: bro()[:-30], "not valid XML"),
        (lambda: GEF.partition("#EOH")[0], "no #EOH"),
        (lambda: workbook()[:2000], "not a whole XLSX"),
        (bomb, "more than the limit of 100 MB"),
        (lambda: "1;2\n" * 200_001, "more rows than the limit"),
        (lambda: "z [m],qc [MPa]\n0,02,1,5\n", "more cells than there are headings"),
        (lambda: "z [m];qc [MPa]\n" + "1;1\n2;1\n3;1\n" * 2, "start anew"),
        (lambda: "z [m];qc [MPa]\n2;1\n-2;1\n", "change their sign"),
        (
            lambda: "z [m];qc [MPa]\n" + "".join(f"{z};1\n" for z in (*range(8), *range(40))),
            "start anew",
        ),
        (lambda: "z [m];qc [MPa]\n9;1\n8;1\n7;1\n", "level above a datum"),
        (lambda: "Tiefe [m NHN];qc [MPa]\n9;1\n8;1\n", "level above a datum"),
        (lambda: "", "is empty"),
    ],
)
def test_bad_files(make, message):
    with pytest.raises(InputError, match=message):
        read(make())


def test_the_command(tmp_path):
    file, plot = tmp_path / "site.ags", tmp_path / "site.pdf"
    file.write_text(AGS)
    done = CliRunner().invoke(main, ["sounding", str(file), "--json", "--plot", str(plot)])
    first, second = json.loads(done.stdout)["soundings"]
    assert first == approx(
        {
            "id": "A",
            "rows": 3,
            "first_depth": 0.02,
            "last_depth": 0.06,
            "mean_qc": 16345 / 3,
            "max_qc": 12345,
        }
    )
    assert second["id"] == "B"
    assert "left out: 1" in done.stderr
    assert len(PdfReader(plot).pages) == 2
    assert CliRunner().invoke(main, ["sounding", str(file), "--plot", str(file)]).exit_code == 2
    assert file.read_text() == AGS


def test_doubtful_tables_with_hints():
    with pytest.raises(InputError, match="more cells than there are headings"):
        read("a,b\n0,02,1,5\n", depth_column="1", qc_column="2", depth_unit="m", qc_unit="MPa")
    assert read("Depth [m];qc [MPa]\n3;1\n2;1\n1;1\n")[0].remarks[0].key == "sounding.falling"
