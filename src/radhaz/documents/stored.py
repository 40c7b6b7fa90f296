"""The names that only users' templates use. docs/templates.md lists them: they are a promise."""

import math
from types import SimpleNamespace as Names
from typing import Any

from radhaz.documents.numbers import common_limit, degrees, figure, keep_away, percent
from radhaz.documents.page import Page
from radhaz.documents.section import AntennaSection
from radhaz.rounding import ALLOWED
from radhaz.site.mounted import MountedAntenna
from radhaz.site.places import is_one_spot
from radhaz.site.spot import Spot
from radhaz.station.model import GAIN_ONLY_TYPES
from radhaz.study.assessment import FOR_THE_OPEN
from radhaz.study.finding import Study
from radhaz.study.reasons import FailingAssumption, PublicExposed
from radhaz.study.remedies import Action
from radhaz.study.results import AntennaResult
from radhaz.study.variants import Assumption
from radhaz.units import convert

# A stored conclusion fails on a control that it does not know.
KNOWN_CONTROLS = FOR_THE_OPEN


def stored_names(page: Page) -> dict[str, Any]:
    study = page.study
    cases = [_case(section, study) for section in page.sections]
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


def beyond_a_stored_conclusion(page: Page) -> str | None:
    """What a copy of format 1's conclusion.html would get wrong: it knows one antenna at a time."""
    study, worst, antennas = page.study, page.study.worst_case, page.station.antennas
    mounts = {each.mount.type for each in antennas if each.mount}
    obstacles = {
        "a mobile device": page.devices,
        "a non-aperture antenna": any(each.type in GAIN_ONLY_TYPES for each in antennas),
        "a steered panel": any(each.is_steered for each in antennas),
        "an aircraft": "aircraft" in mounts,
        "a site with positions or a fence": page.station.has_positions,
        "a place with several floors": not all(
            is_one_spot(place) for each in antennas if each.mount for place in each.mount.places
        ),
        "a finding that rests on qualified installers": worst.is_by_installers,
        "a draft for the sum of several sources": worst.total.exceeds
        and worst.total.has_several_sources,
        "antennas that exceed a limit only together": page.is_sum_worse,
        "a draft for a feed within reach": worst.open_feeds,
        "a draft for a place that a mount does not list": worst.unlisted_places,
        "a draft for a moving vehicle": worst.total.exceeds
        and any(each.mounted and each.mounted.is_driven for each in worst.results),
        "a worst case that differs from the declared one": any(
            s.worse_regions for s in page.sections
        )
        or any(isinstance(each, FailingAssumption) for each in study.reasons)
        or Assumption.IN_MOTION in worst.assumptions
        or (worst.total.exceeds and not all(map(_is_as_declared, worst.results))),
    }
    return next((name for name, applies in obstacles.items() if applies), None)


def _is_as_declared(result: AntennaResult) -> bool:
    return math.isclose(result.share, result.declared.share, rel_tol=1e-4)


def _case(section: AntennaSection, study: Study) -> Names:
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
        public_safe_distance=section.worst_safe_distances[0],
        occupational_safe_distance=section.worst_safe_distances[1],
        duty_cycles=[
            Names(
                frequency=figure(sheet["frequency"].value),
                percent=figure(convert(sheet["duty_cycle"].value, "percent")),
            )
            for sheet in result.sheets
            if "duty_cycle" in sheet
        ],
        mount=section.worst.mounted and _mount(section, section.worst.mounted),
        cure=_cure(section, study),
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
    density = section.density_at(spot.share)
    return Names(
        place=spot.name, density=density, percent=percent(spot.share), exceeds=spot.exceeds
    )


def _cure(section: AntennaSection, study: Study) -> Names | None:
    """Its names are those of the remedies that the first release offered."""
    allowance, worst = section.allowance, study.worst_case
    if not (worst.total.exceeds and worst.total.has_remedy and allowance.power_scale < 1):
        return None
    own = (e for e in study.reasons if isinstance(e, PublicExposed) and e.allowance is allowance)
    changes = [change for reason in own for remedy in reason.remedies for change in remedy]
    values = {change.action: change.value for change in changes}
    powers = (sheet["feed_power"].value * allowance.power_scale for sheet in section.result.sheets)
    elevation = values.get(Action.RAISE_ELEVATION)
    return Names(
        barrier=keep_away(values.get(Action.KEEP_AWAY)),
        closed_places=[change.place for change in changes if change.place],
        elevation=None if elevation is None else degrees(elevation),
        feed_powers=[figure(power, ALLOWED) for power in powers],
    )
