"""`make bench` measures both sides of each target in one run, and prints a table for the docs.

It needs a POSIX system. To add a measure, write a function that yields rows and list it in GROUPS.
"""

import argparse
import csv
import math
import os
import platform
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
from tests.measuring import Cost, medians, peak, run
from tests.sites import box, farm, point

TRUCK = Path(__file__).resolve().parents[1] / "src/radhaz/examples/sng-truck-4.yaml"
HEADING = "| measure | against | figures | ratio | target | |\n|---|---|---|---|---|---|"
LONG = {"sample_every": 0.1}  # seldom enough to leave a long command's time alone


class Row(NamedTuple):
    """A row meets its target if `value / base` is no more than that."""

    measure: str
    against: str
    value: float
    base: float
    unit: str
    target: float

    def __str__(self):
        ratio, digits = self.value / self.base, 2 if self.unit == "s" else 0
        figures = ", ".join(f"{each:.{digits}f} {self.unit}" for each in (self.value, self.base))
        verdict = "met" if ratio <= self.target else "**missed**"
        verdict = "not measured" if math.isnan(ratio) else verdict
        cells = self.measure, self.against, figures, f"{ratio:.2f}", self.target, verdict
        return f"| {' | '.join(map(str, cells))} |"


def timed(measure, against, cost, base, target):
    return Row(measure, against, cost.seconds, base.seconds, "s", target)


def memory(measure, megabytes):
    return Row(f"Memory: {measure}", "The limit", megabytes, 250, "MB", 1)


def radhaz(*arguments):
    return sys.executable, "-m", "radhaz", *arguments


def pages_of(stem):
    return len(pypdfium2.PdfDocument(f"out/{stem}/exhibit.pdf"))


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


def table(command, size):
    """The stations of `fleet`, as rows. The defaults hold the applicant and the controls."""
    station = truck(0)
    antenna = station.pop("antenna")
    band, mount = antenna.pop("transmit"), antenna.pop("mount")
    cells = antenna | band | {f"mount {key}": value for key, value in mount.items()}
    with open(f"rows-{size}.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["site", *cells])
        writer.writeheader()
        for number in range(size):
            power = truck(number)["antenna"]["transmit"]["amplifier_power"]
            writer.writerow(cells | {"site": f"Truck {number}", "amplifier_power": power})
    return radhaz(command, file.name, "--defaults", saved(station, "defaults.yaml"))


def site(stem, places):
    """Three unlike dishes inside a fence, with these places around it."""
    station = truck(0)
    del station["antenna"]
    station["antennas"] = [
        {
            "diameter": f"{diameter} m",
            "transmit": {"frequency": frequency, "efficiency": 0.6, "feed_power": f"{watts} W"},
            "mount": {"type": "ground", "height": "1.5 m", "min_elevation": 20},
            "position": point(east, 0),
        }
        for diameter, frequency, watts, east in [
            (4.5, "6.175 GHz", 300, -12),
            (3.7, "14.25 GHz", 200, 0),
            (2.4, "29.5 GHz", 60, 12),
        ]
    ]
    station["site"] = {"fence": box(-25, -15, 25, 15), "places": places}
    return radhaz("exhibit", saved(station, f"{stem}.yaml"))


def around(count):
    """Points that spiral out from 50 m to 150 m, each with a height of 3 to 9 m."""
    for number in range(count):
        meters, angle = 50 + 100 * number / count, 2.4 * number
        yield meters * math.sin(angle), meters * math.cos(angle), f"{3 + number % 3 * 3} m"


def spots(count):
    return [
        {"name": f"Balcony {number}", **point(east, north), "height": height}
        for number, (east, north, height) in enumerate(around(count), 1)
    ]


def buildings(count):
    return [
        {"name": f"Office {number}", "outline": box(x - 9, y - 6, x + 9, y + 6), "height": height}
        for number, (x, y, height) in enumerate(around(count), 1)
    ]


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
        return Cost(seconds)

    with subprocess.Popen(command, **pipes) as process:
        try:
            wait_for("Watching")
            yield save
        finally:
            process.terminate()


def exhibit(options):
    command = radhaz("exhibit", TRUCK)
    baseline = sys.executable, "-m", "weasyprint", "out/sng-truck-4/exhibit.html", "plain.pdf"
    with watching() as save:
        cold, plain, warm = medians(options.rounds, command, baseline, save)
    yield timed(
        "`radhaz exhibit sng-truck-4`, all six files",
        "`weasyprint` on the finished `exhibit.html`",
        cold,
        plain,
        0.9,
    )
    yield timed("From a save to the files, under `--watch`", "A new run", warm, cold, 0.6)
    yield memory("the truck", peak(command))


def start(options):
    baseline = sys.executable, "-c", "import pint, pydantic, yaml"
    calc, usage, imports = medians(
        options.rounds, radhaz("calc", TRUCK), radhaz("--help"), baseline
    )
    yield timed("`radhaz calc sng-truck-4`", "Importing pint, pydantic and yaml", calc, imports, 2)
    yield timed("`radhaz --help`", "The same", usage, imports, 0.6)


def fleets(options):
    (before,) = medians(5, radhaz("exhibit", TRUCK))
    size, tenth = options.fleet, max(options.fleet // 10, 1)
    commands = fleet(tenth), fleet(size), table("exhibit", size)
    few, many, rows = medians(options.long_rounds, *commands, **LONG)
    (after,) = medians(5, radhaz("exhibit", TRUCK))
    cold = Cost((before.seconds + after.seconds) / 2)  # the machine's pace drifts over a long run
    each, fewer = Cost(many.seconds / size), f"{tenth} stations"
    yield timed(f"Each of {size} stations on two cores", "The truck alone", each, cold, 0.35)
    yield timed(f"{size} stations", fewer, many, few, 11)
    yield Row(f"Memory: {size} stations", fewer, many.megabytes, few.megabytes, "MB", 1.3)
    yield timed(f"{size} rows of a table", f"The same {size} as descriptors", rows, many, 1.1)


def tables(options):
    few, many = medians(3, table("calc", 50), table("calc", 500))
    yield timed("`calc` of 500 rows", "50 rows", many, few, 11)


def antennas(options):
    four, forty = medians(options.long_rounds, teleport(4), teleport(40), **LONG)
    yield timed("One station of 40 unlike antennas", "One of 4", forty, four, 11)
    yield memory("4 unlike antennas", peak(teleport(4)))
    yield memory("40 unlike antennas", forty.megabytes)


def gateways(options):
    few, many = (saved(farm(number), f"farm-{number}.yaml") for number in (26, 260))
    one, calc, more = medians(3, *(radhaz("calc", each) for each in (TRUCK, few, many)))
    cold, whole = medians(3, radhaz("exhibit", TRUCK), radhaz("exhibit", few))
    yield timed("`calc` of 26 identical dishes with positions", "The truck's", calc, one, 5)
    yield timed("`calc` of 260", "That of 26", more, calc, 12)
    yield timed("`exhibit` of the 26", "The truck's", whole, cold, 2.5)
    yield memory("the 26", peak(radhaz("exhibit", few)))
    yield Row("Length: the 26", "The limit", pages_of("farm-26"), 10, "pages", 1)


def places(options):
    sites = {"two": spots(2), "hundred": spots(100), "none": [], "ten": buildings(10)}
    commands = [site(stem, listed) for stem, listed in sites.items()]
    two, hundred, none, ten = medians(options.long_rounds, *commands, **LONG)
    more = pages_of("hundred") - pages_of("two")
    yield timed("Three unlike antennas with 100 places", "Two places", hundred, two, 2)
    yield Row("Memory: those 100 places", "Two places", hundred.megabytes, two.megabytes, "MB", 1.5)
    yield Row("Length: what the 100 places add", "The limit", more, 5, "pages", 1)
    yield timed("The same antennas with ten buildings", "No places", ten, none, 3)


def audit(options):
    old = four_page_pdf(Path("old.pdf"))
    read, calc = medians(5, radhaz("audit", old), radhaz("calc", TRUCK))
    yield timed("`radhaz audit` of a four-page PDF", "The truck's `calc`", read, calc, 3)


GROUPS = {
    group.__name__: group
    for group in (exhibit, start, fleets, tables, antennas, gateways, places, audit)
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=21, help="runs of each short measure")
    parser.add_argument("--long-rounds", type=int, default=1, help="runs of each long one")
    parser.add_argument("--fleet", type=int, default=50, help="stations in the larger fleet")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS, help="which groups")
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    print(f"{platform.system()} {platform.machine()}, Python {platform.python_version()}\n")
    print(HEADING)
    began = time.perf_counter()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        run(radhaz("exhibit", TRUCK))  # fills the caches
        for name in options.only:
            for row in GROUPS[name](options):
                print(row, flush=True)
    print(f"\nMeasured in {time.perf_counter() - began:.0f} s")


if __name__ == "__main__":
    main()
