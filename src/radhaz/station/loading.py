"""From a file to a Station, with pydantic's complaints put in the user's terms."""

from itertools import islice
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from radhaz.errors import RadhazError, quoted
from radhaz.station.consistency import cautions, check_size, inconsistencies
from radhaz.station.consistency.lookup import read, site_of
from radhaz.station.decoding import MOST_BYTES, decode
from radhaz.station.faults import MOST_SHOWN, Fault, Unreadable, report
from radhaz.station.keys import homes, section_at, unknown_key
from radhaz.station.model import Point, Station
from radhaz.station.texts import read_text
from radhaz.station.tree import Block, Tree, read_tree

_A_POINT = (
    "each point as {east: 2 m, north: -3 m} or {latitude: 41.25031 N, longitude: 96.50012 W}. "
    "To use the name of a placemark, give its KML or KMZ file as map, under site"
)


def load_station(path: Path) -> Station:
    return checked_station(read_file(path), path)


def read_file(path: Path) -> Tree:
    """The tree of a descriptor, whose root is a block of keys."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise RadhazError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    try:
        tree = read_tree(decode(data, homes()))
        if not isinstance(tree.root, Block):
            found = "the file is empty" if tree.root is None else "found no keys"
            advice = "To get a descriptor that you can edit, run radhaz new"
            raise Unreadable(1, f"{found}; expected name: and antenna:. {advice}")
    except Unreadable as error:
        raise report(path, [error.fault]) from None
    return tree


def checked_station(tree: Tree, path: Path) -> Station:
    """The station in a tree that came from `path`. All of its errors are raised together."""
    map_path = apply_map(tree, path)
    try:
        check_size(tree.root)
    except Unreadable as error:
        raise report(path, [error.fault]) from None
    faults = [*tree.faults, *islice(inconsistencies(tree.root), MOST_SHOWN + 1)]
    try:
        station = Station.model_validate(tree.root)
    except ValidationError as error:
        raise report(path, [*faults, *_faults(tree.root, error)]) from None
    if faults:
        raise report(path, faults)
    warnings = [*tree.cautions[:MOST_SHOWN], *cautions(tree.root)]
    return station.completed(tuple(each.in_file(path) for each in warnings), map_path)


def map_path_of(descriptor: Path) -> Path | None:
    """The map that a descriptor names, even where either file has errors."""
    try:
        return _map_path(read_file(descriptor).root, descriptor)
    except RadhazError:
        return None


def apply_map(tree: Tree, path: Path) -> Path | None:
    """Replaces the placemarks' names in a tree by their points, and gives the map's path."""
    map_path = _map_path(tree.root, path)
    if map_path:
        from radhaz.station.placemarks import replace_names

        if faults := replace_names(tree.root, map_path):
            raise report(path, [*tree.faults, *faults])
    return map_path


def _map_path(root: Block, descriptor: Path) -> Path | None:
    typed = read(site_of(root), "map", read_text)
    # A descriptor that was written on Windows may have backslashes.
    return descriptor.parent / typed.replace("\\", "/") if typed else None


def value_faults(root: Block) -> list[Fault]:
    """The errors in the keys that a partial descriptor has, each taken alone."""
    try:
        Station.model_validate(root)
    except ValidationError as error:
        return _faults(root, error, ignored="missing")
    return []


def _faults(root: Block, error: ValidationError, ignored: str = "") -> list[Fault]:
    details = error.errors(include_url=False)[: 10 * MOST_SHOWN]
    return [_fault(root, each) for each in details if each["type"] != ignored]


def _fault(root: Block, error: ErrorDetails) -> Fault:
    keys = [part for part in error["loc"] if isinstance(part, str)]
    key, section = keys[-1], section_at(keys[:-1])
    line = _line(root, error["loc"])
    if error["type"] == "value_error":
        return Fault(line, str(error["ctx"]["error"]), key)
    if error["type"] == "extra_forbidden":
        return Fault(line, unknown_key(key, section), key[:60])
    description = section.model_fields[key].description
    if error["type"] == "missing":
        return Fault(line, f"missing. {description}", key)
    if key == "antenna" and isinstance(error["input"], list):
        return Fault(line, "found a list; for several antennas, name this key antennas", key)
    value = error["input"]
    found = quoted(value) if isinstance(value, str) else "a list" if value else "nothing"
    if section_at(keys) is Point:
        return Fault(line, f"found {found}; expected {_A_POINT}", key)
    names = ", ".join(islice(section_at(keys).model_fields, 5))
    return Fault(line, f"found {found}; expected keys indented beneath it, such as {names}", key)


def _line(root: Block, location: tuple[int | str, ...]) -> int:
    """The line of the key, or of the nearest thing around it that the file has."""
    node: Any = root
    line = root.line
    for part in location:
        if isinstance(node, list) and isinstance(part, int):
            node = node[part]
            line = node.line if isinstance(node, Block) else line
        elif isinstance(node, Block) and isinstance(part, str) and part in node:
            node, line = node[part], node.lines[part]
    return line
