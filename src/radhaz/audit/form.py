"""Form 312 Schedule B against the study, against itself, and against Part 25."""

from collections.abc import Iterator
from dataclasses import replace

from radhaz.audit import routine, siting
from radhaz.audit.checks import AGREES, FAULT, REMARK, Check
from radhaz.audit.emission import Emission, read_emission
from radhaz.audit.reasons import UNCHECKED, AuditReason, Why
from radhaz.audit.routine import decibels
from radhaz.audit.wording import shown
from radhaz.physics.terms import Step
from radhaz.station.filed import Carrier, Form312
from radhaz.station.quantities import Printed
from radhaz.study.results import Analysis, AntennaResult
from radhaz.units import in_si

TOLERANCE_DB = 0.1

_NOISE_DB = 1e-9


def audit_form(case: AntennaResult, analysis: Analysis) -> list[Check]:
    form = analysis.band.form_312
    checks = list(_entries(form, case, analysis)) if form else []
    placed = siting.check(case, analysis)
    return checks + [each for each in placed if form or each.verdict != AGREES]


def _entries(form: Form312, case: AntennaResult, analysis: Analysis) -> Iterator[Check]:
    sheet = analysis.sheet
    if form.input_power:
        yield _against_study("input_power", form.input_power, sheet["feed_power"])
    if form.total_eirp:
        yield _against_study("total_eirp", form.total_eirp, sheet["eirp"])
    for carrier in form.carriers:
        emission = read_emission(carrier.emission or "")
        if carrier.emission:
            yield _designator(carrier.emission, emission)
        if carrier.eirp:
            yield _within_total(carrier.eirp, form.total_eirp, sheet["eirp"])
        density = (
            _density(carrier, carrier.eirp_density, emission)
            if carrier.eirp_density
            else Check("eirp_density", AGREES, "blank", "")
        )
        yield _with_level(density, routine.check(carrier, emission, case, analysis))


def _rounding_db(*figures: Printed) -> float:
    """How far apart the printed digits alone could put these figures."""
    spans = (decibels(figure.high) - decibels(figure.low) for figure in figures)
    return min(TOLERANCE_DB, sum(spans) / 2) + _NOISE_DB


def _against_study(name: str, entry: Printed, study: Step) -> Check:
    above = decibels(entry.value) - decibels(in_si(study.value))
    check = Check(name, AGREES, entry.typed, shown(study))
    if entry.value <= 0:
        return replace(check, verdict=FAULT, reasons=(Why.NOT_POSITIVE(),))
    if above > TOLERANCE_DB + _NOISE_DB:
        return replace(check, verdict=FAULT, reasons=(Why.ABOVE_STUDY(db=above),))
    if above < -TOLERANCE_DB - _NOISE_DB:
        return replace(check, verdict=REMARK, reasons=(Why.BELOW_STUDY(db=-above),))
    return check


def _designator(typed: str, emission: Emission) -> Check:
    if emission.proper == typed.upper():
        return Check("emission", AGREES, typed, "", (Why.WELL_FORMED(),))
    return Check("emission", FAULT, typed, emission.proper or "", (Why.MALFORMED(),))


def _within_total(eirp: Printed, total: Printed | None, study: Step) -> Check:
    if total:
        most, right, slack = total.value, total.typed, _rounding_db(eirp, total) / 2
    else:
        most, right, slack = in_si(study.value), shown(study), TOLERANCE_DB
    verdict, why = AGREES, Why.WITHIN_TOTAL
    if eirp.value <= 0:
        verdict, why = FAULT, Why.NOT_POSITIVE
    elif decibels(eirp.value) > decibels(most) + slack:
        verdict, why = FAULT, Why.ABOVE_TOTAL
    return Check("eirp", verdict, eirp.typed, f"at most {right}", (why(),))


def _density(carrier: Carrier, entry: Printed, emission: Emission) -> Check:
    verdict, why, right = REMARK, Why.NO_AVERAGE, ""
    if carrier.eirp and emission.hertz:
        spread = max(emission.hertz / routine.REFERENCE_HERTZ, 1)
        average = decibels(carrier.eirp.value / spread)
        right = f"at least {average:.2f} dBW/4kHz"
        is_below = decibels(entry.value) < average - _rounding_db(entry, carrier.eirp)
        verdict, why = (FAULT, Why.BELOW_AVERAGE) if is_below else (AGREES, Why.NOT_BELOW_AVERAGE)
    return Check("eirp_density", verdict, entry.typed, right, (why(),))


def _with_level(check: Check, level: tuple[AuditReason, ...]) -> Check:
    if check.verdict == AGREES and any(
        each.why in (Why.ABOVE_ROUTINE, *UNCHECKED) for each in level
    ):
        return replace(check, verdict=REMARK, reasons=level)
    return replace(check, reasons=check.reasons + level)
