"""The class for each type of antenna, and the one function that calculates an antenna."""

from collections.abc import Mapping, Sequence

from radhaz.antenna.aperture import Aperture
from radhaz.antenna.axis import work_safe_distance
from radhaz.antenna.gain_only import GainOnly
from radhaz.antenna.radiator import Radiator
from radhaz.physics.glossary import TIERS
from radhaz.station.model import GAIN_ONLY_TYPES, Antenna, Band, Method
from radhaz.units import Quantity

KINDS: dict[str, type[Radiator]] = {
    "reflector": Aperture,
    "flat_panel": Aperture,
    **dict.fromkeys(GAIN_ONLY_TYPES, GainOnly),
}


def work_antenna(
    antenna: Antenna,
    bands: Sequence[Band],
    method: Method,
    replaced: Mapping[int, Mapping[str, Quantity]] | None = None,
) -> tuple[Radiator, ...]:
    """Calculate an antenna with these bands on the air together.

    `replaced` holds the values that the audit puts in, by the index of their band.
    """
    kind = KINDS[antenna.type]
    radiators = tuple(
        kind(antenna, band, method, (replaced or {}).get(index)) for index, band in enumerate(bands)
    )
    for tier in TIERS:
        work_safe_distance(radiators, tier)
    return radiators
