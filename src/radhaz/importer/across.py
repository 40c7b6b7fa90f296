"""A table whose labels run across its head, as one line for each label and value."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from radhaz.importer import labels
from radhaz.importer.files import TextLine
from radhaz.importer.measures import FREQUENCY, GAIN, LENGTH, POWER

# With fewer it may be a table of something else, such as limits by frequency.
_FEWEST_KINDS = 3
_MOST_COLUMNS = 40
_LONGEST_CELL = 60
_VALUE = re.compile(r"[-+−–]?\.?\d|#[A-Z]")


def downward(lines: Sequence[TextLine]) -> Iterator[TextLine]:
    head: list[str] = []
    for line in lines:
        cells = line.text.split("\t", _MOST_COLUMNS)
        is_small = all(len(cell) <= _LONGEST_CELL for cell in cells)
        values = sum(bool(_VALUE.match(cell)) for cell in cells)
        # A sheet's columns line up even where a row ends early.
        lines_up = len(cells) == len(head) or bool(line.row and head)
        if is_small and lines_up and values >= _FEWEST_KINDS:
            for column, (label, cell) in enumerate(zip(head, cells, strict=False), 1):
                yield replace(line, text=f"{label}\t{cell}", starts=(0,) * column)
        else:
            head = cells if is_small and not values and _names_inputs(cells) else []
            yield line


def _names_inputs(cells: list[str]) -> bool:
    if len(cells) < _FEWEST_KINDS:
        return False
    words = [labels.words_of(cell) for cell in cells]
    kinds = (
        any((label := labels.named(each, dimension)) and label.name for each in words)
        for dimension in (LENGTH, FREQUENCY, GAIN, POWER)
    )
    return sum(kinds) >= _FEWEST_KINDS
