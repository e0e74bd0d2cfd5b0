"""Reports that users have stored keep opening. The files in stored/ are never made anew."""

import json
from pathlib import Path

import pikepdf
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


CORRECTED = Path(__file__).with_name("stored") / "corrected" / "abutment-0.1.0.pdf"


def test_a_corrected_result_is_named_and_is_no_tampering():
    done = calcdoc("verify", CORRECTED)
    assert (done.exit_code, "MISMATCH" in done.stdout) == (0, False)
    assert "settlement below the toe" in done.stdout
    assert "downdrag_settlement@LF1 holds in the report, and now fails" in done.stdout
    assert "A verdict CHANGES" in done.stdout.splitlines()[-1]


def test_a_correction_excuses_no_other_result(tmp_path):
    with pikepdf.open(CORRECTED) as pdf:
        results = json.loads(pdf.attachments["results.json"].get_file().read_bytes())
        results["positions"][0]["values"]["axial.R_ck"]["value"] *= 2
        pdf.attachments["results.json"] = pikepdf.AttachedFileSpec(
            pdf, json.dumps(results).encode()
        )
        pdf.save(tmp_path / "forged.pdf")
    done = calcdoc("verify", tmp_path / "forged.pdf")
    assert (done.exit_code, "MISMATCH: W1: axial.R_ck" in done.stdout) == (1, True)
