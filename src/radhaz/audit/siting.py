"""What Part 25 asks of the antenna itself: its size and its lowest elevation."""

from collections.abc import Iterator

from radhaz.audit import part25
from radhaz.audit.checks import AGREES, FAULT, REMARK, Check
from radhaz.audit.reasons import Why
from radhaz.audit.wording import shown
from radhaz.rounding import GIVEN, exceeds
from radhaz.station.quantities import Span
from radhaz.study.results import Analysis, AntennaResult
from radhaz.units import magnitude


def check(case: AntennaResult, analysis: Analysis) -> Iterator[Check]:
    mount, frequency = case.antenna.mount, analysis.band.frequency
    # 14.0 GHz itself is the lower edge of the ordinary band.
    band = part25.LARGE_ANTENNAS_ONLY
    if band.touches(frequency) and magnitude(frequency.low, "GHz") < band.highest_ghz:
        yield _size(analysis)
    if case.mounted and mount and (mount.min_elevation is not None or mount.satellites):
        yield _elevation(case.mounted.pointing.lowest, frequency, case.is_moving)


def _size(analysis: Analysis) -> Check:
    sheet, least = analysis.sheet, part25.SMALLEST_METERS
    low, high = part25.LARGE_ANTENNAS_ONLY
    rule = Why.LEAST_SIZE(low=low, high=high, least=least)
    right = f"at least {least:g} m"
    if "diameter" not in sheet:
        return Check("diameter", REMARK, "blank", right, (Why.NO_SIZE(), rule))
    across = sheet.first("smaller_dimension", "diameter")
    verdict = FAULT if exceeds(least, sheet.si(across.name)) else AGREES
    return Check("diameter", verdict, shown(across), right, (rule,))


def _elevation(degrees: float, frequency: Span, is_in_motion: bool) -> Check:
    shared = part25.LOWEST_SHARED_ELEVATION
    least = shared if part25.SHARED.touches(frequency) else part25.LOWEST_ELEVATION
    if degrees >= shared:
        verdict, reason = AGREES, Why.HIGH_ENOUGH(least=shared)
    elif is_in_motion:
        verdict, reason = REMARK, Why.ELEVATION_IN_MOTION()
    elif degrees < least:
        why = Why.TOO_LOW_FOR_SHARED_BAND if least == shared else Why.TOO_LOW
        verdict, reason = FAULT, why(least=least)
    else:
        verdict, reason = REMARK, Why.LOW_IF_SHARED(least=shared)
    filed = f"{GIVEN.text(degrees)} deg"
    return Check("min_elevation", verdict, filed, f"at least {least:g} deg", (reason,))
