import json
import os
import subprocess
import sys
import zipfile

import pytest

from calcdoc.cli.setup import STARTERS
from tests.support.projects import PROJECTS, ROOT, calcdoc, text_of


def test_check_gives_json_alone_and_status_1_for_a_failure():
    done = calcdoc("check", PROJECTS / "bitterfeld", "--json")
    results = json.loads(done.stdout)
    (position,) = results["positions"]
    assert (done.exit_code, results["format"], results["passed"]) == (1, 1, False)
    assert position["values"]["lateral.L"] == {"value": pytest.approx(3.279, abs=1e-3), "unit": "m"}
    steps = {step["id"]: step for step in position["steps"]}
    assert steps["lateral.L"]["inputs"] == [
        "pile.E",
        "section.I_y",
        "lateral.d",
        "lateral.k_s",
    ]
    assert steps["lateral.w_head@LF1"]["arithmetic"] is None
    assert all(id in steps for step in steps.values() for id in step["inputs"])
    assert all(step["source"] for step in steps.values())


def test_bad_input_gives_status_2(tmp_path):
    (tmp_path / "p.yaml").write_text(text_of("pile: {toe: 10}"))
    for path, message in (
        (tmp_path / "p.yaml", "the unit is missing"),
        (tmp_path, "there is no file"),
    ):
        done = calcdoc("check", path, "--json")
        assert (done.exit_code, done.stdout) == (2, "")
        assert message in done.stderr


def test_a_failed_build_leaves_the_previous_pdf(tmp_path):
    (tmp_path / "p.yaml").write_text(text_of())
    (tmp_path / "p.pdf").write_bytes(b"old")
    for engine in ("no-such-tex", sys.executable):
        assert calcdoc("build", tmp_path / "p.yaml", "--engine", engine).exit_code == 3
    assert (tmp_path / "p.pdf").read_bytes() == b"old"


def test_build_writes_a_failing_calculation_and_strict_says_so(tmp_path):
    (tmp_path / "p.yaml").write_text(text_of("loads: [{name: A, permanent: {V: 9 MN}}]"))
    done = calcdoc("build", tmp_path / "p.yaml", "--strict")
    assert (done.exit_code, "FAILS" in done.stdout) == (1, True)
    assert (tmp_path / "p.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("template", sorted(path.stem for path in STARTERS.glob("*.yaml")))
def test_starters_hold_and_are_never_overwritten(tmp_path, template):
    assert calcdoc("new", tmp_path, "--template", template).exit_code == 0
    done = calcdoc("check", tmp_path, "--complete")
    assert (done.exit_code, "withdrawn" in done.stdout) == (0, False)
    assert calcdoc("new", tmp_path).exit_code == 2


def test_the_wheel_builds_a_pdf_from_an_awkward_folder(tmp_path):
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, ROOT]
    subprocess.run(command, check=True, capture_output=True)
    installed, work = tmp_path / "site pâckages", tmp_path / "Büro & Söhne"
    work.mkdir()
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)
    environment = os.environ | {"PYTHONPATH": str(installed), "TMPDIR": str(work)}
    for arguments in (["new", "Mast ü 1"], ["build", "Mast ü 1"]):
        subprocess.run(
            [sys.executable, "-m", "calcdoc", *arguments], cwd=work, env=environment, check=True
        )
    assert (installed / "calcdoc" / "templates" / "calcdoc.cls").exists()
    assert (work / "Mast ü 1" / "Mast ü 1.pdf").stat().st_size > 50_000
