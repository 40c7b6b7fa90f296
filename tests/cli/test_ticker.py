"""Progress, on a real terminal."""

import os
import subprocess
import sys

import pytest

from tests.sites import farm
from tests.support import save

pty = pytest.importorskip("pty")
# Without the first quiet seconds, so that the test waits for no clock.
AT_ONCE = "from radhaz.cli import run, ticker; ticker.QUIET_SECONDS = 0; run()"


@pytest.mark.slow
@pytest.mark.parametrize("command", [["calc"], ["exhibit", "--format=html"]])
def test_one_station_shows_its_progress_on_a_terminal_and_clears_it(tmp_path, command):
    arguments = [sys.executable, "-c", AT_ONCE, *command, save(farm(8), tmp_path / "farm.yaml")]
    ours, theirs = pty.openpty()
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=theirs, cwd=tmp_path):
        os.close(theirs)
        shown = b""
        try:
            while piece := os.read(ours, 4096):
                shown += piece
        except OSError:  # Linux's end of a terminal
            pass
    os.close(ours)
    *lines, last = filter(None, shown.decode().split("\r"))
    assert lines and all(line.startswith("farm: ") for line in lines) and not last.strip()


@pytest.mark.slow
def test_a_pipe_gets_no_progress(tmp_path):
    arguments = [sys.executable, "-c", AT_ONCE, "calc", save(farm(8), tmp_path / "farm.yaml")]
    done = subprocess.run(arguments, capture_output=True)
    assert done.stderr == b"" and b"Complies" in done.stdout
