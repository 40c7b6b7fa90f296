"""An old exhibit's own assessments, such as "Complies", against the limits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from radhaz.audit.checks import FAULT, REMARK, Check, Exceedance
from radhaz.audit.reasons import Why
from radhaz.audit.wording import shown
from radhaz.physics.glossary import TIERS
from radhaz.physics.sheet import Sheet
from radhaz.rounding import RESULT, against, exceeds, written
from radhaz.words import TIER_NAMES


class PrintedAssessment(NamedTuple):
    """What an old exhibit says of one region, and where.

    `printed` is the power density beside it in W/m², if any. `tier` is None where it is not clear.
    """

    density: str
    printed: float | None
    complies: bool
    tier: str | None
    where: str
    words: str


def audit_assessments(
    assessments: Sequence[PrintedAssessment], sheet: Sheet, figures: Sequence[Check]
) -> list[Check]:
    """The assessments that are wrong, each once. One that a wrong figure explains is left to it."""
    wrong = {each.name for each in figures if each.is_fault}
    checks = {
        (check.name, check.verdict, each.tier): check
        for each in reversed(assessments)
        for check in _check(each, sheet, wrong)
    }
    return list(checks.values())[::-1]


def _check(said: PrintedAssessment, sheet: Sheet, wrong: set[str]) -> Iterator[Check]:
    right = sheet.si(said.density) if said.density in sheet else None
    densities = [each for each in (said.printed, right) if each is not None]
    # An unclear tier is read in the exhibit's favor.
    tier = said.tier or ("occupational" if said.complies else "public")
    limit = f"{tier}_limit"
    above = {exceeds(each, sheet.si(limit)) for each in densities}
    if above != {said.complies}:
        return
    name = said.density.replace("_density", "_assessment")
    check = Check(
        name, REMARK, f'"{said.words}"', f"{'above' if said.complies else 'within'} the limit"
    )
    limits = tuple(sheet.si(f"{each}_limit") / 10 for each in TIERS)
    facts = {
        "where": said.where,
        "density": f"{written(against(densities[0] / 10, limits, RESULT))} mW/cm²",
        "tier": TIER_NAMES[tier],
        "limit": shown(sheet[limit]),
    }
    exceedance = (Exceedance(said.density, tier),)
    if said.complies:
        why = Why.SAID_TO_COMPLY if said.tier else Why.SAID_TO_COMPLY_WITH_EITHER
        both = tuple(Exceedance(said.density, each) for each in TIERS)
        yield replace(
            check,
            verdict=FAULT,
            reasons=(why(**facts),),
            cause=limit if limit in wrong else None,
            is_unsafe=True,
            hidden=exceedance if said.tier else both,
        )
    else:
        yield replace(check, reasons=(Why.SAID_TO_EXCEED(**facts),))
