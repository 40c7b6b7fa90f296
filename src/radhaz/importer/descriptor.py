"""An old exhibit as a descriptor's text, and as the station that the text describes."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from radhaz.importer.evidence import ANTENNA_KEYS
from radhaz.importer.exhibit import OldExhibit
from radhaz.importer.keys import ImportedKey
from radhaz.importer.spreadsheets.cells import ERROR_VALUE
from radhaz.station.consistency import inconsistencies
from radhaz.station.faults import Fault
from radhaz.station.model import Station
from radhaz.station.tree import read_tree

_HASH = re.compile(f"(?!{ERROR_VALUE.pattern})#")
_STARTER = ("cli", "starter.yaml")
_STARTER_KEY = re.compile(r"( *)#?(\w+):")
_HEADER = """\
# Read from {source}. Compare each marked value with that file, and fill in each empty key.
# The mount and the controls are the applicant's to state, so none is read from an old exhibit.
# A line that starts with #key is an example. To use it, delete its # and that of its section.
"""
_TRANSMIT = ("antenna", "transmit")


def descriptor_text(exhibit: OldExhibit, name: str) -> str:
    """The starter descriptor with the exhibit's values in it, and its other keys commented out."""
    antenna = [each for each in exhibit.inputs if each.key in (*ANTENNA_KEYS, "count")]
    band = [each for each in exhibit.inputs if each not in antenna]
    filed = ["    as_filed:", *_keys(exhibit.results, "      ")] if exhibit.results else []
    written = {
        ("name",): [f"name: {json.dumps(_printable(name), ensure_ascii=False)}"],
        ("antenna",): ["antenna:", *_keys(antenna, "  ")],
        _TRANSMIT: ["  transmit:", *_keys(band, "    ")],
    }
    read = {("antenna", each.key) for each in antenna} | {(*_TRANSMIT, each.key) for each in band}
    lines: list[str] = []
    for path, line in _starter():
        if filed and path[:2] != _TRANSMIT and "  transmit:" in lines:
            lines, filed = lines + filed, []
        if path in written and _STARTER_KEY.match(line):
            lines += written[path]
        elif path and not (path in read and _STARTER_KEY.match(line)):
            lines.append(re.sub(r"^( *)(\w.*?)(?: (?= #)|$)", r"\1#\2", line))
    return _HEADER.format(source=inert(exhibit.path.name)) + "\n".join([*lines, *filed, ""])


def _starter() -> Iterator[tuple[tuple[str, ...], str]]:
    """Each line of the starter descriptor, with the path of the last key up to it."""
    path: tuple[str, ...] = ()
    for line in Path(__file__).parents[1].joinpath(*_STARTER).read_text("utf-8").splitlines():
        if key := _STARTER_KEY.match(line):
            path = (*path[: len(key[1]) // 2], key[2])
        yield path, line


def obstacles(exhibit: OldExhibit) -> list[Fault]:
    """What keeps the descriptor from loading, such as a gain that no such dish can have."""
    return list(inconsistencies(read_tree(descriptor_text(exhibit, "-")).root))


def station_of(exhibit: OldExhibit) -> Station:
    """The station that an exhibit describes, provided that it has no obstacles."""
    root = read_tree(descriptor_text(exhibit, exhibit.path.name)).root
    return Station.model_validate(root).completed(())


def provenance(entry: ImportedKey) -> str:
    if entry.value is None:
        return inert(entry.note)
    labeled = entry.value.labeled
    return inert(f'{labeled.where}: "{labeled.source}"' + f"; {entry.note}" * bool(entry.note))


def inert(text: str) -> str:
    """The file's text on one line, unable to end a comment or to pass for a mark."""
    return _HASH.sub(" ", _printable(text))


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _keys(entries: Iterable[ImportedKey], indent: str) -> Iterator[str]:
    for entry in entries:
        line = f"{indent}{entry.key}: {entry.value.typed if entry.value else ''}"
        mark = "check: " if entry.is_doubtful else "" if entry.value else "empty: "
        yield f"{line:<44}  # {mark}{provenance(entry)}"
