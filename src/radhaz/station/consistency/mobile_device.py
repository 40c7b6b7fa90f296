"""The rules for a terminal that its user sets down, which complies by a label."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.rounding import exceeds
from radhaz.station import fields, texts
from radhaz.station.consistency.band import feed_watts
from radhaz.station.consistency.lookup import (
    antennas_of,
    blocks,
    fault,
    has,
    is_mobile_device,
    number_of,
    read,
    site_of,
    type_of,
)
from radhaz.station.faults import Fault, cited
from radhaz.station.mount import MOST_MOBILE_WATTS, NOT_FOR_MOBILE_DEVICE
from radhaz.station.tree import Block

# In meters. Nearer than the first, a device is portable, and needs a SAR evaluation.
_LEAST_SEPARATION, _MOST_SEPARATION = 0.2, 2.0
_USE_GROUND = "give the mount type: ground, with its height"
_ANYWHERE = "a mobile_device may be set down anywhere and pointed at anyone"


def mobile_device_faults(station: Block) -> Iterator[Fault]:
    antennas = antennas_of(station)
    devices = [antenna for antenna in antennas if is_mobile_device(antenna)]
    for antenna in devices:
        mount = blocks(antenna, "mount")[0]
        yield from _small_terminal(antenna, mount)
        yield from _separation(mount)
        yield from _not_taken(mount, *NOT_FOR_MOBILE_DEVICE)
        for band in blocks(antenna, "transmit"):
            yield from _not_taken(band, "beamwidth")
    if not devices:
        return
    yield from _not_taken(site_of(station), "fence", "places")
    for antenna in antennas:
        if is_mobile_device(antenna):
            yield from _not_taken(antenna, "position")
        elif has(antenna, "position"):
            message = "given beside a mobile_device, which has none; give this site its own file"
            yield fault(antenna, "position", message)
    is_apart = read(station, "separate_sites", texts.read_switch)
    if (number := sum(map(number_of, antennas))) > 1 and not is_apart:
        yield fault(
            blocks(devices[0], "mount")[0],
            "type",
            f"a mobile_device is evaluated alone, but this file has {number} antennas. If no two "
            f"of them share a site, give separate_sites: true; otherwise {_USE_GROUND}",
        )


def _small_terminal(antenna: Block, mount: Block) -> Iterator[Fault]:
    if type_of(antenna) == "reflector":
        yield fault(
            mount,
            "type",
            f"a reflector cannot be a mobile_device. For a dish, {_USE_GROUND}; "
            "for any other antenna, give its own type, such as flat_panel or patch",
        )
    powers = [feed_watts(antenna, band) or 0.0 for band in blocks(antenna, "transmit")]
    is_together = read(antenna, "simultaneous_bands", texts.read_switch)
    watts = sum(powers) if is_together else max(powers, default=0.0)
    if exceeds(watts, MOST_MOBILE_WATTS):
        yield fault(
            mount,
            "type",
            f"a mobile_device has at most {MOST_MOBILE_WATTS} W at the antenna flange, before any "
            f"duty cycle, and this one has {watts:.5g} W; {_USE_GROUND}",
        )


def _separation(mount: Block) -> Iterator[Fault]:
    expected = f"the separation on its label, from {_LEAST_SEPARATION:g} to {_MOST_SEPARATION:g} m"
    if not has(mount, "public_distance"):
        yield fault(mount, "public_distance", f"missing; a mobile_device needs {expected}")
    distance = read(mount, "public_distance", fields.DISTANCE.read)
    if distance is None:
        return
    if exceeds(_LEAST_SEPARATION, distance.magnitude):
        advice = "This method does not cover use closer to the body"
    elif exceeds(distance.magnitude, _MOST_SEPARATION):
        advice = f"If the terminal needs more than that, {_USE_GROUND}"
    else:
        return
    found = f"found {quoted(mount['public_distance'])}"
    message = f"{found}; for a mobile_device ({cited(mount.lines['type'])}), expected {expected}"
    yield fault(mount, "public_distance", f"{message}. {advice}")


def _not_taken(block: Block, *keys: str) -> Iterator[Fault]:
    for key in keys:
        if has(block, key):
            advice = f"Remove it, or if the terminal stays in one place, {_USE_GROUND}"
            yield fault(block, key, f"{_ANYWHERE}, so this key does not apply. {advice}")
