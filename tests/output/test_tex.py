import datetime
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from calcdoc.errors import OutputError, TexError
from calcdoc.files.writing import replace_file
from calcdoc.output.pdf import tex
from tests.support.projects import run


def typeset(folder, body):
    source = (
        rf"\documentclass{{article}}\usepackage{{lmodern}}\begin{{document}}x{body}\end{{document}}"
    )
    with tex.Workshop("embedded", within=folder) as workshop:
        return workshop.typeset({tex.MAIN_FILE: source.encode()}, datetime.date(2026, 1, 2))[1]


@pytest.mark.parametrize(
    ("body", "blemish"),
    [
        (r"\par\hbox to 1pt{wide}", "Overfull"),
        (r"\ref{none}", "Reference"),
        (r"\font\x=lmex10 \x\char200", "Missing character"),
    ],
)
def test_blemishes_are_noticed(tmp_path, body, blemish):
    assert blemish in "".join(typeset(tmp_path, body))


def test_shell_escape_is_off(tmp_path):
    assert typeset(tmp_path, r"\ifnum\pdfshellescape>0 \undefined\fi") == []


def test_tex_reads_nothing_outside_its_folder(tmp_path):
    (tmp_path / "outside.tex").write_text("text")
    with pytest.raises(TexError):
        typeset(tmp_path, r"\input{../outside}")


def test_tex_is_stopped_at_the_time_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(tex, "TIME_LIMIT", 1)
    with pytest.raises(TexError, match="did not finish"):
        typeset(tmp_path, r"\def\again{\again}\again")


@pytest.fixture
def arm_linux(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(platform, "machine", lambda: "aarch64")
    monkeypatch.setattr(shutil, "which", {"apt-get": "apt-get"}.get)


def test_without_any_tex_the_error_names_the_packages(arm_linux):
    with pytest.raises(TexError, match="texlive-latex-recommended lmodern"):
        tex.find_engine()


def test_on_arm_the_installed_tex_is_taken(arm_linux, monkeypatch):
    monkeypatch.setattr(shutil, "which", {"pdflatex": "pdflatex"}.get)
    assert not tex.find_engine().is_embedded


def test_on_arm_tex_is_installed_on_request(arm_linux, monkeypatch):
    calls = []

    def record(command, **_):
        calls.append(command)
        return subprocess.CompletedProcess(command, 0)

    monkeypatch.setattr(subprocess, "run", record)
    tex.install_if_missing()
    assert [call[:2] for call in calls] == [["apt-get", "update"], ["apt-get", "install"]]
    assert "lmodern" in calls[1]


def test_a_locked_pdf_stays_whole(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError

    target = tmp_path / "a.pdf"
    target.write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(OutputError, match="open in another program"):
        replace_file(target, b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_the_embedded_tex_runs_from_a_path_with_a_comma(tmp_path, monkeypatch):
    if not (program := tex.embedded_program()):
        pytest.skip("the embedded TeX does not run here")
    root = tmp_path / "OneDrive - Meier, Łukasz {1}"
    shutil.copytree(program.parent, root / "bin" / program.parent.name)
    for name in ("texmf-dist", "texmf-var"):
        (root / name).symlink_to(program.parents[2] / name)
    monkeypatch.setattr(
        tex, "embedded_program", lambda: root / "bin" / program.parent.name / program.name
    )
    assert run().pdf().startswith(b"%PDF")
