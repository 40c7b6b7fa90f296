"""`radhaz exhibit`: one station in full, or a row for each of many."""

import os
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from radhaz.cli import terminal, workers
from radhaz.cli.codes import Exit
from radhaz.cli.job import Result, deliver, make
from radhaz.cli.lookup import find_stations, is_folder
from radhaz.cli.ticker import ticking
from radhaz.errors import RadhazError
from radhaz.press import engines, weasy

_FITNESS = {Exit.DONE: "yes", Exit.NOT_FIT_TO_FILE: "no: draft", Exit.BAD_INPUT: "no: error"}


def run(options: Namespace) -> Exit:
    paths, refused = _gather(options.stations)
    if options.watch and not refused:
        return _watch(paths, options)
    paths, clashing = _without_clashes(paths)
    if len(paths) > 1:
        from radhaz.cli.fleet import make_all

        made = make_all(paths, options)
    else:
        made = [deliver(_make_one(path, options), options.out) for path in paths]
    results = [*made, *clashing, *refused]
    is_fleet = len(results) > 1 or len(options.stations) > 1 or is_folder(options.stations[0])
    return show(results, as_rows=is_fleet)


def _make_one(path: Path, options: Namespace) -> Result:
    with _printers(options), ticking(path.stem):
        return make(path, options)


@contextmanager
def _printers(options: Namespace) -> Iterator[None]:
    """Two workers load WeasyPrint while the study is made, and then print an exhibit each."""
    with ExitStack() as stack:
        if "pdf" in options.format:
            prepare = int if options.engine == "browser" else weasy.loading_error
            pool = stack.enter_context(workers.pool(2, prepare))
            stack.enter_context(engines.printing_through(pool.map))
        yield


def _watch(paths: list[Path], options: Namespace) -> Exit:
    from radhaz.cli.watch import changes

    fleets = [Path(typed) for typed in options.stations if is_folder(typed)]
    with _printers(options):
        for changed, everything in changes(paths, fleets, options.templates, options.out):
            ready, clashing = _without_clashes(everything)
            for result in clashing:
                show([result], as_rows=False)
            for path in ready:
                if path in changed:
                    with ticking(path.stem):
                        made = make(path, options)
                    show([deliver(made, options.out)], as_rows=False)
                    workers.tidy_up()
            terminal.note("Watching for changes. Ctrl-C stops.")
    return Exit.DONE


def _gather(arguments: Sequence[str]) -> tuple[list[Path], list[Result]]:
    paths, refused = [], []
    for typed in arguments:
        try:
            paths += find_stations(typed)
        except RadhazError as error:
            refused.append(Result(Path(typed), str(error)))
    return paths, refused


def _without_clashes(paths: Sequence[Path]) -> tuple[list[Path], list[Result]]:
    """Stations with one stem would write to one folder; on some systems, whatever their case."""
    by_stem: dict[str, dict[str, Path]] = defaultdict(dict)
    for path in paths:
        by_stem[path.stem.casefold()].setdefault(os.path.realpath(path), path)
    ready, clashing = [], []
    for group in (list(files.values()) for files in by_stem.values()):
        if len(group) == 1:
            ready += group
        else:
            message = f"{' and '.join(map(str, group))} have the same stem; rename all but one"
            clashing += [Result(path, message) for path in group]
    return ready, clashing


def show(results: Sequence[Result], as_rows: bool) -> Exit:
    for result in results:
        for warning in result.warnings:
            terminal.warn(f"{result.station.stem}: {warning}" if as_rows else warning)
        if not as_rows and result.written:
            if result.report:
                terminal.say(f"{result.report}\n")
            terminal.say("\n".join(f"Wrote {path}" for path in result.written))
    for note in dict.fromkeys(result.note for result in results if result.note):
        terminal.note(f"note: {note}")
    for error in dict.fromkeys(result.error for result in results if result.error):
        terminal.error(error)
    if as_rows:
        _show_rows(results)
    return max(result.code for result in results)


def _show_rows(results: Sequence[Result]) -> None:
    for result in results:
        for sentence in result.unmet:
            terminal.note(f"draft: {result.station.stem}: {sentence}")
    rows = [
        [
            result.station.stem,
            result.outcome or "-",
            _FITNESS[result.code],
            result.safe_distance or "-",
            str(result.written[0].parent) if result.written else "-",
        ]
        for result in results
    ]
    head = ["Station", "Outcome", "Fit to file", "Safe distance", "Written to"]
    terminal.say(terminal.table([head, *rows], right=[3]))
