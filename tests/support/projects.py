"""Writes, loads and calculates projects for tests."""

import datetime
import json
import os
import re
import shutil
import tempfile
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from calcdoc.cli import main
from calcdoc.design.calculate import calculate
from calcdoc.design.model import load
from calcdoc.document.edition import Edition, Part
from calcdoc.document.outline import Equation, Step, Verdict
from calcdoc.document.report import outline_of
from calcdoc.errors import InputError
from calcdoc.formula.quantity import Derived
from calcdoc.formula.record import Table
from calcdoc.output.pdf.manuscript import manuscript
from calcdoc.output.pdf.press import Press
from calcdoc.output.pdf.tex import MAIN_FILE
from calcdoc.output.results import position_json
from calcdoc.proof.seal import saved
from tests.support.steps import assert_retypable

ROOT = Path(__file__).parents[2]
PROJECTS = ROOT / "projects"
BASE = """
format: 1
document: {title: Test, date: 2026-01-02}
code: din4014
ground:
  layers:
  - {name: Sand, bottom: 30 m, kind: granular, gamma: 19 kN/m3, phi: 30 deg, qc: 15 MN/m2,
     ks: 20 MN/m3}
pile:
  type: bored
  section: {shape: circle, diameter: 0.9 m}
  material: C25/30
  toe: 10 m
  unit_weight: 0 kN/m3
loads:
- {name: A, permanent: {V: 1000 kN}}
checks: {axial: {}}
"""


def needs(program):
    missing = shutil.which(program) is None and not os.environ.get("CI")
    return pytest.mark.skipif(missing, reason=f"{program} is not installed")


def text_of(*changes, base=BASE):
    """Each change is YAML. It replaces the keys of the base, but merges into some of them.

    A null removes a key.
    """
    data = yaml.safe_load(base)
    for change in changes:
        for key, value in yaml.safe_load(change).items():
            merges = key in ("document", "ground", "pile") and value and data.get(key)
            data[key] = _without_nulls({**data[key], **value}) if merges else value
    return yaml.safe_dump(_without_nulls(data), allow_unicode=True, sort_keys=False, width=200)


def _without_nulls(mapping):
    return {key: value for key, value in mapping.items() if value is not None}


def write(folder, text, files=None):
    for name, content in {"project.yaml": text, **(files or {})}.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return Path(folder)


def loaded(text, files=None):
    with tempfile.TemporaryDirectory() as folder:
        return load(write(folder, text, files)).project()


def calcdoc(*arguments, **options):
    return CliRunner().invoke(
        main, [str(one) for one in arguments], catch_exceptions=False, **options
    )


class Outcome:
    def __init__(self, project):
        self.project, self.calculation = project, calculate(project)
        self.checks = {check.id: check for check in self.calculation.checks}
        self.warnings = [text.key for text in self.calculation.warnings]
        self.gaps = [gap.why.key for gap in self.calculation.scope.gaps]
        self.not_checked = {gap.check: gap.why for gap in self.calculation.scope.gaps}

    def __getitem__(self, id):
        return self.calculation.values[id].value

    def __contains__(self, id):
        return id in self.calculation.values

    def tables(self, caption):
        blocks = (block for chapter in self.calculation.chapters for block in chapter.blocks)
        return [one for one in blocks if isinstance(one, Table) and one.caption.key == caption]

    def edition(self, language=None, detail="normal"):
        head = self.project.model_copy(update={"language": language or self.project.language})
        return Edition(
            head, datetime.date(2026, 1, 2), (Part(self.project, self.calculation),), detail=detail
        )

    def latex(self, language="de"):
        return manuscript(outline_of(self.edition(language))).files[MAIN_FILE].decode()

    def pdf(self, engine="embedded", keep=None):
        with Press(engine) as press:
            typeset = press.typeset(outline_of(self.edition()), keep)
        assert typeset.blemishes == [], typeset.blemishes
        return saved(typeset.pdf)


def unprinted_operands(outline):
    """The ids of those that a step or a verdict uses, and the report does not define."""
    used = set()
    for one in (each for section in outline.sections() for each in section.elements):
        if isinstance(one, Verdict):
            used.update(re.findall(r"\\Uses\{(\w+)", one.compared))
        elif isinstance(one, Step) and isinstance(one.value, Equation):
            used.update(re.findall(r"\\Uses\{(\w+)", one.value.formula))
    return {outline.steps.named[target].id for target in used - set(outline.defined)}


def run(*changes, base=BASE, files=None):
    """Calculates a project, and holds it to what every calculation promises.

    With CALCDOC_TYPESET_ALL set, each is also built into a PDF, which takes much longer.
    """
    outcome = Outcome(loaded(text_of(*changes, base=base), files))
    for quantity in outcome.calculation.values.values():
        if isinstance(quantity.origin, Derived):
            assert_retypable(quantity)
    outline = outline_of(outcome.edition("de"))
    assert unprinted_operands(outline) == set()
    manuscript(outline)
    assert (
        json.loads(position_json(outcome.calculation))["values"].keys()
        == outcome.calculation.values.keys()
    )
    if os.environ.get("CALCDOC_TYPESET_ALL"):
        outcome.pdf()
    return outcome


def problems(text, files=None):
    """The messages for a bad project, without the file's folder."""
    with pytest.raises(InputError) as caught:
        calculate(loaded(text, files))
    return [re.sub(r"^.*?[\\/](?=[\w.]+:)", "", str(problem)) for problem in caught.value.problems]


def refusal(*changes, base=BASE, files=None):
    return "\n".join(problems(text_of(*changes, base=base), files))


def example(name):
    return (PROJECTS / name / "project.yaml").read_text(encoding="utf-8")


def soil(*layers):
    """A change that gives the ground these layers, named L1, L2 and so on."""
    listed = ", ".join(f"{{name: L{n}, {one}}}" for n, one in enumerate(layers, 1))
    return f"ground: {{layers: [{listed}]}}"
