"""The satellite arc, against the mount's other keys and the site's horizon."""

import math
from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.physics import arc
from radhaz.station import coordinates, fields
from radhaz.station.consistency.lookup import fault, has, read
from radhaz.station.consistency.mount import is_moving
from radhaz.station.consistency.points import has_coordinates, origin_of
from radhaz.station.faults import Fault, cited
from radhaz.station.origin import Origin
from radhaz.station.tree import Block

_CHECK = "Check each W and E, here and in the site's longitude"


def satellite_faults(station: Block, mount: Block) -> Iterator[Fault]:
    if not has(mount, "satellites"):
        return
    if is_moving(mount):
        yield fault(
            mount,
            "satellites",
            "a station in motion has no fixed angles to its satellites; in place of this key, "
            "give min_elevation, measured from the deck or roof and allowing for roll and pitch",
        )
        return
    for key in ("azimuth", "max_elevation"):
        if has(mount, key):
            message = f"given with satellites ({cited(mount.lines['satellites'])}), which sets it"
            remedy = (
                "remove this key, or else remove satellites and give the pointing limits yourself"
            )
            yield fault(mount, key, f"{message}; {remedy}")
    if origin := origin_of(station):
        yield from _in_sight(origin, mount)
    elif not has_coordinates(station):
        message = "this key needs the station's location; give latitude and longitude under site"
        yield fault(mount, "satellites", message)


def _in_sight(origin: Origin, mount: Block) -> Iterator[Fault]:
    span = read(mount, "satellites", coordinates.read_satellites)
    if span is None:
        return
    west, east = span.low.magnitude, span.high.magnitude
    highest = arc.elevation_of(*origin, arc.highest_longitude(origin.longitude, west, east))
    hidden = [end for end in (west, east) if arc.elevation_of(*origin, end) < 0]
    lowest = read(mount, "min_elevation", fields.LOWEST_ELEVATION.read)
    found = f"found {quoted(mount['satellites'])}"
    if highest < 0:
        message = f"{found}, which is {'all ' * span.is_range}under the site's horizon. {_CHECK}"
        yield fault(mount, "satellites", message)
    elif hidden and not has(mount, "min_elevation"):
        ends = " and ".join(map(coordinates.written_longitude, hidden))
        yield fault(
            mount,
            "satellites",
            f"{found}, which is under the site's horizon at {ends}. {_CHECK}. If they are right, "
            "shorten the arc, or give the min_elevation below which it does not transmit",
        )
    elif lowest is not None and lowest.magnitude > highest:
        yield fault(
            mount,
            "min_elevation",
            f"found {quoted(mount['min_elevation'])}, but no satellite ("
            f"{cited(mount.lines['satellites'])}) stands higher than "
            f"{math.floor(highest * 100) / 100:g} deg. Check the satellites and the site's "
            "coordinates; if they are right, remove this key",
        )
