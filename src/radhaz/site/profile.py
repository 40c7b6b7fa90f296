"""What one antenna gives a person on the ground, by distance and by turn, remembered.

Identical antennas share one profile, so a site costs little more than a lookup for each.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.geometry import least_turn, on_ground
from radhaz.site.search import bracket

if TYPE_CHECKING:
    from radhaz.site.mounted import MountedAntenna

_EXACT = 1e-3


class GroundProfile:
    """One antenna's exposure of the ground. Of bands that it sends apart, the worst counts."""

    def __init__(self, modes: Sequence["MountedAntenna"]) -> None:
        self.modes = modes
        radiator = modes[0].radiator
        self.size, self.reach = radiator.size, radiator.antenna.meters_of_reach
        self.azimuth = modes[0].pointing.azimuth if radiator.has_beam else None
        self.ring = cache(self._ring)

    def over(self, near: float, far: float, turn: float, slack: float) -> tuple[float, float]:
        """Fractions of the public limit, just under and over the highest between two distances."""
        found = [
            bracket(each.bands, on_ground(near, far, each.center), aim, slack)
            for each in self.modes
            for aim in [each.aim._replace(least_turn=turn)]
        ]
        return max(low for low, _ in found), max(high for _, high in found)

    def _ring(self, step: float, first: int, last: int, turn: int, nearest: float) -> float:
        """Its edges count in steps of log(1 + distance / size), and its turn in steps of angle."""
        near, far = (max(self.size * math.expm1(n * step), nearest) for n in (first, last + 1))
        _, bound = self.over(near, far, math.degrees(turn * step), (last + 1 - first) * step)
        return bound


class Source(NamedTuple):
    """One antenna at its position. The public comes no nearer to any part of it than `nearest`."""

    profile: GroundProfile
    position: XY
    nearest: float = 0.0

    def seen(self, point: XY) -> tuple[float, float]:
        """A point's level distance from its nearest part, and how near to that it can turn."""
        # Rounding must not take a spot on the fence into a zone that ends there.
        distance = max(math.dist(self.position, point) - self.profile.reach, self.nearest)
        return distance, least_turn(self.profile.azimuth, plane.bearing(self.position, point))

    def at(self, point: XY) -> float:
        """A fraction of the public limit that a person there does meet."""
        distance, turn = self.seen(point)
        return self.profile.over(distance, distance, turn, _EXACT)[0]

    def around(self, center: XY, distance: float, radius: float, fineness: float) -> float:
        """A bound within a circle whose center is `distance` away, on rings about this fine."""
        profile, position, nearest = self
        size, turn = profile.size, 0
        step = math.ldexp(0.5, math.frexp(fineness)[1])
        near, far = distance - radius - profile.reach, distance + radius - profile.reach
        first = int(math.log1p((near if near > nearest else nearest) / size) / step)
        last = int(math.log1p((far if far > nearest else nearest) / size) / step)
        if profile.azimuth and radius < distance:
            aside = math.radians(least_turn(profile.azimuth, plane.bearing(position, center)))
            turn = max(int((aside - math.asin(radius / distance)) / step), 0)
        # A zone can end exactly where the public's ground begins.
        is_cut = nearest > size * math.expm1(first * step)
        return profile.ring(step, first, last, turn, nearest if is_cut else 0.0)
