"""The directions in which an antenna may point, as typed or from its satellites. Degrees."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from radhaz.physics import arc
from radhaz.physics.sheet import Sheet
from radhaz.station.model import Mount, Site
from radhaz.units import magnitude, quantity

Role = Literal["west", "highest", "east", "satellite"]


@dataclass(frozen=True)
class Look:
    """The angles to one point of the arc, unrounded. A lone longitude has the role satellite.

    From the equator, `look_azimuth` has no formula on the sheet: it is due east or west.
    Straight overhead `look_elevation` has none either, and the azimuth is 180 by convention.
    """

    role: Role
    longitude: float
    elevation: float
    azimuth: float
    sheet: Sheet


@dataclass(frozen=True)
class Pointing:
    """The directions that an antenna may take.

    `azimuth` runs clockwise, perhaps through north, and is None for every direction.
    `looks` run from west to east. `cuts_arc` says that a typed min_elevation is above one.
    """

    lowest: float
    highest: float
    azimuth: tuple[float, float] | None
    looks: tuple[Look, ...] = ()
    cuts_arc: bool = False


def pointing_of(mount: Mount, site: Site) -> Pointing:
    typed = None if mount.min_elevation is None else magnitude(mount.min_elevation, "deg")
    if mount.satellites is None:
        return Pointing(typed or 0.0, magnitude(mount.max_elevation, "deg"), _typed_azimuth(mount))
    assert site.latitude is not None and site.longitude is not None
    angles = site.latitude, site.longitude, mount.satellites.low, mount.satellites.high
    latitude, *longitudes = (magnitude(angle, "deg") for angle in angles)
    looks = _looks(latitude, *longitudes)
    elevations = [look.elevation for look in looks]
    return Pointing(
        _down(min(elevations)) if typed is None else typed,
        _up(max(elevations)),
        _arc_azimuth(latitude, looks),
        looks,
        cuts_arc=typed is not None and typed > min(elevations),
    )


def _typed_azimuth(mount: Mount) -> tuple[float, float] | None:
    if mount.azimuth is None:
        return None
    start, end = magnitude(mount.azimuth.low, "deg"), magnitude(mount.azimuth.high, "deg")
    return None if end - start >= 360 else (start, end)


def _arc_azimuth(latitude: float, looks: tuple[Look, ...]) -> tuple[float, float] | None:
    """Azimuth turns one way along the arc, so its ends bound it."""
    west, east = looks[0], looks[-1]
    # A satellite overhead is in no direction, so it widens nothing.
    ends = [
        look for look in ((west, east) if latitude < 0 else (east, west)) if look.elevation < 90
    ]
    return (_down(ends[0].azimuth), _up(ends[-1].azimuth)) if ends else None


# The antennas of one site mostly share an arc, and pint is slow.
@lru_cache(maxsize=64)
def _looks(latitude: float, longitude: float, west: float, east: float) -> tuple[Look, ...]:
    points: dict[Role, float] = {"satellite": west}
    if west != east:
        points = {
            "west": west,
            "highest": arc.highest_longitude(longitude, west, east),
            "east": east,
        }
        if points["highest"] in (west, east):
            del points["highest"]
    sheet = _site_sheet(latitude, longitude)
    return tuple(_look(role, satellite, sheet.fork()) for role, satellite in points.items())


def _site_sheet(latitude: float, longitude: float) -> Sheet:
    sheet = Sheet()
    phi = sheet.give("latitude", quantity(latitude, "deg"))
    sheet.give("longitude", quantity(longitude, "deg"))
    a = sheet.give("equatorial_radius", arc.EQUATORIAL_RADIUS)
    e = sheet.give("eccentricity", arc.ECCENTRICITY)
    sheet.give("orbit_radius", arc.ORBIT_RADIUS)
    sheet.work("normal_radius", arc.normal_radius(a, e, phi))
    return sheet


def _look(role: Role, longitude: float, sheet: Sheet) -> Look:
    a, e, r = sheet["equatorial_radius"], sheet["eccentricity"], sheet["orbit_radius"]
    phi, N = sheet["latitude"], sheet["normal_radius"]
    satellite = sheet.give("satellite_longitude", quantity(longitude, "deg"))
    delta = sheet.work(
        "longitude_difference", arc.longitude_difference(satellite, sheet["longitude"])
    )
    east = sheet.work("satellite_east", arc.east(r, delta))
    north = sheet.work("satellite_north", arc.north(r, delta, phi, N, e))
    up = sheet.work("satellite_up", arc.up(r, delta, phi, N, a))
    x, y = east.value.magnitude, north.value.magnitude
    if x or y:
        elevation = sheet.work("look_elevation", arc.elevation(east, north, up))
    else:
        elevation = sheet.find("look_elevation", 90.0)
    if y:
        azimuth = sheet.work("look_azimuth", arc.azimuth(east, north))
    else:
        azimuth = sheet.find("look_azimuth", 90.0 if x > 0 else 270.0 if x < 0 else 180.0)
    return Look(role, longitude, elevation.value.magnitude, azimuth.value.magnitude, sheet)


def _down(degrees: float) -> float:
    return math.floor(round(degrees * 10, 9)) / 10


def _up(degrees: float) -> float:
    return math.ceil(round(degrees * 10, 9)) / 10
