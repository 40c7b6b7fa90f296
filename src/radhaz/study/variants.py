"""The variants of an antenna: what it is if an input that lowers a figure is assumed not to.

Such an input may change what is printed, but never the finding: a band counts as the worst of
its variants, in every combination. A variant that is nowhere lower takes the place of the one
that it came from; any other stands beside it.
"""

import math
from collections.abc import Callable, Collection
from enum import StrEnum
from typing import Any, NamedTuple

from radhaz.antenna.aperture import implied_efficiency
from radhaz.antenna.kinds import KINDS
from radhaz.antenna.radiator import Radiator
from radhaz.rounding import exceeds
from radhaz.station.quantities import Span
from radhaz.units import quantity

# A reflector that is fewer across does not form the beam that the aperture method assumes.
FEWEST_WAVELENGTHS = 5


class Assumption(StrEnum):
    """A departure from what was declared, named for the key that it takes another way."""

    DUTY_CYCLE = "duty_cycle"
    DUTY_CYCLE_BASIS = "duty_cycle_basis"
    EFFICIENCY = "efficiency"
    SURFACE_FACTOR = "surface_factor"
    FREQUENCY = "frequency"
    SUBREFLECTOR_DIAMETER = "subreflector_diameter"
    SCAN_ANGLE = "scan_angle"
    DIAMETER = "diameter"
    REFLECTION_FACTOR = "reflection_factor"
    # These two change the ground, not a band.
    IN_MOTION = "in_motion"
    PUBLIC_DISTANCE = "public_distance"


# A finding may rest on a duty cycle, and then says so.
WORST_CASE = frozenset(Assumption) - {Assumption.DUTY_CYCLE}


class Variant(NamedTuple):
    """One antenna on one band, with the assumptions by which it differs from the declared one."""

    radiator: Radiator
    assumptions: tuple[Assumption, ...] = ()


def variants_of(declared: Radiator, assumptions: Collection[Assumption]) -> tuple[Variant, ...]:
    variants = [Variant(declared)]
    for assumption, vary in _VARY.items():
        if assumption in assumptions:
            variants = [
                each if other is each.radiator else Variant(other, (*each.assumptions, assumption))
                for each in variants
                for other in vary(each.radiator) or [each.radiator]
            ]
    return tuple(variants)


def _with(radiator: Radiator, section: str, **changes: Any) -> Radiator:
    """With changes to its antenna, band or method. A new band keeps the power that an EIRP gave."""
    if section == "band" and radiator.band.eirp is not None:
        watts = radiator.sheet["feed_power"].value
        changes = {"eirp": None, "erp": None, "feed_power": watts} | changes
    sections = {name: getattr(radiator, name) for name in ("antenna", "band", "method")}
    sections[section] = sections[section].model_copy(update=changes)
    return KINDS[sections["antenna"].type](**sections)


def _at_full_duty(radiator: Radiator) -> list[Radiator]:
    if radiator.band.duty_cycle.magnitude == 1:
        return []
    return [_with(radiator, "band", duty_cycle=quantity(1.0, ""))]


def _at_full_duty_without_a_basis(radiator: Radiator) -> list[Radiator]:
    """§ 2.1091(d)(2) allows a consumer's device only a duty cycle that is inherent in it."""
    mount = radiator.antenna.mount
    is_unfounded = mount and mount.is_mobile_device and not radiator.band.duty_cycle_basis
    return _at_full_duty(radiator) if is_unfounded else []


def _gain_or_efficiency_alone(radiator: Radiator) -> list[Radiator]:
    band = radiator.band
    if band.gain is None or band.efficiency is None:
        return []
    if implied_efficiency(radiator.sheet) <= band.efficiency.magnitude:
        return [_with(radiator, "band", gain=None)]
    alone = [_with(radiator, "band", efficiency=None)]
    if band.eirp is not None:  # less gain needs more power behind the same EIRP
        alone.append(_with(radiator, "band", gain=None, eirp=band.eirp, feed_power=None))
    return alone


def _with_the_bulletins_surface_factor(radiator: Radiator) -> list[Radiator]:
    if radiator.method.surface_factor == 4 or "surface_factor" not in radiator.sheet:
        return []
    return [_with(radiator, "method", surface_factor=4)]


def _at_each_end(radiator: Radiator) -> list[Radiator]:
    span, gain = radiator.band.frequency, radiator.band.gain
    if not span.is_range:
        return []
    center = radiator.sheet["frequency"].value
    radiators = [radiator]
    for end in (span.low, span.high):
        # At one efficiency, an aperture's gain goes with the square of the frequency.
        change = 20 * math.log10(end.magnitude / center.magnitude) * radiator.has_beam
        there = None if gain is None else quantity(gain.magnitude + change, "dBi")
        radiators.append(_with(radiator, "band", frequency=Span(end, end), gain=there))
    return radiators


def _with_a_feed_of_unknown_size(radiator: Radiator) -> list[Radiator]:
    """The feed is smaller than the subreflector, so that one being within a limit shows nothing."""
    antenna = radiator.antenna
    if antenna.subreflector_diameter is None or antenna.feed_diameter is not None:
        return []
    if exceeds(radiator.sheet.si("subreflector_density"), radiator.public_limit):
        return []
    return [_with(radiator, "antenna", subreflector_diameter=None)]


def _unsteered(radiator: Radiator) -> list[Radiator]:
    scan, gain = radiator.band.scan_angle, radiator.band.gain
    if scan is None or not scan.magnitude:
        return []
    loss = -10 * math.log10(math.cos(math.radians(scan.magnitude)))
    ahead = None if gain is None else quantity(gain.magnitude + loss, "dBi")
    return [radiator, _with(radiator, "band", scan_angle=None, gain=ahead)]


def _as_a_non_aperture(radiator: Radiator) -> list[Radiator]:
    sheet = radiator.sheet
    if radiator.antenna.type != "reflector" or sheet.wavelengths_across >= FEWEST_WAVELENGTHS:
        return []
    by_gain = _with(radiator, "band", gain=sheet["gain"].value, efficiency=None)
    return [radiator, _with(by_gain, "antenna", type="omni")]


def _with_reflection(radiator: Radiator) -> list[Radiator]:
    mount = radiator.antenna.mount
    if radiator.has_beam or radiator.method.reflection_factor != 1 or (mount and mount.is_moving):
        return []
    return [_with(radiator, "method", reflection_factor=2.56)]


# Each gives the radiators that stand for one, or none if its assumption changes nothing.
_VARY: dict[Assumption, Callable[[Radiator], list[Radiator]]] = {
    Assumption.DUTY_CYCLE: _at_full_duty,
    Assumption.DUTY_CYCLE_BASIS: _at_full_duty_without_a_basis,
    Assumption.EFFICIENCY: _gain_or_efficiency_alone,
    Assumption.SURFACE_FACTOR: _with_the_bulletins_surface_factor,
    Assumption.SUBREFLECTOR_DIAMETER: _with_a_feed_of_unknown_size,
    Assumption.FREQUENCY: _at_each_end,
    Assumption.SCAN_ANGLE: _unsteered,
    Assumption.DIAMETER: _as_a_non_aperture,
    Assumption.REFLECTION_FACTOR: _with_reflection,
}
