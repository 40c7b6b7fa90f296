"""Values as they are printed: one rounding for both exhibits."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from radhaz.physics.glossary import GLOSSARY, TIERS, rounding_of
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step
from radhaz.rounding import GIVEN, KEEP_AWAY, PERCENT, RESULT, Rounding, against, written
from radhaz.station.site import Point
from radhaz.units import DENSITY, Quantity, convert, magnitude, quantity, unit

SPACE = "\xa0"


@dataclass(frozen=True)
class Figure:
    """A rounded value with its unit. `also` is a length in feet, or a power in dBW."""

    number: str
    text: str
    also: str | None = None

    def __str__(self) -> str:
        return f"{self.text} ({self.also})" if self.also else self.text


Figures = dict[str, Figure]


def number_text(number: Decimal) -> str:
    return written(number).replace("-", "−")


def with_unit(number: str, label: str) -> str:
    return number + (label if label in ("", "°", "%") else SPACE + label)


def unit_label(value: Quantity) -> str:
    return _LABELS[value.units]


_LABELS = {
    unit(name): {"deg": "°", "percent": "%"}.get(name, name.replace("^2", "²"))
    for name in {"MHz", *(entry.unit for entry in GLOSSARY.values())}
}


class Numbers:
    """Rounds the steps of some sheets, keeping each density on its own side of their limits."""

    def __init__(self, sheets: Iterable[Sheet] = ()) -> None:
        limits = {sheet[f"{tier}_limit"].value.magnitude for sheet in sheets for tier in TIERS}
        self._limits = {unit(DENSITY): tuple(sorted(limits)), unit("percent"): (100.0,)}

    def rounded(self, step: Step) -> Decimal:
        limits = () if step.name.endswith("_limit") else self._limits.get(step.value.units, ())
        return against(step.value.magnitude, limits, rounding_of(step))

    def figure(self, step: Step) -> Figure:
        if step.value.units == unit("GHz") and step.value.magnitude < 1:
            return figure(convert(step.value, "MHz"))
        return self.in_own_unit(step)

    def in_own_unit(self, step: Step) -> Figure:
        whole = _figure(step.value, self.rounded(step), rounding_of(step))
        return replace(whole, also=None) if step.name == "wavelength" else whole


def figure(value: Quantity, rounding: Rounding = GIVEN) -> Figure:
    return _figure(value, rounding(value.magnitude), rounding)


def meters(length: float, rounding: Rounding = RESULT) -> Figure:
    return figure(quantity(length, "m"), rounding)


def keep_away(length: float | None) -> Figure | None:
    """A distance to keep, unless it is 0."""
    return meters(length, KEEP_AWAY) if length else None


def round_up(length: float) -> Figure:
    """A distance for a sign."""
    return meters(length, replace(KEEP_AWAY, digits=2, decimals=None))


def degrees(angle: float) -> Figure:
    return figure(quantity(angle, "deg"))


def derived(value: float, unit: str = "", decimals: int = 3) -> Figure:
    """A length or an angle that a search or the plan gave."""
    return figure(quantity(round(value, 6), unit), Rounding(4 if decimals < 3 else 5, decimals))


def given(value: float, unit: str = "") -> Figure:
    return figure(quantity(value, unit))


def coordinate(angle: Quantity, letters: str) -> str:
    """A latitude or a longitude, with one of two letters for its sign."""
    value: float = angle.magnitude
    return f"{GIVEN(abs(value), extra_digits=1):f}°{SPACE}{letters[value < 0]}"


def coordinates(point: Point) -> str:
    """A latitude and a longitude in degrees, minutes and seconds, to about 30 cm."""
    assert point.latitude is not None and point.longitude is not None
    both = []
    for angle, letters in ((point.latitude.magnitude, "NS"), (point.longitude.magnitude, "EW")):
        minutes, hundredths = divmod(round(abs(angle) * 360_000), 6000)
        parts = f"{minutes // 60}°", f"{minutes % 60:02}′", f"{hundredths / 100:05.2f}″"
        both.append(SPACE.join([*parts, letters[angle < 0]]))
    return ", ".join(both)


def common_limit(sheets: Iterable[Sheet], tier: str) -> Figure | None:
    limits = {Numbers().figure(sheet[f"{tier}_limit"]) for sheet in sheets}
    return limits.pop() if len(limits) == 1 else None


def percent(share: float) -> Figure:
    value = quantity(100 * share, "percent")
    return _figure(value, against(value.magnitude, (100.0,), PERCENT), PERCENT)


def _figure(value: Quantity, rounded: Decimal, rounding: Rounding) -> Figure:
    number, label = number_text(rounded), unit_label(value)
    also = None
    if label == "m" and rounded:
        in_feet = replace(rounding, digits=4, decimals=2) if rounding.digits > 4 else rounding
        also = with_unit(number_text(in_feet(magnitude(value, "ft"))), "ft")
    elif label == "W":
        level = round(magnitude(value, "dBW"), 6)
        also = with_unit(number_text(replace(RESULT, direction=rounding.direction)(level)), "dBW")
    return Figure(number, with_unit(number, label), also)
