"""A mount: how an antenna stands and points, and how near people come."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from radhaz.station import fields
from radhaz.station.coordinates import read_satellites
from radhaz.station.fields import (
    Distance,
    Elevation,
    Floor,
    Section,
    Switch,
    Text,
    Typed,
    choice,
    measured,
    one_or_more,
)
from radhaz.station.quantities import Span
from radhaz.units import Quantity, quantity

# The types that can be in motion, and whether each is unless the descriptor says.
MOVES = {"vehicle": False, "vessel": True, "aircraft": True}
_TYPES = ("ground", "rooftop", "wall", "pole", "tower", *MOVES, "mobile_device")
MOUNT_TYPE = choice(
    {name: name for name in _TYPES},
    "A portable antenna that staff set up is ground; a small terminal that its user sets down, "
    "such as a BGAN terminal, is mobile_device",
    synonyms={
        **dict.fromkeys(("truck", "van", "trailer"), "vehicle"),
        **dict.fromkeys(("ship", "boat"), "vessel"),
        **dict.fromkeys(("flyaway", "tripod"), "ground"),
        "roof": "rooftop",
        "mast": "pole",
    },
)
MOST_MOBILE_WATTS = 10
NOT_FOR_MOBILE_DEVICE = (
    "height",
    "centerline_height",
    "min_elevation",
    "max_elevation",
    "azimuth",
    "satellites",
    "places",
)
HEIGHT_MEANS = (
    "The height above where the public can stand: of the aperture's lower rim when it is aimed "
    "at the horizon, or of a non-aperture antenna's lowest part."
)
_SATELLITES = Typed(
    read_satellites,
    "Give one range that holds them all, as 60 W to 140 W",
    type=["string", "number"],
    examples=["101 W", "60 W to 140 W"],
)


class Place(Section):
    """A place that people can occupy, located from one antenna."""

    name: Text = Field(description="What the exhibit calls this place.")
    distance: Distance = Field(
        description="Its horizontal distance from the antenna's center. "
        "The antenna's reach, if it has one, is subtracted from this."
    )
    height: Floor = Field(
        description="The height of its floor, or of its top floor or roof, "
        "above the same ground as the mount's height."
    )
    lowest_floor: Floor | None = Field(
        None,
        description="The height of its lowest floor. People are on every floor from there up to "
        "height. Without this key, the place is one spot.",
    )
    bearing: Annotated[Quantity, measured(fields.BEARING)] | None = Field(
        None, description="Its direction from the antenna, clockwise from true north."
    )


class Mount(Section):
    """A mount says how an antenna stands and points, and how near the public can come."""

    type: Annotated[str, MOUNT_TYPE] | None = Field(
        None, description="What the antenna is mounted on."
    )
    in_motion: Switch | None = Field(
        None,
        description="Whether it transmits while moving. Unless given, "
        "a vessel or an aircraft does and a vehicle does not.",
    )
    height: Annotated[Quantity, measured(fields.HEIGHT)] = Field(
        default_factory=lambda: quantity(0.0, "m"),
        description=HEIGHT_MEANS,
    )
    centerline_height: Annotated[Quantity, measured(fields.HEIGHT)] | None = Field(
        None,
        description="The height of the center of a reflector or panel above where the public "
        "can stand, in place of height.",
    )
    min_elevation: Annotated[Quantity, measured(fields.LOWEST_ELEVATION)] | None = Field(
        None, description="The lowest elevation at which it transmits."
    )
    max_elevation: Elevation = Field(
        default_factory=lambda: quantity(90.0, "deg"),
        description="The highest elevation at which it transmits; 90 deg unless given.",
    )
    azimuth: Annotated[Span, measured(fields.AZIMUTH, fields.AZIMUTH.read_span)] | None = Field(
        None,
        description="The range of azimuths in which it transmits, clockwise from true north; "
        "every azimuth unless given.",
    )
    satellites: Annotated[Span, _SATELLITES] | None = Field(
        None,
        description="The longitude of its geostationary satellite, or a range of them. "
        "It sets the elevations and the azimuth.",
    )
    public_distance: Distance = Field(
        default_factory=lambda: quantity(0.0, "m"),
        description="How near the public can come, measured horizontally from the aperture's "
        "center, or from the nearest part of a non-aperture antenna; 0 unless given. "
        "For a mobile_device, it is the separation that the label gives.",
    )
    places: Annotated[tuple[Place, ...], BeforeValidator(one_or_more)] = Field(
        (), description="Other places that people can occupy, such as a balcony."
    )

    @property
    def is_moving(self) -> bool:
        return MOVES.get(self.type or "", False) if self.in_motion is None else self.in_motion

    @property
    def is_mobile_device(self) -> bool:
        return self.type == "mobile_device"
