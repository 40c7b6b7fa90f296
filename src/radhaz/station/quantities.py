"""Typed text as a pint quantity of a known kind, within a plausible range.

Faults are raised as ValueError, in words for the user.
"""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from radhaz.errors import quoted
from radhaz.rounding import GIVEN, exceeds
from radhaz.station import spellings
from radhaz.station.numerals import Numeral, split, tidy
from radhaz.station.spellings import Spellings, look_up
from radhaz.units import Quantity, in_si, magnitude, quantity

_FEET_AND_INCHES = re.compile(r"([0-9]+) ?(?:ft\.?|foot|feet|')(?:[ ,-]|and)*([0-9].*)", re.I)
_RANGE = re.compile(r"(?<![0-9][eE])-+|\b(?:to|thru|through)\b|\.\.+|[…~～〜]", re.I)
_PER_BANDWIDTH = re.compile(r"(/|per|in) ?[0-9.,]* ?[kmg]?(hz|hertz)|4 ?khz|carrier", re.I)
_SECOND_SIDE = re.compile(r"(x|\*|by) ?[0-9.]", re.I)
# The units that one is mistaken for. A power has none: a figure too large for one is an EIRP.
_SLIPS = {"m": ("m", "cm", "mm", "ft", "in"), "GHz": ("GHz", "MHz"), "deg": ("deg",)}
# Under this, a fraction above 1 is as likely a wrong fraction as a percentage.
_LEAST_PERCENTAGE = 2


@dataclass(frozen=True)
class Span:
    """A range. A single value is a range whose ends are equal.

    Where several ranges were typed, it holds them all, and `parts` has each.
    """

    low: Quantity
    high: Quantity
    parts: tuple[tuple[Quantity, Quantity], ...] = ()

    @property
    def is_range(self) -> bool:
        return bool(self.low != self.high)


@dataclass(frozen=True)
class Printed:
    """A figure from an old document, right or wrong, with what its last digit leaves open.

    `value`, `low` and `high` are in SI units, with decibels undone.
    """

    typed: str
    value: float
    low: float
    high: float
    decimals: int


@dataclass(frozen=True)
class Kind:
    """A kind of quantity that a key takes, with its units and its range.

    `bare` is the unit of a number typed without one, if any is safe.
    The `if_` sentences are advice on a refused value. Following one must never give a study
    of another station than the user's, so none of them guesses.
    """

    noun: str
    spellings: Spellings
    unit: str
    example: str
    low: float = -math.inf
    high: float = math.inf
    bare: str | None = None
    if_negative: str = ""
    if_small: str = ""
    if_large: str = ""
    if_two: str = ""

    def read(self, typed: str, part: str | None = None) -> Quantity:
        """One value. `part` is the piece of tidy text to read, if `typed` holds more than that."""
        numeral, unit = self._measure(tidy(typed) if part is None else part, typed)
        return self._plausible(numeral, unit, typed)

    def read_span(self, typed: str) -> Span:
        return self.read_spans(typed, [tidy(typed)])[0]

    def read_spans(self, typed: str, parts: Sequence[str]) -> list[Span]:
        """Pieces of tidy text, in which a number without a unit has that of the next."""
        spans: list[Span] = []
        unit = None
        for part in reversed(parts):
            values = []
            for end in reversed(ends_of(part)):
                numeral, unit = self._measure(end, typed, unit)
                values.append(self._plausible(numeral, unit, typed))
            spans.insert(0, Span(values[-1], values[0]))
        return spans

    def read_printed(self, typed: str) -> Printed:
        numeral, unit = self._measure(tidy(typed), typed)
        half = numeral.last_digit / 2
        value, low, high = (_si(numeral.value + offset, unit) for offset in (0, -half, half))
        decimals = round(-math.log10(numeral.last_digit)) if 0 < half < math.inf else 0
        return Printed(" ".join(typed.split()), value, low, high, decimals)

    def _measure(self, text: str, typed: str, implied: str | None = None) -> tuple[Numeral, str]:
        if self.spellings is spellings.LENGTH and (inches := _feet_and_inches(text)):
            return inches, "inch"
        numeral = split(text)
        if numeral is None or not math.isfinite(numeral.value):
            raise self._refusal(typed, "which is not a number")
        if numeral.rest in ("", "."):
            unit = self.bare if implied is None else implied
            if unit is None:
                raise self._refusal(typed, "which has no unit")
            return numeral, unit
        unit = look_up(numeral.rest, self.spellings)
        if unit is not None:
            return numeral, unit
        if self.spellings is spellings.POWER and (reason := _not_a_power(numeral.rest)):
            raise self._refusal(typed, reason)
        if self.if_two and _SECOND_SIDE.search(numeral.rest):
            raise self._refusal(typed, "which is two values", self.if_two)
        advice = self.if_negative if numeral.value < 0 and _RANGE.search(numeral.rest) else ""
        raise self._refusal(typed, f"but {quoted(numeral.rest)} is not a unit for it", advice)

    def _refusal(self, typed: str, reason: str, advice: str = "") -> ValueError:
        expected = f"expected {self.noun} such as {self.example}"
        return ValueError(_sentences(f"found {quoted(typed)}, {reason}; {expected}", advice))

    def _plausible(self, numeral: Numeral, unit: str, typed: str) -> Quantity:
        value = self._within_range(numeral.value, unit)
        if value is None:
            bounds = f"{GIVEN.text(self.low)} to {GIVEN.text(self.high)} {self.unit}".strip()
            expected = f"found {quoted(typed)}; expected {self.noun} from {bounds}"
            raise ValueError(_sentences(expected, *self._advice(numeral, unit)))
        return quantity(value, self.unit)

    def _converted(self, number: float, unit: str) -> float:
        try:
            # Twelve digits make 135 cm and 1.35 m the same number.
            return float(f"{magnitude(quantity(number, unit), self.unit):.12g}")
        except OverflowError:
            return math.inf
        except ValueError:  # decibels of nothing
            return -math.inf

    def _within_range(self, number: float, unit: str) -> float | None:
        value = self._converted(number, unit)
        return value if value >= self.low and not exceeds(value, self.high) else None

    def _advice(self, numeral: Numeral, unit: str) -> tuple[str, ...]:
        number, digits = numeral.value, numeral.typed
        if number < 0:
            return (self.if_negative,)
        has_one_comma = digits.count(",") == 1 and "." not in digits
        if has_one_comma and self._within_range(number / 1000, unit) is not None:
            corrected = digits.replace(",", ".")
            return (f"A comma before three digits marks thousands: did you mean {corrected}?",)
        is_small = self._converted(number, unit) < self.low
        return self._other_units(numeral, unit), self.if_small if is_small else self.if_large

    def _other_units(self, numeral: Numeral, unit: str) -> str:
        """A hint that names every unit that would fit, since to pick one would be a guess."""
        number, digits = numeral.value, numeral.typed
        if self.unit == "dBi" and not numeral.rest:
            return f"If that is a ratio, write {magnitude(quantity(number, ''), 'dBi'):.2f} dBi"
        if unit == "percent" and self._within_range(number, "") is not None:
            return f"If that is a fraction, write {digits}, without the %"
        if unit == "" and _LEAST_PERCENTAGE <= number <= 100:
            return f"If that is a percentage, write {digits}%"
        fits = [
            f"{digits} {other}"
            for other in _SLIPS.get(self.unit, ())
            if self._within_range(number, self.spellings[other.lower()]) is not None
        ]
        return f"Check the unit: {' or '.join(fits)} would be in range" if fits else ""


def ends_of(text: str) -> list[str]:
    """The two ends of a range in tidy text, or the text alone if it is not one."""
    ends = [end.strip() for end in _RANGE.split(text, maxsplit=2)]
    return ends if len(ends) == 2 and all(ends) else [text]


def _not_a_power(unit: str) -> str | None:
    if _PER_BANDWIDTH.search(unit):
        return (
            "which is the power in one carrier or one part of the band, "
            "but the study needs the total of all carriers"
        )
    if re.search(r"(?<![a-z])e\.?(i\.?)?r\.?p|^db[di]$", unit, re.I):
        return (
            "but the key says what kind of power it is: give an EIRP as eirp, and an ERP "
            "(referred to a dipole, and 2.15 dB less) as erp, each in plain W or dBW"
        )
    if look_up(unit, spellings.LOSS):
        return "but dB is a ratio: find out whether it is dBW or dBm, which are 30 dB apart"
    if unit.lower().startswith(("mw", "megaw")):
        return "but MW is not read: write a megawatt as 1000 kW, and a milliwatt as 1 mW"
    return None


def _sentences(*sentences: str) -> str:
    return ". ".join(filter(None, sentences))


def _feet_and_inches(text: str) -> Numeral | None:
    found = _FEET_AND_INCHES.fullmatch(text) if len(text) < 40 else None
    inches = split(found[2]) if found else None
    if not found or not inches or look_up(inches.rest or "in", spellings.LENGTH) != "inch":
        return None
    foot = magnitude(quantity(1, "ft"), "inch")
    if inches.value >= round(foot):
        return None
    return inches._replace(value=int(found[1]) * foot + inches.value, typed=text)


def _si(number: float, unit: str) -> float:
    try:
        return in_si(quantity(number, unit))
    except OverflowError:
        return math.inf
