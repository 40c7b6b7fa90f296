"""Why a station is a draft, as records. wording.py puts them into sentences."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from radhaz.rounding import exceeds
from radhaz.study import remedies
from radhaz.study.allowances import Allowance
from radhaz.study.assessment import STAFF_CONTROLS, Assessment
from radhaz.study.remedies import Remedy
from radhaz.study.results import AntennaResult
from radhaz.study.variants import Assumption


@dataclass(frozen=True)
class Reason:
    """Something that keeps a station from complying. Any one of its remedies removes it."""

    remedies: Sequence[Remedy] = field(default=(), kw_only=True)


@dataclass(frozen=True)
class SumAboveLimit(Reason):
    """Several sources together expose the public above the limit."""


@dataclass(frozen=True)
class PublicExposed(Reason):
    """One antenna gives the public more than its allowance."""

    allowance: Allowance


@dataclass(frozen=True)
class FeedWithinReach(Reason):
    """The public can reach a feed that is above the limit."""

    result: AntennaResult


@dataclass(frozen=True)
class TooNear(Reason):
    """The public can come nearer than the calculation covers."""

    result: AntennaResult


@dataclass(frozen=True)
class UnlistedPlace(Reason):
    """One mount of a site lists a place, and the mounts of these antennas do not."""

    place: str
    antennas: Sequence[str]


@dataclass(frozen=True)
class FailingAssumption(Reason):
    """These assumptions fail the station in a way that it passes as declared."""

    assumptions: Sequence[Assumption]
    assessment: Assessment


@dataclass(frozen=True)
class MissingControl(Reason):
    """The results call for a control that is not declared, or whose sentence is a `denial`."""

    key: str
    denial: str | None


@dataclass(frozen=True)
class MissingInstallers(Reason):
    """A small terminal lacks controls for which qualified installers could stand in."""


def reasons_of(
    declared: Assessment, worst: Assessment, allowances: Sequence[Allowance]
) -> Iterator[Reason]:
    total, controls = worst.total, worst.station.controls
    if total.exceeds and total.has_several_sources:
        is_site = total.is_surveyed and total.has_remedy
        yield SumAboveLimit(
            remedies=list(remedies.for_a_site(worst, allowances) if is_site else ())
        )
    if total.exceeds and total.has_remedy and not total.is_surveyed:
        for each in (each for each in allowances if exceeds(each.result.share, each.share)):
            offered = remedies.for_exposure(each, bool(controls.restricted_access))
            yield PublicExposed(each, remedies=list(offered))
    for result in worst.open_feeds:
        yield FeedWithinReach(result, remedies=list(remedies.for_a_feed(result)))
    for each in (each for each in allowances if each.result in worst.too_near):
        yield TooNear(each.result, remedies=list(remedies.for_nearness(each)))
    yield from (UnlistedPlace(*each) for each in worst.unlisted_places.items())
    yield from _failing_assumptions(declared, worst)
    for key in worst.missing_controls:
        yield MissingControl(key, controls.denied.get(key), remedies=[[remedies.declare(key)]])
    if set(worst.missing_controls) & set(STAFF_CONTROLS) and worst.is_out_of_reach:
        yield MissingInstallers(remedies=[[remedies.declare("qualified_installers")]])


def _failing_assumptions(declared: Assessment, worst: Assessment) -> list[FailingAssumption]:
    """Each assumption that is enough by itself; failing that, all of them together."""
    added = worst.faults and worst.faults - declared.faults
    if not added:
        return []
    made = worst.assumptions
    alone = [FailingAssumption([one], declared.assuming([one])) for one in made if made[1:]]
    enough = [each for each in alone if each.assessment.faults & added]
    return enough or [FailingAssumption(made, worst)]
