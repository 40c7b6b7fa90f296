"""Latitudes, longitudes and the satellite arc, as people type them. North and east are positive.

Faults are raised as ValueError, in words for the user.
"""

import re
from typing import NamedTuple

from radhaz.errors import quoted
from radhaz.physics.arc import wrapped
from radhaz.station.numerals import LONGEST, tidy
from radhaz.station.quantities import Span
from radhaz.units import Quantity, quantity

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_SIDE = r"(?:north|south|east|west|[nsew])\.?(?: ?(?:latitude|longitude|lat|long?|l)\.?)?"
_DEGREES = r" ?(?:°|degrees?|degs?\.?|d)"
_MINUTES = r" ?(?:'|minutes?|mins?\.?|m)"
_SECONDS = r""" ?(?:"|''|seconds?|secs?\.?|s)"""
# The mark for seconds is lazy, so that a lone s at the end is south.
_ANGLE = re.compile(
    rf"(?:(?P<before>{_SIDE}) ?)?(?P<sign>[+-]?) ?(?P<degrees>{_NUMBER})"
    rf"(?:(?:{_DEGREES} ?|[ :-])(?P<minutes>{_NUMBER})"
    rf"(?:(?:{_MINUTES} ?|[ :-])(?P<seconds>{_NUMBER})(?:{_SECONDS})??|{_MINUTES})?"
    rf"|{_DEGREES})?(?(before)|[ -]?(?P<after>{_SIDE})?)"
)
# Two hyphens are a dash before a longitude with a letter; otherwise the second is a minus sign.
_THROUGH = re.compile(r"--(?=.*(?<![a-z])[ew])|-|to|thru|through|\.\.+|[…~～〜]")


class _Axis(NamedTuple):
    """A kind of coordinate, with the letters and the range that it takes."""

    noun: str
    example: str
    sides: str
    most: int
    most_with_letter: int


_LATITUDE = _Axis("a latitude", "41.25 N or 41 15 00 N", "ns", 90, 90)
_LONGITUDE = _Axis("a longitude", "96.5 W or 96 30 00 W", "ew", 180, 180)
# Operators count all the way around the orbit: 307 E is 53 W.
_ORBIT = _Axis("a longitude or one range", "101 W or 60 W to 140 W", "ew", 180, 360)


def read_latitude(typed: str) -> Quantity:
    return quantity(_degrees(_plain(typed), typed, _LATITUDE), "deg")


def read_longitude(typed: str) -> Quantity:
    return quantity(wrapped(_degrees(_plain(typed), typed, _LONGITUDE)), "deg")


def read_satellites(typed: str) -> Span:
    """The arc from its west end to its east end, so `low` is the greater if it crosses 180°."""
    west, east = (wrapped(_degrees(end, typed, _ORBIT)) for end in _ends(typed))
    if (turn := wrapped(east - west)) == 180:
        reason = "whose ends are opposite, so neither way around is the shorter"
        raise ValueError(f"found {quoted(typed)}, {reason}; give the part that the site can see")
    if turn < 0:
        west, east = east, west
    return Span(quantity(west, "deg"), quantity(east, "deg"))


def is_coarse(typed: str) -> bool:
    """Whether a sound coordinate's last digit is worth more than a tenth of a second, or 3 m."""
    found = _ANGLE.fullmatch(_plain(typed))
    assert found
    parts = [part for part in found.group("degrees", "minutes", "seconds") if part]
    decimals = len(parts[-1].replace(",", ".").partition(".")[2])
    return decimals < (5, 3, 1)[len(parts) - 1]


def written_longitude(degrees: float) -> str:
    return f"{abs(degrees):g} {'W' if degrees < 0 else 'E'}"


def _plain(typed: str) -> str:
    return tidy(typed).lower() if len(typed) <= LONGEST else ""


def _ends(typed: str) -> tuple[str, str]:
    text = _plain(typed)
    if _ANGLE.fullmatch(text) and text[1:].count("-") != 1:
        return text, text
    for through in _THROUGH.finditer(text, 1):
        ends = text[: through.start()].strip(), text[through.end() :].strip()
        first, second = map(_ANGLE.fullmatch, ends)
        if not first or not second:
            continue
        whole = _ANGLE.fullmatch(text)
        if whole and _number(whole["minutes"]) < 60:
            raise ValueError(
                f"found {quoted(typed)}, which may be a range, or degrees and minutes; "
                "write a range as 60 W to 140 W, and one longitude in decimals, as 101.5 W"
            )
        if second["after"] and not (first["sign"] or first["before"] or first["after"]):
            return f"{ends[0]} {second['after']}", ends[1]
        return ends
    return text, text


def _degrees(text: str, typed: str, axis: _Axis) -> float:
    def refusal(reason: str, remedy: str = "") -> ValueError:
        remedy = remedy or f"expected {axis.noun} such as {axis.example}"
        return ValueError(f"found {quoted(typed)}{', ' * bool(reason)}{reason}; {remedy}")

    found = _ANGLE.fullmatch(text)
    if not found:
        raise refusal("")
    parts = [part for part in found.group("degrees", "minutes", "seconds") if part]
    if not all(map(str.isdigit, parts[:-1])) or any(_number(part) >= 60 for part in parts[1:]):
        raise refusal("which is not degrees, minutes and seconds")
    size = sum(_number(part) / 60.0**index for index, part in enumerate(parts))
    side, sign = (found["before"] or found["after"] or "")[:1], found["sign"]
    if found["after"] == "s" and re.search("m[a-z.]* ?[0-9.,]+ ?s$", text):
        if not sign:
            raise refusal("where s may be seconds or south", "end with both, as 14d 16m 48s S")
        side = ""
    if side and side not in axis.sides:
        raise refusal(f"but {axis.noun.split()[1]} is {' or '.join(axis.sides.upper())}")
    if (side and sign == "-") or (side in ("s", "w") and sign):
        raise refusal("which has both a sign and a letter", "give the letter alone, with no sign")
    if size > (most := axis.most_with_letter if side else axis.most):
        swapped = f"expected one such as {axis.example}. Is it swapped with the longitude?"
        raise refusal(f"which is over {most} deg", swapped if axis is _LATITUDE else "")
    if axis is not _LATITUDE and not side and not sign and size not in (0, 180):
        raise refusal("which does not say west or east", "write W or E after each longitude")
    return (-size if sign == "-" or side in ("s", "w") else size) + 0.0


def _number(digits: str | None) -> float:
    """One number of an angle. No angle has thousands, so any comma is a decimal mark."""
    return float((digits or "0").replace(",", "."))
