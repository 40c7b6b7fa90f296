"""Emission designators, such as 36M0G7W: four characters of bandwidth, then the class."""

import re
from typing import NamedTuple

from radhaz.rounding import Rounding
from radhaz.units import magnitude, quantity

_UNITS = {"G": "GHz", "M": "MHz", "K": "kHz", "H": "Hz"}
_BANDWIDTH = re.compile(r"([0-9]{0,6})([HKMG])([0-9]{0,6})")
# Modulation, nature of the signal, type of information; then two optional details.
_CLASS = re.compile(r"[NAHRJBCFGDPKLMQVWX]([0-37-9X])([NABCDEFWX])([A-HJ-NWX][NCFTWX]?|--)?")
_DIGITAL, _ANALOG, _VIDEO = "127", "38", "F"
_THREE_DIGITS = Rounding(digits=3, decimals=None)


class Emission(NamedTuple):
    """What an emission designator says. `proper` is its well-formed spelling, if it has one."""

    hertz: float | None = None
    is_digital: bool = False
    proper: str | None = None
    is_analog: bool = False
    is_video: bool = False


def read_emission(typed: str) -> Emission:
    text = re.sub(r"\s", "", typed.upper())
    width = _BANDWIDTH.match(text)
    # Without a bandwidth, the class G7W would read as 0.7 GHz.
    if not width or _CLASS.fullmatch(text) or not (number := float(f"0{width[1]}.{width[3]}")):
        return Emission()
    hertz = magnitude(quantity(number, _UNITS[width[2]]), "Hz")
    kind = _CLASS.fullmatch(text, width.end())
    if not kind:
        return Emission(hertz)
    bandwidth = _spelt(hertz)
    proper = bandwidth and bandwidth + kind[0]
    return Emission(hertz, kind[1] in _DIGITAL, proper, kind[1] in _ANALOG, kind[2] == _VIDEO)


def _spelt(hertz: float) -> str | None:
    """Three digits, with the unit's letter for the decimal point."""
    # The rounding keeps every whole digit, so the bandwidth is scaled to below one first.
    rounded = quantity(float(_THREE_DIGITS(hertz / 1e18)) * 1e18, "Hz")
    for letter, unit in _UNITS.items():
        number = round(magnitude(rounded, unit), 9)
        if number >= 1 or letter == "H":
            return f"{number:.3f}".lstrip("0")[:4].replace(".", letter) if number < 1000 else None
    return None
