import io
import json
import math
import re
import subprocess
import sys
import zipfile
from collections import Counter

import docx
import ezdxf
import pypdfium2
import pytest
from lxml import html
from PIL import Image

from calcdoc import api
from calcdoc.proof.rendering import text_outside_figures
from tests.support.projects import PROJECTS, calcdoc, example, text_of, write

SPECIAL = r"""<w:p>& "a" %%c ^J \P {x} $y$"""
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def built(folder, name, *options):
    done = calcdoc("build", folder, "-o", folder / name, *options)
    assert done.exit_code == 0, done.output
    return folder / name


@pytest.fixture(scope="module")
def bitterfeld(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("formats"), example("bitterfeld"))
    return {
        kind: built(folder, f"r.{kind}", "--no-attachments") for kind in ("pdf", "html", "docx")
    }


def test_pdf_html_and_word_carry_the_same_numbers(bitterfeld):
    page = html.parse(bitterfeld["html"]).find(".//main")
    body = docx.Document(bitterfeld["docx"]).element.body
    texts = {
        "pdf": " ".join(map(text_outside_figures, pypdfium2.PdfDocument(bitterfeld["pdf"]))),
        "html": " ".join(page.itertext()),
        "docx": " ".join(one.text or "" for one in body.iter("{*}t")),
    }
    # In a PDF's text, an exponent runs into its number.
    decimals = {kind: Counter(re.findall(r"\d,\d{1,4}", text)) for kind, text in texts.items()}
    assert decimals["html"] == decimals["docx"]
    # And the index "b,1" of a symbol into the number below it.
    assert (
        (decimals["pdf"] - decimals["html"]).total() <= 1,
        decimals["html"] - decimals["pdf"],
    ) == (True, {})
    assert decimals["pdf"].total() > 300
    forces = {
        kind: Counter(re.findall(r"(?<=[=·+−])(\d+)(kNm?)", re.sub(r"\s", "", text)))
        for kind, text in texts.items()
    }
    assert forces["html"] == forces["docx"] == forces["pdf"]


def test_word_has_its_own_headings_equations_and_frames(bitterfeld):
    document = docx.Document(bitterfeld["docx"])
    chapters = [one.text for one in document.paragraphs if one.style.name == "Heading 1"]
    assert {"Gewählte Gründung", "Ausgangswerte"} <= set(chapters)
    body, section = document.element.body, document.sections[0]
    assert len(body.findall(".//{*}f")) > 40
    assert len(document.inline_shapes) >= 3
    assert "„calcdoc verify“ nicht bestätigen kann" in "".join(
        one.text for one in body.iter(f"{W}t")
    )
    assert " PAGE " in section.header._element.xml
    assert "Bearbeitbare Kopie" in section.footer.paragraphs[0].text
    styles = {one.style_id for one in document.styles}
    assert {one.get(f"{W}val") for one in body.iter(f"{W}pStyle", f"{W}rStyle")} <= styles
    marks = [one.get(f"{W}name") for one in body.iter(f"{W}bookmarkStart")]
    assert len(marks) == len(set(marks))
    assert {one.get(f"{W}anchor") for one in body.iter(f"{W}hyperlink")} <= set(marks)
    # Word refuses a file with any of these faults.
    assert all(cell[-1].tag == f"{W}p" for cell in body.iter(f"{W}tc"))
    assert not body.xpath("(.//w:p | .//w:tc | .//w:hyperlink)/text()")
    fields = Counter(one.get(f"{W}fldCharType") for one in body.iter(f"{W}fldChar"))
    assert fields["begin"] == fields["separate"] == fields["end"] > 0


@pytest.mark.parametrize("kind", ["html", "docx", "dxf"])
def test_users_text_stays_text_in_a_site_with_a_logo(tmp_path, kind):
    logo, special = io.BytesIO(), json.dumps(SPECIAL)
    Image.new("CMYK", (60, 20), "navy").save(logo, "PDF")
    text = text_of(
        f"document: {{title: {special}, page_prefix: 'G-', first_page: 7, office: {{name: {special}, logo: l.pdf}}}}",
        "positions: [{name: P1}, {name: P2, loads: [{name: A, permanent: {V: 9000 kN}}]}]",
    )
    path = built(write(tmp_path, text, {"l.pdf": logo.getvalue()}), f"r.{kind}", "--detail", "full")
    if kind == "dxf":
        said = [one.dxf.text for one in ezdxf.readfile(path).query("TEXT")]
        assert said[0] == '<w:p>& "a" %%%%%%c ^ J \u29f5P {x} $y$'
        assert sum("NICHT erfüllt" in one for one in said) >= 2
    elif kind == "html":
        page = html.parse(path)
        assert SPECIAL in page.find(".//h1").text_content()
        assert page.find(".//img").get("src").startswith("data:image/png")
    else:
        document = docx.Document(path)
        assert SPECIAL in [one.text for one in document.paragraphs]
        assert [re.findall(r">(P\d)<", one.header._element.xml) for one in document.sections] == [
            [],
            ["P1"],
            ["P2"],
            [],
        ]
        assert 'w:start="7"' in document.sections[0]._sectPr.xml
        assert zipfile.ZipFile(path).testzip() is None


def drawing(project, folder):
    document = ezdxf.readfile(api.build(project, folder / "r.dxf"))
    assert not document.audit().has_errors
    assert document.units == ezdxf.units.M
    space = document.modelspace()
    assert {one.dxf.layer for one in space} <= {one.dxf.name for one in document.layers} - {"0"}
    return space, {round(abs(one.get_measurement()), 3) for one in space.query("DIMENSION")}


def test_a_cage_is_drawn_at_full_scale(tmp_path):
    cage = (
        "{count: 12, diameter: 20 mm, axis_cover: 100 mm, spiral: {diameter: 10 mm, pitch: 20 cm}}"
    )
    text = text_of(
        f"pile: {{reinforcement: {cage}, exposure: XC2}}",
        "loads: [{name: A, permanent: {V: 900 kN, H: 50 kN}}]",
        "checks: {lateral: {}, concrete: {}, detailing: {}}",
        "language: en",
    )
    space, measured = drawing(write(tmp_path, text), tmp_path)
    (pile,), bars = (space.query(f"CIRCLE[layer=='{one}']") for one in ("PILE", "BARS"))
    assert pile.dxf.radius == pytest.approx(0.45)
    assert [(bar.dxf.center.distance(pile.dxf.center), bar.dxf.radius) for bar in bars] == [
        pytest.approx((0.35, 0.01))
    ] * 12
    assert sorted(one.dxf.radius for one in space.query("CIRCLE[layer=='LINKS']")) == pytest.approx(
        [0.36, 0.37]
    )
    (spiral,) = space.query("LWPOLYLINE[layer=='LINKS']")
    assert spiral[0][1] - spiral[2][1] == pytest.approx(0.2)
    assert {10.0, 0.9, 0.1} <= measured


def test_a_group_is_drawn_as_its_plan_has_it(tmp_path):
    piles = "[{name: A, x: -1 m, y: 0 m}, {name: B, x: 2 m, y: 0 m}, {name: C, x: 0 m, y: 4 m}]"
    space, measured = drawing(write(tmp_path, text_of(f"group: {{piles: {piles}}}")), tmp_path)
    a, b, c = (one.dxf.center for one in space.query("CIRCLE[layer=='PFAHL']")[:3])
    assert [*(b - a).vec2, *(c - a).vec2] == pytest.approx([3, 0, 1, -4])
    assert {1.0, 2.0, 3.0, 4.0, 10.0} <= measured


def test_a_raked_pile_keeps_its_width_and_length(tmp_path):
    space, measured = drawing(write(tmp_path, text_of("pile: {rake: 10 deg}")), tmp_path)
    corners = space.query("LWPOLYLINE[layer=='PFAHL']")[0].get_points("xy")
    sides = [math.dist(corners[n], corners[n + 1]) for n in (0, 1)]
    assert sides == pytest.approx([10 / math.cos(math.radians(10)), 0.9])
    assert round(10 * math.tan(math.radians(10)), 3) in measured


def test_each_position_gets_a_file_of_the_format_that_the_folder_names(tmp_path):
    folder = write(tmp_path, text_of("positions: [{name: P1}, {name: P2}]"))
    assert calcdoc("build", folder, "--each", "-o", tmp_path / "out.dxf").exit_code == 0
    assert sorted(one.name for one in (tmp_path / "out").iterdir()) == ["P1.dxf", "P2.dxf"]


def test_a_pdf_loads_no_library_of_another_format(tmp_path):
    script = (
        "import sys; from calcdoc import api; api.build(*sys.argv[1:]);"
        "print({'docx', 'ezdxf', 'starlette', 'uvicorn', 'calcdoc.output.html'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, PROJECTS / "bored-pile", tmp_path / "r.pdf"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "set()\n"


def test_the_bars_of_a_cap_are_drawn_where_they_lie(tmp_path):
    bars = "cap: {bends: true, ties: {count: 10, diameter: 20 mm}}"
    space, _ = drawing(
        write(tmp_path, example("column-cap").replace("cap: {bends: true}", bars)), tmp_path
    )
    lines = [one.get_points("xy") for one in space.query("LWPOLYLINE[layer=='BEWEHRUNG_PLATTE']")]
    # Four ties in plan. The section shows those along x with their bends, and cuts the others.
    assert [math.dist(*one) for one in lines if len(one) == 2] == pytest.approx(
        [2.9 - 2 * 0.06] * 40
    )
    assert [len(one) for one in lines if len(one) > 2] == [4]
    cut = space.query("CIRCLE[layer=='BEWEHRUNG_PLATTE']")
    across = [one.dxf.center.x for one in cut]
    assert (len(cut), max(across) - min(across)) == (20, pytest.approx(1.8 + 0.9 - 0.02))
