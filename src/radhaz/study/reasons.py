"""Why a station is a draft, as records. wording.py puts them into sentences."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from radhaz.study.assessment import Assessment
from radhaz.study.remedies import Allowance, Remedy, remedy_of
from radhaz.study.results import AntennaResult
from radhaz.study.variants import Assumption


@dataclass(frozen=True)
class SumAboveLimit:
    """Several sources together expose the public above its limit."""

    remedies: Sequence[Remedy]


@dataclass(frozen=True)
class PublicExposed:
    """One antenna gives the public more than its allowance."""

    remedy: Remedy


@dataclass(frozen=True)
class FeedWithinReach:
    """The public can reach a feed that is above the limit."""

    result: AntennaResult


@dataclass(frozen=True)
class TooNear:
    """The public can come inside a non-aperture antenna's nearest distance."""

    result: AntennaResult


@dataclass(frozen=True)
class UnlistedPlace:
    """One mount of a site lists a place, and the mounts of these antennas do not."""

    place: str
    antennas: Sequence[str]


@dataclass(frozen=True)
class FailingAssumption:
    """These assumptions fail the station in a way that it passes as declared."""

    assumptions: Sequence[Assumption]
    assessment: Assessment


@dataclass(frozen=True)
class MissingControl:
    """The results call for a control that the descriptor does not declare."""

    key: str


Reason: TypeAlias = (
    SumAboveLimit
    | PublicExposed
    | FeedWithinReach
    | TooNear
    | UnlistedPlace
    | FailingAssumption
    | MissingControl
)


def reasons_of(
    declared: Assessment, worst: Assessment, allowances: Sequence[Allowance]
) -> Iterator[Reason]:
    total, is_restricted = worst.total, bool(worst.station.controls.restricted_access)
    if total.exceeds:
        offered = (remedy_of(each, is_restricted) for each in allowances if total.has_remedy)
        remedies = list(filter(None, offered))
        if total.has_several_sources:
            yield SumAboveLimit(remedies)
        if not total.is_surveyed:
            yield from map(PublicExposed, remedies)
    yield from map(FeedWithinReach, worst.open_feeds)
    yield from map(TooNear, worst.too_near)
    yield from (UnlistedPlace(*each) for each in worst.unlisted_places.items())
    yield from _failing_assumptions(declared, worst)
    yield from map(MissingControl, worst.missing_controls)


def _failing_assumptions(declared: Assessment, worst: Assessment) -> list[FailingAssumption]:
    """Each assumption that is enough by itself; failing that, all of them together."""
    added = worst.faults and worst.faults - declared.faults
    if not added:
        return []
    made = worst.assumptions
    alone = [FailingAssumption([one], declared.assuming([one])) for one in made if made[1:]]
    enough = [each for each in alone if each.assessment.faults & added]
    return enough or [FailingAssumption(made, worst)]
