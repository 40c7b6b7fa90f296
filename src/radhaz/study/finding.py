"""The study of a station: whether it complies, and why not or on what grounds."""

from dataclasses import dataclass, field
from functools import cached_property

from radhaz.antenna.regions import FEED_SPACE
from radhaz.station.model import Station
from radhaz.study.allowances import Allowance, allowances_of
from radhaz.study.assessment import Assessment, has_feed_within_reach
from radhaz.study.beneath import zones_beneath
from radhaz.study.cautions import cautions
from radhaz.study.declared import declared_results, each_entry
from radhaz.study.outcome import Outcome
from radhaz.study.reasons import Reason, reasons_of
from radhaz.study.results import Analysis, AntennaResult
from radhaz.study.variants import WORST_CASE, Assumption
from radhaz.study.wording import Wording
from radhaz.units import Quantity, quantity


@dataclass(frozen=True)
class Study:
    """A station assessed twice: as declared for its tables, and in the worst case for its finding.

    `grounds` are the keys of the controls, and of the like, that a filing rests on. The remedies
    take the longest searches, so they wait until they are asked for.
    """

    station: Station = field(repr=False)
    declared: Assessment = field(repr=False)
    worst_case: Assessment = field(repr=False)
    grounds: list[str] = field(repr=False)
    outcome: Outcome
    compliant: bool
    warnings: list[str]

    @cached_property
    def allowances(self) -> list[Allowance]:
        """One for each result, in their order."""
        return allowances_of(self.worst_case)

    @cached_property
    def reasons(self) -> list[Reason]:
        return list(reasons_of(self.declared, self.worst_case, self.allowances))

    @cached_property
    def unmet(self) -> list[str]:
        return list(Wording(self.worst_case, with_keys=True).sentences(self.reasons))

    @property
    def public_total(self) -> Quantity:
        return quantity(self.worst_case.total.value, "")

    @cached_property
    def entries(self) -> list[AntennaResult]:
        """The declared results for each entry of the descriptor, identical or not."""
        return list(each_entry(self.station, self.declared.results))

    @property
    def analyses(self) -> list[Analysis]:
        return [analysis for result in self.entries for analysis in result.analyses]

    @property
    def verdict(self) -> str:
        if not self.compliant:
            return "Draft, not for filing"
        return "Complies, with mitigation" if self.worst_case.needed_controls else "Complies"

    @property
    def rests_on_duty(self) -> bool:
        return "duty_cycle" in self.grounds

    @property
    def is_by_mitigation(self) -> bool:
        """Whether it rests on what § 1.1307(b)(4) asks of a fixed source."""
        is_fixed = not any(each.is_moving for each in self.declared.results)
        return is_fixed and {"restricted_access", "trained_personnel"} <= set(self.grounds)


def study_station(station: Station) -> Study:
    declared = Assessment(station, declared_results(station))
    worst = declared.assuming(WORST_CASE)
    complies = not worst.faults
    has_duty = any("duty_cycle" in one.sheet for each in worst.results for one in each.radiators)
    rests_on_duty = has_duty and complies and bool(declared.assuming(set(Assumption)).faults)
    grounds = [*_grounds(worst), *["duty_cycle"] * rests_on_duty]
    warnings = [*cautions(worst, rests_on_duty), *zones_beneath(worst)]
    return Study(station, declared, worst, grounds, declared.outcome, complies, warnings)


def _grounds(worst: Assessment) -> list[str]:
    grounds, results = list(worst.needed_controls), worst.results
    if "restricted_access" in grounds:
        return grounds
    if all(each.is_mobile_device for each in results):
        return ["label"]
    if worst.is_by_installers:
        return ["out_of_reach", *grounds]
    if not all(each.has_beam for each in results):
        grounds.append("nearest_distance")
    if worst.station.controls.restricted_access and (
        any(map(has_feed_within_reach, results))
        or any(each.mounted and each.mounted.area.has_barrier for each in results)
    ):
        return ["restricted_access", *grounds]
    has_hot_feed = any(each.exposure(FEED_SPACE).exceeds() for each in results)
    return [*grounds, "height"] if has_hot_feed else grounds
