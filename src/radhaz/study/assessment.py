"""A whole station against the rules, under one set of assumptions."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR
from radhaz.rounding import exceeds
from radhaz.station.model import Station
from radhaz.station.mount import MOVES
from radhaz.study.inside import InsideSum, highest_sum
from radhaz.study.outcome import Outcome
from radhaz.study.results import AntennaResult
from radhaz.study.total import Total, total_of
from radhaz.study.variants import Assumption

# What is needed wherever any region, even the feed's, exceeds the general population limit.
FOR_THE_FEED = ("warning_signs", "off_for_maintenance")
WITHOUT_A_BEAM = ("restricted_access", *FOR_THE_FEED, "trained_personnel")
FOR_THE_OPEN = (*WITHOUT_A_BEAM, "beam_kept_clear")
# For a small terminal that is out of reach, qualified installers stand in for these.
STAFF_CONTROLS = ("restricted_access", "trained_personnel", "beam_kept_clear")
_SMALL_WATTS = 10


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
    def has_unlike_antennas(self) -> bool:
        return len({each.entries for each in self.results}) > 1

    @cached_property
    def outcome(self) -> Outcome:
        """That of the worst antenna."""
        return max((each.outcome for each in self.results), key=list(Outcome).index)

    @cached_property
    def overall_outcome(self) -> Outcome:
        """That of the worst antenna, or of the antennas' sum if that is worse."""
        if self.outcome == Outcome.EXCEEDS_OCCUPATIONAL or not self.exceeds_inside:
            return self.outcome
        both = self.inside.exposure.exceeds("occupational")
        return Outcome.EXCEEDS_OCCUPATIONAL if both else Outcome.EXCEEDS_PUBLIC

    @cached_property
    def total(self) -> Total:
        return total_of(self.station, self.results)

    @cached_property
    def inside(self) -> InsideSum:
        return highest_sum(self.station, self._opened)

    @property
    def exceeds_inside(self) -> bool:
        """Whether the antennas' sum exceeds the general population limit inside the barrier."""
        return self.total.adds and self.inside.exposure.exceeds()

    @cached_property
    def is_out_of_reach(self) -> bool:
        """Whether its fixed antennas are all small terminals that no barrier need protect."""
        if not all(_is_small(each) or each.is_mobile_device for each in self.results):
            return False
        mounts = (each.mounted for each in self._opened if not each.is_mobile_device)
        is_kept_off = all(
            each and each.keeps_people_off() and not each.too_near() for each in mounts
        )
        return is_kept_off and not total_of(self.station, self._opened).exceeds

    @cached_property
    def needed_controls(self) -> list[str]:
        wanted = {key for each in self.results for key in _controls_for(each)}
        if not wanted >= set(WITHOUT_A_BEAM) and self.exceeds_inside:
            wanted |= set(WITHOUT_A_BEAM)
        controls, staff = self.station.controls, wanted & set(STAFF_CONTROLS)
        lacks_staff = not all(getattr(controls, key) for key in staff)
        if lacks_staff and controls.qualified_installers and self.is_out_of_reach:
            wanted = wanted - staff | {"qualified_installers"}
        return [key for key in (*FOR_THE_OPEN, "qualified_installers") if key in wanted]

    @property
    def is_by_installers(self) -> bool:
        return "qualified_installers" in self.needed_controls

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
        return [each for each in self.results if each.too_near()]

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
            *(("too near", each.declared) for each in self.too_near),
            *(("unlisted", place) for place in self.unlisted_places),
        }

    @cached_property
    def _opened(self) -> list[AntennaResult]:
        return [each.without_barrier() for each in self.results]


def has_feed_within_reach(result: AntennaResult) -> bool:
    is_kept_off = result.mounted is not None and result.mounted.keeps_people_off()
    return result.exposure(FEED_SPACE).exceeds() and not is_kept_off


def _is_small(result: AntennaResult) -> bool:
    watts = sum(max(each.sheet.si("feed_power") for each in band) for band in result.bands)
    mount = result.antenna.mount
    return mount is not None and mount.type not in MOVES and not exceeds(watts, _SMALL_WATTS)


def _controls_for(result: AntennaResult) -> tuple[str, ...]:
    if result.is_mobile_device:
        return ("warning_signs",)  # its label
    if result.exposure(OPEN_AIR).exceeds():
        return FOR_THE_OPEN if result.has_beam else WITHOUT_A_BEAM
    return FOR_THE_FEED if result.exposure(FEED_SPACE).exceeds() else ()
