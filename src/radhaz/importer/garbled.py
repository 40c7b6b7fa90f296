"""Units of power density that text recognition has garbled, such as mWicm* for mW/cm²."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import NamedTuple

from radhaz.importer.files import TextLine
from radhaz.importer.measures import DENSITY, free_units

_CANDIDATE = re.compile(
    r"(?<![A-Za-z])(?:[A-Za-z1]{0,2}(?:W|VV|vv)|(?:m|rn|M)w)(?: ?[/|\\!] ?| (?=[ce][mr]))?"
    r"[^\s()\[\],;]{2,7}(?: [*?^'’°](?!\w))?"
)
_MISTAKEN = {"rn|nn|n1|ni|in|rr": "m", "vv": "w", r"(?<=w) ?[il1j7f|!\\/ ] ?": "/", "e": "c"}
_ALIKE = 0.65
_MOST = 200


class GarbledUnit(NamedTuple):
    """A stretch of one line that looks like a unit of power density, and the units it may be."""

    line: int
    start: int
    end: int
    units: tuple[str, ...]


def garbled_units(lines: Sequence[TextLine]) -> list[GarbledUnit]:
    return list(islice(_garbled(lines), _MOST))


def mended(lines: Sequence[TextLine], garbled: list[GarbledUnit], unit: str) -> list[TextLine]:
    """The lines, with `unit` in place of each garbled one that may be it."""
    result = list(lines)
    for each in reversed(garbled):
        if unit in each.units:
            result[each.line] = result[each.line].with_text(each.start, each.end, unit)
    return result


def _garbled(lines: Sequence[TextLine]) -> Iterator[GarbledUnit]:
    for index, line in enumerate(lines):
        for found in _CANDIDATE.finditer(line.text):
            if units := _resembled(found[0]):
                following = line.text[found.start() : found.end() + 8]
                if next(free_units(following), ("",))[0] != DENSITY:
                    yield GarbledUnit(index, *found.span(), units)


def _resembled(typed: str) -> tuple[str, ...]:
    """Figures that are all ten times off would confirm the wrong unit, so its letters count too."""
    text = typed.lower().removesuffix(".")
    for mistaken, meant in _MISTAKEN.items():
        text = re.sub(mistaken, meant, text)
    if text.startswith(("db", "k")) or re.search("hz|z$", text[:-1]):
        return ()
    if max(SequenceMatcher(None, text, unit).ratio() for unit in ("mw/cm2", "w/m2")) < _ALIKE:
        return ()
    has_milli, has_centi = not text.startswith("w"), "c" in text
    return ("mW/cm2",) * (has_milli or has_centi) + ("W/m2",) * (not (has_milli and has_centi))
