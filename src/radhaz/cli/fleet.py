"""Many stations at once, a process to a core."""

from argparse import Namespace
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from radhaz.cli import terminal, workers
from radhaz.cli.job import Result, deliver, make


def make_all(paths: Sequence[Path], options: Namespace) -> list[Result]:
    results: dict[int, Result] = {}
    with workers.pool(len(paths)) as pool:
        try:
            terminal.progress(f"0 of {len(paths)} stations")
            for index, answer in pool.answers(partial(make, options=options), paths):
                path = paths[index]
                results[index] = deliver(answer.value or _failure(path, answer.error), options.out)
                terminal.progress(f"{len(results)} of {len(paths)} stations: {path.stem}")
        finally:
            terminal.progress("")
    return [results[index] for index in range(len(paths))]


def _failure(path: Path, error: Exception | None) -> Result:
    """A bug or a dead worker must not cost the other stations."""
    return Result(path, f"{path}: failed ({error}); run this station alone to see why")
