"""This module notices when a station's files or the templates change.

Files are polled by name, which sees a save by renaming like any other, on any file system.
"""

import os
import re
import time
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from radhaz import folders
from radhaz.cli import terminal
from radhaz.cli.lookup import descriptors_in, is_folder, is_table
from radhaz.cli.sources import StationSource, sources_in, without_clashes
from radhaz.errors import RadhazError
from radhaz.station.loading import map_path_of

_PAUSE = 0.02
_TEMPLATE_SUFFIX = re.compile(r"\.(html|css|j2|svg|png|jpe?g|gif|webp|[ot]tf|woff2?)", re.I)

_Stamp = tuple[int, ...] | None
# For each descriptor or table, its own stamp, and those of the other files that it depends on.
_State = dict[Path, tuple[_Stamp, object]]


def changes(named: Sequence[Path], options: Namespace) -> Iterator[list[StationSource]]:
    """The stations to write: all of them at once, and after each save those that it changes."""
    written: dict[str, object] = {}
    for state in _states(named, options):
        try:
            sources = without_clashes(sources_in(list(state), options.defaults))
        except RadhazError as error:
            terminal.error(str(error))
            yield []
            continue
        before, written = written, {each.label: _version(each, state) for each in sources}
        yield [each for each in sources if written[each.label] != before.get(each.label)]


def _version(source: StationSource, state: _State) -> object:
    """What a station's files were made from. A row is unchanged if only other rows were edited."""
    own, others = state[source.path]
    return (source.row.values, source.row.errors) if source.row else own, others, source.error


def _states(named: Sequence[Path], options: Namespace) -> Iterator[_State]:
    fleets = [Path(typed) for typed in options.stations if is_folder(typed)]
    single = [path for path in named if path.parent not in fleets or is_table(path)]
    templates = [folders.shipped("templates"), *filter(None, [options.templates])]

    def look() -> _State:
        shared = {path: _stamp(path) for path in _files_under(templates, options.out)}
        defaults = options.defaults and _with_map(options.defaults)
        paths = [*single, *(path for fleet in fleets for path in descriptors_in(fleet))]
        stamps = {path: _with_map(path) for path in paths}
        return {path: (own, (map_, defaults, shared)) for path, (own, map_) in stamps.items()}

    reported, seen = None, look()
    while True:
        time.sleep(_PAUSE)
        # A save may take several steps, so it counts once two looks agree.
        before, seen = seen, look()
        if seen == before and seen != reported:
            reported = seen
            yield seen


def _with_map(path: Path) -> tuple[_Stamp, _Stamp]:
    stamp = _stamp(path)
    map_path = _map_path(path, stamp)
    return stamp, _stamp(map_path) if map_path else None


@lru_cache(maxsize=10_000)
def _map_path(path: Path, stamp: _Stamp) -> Path | None:
    return None if is_table(path) else map_path_of(path)


def _files_under(roots: Iterable[Path], out: Path) -> Iterator[Path]:
    """What a template can be or refer to, but for radhaz's own output and editors' files."""
    for root in roots:
        for folder, inner, files in os.walk(root):
            holds_output = Path(folder).resolve() == out.resolve()
            inner[:] = [] if holds_output else [name for name in inner if name[0] != "."]
            paths = (Path(folder, name) for name in files if name[0] != ".")
            yield from (path for path in paths if _TEMPLATE_SUFFIX.fullmatch(path.suffix))


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
