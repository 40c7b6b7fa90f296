"""How `make bench` measures a command's time and memory. Memory is read from Linux's /proc."""

import math
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class Cost(NamedTuple):
    """A cost is a command's time, and its peak memory if that was sampled."""

    seconds: float
    megabytes: float = math.nan


def run(command, sample_every=None):
    """Run a command. A draft, or an audit that finds a fault, counts as a run."""
    samples, done = [], threading.Event()

    def sample():
        while not done.wait(sample_every):
            samples.append(megabytes(process.pid))

    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=errors, start_new_session=True
        )
        if sample_every and sys.platform == "linux":
            threading.Thread(target=sample).start()
        try:
            process.wait()
        finally:
            done.set()
            process.terminate()
        seconds = time.perf_counter() - start
        errors.seek(0)
        said = errors.read()
    if process.returncode not in (0, 1) or "Traceback" in said:
        sys.exit(f"{said}A measured command gave exit code {process.returncode}")
    return Cost(seconds, max(samples, default=math.nan))


def megabytes(session):
    """The memory of all of a session's processes together, at this moment.

    What a process has written counts once, even where a fork still shares it. What it has mapped
    from files, such as libraries, counts in full for each process, so the sum errs high.
    """
    kilobytes = 0
    for process in filter(str.isdigit, os.listdir("/proc")):
        with suppress(OSError, KeyError):  # it has just ended
            if os.getsid(int(process)) == session:
                text = Path("/proc", process, "smaps_rollup").read_text()
                size = {key: int(value) for key, value in re.findall(r"(\w+): +(\d+) kB", text)}
                kilobytes += size["Pss_Anon"] + size["Rss"] - size["Anonymous"]
    return kilobytes * 1024 / 1e6


def peak(command):
    """A short command's peak memory, from a run of its own, since close sampling slows it."""
    return run(command, sample_every=0.005).megabytes


def medians(rounds, *jobs, sample_every=None):
    """The median cost of each job: a command, or a function that gives a Cost.

    They take turns, so that a busy moment weighs on them alike.
    """
    samples = [
        [job() if callable(job) else run(job, sample_every) for job in jobs] for _ in range(rounds)
    ]
    return [
        Cost(*map(statistics.median, zip(*costs, strict=True)))
        for costs in zip(*samples, strict=True)
    ]
