"""The ways to read each of the study's inputs from the values that were found."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from radhaz.importer.values import MOST_CANDIDATES, FoundValue, FoundValues, is_same

# Keys of the descriptor that are read together, and their values.
Option = dict[str, FoundValue]

_OUTPUT = re.compile("output", re.I)
_EDGE = re.compile(r"\b(?:lowest|highest) freq", re.I)


def options(found: FoundValues) -> dict[str, list[Option]]:
    """Each input goes by the key that is left empty if it cannot be read."""

    def alone(*keys: str) -> dict[str, list[Option]]:
        return {key: [{key: each} for each in found[key]] for key in keys}

    radiated = alone("eirp", "erp")
    return {
        "diameter": list(_sizes(found)),
        **alone("subreflector_diameter", "feed_diameter"),
        "frequency": [{"frequency": each} for each in _frequencies(found)],
        "gain": [{"gain": each} for each in _gains(found)],
        **alone("efficiency"),
        "feed_power": list(_powers(found)) or radiated["eirp"] or radiated["erp"],
        **alone("radome_loss", "duty_cycle"),
    }


def _sizes(found: FoundValues) -> Iterator[Option]:
    diameters = found["diameter"]
    for width, height in product(found["width"][:2], found["height"][:2]):
        # Equal sides make a reflector a circle, but a panel a square.
        if is_same(width, height) and not found["type"]:
            diameters = [width, *(each for each in diameters if not is_same(each, width))]
            continue
        yield {"width": width, "height": height}
        # A diameter beside two axes is one of them, or their mean.
        low, high = sorted((width.figure.value, height.figure.value))
        diameters = [
            each for each in diameters if not 0.99 * low <= each.figure.value <= 1.01 * high
        ]
    yield from ({"diameter": each} for each in diameters)


def _frequencies(found: FoundValues) -> list[FoundValue]:
    """A study that names its band, and a frequency in it, is worked at that frequency."""
    values = found["frequency"]
    if any(" to " in each.typed for each in values):
        values = [
            each for each in values if " to " in each.typed or not _EDGE.search(each.labeled.source)
        ]
    single = [each.figure.value for each in values if " to " not in each.typed]
    return [
        each
        for each in values
        if " to " not in each.typed
        or not any(each.figure.low <= hertz <= each.figure.high for hertz in single)
    ]


def _gains(found: FoundValues) -> Iterator[FoundValue]:
    yield from found["gain"]
    if not found["gain"]:
        for ratio in found["gain_ratio"]:
            if 1 < ratio.figure.value < 1e9:
                yield replace(ratio, typed=f"{10 * math.log10(ratio.figure.value):.3f} dBi")


def _is_average(power: FoundValue, found: FoundValues) -> bool:
    """Whether it is another power after the duty cycle, which the engine applies itself."""
    return any(
        math.isclose(power.figure.value, peak.figure.value * duty.figure.value, rel_tol=0.005)
        for duty in found["duty_cycle"]
        for peak in found["feed_power"] + found["power"]
        if duty.figure.value < 0.99
    )


def _is_like_each(power: FoundValue, found: FoundValues) -> bool:
    powers = found["amplifier_power"] + found["feed_power"] + found["power"]
    return any(each.is_each and is_same(each, power) for each in powers)


def _powers(found: FoundValues) -> Iterator[Option]:
    """The likelier meaning of a value stands first."""
    names = ("amplifier_power", "feed_power", "power")
    # Beside a total, the power of each amplifier is no candidate.
    if any(
        each.is_firm for name in names for each in found[name] if not _is_like_each(each, found)
    ):
        totals = {
            name: [each for each in found[name] if not _is_like_each(each, found)] for name in names
        }
        found = replace(found, values=found.values | totals)
    amplifiers, losses = found["amplifier_power"], found["line_loss"]
    feeds = [each for each in found["feed_power"] if not _is_average(each, found)]
    either = [
        each
        for each in found["power"]
        if not any(is_same(each, other) for other in amplifiers + feeds)
        and not _is_average(each, found)
    ]
    # "Transmit power" beside an amplifier's is the feed's, and the other way about.
    if amplifiers and not feeds and either:
        feeds, either = either, []
    for power in (amplifiers + either)[:MOST_CANDIDATES]:
        yield from ({"amplifier_power": power, "line_loss": loss} for loss in losses)
        if not losses and not feeds:
            is_output = power not in either or _OUTPUT.search(power.labeled.source)
            yield {"amplifier_power" if is_output else "feed_power": power}
        elif power in either:
            yield {"feed_power": power}
    # Where a study shows its way from amplifier to feed, the feed's power is a result to audit.
    steps = (amplifiers, losses, feeds)
    if all(sum(each.is_firm for each in values) == 1 for values in steps):
        return
    for power in feeds:
        yield {"feed_power": power}
        if not amplifiers and not either:
            yield from ({"amplifier_power": power, "line_loss": loss} for loss in losses)
