"""A study as the templates receive it: its sections, and what it calls the station's things."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from itertools import accumulate, groupby
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from radhaz.antenna.regions import FEED_SPACE, REGIONS
from radhaz.documents import numbers
from radhaz.documents.kinds import SECTIONS
from radhaz.documents.numbers import Figure
from radhaz.documents.section import AntennaSection
from radhaz.press.templating import Templates, sentence, series, upper_first
from radhaz.rounding import position_text
from radhaz.station.site import Point
from radhaz.study.finding import Study
from radhaz.study.results import AntennaResult
from radhaz.study.terms import ASSUMPTIONS, CONTROLS
from radhaz.study.variants import Assumption

# Templates do no arithmetic. They round and word a value with these.
_FORMATTERS = {
    each.__name__: each
    for each in (
        numbers.coordinate,
        numbers.coordinates,
        numbers.degrees,
        numbers.derived,
        numbers.figure,
        numbers.given,
        numbers.keep_away,
        numbers.percent,
        numbers.round_up,
        position_text,
    )
}


@dataclass(frozen=True)
class StationTexts:
    """What the descriptor says of the station, for a page's head and foot."""

    name: str
    applicant: str | None
    call_sign: str | None
    file_number: str | None
    location: str | None
    date: str | None
    prepared_by: str | None
    contact: str | None


class Commitment(NamedTuple):
    """A control that the descriptor declares, with its own sentence or the stock one."""

    key: str
    title: Markup
    sentence: Markup


class Page:
    """The one model of every page. stored.py adds the names that only users' templates use."""

    def __init__(self, study: Study, folder: Path | None) -> None:
        self.study, self.station, self.total = study, study.station, study.worst_case.total
        self.templates = Templates(folder, letter=study.station.exhibit, **_FORMATTERS)
        self.say = say = self.templates.say
        self.sections = [
            SECTIONS[type(each.result.radiators[0])](say, each) for each in study.allowances
        ]
        self.floor = say("floor", mount=mount_type(self.sections))
        self.the_antenna = say("the_antenna", several=self.total.number > 1)
        # Whether a sentence must say which antenna it means
        self.are_unlike = study.declared.has_unlike_antennas
        self.devices = [each for each in self.sections if each.result.is_mobile_device]
        self.outcome = study.worst_case.overall_outcome

    @property
    def context(self) -> dict[str, Any]:
        texts = (getattr(self.station, each.name) for each in fields(StationTexts))
        return _FORMATTERS | {
            "page": self,
            "station": StationTexts(*texts),
            "compliant": self.study.compliant,
            "sections": self.sections,
            "several": len(self.sections) > 1,
            "total": self.total,
        }

    @property
    def commitments(self) -> list[Commitment]:
        values = {"antenna": self.the_antenna, "on_vehicle": mount_type(self.sections) == "vehicle"}
        commitments = []
        for key, control in (each for each in self.station.controls if each[1]):
            title, stock = CONTROLS[key].removeprefix("a "), self.say(key, **values)
            if key == "warning_signs" and self.devices == self.sections:
                title, stock = "warning label", self.say("warning_label")
            elif key == "warning_signs" and self.devices:
                stock += " " + self.say("warning_label")
            own = isinstance(control, str) and escape(sentence(control))
            commitments.append(Commitment(key, upper_first(title), own or stock))
        return commitments

    @property
    def positions(self) -> list[Point]:
        """Where the antennas stand, in the order of their tags."""
        return [point for antenna in self.station.antennas for point in antenna.positions]

    def section_of(self, result: AntennaResult) -> AntennaSection:
        return next(each for each in self.sections if each.result is result.declared)

    def tags_of(self, section: AntennaSection) -> str:
        """What the plan calls a section's antennas; nothing if there is no plan."""
        starts = [1, *(1 + n for n in accumulate(each.number for each in self.station.antennas))]
        entries = section.result.entries if self.total.worst else ()
        return tags([n for entry in entries for n in range(starts[entry], starts[entry + 1])])

    def assumed(self, conjunction: str = "and", assumptions: Sequence[Assumption] = ()) -> Markup:
        """What a variant assumes, or else the whole worst case."""
        assumptions = assumptions or self.study.worst_case.assumptions
        return series((ASSUMPTIONS[each] for each in assumptions), conjunction)

    def regions_above(self, tier: str) -> list[Markup]:
        """The calculated regions that the worst case puts above a limit, in the tables' order."""
        found = [
            (REGIONS.index(name), section.region_words(name))
            for section in self.sections
            for name, exposure in section.worst.regions.items()
            if exposure.exceeds(tier) and not exposure.is_presumed
        ]
        is_sum = self.is_sum_worse and self.study.worst_case.inside.exposure.exceeds(tier)
        return [*dict.fromkeys(words for _, words in sorted(found)), *[self.say("in_sum")] * is_sum]

    @property
    def is_sum_worse(self) -> bool:
        """Whether the antennas' sum inside the barrier exceeds a limit that no one antenna does."""
        return self.outcome != self.study.worst_case.outcome

    @property
    def feed_space(self) -> Markup:
        names = (
            section.region_words(name)
            for section in self.sections
            for name, exposure in section.worst.regions.items()
            if name in FEED_SPACE and exposure.exceeds()
        )
        return series(dict.fromkeys(names))


def mount_type(sections: Iterable[AntennaSection]) -> str | None:
    """The one that they all have."""
    types = {each.mounted.mount.type if each.mounted else None for each in sections}
    return types.pop() if len(types) == 1 else None


def nearest_distance(sections: Iterable[AntennaSection]) -> Figure | None:
    """The longest that these antennas have, if any is a non-aperture antenna."""
    return numbers.keep_away(
        max(one.keep_off for each in sections for one in each.result.radiators)
    )


def tags(numbers: list[int]) -> str:
    """A1 to A4, A7"""
    runs = [
        [f"A{number}" for _, number in run]
        for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])
    ]
    return ", ".join(f"{run[0]} to {run[-1]}" if run[2:] else ", ".join(run) for run in runs)
