"""A carrier against the level up to which Part 25 licenses it routinely."""

import math
from collections.abc import Sequence

from radhaz.audit import part25
from radhaz.audit.emission import Emission
from radhaz.audit.part25 import Level
from radhaz.audit.reasons import AuditReason, CarrierKind, Why
from radhaz.station.filed import Carrier
from radhaz.study.results import Analysis, AntennaResult

REFERENCE_HERTZ = part25.HERTZ["4kHz"]


def decibels(watts: float) -> float:
    return 10 * math.log10(watts) if watts > 0 else -math.inf


def digital_level(case: AntennaResult, analysis: Analysis) -> float | None:
    """In dBW/4 kHz into the antenna, if one level holds across the band."""
    levels = _digital(case)
    level = next((each for each in levels if each.uplink.holds(analysis.band.frequency)), None)
    return None if level is None else level.dbw - _widening(level)


def check(
    carrier: Carrier, emission: Emission, case: AntennaResult, analysis: Analysis
) -> tuple[AuditReason, ...]:
    """Where the carrier stands against its level, or why that could not be checked."""
    kind, levels = _kind(emission, case)
    frequency = analysis.band.frequency
    level = next((each for each in levels if each.uplink.touches(frequency)), None)
    if level is None:
        return ((Why.NO_LEVEL_IN_MOTION if case.is_moving else Why.NO_LEVEL)(carriers=kind),)
    entry, key = (carrier.eirp_density, "eirp_density") if level.per else (carrier.eirp, "eirp")
    if entry is None:
        return (Why.NO_CARRIER_ENTRY(key=key),)

    at_input = decibels(entry.value) + _widening(level) - analysis.sheet["gain"].value.magnitude
    excess, unit = round(at_input - level.dbw, 2), f"dBW/{level.per}".rstrip("/")
    reason = (Why.ABOVE_ROUTINE if excess > 0 else Why.WITHIN_ROUTINE)(
        at_input=at_input,
        unit=unit,
        excess=f"{excess:.{1 if excess >= 1 else 2}f}",
        level=level.dbw,
        carriers=kind,
        rule=level.rule,
    )
    reasons = (reason, Why.ROUTINE_CONDITIONS()) if level.has_conditions else (reason,)
    if level.uplink.holds(frequency):
        return reasons
    low, high = level.uplink
    return *reasons, Why.BEYOND_LEVELS_BAND(low=low, high=high)


def _kind(emission: Emission, case: AntennaResult) -> tuple[CarrierKind, Sequence[Level]]:
    """A carrier whose class cannot be made out is held to the digital level, the lowest."""
    if emission.is_digital or not emission.proper:
        return CarrierKind.DIGITAL, _digital(case)
    is_fixed = not case.is_moving
    if not emission.is_analog:
        return CarrierKind.OTHER, ()
    if emission.is_video:
        return CarrierKind.ANALOG_VIDEO, part25.ANALOG_VIDEO if is_fixed else ()
    if (emission.hertz or 0) > part25.WIDEST_ANALOG_HERTZ:
        return CarrierKind.WIDE_ANALOG, ()
    return CarrierKind.ANALOG, part25.ANALOG if is_fixed else ()


def _digital(case: AntennaResult) -> Sequence[Level]:
    return part25.DIGITAL_IN_MOTION if case.is_moving else part25.DIGITAL


def _widening(level: Level) -> float:
    """From the form's 4 kHz to the level's own bandwidth, with the density taken as even."""
    return decibels(part25.HERTZ[level.per] / REFERENCE_HERTZ) if level.per else 0.0
