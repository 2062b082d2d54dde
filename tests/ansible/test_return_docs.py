"""The return values that several modules share have one source."""

import subprocess
import sys

from tests.support.runs import ROOT


def test_the_modules_have_the_current_text():
    command = [sys.executable, ROOT / "scripts" / "return-docs", "--check"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
