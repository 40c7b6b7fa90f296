"""What shows only in a real process: fleets, watching, interrupts, and bytes across runs."""

import os
import re
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.support import TRUCK, files, save, truck, typed

RADHAZ = [sys.executable, "-m", "radhaz"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def run(folder, *arguments):
    return subprocess.run([*RADHAZ, *arguments], cwd=folder, capture_output=True, text=True)


@contextmanager
def running(folder, *arguments):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(
        [*RADHAZ, *arguments], cwd=folder, start_new_session=True, **pipes
    ) as process:
        # So that a hang fails the test instead of stalling the run.
        watchdog = threading.Timer(120, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


@pytest.mark.slow
def test_a_fleet_tries_every_station_and_gives_the_bytes_of_a_run_alone(tmp_path):
    for name, text in {
        "a-bad": typed("gain", "x"),
        "b-draft": typed("min_elevation", "5"),
        "c-other": typed("name", "Überwagen"),
        "d-good": TRUCK,
    }.items():
        save(text, tmp_path / "fleet" / f"{name}.yaml")
    done = run(tmp_path, "exhibit", "fleet")
    assert done.returncode == 2 and "a-bad.yaml:" in done.stderr
    assert [" ".join(line.split()[:-1]) for line in done.stdout.splitlines()[1:5]] == [
        "a-bad Error - -",
        "b-draft Draft, not for filing exceeds_occupational 149.23 m",
        "c-other Complies, with mitigation exceeds_occupational 149.23 m",
        "d-good Complies, with mitigation exceeds_occupational 149.23 m",
    ]
    together = {path.name: path.read_bytes() for path in (tmp_path / "out/d-good").iterdir()}
    assert len(together) == 6 and together == files(TRUCK)


@pytest.mark.slow
@pytest.mark.parametrize("workers", [0, 1])
def test_a_run_leaves_no_temporary_file(tmp_path, monkeypatch, workers):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    script = f"from radhaz.cli import run, workers; workers._cores = lambda: {workers}; run()"
    command = [sys.executable, "-c", script, "signs", save(TRUCK, tmp_path / "truck.yaml")]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0 and "Traceback" not in done.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"truck.yaml", "out"}


def test_two_stations_with_one_stem_are_an_error(radhaz_command):
    for folder in "ab":
        save(TRUCK, Path(folder, "truck.yaml"))
    code, _, err = radhaz_command("exhibit", "a", "b", "--format", "html")
    assert code == 2 and "the same folder" in err and not Path("out").exists()


@pytest.mark.slow
@posix_only
def test_ctrl_c_leaves_whole_stations_and_no_process(tmp_path):
    for number in range(60):
        save(TRUCK, tmp_path / "fleet" / f"{number}.yaml")
    with running(tmp_path, "exhibit", "fleet") as process:
        while not list(tmp_path.glob("out/*/exhibit.html")) and process.poll() is None:
            threading.Event().wait(0.02)
        os.killpg(process.pid, signal.SIGINT)
        # The pipe ends only when every worker, which holds it too, is gone.
        assert "Traceback" not in process.stdout.read() and process.wait() == 130
    counts = [len(list(folder.iterdir())) for folder in (tmp_path / "out").iterdir()]
    assert set(counts) <= {6} and len(counts) < 60


@contextmanager
def watching(folder, *arguments):
    """Gives the first report, and a function that saves a file and gives the next."""
    with running(folder, "exhibit", "--watch", *arguments) as process:

        def report():
            lines = []
            while not (line := next(process.stdout)).startswith("Watching"):
                lines.append(line)
            return "".join(lines)

        def after_saving(text, name):
            save(text, folder / "draft.tmp").replace(folder / name)
            return report()

        yield report(), after_saving


@pytest.mark.slow
@posix_only
def test_watch_follows_saves_and_lives_through_a_faulty_one(tmp_path):
    save(TRUCK, tmp_path / "truck.yaml")
    page = tmp_path / "out/truck/exhibit.html"
    (tmp_path / "own").mkdir()
    options = ("--format", "html", "--templates", "own")
    with watching(tmp_path, "truck.yaml", *options) as (first, after_saving):
        assert "Wrote" in first
        assert "truck.yaml:" in after_saving(typed("gain", "x"), "truck.yaml")
        after_saving(typed("name", "Renamed"), "truck.yaml")
        assert "Renamed" in page.read_text(encoding="utf-8")
        assert "conclusion.html:1" in after_saving("{% if %}", "own/conclusion.html")
        after_saving("Our own words", "own/conclusion.html")
        assert "Our own words" in page.read_text(encoding="utf-8")


@pytest.mark.slow
@posix_only
def test_watch_writes_the_rows_that_change_and_follows_the_defaults_and_their_map(tmp_path):
    rows = "Site,Amplifier power (W)\nVan,100\nBus,110\n"
    defaults = truck(site={"map": "site.kml"})
    kml = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document/></kml>'
    for name, text in {"fleet.csv": rows, "shared.yaml": defaults, "site.kml": kml}.items():
        save(text, tmp_path / name)

    def written(report):
        return re.findall(r"out/(\w+)", report)

    options = ("--defaults", "shared.yaml", "--format", "html")
    with watching(tmp_path, "fleet.csv", *options) as (first, after_saving):
        assert written(first) == ["Van", "Bus"]
        assert written(after_saving(rows.replace("110", "120"), "fleet.csv")) == ["Bus"]
        assert "shared.yaml:1" in after_saving("nmae: x", "shared.yaml")
        assert written(after_saving(defaults, "shared.yaml")) == ["Van", "Bus"]
        assert "site.kml" in after_saving("<kml", "site.kml")
        assert written(after_saving(kml, "site.kml")) == ["Van", "Bus"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [(["--help"], "pint"), (["--version"], "pint"), (["calc", "sng-truck-4"], "jinja2")],
)
def test_a_command_imports_only_what_it_needs(tmp_path, arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "radhaz", *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert done.stdout and unwanted not in done.stderr and "weasyprint" not in done.stderr


@pytest.mark.slow
def test_redirected_output_is_utf_8_whatever_the_code_page(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    path = save(typed("name", "Łódź"), tmp_path / "truck.yaml")
    assert "Łódź".encode() in subprocess.check_output([*RADHAZ, "calc", path])


@posix_only
@pytest.mark.parametrize(
    "moment",
    [
        "import weakref; thing = set(); weakref.finalize(thing, press); del thing",
        "import converting",
    ],
    ids=["in a finalizer, which drops it", "in an import, which makes another error of it"],
)
def test_ctrl_c_stops_the_command_wherever_it_lands(tmp_path, moment):
    save(
        "from __main__ import press\ntry: press()\nexcept BaseException: raise ImportError",
        tmp_path / "converting.py",
    )
    script = f"""
import signal, time, radhaz.cli
def press(): signal.raise_signal(signal.SIGINT)
def main():
    {moment}
    for _ in range(3000): time.sleep(0.01)
radhaz.cli.main = main
radhaz.cli.run()"""
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "Stopped. No file is half written.\n")
