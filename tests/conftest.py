import gc
import signal

import pytest
from hypothesis import HealthCheck, settings

from radhaz.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# A run started in the background ignores Ctrl-C, and would pass that on to the commands it tests.
signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_collection_finish():
    """Layout makes millions of objects and little garbage, and looking for it is slow."""
    gc.freeze()
    gc.set_threshold(300_000, 10, 10)


def pytest_addoption(parser):
    parser.addoption(
        "--renew-references",
        action="store_true",
        help="write tests/references/ anew from what the product gives now",
    )


@pytest.fixture
def radhaz_command(tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder, and gives its exit code, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return run
