"""How each point is given, and the rules for points in latitude and longitude."""

import math
from collections.abc import Iterator
from itertools import product

from radhaz.physics.plane import XY
from radhaz.station import coordinates, fields
from radhaz.station.consistency.lookup import antennas_of, blocks, fault, has, read, site_of
from radhaz.station.faults import Fault, cited
from radhaz.station.origin import Origin
from radhaz.station.site import SAME_POINT
from radhaz.station.tree import Block

_OFFSETS = ("east", "north")
_COORDINATES = ("latitude", "longitude")
_FARTHEST = fields.OFFSET.high
_PRECISELY = "to five decimals, or to tenths of a second"


def origin_of(station: Block) -> Origin | None:
    degrees = _degrees(_origin_block(station))
    return Origin(*degrees) if degrees else None


def has_coordinates(station: Block) -> bool:
    """Whether the origin has a latitude or a longitude, with or without an error in it."""
    return _has_any(_origin_block(station), _COORDINATES)


def xy_of(point: Block, origin: Origin | None) -> XY | None:
    """The point in meters from the origin, or None if it has an error."""
    if _has_any(point, _COORDINATES):
        degrees = _degrees(point)
        xy = origin.xy_of(*degrees) if origin and degrees else None
        return xy if xy and math.hypot(*xy) <= _FARTHEST else None
    east, north = (read(point, key, fields.OFFSET.read) for key in _OFFSETS)
    return None if east is None or north is None else (east.magnitude, north.magnitude)


def point_faults(station: Block) -> Iterator[Fault]:
    site = site_of(station)
    yield from _whole_pair(site, _COORDINATES)
    for place in blocks(site, "places"):
        yield from _located_once(place)
    points = _points(station)
    for key, point in points:
        if _has_any(point, _OFFSETS) and _has_any(point, _COORDINATES):
            message = "has both kinds of point; keep east and north, or latitude and longitude"
            yield Fault(point.line, message, key)
        elif not _has_any(point, _OFFSETS + _COORDINATES):
            yield Fault(point.line, "needs east and north, or latitude and longitude", key)
        else:
            yield from _whole_pair(point, _OFFSETS)
            yield from _whole_pair(point, _COORDINATES)
    if any(_has_any(point, _COORDINATES) for _, point in points):
        yield from _origin_faults(station, points)
        yield from _too_far(station, points)


def point_cautions(station: Block) -> Iterator[Fault]:
    coarse = [(key, p) for key, p in _points(station) if p.is_rounded or _is_coarse(p)]
    if coarse:
        key, point = min(coarse, key=lambda each: each[1].line)
        first = f"a point of {point.placemark}" if point.placemark else "this point"
        subject = f"{first} and {len(coarse) - 1} more are" if coarse[1:] else f"{first} is"
        yield Fault(
            point.line,
            f"{subject} rounded, which can move a point by many meters and change the result. "
            f"Give each latitude and longitude {_PRECISELY}",
            key,
        )


def _points(station: Block) -> list[tuple[str, Block]]:
    """Every point, with the key that it stands under."""
    site = site_of(station)
    holders = [("position", antenna) for antenna in antennas_of(station)] + [("fence", site)]
    holders += [(key, place) for place in blocks(site, "places") for key in ("at", "outline")]
    spots = [each for each in blocks(site, "places") if _has_any(each, _OFFSETS + _COORDINATES)]
    points = [(key, point) for key, holder in holders for point in blocks(holder, key)]
    return points + [("places", spot) for spot in spots]


def _origin_block(station: Block) -> Block:
    """The site if it has coordinates, and otherwise the first antenna's position."""
    site = site_of(station)
    first = [point for each in antennas_of(station)[:1] for point in blocks(each, "position")]
    return first[0] if first and not _has_any(site, _COORDINATES) else site


def _whole_pair(block: Block, pair: tuple[str, str]) -> Iterator[Fault]:
    for key, other in (pair, pair[::-1]):
        if has(block, key) and not has(block, other):
            yield fault(block, key, f"given without {other}; give both")


def _located_once(place: Block) -> Iterator[Fault]:
    own = [key for key in _OFFSETS + _COORDINATES if has(place, key)][:1]
    ways = own + [key for key in ("at", "outline") if has(place, key)]
    if not ways:
        yield Fault(
            place.line,
            "this place has no location; give it east and north, or latitude and longitude, "
            "or the name of a pin as at, or a building's outline",
            "places",
        )
    for key in ways[1:]:
        message = (
            f"given with {ways[0]} ({cited(place.lines[ways[0]])}), and each locates the place"
        )
        yield fault(place, key, f"{message}; keep only one. A building takes the outline")


def _origin_faults(station: Block, points: list[tuple[str, Block]]) -> Iterator[Fault]:
    """The errors in the origin of a site on which some point is in coordinates."""
    site, origin, antennas = site_of(station), _origin_block(station), antennas_of(station)
    in_meters = [(key, point) for key, point in points if _has_any(point, _OFFSETS)]
    unplaced = [antenna for antenna in antennas if not has(antenna, "position")]
    if not _has_any(site, _COORDINATES):
        if in_meters:
            yield Fault(
                in_meters[0][1].line,
                "this point is in east and north while others are in coordinates, and the site "
                "has no origin to join them. Give every point as latitude and longitude, or give "
                f"the origin's latitude and longitude under site, {_PRECISELY}",
                in_meters[0][0],
            )
        elif len(unplaced) == len(antennas) == 1:
            message = "missing; other points are in coordinates, so the antenna needs its own"
            yield fault(unplaced[0], "position", f"{message} latitude and longitude")
    if not _is_coarse(origin):
        return
    rounded = (
        f"the origin's coordinates ({cited(origin.lines['latitude'])}), which are rounded and "
        "may be many meters from the true spot"
    )
    if origin is site and in_meters:
        yield Fault(
            in_meters[0][1].line,
            f"this point is measured from {rounded}, while other points are in coordinates. Give "
            f"every point as latitude and longitude, or give the site's {_PRECISELY}",
            in_meters[0][0],
        )
    if len(unplaced) == len(antennas) == 1:
        yield fault(
            unplaced[0],
            "position",
            f"missing, so the antenna would stand at {rounded}. Give its position as latitude "
            f"and longitude, {_PRECISELY}",
        )
    center = origin_of(station)
    for key, point in points:
        xy = xy_of(point, center) if _is_coarse(point) else None
        if xy and math.hypot(*xy) <= SAME_POINT:
            message = f"this point is at {rounded}; give its latitude and longitude {_PRECISELY}"
            yield Fault(point.line, message, key)


def _too_far(station: Block, points: list[tuple[str, Block]]) -> Iterator[Fault]:
    origin = origin_of(station)
    far = [(key, p, at) for key, p in points if (at := _degrees(p)) and not xy_of(p, origin)]
    if not origin or not far:
        return
    where = cited(_origin_block(station).lines["latitude"])
    # One message serves a whole shape from the map, whose points share a line.
    for key, point, degrees in {each[1].line: each for each in reversed(far)}.values():
        kilometers = math.hypot(*origin.xy_of(*degrees)) / 1000
        yield Fault(
            point.line,
            f"{point.placemark or 'this point'} is {kilometers:,.1f} km from the origin ({where}), "
            f"and the limit is {_FARTHEST / 1000:g} km. {_likely_cause(origin, *degrees)}",
            key,
        )


def _likely_cause(origin: Origin, latitude: float, longitude: float) -> str:
    def is_near(north: float, east: float) -> bool:
        return abs(north) <= 90 and math.hypot(*origin.xy_of(north, east)) <= _FARTHEST

    sign = "Check the sign or letter of {}, here and at the origin: {} negative"
    if is_near(latitude, -longitude):
        return sign.format("the longitude", "west is")
    if is_near(-latitude, longitude):
        return sign.format("the latitude", "south is")
    if is_near(-latitude, -longitude):
        return sign.format("both coordinates", "south and west are")
    if any(is_near(a * longitude, b * latitude) for a, b in product((1, -1), repeat=2)):
        return "The latitude and longitude seem to be swapped; check their order, here and there"
    return "Check the coordinates of both"


def _degrees(point: Block) -> tuple[float, float] | None:
    latitude = read(point, "latitude", coordinates.read_latitude)
    longitude = read(point, "longitude", coordinates.read_longitude)
    if latitude is None or longitude is None:
        return None
    return latitude.magnitude, longitude.magnitude


def _is_coarse(point: Block) -> bool:
    is_typed = not point.placemark and _degrees(point) is not None
    return is_typed and any(coordinates.is_coarse(point[key]) for key in _COORDINATES)


def _has_any(block: Block, keys: tuple[str, ...]) -> bool:
    return any(has(block, key) for key in keys)
