"""Labeled values as a descriptor's values, with those that say the same thing taken as one."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from radhaz.importer import measures as m
from radhaz.importer.counts import COUNTS
from radhaz.importer.labeled import LabeledValue
from radhaz.station import fields, frequencies
from radhaz.station.filed import read_figure
from radhaz.station.quantities import Kind, Printed
from radhaz.units import in_si

MOST_CANDIDATES = 6

_INPUTS: dict[str, Kind] = {
    **dict.fromkeys(("diameter", "width", "height"), fields.APERTURE),
    **dict.fromkeys(("subreflector_diameter", "feed_diameter"), fields.PART),
    **dict.fromkeys(("amplifier_power", "feed_power", "power"), fields.POWER),
    "frequency": frequencies.FREQUENCY,
    "gain": fields.GAIN,
    **dict.fromkeys(("eirp", "erp"), fields.EIRP),
    "scan_angle": fields.SCAN_ANGLE,
    "efficiency": fields.EFFICIENCY,
    "line_loss": fields.LINE_LOSS,
    "radome_loss": fields.RADOME_LOSS,
    "duty_cycle": fields.DUTY_CYCLE,
}
_HIGHEST_GAIN_DBI = 75
_LIMITS = (10.0, 50.0)  # W/m²
_WIDEST_RANGE = 1.25  # a wider one is a row of the table of limits
_CONVERSION = 0.002
_MOST_TRIED = 40


@dataclass(frozen=True)
class FoundValue:
    """A labeled value, parsed as a descriptor's key would parse it.

    `typed` is built from a number and a known unit, so none of the file's text is in it.
    """

    typed: str
    figure: Printed
    labeled: LabeledValue
    is_firm: bool
    is_each: bool = False

    @property
    def cited(self) -> str:
        return f"{self.typed} ({self.labeled.where})"


@dataclass(frozen=True)
class FoundValues:
    """The distinct values found for each name, firm ones first, and why others were refused."""

    values: dict[str, list[FoundValue]]
    refused: dict[str, str]

    def __getitem__(self, name: str) -> list[FoundValue]:
        return self.values.get(name, [])


def gather(labeled_values: Iterable[LabeledValue]) -> FoundValues:
    values: dict[str, list[FoundValue]] = defaultdict(list)
    refused: dict[str, str] = {}
    tried: dict[str, set[object]] = defaultdict(set)
    for labeled in labeled_values:
        if labeled.problem:
            refused.setdefault(labeled.name, f"{labeled.where}: {labeled.problem}")
            continue
        for name, typed in _typed(labeled):
            key = (typed, labeled.is_firm, labeled.is_each, labeled.band)
            if key in tried[name] or len(tried[name]) > _MOST_TRIED:
                continue
            tried[name].add(key)
            try:
                figure = _figure(name, typed)
            except ValueError as error:
                refused.setdefault(name, f"{labeled.where}: {error}")
                continue
            if figure:
                _add(
                    values[name],
                    FoundValue(typed, figure, labeled, labeled.is_firm, labeled.is_each),
                )
    ordered = {name: sorted(each, key=lambda v: not v.is_firm) for name, each in values.items()}
    return FoundValues({name: each for name, each in ordered.items() if each}, refused)


def _typed(labeled: LabeledValue) -> Iterator[tuple[str, str]]:
    name, measure = labeled.name, labeled.measure
    number, unit = measure.number, measure.unit
    if " x " in number:
        if name in ("diameter", "width"):
            first, second = number.split(" x ")
            yield from (("width", first), ("height", f"{second} {unit}"))
        return
    if name == "gain" and measure.dimension != m.GAIN:
        is_ratio = abs(read_figure("gain_ratio", number).value) > _HIGHEST_GAIN_DBI
        name, unit = ("gain_ratio", "") if is_ratio else (name, "dBi")
    elif name.endswith("_loss"):
        number, unit = number.lstrip("-+"), "dB"
    elif name.endswith("power") and unit == "dB":
        if not labeled.is_firm:  # in a sentence, it is a ratio
            return
        unit = "dBW"
    elif name == "efficiency" and not unit and 20 <= read_figure(name, number).value <= 100:
        unit = "%"
    bound = "<" * (measure.is_bound and name.endswith("_density"))
    yield name, f"{bound}{number} {unit}".strip()


def _figure(name: str, typed: str) -> Printed | None:
    """The parsed value, or None for one that is neither of that name nor a mistake."""
    if name == "type":
        return Printed(typed, 1, 1, 1, 0)
    if name in COUNTS:
        number = fields.read_count(typed) if name == "count" else int(typed)
        return Printed(typed, number, number, number, 0)
    if name not in _INPUTS:
        figure = read_figure(name, typed)
        is_limit = name.endswith("_density") and figure.decimals < 3
        is_limit = is_limit and any(math.isclose(figure.value, limit) for limit in _LIMITS)
        return figure if figure.value and math.isfinite(figure.high) and not is_limit else None
    if " to " in typed:
        span = frequencies.read_frequency(typed)
        low, high = in_si(span.low), in_si(span.high)
        return (
            Printed(typed, (low + high) / 2, low, high, 0) if high < _WIDEST_RANGE * low else None
        )
    kind = _INPUTS[name]
    read: Callable[[str], object] = fields.read_part if kind is fields.PART else kind.read
    return kind.read_printed(typed) if read(typed) is not None else None


def _add(values: list[FoundValue], new: FoundValue) -> None:
    for index, old in enumerate(values):
        if is_same(old, new):
            kept = new if _rank(new) > _rank(old) else old
            values[index] = replace(
                kept, is_firm=old.is_firm or new.is_firm, is_each=old.is_each or new.is_each
            )
            return
    values.append(new)


def is_same(first: FoundValue, second: FoundValue) -> bool:
    a, b = first.figure, second.figure
    if " to " in first.typed + second.typed:
        return math.isclose(a.value, b.value)
    units = {first.labeled.measure.unit, second.labeled.measure.unit}
    if len(units) == 1 and a.decimals == b.decimals:
        return math.isclose(a.value, b.value)
    # 14 GHz is not a rounding of 14.25, nor 1 m of 1.2.
    slack = min((a.high - a.low + b.high - b.low) / 2, 0.05 * abs(a.value))
    if first.labeled.measure.dimension == m.FREQUENCY:
        slack = 0
    return abs(a.value - b.value) <= max(slack, _CONVERSION * abs(a.value))


def _rank(value: FoundValue) -> tuple[bool, ...]:
    """Of two prints of one value, the first is kept, unless the second is plainer."""
    unit = value.labeled.measure.unit
    is_plain = not unit.startswith("dB") and unit not in ("ft", "in")
    figure = value.figure
    is_fine = figure.high - figure.low < 0.1 * abs(figure.value)
    return " to " in value.typed, value.is_firm, is_plain, is_fine, unit == "mW/cm2"
