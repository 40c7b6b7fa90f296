"""The site from above, to scale, from the same model as the finding."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from radhaz.documents.figures.canvas import WIDTH, Frame, Point, Tick, Window, path
from radhaz.documents.figures.labels import Label, Labels
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.area import Circles, public_area
from radhaz.site.contours import Contours, is_above_at
from radhaz.site.places import corners_of, outline_of
from radhaz.site.profile import Source
from radhaz.station.model import SitePlace, Station
from radhaz.study.finding import Study
from radhaz.study.outcome import OCCUPATIONAL_RATIO

_LEFT, _TOP, _RIGHT = 46, 4, WIDTH - 8
_LOWEST, _TALLEST_FOR_ONE, _TALLEST = 160, 215, 280
_HATCH = 5  # points
_FEW = 40  # antennas, or places
# A place farther off than this many widths of the site would shrink the site to a dot.
_PLACES_WITHIN = 3


@dataclass(frozen=True)
class PlanFigure:
    """The plan, in points. Zones and `barrier` are paths; a building is its outline and hatch."""

    frame: Frame
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    public: str
    occupational: str
    leaves_frame: bool
    barrier: str
    has_fence: bool
    antennas: list[Point]
    antenna_radius: float
    azimuths: list[str]
    places: list[Point]
    buildings: list[tuple[str, str]]
    worst: Point
    labels: list[Label]
    lacks_labels: bool
    places_drawn: dict[str, str]
    places_left_out: dict[str, str]


def plan_figure(study: Study) -> PlanFigure | None:
    """The barrier is as declared, whatever ground the finding gave the public."""
    station, total = study.station, study.worst_case.total
    if total.site is None:
        return None
    sources, worst, room = total.site.sources, total.site.worst.xy, total.room
    positions = [each.position for each in sources]
    barrier = barrier_outlines(station)
    site = [*positions, *(point for outline in barrier for point in outline)]
    span = max(_span(site), 6 * max(each.profile.size for each in sources))
    places = {
        f"P{number}": place
        for number, place in enumerate(station.site.places, 1)
        if outline_of(place).distance_from(positions[0]) <= _PLACES_WITHIN * span
        or place is total.site.worst.place
    }
    drawn = [corner for each in places.values() for corner in outline_of(each).corners]
    window = _fit([*site, worst, *drawn], span, sources, room)
    frame = window.frame
    contours = Contours(
        sources, (window.left, window.bottom), window.far_corner, [*positions, worst]
    )

    marks = [window(*each) for each in positions]
    spacing = min((math.dist(*pair) for pair in combinations(marks, 2)), default=math.inf)
    radius = round(min(max(spacing / 4, 1.0), 3.0), 2)
    buildings = [[window(*xy) for xy in corners_of(p)] for p in places.values() if p.outline]
    place_marks = {tag: window(*_inside(each)) for tag, each in places.items()}
    spots = [place_marks[tag] for tag, each in places.items() if not each.outline]
    lines = [[window(*point) for point in outline] for outline in barrier[:_FEW]] + buildings
    labels = _labels(Labels(frame, lines), marks, radius, place_marks, spots, window(*worst))
    return PlanFigure(
        frame=frame,
        x_ticks=window.x_ticks(),
        y_ticks=window.y_ticks(least_gap=24),
        public="".join(window.closed(contours.above(room))),
        occupational="".join(window.closed(contours.above(room + OCCUPATIONAL_RATIO - 1))),
        leaves_frame=_is_above_at_edge(window, sources, room),
        barrier="".join(window.closed(barrier)),
        has_fence=bool(station.site.fence),
        antennas=marks,
        antenna_radius=radius,
        azimuths=[
            _wedge(mark, each.profile.azimuth, min(max(0.55 * spacing, 8), 26))
            for mark, each in zip(marks, sources, strict=True)
            if each.profile.azimuth
        ],
        places=spots,
        buildings=[(path(each) + "Z", _hatch(each)) for each in buildings],
        worst=window(*worst),
        labels=[each for each in labels if each],
        lacks_labels=None in labels,
        places_drawn={tag: each.name for tag, each in places.items()},
        places_left_out={
            f"P{number}": place.name
            for number, place in enumerate(station.site.places, 1)
            if f"P{number}" not in places
        },
    )


def barrier_outlines(station: Station) -> list[Sequence[XY]]:
    """The fence as declared, or else a circle for each antenna's distance from the public."""
    ground = public_area(station, station.antennas[0]).ground
    if isinstance(ground, Circles):
        turns = range(0, 360, 5)
        return [[plane.toward(at, turn, radius) for turn in turns] for at, radius in ground.circles]
    return [ground.corners]


def _inside(place: SitePlace) -> XY:
    """A point for its label. The mean of a building's corners can lie in its courtyard."""
    corners = corners_of(place)
    if not corners:
        return place.xy
    middles = (((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in combinations(corners[:12], 2))
    inside = [each for each in [place.xy, *middles] if plane.contains(corners, each)]
    return max(inside, key=lambda each: plane.distance_to_edge(corners, each), default=corners[0])


def _hatch(outline: Sequence[Point]) -> str:
    """Diagonal lines across a polygon. Along each of them, x + y is constant."""
    sums, edges, lines = [x + y for x, y in outline], plane.edges(outline), []
    for number in range(math.ceil(min(sums) / _HATCH), math.ceil(max(sums) / _HATCH)):
        at = number * _HATCH
        xs = sorted(
            a[0] + (b[0] - a[0]) * (at - sum(a)) / (sum(b) - sum(a))
            for a, b in edges
            if (sum(a) > at) != (sum(b) > at)
        )
        pairs = zip(xs[::2], xs[1::2], strict=True)
        lines += [path((x, at - x) for x in pair) for pair in pairs]
    return "".join(lines)


def _span(points: Sequence[XY]) -> float:
    return max(max(p[axis] for p in points) - min(p[axis] for p in points) for axis in (0, 1))


def _fit(points: Sequence[XY], span: float, sources: Sequence[Source], level: float) -> Window:
    """It takes in the shade too, unless that would leave the site small."""
    xs, ys = zip(*points, strict=True)
    tallest = _TALLEST if len(sources) > 1 else _TALLEST_FOR_ONE
    least = 0.08 * max(span, _span(points))
    for margin in (least, 2 * least, 3.5 * least, 6 * least, 10 * least, 2 * least):
        width, height = (max(each) - min(each) + 2 * margin for each in (xs, ys))
        tall = min(max((_RIGHT - _LEFT) * height / width, _LOWEST), tallest)
        frame = Frame(_LEFT, _TOP, _RIGHT, _TOP + round(tall))
        scale = min(frame.width / width, frame.height / height)
        left = (min(xs) + max(xs) - frame.width / scale) / 2
        window = Window(frame, left, (min(ys) + max(ys) - frame.height / scale) / 2, scale)
        if not _is_above_at_edge(window, sources, level):
            break
    return window


def _is_above_at_edge(window: Window, sources: Sequence[Source], level: float) -> bool:
    (left, bottom), (right, top) = (window.left, window.bottom), window.far_corner
    parts = [n / 24 for n in range(25)]
    edge = [(left + part * (right - left), y) for part in parts for y in (bottom, top)]
    edge += [(x, bottom + part * (top - bottom)) for part in parts for x in (left, right)]
    return any(is_above_at(sources, point, level) for point in edge)


def _wedge(mark: Point, azimuth: tuple[float, float], length: float) -> str:
    start, sweep = azimuth[0], (azimuth[1] - azimuth[0]) % 360
    rim = (plane.toward((0, 0), start + sweep * n / 24, length) for n in range(25))
    return path([mark, *((mark[0] + x, mark[1] - y) for x, y in rim)]) + "Z"


def _labels(
    labels: Labels,
    antennas: list[Point],
    radius: float,
    places: dict[str, Point],
    spots: list[Point],
    worst: Point,
) -> list[Label | None]:
    """`spots` are the places that have a mark. A building's label may stand on its point."""
    frame = labels.frame
    labels.keep_clear((frame.right - 14, frame.top + 17), 14)  # the arrow to the north
    for mark in antennas:
        labels.keep_clear(mark, radius)
    for mark in [*spots, worst]:
        labels.keep_clear(mark, 4)
    placed = [labels.place("Worst spot", worst)]
    # In a crowd, a label far from its mark would only confuse.
    rings = 5 if len(antennas) <= _FEW else 1
    placed += [labels.place(f"A{n}", mark, rings) for n, mark in enumerate(antennas, 1)]
    rings = 6 if len(places) <= _FEW else 2
    return placed + [labels.place(tag, mark, rings) for tag, mark in places.items()]
