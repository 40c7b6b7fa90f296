"""The public's exposure from all sources together. There are two ways to add the antennas."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from radhaz import progress
from radhaz.physics.plane import XY
from radhaz.rounding import exceeds
from radhaz.site.mounted import MountedAntenna, Spot
from radhaz.site.profile import GroundProfile, Source
from radhaz.site.survey import survey
from radhaz.station.model import SitePlace, Station
from radhaz.study.results import AntennaResult

_NOISE = 1e-9
# Where others use up the limit, § 1.1307(b)(5) holds a licensee to account from this much.
_NEGLIGIBLE = 0.05

# One antenna's results: one for each set of bands that it sends together.
_Modes = Sequence[AntennaResult]


@dataclass(frozen=True)
class Contribution:
    """The share of the public limit that each of `number` antennas gives, on its worst bands."""

    result: AntennaResult
    name: str
    share: float
    number: int
    spot: Spot | None


@dataclass(frozen=True)
class WorstSpot:
    """Where the sum is highest on a site with positions.

    `margin` is what the search adds to the contributions there. `sources` are the antennas, in
    the order of the contributions, and `at_places` is their highest sum at a listed place.
    """

    xy: XY
    place: str | None
    margin: float
    at_places: float
    sources: Sequence[Source]


@dataclass(frozen=True)
class Total:
    """The public's exposure from all sources. Unless the antennas add, only the highest counts."""

    contributions: tuple[Contribution, ...]
    other_sources: float | None
    adds: bool
    worst: WorstSpot | None = None

    @property
    def number(self) -> int:
        return sum(each.number for each in self.contributions)

    @property
    def sum(self) -> float:
        if not self.adds:
            return max(each.share for each in self.contributions)
        return sum(each.number * each.share for each in self.contributions)

    @property
    def own(self) -> float:
        return self.sum + (self.worst.margin if self.worst else 0)

    @property
    def value(self) -> float:
        return self.own + (self.other_sources or 0)

    @property
    def exceeds(self) -> bool:
        return exceeds(self.value)

    @property
    def has_remedy(self) -> bool:
        """Whether the other sources leave any of the limit to this station."""
        return (self.other_sources or 0) < 1

    @property
    def room(self) -> float:
        """The share of the limit that this station may use."""
        return 1 - (self.other_sources or 0) if self.has_remedy else _NEGLIGIBLE

    @property
    def has_several_sources(self) -> bool:
        return self.number > 1 or self.other_sources is not None

    @property
    def is_surveyed(self) -> bool:
        """Whether it adds antennas spot by spot, so that none has a share of its own."""
        return self.worst is not None and self.adds


def total_of(station: Station, results: Sequence[AntennaResult]) -> Total:
    """With positions the antennas add spot by spot. Without, their worst spots coincide."""
    antennas = [list(modes) for _, modes in groupby(results, key=lambda each: each.entries)]
    other = None if station.site.other_sources is None else station.site.other_sources.magnitude
    adds = sum(each.number for each in station.antennas) > 1 and not station.separate_sites
    if station.has_positions:
        contributions, worst = _worst_spot(station, antennas, level=1 - (other or 0))
        return Total(contributions, other, adds, worst)
    contributions = tuple(
        Contribution(each, each.name, each.share, each.number, spot)
        for each in (max(modes, key=lambda each: each.share) for modes in antennas)
        for spot in [each.mounted.worst if each.mounted else None]
    )
    return Total(contributions, other, adds)


def _mounted(result: AntennaResult) -> MountedAntenna:
    assert result.mounted is not None
    return result.mounted


def _worst_spot(
    station: Station, antennas: Sequence[_Modes], level: float
) -> tuple[tuple[Contribution, ...], WorstSpot]:
    profiles = [(modes, GroundProfile(list(map(_mounted, modes)))) for modes in antennas]
    of_entry = {entry: each for each in profiles for entry in each[0][0].entries}
    placed = [
        (antenna.name or "", modes, Source(profile, xy, _mounted(modes[0]).distances[xy]))
        for entry, antenna in enumerate(station.antennas)
        for modes, profile in [of_entry[entry]]
        for xy in (each.xy for each in antenna.positions)
    ]

    def contributions_at(where: XY | SitePlace) -> tuple[Contribution, ...]:
        progress.tick("adding the antennas")
        found = []
        for name, modes, source in placed:
            spots = ((each, _mounted(each).spot_at(source.position, where)) for each in modes)
            result, spot = max(spots, key=lambda pair: pair[1].share)
            found.append(Contribution(result, name, spot.share, 1, spot))
        return tuple(found)

    sources = [source for *_, source in placed]
    if len(sources) > 1:
        bound, xy = survey(sources, _mounted(antennas[0][0]).area.ground, sum, level)
        on_ground = contributions_at(xy)
    else:  # a lone antenna has been searched already
        result = max(antennas[0], key=lambda each: _mounted(each).spots[0].share)
        spot = _mounted(result).spots[0]
        bound, xy, share = spot.share, spot.xy or (0, 0), sum(each.share for each in spot.peaks)
        on_ground = (Contribution(result, placed[0][0], share, 1, spot),)
    sources = [each._replace(nearest=0.0) for each in sources]  # for inside the fence too
    places = [(place, contributions_at(place)) for place in station.site.places]
    sums = [sum(each.share for each in there) for _, there in places]
    at_places = max(sums, default=0.0)
    if at_places > bound:
        place, there = places[sums.index(at_places)]
        return there, WorstSpot(place.xy, place.name, 0.0, at_places, sources)
    margin = bound - sum(each.share for each in on_ground)
    return on_ground, WorstSpot(xy, None, margin * (margin > _NOISE * bound), at_places, sources)
