"""What an old exhibit and the application form say. Their figures may be wrong."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, create_model

from radhaz.physics.glossary import REPORTED
from radhaz.station import spellings
from radhaz.station.fields import Section, Text, Typed, measured, one_or_more
from radhaz.station.quantities import Kind, Printed
from radhaz.station.texts import means_none
from radhaz.units import DENSITY
from radhaz.words import spoken

_KINDS = {
    kind.unit: kind
    for kind in (
        Kind("a frequency", spellings.FREQUENCY, "GHz", "14.25 GHz"),
        Kind("a length", spellings.LENGTH, "m", "21.657 m"),
        Kind("an area", spellings.AREA, "m^2", "1.4314 m2"),
        Kind("a power", spellings.POWER, "W", "108.87 W"),
        Kind("a power", spellings.POWER, "dBW", "64.47 dBW"),
        Kind("a power density", spellings.POWER_DENSITY, DENSITY, "19.775 mW/cm2"),
        Kind("a plain number", spellings.FRACTION, "", "0.65", bare=""),
    )
}
_EIRP_DENSITY = Kind("an EIRP density", spellings.POWER_IN_4_KHZ, "dBW", "24.93 dBW/4kHz")
_BOUND = re.compile(r"\s*(?:<=?|≤|(?:equal to or )?less than(?: or equal to)?)", re.I)
_LOST_SQUARE = re.compile(r"/ ?c?m$", re.I)
_DECIBELS = re.compile(r"dB ?\(?(W|mW|m)(?= ?/)", re.I)


def is_bound(figure: Printed) -> bool:
    """Whether it was printed as the most that the value can be: <0.604 mW/cm2."""
    return bool(_BOUND.match(figure.typed))


def _read_density(typed: str) -> Printed:
    """A power density, which may be in decibels, or have lost its superscript in a PDF."""
    text = _LOST_SQUARE.sub(r"\g<0>2", typed.strip())
    level = _DECIBELS.search(text)
    if not level:
        return _KINDS[DENSITY].read_printed(text)
    watts = _KINDS["W"].read_printed(f"{text[: level.start()]} dB{level[1]}")
    per_watt = _KINDS[DENSITY].read_printed(f"1 W{text[level.end() :]}").value
    value, low, high = (each * per_watt for each in (watts.value, watts.low, watts.high))
    return Printed(typed, value, low, high, watts.decimals)


def read_figure(name: str, typed: str) -> Printed:
    """One figure of `as_filed`."""
    kind = _KINDS[REPORTED[name].unit]
    bound = _BOUND.match(typed)
    number = typed[bound.end() :] if bound else typed
    figure = _read_density(number) if kind.unit == DENSITY else kind.read_printed(number)
    return replace(figure, typed=" ".join(typed.split()))


def _as_printed(kind: Kind, read: Callable[[str], Printed] | None = None) -> Typed:
    read = read or kind.read_printed
    return measured(kind, lambda typed: None if means_none(typed) else read(typed))


_FIGURES: dict[str, Any] = {
    name: (
        Annotated[Printed, _as_printed(_KINDS[entry.unit], partial(read_figure, name))] | None,
        Field(None, description=f"The {spoken(name)}, as the old exhibit prints it."),
    )
    for name, entry in REPORTED.items()
}
AsFiled = create_model("AsFiled", __base__=Section, **_FIGURES)

_Watts = Annotated[Printed, _as_printed(_KINDS["W"])]
_Eirp = Annotated[Printed, _as_printed(_KINDS["dBW"])]


class Carrier(Section):
    """One carrier, as Schedule B of Form 312 lists it."""

    emission: Text | None = Field(None, description="E47: the emission designator, as 36M0G7W.")
    eirp: _Eirp | None = Field(None, description="E48: the carrier's highest EIRP.")
    eirp_density: Annotated[Printed, _as_printed(_EIRP_DENSITY)] | None = Field(
        None, description="E49: the carrier's highest EIRP density."
    )


class Form312(Section):
    """One band's entries on Schedule B of Form 312."""

    input_power: _Watts | None = Field(None, description="E38: total power at the antenna flange.")
    total_eirp: _Eirp | None = Field(None, description="E40: total EIRP of all carriers.")
    carriers: Annotated[tuple[Carrier, ...], BeforeValidator(one_or_more)] = Field(
        (), description="The carriers of Schedule B."
    )
