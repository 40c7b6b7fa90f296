"""`make bench`: each target as a ratio of medians, both sides measured in this one run.

It needs a POSIX system. To add a measure, write a function that yields rows and list it in GROUPS.
"""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import pypdfium2
import yaml

from tests.importer.shapes import four_page_pdf
from tests.sites import farm

TRUCK = Path(__file__).resolve().parents[1] / "src/radhaz/examples/sng-truck-4.yaml"
MEGABYTE = 1e6 if sys.platform == "darwin" else 1e6 / 1024
# The `radhaz` script, but it leaves word of its memory. Seen from outside, only the larger of the
# main process and its worker would count.
SCRIPT = """
from resource import RUSAGE_CHILDREN, RUSAGE_SELF, getrusage
from radhaz.cli import run
try:
    run()
finally:
    with open("peak", "w") as file:
        print(getrusage(RUSAGE_SELF).ru_maxrss + getrusage(RUSAGE_CHILDREN).ru_maxrss, file=file)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Row(NamedTuple):
    """The target is met if `value / base` is no more than it."""

    name: str
    value: float
    base: float
    unit: str
    target: float

    def __str__(self):
        ratio = self.value / self.base
        figures = f"{self.value:8.2f} / {self.base:6.2f} {self.unit:2} = {ratio:5.2f}"
        verdict = "met" if ratio <= self.target else "MISSED"
        return f"{self.name:28}{figures}  target {self.target}: {verdict}"


def radhaz(*arguments):
    return sys.executable, "-c", SCRIPT, *arguments


def run(command):
    """A draft, or an audit that finds a fault, counts as a run. Only radhaz's memory is known."""
    peak = Path("peak")
    peak.write_text("0")
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        sys.exit(f"{done.stderr}A measured command gave exit code {done.returncode}")
    return Cost(seconds, int(peak.read_text()) / MEGABYTE)


def medians(rounds, *jobs):
    """A job is a command, or a function that gives a Cost.

    They take turns, so that a busy moment weighs on them alike.
    """
    samples = [[job() if callable(job) else run(job) for job in jobs] for _ in range(rounds)]
    return [
        Cost(*map(statistics.median, zip(*costs, strict=True)))
        for costs in zip(*samples, strict=True)
    ]


def truck(number):
    """Each is different, so that no cache can serve one from another."""
    station = yaml.safe_load(TRUCK.read_text(encoding="utf-8"))
    station["name"] = f"Truck {number}"
    station["antenna"]["transmit"]["amplifier_power"] = f"{100 + number} W"
    return station


def saved(station, name):
    path = Path(name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(station))
    return path


def fleet(size):
    for number in range(size):
        saved(truck(number), f"fleet-{size}/truck-{number}.yaml")
    return radhaz("exhibit", f"fleet-{size}")


def teleport(size):
    station = truck(0)
    del station["antenna"]
    station["antennas"] = [truck(number)["antenna"] for number in range(size)]
    return radhaz("exhibit", saved(station, f"antennas-{size}.yaml"))


@contextmanager
def watching():
    """Gives a job: from saving the descriptor to the word that its files are written."""
    command = radhaz("exhibit", saved(truck(0), "watched.yaml"), "--watch")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    numbers = iter(range(1, 10**6))

    def wait_for(word):
        next(line for line in process.stdout if line.startswith(word))

    def save():
        saved(truck(next(numbers)), "watched.yaml")
        start = time.perf_counter()
        wait_for("Wrote")
        seconds = time.perf_counter() - start
        wait_for("Watching")
        return Cost(seconds, 0)

    with subprocess.Popen(command, **pipes) as process:
        try:
            wait_for("Watching")
            yield save
        finally:
            process.terminate()


def exhibit(options):
    program = Path(sys.executable).with_name("weasyprint")
    baseline = program, "out/sng-truck-4/exhibit.html", "plain.pdf"
    with watching() as save:
        cold, plain, warm = medians(options.rounds, radhaz("exhibit", TRUCK), baseline, save)
    yield Row("exhibit / weasyprint", cold.seconds, plain.seconds, "s", 1.1)
    yield Row("under --watch / cold", warm.seconds, cold.seconds, "s", 0.6)
    yield Row("1 antenna / 250 MB", cold.megabytes, 250, "MB", 1)


def start(options):
    baseline = sys.executable, "-c", "import pint, pydantic, yaml"
    calc, usage, imports = medians(
        options.rounds, radhaz("calc", TRUCK), radhaz("--help"), baseline
    )
    yield Row("calc / imports", calc.seconds, imports.seconds, "s", 2)
    yield Row("--help / imports", usage.seconds, imports.seconds, "s", 0.6)


def fleets(options):
    (cold,) = medians(3, radhaz("exhibit", TRUCK))
    size, tenth = options.fleet, max(options.fleet // 10, 1)
    few, many = medians(options.long_rounds, fleet(tenth), fleet(size))
    yield Row(f"each of {size} / cold", many.seconds / size, cold.seconds, "s", 0.35)
    yield Row(f"{size} / {tenth} stations, time", many.seconds, few.seconds, "s", 11)
    yield Row(f"{size} / {tenth} stations, memory", many.megabytes, few.megabytes, "MB", 1.3)


def antennas(options):
    four, forty = medians(options.long_rounds, teleport(4), teleport(40))
    yield Row("40 / 4 antennas, time", forty.seconds, four.seconds, "s", 11)
    yield Row("4 antennas / 250 MB", four.megabytes, 250, "MB", 1)
    yield Row("40 antennas / 250 MB", forty.megabytes, 250, "MB", 1)


def gateways(options):
    few, many = (saved(farm(number), f"farm-{number}.yaml") for number in (26, 260))
    one, calc, more = medians(5, *(radhaz("calc", each) for each in (TRUCK, few, many)))
    cold, whole = medians(3, radhaz("exhibit", TRUCK), radhaz("exhibit", few))
    pages = len(pypdfium2.PdfDocument("out/farm-26/exhibit.pdf"))
    yield Row("26 dishes / truck, calc", calc.seconds, one.seconds, "s", 5)
    yield Row("260 / 26 dishes, calc", more.seconds, calc.seconds, "s", 12)
    yield Row("26 dishes / truck, exhibit", whole.seconds, cold.seconds, "s", 2.5)
    yield Row("26 dishes / 250 MB", whole.megabytes, 250, "MB", 1)
    yield Row("26 dishes / 10 pages", pages, 10, "", 1)


def audit(options):
    old = four_page_pdf(Path("old.pdf"))
    read, calc = medians(5, radhaz("audit", old), radhaz("calc", TRUCK))
    yield Row("audit of a PDF / calc", read.seconds, calc.seconds, "s", 3)


GROUPS = {group.__name__: group for group in (exhibit, start, fleets, antennas, gateways, audit)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=11, help="runs of each short measure")
    parser.add_argument("--long-rounds", type=int, default=1, help="runs of each long one")
    parser.add_argument("--fleet", type=int, default=50, help="stations in the larger fleet")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS, help="which groups")
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    print(f"{platform.system()} {platform.machine()}, Python {platform.python_version()}")
    began = time.perf_counter()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        run(radhaz("exhibit", TRUCK))  # fills the caches
        for name in options.only:
            for row in GROUPS[name](options):
                print(row, flush=True)
    print(f"Measured in {time.perf_counter() - began:.0f} s")


if __name__ == "__main__":
    main()
