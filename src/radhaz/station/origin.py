"""Conversion between latitude and longitude, and meters east and north of a site's origin."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

from radhaz.physics import plane
from radhaz.physics.plane import XY


class Origin(NamedTuple):
    """The point from which a site is measured, in degrees, with north and east positive.

    A point keeps its true distance and bearing from here, at sea level on the WGS 84 ellipsoid.
    """

    latitude: float
    longitude: float

    def xy_of(self, latitude: float, longitude: float) -> XY:
        return _xy(self, latitude, longitude)

    def coordinates_of(self, xy: XY) -> tuple[float, float]:
        """The latitude and the longitude of a point. The longitude is from -180 to 180."""
        end = _ellipsoid().Direct(*self, plane.bearing((0, 0), xy), math.hypot(*xy))
        return end["lat2"], end["lon2"]


# The checks and the model each ask for every point.
@lru_cache(maxsize=32_768)
def _xy(origin: Origin, latitude: float, longitude: float) -> XY:
    line = _ellipsoid().Inverse(*origin, latitude, longitude)
    east, north = plane.toward((0, 0), line["azi1"], line["s12"])
    return round(east, 6) + 0.0, round(north, 6) + 0.0


def _ellipsoid() -> Any:
    from geographiclib.geodesic import Geodesic  # type: ignore[import-untyped]

    return Geodesic.WGS84
