"""Where the public can be: the ground outside a fence or some circles, and the listed places."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from radhaz.physics import plane
from radhaz.physics.plane import XY, Segment
from radhaz.station.model import Antenna, Place, SitePlace, Station
from radhaz.units import magnitude

# Meters. The line itself is public, whichever side of it rounding leaves a point.
_ON_THE_LINE = 1e-9


@dataclass(frozen=True)
class Fence:
    """The ground outside a fence. `edges` are those that matter in the part being searched."""

    corners: Sequence[XY]
    edges: Sequence[Segment]

    def is_public(self, point: XY) -> bool:
        is_on_it = math.dist(point, self.nearest_to(point)) <= _ON_THE_LINE
        return is_on_it or not plane.contains(self.corners, point)

    def nearest_to(self, point: XY) -> XY:
        nearest = (plane.nearest_on_segment(point, *edge) for edge in self.edges)
        return min(nearest, key=lambda each: math.dist(point, each))

    def distance_from(self, antenna: XY) -> float:
        return math.dist(antenna, self.nearest_to(antenna))

    def spot_near(self, point: XY) -> XY | None:
        return point if self.is_public(point) else self.nearest_to(point)

    def within(self, center: XY, radius: float) -> "PublicGround | None":
        """The same, for use inside one circle; None if none of that is public."""
        edges = [each for each in self.edges if plane.distance_to_segment(center, *each) <= radius]
        if edges:
            return Fence(self.corners, edges)
        return None if plane.contains(self.corners, center) else OPEN


@dataclass(frozen=True)
class Circles:
    """The ground outside some circles, each a center and a radius."""

    circles: Sequence[tuple[XY, float]]

    def is_public(self, point: XY) -> bool:
        return all(math.dist(point, at) >= radius - _ON_THE_LINE for at, radius in self.circles)

    def distance_from(self, antenna: XY) -> float:
        """The public is no nearer; where circles overlap, it may be farther."""
        return max([0.0, *(radius - math.dist(antenna, at) for at, radius in self.circles)])

    def spot_near(self, point: XY) -> XY | None:
        pushed = (
            plane.toward(at, plane.bearing(at, point), radius)
            for at, radius in self.circles
            if math.dist(point, at) < radius
        )
        return point if self.is_public(point) else next(filter(self.is_public, pushed), None)

    def within(self, center: XY, radius: float) -> "PublicGround | None":
        depths = [(each[1] - math.dist(center, each[0]), each) for each in self.circles]
        if any(depth > radius for depth, _ in depths):
            return None
        return Circles([each for depth, each in depths if depth > -radius])


PublicGround: TypeAlias = Fence | Circles
AnyPlace: TypeAlias = Place | SitePlace
OPEN = Circles(())


@dataclass(frozen=True)
class PublicArea:
    """All that the public can reach around an antenna.

    An antenna without a position stands at the origin of an area of its own. That area is not
    mapped: east and north mean nothing in it, and the pages give none.
    """

    ground: PublicGround
    places: Sequence[AnyPlace]
    has_barrier: bool
    is_mapped: bool

    @property
    def has_fence(self) -> bool:
        return isinstance(self.ground, Fence)


def public_area(station: Station, antenna: Antenna) -> PublicArea:
    """With positions, the ground that one mount leaves open is open to every antenna."""
    neighbors = station.antennas if station.has_positions else [antenna]
    kept = [(each, magnitude(each.mount.public_distance, "m")) for each in neighbors if each.mount]
    circles = [
        (position.xy, radius)
        for each, distance in kept
        for position in each.positions
        if (radius := distance + each.meters_of_reach)
    ]
    corners = [corner.xy for corner in station.site.fence]
    return PublicArea(
        Fence(corners, plane.edges(corners)) if corners else Circles(circles),
        antenna.mount.places if antenna.mount and antenna.mount.places else station.site.places,
        bool(corners) or any(distance for _, distance in kept),
        station.has_positions,
    )


def seen_from(position: XY, reach: float, place: AnyPlace) -> tuple[float, float | None]:
    """A place's horizontal distance from an antenna, and its bearing if that is known."""
    if isinstance(place, Place):
        bearing = None if place.bearing is None else magnitude(place.bearing, "deg")
        return magnitude(place.distance, "m"), bearing
    distance = math.dist(position, place.xy)
    return max(distance - reach, 0.0), plane.bearing(position, place.xy) if distance else None
