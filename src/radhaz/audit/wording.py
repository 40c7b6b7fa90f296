"""A check in words: its figures, its reasons, its effect on the assessments, and its remedy."""

from collections.abc import Sequence

from radhaz.audit.checks import Check, Exceedance
from radhaz.audit.reasons import Why
from radhaz.physics.glossary import GLOSSARY, TIERS, rounding_of
from radhaz.physics.terms import Step
from radhaz.rounding import against, written
from radhaz.units import DENSITY
from radhaz.words import series

TIER_NAMES = {"public": "general population", "occupational": "occupational"}

_FORM_REMEDIES = {
    "input_power": "Enter the study's power in E38, or run the study at the form's.",
    "total_eirp": "Enter the study's EIRP in E40, or run the study at the form's.",
    "emission": "Correct E47.",
    "eirp": "Lower E48, or raise the total and run the study at it.",
    "eirp_density": "Correct E49, or the EIRP or bandwidth that it is worked from.",
    "min_elevation": "Raise the lowest elevation or narrow the arc, or ask for a waiver.",
    "diameter": "Keep to 14.0 GHz and above, use a larger antenna, or ask for a waiver.",
}


def message(check: Check) -> str:
    right = f", against {check.right}" if check.right else ""
    return (
        f"Filed {check.filed}{right}. {explanation(check) or 'It agrees.'} {effect(check)}".strip()
    )


def explanation(check: Check) -> str:
    return " ".join(map(str, check.reasons))


def effect(check: Check) -> str:
    """What one wrong figure does to the assessments, and which way it errs."""
    if check.is_unsafe is None:
        return _changes([_change(check)]) if check.changes_assessment else ""
    return f"{_changes([_change(check)])} {_side(check.is_unsafe)}"


def joint_effect(faults: list[Check], consequences: list[Check]) -> str:
    """The same for the faults that have one cause, with the figures that follow from them."""
    wrong = faults + consequences
    # A value that is no density tells of all that it carries into, so that is not told again.
    carried = [
        each for each in faults if each.changes_assessment and not each.name.endswith("_density")
    ]
    changes = _changes(
        [
            _change(each) + f", in the {_region(each.name)}" * each.name.endswith("_density")
            for each in carried or wrong
            if each.changes_assessment
        ]
    )
    unsafe = [spoken(each.name) for each in consequences or faults if each.is_unsafe]
    if unsafe and len(wrong) > 1:
        return f"{changes} On the unsafe side: the {series(unsafe)}."
    return f"{changes} {_side(any(each.is_unsafe for each in wrong))}"


def remedy(fault: Check) -> str:
    if fault.says(Why.ERROR_CELL):
        return "Correct the cell's formula, or file a new exhibit, which radhaz exhibit writes."
    if fault.says(Why.SAID_TO_COMPLY, Why.SAID_TO_COMPLY_WITH_EITHER):
        return "Correct the assessment, and say what keeps people out of this region."
    if fault.is_unsafe is None:
        return _FORM_REMEDIES[fault.name]
    if fault.says(Why.UNEXPLAINED):
        return "Check the inputs against the old exhibit. If they are right, file the right figure."
    return "File the right figure: radhaz exhibit works the whole study again from its inputs."


def shown(step: Step, limits: tuple[float, ...] = ()) -> str:
    """A value as the exhibit prints it: a power density stays on its own side of the `limits`."""
    unit = GLOSSARY[step.name].unit
    is_density = unit == DENSITY and not step.name.endswith("_limit")
    number = against(step.value.magnitude, limits if is_density else (), rounding_of(step))
    return f"{written(number)} {unit.replace('^2', '²')}".strip()


def spoken(name: str) -> str:
    """A key as a sentence has it."""
    words = name.replace("_field", "-field").replace("_off_axis", "-field off-axis")
    words = words.replace("min_", "lowest ").replace("max_", "highest allowed ")
    return words.replace("_", " ").replace("eirp", "EIRP")


def _region(density: str) -> str:
    return spoken(density).replace("density", "region")


def _side(is_unsafe: bool) -> str:
    return f"The error is on the {'unsafe' if is_unsafe else 'safe'} side."


def _changes(changes: list[str]) -> str:
    if not any(changes):
        return "No assessment against a limit changes."
    return f"An assessment changes: the exhibit {'; and '.join(dict.fromkeys(changes))}."


def _change(check: Check) -> str:
    verbs = (("wrongly calls a hazard", check.invented), ("hides a hazard", check.hidden))
    return ", and ".join(f"{verb} {_listed(check.name, each)}" for verb, each in verbs if each)


def _listed(name: str, exceedances: Sequence[Exceedance]) -> str:
    tiers = [tier for tier in TIERS if any(each.tier == tier for each in exceedances)]
    others = dict.fromkeys(each.density for each in exceedances if each.density != name)
    where = f"in the {series(map(_region, others))} " if others else ""
    return f"{where}against {'both limits' if len(tiers) > 1 else f'the {tiers[0]} limit'}"
