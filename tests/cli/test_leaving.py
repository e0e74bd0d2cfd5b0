import subprocess
import sys

import pytest

PROGRAM = """
import atexit, threading, time
from calcdoc.cli.leaving import quick_exit
with quick_exit():
    atexit.register(print, "cleaned", end="")
    threading.Thread(target=lambda: (time.sleep(0.1), print("finished", end=" "))).start()
    raise {}
"""


@pytest.mark.parametrize(
    ("ending", "status", "said"),
    [
        ("SystemExit(0)", 0, ""),
        ("SystemExit(3)", 3, ""),
        ("SystemExit('refused')", 1, "refused"),
        ("KeyError('fault')", 1, "KeyError"),
    ],
)
def test_a_quick_exit_loses_neither_work_nor_output_nor_status(ending, status, said):
    run = subprocess.run(
        [sys.executable, "-c", PROGRAM.format(ending)], capture_output=True, text=True, check=False
    )
    assert (run.returncode, run.stdout) == (status, "finished cleaned")
    assert said in run.stderr
