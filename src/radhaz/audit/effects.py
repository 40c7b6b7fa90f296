"""What a wrong figure does: whether it changes an assessment, and which way it errs."""

from dataclasses import replace

from radhaz.audit.checks import Check, Exceedance
from radhaz.audit.reruns import Reruns, Values
from radhaz.physics.glossary import TIERS
from radhaz.rounding import exceeds
from radhaz.station.quantities import Printed

# Too much of these understates the hazard; so does too little of a density or a distance.
_PERMISSIONS = ("public_limit", "occupational_limit", "max_feed_power")
_NEITHER = ("frequency", "wavelength", "aperture_area")
_NOTICEABLE = 1e-6


def is_unsafe(name: str, filed: float, reruns: Reruns) -> bool:
    right = reruns.right
    return filed <= 0 or any(
        value > right[key] * (1 + _NOTICEABLE)
        if key in _PERMISSIONS
        else value < right[key] * (1 - _NOTICEABLE)
        for key, value in _with(name, filed, reruns).items()
        if key not in _NEITHER
    )


def reassessed(check: Check, filed: float, reruns: Reruns) -> Check:
    """The check, with the exceedances that its filed value hides or invents."""
    right, wrong = _exceedances(reruns.right), _exceedances(_with(check.name, filed, reruns))
    return replace(
        check,
        hidden=tuple(each for each in right if each not in wrong),
        invented=tuple(each for each in wrong if each not in right),
    )


def hides_hazard(name: str, figure: Printed, reruns: Reruns) -> bool:
    """Whether a density meets a limit that the right one exceeds, by more than its last digit."""
    right = reruns.right
    hidden = set(_exceedances(right)) - set(_exceedances({**right, name: figure.value}))
    is_hidden = any(region == name for region, _ in hidden)
    return is_hidden and exceeds(right[name] - figure.value, figure.high - figure.low)


def _with(name: str, filed: float, reruns: Reruns) -> Values:
    """A density is judged by itself; any other value by what it would carry into."""
    carried = {} if name.endswith("_density") else reruns.given({name: filed})
    return {**reruns.right, **carried, name: filed}


def _exceedances(values: Values) -> list[Exceedance]:
    return [
        Exceedance(name, tier)
        for name, value in values.items()
        if name.endswith("_density")
        for tier in TIERS
        if exceeds(value, values[f"{tier}_limit"])
    ]
