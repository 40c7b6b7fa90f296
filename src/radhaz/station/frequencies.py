"""A band's frequencies, and a gain that names the frequency at which it holds."""

import re

from radhaz.errors import quoted
from radhaz.physics import formulas
from radhaz.rounding import exceeds
from radhaz.station import spellings
from radhaz.station.fields import GAIN
from radhaz.station.numerals import tidy
from radhaz.station.quantities import Kind, Span, ends_of
from radhaz.units import Quantity, magnitude, quantity

# Ranges farther apart than this have different gains, and need a band each.
WIDEST_RATIO = 1.25
MOST_RANGES = 20

_LOWEST, _HIGHEST = (
    magnitude(quantity(end.number, end.unit), "GHz")
    for end in (formulas.LOWEST_FREQUENCY, formulas.HIGHEST_FREQUENCY)
)
FREQUENCY = Kind("a frequency", spellings.FREQUENCY, "GHz", "14.25 GHz", _LOWEST, _HIGHEST)

# A comma between two digits may be a decimal mark, or mark thousands. A slash is no separator:
# 14/12 GHz is an uplink and its downlink.
_BETWEEN = re.compile(r"(?:[,;] ?)?(?:\band\b|&)|;| \+ |,(?![0-9])|(?<![0-9]),", re.I)
_AT = re.compile(r"(?P<gain>.+?),? ?(?:\(? ?(?:@|\bat\b)|\((?=[0-9]))(?P<at>[^()]+)\)?", re.I)


def read_frequency(typed: str) -> Span:
    spans = _ranges(typed)
    if any(span.low > span.high for span in spans):
        raise ValueError(
            f"found {quoted(typed)}; expected the lower frequency first, "
            "and only those on which it transmits"
        )
    if len(spans) == 1:
        return spans[0]
    low, high = min(span.low for span in spans), max(span.high for span in spans)
    if exceeds(high.magnitude / low.magnitude, WIDEST_RATIO):
        raise ValueError(
            f"found {quoted(typed)}, whose highest frequency is over {WIDEST_RATIO} times its "
            "lowest; make transmit a list of bands, each with its own frequency, gain and power, "
            "and give simultaneous_bands: true if they can transmit at the same time"
        )
    return Span(low, high, tuple((span.low, span.high) for span in spans))


def read_gain(typed: str) -> Quantity:
    return read_gain_at(typed)[0]


def read_gain_at(typed: str) -> tuple[Quantity, Span | None]:
    """A gain and its frequency, if that is typed as on a data sheet: `44.1 dBi at 14.25 GHz`."""
    text = tidy(typed)
    found = _AT.fullmatch(text) if len(text) < 100 else None
    if not found:
        return GAIN.read(typed), None
    return GAIN.read(typed, found["gain"]), FREQUENCY.read_spans(typed, [found["at"].strip()])[0]


def _ranges(typed: str) -> list[Span]:
    text = tidy(typed)
    parts = [part.strip() for part in _BETWEEN.split(text, maxsplit=MOST_RANGES)]
    if len(parts) > MOST_RANGES:
        raise ValueError(
            f"found more than {MOST_RANGES} ranges; expected the one range that holds them all"
        )
    if len(parts) == 1:
        at_commas = text.split(",", MOST_RANGES - 1)
        if all(len(ends_of(part)) == 2 for part in at_commas):
            parts = at_commas
    try:
        return [FREQUENCY.read_span(typed)]
    except ValueError:
        if len(parts) == 1 or not all(parts):
            raise
    return FREQUENCY.read_spans(typed, parts)
