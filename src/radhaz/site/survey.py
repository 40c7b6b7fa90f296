"""The worst spot on the public's ground, for any number of antennas, by branch and bound.

A square of ground is split until its bound is within a margin of a spot that has been worked.
No square is dropped but for holding no public ground, so the answer is never too low.
"""

import heapq
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import NamedTuple

from radhaz import progress
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.area import PublicGround
from radhaz.site.geometry import HORIZON
from radhaz.site.profile import Source

# The margin: the closer one while that is cheap, and wherever it could decide a finding.
CLOSE, WIDE = 0.002, 0.015
_CHEAP = 1000  # splits
# Where two zones just touch, no spot reaches the bound; it then stands as it is.
_SMALLEST, _MOST_SPECKS = 1e-6, 100
_SPLITS_PER_SAMPLE = 13
_SMALL = 3e-4  # of the distance from the antennas

Combine = Callable[[Iterable[float]], float]


class SiteMaximum(NamedTuple):
    """A share of the public limit that no spot exceeds, and the spot that comes nearest to it."""

    bound: float
    spot: XY


def survey(
    sources: Sequence[Source], ground: PublicGround, combine: Combine, level: float = 0.0
) -> SiteMaximum:
    """`combine` is sum or max. The margin is close if the answer is near `level`."""
    xs, ys = zip(*(each.position for each in sources), strict=True)
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    order = count()
    # Among equal bounds the largest square comes first, so a spot is found well inside a zone.
    waiting = [(-math.inf, -HORIZON, next(order), middle, ground)]
    best, spot, finest, specks = 0.0, None, math.inf, 0
    for splits in count():
        negated, size, _, center, part = heapq.heappop(waiting)
        bound, half = -negated, -size
        specks += half < _SMALLEST
        if half < finest or splits % _SPLITS_PER_SAMPLE == 0 or spot is None:
            progress.tick("searching the site")
            is_stuck = half < min(finest, _SMALL * math.dist(center, sources[0].position))
            for near in filter(ground.is_public, _trials(part, center, 4 * half * is_stuck)):
                finest, value = min(finest, half), combine(each.at(near) for each in sources)
                if value > best:
                    best, spot = value, near
        is_close = splits < _CHEAP or best <= level < bound
        is_settled = bound <= best * (1 + (CLOSE if is_close else WIDE))
        if spot is not None and (is_settled or specks > _MOST_SPECKS):
            break
        half, radius = half / 2, half * math.sqrt(0.5)
        for x in (center[0] - half, center[0] + half):
            for y in (center[1] - half, center[1] + half):
                if (within := part.within((x, y), radius)) is not None:
                    share = min(bound, _bound(sources, (x, y), radius, combine))
                    heapq.heappush(waiting, (-share, -half, next(order), (x, y), within))
    assert spot is not None
    return SiteMaximum(bound, spot)


def _trials(ground: PublicGround, center: XY, aside: float) -> list[XY]:
    """A small square is likely on a zone's very edge, so spots beside it are tried too."""
    beside = [plane.toward(center, bearing, aside) for bearing in (0, 90, 180, 270) if aside]
    return [spot for each in [center, *beside] if (spot := ground.spot_near(each))]


def _bound(sources: Sequence[Source], center: XY, radius: float, combine: Combine) -> float:
    distances = [math.dist(center, each.position) for each in sources]
    widths = [radius / (d + each.profile.size) for d, each in zip(distances, sources, strict=True)]
    # The nearest antenna sets the error, so finer rings for the others would gain little.
    coarsest = min(max(widths) / 2, 1.0)
    return combine(
        each.around(center, distance, radius, min(coarsest, 8 * width))
        for each, distance, width in zip(sources, distances, widths, strict=True)
    )
