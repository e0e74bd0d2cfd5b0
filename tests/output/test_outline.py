"""What every format prints."""

import math
import re
from collections import defaultdict
from itertools import takewhile
from pathlib import Path

import pytest
from pypdf import PdfReader

from calcdoc.checks.members.cracks.section import sum_of_moments
from calcdoc.codes.soils import soil_named
from calcdoc.design.model import load
from calcdoc.document.chapters import Chapters
from calcdoc.document.outline import (
    Equation,
    Headline,
    Illustration,
    Listing,
    Number,
    Step,
    Verdict,
)
from calcdoc.document.references import definitions
from calcdoc.document.report import outline_of
from calcdoc.document.selection import Selection
from calcdoc.document.steps import Steps
from calcdoc.document.wording import wording
from calcdoc.drawings import Elevation, Hillside, Restraint, SectionDrawing, SoilBody, Springs
from calcdoc.errors import Location
from calcdoc.formula import STATICS, Entered, Formula, Ledger, Quantity, Solved, Text, user_text
from calcdoc.output.cad.sheet import dxf_of
from calcdoc.output.equations.tree import parsed
from tests.support.projects import (
    PROJECTS,
    Outcome,
    calcdoc,
    example,
    loaded,
    run,
    text_of,
    unprinted_operands,
    write,
)

STORED = Path(__file__).with_name("stored")


def elements(outline):
    return [one for section in outline.sections() for one in section.elements]


def drawings(outcome, detail="normal"):
    shown = elements(outline_of(outcome.edition(detail=detail)))
    return [one.drawing for one in shown if isinstance(one, Illustration)]


def mistakable_operands(outline):
    """Those for which a reader who looks back finds a line with another value, and no word of it."""
    latest, printed = {}, set()
    for one in elements(outline):
        if isinstance(one, Listing):
            for cell in (each for row in one.rows for each in row if isinstance(each, Number)):
                latest.pop(cell.quantity.indexed_symbol, None)
        if not (isinstance(one, Step) and one.quantity):
            continue
        if isinstance(one.value, Equation) and not isinstance(one.remark, tuple):
            for operand in one.quantity.origin.operands.values():
                if isinstance(operand, Quantity) and operand.indexed_symbol in latest:
                    is_printed = outline.steps.target(operand) in printed
                    if is_printed and latest[operand.indexed_symbol] != pytest.approx(
                        operand.value
                    ):
                        yield one.quantity.id, operand.id
        latest[one.quantity.indexed_symbol] = one.quantity.value
        printed.add(one.target)


@pytest.mark.parametrize(
    "name", sorted(path.parent.name for path in PROJECTS.glob("*/project.yaml"))
)
def test_a_value_is_printed_before_it_is_used_and_a_symbol_has_one_meaning(name):
    site = load(PROJECTS / name)
    outcome = Outcome(site.project(site.names[0]))
    for detail in ("normal", "full"):
        outline, known = outline_of(outcome.edition(detail=detail)), set()
        assert unprinted_operands(outline) == set()
        assert list(mistakable_operands(outline)) == []
        for chapter in outline.parts[0].chapters:
            for n, one in enumerate(chapter.elements):
                if isinstance(one, Step) and isinstance(one.value, Equation):
                    # A row that is worked as an example takes its operands from the table that it leads.
                    part = takewhile(
                        lambda each: not isinstance(each, Headline), chapter.elements[n:]
                    )
                    tables = [each for each in part if isinstance(each, Listing)][:1]
                    tabulated = {target for target, _ in definitions(tables)}
                    assert all(map(parsed, one.value.sides()))
                    assert one.quantity.indexed_symbol not in {
                        each.indexed_symbol for each in one.quantity.inputs()
                    }
                    assert (
                        set(re.findall(r"\\Uses\{(\w+)", one.value.formula)) <= known | tabulated
                    ), one.quantity.id
                known |= {target for target, _ in definitions([one])}
            dimensions = defaultdict(set)
            for _, value in definitions(chapter.elements):
                # The entries of a stiffness matrix are one symbol in several units.
                if value and value.label.key != "group.K":
                    dimensions[value.indexed_symbol].add(value.unit.dimension)
            assert [symbol for symbol, found in dimensions.items() if len(found) > 1] == []
    assert b"\nDIMENSION\n" in dxf_of(outline)


@pytest.mark.parametrize(
    ("name", "detail", "most"),
    [("bitterfeld", "normal", 13), ("abutment", "normal", 24), ("abutment", "short", 8)],
)
def test_the_first_projects_keep_their_length(name, detail, most, tmp_path):
    done = calcdoc(
        "build", STORED / f"{name}-0.1.0.yaml", "-o", tmp_path / "r.pdf", "--detail", detail
    )
    pages = PdfReader(tmp_path / "r.pdf").pages
    assert (done.stderr, len(pages) <= most) == ("", True)
    chosen = re.sub(r"\s", "", pages[1].extract_text().partition("Zusammenfassung")[0])
    wanted = (
        ["D=1,20m", "l=16,00m", "C30/37", "20Ø28", "Ø10alle10cm", "c=76mm"]
        if name == "abutment"
        else []
    )
    assert [one for one in ["GewählteGründung", *wanted] if one not in chosen] == []


def test_the_moment_on_a_cracked_section_is_printed_before_its_check_by_hand():
    site = load(PROJECTS / "abutment")
    shown = elements(outline_of(Outcome(site.project(site.names[0])).edition(detail="normal")))
    lines = [one.quantity for one in shown if isinstance(one, Step) and one.quantity]
    moments = [one.value for one in lines if one.symbol == "M_ser"]
    sums = [
        one.value
        for _, one in definitions(shown)
        if one and getattr(one.origin, "formula", None) is sum_of_moments
    ]
    assert len(sums) == 3
    assert all(pytest.approx(one, rel=1e-3) in moments for one in sums)


def test_the_levels_of_detail_differ_in_print_only(tmp_path):
    outcome = run(
        "loads: [{name: A, permanent: {V: 1000 kN, H: 50 kN}}]", "checks: {axial: {}, lateral: {}}"
    )
    short, normal, full = (
        elements(outline_of(outcome.edition(detail=one))) for one in ("short", "normal", "full")
    )

    def worked(shown):
        return {
            one.quantity
            for one in shown
            if isinstance(one, Step) and isinstance(one.value, Equation)
        }

    def verdicts(shown):
        return [one.check for one in shown if isinstance(one, Verdict)]

    assert set() == worked(short) < worked(normal) < worked(full)
    assert verdicts(short) == verdicts(normal) == verdicts(full) != []
    circles = [
        sum(isinstance(one, SectionDrawing) for one in drawings(outcome, level))
        for level in ("normal", "full")
    ]
    assert circles == [0, 1]
    results = []
    for level in ("short", "full"):
        calcdoc("build", write(tmp_path, text_of()), "-o", tmp_path / "r.pdf", "--detail", level)
        results += PdfReader(tmp_path / "r.pdf").attachments["results.json"]
    assert results[0] == results[1]


def test_under_full_the_line_of_the_input_is_printed_and_linked(tmp_path):
    text = text_of("document: {detail: full}")
    calcdoc("build", write(tmp_path, text), "-o", tmp_path / "r.pdf")
    reader = PdfReader(tmp_path / "r.pdf")
    line = text.split("\n").index("    diameter: 0.9 m") + 1
    pages = [re.sub(r"\s+", " ", page.extract_text()) for page in reader.pages]
    (using,) = (n for n, page in enumerate(pages) if f"Eingabe, Zeile {line}" in page)
    (listing,) = (n for n, page in enumerate(pages) if f"{line} diameter: 0.9 m" in page)
    places = (
        reader.named_destinations[one.get_object()["/A"]["/D"]]
        for one in reader.pages[using]["/Annots"]
    )
    assert listing in set(map(reader.get_destination_page_number, places))


def test_the_system_figure_shows_what_was_calculated():
    def features(outcome):
        return {
            type(each)
            for one in drawings(outcome)
            if isinstance(one, Elevation)
            for each in one.features
        }

    held = run("loads: [{name: A, permanent: {H: 50 kN}}]", "checks: {lateral: {head: fixed}}")
    assert features(run()) == set()
    assert features(held) == {Springs, Restraint}
    assert Hillside in features(Outcome(loaded(example("noise-barrier"))))


@pytest.mark.parametrize(
    ("name", "letters"),
    [("Sand, mitteldicht", "S"), ("Ton, sandig", "T"), ("sandiger Schluff", "U"), ("Kiessand", "G+S"),
     ("Auffüllung, Sand", "A"), ("silty clay", "T"), ("Torf", "H"), ("Schicht 3", None)],
)  # fmt: skip
def test_a_layer_is_drawn_by_its_main_soil(name, letters):
    assert soil_named(name) == letters


def own_chapter(*lines):
    """The steps of a chapter of these parts. Each has a name, and a number, a formula or nothing."""
    sheet, values = Ledger().chapter("t", user_text("T")), {}
    for n, (name, working) in enumerate(lines):
        own, label = sheet.for_member(str(n), marks=False), Text("check.utilisation")
        if working is None:
            sheet.heading("user_text", text=name)
        elif isinstance(working, str):
            values[name] = own.work(
                Formula(f"{name} = {working}", None, STATICS), values, label=label
            )
        else:
            values[name] = own.state(
                "a" if name == "other" else name,
                working,
                "",
                Entered(Location("p.yaml", n)),
                label=label,
            )
    calculation = sheet.ledger.close("P")
    chapters = Chapters(Steps(wording("en"), "p.yaml"), "normal")
    (chapter,) = chapters.of(Selection(calculation, "normal"), {})
    return [one for one in chapter.elements if isinstance(one, Step)]


def test_an_operand_whose_symbol_has_had_another_value_since_is_given_its_section():
    lines = [("A", None), ("a", 2), ("b", "3*a"), ("B", None), ("other", 5), ("c", "4*a")]
    _, near, _, far = own_chapter(*lines)
    (pointer,) = far.remark
    assert (near.remark, dict(pointer.values)["section"]) == ("", "1.1")


def test_a_working_is_printed_once_whatever_its_symbol():
    lines = [
        ("A", None),
        ("a", 2),
        ("b", 3),
        ("c", 4),
        ("x", "a*b + c"),
        ("B", None),
        ("y", "a*b + c"),
    ]
    *_, first, second = own_chapter(*lines)
    assert first.value.numbers == r"2 \cdot 3 + 4"
    assert re.fullmatch(r"y = \\Uses\{\w+\}\{x\} = 10", second.value.latex)


def test_what_nothing_uses_and_what_repeats_is_left_to_the_full_report():
    outcome = Outcome(loaded(example("noise-barrier")))

    def printed(detail):
        shown = elements(outline_of(outcome.edition(detail=detail)))
        captions = [one.caption.text for one in shown if isinstance(one, Listing) and one.caption]
        return {one.id for _, one in definitions(shown) if one} | {
            getattr(one, "key", "") for one in captions
        }

    padding = {
        "section.I_y",
        "axial.s_b1",
        "axial.shaft_table",
        "crack_width.sigma_c@LF1",
        "bar_stress.F_c@LF1",
    }
    assert padding <= printed("full") - printed("normal")


def test_the_chosen_foundation_has_what_the_drawing_needs():
    def stated(name):
        calculation = Outcome(loaded(example(name))).calculation
        return " ".join(wording("de").plain(one.parts) for one in calculation.chosen).replace(
            "\xa0", " "
        )

    wanted = {
        "noise-barrier": ["12 × 4,75 m", "stehen 0,35 m über"],
        "slender-micropile": ["Platte 200 × 200 × 30 mm", "seitlich halten"],
        "ductile-pile": ["Ø 118 × 9 mm"],
        "column-cap": [
            "Raster 2 × 2, 1,80 m in x",
            "mindestens 0,55 m",
            "mit Winkelhaken",
            "gelenkig",
        ],
    }
    for name, parts in wanted.items():
        text = stated(name)
        assert [one for one in parts if one not in text] == []


def test_the_buckling_of_the_layer_that_governs_is_worked():
    outcome = Outcome(loaded(example("ductile-pile")))
    shown = elements(outline_of(outcome.edition()))
    assert outcome["buckling.N_cr_2"] < outcome["buckling.N_cr_1"]
    assert outcome.checks["buckling@LF1"].limit.id == "buckling.N_bRd_1"
    worked = {one.quantity.id for one in shown if isinstance(one, Step) and one.quantity}
    assert {"buckling.N_bRd_1", "buckling.N_bRd_2"} & worked == {"buckling.N_bRd_1"}


def test_a_table_is_a_repeat_only_with_the_same_caption_and_rows():
    sheet = Ledger().chapter("t", user_text("T"))
    for n, (caption, names) in enumerate(
        [
            ("axial.shaft_table", "ab"),
            ("axial.shaft_table", "ab"),
            ("axial.shaft_table", "ba"),
            ("uplift.table", "ab"),
        ]
    ):
        own = sheet.aside().for_member(str(n), marks=False)
        values = [own.state(f"x{k}", k, "", Solved(STATICS)) for k in (1, 2)]
        sheet.tabulate(caption, [], zip(names, values, strict=True))
    (chapter,) = Selection(sheet.ledger.close("P"), "normal").chapters
    assert chapter.blocks == tuple(sheet.blocks[n] for n in (0, 2, 3))


def test_the_system_figure_shows_the_wall_the_shoe_and_the_body_in_uplift():
    wall, shoe, pulled = (
        next(one for one in drawings(Outcome(loaded(example(name)))) if isinstance(one, Elevation))
        for name in ("pile-wall", "ductile-pile", "micropile")
    )
    assert (wall.wall, shoe.shoe) == ((21, 9), (0.22, True))
    (body,) = (one for one in pulled.features if isinstance(one, SoilBody))
    # Its edges rise under 35° until it is as wide as the spacing.
    shoulder = pulled.toe - (3 - 0.2) / (math.sqrt(2) * math.tan(math.radians(35)))
    assert [*body.widths[0], *body.widths[1], *body.widths[-1]] == pytest.approx(
        [0.2, pulled.toe, 3, shoulder, 3, 0]
    )


@pytest.mark.parametrize("name", ["abutment", "bitterfeld"])
def test_a_second_state_marks_the_symbols_that_it_changes_and_no_others(name):
    values = Outcome(loaded(example(name))).calculation.values
    pairs = [
        (one, values[first])
        for id, one in values.items()
        if (first := re.sub(r"_(un)?drained\.", ".", id)) != id
        and first in values
        and one.symbol != "mu"
    ]
    marked = [one.indexed_symbol != other.indexed_symbol for one, other in pairs]
    assert any(marked)
    assert marked == [one.value != pytest.approx(other.value, rel=1e-9) for one, other in pairs]


def test_one_row_of_a_table_is_worked_throughout():
    """The first layer has no skin friction, and would make a poor example."""
    shown = elements(outline_of(Outcome(loaded(example("ductile-pile"))).edition()))
    lines = [one.quantity for one in shown if isinstance(one, Step) and one.quantity]
    assert {one.index for one in lines if re.fullmatch(r"axial\.(l|R_sk)_\d", one.id)} == {"2"}
