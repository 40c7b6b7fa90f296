"""This module gathers a command's stations, each from a descriptor or from a table's row."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import radhaz
from radhaz.cli import terminal
from radhaz.cli.lookup import find_stations, is_table
from radhaz.errors import RadhazError
from radhaz.words import series

if TYPE_CHECKING:
    from radhaz.fleet.rows import StationRow
    from radhaz.station.model import Station

# Windows allows neither these characters nor these names. A leading dot would hide the folder.
_UNSAFE = re.compile(r'[<>:"/\\|?*]')
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(?=\.|$)")
_LONGEST = 120  # bytes


@dataclass(frozen=True)
class StationSource:
    """A source is a descriptor or a row. One with an `error` could not be found or used."""

    path: Path
    row: StationRow | None = None
    error: str | None = None

    @property
    def stem(self) -> str:
        """What the terminal calls the station, and the name of its folder."""
        if self.row:
            return folder_name(self.row.name) if self.row.name else self.row.label
        return self.path.stem if self.path.stem.strip(".") else "station"

    @property
    def label(self) -> str:
        return self.row.label if self.row else str(self.path)

    def load(self) -> Station:
        if self.error:
            raise RadhazError(self.error)
        return self.row.load() if self.row else radhaz.load(self.path)


def folder_name(name: str) -> str:
    """A station's name as the name of one folder, which every system allows."""
    printable = "".join(c if c.isprintable() else " " for c in name)
    short = _UNSAFE.sub("-", printable).lstrip(". ").encode()[:_LONGEST].decode(errors="ignore")
    safe = short.rstrip(". ") or "station"
    return f"_{safe}" if _DEVICE.match(safe) else safe


def find_files(arguments: Sequence[str]) -> tuple[list[Path], list[StationSource]]:
    """The files that the arguments name, each once, and a source with the error of each other."""
    paths: dict[str, Path] = {}
    refused = []
    for typed in arguments:
        try:
            for path in find_stations(typed):
                paths.setdefault(os.path.realpath(path), path)
        except RadhazError as error:
            refused.append(StationSource(Path(typed), error=str(error)))
    return list(paths.values()), refused


def sources_in(paths: Sequence[Path], defaults: Path | None) -> list[StationSource]:
    """A source for each descriptor, and for each row of each table."""
    tables = [path for path in paths if is_table(path)]
    if defaults and paths and not tables:
        raise RadhazError(
            f"{defaults}: defaults apply only to the rows of a table, and no table was named. "
            "Put their keys in the descriptor itself"
        )
    if not tables:
        return [StationSource(path) for path in paths]
    from radhaz.fleet.table import read_table
    from radhaz.station.cells import load_defaults

    shared = load_defaults(defaults) if defaults else None
    sources = []
    for path in paths:
        if path not in tables:
            sources.append(StationSource(path))
            continue
        try:
            table = read_table(path, shared)
        except RadhazError as error:
            sources.append(StationSource(path, error=str(error)))
            continue
        for warning in table.warnings:
            terminal.warn(warning)
        for note in table.notes:
            terminal.note(f"note: {note}")
        sources += [StationSource(path, row) for row in table.rows]
    return sources


def without_clashes(sources: Iterable[StationSource]) -> list[StationSource]:
    """Refuse the stations that would share a folder, as they may if only their case differs."""
    sources = list(sources)
    sharing = defaultdict(list)
    for source in sources:
        if not source.error and not (source.row and source.row.errors):
            sharing[source.stem.casefold()].append(source)
    errors: dict[int, str] = {}
    for group in (group for group in sharing.values() if len(group) > 1):
        error = (
            f"{series(each.label for each in group)} would be written to the same folder, "
            f"{group[0].stem}; rename all but one"
        )
        errors |= {id(each): error for each in group}
    return [
        StationSource(each.path, each.row, errors.get(id(each), each.error)) for each in sources
    ]
