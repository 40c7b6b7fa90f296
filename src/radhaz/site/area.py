"""Where the public can be: the ground outside a fence or some circles, and the listed places."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from radhaz.physics import plane
from radhaz.physics.plane import XY, Segment
from radhaz.station.model import Antenna, Mount, Place, SitePlace, Station
from radhaz.units import magnitude

# Meters. The line itself is public, whichever side of it rounding leaves a point.
_ON_THE_LINE = 1e-9
_HALF_A_BUS = 1.3  # meters: the most by which a vehicle's own body keeps people off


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
        if edges := self._edges_within(center, radius):
            return Fence(self.corners, edges)
        return None if plane.contains(self.corners, center) else OPEN

    def _edges_within(self, center: XY, radius: float) -> list[Segment]:
        # A polygon's corner can be a square's corner too, and rounding must not lose it.
        reach = radius + _ON_THE_LINE
        return [each for each in self.edges if plane.distance_to_segment(center, *each) <= reach]


@dataclass(frozen=True)
class Outline(Fence):
    """The area inside a building's outline. With one corner, it is a single point."""

    def is_public(self, point: XY) -> bool:
        is_on_it = math.dist(point, self.nearest_to(point)) <= _ON_THE_LINE
        return is_on_it or plane.contains(self.corners, point)

    def distance_from(self, antenna: XY) -> float:
        return 0.0 if self.is_public(antenna) else super().distance_from(antenna)

    def within(self, center: XY, radius: float) -> "PublicGround | None":
        if edges := self._edges_within(center, radius):
            return Outline(self.corners, edges)
        return OPEN if plane.contains(self.corners, center) else None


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
    credited: PublicGround  # what the worst case allows of it: no barrier travels with a car
    places: Sequence[AnyPlace]
    has_barrier: bool
    is_mapped: bool

    @property
    def has_fence(self) -> bool:
        return isinstance(self.ground, Fence)

    @property
    def is_overstated(self) -> bool:
        return self.credited != self.ground


def public_area(station: Station, antenna: Antenna) -> PublicArea:
    """With positions, the ground that one mount leaves open is open to every antenna."""
    neighbors = station.antennas if station.has_positions else [antenna]
    mounts = [(each, each.mount) for each in neighbors if each.mount]

    def circles(most_if_driven: float) -> Circles:
        found = []
        for each, mount in mounts:
            kept = magnitude(mount.public_distance, "m")
            kept = min(kept, most_if_driven) if is_driven(mount) else kept
            radius = kept + each.meters_of_reach
            found += [(position.xy, radius) for position in each.positions if radius]
        return Circles(found)

    corners = [corner.xy for corner in station.site.fence]
    ground = Fence(corners, plane.edges(corners)) if corners else circles(math.inf)
    # A mobile device's distance is kept by its label, and not by a barrier.
    installed = (mount for _, mount in mounts if not mount.is_mobile_device)
    is_kept = any(mount.public_distance.magnitude for mount in installed)
    return PublicArea(
        ground,
        circles(_HALF_A_BUS) if any(is_driven(mount) for _, mount in mounts) else ground,
        antenna.mount.places if antenna.mount and antenna.mount.places else station.site.places,
        bool(corners) or is_kept,
        station.has_positions,
    )


def is_driven(mount: Mount) -> bool:
    return mount.type == "vehicle" and mount.is_moving


def seen_from(position: XY, reach: float, place: AnyPlace) -> tuple[float, float | None]:
    """A place's horizontal distance from an antenna's nearest part, and its bearing if known."""
    if isinstance(place, Place):
        bearing = None if place.bearing is None else magnitude(place.bearing, "deg")
        return max(magnitude(place.distance, "m") - reach, 0.0), bearing
    distance = math.dist(position, place.xy)
    return max(distance - reach, 0.0), plane.bearing(position, place.xy) if distance else None
