"""The exposure from one antenna by distance, by turn and by floor, remembered.

Identical antennas share one profile, so a site costs little more than a lookup for each.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.geometry import least_turn
from radhaz.site.places import Floors
from radhaz.site.search import bracket

if TYPE_CHECKING:
    from radhaz.site.mounted import MountedAntenna

_EXACT = 1e-3


class Profile:
    """The exposure from one antenna, raised by `rise`. Of bands sent apart, the worst counts.

    Wherever `floors` is None, the person stands on the ground.
    """

    def __init__(self, modes: Sequence["MountedAntenna"], rise: float = 0.0) -> None:
        self.modes, self.rise = modes, rise
        radiator = modes[0].radiator
        self.size, self.reach = radiator.size, radiator.antenna.meters_of_reach
        self.azimuth = modes[0].pointing.azimuth if radiator.has_beam else None
        self.ring = cache(self._ring)

    def over(
        self, near: float, far: float, turn: float, floors: Floors | None, slack: float
    ) -> tuple[float, float]:
        """The public's shares of its limit, just under and over the highest in this range."""
        found = [
            bracket(each.bands, *each.people_between(near, far, turn, floors, self.rise), slack)
            for each in self.modes
        ]
        return max(low for low, _ in found), max(high for _, high in found)

    def _ring(
        self, step: float, first: int, last: int, turn: int, nearest: float, floors: Floors | None
    ) -> float:
        """Its edges count in steps of log(1 + distance / size), and its turn in steps of angle."""
        near, far = (max(self.size * math.expm1(n * step), nearest) for n in (first, last + 1))
        slack = (last + 1 - first) * step
        return self.over(near, far, math.degrees(turn * step), floors, slack)[1]


class Source(NamedTuple):
    """One antenna at its position. The public comes no nearer to any part of it than `nearest`."""

    profile: Profile
    position: XY
    nearest: float = 0.0

    def seen(self, point: XY) -> tuple[float, float]:
        """A point's horizontal distance from its nearest part, and how near to that it can turn."""
        # Rounding must not take a spot on the fence into a zone that ends there.
        distance = max(math.dist(self.position, point) - self.profile.reach, self.nearest)
        if self.profile.azimuth is None or point == self.position:
            return distance, 0.0
        return distance, least_turn(self.profile.azimuth, plane.bearing(self.position, point))

    def at(self, point: XY, floors: Floors | None = None) -> float:
        """A share of the general population limit that a person there does receive."""
        distance, turn = self.seen(point)
        return self.profile.over(distance, distance, turn, floors, _EXACT)[0]

    def around(
        self,
        center: XY,
        distance: float,
        radius: float,
        fineness: float,
        floors: Floors | None = None,
    ) -> float:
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
        return profile.ring(step, first, last, turn, nearest if is_cut else 0.0, floors)
