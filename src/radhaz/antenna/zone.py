"""The outline of the zone above the general population limit, traced from the point model."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from radhaz.antenna.radiator import Bands, PolarBounds, joint_peak
from radhaz.physics.bisection import narrow
from radhaz.rounding import exceeds

# A distance from the aperture's center in meters, and an angle in degrees.
Polar = tuple[float, float]

_SMOOTH_DEGREES = 4


def reach(bands: Bands, least_angle: float, level: float = 1.0) -> float:
    """How far from the antenna the zone extends, at this angle off the axis or more."""
    inside, _ = narrow(lambda r: _is_hot(bands, r, 1e7, least_angle, level), 0.0, 1e7, halvings=60)
    return round(inside, 8)


def width(bands: Bands, level: float) -> float:
    """How far the zone extends from the beam's axis, or from the antenna behind it."""
    end = reach(bands, 0, level)
    distances = {*(end * 0.97**n for n in range(300)), *_edges(bands, end)}
    angles = ((r, _half_angle(bands, r, level, halvings=36)) for r in distances)
    return round(max(r * math.sin(math.radians(min(angle, 90))) for r, angle in angles), 5)


def half_angles(bands: Bands, farthest: float) -> list[Polar]:
    """The widest angle off the axis that is above the limit, by distance; 0 where none is."""
    diameter, end = bands[0][0].size, reach(bands, 0)
    limit = min(farthest, end * 1.001)
    distances = {
        *(limit * n / 48 for n in range(49)),
        *_edges(bands, end),
        *(k * diameter / math.cos(math.radians(n * 8)) for k in (1, 2) for n in range(1, 11)),
    }
    return [(r, _half_angle(bands, r, 1.0, halvings=14)) for r in sorted(distances) if r <= limit]


def outlines(profile: Sequence[Polar], lowest: float, highest: float) -> list[list[Polar]]:
    """The zone that the beam sweeps between two elevations, as closed outlines."""
    middle, half_sweep = (lowest + highest) / 2, (highest - lowest) / 2
    shapes = []
    for is_hot, run in groupby(profile, key=lambda sample: sample[1] > 0):
        if not is_hot:
            continue
        side = [(r, min(angle + half_sweep, 180.0)) for r, angle in run]
        while len(side) > 1 and side[0][1] == side[1][1] == 180:
            del side[0]
        corners = [*side, *((r, -angle) for r, angle in reversed(side))]
        if side[0][1] < 180:
            corners.append(side[0])
        shapes.append([(r, middle + angle) for r, angle in _with_arcs(corners)])
    return shapes


def _edges(bands: Bands, end: float) -> list[float]:
    """The distances just to each side of those at which the power density steps."""
    diameter = bands[0][0].size
    steps = [step for band in bands for each in band for step in each.axis_steps]
    edges = [diameter, 2 * diameter, end, *steps]
    return [edge * (1 + side) for edge in edges for side in (-1e-6, 1e-6)]


def _is_hot(bands: Bands, nearest: float, farthest: float, least: float, level: float) -> bool:
    share, _ = joint_peak(bands, PolarBounds(nearest, farthest, least, 180, nearest))
    return exceeds(share, level)


def _half_angle(bands: Bands, distance: float, level: float, halvings: int) -> float:
    def is_hot_beyond(angle: float) -> bool:
        return _is_hot(bands, distance, distance, angle, level)

    if is_hot_beyond(180.0):
        return 180.0
    if not is_hot_beyond(0.0):
        return 0.0
    _, outside = narrow(is_hot_beyond, 0.0, 180.0, halvings)
    return outside


def _with_arcs(corners: Sequence[Polar]) -> list[Polar]:
    points = [corners[0]]
    for (r0, a0), (r1, a1) in pairwise(corners):
        steps = (
            math.ceil(abs(a1 - a0) / _SMOOTH_DEGREES) if math.isclose(r0, r1, rel_tol=1e-3) else 1
        )
        points += [(r1, a0 + (a1 - a0) * n / steps) for n in range(1, steps + 1)]
    return points
