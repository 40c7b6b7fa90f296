"""The usual slips, tried on a fault that no other filed figure explains.

A slip is named only where it fits closely. Otherwise the fault is called unexplained.
"""

import math
from collections.abc import Collection, Iterator, Mapping

from radhaz.audit.reasons import AuditReason, Slip, Why
from radhaz.audit.reruns import Reruns, Values
from radhaz.physics.glossary import GLOSSARY
from radhaz.station.quantities import Printed
from radhaz.units import DENSITY, magnitude, quantity
from radhaz.words import series, spoken

_FIT = 0.005
_COARSEST = 0.03  # a figure with fewer digits would fit some slip by chance
_FEET_PER_METER = magnitude(quantity(1, "m"), "ft")
_UNPRINTED = ("wavelength", "diameter", "aperture_area", "feed_power", "gain_ratio", "efficiency")


def explain(
    faults: Mapping[str, Printed],
    filed: Mapping[str, Printed],
    wrong: Collection[str],
    reruns: Reruns,
) -> dict[str, AuditReason]:
    """A reason for each of `faults`. `wrong` names them and their consequences."""
    reasons = {name: _own_slip(name, figure, reruns) for name, figure in faults.items()}
    if len(faults) > 1:
        reasons |= _shared_slip(faults, filed, wrong, reruns)
    return reasons


def _factors(name: str) -> Iterator[tuple[float, Slip, str]]:
    """Each usual factor, the slip that it is, and its size in words."""
    unit = GLOSSARY[name].unit
    if unit == DENSITY:
        yield 10, Slip.WATTS_FOR_MILLIWATTS, ""
        yield 0.1, Slip.MILLIWATTS_FOR_WATTS, ""
    sizes: dict[float, str] = {10: "ten"} if unit != DENSITY else {}
    sizes |= {10**power: f"{10**power:,}" for power in range(2, 7)} | {math.pi: "π"}
    for factor, times in sizes.items():
        yield factor, Slip.TOO_LARGE, times
        yield 1 / factor, Slip.TOO_SMALL, times
    if unit == "m":
        yield _FEET_PER_METER, Slip.FEET_FOR_METERS, ""
        yield 1 / _FEET_PER_METER, Slip.METERS_FOR_FEET, ""


def _own_slip(name: str, figure: Printed, reruns: Reruns) -> AuditReason:
    sheet = reruns.sheet
    if figure.value <= 0:
        return Why.NEGATIVE() if figure.value else Why.ZERO()
    factors = (2, 4) if "surface_factor" in sheet else ()
    habits: list[Values] = [{}, *({"surface_factor": factor} for factor in factors)]
    for habit in habits:
        for factor, slip, times in _factors(name):
            if fits(figure, factor * reruns.given(habit, name).get(name, math.nan)):
                return Why.SCALED(slip=slip, times=times)
        if "amplifier_power" in sheet:
            unreduced = reruns.given({**habit, "feed_power": sheet.si("amplifier_power")}, name)
            if fits(figure, unreduced.get(name, math.nan)):
                return Why.LOSS_LEFT_OUT()
    return Why.WRONG_LIMIT() if name.endswith("_limit") else Why.UNEXPLAINED()


def _shared_slip(
    faults: Mapping[str, Printed],
    filed: Mapping[str, Printed],
    wrong: Collection[str],
    reruns: Reruns,
) -> dict[str, AuditReason]:
    """One slip in an unprinted value, if it alone gives several faults and spoils nothing sound."""
    sound = [name for name in filed if name not in wrong]
    fitting = []
    for source in (name for name in _UNPRINTED if name not in filed and name in reruns.sheet):
        for factor, slip, times in _factors(source):
            values = reruns.given({source: factor * reruns.sheet.si(source)})
            given = [name for name in faults if fits(faults[name], values.get(name, math.nan))]
            is_kept = (
                math.isclose(values[key], reruns.right[key]) for key in values if key in sound
            )
            if len(given) > 1 and all(is_kept):
                figures = series(map(spoken, given))
                reason = Why.SHARED_SLIP(
                    figures=figures, source=spoken(source), slip=slip, times=times
                )
                fitting.append((given, reason))
    most = max((len(given) for given, _ in fitting), default=0)
    best = [each for each in fitting if len(each[0]) == most]
    return dict.fromkeys(*best[0]) if len(best) == 1 else {}


def fits(figure: Printed, value: float) -> bool:
    slack = (figure.high - figure.low) / 2
    is_precise = slack <= _COARSEST * abs(figure.value) < math.inf
    return is_precise and abs(figure.value - value) <= slack + _FIT * abs(value)
