"""Rules that span several keys.

They read the tree, not the model, so that they are checked even where another key is faulty
and the user sees every fault at once.
"""

from collections.abc import Iterator

from radhaz.station.consistency.antenna import antenna_faults
from radhaz.station.consistency.band import band_faults
from radhaz.station.consistency.controls import control_cautions
from radhaz.station.consistency.layout import check_corners, floor_faults, layout_faults
from radhaz.station.consistency.lookup import (
    antennas_of,
    blocks,
    fault,
    has,
    is_mobile_device,
    number_of,
    site_of,
)
from radhaz.station.consistency.mobile_device import mobile_device_faults
from radhaz.station.consistency.mount import mount_faults
from radhaz.station.consistency.points import point_cautions, point_faults
from radhaz.station.consistency.positions import position_faults
from radhaz.station.consistency.satellites import satellite_faults
from radhaz.station.faults import SPLIT_BY_SITE, Fault, Unreadable, cited
from radhaz.station.fields import MOST_ANTENNAS
from radhaz.station.tree import Block

MOST_ANALYSES = 500
MOST_PLACES = 100


def check_size(station: Block) -> None:
    analyses = antennas = 0
    for antenna in antennas_of(station):
        analyses += max(1, len(blocks(antenna, "transmit")))
        if analyses > MOST_ANALYSES:
            raise Unreadable(
                antenna.line,
                f"more than {MOST_ANALYSES} analyses (one for each antenna and band); "
                f"{SPLIT_BY_SITE}",
            )
        antennas += number_of(antenna)
        if antennas > MOST_ANTENNAS:
            raise Unreadable(
                antenna.lines.get("position", antenna.lines.get("count", antenna.line)),
                f"more than {MOST_ANTENNAS} antennas; {SPLIT_BY_SITE}",
            )
        for mount in blocks(antenna, "mount"):
            _check_places(mount)
    _check_places(site_of(station))
    check_corners(station)


def inconsistencies(station: Block) -> Iterator[Fault]:
    if has(station, "antenna") and has(station, "antennas"):
        message = f"given with antenna ({cited(station.lines['antenna'])}); list them all here"
        yield fault(station, "antennas", message)
    elif not has(station, "antenna") and not has(station, "antennas"):
        yield fault(station, "antenna", "missing; give antenna or antennas")
    for antenna in antennas_of(station):
        yield from antenna_faults(antenna)
        for band in blocks(antenna, "transmit"):
            yield from band_faults(antenna, band)
        for mount in blocks(antenna, "mount"):
            yield from mount_faults(antenna, mount)
            yield from floor_faults(mount)
            if not is_mobile_device(antenna):
                yield from satellite_faults(station, mount)
    yield from point_faults(station)
    yield from floor_faults(site_of(station))
    yield from mobile_device_faults(station)
    if not any(map(is_mobile_device, antennas_of(station))):
        yield from position_faults(station)
        yield from layout_faults(station)


def cautions(station: Block) -> Iterator[Fault]:
    """The warnings about a descriptor that has no errors."""
    yield from point_cautions(station)
    yield from control_cautions(station)


def _check_places(block: Block) -> None:
    if len(blocks(block, "places")) > MOST_PLACES:
        raise Unreadable(
            block.lines["places"],
            f"more than {MOST_PLACES} places; give a building as one place, with its "
            "lowest_floor, and of other places that lie together keep the one nearest the beam",
        )
