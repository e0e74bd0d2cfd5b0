"""All that lists checks follows from their declarations."""

import pytest

from calcdoc.checks.axial.check import AXIAL
from calcdoc.checks.declaration import Results
from calcdoc.checks.uplift import UPLIFT
from calcdoc.design.catalogue import CHECKS, in_order
from calcdoc.design.model import WholeProject
from calcdoc.project.json_schema import json_schema
from calcdoc.project.schema import key_reference
from tests.support.projects import calcdoc


def test_a_check_runs_after_those_that_it_builds_on_however_they_are_listed():
    order = in_order(reversed(CHECKS))
    assert sorted(one.key for one in order) == sorted(one.key for one in CHECKS)
    assert all(order.index(other) < order.index(one) for one in order for other in one.earlier)


def test_a_check_cannot_take_a_result_that_it_has_not_declared():
    with pytest.raises(KeyError):
        Results(UPLIFT, {AXIAL: "a result"}).of(AXIAL)


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check.key)
def test_schema_key_reference_and_help_know_each_check(check):
    definitions = json_schema(WholeProject)["definitions"]
    assert check.key in definitions["design.model.AllChecks"]["properties"]
    assert f"## checks.{check.key}\n" in key_reference(WholeProject)
    assert f"{check.key}\n  {check.options.__doc__[:20]}" in calcdoc("checks").stdout
    assert check.run.__doc__
