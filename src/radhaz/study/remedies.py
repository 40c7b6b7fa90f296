"""What would remove a reason for a draft, as edits to the descriptor.

Each is calculated for the worst case, and rounded to the safe side.
"""

import math
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from radhaz.antenna.radiator import Radiator
from radhaz.rounding import ALLOWED, GIVEN, KEEP_AWAY, exceeds
from radhaz.site.adjustments import Danger, lowest_safe_elevation, lowest_safe_height
from radhaz.site.geometry import Aim, SearchBox
from radhaz.site.mounted import MountedAntenna
from radhaz.site.search import is_exposed
from radhaz.station.fields import HEIGHT, POWER
from radhaz.study.allowances import Allowance
from radhaz.study.assessment import Assessment
from radhaz.study.results import AntennaResult
from radhaz.study.rise import least_rise
from radhaz.study.variants import Assumption
from radhaz.units import magnitude

_LONGEST_SEPARATION = 2.0  # meters that a mobile device's label may ask for


class Action(Enum):
    """What the applicant would do."""

    KEEP_AWAY = auto()
    FENCE_IN = auto()
    CLOSE_PLACE = auto()
    DECLARE = auto()
    RAISE_ELEVATION = auto()
    RAISE_MOUNT = auto()
    REDUCE_POWER = auto()


class Change(NamedTuple):
    """One edit: a key of the descriptor, and the number to give it, in meters, degrees, W or dBW.

    A change to an antenna has its `result`. One to a band's power also has that band's `radiator`,
    and the `watts` at the flange. One that closes a place has its name as `place`.
    """

    action: Action
    key: str
    value: float = 0.0
    result: AntennaResult | None = None
    radiator: Radiator | None = None
    watts: float = 0.0
    place: str = ""


# Changes that are all made together
Remedy: TypeAlias = Sequence[Change]


def declare(control: str) -> Change:
    return Change(Action.DECLARE, f"controls.{control}")


def for_exposure(allowance: Allowance, is_restricted: bool) -> Iterator[Remedy]:
    """For one antenna that gives the public more than its allowance."""
    result, level = allowance.result, allowance.share
    if mounted := result.mounted:
        exposed = [spot for spot in mounted.spots if exceeds(spot.share, level)]
        remedy = _closing(mounted, [spot.name for spot in exposed])
        on_ground = [] if exposed[0].place else _keeping_off(allowance, is_restricted)
        if on_ground is not None:
            yield [*on_ground, *remedy]
        if result.is_pointed and (angle := lowest_safe_elevation(mounted, level)) is not None:
            yield [Change(Action.RAISE_ELEVATION, "mount.min_elevation", angle, result)]
        yield from _raising(result, _danger(mounted, level))
    yield from _reducing([allowance])


def for_a_site(worst: Assessment, allowances: Sequence[Allowance]) -> Iterator[Remedy]:
    """For antennas with positions. All powers fall by one factor, or all mounts rise alike."""
    total = worst.total
    assert total.site is not None
    yield from _reducing(allowances)
    is_driven = any(each.mounted and each.mounted.is_driven for each in worst.results)
    at_a_place = total.site.worst_place
    if not (is_driven or (at_a_place and exceeds(at_a_place.share, total.room))):
        enforce = [] if worst.station.controls.restricted_access else [declare("restricted_access")]
        yield [Change(Action.FENCE_IN, "site.fence"), *enforce]
    antennas = {each.entries: each for each in worst.results}.values()
    heights = [(each, *_height(each.mounted)) for each in antennas if each.mounted]
    most = HEIGHT.high - max(meters for *_, meters in heights)
    if rise := least_rise(total.site, total.room, most):
        yield [_raised(each, key, meters + rise) for each, key, meters in heights]


def for_a_feed(result: AntennaResult) -> Iterator[Remedy]:
    yield [declare("restricted_access")]
    size = result.radiators[0].size
    yield from _raising(result, lambda box, _: exceeds(size, box.distances()[0]))


def for_nearness(allowance: Allowance) -> Iterator[Remedy]:
    """Where the antenna has an allowance of its own, these keep it within that too."""
    result, mounted = allowance.result, allowance.result.mounted
    assert mounted is not None
    level, near = math.inf if allowance.is_surveyed else allowance.share, result.too_near()
    barrier = [] if near[0] else _barrier(result, mounted.clearance(level).value.magnitude)
    if barrier is not None:
        yield [*barrier, *_closing(mounted, [place.name for place in near if place])]
    yield from _raising(result, _danger(mounted, level))


def _danger(mounted: MountedAntenna, level: float) -> Danger:
    def is_unsafe(box: SearchBox, aim: Aim) -> bool:
        # A head exactly on a zone's edge could fall to either side of it by rounding.
        taller = box._replace(high=box.high + 1e-9)
        return mounted.is_too_near(box, aim) or is_exposed(mounted.bands, taller, aim, level)

    return is_unsafe


def _closing(mounted: MountedAntenna, names: Sequence[str | None]) -> list[Change]:
    key = "site.places" if mounted.area.is_mapped else "mount.places"
    return [Change(Action.CLOSE_PLACE, key, place=name) for name in dict.fromkeys(names) if name]


def _keeping_off(allowance: Allowance, is_restricted: bool) -> list[Change] | None:
    """What keeps the public off the exposed ground. None if nothing can."""
    result, declared = allowance.result, allowance.result.declared.mounted
    assert declared is not None
    enforce = [] if is_restricted or result.is_mobile_device else [declare("restricted_access")]
    if Assumption.PUBLIC_DISTANCE in result.assumptions:
        enforced = declared.with_bands(result.bands, declared.area.credited)
        if not exceeds(enforced.on_ground.share, allowance.share):
            return enforce
    barrier = _barrier(result, allowance.meters_clear)
    return barrier and [*barrier, *enforce]


def _barrier(result: AntennaResult, meters: float) -> list[Change] | None:
    declared, distance = result.declared.mounted, float(KEEP_AWAY(meters))
    assert declared is not None
    if declared.is_driven or (result.is_mobile_device and distance > _LONGEST_SEPARATION):
        return None
    key = "site.fence" if declared.area.has_fence else "mount.public_distance"
    return [Change(Action.KEEP_AWAY, key, distance, result)]


def _raising(result: AntennaResult, danger: Danger) -> Iterator[Remedy]:
    if result.mounted is None or result.is_mobile_device:
        return
    key, meters = _height(result.mounted)
    if (height := lowest_safe_height(result.mounted, meters, danger)) is not None:
        yield [_raised(result, key, height)]


def _height(mounted: MountedAntenna) -> tuple[str, float]:
    """The key that the descriptor has for a mount's height, and its meters."""
    key = "height" if mounted.mount.centerline_height is None else "centerline_height"
    return key, magnitude(getattr(mounted.mount, key), "m")


def _raised(result: AntennaResult, key: str, meters: float) -> Change:
    return Change(Action.RAISE_MOUNT, f"mount.{key}", float(KEEP_AWAY(meters)), result)


def _reducing(allowances: Sequence[Allowance]) -> Iterator[Remedy]:
    changes = [
        _power(each.result, radiator, each.power_scale)
        for each in allowances
        for radiator in each.result.radiators
    ]
    if all(each.watts >= POWER.low for each in changes):
        yield changes


def _power(result: AntennaResult, radiator: Radiator, scale: float) -> Change:
    band, watts = radiator.band, float(ALLOWED(scale * radiator.sheet.si("feed_power")))
    keys = ("erp", "eirp", "amplifier_power", "feed_power")
    key = next(each for each in keys if getattr(band, each) is not None)
    declared = getattr(band, key)
    if key in ("erp", "eirp"):
        level = magnitude(declared, "dBW") + 10 * math.log10(scale)
        value = float(GIVEN(math.floor(level * 100) / 100))
    else:
        value = float(ALLOWED(scale * magnitude(declared, "W")))
    return Change(Action.REDUCE_POWER, key, value, result, radiator, watts)
