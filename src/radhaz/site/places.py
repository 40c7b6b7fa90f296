"""A place as the searches see it: an area, and a range of floors. A spot's area is one point."""

import math
from collections.abc import Iterator
from typing import TypeAlias

from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.area import AnyPlace, Outline
from radhaz.site.geometry import least_turn
from radhaz.station.model import SitePlace

# The heights of the lowest and the highest floor on which a person can stand, in meters.
Floors: TypeAlias = tuple[float, float]


def floors_of(place: AnyPlace) -> Floors:
    lowest = place.height if place.lowest_floor is None else place.lowest_floor
    return float(lowest.magnitude), float(place.height.magnitude)


def corners_of(place: AnyPlace) -> list[XY]:
    """A building's corners. Any other place has none."""
    return [corner.xy for corner in place.outline] if isinstance(place, SitePlace) else []


def outline_of(place: SitePlace) -> Outline:
    corners = corners_of(place) or [place.xy]
    return Outline(corners, plane.edges(corners))


def is_one_spot(place: AnyPlace) -> bool:
    lowest, highest = floors_of(place)
    return lowest == highest and not corners_of(place)


def where(place: AnyPlace | None) -> str | None:
    """A person is in a building, and at any other place."""
    return None if place is None else f"{'in' if corners_of(place) else 'at'} {place.name}"


def distances_to(outline: Outline, position: XY, reach: float) -> tuple[float, float]:
    """The least and the greatest horizontal distance from an antenna's nearest part."""
    farthest = max(math.dist(position, corner) for corner in outline.corners)
    return max(outline.distance_from(position) - reach, 0.0), max(farthest - reach, 0.0)


def least_turn_to(outline: Outline, position: XY, azimuth: tuple[float, float] | None) -> float:
    """How near to any part of an outline the antenna can turn."""
    if azimuth is None or outline.is_public(position):
        return 0.0
    return min(
        min(least_turn(azimuth, each) for each in arc) if least_turn(arc, azimuth[0]) else 0.0
        for arc in _arcs(outline, position)
    )


def _arcs(outline: Outline, position: XY) -> Iterator[tuple[float, float]]:
    """The bearings that each edge spans, clockwise."""
    for edge in outline.edges:
        one, other = (plane.bearing(position, end) for end in edge)
        yield (one, other) if (other - one) % 360 <= 180 else (other, one)
