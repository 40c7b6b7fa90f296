"""The processes that print for the command."""

import multiprocessing
import os
import select
import signal
import subprocess
import sys
from functools import partial
from operator import call
from pathlib import Path

import pytest

from radhaz.cli import workers
from radhaz.press import engines, weasy
from radhaz.press.printout import PrintJob
from tests.support import TRUCK, files, save

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses named pipes and POSIX signals")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch, without_workers):
    monkeypatch.setattr(workers, "_cores", lambda: 2)


def python(script):
    return subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=120)


def written(out):
    return {path.name: path.read_bytes() for path in Path(out, "truck").iterdir()}


@pytest.mark.slow
def test_a_pool_can_be_left_while_results_are_on_their_way():
    done = python("""
from radhaz.cli import workers
for _ in range(30):
    with workers.pool(2) as pool:
        next(pool.answers(bytes, [10**6] * 50))""")
    assert (done.returncode, done.stderr) == (0, b"")


def meet(names):
    """Each end of a named pipe waits for the other, so two of these end only side by side."""
    with open(*names):
        return os.getpid()


@pytest.mark.slow
@pytest.mark.parametrize("forks", [True, False])
def test_two_tasks_run_side_by_side(tmp_path, monkeypatch, forks):
    monkeypatch.setattr(workers, "FORKS", forks and workers.FORKS)
    os.mkfifo(pipe := tmp_path / "pipe")
    with workers.pool(2) as pool:
        assert len({os.getpid(), *pool.map(meet, [(pipe, "r"), (pipe, "w")])}) == 3


@pytest.mark.slow
@pytest.mark.parametrize(("characters", "processes"), [(10, 2), (engines.MOST_AT_ONCE, 1)])
def test_long_documents_are_printed_in_turn_by_one_worker(characters, processes):
    jobs = [PrintJob("x" * characters, "", "", "")] * 2
    with workers.pool(2) as pool, engines.printing_through(pool.map):
        assert len(set(engines.Engine(process_of).print(jobs))) == processes


def process_of(job):
    return os.getpid()


def test_a_task_that_fails_or_kills_its_worker_costs_no_other():
    die, fail = partial(os._exit, 1), partial(int, "x")
    with workers.pool(2) as pool:
        answers = dict(pool.answers(call, [fail, die, die, partial(abs, -4)]))
    assert "invalid literal" in str(answers[0].error) and answers[3].get() == 4
    assert [type(answers[index].error) for index in (1, 2)] == [ChildProcessError] * 2


@pytest.fixture(scope="module")
def in_one_process():
    return files(TRUCK)


@pytest.mark.slow
@pytest.mark.parametrize(
    "setting",
    [
        "multiprocessing.set_start_method('spawn'); workers.FORKS = False",
        "multiprocessing.set_start_method('forkserver')",
        "workers._cores = lambda: 1",
    ],
    ids=["as on macOS and Windows", "as on Linux from Python 3.14", "on one core"],
)
def test_the_bytes_are_the_same_however_the_workers_start(
    tmp_path, monkeypatch, in_one_process, setting
):
    monkeypatch.chdir(tmp_path)
    save(TRUCK, Path("truck.yaml"))
    done = python(f"""
import multiprocessing, sys
from radhaz.cli import run, workers
{setting}
sys.argv[1:] = "exhibit", "truck.yaml"
run()""")
    assert (done.returncode, done.stderr) == (0, b"") and written("out") == in_one_process


@pytest.mark.slow
def test_where_no_worker_starts_the_stations_are_still_made(
    radhaz_command, monkeypatch, in_one_process
):
    def refuse(process):
        raise OSError(11, "Resource temporarily unavailable")

    monkeypatch.setattr(multiprocessing.Process, "start", refuse)
    paths = [save(TRUCK, Path(f"{name}.yaml")) for name in ("truck", "van")]
    assert radhaz_command("exhibit", paths[0])[0] == 0 and written("out") == in_one_process
    assert radhaz_command("exhibit", *paths, "--format", "html")[0] == 0
    assert Path("out/van/exhibit.html").read_bytes() == in_one_process["exhibit.html"]


def crash(job):
    os._exit(1)


@pytest.mark.slow
def test_a_worker_that_dies_costs_no_earlier_output(radhaz_command, monkeypatch):
    monkeypatch.setattr(weasy, "print_job", crash)
    save("old", Path("out/truck/exhibit.html"))
    code, _, err = radhaz_command("exhibit", save(TRUCK, Path("truck.yaml")))
    assert code == 2 and "killed or crashed" in err and written("out") == {"exhibit.html": b"old"}


@pytest.mark.slow
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_a_fleet_that_is_stopped_leaves_no_browser_running(tmp_path, monkeypatch, stop):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    script = "#!/bin/sh\nexec 3>alive\necho >&3\nexec sleep 100"
    save(script, tmp_path / "browser").chmod(0o755)
    monkeypatch.setenv("RADHAZ_BROWSER", "./browser")
    os.mkfifo("alive")
    paths = [save(TRUCK, Path(f"{name}.yaml")) for name in ("truck", "van")]
    command = [sys.executable, "-m", "radhaz", "exhibit", *paths, "--engine", "browser"]
    alive = os.open("alive", os.O_RDONLY | os.O_NONBLOCK)

    def heard():
        assert select.select([alive], [], [], 60)[0]
        return os.read(alive, 1)

    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        assert heard() == b"\n"
        process.send_signal(signal.Signals[stop])
    # The pipe ends when the last browser, which holds it open, is gone.
    assert heard() == b"" or heard() == b""
    os.close(alive)
