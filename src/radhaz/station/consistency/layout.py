"""The shapes of the fence and the buildings, and where the antennas stand against the fence."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from radhaz.errors import quoted
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.rounding import GIVEN
from radhaz.station import fields
from radhaz.station.consistency.lookup import (
    antennas_of,
    blocks,
    fault,
    has,
    number_of,
    read,
    site_of,
)
from radhaz.station.consistency.points import origin_of, xy_of
from radhaz.station.faults import Fault, Unreadable, cited
from radhaz.station.origin import Origin
from radhaz.station.site import MOST_CORNERS, ORIGIN, SAME_POINT, is_closed
from radhaz.station.tree import Block

# How to draw each shape with fewer corners, and still understate nothing.
_SAFE_SIDE = {"fence": "inside", "outline": "outside"}


class _Mark(NamedTuple):
    """A point in meters from the origin, and the block that gives it."""

    xy: XY
    block: Block

    @property
    def line(self) -> int:
        return self.block.line

    def __str__(self) -> str:
        if self.block.placemark:
            return self.block.placemark
        if has(self.block, "latitude"):
            return f"{self.block['latitude']}, {self.block['longitude']}"
        east, north = (GIVEN.text(meters) for meters in self.xy)
        return f"east {east} m, north {north} m"


def check_corners(station: Block) -> None:
    site = site_of(station)
    for block, key in [(site, "fence"), *((place, "outline") for place in blocks(site, "places"))]:
        corners = blocks(block, key)
        if len(corners) <= MOST_CORNERS:
            continue
        ends = [mark.xy for mark in _marks([corners[0], corners[-1]], origin_of(station))]
        if len(corners) - is_closed(ends) > MOST_CORNERS:
            raise Unreadable(
                block.lines[key],
                f"more than {MOST_CORNERS} corners; draw the {key} with fewer, "
                f"on or {_SAFE_SIDE[key]} its true line",
            )


def layout_faults(station: Block) -> Iterator[Fault]:
    antennas, site, origin = antennas_of(station), site_of(station), origin_of(station)
    positions = [mark for each in antennas for mark in _marks(blocks(each, "position"), origin)]
    yield from _apart(positions)
    for place in blocks(site, "places"):
        if misshapen := _shape(place, "outline", _corners(place, "outline", origin)):
            yield misshapen
    corners = _corners(site, "fence", origin)
    if misshapen := _shape(site, "fence", corners):
        yield misshapen
    if misshapen or not corners:
        return
    fence = [corner.xy for corner in corners]
    for position in positions:
        if where := _astray(fence, position.xy):
            advice = "Check the signs, and that both are measured from the same origin"
            yield Fault(
                position.line,
                f"{position} is {where} the fence ({cited(site.lines['fence'])}), but every "
                "antenna must be inside it. "
                + ("Check both on the map" if has(position.block, "latitude") else advice),
                "position",
            )
    is_lone = sum(map(number_of, antennas)) == 1 and not has(antennas[0], "position")
    if is_lone and (where := _astray(fence, ORIGIN.xy)):
        yield fault(
            site,
            "fence",
            f"an antenna without a position stands at east 0 m, north 0 m, which is {where} "
            "this fence; give the antenna its position, or measure the corners from it",
        )


def floor_faults(holder: Block) -> Iterator[Fault]:
    """The errors in the floors of a mount's places, or of the site's."""
    for place in blocks(holder, "places"):
        lowest, top = (read(place, key, fields.FLOOR.read) for key in ("lowest_floor", "height"))
        if top is None:
            continue
        if lowest is not None and lowest.magnitude > top.magnitude:
            yield fault(
                place,
                "lowest_floor",
                f"found {quoted(place['lowest_floor'])}, which is above the place's height, "
                f"{quoted(place['height'])}; height is that of the top floor or the roof",
            )
        elif top.magnitude < 0 and has(place, "outline") and not has(place, "lowest_floor"):
            message = "missing; it is 0 m unless given, which is above this building's height"
            yield fault(place, "lowest_floor", f"{message}. Give the height of its lowest floor")


def _marks(points: list[Block], origin: Origin | None) -> list[_Mark]:
    """The points that have no error."""
    return [_Mark(xy, point) for point in points if (xy := xy_of(point, origin))]


def _corners(block: Block, key: str, origin: Origin | None) -> list[_Mark]:
    """A shape's corners, or none if one has an error: without it the shape is different."""
    corners = _marks(blocks(block, key), origin)
    if not corners or len(corners) < len(fields.one_or_more(block[key])):
        return []
    return corners[:-1] if is_closed([corner.xy for corner in corners]) else corners


def _shape(block: Block, key: str, corners: list[_Mark]) -> Fault | None:
    ring = [corner.xy for corner in corners]
    if not ring:
        return None
    if len(ring) < 3 or plane.is_flat(ring, SAME_POINT):
        message = "encloses no ground; list all of its corners: three or more, not in one line"
        return fault(block, key, message)
    for before, corner in zip([corners[-1], *corners], corners, strict=False):
        if math.dist(before.xy, corner.xy) <= SAME_POINT:
            message = f"the corner at {corner} repeats the one on {cited(before.line)}"
            if corner.block.placemark:
                message = f"{corner} has two corners within 1 mm of each other"
            return Fault(corner.line, f"{message}; correct it, or list it once", key)
    meeting = plane.meeting_edges(ring, SAME_POINT)
    if meeting is None:
        return None
    # The corners of a shape from the map have no lines of their own.
    is_drawn = (
        len({corner.block.placemark for corner in corners}) == 1 and corners[0].block.placemark
    )
    first, second = (
        f"from corner {n + 1}{f' ({cited(corners[n].line)})' * (not is_drawn)} "
        f"to corner {(n + 1) % len(corners) + 1}"
        for n in meeting
    )
    crossing = f"crosses or touches itself: the side {second} meets the side {first}"
    if is_drawn:
        message = f"{corners[0]} {crossing}. Draw it again, in the order of one walk around it"
    else:
        advice = "List the corners in the order of one walk around it, and check their signs"
        message = f"{crossing}. {advice}"
    return Fault(corners[meeting[1]].line, message, key)


def _astray(fence: list[XY], point: XY) -> str | None:
    if plane.distance_to_edge(fence, point) <= SAME_POINT:
        return "on"
    return None if plane.contains(fence, point) else "outside"


def _apart(positions: list[_Mark]) -> Iterator[Fault]:
    for index, position in enumerate(positions):
        for other in positions[:index]:
            if math.dist(position.xy, other.xy) <= SAME_POINT:
                where = f" ({cited(other.line)})" if other.line != position.line else ""
                yield Fault(
                    position.line,
                    f"another antenna{where} stands at {position} too; give each its own "
                    "position. Two that share a mast may be 1 cm apart",
                    "position",
                )
                break
