"""An antenna: its kind and size, its bands, its mount and where it stands."""

from collections.abc import Hashable
from dataclasses import is_dataclass
from typing import Annotated, Self

from pydantic import BeforeValidator, Field

from radhaz.station import fields
from radhaz.station.band import Band
from radhaz.station.fields import (
    ApertureSize,
    Count,
    PartSize,
    Section,
    Switch,
    Text,
    choice,
    measured,
    one_or_more,
)
from radhaz.station.mount import Mount
from radhaz.station.origin import Origin
from radhaz.station.site import ORIGIN, Point, Points
from radhaz.units import Quantity, quantity

GAIN_ONLY_TYPES = ("yagi", "helix", "patch", "omni")
# These are long, and turn, so their nearest part may be far from their position.
SWEEPING_TYPES = ("yagi", "helix")
ANTENNA_TYPE = choice(
    {name: name for name in ("reflector", "flat_panel", *GAIN_ONLY_TYPES)},
    "A dish is a reflector, a phased array is a flat_panel, and a whip is an omni",
)


class Antenna(Section):
    """An antenna, or several identical ones, with its bands and its mount."""

    name: Text | None = Field(None, description="What the exhibit calls this antenna.")
    model: Text | None = Field(None, description="The antenna's manufacturer and model.")
    type: Annotated[str, ANTENNA_TYPE] = Field(
        "reflector", description="The kind of antenna; reflector unless given."
    )
    diameter: ApertureSize | None = Field(
        None,
        description="The diameter of a circular reflector, or of a round panel's "
        "transmitting aperture.",
    )
    width: ApertureSize | None = Field(
        None,
        description="The width of an elliptical reflector, or of a panel's transmitting "
        "aperture (not its housing).",
    )
    height: ApertureSize | None = Field(
        None,
        description="The height of an elliptical reflector, or of a panel's transmitting "
        "aperture (not its housing).",
    )
    subreflector_diameter: PartSize | None = Field(None, description="The subreflector's diameter.")
    feed_diameter: PartSize | None = Field(None, description="The diameter of the feed's mouth.")
    transmit: Annotated[
        tuple[Band, ...], BeforeValidator(one_or_more, json_schema_input_type=Band | list[Band])
    ] = Field(description="One band, or a list of bands, each with its frequency and power.")
    simultaneous_bands: Switch = Field(
        False, description="Whether its bands can transmit at the same time."
    )
    mount: Mount | None = Field(
        None, description="How it is mounted and pointed, and how near the public can come."
    )
    position: Points = Field(
        (),
        description="Where it is on the site: a point, or the name of a pin in site.map. "
        "For identical antennas, give a list.",
    )
    count: Count | None = Field(
        None, description="The number of identical antennas, if they have no positions."
    )
    reach: Annotated[Quantity, measured(fields.REACH)] | None = Field(
        None,
        description="The distance from a non-aperture antenna's center to its farthest tip, as "
        "it turns. It is subtracted from the distance to each place, with or without positions.",
    )

    @property
    def number(self) -> int:
        """The number of identical antennas that this entry stands for."""
        return self.count or len(self.position) or 1

    @property
    def is_steered(self) -> bool:
        return any(band.scan_angle is not None for band in self.transmit)

    @property
    def positions(self) -> tuple[Point, ...]:
        """The positions as typed. An entry without any has one, the origin, whatever its count."""
        return self.position or (ORIGIN,)

    @property
    def meters_of_reach(self) -> float:
        return 0.0 if self.reach is None else float(self.reach.magnitude)

    @property
    def likeness(self) -> Hashable:
        """A value that is equal for identical antennas, whatever their names and positions."""
        return tuple(_plain(each) for key, each in self if key not in ("name", "position", "count"))

    def completed(self, origin: Origin | None) -> Self:
        """The antenna with each `eirp`, the mount's `height` and each point's `xy` filled in."""
        mount = self.mount
        if mount and mount.centerline_height is not None:
            side = self.height if self.diameter is None else self.diameter
            assert side is not None
            rim = rim_height(mount.centerline_height, side, self.is_steered)
            mount = mount.model_copy(update={"height": rim})
        bands = tuple(band.completed() for band in self.transmit)
        position = tuple(point.completed(origin) for point in self.position)
        return self.model_copy(update={"mount": mount, "transmit": bands, "position": position})


def rim_height(centerline: Quantity, upright_side: Quantity, is_steered: bool) -> Quantity:
    """The height of an aperture's lower rim. A steered panel lies flat, level with its center."""
    drop = 0.0 if is_steered else upright_side.magnitude / 2
    return quantity(round(centerline.magnitude - drop, 9) + 0.0, "m")


def _plain(value: object) -> Hashable:
    if isinstance(value, Section) or is_dataclass(value):
        return tuple(map(_plain, vars(value).values()))
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    return f"{value.magnitude:.12g}" if hasattr(value, "magnitude") else repr(value)
