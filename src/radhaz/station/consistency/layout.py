"""The fence's shape, and where the antennas stand against it and each other."""

import math
from collections.abc import Iterator
from typing import NamedTuple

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
from radhaz.station.faults import Fault, Unreadable, cited
from radhaz.station.site import ORIGIN, SAME_POINT, is_closed
from radhaz.station.tree import Block

MOST_CORNERS = 200


class _Mark(NamedTuple):
    """A point in meters from the origin, and the line that gives it."""

    xy: XY
    line: int

    def __str__(self) -> str:
        east, north = (GIVEN.text(meters) for meters in self.xy)
        return f"east {east} m, north {north} m"


def check_corners(site: Block) -> None:
    corners = blocks(site, "fence")
    if len(corners) <= MOST_CORNERS:
        return
    ends = [mark.xy for mark in _marks([corners[0], corners[-1]])]
    if len(corners) - is_closed(ends) > MOST_CORNERS:
        raise Unreadable(
            site.lines["fence"],
            f"more than {MOST_CORNERS} corners; draw the fence with fewer, "
            "on or inside its true line",
        )


def layout_faults(station: Block) -> Iterator[Fault]:
    antennas, site = antennas_of(station), site_of(station)
    positions = [mark for each in antennas for mark in _marks(blocks(each, "position"))]
    yield from _apart(positions)
    corners = _corners(site)
    if not corners:
        return
    if misshapen := _shape(site, corners):
        yield misshapen
        return
    fence = [corner.xy for corner in corners]
    for position in positions:
        if where := _astray(fence, position.xy):
            yield Fault(
                position.line,
                f"{position} is {where} the fence ({cited(site.lines['fence'])}); every antenna "
                "must be inside it. Check the signs, and that both are from the same origin",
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


def _marks(points: list[Block]) -> list[_Mark]:
    """The points that have no error."""
    marks = []
    for point in points:
        east, north = (read(point, key, fields.OFFSET.read) for key in ("east", "north"))
        if east is not None and north is not None:
            marks.append(_Mark((east.magnitude, north.magnitude), point.line))
    return marks


def _corners(site: Block) -> list[_Mark]:
    """The fence's corners, or none if one has an error: without it the shape is different."""
    corners = _marks(blocks(site, "fence"))
    if not corners or len(corners) < len(fields.one_or_more(site["fence"])):
        return []
    return corners[:-1] if is_closed([corner.xy for corner in corners]) else corners


def _shape(site: Block, corners: list[_Mark]) -> Fault | None:
    fence = [corner.xy for corner in corners]
    if len(fence) < 3 or plane.is_flat(fence, SAME_POINT):
        message = "encloses no ground; list all of its corners: three or more, not in one line"
        return fault(site, "fence", message)
    for before, corner in zip([corners[-1], *corners], corners, strict=False):
        if math.dist(before.xy, corner.xy) <= SAME_POINT:
            message = f"the corner at {corner} repeats the one on {cited(before.line)}"
            return Fault(corner.line, f"{message}; correct it, or list it once", "fence")
    meeting = plane.meeting_edges(fence, SAME_POINT)
    if meeting is None:
        return None
    first, second = (
        f"from corner {n + 1} ({cited(corners[n].line)}) to corner {(n + 1) % len(corners) + 1}"
        for n in meeting
    )
    return Fault(
        corners[meeting[1]].line,
        f"crosses or touches itself: the side {second} meets the side {first}. "
        "List the corners in the order of one walk round the fence, and check their signs",
        "fence",
    )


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
