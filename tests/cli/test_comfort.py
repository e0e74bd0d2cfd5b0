import json
import os
import signal
import subprocess
import sys
import time

import jsonschema
import pyphen
import pytest
import yaml
from pypdf import PdfReader

from calcdoc.cli.setup import STARTERS
from calcdoc.design.model import load
from calcdoc.output.pdf.hyphenation import syllables
from tests.support.projects import BASE, PROJECTS, calcdoc, loaded, run, soil, text_of, write

posix = pytest.mark.skipif(sys.platform != "linux", reason="looks at processes through /proc")


@pytest.mark.parametrize("option", ["--help", "--version"])
def test_help_loads_nothing_heavy(option):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "calcdoc", option],
        capture_output=True,
        check=True,
    )
    assert not any(name in done.stderr for name in (b"sympy", b"matplotlib", b"numpy", b"pydantic"))


def test_the_schema_takes_all_examples_and_finds_a_wrong_key(tmp_path):
    calcdoc("new", tmp_path)
    reference = (tmp_path / "project.yaml").read_text().partition("$schema=")[2].split()[0]
    schema = json.loads((tmp_path / reference).read_text())
    assert schema == json.loads(calcdoc("schema").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for path in (*STARTERS.glob("*.yaml"), *PROJECTS.glob("*/project.yaml")):
        validator.validate(
            json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        )
    verdicts = {
        "pile: {type: Bored}": True,
        "pile: {type: drilled}": False,
        "pile: {teo: 1 m}": False,
        "pile: {toe: 3}": False,
    }
    for change, is_valid in verdicts.items():
        assert (
            validator.is_valid(yaml.safe_load(text_of(change, "document: {date: null}")))
            == is_valid
        )


def test_office_defaults_hold_below_their_folder_and_travel_with_the_pdf(tmp_path):
    office = "language: en\ndocument: {office: {name: Büro A, address: Weg 1}}"
    project = write(
        tmp_path / "job",
        text_of("document: {office: {address: Weg 2}}"),
        {"../calcdoc-office.yaml": office},
    )
    head = load(project).head
    assert (head.language, head.document.office.name, head.document.office.address) == (
        "en",
        "Büro A",
        "Weg 2",
    )
    calcdoc("build", project)
    (tmp_path / "calcdoc-office.yaml").write_text("code: din4014")
    assert calcdoc("verify", project / "job.pdf").exit_code == 0
    assert "an office sets only" in calcdoc("check", project).stderr


def test_completion():
    assert "_CALCDOC_COMPLETE" in calcdoc("completion", "zsh").stdout
    asked = {"_CALCDOC_COMPLETE": "bash_complete", "COMP_WORDS": "calcdoc ver", "COMP_CWORD": "1"}
    assert b"verify" in subprocess.check_output(
        [sys.executable, "-m", "calcdoc"], env=os.environ | asked
    )


def test_an_implausible_magnitude_suggests_the_unit():
    outcome = run(soil("bottom: 30 m, qc: 15 kN/m2, qs: 50 kN/m2, qb: 3 kN/m2"))
    assert outcome.warnings.count("plausible.unusual") == 2
    assert "In place of 15 kN/m\\textsuperscript{2}, is 15 MN/m" in outcome.latex("en")
    assert "plausible.unusual" not in run().warnings


def test_no_break_spaces_where_yaml_needs_plain_ones():
    pasted = (
        BASE.replace(": ", ":\xa0")
        .replace("  ", "\xa0\xa0")
        .replace("- ", "-\xa0")
        .replace(", ", ",\xa0")
    )
    assert loaded(pasted).written == loaded(BASE).written


@pytest.mark.parametrize(("language", "name"), [("de", "de_DE"), ("en", "en_GB")])
def test_hyphenation_against_pyphen(language, name):
    peer = pyphen.Pyphen(lang=name, left=3, right=3)
    for word in (
        "Kopfverschiebung",
        "Überkonsolidierungsverhältnis",
        "Brückenwiderlager",
        "characteristically",
    ):
        assert "-".join(syllables(word, language)) == peer.inserted(word)


def start(folder, *options):
    (folder / "tmp").mkdir()
    command = [sys.executable, "-u", "-m", "calcdoc", "build", folder, *options]
    return subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | {"TMPDIR": str(folder / "tmp")},
        # A shell's background job hands down an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def running_in(folder):
    """The processes whose working folder lies in this one."""
    found = subprocess.run(
        ["find", "/proc", "-maxdepth", "2", "-name", "cwd", "-lname", f"{folder}/*"],
        capture_output=True,
        check=False,
    )
    return found.stdout.split()


@posix
def test_watch_follows_every_input_and_shows_what_a_fresh_build_does(tmp_path):
    layers = "name;bottom [m];qs [kPa];qb [kPa]\nSand;30;{};3000\n"
    write(tmp_path, text_of("ground: {layers: l.csv}"), {"l.csv": layers.format(50)})
    with start(tmp_path, "--watch", "-o", tmp_path / "w.pdf") as process:
        try:
            for edit, awaited in (
                (None, "Wrote"),
                (layers.format("x"), "NOT updated"),
                (layers.format(77).replace("Sand", "Kies"), "Wrote"),
            ):
                if edit:
                    (tmp_path / "l.csv").write_text(edit)
                assert any(awaited in line for line in process.stdout)
        finally:
            process.send_signal(signal.SIGINT)
            process.communicate()
    assert process.returncode == 130
    calcdoc("build", tmp_path, "-o", tmp_path / "fresh.pdf")
    assert (tmp_path / "w.pdf").read_bytes() == (tmp_path / "fresh.pdf").read_bytes()
    assert "Kies" in "".join(page.extract_text() for page in PdfReader(tmp_path / "w.pdf").pages)


@posix
@pytest.mark.parametrize("options", [["--full", "all"], ["--each"]])
def test_ctrl_c_leaves_no_file_and_no_tex(tmp_path, options):
    write(tmp_path, text_of(f"positions: [{', '.join(f'{{name: P{n}}}' for n in range(15))}]"))
    with start(tmp_path, *options) as process:
        while process.poll() is None and not (
            any((tmp_path / "tmp").rglob("report.log")) and running_in(tmp_path)
        ):
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.communicate()[0]
    assert process.returncode == 130
    assert running_in(tmp_path) == []
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["project.yaml", "tmp"]


def test_utf_8_with_a_stray_byte_is_not_read_as_other_letters(tmp_path):
    write(tmp_path, BASE.replace("Sand", "Löß").encode() + b"# \xff")
    assert "save the file as UTF-8" in calcdoc("check", tmp_path).stderr


@pytest.mark.parametrize(
    ("encoding", "expected"), [("cp1252", "gamma² >= 1"), ("ascii", "gamma2 >= 1")]
)
def test_signs_that_a_console_lacks_are_spelled_out(encoding, expected):
    code = "from calcdoc.cli.console import prepare_streams as p; p(); print('γ² ≥ 1')"
    printed = subprocess.check_output(
        [sys.executable, "-c", code], env=os.environ | {"PYTHONIOENCODING": encoding}
    )
    assert printed.decode(encoding).strip() == expected
