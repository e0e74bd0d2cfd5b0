import io
import shutil
import subprocess

import pikepdf
import pytest
from PIL import Image
from pypdf import PdfReader

from tests.support.archival import claimed_level
from tests.support.keys import PASSWORD, make_key
from tests.support.projects import calcdoc, needs, soil, text_of, write

TEXT = text_of(
    "document: {title: 'A & B <γ>', office: {logo: logo.jpg}, form: ztv-ing, first_page: 3317, page_prefix: G-,"
    " component: Gründung Achse 10, asb_number: '4339 512'}",
    "loads: [{name: A, permanent: {V: 1000 kN, H: 50 kN}}]",
    "checks: {axial: {}, lateral: {}}",
    # A ligature and a Greek letter go into a font of their own in the figures.
    soil(
        "bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 30 deg, qc: 15 MN/m2, ks: 20 MN/m3"
    ).replace("L1", "Auffüllung α"),
)
REPORTS = ("3B", "2B", "3B-signed", "2B-signed")


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    logo = io.BytesIO()
    Image.new("CMYK", (60, 20), "navy").save(logo, "JPEG")
    folder = write(tmp_path_factory.mktemp("submitted"), TEXT, {"logo.jpg": logo.getvalue()})
    key = make_key(folder, "Steffen Dvořák")
    for name, options in (
        ("3B", ["--detail", "full"]),
        ("2B", ["--no-attachments", "--detail", "short"]),
    ):
        done = calcdoc("build", folder, "-o", folder / f"{name}.pdf", *options)
        assert (done.exit_code, done.stderr) == (0, "")
        signed = folder / f"{name}-signed.pdf"
        signed.write_bytes((folder / f"{name}.pdf").read_bytes())
        for role in ("author", "checker"):
            done = calcdoc(
                "sign", signed, "--key", key, "--role", role, env={"CALCDOC_KEY_PASSWORD": PASSWORD}
            )
            assert done.exit_code == 0
    return folder


@pytest.mark.parametrize("name", REPORTS)
def test_a_report_keeps_the_rules_of_its_level(office, name):
    assert claimed_level((office / f"{name}.pdf").read_bytes()) == name[:2]


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_a_validator_agrees(office):
    files = [f"{name}.pdf" for name in REPORTS]
    done = subprocess.run(
        ["verapdf", "--format", "text", "--verbose", *files],
        cwd=office,
        capture_output=True,
        text=True,
        check=False,
    )
    said = [(line.split()[0], line.split()[-1]) for line in done.stdout.splitlines()]
    assert said == [("PASS", name[:2].lower()) for name in REPORTS], done.stdout + done.stderr


@needs("pdflatex")
def test_so_does_one_from_another_tex(office):
    calcdoc("build", office, "-o", office / "system.pdf", "--engine", "system", "--detail", "short")
    assert claimed_level((office / "system.pdf").read_bytes()) == "3B"


def test_a_picture_without_its_font_ends_the_claim(tmp_path):
    with pikepdf.new() as picture:
        page = picture.add_blank_page(page_size=(100, 30))
        font = pikepdf.Dictionary(
            Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Verdana
        )
        page.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=font))
        page.Contents = picture.make_stream(b"BT /F 9 Tf (Logo) Tj ET")
        picture.save(tmp_path / "logo.pdf")
    done = calcdoc(
        "build",
        write(tmp_path, text_of("document: {office: {logo: logo.pdf}}")),
        "-o",
        tmp_path / "r.pdf",
    )
    assert "NOT PDF/A: a picture lacks its font Verdana" in done.stderr
    assert claimed_level((tmp_path / "r.pdf").read_bytes()) is None


def test_a_chapter_of_a_larger_calculation_in_the_form_of_ztv_ing(office):
    reader = PdfReader(office / "3B.pdf")
    labels = [f"G-{3317 + n}" for n in range(len(reader.pages))]
    assert ["".join(one) for one in reader.page_labels] == labels
    texts = [" ".join(page.extract_text().split()) for page in reader.pages]
    for label, text in zip(labels, texts, strict=True):
        assert all(
            one in text
            for one in (f"Seite {label}", "Gründung Achse 10", "4339 512", "Block", "Vorgang")
        )
    assert f"die Seiten G-3317 bis {labels[-1]}" in texts[0]


@pytest.mark.parametrize("name", ["2B-signed", "3B-signed"])
def test_its_project_proves_a_report(office, name):
    done = calcdoc("verify", office / f"{name}.pdf", "--project", office, "--strict")
    assert (done.exit_code, "pages, set again and compared" in done.stdout) == (0, True)
    assert done.stdout.count(": intact") == 2


@pytest.mark.parametrize("name", ["2B", "3B"])
def test_another_project_does_not(office, tmp_path, name):
    other = write(
        tmp_path,
        TEXT.replace("1000 kN", "1001 kN"),
        {"logo.jpg": (office / "logo.jpg").read_bytes()},
    )
    done = calcdoc("verify", office / f"{name}.pdf", "--project", other)
    assert (done.exit_code, "MISMATCH: the report is of the input" in done.stdout) == (1, True)


def test_a_changed_page_is_found_without_attachments(office, tmp_path):
    with pikepdf.open(office / "2B.pdf") as pdf:
        pdf.pages[1].Contents.write(pdf.pages[1].Contents.read_bytes() + b" 1 g 300 500 90 20 re f")
        pdf.save(tmp_path / "t.pdf")
    done = calcdoc("verify", tmp_path / "t.pdf", "--project", office)
    assert (done.exit_code, "page 2 is not what the project gives" in done.stdout) == (1, True)


def test_without_attachments_verify_asks_for_the_project(office):
    done = calcdoc("verify", office / "2B.pdf")
    assert (done.exit_code, "--project" in done.stderr) == (2, True)
