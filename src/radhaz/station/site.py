"""The site: where it is, its fence, the places that people reach, and what else transmits there."""

import math
from collections.abc import Callable
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from radhaz.physics.plane import XY
from radhaz.station import coordinates, fields
from radhaz.station.fields import Offset, Section, Text, Typed, measured, one_or_more
from radhaz.units import Quantity, quantity

# In meters. Points nearer than this are one point, whatever units each was typed in.
SAME_POINT = 0.001


class Point(Section):
    """A point on the site."""

    east: Offset = Field(description="How far east of the site's origin; negative to the west.")
    north: Offset = Field(description="How far north of the site's origin; negative to the south.")

    @property
    def xy(self) -> XY:
        """The distances east and north of the origin, in meters."""
        return float(self.east.magnitude), float(self.north.magnitude)


ORIGIN = Point.model_construct(east=quantity(0.0, "m"), north=quantity(0.0, "m"))


class SitePlace(Point):
    """A place that people can occupy, located on the site."""

    name: Text = Field(description="What the exhibit calls this place.")
    height: Annotated[Quantity, measured(fields.FLOOR)] = Field(
        description="The height of its floor, above the same ground as each mount's height."
    )


def is_closed(corners: list[XY]) -> bool:
    """Whether the last corner repeats the first, as surveys and map exports have it."""
    return len(corners) > 1 and math.dist(corners[0], corners[-1]) <= SAME_POINT


def _without_closing_corner(fence: tuple[Point, ...]) -> tuple[Point, ...]:
    return fence[:-1] if is_closed([corner.xy for corner in fence]) else fence


def _coordinate(read: Callable[[str], Quantity], example: str) -> Typed:
    return Typed(read, f"Write it as {example}", type=["string", "number"], examples=[example])


class Site(Section):
    """The site: where it is, where the public can go, and what else transmits there."""

    latitude: Annotated[Quantity, _coordinate(coordinates.read_latitude, "41.25 N")] | None = Field(
        None, description="The site's latitude, as 41.25 N or 41 15 00 N."
    )
    longitude: Annotated[Quantity, _coordinate(coordinates.read_longitude, "96.5 W")] | None = (
        Field(None, description="The site's longitude, as 96.5 W or 96 30 00 W.")
    )
    fence: Annotated[
        tuple[Point, ...], BeforeValidator(one_or_more), AfterValidator(_without_closing_corner)
    ] = Field((), description="The corners, in order, of the fence that keeps the public out.")
    places: Annotated[
        tuple[SitePlace, ...],
        BeforeValidator(one_or_more, json_schema_input_type=SitePlace | list[SitePlace]),
    ] = Field((), description="Other spots that people can reach, by east and north.")
    other_sources: Annotated[Quantity, measured(fields.SHARE, fields.read_share)] | None = Field(
        None, description="What others' transmitters give the public, as 12 % of its limit."
    )
