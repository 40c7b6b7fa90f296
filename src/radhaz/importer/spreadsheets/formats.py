"""A stored number with what its number format adds: a unit, a percent sign or a scale.

A format never rounds the number: 2.5 that is shown as 3 stays 2.5.
"""

import operator
import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|E[+-][0#]+|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_DIGITS = re.compile(r"[0#?]|General|E[+-][0#]+", re.I)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class _FormatSection(NamedTuple):
    """The part of a format code between semicolons, which applies to some range of numbers."""

    prefix: str = ""
    unit: str = ""
    scale: float = 1
    least_digits: int = 0
    has_minus: bool = False
    condition: tuple[str, float] | None = None


def number_text(value: float, code: str) -> str:
    """The number with its unit, under a format code as Excel writes it, such as 0.00" m"."""
    sections = _sections(code)
    section = _applying(value, sections)
    # 0.0" E";0.0" W" shows the sign by the unit.
    if value < 0 and section.unit not in ("", sections[0].unit) and not section.has_minus:
        value = value if section.condition or sections[0].condition else -value
    number = f"{value * section.scale + 0.0:.15g}"
    if number.isdigit():
        number = number.zfill(section.least_digits)
    return f"{section.prefix}{number} {section.unit}".strip()


def moment_text(moment: date | time | timedelta) -> str:
    if isinstance(moment, datetime) and moment.time() == time():
        return str(moment.date())
    return str(moment)


def _applying(value: float, sections: tuple[_FormatSection, ...]) -> _FormatSection:
    if not any(each.condition for each in sections):
        return sections[1] if value < 0 and len(sections) > 1 else sections[0]
    for each in sections:
        if not each.condition or _COMPARISONS[each.condition[0]](value, each.condition[1]):
            return each
    return _FormatSection()


@lru_cache(maxsize=512)
def _sections(code: str) -> tuple[_FormatSection, ...]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return tuple(_section(tokens) for tokens in groups[:3] if "@" not in tokens) or (
        _FormatSection(),
    )


def _section(tokens: list[str]) -> _FormatSection:
    conditions = (_CONDITION.fullmatch(token) for token in tokens)
    condition = next(((each[1], float(each[2])) for each in conditions if each), None)
    digits = [index for index, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    if not digits:
        return _FormatSection(condition=condition)
    number, after = "".join(tokens[digits[0] : digits[-1] + 1]), "".join(tokens[digits[-1] + 1 :])
    before, unit = _literal(tokens[: digits[0]]), _literal(tokens[digits[-1] + 1 :])
    if re.search(r"[-)]", re.sub(r"E-", "", number)):  # a telephone number or a ZIP code
        return _FormatSection(condition=condition)
    has_minus = bool(re.search("[-−(]", before))
    unit = unit.strip(" .,")
    if "/" in number or after.startswith("/"):  # a fraction, such as # ?/16
        unit = unit.lstrip("/0123456789")
    if "(" in before:
        unit = unit.replace(")", "", 1)
    # Each comma straight after the digits divides by a thousand.
    thousands = len(after.lstrip(".")) - len(after.lstrip(".").lstrip(","))
    scale = 100 ** tokens.count("%") / 1000**thousands
    prefix = re.sub(r"^[-−+(. ]+|[(.]+$", "", before)
    if prefix.strip() == "%":
        prefix, unit = "", "%"
    least_digits = len(number) if set(number) == {"0"} else 0
    return _FormatSection(prefix, unit.strip(), scale, least_digits, has_minus, condition)


def _literal(tokens: list[str]) -> str:
    """The text that these tokens show, without colors, conditions and padding."""
    return "".join(
        token[1:-1] if token[0] == '"' else token[1:] if token[0] == "\\" else token
        for token in tokens
        if token[0] not in "[_*"
    )
