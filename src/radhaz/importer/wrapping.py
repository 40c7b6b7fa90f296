"""Put back together what a narrow column broke over two lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from radhaz.importer.files import TextLine
from radhaz.importer.measures import is_only_a_unit, plain

_LONGEST_CELL = 60
_GOES_ON = re.compile(r"\b(?:and|of|between)$|\bbetween\b(?!.*(?:\band\b|&) \w)|and main$", re.I)
_CARRIES_ON = re.compile(r"and\b|\(?off.axis\)?$", re.I)
_DIGIT = re.compile(r"\d")


def unwrapped(lines: Sequence[TextLine]) -> Iterator[TextLine]:
    texts = [plain(line.text).rstrip() for line in lines]
    for index, line in enumerate(lines):
        text, below = texts[index], texts[index + 1] if index + 1 < len(texts) else ""
        label, tab, rest = text.partition("\t")
        more, _, more_rest = below.partition("\t")
        if text[-1:].isdigit() and is_only_a_unit(below):
            text, texts[index + 1] = f"{text} {below.strip()}", ""
        elif re.search(r"\d-$", text[-2:]) and below[:1].islower():  # a 2.4-/meter antenna
            text, texts[index + 1] = text + below, ""
        elif not line.row and _is_one_label(label, more):
            # The label goes to whichever line has the figures.
            if _DIGIT.search(rest) and not _DIGIT.search(more_rest):
                text, texts[index + 1] = f"{label} {more}{tab}{rest}", ""
            elif _DIGIT.search(more_rest) and not _DIGIT.search(rest):
                text, texts[index + 1] = "", f"{label} {below}"
        if text:
            yield replace(line, text=text)


def _is_one_label(first: str, second: str) -> bool:
    if not first or not second or max(len(first), len(second)) > _LONGEST_CELL:
        return False
    is_tail = _CARRIES_ON.match(second) and second.count(" ") < 4
    return bool(_GOES_ON.search(first) or is_tail) and not _DIGIT.search(second)
