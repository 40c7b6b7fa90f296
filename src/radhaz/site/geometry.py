"""Where people can be, and how near to them the antenna can point. Meters and degrees."""

import math
from typing import NamedTuple

from radhaz.antenna.radiator import PolarBounds

PERSON_HEIGHT = 2.0
# No station that a descriptor allows reaches a limit this far away.
HORIZON = 1e7


class SearchBox(NamedTuple):
    """A rectangle of points, by horizontal distance from the antenna's center and rise above it."""

    near: float
    far: float
    low: float
    high: float

    @property
    def nearest_point(self) -> "SearchBox":
        rise = min(max(0.0, self.low), self.high)
        return SearchBox(self.near, self.near, rise, rise)

    def distances(self) -> tuple[float, float]:
        near, far, low, high = self
        return math.hypot(near, max(low, -high, 0.0)), math.hypot(far, max(-low, high))

    def elevations(self) -> tuple[float, float]:
        near, far, low, high = self
        return (
            math.degrees(math.atan2(low, near if low < 0 else far)),
            math.degrees(math.atan2(high, near if high > 0 else far)),
        )


class Aim(NamedTuple):
    """The elevations that the antenna may take, and how far it may be turned from the box.

    `drop` is how far its lowest part is below its center. `is_ground` is set toward the ground,
    where an antenna may earn a credit for its elevation that it earns at no raised place.
    """

    lowest: float
    highest: float
    least_turn: float = 0.0
    most_turn: float = 180.0
    drop: float = 0.0
    is_ground: bool = False

    def bounds_of(self, box: SearchBox) -> PolarBounds:
        # How far an antenna rises is not given, so anyone above its lowest part is level with it.
        below = max(-box.high - self.drop, 0.0)
        gap = math.hypot(box.near, below)
        ground = (below, box.far, self.lowest) if self.is_ground else (0.0, 0.0, 0.0)
        return PolarBounds(*box.distances(), *self._angles_to(box), gap, *ground)

    def _angles_to(self, box: SearchBox) -> tuple[float, float]:
        """Bounds on the angle between the beam's axis and any point of the box."""
        bottom, top = box.elevations()
        aims = self.lowest, self.highest
        least = _least_angle(aims, (bottom, top), self.least_turn)
        return least, max(180 - _least_angle(aims, (-top, -bottom), 180 - self.most_turn), least)


class AimAtPerson(Aim):
    """The aim of a device that its user may point anywhere: straight at the nearest point."""

    def _angles_to(self, box: SearchBox) -> tuple[float, float]:
        return 0.0, 0.0


def _least_angle(one: tuple[float, float], other: tuple[float, float], turn: float) -> float:
    """Between two ranges of elevation that are `turn` apart in azimuth."""
    if not turn:
        return max(one[0] - other[1], other[0] - one[1], 0.0)
    across, haversine = math.radians(turn), 1.0
    # It is least at an end of one range or the other.
    for ends, (low, high) in ((one, other), (other, one)):
        for end in map(math.radians, ends):
            best = math.degrees(math.atan2(math.sin(end), math.cos(end) * math.cos(across)))
            for each in map(math.radians, (best,) if low < best < high else (low, high)):
                # The haversine form keeps its precision in the small angles of a narrow beam.
                level = math.cos(each) * math.cos(end) * math.sin(across / 2) ** 2
                haversine = min(haversine, math.sin((each - end) / 2) ** 2 + level)
    return math.degrees(2 * math.asin(math.sqrt(haversine)))


def ground_beyond(distance: float, center: float) -> SearchBox:
    return SearchBox(distance, distance + HORIZON, -center, PERSON_HEIGHT - center)


def least_turn(azimuth: tuple[float, float] | None, bearing: float) -> float:
    """How near to a bearing the antenna can turn."""
    if azimuth is None:
        return 0.0
    start, end = azimuth
    sweep, clockwise = (end - start) % 360, (bearing - start) % 360
    return 0.0 if clockwise <= sweep else min(clockwise - sweep, 360 - clockwise)


def toward(aim: Aim, azimuth: tuple[float, float] | None, bearing: float) -> Aim:
    most_turn = 180 - least_turn(azimuth, bearing + 180)
    return aim._replace(least_turn=least_turn(azimuth, bearing), most_turn=most_turn)
