"""The least rise, common to all of a site's mounts, that brings their sum within the limit."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, partial

from radhaz.site.survey import CLOSE, SiteMaximum
from radhaz.station.model import SitePlace
from radhaz.study.site_sum import SiteSum

_STEPS_PER_METER = 10
# The search of the raised site may add its margin, and must still find it within the limit.
_SPARE = 1 - 1.5 * CLOSE


def least_rise(site: SiteSum, room: float, most: float) -> float | None:
    """In meters, to a tenth. It is None if no rise up to `most` will do.

    Raising the antennas can bring a beam onto a raised place. So each area's range of unsafe
    rises is climbed in turn, until no area is left that is unsafe.
    """
    level, last = room * _SPARE, int(most * _STEPS_PER_METER)
    areas: list[SitePlace | None] = [None, *site.places]

    @cache
    def spot_above(area: int, steps: int) -> SiteMaximum | None:
        return site.spot_above(level, areas[area], steps / _STEPS_PER_METER)

    def is_above(place: SitePlace | None, found: SiteMaximum, steps: int) -> bool:
        floors = None if found.floor is None else (found.floor, found.floor)
        sources = site.sources_toward(place, steps / _STEPS_PER_METER)
        return sum(each.at(found.spot, floors) for each in sources) > level

    steps, area, safe = 0, 0, 0
    while safe < len(areas) and steps <= last:
        if found := spot_above(area, steps):
            # One spot is far quicker to follow than a survey, and mostly needs the same rise.
            steps = _climb(partial(is_above, areas[area], found), steps + 1, last)
            steps, safe = _climb(partial(spot_above, area), steps, last), 0
        area, safe = (area + 1) % len(areas), safe + 1
    return steps / _STEPS_PER_METER if steps <= last else None


def _climb(is_unsafe: Callable[[int], object], start: int, last: int) -> int:
    """The first safe number of steps from `start` up, or one beyond `last`."""
    low, stride = start - 1, 1
    while low + stride <= last and is_unsafe(low + stride):
        low, stride = low + stride, 2 * stride
    between = range(low + 1, min(low + stride, last + 1))
    return low + 1 + bisect_left(between, True, key=lambda steps: not is_unsafe(steps))
