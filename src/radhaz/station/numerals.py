"""Split typed text into a number and the words after it. Nothing is evaluated."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from radhaz.rounding import last_digit

LONGEST = 80

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("º˚", "°")
    | {"⁄": "/", "×": "x", "μ": "u", "µ": "u"}
    | {c: " " + unicodedata.normalize("NFKD", c).replace("⁄", "/") for c in "¼½¾⅛⅜⅝⅞⅓⅔"}
)
_FRACTION = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+)/([1-9][0-9]*)")
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?"
    r"(?P<digits>[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?|[0-9.,]*[0-9])"
    r"(?:(?:\.?[eE]| ?[xX] ?10\^)(?P<exponent>[+-]?[0-9]{1,3}))?"
)
_COMMA_THOUSANDS = re.compile(r"[1-9][0-9]*(,[0-9]{3})+(\.[0-9]+)?")
_POINT_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+")


class Numeral(NamedTuple):
    """A typed number, with the size of its last digit and the text that follows it."""

    value: float
    last_digit: float
    typed: str
    rest: str


def tidy(typed: str) -> str:
    """Word's dashes, quotation marks and fractions as a typewriter has them."""
    typed = typed.strip()
    if typed[:1] in "“‘" and typed[-1:] in "”’":
        typed = typed[1:-1]
    return " ".join(typed.translate(_PLAIN).split())


def split(text: str) -> Numeral | None:
    """The number that tidy text starts with, if it starts with one."""
    if len(text) > LONGEST:
        return None
    if found := _FRACTION.match(text):
        whole, above, below = (int(part or 0) for part in found.groups())
        if above >= below:
            return None
        return Numeral(whole + above / below, 1 / below, found[0], text[found.end() :].strip())
    found = _NUMBER.match(text)
    if not found:
        return None
    digits = found["digits"].replace(" ", "")
    if _COMMA_THOUSANDS.fullmatch(digits):
        if found["exponent"]:  # 1,250E+02 is 125 in a German spreadsheet
            return None
        digits = digits.replace(",", "")
    elif _POINT_THOUSANDS.fullmatch(digits):
        digits = digits.replace(".", "")
    digits = digits.replace(",", ".")
    if digits.count(".") > 1:
        return None
    number = Decimal(f"{found['sign']}{digits}e{found['exponent'] or 0}")
    rest = text[found.end() :].strip()
    return Numeral(float(number) + 0.0, float(last_digit(number)), found[0], rest)
