"""The worst spot of an area and its floors, for any number of antennas, by branch and bound.

A cell is a square with a range of floors. It is split until its bound is within a margin of a
spot that has been calculated. No cell is dropped but for holding no public area, so the answer
is never too low.
"""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from itertools import count
from operator import add
from typing import NamedTuple

from radhaz import progress
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.area import Outline, PublicGround
from radhaz.site.geometry import HORIZON
from radhaz.site.places import Floors
from radhaz.site.profile import Source

# The margin: the closer one while that is cheap, and wherever it could decide a finding.
CLOSE, WIDE = 0.002, 0.015
# Where two zones just touch, no spot reaches the bound; it then stands as it is.
_SMALLEST, _MOST_SPECKS = 1e-6, 100
_SMALL = 3e-4  # of the distance from the antennas
_VAST = 1e5  # meters: the middle of a larger cell is not worth a trial
_TALLEST = 64  # times a cell's width

Combine = Callable[[Iterable[float]], float]


def added(shares: Iterable[float]) -> float:
    """Their sum, rounded alike by every Python.

    The built-in rounds otherwise from 3.12 on, and would pick the other of two mirrored spots.
    """
    return reduce(add, shares, 0.0)


class _Budget(NamedTuple):
    """Numbers of splits: that are cheap, between two trial spots, and after which to give up."""

    cheap: int
    per_trial: int
    most: float


# A place's cells have floors of their own, so they seldom share a bound and each costs more.
# Among floors, two zones can also touch along a whole line.
_ON_THE_GROUND, _AT_A_PLACE = _Budget(1000, 13, math.inf), _Budget(20, 4, 15_000)
_FOR_A_DECISION = _AT_A_PLACE._replace(most=1000)


class SiteMaximum(NamedTuple):
    """A share of the general population limit that no spot exceeds, and the spot nearest to it.

    `floor` is the height of that spot's floor, or None on the ground.
    """

    bound: float
    spot: XY
    floor: float | None


class _Cell(NamedTuple):
    """A square, by its center and half its side, with the part of the area that lies in it."""

    center: XY
    half: float
    floors: Floors | None
    area: PublicGround

    @property
    def half_height(self) -> float:
        return (self.floors[1] - self.floors[0]) / 2 if self.floors else 0.0

    @property
    def size(self) -> float:
        return max(self.half, self.half_height)

    def halves(self) -> Iterator["_Cell"]:
        assert self.floors is not None
        low, high = self.floors
        for floors in ((low, (low + high) / 2), ((low + high) / 2, high)):
            yield self._replace(floors=floors)

    def quarters(self) -> Iterator["_Cell"]:
        half, radius = self.half / 2, self.half * math.sqrt(0.5)
        for x in (self.center[0] - half, self.center[0] + half):
            for y in (self.center[1] - half, self.center[1] + half):
                if (within := self.area.within((x, y), radius)) is not None:
                    yield _Cell((x, y), half, self.floors, within)


def survey(
    sources: Sequence[Source],
    area: PublicGround,
    combine: Combine,
    level: float = 0.0,
    floors: Floors | None = None,
    wanted: tuple[float, float] = (0.0, math.inf),
) -> SiteMaximum:
    """`combine` is `added` or max. The margin is close if the answer is near `level`.

    The search ends early, with a looser bound, once the answer is plainly outside `wanted`.
    """
    at_a_place = _AT_A_PLACE if math.isinf(wanted[1]) else _FOR_A_DECISION
    budget, order = at_a_place if floors else _ON_THE_GROUND, count()
    whole = _whole(sources, area, floors)
    # Among equal bounds the largest cell comes first, so a spot is found well inside a zone.
    waiting = [(-math.inf, -whole.size, next(order), whole)]
    best, spot, finest, specks = 0.0, None, math.inf, 0
    for splits in count():
        negated, _, _, cell = heapq.heappop(waiting)
        bound, size = -negated, cell.size
        specks += size < _SMALLEST
        is_due = size < _VAST and (size < finest or splits % budget.per_trial == 0)
        if is_due or spot is None:
            progress.tick("searching the site")
            is_stuck = size < min(finest, _SMALL * math.dist(cell.center, sources[0].position))
            for point, floor in _trials(cell, whole, is_stuck):
                at = None if floor is None else (floor, floor)
                finest, value = min(finest, size), combine(each.at(point, at) for each in sources)
                if value > best or spot is None:
                    best, spot = value, (point, floor)
        is_close = splits < budget.cheap or best <= level < bound
        margin = CLOSE if is_close else WIDE
        is_settled = bound <= max(best * (1 + margin), wanted[0])
        is_spent = specks > _MOST_SPECKS or splits > budget.most or best > wanted[1]
        if spot is not None and (is_settled or is_spent):
            break
        is_tall = _needs_thinner_floors(
            sources, cell, combine, max(best * (1 + margin / 2), wanted[0])
        )
        for part in cell.halves() if is_tall else cell.quarters():
            share = min(bound, _bound(sources, part, combine))
            heapq.heappush(waiting, (-share, -part.size, next(order), part))
    assert spot is not None
    return SiteMaximum(bound, *spot)


def _whole(sources: Sequence[Source], area: PublicGround, floors: Floors | None) -> _Cell:
    points = area.corners if isinstance(area, Outline) else [each.position for each in sources]
    (west, east), (south, north) = ((min(each), max(each)) for each in zip(*points, strict=True))
    half = max(east - west, north - south) / 2 if isinstance(area, Outline) else HORIZON
    return _Cell(((west + east) / 2, (south + north) / 2), half, floors, area)


def _trials(cell: _Cell, whole: _Cell, is_stuck: bool) -> list[tuple[XY, float | None]]:
    """A small cell is likely on a zone's very edge, so spots beside it are tried too."""
    floor, aside, more = None, 4 * cell.size * is_stuck, []
    if cell.floors and whole.floors:
        (low, high), (lowest, highest) = cell.floors, whole.floors
        floor = high if high == highest else low if low == lowest else (low + high) / 2
        more = [each for each in (floor - aside, floor + aside) if lowest < each < highest]
    beside = [plane.toward(cell.center, bearing, aside) for bearing in (0, 90, 180, 270) if aside]
    near = (cell.area.spot_near(each) for each in [cell.center, *beside])
    points = list(dict.fromkeys(each for each in near if each and whole.area.is_public(each)))
    trials: list[tuple[XY, float | None]] = [(each, floor) for each in points]
    return trials + [(each, other) for each in points[:1] for other in more if aside]


def _needs_thinner_floors(
    sources: Sequence[Source], cell: _Cell, combine: Combine, enough: float
) -> bool:
    """Not if the sum is low `enough` even with each antenna on its own worst floor of the cell."""
    if cell.half_height <= cell.half:
        return False
    point = cell.area.spot_near(cell.center)
    if point is None or cell.half_height > _TALLEST * cell.half:
        return True
    return combine(each.at(point, cell.floors) for each in sources) > enough


def _bound(sources: Sequence[Source], cell: _Cell, combine: Combine) -> float:
    center, radius = cell.center, cell.half * math.sqrt(2)
    across = radius or max(cell.half_height, _SMALLEST) / 4
    distances = [math.dist(center, each.position) for each in sources]
    widths = [across / (d + each.profile.size) for d, each in zip(distances, sources, strict=True)]
    # The nearest antenna sets the error, so finer rings for the others would gain little.
    coarsest = min(max(widths) / 2, 1.0)
    return combine(
        each.around(center, distance, radius, min(coarsest, 8 * width), cell.floors)
        for each, distance, width in zip(sources, distances, widths, strict=True)
    )
