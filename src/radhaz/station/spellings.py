"""The ways people spell each unit, by dimension. A spelling maps to pint's name for it."""

import re
from collections.abc import Mapping
from typing import TypeAlias

Spellings: TypeAlias = Mapping[str, str]


def look_up(typed: str, spellings: Spellings) -> str | None:
    """pint's name for a typed unit. Case, spaces and periods do not matter, but MW is not mW."""
    bare = re.sub(r"[\s.^()-]|\*\*(?=2)", "", typed).replace("²", "2")
    if bare in ("MW", "Mw") or (re.search("[0-9]", typed[:2]) and typed[:1] in "-.^("):
        return None
    return spellings.get(bare.lower())


def _table(**units: str) -> dict[str, str]:
    return {word: unit for unit, words in units.items() for word in words.split()}


def _metric(prefix: str) -> str:
    return " ".join(prefix + word for word in ("meter", "meters", "metre", "metres"))


LENGTH = _table(
    m=f"m mtr mtrs {_metric('')}",
    cm=f"cm cms {_metric('centi')}",
    mm=f"mm {_metric('milli')}",
    km=f"km {_metric('kilo')}",
    ft="ft foot feet '",
    inch="in ins inch inches \" ''",
    yd="yd yds yard yards",
    mile="mi mile miles",
)
FREQUENCY = _table(GHz="ghz gigahertz", MHz="mhz megahertz", kHz="khz kilohertz", Hz="hz hertz")
_WATTS = _table(
    W="w watt watts",
    kW="kw kilowatt kilowatts",
    mW="mw milliwatt milliwatts",
    uW="uw microwatt microwatts",
)
POWER = _WATTS | _table(dBW="dbw", dBm="dbm dbmw")
LOSS = _table(dB="db decibel decibels")
GAIN = _table(dBi="dbi dbic db decibel decibels", dBd="dbd")
ANGLE = _table(deg="deg degs degree degrees °", rad="rad radian radians")
FRACTION = _table(percent="% percent pct")
AREA = {
    form.format(word): f"{unit}^2"
    for word, unit in LENGTH.items()
    for form in ("{}2", "sq{}", "{}sq", "square{}", "{}squared")
}
POWER_DENSITY = {
    f"{power}{per}{area}": f"{power_unit}/{area_unit}"
    for power, power_unit in _WATTS.items()
    for area, area_unit in AREA.items()
    if area_unit in ("m^2", "cm^2")
    for per in ("/", "per", "")
}
# The form's E49 is always per 4 kHz, so it is held as the power in that bandwidth.
POWER_IN_4_KHZ = {
    f"{word}{per}4khz": unit for word, unit in POWER.items() for per in ("/", "per", "in")
}
