"""Builds, signs and verifies a report with the calcdoc that this Python has installed.

On Windows, run it as it is. On Linux, .ci/windows runs it under Wine.
"""

import importlib.util
import os
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).parents[1]
CHAPTER = """
calculations:
  - id: own
    given: {γ: 120 pcf, h: 10 ft}
    steps: [{symbol: σ, formula: γ*h, unit: kN/m2}]
"""


def calcdoc(*arguments, expected=()):
    command = [sys.executable, "-m", "calcdoc", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, check=False)
    printed = (done.stdout + done.stderr).decode()
    missing = [words for words in expected if words not in printed]
    if done.returncode or missing:
        sys.exit(
            f"{arguments[0]} gave status {done.returncode} and lacks {missing!a}:\n{printed!a}"
        )
    print(arguments[0], "works", flush=True)


def made_key(folder):
    spec = importlib.util.spec_from_file_location("keys", CHECKOUT / "tests/support/keys.py")
    keys = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(keys)
    os.environ["CALCDOC_KEY_PASSWORD"] = keys.PASSWORD
    return keys.make_key(folder, "author")


def main(folder):
    project = (CHECKOUT / "projects/bored-pile/project.yaml").read_text(encoding="utf-8")
    (folder / "project.yaml").write_text(project + CHAPTER, encoding="utf-16", newline="\r\n")
    report = folder / "Gründung, Łódź.pdf"
    calcdoc("build", folder, "-o", report, expected=["MN/m²", "Łódź", "All checks hold"])
    calcdoc("explain", folder, "own.sigma", expected=["57.46"])
    calcdoc("sign", report, "--key", made_key(folder), "--role", "author")
    calcdoc("verify", report, expected=["Prüfschlüssel author: intact", "All agrees"])
    calcdoc("verify", CHECKOUT / "tests/proof/stored/format-1.pdf", expected=["No tampering"])


with tempfile.TemporaryDirectory(prefix="Büro Meier, Schulz ") as place:
    main(Path(place))
