"""Values that are written with two numbers: 14.0-14.5 GHz, 1.2 x 0.8 m, 8 ft 6 in."""

import re
from dataclasses import replace

from radhaz.importer.measures import BARE, FREQUENCY, LENGTH, Measure

_NUMBER = r"(?<![\w.,])(\d{1,6}(?:,\d{3})?(?:\.\d{1,8})?)"
_FIRST = {
    FREQUENCY: (re.compile(rf"{_NUMBER} ?([GM]Hz)? ?(?:-|to) ?$", re.I), "to"),
    LENGTH: (re.compile(rf"{_NUMBER} ?([cm]?m|meters?|ft|in)? ?(?:[x×]|by) ?$", re.I), "x"),
}
_FEET = re.compile(r"(?<![\w.,])(\d{1,3}) ?(?:ft|feet|')[ -]?$", re.I)


def joined(text: str, found: list[Measure]) -> list[Measure]:
    """The second number takes in the first, so its `number` is as "14.0 GHz to 14.5"."""
    result: list[Measure] = []
    for measure in found:
        if measure.dimension == FREQUENCY and measure.number.startswith("-"):
            measure = replace(measure, start=measure.start + 1, number=measure.number[1:])
        reach = max(measure.start - 30, 0)
        if measure.unit == "in" and (first := _FEET.search(text, reach, measure.start)):
            measure = replace(
                measure, start=first.start(), number=f"{first[1]} ft {measure.number}"
            )
        elif measure.dimension in _FIRST:
            pattern, word = _FIRST[measure.dimension]
            if first := pattern.search(text, reach, measure.start):
                number = f"{first[1]} {first[2] or measure.unit} {word} {measure.number}"
                measure = replace(measure, start=first.start(), number=number)
        while result and result[-1].end > measure.start:
            result.pop()
        if not _is_numbering(text, measure):
            result.append(measure)
    return result


def _is_numbering(text: str, measure: Measure) -> bool:
    """The "2.1" before a heading."""
    is_first = measure.dimension == BARE and not text[: min(measure.start, 20)].strip()
    return is_first and bool(
        re.match(r"[.)]?[ \t]{1,3}[A-Z][a-z]", text[measure.end : measure.end + 8])
    )
