"""The names that only users' templates use. docs/templates.md lists them: they are a promise."""

from types import SimpleNamespace as Names
from typing import Any

from radhaz.documents.numbers import common_limit, degrees, figure, keep_away, percent
from radhaz.documents.page import Page
from radhaz.documents.section import AntennaSection
from radhaz.rounding import ALLOWED
from radhaz.site.mounted import MountedAntenna, Spot
from radhaz.station.model import GAIN_ONLY_TYPES
from radhaz.study.assessment import FOR_THE_OPEN
from radhaz.study.finding import Study
from radhaz.study.reasons import FailingAssumption, PublicExposed, SumAboveLimit
from radhaz.study.remedies import Remedy
from radhaz.units import convert

# A stored conclusion fails on a control that it does not know.
KNOWN_CONTROLS = FOR_THE_OPEN


def stored_names(page: Page) -> dict[str, Any]:
    study = page.study
    remedies = [each.remedy for each in study.reasons if isinstance(each, PublicExposed)]
    remedies += [
        r for each in study.reasons if isinstance(each, SumAboveLimit) for r in each.remedies
    ]
    by_result = {each.result: each for each in remedies}
    cases = [_case(section, by_result.get(section.worst)) for section in page.sections]
    groups: dict[str, list[Names]] = {}
    for case in cases:
        alike = (case.above_both, case.above_public, case.within_limits, case.feed_presumed)
        groups.setdefault(repr((alike, case.is_panel, case.is_simultaneous)), []).append(case)
    sheets = [sheet for section in page.sections for sheet in section.result.sheets]
    return {
        "outcome": study.outcome.value,
        "public_limit": common_limit(sheets, "public"),
        "occupational_limit": common_limit(sheets, "occupational"),
        "controls": {key: getattr(study.station.controls, key) for key in KNOWN_CONTROLS},
        "missing_controls": study.worst_case.missing_controls,
        "cases": cases,
        "groups": list(groups.values()),
    }


def beyond_a_stored_conclusion(study: Study) -> str | None:
    """What a copy of format 1's conclusion.html would get wrong: it knows one antenna at a time."""
    worst = study.worst_case
    for antenna in study.station.antennas:
        if antenna.type in GAIN_ONLY_TYPES:
            return "an antenna known by gain alone"
        if antenna.is_steered:
            return "a steered panel"
        if antenna.mount and antenna.mount.type == "aircraft":
            return "an aircraft"
    if study.station.has_positions:
        return "a site with positions or a fence"
    if worst.total.exceeds and worst.total.has_several_sources:
        return "a draft for the sum of several sources"
    if worst.open_feeds:
        return "a draft for a feed within reach"
    if worst.unlisted_places:
        return "a draft for a place that a mount does not list"
    is_assumed = any(isinstance(each, FailingAssumption) for each in study.reasons)
    if is_assumed or (worst.total.exceeds and not worst.is_as_declared):
        return "a draft on the cautious reading"
    return None


def _case(section: AntennaSection, remedy: Remedy | None) -> Names:
    result = section.result
    regions = {name: each for name, each in result.regions.items() if not each.is_presumed}
    both = [name for name, each in regions.items() if each.exceeds("occupational")]
    return Names(
        label=result.label,
        outcome=result.outcome.value,
        is_panel=result.antenna.type == "flat_panel",
        is_simultaneous=result.is_simultaneous,
        has_other_bands=result.has_other_bands,
        above_both=both,
        above_public=[name for name in regions if regions[name].exceeds() and name not in both],
        within_limits=[name for name in regions if not regions[name].exceeds()],
        feed_presumed=section.is_feed_presumed,
        public_safe_distance=section.safe_distances[0],
        occupational_safe_distance=section.safe_distances[1],
        duty_cycles=[
            Names(
                frequency=figure(sheet["frequency"].value),
                percent=figure(convert(sheet["duty_cycle"].value, "percent")),
            )
            for sheet in result.sheets
            if "duty_cycle" in sheet
        ],
        mount=section.mounted and _mount(section, section.mounted),
        cure=remedy and _cure(remedy),
    )


def _mount(section: AntennaSection, mounted: MountedAntenna) -> Names:
    ground, *places = (_exposure(section, spot) for spot in mounted.spots)
    return Names(
        type=mounted.mount.type,
        height=figure(mounted.mount.height),
        min_elevation=degrees(mounted.pointing.lowest),
        max_elevation=degrees(mounted.pointing.highest) if mounted.pointing.highest < 90 else None,
        azimuth=section.azimuths,
        public_distance=section.public_distance,
        clearance=keep_away(section.allowance.meters_clear),
        ground=ground,
        places=places,
        highest=_exposure(section, mounted.worst),
    )


def _exposure(section: AntennaSection, spot: Spot) -> Names:
    density = section.density_at(spot)
    return Names(
        place=spot.name, density=density, percent=percent(spot.share), exceeds=spot.exceeds
    )


def _cure(remedy: Remedy) -> Names:
    powers = (sheet["feed_power"].value * remedy.power_scale for sheet in remedy.result.sheets)
    return Names(
        barrier=keep_away(remedy.barrier),
        closed_places=[spot.name for spot in remedy.exposed if spot.name],
        elevation=None if remedy.elevation is None else degrees(remedy.elevation),
        feed_powers=[figure(power, ALLOWED) for power in powers],
    )
