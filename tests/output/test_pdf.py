import io
import json
import re
import shutil
import subprocess
from concurrent.futures import Future
from dataclasses import replace
from itertools import combinations, pairwise
from types import SimpleNamespace

import matplotlib.style
import pytest
from matplotlib.text import Annotation
from PIL import Image
from pypdf import PdfReader

from calcdoc.document.outline import Column, Headline, Illustration, Listing, Passage, Section
from calcdoc.document.report import outline_of
from calcdoc.document.wording import catalogue, wording
from calcdoc.drawings import DEPTH_AXIS, Axis, Curve, Diagram, Level, Mark, Panel
from calcdoc.errors import InputError
from calcdoc.formula.text import Text, user_text
from calcdoc.output.figures.diagram import draw_diagram
from calcdoc.output.figures.drawing import _STYLE, draw
from calcdoc.output.pdf import frames
from calcdoc.output.pdf.characters import SETTABLE
from calcdoc.output.pdf.manuscript import manuscript
from calcdoc.output.pdf.press import Press
from tests.support.pages import layout_faults
from tests.support.projects import (
    PROJECTS,
    Outcome,
    calcdoc,
    example,
    loaded,
    needs,
    run,
    text_of,
    write,
)

ENGINES = ["embedded", pytest.param("system", marks=needs("pdflatex"))]
SPECIAL = r'& % $ # _ { } ~ ^ \ " γ ≤ „x“ $x$ \input{a} --'


def built(text, engine="embedded", files=None, keep=None):
    return Outcome(loaded(text, files)).pdf(engine, keep)


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.mark.parametrize(
    ("name", "language", "engine"),
    [
        *((path.parent.name, "de", "embedded") for path in sorted(PROJECTS.glob("*/project.yaml"))),
        # Between them, these have nearly every kind of chapter.
        *(
            pytest.param(name, "en", "system", marks=needs("pdflatex"))
            for name in (
                "abutment",
                "bitterfeld",
                "column-cap",
                "gantry-line",
                "micropile",
                "open-tube",
            )
        ),
    ],
)
def test_examples_are_set_without_a_blemish(name, language, engine, tmp_path):
    shutil.copytree(
        PROJECTS / name, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.pdf")
    )
    write(tmp_path, f"{example(name)}language: {language}\n")
    done = calcdoc("build", tmp_path, "-o", tmp_path / "r.pdf", "--engine", engine, "--strict")
    assert (done.exit_code, done.stderr) == (int(name == "bitterfeld"), "")
    found = pages((tmp_path / "r.pdf").read_bytes())
    counter = {"de": "Seite {} von {}", "en": "Page {} of {}"}[language]
    for number, page in enumerate(found, 1):
        assert counter.format(number, len(found)) in page
    assert list(layout_faults(tmp_path / "r.pdf")) == []


def test_a_heading_stays_with_the_figure_that_opens_its_chapter(tmp_path):
    calcdoc("build", PROJECTS / "micropile", "-o", tmp_path / "r.pdf", "--detail", "short")
    found = pages((tmp_path / "r.pdf").read_bytes())
    (page,) = (one for one in found if "Widerstand und Ausnutzung über die Fußtiefe" in one)
    assert "Erforderliche Pfahllänge" in page
    assert list(layout_faults(tmp_path / "r.pdf")) == []


def test_bitterfeld_says_on_page_one_what_fails_and_is_reproducible():
    pdf = built(example("bitterfeld"))
    first, *others = pages(pdf)
    for words in (
        "NICHT erfüllt",
        "Kopfverschiebung",
        "Obere Abstützung",
        "Aufgestellt",
        "Geprüft",
    ):
        assert words in first
    assert f"umfasst {len(others) + 1} Seiten und gilt nur in Verbindung mit" in first
    assert built(example("bitterfeld")) == pdf
    reader = PdfReader(io.BytesIO(pdf))
    links = [
        link.get_object()["/A"]["/D"] for page in reader.pages for link in page.get("/Annots", [])
    ]
    assert len(links) > 200
    assert set(links) <= set(reader.named_destinations)


@pytest.mark.parametrize("engine", ENGINES)
def test_user_text_stays_text(engine):
    special, everything = json.dumps(SPECIAL), json.dumps(" ".join(sorted(SETTABLE)))
    logo = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(logo, "PNG")
    text = text_of(
        f"document: {{title: {special}, project: {special}, remarks: {everything}, closing: {special},"
        f" office: {{name: {special}, logo: logo.png}}, author: {{name: {special}}}}}",
        f"ground: {{layers: [{{name: {special}, bottom: 30 m, qs: 9 kN/m2, ks: 9 MN/m3}}]}}",
        f"loads: [{{name: {special}, permanent: {{H: 9 kN}}}}, {{name: '[b]*', permanent: {{H: 1 kN}}}}]",
        "checks: {axial: {base: false}, lateral: {limit_to_passive: false}}",
    )
    first = pages(built(text, engine, {"logo.png": logo.getvalue()}))[0]
    assert SPECIAL.replace(" ", "") in first.replace(" ", "")


def test_long_texts_and_many_layers_stay_on_the_page():
    word = "Donaudampfschifffahrtsgesellschaftskapitänswitwenrentenauszahlungsstelle"
    layers = ", ".join(
        f"{{name: {word if n % 2 else 'W' * 70}, bottom: {n} m, qs: {n} kN/m2, Es: {n} MN/m2,"
        " gamma: 19 kN/m3, phi: 30 deg}"
        for n in range(1, 61)
    )
    text = text_of(
        f"document: {{title: {word}, project: {' '.join([word] * 6)}, position: {word},"
        f" office: {{name: {word}}}, remarks: {'x/1' * 90}, revisions: [{{index: {word}, by: {word}}}]}}",
        f"ground: {{layers: [{layers}]}}",
        "pile: {toe: 59 m}",
        f"loads: [{{name: {word}, permanent: {{V: 9e6 kN, H: 90 kN}}}}, {{name: b, permanent: {{V: 1e-6 kN}}}}]",
        "checks: {axial: {base: false}, lateral: {}, earth_support: {depth: 50 m}}",
    )
    assert len(pages(built(text))) > 10


def test_a_character_that_cannot_be_set_is_named():
    with pytest.raises(InputError, match=r"project.yaml:3: document.title: .*U\+6869"):
        built(text_of("document: {title: 桩}"))


@needs("pdflatex")
def test_kept_sources_compile_alone(tmp_path):
    built(text_of(), keep=tmp_path)
    done = subprocess.run(
        ["pdflatex", "-interaction=batchmode", "report.tex"], cwd=tmp_path, check=False
    )
    assert done.returncode == 0


def test_both_languages_have_the_same_placeholders_and_settable_characters():
    for key, entry in catalogue().items():
        german, english = (
            set(re.findall(r"\{\w+\}", entry[language])) for language in ("de", "en")
        )
        assert german == english, key
        assert set(entry["de"] + entry["en"]) <= SETTABLE, key


def test_rounding_noise_does_not_change_a_figure():
    def drawn(noise):
        panel = Panel(
            Axis(Text("lateral.field_M"), "M", "kNm"),
            (Curve([400, 550, noise], [0, 2, 9], "area"),),
        )
        return draw(Diagram(DEPTH_AXIS, (panel,)), wording("de"))

    assert drawn(0) == drawn(-2e-13) != drawn(-5)


@pytest.mark.parametrize(("least", "share"), [(-0.041, 1), (-1100, 0.2), (-2400, 0.2)])
def test_the_numbers_on_a_narrow_axis_stand_apart(least, share):
    panel = Panel(
        Axis(Text("lateral.field_M"), "M", "kNm"),
        (Curve([least, -least * share, 0], [0, 2, 9], "area"),),
    )
    with matplotlib.style.context(["default", _STYLE]):
        figure = draw_diagram(Diagram(DEPTH_AXIS, (panel,) * 6), wording("de"))
        figure.draw_without_rendering()
        boxes = [one.get_window_extent() for one in figure.axes[0].get_xticklabels()]
    assert boxes[1:]
    assert all(left.x1 + 1 < right.x0 for left, right in pairwise(boxes))


def test_many_failures_and_gaps_leave_the_signatures_on_page_one():
    text = (
        example("bitterfeld")
        .partition("waived:")[0]
        .replace("M: 430.8 kNm, T: 138", "M: 4308 kNm, T: 1380")
    )
    first = pages(built(text))[0]
    assert all(words in first for words in ("UNVOLLSTÄNDIG", "Knicken", "Aufgestellt", "Stempel"))


def test_figures_are_drawn_although_the_helper_is_stuck(monkeypatch):
    monkeypatch.setattr(frames, "_PATIENCE", 0.01)
    stuck = SimpleNamespace(submit=lambda *_: Future())
    drawings = manuscript(outline_of(run().edition())).drawings
    figures = frames.Easel(stuck).start(drawings, "de")()
    assert drawings and [one[:4] for one in figures.values()] == [b"%PDF"] * len(drawings)


def test_the_labels_of_a_panel_stand_apart_and_inside_it():
    marks = tuple(
        Mark(x, y, user_text(name)) for name, x, y in (("LF1", 5, 4), ("LF2", 5, 4), ("LF3", 22, 0))
    )
    panel = Panel(
        Axis(Text("lateral.field_M"), "M", "kNm"), (Curve([22, 3, 0], [0, 6, 16], "area"),), marks
    )
    diagram = Diagram(DEPTH_AXIS, (panel,) * 3, (Level(1.2, user_text("neutraler Punkt, GZT")),))
    with matplotlib.style.context(["default", _STYLE]):
        figure = draw_diagram(diagram, wording("de"))
        figure.draw_without_rendering()
        axes = figure.axes[0]
        boxes = [one.get_window_extent() for one in axes.texts if isinstance(one, Annotation)]
    assert len(boxes) == 5
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(axes.bbox.count_contains(one.corners()) == 4 for one in boxes)


def test_a_long_table_below_a_figure_leaves_no_text_to_run_off_the_page():
    """longtable forgets the room that a figure at the top of its page has taken."""
    outline = outline_of(Outcome(loaded(example("noise-barrier"))).edition())
    elements = [one for section in outline.sections() for one in section.elements]
    figure = next(one for one in elements if isinstance(one, Illustration))
    table = Listing([Column("n")], [[str(n)] for n in range(9)])

    def lines(count):
        return [Passage("x")] * count

    sections = [
        Section(Headline("x"), [*lines(count), figure, table, figure, *lines(40)])
        for count in range(30, 52, 2)
    ]
    with Press("embedded") as press:
        assert (
            press.typeset(
                replace(outline, back=[*sections, *outline.back], detail="full")
            ).blemishes
            == []
        )
