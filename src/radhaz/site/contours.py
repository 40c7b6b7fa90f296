"""The outlines of the ground on which the antennas together are above a level."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from radhaz import progress
from radhaz.physics.bisection import narrow
from radhaz.physics.plane import XY
from radhaz.site.profile import Source

_ROUGH, _FINE = 1 / 8, 1 / 64  # of a distance or a radian; each errs on the high side
_ACROSS, _MOST_ACROSS = 150, 1500  # points of the grid, on the frame's longer side
_SCAN = 4  # every so many of them are tried for an outline to follow

_Node = tuple[int, int]
# Two neighbors on the grid: the one above the level, then the one within it.
_Crossing = tuple[_Node, _Node]


def is_above_at(sources: Sequence[Source], point: XY, level: float) -> bool:
    """Whether the sum on the ground is above a level. Bounds are refined until that is plain."""
    distances = [math.dist(point, each.position) for each in sources]
    rough = [each.around(point, d, 0, _ROUGH) for each, d in zip(sources, distances, strict=True)]
    known, rest = 0.0, sum(rough)
    for index in sorted(range(len(rough)), key=rough.__getitem__, reverse=True):
        if not known <= level < known + rest:
            break
        known += sources[index].around(point, distances[index], 0, _FINE)
        rest -= rough[index]
    return known > level


def ground_above(
    sources: Sequence[Source], level: float, seeds: Sequence[XY]
) -> tuple[list[list[XY]], float]:
    """The outlines of all such ground, however far it runs, and the pitch of their grid."""
    profiles = Counter(each.profile for each in sources)
    margin = size = min(each.size for each in profiles)

    def beyond(distance: float) -> float:
        worst = {p: max(m.worst_beyond(distance).share for m in p.modes) for p in profiles}
        return sum(number * worst[profile] for profile, number in profiles.items())

    while beyond(margin) > level:
        margin *= 1.5
    margin += max(each.reach for each in profiles)
    xs, ys = zip(*(each.position for each in sources), strict=True)
    low, high = (min(xs) - margin, min(ys) - margin), (max(xs) + margin, max(ys) + margin)
    # A low beam's zone is long, and only two diameters wide.
    across = min(max(round(math.dist(low, high) / size), _ACROSS), _MOST_ACROSS)
    contours = Contours(sources, low, high, [*(each.position for each in sources), *seeds], across)
    return contours.above(level), contours.pitch


class Contours:
    """The outlines within a frame. One that leaves the frame closes just outside it."""

    def __init__(
        self,
        sources: Sequence[Source],
        low: XY,
        high: XY,
        seeds: Sequence[XY],
        across: int = _ACROSS,
    ) -> None:
        self._sources, self._low = sources, low
        self.pitch = max(high[0] - low[0], high[1] - low[1]) / across
        self._columns, self._rows = self._node(high)
        self._seeds = [self._node(each) for each in seeds]

    def above(self, level: float) -> list[list[XY]]:
        """Closed outlines, holes among them. A tiny hole is left shaded."""

        @cache
        def is_above(node: _Node) -> bool:
            is_framed = -1 <= node[0] <= self._columns + 1 and -1 <= node[1] <= self._rows + 1
            return is_framed and is_above_at(self._sources, self._point(node), level)

        seen: set[_Crossing] = set()
        outlines = []
        for start in self._crossings(is_above):
            if start not in seen:
                progress.tick("drawing the plan")
                crossings = list(_follow(start, is_above))
                seen.update(crossings)
                if len(crossings) > 4 * _SCAN or not _is_hole(crossings):
                    outlines.append(_smooth([self._between(each, level) for each in crossings]))
        return outlines

    def _crossings(self, is_above: Callable[[_Node], bool]) -> Iterator[_Crossing]:
        """Some on every outline that is not tiny, or that is round a seed."""
        for row in sorted({*range(0, self._rows + 1, _SCAN), *(row for _, row in self._seeds)}):
            seeded = (column for column, each in self._seeds if each == row)
            columns = sorted({*range(-2, self._columns + 2 + _SCAN, _SCAN), *seeded})
            for left, right in pairwise(columns):
                if is_above((left, row)) != is_above((right, row)):
                    for a, b in pairwise((column, row) for column in range(left, right + 1)):
                        if is_above(a) != is_above(b):
                            yield (a, b) if is_above(a) else (b, a)

    def _between(self, crossing: _Crossing, level: float) -> XY:
        """Densities step, so the outline is found by halving and not by interpolation."""
        (x0, y0), (x1, y1) = map(self._point, crossing)

        def at(part: float) -> XY:
            return x0 + part * (x1 - x0), y0 + part * (y1 - y0)

        ends = narrow(lambda part: is_above_at(self._sources, at(part), level), 0, 1, halvings=2)
        return at(sum(ends) / 2)

    def _node(self, point: XY) -> _Node:
        east, north = (
            round((at - low) / self.pitch) for at, low in zip(point, self._low, strict=True)
        )
        return east, north

    def _point(self, node: _Node) -> XY:
        return self._low[0] + node[0] * self.pitch, self._low[1] + node[1] * self.pitch


def _is_hole(crossings: Sequence[_Crossing]) -> bool:
    """Whether what is above the level lies outside it."""
    return max(inner for inner, _ in crossings) > max(outer for _, outer in crossings)


def _smooth(outline: list[XY]) -> list[XY]:
    """The grid's steps are evened out. No point moves by as much as its pitch."""
    neighbors = zip(outline[-1:] + outline[:-1], outline, outline[1:] + outline[:1], strict=True)
    return [((a[0] + 2 * b[0] + c[0]) / 4, (a[1] + 2 * b[1] + c[1]) / 4) for a, b, c in neighbors]


def _follow(start: _Crossing, is_above: Callable[[_Node], bool]) -> Iterator[_Crossing]:
    """Marching squares, once round."""
    inner, outer = start
    while True:
        yield inner, outer
        dx, dy = inner[1] - outer[1], outer[0] - inner[0]
        next_inner, next_outer = (inner[0] + dx, inner[1] + dy), (outer[0] + dx, outer[1] + dy)
        if is_above(next_outer):
            inner = next_outer
        elif is_above(next_inner):
            inner, outer = next_inner, next_outer
        else:
            outer = next_inner
        if (inner, outer) == start:
            return
