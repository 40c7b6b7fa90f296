"""A whole station against the rules, under one set of assumptions."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR
from radhaz.station.model import Station
from radhaz.study.outcome import Outcome
from radhaz.study.results import AntennaResult
from radhaz.study.total import Total, total_of
from radhaz.study.variants import Assumption

# What is needed wherever the feed's space, or a region in the open, is above the public limit.
FOR_THE_FEED = ("warning_signs", "off_for_maintenance")
WITHOUT_A_BEAM = ("restricted_access", *FOR_THE_FEED, "trained_personnel")
FOR_THE_OPEN = (*WITHOUT_A_BEAM, "beam_kept_clear")


@dataclass(frozen=True, eq=False)
class Assessment:
    """Every antenna's result under one set of assumptions, and what follows for the station."""

    station: Station
    results: tuple[AntennaResult, ...]

    def assuming(self, assumptions: Collection[Assumption]) -> "Assessment":
        if self.station.controls.restricted_access:  # it enforces the barrier
            assumptions = set(assumptions) - {Assumption.PUBLIC_DISTANCE}
        results = tuple(each.assuming(assumptions) for each in self.results)
        return self if results == self.results else Assessment(self.station, results)

    @property
    def assumptions(self) -> list[Assumption]:
        return [one for one in Assumption if any(one in each.assumptions for each in self.results)]

    @property
    def is_as_declared(self) -> bool:
        return all(each.is_as_declared for each in self.results)

    @cached_property
    def outcome(self) -> Outcome:
        return max((each.outcome for each in self.results), key=list(Outcome).index)

    @cached_property
    def total(self) -> Total:
        return total_of(self.station, self.results)

    @cached_property
    def needed_controls(self) -> list[str]:
        wanted = {key for each in self.results for key in _controls_for(each)}
        return [key for key in FOR_THE_OPEN if key in wanted]

    @property
    def missing_controls(self) -> list[str]:
        return [key for key in self.needed_controls if not getattr(self.station.controls, key)]

    @cached_property
    def open_feeds(self) -> list[AntennaResult]:
        """Where restricted access is needed anyway, a feed within reach is no further fault."""
        if self.station.controls.restricted_access or "restricted_access" in self.needed_controls:
            return []
        return list(filter(has_feed_within_reach, self.results))

    @cached_property
    def too_near(self) -> list[AntennaResult]:
        """The antennas whose mounts, as declared, let the public inside their nearest distance."""
        declared = (each.declared for each in self.results)
        return [each for each in declared if each.mounted and each.mounted.too_near()]

    @cached_property
    def unlisted_places(self) -> dict[str, list[str]]:
        """Each place that one mount of a site lists, with the antennas whose mounts do not."""
        antennas = {each.entries: each for each in self.results if self.total.adds}
        lists = [
            (each.name, {place.name.casefold(): place.name for place in each.mounted.area.places})
            for each in antennas.values()
            if each.mounted
        ]
        return {
            place: lacking
            for key, place in {key: name for _, own in lists for key, name in own.items()}.items()
            if (lacking := [name for name, own in lists if key not in own])
        }

    @property
    def faults(self) -> set[object]:
        """What keeps it from complying, in a form that can be set against another assessment."""
        return {
            *(["total"] if self.total.exceeds else []),
            *self.missing_controls,
            *(each.declared for each in self.open_feeds),
            *(("too near", each) for each in self.too_near),
            *(("unlisted", place) for place in self.unlisted_places),
        }


def has_feed_within_reach(result: AntennaResult) -> bool:
    is_kept_off = result.mounted is not None and result.mounted.keeps_people_off()
    return result.exposure(FEED_SPACE).exceeds() and not is_kept_off


def _controls_for(result: AntennaResult) -> tuple[str, ...]:
    if result.exposure(OPEN_AIR).exceeds():
        return FOR_THE_OPEN if result.has_beam else WITHOUT_A_BEAM
    return FOR_THE_FEED if result.exposure(FEED_SPACE).exceeds() else ()
