"""The worst point in a box, by branch and bound.

A grid can step over a thin hot zone. Here a part of the box is dropped only when a bound
proves it no worse than the rest, so an answer can err only on the high side.
"""

import heapq
import math
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from radhaz.antenna.radiator import Bands, Peak, Radiator, joint_peak
from radhaz.rounding import exceeds
from radhaz.site.geometry import Aim, SearchBox

# Sizes of a part, as the fraction by which a smooth density could change across it.
SETTLED = 1e-5
SMALLEST = 1e-11
# A beam that grazes a long stretch of ground can take more; the bound then reached stands.
MOST_SPLITS = 10_000
_CLOSE_ENOUGH, _MOST_SLICES = 3e-4, 150


class Bound(NamedTuple):
    """A bound on a box's share of the general population limit, with all bands added."""

    share: float
    box: SearchBox
    peaks: list[Peak]
    least_angle: float


def worst_point(bands: Bands, box: SearchBox, aim: Aim) -> Bound:
    for bound, size in _narrowing(bands, box, aim):
        reached = _bound(bands, bound.box.nearest_point, aim)
        if reached.share >= bound.share:
            return reached
        # A small part whose corner is far below its bound lies on the edge of a zone.
        is_smooth = reached.share > 0.999 * bound.share
        if size < SETTLED and is_smooth and exceeds(reached.share) == exceeds(bound.share):
            break
    return bound


def is_exposed(bands: Bands, box: SearchBox, aim: Aim, level: float) -> bool:
    """Whether any point of the box can be above this fraction of the general population limit."""
    for bound, _ in _narrowing(bands, box, aim):
        if not exceeds(bound.share, level):
            return False
        if exceeds(_bound(bands, bound.box.nearest_point, aim).share, level):
            return True
    return True


def bracket(bands: Bands, box: SearchBox, aim: Aim, slack: float) -> tuple[float, float]:
    """Quickly, for a thin box: the most found at one height, and a bound for all heights.

    It splits in height alone, until the two are within `slack` or the parts are as thin, or many.
    """
    near, far, low, high = box
    thinnest, within = slack * max(near, bands[0][0].size) / 4, 1 + max(slack, _CLOSE_ENOUGH)
    waiting, reached = [(-_bound(bands, box, aim).share, high - low, low, high)], 0.0
    while True:
        share, height, low, high = heapq.heappop(waiting)
        for rise in dict.fromkeys((high, min(max(0.0, low), high))):
            reached = max(reached, _bound(bands, SearchBox(near, far, rise, rise), aim).share)
            if -share <= reached * within:
                return reached, -share
        if height <= thinnest or len(waiting) > _MOST_SLICES:
            return reached, -share
        for half in ((low, (low + high) / 2), ((low + high) / 2, high)):
            part = _bound(bands, SearchBox(near, far, *half), aim)
            heapq.heappush(waiting, (-part.share, height / 2, *half))


def _narrowing(bands: Bands, box: SearchBox, aim: Aim) -> Iterator[tuple[Bound, float]]:
    """The part with the highest bound, and its size, after each split."""
    bound, depth = _bound(bands, box, aim), 0
    waiting: list[tuple[float, int, float, int, Bound]] = []
    order = count()
    for _ in range(MOST_SPLITS):
        size, halves = _halves(bound, [band[0] for band in bands])
        yield bound, size
        if size < SMALLEST:
            return
        for half in halves:
            part = _bound(bands, half, aim)
            # Among equals the smallest comes first, then the nearest to the antenna.
            rank = (-part.share, depth - 1, half.distances()[0], next(order))
            heapq.heappush(waiting, (*rank, part))
        _share, depth, _distance, _order, bound = heapq.heappop(waiting)


def _bound(bands: Bands, box: SearchBox, aim: Aim) -> Bound:
    bounds = aim.bounds_of(box)
    share, peaks = joint_peak(bands, bounds)
    return Bound(share, box, peaks, bounds.least)


def _halves(bound: Bound, radiators: list[Radiator]) -> tuple[float, list[SearchBox]]:
    """A part's size, and its halves, split where the density can change more."""
    near, far, low, high = bound.box
    diameter, rise = radiators[0].size, max(-low, high)
    distance = max(bound.box.distances()[0], diameter)
    # Near the axis a small turn matters more than the same fraction of distance.
    narrowest = max(diameter / distance, min(each.angular_scale for each in radiators))
    turn_weight = max(1.0, 1 / max(math.radians(bound.least_angle), narrowest))
    along = (far - near) * (max(far, diameter) + turn_weight * rise)
    upward = (high - low) * (max(rise, diameter) + turn_weight * far)
    size = max(along, upward) / distance**2
    if along >= upward:
        middle = math.sqrt(distance * far) if far > 4 * distance else (near + far) / 2
        return size, [SearchBox(near, middle, low, high), SearchBox(middle, far, low, high)]
    middle = (low + high) / 2
    return size, [SearchBox(near, far, low, middle), SearchBox(near, far, middle, high)]
