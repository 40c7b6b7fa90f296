"""The numbers on a line, each with its unit if it has one.

Every pattern here looks a bounded way ahead, so the time grows in step with the text.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from radhaz.station import spellings
from radhaz.station.numerals import split

LENGTH, AREA, FREQUENCY, POWER, DENSITY = "length", "area", "frequency", "power", "density"
DECIBELS, GAIN, PERCENT, BARE, OTHER = "decibels", "gain", "percent", "bare", "other"

# Letter for letter, so that a position in the line stays true.
_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("’′", "'")
    | dict.fromkeys("”″", '"')
    | dict.fromkeys("μµ", "u")
    | {"\uf06c": "λ", "\uf068": "η", "\uf070": "π", "\uf03d": "="}  # the Symbol font's own codes
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻£", "0123456789-E")
_CENTIMETERS = ("cm", "em", "cem", "crn", "cnt", "ent", "ont")
_UNITS: dict[str, tuple[str, str]] = {
    word: (dimension, unit.replace("^", "").replace("percent", "%").replace("inch", "in"))
    for dimension, table in (
        (OTHER, spellings.ANGLE),
        (LENGTH, spellings.LENGTH),
        (AREA, spellings.AREA),
        (FREQUENCY, spellings.FREQUENCY),
        (POWER, spellings.POWER),
        (GAIN, spellings.GAIN),
        (DECIBELS, spellings.LOSS),
        (PERCENT, spellings.FRACTION),
        (DENSITY, spellings.POWER_DENSITY),
    )
    for word, unit in table.items()
} | {
    # In decibels, with the square lost, or with the cm as a scanner mistakes it.
    f"{power.lower()}/{spelt}{square}": (DENSITY, f"{power}/{length}2")
    for power in ("W", "mW", "uW", "dBW", "dBm")
    for spelt, length in (("m", "m"), *((each, "cm") for each in _CENTIMETERS))
    for square in ("2", "sq", "")
}
_DIGITS = r"(?:\d{1,3}(?:,\d{3}){1,4}(?:\.\d{1,20})?|\d{1,12}(?:[.,]\d{1,20})?|\.\d{1,20})"
_NUMBER = re.compile(
    rf"(?:(?<![\w)%])[-+])?(?<![\w.^])(?<!\d,)(?P<digits>{_DIGITS})(?![.,]?\d)"
    r"(?:(?: ?[eE£]| ?[xX×] ?10\^?)(?P<exponent>[-+⁻]?[\d⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))?",
    re.ASCII,
)
# Mathcad sets a dot between a number and its unit. After a full stop, more words follow.
_GAP = re.compile(r"\. (?=(?:[a-z%]{1,6}|[GM]Hz)(?:$|[.\t]))|[ \t]{0,6}[-(\[]?")
_UNIT_PART = re.compile(r""" ?(?:[A-Za-z]{1,12}\.?|\^? ?[2²](?![.,]?\d)|[%°'"/()])""")
_FREE_UNIT = re.compile(r"(?<![\w/'\"])[A-Za-z%]")
_IN_A_BANDWIDTH = re.compile(r"/[A-Za-z]| ?/ ?\d{0,3} ?[kM]?Hz", re.I)
_WORD_FOLLOWS = re.compile(r" [a-z]")
_BOUND = re.compile(r"(?:<=?|≤)[ \t]?$")
_OPERATOR_BEFORE = re.compile(r"[*×·^+][ (]{0,3}$|\) ?[x/][ (]{0,3}$")
_SEVERAL = re.compile(r"(?<![\w.,])\d ?× ?$")  # 2 × 200 W
_OPERATOR_AFTER = re.compile(r"[ )]{0,3}[*×·^²+]|\)2|[ )]{0,3}x[ (]{1,3}[\dπ]")
_DIVIDES = re.compile(r"[ )]{0,3}/")
_BARE_BEFORE = re.compile(r"(?:^|[\t=:<≤~≈]|[^/\-(, ] |\t |[=:] {2})$")
_TERMS = r"\S{0,8}[/^*{](?<!n/)(?!c?m)|(?:[^\W\d]{1,3} ){1,3}[/^*×]|[PDGηπλ](?: [^=]|$)"
_BARE_AFTER = re.compile(
    r"$|\t|[,;.)](?: |$|\t)| {1,2}(?![-/=^*x×\d ]|log|to |" + _TERMS + r")| {1,2}\t"
)
_BROKEN = re.compile(r"\d\. \d$|\d \.$")


@dataclass(frozen=True)
class Measure:
    """A number and its unit, with their position on a line, spelled as in a descriptor."""

    start: int
    end: int
    number: str
    dimension: str
    unit: str
    is_bound: bool = False


def plain(text: str) -> str:
    return text.translate(_PLAIN)


def measures(text: str) -> Iterator[Measure]:
    """The numbers that stand as values in the text, and not inside a formula."""
    position, value_end, last_equals = 0, -9, text.rfind("=")
    while found := _NUMBER.search(text, position):
        start, before = found.start(), text[max(found.start() - 5, 0) : found.start()]
        gap = _GAP.match(text, found.end())
        assert gap
        dimension, unit, end = _unit_at(text, gap.end()) or (BARE, "", found.end())
        position = end
        if _is_operand(text, before, end, end < last_equals and dimension != BARE):
            continue
        is_divisor = before.rstrip(" (").endswith("/") and start - value_end > 4
        if is_divisor or _BROKEN.search(before + found[0][0]):
            continue
        if dimension == BARE and not (_BARE_BEFORE.search(before) and _BARE_AFTER.match(text, end)):
            continue
        number = found[0][: found.end("digits") - start]
        if found["exponent"]:
            number += f"E{found['exponent'].translate(_SUPERSCRIPTS)}"
        if (numeral := split(number)) and math.isfinite(numeral.value):
            value_end = end
            yield Measure(start, end, number, dimension, unit, bool(_BOUND.search(before)))


def _is_operand(text: str, before: str, end: int, is_before_equals: bool) -> bool:
    """A stroke also parts a value from the same in feet, but then no equals sign follows."""
    if _SEVERAL.search(before) and not is_before_equals:
        return False
    is_divided = is_before_equals and (_DIVIDES.match(text, end) or "/" in before[-2:])
    return bool(is_divided or _OPERATOR_BEFORE.search(before) or _OPERATOR_AFTER.match(text, end))


def free_units(text: str) -> Iterator[tuple[str, str]]:
    """Each unit that stands with no number, as in a label or a heading, and its dimension."""
    position = 0
    while found := _FREE_UNIT.search(text, position):
        start = found.start()
        unit = _unit_at(text, start)
        position = unit[2] if unit else found.end()
        before = text[max(start - 4, 0) : start]
        if not unit or before.rstrip(" ")[-1:].isdigit():
            continue
        # A lone letter may be a symbol, such as W for a density.
        is_set_off = before.endswith(("(", "[", ", ", "in ", "\t"))
        if unit[0] == DENSITY or is_set_off or unit[2] - start > 2:
            yield unit[0], unit[1]


def is_only_a_unit(text: str) -> bool:
    text = text.strip()
    unit = _unit_at(text, 0)
    return unit is not None and unit[2] == len(text) > 1


def _unit_at(text: str, start: int) -> tuple[str, str, int] | None:
    """The longest unit that starts there."""
    ends = [start]
    while len(ends) < 8 and (part := _UNIT_PART.match(text, ends[-1])):
        ends.append(part.end())
    for end in reversed(ends[1:]):
        typed = text[start:end]
        word = re.sub(r"[ .^()]", "", typed).replace("²", "2").lower()
        if word not in _UNITS or typed.endswith("(") or typed.count(")") > typed.count("("):
            continue
        if typed == "MW" or (typed.lower() == "in" and _WORD_FOLLOWS.match(text, end)):
            return None
        if _IN_A_BANDWIDTH.match(text, end):
            return OTHER, "", end
        return *_UNITS[word], end - typed.endswith(".")
    return None
