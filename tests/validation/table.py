"""The table of results, and its record in docs/validation.md."""

import math
from pathlib import Path
from typing import NamedTuple

RECORD = Path(__file__).parents[2] / "docs/validation.md"
HEAD = "| comparison | cases | highest ratio |\n|---|---|---|"

# A ratio this far under its record has moved by more than rounding can explain.
_STALE = 0.02


class Row(NamedTuple):
    """One comparison. `ratios` holds each case's highest computed density over the model's."""

    title: str
    ratios: dict

    @property
    def highest(self):
        ratios = self.ratios.values()
        return math.nan if any(map(math.isnan, ratios)) else float(max(ratios))

    def __str__(self):
        return f"| {self.title} | {len(self.ratios)} | {-(-self.highest // 0.01) / 100:.2f} |"


def read_record():
    """The recorded number of cases and highest ratio of each comparison, by its title."""
    table = RECORD.read_text(encoding="utf-8").partition(HEAD)[2].partition("\n\n")[0]
    cells = (line.strip("| ").split(" | ") for line in table.strip().splitlines())
    return {title: (int(cases), float(ratio)) for title, cases, ratio in cells}


def is_above_record(row, record):
    return not row.highest <= record[row.title][1]


def faults(rows, record):
    """A sentence for each way in which the results differ from the record."""
    for row in rows:
        if row.title not in record:
            yield f"{row.title}: this comparison is not recorded."
            continue
        cases, ratio = record[row.title]
        if is_above_record(row, record):
            worst = max(row.ratios, key=row.ratios.get)
            yield f"{row.title}: {row.highest:.3f} is above the recorded {ratio}, for {worst}."
        elif row.highest < ratio - _STALE or len(row.ratios) != cases:
            yield f"{row.title}: the record is out of date."
    for title in sorted(record.keys() - {row.title for row in rows}):
        yield f"{title}: this comparison is recorded, but was not made."
