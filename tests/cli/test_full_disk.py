"""Output that cannot be written gives exit code 2, never a traceback or part of a file."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import pytest

from radhaz.press import weasy
from tests.support import EXAMPLES

resource = pytest.importorskip("resource")
needs_dev_full = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="writes to /dev/full")
CALC = pytest.param(["calc", EXAMPLES["sng-truck-4"]], marks=pytest.mark.slow)


def run(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE):
    command = [sys.executable, "-m", "radhaz", *arguments]
    done = subprocess.run(command, stdout=stdout, stderr=stderr, text=True)
    return done.returncode, done.stderr


@needs_dev_full
@pytest.mark.parametrize("arguments", [CALC, ["--help"], ["--version"]])
def test_output_to_a_full_disk_is_an_error_in_one_line(arguments):
    with open("/dev/full", "w") as full:
        code, err = run(*arguments, stdout=full)
    assert code == 2 and err.count("\n") == 1 and "No space left on device" in err


@needs_dev_full
@pytest.mark.parametrize("arguments", [["--help"], ["new", "."], ["no-such-command"]])
def test_the_exit_code_is_2_where_not_even_the_error_can_be_written(arguments):
    with open("/dev/full", "w") as full:
        assert run(*arguments, stdout=full, stderr=full)[0] == 2


@pytest.mark.parametrize("arguments", [CALC, ["--help"]])
def test_a_closed_pipe_ends_the_command_quietly(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w") as pipe:
        assert run(*arguments, stdout=pipe) == (2, "")


@contextmanager
def no_room():
    """No file can grow past the size of a short message."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (500, before[1]))
    try:
        # Before 3.13, Python would keep a module's bytecode that was cut short.
        with mock.patch.object(sys, "dont_write_bytecode", True):
            yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_new_leaves_no_file_to_block_the_next_try(radhaz_command):
    with no_room():
        code, _, err = radhaz_command("new", "truck")
    assert code == 2 and "the disk has room" in err and not list(Path("stations").iterdir())
    assert radhaz_command("new", "truck")[0] == 0


@pytest.mark.slow
@pytest.mark.parametrize(("formats", "file"), [("pdf", "a temporary file"), ("html", "exhibit-b")])
def test_exhibit_blames_the_disk_and_leaves_no_file(radhaz_command, formats, file):
    assert weasy.loading_error() is None
    weasy._font_cache.cache_clear()
    with no_room():
        code, _, err = radhaz_command("exhibit", EXAMPLES["sng-truck-4"], "--format", formats)
    assert code == 2 and "disk" in err and file in err and not list(Path().glob("out/*"))
