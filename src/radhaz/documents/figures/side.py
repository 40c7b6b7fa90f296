"""The site from the side, to scale, at the lowest elevation."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from radhaz.antenna import zone
from radhaz.documents.figures.canvas import (
    WIDTH,
    Frame,
    Point,
    Tick,
    Window,
    path,
    spread,
    turned,
)
from radhaz.documents.figures.hardware import mount_shapes
from radhaz.documents.numbers import Figure, degrees
from radhaz.documents.section import AntennaSection
from radhaz.site.geometry import PERSON_HEIGHT, least_turn
from radhaz.site.mounted import MountedAntenna
from radhaz.site.places import distances_to, floors_of, is_one_spot, outline_of
from radhaz.site.spot import Spot
from radhaz.station.model import SitePlace

_HEIGHT = 92
_DIMENSION_PITCH = 11
_DIMENSION_SHARE = 0.66  # of the width, so that a label fits after the longest dimension
_PLACES_WITHIN = 250  # meters; at a smaller scale a person would vanish
_MOST_PLACES = 24
_ELBOW_ROOM = 0.1
_NARROWEST, _RULE_PITCH = 10, 5  # points


@dataclass(frozen=True)
class Person:
    """A person's feet. One at a place has that place's number, which is set at `label_x`."""

    x: float
    y: float
    number: int | None = None
    label_x: float | None = None


@dataclass(frozen=True)
class Dimension:
    """A dimension line from the antenna, by its name and its far end."""

    name: str
    x: float
    y: float


@dataclass(frozen=True)
class SideFigure:
    """The side view, in points. Each shape is an SVG path."""

    frame: Frame
    top: float
    height: float
    axis_y: float
    origin: Point
    person_height: float
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    zone: list[str]
    sweep: list[str]
    leaves_frame: bool
    elevation: Figure
    axis: str | None
    is_person_aside: bool
    mount: list[str]
    antenna: list[str]
    people: list[Person]
    floors: list[str]
    dimensions: list[Dimension]
    places_behind: list[int]
    places_left_out: list[int]


def side_figure(section: AntennaSection) -> SideFigure | None:
    """The view shows one antenna in one direction, so there is none where the plan counts more."""
    mounted, allowance = section.mounted, section.allowance
    if section.result.is_mobile_device:
        return None
    if (
        mounted is None
        or allowance.is_surveyed
        or (mounted.area.is_mapped and mounted.profile.azimuth)
    ):
        return None
    frame = Frame(left=52, top=15, right=WIDTH - 8, bottom=15 + _HEIGHT)
    worst = section.worst.mounted or mounted
    places = _places(worst)
    nearest = worst.nearest
    lengths = {"clearance": allowance.meters_clear, "public_distance": nearest}
    blocks = [_block(worst, worst.spots[number], x) for number, (x, _) in places.items()]
    corners = [corner for block in blocks for corner in block]
    window = _fit(frame, mounted, max(lengths.values()), [*places.values(), *corners])
    farthest = math.hypot(frame.width, frame.height) / window.scale * 1.1

    def from_center(distance: float, angle: float) -> Point:
        x, y = turned(distance, angle)
        return x, mounted.center + y

    lowest, highest = mounted.aim.lowest, mounted.aim.highest
    profile = zone.half_angles(section.worst.bands, farthest)

    def swept_to(elevation: float) -> list[list[Point]]:
        shapes = zone.outlines(profile, lowest, elevation)
        return [[from_center(*point) for point in shape] for shape in shapes]

    beam = swept_to(lowest)
    if section.is_pointed and not section.has_axis:
        clearance = worst.clearance().value.magnitude
        beam = [list(_over_their_heads(shape, clearance)) for shape in beam]
    size, antenna = section.sketch(mounted)
    rim = mounted.center - mounted.drop
    mount = mount_shapes(mounted.mount.type, rim, mounted.center, size, mounted.nearest)
    in_the_way = (shape for shape in mount + antenna if min(y for _, y in shape) < PERSON_HEIGHT)
    standing = max([nearest, *(x + _ELBOW_ROOM for shape in in_the_way for x, _ in shape)])
    is_aside = standing > nearest + _ELBOW_ROOM
    axis = path(window(*from_center(distance, lowest)) for distance in (0, farthest))
    dimensions = [
        Dimension(name, window(lengths[name], 0)[0], frame.bottom + _DIMENSION_PITCH * row - 2)
        for row, name in enumerate(
            sorted(filter(lengths.get, lengths), key=lengths.__getitem__)[::-1], 1
        )
    ]
    by_x = sorted(places, key=places.__getitem__)
    label_xs = spread([window(*places[n])[0] for n in by_x], 14, frame.left, frame.right)
    axis_y = frame.bottom + (_DIMENSION_PITCH * len(dimensions) + 5 if dimensions else 0)
    top = 0 if places else frame.top - 5
    return SideFigure(
        frame=frame,
        top=top,
        height=axis_y + 26 - top,
        axis_y=axis_y,
        origin=window(0, 0),
        person_height=round(PERSON_HEIGHT * window.scale, 2),
        x_ticks=window.x_ticks(),
        y_ticks=window.y_ticks(least_gap=20),
        zone=window.closed(beam),
        sweep=window.closed(swept_to(highest))
        if places and highest > lowest and section.has_axis
        else [],
        leaves_frame=any(not window.shows(*point) for shape in beam for point in shape),
        elevation=degrees(lowest),
        axis=axis if section.has_axis else None,
        is_person_aside=is_aside,
        mount=window.closed(mount),
        antenna=window.closed(antenna),
        people=[
            Person(*window(standing if is_aside else nearest, 0)),
            *(Person(*window(*places[n]), n, x) for n, x in zip(by_x, label_xs, strict=True)),
        ],
        floors=[_ruled(window(*block[0]), window(*block[1])) for block in blocks if block],
        dimensions=dimensions,
        places_behind=[number for number, (x, _) in places.items() if x < 0],
        places_left_out=[n for n in range(1, len(worst.spots)) if n not in places],
    )


def _over_their_heads(outline: list[Point], clearance: float) -> Iterator[Point]:
    """A full-gain zone, less the ground that a beamwidth's credit keeps within the limit."""
    for (x, y), (next_x, next_y) in pairwise([*outline, outline[0]]):
        if y >= PERSON_HEIGHT or clearance:
            yield (x if y >= PERSON_HEIGHT else min(max(x, -clearance), clearance)), y
        if (y < PERSON_HEIGHT) != (next_y < PERSON_HEIGHT):
            x += (next_x - x) * (PERSON_HEIGHT - y) / (next_y - y)
            corners = [(x, PERSON_HEIGHT), (min(max(x, -clearance), clearance), PERSON_HEIGHT)]
            yield from reversed(corners) if y < PERSON_HEIGHT else corners


def _places(mounted: MountedAntenna) -> dict[int, Point]:
    """The feet of each place that is drawn, by its number; the most exposed if there are many."""
    feet: dict[int, Point] = {}
    for number, spot in sorted(enumerate(mounted.spots), key=lambda each: -each[1].share):
        if spot.place is None or len(feet) == _MOST_PLACES:
            continue
        tallest = max(map(abs, floors_of(spot.place)))
        if spot.exceeds or max(spot.distance, 3 * tallest) <= _PLACES_WITHIN:
            # In the beam's plane, a place that the beam cannot turn to would look exposed.
            turn = spot.bearing is not None and least_turn(mounted.pointing.azimuth, spot.bearing)
            aside = spot.distance * math.sin(math.radians(min(turn, 90)))
            is_aside = aside > mounted.radiator.size and not spot.exceeds
            feet[number] = (-spot.distance if is_aside else spot.distance, spot.floor)
    return dict(sorted(feet.items()))


def _block(mounted: MountedAntenna, spot: Spot, x: float) -> list[Point]:
    """Two opposite corners of a place's floors, whose person stands at x. One spot has none."""
    if spot.place is None or is_one_spot(spot.place):
        return []
    near = far = x
    if isinstance(spot.place, SitePlace) and spot.place.outline:
        outline, reach = outline_of(spot.place), mounted.profile.reach
        near, far = distances_to(outline, mounted.positions[0], reach)
    return list(zip((near, max(x, min(far, _PLACES_WITHIN))), floors_of(spot.place), strict=True))


def _ruled(lowest: Point, highest: Point) -> str:
    """A block with lines across it. It is never too narrow to be seen."""
    (left, bottom), (right, top) = lowest, highest
    if right - left < _NARROWEST:
        left, right = left - _NARROWEST / 2, left + _NARROWEST / 2
    count = max(round((bottom - top) / _RULE_PITCH), 1)
    heights = (top + (bottom - top) * n / count for n in range(1, count))
    box = path([(left, bottom), (right, bottom), (right, top), (left, top)]) + "Z"
    return box + "".join(path([(left, y), (right, y)]) for y in heights)


def _fit(
    frame: Frame, mounted: MountedAntenna, longest_dimension: float, feet: list[Point]
) -> Window:
    diameter = mounted.radiator.size
    around = max(1.3 * diameter, 1.1 * zone.reach(mounted.bands, 90), 1.5)
    left = min([-around, *(1.06 * x - 1 for x, _ in feet)])
    right = max(
        [around, left + (longest_dimension - left) / _DIMENSION_SHARE]
        + [1.06 * x + 1 for x, _ in feet]
    )
    bottom = min([0.0, *(floor for _, floor in feet)])
    top = max(
        [mounted.center + around, 1.25 * mounted.center, 1.5 * PERSON_HEIGHT]
        + [1.05 * floor + 1.3 * PERSON_HEIGHT for _, floor in feet]
    )
    scale = min(frame.width / (right - left), frame.height / (top - bottom))
    spare = frame.width / scale - (right - left)
    return Window(frame, left - 0.2 * spare, bottom, scale)
