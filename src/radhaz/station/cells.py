"""A station from a table's row: values that each know their cell, over shared defaults."""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from radhaz.station.consistency.band import POWER_KEYS
from radhaz.station.faults import Fault, LabeledLine, report
from radhaz.station.loading import apply_map, checked_station, read_file, value_faults
from radhaz.station.model import Station
from radhaz.station.tree import Block, Tree


class LabeledText(NamedTuple):
    """A value as it was typed, and where a message should say that it is."""

    text: str
    label: str


TextTree: TypeAlias = Mapping[str, "LabeledText | TextTree"]

# A cell with one of these keys also replaces the defaults' other ways to say the same thing.
_REPLACES = {
    **dict.fromkeys(POWER_KEYS, (*POWER_KEYS, "line_loss")),
    "amplifier_power": POWER_KEYS,
    "diameter": ("width", "height"),
    "width": ("diameter",),
    "height": ("centerline_height",),
    "centerline_height": ("height",),
}


@dataclass(frozen=True)
class Defaults:
    """A partial descriptor, which holds what the rows of a table share."""

    path: Path
    tree: Tree


def load_defaults(path: Path) -> Defaults:
    """The defaults in a file. Their own errors are raised here, and not again for every row."""
    tree = read_file(path)
    apply_map(tree, path)
    faults = [*tree.faults, *value_faults(tree.root), *_lists(tree.root)]
    if faults:
        raise report(path, faults)
    return Defaults(path, tree)


def load_cells(values: TextTree, label: str, defaults: Defaults | None = None) -> Station:
    """The station that `values` describe. `label` locates an error that is in no one cell.

    The keys are in their plain spelling. An empty text leaves the default in place.
    """
    numbers = count(1)
    root = Block(LabeledLine(next(numbers), label))
    cautions = []
    if defaults:
        root = _relabeled(defaults.tree.root, defaults.path, root.line)
        cautions = [
            each._replace(line=_in_defaults(each.line, defaults.path))
            for each in defaults.tree.cautions
        ]
    _merge(values, root, numbers)
    return checked_station(Tree(root, [], cautions), defaults.path if defaults else Path(label))


def _lists(root: Block) -> Iterator[Fault]:
    advice = "each row of a table is one antenna on one band, so the defaults describe only one"
    if root.get("antennas"):
        yield Fault(root.lines["antennas"], f"{advice}. Name this key antenna", "antennas")
    antenna = root.get("antenna")
    if isinstance(antenna, Block) and isinstance(antenna.get("transmit"), list):
        yield Fault(antenna.lines["transmit"], f"{advice}. Give it without a dash", "transmit")


def _in_defaults(line: int, path: Path) -> LabeledLine:
    # The cells count up from 1, so these count down.
    return LabeledLine(-line, f"{path}:{line}")


def _relabeled(value: Any, path: Path, row: int | None) -> Any:
    """A copy of part of the defaults. A key that is missing from it is reported at `row`."""
    if isinstance(value, list):
        return [_relabeled(item, path, None) for item in value]
    if not isinstance(value, Block):
        return value
    block = copy(value)
    block.line, block.lines = row or _in_defaults(value.line, path), {}
    for key, inner in value.items():
        block[key] = _relabeled(inner, path, row)
        block.lines[key] = _in_defaults(value.lines[key], path)
    return block


def _merge(values: TextTree, block: Block, numbers: Iterator[int]) -> None:
    given = {key: value for key, value in values.items() if not _is_empty(value)}
    for key in given:
        for other in _REPLACES.get(key, ()):
            block.pop(other, None)
    for key, value in given.items():
        if isinstance(value, LabeledText):
            block[key], block.lines[key] = value.text, LabeledLine(next(numbers), value.label)
            continue
        if not isinstance(block.get(key), Block):
            block[key] = Block(block.line)
        block.lines[key] = block.line
        _merge(value, block[key], numbers)


def _is_empty(value: "LabeledText | TextTree") -> bool:
    if isinstance(value, LabeledText):
        return not value.text.strip()
    return all(map(_is_empty, value.values()))
