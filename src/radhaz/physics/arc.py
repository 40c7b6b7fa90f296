"""Look angles from a site on the WGS 84 ellipsoid to a geostationary satellite.

    a  the equator's radius      e  the eccentricity      r  the orbit's radius
    phi  the site's latitude     delta  the satellite's longitude less the site's
    N  the distance from the site to the Earth's axis, along its vertical

Angles are in degrees, north and east positive. The site is at sea level and there is no
refraction, which only raises the satellite.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache

from radhaz.physics.terms import Constant, Step, Term, as_function, atan, cos, sin, sqrt
from radhaz.units import quantity

EQUATORIAL_RADIUS = quantity(6378.137, "km")
ECCENTRICITY = quantity(0.08181919, "")
ORBIT_RADIUS = quantity(42164.17, "km")


def longitude_difference(satellite: Term, site: Term) -> Term:
    return satellite - site


def normal_radius(a: Term, e: Term, phi: Term) -> Term:
    return a / sqrt(1 - (e * sin(phi)) ** 2)


# Where the satellite is from the site


def east(r: Term, delta: Term) -> Term:
    return r * sin(delta)


def north(r: Term, delta: Term, phi: Term, N: Term, e: Term) -> Term:
    return (N * e**2 * cos(phi) - r * cos(delta)) * sin(phi)


def up(r: Term, delta: Term, phi: Term, N: Term, a: Term) -> Term:
    return r * cos(delta) * cos(phi) - a**2 / N


def elevation(east: Term, north: Term, up: Term) -> Term:
    return atan(up / sqrt(east**2 + north**2))


def azimuth(east: Step, north: Step) -> Term:
    """The azimuth, clockwise from true north. The signs pick the quadrant, as atan cannot."""
    angle = atan(east / north)
    if north.value.magnitude < 0:
        return Constant(180, "deg") + angle
    return Constant(360, "deg") + angle if east.value.magnitude < 0 else angle


# The same in plain numbers, for deciding what to calculate


def wrapped(longitude: float) -> float:
    """The same meridian, above -180 and up to 180."""
    # Rounding keeps 259.1 E and 100.9 W the same number.
    return round(180 - (180 - longitude) % 360, 10) + 0.0


def highest_longitude(site: float, west_end: float, east_end: float) -> float:
    """The longitude on the arc that stands highest: the nearest to the site's own."""
    if (site - west_end) % 360 <= (east_end - west_end) % 360:
        return site
    return min(west_end, east_end, key=lambda end: abs(wrapped(end - site)))


def elevation_of(latitude: float, site: float, satellite: float) -> float:
    x, y, z = (part((latitude, satellite - site)) for part in _offsets())
    return math.degrees(math.atan2(z, math.hypot(x, y)))


@cache
def _offsets() -> list[Callable[[Sequence[float]], float]]:
    a, e, r = Step("a", EQUATORIAL_RADIUS), Step("e", ECCENTRICITY), Step("r", ORBIT_RADIUS)
    phi, delta = (Step(name, quantity(0.0, "deg")) for name in ("phi", "delta"))
    N = normal_radius(a, e, phi)
    terms = east(r, delta), north(r, delta, phi, N, e), up(r, delta, phi, N, a)
    return [as_function(term, "phi", "delta") for term in terms]
