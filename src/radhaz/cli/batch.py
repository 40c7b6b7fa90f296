"""This module runs a command's job: for one station in this process, or for many on every core."""

from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial

from radhaz.cli import terminal, workers
from radhaz.cli.lookup import is_folder
from radhaz.cli.results import Result
from radhaz.cli.sources import StationSource, find_files, sources_in
from radhaz.cli.ticker import ticking
from radhaz.errors import RadhazError

Job = Callable[[StationSource, Namespace], Result]


def gather(options: Namespace) -> tuple[list[StationSource], bool]:
    """The command's stations, and whether it was given a fleet, even a fleet of one."""
    paths, refused = find_files(options.stations)
    sources = [*sources_in(paths, options.defaults), *refused]
    is_one = len(sources) == len(options.stations) == 1 and not sources[0].row
    return sources, not is_one or is_folder(options.stations[0])


def run_all(
    job: Job,
    sources: Sequence[StationSource],
    options: Namespace,
    finish: Callable[[Result], Result],
) -> list[Result]:
    """Each station's result, in order. `finish` gets each in this process as soon as it is made."""
    if len(sources) == 1:
        with printers(options):
            return [finish(run_one(job, sources[0], options))]
    results: dict[int, Result] = {}
    with workers.pool(len(sources), _preparation(options) or int) as pool:
        try:
            terminal.progress(f"0 of {len(sources)} stations")
            for index, answer in pool.answers(partial(_attempt, job, options=options), sources):
                source = sources[index]
                # A bug or a dead worker must not cost the other stations.
                failure = f"{source.label}: failed ({answer.error}); run it alone to see why"
                results[index] = finish(answer.value or Result(source.stem, failure))
                terminal.progress(f"{len(results)} of {len(sources)} stations: {source.stem}")
        finally:
            terminal.progress("")
    return [results[index] for index in range(len(sources))]


def run_one(job: Job, source: StationSource, options: Namespace) -> Result:
    with ticking(source.stem):
        return _attempt(job, source, options)


@contextmanager
def printers(options: Namespace) -> Iterator[None]:
    """Start a worker for each document. They load WeasyPrint while the study is made."""
    with ExitStack() as stack:
        if prepare := _preparation(options):
            from radhaz.press.engines import printing_through

            pool = stack.enter_context(workers.pool(options.documents, prepare))
            stack.enter_context(printing_through(pool.map))
        yield


def _preparation(options: Namespace) -> Callable[[], object] | None:
    """What a worker does before it prints, or None if nothing will be printed."""
    if "pdf" not in options.format:
        return None
    from radhaz.press.weasy import loading_error

    return int if options.engine == "browser" else loading_error


def _attempt(job: Job, source: StationSource, options: Namespace) -> Result:
    try:
        return job(source, options)
    except RadhazError as error:
        return Result(source.stem, str(error))
