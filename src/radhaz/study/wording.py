"""A draft's reasons and remedies in sentences.

The terminal and the JSON name the key to edit after each remedy. A page names no key.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR
from radhaz.rounding import GIVEN, KEEP_AWAY, LIMIT, against, exceeds, position_text, written
from radhaz.site.spot import Spot
from radhaz.study import reasons
from radhaz.study.assessment import Assessment
from radhaz.study.declared import frequency_text
from radhaz.study.remedies import Action, Change, Remedy
from radhaz.study.results import AntennaResult
from radhaz.study.terms import ASSUMPTIONS, CONTROLS, PUBLIC_LIMIT, percent_text
from radhaz.study.variants import Assumption
from radhaz.words import series

_POWERS = {"amplifier_power": "amplifier power", "eirp": "EIRP", "erp": "ERP"}
_NO_REMEDY = "The other transmitters alone use up the limit, so no change to this station helps."


class Wording:
    """A writer of one assessment's reasons, for the terminal if `with_keys`, else for a page."""

    def __init__(self, worst: Assessment, with_keys: bool) -> None:
        self._worst, self._total, self._with_keys = worst, worst.total, with_keys

    def sentences(self, all_reasons: Sequence[reasons.Reason]) -> Iterator[str]:
        """On a page, the controls that are simply not declared share one sentence."""
        for is_shared, run in groupby(all_reasons, key=self._is_shared):
            if not is_shared:
                yield from map(self._sentence, run)
                continue
            names = [CONTROLS[each.key] for each in run if isinstance(each, reasons.MissingControl)]
            controls = "controls that are" if names[1:] else "a control that is"
            yield f"The results call for {controls} not declared: {series(names)}."

    def _is_shared(self, reason: reasons.Reason) -> bool:
        is_missing = isinstance(reason, reasons.MissingControl) and not reason.denial
        return is_missing and not self._with_keys

    def _sentence(self, reason: reasons.Reason) -> str:
        match reason:
            case reasons.SumAboveLimit():
                return self._sum() + self._to_comply(reason.remedies)
            case reasons.PublicExposed(allowance):
                result, text = allowance.result, self._exposure(allowance.result, allowance.share)
            case reasons.FeedWithinReach(result):
                text = _feed_within_reach(result)
            case reasons.TooNear(result):
                text = _too_near(result)
            case reasons.UnlistedPlace(place, antennas):
                return (
                    f"{place} is not among the places of {series(antennas)}, so the sum there is "
                    "unknown. To comply, list it for every antenna, with its distance from that "
                    f"antenna{self._key('mount.places')}."
                )
            case reasons.FailingAssumption():
                return self._failing(reason)
            case reasons.MissingControl(key, None):
                return f"controls.{key} is needed and is not declared. Declare it if it is true."
            case reasons.MissingControl(key, str(denial)):
                return (
                    f"The results call for {CONTROLS[key]}{self._key(f'controls.{key}')}, but the "
                    f"sentence given for it, “{denial.rstrip('.')},” denies or postpones it. "
                    "To comply, commit to this control."
                )
            case _:
                return (
                    "For a small terminal that is out of reach, as this one is, installation by "
                    f"qualified installers{self._key('controls.qualified_installers')} can take "
                    "the place of restricted access, trained personnel and a clear beam path."
                )
        label = f"{result.label}: " if len(self._worst.results) > 1 else ""
        return label + text + self._to_comply(reason.remedies)

    def _key(self, *keys: str) -> str:
        return f" ({', '.join(keys)})" if self._with_keys else ""

    def _sum(self) -> str:
        total = self._total
        level = f"Exposure from all sources reaches {percent_text(total.value)} of {PUBLIC_LIMIT}"
        if total.is_surveyed and (worst := total.worst):
            where = worst.where or _on_the_ground(worst.xy)
            return f"{level} {where}." + f" {_NO_REMEDY}" * (not total.has_remedy)
        parts = [
            f"{times}{percent_text(each.share)} from {each.result.name}"
            for each in total.contributions
            if total.adds or each.share == total.sum
            for times in [f"{each.number} × " if each.number > 1 and total.adds else ""]
        ]
        if total.other_sources is not None:
            others = f"from other transmitters{self._key('site.other_sources')}"
            parts.append(f"{percent_text(total.other_sources)} {others}")
        advice = "Each antenna below needs one of its remedies." if total.has_remedy else _NO_REMEDY
        return f"{level}: {series(parts)}. {advice}"

    def _exposure(self, result: AntennaResult, allowance: float) -> str:
        limit = (
            "" if result.is_simultaneous else f" The general population limit is {_limit(result)}."
        )
        if result.mounted is None:
            return (
                f"The calculated power density reaches {_level(result, result.share)} at the "
                f"antenna, and no mount is described that would keep the public away.{limit}"
            )
        exposed = (spot for spot in result.mounted.spots if exceeds(spot.share, allowance))
        spots = series(f"{_level(result, spot.share)} {_where(result, spot)}" for spot in exposed)
        is_capped = Assumption.IN_MOTION in result.assumptions
        capped = " People can come within 1.3 m of an antenna on a moving vehicle." * is_capped
        return f"The calculated power density reaches {spots}.{limit}{capped}"

    def _to_comply(self, remedies: Sequence[Remedy]) -> str:
        return f" To comply, {'; or '.join(map(self._remedy, remedies))}." if remedies else ""

    def _remedy(self, remedy: Remedy) -> str:
        if remedy[0].action == Action.REDUCE_POWER:
            powers = series(self._power(each, remedy) for each in remedy)
            return f"reduce the power at the antenna flange to no more than {powers}"
        return series(self._change(each) + self._key(each.key) for each in remedy)

    def _power(self, change: Change, remedy: Remedy) -> str:
        assert change.result is not None and change.radiator is not None
        text = f"{GIVEN.text(change.watts)} W"
        if change.key in _POWERS:
            name = change.key if self._with_keys else _POWERS[change.key]
            unit = "W" if change.key == "amplifier_power" else "dBW"
            text += f" ({name} {GIVEN.text(change.value)} {unit})"
        else:
            text += self._key(change.key)
        if change.result.is_simultaneous:
            text += f" at {frequency_text(change.radiator.sheet)}"
        return text + f" for {change.result.label}" * (len({each.result for each in remedy}) > 1)

    def _change(self, change: Change) -> str:
        result, meters = change.result, f"{KEEP_AWAY.text(change.value)} m"
        mount = result and result.antenna.mount
        match change.action:
            case Action.KEEP_AWAY if result and result.is_mobile_device:
                return f"give a separation distance of {meters} on the label"
            case Action.KEEP_AWAY:
                barrier = "the fence" if change.key == "site.fence" else "a barrier"
                part = "" if result and result.has_beam else "’s nearest part"
                return f"put {barrier} {meters} from the antenna{part}"
            case Action.FENCE_IN:
                return "fence in all the ground that the site plan shades"
            case Action.CLOSE_PLACE:
                return f"close {change.place} to the public"
            case Action.DECLARE:
                return f"commit to {CONTROLS[change.key.removeprefix('controls.')]}"
            case Action.RAISE_ELEVATION:
                angle = GIVEN.text(change.value) + (" deg" if self._with_keys else "°")
                if mount and mount.type in ("vessel", "aircraft"):
                    return (
                        "set no-transmit zones that keep the beam away from every area that "
                        f"people can occupy, with a minimum elevation of {angle}"
                    )
                return f"raise the minimum elevation to {angle}"
        part = "centerline" if change.key.endswith("centerline_height") else "mount"
        is_one_of_a_site = self._total.is_surveyed and self._worst.has_unlike_antennas
        whose = f" of {result.name}" if result and is_one_of_a_site else ""
        return f"raise the {part} height{whose} to {meters}"

    def _failing(self, reason: reasons.FailingAssumption) -> str:
        assessment = reason.assessment
        in_open = max(each.exposure(OPEN_AIR).public for each in assessment.results)
        if assessment.total.exceeds:
            effect = f"exposure reaches {percent_text(assessment.total.value)} of {PUBLIC_LIMIT}"
        elif assessment.open_feeds:
            effect = "the public can reach a feed that is above the limit"
        elif assessment.too_near:
            effect = "the public can come nearer than the calculation covers"
        else:
            region = "a region" if exceeds(in_open) else "the feed region, or the antennas’ sum,"
            effect = f"{region} is above {PUBLIC_LIMIT}, which calls for more controls"
        barrier = "site.fence" if assessment.station.site.fence else "mount.public_distance"
        # The key to edit, where it is not the assumption's own name
        keys = {
            Assumption.SUBREFLECTOR_DIAMETER: "feed_diameter",
            Assumption.PUBLIC_DISTANCE: barrier,
        }
        assumed = series(
            ASSUMPTIONS[each] + self._key(keys.get(each, each)) for each in reason.assumptions
        )
        return f"The worst case assumes {assumed}. On that assumption, {effect}."


def _limit(result: AntennaResult) -> str:
    return f"{LIMIT.text(result.sheets[0]['public_limit'].value.magnitude)} mW/cm²"


def _level(result: AntennaResult, share: float) -> str:
    if result.is_simultaneous:
        return f"{percent_text(share)} of {PUBLIC_LIMIT}"
    limit = result.sheets[0]["public_limit"].value.magnitude
    return f"{written(against(share * limit, (limit,)))} mW/cm²"


def _on_the_ground(xy: tuple[float, float] | None, floor: str = "ground") -> str:
    return f"on the {floor}" + (f" at {position_text(xy)}" if xy else "")


def _where(result: AntennaResult, spot: Spot) -> str:
    if spot.where:
        return spot.where
    if result.is_mobile_device:
        return "at or beyond the separation distance on the label"
    on_deck = result.antenna.mount is not None and result.antenna.mount.type == "vessel"
    return _on_the_ground(spot.xy, "deck" if on_deck else "ground")


def _feed_within_reach(result: AntennaResult) -> str:
    exposure = result.exposure(FEED_SPACE)
    level = (
        f"is presumed to exceed {PUBLIC_LIMIT}"
        if exposure.is_presumed
        else f"reaches {_level(result, exposure.public)}, which is above the limit"
    )
    unmounted = "" if result.mounted else " No mount is described that would keep it out of reach."
    return (
        "The public can reach the space between the feed and the reflector, where the power "
        f"density {level}.{unmounted}"
    )


def _too_near(result: AntennaResult) -> str:
    assert result.mounted is not None
    distance = f"{KEEP_AWAY.text(result.mounted.keep_off)} m"
    return (
        f"The public can come within {distance} of the antenna, and the calculation does not "
        "cover shorter distances."
    )
