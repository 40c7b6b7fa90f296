"""The highest sum of a site's antennas with the barrier ignored: what a worker can receive."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from radhaz import progress
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.site.mounted import MountedAntenna
from radhaz.station.model import Station
from radhaz.study.outcome import OCCUPATIONAL_RATIO, Exposure
from radhaz.study.results import AntennaResult
from radhaz.study.site_sum import Contribution
from radhaz.study.total import total_of


class InsideSum(NamedTuple):
    """The contributions where their sum is highest: beside the antenna at `beside`, if given."""

    contributions: Sequence[Contribution]
    beside: XY | None = None

    @property
    def exposure(self) -> Exposure:
        share = sum(each.number * each.share for each in self.contributions)
        return Exposure(share, share / OCCUPATIONAL_RATIO)


def highest_sum(station: Station, opened: Sequence[AntennaResult]) -> InsideSum:
    """`opened` are the results with the public anywhere on the ground."""
    sums = [InsideSum(total_of(station, opened).contributions)]
    if station.has_positions:
        sums += _beside_each(opened)
    return max(sums, key=lambda each: each.exposure)


def _beside_each(results: Sequence[AntennaResult]) -> Iterator[InsideSum]:
    """A person at an antenna's own height, on whichever side of it each other antenna is."""
    modes: dict[XY, list[tuple[AntennaResult, MountedAntenna]]] = {}
    for result, mounted in ((each, each.mounted) for each in results if each.mounted):
        for position in mounted.positions:
            modes.setdefault(position, []).append((result, mounted))
    spot_beside = cache(MountedAntenna.spot_beside)

    def contribution(position: XY, own: XY, host: MountedAntenna) -> Contribution:
        found = []
        for result, mounted in modes[position]:
            gap = math.dist(position, own) - mounted.profile.reach - host.profile.reach
            # Rounded down, so that the many antennas of a grid share a few searches
            distance = math.floor(100 * max(gap - host.radiator.size, 0)) / 100
            bearing = plane.bearing(position, own) if distance and mounted.profile.azimuth else None
            spot = spot_beside(mounted, distance, bearing, host.center)
            found.append(Contribution(result, result.name, spot.share, 1, spot))
        return max(found, key=lambda each: each.share)

    for own, ((_, host), *_) in modes.items():
        progress.tick("adding the antennas")
        yield InsideSum([contribution(each, own, host) for each in modes], own)
