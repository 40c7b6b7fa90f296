"""The sum of a site's antennas, spot by spot: on the ground, and at each place."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from radhaz import progress
from radhaz.physics.plane import XY
from radhaz.site import places
from radhaz.site.area import Fence
from radhaz.site.mounted import MountedAntenna
from radhaz.site.profile import Profile, Source
from radhaz.site.spot import Spot
from radhaz.site.survey import SiteMaximum, added, survey
from radhaz.station.model import SitePlace, Station
from radhaz.study.results import AntennaResult

_NOISE = 1e-9

# One antenna's results: one for each set of bands that it sends together.
_Modes = Sequence[AntennaResult]


@dataclass(frozen=True)
class Contribution:
    """The share of the general population limit from each of `number` identical antennas.

    It is that of their worst bands.
    """

    result: AntennaResult
    name: str
    share: float
    number: int
    spot: Spot | None


@dataclass(frozen=True)
class SpotSum:
    """The highest sum at a place, or on the ground if `place` is None, and where it is.

    `margin` is what the search adds to the contributions there, so that no other spot of that
    area is higher.
    """

    place: SitePlace | None
    xy: XY
    floor: float
    contributions: tuple[Contribution, ...]
    margin: float

    @property
    def share(self) -> float:
        return sum(each.share for each in self.contributions) + self.margin

    @property
    def where(self) -> str | None:
        return places.where(self.place)


class _Placed(NamedTuple):
    """One antenna of the site. `source` stands for it on the ground."""

    name: str
    modes: _Modes
    source: Source


class SiteSum:
    """The antennas of a site with positions. `level` is the share that the others leave them."""

    def __init__(self, station: Station, antennas: Sequence[_Modes], level: float) -> None:
        self.places, self.level = station.site.places, level
        self.ground = _mounted(antennas[0][0]).area.ground
        profiles = [(modes, _profile(modes)) for modes in antennas]
        of_entry = {entry: each for each in profiles for entry in each[0][0].entries}
        self._placed = [
            _Placed(antenna.name or "", modes, Source(profile, xy, profile.modes[0].distances[xy]))
            for entry, antenna in enumerate(station.antennas)
            for modes, profile in [of_entry[entry]]
            for xy in (each.xy for each in antenna.positions)
        ]
        self._raised = cache(lambda profile, rise: Profile(profile.modes, rise))
        self._sums: dict[int, SpotSum] = {}

    @property
    def is_fenced(self) -> bool:
        return isinstance(self.ground, Fence)

    @cached_property
    def sources(self) -> list[Source]:
        """The antennas in the order of the contributions, for any point, inside a fence or out."""
        return [each.source._replace(nearest=0.0) for each in self._placed]

    def sources_toward(self, place: SitePlace | None, rise: float = 0.0) -> list[Source]:
        """The antennas for the points of one place, or else of the public's ground."""
        outline, sources = places.outline_of(place) if place else None, []
        for _, _, (profile, position, nearest) in self._placed:
            if outline:
                nearest = places.distances_to(outline, position, profile.reach)[0]
            sources.append(
                Source(self._raised(profile, rise) if rise else profile, position, nearest)
            )
        return sources

    @cached_property
    def worst(self) -> SpotSum:
        return max(filter(None, [self.on_ground, self.worst_place]), key=lambda each: each.share)

    @cached_property
    def on_ground(self) -> SpotSum:
        if len(self._placed) == 1:
            return self._of_one([_mounted(each).on_ground for each in self._placed[0].modes])
        sources = self.sources_toward(None)
        return self._at_found(None, sources, self._survey(sources, None, self.level))

    @cached_property
    def worst_place(self) -> SpotSum | None:
        """A place is searched only as long as it can be worse than the worst so far."""
        worst = None
        for bound, number in sorted((-self._at_most(p), n) for n, p in enumerate(self.places)):
            if worst and -bound <= worst.share:
                break
            found = self._at(number, worst.share if worst else 0.0)
            worst = found if worst is None or (found and found.share > worst.share) else worst
        return worst

    @cached_property
    def areas(self) -> list[SpotSum]:
        """The highest sum on the ground, then at each place in the descriptor's order."""
        at_places = (self._at(number, 0.0) for number in range(len(self.places)))
        return [self.on_ground, *filter(None, at_places)]

    def spot_above(
        self, level: float, place: SitePlace | None, rise: float = 0.0
    ) -> SiteMaximum | None:
        """Any spot of a place, or of the ground, that is above a level or too close to tell."""
        if place and not rise and self._at_most(place) <= level:
            return None
        found = self._survey(self.sources_toward(place, rise), place, level, (level, level))
        return found if found.bound > level else None

    def _survey(
        self,
        sources: Sequence[Source],
        place: SitePlace | None,
        level: float,
        wanted: tuple[float, float] = (0.0, math.inf),
    ) -> SiteMaximum:
        if place is None:
            return survey(sources, self.ground, added, level, None, wanted)
        return survey(
            sources, places.outline_of(place), added, level, places.floors_of(place), wanted
        )

    def _at_most(self, place: SitePlace) -> float:
        return sum(
            max(_mounted(each).at_most(source.position, place) for each in modes)
            for _, modes, source in self._placed
        )

    def _at(self, number: int, to_beat: float) -> SpotSum | None:
        """It is None if a survey shows that the place has no more than `to_beat`."""
        if number in self._sums:
            return self._sums[number]
        progress.tick("adding the antennas")
        place = self.places[number]
        if len(self._placed) > 1 and not places.is_one_spot(place):
            sources = self.sources_toward(place)
            maximum = self._survey(sources, place, self.level, (to_beat, math.inf))
            if maximum.bound <= to_beat:
                return None
            found = self._at_found(place, sources, maximum)
        else:
            spots = [
                [_mounted(each).spot_at(source.position, place) for each in modes]
                for _, modes, source in self._placed
            ]
            found = self._add(place, spots) if spots[1:] else self._of_one(spots[0], place)
        self._sums[number] = found
        return found

    def _at_found(
        self, place: SitePlace | None, sources: Sequence[Source], found: SiteMaximum
    ) -> SpotSum:
        spots = [
            [_mounted(each).spot_on(source, found, place) for each in placed.modes]
            for placed, source in zip(self._placed, sources, strict=True)
        ]
        return self._add(place, spots, found.bound)

    def _of_one(self, spots: Sequence[Spot], place: SitePlace | None = None) -> SpotSum:
        """A lone antenna has been searched already, and its spots' shares are the bounds."""
        return self._add(place, [spots], max(each.share for each in spots))

    def _add(
        self, place: SitePlace | None, spots: Sequence[Sequence[Spot]], bound: float = 0.0
    ) -> SpotSum:
        """`spots` has, for each antenna, one for each of its modes."""
        contributions = []
        for (name, modes, _), its_own in zip(self._placed, spots, strict=True):
            result, spot = max(zip(modes, its_own, strict=True), key=lambda pair: pair[1].share)
            share = sum(peak.share for peak in spot.peaks)
            contributions.append(Contribution(result, name, share, 1, spot))
        margin = bound - sum(each.share for each in contributions)
        xy = spot.xy or (place.xy if place else (0.0, 0.0))
        margin = margin if margin > _NOISE * bound else 0.0
        return SpotSum(place, xy, spot.floor, tuple(contributions), margin)


def _mounted(result: AntennaResult) -> MountedAntenna:
    assert result.mounted is not None
    return result.mounted


def _profile(modes: _Modes) -> Profile:
    """With one mode, the antenna's own profile has remembered much already."""
    return Profile(list(map(_mounted, modes))) if modes[1:] else _mounted(modes[0]).profile
