"""A check in words: its figures, its reasons, its effect on the assessments, and its remedy."""

import re
from collections.abc import Sequence

from radhaz.audit.checks import Check, Exceedance
from radhaz.audit.reasons import Why
from radhaz.physics.glossary import GLOSSARY, TIERS, rounding_of
from radhaz.physics.terms import Step
from radhaz.rounding import against, written
from radhaz.units import DENSITY
from radhaz.words import TIER_NAMES, series, spoken

_REGIONS = {
    "near_field_density": "in the near field",
    "transition_density": "in the transition region",
    "far_field_density": "in the far field",
    "subreflector_density": "at the subreflector",
    "feed_density": "at the feed",
    "main_reflector_density": "at the main reflector",
    "ground_density": "between the reflector and the ground",
    "near_off_axis_density": "off axis in the near field",
    "far_off_axis_density": "off axis in the far field",
    "nearest_density": "at the nearest distance",
    "highest_public_density": "in a publicly accessible area",
}
_WRONG_ASSESSMENT = (Why.SAID_TO_COMPLY, Why.SAID_TO_COMPLY_WITH_EITHER)
_FORM_REMEDIES = {
    "input_power": "Enter the study's power in E38, or redo the study with the form's power.",
    "total_eirp": "Enter the study's EIRP in E40, or redo the study with the form's EIRP.",
    "emission": "Correct E47.",
    "eirp": "Lower E48, or raise the total EIRP and redo the study with it.",
    "eirp_density": "Correct E49, or the EIRP or the bandwidth that it is calculated from.",
    "min_elevation": "Raise the minimum elevation, narrow the satellite arc, or request a waiver.",
    "diameter": "Transmit only at 14.0 GHz and above, use a larger antenna, or request a waiver.",
}


def message(check: Check) -> str:
    reasons = explanation(check) or "The figures agree."
    return f"Filed as {compared(check)}. {reasons} {effect(check)}".strip()


def compared(check: Check) -> str:
    """The filed figure, and what it is checked against, to follow the words "filed as"."""
    filed = squared(check.filed)
    if not check.right or check.name.endswith("_assessment"):
        return filed
    if check.right.startswith("at "):
        return f"{filed}, where it must be {check.right}"
    return (
        f"{filed}, where {'it should be' if check.is_fault else 'radhaz calculates'} {check.right}"
    )


def squared(filed: str) -> str:
    return re.sub(r"m\^?2$", "m²", filed)


def explanation(check: Check) -> str:
    return " ".join(map(str, check.reasons))


def effect(check: Check) -> str:
    """What one wrong figure does to the assessments, and which way it errs."""
    if check.is_unsafe is None:
        return _changes([check]) if check.changes_assessment else ""
    return joint_effect([check], [])


def joint_effect(faults: list[Check], consequences: list[Check]) -> str:
    """The same for the faults that have one cause, with the figures that follow from them."""
    wrong = faults + consequences
    if any(each.says(*_WRONG_ASSESSMENT) for each in faults):
        return "This hides a hazard."
    # A value that is no power density already tells of all that it carries into.
    carried = [each for each in faults if each.changes_assessment and each.name not in _REGIONS]
    changes = _changes(carried or wrong)
    unsafe = [spoken(each.name) for each in consequences or faults if each.is_unsafe]
    if unsafe and len(wrong) > 1:
        return f"{changes} The error is on the unsafe side for the {series(unsafe)}."
    side = "unsafe" if any(each.is_unsafe for each in wrong) else "safe"
    return f"{changes} The error is on the {side} side."


def remedy(fault: Check) -> str:
    if fault.says(Why.ERROR_CELL):
        return "Correct the cell's formula, or file a new exhibit from radhaz exhibit."
    if fault.says(*_WRONG_ASSESSMENT):
        return "Correct the assessment, and describe the mitigation for this region."
    if fault.is_unsafe is None:
        return _FORM_REMEDIES[fault.name]
    if fault.says(Why.UNEXPLAINED):
        return "Compare the inputs with the old exhibit. If they match, file the correct figure."
    if fault.name.endswith("_limit"):
        return "File the correct limit, and assess each region against it."
    return "File the correct figure. radhaz exhibit recalculates the whole study from its inputs."


def shown(step: Step, limits: tuple[float, ...] = ()) -> str:
    """A value as the exhibit prints it: a power density stays on its own side of the `limits`."""
    unit = GLOSSARY[step.name].unit
    is_density = unit == DENSITY and not step.name.endswith("_limit")
    number = against(step.value.magnitude, limits if is_density else (), rounding_of(step))
    return f"{written(number)} {unit.replace('^2', '²')}".strip()


def _changes(checks: Sequence[Check]) -> str:
    hidden = [each for check in checks for each in check.hidden]
    invented = [each for check in checks for each in check.invented]
    sentences = []
    if hidden:
        sentences.append(f"This hides a hazard: the power density exceeds {_listed(hidden)}.")
    if invented:
        sentences.append(f"This wrongly shows a power density above {_listed(invented)}.")
    return " ".join(sentences) or "This puts no region on the other side of a limit."


def _listed(exceedances: Sequence[Exceedance]) -> str:
    """The limits, each with the regions where it is exceeded."""
    regions: dict[str, list[str]] = {}
    for density in dict.fromkeys(each.density for each in exceedances):
        tiers = [tier for tier in TIERS if (density, tier) in exceedances]
        limits = "both limits" if tiers[1:] else f"the {TIER_NAMES[tiers[0]]} limit"
        regions.setdefault(limits, []).append(_REGIONS[density])
    return ", and ".join(f"{limits} {series(where)}" for limits, where in regions.items())
