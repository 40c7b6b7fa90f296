"""Why a station is a draft and what would cure it, in the descriptor's terms."""

import math
from collections.abc import Sequence

from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR
from radhaz.physics.sheet import Sheet
from radhaz.rounding import (
    ALLOWED,
    GIVEN,
    KEEP_AWAY,
    LIMIT,
    PERCENT,
    against,
    exceeds,
    position_text,
    written,
)
from radhaz.site.geometry import PERSON_HEIGHT
from radhaz.site.mounted import Spot
from radhaz.study import reasons
from radhaz.study.assessment import Assessment
from radhaz.study.remedies import Remedy
from radhaz.study.results import AntennaResult
from radhaz.study.total import Total
from radhaz.study.variants import Assumption

_READ = {
    Assumption.EFFICIENCY: "with gain and efficiency each alone",
    Assumption.SURFACE_FACTOR: "with a method.surface_factor of 4",
    Assumption.FREQUENCY: "with frequency at each end of its range",
    Assumption.SUBREFLECTOR_DIAMETER: "with a feed of unknown size (no feed_diameter is given)",
    Assumption.SCAN_ANGLE: "without scan_angle, at the gain of the unsteered beam",
    Assumption.DIAMETER: "by its gain alone, since its diameter is under five wavelengths",
    Assumption.REFLECTION_FACTOR: "with a method.reflection_factor of 2.56",
    Assumption.PUBLIC_DISTANCE: "without {barrier}, which no restricted_access enforces",
}
_NO_REMEDY = "Other sources alone use up the limit, so no change to this station cures it."


def sentence(reason: reasons.Reason, worst: Assessment) -> str:
    def named(result: AntennaResult, text: str) -> str:
        return f"{result.label}: {text}" if len(worst.results) > 1 else text

    match reason:
        case reasons.SumAboveLimit(remedies):
            return _site(worst, remedies) if worst.total.is_surveyed else _sum(worst.total)
        case reasons.PublicExposed(remedy):
            return named(remedy.result, f"{_exposure(remedy, worst.total)} {_remedy(remedy)}")
        case reasons.FeedWithinReach(result):
            return named(result, _open_feed(result))
        case reasons.TooNear(result):
            return named(result, _too_near(result))
        case reasons.UnlistedPlace(place, antennas):
            return (
                f"{place} is not among the places of {' and '.join(antennas)}, so the sum "
                "there is unknown. Add it to each mount.places, with its distance from there."
            )
        case reasons.FailingAssumption():
            return _failing(reason)
        case reasons.MissingControl(key):
            return f"controls.{key} is needed and is not declared. Declare it if it holds."


def _percent(share: float) -> str:
    return f"{written(against(100 * share, (100,), PERCENT))} %"


def _total(total: Total) -> str:
    return f"public_total {written(against(total.value, (1,)))}"


def _level(result: AntennaResult, share: float) -> str:
    if result.is_simultaneous:
        return f"{_percent(share)} of its limit"
    limit = result.sheets[0]["public_limit"].value.magnitude
    return f"{written(against(share * limit, (limit,)))} mW/cm² (limit {LIMIT.text(limit)})"


def _sum(total: Total) -> str:
    counted = [part for part in total.contributions if total.adds or part.share == total.sum]
    parts = [
        f"{part.name} {times}{_percent(part.share)}"
        for part in counted
        for times in [f"{part.number} × " if part.number > 1 and total.adds else ""]
    ]
    if total.other_sources is not None:
        parts.append(f"site.other_sources {_percent(total.other_sources)}")
    remedy = "Each antenna named below needs one of its cures." if total.has_remedy else _NO_REMEDY
    return (
        f"From all sources the public can meet {_percent(total.value)} of its limit "
        f"({_total(total)}): {', '.join(parts)}. {remedy}"
    )


def _site(assessment: Assessment, remedies: Sequence[Remedy]) -> str:
    total, worst = assessment.total, assessment.total.worst
    assert worst is not None
    spot = f"At {worst.place}" if worst.place else f"On the ground at {position_text(worst.xy)}"
    level = f"{_percent(total.value)} of its limit from all sources ({_total(total)})"
    if not total.has_remedy:
        return f"{spot}, the public can meet {level}. {_NO_REMEDY}"
    powers = [
        _powers(each) + f" for {each.result.label}" * (len(remedies) > 1) for each in remedies
    ]
    remedy = f"lower the feed power to no more than {' and '.join(powers)}"
    if not exceeds(worst.at_places, total.room):
        keys = "site.fence" + ", controls.restricted_access" * _is_open(assessment)
        remedy += f", or fence in all the ground that the plan shades ({keys})"
    return f"{spot}, the public can meet {level}. To cure it, {remedy}."


def _is_open(assessment: Assessment) -> bool:
    return "restricted_access" in assessment.missing_controls or (
        Assumption.PUBLIC_DISTANCE in assessment.assumptions
    )


def _exposure(remedy: Remedy, total: Total) -> str:
    result = remedy.result
    own_total = "" if total.has_several_sources else f", which makes {_total(total)}"
    if not remedy.exposed:
        level = _level(result, result.share)
        return f"A region has {level}, and no mount says where the public can be{own_total}."
    spots = " and ".join(f"{_level(result, spot.share)} {_where(spot)}" for spot in remedy.exposed)
    return f"The public can meet {spots}{own_total}."


def _where(spot: Spot) -> str:
    if spot.name:
        return f"at {spot.name}"
    return f"on the ground at {position_text(spot.xy)}" if spot.xy else "on the ground"


def _barrier(result: AntennaResult) -> tuple[str, str]:
    """What keeps the public away, and its key."""
    has_fence = result.mounted and result.mounted.area.has_fence
    return ("the fence", "site.fence") if has_fence else ("a barrier", "mount.public_distance")


def _remedy(remedy: Remedy) -> str:
    barrier, key = _barrier(remedy.result.declared)
    keep_out = [f"close {spot.name} to the public" for spot in remedy.exposed if spot.name]
    if remedy.needs_enforcing:
        keep_out.insert(0, "keep the public at that distance (controls.restricted_access)")
    if remedy.barrier is not None:
        distance = KEEP_AWAY.text(remedy.barrier)
        antenna = "the antenna" if remedy.result.has_beam else "the antenna's nearest part"
        keep_out.insert(0, f"put {barrier} {distance} m from {antenna} ({key})")
    elif remedy.needs_enforcing:
        keep_out[0] = f"enforce {key} (controls.restricted_access)"
    cures = [" and ".join(keep_out) or "give a mount that keeps the public away"]
    if remedy.elevation is not None:
        cures.append(f"raise mount.min_elevation to {GIVEN.text(remedy.elevation)} deg")
    cures.append(f"lower the feed power to {_powers(remedy)} or less")
    return f"To cure it, {', or '.join(cures)}."


def _powers(remedy: Remedy) -> str:
    return " and ".join(_power(each.sheet, remedy.power_scale) for each in remedy.result.radiators)


def _power(sheet: Sheet, scale: float) -> str:
    at_feed = f"{ALLOWED.text(scale * sheet.si('feed_power'))} W"
    if sheet["eirp"].formula is None:
        eirp = sheet["eirp"].value.magnitude + 10 * math.log10(scale)
        return f"{at_feed} (eirp {math.floor(eirp * 100) / 100:g} dBW)"
    if "amplifier_power" not in sheet:
        return f"{at_feed} (feed_power)"
    return f"{at_feed} (amplifier_power {ALLOWED.text(scale * sheet.si('amplifier_power'))} W)"


def _open_feed(result: AntennaResult) -> str:
    share = result.exposure(FEED_SPACE).public
    level = "is presumed above the limit" if math.isinf(share) else f"has {_level(result, share)}"
    if (mounted := result.mounted) is None:
        other = ", or give a mount that keeps everyone one diameter from the aperture's center"
    elif not mounted.area.places:  # a place could undo it
        height = PERSON_HEIGHT + mounted.radiator.size - mounted.drop
        other = f", or raise mount.height to {KEEP_AWAY.text(height)} m"
    else:
        other = ""
    return (
        f"The public can reach the space between feed and reflector, which {level}. "
        f"To cure it, declare controls.restricted_access if it holds{other}."
    )


def _too_near(result: AntennaResult) -> str:
    mounted = result.mounted
    assert mounted is not None
    near = mounted.too_near()
    cures = list(dict.fromkeys(f"close {place.name} to the public" for place in near if place))
    if None in near:
        barrier = KEEP_AWAY.text(mounted.clearance().value.magnitude)
        height = KEEP_AWAY.text(PERSON_HEIGHT + mounted.keep_off)
        cures.append(
            f"keep the public {barrier} m from the antenna ({_barrier(result)[1]}), "
            f"or raise mount.height to {height} m"
        )
    return (
        f"The public can come within {KEEP_AWAY.text(mounted.keep_off)} m of the antenna, where "
        f"the formula shows nothing. To cure it, {', and '.join(cures)}."
    )


def _failing(reason: reasons.FailingAssumption) -> str:
    assessment = reason.assessment
    if assessment.total.exceeds:
        result = f"it gives {_total(assessment.total)}"
    elif assessment.open_feeds:
        result = "a feed above the limit is within reach"
    else:
        in_open = max(each.exposure(OPEN_AIR).public for each in assessment.results)
        region = f"a region has {_percent(in_open)} of" if in_open > 1 else "the feed is above"
        result = f"{region} the public limit, which calls for more controls"
    _, key = _barrier(assessment.results[0].declared)
    ways = " and ".join(_READ[each].format(barrier=key) for each in reason.assumptions)
    return f"The station is also read {ways}, and then {result}."
