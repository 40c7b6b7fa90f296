"""The figures of 47 CFR Part 25 that the form is checked against, and their date."""

from typing import NamedTuple

from radhaz.station.quantities import Span
from radhaz.units import magnitude

AS_OF = "13 August 2026"


class Uplink(NamedTuple):
    """A band of uplink frequencies that a rule names."""

    lowest_ghz: float
    highest_ghz: float

    def touches(self, frequency: Span) -> bool:
        """A range that only ends at this band's edge is outside it."""
        low, high = _ends(frequency)
        overlap = min(high, self.highest_ghz) - max(low, self.lowest_ghz)
        return overlap > 0 or (overlap == 0 and not frequency.is_range)

    def holds(self, frequency: Span) -> bool:
        low, high = _ends(frequency)
        return self.lowest_ghz <= low and high <= self.highest_ghz


class Level(NamedTuple):
    """The highest power into the antenna that is routinely licensed, per `per` or in total."""

    uplink: Uplink
    dbw: float
    per: str
    rule: str

    @property
    def has_conditions(self) -> bool:
        """Whether it is only for geostationary satellites, and an antenna that meets § 25.209."""
        return self.rule.startswith("§ 25.212")


HERTZ = {"4kHz": 4e3, "MHz": 1e6}

_C, _EXTENDED_C = Uplink(5.925, 6.425), Uplink(5.85, 6.725)
_KU, _EXTENDED_KU = Uplink(14.0, 14.5), Uplink(13.75, 14.5)
_KA_DIGITAL = (
    Level(Uplink(24.75, 25.25), 3.5, "MHz", "§ 25.212(f)"),
    Level(Uplink(27.5, 29.1), 3.5, "MHz", "§ 25.212(e)"),
    Level(Uplink(29.25, 30.0), 3.5, "MHz", "§ 25.212(e)"),
)
DIGITAL = (
    Level(_EXTENDED_C, -2.7, "4kHz", "§ 25.212(d)"),
    Level(_EXTENDED_KU, -14.0, "4kHz", "§ 25.212(c)"),
    *_KA_DIGITAL,
)
DIGITAL_IN_MOTION = (DIGITAL[0]._replace(uplink=_C), DIGITAL[1]._replace(uplink=_KU), *_KA_DIGITAL)
WIDEST_ANALOG_HERTZ = 200e3
ANALOG = (DIGITAL[0]._replace(dbw=0.5), DIGITAL[1]._replace(dbw=-8.0))
ANALOG_VIDEO = (Level(_C, 26.5, "", "§ 25.211(d)"), Level(_KU, 27.0, "", "§ 25.211(d)"))

# § 25.204(f)
LARGE_ANTENNAS_ONLY = Uplink(13.75, 14.0)
SMALLEST_METERS = 4.5

# § 25.205, in degrees: in any band, and in one shared with terrestrial services.
LOWEST_ELEVATION = 3.0
LOWEST_SHARED_ELEVATION = 5.0
SHARED = _C


def _ends(frequency: Span) -> tuple[float, float]:
    return magnitude(frequency.low, "GHz"), magnitude(frequency.high, "GHz")
