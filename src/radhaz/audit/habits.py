"""Other formulas that filed studies use for a figure."""

from collections.abc import Iterator
from typing import NamedTuple

from radhaz.antenna.transition import capping_gain
from radhaz.audit.checks import FAULT, REMARK, AuditVerdict
from radhaz.audit.reasons import AuditReason, Why
from radhaz.audit.reruns import Reruns, Values

SURFACES = ("main_reflector_density", "subreflector_density", "feed_density")

_REFLECTED = ("nearest_density", "public_safe_distance", "occupational_safe_distance")


class Habit(NamedTuple):
    """The value that another formula gives for a figure.

    Without a `verdict`, using it is a fault where it is too low and a remark where too high.
    """

    value: float
    reason: AuditReason
    verdict: AuditVerdict | None = None


def of(name: str, reruns: Reruns, base: Values) -> Iterator[Habit]:
    """What each habit makes of `name`, with the values of `base` in place of the engine's."""
    try:
        yield from _habits(name, reruns, base)
    except (KeyError, ZeroDivisionError):  # no aperture, or an absurd filed value
        return


def _habits(name: str, reruns: Reruns, base: Values) -> Iterator[Habit]:
    def given(wanted: str, **replaced: float) -> float:
        return reruns.given({**base, **replaced})[wanted]

    # The study caps the transition region of an oblong or steered aperture. The bulletin does not.
    is_capped = "near_field_density" in reruns.sheet and capping_gain(reruns.sheet) is not None
    if is_capped and name == "transition_density":
        yield Habit(given("near_field_density"), Why.TRANSITION_UNCAPPED(), REMARK)
    elif is_capped and name.endswith("_safe_distance"):
        share = given("near_field_density") / given(name.replace("safe_distance", "limit"))
        crossing = min(share * given("near_field_extent"), given("far_field_start"))
        if crossing >= given(name) > 0:
            yield Habit(crossing, Why.TRANSITION_UNCAPPED(), REMARK)

    if name == "transition_density":
        yield Habit(
            given("near_field_density") * given("near_field_extent") / given("far_field_start"),
            Why.TRANSITION_AT_FAR_END(),
            REMARK,
        )
    elif name == "ground_density":
        for factor in (4, 2):
            yield Habit(
                given("main_reflector_density", surface_factor=factor) / 100,
                Why.GROUND_AS_HUNDREDTH(),
                FAULT,
            )
    elif name in SURFACES:
        yield Habit(given(name, surface_factor=1), Why.SURFACE_AS_AVERAGE())
    elif name == "near_field_density":
        peak = given(name, efficiency=1)
        yield Habit(peak / 4, Why.NEAR_FIELD_AS_AVERAGE())
        yield Habit(peak, Why.NEAR_FIELD_WITHOUT_EFFICIENCY())
    elif name in _REFLECTED and "reflection_factor" in reruns.sheet:
        own = reruns.sheet.si("reflection_factor")
        for reflection in (1, 2.56, 4):
            yield Habit(
                given(name, reflection_factor=reflection),
                Why.OTHER_REFLECTION(used=reflection, own=own),
            )
    elif name.endswith("_limit") and "lowest_frequency" in reruns.sheet:
        center = (reruns.sheet.si("lowest_frequency") + reruns.sheet.si("highest_frequency")) / 2
        yield Habit(
            given(name, lowest_frequency=center, highest_frequency=center),
            Why.LIMIT_AT_CENTER(),
            REMARK,
        )
