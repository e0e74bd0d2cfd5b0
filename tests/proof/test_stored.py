"""Reports that users have stored keep opening. The files in stored/ are never made anew."""

from pathlib import Path

import pytest

from tests.support.projects import calcdoc

REPORTS = sorted(Path(__file__).with_name("stored").glob("*.pdf"))


@pytest.mark.parametrize("report", REPORTS, ids=lambda path: path.stem)
def test_a_stored_report_verifies_and_gives_its_project_back(report, tmp_path):
    done = calcdoc("verify", report)
    assert done.exit_code == 0, (
        f"If the pages are now set differently, raise LAYOUT.\n{done.stdout}"
    )
    assert done.stdout.count(": intact") == 2
    assert calcdoc("extract", report, tmp_path).exit_code == 0
    assert calcdoc("check", tmp_path).exit_code == 0
