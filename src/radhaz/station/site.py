"""The site: where it is, its fence, the places that people reach, and what else transmits there."""

import math
from collections.abc import Callable
from pathlib import Path
from statistics import fmean
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, PrivateAttr

from radhaz.physics.plane import XY
from radhaz.station import coordinates, fields
from radhaz.station.fields import Floor, Offset, Section, Text, Typed, measured, one_or_more
from radhaz.station.origin import Origin
from radhaz.units import Quantity, quantity

# In meters. Points nearer than this are one point, whatever units each was typed in.
SAME_POINT = 0.001
MOST_CORNERS = 200


def _coordinate(read: Callable[[str], Quantity], example: str) -> Typed:
    return Typed(read, f"Write it as {example}", type=["string", "number"], examples=[example])


Latitude = Annotated[Quantity, _coordinate(coordinates.read_latitude, "41.25 N")]
Longitude = Annotated[Quantity, _coordinate(coordinates.read_longitude, "96.5 W")]


class Point(Section):
    """A point on the site, given by east and north or by latitude and longitude."""

    east: Offset | None = Field(
        None, description="The distance east of the site's origin; negative to the west."
    )
    north: Offset | None = Field(
        None, description="The distance north of the site's origin; negative to the south."
    )
    latitude: Latitude | None = Field(
        None, description="The point's latitude, to five decimals or to tenths of a second."
    )
    longitude: Longitude | None = Field(
        None, description="The point's longitude, to five decimals or to tenths of a second."
    )

    @property
    def xy(self) -> XY:
        """The distances east and north of the origin, in meters."""
        assert self.east is not None and self.north is not None
        return float(self.east.magnitude), float(self.north.magnitude)

    def completed(self, origin: Origin | None) -> Self:
        """The point with `east` and `north` filled in, if it was given in coordinates."""
        if self.latitude is None or self.longitude is None:
            return self
        assert origin is not None
        return self._moved_to(origin.xy_of(self.latitude.magnitude, self.longitude.magnitude))

    def _moved_to(self, xy: XY) -> Self:
        return self.model_copy(update={"east": quantity(xy[0], "m"), "north": quantity(xy[1], "m")})


ORIGIN = Point.model_construct(east=quantity(0.0, "m"), north=quantity(0.0, "m"))

# A placemark's name has been replaced by its points before the model sees it.
_Named = Annotated[Point, BeforeValidator(lambda point: point, json_schema_input_type=Point | str)]
Points = Annotated[
    tuple[Point, ...],
    BeforeValidator(one_or_more, json_schema_input_type=Point | str | list[Point | str]),
]


class SitePlace(Point):
    """A place that people can occupy: one spot on the site, or a building with an outline."""

    name: Text = Field(description="What the exhibit calls this place.")
    height: Floor = Field(
        description="The height of its floor, or of its top floor or roof, "
        "above the same ground as each mount's height."
    )
    lowest_floor: Floor | None = Field(
        None,
        description="The height of its lowest floor. People are on every floor from there up to "
        "height. It is 0 for an outline unless given; any other place is otherwise one spot.",
    )
    at: _Named | None = Field(None, description="The name of the place's pin in site.map.")
    outline: Points = Field(
        (),
        description="A building's corners in order, or the name of its polygon in site.map. "
        "People may be anywhere inside it.",
    )

    def completed(self, origin: Origin | None) -> Self:
        """The place with its point filled in. A building's is the mean of its corners."""
        if not self.outline:
            place = self.model_copy(update=dict(self.at)) if self.at else self
            return Point.completed(place, origin)
        outline = _ring(self.outline, origin)
        lowest = quantity(0.0, "m") if self.lowest_floor is None else self.lowest_floor
        east, north = map(fmean, zip(*(corner.xy for corner in outline), strict=True))
        building = self.model_copy(update={"outline": outline, "lowest_floor": lowest})
        return building._moved_to((east, north))


def is_closed(corners: list[XY]) -> bool:
    """Whether the last corner repeats the first, as surveys and map exports have it."""
    return len(corners) > 1 and math.dist(corners[0], corners[-1]) <= SAME_POINT


def _ring(points: tuple[Point, ...], origin: Origin | None) -> tuple[Point, ...]:
    corners = tuple(point.completed(origin) for point in points)
    return corners[:-1] if is_closed([corner.xy for corner in corners]) else corners


class Site(Section):
    """The site: where it is, where the public can go, and what else transmits there."""

    latitude: Latitude | None = Field(
        None, description="The latitude of the site's origin, as 41.25 N or 41 15 00 N."
    )
    longitude: Longitude | None = Field(
        None, description="The longitude of the site's origin, as 96.5 W or 96 30 00 W."
    )
    map: Text | None = Field(
        None,
        description="A KML or KMZ file, by its path from the descriptor's folder. The name of "
        "one of its placemarks can then stand for a point, a fence or an outline.",
    )
    fence: Points = Field(
        (),
        description="The corners, in order, of the fence that keeps the public out, "
        "or the name of its polygon in site.map.",
    )
    places: Annotated[
        tuple[SitePlace, ...],
        BeforeValidator(one_or_more, json_schema_input_type=SitePlace | list[SitePlace]),
    ] = Field((), description="Buildings and other places that people can occupy.")
    other_sources: Annotated[Quantity, measured(fields.SHARE, fields.read_share)] | None = Field(
        None,
        description="The exposure from other licensees' transmitters, as a percentage of the "
        "general population limit, such as 12%.",
    )

    _map_path: Path | None = PrivateAttr(None)

    @property
    def map_path(self) -> Path | None:
        """The file that `map` names."""
        return self._map_path

    @property
    def origin(self) -> Origin | None:
        """Where east 0 m, north 0 m is on the Earth, if the descriptor has any coordinates."""
        if self.latitude is None or self.longitude is None:
            return None
        return Origin(self.latitude.magnitude, self.longitude.magnitude)

    def completed(self, first: Point, map_path: Path | None) -> Self:
        """The site with every point in meters. Without coordinates, it takes those of `first`."""
        site = self
        if self.origin is None:
            site = self.model_copy(
                update={"latitude": first.latitude, "longitude": first.longitude}
            )
        places = tuple(place.completed(site.origin) for place in self.places)
        site = site.model_copy(update={"fence": _ring(self.fence, site.origin), "places": places})
        site._map_path = map_path
        return site
