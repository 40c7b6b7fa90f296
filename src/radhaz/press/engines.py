"""Choose what prints the PDFs: WeasyPrint if it loads, and else a browser."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from operator import call
from typing import Any

from radhaz.errors import RadhazError
from radhaz.press import weasy
from radhaz.press.printout import PrintJob, Printout

_GET_PANGO = """\
  WeasyPrint needs the Pango library, built for the same processor as Python.
    Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    macOS:           brew install pango
                     If it is not found: export HOMEBREW_PREFIX="$(brew --prefix)"
    Windows:         install MSYS2, and in its shell: pacman -S mingw-w64-ucrt-x86_64-pango
                     If it is not found: set WEASYPRINT_DLL_DIRECTORIES to the folder of its DLLs"""
_GET_BROWSER = """\
  No Edge, Chrome or Chromium was found. Install one, or set RADHAZ_BROWSER to its path."""

# Longer documents, in characters of HTML, are printed in turn: side by side they would pass 250 MB.
MOST_AT_ONCE = 140_000

_Map = Callable[[Callable[[Any], Any], Iterable[Any]], Iterator[Any]]
_map: ContextVar[_Map] = ContextVar("map", default=map)


@dataclass(frozen=True)
class Engine:
    """An engine prints HTML as PDF. Its `note` says what those PDFs lack."""

    print_job: Callable[[PrintJob], Printout]
    note: str | None = None

    def print(self, jobs: Sequence[PrintJob]) -> Iterator[Printout]:
        """Print the jobs. Any workers start now, and the caller waits when it asks for a result."""
        run = partial(_map.get(), self.print_job)
        if sum(len(job.html) for job in jobs) <= MOST_AT_ONCE:
            return _results(run(jobs))
        return _results(printout for job in jobs for printout in run([job]))


class NoEngine(Exception):
    """Nothing here can print. The message says why, and what to install."""


def choose(wanted: str | None) -> Engine:
    """Give the engine that is `wanted`, one of `ENGINES`, or else the first that works."""
    reasons = []
    if wanted != "browser":
        (error,) = _results(_map.get()(call, [weasy.loading_error]))
        if error is None:
            return Engine(weasy.print_job)
        reasons += [f"  WeasyPrint did not load: {error}", _GET_PANGO]
    if wanted != "weasyprint":
        from radhaz.press import browser

        if program := browser.find():
            note = f"Printed with {program}, so the PDFs are not PDF/A."
            if reasons:
                note += " WeasyPrint writes PDF/A, but did not load; --engine weasyprint says why."
            return Engine(partial(browser.print_job, program), note)
        reasons.append(_GET_BROWSER)
    raise NoEngine("\n".join(["no PDF was written, only HTML.", *reasons]))


@contextmanager
def printing_through(workers: _Map) -> Iterator[None]:
    """Load WeasyPrint and print through a `map` that runs its tasks in other processes."""
    token = _map.set(workers)
    try:
        yield
    finally:
        _map.reset(token)


def _results(results: Iterator[Any]) -> Iterator[Any]:
    try:
        yield from results
    except ChildProcessError:
        raise RadhazError(
            "the process that prints the PDFs was killed or crashed. "
            "Free some memory, or choose the other engine with --engine"
        ) from None
